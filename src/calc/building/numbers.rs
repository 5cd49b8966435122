//! The numbers by which the table and the drawings refer to the loads, and which load is part of which.

use crate::sheet::{Sheet, Term};

/// The loads in their order, by their ids under `building.`. The beams' reactions follow them.
pub const LOADS: [&str; 22] = [
    "car_rail",
    "car_rail.push_through",
    "counterweight_rail",
    "counterweight_rail.push_through",
    "car_buffer",
    "counterweight_buffer",
    "jack",
    "sheave_shaft",
    "deflector_shaft",
    "machine_support",
    "machine_uplift",
    "machine_shear",
    "car_head_pulley",
    "counterweight_head_pulley",
    "car_rope_anchor",
    "counterweight_rope_anchor",
    "car_fall_pulley",
    "counterweight_fall_pulley",
    "car_bracket.force_x",
    "car_bracket.force_y",
    "counterweight_bracket.force_x",
    "counterweight_bracket.force_y",
];

/// The loads that could be worked for a lift: number, id under `building.`, and term.
pub fn numbered_loads(sheet: &Sheet) -> Vec<(usize, &'static str, &Term)> {
    let worked = LOADS.iter().filter_map(|name| {
        let term = sheet.term(&format!("building.{name}"))?;
        term.value().map(|_| (*name, term))
    });
    (1..).zip(worked).map(|(number, (name, term))| (number, name, term)).collect()
}

/// The same for the beams' reactions: number, the beam's index, 0 for its left or front support, and term.
pub fn numbered_reactions(sheet: &Sheet) -> Vec<(usize, usize, usize, &Term)> {
    let of_beam = |beam: usize| {
        let end = |letter| sheet.term(&format!("building.beam_{}.reaction_{letter}", beam + 1));
        Some([(beam, 0, end("a")?), (beam, 1, end("b")?)])
    };
    let worked = (0..).map_while(of_beam).flatten().filter(|(.., term)| term.value().is_some());
    let numbers = numbered_loads(sheet).len() + 1..;
    numbers.zip(worked).map(|(number, (beam, end, term))| (number, beam, end, term)).collect()
}

/// What acts within the machine reaches the building through whatever holds the machine.
pub fn wholes_of(name: &str, is_on_rails: bool) -> &'static [&'static str] {
    match name {
        "sheave_shaft" | "deflector_shaft" if is_on_rails => &["car_rail"],
        "sheave_shaft" | "deflector_shaft" => &["machine_support", "machine_uplift"],
        _ => &[],
    }
}
