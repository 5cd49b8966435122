//! Steps for a set of guide rails: closer brackets, a heavier profile, and whole pairs.

use super::lever::{
    ADJUSTED, BOUGHT, Lever, Step, distance, key, ladder, lift, minding, multiples,
};
use crate::project::{Lift, Profile, Project, Rails, profile_names};
use crate::units::ONE;

/// In millimetres. Brackets closer than the least are a sign of the wrong rail.
const PITCH: f64 = 100.0;
const LEAST_SPACING: f64 = 1000.0;
/// The next few profiles; further ones are out of all proportion.
const MOST_PROFILES: usize = 6;
/// Two sources may differ by this factor on one and the same section.
const SAME_SECTION: f64 = 1.04;

pub fn levers(project: &Project, rails: fn(&Lift) -> &Rails) -> Vec<Lever> {
    let spacing = &rails(lift(project)).bracket_spacing;
    let brackets =
        ladder(spacing, ADJUSTED, |now| multiples(PITCH, LEAST_SPACING.min(now * 0.7), now));
    let brackets = minding(brackets, "The well must offer a fixing for each bracket.");
    vec![brackets, profiles(project, rails).unwrap_or_default(), pairs(rails(lift(project)))]
}

/// An odd rail is given up.
fn pairs(rails: &Rails) -> Lever {
    let count = &rails.count;
    let fewer = Step::costing(ADJUSTED).set(key(&count.origin.path), count.si - 1.0, ONE);
    Vec::from_iter((count.count() % 2 == 1).then_some(fewer))
}

fn profiles(project: &Project, rails: fn(&Lift) -> &Rails) -> Option<Lever> {
    let profile = &rails(lift(project)).profile;
    let path = &*profile.origin.path;
    let (area, strength) = size(profile)?;
    // A machined rail, /B, never gives way to a cold-drawn one, /A; and /A is kept where it exists.
    let is_drawn = profile.name.as_ref().is_some_and(|name| name.first().contains("/A"));
    let has_finish = |name: &&str| match name.strip_suffix("/B") {
        Some(size) => !is_drawn || profile_names().all(|other| other != format!("{size}/A")),
        None => is_drawn || profile_names().all(|other| other != name.replace("/A", "/B")),
    };
    let is_machined = profile.name.as_ref().is_some_and(|name| name.first().contains("/B"));
    let names = profile_names().filter(has_finish).filter(|it| !is_machined || it.ends_with("/B"));
    let steps = names.filter_map(|name| {
        let changed = project.with_changes(&[(path, name)]).ok()?;
        let (new_area, new_strength) = size(&rails(lift(&changed)).profile)?;
        let is_heavier = new_area * SAME_SECTION > area && new_strength > strength * SAME_SECTION;
        let step = Step::costing(BOUGHT + distance(area, new_area)).set_word(key(path), name);
        is_heavier.then(|| step.mind("The guide shoes and any safety gear must suit the new rail."))
    });
    Some(steps.take(MOST_PROFILES).collect())
}

/// The area, and the sum of the section moduli.
fn size(profile: &Profile) -> Option<(f64, f64)> {
    Some((profile.area.si?, profile.modulus_x.si? + profile.modulus_y.si?))
}
