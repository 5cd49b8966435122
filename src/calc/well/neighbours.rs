//! A well that is shared: the partition that it needs, and what that leaves open beside the roof.

use crate::calc::Job;
use crate::calc::bound::Bound;
use crate::calc::place::Places;
use crate::project::{Lift, WellSide};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// In metres. A nearer neighbour needs a partition of full height.
const NEAREST: f64 = 0.5;

/// Gives the distance to the next lift where nothing stands between, as no wall does.
pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) -> Option<Expr<'s>> {
    let farthest = farthest(sheet, job, places);
    let Some(distance) = sheet.optional("a_n", &job.lift.shaft.neighbour_distance) else {
        if !farthest.is_empty() {
            sheet.condition("full_partition", Phrase::new("condition-shared_well"));
        }
        return None;
    };
    if let Some((first, others)) = farthest.split_first() {
        let most = Bound::least(*first, others.to_vec());
        let step = sheet.citing(None).step("farthest_neighbour", "a_n,max", MM, most.value);
        let agrees = distance.at_most(step).provided(most.wanting);
        sheet.citing(None).check("neighbour_distance", agrees.formal().traced());
    }
    let worded = |message| {
        Phrase::new(message).quantity("distance", distance.value().unwrap_or_default(), MM)
    };
    if distance.is_under(NEAREST) {
        sheet.condition("full_partition", worded("condition-full_partition"));
        return None;
    }
    sheet.condition("partition", worded("condition-partition"));
    Some(distance)
}

/// From the handrail to the car of each lift that the layouts put beside this one.
fn farthest<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) -> Vec<Expr<'s>> {
    let strip = |right: &Lift, left: &Lift| {
        let shared = right.layout.shared_well.as_ref()?;
        (*shared.right_of == *left.id).then_some(shared.gap.si)
    };
    let mut distances = Vec::new();
    for other in &job.document.lifts {
        let (shaft, centre) = (&other.shaft.width, &other.layout.car.from_left);
        let half = other.car.width.si / 2.0 + other.car.wall_thickness.si;
        let (side, strip, to_centre) = match (strip(job.lift, other), strip(other, job.lift)) {
            (Some(strip), _) => {
                (WellSide::Left, strip, shaft.si.zip(centre.si).map(|(w, c)| w - c))
            }
            (_, Some(strip)) => (WellSide::Right, strip, centre.si),
            _ => continue,
        };
        let beyond = match to_centre {
            Some(to_centre) => sheet.constant(MM.express(strip + to_centre - half), MM),
            None => sheet.lacking(centre.si.map_or(centre, |_| shaft).origin.path.clone()),
        };
        distances.push(places.plan.gap(side) + places.setback + beyond);
    }
    distances
}
