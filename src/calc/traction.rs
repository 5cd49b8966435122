//! Traction with the machine above: the ropes must grip in three cases and slip in the fourth.

use super::groove::{Groove, Shape};
use super::tension::{End, Motion, Side, Tensions};
use super::{Job, pulley, wrap};
use crate::sheet::{Expr, Figure, Phrase, Scope};
use crate::units::{DEG, M_S, N, ONE, RAD};

pub struct Traction<'s> {
    pub groove: Groove<'s>,
    pub wrap: Expr<'s>,
}

const COLUMNS: &[&str] = &["force_car", "force_counterweight", "ratio"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Case {
    Loading,
    BrakingLoaded,
    BrakingEmpty,
    Stalled,
}

pub fn work<'s>(job: &Job<'s>) -> Traction<'s> {
    let sheet = job.worksheet.section("traction", "section-traction").citing(job.edition.traction);
    let sheave = &job.lift.drive.sheave;
    sheet.text(&job.lift.drive.machine.model);
    sheet.input("D", &sheave.diameter);
    let wrap = wrap::work(&sheet, job);
    pulley::warn_if_too_few(&sheet, job.lift, wrap);

    sheet.figure(Figure::Groove);
    let angle = sheet.input("γ", &sheave.groove.angle);
    let groove = Groove::read(&sheet, &sheave.groove, angle, &job.lift.suspension.ropes.diameter);
    check_groove(&sheet, job, &groove);

    let tensions = Tensions::new(&sheet, job);
    let traction = Traction { groove, wrap };
    for (name, case) in [
        ("loading", Case::Loading),
        ("braking_loaded", Case::BrakingLoaded),
        ("braking_empty", Case::BrakingEmpty),
        ("stalled", Case::Stalled),
    ] {
        traction.work_case(&sheet, job, &tensions, name, case);
    }
    sheet.figure(Figure::TractionChart);
    traction
}

fn check_groove<'s>(sheet: &Scope<'s>, job: &Job<'s>, groove: &Groove<'s>) {
    let degrees = |angle| sheet.constant(angle, DEG);
    if let Some(undercut) = groove.undercut {
        sheet.check(
            "undercut_angle",
            undercut.at_most(degrees(job.edition.largest_undercut)).formal(),
        );
    }
    match groove.shape {
        Shape::V(hardened) => {
            sheet.check("groove_angle", groove.angle.at_least(degrees(35.0)).formal());
            let none = degrees(0.0);
            let is_undercut = match (hardened, groove.undercut) {
                (Ok(true), _) => return,
                (_, Some(undercut)) => undercut.above(none),
                (Ok(false), None) => {
                    none.above(none).ruled(false, Phrase::new("fault-soft_v_groove"))
                }
                (Err(lacking), None) => none.above(lacking),
            };
            sheet.check("undercut", is_undercut.formal());
        }
        Shape::Round if groove.angle.is_under(DEG.to_si(25.0)) => {
            let origin = &job.lift.drive.sheave.groove.angle.origin;
            let warning = origin.warning("a round groove should open by 25° at least");
            sheet.warn(
                warning.hint("ask the sheave's maker for its angle"),
                Phrase::new("note-narrow_groove"),
            );
        }
        Shape::Round => {}
        Shape::Unknown(lacking) => {
            sheet.check("groove_angle", groove.angle.at_least(lacking).formal())
        }
    }
}

impl<'s> Traction<'s> {
    fn work_case(
        &self,
        section: &Scope<'s>,
        job: &Job<'s>,
        tensions: &Tensions<'_, 's>,
        name: &str,
        case: Case,
    ) {
        let sheet = section.part(name, Phrase::new(format!("case-traction-{name}")));
        let masses = &job.masses;
        let friction = match case {
            Case::Loading => sheet.constant(0.1, ONE),
            Case::Stalled => sheet.constant(0.2, ONE),
            _ => 0.1 / (1 + masses.ratio * masses.speed.number_in(M_S) / 10),
        };
        let friction = sheet.step("friction", "μ", ONE, friction);
        let factor = match case {
            Case::Stalled => self.groove.slipping(&sheet, friction),
            _ => self.groove.gripping(&sheet, friction),
        };
        let factor = sheet.step("friction_factor", "f", ONE, factor);
        let limit = sheet.step("limit", "", ONE, (factor * self.wrap.number_in(RAD)).exp());

        let (load, motion) = match case {
            Case::Loading => (Some(1.25 * masses.load + masses.handling_device), Motion::Still),
            Case::BrakingLoaded => (Some(masses.load), Motion::StoppingDownward),
            Case::BrakingEmpty => (None, Motion::StoppingUpward),
            Case::Stalled => (None, Motion::Still),
        };
        let mut ends = Vec::new();
        let cases = [("bottom", End::Bottom), ("top", End::Top)].map(|(end_name, end)| {
            sheet.case(end_name, Phrase::new(format!("case-{end_name}")), |sheet| {
                let force = |side: Side| match case == Case::Stalled && side.is_lowest_at(end) {
                    true => tensions.resting(),
                    false => tensions.hanging(side, end, load, motion),
                };
                let car = sheet.step("force_car", "T_1", N, force(Side::Car));
                let weight =
                    sheet.step("force_counterweight", "T_2", N, force(Side::Counterweight));
                ends.push(ratio(sheet, [car, weight], (case == Case::Stalled).then_some(end)));
            })
        });

        // The worse end first, since that one is printed in full.
        let [bottom, top] = [ends[0], ends[1]];
        let is_top_worse = bottom.value().is_some_and(|ratio| match case {
            Case::Stalled => top.is_under(ratio),
            _ => top.exceeds(ratio),
        });
        let (worse, mut cases) = (if is_top_worse { top } else { bottom }, cases.to_vec());
        cases.rotate_left(usize::from(is_top_worse));
        sheet.compare(cases, COLUMNS);

        let worse = worse.picked_by(&ends);
        let condition = match case {
            Case::Loading => worse.at_most(limit),
            Case::Stalled => worse.at_least(limit),
            _ => worse.at_most(limit).provided(tensions.unknown_inertia),
        };
        section.check(name, condition);
    }
}

/// The larger force over the smaller. `stalled_at` is the end at which one side rests on its buffers.
fn ratio<'s>(sheet: &Scope<'s>, forces: [Expr<'s>; 2], stalled_at: Option<End>) -> Expr<'s> {
    let [car, weight] = forces.map(|force| force.positive("fault-slack_ropes"));
    let is_car_heavier = weight.value().is_some_and(|weight| car.exceeds(weight));
    let ratio = if is_car_heavier { car / weight } else { weight / car };
    // Ropes that outweigh the side still hanging help the sheave to lift it, however large the ratio.
    let ratio = match stalled_at {
        Some(end) if ratio.value().is_some() && is_car_heavier == Side::Car.is_lowest_at(end) => {
            ratio.fault(Phrase::new("fault-ropes_outweigh"))
        }
        _ => ratio,
    };
    sheet.step("ratio", "", ONE, ratio)
}
