//! The solids of a lift: none passes through another, and each load acts on its part.

use rayon::prelude::*;

use super::lifts::{load, sound, varied};
use super::ordinary;
use crate::calc::calculate;
use crate::drawing::paper::{ORIGIN, Rect, Xy};
use crate::drawing::sheets::Subject;
use crate::drawing::well::{Acts, Item, Part};
use crate::project::{Language, Project};
use crate::words::Words;

/// What is found of each lift of a project.
pub fn of_each<T>(project: &Project, find: impl Fn(&Subject) -> Vec<T>) -> Vec<T> {
    let (results, words) = (calculate(project).unwrap(), Words::new(Language::ENGLISH).unwrap());
    Subject::all(&project.document, &results.lifts, &words).iter().flat_map(find).collect()
}

fn clashes(project: &Project) -> Vec<[Option<Item>; 2]> {
    of_each(project, |subject| subject.installation.clashes(&subject.place))
}

fn assert_clear(lifts: Vec<(String, Project)>) {
    let found = lifts.par_iter().map(|(name, project)| (name, clashes(project)));
    let faults: Vec<String> = found
        .filter(|(_, own)| !own.is_empty())
        .map(|(name, own)| format!("{name}: {own:?}"))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_solid_passes_through_another_in_the_examples_and_starters() {
    assert_clear(sound());
}

#[test]
fn no_solid_passes_through_another_in_lifts_as_the_market_builds_them() {
    let lift = |name: &str| (name.to_owned(), load("tests/cases/market", name));
    assert_clear(["bed1600", "mrl630", "office1000"].map(lift).into());
}

#[test]
fn no_solid_passes_through_another_in_random_lifts() {
    assert_clear((0..84).map(|seed| (format!("seed {seed}"), ordinary::lift(seed))).collect());
}

#[test]
fn solids_that_meet_only_on_their_way_are_found() {
    let place = "{car: {from_left: 950 mm, from_front: 930 mm}, counterweight: {from_left: 330 mm, from_front: 930 mm}}";
    let found = clashes(&varied("cz-rope-life", &[("layout", place)]));
    assert!(found.contains(&[Some(Item::Weight), Some(Item::Car)]), "{found:?}");

    let shallow = [("shaft.pit", "700 mm"), ("clearances", "{apron_length: 750 mm}")];
    assert!(clashes(&varied("cz-rope-life", &shallow)).contains(&[Some(Item::Apron), None]));
}

fn holds(part: &Part, (at, height): (Xy, f64)) -> bool {
    part.plan().grown(1.0).holds(Rect::around(at, ORIGIN))
        && (part.heights[0] - 1.0..=part.heights[1] + 1.0).contains(&height)
}

#[test]
fn each_load_acts_on_the_part_that_carries_it() {
    for (name, project) in sound() {
        let faults = of_each(&project, |subject| {
            let scene = subject.installation.whole(&subject.place, 0.0);
            let strays = scene.bearings.iter().filter(|bearing| {
                let carriers: &[Item] = match bearing.load {
                    _ if matches!(bearing.acts, Acts::Level(_)) => {
                        &[Item::CarRail, Item::WeightRail]
                    }
                    "car_rail" => &[Item::CarRail],
                    "counterweight_rail" => &[Item::WeightRail],
                    "car_buffer" | "counterweight_buffer" => &[Item::Plinth],
                    "jack" => &[Item::JackSupport, Item::Cylinder],
                    "sheave_shaft" => &[Item::Sheave],
                    "deflector_shaft" => &[Item::Deflector],
                    "car_rope_anchor" | "counterweight_rope_anchor" => &[Item::Anchor],
                    // The sum of what the machine's feet carry acts between them.
                    _ => return false,
                };
                !scene
                    .parts
                    .iter()
                    .any(|part| carriers.contains(&part.item) && holds(part, bearing.at))
            });
            strays.map(|bearing| bearing.load).collect()
        });
        assert_eq!(faults, Vec::<&str>::new(), "{name}");
    }
}

#[test]
fn a_machine_on_the_rails_rests_on_both_of_the_cars_and_on_no_other() {
    let touched = of_each(&load("examples", "hu-duplex"), |subject| {
        let scene = subject.installation.whole(&subject.place, 0.0);
        let touches = |rail: &Part| {
            scene.all(Item::Support).any(|bed| {
                bed.plan().grown(1.0).meets(rail.plan()) && bed.heights[0] <= rail.heights[1]
            })
        };
        let is_touched =
            |item, at| scene.all(item).any(|rail| holds(rail, (at, 0.0)) && touches(rail));
        let sets = subject.place.rail_sets().into_iter();
        let feet = sets.flat_map(|(item, guides, _)| {
            guides
                .rails()
                .into_iter()
                .map(move |rail| (item, rail.at(0.0, guides.tee.height - 1.0)))
        });
        feet.map(|(item, foot)| is_touched(item, foot)).collect()
    });
    assert_eq!(touched, [true, true, false, false].repeat(2));
}

#[test]
fn a_refuge_is_drawn_only_where_it_was_assessed() {
    let refuges = |project: &Project| {
        of_each(project, |subject| {
            let scene = subject.installation.whole(&subject.place, 0.0);
            scene.all(Item::Refuge).map(|it| (it.heights[1] - it.heights[0]).round()).collect()
        })
    };
    // 1200 − 100 − 72 − 420 in the pit, and 3600 − 100 − 72 − 35 − 2200 on the roof.
    assert_eq!(refuges(&load("examples", "cz-rope-life")), [608.0, 1193.0]);
    assert!(refuges(&varied("cz-rope-life", &[("clearances", "")])).is_empty());
}
