//! The tables of loads for the structural engineer.

use std::collections::BTreeSet;

use super::numbers::{LOADS, wholes_of};
use crate::calc::steelwork::Reactions;
use crate::project::Borne;
use crate::sheet::{Cell, Expr, Phrase, Rounded, Scope, Table};
use crate::units::{KG, KN};

/// A load with the fixed mass, the moving mass and the payload behind it.
pub struct Row<'s> {
    pub name: String,
    pub title: Phrase,
    pub force: Expr<'s>,
    pub masses: [Option<Expr<'s>>; 3],
    pub hung: Option<Hung<'s>>,
}

/// A load from the ropes or the jack, which the moving masses can double.
pub struct Hung<'s> {
    pub at_rest: Expr<'s>,
    pub dynamic: Expr<'s>,
    /// At rest and dynamic; none if the load is vertical.
    pub horizontal: Option<[Expr<'s>; 2]>,
}

#[derive(Default)]
pub struct LoadTable<'s> {
    pub rows: Vec<Row<'s>>,
    /// The name of a load, and that of a reaction which contains it.
    borne: Vec<(&'static str, String)>,
    /// Whether the car's rails carry the machine.
    is_on_rails: bool,
}

impl<'s> LoadTable<'s> {
    pub fn add_reaction(&mut self, beam: &Reactions, end: &str, [at_rest, dynamic]: [Expr<'s>; 2]) {
        let name = format!("beam_{}.reaction_{end}", beam.number);
        let loads = beam.carries.iter().flat_map(|of| loads_behind(*of));
        self.borne.extend(loads.map(|load| (*load, name.clone())));
        let title = Phrase::new(format!("building-under_beam-{end}")).count("number", beam.number);
        let hung = Some(Hung { at_rest, dynamic, horizontal: None });
        self.rows.push(Row { name, title, force: dynamic, masses: [None; 3], hung });
    }

    pub fn retitle_last(&mut self, title: Phrase) {
        if let Some(row) = self.rows.last_mut() {
            row.title = title;
        }
    }

    pub fn write(mut self, sheet: &Scope, is_on_rails: bool) {
        self.is_on_rails = is_on_rails;
        let place = |row: &Row| LOADS.iter().position(|name| *name == row.name);
        self.rows.sort_by_key(|row| place(row).unwrap_or(LOADS.len()));
        sheet.heading("heading-load_table");
        sheet.table(self.of_all());
        sheet.note(Phrase::new("note-building_loads"));
        if self.rows.iter().any(|row| self.wholes(row).is_some()) {
            sheet.note(Phrase::new("note-contained_load"));
        }
        if self.rows.iter().any(|row| place(row).is_none()) {
            sheet.note(Phrase::new("note-beam_reactions"));
        }
        if let Some(table) = self.of_hung() {
            sheet.heading("heading-dynamic_loads");
            sheet.table(table);
            sheet.note(Phrase::new("note-dynamic_loads"));
        }
    }

    /// The marks of the loads of which one is a part; none if it stands on its own.
    fn wholes(&self, row: &Row) -> Option<String> {
        let wholes = wholes_of(&row.name, self.is_on_rails).iter().copied();
        let beams = self.borne.iter().filter(|(load, _)| *load == row.name);
        let wholes = wholes.chain(beams.map(|(_, reaction)| reaction.as_str()));
        let numbers: BTreeSet<_> = wholes.filter_map(|name| self.number(name)).collect();
        let marks: Vec<_> = numbers.iter().map(|number| format!("F{number}")).collect();
        (!marks.is_empty()).then(|| marks.join(", "))
    }

    /// Only a load that could be worked has one.
    fn number(&self, name: &str) -> Option<usize> {
        let mut worked = self.rows.iter().filter(|row| row.force.value().is_some());
        Some(worked.position(|row| row.name == name)? + 1)
    }

    fn lead(&self, row: &Row) -> [Cell; 2] {
        let mark = |number| Cell::Words(Phrase::new("table-load_mark").count("number", number));
        let title = self.wholes(row).map_or(row.title.clone(), |wholes| {
            Phrase::new("table-part_of").words("load", row.title.clone()).name("whole", &wholes)
        });
        [self.number(&row.name).map_or(Cell::Empty, mark), Cell::Words(title)]
    }

    fn of_all(&self) -> Table {
        let mass = |mass: Option<Expr>| match mass.and_then(Expr::value) {
            Some(mass) => Cell::Number(Rounded::to_decimals(mass, KG, 0)),
            None => Cell::Empty,
        };
        let line = |row: &Row| {
            self.lead(row)
                .into_iter()
                .chain([force(row.force)])
                .chain(row.masses.map(mass))
                .collect()
        };
        let head = ["table-force", "table-fixed_mass", "table-moving_mass", "table-payload"];
        Table { head: heads(head), rows: self.rows.iter().map(line).collect() }
    }

    fn of_hung(&self) -> Option<Table> {
        let line = |row: &Row| {
            let hung = row.hung.as_ref().filter(|hung| hung.dynamic.value().is_some())?;
            let across = hung.horizontal.map_or([Cell::Empty, Cell::Empty], |it| it.map(force));
            let forces = [hung.at_rest, hung.dynamic].map(force);
            Some(self.lead(row).into_iter().chain(forces).chain(across).collect())
        };
        let mut rows: Vec<Vec<Cell>> = self.rows.iter().filter_map(line).collect();
        let mut head = heads([
            "table-static",
            "table-dynamic",
            "table-horizontal",
            "table-horizontal_dynamic",
        ]);
        if rows.iter().all(|row| matches!(row[4], Cell::Empty)) {
            rows.iter_mut().chain([&mut head]).for_each(|cells| cells.truncate(4));
        }
        (!rows.is_empty()).then_some(Table { head, rows })
    }
}

fn heads(of_figures: [&str; 4]) -> Vec<Cell> {
    let titles = ["table-mark", "table-load"].into_iter().chain(of_figures);
    titles.map(|title| Cell::Words(Phrase::new(title))).collect()
}

fn force(force: Expr) -> Cell {
    match force.value() {
        Some(force) => Cell::Number(Rounded::to_decimals(force, KN, 2)),
        None => Cell::Words(Phrase::new("table-no_data")),
    }
}

/// The loads of the table that make up what a beam carries.
fn loads_behind(of: Borne) -> &'static [&'static str] {
    match of {
        Borne::Machine => &["machine_support"],
        Borne::CarRopeAnchor => &["car_rope_anchor"],
        Borne::CounterweightRopeAnchor => &["counterweight_rope_anchor"],
        Borne::CarHeadPulleys => &["car_head_pulley", "car_fall_pulley"],
        Borne::CounterweightHeadPulleys => {
            &["counterweight_head_pulley", "counterweight_fall_pulley"]
        }
        Borne::Other => &[],
    }
}
