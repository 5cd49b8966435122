//! The topics for which another document may stand in.

use super::*;

record! {
    /// For each topic, the document that stands in for its calculation. The dossier lists the topic as not covered, with that reference.
    CoveredElsewhere {
        /// The machine's brake.
        brake: Option<Text>,
        /// The motor and the machine.
        motor: Option<Text>,
        /// The means against unintended movement and overspeed upward.
        unintended_movement: Option<Text>,
        /// The car sling and the counterweight's frame.
        sling: Option<Text>,
        /// The beams under the machine and the head pulleys.
        supports: Option<Text>,
        /// The base of a jack's cylinder.
        cylinder_base: Option<Text>,
    }
}
