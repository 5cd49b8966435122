//! The table of loads, and the numbers by which the drawings refer to it.

use crate::sheet::{Cell, Expr, Phrase, Rounded, Scope, Sheet, Table, Term};
use crate::units::{KG, KN};

/// The loads that the table and the drawings number, in their order, by their ids under `building.`.
const LOADS: [&str; 16] = [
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
    "car_rope_anchor",
    "counterweight_rope_anchor",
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

/// A load with the fixed mass, the moving mass and the payload behind it.
pub struct Row<'s> {
    pub name: String,
    pub title: Phrase,
    pub force: Expr<'s>,
    pub masses: [Option<Expr<'s>>; 3],
}

pub fn write(sheet: &Scope, mut rows: Vec<Row>) {
    rows.sort_by_key(|row| LOADS.iter().position(|name| *name == row.name));
    let mut number = 0;
    let rows = rows.iter().map(|row| {
        let mass = |mass: Option<Expr>| match mass.and_then(Expr::value) {
            Some(mass) => Cell::Number(Rounded::to_decimals(mass, KG, 0)),
            None => Cell::Empty,
        };
        let (mark, force) = match row.force.value() {
            Some(force) => {
                number += 1;
                let mark = Phrase::new("table-load_mark").count("number", number);
                (Cell::Words(mark), Cell::Number(Rounded::to_decimals(force, KN, 2)))
            }
            None => (Cell::Empty, Cell::Words(Phrase::new("table-no_data"))),
        };
        [mark, Cell::Words(row.title.clone()), force]
            .into_iter()
            .chain(row.masses.map(mass))
            .collect()
    });
    let head = [
        "table-mark",
        "table-load",
        "table-force",
        "table-fixed_mass",
        "table-moving_mass",
        "table-payload",
    ];
    let head = head.map(|title| Cell::Words(Phrase::new(title))).to_vec();
    sheet.heading("heading-load_table");
    sheet.table(Table { head, rows: rows.collect() });
    sheet.note(Phrase::new("note-building_loads"));
}
