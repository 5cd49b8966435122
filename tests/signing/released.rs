//! A dossier of each released format must open for good. These files are never made again.

use std::fs;

use crate::common::{Desk, repository};

#[test]
fn a_dossier_of_format_1_is_verified_extracted_and_built_again() {
    let desk = Desk::new("");
    desk.write("old.pdf", fs::read(repository("tests/released/format-1.pdf")).unwrap());
    desk.run(&["verify", "old.pdf"]).ends(0, "designer: A. Specimen");
    desk.run(&["extract", "old.pdf", "--out", "b"]).succeeds();
    desk.run(&["build", "b/lift.yaml", "--out", "b"]).ends(0, "changes since revision A");
}
