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
        /// EN 81-21: the height of its top when it is folded, if it folds. `balustrade_height` is then the raised one.
        balustrade_folded: OptionalQuantity = within(1000.0, 12_000.0, MM),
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
        /// EN 81-21: the same when it is retracted, if it folds or slides. `apron_length` is then the extended one.
        apron_retracted: OptionalQuantity = within(20.0, 3000.0, MM),
        /// How far the apron's chamfer hangs below that.
        apron_chamfer: Quantity = within(0.0, 300.0, MM).or(35.0),
        /// The height above the pit's floor of the highest fixed part under the car, buffers and rails aside; `0 mm` if there is none.
        pit_equipment_height: OptionalQuantity = within(0.0, 10_000.0, MM),
        /// The refuge space on the car's roof.
        roof_refuge: Refuge,
        /// The refuge space in the pit.
        pit_refuge: Refuge,
        /// EN 81-21: what keeps the car from the top of a low headroom while somebody is on its roof.
        headroom_stop: Option<ServiceStop>,
        /// EN 81-21: what keeps the car from the bottom of a low pit while somebody is in it.
        pit_stop: Option<ServiceStop>,
    }
}

impl Clearances {
    /// A balustrade whose height is given is there, whatever `balustrade` says.
    pub fn has_balustrade(&self) -> bool {
        *self.balustrade || self.balustrade_height.si.or(self.balustrade_folded.si).is_some()
    }

    /// The height of the balustrade's top in normal running.
    pub fn balustrade_in_service(&self) -> &OptionalQuantity {
        let folded = &self.balustrade_folded;
        if folded.si.is_some() { folded } else { &self.balustrade_height }
    }

    /// The shortest that the apron is in normal running.
    pub fn apron_in_service(&self) -> &OptionalQuantity {
        if self.apron_retracted.si.is_some() { &self.apron_retracted } else { &self.apron_length }
    }

    /// Whether the lift has any device of EN 81-21.
    pub fn is_reduced(&self) -> bool {
        let folds = self.apron_retracted.si.or(self.balustrade_folded.si).is_some();
        folds || self.headroom_stop.is_some() || self.pit_stop.is_some()
    }
}

record! {
    /// A device that stops the car short of the end of the well, and so secures a refuge space.
    ServiceStop {
        /// How it stops the car.
        kind: Given<StopKind>,
        /// How far the car's floor still is from the end landing when the car meets the stop or trips the system.
        distance: Quantity = within(0.0, 4000.0, MM),
        /// How far the car goes on from there at most: the stroke of the stop's buffers, or the certified stopping distance.
        stroke: Quantity = within(5.0, 4000.0, MM),
    }
}

choice! {
    StopKind {
        /// A buffered prop that is put under the car or the counterweight.
        Movable = "movable",
        /// A safety gear or a brake that a cam in the well trips.
        PreTriggered = "pre_triggered",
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
