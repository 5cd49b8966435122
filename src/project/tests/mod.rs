//! The loader, tried on the reference projects as people would change them.

mod changes;
mod files;
mod properties;
mod refusals;
mod typing;

use super::{Asset, InputValue, Project, load_from};
use crate::diagnostic::Result;

const POLISH: &str = include_str!("../../../tests/reference/pl-modernisation.yaml");
const HUNGARIAN: &str = include_str!("../../../tests/reference/hu-duplex.yaml");
const CZECH: &str = include_str!("../../../tests/reference/cz-rope-life.yaml");
const GERMAN: &str = include_str!("../../../tests/reference/de-hydraulic.yaml");

fn asset(path: &str, bytes: impl AsRef<[u8]>) -> Asset {
    Asset { path: path.into(), bytes: bytes.as_ref().into() }
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Project> {
    load_from("lift.yaml", &[asset("lift.yaml", bytes)])
}

#[track_caller]
fn sound(bytes: impl AsRef<[u8]>) -> Project {
    read(bytes).unwrap_or_else(|errors| panic!("{errors}"))
}

#[track_caller]
fn retyped(project: &str, from: &str, to: &str) -> String {
    assert!(project.contains(from), "the project has no `{from}`");
    project.replacen(from, to, 1)
}

fn values(project: &Project) -> Vec<(&str, &InputValue)> {
    project.inputs.iter().map(|input| (&*input.origin.path, &input.value)).collect()
}

#[track_caller]
fn value<'a>(project: &'a Project, path: &str) -> &'a InputValue {
    values(project).into_iter().find(|(key, _)| *key == path).expect(path).1
}

#[track_caller]
fn si(project: &Project, path: &str) -> f64 {
    let InputValue::Quantity { si, .. } = value(project, path) else {
        panic!("{path} is no quantity")
    };
    *si
}

#[test]
fn the_reference_projects_load_without_a_warning() {
    for project in [POLISH, HUNGARIAN, CZECH, GERMAN] {
        assert_eq!(sound(project).warnings, []);
    }
    let polish = sound(POLISH);
    assert_eq!(si(&polish, "lifts[0].car.mass"), 1602.0);
    assert_eq!(si(&polish, "lifts[0].suspension.ropes.mass_per_metre"), 0.872);
    assert_eq!(polish.document.lifts[0].car.mass.origin.place.line(), 37);
}
