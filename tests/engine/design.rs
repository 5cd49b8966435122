//! A project to be changed key by key.
//!
//! A path such as `car.doors.0.sill` starts at the first lift, or with a leading `/` at the top.

use serde_json::Value;

use crate::common::{self, Desk, Run};
use crate::outcome::Outcome;
use crate::yaml;

/// The lifts of the every-option fixtures, which pass all their checks.
pub const LIFTS: [&str; 4] = ["F1", "S1", "R1", "D1"];

pub const OLD_EDITION: &str = "/project.standard=EN 81-1";

#[derive(Clone, Debug)]
pub struct Design {
    tree: Value,
    /// The lift that paths start at: the first, unless its neighbour must be listed before it.
    lift: usize,
    files: Vec<(&'static str, &'static str)>,
}

impl Design {
    pub fn fixture(name: &str) -> Self {
        Self::read(&common::reference(name))
    }

    pub fn read(project: &str) -> Self {
        Self { tree: yaml::read(project), lift: 0, files: Vec::new() }
    }

    pub fn text(&self) -> String {
        format!("{:#}", self.tree)
    }

    /// One of [`LIFTS`] or of a topic's own fixture, with only the lift that shares its well; or for `traffic` the group.
    pub fn of(id: &str) -> Self {
        let mut design = Self::fixture(match id {
            "R1" | "D1" => "every-option-hydraulic",
            "J1" | "J3" => "jacks",
            "P1" | "P2" | "P3" => "placed",
            "W1" | "W2" => "steelwork",
            "G1" => "gearless",
            "B1" => "machine-below",
            _ => "every-option-traction",
        });
        if id != "traffic" {
            let lifts = design.tree["lifts"].as_array_mut().unwrap();
            let own = lifts.remove(lifts.iter().position(|lift| lift["id"] == id).expect(id));
            lifts.retain(|lift| lift["id"] == own["layout"]["shared_well"]["right_of"]);
            design.lift = lifts.len();
            lifts.push(own);
            design.tree.as_object_mut().unwrap().remove("traffic");
        }
        design
    }

    /// Makes changes written `path=value; path=value`, each value in YAML. An empty one removes its key.
    pub fn with(&self, changes: &str) -> Self {
        let mut design = self.clone();
        for (path, value) in changes.split("; ").filter_map(|change| change.split_once('=')) {
            let pointer = match path.strip_prefix('/') {
                Some(path) => format!("/{path}").replace('.', "/"),
                None => format!("/lifts/{}/{path}", self.lift).replace('.', "/"),
            };
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            match (design.tree.pointer_mut(parent).expect(path), value) {
                (Value::Array(items), "") => drop(items.remove(key.parse().unwrap())),
                (Value::Array(items), _) => {
                    items[key.parse::<usize>().unwrap()] = yaml::read(value)
                }
                (map, "") => drop(map.as_object_mut().unwrap().remove(key).expect(path)),
                (map, _) => map[key] = yaml::read(value),
            }
        }
        design
    }

    pub fn with_file(mut self, name: &'static str, text: &'static str) -> Self {
        self.files.push((name, text));
        self
    }

    /// The path and the text of every key of the first lift. A map or a list has no text.
    pub fn keys(&self) -> Vec<(String, Option<&str>)> {
        let mut keys = Vec::new();
        gather("", &self.tree["lifts"][self.lift], &mut keys);
        keys
    }

    /// Changes every value of the first lift that is a number with a unit.
    pub fn with_quantities(
        &self,
        mut change: impl FnMut(&str, f64, &str) -> Option<String>,
    ) -> Self {
        let changes = self.keys().into_iter().filter_map(|(path, text)| {
            let (number, unit) = text?.split_once(' ')?;
            Some(format!("{path}={}", change(&path, number.parse().ok()?, unit)?))
        });
        self.with(&changes.collect::<Vec<_>>().join("; "))
    }

    pub fn run(&self, flags: &[&str]) -> Run {
        let desk = Desk::new(&self.text());
        self.files.iter().for_each(|(name, text)| desk.write(name, text));
        desk.run(&[&["check", "lift.yaml", "--json"], flags].concat())
    }

    /// The results, unless the project is refused as bad input.
    pub fn try_check(&self) -> Option<Outcome> {
        Some(self.run(&[])).filter(|run| run.code != 2).map(Outcome::of)
    }

    pub fn check(&self) -> Outcome {
        Outcome::of(self.run(&[]))
    }

    /// What is said of a project that must be refused.
    pub fn refusal(&self) -> String {
        let run = self.run(&[]);
        assert_eq!(run.code, 2, "the project is not refused");
        run.stdout + &run.stderr
    }
}

fn gather<'v>(path: &str, node: &'v Value, keys: &mut Vec<(String, Option<&'v str>)>) {
    let entries = node.as_object().into_iter().flatten().map(|(key, value)| (key.clone(), value));
    let items = node.as_array().into_iter().flatten().enumerate();
    for (key, value) in entries.chain(items.map(|(index, item)| (index.to_string(), item))) {
        keys.push((format!("{path}{key}"), value.as_str()));
        gather(&format!("{path}{key}."), value, keys);
    }
}
