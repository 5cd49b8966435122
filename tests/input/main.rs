//! Project files, their errors, and the commands that get a user started.

mod limits;
mod messages;
mod parts;
mod starting;

use std::path::Path;

use assert_cmd::cargo::cargo_bin_cmd;

struct Run {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

fn run(folder: &Path, arguments: &[&str]) -> Run {
    let mut command = cargo_bin_cmd!("liftdossier");
    let output = command.current_dir(folder).env("NO_COLOR", "1").args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// The YAML files in a folder of the repository.
fn projects_in(folder: &str) -> Vec<std::path::PathBuf> {
    let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let projects: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "yaml")).collect();
    assert!(!projects.is_empty());
    projects
}
