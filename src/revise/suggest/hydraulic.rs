//! Steps for a jack: thicker walls, a larger ram and the setting of the relief valve.

use super::lever::{ADJUSTED, BOUGHT, Lever, Step, distance, key, ladder, next_sizes, present};
use super::topics::lift;
use crate::calc;
use crate::project::{Drive, OptionalQuantity, Project};
use crate::units::{KG, MM, MPA};

/// Trade sizes in millimetres.
const RAMS: [f64; 20] = [
    50.0, 60.0, 70.0, 80.0, 90.0, 100.0, 110.0, 120.0, 130.0, 140.0, 150.0, 160.0, 180.0, 200.0,
    220.0, 240.0, 260.0, 280.0, 300.0, 350.0,
];
const RAM_WALLS: [f64; 8] = [4.0, 5.0, 6.0, 7.5, 10.0, 12.0, 15.0, 20.0];
const TUBES: [f64; 18] = [
    76.1, 88.9, 101.6, 114.3, 127.0, 139.7, 152.4, 159.0, 168.3, 177.8, 193.7, 219.1, 244.5, 273.0,
    298.5, 323.9, 355.6, 406.4,
];
const TUBE_WALLS: [f64; 16] =
    [1.5, 2.0, 2.5, 3.0, 3.6, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 8.0, 10.0, 12.5, 14.2, 16.0];
/// The relief valve over the full load pressure: just under the 1.4 allowed.
const RELIEF: f64 = 1.35;

pub fn levers(project: &Project) -> Vec<Lever> {
    let drive = &lift(project).drive;
    let thicker =
        |wall: &OptionalQuantity| ladder(wall, BOUGHT, |now| next_sizes(&TUBE_WALLS, now, 6));
    let pipes = drive.pipes.iter().flatten().map(|pipe| {
        let wall = pipe.wall.clone();
        thicker(&OptionalQuantity { si: Some(wall.si), unit: wall.unit, origin: wall.origin })
    });
    let relief = ladder(&drive.relief_valve, ADJUSTED, |_| relief_setting(project));
    let rams = [thicker_ram(drive), larger_ram(project)].map(Option::unwrap_or_default);
    [relief, thicker(&drive.cylinder.wall)].into_iter().chain(rams).chain(pipes).collect()
}

/// In whole bars.
fn relief_setting(project: &Project) -> Option<f64> {
    let pressure = calc::calculate(project).ok()?.lifts.first()?.value("jack.pressure")?;
    Some((MPA.express(RELIEF * pressure) * 10.0).floor() / 10.0)
}

fn thicker_ram(drive: &Drive) -> Option<Lever> {
    let (diameter, wall) = (present(&drive.ram.diameter)?, present(&drive.ram.wall)?);
    next_sizes(&RAM_WALLS, wall, 4).map(|wall| ram(drive, diameter, wall)).collect()
}

/// With a cylinder that leaves the oil as much room, and a relief valve for the lower pressure.
fn larger_ram(project: &Project) -> Option<Lever> {
    let drive = &lift(project).drive;
    let (diameter, wall) = (present(&drive.ram.diameter)?, present(&drive.ram.wall)?);
    let step = |(larger, wall): (f64, f64)| {
        let mut step = ram(drive, larger, wall)?;
        step.cost += BOUGHT + distance(diameter, larger);
        if let Some(tube) = present(&drive.cylinder.diameter) {
            let size = next_sizes(&TUBES, tube + larger - diameter - 1.0, 1).next()?;
            step = step.set(key(&drive.cylinder.diameter.origin.path), size, MM);
        }
        let changes: Vec<_> =
            step.values.iter().map(|(key, value)| (format!("lifts[0].{key}"), value)).collect();
        let relief = relief_setting(&project.with_changes(&changes).ok()?);
        if let Some(relief) = relief.filter(|_| drive.relief_valve.si.is_some()) {
            step = step.set(key(&drive.relief_valve.origin.path), relief, MPA);
        }
        Some(step.mind("A larger ram needs more oil and flow; take its true mass from the maker."))
    };
    let walls = || std::iter::once(wall).chain(next_sizes(&RAM_WALLS, wall, 2));
    let sizes = next_sizes(&RAMS, diameter, 5).flat_map(|size| walls().map(move |it| (size, it)));
    Some(sizes.filter_map(step).collect())
}

/// A ram of another section, whose mass grows with it.
fn ram(drive: &Drive, diameter: f64, wall: f64) -> Option<Step> {
    let ram = &drive.ram;
    let (old_diameter, old_wall) = (present(&ram.diameter)?, present(&ram.wall)?);
    let growth = wall * (diameter - wall) / (old_wall * (old_diameter - old_wall));
    let mut step = Step::costing(BOUGHT + growth.ln() / 2.0);
    for (quantity, old, new) in
        [(&ram.diameter, old_diameter, diameter), (&ram.wall, old_wall, wall)]
    {
        if new != old {
            step = step.set(key(&quantity.origin.path), new, MM);
        }
    }
    if let Some(mass) = ram.mass.si {
        step = step.set(key(&ram.mass.origin.path), (mass * growth).ceil(), KG);
    }
    Some(step.mind("The ram's mass is scaled with its section; take the true one from the maker."))
}
