//! What the technical description says of a hydraulic drive.

use super::rows::{Printed, Rows, diameter, joined, worked};
use crate::project::{Drive, Hose, Lift};
use crate::sheet::Sheet;
use crate::words::Words;

pub fn add<'a>(rows: Rows<'a>, words: &Words, lift: &Lift, sheet: &Sheet) -> Rows<'a> {
    let Drive { ram, cylinder, valve, .. } = &lift.drive;
    let drive = &lift.drive;
    let tube = |outer: &dyn Printed, wall: &dyn Printed| {
        joined(words, " × ", &[&diameter(words, outer)?, wall])
    };
    let tubes = ram.tubes();
    let rams = tubes.iter().filter_map(|stage| tube(&stage.diameter, &stage.wall));
    let stages = ram.is_telescopic().then(|| {
        let id = if *ram.guided { "description-guided-stages" } else { "description-stages" };
        words.say_with(id, &[("count", tubes.len().into())])
    });
    let base = cylinder.base.kind.as_ref().map(|kind| words.word("base_kind", kind.word()));
    let pipes = drive.pipes.iter().flatten().filter_map(|pipe| tube(&pipe.diameter, &pipe.wall));
    let hoses = drive.hoses.iter().flatten().filter_map(|own| hose(words, own));
    let kind = valve.kind.as_ref().map(|kind| words.word("valve_kind", kind.word()));
    let creep = drive.anti_creep.as_ref().map(|means| words.word("anti_creep", means.word()));
    rows.row("jack-flow", worked(sheet, "jack.flow"))
        .row("jack-oil", worked(sheet, "jack.oil"))
        .row("jack-empty_pressure", worked(sheet, "jack.empty_pressure"))
        .row("jack-pressure", worked(sheet, "jack.pressure"))
        .row("description-relief-valve", &drive.relief_valve)
        .row("description-jacks", &drive.jacks)
        .row("description-telescopic", stages)
        .row("description-ram", listed(rams))
        .row("description-cylinder", tube(&cylinder.diameter, &cylinder.wall))
        .row("heading-cylinder_base", joined(words, ", ", &[&base, &cylinder.base.thickness]))
        .row("jack-stroke", worked(sheet, "jack.stroke"))
        .row("description-pipes", listed(pipes))
        .row("description-hoses", listed(hoses))
        .row("group-valve", joined(words, ", ", &[&kind, &valve.model, &valve.tripping_flow]))
        .row("input-drive-anti_creep", creep)
}

fn hose(words: &Words, hose: &Hose) -> Option<String> {
    let burst = hose
        .burst_pressure
        .printed(words)
        .map(|pressure| words.say_with("description-bursts-at", &[("pressure", pressure.into())]));
    joined(words, ", ", &[&hose.model, &burst])
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join("; ")
}
