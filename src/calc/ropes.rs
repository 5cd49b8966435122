//! Suspension ropes: their size, their safety factor and their pressure in the grooves.

use super::groove::{Groove, Shape};
use super::{Job, pulley};
use crate::project::{Bend, Lift, Pulley};
use crate::sheet::{Expr, Figure, Phrase, Row, Scope, sum};
use crate::units::{DEG, KN, M_S, MM, MPA, N, ONE, RAD};

/// The equivalent number of pulleys of an undercut groove, by its angle in degrees.
const UNDERCUT_PULLEYS: [(f64, f64); 8] =
    [(0., 1.), (75., 2.5), (80., 3.), (85., 3.8), (90., 5.), (95., 6.7), (100., 10.), (105., 15.2)];

/// The points that the maker of PAWO ropes adds to the tables of EN 81-50.
const PAWO_UNDERCUT_PULLEYS: (f64, f64) = (70., 2.3);
const PAWO_V_GROOVE_PULLEYS: [(f64, f64); 2] = [(55., 3.7), (60., 3.)];

/// What the rope life draws on.
pub struct Ropes<'j, 's> {
    pub diameter: Expr<'s>,
    pub safety_factor: Expr<'s>,
    pub required_safety_factor: Expr<'s>,
    /// None on a hydraulic lift.
    pub sheave: Option<Sheave<'j, 's>>,
}

pub struct Sheave<'j, 's> {
    pub groove: &'j Groove<'s>,
    pub diameter: Expr<'s>,
    /// D/d.
    pub ratio: Expr<'s>,
    /// None for a single wrap.
    pub wraps: Option<Expr<'s>>,
}

/// The safety factor under which no lift may run, whatever its rope life.
pub fn least_safety_factor(lift: &Lift) -> f64 {
    let has_two_ropes = lift.suspension.ropes.count.si.is_some_and(|count| count <= 2.0);
    if has_two_ropes && !lift.is_hydraulic() { 16.0 } else { 12.0 }
}

pub fn work<'j, 's>(job: &Job<'s>, groove: Option<&'j Groove<'s>>) -> Ropes<'j, 's> {
    let sheet = job.worksheet.section("ropes", "section-ropes").citing(job.edition.rope_safety);
    let lift = job.lift;
    let diameter = sheet.input("d", &lift.suspension.ropes.diameter);
    let is_thick = diameter.at_least(sheet.constant(8.0, MM));
    sheet.citing(job.edition.rope_size).check("diameter", is_thick.formal().deviable());
    let sharing = count(&sheet, job);
    if let Some(name) = lift.suspension.ropes.doubtful_name() {
        let warning =
            name.origin.warning("this type sounds like no bare steel rope, but is worked as one");
        let hint = "add `kind: belt` or `kind: coated`, or `kind: steel` if that is what it is";
        sheet.warn(warning.hint(hint), Phrase::new("note-bare_steel"));
    }

    let sheave = groove.map(|groove| {
        let given = &lift.drive.sheave;
        let sheave = sheet.input("D", &given.diameter);
        let ratio = sheet.step("sheave_ratio", "", ONE, sheave / diameter);
        sheet.check("sheave_ratio", ratio.at_least(40).formal().deviable());
        let wraps = (given.wraps.count() > 1).then(|| sheet.input("n_w", &given.wraps));
        Sheave { groove, diameter: sheave, ratio, wraps }
    });
    let unlisted = pulley::unlisted(&sheet, lift);
    if let Some(smallest) = pulley::smallest(&sheet, lift).or(unlisted) {
        let smallest = sheet.step("smallest_pulley", "D_min", MM, smallest);
        let ratio = sheet.step("pulley_ratio", "", ONE, smallest / diameter);
        sheet.check("pulley_ratio", ratio.at_least(40).provided(unlisted).formal().deviable());
    }

    sheet.heading("heading-rope_safety_factor");
    let least = sheet.constant(least_safety_factor(lift), ONE);
    let fatigue = sheave
        .as_ref()
        .map(|sheave| fatigue_factor(&sheet.citing(job.edition.rope_fatigue), job, sheave));
    let required = fatigue.map_or(least, |fatigue| fatigue.max(least));
    let required = sheet.step("required_safety_factor", "S_req", ONE, required);

    let (force, safety_factor) = safety_factor(&sheet, job, sharing);
    let unlisted = unlisted.filter(|_| !lift.is_hydraulic());
    sheet.check("safety_factor", safety_factor.at_least(required).provided(unlisted).deviable());
    if required.value().is_none() {
        sheet.check("least_safety_factor", safety_factor.at_least(least).formal());
    }
    if sheave.is_some() {
        sheet.figure(Figure::SafetyFactorChart);
    }

    if let Some(sheave) = sheave.as_ref().filter(|_| *job.method.groove_pressure) {
        let count = sheet.input("n_r", &lift.suspension.ropes.count);
        groove_pressure(
            &sheet.citing(None),
            job,
            sheave,
            force / (count * diameter * sheave.diameter),
        );
    }
    Ropes { diameter, safety_factor, required_safety_factor: required, sheave }
}

