//! Each topic with its checks, and what the verdict leaves unsaid.

use serde_json::{Value, json};

use super::page::section_id;
use crate::calc::Results;
use crate::report::calculation::naming;
use crate::report::calculation::overview::{Topic, topics};
use crate::sheet::{Caveat, Check, Sheet};
use crate::words::Words;

pub fn view(results: &Results, words: &Words) -> Value {
    let of_sheet = |(index, sheet): (usize, &Sheet)| {
        let title = match index < results.lifts.len() {
            true => words.say_with("label-lift-named", &[("id", sheet.id.as_str().into())]),
            false => words.say("calculations-traffic-title"),
        };
        let caveats = |list: &[Caveat]| list.iter().map(|it| caveat(it, words)).collect::<Value>();
        let mut view = json!({"title": title, "isLift": index < results.lifts.len()});
        view["topics"] = topics(sheet).iter().map(|it| topic(it, index, sheet, words)).collect();
        view["conditions"] = caveats(&sheet.conditions);
        view["notCovered"] = caveats(&sheet.not_covered);
        view
    };
    results.sheets().enumerate().map(of_sheet).collect()
}

fn topic(topic: &Topic, sheet_index: usize, sheet: &Sheet, words: &Words) -> Value {
    let mut view = json!({
        "page": section_id(sheet_index, &topic.section.title.key),
        "title": naming::phrase(words, &topic.section.title),
        "verdict": topic.verdict_word(),
        "governing": topic.checks.iter().position(|check| check.id == topic.governing.id),
    });
    view["checks"] = topic.checks.iter().map(|it| check(it, sheet, words)).collect();
    view
}

pub fn check(check: &Check, sheet: &Sheet, words: &Words) -> Value {
    let [value, limit] = naming::value_and_limit(words, sheet, check);
    let remarks = check.reason.iter().chain(&check.advice).map(|it| naming::phrase(words, it));
    json!({
        "id": format!("{}/{}", sheet.id, check.id),
        "name": naming::full_check_name(words, check),
        "verdict": check.verdict.word(),
        "value": value,
        "limit": limit,
        "utilisation": check.utilisation(),
        "share": naming::utilisation(words, check),
        "missing": check.missing.iter().map(|key| &**key).collect::<Value>(),
        "remarks": remarks.collect::<Value>(),
    })
}

fn caveat(caveat: &Caveat, words: &Words) -> Value {
    json!({
        "subject": caveat.subject.as_ref().map(|subject| naming::phrase(words, subject)),
        "text": naming::phrase(words, &caveat.wording),
        "missing": caveat.missing.iter().map(|key| &**key).collect::<Value>(),
    })
}
