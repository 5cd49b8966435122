//! The editor's server, asked as its page asks it. `tests/browser` drives the page itself.

mod guards;
mod saving;
mod words;
mod working;

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_liftdossier");

fn example(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.yaml"));
    fs::read_to_string(path).unwrap()
}

fn folder_with(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

struct Editor {
    folder: TempDir,
    process: Child,
    host: String,
    /// The path of the page, with its token.
    base: String,
    language: &'static str,
    state: Value,
}

impl Editor {
    fn of(project: &str) -> Self {
        Self::start(folder_with(&[("lift.yaml", project.as_bytes())]), &["lift.yaml"])
    }

    fn start(folder: TempDir, arguments: &[&str]) -> Self {
        let mut command = Command::new(PROGRAM);
        command.args(["edit", "--no-open"]).args(arguments).current_dir(&folder);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let (host, path) = address.trim().strip_prefix("http://").unwrap().split_once('/').unwrap();
        let (host, base) = (host.to_owned(), format!("/{path}"));
        let mut editor = Self { folder, process, host, base, language: "en", state: json!({}) };
        editor.ask("state", json!({}));
        editor
    }

    /// The status and the body of the answer to a request line with its headers.
    fn send(&self, head: &str, body: &[u8]) -> (u16, Vec<u8>) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let head = format!("{head}\r\nConnection: close\r\n\r\n");
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        let mut answer = Vec::new();
        stream.read_to_end(&mut answer).unwrap();
        let start = answer.windows(4).position(|it| it == b"\r\n\r\n").unwrap() + 4;
        (String::from_utf8_lossy(&answer[9..12]).parse().unwrap(), answer[start..].to_vec())
    }

    fn post(&self, path: &str, headers: &str, body: &[u8]) -> Vec<u8> {
        let (Self { base, host, .. }, length) = (self, body.len());
        let head =
            format!("POST {base}{path} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {length}");
        let (status, body) = self.send(&(head + headers), body);
        assert_eq!(status, 200);
        body
    }

    fn call(&self, question: &str, mut details: Value) -> String {
        details["ask"] = question.into();
        details["language"] = self.language.into();
        details["version"] = self.state["version"].clone();
        details.to_string()
    }

    fn ask(&mut self, question: &str, details: Value) -> Value {
        let answer = self.post("api", "", self.call(question, details).as_bytes());
        let answer: Value = serde_json::from_slice(&answer).unwrap();
        if let Some(state) = answer.get("state") {
            self.state = state.clone();
        }
        answer
    }

    fn set(&mut self, path: &str, value: &str) -> Value {
        self.ask("change", json!({"changes": [{"do": "set", "path": path, "value": value}]}))
    }

    fn save(&mut self) -> Value {
        self.ask("save", json!({}))
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.folder.path().join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
