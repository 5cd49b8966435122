//! The sentences that stand beside a verdict, for the dossier and for the terminal.

use super::naming;
use crate::report::words::Words;
use crate::sheet::{Caveat, Sheet};

/// A condition with the clause that demands it.
pub fn conditions(words: &Words, sheet: &Sheet) -> Vec<String> {
    let sentence = |condition: &Caveat| {
        let clause = condition.clause.map(|clause| format!(" [{}]", naming::clause(words, clause)));
        naming::phrase(words, &condition.wording) + &clause.unwrap_or_default()
    };
    sheet.conditions.iter().map(sentence).collect()
}

/// The checks of one topic that lack their data share a sentence.
pub fn not_covered(words: &Words, sheet: &Sheet) -> Vec<String> {
    let is_same_topic = |a: &Caveat, b: &Caveat| a.subject.is_some() && a.subject == b.subject;
    let sentence = |alike: &[Caveat]| {
        let mut names: Vec<String> = Vec::new();
        for name in alike.iter().map(|it| naming::phrase(words, &it.wording)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        // A user's reference to another document may lack its full stop.
        let Some(topic) = &alike[0].subject else {
            return format!("{}.", names.concat().trim_end_matches('.'));
        };
        let checks = words.continued(&words.run_of(&names));
        let placeholders =
            [("topic", naming::phrase(words, topic).into()), ("checks", checks.into())];
        words.say_with("caveats-unchecked", &placeholders)
    };
    sheet.not_covered.chunk_by(is_same_topic).map(sentence).collect()
}

pub fn findings(words: &Words, sheet: &Sheet) -> Vec<String> {
    sheet.findings.iter().map(|finding| alone(words, finding)).collect()
}

/// One entry on its own, behind its subject if it needs one.
pub fn alone(words: &Words, caveat: &Caveat) -> String {
    let wording = naming::phrase(words, &caveat.wording);
    let Some(subject) = &caveat.subject else { return wording };
    let placeholders = [("case", naming::phrase(words, subject).into()), ("check", wording.into())];
    words.say_with("summary-within", &placeholders)
}
