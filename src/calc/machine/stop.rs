//! How far a car runs from its landing until the machine's brake has stopped it, in four phases.

use super::train::Train;
use crate::calc::Job;
use crate::calc::tension::{End, Motion, Side};
use crate::calc::traction::Traction;
use crate::sheet::{Expr, Scope};
use crate::units::{KG, M, M_S, M_S2, MS, N, ONE};

/// What a faulty drive is taken to give the car at least, in metres a second squared.
const DRIVEN_ACCELERATION: f64 = 2.5;
/// The points of the chart in each phase.
const POINTS: u32 = 16;

/// What both directions share.
pub struct Stop<'j, 's> {
    job: &'j Job<'s>,
    train: &'j Train<'s>,
    traction: &'j Traction<'j, 's>,
    pub detection: Expr<'s>,
    delay: Expr<'s>,
    response: Expr<'s>,
    /// That of all sets, as it acts on the car.
    brake_force: Expr<'s>,
}

impl<'j, 's> Stop<'j, 's> {
    pub fn new(
        sheet: &Scope<'s>,
        job: &'j Job<'s>,
        train: &'j Train<'s>,
        traction: &'j Traction<'j, 's>,
    ) -> Self {
        let (brake, movement) = (&job.lift.drive.brake, &job.lift.drive.unintended_movement);
        let times = sheet.input("t_10", &brake.t10) + sheet.input("t_90", &brake.t90);
        let response = sheet.step("response", "t_B", MS, times / 2);
        let torque = sheet.input("n_B", &brake.sets) * sheet.input("M_B", &brake.torque);
        let force = 2 * torque * train.brake_ratio(sheet, job) / train.diameter;
        Self {
            job,
            train,
            traction,
            detection: sheet.input("s_1", &movement.detection_distance),
            delay: sheet.input("t_d", &movement.delay),
            response,
            brake_force: sheet.step("brake_force", "F_br", N, force),
        }
    }

    /// The empty car runs up from the top, and the loaded one down from the bottom.
    pub fn distance(&self, sheet: &Scope<'s>, end: End) -> Expr<'s> {
        let masses = &self.job.masses;
        let load = (end == End::Bottom).then_some(masses.stopped_load);
        let force = sheet.step("imbalance", "F_u", N, self.train.imbalance_at(end, load));
        let mass = sheet.step("mass", "m", KG, self.train.mass(load));
        let natural = sheet.step("natural_acceleration", "a_n", M_S2, force / mass);
        let driven = natural.max(sheet.constant(DRIVEN_ACCELERATION, M_S2));
        let driven = sheet.step("acceleration", "a_0", M_S2, driven);

        let detected =
            sheet.step("detected_speed", "v_1", M_S, (2 * driven * self.detection).sqrt());
        let switched = sheet.step("switched_speed", "v_2", M_S, detected + driven * self.delay);
        let delayed =
            sheet.step("delay_distance", "s_2", M, (detected + switched) / 2 * self.delay);
        let peak = sheet.step("peak_speed", "v_3", M_S, switched + natural * self.response);
        let closing =
            sheet.step("response_distance", "s_3", M, (switched + peak) / 2 * self.response);

        let by_brake =
            sheet.step("brake_deceleration", "a_B", M_S2, (self.brake_force - force) / mass);
        let by_grip = self.gripping_deceleration(sheet, end, load);
        let least =
            by_brake.positive("fault-brake_too_weak").min(by_grip.positive("fault-no_grip"));
        let deceleration = sheet.step("deceleration", "a_4", M_S2, least);
        let braking = sheet.step("braking_distance", "s_4", M, peak.pow(2) / (2 * deceleration));

        let phases = [(self.detection, detected), (delayed, switched), (closing, peak)];
        let standstill = sheet.constant(0.0, M_S);
        if let Some(points) = speeds(phases.into_iter().chain([(braking, standstill)])) {
            sheet.curve("speed", points);
        }
        self.detection + delayed + closing + braking
    }

    /// The deceleration at which the ratio of the rope forces reaches its limit in braking.
    fn gripping_deceleration(
        &self,
        sheet: &Scope<'s>,
        end: End,
        load: Option<Expr<'s>>,
    ) -> Expr<'s> {
        let (motion, heavy, light) = match end {
            End::Bottom => (Motion::StoppingDownward, Side::Car, Side::Counterweight),
            End::Top => (Motion::StoppingUpward, Side::Counterweight, Side::Car),
        };
        let (tensions, limit) = (&self.traction.tensions, self.traction.braking_limit);
        let limit = sheet.step("traction_limit", "c", ONE, limit);
        let pull = |name, symbol, side| {
            sheet.step(name, symbol, N, tensions.running(side, end, load, motion))
        };
        let (taut, slack) = (pull("taut_force", "T_h", heavy), pull("slack_force", "T_l", light));
        let inertia =
            |name, symbol, side| sheet.step(name, symbol, KG, tensions.inertia(side, end, load));
        let gained = inertia("taut_mass", "m_h", heavy);
        let lost = inertia("slack_mass", "m_l", light);
        let deceleration = (limit * slack - taut) / (gained + limit * lost);
        sheet.step("grip_deceleration", "a_T", M_S2, deceleration)
    }
}

/// The speed over the distance, from the length of each phase and the speed at its end.
fn speeds<'s>(phases: impl Iterator<Item = (Expr<'s>, Expr<'s>)>) -> Option<Vec<(f64, f64)>> {
    let mut points = vec![(0.0, 0.0)];
    for (length, reached) in phases {
        let ((start, entered), length, reached) =
            (*points.last()?, length.value()?, reached.value()?);
        points.extend((1..=POINTS).map(|point| {
            let time = f64::from(point) / f64::from(POINTS);
            let speed = entered + (reached - entered) * time;
            (start + length * time * (entered + speed) / (entered + reached), speed)
        }));
    }
    Some(points)
}
