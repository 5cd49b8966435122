//! Steps for the parts whose size a plain rule decides: buffers, governor, sills and balustrade.

use super::lever::{ADJUSTED, BOUGHT, Lever, Step, key, ladder, minding, multiples, next_sizes};
use crate::project::{Buffers, Governor, Lift, OptionalQuantity};
use crate::units::MM;

/// Trade sizes in millimetres.
const PULLEYS: [f64; 8] = [160.0, 180.0, 200.0, 240.0, 300.0, 320.0, 400.0, 500.0];
/// In millimetres.
const USUAL_RUNBY: f64 = 50.0;
const BALUSTRADES: [f64; 2] = [700.0, 1100.0];

/// Other buffers: with a longer stroke, or with springs of another rate.
pub fn of_buffers(buffers: &Buffers) -> [Lever; 2] {
    let caution = "These are other buffers: enter their own type and their certificate's figures.";
    let size = if buffers.stroke.si.is_some() { &buffers.stroke } else { &buffers.height };
    let longer = ladder(size, BOUGHT, |now| multiples(10.0, now, (now * 1.5).max(now + 100.0)));
    let rates = ladder(&buffers.spring_rate, BOUGHT, |now| multiples(25.0, now / 3.0, now * 3.0));
    [minding(longer, caution), minding(rates, caution)]
}

pub fn of_governor(governor: &Governor) -> Vec<Lever> {
    let weight = ladder(&governor.tension_mass, ADJUSTED, |now| {
        multiples(5.0, now / 2.0, (now * 3.0).min(200.0))
    });
    let larger = |now| next_sizes(&PULLEYS, now, 4);
    let soft = governor.groove.hardened.iter().filter(|hardened| !***hardened);
    let hardened = soft.map(|it| Step::costing(BOUGHT).set_word(key(&it.origin.path), "true"));
    vec![
        weight,
        ladder(&governor.tension_pulley_diameter, BOUGHT, larger),
        minding(hardened.collect(), "The governor's maker must supply the hardened pulley."),
    ]
}

pub fn of_well(lift: &Lift) -> Vec<Lever> {
    let given = &lift.clearances;
    let gap = ladder(&lift.layout.doors.sill_gap, ADJUSTED, |_| [35.0]);
    let roof = given.roof_height.si.map(|roof| MM.express(roof).round());
    let heights = roof.into_iter().flat_map(|roof| BALUSTRADES.map(|height| roof + height));
    vec![
        minding(gap, "The landing sills must reach that far into the well."),
        ladder(&given.balustrade_height, BOUGHT, |_| heights),
    ]
}

/// Room for the final limit switch, where there is none.
pub fn runby(runby: &OptionalQuantity) -> Lever {
    let step = Step::costing(ADJUSTED).set(key(&runby.origin.path), USUAL_RUNBY, MM);
    let step = step.mind("The final limit switch must act within this distance.");
    Vec::from_iter((runby.si == Some(0.0)).then_some(step))
}
