//! After a design change: what changed, why a figure is what it is, and what would mend a failure.

mod baseline;
mod comparison;
mod explain;
mod inputs;
mod snapshot;
mod suggest;

pub use self::baseline::Baseline;
pub use self::comparison::{Comparison, changed_checks};
pub use self::explain::{Derivation, Subject, subjects};
pub use self::snapshot::Snapshot;
pub use self::suggest::{Advice, Edit, Suggestion, suggest};
