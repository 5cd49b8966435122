//! Rectangles in the plan, and finding room for one among others.

/// The share of a length by which two rectangles may overlap and still only touch.
const NOISE: f64 = 1e-9;

/// A rectangle whose sides run along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub min: [f64; 2],
    pub max: [f64; 2],
}

impl Area {
    pub fn around(centre: [f64; 2], size: [f64; 2]) -> Self {
        let corner = |way: f64| [0, 1].map(|axis| centre[axis] + way * size[axis] / 2.0);
        Self { min: corner(-1.0), max: corner(1.0) }
    }

    pub fn between(one: [f64; 2], other: [f64; 2]) -> Self {
        Self {
            min: [0, 1].map(|axis| one[axis].min(other[axis])),
            max: [0, 1].map(|axis| one[axis].max(other[axis])),
        }
    }

    pub fn centre(self) -> [f64; 2] {
        [0, 1].map(|axis| (self.min[axis] + self.max[axis]) / 2.0)
    }

    pub fn size(self) -> [f64; 2] {
        [0, 1].map(|axis| self.max[axis] - self.min[axis])
    }

    /// The wider of the gaps along the two axes; negative if they overlap.
    pub fn gap_to(self, other: Self) -> f64 {
        let gap = |at: usize| (other.min[at] - self.max[at]).max(self.min[at] - other.max[at]);
        gap(0).max(gap(1))
    }
}

/// The spot nearest to the middle of an area where a rectangle of a size, turned or not, meets no obstacle.
pub fn fit(area: Area, obstacles: &[Area], size: [f64; 2]) -> Option<Area> {
    let (middle, noise) = (area.centre(), NOISE * size[0].max(size[1]));
    // Whatever fits can be slid towards the middle until it is there or touches something.
    let stops = |axis: usize, length: f64| {
        let beside = |it: &Area| [it.min[axis] - length / 2.0, it.max[axis] + length / 2.0];
        let slack = (area.size()[axis] - length) / 2.0 + noise;
        let stops = [middle[axis]].into_iter().chain(obstacles.iter().flat_map(beside));
        stops.filter(|stop| (stop - middle[axis]).abs() <= slack).collect::<Vec<_>>()
    };
    let mut spots = Vec::new();
    for size in [size, [size[1], size[0]]] {
        for x in stops(0, size[0]) {
            spots.extend(stops(1, size[1]).into_iter().map(|y| Area::around([x, y], size)));
        }
    }
    spots.retain(|spot| obstacles.iter().all(|obstacle| spot.gap_to(*obstacle) >= -noise));
    let off_middle = |spot: &Area| {
        let [x, y] = spot.centre();
        ((x - middle[0]).powi(2) + (y - middle[1]).powi(2)).sqrt()
    };
    spots.into_iter().reduce(|best, next| match off_middle(&next) < off_middle(&best) - noise {
        true => next,
        false => best,
    })
}
