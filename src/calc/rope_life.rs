//! The number of trips that the ropes endure, from their maker's table of bends.

use super::groove::{Groove, Shape};
use super::ropes::Ropes;
use super::{Job, pulley};
use crate::project::{Bend, LifeTable, Pulley, PulleyMaterial};
use crate::sheet::{Cell, Expr, Figure, Phrase, Rounded, Row, Scope, Table, between, bracket, sum};
use crate::units::{DEG, MM, ONE};

/// The life that the safety factor of EN 81-50 is meant to give.
const LEAST_TRIPS: f64 = 600_000.0;

/// The share of its bends that a rope keeps in a shaped groove, by the groove's angle in degrees.
#[rustfmt::skip]
const UNDERCUT_SHARE: [(f64, f64); 9] = [
    (0., 1.), (70., 0.43), (75., 0.40), (80., 0.33), (85., 0.26), (90., 0.20), (95., 0.15), (100., 0.10), (105., 0.066),
];
#[rustfmt::skip]
const V_GROOVE_SHARE: [(f64, f64); 9] = [
    (35., 0.054), (36., 0.066), (38., 0.095), (40., 0.14), (42., 0.18), (45., 0.25), (50., 0.33), (55., 0.40), (60., 0.45),
];

pub fn work<'s>(job: &Job<'s>, ropes: &Ropes<'_, 's>) {
    let Some(table) = &job.lift.suspension.ropes.life_table else { return };
    let sheet = job.worksheet.section("life", "section-life").with_id("ropes.life");
    let given = &job.lift.suspension.ropes;
    if table.file.is_none() && !given.is_pawo() {
        let warning = given
            .origin
            .warning("`life_table: pawo` holds only for ropes whose `type` or `maker` names PAWO");
        let hint =
            "name the rope, or give its own maker's table; until then its life is not assessed";
        sheet.warn(warning.hint(hint), Phrase::new("note-borrowed_life_table"));
        let trips = sheet.lacking(given.origin.key("type"));
        return sheet.with_id("ropes").check("life", trips.at_least(LEAST_TRIPS));
    }
    sheet.note(match &table.file {
        Some(file) => Phrase::new("note-own_life_table").name("file", file),
        None => Phrase::new("note-pawo_life_table"),
    });

    let life = Life { job, ropes, table };
    let trips = sheet.step("trips", "Z", ONE, life.trips(&sheet, ropes.safety_factor));
    life.judge(&sheet, trips);

    let points = table.safety_factors.iter().filter_map(|&factor| {
        Some((factor, sheet.trial(|sheet| life.trips(sheet, sheet.constant(factor, ONE)))?))
    });
    sheet.curve("trips", points.collect());
    sheet.figure(Figure::RopeLifeChart);
}

struct Life<'j, 's> {
    job: &'j Job<'s>,
    ropes: &'j Ropes<'j, 's>,
    table: &'j LifeTable,
}

