//! One rail: its section, its steel, its own weight and its buckling factor.

use crate::calc::omega::buckling_factor;
use crate::calc::{Job, Mover};
use crate::project::{GuideShoes, OptionalQuantity, Profile, Rails, ShoeKind};
use crate::sheet::{Body, Expr, Figure, Phrase, Scope};
use crate::units::{KG, KG_M, MM, MPA, N, ONE};

/// In kg/m³.
pub const STEEL_DENSITY: f64 = 7850.0;

pub struct Rail<'s> {
    pub count: Expr<'s>,
    pub span: Expr<'s>,
    pub shoe_spacing: Expr<'s>,
    pub area: Expr<'s>,
    pub inertia_x: Expr<'s>,
    pub inertia_y: Expr<'s>,
    pub modulus_x: Expr<'s>,
    pub modulus_y: Expr<'s>,
    pub neck: Expr<'s>,
    pub shoe: Shoe<'s>,
    pub strength: Expr<'s>,
    pub elasticity: Expr<'s>,
    elongation: Expr<'s>,
    /// Whether the steel is ductile enough for the smaller safety factors.
    is_ductile: bool,
    /// Of one line of rails.
    pub mass: Expr<'s>,
    /// The auxiliary mass times its impact factor.
    pub auxiliary: Option<Expr<'s>>,
    pub push_through: Option<Expr<'s>>,
    /// Its weight and the push-through force, where the edition counts them.
    pub own_force: Option<Expr<'s>>,
    /// Where buckling is checked.
    pub omega: Option<Expr<'s>>,
    /// How far the building gives along x and y, where the edition counts it.
    pub structure: [Option<Expr<'s>>; 2],
    pub deflection_limit: Expr<'s>,
    pub carries_machine: bool,
}

