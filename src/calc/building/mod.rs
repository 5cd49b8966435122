//! The loads on the building, ending in one table for the structural engineer.

mod head;
mod table;
mod well;

pub use self::table::numbered_loads;

use self::table::Row;
use super::Job;
use super::jack::JackLoad;
use super::rails::RailLoads;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KN, M_S2};

pub(super) fn work<'s>(
    job: &Job<'s>,
    rails: &[RailLoads<'s>],
    wrap: Option<Expr<'s>>,
    jack: Option<JackLoad<'s>>,
) {
    let sheet = job.worksheet.section("building", "section-building");
    let gravity = match job.method.building_gravity.si {
        Some(_) => {
            sheet.step("gravity", "g_b", M_S2, sheet.input("g_b", &job.method.building_gravity))
        }
        None => job.masses.gravity,
    };
    let mut building = Building { sheet, job, gravity, rows: Vec::new() };
    rails.iter().for_each(|rails| building.under_rail(rails));
    rails.iter().for_each(|rails| building.under_buffers(&rails.mover));
    if let Some(jack) = jack {
        building.under_jack(jack);
    }
    if let Some(wrap) = wrap {
        building.at_machine(wrap);
        building.at_rope_ends();
    }
    rails.iter().for_each(|rails| building.at_brackets(rails));
    table::write(&building.sheet, building.rows);
}

struct Building<'j, 's> {
    sheet: Scope<'s>,
    job: &'j Job<'s>,
    gravity: Expr<'s>,
    rows: Vec<Row<'s>>,
}

impl<'s> Building<'_, 's> {
    /// Works a load and enters it in the table.
    fn load(
        &mut self,
        sheet: &Scope<'s>,
        name: &str,
        symbol: &str,
        force: Expr<'s>,
        masses: [Option<Expr<'s>>; 3],
    ) {
        let force = sheet.step(name, symbol, KN, force);
        let title = Phrase::new(format!("building-{}", name.replace('.', "-")));
        self.rows.push(Row { name: name.to_owned(), title, force, masses });
    }
}
