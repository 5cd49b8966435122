//! The `diff` command.

use std::path::PathBuf;

use serde_json::Value;

use super::table::{self, columns, counted, heading, plain, styled};
use super::{Exit, terminal};
use crate::diagnostic::{Diagnostics, Result};
use crate::report::changes::{InputChange, Setting, SettingSource, SettingValue};
use crate::revise::{Comparison, Snapshot};

const AFTER_HELP: &str = "\
Exit codes: 0 no change; 1 a change; 2 bad input.

Example:
  liftdossier diff approved/lift-pl.pdf lift.yaml";

/// A longer value gets a line to itself, so that it does not widen the table.
const WIDEST_VALUE: usize = 40;

/// Show which inputs, verdicts and figures differ between two projects or dossiers
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The earlier project file or dossier
    old: PathBuf,
    /// The later project file or dossier
    new: PathBuf,
    /// Print every change as JSON
    #[arg(long)]
    json: bool,
    /// Also list each intermediate value, and all that comes with a rail profile or a whole lift
    #[arg(long)]
    all: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let (old, new) = match (Snapshot::open(&args.old), Snapshot::open(&args.new)) {
        (Err(old), Err(new)) if old != new => return Err(Diagnostics([old.0, new.0].concat())),
        (old, new) => (old?, new?),
    };
    let comparison = Comparison::new(&old, &new);
    if args.json {
        terminal::print_json(&comparison.to_json())?;
    } else if comparison.is_empty() {
        terminal::print("No change.")?;
    } else {
        terminal::print_styled(&describe(&comparison, args.all).join("\n\n"))?;
    }
    Ok(if comparison.is_empty() { Exit::Fine } else { Exit::Failed })
}

fn describe(comparison: &Comparison, lists_all: bool) -> Vec<String> {
    let Comparison { old, new, inputs, checks, values, .. } = comparison;
    let inputs: Vec<_> = inputs.iter().filter(|input| lists_all || !input.is_implied).collect();
    let listed = checks.iter().filter(|check| lists_all || !check.is_implied);
    let (turned, moved): (Vec<_>, Vec<_>) = listed.partition(|check| check.has_turned());
    // Where nothing else would tell what differs, the values must.
    let lists_values = lists_all || inputs.is_empty();
    let value_rows = values.iter().filter(|_| lists_values).map(|id| {
        let [old, new] = comparison.value(id).map(figure);
        vec![plain(id), plain(old), plain("->"), plain(new)]
    });
    let caveats = |list| {
        let row = |(id, [old, new]): (&str, [&Value; 2])| {
            let change = if old.is_null() {
                "added"
            } else if new.is_null() {
                "removed"
            } else {
                "changed"
            };
            vec![plain(id), plain(change)]
        };
        columns(comparison.caveats_in(list).into_iter().map(row).collect(), &[])
    };
    let sections = [
        ("Inputs", columns(inputs.iter().flat_map(|input| input_rows(input)).collect(), &[])),
        ("Verdicts that changed", table::changed_checks(turned.iter().copied(), true)),
        (
            "Checks that moved, the furthest first",
            table::changed_checks(moved.iter().copied(), true),
        ),
        ("Conditions", caveats("conditions")),
        ("Not covered", caveats("not_covered")),
        ("Values", columns(value_rows.collect(), &[1, 3])),
    ];
    let sections = sections.into_iter().filter(|(_, table)| !table.is_empty());
    let mut parts: Vec<_> =
        sections.map(|(title, table)| format!("{}\n{table}", heading(title))).collect();

    if old.version != new.version {
        let (old, new) = (&old.version, &new.version);
        parts.push(styled(plain(format!("Worked by liftdossier {old} and by {new}."))));
    }
    parts.push(format!(
        "Changed: {}, {}, {}, {}{}.\nThe project: {} -> {}.",
        counted(inputs.len(), "input"),
        counted(turned.len(), "verdict"),
        counted(moved.len(), "other check"),
        counted(values.len(), "value"),
        if lists_values || values.is_empty() { "" } else { " (--all lists them)" },
        styled(table::verdict(old.verdict())),
        styled(table::verdict(new.verdict())),
    ));
    parts
}

fn input_rows(input: &InputChange) -> Vec<Vec<table::Cell>> {
    let name = match (&input.lift, input.path.split_once('.')) {
        (Some(lift), Some((_, key))) => format!("{lift}/{key}"),
        _ => input.path.clone(),
    };
    let [old, new] = [&input.old, &input.new].map(|side| match side {
        Some(Setting { value, source: SettingSource::Default }) => value.plain() + " (default)",
        Some(Setting { value, .. }) => value.plain(),
        None => "none".into(),
    });
    if old.chars().count() <= WIDEST_VALUE {
        return vec![vec![plain(name), plain(old), plain("->"), plain(new)]];
    }
    vec![vec![plain(name), plain(old)], vec![plain(""), plain(format!("-> {new}"))]]
}

fn figure(json: &Value) -> String {
    let unit = json["unit"].as_str().unwrap_or_default().to_owned();
    let value = json["value"].as_f64();
    value.map_or("none".into(), |value| SettingValue::Quantity { value, unit }.plain())
}
