//! What the tests before service measured.

use chrono::NaiveDate;

use super::*;

record! {
    /// Values measured in the tests before service. Each that is given is printed and judged against its limit.
    SiteTests {
        /// The day of the tests.
        date: Option<Given<NaiveDate>>,
        /// Who made them.
        tested_by: Option<Text>,
        /// Traction: the load at which car and counterweight balance in mid-travel.
        balance_load: OptionalQuantity = within(0.0, 30_000.0, KG),
        /// Hydraulic: the speed of the empty car going up.
        speed_up: OptionalQuantity = within(0.02, 15.0, M_S),
        /// The speed going down: with half the rated load, or on a hydraulic lift with all of it.
        speed_down: OptionalQuantity = within(0.02, 15.0, M_S),
        /// The speed at which the car's governor trips.
        tripping_speed: OptionalQuantity = within(0.05, 25.0, M_S),
        /// The same for the counterweight's.
        counterweight_tripping_speed: OptionalQuantity = within(0.05, 25.0, M_S),
        /// Hydraulic: the highest speed of the car before the rupture valve closes, or behind the restrictor.
        valve_speed: OptionalQuantity = within(0.02, 15.0, M_S),
        /// Hydraulic: the test pressure that was held for five minutes.
        pressure: OptionalQuantity = within(0.3, 90.0, PRESSURE),
        /// Hydraulic: the pressure at which the relief valve opens.
        relief_pressure: OptionalQuantity = within(0.3, 90.0, PRESSURE),
        /// EN 81-2: how far the loaded car sinks in ten minutes.
        creep: OptionalQuantity = within(0.0, 2000.0, MM),
        /// How far from the landing an unintended movement upwards ends.
        unintended_up: OptionalQuantity = within(0.0, 9000.0, MM),
        /// The same downwards.
        unintended_down: OptionalQuantity = within(0.0, 9000.0, MM),
        /// The least load that keeps the car from starting.
        overload: OptionalQuantity = within(50.0, 45_000.0, KG),
        /// The time of a run over the whole travel. By default the travel over the rated speed.
        full_run: OptionalQuantity = within(1.0, 900.0, S),
        /// The time after which the run-time limiter stops the machine.
        run_time: OptionalQuantity = within(1.0, 900.0, S),
        /// How far above the highest landing the final limit switch acts.
        final_limit_top: OptionalQuantity = within(0.0, 5000.0, MM),
        /// Traction: how far below the lowest landing it acts.
        final_limit_bottom: OptionalQuantity = within(0.0, 5000.0, MM),
        /// The largest step between the sills when the car has stopped, up or down.
        stopping_error: OptionalQuantity = within(0.0, 500.0, MM),
        /// The free height over the car's roof, with the car at its highest or at the `headroom_stop`.
        over_roof: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// The same over the equipment on the roof.
        over_equipment: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// The free height under the car's lowest part, with the car on its compressed buffers or at the `pit_stop`.
        under_car: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// EN 81-20: the same over the pit's refuge space.
        over_pit_refuge: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// The free height under the apron, retracted if it can be, with the car on its compressed buffers.
        under_apron: OptionalQuantity = within(0.0, 15_000.0, MM),
    }
}
