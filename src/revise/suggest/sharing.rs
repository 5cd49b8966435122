//! Values that an alias or a part gives to several keys: whoever edits that line changes them all.

use super::Edit;
use crate::diagnostic::Place;
use crate::project::{Input, Project, Source};
use crate::revise::snapshot::setting;

impl Edit {
    pub(super) fn new(project: &Project, path: String, value: String) -> Self {
        let at = |input: &&Input| below(&input.origin.path, &path).is_some();
        let present = project.inputs.iter().find(at);
        let tied_to = present.map_or_else(Vec::new, |present| ties(project, &path, present));
        let is_written = |input: &&Input| input.origin.source != Source::Default;
        let place = present.filter(is_written).map(|present| &present.origin.place);
        let line = place.map(Place::line);
        let file = place.and_then(|place| project.other_file(place)).map(str::to_owned);
        let old = present.map(|present| setting(present, &[]).value.plain());
        Self { path, value, old, line, file, tied_to }
    }

    pub fn is_tied(&self) -> bool {
        !self.tied_to.is_empty()
    }
}

/// What follows a key in the path of itself, or of a key below it.
fn below<'p>(path: &'p str, key: &str) -> Option<&'p str> {
    path.strip_prefix(key).filter(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// The other keys that take their value from the same place in the file.
fn ties(project: &Project, path: &str, present: &Input) -> Vec<String> {
    let own = &present.origin;
    let inner = below(&own.path, path).unwrap_or_default();
    let sharers = project.inputs.iter().map(|input| &input.origin).filter(|other| {
        let is_shared = other.source == own.source
            && other.place.span == own.place.span
            && other.place.file.name == own.place.file.name;
        is_shared && own.source != Source::Default && other.path != own.path
    });
    sharers.filter_map(|other| other.path.strip_suffix(inner)).map(str::to_owned).collect()
}

/// The ways of making some edits on the lines where the values stand, for all keys that share them.
///
/// Two lifts may want different values of one line, so each edit in turn gets the first word.
pub fn in_place(edits: &[Edit]) -> Vec<Vec<Edit>> {
    let led_by = |leader: &Edit| {
        let mut spread: Vec<Edit> = Vec::new();
        for edit in edits {
            let value =
                if leader.tied_to.contains(&edit.path) { &leader.value } else { &edit.value };
            for path in std::iter::once(&edit.path).chain(&edit.tied_to) {
                if spread.iter().all(|earlier| earlier.path != *path) {
                    let (path, value) = (path.clone(), value.clone());
                    spread.push(Edit { path, value, tied_to: Vec::new(), ..edit.clone() });
                }
            }
        }
        spread
    };
    edits.iter().filter(|edit| edit.is_tied()).map(led_by).collect()
}
