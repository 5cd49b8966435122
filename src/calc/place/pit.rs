//! The car's buffers on the pit's floor, and a spot for the refuge among all that stands there.

use super::area::{Area, fit};
use super::axes::spot;
use super::plan::Plan;
use super::{keeps_clear, refuge_size, report_spot, values};
use crate::calc::bound::Bound;
use crate::project::Lift;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::MM;

/// In millimetres. A cantilevered car's buffers stand this far inside the edge of its floor.
const UNDER_FLOOR: f64 = 120.0;

/// Each buffer's place from C; otherwise what stands for the key that would place them.
type Buffers<'s> = Result<Vec<[Expr<'s>; 2]>, Expr<'s>>;

/// `obstacles` are from C.
pub fn refuge<'s>(
    sheet: &Scope<'s>,
    lift: &Lift,
    plan: &Plan<'s>,
    buffers: Buffers<'s>,
    mut obstacles: Vec<Area>,
) {
    let size = refuge_size(sheet, &lift.clearances.pit_refuge);
    let (layout, mut drawn_on) = (&lift.layout, vec![size[1], plan.well[0], plan.well[1]]);
    let mut wanted = plan.centre.to_vec();
    match &buffers {
        Ok(buffers) => {
            let width = sheet.input("b_bf", &layout.buffer_width);
            let area = |at: &[Expr; 2]| Some(Area::around(values(*at)?, [width.value()?; 2]));
            obstacles.extend(buffers.iter().filter_map(area));
            wanted.extend(buffers.iter().flatten().chain([&width]));
        }
        Err(unknown) => wanted.push(*unknown),
    }
    if lift.is_hydraulic() {
        wanted
            .extend(["place.jack.x", "place.jack.y"].into_iter().filter_map(|id| sheet.recall(id)));
    } else {
        let ids = ["x", "y"].map(|axis| format!("place.counterweight.{axis}"));
        wanted.extend(ids.iter().filter_map(|id| sheet.recall(id)));
        wanted.push(sheet.input("B_w", &lift.counterweight.width));
        wanted.push(sheet.input("T_w", &lift.counterweight.depth));
    }
    drawn_on.extend(wanted.iter().filter(|figure| figure.value().is_some()));
    let figures = size[0].picked_by(&drawn_on);

    // Nothing can be placed against the walls while the car is not.
    let centre = values(plan.centre);
    let find = || {
        let ([x, y], [width, depth]) = (centre.unwrap_or_default(), values(plan.well)?);
        let obstacles = if centre.is_some() { &obstacles[..] } else { &[] };
        fit(Area::between([-x, -y], [width - x, depth - y]), obstacles, values(size)?)
    };
    let (spot, sheet) = (find(), sheet.within("pit_refuge"));
    let wanting = Bound::least(figures, None).awaiting(wanted).wanting;
    sheet.check("in_pit", figures.is(|_| spot.is_some()).provided(wanting).traced());
    report_spot(&sheet, spot.filter(|_| centre.is_some()), figures, wanting.is_none());
}

pub fn car_buffers<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) -> Buffers<'s> {
    let (layout, count) = (&lift.layout, lift.car.buffers.count.count());
    let spacing = match count {
        1 => None,
        _ => Some(sheet.input("b_b", &layout.car_buffer_spacing)),
    };
    let middle = match (&layout.car_buffers, spacing) {
        (_, Some(spacing)) if spacing.value().is_none() => return Err(spacing),
        (Some(point), _) => spot(sheet, "B", point),
        (None, Some(_)) => between_the_rails(sheet, plan),
        (None, None) => return Err(sheet.lacking(layout.origin.key("car_buffers"))),
    };
    let place = |index: usize| {
        let share = index as f64 - (count - 1) as f64 / 2.0;
        let point = Some([middle[0], middle[1] + spacing.map(|spacing| share * spacing)]);
        plan.axes.report(&sheet.within(&format!("car_buffer_{}", index + 1)), point);
        plan.axes.offset(point)
    };
    let places: Vec<_> = (0..count).map(place).collect();

    // Each meets the car or the sling, which reaches to the rails.
    let (along, half) = (usize::from(plan.axes.turn[1].0 == 1), (count - 1) as f64 / 2.0);
    let gauge = sheet.optional("b_g", &lift.car.rails.gauge);
    let span = gauge.map_or(plan.outer[along], |gauge| plan.outer[along].max(gauge));
    let centre = plan.axes.centre.map(|centre| centre[1].abs());
    let off_middle = layout.car_buffers.as_ref().map(|_| middle[1].abs());
    let outermost = sum(off_middle.into_iter().chain(spacing.map(|spacing| half * spacing)));
    let centre_x = plan.axes.centre.map(|centre| centre[0]);
    let aside = plan.outer[1 - along] / 2 + centre_x.map(Expr::abs) - middle[0].abs();
    let room =
        Bound::least(span / 2 + centre - outermost, layout.car_buffers.as_ref().map(|_| aside));
    sheet.heading("group-car-buffers");
    keeps_clear(sheet, "buffers_under_car", "a_b", room);
    Ok(places)
}

/// On the line between the rails, or as near to it as the car's floor reaches.
fn between_the_rails<'s>(sheet: &Scope<'s>, plan: &Plan<'s>) -> [Expr<'s>; 2] {
    let zero = sheet.constant(0.0, MM);
    let across = usize::from(plan.axes.turn[1].0 == 0);
    let (half, inset) = (plan.inside[across] / 2, sheet.constant(UNDER_FLOOR, MM));
    let centre = plan.axes.centre.map(|centre| centre[0]);
    let Some(centre) = centre.filter(|centre| (centre.abs() - half).exceeds(0.0)) else {
        sheet.assume(Phrase::new("assumption-buffers_between_rails"));
        return [zero; 2];
    };
    let inside = MM.to_si(UNDER_FLOOR);
    sheet.assume(Phrase::new("assumption-buffers_under_floor").quantity("inside", inside, MM));
    [if centre.exceeds(0.0) { centre - half + inset } else { centre + half - inset }, zero]
}
