//! Each topic's governing check, for the summary page and for the terminal.

use super::naming;
use crate::report::words::Words;
use crate::sheet::{Check, Section, Sheet, Verdict, governing};

/// A section that has checks.
pub struct Topic<'s> {
    pub section: &'s Section,
    pub checks: Vec<&'s Check>,
    pub governing: &'s Check,
}

pub fn topics<'s>(sheet: &'s Sheet) -> Vec<Topic<'s>> {
    let topic = |section: &'s Section| {
        let checks = sheet.checks_in(&section.blocks);
        Some(Topic { section, governing: governing(checks.iter().copied())?, checks })
    };
    sheet.sections.iter().filter_map(topic).collect()
}

impl<'s> Topic<'s> {
    pub fn with(&self, verdict: Verdict) -> Vec<&'s Check> {
        self.checks.iter().copied().filter(|check| check.verdict == verdict).collect()
    }

    /// A topic does not pass while any of it is not assessed.
    pub fn verdict_word(&self) -> &'static str {
        match self.governing.verdict {
            Verdict::Pass if !self.with(Verdict::NotAssessed).is_empty() => "incomplete",
            verdict => verdict.word(),
        }
    }

    /// What is not assessed, by name if that is short; none if everything is assessed.
    pub fn unassessed(&self, words: &Words) -> Option<String> {
        let open = self.with(Verdict::NotAssessed);
        Some(match open.len() {
            0 => return None,
            count if count == self.checks.len() => words.say("summary-all-checks"),
            count @ 5.. => words.say_with("summary-some-checks", &[("count", count.into())]),
            _ => {
                let names = open.iter().map(|check| naming::check_name(words, check));
                words.run_of(&names.collect::<Vec<_>>())
            }
        })
    }
}

/// The label by which the summary links to a section's page.
pub fn anchor(sheet_index: usize, section: &Section) -> String {
    format!("s{sheet_index}-{}", section.title.key.trim_start_matches("section-").replace('_', "-"))
}
