//! The traffic that a group of lifts handles in the morning peak, to MSZ 15695.

use crate::project::{Lift, Quantity, Traffic, TrafficLift};
use crate::sheet::{Case, Clause, Expr, Phrase, Scope, Sheet, Worksheet};
use crate::units::{M, M_S, ONE, PER_HOUR, PERCENT, S};

/// The longest time for the whole travel at the rated speed, in seconds, by comfort class.
const LONGEST_TRAVEL: [f64; 4] = [20.0, 25.0, 32.0, 40.0];

#[rustfmt::skip]
const COLUMNS: &[&str] = &[
    "capacity", "probable_stops", "probable_floors", "flight_time", "return_time", "round_trip_time",
    "handling_capacity", "starts_per_hour", "duty",
];

/// Who is to be carried, and how well.
struct Demand<'s> {
    floors: Expr<'s>,
    people: Expr<'s>,
    on_each_floor: Vec<Expr<'s>>,
    /// On the first floor, on the first two, and so on up to the last but one.
    up_to_each_floor: Vec<Expr<'s>>,
    stop_factor: Expr<'s>,
    entrance_gaps: Vec<Expr<'s>>,
    capacity: Expr<'s>,
    wait: Expr<'s>,
    longest_travel: Expr<'s>,
}

/// How one lift moves.
struct Timing<'s> {
    speed: Expr<'s>,
    acceleration: Expr<'s>,
    jerk: Expr<'s>,
    storey: Expr<'s>,
    ramp: Expr<'s>,
    stop: Expr<'s>,
    /// For one person to enter and to leave.
    transfer: Expr<'s>,
}

struct RoundTrip<'s> {
    time: Expr<'s>,
    handling_capacity: Expr<'s>,
    starts: Expr<'s>,
}

pub fn work(traffic: &Traffic, lifts: &[Lift], sheets: &[Sheet]) -> Sheet {
    let worksheet = Worksheet::new("traffic");
    let standard = Clause { standard: traffic.method.word(), number: "" };
    let sheet = worksheet.section("traffic", "section-traffic").with_id("").citing(standard);
    let demand = demand(&sheet, traffic);

    let members = traffic.lifts.iter().filter_map(|member| {
        let index = lifts.iter().position(|lift| *lift.id == *member.lift)?;
        Some((member, &lifts[index], &sheets[index]))
    });
    let trips = members.map(|(member, lift, own)| work_lift(&sheet, &demand, member, lift, own));
    let (full, half): (Vec<_>, Vec<_>) = trips.unzip();

    sheet.heading("heading-traffic_group");
    let none = || sheet.lacking(traffic.origin.key("lifts"));
    let rate = Expr::series(full.iter().map(|trip| 1 / trip.time)).unwrap_or_else(none);
    let wait = sheet.step("waiting_time", "T_w", S, 1 / rate);
    sheet.check("waiting_time", wait.at_most(demand.wait).deviable());
    let capacity =
        Expr::series(half.iter().map(|trip| trip.handling_capacity)).unwrap_or_else(none);
    let capacity = sheet.step("handling_capacity", "C_tot", PERCENT, capacity);
    sheet.check("handling_capacity", capacity.at_least(demand.capacity).deviable());
    worksheet.finish()
}

fn demand<'s>(sheet: &Scope<'s>, traffic: &Traffic) -> Demand<'s> {
    let numbered = |symbol: &str, list: &[Quantity]| -> Vec<Expr<'s>> {
        list.iter()
            .zip(1..)
            .map(|(each, number)| sheet.input(&format!("{symbol}_{number}"), each))
            .collect()
    };
    let on_each_floor = numbered("P", &traffic.population);
    let floors = sheet.step("floors", "N", ONE, sheet.constant(on_each_floor.len() as f64, ONE));
    let people = Expr::series(on_each_floor.clone());
    let people = people.unwrap_or_else(|| sheet.lacking(traffic.origin.key("population")));
    let people = sheet.step("people", "P", ONE, people);

    let mut up_to_each_floor: Vec<Expr<'s>> = Vec::new();
    for (floor, number) in on_each_floor.iter().zip(1..on_each_floor.len()) {
        let so_far = up_to_each_floor.last().map_or(*floor, |below| *below + *floor);
        let sheet = sheet.within(&format!("floor_{number}"));
        up_to_each_floor.push(
            sheet.unprinted(|| sheet.step("people_up_to", &format!("U_{number}"), ONE, so_far)),
        );
    }
    sheet.note(Phrase::new("note-traffic_symbols"));

    let capacity = sheet.input("C_req", &traffic.required_handling_capacity);
    let wait = sheet.input("T_req", &traffic.required_waiting_time);
    let size = people * capacity * wait / (sheet.constant(300.0, S) * 0.8);
    sheet.step("required_car_size", "B_req", ONE, size);
    let class = sheet.input("k", &traffic.comfort_class);
    let longest =
        class.pick(|class| sheet.constant(LONGEST_TRAVEL[(class as usize).clamp(1, 4) - 1], S));
    Demand {
        floors,
        people,
        on_each_floor,
        up_to_each_floor,
        stop_factor: sheet.input("ε", &traffic.stop_factor),
        entrance_gaps: numbered("G", &traffic.entrance_gaps),
        capacity,
        wait,
        longest_travel: sheet.step("longest_travel_time", "t_max", S, longest),
    }
}

