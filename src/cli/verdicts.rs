//! The verdicts of a project as a table for the terminal.

use std::path::Path;

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::calc::Results;
use crate::diagnostic::printable;
use crate::report::calculation::overview::{Topic, topics};
use crate::report::calculation::{caveats, naming};
use crate::report::words::Words;
use crate::sheet::{Check, Phrase, Rounded, Sheet, Stated, StatedValue, Verdict};

pub const BOLD: Style = Style::new().bold();

/// A row of the table, or a line of text between the rows.
enum Line {
    /// Topic, id, value, limit and utilisation, then the word of the verdict.
    Row([String; 5], Option<&'static str>),
    Text(String, Style),
}

pub fn table(words: &Words, results: &Results, lists_all: bool, project: &Path) -> String {
    let head = [
        "summary-topic",
        "terminal-check",
        "summary-value",
        "summary-limit",
        "summary-utilisation",
    ];
    let mut lines = vec![Line::Row(head.map(|id| words.say(id)), None)];
    for (index, sheet) in results.sheets().enumerate() {
        let title = match index < results.lifts.len() {
            true => words.say_with("label-lift-named", &[("id", sheet.id.as_str().into())]),
            false => words.say("calculations-traffic-title"),
        };
        lines.push(Line::Text(format!("\n{title}"), BOLD));
        topics(sheet)
            .iter()
            .for_each(|topic| add_topic(&mut lines, words, sheet, topic, lists_all));
        add_list(&mut lines, words.say("caveats-conditions"), caveats::conditions(words, sheet));
        add_list(&mut lines, words.say("caveats-not_covered"), caveats::not_covered(words, sheet));
    }
    let mut text = set(words, &lines);
    text += &conclusion(words, results, project);
    // The code pages of older Windows consoles have neither space.
    text.replace(['\u{a0}', '\u{202f}'], " ")
}

/// The governing check and every one that is not met, then the keys that are missing.
fn add_topic(lines: &mut Vec<Line>, words: &Words, sheet: &Sheet, topic: &Topic, lists_all: bool) {
    let is_listed = |check: &&&Check| {
        lists_all
            || check.id == topic.governing.id
            || matches!(check.verdict, Verdict::Fail | Verdict::Deviation)
    };
    let mut title = format!("  {}", naming::phrase(words, &topic.section.title));
    for check in topic.checks.iter().filter(is_listed) {
        let is_whole_topic = !lists_all && check.verdict == Verdict::NotAssessed;
        let [value, limit] = naming::value_and_limit(words, sheet, check)
            .map(|side| side.filter(|_| !is_whole_topic));
        let id = (!is_whole_topic).then(|| check.id.clone());
        let cells =
            [Some(std::mem::take(&mut title)), id, value, limit, naming::utilisation(words, check)];
        // A lone row speaks for its whole topic, as in the dossier's summary.
        let speaks_for_topic = !lists_all && check.verdict == Verdict::Pass;
        let verdict = if speaks_for_topic { topic.verdict_word() } else { check.verdict.word() };
        lines.push(Line::Row(cells.map(Option::unwrap_or_default), Some(verdict)));
        let is_worded = check.is_plain || !check.figures.is_empty();
        let rule = (is_worded && check.verdict == Verdict::Fail)
            .then(|| Phrase::new("terminal-unmet").words("rule", check.label.clone()));
        let remarks = rule.iter().chain(&check.reason).chain(&check.advice);
        let remarks = remarks.map(|remark| format!("      {}", naming::phrase(words, remark)));
        let figures =
            check.figures.iter().map(|stated| format!("        {}", line_of(words, stated)));
        lines.extend(remarks.chain(figures).map(|remark| Line::Text(remark, Style::new())));
    }
    let open = topic.with(Verdict::NotAssessed);
    if !open.is_empty() {
        let keys = naming::missing_keys(open.iter().copied()).join(", ");
        let missing = words
            .say_with("terminal-missing", &[("count", open.len().into()), ("keys", keys.into())]);
        lines.extend(
            wrapped(&missing).into_iter().map(|line| Line::Text(line, style_of("not_assessed"))),
        );
    }
}

/// `line 14: travel = 15 m`
fn line_of(words: &Words, Stated { origin, value }: &Stated) -> String {
    let key = origin.path.split_once('.').map_or(&*origin.path, |(_, below)| below);
    let figure = match *value {
        StatedValue::Number(si, unit) => {
            format!("{key} = {}", naming::quantity(words, Rounded::new(si, unit, 6)))
        }
        StatedValue::Word("") => key.to_owned(),
        StatedValue::Word(word) => format!("{key} = {word}"),
    };
    let line = origin.place.line().to_string();
    words.say_with("terminal-stated", &[("line", line.into()), ("figure", figure.into())])
}

fn add_list(lines: &mut Vec<Line>, title: String, items: Vec<String>) {
    lines.extend((!items.is_empty()).then(|| Line::Text(format!("\n  {title}"), BOLD)));
    for item in items {
        let mut item = wrapped(&item.replace('\n', " "));
        item.iter_mut().take(1).for_each(|first| first.replace_range(4..5, "-"));
        lines.extend(item.into_iter().map(|line| Line::Text(line, Style::new())));
    }
}

fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| line.width() + word.len() < 100) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(format!("      {word}")),
        }
    }
    lines
}

