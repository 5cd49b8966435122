//! The pressures in a jack, and the setting of the relief valve.

use super::load::{JackLoad, Tube, on_one_ram};
use crate::calc::Job;
use crate::sheet::{Cell, Expr, Phrase, Rounded, Scope, Table, sum};
use crate::units::{BAR, MM2, MPA, ONE, PRESSURE};

#[derive(Clone, Copy)]
pub struct Pressures<'s> {
    /// What turns force into the line's pressure, and the ram's speed into flow.
    pub area: Expr<'s>,
    pub full_load: Expr<'s>,
    /// What base, line and valve are worked for: the full load pressure, unless the relief valve is set high.
    pub line: Expr<'s>,
    /// Likewise for the jack's walls, which in a telescopic jack hold more.
    pub walls: Expr<'s>,
    /// How far the relief valve lets the ram's load rise.
    pub overload: Expr<'s>,
    /// The most that the hand pump may give.
    pub hand_pump: Expr<'s>,
}

pub fn work<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    tubes: &[Tube<'s>],
    load: JackLoad<'s>,
) -> Pressures<'s> {
    let (area, stage_areas) = areas(sheet, tubes);
    let weight = |carried: Expr<'s>| job.masses.gravity * (carried + load.ram + load.head);
    let full_load = sheet.step("pressure", "p", PRESSURE, weight(load.carried) / area);
    let empty = weight(on_one_ram(sheet, job, None)) / area;
    let empty = sheet.citing(None).step("empty_pressure", "p_0", PRESSURE, empty);
    let highest = highest_in_stages(&sheet.citing(None), weight(load.carried), &stage_areas);

    let ruled = sheet.citing(job.edition.hydraulics);
    let relief = sheet.input("p_v", &job.lift.drive.relief_valve);
    let raised = relief_valve(&ruled, relief, full_load).then(|| {
        ruled.condition("raised_relief", Phrase::new("condition-raised_relief"));
        ruled.step("design_pressure", "p_d", PRESSURE, relief / 1.4)
    });
    let overload = match raised {
        Some(_) => ruled.step("overload_factor", "k_p", ONE, relief / full_load),
        None => sheet.constant(1.4, ONE),
    };
    let line = raised.unwrap_or(full_load);
    let walls = match highest.zip(raised) {
        Some((highest, _)) => {
            ruled.step("wall_pressure", "p_w", PRESSURE, highest * line / full_load)
        }
        None => highest.unwrap_or(line),
    };
    let hand_pump = ruled.step("hand_pump_pressure", "p_hp", PRESSURE, 2.3 * full_load);

    table(
        sheet,
        [
            ("jack-empty_pressure", Some(empty)),
            ("jack-pressure", Some(full_load)),
            ("jack-design_pressure", raised),
            ("jack-highest_pressure", highest),
            ("input-drive-relief_valve", Some(relief)),
            ("jack-hand_pump_pressure", Some(hand_pump)),
        ],
    );
    Pressures { area, full_load, line, walls, overload, hand_pump }
}

/// The jack's area and, if it has stages, theirs. These all extend alike, so the oil sees their mean.
fn areas<'s>(sheet: &Scope<'s>, tubes: &[Tube<'s>]) -> (Expr<'s>, Vec<Expr<'s>>) {
    let circle = |tube: &Tube<'s>| sheet.pi() * tube.diameter.pow(2) / 4;
    let of_stage = |tube: &Tube<'s>| {
        let stage = sheet.within(&format!("ram.stage_{}", tube.number?));
        Some(stage.step("stage_area", &tube.symbol("A_r"), MM2, circle(tube)))
    };
    let stages: Vec<_> = tubes.iter().filter_map(of_stage).collect();
    let area = match sum(stages.iter().copied()) {
        Some(all) => sheet.citing(None).step("ram_area", "A_r", MM2, all / stages.len() as f64),
        None => sheet.step("ram_area", "A_r", MM2, circle(&tubes[0])),
    };
    (area, stages)
}

/// The last stage has the line's pressure, and each one above it more. None for a plain ram.
fn highest_in_stages<'s>(
    sheet: &Scope<'s>,
    weight: Expr<'s>,
    areas: &[Expr<'s>],
) -> Option<Expr<'s>> {
    let of_stage = |number: usize| {
        let force = if number == 1 { weight } else { number as f64 * weight };
        let pressure = force / sum(areas[..number].iter().copied());
        let stage = sheet.within(&format!("ram.stage_{number}"));
        stage.step("stage_pressure", &format!("p_{number}"), PRESSURE, pressure)
    };
    let highest = (1..areas.len()).map(of_stage).reduce(|highest, next| highest.max(next))?;
    Some(sheet.step("highest_pressure", "p_s", PRESSURE, highest))
}

/// Checks the setting, and tells whether it lies above the usual 1.4 times the pressure.
fn relief_valve<'s>(sheet: &Scope<'s>, relief: Expr<'s>, pressure: Expr<'s>) -> bool {
    sheet.check("relief_valve_min", relief.above(pressure).formal());
    let usual = sheet.step("highest_relief", "p_max", PRESSURE, 1.4 * pressure);
    let is_raised = usual.value().is_some_and(|usual| relief.exceeds(usual));
    let highest = match is_raised {
        true => sheet.step("highest_raised_relief", "p_lim", PRESSURE, 1.7 * pressure),
        false => usual,
    };
    sheet.check("relief_valve_max", relief.at_most(highest).formal());
    is_raised
}

/// Valves and gauges are marked in bar.
fn table<const ROWS: usize>(sheet: &Scope, pressures: [(&str, Option<Expr>); ROWS]) {
    let row = |(name, pressure): (&str, Option<Expr>)| {
        let si = pressure?.value()?;
        let [mpa, bar] = [MPA, BAR].map(|unit| Cell::Number(Rounded::usual(si, unit)));
        Some(vec![Cell::Words(Phrase::new(name)), mpa, bar])
    };
    let rows: Vec<_> = pressures.into_iter().filter_map(row).collect();
    if rows.len() > 1 {
        let head = vec![Cell::Words(Phrase::new("table-pressures")), Cell::Empty, Cell::Empty];
        sheet.table(Table { head, rows });
    }
}
