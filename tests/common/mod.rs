//! Running the program in a folder of its own, and reading the pages that it makes.
//!
//! A test crate declares this as `#[path = "../common/mod.rs"] pub mod common;`.

mod pdf;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub use self::pdf::{Glyph, MM, Page, Pdf};

pub const EXAMPLES: [&str; 4] = ["pl-modernisation", "hu-duplex", "cz-rope-life", "de-hydraulic"];

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The text of one of the examples.
pub fn example(name: &str) -> String {
    fs::read_to_string(repository(&format!("examples/{name}.yaml"))).unwrap()
}

/// The text of a reference project: an example without paperwork or layout.
pub fn reference(name: &str) -> String {
    fs::read_to_string(repository(&format!("tests/reference/{name}.yaml"))).unwrap()
}

/// `text` with the first `old` replaced, which must be there.
pub fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "the project has no `{old}`");
    text.replacen(old, new, 1)
}

/// How a run of the program ended.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// A temporary folder with a project, `lift.yaml`, in it.
pub struct Desk(TempDir);

impl Desk {
    pub fn new(project: &str) -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("lift.yaml", project);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.run_with(arguments, &[])
    }

    pub fn run_with(&self, arguments: &[&str], environment: &[(&str, &str)]) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_liftdossier"));
        command.current_dir(&self.0).args(arguments).envs(environment.iter().copied());
        let output = command.env("NO_COLOR", "1").output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let code = output.status.code().unwrap();
        Run { code, stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    /// Builds the project, which may fail its checks but must give a dossier with no Typst warning.
    pub fn build(&self, language: &str) -> (Run, Pdf) {
        let run = self.run(&["build", "lift.yaml", "--lang", language]);
        assert!(run.code <= 1 && !run.stderr.contains("Typst"), "{}", run.stderr);
        (run, Pdf::read(self.read(&format!("lift-{language}.pdf"))))
    }

    /// What a build that must be refused reports.
    pub fn refusal(&self) -> String {
        let run = self.run(&["build", "lift.yaml", "--lang", "en"]);
        assert_eq!(run.code, 2, "{run:?}");
        run.stderr
    }
}
