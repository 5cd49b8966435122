//! Steps for the steel members: a heavier section, or two in place of one.

use super::lever::{BOUGHT, Lever, Step, distance, key, lift};
use crate::project::{Project, Quantity, SteelSection, catalogued_sections};
use crate::units::ONE;

/// The next few of a series; further ones are out of all proportion.
const MOST_SECTIONS: usize = 7;
const HEAVIER: &str =
    "A deeper section weighs more and needs more room: revise the masses and the clearances.";

pub fn sling(project: &Project) -> Vec<Lever> {
    let sling = &lift(project).car.sling;
    let beams = [&sling.crosshead, &sling.plank];
    let beams = beams.into_iter().flat_map(|beam| member(&beam.section, &beam.count, 2.0));
    beams.chain(member(&sling.uprights.section, &sling.uprights.count, 4.0)).collect()
}

pub fn frame(project: &Project) -> Vec<Lever> {
    let frame = &lift(project).counterweight.frame;
    [&frame.top_beam, &frame.bottom_beam]
        .map(|beam| member(&beam.section, &beam.count, 2.0))
        .concat()
}

pub fn supports(project: &Project) -> Vec<Lever> {
    let beams = lift(project).drive.supports.iter().flatten();
    beams.flat_map(|beam| member(&beam.section, &beam.count, 2.0)).collect()
}

/// `paired` is the count at which each section has a twin.
fn member(section: &SteelSection, count: &Quantity, paired: f64) -> Vec<Lever> {
    let Some(area) = section.area.si else { return Vec::new() };
    let own = section.name.as_ref().map(|name| name.first());
    // A section of the designer's own gives way to a channel.
    let known = own.filter(|own| catalogued_sections().any(|(name, _)| name == *own));
    let series = known.and_then(|name| name.split(' ').next()).unwrap_or("UPN");
    let heavier =
        catalogued_sections().filter(|(name, own)| name.starts_with(series) && *own > area * 1.001);
    let step = |(name, own)| {
        let step = Step::costing(BOUGHT + distance(area, own));
        step.set_word(key(&section.origin.path), name).mind(HEAVIER)
    };
    let twin = (count.si < paired).then(|| {
        let step = Step::costing(BOUGHT + distance(count.si, paired));
        step.set(key(&count.origin.path), paired, ONE)
            .mind("The sections must share the load equally.")
    });
    vec![heavier.take(MOST_SECTIONS).map(step).collect(), twin.into_iter().collect()]
}
