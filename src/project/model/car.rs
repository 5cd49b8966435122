//! The two bodies that move: car and counterweight.

use super::*;

record! {
    /// The car. The y axis joins its rails, x runs across it, and the origin lies midway between them.
    Car {
        /// The mass P of the empty car with sling and doors. Give this or `parts`.
        mass: OptionalQuantity = within(50.0, 40_000.0, KG),
        /// The empty car as parts, each with its mass and centre.
        parts: Vec<CarPart>,
        /// The inside width.
        width: Quantity = within(400.0, 10_000.0, MM),
        /// The inside depth.
        depth: Quantity = within(400.0, 12_000.0, MM),
        /// The inside height.
        height: OptionalQuantity = within(1000.0, 8000.0, MM),
        /// The thickness of its walls.
        wall_thickness: Quantity = within(1.0, 300.0, MM).or(35.0),
        /// The depth with the door recesses, over which the load spreads.
        loaded_depth: OptionalQuantity = within(400.0, 12_000.0, MM),
        /// The available area with the door recesses. By default it is worked out; it counts as at least width times depth.
        area: OptionalQuantity = within(0.15, 80.0, M2),
        /// Whether the floor is no rectangle, so that `area` may be less than width times depth.
        shaped: Given<bool> = or(false),
        /// The side of the car that runs along the line between the rails.
        rails_along: Given<CarSide> = or(CarSide::Width),
        /// The centre C of the car's floor. By default the origin.
        centre: Option<Point>,
        /// The centre of mass M of the empty car. By default C.
        centre_of_mass: Option<Point>,
        /// The point S at which the car is held. By default the origin.
        suspension_point: Option<Point>,
        /// The car doors.
        doors: Vec<Door>,
        /// The guide shoes.
        guide_shoes: GuideShoes,
        /// The safety gear.
        safety_gear: SafetyGear,
        /// The guide rails.
        rails: Rails,
        /// The buffers under the car.
        buffers: Buffers,
        /// The overspeed governor.
        governor: Governor,
        /// The sling.
        sling: Sling,
    }
}

choice! {
    CarSide {
        /// The rails stand left and right of the car.
        Width = "width",
        /// The line between the rails runs from front to back, as on most cantilevered cars.
        Depth = "depth",
    }
}

record! {
    /// A point in the plan.
    Point {
        /// Across the line between the rails.
        x: Quantity = within(-8000.0, 8000.0, MM).or(0.0),
        /// Along the line between the rails.
        y: Quantity = within(-8000.0, 8000.0, MM).or(0.0),
    }
}

record! {
    /// A part of the empty car: the cabin, the sling, a door.
    CarPart {
        /// What it is.
        name: Text,
        /// Its mass.
        mass: Quantity = within(1.0, 30_000.0, KG),
        /// Its centre of mass. By default the car's centre C.
        centre: Option<Point>,
    }
}

record! {
    /// A car door.
    Door {
        /// The clear width.
        width: OptionalQuantity = within(400.0, 8000.0, MM),
        /// The clear height.
        height: OptionalQuantity = within(1000.0, 8000.0, MM),
        /// The middle of its sill.
        sill: Option<Point>,
    }
}

record! {
    /// The counterweight. Its width runs along the line between its rails.
    Counterweight {
        /// Its mass W. Give this or `balance`.
        mass: OptionalQuantity = within(50.0, 60_000.0, KG),
        /// The share of the rated load that it balances beyond the empty car.
        balance: OptionalQuantity = within(0.0, 100.0, PERCENT),
        /// Its width.
        width: OptionalQuantity = within(100.0, 6000.0, MM),
        /// Its depth.
        depth: OptionalQuantity = within(30.0, 2000.0, MM),
        /// How far its centre of mass lies from its suspension, beyond the method's own allowance.
        eccentricity: Point,
        /// The guide shoes.
        guide_shoes: GuideShoes,
        /// Whether a solid pier runs from under its buffers down to firm ground (EN 81-1).
        pier: Given<bool> = or(false),
        /// Its safety gear, if it has one.
        safety_gear: Option<SafetyGear>,
        /// The guide rails.
        rails: Rails,
        /// The buffers under it.
        buffers: Buffers,
        /// The governor that trips its safety gear.
        governor: Governor,
        /// Its frame.
        frame: CounterweightFrame,
    }
}