/// How a shoe bends the rail's flange.
pub enum Shoe<'s> {
    /// At a point, as a roller does; the old editions treat every shoe so.
    Point,
    Lining {
        height: Expr<'s>,
        foot: Expr<'s>,
        half_width: Expr<'s>,
        length: Expr<'s>,
    },
    Unknown(Expr<'s>),
}

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, mover: &Mover<'s>) -> Rail<'s> {
    let (rails, profile, is_new) = (mover.rails, &mover.rails.profile, job.edition.is_new);
    sheet.figure(Figure::RailSection(mover.body));
    sheet.text(&profile.name);
    let area = of_profile(sheet, profile, "A", &profile.area);
    let metre = of_profile(sheet, profile, "q_g", &profile.mass_per_metre);
    let inertia_x = of_profile(sheet, profile, "I_x", &profile.inertia_x);
    let inertia_y = of_profile(sheet, profile, "I_y", &profile.inertia_y);
    let modulus_x = of_profile(sheet, profile, "W_x", &profile.modulus_x);
    let modulus_y = of_profile(sheet, profile, "W_y", &profile.modulus_y);
    let neck = of_profile(sheet, profile, "c", &profile.neck);
    let span = sheet.input("l", &rails.bracket_spacing);
    let strength = tensile_strength(sheet, rails);
    let elongation = sheet.input("A_5", &rails.elongation);
    if rails.elongation.origin.is_written() {
        let least = sheet.constant(8.0, rails.elongation.unit);
        sheet
            .citing(job.edition.rail_limits)
            .check("elongation", elongation.at_least(least).formal());
    } else if is_new {
        sheet.assume(Phrase::new("assumption-ductile_rails"));
    }
    let is_ductile = match is_new && rails.elongation.origin.is_written() {
        true => elongation.exceeds(0.12),
        false => !elongation.is_under(0.12),
    };
    let count = sheet.input("n", &rails.count);
    // The formulas share each force among pairs of rails.
    if rails.count.origin.is_written() {
        sheet.citing(None).check("count", count.is(|count| count % 2.0 == 0.0));
    }

    let length = sheet.optional("L_g", &rails.length).unwrap_or_else(|| {
        sheet.assume(Phrase::new("assumption-rail_length"));
        job.masses.shaft_height
    });
    let mass = sheet.citing(None).step("rail_mass", "M_g", KG, metre * length);
    warn_of_mass(sheet, profile);
    let auxiliary = rails.auxiliary.as_ref().map(|auxiliary| {
        sheet.input("k_3", &auxiliary.impact_factor) * sheet.input("M_aux", &auxiliary.mass)
    });
    let push_through = is_new.then(|| push_through_force(sheet, job, rails, length)).flatten();

    let carries_machine = mover.body == Body::Car && job.lift.drive.machine.is_on_rails();
    if !job.lift.is_hydraulic() && job.lift.drive.machine.mounted_on.is_none() {
        sheet.assume(Phrase::new("assumption-machine_not_on_rails"));
    }
    let buckles = mover.safety_gear.is_some() || auxiliary.is_some();
    let computed = (inertia_x.min(inertia_y) / area).sqrt();
    let radius = radius_of_gyration(sheet, profile, computed);
    let omega = buckles.then(|| {
        let radius = sheet.step("radius_of_gyration", "i", MM, radius);
        let slenderness = sheet.step("slenderness", "λ", ONE, span / radius);
        sheet.check("slenderness", slenderness.at_most(250).formal());
        buckling_factor(sheet, slenderness, strength)
    });

    let permitted = sheet.constant(if mover.safety_gear.is_some() { 5.0 } else { 10.0 }, MM);
    let structure = &rails.structure_deflection;
    Rail {
        count,
        span,
        shoe_spacing: sheet.input("h", &mover.shoes.spacing),
        area,
        inertia_x,
        inertia_y,
        modulus_x,
        modulus_y,
        neck,
        shoe: shoe(sheet, profile, mover.shoes, is_new),
        strength,
        elasticity: sheet.input("E", &rails.elastic_modulus),
        elongation,
        is_ductile,
        mass,
        auxiliary,
        push_through,
        own_force: is_new.then(|| job.masses.gravity * mass + push_through),
        omega,
        structure: [("δ_str,x", &structure.x), ("δ_str,y", &structure.y)]
            .map(|(symbol, given)| is_new.then(|| sheet.input(symbol, given))),
        deflection_limit: sheet.citing(job.edition.rail_limits).step(
            "delta_perm",
            "δ_perm",
            MM,
            permitted,
        ),
        carries_machine,
    }
}

impl<'s> Rail<'s> {
    /// The factor on the tensile strength: smaller for the safety gear and the buffers than in normal use.
    pub fn safety_factor(&self, sheet: &Scope<'s>, is_exceptional: bool) -> Expr<'s> {
        if self.elongation.is_under(0.08) {
            return self.elongation.fault(Phrase::new("fault-brittle_rail"));
        }
        let factor = match (self.is_ductile, is_exceptional) {
            (true, true) => 1.8,
            (true, false) => 2.25,
            (false, true) => 3.0,
            (false, false) => 3.75,
        };
        sheet.constant(factor, ONE).picked_by(&[self.elongation])
    }
}

/// A figure of the section. A rail without a profile lacks that one key, whose name would give them all.
fn of_profile<'s>(
    sheet: &Scope<'s>,
    profile: &Profile,
    symbol: &str,
    figure: &OptionalQuantity,
) -> Expr<'s> {
    match profile.origin.is_written() {
        true => sheet.input(symbol, figure),
        false => sheet.lacking(profile.origin.path.clone()),
    }
}

/// The buckling table ends at 520 MPa, so a stronger steel earns nothing.
fn tensile_strength<'s>(sheet: &Scope<'s>, rails: &Rails) -> Expr<'s> {
    let strength = sheet.input("R_m", &rails.tensile_strength);
    if !strength.exceeds(MPA.to_si(520.0)) {
        return strength;
    }
    sheet.citing(None).step(
        "counted_strength",
        "R_m,eff",
        MPA,
        strength.min(sheet.constant(520.0, MPA)),
    )
}

