//! Steps for what goes with a jack: valves, hoses, the cylinder's base and the motor.

use crate::calc;
use crate::project::{AntiCreep, Hose, OptionalQuantity, Project, ValveKind};
use crate::revise::suggest::lever::{
    ADJUSTED, BOUGHT, Lever, MACHINED, Step, key, ladder, lift, minding, next_sizes,
};
use crate::sheet::Sheet;
use crate::units::{BAR, KW, L_MIN, MM, MPA};

/// The relief valve over the full load pressure: just under the usual 1.4.
const RELIEF: f64 = 1.35;
/// The ratings of submersible motors, in kilowatts.
const MOTORS: [f64; 19] = [
    1.5, 2.2, 3.0, 4.4, 6.0, 7.7, 9.5, 11.0, 12.5, 14.7, 16.0, 20.0, 24.0, 29.0, 33.0, 40.0, 47.0,
    60.0, 77.0,
];

pub fn levers(project: &Project) -> Vec<Lever> {
    let Some(sheet) = worked(project) else { return Vec::new() };
    let (drive, base) = (&lift(project).drive, &lift(project).drive.cylinder.base);
    let up_to = |size: &OptionalQuantity, effort, name: &str| {
        let least = sheet.value(&format!("jack.cylinder.base.required_{name}"));
        ladder(size, effort, |now| least.map(|it| MM.express(it).ceil()).filter(|it| *it > now))
    };
    let levers = [
        ladder(&drive.relief_valve, ADJUSTED, |_| relief_setting(&sheet)),
        minding(
            ladder(&drive.valve.tripping_flow, ADJUSTED, |_| tripping_flow(&sheet)),
            "The flow must lie within the range of the valve's certificate.",
        ),
        ladder(&drive.machine.power, BOUGHT, |now| motor(&sheet, now)),
        up_to(&base.thickness, BOUGHT, "thickness"),
        up_to(&base.groove_radius, MACHINED, "groove_radius"),
        up_to(&base.groove_wall, MACHINED, "groove_wall"),
        against_creeping(project),
    ];
    let hoses = drive.hoses.iter().flatten().filter_map(|hose| stronger_hose(&sheet, hose));
    levers.into_iter().chain(hoses).collect()
}

/// A step that changes the jack's area, with the valves set and the motor chosen for it.
pub fn suited(project: &Project, mut step: Step) -> Option<Step> {
    let changes: Vec<_> =
        step.values.iter().map(|(key, value)| (format!("lifts[0].{key}"), value)).collect();
    let (sheet, drive) = (worked(&project.with_changes(&changes).ok()?)?, &lift(project).drive);
    let stronger = drive.machine.power.si.and_then(|now| motor(&sheet, KW.express(now)));
    for (quantity, setting) in [
        (&drive.relief_valve, relief_setting(&sheet)),
        (&drive.valve.tripping_flow, tripping_flow(&sheet)),
        (&drive.machine.power, stronger),
    ] {
        if let Some(setting) = setting.filter(|_| quantity.si.is_some()) {
            step = step.set(key(&quantity.origin.path), setting, quantity.unit);
        }
    }
    Some(step)
}

fn worked(project: &Project) -> Option<Sheet> {
    calc::calculate(project).ok()?.lifts.into_iter().next()
}

/// In whole bars.
fn relief_setting(sheet: &Sheet) -> Option<f64> {
    Some(BAR.express(RELIEF * sheet.value("jack.pressure")?).floor() / 10.0)
}

/// Two thirds of the way from the flow in service to the most that is allowed, in whole litres.
fn tripping_flow(sheet: &Sheet) -> Option<f64> {
    let running = sheet.value("jack.valve.down_flow")?;
    let mut greatest = sheet.value("jack.valve.greatest_flow")?;
    if let Some(gear) = sheet.check("jack.valve.gear_speed") {
        let share = gear.comparison.limit? / gear.comparison.value?;
        greatest = greatest.min(share * sheet.value("drive.valve.tripping_flow")?);
    }
    Some(L_MIN.express((running + 2.0 * greatest) / 3.0).round())
}

/// The least motor that will do, if the present one will not.
fn motor(sheet: &Sheet, now: f64) -> Option<f64> {
    let needed = KW.express(sheet.value("jack.power")?);
    next_sizes(&MOTORS, needed, 1).next().filter(|_| needed > now)
}

/// With both its pressures, each rounded up to whole megapascals.
fn stronger_hose(sheet: &Sheet, hose: &Hose) -> Option<Lever> {
    let mut step = Step::costing(BOUGHT);
    for (pressure, name) in [(&hose.burst_pressure, "burst"), (&hose.test_pressure, "test")] {
        let least = sheet.value(&format!("jack.hose_1.required_{name}_pressure"))?;
        if pressure.si.is_some_and(|now| now < least) {
            step = step.set(key(&pressure.origin.path), MPA.express(least).ceil(), MPA);
        }
    }
    let step = step.mind("These are the least pressures; enter those of the hose that is chosen.");
    (!step.values.is_empty()).then(|| vec![step])
}

fn against_creeping(project: &Project) -> Lever {
    let drive = &lift(project).drive;
    let Some(means) = &drive.anti_creep else { return Vec::new() };
    let other = |(to, cost): (AntiCreep, f64)| {
        let step = Step::costing(cost).set_word(key(&means.origin.path), to.word());
        (**means != to).then(|| step.mind("The means against creeping must be designed anew."))
    };
    let valve = drive.valve.kind.as_ref().filter(|_| drive.valve.is_restrictor()).map(|kind| {
        let step =
            Step::costing(BOUGHT).set_word(key(&kind.origin.path), ValveKind::Rupture.word());
        step.mind("Enter the rupture valve's own type, certificate and pressure.")
    });
    let means = [(AntiCreep::Electric, BOUGHT), (AntiCreep::Pawl, 3.0 * BOUGHT)];
    means.into_iter().filter_map(other).chain(valve).collect()
}
