//! Guide rails: the load cases of the car's rails and of the counterweight's.

mod car_loads;
mod machine;
mod rail;
mod stresses;

pub use self::rail::STEEL_DENSITY;

use self::car_loads::CarPlan;
use self::rail::Rail;
use self::stresses::{Guiding, Limits, Stressed};
use super::{Job, Mover};
use crate::project::{BufferKind, Quantity, SafetyGearKind};
use crate::sheet::{Body, Expr, Phrase, Scope, largest};
use crate::units::{MPA, N, ONE};

/// What the table of load positions shows.
const COLUMNS: &[&str] =
    &["force_x", "force_y", "sigma_m", "sigma", "sigma_c", "sigma_f", "delta_x", "delta_y"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum LoadCase {
    SafetyGear,
    Running,
    Buffer,
    Loading,
}

/// What a set of rails passes on to the building.
pub struct RailLoads<'s> {
    pub mover: Mover<'s>,
    pub count: Expr<'s>,
    /// One line of rails, with the auxiliary load times its impact factor.
    pub fixed_mass: Expr<'s>,
    pub push_through: Option<Expr<'s>>,
    /// The impact factor of the safety gear, if there is one.
    pub safety_gear_impact: Option<Expr<'s>>,
    /// What a machine on the rails puts on one of them: fixed and moving masses, with the impact.
    pub machine_mass: Option<Expr<'s>>,
    /// The largest guiding forces.
    pub force_x: Expr<'s>,
    pub force_y: Expr<'s>,
    pub cases: Vec<Guided<'s>>,
}

/// What one load case does to the frame that the rails guide.
pub struct Guided<'s> {
    pub name: &'static str,
    /// Whether the safety gear or the buffers stop the frame.
    pub is_exceptional: bool,
    /// None where the load is static.
    pub impact: Option<Expr<'s>>,
    /// The largest guiding forces.
    pub force_x: Expr<'s>,
    pub force_y: Expr<'s>,
}

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) -> RailLoads<'s> {
    let sheet = job.section("rails", mover).citing(job.edition.rail_stresses);
    let rail = rail::work(&sheet, job, mover);
    let plan = (mover.body == Body::Car).then(|| CarPlan::new(&sheet, job));
    let rails = Rails { job, mover, rail, plan };

    let (mut all, mut cases) = (Vec::new(), Vec::new());
    let mut safety_gear_impact = None;
    let mut machine_mass = None;
    for case in rails.load_cases() {
        let title = Phrase::new(format!("case-{}", job.lift.case_word(case.name())));
        let part = sheet.part(case.name(), title);
        let impact = rails.impact_factor(&part, case);
        let limits = rails.limits(&part, case, impact);
        let stressed = rails.positions(&part, case, impact, &limits);
        if case == LoadCase::SafetyGear {
            safety_gear_impact = impact;
        }
        if case == LoadCase::Running && rails.rail.carries_machine {
            let bending = largest_of(&sheet, &stressed, |stressed| stressed.bending);
            machine_mass = Some(machine::work(&sheet, job, &rails.rail, bending, limits.stress));
        }
        cases.push(Guided {
            name: case.name(),
            is_exceptional: case.is_exceptional(),
            impact,
            force_x: largest_of(&sheet, &stressed, |stressed| stressed.guiding.x),
            force_y: largest_of(&sheet, &stressed, |stressed| stressed.guiding.y),
        });
        all.extend(stressed);
    }

    RailLoads {
        mover: *mover,
        count: rails.rail.count,
        fixed_mass: rails.rail.mass + rails.rail.auxiliary,
        push_through: rails.rail.push_through,
        safety_gear_impact,
        machine_mass,
        force_x: largest_of(&sheet, &all, |stressed| stressed.guiding.x),
        force_y: largest_of(&sheet, &all, |stressed| stressed.guiding.y),
        cases,
    }
}

struct Rails<'j, 's> {
    job: &'j Job<'s>,
    mover: &'j Mover<'s>,
    rail: Rail<'s>,
    /// None for a counterweight.
    plan: Option<CarPlan<'s>>,
}

impl LoadCase {
    fn is_exceptional(self) -> bool {
        matches!(self, Self::SafetyGear | Self::Buffer)
    }

    fn name(self) -> &'static str {
        match self {
            Self::SafetyGear => "safety_gear",
            Self::Running => "running",
            Self::Buffer => "buffer",
            Self::Loading => "loading",
        }
    }
}

