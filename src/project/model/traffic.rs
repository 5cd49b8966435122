//! The traffic that a group of lifts must handle.

use super::*;

record! {
    /// The traffic calculation.
    Traffic {
        /// The standard that it follows.
        method: Given<TrafficMethod> = or(TrafficMethod::Msz15695),
        /// The building's comfort class, from 1 (highest) to 4.
        comfort_class: OptionalQuantity = whole(1, 4),
        /// The share of the population to be carried in five minutes.
        required_handling_capacity: OptionalQuantity = within(1.0, 100.0, PERCENT),
        /// The longest waiting time allowed.
        required_waiting_time: OptionalQuantity = within(5.0, 600.0, S),
        /// The number of people on each floor above the entrance, from the lowest up.
        population: Vec<Quantity> = whole(0, 5000),
        /// The factor ε on the probable stops, from table A1 of the standard.
        stop_factor: Quantity = within(0.1, 3.0, ONE).or(1.0),
        /// For each further entrance floor, its distance from the one before.
        entrance_gaps: Vec<Quantity> = within(0.5, 60.0, M),
        /// The lifts of the group.
        lifts: Vec<TrafficLift>,
        /// Failed traffic rules that are accepted for a stated reason.
        deviations: Vec<Deviation>,
    }
}

choice! {
    TrafficMethod (spelling::without_year) {
        /// The Hungarian standard for vertical traffic in buildings.
        Msz15695 = "MSZ 15695",
    }
}

record! {
    /// How one lift of the group moves.
    TrafficLift {
        /// The lift's id.
        lift: Given<String>,
        /// Its acceleration. By default the lift's `drive.acceleration`.
        acceleration: OptionalQuantity = within(0.1, 3.0, M_S2),
        /// Its jerk.
        jerk: OptionalQuantity = within(0.1, 10.0, M_S3),
        /// The time to open and close the doors, net of any pre-opening.
        door_time: OptionalQuantity = within(0.5, 60.0, S),
        /// The time from closed doors to the start.
        start_delay: OptionalQuantity = within(0.0, 10.0, S),
        /// The time for one person to enter.
        boarding_time: OptionalQuantity = within(0.2, 10.0, S),
        /// The time for one person to leave.
        alighting_time: OptionalQuantity = within(0.2, 10.0, S),
    }
}
