//! The components under which a reader looks for the input data, given or missing.

use std::collections::BTreeMap;

use super::naming;
use crate::report::Context;
use crate::sheet::{Check, Phrase};
use crate::words::keys;

/// Each component in its printed order, with the starts of the keys that belong to it.
/// The longest start that fits a key decides.
const GROUPS: &[(&str, &[&str])] = &[
    ("group-general", &[""]),
    ("group-car", &["car."]),
    ("group-parts", &["car.parts["]),
    ("group-car-rails", &["car.rails.", "car.guide_shoes."]),
    ("group-car-safety_gear", &["car.safety_gear."]),
    ("group-car-governor", &["car.governor."]),
    ("group-car-buffers", &["car.buffers."]),
    ("group-sling", &["car.sling."]),
    ("group-crosshead", &["car.sling.crosshead."]),
    ("group-plank", &["car.sling.plank."]),
    ("group-uprights", &["car.sling.uprights."]),
    ("group-counterweight", &["counterweight."]),
    ("group-counterweight-rails", &["counterweight.rails.", "counterweight.guide_shoes."]),
    ("group-counterweight-safety_gear", &["counterweight.safety_gear."]),
    ("group-counterweight-governor", &["counterweight.governor."]),
    ("group-counterweight-buffers", &["counterweight.buffers."]),
    ("group-top_beam", &["counterweight.frame.top_beam."]),
    ("group-bottom_beam", &["counterweight.frame.bottom_beam."]),
    ("group-suspension", &["suspension.", "compensation."]),
    ("group-pulleys", &["suspension.pulleys["]),
    ("group-drive", &["drive."]),
    ("group-brake", &["drive.brake."]),
    ("group-runaway", &["drive.unintended_movement.", "drive.overspeed_up."]),
    ("group-stages", &["drive.ram.stages["]),
    ("group-pipes", &["drive.pipes["]),
    ("group-hoses", &["drive.hoses["]),
    ("group-valve", &["drive.valve."]),
    ("group-supports", &["drive.supports["]),
    ("group-clearances", &["clearances."]),
    ("group-tests", &["tests."]),
    ("group-layout", &["layout."]),
    ("group-machine_room", &["layout.machine_room."]),
];

/// Where a key's component stands among the others, and its title.
pub fn group_of(cx: &Context, id: &str) -> ((usize, usize), Phrase) {
    let index_behind =
        |start: &str| id.strip_prefix(start)?.split(']').next()?.parse::<usize>().ok();
    if let Some((traffic, index)) = cx.document.traffic.as_ref().zip(index_behind("lifts[")) {
        return (
            (GROUPS.len(), index),
            Phrase::new("heading-traffic_lift").name("lift", &traffic.lifts[index].lift),
        );
    }
    let starts = GROUPS
        .iter()
        .enumerate()
        .flat_map(|(place, (_, starts))| starts.iter().map(move |start| (place, *start)));
    let (place, start) = starts
        .filter(|(_, start)| id.starts_with(start))
        .max_by_key(|(_, start)| start.len())
        .unwrap_or((0, ""));
    let index = index_behind(start).unwrap_or(0);
    ((place, index), Phrase::new(GROUPS[place].0).count("number", index + 1))
}

/// The data that would settle some checks, in words and by component.
pub fn missing_data(cx: &Context, checks: &[&Check]) -> String {
    let words = cx.words;
    let mut components = BTreeMap::<_, (String, Vec<String>)>::new();
    for path in checks.iter().flat_map(|check| &check.missing) {
        let (place, title) = group_of(cx, path.split_once('.').map_or(path, |(_, key)| key));
        let title = || (naming::phrase(words, &title), Vec::new());
        let names = &mut components.entry(place).or_insert_with(title).1;
        let name = Some(Phrase::of_key(path).key).filter(|id| words.has(id));
        let own = || Some(keys::label(words, path)?.rsplit("› ").next()?.to_owned());
        let name = name.map(|id| words.say(&id)).or_else(own).map(|name| words.continued(&name));
        names.extend(name.filter(|name| !names.contains(name)));
    }
    let sentence = |(title, names): (String, Vec<String>)| match names.is_empty() {
        true => format!("{title}."),
        false => format!("{title} – {}.", names.join("; ")),
    };
    components.into_values().map(sentence).collect::<Vec<_>>().join(" ")
}