impl<'s> Life<'_, 's> {
    /// Each wheel of the most worn section uses up its share of the rope with every trip.
    fn trips(&self, sheet: &Scope<'s>, safety_factor: Expr<'s>) -> Expr<'s> {
        let diameter = self.ropes.diameter;
        let is_outside_pawo = diameter.is_under(MM.to_si(6.0)) || diameter.exceeds(MM.to_si(10.0));
        if self.table.file.is_none() && is_outside_pawo {
            return diameter.outside(&[6.0, 10.0], MM);
        }
        let factor = capped(sheet, safety_factor, &self.table.safety_factors);
        let factor = sheet.step("table_safety_factor", "S_tab", ONE, factor);
        let one = sheet.constant(1.0, ONE);

        let mut wear = Vec::new();
        if let Some(sheave) = &self.ropes.sheave {
            let sheet = sheet.part("sheave", Phrase::new("heading-life_sheave"));
            let (bends, _) = self.simple_bends(&sheet, "t", sheave.ratio, factor);
            let share =
                sheet.step("groove_share", "f_N3", ONE, groove_share(&sheet, sheave.groove));
            wear.push(sheave.wraps.unwrap_or(one) / (share * bends));
        }
        for (index, pulley) in pulley::in_worst_section(sheet, self.job.lift) {
            let title = Phrase::new("heading-life_pulley").count("number", index + 1);
            let sheet = sheet.part(&format!("pulley_{}", index + 1), title);
            let bends = self.pulley_bends(&sheet, index, pulley, factor);
            wear.push(pulley::count(&sheet, index, pulley).unwrap_or(one) / bends);
        }
        sheet.heading("heading-life_trips");
        sum(wear).map_or_else(
            || sheet.lacking(self.job.lift.suspension.origin.key("pulleys")),
            |wear| 1 / wear,
        )
    }

    fn pulley_bends(
        &self,
        sheet: &Scope<'s>,
        index: usize,
        pulley: &Pulley,
        factor: Expr<'s>,
    ) -> Expr<'s> {
        let number = (index + 1).to_string();
        let ratio = pulley::diameter(sheet, index, pulley) / self.ropes.diameter;
        let (mut bends, ratio) = self.simple_bends(sheet, &number, ratio, factor);
        if *pulley.bend == Bend::Reverse {
            let reversed = 2.670 * bends.pow(0.571) * ratio.pow(0.499);
            bends = sheet.step("reverse_bends", &format!("N_r,{number}"), ONE, reversed);
        }
        if self.is_plastic(pulley) {
            sheet.word(&pulley.material.origin, "pulley_material", pulley.material.word());
            bends = sheet.step("plastic_bends", &format!("N_k,{number}"), ONE, 1.2 * bends);
        }
        bends
    }

    /// The bends over a round groove, bilinear in the table, and the D/d at which it was read.
    fn simple_bends(
        &self,
        sheet: &Scope<'s>,
        wheel: &str,
        ratio: Expr<'s>,
        factor: Expr<'s>,
    ) -> (Expr<'s>, Expr<'s>) {
        let LifeTable { ratios, safety_factors: factors, bends, .. } = self.table;
        let ratio =
            sheet.step("table_ratio", &format!("ρ_{wheel}"), ONE, capped(sheet, ratio, ratios));
        let number = |number: f64| sheet.constant(number, ONE);
        let found = |value: Expr, entries: &[f64]| bracket(entries, value.value()?);
        let read = match (found(ratio, ratios), found(factor, factors)) {
            (Some(rows), Some(columns)) => {
                sheet.table(self.cells(&rows, &columns));
                let along = |row: usize| {
                    let points = columns
                        .iter()
                        .map(|&column| (number(factors[column]), number(bends[row][column])));
                    between(factor, &points.collect::<Vec<_>>())
                };
                match rows[..] {
                    [lower, upper] => {
                        let below = sheet.step("bends_lower_row", "N_lo", ONE, along(lower));
                        let above = sheet.step("bends_upper_row", "N_hi", ONE, along(upper));
                        between(
                            ratio,
                            &[(number(ratios[lower]), below), (number(ratios[upper]), above)],
                        )
                    }
                    _ => along(rows[0]).picked_by(&[ratio]),
                }
            }
            (None, _) => ratio.outside(ratios, ONE).picked_by(&[factor]),
            (_, None) => factor.outside(factors, ONE),
        };
        (sheet.step("bends", &format!("N_a,{wheel}"), ONE, read), ratio)
    }

    /// The part of the table that was read.
    fn cells(&self, rows: &[usize], columns: &[usize]) -> Table {
        let number = |number: f64| Cell::Number(Rounded::as_typed(number, ONE));
        let column_head = |&column: &usize| {
            Cell::Words(Phrase::new("table-life_column").quantity(
                "factor",
                self.table.safety_factors[column],
                ONE,
            ))
        };
        let row = |&row: &usize| {
            let cells = columns.iter().map(|&column| number(self.table.bends[row][column]));
            let head = Phrase::new("table-life_row").quantity("ratio", self.table.ratios[row], ONE);
            [Cell::Words(head)].into_iter().chain(cells).collect()
        };
        let corner = Cell::Words(Phrase::new("table-life_cells"));
        Table {
            head: [corner].into_iter().chain(columns.iter().map(column_head)).collect(),
            rows: rows.iter().map(row).collect(),
        }
    }

    /// A lift whose ropes may not last the usual life must count its trips.
    fn judge(&self, sheet: &Scope<'s>, trips: Expr<'s>) {
        let (suspension, ropes) = (&self.job.lift.suspension, self.ropes);
        let required = ropes.required_safety_factor;
        let reasons = [
            (trips.is_under(LEAST_TRIPS), "note-counter_for_short_life"),
            (
                required.value().is_some_and(|factor| ropes.safety_factor.is_under(factor)),
                "note-counter_for_low_factor",
            ),
            (
                suspension.pulleys.iter().any(|pulley| self.is_plastic(pulley)),
                "note-counter_for_plastic",
            ),
        ];
        let reasons: Vec<&str> =
            reasons.iter().filter(|(applies, _)| *applies).map(|(_, why)| *why).collect();
        let enough = trips.at_least(LEAST_TRIPS).provided(pulley::unlisted(sheet, self.job.lift));
        let has_counter = *suspension.trip_counter;
        if has_counter || !reasons.is_empty() {
            sheet.word(&suspension.trip_counter.origin, "flag", &has_counter.to_string());
        }
        let enough = match (reasons.is_empty(), has_counter) {
            (true, true) => enough,
            (true, false) => enough.provided(Some(required)),
            (false, false) => enough.ruled(false, Phrase::new("ruling-no_trip_counter")),
            (false, true) if trips.is_under(LEAST_TRIPS) => {
                enough.ruled(true, Phrase::new("ruling-trip_counter"))
            }
            (false, true) => enough,
        };
        sheet.with_id("ropes").check("life", enough);

        reasons.iter().for_each(|why| sheet.note(Phrase::new(*why)));
        if let Some(limit) = trips.value().filter(|_| !reasons.is_empty()).map(trips_rounded_down) {
            sheet.note(Phrase::new("note-trip_limit").quantity("trips", limit, ONE));
            sheet.note(Phrase::new("note-what_a_trip_is"));
            let counter = Phrase::new("condition-trip_counter").quantity("trips", limit, ONE);
            sheet.condition("trip_counter", counter);
        }
    }

    /// Only a hydraulic lift's plastic pulley counts as such.
    fn is_plastic(&self, pulley: &Pulley) -> bool {
        self.job.lift.is_hydraulic() && *pulley.material == PulleyMaterial::Plastic
    }
}

