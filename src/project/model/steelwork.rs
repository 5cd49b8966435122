//! The steel that carries the lift: sling, counterweight frame, machine and head beams.

use super::*;
use crate::project::sections;

record! {
    /// The sling of a car that stands between its rails. A cantilevered sling is not worked: name its proof in `covered_elsewhere`.
    Sling {
        /// The beam on which the ropes or the rams act. By default the crosshead at 1:1, and the plank over one direct jack.
        held_at: Option<Given<SlingBeam>>,
        /// Where two pulleys or two jacks share the car: the distance between the points at which they act.
        hitch_spacing: OptionalQuantity = within(0.0, 12_000.0, MM),
        /// The beam above the car. It is not needed where the car is held at the plank.
        crosshead: FrameBeam,
        /// The beam under the car.
        plank: FrameBeam,
        /// The uprights that join the two.
        uprights: Uprights,
    }
}

choice! {
    SlingBeam {
        /// Above the car.
        Crosshead = "crosshead",
        /// Under the car.
        Plank = "plank",
    }
}

record! {
    /// The frame of a counterweight.
    CounterweightFrame {
        /// Where two pulleys share the counterweight: the distance between their axles.
        hitch_spacing: OptionalQuantity = within(0.0, 6000.0, MM),
        /// The beam on which it hangs.
        top_beam: FrameBeam,
        /// The beam on which its weights lie.
        bottom_beam: FrameBeam,
    }
}

record! {
    /// A beam of a sling or of a counterweight's frame: like sections side by side, bent about their strong axis.
    FrameBeam {
        /// A name from the catalogue, such as `UPN 160`, or the section's own data.
        section: SteelSection,
        /// How many sections share the load equally.
        count: Quantity = whole(1, 8).or(1.0),
        /// The distance between the uprights. By default the rails' `gauge`.
        span: OptionalQuantity = within(200.0, 12_000.0, MM),
        /// The steel's tensile strength Rm: 360 MPa for S235.
        tensile_strength: OptionalQuantity = within(250.0, 800.0, MPA),
        /// The designer's own limits.
        limits: MemberLimits,
    }
}

record! {
    /// The uprights of a sling.
    Uprights {
        /// A name from the catalogue, such as `UPN 100`, or the section's own data.
        section: SteelSection,
        /// How many sections there are, on both sides of the car together.
        count: Quantity = whole(2, 8).or(2.0),
        /// The free length between crosshead and plank. By default the `spacing` of the guide shoes.
        length: OptionalQuantity = within(500.0, 12_000.0, MM),
        /// The steel's tensile strength Rm: 360 MPa for S235.
        tensile_strength: OptionalQuantity = within(250.0, 800.0, MPA),
        /// Whether the car's weight presses on them, rather than hangs from them.
        in_compression: Given<bool> = or(false),
        /// The designer's own limits of stress.
        limits: MemberLimits,
    }
}

record! {
    /// A beam that carries the machine, head pulleys or rope ends: like sections side by side, on two supports.
    Support {
        /// What it is called on the drawings.
        name: Option<Text>,
        /// A name from the catalogue, such as `HEB 140`, or the section's own data.
        section: SteelSection,
        /// How many sections share the load equally. List beams with unequal loads one by one.
        count: Quantity = whole(1, 8).or(1.0),
        /// The distance between the middles of its two supports.
        span: OptionalQuantity = within(200.0, 20_000.0, MM),
        /// The side of the well along which it runs.
        along: Given<WellAxis>,
        /// What carries it.
        rests_on: Given<BeamRest> = or(BeamRest::Walls),
        /// The steel's tensile strength Rm: 360 MPa for S235.
        tensile_strength: OptionalQuantity = within(250.0, 800.0, MPA),
        /// What it carries.
        loads: Vec<SupportLoad>,
        /// The designer's own limits.
        limits: MemberLimits,
    }
}

choice! {
    WellAxis {
        /// From left to right.
        Width = "width",
        /// From front to rear.
        Depth = "depth",
    }
}

choice! {
    BeamRest {
        /// Two opposite walls of the well, equally far into each.
        Walls = "walls",
        /// Anything else, such as brackets or other beams, which then needs a proof of its own.
        Other = "other",
    }
}

record! {
    /// A load on a beam.
    SupportLoad {
        /// What it comes from.
        of: Given<Borne>,
        /// Its distance from the beam's left or front support.
        at: OptionalQuantity = within(0.0, 20_000.0, MM),
        /// The part of it that acts here. Over all beams, the parts of a load add up to the whole.
        share: Quantity = within(1.0, 100.0, PERCENT).or(100.0),
        /// A fixed mass that bears here besides, such as a deflector's. Head pulleys and `other` need it.
        mass: OptionalQuantity = within(0.0, 20_000.0, KG),
    }
}

choice! {
    Borne {
        /// The machine with its bedplate and sheave, and the ropes' pull on it and on its deflectors.
        Machine = "machine",
        /// The fixed rope end on the car's side.
        CarRopeAnchor = "car_rope_anchor",
        /// The fixed rope end on the counterweight's side.
        CounterweightRopeAnchor = "counterweight_rope_anchor",
        /// All head pulleys on the car's side: with the machine below, or at 3:1 and 4:1.
        CarHeadPulleys = "car_head_pulleys",
        /// All head pulleys on the counterweight's side.
        CounterweightHeadPulleys = "counterweight_head_pulleys",
        /// Only its `mass`, such as that of a governor.
        Other = "other",
    }
}

record! {
    /// Limits in place of the defaults. No stress may pass 65 % of Rm, and no deflection a 250th of the span.
    MemberLimits {
        /// The stress in normal use. By default Rm/2.25.
        stress: OptionalQuantity = within(20.0, 700.0, MPA),
        /// The stress on the safety gear or the buffers. By default Rm/1.8.
        impact_stress: OptionalQuantity = within(20.0, 700.0, MPA),
        /// The deflection under the static load. By default a 1000th of the span.
        deflection: OptionalQuantity = within(0.1, 80.0, MM),
    }
}

record! {
    /// The section of a steel member. The y axis is its strong one.
    SteelSection (or_named(sections::section)) {
        /// Its name.
        name: Option<Text>,
        /// The area A.
        area: OptionalQuantity = within(100.0, 60_000.0, MM2),
        /// The second moment of area Iy; for a beam.
        inertia_y: OptionalQuantity = within(1e4, 1e10, MM4),
        /// The least section modulus Wy.
        modulus_y: OptionalQuantity = within(500.0, 2e7, MM3),
        /// The second moment of area Iz; for an upright.
        inertia_z: OptionalQuantity = within(5e3, 1e9, MM4),
        /// The least section modulus Wz; for an upright.
        modulus_z: OptionalQuantity = within(300.0, 5e6, MM3),
        /// The height h, across the y axis.
        height: OptionalQuantity = within(20.0, 1200.0, MM),
        /// The width b, across the z axis.
        width: OptionalQuantity = within(5.0, 600.0, MM),
        /// The thickness of the web, or of all webs together; for a beam.
        web: OptionalQuantity = within(1.0, 100.0, MM),
        /// The thickness of a flange, for the sketch.
        flange: OptionalQuantity = within(1.0, 100.0, MM),
    }
}