/// The round trips of a full car and of a half-full one.
fn work_lift<'s>(
    sheet: &Scope<'s>,
    demand: &Demand<'s>,
    member: &TrafficLift,
    lift: &Lift,
    own: &Sheet,
) -> (RoundTrip<'s>, RoundTrip<'s>) {
    let sheet = sheet.part(&lift.id, Phrase::new("heading-traffic_lift").name("lift", &lift.id));
    let travel = sheet.import("travel", "H", own, "travel");
    let speed = sheet.import("rated_speed", "v", own, "rated_speed");
    let time = sheet.step("travel_time", "t_H", S, travel / speed);
    sheet.check("travel_time", time.at_most(demand.longest_travel).deviable());

    let acceleration = match (member.acceleration.si, lift.drive.acceleration.si) {
        (None, Some(_)) => sheet.import("acceleration", "a", own, "drive.acceleration"),
        _ => sheet.input("a", &member.acceleration),
    };
    let jerk = sheet.input("j", &member.jerk);
    let standing = sheet.input("t_d", &member.door_time) + sheet.input("t_s", &member.start_delay);
    let timing = Timing {
        speed,
        acceleration,
        jerk,
        storey: sheet.step(
            "storey_height",
            "h",
            M,
            travel / (sheet.import("stops", "N_s", own, "stops") - 1),
        ),
        ramp: sheet.step("ramp_time", "t_r", S, speed / acceleration + acceleration / jerk),
        stop: sheet.step("stop_time", "t_stop", S, standing),
        transfer: sheet.input("t_in", &member.boarding_time)
            + sheet.input("t_out", &member.alighting_time),
    };

    let persons = sheet.import("persons", "n_pers", own, "car.persons");
    let mut trips = Vec::new();
    let mut case = |name: &str, capacity: Expr<'s>| -> Case {
        sheet.case(name, Phrase::new(format!("case-{name}")), |sheet| {
            trips.push(round_trip(sheet, demand, &timing, capacity));
        })
    };
    sheet.compare(vec![case("full", persons), case("half", (persons / 2).floor())], COLUMNS);
    let (half, full) = (trips.remove(1), trips.remove(0));
    warn_of_starts(&sheet, lift, full.starts.max(half.starts));
    (full, half)
}

fn round_trip<'s>(
    sheet: &Scope<'s>,
    demand: &Demand<'s>,
    timing: &Timing<'s>,
    capacity: Expr<'s>,
) -> RoundTrip<'s> {
    let Timing { speed: v, acceleration: a, jerk: j, storey, ramp, stop, transfer } = *timing;
    let capacity = sheet.step("capacity", "B", ONE, capacity);
    let riders = sheet.step("passengers", "b", ONE, 0.8 * capacity);

    let skipped = Expr::series(
        demand.on_each_floor.iter().map(|&floor| (1 - floor / demand.people).pow(riders)),
    );
    let stops = ((demand.floors - skipped) * demand.stop_factor).picked_by(&[demand.people]);
    let stops = sheet.step("probable_stops", "S", ONE, stops);
    let unreached = Expr::series(
        demand.up_to_each_floor.iter().map(|&below| (below / demand.people).pow(riders)),
    );
    let floors = sheet.step(
        "probable_floors",
        "K",
        ONE,
        (demand.floors - unreached).picked_by(&[demand.people]),
    );

    let flight = sheet.step("flight_height", "h_f", M, floors * storey / stops);
    let peak = (a.pow(4) / (4 * j.pow(2)) + a * flight).sqrt() - a.pow(2) / (2 * j);
    let peak = sheet.step("peak_speed", "v_max", M_S, peak);
    let reaches_speed = v.value().is_some_and(|rated| peak.exceeds(rated));
    let flight = if reaches_speed { flight / v + ramp } else { 2 * peak / a + 2 * a / j };
    let flight = sheet.step("flight_time", "t_f", S, flight.picked_by(&[peak, v]));
    let back = sheet.step("return_time", "t_b", S, floors * storey / v + ramp);

    let entrances = Expr::series(demand.entrance_gaps.iter().map(|&gap| gap / v + ramp));
    let moving = sheet.step("moving_time", "t_m", S, stops * flight + back + entrances);
    let halts = stops + (1 + demand.entrance_gaps.len() as i32);
    let time = sheet.step("round_trip_time", "T", S, riders * transfer + halts * stop + moving);

    let carried = riders * sheet.constant(300.0, S) / (time * demand.people);
    let handling_capacity = sheet.step("handling_capacity", "C", PERCENT, carried);
    let starts = sheet.step("starts_per_hour", "m", PER_HOUR, (stops + 1) / time);
    sheet.step("duty", "ED", PERCENT, moving / time);
    sheet.step("cars_needed", "n", ONE, time / demand.wait);
    RoundTrip { time, handling_capacity, starts }
}

fn warn_of_starts(sheet: &Scope, lift: &Lift, peak: Expr) {
    let rating = &lift.drive.machine.starts_per_hour;
    let (Some(rated), Some(starts)) = (rating.si, peak.value()) else { return };
    if peak.exceeds(PER_HOUR.to_si(rated)) {
        let starts = PER_HOUR.express(starts).ceil();
        let message = format!(
            "in the peak, lift {} starts {starts} times an hour, but its machine is rated for {rated}",
            *lift.id
        );
        let hint = "ask the machine's maker whether it bears that for the length of the peak";
        let note = Phrase::new("note-starts")
            .quantity("starts", starts, ONE)
            .quantity("rated", rated, ONE);
        sheet.warn(rating.origin.warning(message).hint(hint), note);
        let duty = Phrase::new("condition-starts")
            .name("lift", &lift.id)
            .quantity("starts", starts, ONE)
            .quantity("rated", rated, ONE);
        sheet.condition("starts_per_hour", duty);
    }
}