fn set(words: &Words, lines: &[Line]) -> String {
    let mut widths = [0; 5];
    for line in lines {
        if let Line::Row(cells, _) = line {
            widths = std::array::from_fn(|column| widths[column].max(cells[column].width()));
        }
    }
    let set_line = |line: &Line| match line {
        Line::Text(text, style) => format!("{style}{}{style:#}\n", printable(text)),
        Line::Row(cells, verdict) => {
            let padded = cells.iter().zip(widths).enumerate().map(|(column, (cell, width))| {
                let padding = " ".repeat(width - cell.width());
                if column < 2 { format!("{cell}{padding}  ") } else { format!("{padding}{cell}  ") }
            });
            let cells = padded.collect::<String>();
            match verdict {
                Some(verdict) => {
                    format!("{}{}\n", printable(&cells), styled_verdict(words, verdict))
                }
                None => format!("{BOLD}{cells}{}{BOLD:#}\n", words.say("summary-verdict")),
            }
        }
    };
    lines.iter().map(set_line).collect()
}

fn conclusion(words: &Words, results: &Results, project: &Path) -> String {
    let checks = || {
        results.sheets().flat_map(|sheet| sheet.checks().iter().map(move |check| (sheet, check)))
    };
    let tally =
        [Verdict::Pass, Verdict::Deviation, Verdict::NotAssessed, Verdict::Fail].map(|verdict| {
            (verdict.word(), checks().filter(|(_, check)| check.verdict == verdict).count().into())
        });
    let verdict = styled_verdict(words, results.verdict().word());
    let mut text = format!("\n{verdict}. {}", words.say_with("terminal-tally", &tally));

    let failures = checks().filter(|(_, check)| check.verdict == Verdict::Fail);
    if let Some((sheet, worst)) = failures.max_by(|(_, one), (_, other)| one.weigh(other)) {
        let path = project.display().to_string();
        let path = if path.contains(' ') { format!("\"{path}\"") } else { path };
        let advice = format!(
            "\n\n{}\n  liftdossier explain {path} {}/{}\n{}\n  liftdossier suggest {path}",
            words.say("terminal-explain"),
            sheet.id,
            worst.id,
            words.say("terminal-suggest"),
        );
        text += &printable(&advice);
    }
    text
}

pub fn styled_verdict(words: &Words, verdict: &str) -> String {
    let style = style_of(verdict);
    format!("{style}{}{style:#}", words.word("verdict", verdict))
}

pub fn style_of(verdict: &str) -> Style {
    match verdict {
        "pass" => AnsiColor::Green.on_default(),
        "fail" => AnsiColor::Red.on_default().bold(),
        _ => AnsiColor::Yellow.on_default(),
    }
}
