//! The heights of the well, the landings, the car, the counterweight and the buffers.

use super::sizes::pulleys_at;
use super::{stated, stated_or, worked};
use crate::project::{BufferKind, Buffers, Landing, Lift, PulleyPlace};
use crate::sheet::Sheet;

/// The height of a guide shoe.
pub const SHOE: f64 = 100.0;

pub struct Levels {
    /// The pit floor, below zero.
    pub floor: f64,
    pub travel: f64,
    pub ceiling: f64,
    /// Evenly spaced unless the project gives the floor heights.
    pub landings: Vec<f64>,
    /// The car's floor at its two extremes. Where one is not worked, it is the landing.
    pub lowest: f64,
    pub highest: f64,
    pub car: CarHeights,
    /// The tops of the buffers.
    pub car_buffer: f64,

    pub weight_buffer: f64,
    weight_stroke: f64,
    /// The counterweight's underside with the car at the highest landing.
    pub weight_lowest: f64,
    /// Up to the top of its shoes.
    pub weight_height: f64,
    /// How far it flies on once the car lies on its buffers.
    weight_jump: f64,
}

/// Heights above the car's floor.
pub struct CarHeights {
    pub inside: f64,
    pub roof: f64,
    /// The top of the sling.
    pub crosshead: f64,
    pub shoes: f64,
    pub equipment: Option<f64>,
    /// Folded if it folds, like the apron.
    pub balustrade: Option<f64>,
    /// The underside of the floor itself: below zero, as is all that follows.
    pub platform: f64,
    pub underside: f64,
    pub at_rails: f64,
    /// The end of the apron's upright part, and that of its chamfer.
    pub apron: f64,
    pub chamfer: f64,
}

impl CarHeights {
    fn of(lift: &Lift, pit: f64) -> Self {
        let keys = &lift.clearances;
        let door =
            lift.car.doors.iter().filter_map(|door| stated(&door.height)).fold(2000.0, f64::max);
        let inside = stated_or(&lift.car.height, door + 100.0);
        let roof = stated_or(&keys.roof_height, inside + 90.0);
        let overhead = (stated_or(&lift.shaft.headroom, inside + 1600.0) - roof).max(100.0);
        let shoes = stated_or(&keys.shoe_height, roof + (overhead * 0.4).min(330.0) + SHOE);
        let pulleys =
            pulleys_at(lift, PulleyPlace::Car).1.map_or(0.0, |radius| 2.0 * radius + 110.0);
        let underside = stated_or(&keys.underside_depth, (pit * 0.45).min(pulleys.max(380.0)));
        let apron = stated_or(keys.apron_in_service(), (pit * 0.7).min(750.0));
        Self {
            inside,
            roof,
            crosshead: (shoes - SHOE).max(roof + 20.0),
            shoes,
            equipment: stated(&keys.equipment_height),
            balustrade: keys.has_balustrade().then(|| {
                stated_or(keys.balustrade_in_service(), roof + (overhead * 0.6).min(700.0))
            }),
            platform: -(underside / 2.0).min(80.0),
            underside: -underside,
            at_rails: -stated_or(&keys.underside_at_rails, underside),
            apron: -apron,
            chamfer: -apron - keys.apron_chamfer.si * 1e3,
        }
    }
}

impl Levels {
    pub fn of(lift: &Lift, results: &Sheet) -> Self {
        let (keys, travel, weight) = (&lift.clearances, lift.travel.si * 1e3, &lift.counterweight);
        let pit = stated_or(&lift.shaft.pit, 1000.0 + buffer_height(&lift.car.buffers));
        let car = CarHeights::of(lift, pit);
        let runby = stated_or(&keys.car_runby, (pit * 0.1).min(150.0));
        let sink = worked(results, "clearances.pit.sink");
        let rise = worked(results, "clearances.top.rise").unwrap_or(0.0);
        let weight_buffer = -pit + buffer_height(&weight.buffers) + (pit * 0.25).min(400.0);
        let weight_runby = stated_or(&keys.counterweight_runby, 200.0);
        let weight_stroke = stroke(&weight.buffers).unwrap_or(0.0);
        Self {
            floor: -pit,
            travel,
            ceiling: travel + stated_or(&lift.shaft.headroom, car.inside + 1600.0),
            landings: landings(lift, travel),
            lowest: -sink.unwrap_or(0.0),
            highest: travel + rise,
            car_buffer: car.underside - runby,

            weight_buffer,
            weight_stroke,
            weight_lowest: weight_buffer + weight_runby,
            weight_height: stated_or(&weight.guide_shoes.spacing, 2600.0) + SHOE,
            weight_jump: sink.and(worked(results, "clearances.top.jump")).unwrap_or(0.0),
            car,
        }
    }

    /// The counterweight's underside with the car at a level. Whichever is uppermost flies on alone.
    pub fn weight_at(&self, car: f64) -> f64 {
        let jump = if car <= self.lowest { self.weight_jump } else { 0.0 };
        (self.weight_lowest + self.travel - car + jump).max(self.weight_buffer - self.weight_stroke)
    }
}

/// Whether the project fixes the level of every landing.
pub fn has_floor_heights(lift: &Lift) -> bool {
    lift.stops.count() == 2
        || lift.layout.landings.iter().any(|landing| landing.floor_height.si.is_some())
}

fn landings(lift: &Lift, travel: f64) -> Vec<f64> {
    let storeys = lift.stops.count() - 1;
    let height =
        |index| lift.layout.landings.get(index).and_then(|at: &Landing| stated(&at.floor_height));
    let mut levels = vec![0.0];
    for index in 0..storeys - 1 {
        levels.push(levels[index] + height(index).unwrap_or(travel / storeys as f64));
    }
    levels.push(travel);
    levels
}

fn stroke(buffers: &Buffers) -> Option<f64> {
    stated(&buffers.stroke).or(stated(&buffers.height).map(|height| height * 0.9))
}

pub fn buffer_height(buffers: &Buffers) -> f64 {
    match buffers.kind.as_deref() {
        Some(BufferKind::Dissipation) => stroke(buffers).unwrap_or(175.0) * 2.4 + 120.0,
        Some(BufferKind::AccumulationLinear) => stroke(buffers).unwrap_or(100.0) * 2.2,
        _ => stated_or(&buffers.height, stroke(buffers).unwrap_or(90.0) / 0.9),
    }
}