/// Checks the number of ropes that share one hitch, and gives it.
pub fn count<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let (lift, sized) = (job.lift, sheet.citing(job.edition.rope_size));
    let count = sheet.input("n_r", &lift.suspension.ropes.count);
    let each_jack = (lift.drive.jacks.count() > 1).then(|| {
        sized.step("count_per_jack", "", ONE, count / sheet.input("n_j", &lift.drive.jacks))
    });
    sized.check("count", each_jack.unwrap_or(count).at_least(2).formal());

    if let Some(each) = each_jack.and_then(Expr::value).filter(|each| each.fract() != 0.0) {
        let message = format!("the jacks cannot have {each:.1} ropes each");
        let hint = "the safety factor holds only if all ropes share the load; give the total over all jacks";
        let warning = lift.suspension.ropes.count.origin.warning(message).hint(hint);
        sheet.warn(warning, Phrase::new("note-uneven_ropes"));
    }
    each_jack.unwrap_or(count)
}

/// The greatest force in the ropes, and their safety factor under it.
pub fn safety_factor<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    sharing: Expr<'s>,
) -> (Expr<'s>, Expr<'s>) {
    let (lift, masses) = (job.lift, &job.masses);
    let count = sheet.input("n_r", &lift.suspension.ropes.count);
    let hanging = masses.car + masses.strength_load + masses.handling_device;
    let hanging = match lift.is_hydraulic() {
        true => hanging + masses.rope_run,
        false => {
            hanging / masses.ratio
                + masses.rope_run
                + masses.tensioner.map(|mass| mass / (2 * masses.ratio))
        }
    };
    let force = sheet.step("force", "T", N, masses.gravity * hanging);
    let breaking = sheet.input("F_b", &lift.suspension.ropes.breaking_force);
    let safety_factor = sheet.step("safety_factor", "S", ONE, count * breaking / force);
    conditions(sheet, job, sharing, breaking);
    (force, safety_factor)
}

/// `count` is that of the ropes that share one hitch.
fn conditions(sheet: &Scope, job: &Job, count: Expr, breaking: Expr) {
    let ends = match breaking.value() {
        Some(force) => Phrase::new("condition-rope_ends").quantity("force", 0.8 * force, KN),
        None => Phrase::new("condition-rope_ends_unknown"),
    };
    sheet.citing(job.edition.rope_ends).condition("terminations", ends);
    if count.value() == Some(2.0) {
        let switch = Phrase::new("condition-stretch_switch");
        sheet.citing(job.edition.rope_stretch).condition("stretch_switch", switch);
    }
}

/// The safety factor that gives the ropes their least life.
fn fatigue_factor<'s>(sheet: &Scope<'s>, job: &Job<'s>, sheave: &Sheave<'_, 's>) -> Expr<'s> {
    let is_makers = takes_makers_points(job, sheave.groove);
    let read = if is_makers { sheet.citing(None) } else { sheet.clone() };
    let of_sheave = sheave_pulleys(&read, job, sheave.groove, is_makers) * sheave.wraps;
    let of_sheave = read.step("n_equiv_sheave", "N_equiv,t", ONE, of_sheave);
    if is_makers {
        sheet.note(Phrase::new("note-makers_points"));
    }
    let of_pulleys =
        sheet.step("n_equiv_pulleys", "N_equiv,p", ONE, deflecting_pulleys(sheet, job, sheave));
    let pulleys = sheet.step("n_equiv", "N_equiv", ONE, of_sheave + of_pulleys);

    let ten = sheet.constant(10.0, ONE);
    let exponent = |ratio: Expr<'s>| {
        let wear = (695.85 * ten.pow(6) * pulleys / ratio.pow(8.567)).log();
        2.6834 - wear / (77.09 * ratio.pow(-2.894)).log()
    };
    let least = least_safety_factor(job.lift);
    let point = |ratio: f64| {
        Some((ratio, ten.pow(exponent(sheet.constant(ratio, ONE))).value()?.max(least)))
    };
    if let Some(own) = sheave.ratio.value() {
        let (from, to) = (own.min(35.0) * 0.8, own.max(50.0) * 1.3);
        let ratios = (0..=40).map(|step| from + (to - from) * f64::from(step) / 40.0);
        sheet.curve("required_safety_factor", ratios.filter_map(point).collect());
    }

    // The formula has a pole near 4.5, below which it would ask for less and less.
    let exponent = match sheave.ratio.is_under(5.0) {
        true => sheave.ratio.fault(Phrase::new("fault-sheave_too_small")),
        false => exponent(sheave.ratio),
    };
    let exponent = sheet.step("fatigue_exponent", "x", ONE, exponent);
    sheet.step("fatigue_factor", "S_f", ONE, ten.pow(exponent))
}