/// To three digits, since a life is known no better.
pub fn trips_rounded_down(trips: f64) -> f64 {
    let place = 10_f64.powi((trips.log10().floor() as i32 - 2).max(0));
    (trips / place * (1.0 + 1e-12)).floor() * place
}

/// Above its last entry a table is read at its edge.
fn capped<'s>(sheet: &Scope<'s>, value: Expr<'s>, entries: &[f64]) -> Expr<'s> {
    match entries.last() {
        Some(&edge) if value.exceeds(edge) => value.min(sheet.constant(edge, ONE)),
        _ => value,
    }
}

fn groove_share<'s>(sheet: &Scope<'s>, groove: &Groove<'s>) -> Expr<'s> {
    let read = |points: &[(f64, f64)], angle| Row { points, argument: DEG, result: ONE }.at(angle);
    let undercut = groove.undercut.map(|angle| read(&UNDERCUT_SHARE, angle));
    match (groove.shape, undercut) {
        (Shape::Round, _) => undercut.unwrap_or(sheet.constant(1.0, ONE)),
        (Shape::V(_), None) => read(&V_GROOVE_SHARE, groove.angle),
        (Shape::V(_), Some(undercut)) => {
            let wedge = sheet.step("wedge_share", "f_γ", ONE, read(&V_GROOVE_SHARE, groove.angle));
            wedge.min(sheet.step("undercut_share", "f_β", ONE, undercut))
        }
        (Shape::Unknown(lacking), _) => lacking,
    }
}
