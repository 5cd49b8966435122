//! `init`, `schema`, `completions` and the help.

use std::fs;

use serde_json::Value;

use super::*;

const EXAMPLES: [&str; 6] = [
    "traction",
    "machine-room-less",
    "machine-below",
    "hydraulic",
    "hydraulic-direct",
    "modernisation",
];

#[test]
fn each_starter_passes_strictly_in_each_country() {
    let folder = tempfile::tempdir().unwrap();
    for example in EXAMPLES {
        for country in ["PL", "hu", "CZ", "DE"] {
            let file = format!("nový {example} {country}.yaml");
            let init =
                run(folder.path(), &["init", &file, "--example", example, "--country", country]);
            assert_eq!((init.code, init.stderr.as_str()), (Some(0), ""));
            let check = run(folder.path(), &["check", "--strict", &file]);
            assert_eq!(
                (check.code, check.stderr.as_str()),
                (Some(0), ""),
                "{file}\n{}",
                check.stdout
            );
            let project = fs::read_to_string(folder.path().join(&file)).unwrap();
            assert!(project.contains(&format!("country: {}", country.to_uppercase())));
        }
    }
}

#[test]
fn a_starter_names_the_schema_beside_it_and_builds() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run(folder.path(), &["init"]).code, Some(0));
    let project = fs::read_to_string(folder.path().join("lift.yaml")).unwrap();
    let name =
        project.lines().next().unwrap().strip_prefix("# yaml-language-server: $schema=").unwrap();
    let beside: Value =
        serde_json::from_slice(&fs::read(folder.path().join(name)).unwrap()).unwrap();
    assert_eq!(
        beside,
        serde_json::from_str::<Value>(&run(folder.path(), &["schema"]).stdout).unwrap()
    );
    assert_eq!(run(folder.path(), &["build", "lift.yaml"]).code, Some(0));
}

#[test]
fn init_never_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    let own = ["lift.yaml", "liftdossier.schema.json"].map(|name| folder.path().join(name));
    own.iter().for_each(|path| fs::write(path, "mine").unwrap());
    let again = run(folder.path(), &["init"]);
    assert_eq!(again.code, Some(2));
    assert!(again.stderr.contains("exists already"));
    assert!(run(folder.path(), &["init", "other.yaml"]).stderr.contains("left as it is"));
    assert!(own.iter().all(|path| fs::read(path).unwrap() == b"mine"));
}

#[test]
fn every_command_shows_an_example_and_is_completed() {
    let here = Path::new(".");
    let (help, script) =
        (run(here, &["--help"]).stdout, run(here, &["completions", "powershell"]).stdout);
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter_map(|line| line.get(2..)?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(commands.contains(&"check"));
    for command in commands {
        let help = run(here, &[command, "--help"]).stdout;
        let example = help.split_once("Example").map_or("", |(_, example)| example);
        assert!(example.contains(&format!("liftdossier {command}")), "{command} has no example");
        assert!(script.contains(&format!("'{command}'")), "{command} is not completed");
    }
}
