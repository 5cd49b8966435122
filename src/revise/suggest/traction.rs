//! Steps for the ropes and their grip. The rope itself stays: its data are the maker's to give.

use super::lever::{
    ADJUSTED, BOUGHT, Lever, MACHINED, Step, distance, key, ladder, minding, multiples, next_sizes,
    present,
};
use crate::project::{GrooveShape, Lift};
use crate::units::{DEG, KG, KG_M, MM, ONE, PERCENT};

/// Pitch diameters of sheaves and pulleys, in millimetres.
const DIAMETERS: [f64; 25] = [
    120.0, 160.0, 200.0, 240.0, 280.0, 320.0, 360.0, 400.0, 440.0, 480.0, 520.0, 560.0, 600.0,
    640.0, 680.0, 720.0, 760.0, 800.0, 850.0, 900.0, 950.0, 1000.0, 1100.0, 1200.0, 1300.0,
];
const V_ANGLES: [f64; 9] = [35.0, 36.0, 38.0, 40.0, 42.0, 45.0, 50.0, 55.0, 60.0];
/// Compensating chains, in kilograms a metre.
const CHAINS: [f64; 8] = [0.75, 1.1, 1.5, 2.2, 3.0, 3.7, 4.5, 6.0];
/// Above this speed, in metres a second, compensation needs ropes and a tensioning device.
const FASTEST_WITH_CHAINS: f64 = 3.0;
const MOST_FURTHER_ROPES: f64 = 4.0;

pub fn levers(lift: &Lift) -> Vec<Lever> {
    let mut levers = vec![ropes(lift), wheels(lift)];
    if !lift.is_hydraulic() {
        levers.extend([sheave(lift), balance(lift), compensation(lift).unwrap_or_default()]);
        levers.extend(groove(lift));
    }
    levers
}

fn ropes(lift: &Lift) -> Lever {
    let each = if lift.is_hydraulic() { lift.drive.jacks.si } else { 1.0 };
    let more = |now| multiples(each, now, now + each * MOST_FURTHER_ROPES);
    let lever = ladder(&lift.suspension.ropes.count, MACHINED, more);
    minding(lever, "Each rope needs its groove in every wheel, and its terminations.")
}

fn sheave(lift: &Lift) -> Lever {
    let lever = ladder(&lift.drive.sheave.diameter, BOUGHT, |now| next_sizes(&DIAMETERS, now, 6));
    minding(lever, "A larger sheave changes the machine's torque and speed, and its own mass.")
}

/// Brings the smallest pulleys up to a size, and the sheave with them if it is no larger.
fn wheels(lift: &Lift) -> Lever {
    let pulleys = lift.suspension.pulleys.iter().map(|it| (it.diameter.si, &it.diameter.origin));
    let Some(smallest) = pulleys.clone().map(|(si, _)| si).reduce(f64::min) else { return vec![] };
    let sheave = &lift.drive.sheave.diameter;
    let wheels = pulleys.chain(sheave.si.map(|si| (si, &sheave.origin)));
    let step = |size: f64| {
        let smaller = wheels.clone().filter(|(si, _)| MM.express(*si).round() < size);
        let grown = smaller.fold(Step::costing(0.0), |step, (si, origin)| {
            let cost = step.cost + BOUGHT + distance(si, MM.to_si(size));
            Step { cost, ..step.set(key(&origin.path), size, MM) }
        });
        grown.mind("Larger wheels are heavier: put in their own masses once they are chosen.")
    };
    next_sizes(&DIAMETERS, MM.express(smallest).round(), 6).map(step).collect()
}

fn groove(lift: &Lift) -> Vec<Lever> {
    let groove = &lift.drive.sheave.groove;
    let Some(shape) = groove.shape.as_deref() else { return Vec::new() };
    let angle = ladder(&groove.angle, MACHINED, |_| match shape {
        GrooveShape::V => V_ANGLES.to_vec(),
        GrooveShape::Round => multiples(5.0, 25.0, 60.0).collect(),
    });
    let hardened = groove.hardened.as_ref().filter(|_| *shape == GrooveShape::V);
    let hardening = hardened
        .filter(|hardened| !hardened.value)
        .map(|soft| Step::costing(BOUGHT).set_word(key(&soft.origin.path), "true"));
    vec![angle, undercut(lift), Vec::from_iter(hardening)]
}

