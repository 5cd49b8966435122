//! Steps for a jack: thicker walls, a larger ram, and guides for a telescopic one.

mod fittings;

use super::lever::{BOUGHT, Lever, Step, distance, key, ladder, lift, next_sizes, present};
use crate::project::{Drive, OptionalQuantity, Project, Stage};
use crate::units::{KG, MM};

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

pub fn levers(project: &Project) -> Vec<Lever> {
    let drive = &lift(project).drive;
    let thicker =
        |wall: &OptionalQuantity| ladder(wall, BOUGHT, |now| next_sizes(&TUBE_WALLS, now, 6));
    let pipes = drive.pipes.iter().flatten().map(|pipe| {
        let wall = pipe.wall.clone();
        thicker(&OptionalQuantity { si: Some(wall.si), unit: wall.unit, origin: wall.origin })
    });
    let tubes = drive.ram.tubes();
    let rams = tubes.iter().map(thicker_ram).chain([larger_ram(project), guides(drive)]);
    let walls = [thicker(&drive.cylinder.wall)].into_iter().chain(rams.flatten()).chain(pipes);
    fittings::levers(project).into_iter().chain(walls).filter(|lever| !lever.is_empty()).collect()
}

fn thicker_ram(tube: &Stage) -> Option<Lever> {
    let (diameter, wall) = (present(&tube.diameter)?, present(&tube.wall)?);
    let caution = "The ram's mass is scaled with its section; take the true one from the maker.";
    let step = |wall| Some(resized(Step::costing(BOUGHT), tube, diameter, wall)?.mind(caution));
    next_sizes(&RAM_WALLS, wall, 4).map(step).collect()
}

/// All stages grow alike, with a cylinder that leaves the oil as much room, and fittings to suit.
fn larger_ram(project: &Project) -> Option<Lever> {
    let drive = &lift(project).drive;
    let tubes = drive.ram.tubes();
    let (diameter, wall) = (present(&tubes[0].diameter)?, present(&tubes[0].wall)?);
    let step = |(larger, wall): (f64, f64)| {
        let step = Step::costing(2.0 * BOUGHT + distance(diameter, larger));
        let mut step = resized(step, &tubes[0], larger, wall)?;
        for tube in &tubes[1..] {
            let size = present(&tube.diameter)? + larger - diameter;
            step = resized(step, tube, size, present(&tube.wall)?)?;
        }
        if let Some(tube) = present(&drive.cylinder.diameter) {
            let size = next_sizes(&TUBES, tube + larger - diameter - 1.0, 1).next()?;
            step = step.set(key(&drive.cylinder.diameter.origin.path), size, MM);
        }
        let caution = match drive.ram.is_telescopic() {
            true => {
                "Telescopic jacks come in sets: take the maker's next, with its true sizes and masses."
            }
            false => "A larger ram needs more oil and flow; take its true mass from the maker.",
        };
        Some(fittings::suited(project, step)?.mind(caution))
    };
    let walls = || std::iter::once(wall).chain(next_sizes(&RAM_WALLS, wall, 2));
    let sizes = next_sizes(&RAMS, diameter, 5).flat_map(|size| walls().map(move |it| (size, it)));
    Some(sizes.filter_map(step).collect())
}

/// Gives a ram or a stage another section. Its mass grows with it.
fn resized(mut step: Step, tube: &Stage, diameter: f64, wall: f64) -> Option<Step> {
    let (old_diameter, old_wall) = (present(&tube.diameter)?, present(&tube.wall)?);
    let growth = wall * (diameter - wall) / (old_wall * (old_diameter - old_wall));
    step.cost += growth.ln() / 2.0;
    for (quantity, old, new) in
        [(&tube.diameter, old_diameter, diameter), (&tube.wall, old_wall, wall)]
    {
        if new != old {
            step = step.set(key(&quantity.origin.path), new, MM);
        }
    }
    if let Some(mass) = tube.mass.si {
        step = step.set(key(&tube.mass.origin.path), (mass * growth).ceil(), KG);
    }
    Some(step)
}

fn guides(drive: &Drive) -> Option<Lever> {
    let ram = &drive.ram;
    let step = Step::costing(2.0 * BOUGHT).set_word(key(&ram.guided.origin.path), "true");
    let step = step.mind("Guide yokes need rails, and room in the pit under the car.");
    (ram.is_telescopic() && !*ram.guided).then(|| vec![step])
}