fn push_through_force<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    rails: &Rails,
    length: Expr<'s>,
) -> Option<Expr<'s>> {
    if let Some(clips) = sheet.optional("F_r", &rails.clip_force) {
        let spans = (length / sheet.input("l", &rails.bracket_spacing)).floor();
        let brackets = match sheet.optional("n_br", &rails.brackets) {
            Some(stated) => {
                let least = sheet.citing(None).step("least_brackets", "n_br,min", ONE, spans);
                sheet.citing(None).check("brackets", stated.at_least(least).formal());
                stated
            }
            None => {
                sheet.assume(Phrase::new("assumption-even_brackets"));
                sheet.citing(None).step("brackets", "n_br", ONE, spans + 1)
            }
        };
        return Some(sheet.step("push_through_force", "F_p", N, brackets * clips));
    }
    if rails.push_through_force.si.is_none() && !job.masses.travel.exceeds(40.0) {
        sheet.assume(Phrase::new("assumption-no_push_through"));
        return None;
    }
    Some(sheet.input("F_p", &rails.push_through_force))
}

fn shoe<'s>(sheet: &Scope<'s>, profile: &Profile, shoes: &GuideShoes, is_new: bool) -> Shoe<'s> {
    if let Some(kind) = &shoes.kind {
        sheet.word(&kind.origin, "shoe_kind", kind.word());
    }
    match shoes.kind.as_deref() {
        Some(ShoeKind::Sliding) if is_new => Shoe::Lining {
            height: of_profile(sheet, profile, "h_1", &profile.height),
            foot: of_profile(sheet, profile, "f", &profile.foot_thickness),
            half_width: sheet.input("b", &shoes.lining_half_width),
            length: sheet.input("l_s", &shoes.lining_length),
        },
        None if is_new => Shoe::Unknown(sheet.lacking(shoes.origin.key("kind"))),
        _ => Shoe::Point,
    }
}

/// A stated radius is trusted only as far as the section's own data bear it out.
fn radius_of_gyration<'s>(sheet: &Scope<'s>, profile: &Profile, computed: Expr<'s>) -> Expr<'s> {
    let Some(stated) = sheet.optional("i_min", &profile.radius_of_gyration) else {
        return computed;
    };
    let (Some(given), Some(own)) = (stated.value(), computed.value()) else { return computed };
    if !stated.exceeds(1.03 * own) && !stated.is_under(0.97 * own) {
        return stated.picked_by(&[computed]);
    }
    let message = format!(
        "the radius of gyration is given as {:.1} mm, but the area and the second moments make it {:.1} mm",
        MM.express(given),
        MM.express(own),
    );
    let hint = "the smaller one is used; compare the profile's data with its maker's catalogue";
    let note = Phrase::new("note-radius_of_gyration")
        .quantity("stated", given, MM)
        .quantity("own", own, MM);
    sheet.warn(profile.radius_of_gyration.origin.warning(message).hint(hint), note);
    stated.min(computed)
}

fn warn_of_mass(sheet: &Scope, profile: &Profile) {
    let (Some(given), Some(area)) = (profile.mass_per_metre.si, profile.area.si) else { return };
    let own = STEEL_DENSITY * area;
    if (given - own).abs() > 0.1 * own {
        let message = format!(
            "the rail's mass is given as {given} kg/m, but steel of its area weighs {own:.2} kg/m"
        );
        let hint = "compare the profile's data with its maker's catalogue";
        let note = Phrase::new("note-rail_mass")
            .quantity("stated", given, KG_M)
            .quantity("own", own, KG_M);
        sheet.warn(profile.mass_per_metre.origin.warning(message).hint(hint), note);
    }
}
