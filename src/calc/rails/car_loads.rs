//! Where the load stands in the car, and the guiding forces that follow.

use super::LoadCase;
use super::rail::Rail;
use super::stresses::Guiding;
use crate::calc::{Job, masses, place};
use crate::project::{CarSide, Point, RailLoadShare, Usage};
use crate::sheet::{Expr, Figure, Phrase, Scope, sum};
use crate::units::{MM, N, ONE};

const X: usize = 0;
const Y: usize = 1;

/// A point's x, across the line between the rails, and its y, along it.
type Spot<'s> = [Expr<'s>; 2];

/// The car in plan.
pub struct CarPlan<'s> {
    size: Spot<'s>,
    centre: Spot<'s>,
    centre_of_mass: Spot<'s>,
    /// None at the origin.
    suspension: Option<Spot<'s>>,
}

/// One position of the load.
pub struct Position<'s> {
    pub name: String,
    pub title: Phrase,
    load: Load<'s>,
}

#[derive(Clone, Copy)]
enum Load<'s> {
    /// The rated load, at a spot that is still to be printed.
    Rated(Spot<'s>),
    /// A force on a door's sill.
    Sill(Expr<'s>, Spot<'s>),
    Empty,
}

/// The guiding forces of one load case.
pub struct Forces<'j, 's> {
    job: &'j Job<'s>,
    plan: &'j CarPlan<'s>,
    rail: &'j Rail<'s>,
    case: LoadCase,
    impact: Option<Expr<'s>>,
}

fn spot<'s>(sheet: &Scope<'s>, name: &str, point: &Point) -> Spot<'s> {
    [sheet.input(&format!("x_{name}"), &point.x), sheet.input(&format!("y_{name}"), &point.y)]
}

impl<'s> CarPlan<'s> {
    pub fn new(sheet: &Scope<'s>, job: &Job<'s>) -> Self {
        let (car, sheet) = (&job.lift.car, sheet.citing(job.edition.rail_loads));
        sheet.heading("heading-car_plan");
        sheet.figure(Figure::CarPlan);
        sheet.word(&car.rails_along.origin, "car_side", car.rails_along.word());
        let width = sheet.input("B_c", &car.width);
        let depth =
            sheet.optional("T_l", &car.loaded_depth).unwrap_or(sheet.input("T_c", &car.depth));
        let (across, along) =
            if *car.rails_along == CarSide::Width { (depth, width) } else { (width, depth) };
        let size =
            [sheet.step("size_x", "D_x", MM, across), sheet.step("size_y", "D_y", MM, along)];

        let named = |name: &str, index: &str, at: Spot<'s>| {
            [("x", at[X]), ("y", at[Y])].map(|(axis, at)| {
                sheet.step(&format!("{name}_{axis}"), &format!("{axis}_{index}"), MM, at)
            })
        };
        let centre =
            car.centre.as_ref().map(|point| spot(&sheet, "C", point)).unwrap_or_else(|| {
                sheet.assume(Phrase::new("assumption-car_centred"));
                sheet.unprinted(|| named("centre", "C", [sheet.constant(0.0, MM); 2]))
            });
        let stated = car.centre_of_mass.as_ref().map(|point| spot(&sheet, "M", point));
        let centre_of_mass = match centre_of_parts(&sheet, job, centre) {
            Some(of_parts) => named("centre_of_mass", "M", of_parts),
            None => sheet.unprinted(|| named("centre_of_mass", "M", stated.unwrap_or(centre))),
        };
        if stated.is_none() && car.parts.is_empty() {
            sheet.assume(Phrase::new("assumption-mass_at_centre"));
        }
        let suspension = place::suspension(&sheet, job.lift);
        if suspension.is_none() {
            sheet.assume(Phrase::new("assumption-central_suspension"));
        }
        Self { size, centre, centre_of_mass, suspension }
    }

    pub fn forces<'j>(
        &'j self,
        job: &'j Job<'s>,
        rail: &'j Rail<'s>,
        case: LoadCase,
        impact: Option<Expr<'s>>,
    ) -> Forces<'j, 's> {
        Forces { job, plan: self, rail, case, impact }
    }
}

fn centre_of_parts<'s>(sheet: &Scope<'s>, job: &Job<'s>, centre: Spot<'s>) -> Option<Spot<'s>> {
    let spots = job.lift.car.parts.iter().zip(1..).map(|(part, number)| match &part.centre {
        Some(point) => spot(sheet, &format!("P{number}"), point),
        None => {
            sheet.assume(Phrase::new("assumption-part_at_centre"));
            centre
        }
    });
    let parts: Vec<_> = masses::car_parts(sheet, job.lift).into_iter().zip(spots).collect();
    let mean =
        |axis: usize| Some(sum(parts.iter().map(|(mass, at)| *mass * at[axis]))? / job.masses.car);
    Some([mean(X)?, mean(Y)?])
}

