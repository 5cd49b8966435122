//! The masses and lengths that all other topics draw on.

use crate::project::Lift;
use crate::sheet::{Expr, Figure, Phrase, Scope, Worksheet, sum};
use crate::units::{KG, KG_M, M, M_S2, ONE};

/// A part that the lift does not have is `None`, and drops out of the formulas.
pub struct Masses<'s> {
    pub gravity: Expr<'s>,
    pub load: Expr<'s>,
    /// The load that all but the jack must bear: the rated load, or what a hydraulic goods
    /// passenger lift's larger car could take.
    pub strength_load: Expr<'s>,
    /// That with a handling device, which is in the car when the safety gear or the brake must hold it.
    pub stopped_load: Expr<'s>,
    pub speed: Expr<'s>,
    pub travel: Expr<'s>,
    pub ratio: Expr<'s>,
    pub shaft_height: Expr<'s>,
    pub car: Expr<'s>,
    pub counterweight: Expr<'s>,
    /// With the travelling cable and the compensation, as the rails carry it.
    pub rigged_car: Expr<'s>,
    pub rigged_counterweight: Expr<'s>,
    pub handling_device: Option<Expr<'s>>,
    /// The ropes over the length of the travel.
    pub rope_run: Option<Expr<'s>>,
    /// On each side, the ropes from a machine below up to the head pulleys.
    pub rising_ropes: Option<Expr<'s>>,
    pub all_ropes: Option<Expr<'s>>,
    pub cable: Option<Expr<'s>>,
    pub compensation: Option<Expr<'s>>,
    pub tensioner: Option<Expr<'s>>,
}

impl<'s> Masses<'s> {
    pub fn raise_load(&mut self, load: Expr<'s>) {
        (self.strength_load, self.stopped_load) = (load, load + self.handling_device);
    }
}

pub fn work<'s>(worksheet: &'s Worksheet, lift: &Lift) -> Masses<'s> {
    let sheet = worksheet.section("masses", "section-masses");
    sheet.word(&lift.usage.origin, "use", lift.usage.word());
    sheet.word(&lift.drive.kind.origin, "drive_kind", lift.drive.kind.word());
    let load = sheet.input("Q", &lift.rated_load);
    let speed = sheet.input("v", &lift.rated_speed);
    let travel = sheet.input("H", &lift.travel);
    sheet.input("N_s", &lift.stops);
    let handling_device =
        lift.handling_device.as_ref().map(|device| sheet.input("M_dev", &device.mass));
    sheet.figure(Figure::Roping);

    let gravity = sheet.step("gravity", "g", M_S2, sheet.constant(9.81, M_S2));
    let ratio = match lift.is_roped() {
        true => sheet.input("r", &lift.suspension.ratio),
        false => sheet.step("direct_ratio", "r", ONE, sheet.constant(1.0, ONE)),
    };
    let pit = sheet.input("H_p", &lift.shaft.pit);
    let headroom = sheet.input("H_h", &lift.shaft.headroom);
    let shaft_height = sheet.step("shaft_height", "H_s", M, pit + travel + headroom);

    let car = car_mass(&sheet, lift);
    let counterweight = counterweight_mass(&sheet, lift, car, load);

    let ropes = &lift.suspension.ropes;
    let rope_metre = lift.is_roped().then(|| {
        sheet.text(&ropes.model);
        sheet.input("n_r", &ropes.count) * sheet.input("q_r", &ropes.mass_per_metre)
    });
    let rope_run = rope_metre.map(|metre| sheet.step("rope_run", "M_SR", KG, travel * metre));
    // The traffic may draw on it, whatever the drive.
    sheet.optional("a_s", &lift.drive.acceleration);
    let machine = &lift.drive.machine;
    let rise = machine.is_below().then(|| {
        sheet.word(&machine.position.origin, "machine_position", machine.position.word());
        sheet.input("H_r", &machine.rise)
    });
    let rising_ropes = rise
        .zip(rope_metre)
        .map(|(rise, metre)| sheet.step("rising_ropes", "M_SR1", KG, rise * metre));
    let all_ropes = rope_metre.map(|metre| {
        let length = sheet.optional("L_r", &ropes.length).unwrap_or_else(|| {
            sheet.assume(Phrase::new("assumption-rope_length"));
            let length = ratio * (shaft_height + headroom) + rise.map(|rise| 2 * rise);
            sheet.step("rope_length", "L_r", M, length)
        });
        sheet.step("all_ropes", "M_r", KG, length * metre)
    });

    let cable = lift.travelling_cable.as_ref().map(|cable| {
        let metre = sheet.input("n_t", &cable.count) * sheet.input("q_t", &cable.mass_per_metre);
        sheet.step("travelling_cable", "M_Trav", KG, travel / 2 * metre)
    });
    if cable.is_none() {
        sheet.assume(Phrase::new("assumption-no_travelling_cable"));
    }

    let compensation = lift.compensation.as_ref().map(|chains| {
        let metre = sheet.input("n_c", &chains.count) * sheet.input("q_c", &chains.mass_per_metre);
        sheet.step("compensation", "M_CR", KG, travel * metre)
    });
    let tensioner = lift.compensation.as_ref().and_then(|chains| {
        sheet.optional("M_Comp", &chains.tensioner_mass).filter(|mass| mass.exceeds(0.0))
    });
    if let Some(metre) = rope_metre.filter(|_| !lift.is_hydraulic()) {
        sheet.step("balancing_compensation", "q_bal", KG_M, ratio * metre);
    }

    let rigged_car = match cable.or(compensation) {
        Some(_) => sheet.step("rigged_car", "P_g", KG, car + cable + compensation),
        None => car,
    };
    let rigged_counterweight = match compensation {
        Some(chains) => sheet.step("rigged_counterweight", "W_g", KG, counterweight + chains),
        None => counterweight,
    };

    Masses {
        gravity,
        load,
        strength_load: load,
        stopped_load: load + handling_device,
        speed,
        travel,
        ratio,
        shaft_height,
        car,
        counterweight,
        rigged_car,
        rigged_counterweight,
        handling_device,
        rope_run,
        rising_ropes,
        all_ropes,
        cable,
        compensation,
        tensioner,
    }
}

/// The mass of each part, where the car is given in parts.
pub fn car_parts<'s>(sheet: &Scope<'s>, lift: &Lift) -> Vec<Expr<'s>> {
    let parts = lift.car.parts.iter().zip(1..);
    parts
        .map(|(part, number)| {
            sheet.text(&Some(part.name.clone()));
            sheet.input(&format!("P_{number}"), &part.mass)
        })
        .collect()
}

fn car_mass<'s>(sheet: &Scope<'s>, lift: &Lift) -> Expr<'s> {
    match sum(car_parts(sheet, lift)) {
        Some(parts) => sheet.with_id("").step("car.mass", "P", KG, parts),
        None => sheet.input("P", &lift.car.mass),
    }
}

fn counterweight_mass<'s>(
    sheet: &Scope<'s>,
    lift: &Lift,
    car: Expr<'s>,
    load: Expr<'s>,
) -> Expr<'s> {
    if lift.is_hydraulic() {
        return sheet.constant(0.0, KG);
    }
    match sheet.optional("ψ", &lift.counterweight.balance) {
        Some(balance) => {
            sheet.with_id("").step("counterweight.mass", "W", KG, car + balance * load)
        }
        None => sheet.input("W", &lift.counterweight.mass),
    }
}
