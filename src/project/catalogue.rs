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

#[cfg(test)]
mod tests {
    use super::*;

    fn figure(name: &str, key: &str) -> f64 {
        let (_, value) =
            profile(name).unwrap().into_iter().find(|(known, _)| *known == key).unwrap();
        value.split(' ').next().unwrap().parse().unwrap()
    }

    #[test]
    fn each_row_agrees_with_itself() {
        for name in profile_names() {
            let of = |key| figure(name, key);
            let agree = |what: &str, stated: f64, worked: f64, tolerance: f64| {
                assert!(
                    (stated / worked - 1.0).abs() <= tolerance,
                    "{name} {what}: {stated} against {worked}"
                );
            };
            let (width, height) = (of("foot_width"), of("height"));
            agree("mass", of("mass_per_metre"), of("area") * 7850e-6, 0.005);
            agree("Wy", of("modulus_y"), of("inertia_y") / (width / 2.0), 0.005);
            // Ix/Wx is the distance from the centroid to the blade's tip; a T's centroid lies near its foot.
            let to_tip = of("inertia_x") / of("modulus_x") / height;
            assert!((0.6..0.75).contains(&to_tip), "{name}: the centroid lies at {to_tip}");
            // The foot tapers, so a rectangle of its greatest thickness bounds Iy.
            let bound =
                (of("foot_thickness") * width.powi(3) + height * of("blade").powi(3)) / 12.0;
            assert!(
                (0.65..=1.02).contains(&(of("inertia_y") / bound)),
                "{name}: Iy against {bound}"
            );
            assert!(of("neck") <= of("blade"), "{name}");
            assert!(name[1..].starts_with(&width.to_string()), "{name} is not {width} mm wide");
        }
    }

    #[test]
    fn a_name_is_found_however_it_is_typed() {
        for typed in ["T89/B", "T89-B", "t 89 b", "T89B"] {
            assert_eq!(profile(typed).unwrap()[0].1, "T89/B");
            assert_eq!(figure(typed, "inertia_x"), 598_300.0);
        }
        assert_eq!(figure("t127-2 b", "modulus_y"), 36_200.0);
    }

    #[test]
    fn an_unknown_name_suggests_the_nearest() {
        for (typed, meant) in
            [("T88/B", "`T89/B`"), ("T127/B", "`T127-1/B` or `T127-2/B`"), ("T70/B", "`T70/A`")]
        {
            let hint = profile(typed).unwrap_err().hint.unwrap();
            assert!(hint.starts_with(&format!("did you mean {meant}?")), "{typed}: {hint}");
        }
    }
}