impl<'s> Forces<'_, 's> {
    pub fn positions(&self, sheet: &Scope<'s>) -> Vec<Position<'s>> {
        if self.case == LoadCase::Loading {
            return self.sills(sheet);
        }
        let position = |name: &str, title: &str, load| Position {
            name: name.to_owned(),
            title: Phrase::new(title),
            load,
        };
        let [(side_x, load_x), _] = self.both_signs(X);
        let [(side_y, load_y), (other_side, other)] = self.both_signs(Y);
        let mut positions = vec![
            position("load_x", &format!("case-load_x_{side_x}"), load_x),
            position("load_y", &format!("case-load_y_{side_y}"), load_y),
        ];
        // Under the lever rule the side with the smaller force along the rails can have the larger one across.
        if self.size(load_y, X).is_some_and(|force| self.force(other, X, None).exceeds(force)) {
            positions.push(position(
                "load_y_opposite",
                &format!("case-load_y_{other_side}"),
                other,
            ));
        }
        positions.push(position("empty", "case-empty", Load::Empty));
        positions
    }

    /// The rated load an eighth of the car off its centre along an axis, the worse side first.
    fn both_signs(&self, axis: usize) -> [(&'static str, Load<'s>); 2] {
        let (centre, eighth) = (self.plan.centre, self.plan.size[axis] / 8);
        let moved =
            |to: Expr<'s>| Load::Rated(if axis == X { [to, centre[Y]] } else { [centre[X], to] });
        let (plus, minus) = (moved(centre[axis] + eighth), moved(centre[axis] - eighth));
        let is_worse = |one, other, axis| {
            self.size(other, axis).is_some_and(|force| self.force(one, axis, None).exceeds(force))
        };
        let is_tied = !is_worse(plus, minus, axis);
        match is_worse(minus, plus, axis) || (is_tied && is_worse(minus, plus, X)) {
            true => [("minus", minus), ("plus", plus)],
            false => [("plus", plus), ("minus", minus)],
        }
    }

    fn sills(&self, sheet: &Scope<'s>) -> Vec<Position<'s>> {
        let (lift, masses, edition) = (self.job.lift, &self.job.masses, self.job.edition);
        let is_goods = match edition.is_new {
            true => *lift.usage == Usage::GoodsPassenger,
            false => !masses.strength_load.is_under(2500.0),
        };
        let share = match (masses.handling_device, is_goods) {
            (Some(_), _) => 0.85,
            (None, true) => 0.6,
            (None, false) => 0.4,
        };
        let (gravity, load) = (masses.gravity, masses.strength_load);
        let usual = share * gravity * load;
        // A forklift stands on the sill with half its own weight.
        let laden = masses.handling_device.map(|device| gravity * (0.6 * load + device / 2));
        let force =
            match laden.filter(|laden| usual.value().is_some_and(|usual| laden.exceeds(usual))) {
                Some(laden) => sheet.citing(None).step("sill_force", "F_s", N, usual.max(laden)),
                None => sheet.citing(edition.rail_loads).step("sill_force", "F_s", N, usual),
            };

        let doors = &lift.car.doors;
        let sill = |index: usize| match doors.get(index) {
            Some(door) => match &door.sill {
                Some(point) => spot(sheet, &(index + 1).to_string(), point),
                None => [sheet.lacking(door.origin.key("sill")); 2],
            },
            None => [sheet.lacking(lift.car.origin.key("doors")); 2],
        };
        let door = |index: usize| Position {
            name: format!("door_{}", index + 1),
            title: Phrase::new("case-door").count("number", index + 1),
            load: Load::Sill(force, sill(index)),
        };
        (0..doors.len().max(1)).map(door).collect()
    }

    /// Prints where the load stands, and the forces.
    pub fn at(&self, sheet: &Scope<'s>, position: &Position<'s>) -> Guiding<'s> {
        // No edition has the empty car as a position.
        let is_empty = matches!(position.load, Load::Empty);
        let sheet = sheet.citing((!is_empty).then_some(self.job.edition.rail_loads));
        let load = match position.load {
            Load::Rated(at) => Load::Rated([
                sheet.step("position_x", "x_Q", MM, at[X]),
                sheet.step("position_y", "y_Q", MM, at[Y]),
            ]),
            load => load,
        };
        let lever = self.lever(load).map(|lever| sheet.citing(None).step("lever", "z", ONE, lever));
        Guiding {
            x: sheet.step("force_x", "F_x", N, self.force(load, X, lever)),
            y: sheet.step("force_y", "F_y", N, self.force(load, Y, None)),
        }
    }

    /// How much more than its even share the nearer rail takes.
    fn lever(&self, load: Load<'s>) -> Option<Expr<'s>> {
        let (Load::Rated(at) | Load::Sill(_, at)) = load else { return None };
        let applies = *self.job.method.rail_load_share == RailLoadShare::Lever;
        applies.then(|| 1 + 2 * at[Y].abs() / self.plan.size[Y])
    }

    fn size(&self, load: Load<'s>, axis: usize) -> Option<f64> {
        self.force(load, axis, None).value()
    }

    /// `lever` is the printed step of that name, if it has been printed.
    fn force(&self, load: Load<'s>, axis: usize, lever: Option<Expr<'s>>) -> Expr<'s> {
        let (masses, rail) = (&self.job.masses, self.rail);
        // The car turns about its suspension while it hangs, and about the rails once they or the buffers hold it.
        let hangs = matches!(self.case, LoadCase::Running | LoadCase::Loading);
        let pivot = self.plan.suspension.filter(|_| hangs).map(|at| at[axis]);
        let lever = lever.or_else(|| self.lever(load)).filter(|_| axis == X);

        let own = masses.rigged_car * (self.plan.centre_of_mass[axis] - pivot);
        let weight = self.impact.map_or(masses.gravity, |impact| impact * masses.gravity);
        let payload = if self.case == LoadCase::SafetyGear {
            masses.stopped_load
        } else {
            masses.strength_load
        };
        let moment = match load {
            Load::Rated(at) => weight * (payload * (at[axis] - pivot) * lever + own).abs(),
            Load::Sill(force, at) => (force * (at[axis] - pivot) * lever + weight * own).abs(),
            Load::Empty => weight * own.abs(),
        };
        let shoes = if axis == X { rail.count } else { 0.5 * rail.count };
        moment / (shoes * rail.shoe_spacing)
    }
}
