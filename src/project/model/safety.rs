//! Safety gear, governors and buffers.

use super::*;

record! {
    /// A safety gear.
    SafetyGear {
        /// How it grips.
        kind: Option<Given<SafetyGearKind>>,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
        /// What sets it off.
        tripped_by: Given<Trigger> = or(Trigger::Governor),
        /// How many sets of gear the car or the counterweight has. `min_mass` and `max_mass` are those of all sets together.
        count: Quantity = whole(1, 4).or(1.0),
        /// The highest rated speed that the certificate allows.
        max_speed: OptionalQuantity = within(0.1, 20.0, M_S),
        /// The highest tripping speed that the certificate allows, if it names one.
        max_tripping_speed: OptionalQuantity = within(0.1, 25.0, M_S),
        /// The least mass that the certificate allows; progressive gear only.
        min_mass: OptionalQuantity = within(0.0, 70_000.0, KG),
        /// The greatest mass that the certificate allows.
        max_mass: OptionalQuantity = within(100.0, 70_000.0, KG),
        /// The force needed to engage it.
        engaging_force: OptionalQuantity = within(10.0, 9000.0, N),
        /// Hydraulic, without a governor: the force with which slack ropes or a safety rope trip it.
        tripping_force: OptionalQuantity = within(50.0, 20_000.0, N),
    }
}

impl SafetyGear {
    pub fn is_rupture_valve(&self) -> bool {
        self.kind.as_deref() == Some(&SafetyGearKind::RuptureValve)
    }

    pub fn has_governor(&self) -> bool {
        *self.tripped_by == Trigger::Governor && !self.is_rupture_valve()
    }
}

choice! {
    SafetyGearKind {
        /// It grips at once.
        Instantaneous = "instantaneous",
        /// It grips at once, by a captive roller.
        CaptiveRoller = "captive_roller",
        /// It brakes with a limited force.
        Progressive = "progressive",
        /// No gear: the drive's `valve` alone guards a direct hydraulic lift.
        RuptureValve = "rupture_valve",
    }
}

choice! {
    Trigger {
        /// An overspeed governor.
        Governor = "governor",
        /// The slackening of a suspension rope; for a roped hydraulic lift or a counterweight.
        SlackRope = "slack_rope",
        /// A safety rope; likewise.
        SafetyRope = "safety_rope",
    }
}

record! {
    /// An overspeed governor.
    Governor {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
        /// The speed at which it trips.
        tripping_speed: OptionalQuantity = within(0.05, 20.0, M_S),
        /// The highest rated speed that the certificate allows.
        max_speed: OptionalQuantity = within(0.1, 20.0, M_S),
        /// The pitch diameter of its pulley.
        diameter: OptionalQuantity = within(50.0, 1200.0, MM),
        /// The pitch diameter of the tension pulley.
        tension_pulley_diameter: OptionalQuantity = within(50.0, 1200.0, MM),
        /// The mass of the tension weight.
        tension_mass: OptionalQuantity = within(1.0, 900.0, KG),
        /// For a weight on a lever: its arm over the pulley's arm.
        arm_ratio: OptionalQuantity = within(0.1, 15.0, ONE),
        /// Its rope.
        rope: GovernorRope,
        /// The groove of its pulley.
        groove: Groove,
        /// A sprung jaw that clamps the rope when it trips.
        clamp: Option<Clamp>,
        /// The greatest force in the rope when tripped, from the certificate. By default it is worked out.
        tripped_force: OptionalQuantity = within(100.0, 90_000.0, N),
        /// The least pull on the safety gear, from the certificate. By default it is worked out.
        pull: OptionalQuantity = within(50.0, 45_000.0, N),
    }
}

record! {
    /// The rope of a governor.
    GovernorRope {
        /// The maker's type.
        model as "type": Option<Text>,
        /// The nominal diameter.
        diameter: OptionalQuantity = within(2.0, 25.0, MM),
        /// The mass per metre.
        mass_per_metre: OptionalQuantity = within(0.01, 3.0, KG_M),
        /// The minimum breaking force.
        breaking_force: OptionalQuantity = within(1.0, 500.0, KN),
    }
}

record! {
    /// A sprung jaw that clamps a governor's rope.
    Clamp {
        /// The rate of its spring.
        spring_rate: Quantity = within(3.0, 2900.0, N_PER_MM),
        /// How far the spring is compressed.
        deflection: Quantity = within(0.2, 150.0, MM),
        /// The coefficient of friction between jaw and rope.
        friction: Quantity = within(0.01, 1.0, ONE),
        /// The wrap on the pulley before the jaw.
        wrap_before: Quantity = within(0.0, 180.0, DEG),
    }
}

record! {
    /// A set of buffers.
    Buffers {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes them.
        maker: Option<Text>,
        /// Their type-examination certificate.
        certificate: Option<Certificate>,
        /// How they take the energy.
        kind: Option<Given<BufferKind>>,
        /// How many there are.
        count: Quantity = whole(1, 12).or(1.0),
        /// How far they compress. That of non-linear buffers follows from their `height`.
        stroke: OptionalQuantity = within(10.0, 9000.0, MM),
        /// Non-linear: the height of the elastic part, of which 90 % is the stroke.
        height: OptionalQuantity = within(15.0, 1000.0, MM),
        /// Linear: the rate of one spring. With it, no certificate's figures are needed.
        spring_rate: OptionalQuantity = within(10.0, 9000.0, N_PER_MM),
        /// The highest rated speed that the certificate allows.
        max_speed: OptionalQuantity = within(0.1, 20.0, M_S),
        /// The least mass on one buffer that the certificate allows.
        min_mass: OptionalQuantity = within(0.0, 40_000.0, KG),
        /// The greatest mass on one buffer that the certificate allows.
        max_mass: OptionalQuantity = within(50.0, 49_000.0, KG),
        /// For a reduced stroke: the monitored speed at which the buffer is met.
        impact_speed: OptionalQuantity = within(0.1, 12.0, M_S),
    }
}

choice! {
    BufferKind {
        /// Springs.
        AccumulationLinear = "accumulation_linear",
        /// Polyurethane and the like.
        AccumulationNonlinear = "accumulation_nonlinear",
        /// Oil buffers.
        Dissipation = "dissipation",
    }
}
