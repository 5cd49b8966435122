//! The loads on the building, ending in the tables for the structural engineer.

mod below;
mod head;
mod numbers;
mod table;
mod well;

pub use self::numbers::{numbered_loads, numbered_reactions};

use self::table::{Hung, LoadTable, Row};
use super::Job;
use super::jack::JackLoad;
use super::machine::Below;
use super::rails::RailLoads;
use super::steelwork::Reactions;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KN, M_S2};

pub(super) fn work<'s>(
    job: &Job<'s>,
    rails: &[RailLoads<'s>],
    wrap: Option<Expr<'s>>,
    below: Option<Below<'s>>,
    jack: Option<JackLoad<'s>>,
    beams: &[Reactions<'s>],
) {
    let sheet = job.worksheet.section("building", "section-building");
    let gravity = match job.method.building_gravity.si {
        Some(_) => {
            sheet.step("gravity", "g_b", M_S2, sheet.input("g_b", &job.method.building_gravity))
        }
        None => job.masses.gravity,
    };
    let mut building = Building { sheet, job, gravity, table: LoadTable::default() };
    rails.iter().for_each(|rails| building.under_rail(rails));
    rails.iter().for_each(|rails| building.under_buffers(&rails.mover));
    if let Some(jack) = jack {
        building.under_jack(jack);
    }
    if let Some(wrap) = wrap {
        match below {
            Some(below) => building.at_machine_below(below),
            None => building.at_machine(wrap),
        }
        building.at_falls();
    }
    rails.iter().for_each(|rails| building.at_brackets(rails));
    beams.iter().for_each(|beam| building.under_beam(beam));
    building.table.write(&building.sheet, job.lift.drive.machine.is_on_rails());
}

struct Building<'j, 's> {
    sheet: Scope<'s>,
    job: &'j Job<'s>,
    gravity: Expr<'s>,
    table: LoadTable<'s>,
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
    ) -> Expr<'s> {
        let force = sheet.step(name, symbol, KN, force);
        let title = Phrase::new(format!("building-{}", name.replace('.', "-")));
        self.table.rows.push(Row { name: name.to_owned(), title, force, masses, hung: None });
        force
    }

    /// Gives the last load its value with a dynamic factor of 2 on the moving masses. A slanted one also
    /// has `parts` at rest: the vertical one, and the horizontal one, which comes from the ropes alone.
    fn doubled(&mut self, dynamic: Expr<'s>, parts: Option<[Expr<'s>; 2]>) {
        let Some(row) = self.table.rows.last_mut() else { return };
        let sheet = self.sheet.within(&row.name);
        let dynamic = sheet.citing(self.job.edition.building).step("dynamic", "F_dyn", KN, dynamic);
        let horizontal = parts.map(|[vertical, horizontal]| {
            let work = || {
                sheet.step("vertical", "F_V", KN, vertical);
                sheet.step("horizontal", "F_H", KN, horizontal)
            };
            // The sheave's parts stand above, since its load is worked from them.
            let at_rest = if row.name == "sheave_shaft" { sheet.unprinted(work) } else { work() };
            [at_rest, sheet.step("horizontal_dynamic", "F_H,dyn", KN, 2 * at_rest)]
        });
        row.hung = Some(Hung { at_rest: row.force, dynamic, horizontal });
    }
}
