//! The drive, and the parts of a traction machine.

use super::*;

record! {
    /// The drive.
    Drive {
        /// Its kind.
        kind: Given<DriveKind>,
        /// The machine or the power unit.
        machine: Machine,
        /// Traction: the sheave.
        sheave: Sheave,
        /// Traction: the deceleration a in an emergency stop.
        deceleration: Quantity = within(0.5, 9.0, M_S2).or(0.5),
        /// Traction: the friction in the well that the installer guarantees.
        shaft_friction: ShaftFriction,
        /// Traction: the beams under the machine, the head pulleys and the rope ends; `[]` if the building carries those directly.
        supports: Option<Vec<Support>>,
        /// Traction: the efficiency of guides and pulleys together.
        well_efficiency: OptionalQuantity = within(30.0, 100.0, PERCENT),
        /// The acceleration in starting, for the motor's torque and as the traffic's default.
        acceleration: OptionalQuantity = within(0.1, 3.0, M_S2),
        /// Traction: the machine's brake.
        brake: Brake,
        /// The protection against unintended car movement.
        unintended_movement: UnintendedMovement,
        /// Traction: the protection against overspeed of the ascending car.
        overspeed_up: OverspeedUp,
        /// Traction, EN 81-20: whether an electric safety device stops the machine when car or counterweight is stalled, in place of the slip of the ropes.
        stall_device: Given<bool> = or(false),
        /// Hydraulic: the number of jacks.
        jacks: Quantity = whole(1, 8).or(1.0),
        /// Hydraulic: the ram of one jack.
        ram: Ram,
        /// Hydraulic: the cylinder of one jack.
        cylinder: Cylinder,
        /// Hydraulic: the steel of ram and cylinder.
        steel: Steel,
        /// Hydraulic: the pressure at which the relief valve opens.
        relief_valve: OptionalQuantity = within(0.2, 40.0, PRESSURE),
        /// Hydraulic: the rigid pipes; `[]` if there are only hoses.
        pipes: Option<Vec<Pipe>>,
        /// Hydraulic: the flexible hoses; `[]` if there are only rigid pipes.
        hoses: Option<Vec<Hose>>,
        /// Hydraulic: the rated speed v_d downwards. By default the lift's rated speed.
        speed_down: OptionalQuantity = within(0.05, 3.0, M_S),
        /// Hydraulic: the valve at the jack that acts when the line bursts.
        valve: Valve,
        /// Hydraulic: what keeps the car from creeping away from a landing.
        anti_creep: Option<Given<AntiCreep>>,
    }
}

choice! {
    DriveKind {
        /// Ropes or belts over a driven sheave.
        Traction = "traction",
        /// Jacks in compression, direct or roped.
        Hydraulic = "hydraulic",
    }
}

record! {
    /// A lift machine or a hydraulic power unit.
    Machine {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// The motor's rated power.
        power: OptionalQuantity = within(0.6, 590.0, KW),
        /// Its efficiency from the motor's shaft to the sheave or, of a power unit, to the ram.
        efficiency: OptionalQuantity = within(20.0, 100.0, PERCENT),
        /// Traction: where it stands.
        position: Given<MachinePosition> = or(MachinePosition::Above),
        /// With `position: below`: the height from the sheave's axle up to those of the head pulleys.
        rise: OptionalQuantity = within(0.5, 650.0, M),
        /// Traction: the turns of the motor for one of the sheave; 1 for a gearless machine.
        gear_ratio: OptionalQuantity = within(1.0, 150.0, ONE),
        /// Traction: the moment of inertia of the motor, with its brake drum and any flywheel.
        inertia: OptionalQuantity = within(0.001, 900.0, KG_M2),
        /// Traction: the motor's rated speed.
        speed: OptionalQuantity = within(5.0, 4900.0, RPM),
        /// Traction: the greatest torque that motor and inverter give in starting.
        max_torque: OptionalQuantity = within(2.0, 200_000.0, N_M),
        /// Traction: the greatest load on the sheave's shaft that the maker allows, in the direction of the ropes.
        max_shaft_load: OptionalQuantity = within(200.0, 150_000.0, KG),
        /// Traction: the diameter of the handwheel on the motor's shaft, if there is one.
        handwheel_diameter: OptionalQuantity = within(80.0, 1200.0, MM),
        /// Its mass without sheave and bedplate.
        mass: OptionalQuantity = within(20.0, 19_000.0, KG),
        /// The mass of its bedplate.
        bedplate_mass: OptionalQuantity = within(0.0, 8000.0, KG),
        /// What carries it.
        mounted_on: Option<Given<Mounting>>,
        /// The starts per hour that it is rated for.
        starts_per_hour: OptionalQuantity = whole(10, 600),
    }
}

