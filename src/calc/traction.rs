//! Traction: the ropes must grip in three cases and slip in the fourth.

use super::grip::{Case, Grip};
use super::groove::Groove;
use super::tension::{End, Motion, Side, Tensions};
use super::{Job, pulley, wrap};
use crate::sheet::{Expr, Figure, Phrase, Requirement, Scope, sum};
use crate::units::{N, ONE, RAD};

pub struct Traction<'j, 's> {
    /// None for belts and coated ropes.
    pub groove: Option<Groove<'s>>,
    pub wrap: Expr<'s>,
    pub tensions: Tensions<'j, 's>,
    /// On the car's side and on the counterweight's, in loading with the car at the bottom.
    pub loading_forces: [Expr<'s>; 2],
    /// The ratio of the forces at which the ropes slip in braking.
    pub braking_limit: Expr<'s>,
    /// What a pass that rests on the grip in braking has to wait for.
    pub doubt: Option<Expr<'s>>,
}

const COLUMNS: &[&str] = &["force_car", "force_counterweight", "ratio"];

pub fn work<'j, 's>(job: &'j Job<'s>) -> Traction<'j, 's> {
    // EN 81-1 has formulas for a machine above only.
    let is_covered = job.edition.is_new || !job.lift.drive.machine.is_below();
    let clause = is_covered.then_some(job.edition.traction);
    let sheet = job.worksheet.section("traction", "section-traction").citing(clause);
    sheet.text(&job.lift.drive.machine.model);
    sheet.input("D", &job.lift.drive.sheave.diameter);
    let wrap = wrap::work(&sheet, job);
    pulley::warn_if_too_few(&sheet, job.lift, wrap);
    let grip = Grip::work(&sheet, job);

    let sheave = Sheave { job, wrap, tensions: Tensions::new(&sheet, job), grip };
    let (_, loading_forces) = sheave.work_case(&sheet, "loading", Case::Loading);
    let (braking_limit, _) = sheave.work_case(&sheet, "braking_loaded", Case::BrakingLoaded);
    sheave.work_case(&sheet, "braking_empty", Case::BrakingEmpty);
    sheave.work_case(&sheet, "stalled", Case::Stalled);
    sheet.figure(Figure::TractionChart);

    let Sheave { tensions, grip, .. } = sheave;
    let doubt = sum(tensions.unknown_inertia.into_iter().chain(grip.doubt()));
    Traction { groove: grip.into_groove(), wrap, tensions, loading_forces, braking_limit, doubt }
}

struct Sheave<'j, 's> {
    job: &'j Job<'s>,
    wrap: Expr<'s>,
    tensions: Tensions<'j, 's>,
    grip: Grip<'s>,
}

impl<'s> Sheave<'_, 's> {
    /// Gives the case's limit, and its two forces with the car at the bottom.
    fn work_case(&self, section: &Scope<'s>, name: &str, case: Case) -> (Expr<'s>, [Expr<'s>; 2]) {
        let sheet = section.part(name, Phrase::new(format!("case-traction-{name}")));
        let (masses, tensions) = (&self.job.masses, &self.tensions);
        let factor = self.grip.friction_factor(&sheet, self.job, case);
        let limit = sheet.step("limit", "", ONE, (factor * self.wrap.number_in(RAD)).exp());

        let (load, motion) = match case {
            Case::Loading => (Some(1.25 * masses.load + masses.handling_device), Motion::Still),
            Case::BrakingLoaded => (Some(masses.load), Motion::StoppingDownward),
            Case::BrakingEmpty => (None, Motion::StoppingUpward),
            Case::Stalled => (None, Motion::Still),
        };
        let is_stalled = case == Case::Stalled;
        // The ropes that rise from a machine below can take all pull off a resting side.
        let is_slack = is_stalled && tensions.resting().value().is_some_and(|pull| pull <= 0.0);
        let (mut forces, mut ends) = (Vec::new(), Vec::new());
        let cases = [("bottom", End::Bottom), ("top", End::Top)].map(|(end_name, end)| {
            sheet.case(end_name, Phrase::new(format!("case-{end_name}")), |sheet| {
                let force = |side: Side| match is_stalled && side.is_lowest_at(end) {
                    true => tensions.resting(),
                    false => tensions.hanging(side, end, load, motion),
                };
                let car = sheet.step("force_car", "T_1", N, force(Side::Car));
                let weight =
                    sheet.step("force_counterweight", "T_2", N, force(Side::Counterweight));
                forces.push([car, weight]);
                if !is_slack {
                    ends.push(ratio(sheet, [car, weight], is_stalled.then_some(end)));
                }
            })
        });

        let requirement = if let [bottom, top] = ends[..] {
            // The worse end first, since that one is printed in full.
            let is_top_worse = bottom.value().is_some_and(|ratio| match case {
                Case::Stalled => top.is_under(ratio),
                _ => top.exceeds(ratio),
            });
            let (worse, mut cases) = (if is_top_worse { top } else { bottom }, cases.to_vec());
            cases.rotate_left(usize::from(is_top_worse));
            sheet.compare(cases, COLUMNS);
            let worse = worse.picked_by(&ends);
            match case {
                Case::Loading => worse.at_most(limit),
                Case::Stalled => {
                    let slips = limit
                        .value()
                        .is_some_and(|limit| worse.value().is_some() && !worse.is_under(limit));
                    self.stalled(section, worse.at_least(limit), slips)
                }
                _ => worse.at_most(limit).provided(tensions.unknown_inertia),
            }
        } else {
            sheet.compare(cases.to_vec(), &COLUMNS[..2]);
            let slack = forces[0][0].at_most(sheet.constant(0.0, N));
            self.stalled(section, slack.ruled(true, Phrase::new("ruling-slack_when_stalled")), true)
        };
        section.check(name, requirement.provided(self.grip.doubt()));
        (limit, forces[0])
    }

    /// Under EN 81-20 an electric safety device may stop the machine where the ropes would not slip.
    fn stalled(&self, sheet: &Scope<'s>, slip: Requirement<'s>, slips: bool) -> Requirement<'s> {
        let device = &self.job.lift.drive.stall_device;
        if !(**device && self.job.edition.is_new) {
            return slip;
        }
        sheet.word(&device.origin, "flag", "true");
        sheet.condition("stall_device", Phrase::new("condition-stall_device"));
        if slips { slip } else { sheet.holds(true).ruled(true, Phrase::new("ruling-stall_device")) }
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
