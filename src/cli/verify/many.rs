//! Verifying a whole archive, with a closing table.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::archive::Verification;
use crate::cli::table::{self, Cell, columns, counted, heading, plain};
use crate::cli::verdicts::{BOLD, style_of};
use crate::cli::{Exit, patterns, terminal};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};

const HEAD: [&str; 8] =
    ["Dossier", "Built by", "Signatures", "Seal by", "Then", "Now", "Result", "Corrections"];

/// Each file once, in the order given. None if the arguments are the name of one file.
pub fn dossiers(arguments: &[PathBuf]) -> Result<Option<Vec<PathBuf>>> {
    if patterns::is_one_file(arguments) {
        return Ok(None);
    }
    let (mut paths, mut seen) = (Vec::new(), HashSet::new());
    for argument in arguments {
        let mut found = Vec::new();
        match patterns::matches(argument)? {
            None if !argument.is_dir() => found.push(argument.clone()),
            None => gather(argument, &mut found, &mut HashSet::new())?,
            Some(all) => {
                all.iter().try_for_each(|it| gather(it, &mut found, &mut HashSet::new()))?
            }
        }
        if found.is_empty() {
            let error = Diagnostic::error(format!("{} yields no PDF file", argument.display()));
            return Err(error.hint("name dossiers, or a folder that has some").into());
        }
        found.sort();
        paths.extend(found.into_iter().filter(|path| seen.insert(real(path))));
    }
    Ok(Some(paths))
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// `entered` keeps a link from leading round in a circle.
fn gather(path: &Path, found: &mut Vec<PathBuf>, entered: &mut HashSet<PathBuf>) -> Result<()> {
    if !path.is_dir() {
        let is_pdf = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("pdf"));
        found.extend(is_pdf.then(|| path.to_owned()));
    } else if entered.insert(real(path)) {
        let entries =
            fs::read_dir(path).and_then(|entries| entries.collect::<std::io::Result<Vec<_>>>());
        let entries = entries.map_err(|error| {
            Diagnostic::error(format!("cannot read {}: {error}", path.display()))
                .hint("check the folder's permissions")
        })?;
        for entry in entries.iter().filter(|it| !it.file_name().to_string_lossy().starts_with('.'))
        {
            gather(&entry.path(), found, entered)?;
        }
    }
    Ok(())
}

/// One dossier at a time, since each may be large.
pub fn run(
    paths: &[PathBuf],
    as_json: bool,
    verify: impl Fn(&Path) -> Result<Verification>,
) -> Result<Exit> {
    let (mut rows, mut reports, mut exits) = (Vec::new(), Vec::new(), Vec::new());
    for path in paths {
        let (name, outcome) = (path.display().to_string(), verify(path));
        exits.push(match &outcome {
            Ok(found) if found.is_valid() => Exit::Fine,
            Ok(_) => Exit::Failed,
            Err(_) => Exit::BadInput,
        });
        match (&outcome, as_json) {
            (Ok(found), true) => reports.push(super::to_json(found)),
            (Err(errors), true) => {
                reports.push(json!({"format": 1, "valid": false, "diagnostics": errors.to_json()}))
            }
            (Ok(found), false) => {
                terminal::print_styled(&heading(&name))?;
                super::print(found)?;
                terminal::print("")?;
            }
            (Err(Diagnostics(errors)), false) => {
                let named = |it: &Diagnostic| Diagnostic {
                    message: format!("{name}: {}", it.message),
                    ..it.clone()
                };
                terminal::report(&errors.iter().map(named).collect::<Vec<_>>());
            }
        }
        reports.last_mut().into_iter().for_each(|report| report["path"] = name.as_str().into());
        rows.push([vec![plain(name)], outcome.as_ref().map_or_else(unreadable, row)].concat());
    }

    let worst = exits.iter().copied().max().unwrap_or(Exit::Fine);
    if as_json {
        terminal::print_json(
            &json!({"format": 1, "valid": worst == Exit::Fine, "dossiers": reports}),
        )?;
    } else {
        rows.insert(0, HEAD.map(|title| (title.to_owned(), BOLD)).into());
        let kinds =
            [(Exit::Fine, "passed"), (Exit::Failed, "failed"), (Exit::BadInput, "not read")];
        let tally = kinds.into_iter().filter_map(|(kind, word)| {
            let count = exits.iter().filter(|exit| **exit == kind).count();
            (count > 0).then(|| format!("{count} {word}"))
        });
        let (files, tally) = (counted(paths.len(), "file"), tally.collect::<Vec<_>>().join(", "));
        terminal::print_styled(&format!("{}\n\n{files}: {tally}.", columns(rows, &[])))?;
    }
    Ok(worst)
}

fn unreadable(errors: &Diagnostics) -> Vec<Cell> {
    vec![(errors.0.first().map(|it| it.message.clone()).unwrap_or_default(), style_of("fail"))]
}

fn row(found: &Verification) -> Vec<Cell> {
    let (dossier, figures) = (found.dossier.as_ref(), found.figures.as_ref());
    let sound = found.signatures.iter().filter(|it| it.intact && it.problems.is_empty()).count();
    let signatures = match found.signatures.len() {
        0 => plain("none"),
        all if all == sound => plain(format!("{all} intact")),
        all => (format!("{} of {all} faulty", all - sound), style_of("fail")),
    };
    let mut touching: Vec<&str> = Vec::new();
    if let Some(figures) = figures {
        let changed = figures.corrections.iter().map(|it| it.correction.name.as_str());
        let failing =
            figures.now_failing.iter().map(|it| it.correction.map_or(&it.id, |it| &it.name));
        for name in changed.chain(failing.map(String::as_str)) {
            touching.extend((!touching.contains(&name)).then_some(name));
        }
    }
    vec![
        plain(dossier.map_or("", |it| &it.version)),
        signatures,
        plain(found.renew_by.map(|it| it.format("%Y-%m-%d").to_string()).unwrap_or_default()),
        table::verdict(dossier.map_or("", |it| &it.verdict)),
        table::verdict(figures.map_or("", |it| &it.verdict)),
        if found.is_valid() {
            ("passed".into(), style_of("pass"))
        } else {
            ("FAILED".into(), style_of("fail"))
        },
        plain(touching.join(", ")),
    ]
}
