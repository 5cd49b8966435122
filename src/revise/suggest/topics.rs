//! Which parts are worth changing for which checks.

use super::lever::{ADJUSTED, BOUGHT, Lever, Step, distance, key, lift, multiples};
use super::{hydraulic, machine, rails, sizes, steelwork, traction};
use crate::project::{Buffers, Project, ServiceStop};
use crate::units::{MM, ONE};

/// Checks that the same parts decide.
pub struct Topic {
    /// What their ids start with.
    prefixes: &'static [&'static str],
    pub levers: fn(&Project) -> Vec<Lever>,
}

impl Topic {
    pub fn has(&self, whole_id: &str) -> bool {
        let id = whole_id.rsplit('/').next().unwrap_or(whole_id);
        self.prefixes.iter().any(|prefix| id.starts_with(prefix))
    }
}

/// In the order of the loads: a change for one topic can burden a later one, but not an earlier.
pub const TOPICS: [Topic; 17] = [
    Topic { prefixes: &["traction.", "ropes."], levers: |it| traction::levers(lift(it)) },
    Topic {
        prefixes: &["machine.", "motor.", "brake.", "unintended_movement.", "overspeed_up."],
        levers: |it| machine::levers(lift(it)),
    },
    Topic { prefixes: &["jack."], levers: hydraulic::levers },
    Topic { prefixes: &["rails.car."], levers: |it| rails::levers(it, |lift| &lift.car.rails) },
    Topic {
        prefixes: &["rails.counterweight."],
        levers: |it| rails::levers(it, |lift| &lift.counterweight.rails),
    },
    Topic { prefixes: &["buffers.car."], levers: |it| buffers(&lift(it).car.buffers) },
    Topic {
        prefixes: &["buffers.counterweight.", "safety_gear.counterweight."],
        levers: |it| {
            [buffers(&lift(it).counterweight.buffers), vec![traction::balance(lift(it))]].concat()
        },
    },
    Topic { prefixes: &["governor.car."], levers: |it| sizes::of_governor(&lift(it).car.governor) },
    Topic {
        prefixes: &["governor.counterweight."],
        levers: |it| sizes::of_governor(&lift(it).counterweight.governor),
    },
    Topic { prefixes: &["sling."], levers: steelwork::sling },
    Topic { prefixes: &["frame."], levers: steelwork::frame },
    Topic { prefixes: &["supports."], levers: steelwork::supports },
    Topic { prefixes: &["well."], levers: |it| sizes::of_well(lift(it)) },
    Topic {
        prefixes: &["clearances.top.runby"],
        levers: |it| {
            let runbys = [&lift(it).clearances.counterweight_runby, &lift(it).drive.ram.overtravel];
            runbys.map(sizes::runby).into()
        },
    },
    Topic {
        prefixes: &["clearances.pit.runby"],
        levers: |it| vec![sizes::runby(&lift(it).clearances.car_runby)],
    },
    Topic {
        prefixes: &["clearances.top_stop."],
        levers: |it| lift(it).clearances.headroom_stop.iter().map(stop).collect(),
    },
    Topic {
        prefixes: &["clearances.pit_stop."],
        levers: |it| lift(it).clearances.pit_stop.iter().map(stop).collect(),
    },
];

/// More or fewer of the same buffers, in numbers that can stand symmetrically; or others.
fn buffers(buffers: &Buffers) -> Vec<Lever> {
    let count = &buffers.count;
    let step = |to: f64| {
        let step = Step::costing(BOUGHT + distance(count.si, to));
        step.set(key(&count.origin.path), to, ONE).mind("The frame needs a plate for each buffer.")
    };
    let counts = [1.0, 2.0, 3.0, 4.0, 6.0].into_iter().filter(|to| *to != count.si).map(step);
    [counts.collect()].into_iter().chain(sizes::of_buffers(buffers)).collect()
}

/// A stop that acts further from the landing.
fn stop(stop: &ServiceStop) -> Lever {
    let (path, now) = (key(&stop.distance.origin.path), MM.express(stop.distance.si));
    let step =
        |to: f64| Step::costing(ADJUSTED + distance(now + 1000.0, to + 1000.0)).set(path, to, MM);
    multiples(50.0, now + 1.0, 3000.0).map(step).collect()
}
