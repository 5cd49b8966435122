//! The heights of the well, the landings, the car and the buffers.

use super::{stated, stated_or};
use crate::project::{BufferKind, Buffers, Landing, Lift};

pub struct Levels {
    /// The pit floor, below zero.
    pub floor: f64,
    pub travel: f64,
    pub ceiling: f64,
    /// Evenly spaced unless the project gives the floor heights.
    pub landings: Vec<f64>,
    pub car: CarHeights,
    /// The tops of the buffers.
    pub car_buffer: f64,
    pub weight_buffer: f64,
    /// The counterweight's underside with the car at the highest landing.
    pub weight_lowest: f64,
    pub weight_height: f64,
}

/// Heights above the car's floor.
pub struct CarHeights {
    pub inside: f64,
    pub roof: f64,
    /// The top of the sling.
    pub crosshead: f64,
    pub balustrade: Option<f64>,
    /// Below zero, as is the apron.
    pub underside: f64,
    pub apron: f64,
}

impl Levels {
    pub fn of(lift: &Lift) -> Self {
        let (clearances, travel) = (&lift.clearances, lift.travel.si * 1e3);
        let door =
            lift.car.doors.iter().filter_map(|door| stated(&door.height)).fold(2000.0, f64::max);
        let inside = stated_or(&lift.car.height, door + 100.0);
        let pit = stated_or(&lift.shaft.pit, 1000.0 + buffer_height(&lift.car.buffers));
        let headroom = stated_or(&lift.shaft.headroom, inside + 1600.0);
        let roof = stated_or(&clearances.roof_height, inside + 90.0);
        let overhead = (headroom - roof).max(100.0);
        let underside = stated_or(&clearances.underside_depth, (pit * 0.4).min(380.0));
        let car = CarHeights {
            inside,
            roof,
            crosshead: stated(&clearances.shoe_height)
                .map_or(roof + (overhead * 0.4).min(330.0), |shoes| shoes - 100.0),
            balustrade: clearances.balustrade.then(|| {
                stated_or(&clearances.balustrade_height, roof + (overhead * 0.6).min(700.0))
            }),
            underside: -underside,
            apron: -stated_or(&clearances.apron_length, (pit * 0.7).min(750.0)),
        };
        let car_buffer = -underside - stated_or(&clearances.car_runby, (pit * 0.1).min(150.0));
        let weight_buffer =
            -pit + buffer_height(&lift.counterweight.buffers) + (pit * 0.25).min(400.0);
        let weight_lowest = weight_buffer + stated_or(&clearances.counterweight_runby, 200.0);
        let weight_height = stated_or(&lift.counterweight.guide_shoes.spacing, 2600.0) - 150.0;
        Self {
            floor: -pit,
            travel,
            ceiling: travel + headroom,
            landings: landings(lift, travel),
            car,
            car_buffer: car_buffer.max(-pit + 40.0),
            weight_buffer,
            weight_lowest,
            weight_height: weight_height.min(headroom - weight_lowest - 1200.0).max(600.0),
        }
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

pub fn buffer_height(buffers: &Buffers) -> f64 {
    match buffers.kind.as_deref() {
        Some(BufferKind::Dissipation) => stated_or(&buffers.stroke, 175.0) * 2.4 + 120.0,
        Some(BufferKind::AccumulationLinear) => stated_or(&buffers.stroke, 100.0) * 2.2,
        _ => stated_or(&buffers.stroke, 90.0) * 1.25,
    }
}
