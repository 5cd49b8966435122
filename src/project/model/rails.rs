//! Guide rails and the shoes that run on them.

use super::*;

record! {
    /// A set of guide rails.
    Rails {
        /// A name from the catalogue, such as `T89/B`, or the section's own data.
        profile: Profile,
        /// The number of rails n, which must be even.
        count: Quantity = whole(2, 8).or(2.0),
        /// The distance between the rails' blades.
        gauge: OptionalQuantity = within(200.0, 12_000.0, MM),
        /// The length of one line of rails. By default the height of the well.
        length: OptionalQuantity = within(2.0, 550.0, M),
        /// The largest distance l between two brackets.
        bracket_spacing: OptionalQuantity = within(200.0, 10_000.0, MM),
        /// The steel's tensile strength Rm.
        tensile_strength: OptionalQuantity = within(200.0, 1200.0, MPA),
        /// The steel's modulus of elasticity E.
        elastic_modulus: Quantity = within(180_000.0, 220_000.0, MPA).or(210_000.0),
        /// The steel's elongation at fracture. Unless it is given, it counts as over 12 %.
        elongation: Quantity = within(1.0, 50.0, PERCENT).or(12.0),
        /// The force on one rail from all its clips as the building settles (EN 81-20). By default 0 up to 40 m of travel.
        push_through_force: OptionalQuantity = within(0.0, 500_000.0, N),
        /// That force from the clips of one bracket. Give this or `push_through_force`.
        clip_force: OptionalQuantity = within(0.0, 40_000.0, N),
        /// The number of brackets on one line of rails, for `clip_force`. By default they stand at `bracket_spacing` throughout.
        brackets: OptionalQuantity = whole(2, 900),
        /// Equipment that one rail carries.
        auxiliary: Option<Auxiliary>,
        /// How far the brackets and the building give (EN 81-20).
        structure_deflection: StructureDeflection,
    }
}

record! {
    /// The section of a T rail. The x axis runs along the foot.
    Profile (or_named(catalogue::profile)) {
        /// Its name.
        name: Option<Text>,
        /// The area A.
        area: OptionalQuantity = within(100.0, 15_000.0, MM2),
        /// The mass per metre.
        mass_per_metre: OptionalQuantity = within(0.8, 120.0, KG_M),
        /// The second moment of area Ix.
        inertia_x: OptionalQuantity = within(5e3, 5e7, MM4),
        /// The second moment of area Iy.
        inertia_y: OptionalQuantity = within(5e3, 5e7, MM4),
        /// The section modulus Wx.
        modulus_x: OptionalQuantity = within(400.0, 390_000.0, MM3),
        /// The section modulus Wy.
        modulus_y: OptionalQuantity = within(400.0, 390_000.0, MM3),
        /// The least radius of gyration. By default it follows from the area and the second moments.
        radius_of_gyration: OptionalQuantity = within(3.0, 80.0, MM),
        /// The thickness c of the web between the foot and the blade.
        neck: OptionalQuantity = within(1.0, 50.0, MM),
        /// The height h1, needed for sliding shoes under EN 81-20.
        height: OptionalQuantity = within(20.0, 250.0, MM),
        /// The thickness f of the foot at the web, needed likewise.
        foot_thickness: OptionalQuantity = within(1.0, 50.0, MM),
        /// The width of the foot, for the drawing.
        foot_width: OptionalQuantity = within(20.0, 250.0, MM),
        /// The thickness of the blade, for the drawing.
        blade: OptionalQuantity = within(2.0, 60.0, MM),
    }
}

record! {
    /// Equipment that one rail carries.
    Auxiliary {
        /// Its mass on one rail.
        mass: Quantity = within(0.0, 20_000.0, KG),
        /// The impact factor k3 that its maker states.
        impact_factor: Quantity = within(1.0, 10.0, ONE),
    }
}

record! {
    /// How far the brackets and the building give under the guiding forces.
    StructureDeflection {
        /// Across the line between the rails.
        x: Quantity = within(0.0, 30.0, MM).or(0.0),
        /// Along it.
        y: Quantity = within(0.0, 30.0, MM).or(0.0),
    }
}

record! {
    /// The guide shoes.
    GuideShoes {
        /// Their kind.
        kind: Option<Given<ShoeKind>>,
        /// The vertical distance h between the upper and the lower shoes.
        spacing: OptionalQuantity = within(500.0, 12_000.0, MM),
        /// The length of a sliding shoe's lining.
        lining_length: OptionalQuantity = within(20.0, 600.0, MM),
        /// Half the width of a sliding shoe's lining.
        lining_half_width: OptionalQuantity = within(2.0, 60.0, MM),
    }
}

choice! {
    ShoeKind {
        /// Rollers.
        Roller = "roller",
        /// Sliding linings.
        Sliding = "sliding",
    }
}
