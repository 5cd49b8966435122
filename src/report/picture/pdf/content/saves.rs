//! Saving and restoring the graphics state, to any depth.

use std::mem;

use super::Content;
use crate::report::figure::{self, deflated};
use crate::report::picture::findings::Finding;
use crate::report::picture::pdf::Result;

/// PDF/A allows 28 saved states. Those beyond go into a form, which starts counting anew.
const SAVES_PER_STREAM: usize = 24;
const MOST_SAVES: usize = 30 * SAVES_PER_STREAM;

impl Content<'_, '_, '_> {
    pub(super) fn save(&mut self) -> Result<()> {
        self.saved.push(self.state.clone());
        if self.saved.len() > MOST_SAVES {
            return Err(Finding::nested_too_deeply());
        }
        if self.saved.len().is_multiple_of(SAVES_PER_STREAM) {
            self.outer.push(mem::take(&mut self.out));
            self.out.write(&self.state.transform.as_coeffs(), b"cm");
        } else {
            self.out.write(&[], b"q");
        }
        Ok(())
    }

    pub(super) fn restore(&mut self) {
        let ends_form = self.saved.len().is_multiple_of(SAVES_PER_STREAM);
        let Some(state) = self.saved.pop() else { return };
        self.state = state;
        if ends_form && let Some(outer) = self.outer.pop() {
            let (instructions, resources) = mem::replace(&mut self.out, outer).finish();
            let form = deflated(figure::form(self.bounds, resources), &instructions);
            // The form has the stream's first coordinates, by which patterns are placed.
            self.out.write(&[], b"q");
            self.out.write(&self.state.transform.inverse().as_coeffs(), b"cm");
            self.out.using("XObject", self.copier.objects.add(form), b"Do");
        }
        self.out.write(&[], b"Q");
    }
}
