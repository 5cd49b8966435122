//! A project to its worked sheets: one file for each topic, in the order of the printed pages.

mod buffers;
pub mod building;
mod car;
mod clearances;
mod deviations;
mod edition;
mod governor;
mod groove;
mod jack;
mod masses;
mod pulley;
mod rails;
mod results;
mod rope_life;
mod ropes;
mod safety_gear;
mod tension;
mod traction;
mod traffic;
mod wrap;

pub use self::results::{ProjectVerdict, Results, significant};

use self::edition::Edition;
use self::masses::Masses;
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{self, Document, Lift, Method, Project};
use crate::sheet::{Body, Expr, Scope, Sheet, Worksheet};

/// Works every lift of a project, and their traffic.
pub fn calculate(project: &Project) -> Result<Results> {
    let document = &project.document;
    let mut diagnostics = Vec::new();
    let mut lifts = Vec::new();
    for lift in &document.lifts {
        let mut sheet = work_lift(document, lift);
        diagnostics.append(&mut sheet.warnings);
        diagnostics.extend(deviations::apply(&mut sheet, &lift.deviations, Some(lift)));
        lifts.push(sheet);
    }
    let traffic = document.traffic.as_ref().map(|traffic| {
        let mut sheet = traffic::work(traffic, &document.lifts, &lifts);
        diagnostics.append(&mut sheet.warnings);
        diagnostics.extend(deviations::apply(&mut sheet, &traffic.deviations, None));
        sheet
    });
    if diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Diagnostics(diagnostics));
    }
    Ok(Results { lifts, traffic, warnings: diagnostics })
}

fn work_lift(document: &Document, lift: &Lift) -> Sheet {
    let worksheet = Worksheet::new(&lift.id);
    let edition = Edition::of(*document.project.standard, lift);
    let masses = masses::work(&worksheet, lift);
    let job = Job { worksheet: &worksheet, lift, method: &document.method, edition, masses };

    car::work(&job);
    let rails: Vec<_> = job.movers().iter().map(|mover| rails::work(&job, mover)).collect();
    let traction = (!lift.is_hydraulic()).then(|| traction::work(&job));
    let jack_load = lift.is_hydraulic().then(|| jack::work(&job));
    if lift.is_roped() {
        let ropes = ropes::work(&job, traction.as_ref().map(|traction| &traction.groove));
        rope_life::work(&job, &ropes);
    }
    for mover in job.movers() {
        safety_gear::work(&job, &mover);
        governor::work(&job, &mover);
        buffers::work(&job, &mover);
    }
    clearances::work(&job);
    building::work(&job, &rails, traction.map(|traction| traction.wrap), jack_load);
    worksheet.finish()
}

/// What every topic starts from.
struct Job<'s> {
    worksheet: &'s Worksheet,
    lift: &'s Lift,
    method: &'s Method,
    edition: &'static Edition,
    masses: Masses<'s>,
}

/// The car or the counterweight, for the topics that treat both alike.
#[derive(Clone, Copy)]
struct Mover<'s> {
    body: Body,
    /// Its own mass.
    bare: Expr<'s>,
    /// With the travelling cable and the compensation that can hang on it.
    rigged: Expr<'s>,
    payload: Option<Expr<'s>>,
    rails: &'s project::Rails,
    shoes: &'s project::GuideShoes,
    safety_gear: Option<&'s project::SafetyGear>,
    governor: &'s project::Governor,
    buffers: &'s project::Buffers,
}

impl<'s> Job<'s> {
    fn movers(&self) -> Vec<Mover<'s>> {
        let (Lift { car, counterweight, .. }, masses) = (self.lift, &self.masses);
        let car = Mover {
            body: Body::Car,
            bare: masses.car,
            rigged: masses.rigged_car,
            payload: Some(masses.load),
            rails: &car.rails,
            shoes: &car.guide_shoes,
            safety_gear: Some(&car.safety_gear),
            governor: &car.governor,
            buffers: &car.buffers,
        };
        let counterweight = Mover {
            body: Body::Counterweight,
            bare: masses.counterweight,
            rigged: masses.rigged_counterweight,
            payload: None,
            rails: &counterweight.rails,
            shoes: &counterweight.guide_shoes,
            safety_gear: counterweight.safety_gear.as_ref(),
            governor: &counterweight.governor,
            buffers: &counterweight.buffers,
        };
        if self.lift.is_hydraulic() { vec![car] } else { vec![car, counterweight] }
    }

    /// Starts a topic's section for one of the two: `rails.car`, titled `section-rails-car`.
    fn section(&self, topic: &str, mover: &Mover) -> Scope<'s> {
        let body = mover.body.word();
        self.worksheet.section(&format!("{topic}.{body}"), &format!("section-{topic}-{body}"))
    }
}
