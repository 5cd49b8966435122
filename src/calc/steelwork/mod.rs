//! The steel that carries the lift. EN 81 gives no formula for it, so no line cites a clause.

mod beam;
mod bending;
mod frame;
mod frame_beam;
mod idle;
mod point_load;
mod row;
mod section;
mod sling;
mod support_loads;
mod support_places;
mod supports;
mod symmetry;
mod uprights;

pub use self::idle::idle_keys;
pub use self::supports::Reactions;

use super::Job;
use super::coverage::Topic;
use super::rails::RailLoads;
use crate::project::Origin;
use crate::sheet::{Body, Scope};

/// The one check of a member that cannot be worked.
const WHOLE_MEMBER: &str = "strength";

/// Gives what the beams in the head pass on to the building.
pub fn work<'s>(job: &Job<'s>, rails: &[RailLoads<'s>]) -> Vec<Reactions<'s>> {
    let (sling, frame) = (&job.lift.car.sling, &job.lift.counterweight.frame);
    job.topic(Topic::Sling, sling.origin.is_written() || frame.origin.is_written(), || {
        for rails in rails {
            match rails.mover.body {
                Body::Car => sling::work(job, rails),
                Body::Counterweight => frame::work(job, rails),
            }
        }
    });
    if job.lift.is_hydraulic() {
        return Vec::new();
    }
    job.topic(Topic::Supports, job.lift.drive.supports.is_some(), || supports::work(job))
}

/// Starts a section. All of them share the descriptions of their steps.
fn section<'s>(job: &Job<'s>, id: &str) -> Scope<'s> {
    job.worksheet.section("steelwork", &format!("section-{id}")).with_id(id)
}

/// Leaves a member open for want of one key, rather than of each key below it.
fn wait_for(sheet: &Scope, key: &str) {
    sheet.check(WHOLE_MEMBER, sheet.holds_if(None, key));
}

/// Whether a member is described; if not, it is waited for.
fn is_described(sheet: &Scope, member: &Origin) -> bool {
    if !member.is_written() {
        wait_for(sheet, &member.path);
    }
    member.is_written()
}