/// Whether the groove lies where the maker of PAWO ropes has points that the standard lacks.
fn takes_makers_points(job: &Job, groove: &Groove) -> bool {
    let ropes = &job.lift.suspension.ropes;
    let has_table = ropes.life_table.as_ref().is_some_and(|table| table.file.is_none());
    let is_shallow = groove.undercut.is_some_and(|angle| angle.is_under(DEG.to_si(75.0)));
    let is_wide = matches!(groove.shape, Shape::V(_)) && groove.angle.exceeds(DEG.to_si(50.0));
    job.edition.is_new && has_table && ropes.is_pawo() && (is_shallow || is_wide)
}

/// What one pass over the sheave counts for.
fn sheave_pulleys<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    groove: &Groove<'s>,
    is_makers: bool,
) -> Expr<'s> {
    let (mut undercut_row, mut v_row) =
        (UNDERCUT_PULLEYS.to_vec(), job.edition.v_groove_pulleys.to_vec());
    if is_makers {
        undercut_row.insert(1, PAWO_UNDERCUT_PULLEYS);
        v_row.extend(PAWO_V_GROOVE_PULLEYS);
    }
    let read = |points: &[(f64, f64)], angle| Row { points, argument: DEG, result: ONE }.at(angle);
    let undercut = groove.undercut.map(|angle| read(&undercut_row, angle));
    let wedge = || match v_row.last() {
        Some(&(widest, last)) if groove.angle.exceeds(DEG.to_si(widest)) => {
            sheet.constant(last, ONE).picked_by(&[groove.angle])
        }
        _ => read(&v_row, groove.angle),
    };
    match (groove.shape, undercut) {
        (Shape::Round, _) => undercut.unwrap_or(sheet.constant(1.0, ONE)),
        (Shape::V(_), None) => wedge(),
        (Shape::V(_), Some(undercut)) => {
            let wedge = sheet.step("n_equiv_wedge", "N_γ", ONE, wedge());
            wedge.max(sheet.step("n_equiv_undercut", "N_β", ONE, undercut))
        }
        (Shape::Unknown(lacking), _) => lacking,
    }
}

/// What the other pulleys of the most worn section count for.
fn deflecting_pulleys<'s>(sheet: &Scope<'s>, job: &Job<'s>, sheave: &Sheave<'_, 's>) -> Expr<'s> {
    let pulleys = pulley::in_worst_section(sheet, job.lift);
    let one = sheet.constant(1.0, ONE);
    let count_of =
        |(index, pulley): &(usize, &Pulley)| pulley::count(sheet, *index, pulley).unwrap_or(one);
    let diameter_of = |(index, pulley): &(usize, &Pulley)| pulley::diameter(sheet, *index, pulley);
    let mean = match pulleys.as_slice() {
        [only] => Some(diameter_of(only)),
        all => {
            let each = all
                .iter()
                .map(|entry| pulley::times_count(sheet, entry.0, entry.1, diameter_of(entry)));
            sum(each).map(|diameters| diameters / sum(all.iter().map(count_of)))
        }
    };
    let Some(mean) = mean else { return sheet.constant(0.0, ONE) };
    let mean = sheet.step("mean_pulley", "D_p", MM, mean);

    let bends = |name, symbol, bend: Bend| {
        let bent = pulleys.iter().filter(|(_, pulley)| *pulley.bend == bend);
        sheet.step(name, symbol, ONE, sum(bent.map(count_of)).unwrap_or(sheet.constant(0.0, ONE)))
    };
    let simple = bends("simple_bends", "N_ps", Bend::Simple);
    let reverse = bends("reverse_bends", "N_pr", Bend::Reverse);
    (sheave.diameter / mean).pow(4) * (simple + 4 * reverse)
}

/// `nominal` is the ropes' force over their projected area on the sheave.
fn groove_pressure<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    sheave: &Sheave<'_, 's>,
    nominal: Expr<'s>,
) {
    sheet.heading("heading-groove_pressure");
    let groove = sheave.groove;
    let seated = 8 * (groove.beta(sheet) / 2).cos() / groove.undercut_arc(sheet);
    let factor = match groove.shape {
        Shape::Round => seated,
        Shape::V(_) => seated.max(4.5 / (groove.angle.number_in(RAD) / 2).sin()),
        Shape::Unknown(lacking) => lacking,
    };
    let factor = sheet.step("pressure_factor", "k_p", ONE, factor);
    let rope_speed =
        sheet.step("rope_speed", "v_r", M_S, job.masses.ratio * job.masses.speed).number_in(M_S);
    let limit = (12.5 + 4 * rope_speed) / (1 + rope_speed) * sheet.constant(1.0, MPA);
    let limit = sheet.step("pressure_limit", "p_perm", MPA, limit);
    sheet.check("pressure", sheet.step("pressure", "p", MPA, nominal * factor).at_most(limit));
}
