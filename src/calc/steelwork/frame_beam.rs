//! The upper and the lower beam of a sling or of a counterweight's frame, in their load cases.

use super::beam::Beam;
use super::bending::{Loading, PointLoad};
use super::is_described;
use super::row::{Places, Row};
use super::section::Steel;
use crate::calc::Job;
use crate::calc::rails::RailLoads;
use crate::project::FrameBeam;
use crate::sheet::{Body, Expr, Figure, Member, Phrase, Scope};
use crate::units::{KG, KN, MM, N_PER_MM, ONE};

/// What the table of load cases shows.
const COLUMNS: &[&str] = &["impact_factor", "moment", "sigma", "tau", "delta"];

/// A body's frame, and what its beams have in common.
pub struct Frame<'j, 's> {
    pub job: &'j Job<'s>,
    pub rails: &'j RailLoads<'s>,
    /// All that the frame carries.
    pub mass: Expr<'s>,
    /// A shorter beam would reach neither round the body nor to its rails.
    pub least_span: Expr<'s>,
}

impl<'j, 's> Frame<'j, 's> {
    pub fn new(
        sheet: &Scope<'s>,
        job: &'j Job<'s>,
        rails: &'j RailLoads<'s>,
        least_span: Expr<'s>,
    ) -> Self {
        let mass = rails.mover.rigged + rails.mover.stopped_payload + job.half_tensioner();
        Self { job, rails, mass: sheet.step("carried_mass", "m", KG, mass), least_span }
    }

    /// The beam from which the body hangs.
    pub fn upper(&self, sheet: &Scope<'s>, member: Member, keys: &FrameBeam, hitches: Row<'s>) {
        let sheet = sheet.part(member.word(), Phrase::new(format!("member-{}", member.word())));
        let Some(beam) = self.beam(&sheet, member, keys) else { return };
        let places = hitches.places(&sheet, ["hitch_reach", "L_h"], beam.span);
        self.in_use(&sheet.within("hanging"), &beam, Some(places));
    }

    /// The beam on which the body stands. It has `hitches` where the ropes or the rams act on it.
    pub fn lower(
        &self,
        sheet: &Scope<'s>,
        member: Member,
        keys: &FrameBeam,
        hitches: Option<Row<'s>>,
    ) {
        let sheet = sheet.part(member.word(), Phrase::new(format!("member-{}", member.word())));
        let Some(beam) = self.beam(&sheet, member, keys) else { return };
        let limit = steel(keys).on_impact(&sheet);
        let hitches = hitches.map(|row| row.places(&sheet, ["hitch_reach", "L_h"], beam.span));
        let buffers = self.buffers(&sheet).places(&sheet, ["buffer_reach", "L_b"], beam.span);
        let (gravity, mover) = (self.job.masses.gravity, &self.rails.mover);

        let case = |name: &str, work: &dyn Fn(&Scope<'s>)| {
            sheet.case(name, Phrase::new(format!("case-{}", self.job.lift.case_word(name))), work)
        };
        let mut cases = vec![case("running", &|sheet| self.in_use(sheet, &beam, None))];
        cases.extend(hitches.map(|at| case("hanging", &|it| self.in_use(it, &beam, Some(at)))));
        cases.extend(self.rails.safety_gear_impact.map(|impact| {
            case("safety_gear", &|sheet| {
                let impact = sheet.step("impact_factor", "k", ONE, impact);
                let loading = spread(sheet, &beam, impact * gravity * self.mass);
                beam.stress(sheet, &loading, limit);
            })
        }));
        cases.push(case("buffer", &|sheet| {
            let impact = sheet.step("impact_factor", "k", ONE, sheet.constant(4.0, ONE));
            // On its buffers a body has set down its compensation.
            let weight = impact * gravity * (mover.bare + mover.stopped_payload);
            let force = sheet.step("force", "F", KN, buffers.share_of(weight));
            beam.stress(sheet, &at_points(&beam, force, &buffers.print(sheet)), limit);
        }));
        sheet.compare(cases, COLUMNS);
    }

    fn beam(&self, sheet: &Scope<'s>, member: Member, keys: &FrameBeam) -> Option<Beam<'s>> {
        if !is_described(sheet, &keys.origin) {
            return None;
        }
        sheet.figure(Figure::Member(member));
        let stated = sheet.optional("L", &keys.span);
        let span = stated.unwrap_or_else(|| {
            sheet.assume(Phrase::new("assumption-span_is_gauge"));
            sheet.input("b_g", &self.rails.mover.rails.gauge)
        });
        let span = sheet.step("span", "L", MM, span);
        let least = sheet.step("least_span", "L_min", MM, self.least_span);
        sheet.check("least_span", span.at_least(least).formal().traced());
        let gravity = self.job.masses.gravity;
        Some(Beam::new(sheet, gravity, (&keys.section, &keys.count), steel(keys), span))
    }

    /// Normal running, with the load at the hitches or, without any, spread evenly.
    fn in_use(&self, sheet: &Scope<'s>, beam: &Beam<'s>, hitches: Option<Places<'s>>) {
        let weight = self.job.masses.gravity * self.mass;
        let impact = sheet.step("impact_factor", "k", ONE, sheet.constant(1.2, ONE));
        let at_rest = match hitches {
            Some(hitches) => {
                let resting = sheet.step("static_force", "F_s", KN, hitches.share_of(weight));
                let force = sheet.step("force", "F", KN, impact * resting);
                let places = hitches.print(sheet);
                beam.stress(sheet, &at_points(beam, force, &places), beam.in_use);
                at_points(beam, resting, &places)
            }
            None => {
                beam.stress(sheet, &spread(sheet, beam, impact * weight), beam.in_use);
                let even = weight / beam.span + beam.own_weight;
                let even = sheet.step("static_even_load", "q_s", N_PER_MM, even);
                Loading { span: beam.span, even, points: Vec::new() }
            }
        };
        beam.deflect(sheet, &at_rest);
    }

    fn buffers(&self, sheet: &Scope<'s>) -> Row<'s> {
        let (layout, mover) = (&self.job.lift.layout, &self.rails.mover);
        let spacing = match mover.body {
            Body::Car => &layout.car_buffer_spacing,
            Body::Counterweight => &layout.counterweight_buffer_spacing,
        };
        let count = mover.buffers.count.count();
        Row { count, spacing: (count > 1).then(|| sheet.input("s_b", spacing)), offset: None }
    }
}

fn steel(keys: &FrameBeam) -> Steel<'_> {
    Steel { strength: &keys.tensile_strength, limits: &keys.limits }
}

fn at_points<'s>(beam: &Beam<'s>, force: Expr<'s>, places: &[Expr<'s>]) -> Loading<'s> {
    let points = places.iter().map(|&at| PointLoad { force, at }).collect();
    Loading { span: beam.span, even: beam.own_weight, points }
}

fn spread<'s>(sheet: &Scope<'s>, beam: &Beam<'s>, force: Expr<'s>) -> Loading<'s> {
    let even = sheet.step("even_load", "q", N_PER_MM, force / beam.span + beam.own_weight);
    Loading { span: beam.span, even, points: Vec::new() }
}
