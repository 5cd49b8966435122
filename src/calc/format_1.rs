//! The checks that a file of format 1 was written for.

use crate::sheet::Check;

/// What release 0.1.0 checked. This list is never added to.
const CHECKS: &[&str] = &[
    "car.area",
    "rails.car|counterweight.elongation|slenderness",
    "rails.car.safety_gear|running|buffer|loading.load_*|empty|door_*.sigma*|delta_*",
    "rails.counterweight.safety_gear|running|buffer.sigma*|delta_*",
    "rails.car.machine.sigma_c",
    "traction.undercut_angle|groove_angle|undercut|loading|braking_loaded|braking_empty|stalled",
    "ropes.diameter|count|sheave_ratio|pulley_ratio|safety_factor|least_safety_factor|pressure|life",
    "safety_gear.*.speed|min_mass|max_mass",
    "governor.*.tripping_speed_min|tripping_speed_max|rope_diameter|pulley_ratio",
    "governor.*.pull|pull_to_engage|rope_safety_factor",
    "buffers.*.speed|stroke|kind|min_mass|max_mass",
    "clearances.top.guided_travel|equipment|shoes|balustrade|roof",
    "clearances.pit.underside|apron_length|apron",
    "clearances.top|pit.refuge_least|refuge_middle|refuge_largest",
    "clearances.top|pit.refuge_short_side|refuge_long_side|refuge_height",
    "jack.speed|relief_valve_min|relief_valve_max",
    "jack.ram|cylinder|pipe_*.wall",
    "jack.ram.buckling",
    // The same two checks of a ram, by the names that they have in a telescopic one.
    "jack.ram.stage_*.wall|buckling",
];

pub fn knows(check: &Check) -> bool {
    !check.is_added && CHECKS.iter().any(|pattern| fits(pattern, &check.id))
}

/// Whether an id fits a pattern, name by name: `a|b` is either, `a*` any name that starts so, and
/// a last `**` all that follows.
pub fn fits(pattern: &str, id: &str) -> bool {
    let mut names = id.split('.');
    for part in pattern.split('.') {
        let Some(name) = names.next() else { return false };
        let is_name =
            |own: &str| own.strip_suffix('*').map_or(own == name, |it| name.starts_with(it));
        if part == "**" {
            return true;
        } else if !part.split('|').any(is_name) {
            return false;
        }
    }
    names.next().is_none()
}
