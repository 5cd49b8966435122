//! Rules on the traffic calculation.

use super::{conflict, lifts, no_doubles};
use crate::diagnostic::{Diagnostic, listed, shortened};
use crate::project::{Document, Lift, Origin, Traffic};

pub fn validate(document: &Document, found: &mut Vec<Diagnostic>) {
    let Some(traffic) = &document.traffic else { return };
    let key =
        |name: &str| Origin { path: traffic.origin.key(name).into(), ..traffic.origin.clone() };
    lifts::deviations(&traffic.deviations, found);
    let members = traffic.lifts.iter().map(|member| (member.lift.as_str(), &member.lift.origin));
    no_doubles("lift", members, "list each lift of the group once", found);
    if traffic.lifts.is_empty() {
        found.push(
            key("lifts").error("the traffic calculation has no lifts").hint(
                "list those of the group under `lifts:`, each as `- lift: <id>` with its times",
            ),
        );
    }
    if traffic.population.iter().all(|floor| floor.si == 0.0) {
        let origin =
            traffic.population.first().map_or(key("population"), |floor| floor.origin.clone());
        found.push(origin.error("the building has no population").hint(
            "give the people on each floor above the entrance, as in `population: [20, 32, 28]`",
        ));
    }

    let ids = || document.lifts.iter().map(|lift| lift.id.as_str());
    for member in &traffic.lifts {
        match document.lifts.iter().find(|lift| *lift.id == *member.lift) {
            Some(lift) => found.extend(floors(traffic, lift)),
            None if ids().all(|id| !id.is_empty()) && !document.lifts.is_empty() => {
                let hint = format!("the project has {}", listed(ids().map(shortened), "and"));
                found.push(
                    member
                        .lift
                        .origin
                        .error(format!("no lift has the id `{}`", shortened(&member.lift)))
                        .hint(hint),
                );
            }
            None => {}
        }
    }
}

fn floors(traffic: &Traffic, lift: &Lift) -> Option<Diagnostic> {
    let (given, entrances) = (traffic.population.len(), 1 + traffic.entrance_gaps.len());
    let last = traffic.population.last().filter(|_| given + entrances != lift.stops.count())?;
    let above = lift.stops.count().saturating_sub(entrances);
    let message = format!(
        "the population is given for {given} floors, but {} serves {above} above the entrance",
        shortened(&lift.id)
    );
    let hint = "give one figure for each floor above the entrance, and one `entrance_gaps` item for each further entrance floor";
    Some(conflict(&last.origin, &lift.stops.origin, message).hint(hint))
}
