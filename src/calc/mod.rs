//! A project to its worked sheets: one file for each topic, in the order of the printed pages.

mod agreement;
mod bound;
mod buffers;
pub mod building;
mod car;
mod certified;
mod clearances;
mod compensation;
mod coverage;
mod deviations;
mod edition;
mod floor;
mod format_1;
mod governor;
mod grip;
mod groove;
mod hanging;
mod idle;
mod idle_keys;
mod jack;
mod machine;
mod masses;
pub mod modification;
mod omega;
pub mod place;
mod pulley;
mod rails;
mod results;
mod rope_life;
mod ropes;
mod safety_gear;
mod scope_of_dossier;
mod site_tests;
mod speeds;
mod steelwork;
pub mod survey;
mod tension;
mod traction;
mod traffic;
mod well;
mod wrap;

use rayon::prelude::*;

pub(crate) use self::format_1::fits;
pub use self::results::{ProjectVerdict, Results, significant};
pub use self::rope_life::trips_rounded_down;

use self::coverage::{Topic, TopicLog};
use self::edition::Edition;
use self::masses::Masses;
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{self, Document, Lift, Method, Project, ProjectKind};
use crate::sheet::{Body, Expr, Scope, Sheet, Worksheet};

/// Works every lift of a project, and their traffic.
pub fn calculate(project: &Project) -> Result<Results> {
    let document = &project.document;
    let mut diagnostics = Vec::new();
    let mut lifts = Vec::new();
    let is_new = *document.project.kind == ProjectKind::New;
    let sheets: Vec<_> =
        document.lifts.par_iter().map(|it| work_lift(project, it, is_new)).collect();
    for (lift, mut sheet) in document.lifts.iter().zip(sheets) {
        diagnostics.append(&mut sheet.warnings);
        diagnostics.extend(idle_keys::warnings(project, lift, &sheet));
        diagnostics.extend(site_tests::warnings(project, lift, &sheet));
        lifts.push(sheet);
    }
    let traffic = document.traffic.as_ref().map(|traffic| {
        let mut sheet = traffic::work(traffic, &document.lifts, &lifts);
        deviations::apply(&mut sheet, &traffic.deviations, None, is_new);
        diagnostics.append(&mut sheet.warnings);
        sheet
    });
    if diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Diagnostics(diagnostics));
    }
    Ok(Results { lifts, traffic, warnings: diagnostics })
}

fn work_lift(project: &Project, lift: &Lift, is_new: bool) -> Sheet {
    let document = &project.document;
    let worksheet = Worksheet::new(&lift.id);
    let edition = Edition::of(*document.project.standard, lift);
    let masses = masses::work(&worksheet, lift);
    let (method, topics) = (&document.method, TopicLog::default());
    let mut job = Job { worksheet: &worksheet, document, lift, method, edition, masses, topics };

    if let Some(load) = car::work(&job) {
        job.masses.raise_load(load);
    }
    let rails: Vec<_> = job.movers().iter().map(|mover| rails::work(&job, mover)).collect();
    let traction = (!lift.is_hydraulic()).then(|| traction::work(&job));
    let jack_load = lift.is_hydraulic().then(|| jack::work(&job));
    if lift.is_roped() && lift.suspension.ropes.needs_certificate() {
        certified::work(&job);
    } else if lift.is_roped() {
        let ropes = ropes::work(&job, traction.as_ref().and_then(|it| it.groove.as_ref()));
        rope_life::work(&job, &ropes);
    }
    compensation::work(&job);
    let below = machine::work(&job, traction.as_ref());
    for mover in job.movers() {
        safety_gear::work(&job, &mover);
        governor::work(&job, &mover);
        buffers::work(&job, &mover);
    }
    let places = place::work(&job);
    well::work(&job, &places);
    let jump = clearances::work(&job);
    agreement::work(&job, &places, jump);
    let beams = steelwork::work(&job, &rails);
    building::work(&job, &rails, traction.map(|traction| traction.wrap), below, jack_load, &beams);
    site_tests::work(&job);

    let topics = job.topics;
    let mut sheet = worksheet.finish();
    deviations::apply(&mut sheet, &lift.deviations, Some(lift), is_new);
    coverage::settle(&mut sheet, document, lift, topics);
    scope_of_dossier::add(&mut sheet, project, lift);
    survey::report(&mut sheet, lift);
    sheet
}

/// What every topic starts from.
struct Job<'s> {
    worksheet: &'s Worksheet,
    document: &'s Document,
    lift: &'s Lift,
    method: &'s Method,
    edition: &'static Edition,
    masses: Masses<'s>,
    topics: TopicLog,
}

/// The car or the counterweight, for the topics that treat both alike.
#[derive(Clone, Copy)]
struct Mover<'s> {
    body: Body,
    /// Its own mass.
    bare: Expr<'s>,
    /// With the travelling cable and the compensation that can hang on it.
    rigged: Expr<'s>,
    /// What it carries in service: see [`Masses::strength_load`].
    payload: Option<Expr<'s>>,
    /// What its safety gear must stop with it: see [`Masses::stopped_load`].
    stopped_payload: Option<Expr<'s>>,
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
            payload: Some(masses.strength_load),
            stopped_payload: Some(masses.stopped_load),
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
            stopped_payload: None,
            rails: &counterweight.rails,
            shoes: &counterweight.guide_shoes,
            safety_gear: counterweight.safety_gear.as_ref(),
            governor: &counterweight.governor,
            buffers: &counterweight.buffers,
        };
        if self.lift.is_hydraulic() { vec![car] } else { vec![car, counterweight] }
    }

    /// Works a topic for which another document may stand in. `is_stated` says whether the lift
    /// gives any key for it that format 1 began without.
    fn topic<T>(&self, topic: Topic, is_stated: bool, work: impl FnOnce() -> T) -> T {
        let start = self.worksheet.mark();
        let result = work();
        self.topics.enter(topic, is_stated, start..self.worksheet.mark());
        result
    }

    /// Starts a topic's section for one of the two: `rails.car`, titled `section-rails-car`.
    fn section(&self, topic: &str, mover: &Mover) -> Scope<'s> {
        let body = mover.body.word();
        self.worksheet.section(&format!("{topic}.{body}"), &format!("section-{topic}-{body}"))
    }
}
