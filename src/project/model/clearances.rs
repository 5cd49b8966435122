//! The dimensions that decide the clearances and the refuge spaces.

use super::*;

record! {
    /// Dimensions for the clearances. Heights are taken from the car's floor.
    Clearances {
        /// The gap between the counterweight and its buffers with the car at the highest landing.
        counterweight_runby: OptionalQuantity = within(0.0, 2000.0, MM),
        /// The gap between the car and its buffers at the lowest landing.
        car_runby: OptionalQuantity = within(0.0, 2000.0, MM),
        /// The length of rail above the upper shoes with the car at the highest landing.
        guided_travel: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// The length of rail above the counterweight's upper shoes with the car at the lowest landing.
        counterweight_guided_travel: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// How far the tensioner of the compensation can rise before an anti-rebound device holds it.
        anti_rebound_travel: OptionalQuantity = within(0.0, 1500.0, MM),
        /// Hydraulic: the height of the top of the ram's head above the highest landing, with the ram at its stop.
        ram_head_height: OptionalQuantity = within(-4000.0, 20_000.0, MM),
        /// The height of the standing area on the car's roof.
        roof_height: OptionalQuantity = within(1000.0, 10_000.0, MM),
        /// The height of the topmost equipment on the roof.
        equipment_height: OptionalQuantity = within(1000.0, 12_000.0, MM),
        /// The height of the top of the guide shoes and rope attachments.
        shoe_height: OptionalQuantity = within(1000.0, 12_000.0, MM),
        /// Whether the roof has a balustrade.
        balustrade: Given<bool> = or(true),
        /// The height of the top of the balustrade.
        balustrade_height: OptionalQuantity = within(1000.0, 12_000.0, MM),
        /// From the roof's edge to the handrail's inner edge (EN 81-1 and -2: its outer edge). By default the thickness of the car's walls.
        balustrade_setback: OptionalQuantity = within(0.0, 1000.0, MM),
        /// How far the car's lowest part lies below its floor, aside from the apron and from what `underside_at_rails` gives.
        underside_depth: OptionalQuantity = within(20.0, 4000.0, MM),
        /// The same for shoes, safety gear and sling within 150 mm of a rail. By default `underside_depth`.
        underside_at_rails: OptionalQuantity = within(20.0, 4000.0, MM),
        /// The same above the pit's refuge space, if less. By default `underside_depth`.
        underside_over_refuge: OptionalQuantity = within(20.0, 4000.0, MM),
        /// The height of the apron's vertical part, from the sill down.
        apron_length: OptionalQuantity = within(50.0, 3000.0, MM),
        /// How far the apron's chamfer hangs below that.
        apron_chamfer: Quantity = within(0.0, 300.0, MM).or(35.0),
        /// The height above the pit's floor of the highest fixed part under the car, buffers and rails aside; `0 mm` if there is none.
        pit_equipment_height: OptionalQuantity = within(0.0, 10_000.0, MM),
        /// The refuge space on the car's roof.
        roof_refuge: Refuge,
        /// The refuge space in the pit.
        pit_refuge: Refuge,
    }
}

impl Clearances {
    /// A balustrade whose height is given is there, whatever `balustrade` says.
    pub fn has_balustrade(&self) -> bool {
        *self.balustrade || self.balustrade_height.si.is_some()
    }
}

record! {
    /// The free floor of a refuge space. Its height follows from the other dimensions.
    Refuge {
        /// The posture that it allows (EN 81-20).
        posture: Option<Given<Posture>>,
        /// Its width.
        width: OptionalQuantity = within(100.0, 10_000.0, MM),
        /// Its depth.
        depth: OptionalQuantity = within(100.0, 10_000.0, MM),
    }
}

choice! {
    Posture {
        /// 0.4 m by 0.5 m, 2.0 m high.
        Upright = "upright",
        /// 0.5 m by 0.7 m, 1.0 m high.
        Crouching = "crouching",
        /// 0.7 m by 1.0 m, 0.5 m high; in the pit only.
        Lying = "lying",
    }
}
