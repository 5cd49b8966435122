//! What the sheets have to say, gathered for all lifts.

use serde::Serialize;

use crate::report::Context;
use crate::sheet::Sheet;

#[derive(Serialize)]
pub struct Remark {
    /// The lifts that it applies to; none if that is all of them.
    pub lifts: Option<String>,
    pub lead: Option<String>,
    pub text: String,
}

/// A remark's lead and text.
pub type Saying = (Option<String>, String);

/// What each sheet has to say, with what several say alike said once.
pub fn remarks(cx: &Context, sayings: impl Fn(&Sheet) -> Vec<Saying>) -> Vec<Remark> {
    let mut said: Vec<(Saying, Vec<&str>)> = Vec::new();
    for (index, sheet) in cx.results.sheets().enumerate() {
        let lift = cx.document.lifts.get(index).map(|_| sheet.id.as_str());
        for saying in sayings(sheet) {
            match said.iter_mut().find(|(known, _)| *known == saying) {
                Some((_, lifts)) => lifts.extend(lift.filter(|lift| !lifts.contains(lift))),
                None => said.push((saying, lift.into_iter().collect())),
            }
        }
    }
    let remark = |((lead, text), lifts): (Saying, Vec<&str>)| {
        let is_for_some = !lifts.is_empty() && lifts.len() < cx.document.lifts.len();
        Remark { lifts: is_for_some.then(|| lifts.join(", ")), lead, text }
    };
    said.into_iter().map(remark).collect()
}
