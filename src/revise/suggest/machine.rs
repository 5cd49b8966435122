//! Steps for the machine, its brake and the detection of unintended movement. What a certificate
//! states stays as it is.

use super::lever::{
    ADJUSTED, BOUGHT, Lever, MACHINED, Step, key, ladder, minding, multiples, next_sizes, present,
};
use super::traction::balance;
use crate::project::{BrakedShaft, Drive, Lift, OptionalQuantity};
use crate::units::N_M;

/// Rated powers of motors, in kilowatts.
const POWERS: [f64; 22] = [
    2.2, 3.0, 4.0, 5.5, 7.5, 9.0, 11.0, 13.0, 15.0, 18.5, 22.0, 26.0, 30.0, 37.0, 45.0, 55.0, 75.0,
    90.0, 110.0, 132.0, 160.0, 200.0,
];
/// One decade of preferred numbers, in which brakes and machines are graded.
const GRADES: [f64; 10] = [1.0, 1.25, 1.6, 2.0, 2.5, 3.15, 4.0, 5.0, 6.3, 8.0];

pub fn levers(lift: &Lift) -> Vec<Lever> {
    let drive = &lift.drive;
    let apron =
        ladder(lift.clearances.apron_in_service(), MACHINED, |now| multiples(50.0, now, 1000.0));
    if lift.is_hydraulic() {
        return vec![apron];
    }
    let (machine, movement) = (&drive.machine, &drive.unintended_movement);
    let power = ladder(&machine.power, BOUGHT, |now| next_sizes(&POWERS, now, 8));
    let sets = ladder(&drive.brake.sets, BOUGHT, |now| [now + 1.0]);
    let detection =
        ladder(&movement.detection_distance, ADJUSTED, |now| multiples(25.0, 50.0, now));
    let new_machine = "Another machine has its own mass, inertia and efficiency: put them in.";
    let new_brake = "Another brake has its own times and certificate: put them in.";
    vec![
        minding(power, new_machine),
        minding(next_grades(&machine.max_torque), new_machine),
        minding(next_grades(&machine.max_shaft_load), new_machine),
        minding([next_grades(&drive.brake.torque), brake_on_the_sheave(drive)].concat(), new_brake),
        minding(sets, new_brake),
        minding(detection, "The door zone must be that short, and still let the car re-level."),
        apron,
        balance(lift),
    ]
}

fn grades() -> impl Iterator<Item = f64> {
    (0..6).flat_map(|decade| GRADES.map(|grade| (grade * 10_f64.powi(decade)).round()))
}

fn next_grades(quantity: &OptionalQuantity) -> Lever {
    ladder(quantity, BOUGHT, |now| grades().filter(move |grade| *grade > now).take(8))
}

/// A brake behind the gear stops no runaway car. One on the sheave needs the gear's ratio times the torque.
fn brake_on_the_sheave(drive: &Drive) -> Lever {
    let brake = &drive.brake;
    let shaft = brake.acts_on.as_ref().filter(|shaft| ***shaft == BrakedShaft::Motor);
    let ratio = drive.machine.gear_ratio.si.filter(|ratio| *ratio > 1.0);
    let (Some(shaft), Some(ratio), Some(torque)) = (shaft, ratio, present(&brake.torque)) else {
        return Vec::new();
    };
    let step = |(torque, rank): (f64, u8)| {
        let step = Step::costing(3.0 * BOUGHT + f64::from(rank) * MACHINED);
        let step = step.set_word(key(&shaft.origin.path), BrakedShaft::Sheave.word());
        step.set(key(&brake.torque.origin.path), torque, N_M)
    };
    grades().filter(|grade| *grade >= torque * ratio).zip(0..4).map(step).collect()
}