/// By angle or by width, whichever the project gives.
fn undercut(lift: &Lift) -> Lever {
    let groove = &lift.drive.sheave.groove;
    let angles = multiples(5.0, 60.0, 105.0);
    if groove.undercut_width.si.is_some_and(|width| width > 0.0) {
        let rope = present(&lift.suspension.ropes.diameter).unwrap_or_default();
        let width = |angle: f64| (rope * (DEG.to_si(angle) / 2.0).sin() * 10.0).floor() / 10.0;
        return ladder(&groove.undercut_width, MACHINED, |_| angles.map(width));
    }
    if groove.undercut.si.is_some_and(|angle| angle > 0.0) {
        return ladder(&groove.undercut, MACHINED, |_| angles);
    }
    let first_cut = |angle: f64| {
        let step = Step::costing(BOUGHT + distance(60.0, angle));
        step.set(key(&groove.undercut.origin.path), angle, DEG)
    };
    angles.map(first_cut).collect()
}

/// By mass or by balance, whichever the project gives.
pub fn balance(lift: &Lift) -> Lever {
    let (weight, load) = (&lift.counterweight, lift.rated_load.si);
    let car = lift.car.mass.si.unwrap_or_else(|| lift.car.parts.iter().map(|it| it.mass.si).sum());
    // Filler weights are cheap, but machines are rated for 40 to 50 %: to leave that is a large step.
    let step = |from: f64, to: f64| {
        let unusual = if (0.395..=0.505).contains(&to) { 0.0 } else { 2.0 * BOUGHT };
        let step = Step::costing(ADJUSTED + (to - from).abs() / 4.0 + unusual);
        step.mind("The machine and its brake must suit the new balance.")
    };
    match (weight.balance.si, weight.mass.si) {
        (Some(now), _) => {
            let others =
                multiples(1.0, 30.0, 60.0).filter(|to| Some(*to) != present(&weight.balance));
            let path = key(&weight.balance.origin.path);
            others.map(|to| step(now, PERCENT.to_si(to)).set(path, to, PERCENT)).collect()
        }
        (None, Some(now)) => {
            let filler = 10.0 * (load / 1000.0).ceil();
            let others =
                multiples(filler, car + 0.3 * load, car + 0.6 * load).filter(|to| *to != now);
            let (path, share) = (key(&weight.mass.origin.path), |mass: f64| (mass - car) / load);
            others.map(|to| step(share(now), share(to)).set(path, to, KG)).collect()
        }
        (None, None) => Vec::new(),
    }
}

/// One or two chains, or as many as there are, that weigh little more than the ropes at most.
fn compensation(lift: &Lift) -> Option<Lever> {
    let ropes = &lift.suspension.ropes;
    let balancing = lift.suspension.ratio.si? * ropes.count.si? * ropes.mass_per_metre.si?;
    let (counts, now, effort) = match &lift.compensation {
        Some(it) if it.tensioner_mass.si.is_some_and(|mass| mass > 0.0) => return None,
        Some(it) => (vec![it.count.si], it.count.si * it.mass_per_metre.si, MACHINED),
        None if lift.rated_speed.si <= FASTEST_WITH_CHAINS => (vec![1.0, 2.0], 0.0, BOUGHT),
        None => return None,
    };
    let sets = counts.into_iter().flat_map(|count| CHAINS.map(|chain| (count, chain)));
    let sets =
        sets.filter(|(count, chain)| count * chain != now && count * chain < 1.2 * balancing);
    let step = |(count, chain): (f64, f64)| {
        let step = Step::costing(effort + BOUGHT * (count * chain - now).abs() / balancing);
        let step = if now == 0.0 { step.set("compensation.count", count, ONE) } else { step };
        let step = step.set("compensation.mass_per_metre", chain, KG_M);
        step.mind("The chains need room to hang in the pit, and guides.")
    };
    Some(sets.map(step).collect())
}