impl<'s> Rails<'_, 's> {
    fn load_cases(&self) -> impl Iterator<Item = LoadCase> {
        let cases = [
            (LoadCase::SafetyGear, self.mover.safety_gear.is_some()),
            (LoadCase::Running, true),
            (LoadCase::Buffer, *self.job.method.rail_buffer_impact),
            (LoadCase::Loading, self.plan.is_some()),
        ];
        cases.into_iter().filter(|(_, applies)| *applies).map(|(case, _)| case)
    }

    /// None where the load is static.
    fn impact_factor(&self, sheet: &Scope<'s>, case: LoadCase) -> Option<Expr<'s>> {
        let factor = |number| sheet.constant(number, ONE);
        let (symbol, impact) = match case {
            LoadCase::Loading => return None,
            LoadCase::Running => ("k_2", factor(1.2)),
            LoadCase::SafetyGear => {
                let gear = self.mover.safety_gear?;
                let impact = match gear.kind.as_deref() {
                    Some(SafetyGearKind::Instantaneous) => factor(5.0),
                    Some(SafetyGearKind::CaptiveRoller) => factor(3.0),
                    Some(SafetyGearKind::Progressive | SafetyGearKind::RuptureValve) => factor(2.0),
                    None => sheet.lacking(gear.origin.key("kind")),
                };
                ("k_1", impact)
            }
            LoadCase::Buffer => {
                let impact = match self.mover.buffers.kind.as_deref() {
                    Some(BufferKind::Dissipation) => factor(2.0),
                    Some(_) => factor(3.0),
                    None => sheet.lacking(self.mover.buffers.origin.key("kind")),
                };
                ("k_b", impact)
            }
        };
        // No edition has a buffer case.
        let clause = (case != LoadCase::Buffer).then_some(self.job.edition.rail_loads);
        let impact = sheet.citing(clause).step("impact_factor", symbol, ONE, impact);
        match (case, self.mover.safety_gear) {
            (LoadCase::SafetyGear, Some(gear)) => {
                sheet.for_word("safety_gear_kind", gear.kind.as_ref().map(|kind| kind.word()));
            }
            (LoadCase::Buffer, _) => {
                let kind = &self.mover.buffers.kind;
                sheet.for_word("buffer_kind", kind.as_ref().map(|kind| kind.word()));
            }
            _ => {}
        }
        Some(impact)
    }

    /// What is the same for every position of the load in one case.
    fn limits(&self, sheet: &Scope<'s>, case: LoadCase, impact: Option<Expr<'s>>) -> Limits<'s> {
        let (rail, edition, gravity) = (&self.rail, self.job.edition, self.job.masses.gravity);
        let is_exceptional = case.is_exceptional();
        let limited = sheet.citing(edition.rail_limits);
        let safety =
            limited.step("safety_factor", "S_t", ONE, rail.safety_factor(sheet, is_exceptional));
        let stress = limited.step("sigma_perm", "σ_perm", MPA, rail.strength / safety);

        let braking = impact.filter(|_| case == LoadCase::SafetyGear).map(|impact| {
            impact * gravity * (self.mover.rigged + self.mover.stopped_payload) / rail.count
        });
        let loaded = sheet.citing(edition.rail_loads);
        let vertical = braking.map(|braking| braking + rail.own_force).or(rail.own_force);
        let stated =
            || loaded.step("force_vertical", "F_v", N, vertical.unwrap_or(sheet.constant(0.0, N)));
        let stated = if vertical.is_some() { stated() } else { sheet.unprinted(stated) };
        let axial = match rail.auxiliary {
            Some(mass) => Some(loaded.step("force_axial", "F", N, stated + gravity * mass)),
            None => vertical.and(Some(stated)),
        };

        let sigma_k = |sheet: &Scope<'s>, omega: Expr<'s>| {
            sheet.step("sigma_k", "σ_k", MPA, axial.unwrap_or(stated) * omega / rail.area)
        };
        let (buckling, buckling_clause) = match rail.omega {
            Some(omega) if case == LoadCase::SafetyGear => {
                (Some(sigma_k(sheet, omega)), Some(edition.rail_stresses))
            }
            Some(omega) if rail.auxiliary.is_some() => {
                (Some(sigma_k(&sheet.citing(None), omega)), None)
            }
            Some(omega) => {
                sheet.unprinted(|| sigma_k(sheet, omega));
                (None, None)
            }
            None => (None, None),
        };
        Limits { stress, axial, buckling, buckling_clause, clause: edition.rail_limits }
    }

    fn positions(
        &self,
        sheet: &Scope<'s>,
        case: LoadCase,
        impact: Option<Expr<'s>>,
        limits: &Limits<'s>,
    ) -> Vec<Stressed<'s>> {
        let mut stressed = Vec::new();
        let Some(plan) = &self.plan else {
            let only = sheet.only_case(Phrase::new("group-counterweight"), |sheet| {
                let guiding = self.counterweight_forces(sheet, impact);
                stressed.push(stresses::work(sheet, &self.rail, limits, guiding));
            });
            sheet.compare(vec![only], COLUMNS);
            return stressed;
        };
        let forces = plan.forces(self.job, &self.rail, case, impact);
        let cases = forces.positions(sheet).into_iter().map(|position| {
            sheet.case(&position.name, position.title.clone(), |sheet| {
                let guiding = forces.at(sheet, &position);
                stressed.push(stresses::work(sheet, &self.rail, limits, guiding));
            })
        });
        sheet.compare(cases.collect(), COLUMNS);
        stressed
    }

    fn counterweight_forces(&self, sheet: &Scope<'s>, impact: Option<Expr<'s>>) -> Guiding<'s> {
        let (weight, rail) = (&self.job.lift.counterweight, &self.rail);
        let offset = |symbol, quantity: &Quantity| {
            let offset = sheet.input(symbol, quantity);
            if offset.is_under(0.0) { offset.abs() } else { offset }
        };
        let arm_x =
            0.10 * sheet.input("T_w", &weight.depth) + offset("e_x", &weight.eccentricity.x);
        let arm_y =
            0.05 * sheet.input("B_w", &weight.width) + offset("e_y", &weight.eccentricity.y);
        let gravity = self.job.masses.gravity;
        let force = impact.map_or(gravity, |impact| impact * gravity) * self.mover.rigged;
        let sheet = sheet.citing(self.job.edition.rail_loads);
        Guiding {
            x: sheet.step("force_x", "F_x", N, force * arm_x / (rail.count * rail.shoe_spacing)),
            y: sheet.step(
                "force_y",
                "F_y",
                N,
                force * arm_y / (0.5 * rail.count * rail.shoe_spacing),
            ),
        }
    }
}

fn largest_of<'s>(
    sheet: &Scope<'s>,
    all: &[Stressed<'s>],
    part: impl Fn(&Stressed<'s>) -> Expr<'s>,
) -> Expr<'s> {
    largest(&all.iter().map(part).collect::<Vec<_>>()).unwrap_or(sheet.constant(0.0, N))
}