impl Machine {
    pub fn is_below(&self) -> bool {
        *self.position == MachinePosition::Below
    }

    pub fn is_on_rails(&self) -> bool {
        self.mounted_on.as_deref() == Some(&Mounting::Rails)
    }
}

choice! {
    MachinePosition {
        /// Over the well, or in its headroom.
        Above = "above",
        /// Below or beside the well, with the ropes rising to head pulleys.
        Below = "below" | "beside",
    }
}

choice! {
    Mounting {
        /// The floor of a machine room.
        Floor = "floor",
        /// Beams in the headroom; there is no machine room.
        Beams = "beams",
        /// The car's guide rails; there is no machine room.
        Rails = "rails",
    }
}

record! {
    /// The traction sheave.
    Sheave {
        /// The pitch diameter D.
        diameter: OptionalQuantity = within(50.0, 2500.0, MM),
        /// Its mass.
        mass: OptionalQuantity = within(0.0, 3000.0, KG),
        /// Its moment of inertia; 0 if the machine's `inertia` of a gearless machine contains it.
        inertia: OptionalQuantity = within(0.0, 2000.0, KG_M2),
        /// Its grooves.
        groove: Groove,
        /// The wrap angle α, over all wraps, or the position of the deflector from which it follows.
        wrap: Wrap,
        /// 2 for a double wrap.
        wraps: Quantity = whole(1, 2).or(1.0),
    }
}

record! {
    /// The wrap of the ropes on the sheave. An angle alone may stand for the whole map.
    Wrap (or_just("angle")) {
        /// The wrap angle α, over all wraps.
        angle: OptionalQuantity = within(30.0, 540.0, DEG),
        /// The horizontal distance between the two falls of rope.
        rope_distance: OptionalQuantity = within(100.0, 10_000.0, MM),
        /// How far the deflector's axle lies below the sheave's.
        deflector_drop: OptionalQuantity = within(0.0, 6000.0, MM),
    }
}

record! {
    /// The groove of a sheave.
    Groove {
        /// Its shape.
        shape: Option<Given<GrooveShape>>,
        /// The groove angle γ. On a governor's round groove it is 0 by default.
        angle: OptionalQuantity = within(0.0, 120.0, DEG),
        /// The undercut angle β. Give this or `undercut_width`; without either there is no undercut.
        undercut: OptionalQuantity = within(0.0, 170.0, DEG),
        /// The width of the undercut.
        undercut_width: OptionalQuantity = within(0.0, 40.0, MM),
        /// Whether a V groove is hardened.
        hardened: Option<Given<bool>>,
    }
}

impl Groove {
    pub fn is_undercut(&self) -> bool {
        self.undercut.si.or(self.undercut_width.si).is_some_and(|it| it > 0.0)
    }

    /// Its shape in full, since an undercut makes it another groove.
    pub fn word(&self) -> Option<String> {
        let shape = self.shape.as_ref()?.word();
        Some(if self.is_undercut() { format!("{shape}_undercut") } else { shape.to_owned() })
    }
}

choice! {
    GrooveShape {
        /// Semicircular.
        Round = "round" | "semicircular" | "u",
        /// V-shaped.
        V = "v",
    }
}

record! {
    /// The friction in the well, as a share of the weight on each side.
    ShaftFriction {
        /// On the car's side.
        car: Quantity = within(0.0, 5.0, PERCENT).or(0.0),
        /// On the counterweight's side.
        counterweight: Quantity = within(0.0, 5.0, PERCENT).or(0.0),
    }
}
