//! The built-in catalogue of rail profiles.

use super::spelling::folded;
use crate::diagnostic::{Diagnostic, listed, shortened};

const PROFILES: &str = include_str!("../../data/rail-profiles.csv");

/// The key and the unit of each column after the names.
const COLUMNS: [(&str, &str); 11] = [
    ("area", "mm2"),
    ("mass_per_metre", "kg/m"),
    ("inertia_x", "mm4"),
    ("modulus_x", "mm3"),
    ("inertia_y", "mm4"),
    ("modulus_y", "mm3"),
    ("foot_width", "mm"),
    ("height", "mm"),
    ("blade", "mm"),
    ("neck", "mm"),
    ("foot_thickness", "mm"),
];

/// Each name with the figures of its row, from the lightest up.
fn rows() -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = PROFILES
        .lines()
        .filter(|line| line.starts_with('T'))
        .filter_map(|line| line.split_once(','));
    rows.flat_map(|(names, figures)| names.split(' ').map(move |name| (name, figures)))
}

/// The names of the rail profiles in the catalogue, from the lightest up.
pub fn profile_names() -> impl Iterator<Item = &'static str> {
    rows().map(|(name, _)| name)
}

/// The keys of a profile, as if the user had written them out.
pub fn profile(typed: &str) -> Result<Vec<(&'static str, String)>, Diagnostic> {
    let wanted = folded(typed);
    let (name, figures) =
        rows().find(|(name, _)| folded(name) == wanted).ok_or_else(|| unknown(typed))?;
    // The exponent keeps a figure such as 7.379 from being read as thousands.
    let values = COLUMNS
        .iter()
        .zip(figures.split(','))
        .map(|((key, unit), figure)| (*key, format!("{figure}e0 {unit}")));
    Ok(std::iter::once(("name", name.to_owned())).chain(values).collect())
}

fn unknown(typed: &str) -> Diagnostic {
    let foot = |name: &str| {
        let mut runs =
            name.split(|c: char| !c.is_ascii_digit()).filter_map(|run| run.parse::<u32>().ok());
        runs.next()
    };
    let wanted = folded(&shortened(typed));
    let distance = |name: &str| {
        (
            foot(name).zip(foot(typed)).map(|(a, b)| a.abs_diff(b)),
            strsim::osa_distance(&folded(name), &wanted),
        )
    };
    let least = profile_names().map(distance).min();
    let advice = match foot(typed) {
        Some(_) => format!(
            "did you mean {}? If not,",
            listed(profile_names().filter(|name| Some(distance(name)) == least), "or")
        ),
        None => format!("write {}, or", listed(profile_names(), "or")),
    };
    Diagnostic::error(format!("the catalogue has no rail profile `{}`", shortened(typed))).hint(
        format!(
            "{advice} give the section's own data: `profile: {{name: …, area: …, inertia_x: …}}`"
        ),
    )
}
