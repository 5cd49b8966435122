//! The built-in catalogue of rolled steel sections.

use super::spelling::folded;
use crate::diagnostic::{Diagnostic, listed, shortened};
use crate::units::MM2;

const SECTIONS: &str = include_str!("../../data/steel-sections.csv");

/// The key and the unit of each column after the name.
const COLUMNS: [(&str, &str); 9] = [
    ("area", "mm2"),
    ("inertia_y", "mm4"),
    ("modulus_y", "mm3"),
    ("inertia_z", "mm4"),
    ("modulus_z", "mm3"),
    ("height", "mm"),
    ("width", "mm"),
    ("web", "mm"),
    ("flange", "mm"),
];

/// The names of a series in the trade of the four countries. `HE 160 B` gives `heb`.
const SERIES: [(&str, &[&str]); 4] = [
    ("UPN", &["upn", "unp", "u", "c"]),
    ("IPE", &["ipe"]),
    ("HEA", &["hea", "ipbl"]),
    ("HEB", &["heb", "ipb"]),
];

fn rows() -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = SECTIONS.lines().filter(|line| line.starts_with(char::is_uppercase));
    rows.filter_map(|line| line.split_once(','))
}

/// The name and the area in m² of each section in the catalogue, each series from its lightest up.
pub fn catalogued_sections() -> impl Iterator<Item = (&'static str, f64)> {
    let area = |figures: &str| figures.split(',').next()?.parse().ok();
    rows().filter_map(move |(name, figures)| Some((name, MM2.to_si(area(figures)?))))
}

fn section_names() -> impl Iterator<Item = &'static str> {
    rows().map(|(name, _)| name)
}

/// The series and the nominal size, as far as a name gives them.
fn series_and_size(name: &str) -> (Option<&'static str>, Option<u32>) {
    let letters: String = folded(name).chars().filter(|c| !c.is_ascii_digit()).collect();
    let series = SERIES.iter().find(|(_, spellings)| spellings.contains(&letters.as_str()));
    // `2 U 160` has two numbers, and must not be taken for a single section.
    let mut numbers = name.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    let size = numbers.next().filter(|_| numbers.next().is_none());
    (series.map(|(series, _)| *series), size.and_then(|size| size.parse().ok()))
}

/// The keys of a section, as if the user had written them out.
pub fn section(typed: &str) -> Result<Vec<(&'static str, String)>, Diagnostic> {
    let wanted = series_and_size(typed);
    let (name, figures) =
        rows().find(|(name, _)| series_and_size(name) == wanted).ok_or_else(|| unknown(typed))?;
    let values = COLUMNS
        .iter()
        .zip(figures.split(','))
        .map(|((key, unit), figure)| (*key, format!("{figure}e0 {unit}")));
    Ok(std::iter::once(("name", name.to_owned())).chain(values).collect())
}

fn unknown(typed: &str) -> Diagnostic {
    let advice = match series_and_size(typed) {
        (Some(series), Some(size)) => {
            let alike = || section_names().filter(|name| name.starts_with(series));
            let distance = |name: &str| series_and_size(name).1.map(|own| own.abs_diff(size));
            let least = alike().map(distance).min();
            let nearest = alike().filter(|name| Some(distance(name)) == least);
            format!("did you mean {}? If not,", listed(nearest, "or"))
        }
        _ => format!(
            "name one section of the series {}, as in `UPN 160`, and say how many in `count`; or",
            listed(SERIES.iter().map(|(series, _)| *series), "or")
        ),
    };
    Diagnostic::error(format!("the catalogue has no steel section `{}`", shortened(typed))).hint(
        format!(
            "{advice} give the section's own data: `section: {{name: …, area: …, inertia_y: …}}`"
        ),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_row_agrees_with_its_own_dimensions() {
        assert_eq!(section_names().count(), 50);
        for name in section_names() {
            let row = section(name).unwrap();
            let figures = row[1..].iter().map(|(_, value)| value.split(' ').next().unwrap());
            let figures: Vec<f64> = figures.map(|figure| figure.parse().unwrap()).collect();
            let [area, strong, modulus, weak, _, height, width, web, flange] = figures[..] else {
                panic!("{name} lacks a figure")
            };
            assert!((modulus * height / 2.0 / strong - 1.0).abs() < 0.002, "{name}");
            // Three rectangles leave out the fillets, and a channel's taper.
            let (gap, hollow) = (height - 2.0 * flange, width - web);
            let of_plates = (width * height.powi(3) - hollow * gap.powi(3)) / 12.0;
            assert!((0.97..1.08).contains(&(strong / of_plates)), "{name}");
            assert!((0.99..1.08).contains(&(area / (width * height - hollow * gap))), "{name}");
            assert!(weak < strong, "{name}");
        }
    }
}
