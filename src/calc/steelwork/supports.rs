//! The beams under the machine, the head pulleys and the fixed rope ends.

use super::beam::Beam;
use super::bending::{Loading, PointLoad};
use super::section::Steel;
use super::support_loads::{self, Burden};
use super::{section, support_places, wait_for};
use crate::calc::Job;
use crate::project::{BeamRest, Borne, Support, SupportLoad};
use crate::sheet::{Expr, Figure, Member, Phrase, Scope, sum};
use crate::units::KN;

/// What one beam puts on its two supports.
pub struct Reactions<'s> {
    /// Its place in the list, from 1.
    pub number: usize,
    pub at_rest: [Expr<'s>; 2],
    /// With twice the rope forces.
    pub dynamic: [Expr<'s>; 2],
    pub carries: Vec<Borne>,
}

pub fn work<'s>(job: &Job<'s>) -> Vec<Reactions<'s>> {
    let (sheet, drive) = (section(job, "supports"), &job.lift.drive);
    let Some(beams) = &drive.supports else {
        if !support_loads::present(job).is_empty() {
            wait_for(&sheet, &drive.origin.key("supports"));
        }
        return Vec::new();
    };
    if !beams.is_empty() {
        sheet.note(Phrase::new("note-plain_mechanics"));
    }
    let burdens = support_loads::work(&sheet, job, beams);
    let beam = |(keys, number)| {
        let title = Phrase::new("member-beam").count("number", number);
        beam(&sheet.part(&format!("beam_{number}"), title), job, keys, number, &burdens)
    };
    let reactions: Vec<_> = beams.iter().zip(1..).map(beam).collect();
    if beams.is_empty() {
        sheet.note(Phrase::new("note-no_beams"));
    } else {
        sheet.not_covered("joints", Phrase::new("not_covered-support_joints"));
    }
    reactions
}

fn beam<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    keys: &Support,
    number: usize,
    burdens: &[Burden<'s>],
) -> Reactions<'s> {
    sheet.text(&keys.name);
    sheet.figure(Figure::Member(Member::Support(number)));
    let span = support_places::span(sheet, job, keys);
    if *keys.rests_on == BeamRest::Other {
        sheet.not_covered("rest", Phrase::new("not_covered-beam_rest").count("number", number));
    }
    let (gravity, section) = (job.masses.gravity, (&keys.section, &keys.count));
    let steel = Steel { strength: &keys.tensile_strength, limits: &keys.limits };
    let beam = Beam::new(sheet, gravity, section, steel, span);

    let loading = |points| Loading { span, even: beam.own_weight, points };
    let (mut at_rest, mut dynamic) = (loading(Vec::new()), loading(Vec::new()));
    for (load, number) in keys.loads.iter().zip(1..) {
        let sheet = sheet.within(&format!("load_{number}"));
        let [resting, doubled] = forces(&sheet, job, load, number, burdens);
        let at = support_places::of_load(&sheet, job, keys, span, load, number);
        at_rest.points.push(PointLoad { force: resting, at });
        dynamic.points.push(PointLoad { force: doubled, at });
    }
    support_places::over_ropes(sheet, job, keys, span);
    if keys.loads.is_empty() {
        let lacking = sheet.lacking(keys.origin.key("loads"));
        (at_rest.even, dynamic.even) = (lacking, lacking);
    }

    let dynamic = beam.stress(sheet, &dynamic, beam.in_use);
    beam.deflect(sheet, &at_rest);
    let [first, second] = at_rest.reactions();
    let at_rest = [
        sheet.step("static_reaction_a", "R_A,s", KN, first),
        sheet.step("static_reaction_b", "R_B,s", KN, second),
    ];
    Reactions { number, at_rest, dynamic, carries: keys.loads.iter().map(|it| *it.of).collect() }
}

/// A load at rest, and with twice the rope forces.
fn forces<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    load: &SupportLoad,
    number: usize,
    burdens: &[Burden<'s>],
) -> [Expr<'s>; 2] {
    let what = Phrase::new(format!("borne-{}", load.of.word()));
    sheet.note(Phrase::new("note-load_of").count("number", number).words("what", what));
    let burden = burdens.iter().find(|burden| burden.of == *load.of);
    if burden.is_none() && *load.of != Borne::Other {
        // A load under the wrong name would leave the beam unloaded.
        let reason = Phrase::new("fault-no_such_load").count("number", number);
        return [job.masses.ratio.pick(|_| sheet.constant(0.0, KN).fault(reason)); 2];
    }
    let (gravity, symbol) = (job.masses.gravity, format!("M_{number}"));
    let besides = match *load.of {
        Borne::CarHeadPulleys | Borne::CounterweightHeadPulleys | Borne::Other => {
            Some(sheet.input(&symbol, &load.mass))
        }
        _ => sheet.optional(&symbol, &load.mass),
    };
    let share = load.share.origin.is_written().then(|| sheet.input("u", &load.share));
    let shared = |force: Expr<'s>| share.map_or(force, |share| share * force);
    let force = |is_doubled: bool| {
        let own = burden.map(|burden| {
            let pull = if is_doubled { 2 * burden.pull } else { burden.pull };
            pull + burden.fixed_mass.map(|mass| gravity * mass)
        });
        let force = match own {
            Some(own) => sum([shared(own)].into_iter().chain(besides.map(|mass| gravity * mass))),
            None => besides.map(|mass| gravity * mass),
        };
        force.unwrap_or_else(|| sheet.constant(0.0, KN))
    };
    [
        sheet.step("static_force", &format!("G_{number}"), KN, force(false)),
        sheet.step("dynamic_force", &format!("F_{number}"), KN, force(true)),
    ]
}
