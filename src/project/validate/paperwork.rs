//! Rules on what the dossier says beside the calculations.

use crate::diagnostic::Diagnostic;
use crate::project::{Certificate, Document, DossierOptions, Given, Lift, ProjectKind};

pub fn validate(document: &Document, found: &mut Vec<Diagnostic>) {
    options(&document.dossier, found);
    revisions(document, found);
    let (_, date) = document.revision();
    for lift in &document.lifts {
        for certificate in certificates(lift).filter(|own| own.has_expired_by(date)) {
            let Some(last_day) = &certificate.valid_until else { continue };
            let number = certificate.number.as_str();
            let message = format!("the certificate {number} expired on {}", **last_day);
            let hint = format!("the dossier is dated {date}; ask the maker for the current one");
            found.push(last_day.origin.warning(message).hint(hint));
        }
        if lift.modernisation.is_some() && *document.project.kind == ProjectKind::New {
            let message = format!("lift {} has `modernisation`, but the project is new", *lift.id);
            let hint = "write `kind: modernisation`, or remove `modernisation` from the lift";
            found.push(document.project.kind.origin.warning(message).hint(hint));
        }
    }
}

fn certificates(lift: &Lift) -> impl Iterator<Item = &Certificate> {
    let Lift { car, counterweight, drive, .. } = lift;
    let fixed = [
        &car.safety_gear.certificate,
        &car.governor.certificate,
        &car.buffers.certificate,
        &counterweight.governor.certificate,
        &counterweight.buffers.certificate,
        &lift.suspension.ropes.certificate,
        &drive.brake.certificate,
        &drive.unintended_movement.certificate,
        &drive.overspeed_up.certificate,
        &drive.valve.certificate,
    ];
    let gear = counterweight.safety_gear.iter().map(|gear| &gear.certificate);
    let others = lift.safety_components.iter().map(|component| &component.certificate);
    fixed.into_iter().chain(gear).chain(others).flatten()
}

fn options(options: &DossierOptions, found: &mut Vec<Diagnostic>) {
    if let Some(accent) = &options.accent {
        found.extend(colour(accent));
    }
    for chapter in options.omit.iter().filter(|chapter| chapter.is_required()) {
        let message = format!("the chapter `{}` cannot be left out", chapter.word());
        let hint = "every dossier shows its verdict and who answers for it";
        found.push(chapter.origin.error(message).hint(hint));
    }
    let listed = options.chapters.as_deref().unwrap_or_default();
    for chapter in repeated(listed.iter(), |first, second| first == second) {
        let message = format!("the chapter `{}` is listed twice", chapter.word());
        found.push(chapter.origin.error(message).hint("remove one"));
    }
}

fn colour(accent: &Given<String>) -> Option<Diagnostic> {
    let digits = accent.strip_prefix('#').filter(|digits| digits.len() == 6);
    let Some(channels) = digits.and_then(|digits| hex::decode(digits).ok()) else {
        let error = accent.origin.error("the accent is not a colour");
        return Some(error.hint("write six hexadecimal digits after `#`, in quotes: \"#1f4e79\""));
    };
    let weighted = channels.iter().zip([0.299, 0.587, 0.114]);
    let grey: f64 = weighted.map(|(&channel, weight)| f64::from(channel) * weight).sum();
    (grey > PALEST_GREY).then(|| {
        let warning = accent.origin.warning("headings in so pale a colour vanish in a photocopy");
        warning.hint("choose a darker shade")
    })
}

/// Out of 255.
const PALEST_GREY: f64 = 170.0;

fn revisions(document: &Document, found: &mut Vec<Diagnostic>) {
    let letters = document.revisions.iter().map(|revision| &revision.letter);
    for letter in repeated(letters, |first, second| first.eq_ignore_ascii_case(second)) {
        let error = letter.origin.error(format!("there are two revisions {}", **letter));
        found.push(error.hint("give each revision its own letter"));
    }
    for (earlier, later) in document.revisions.iter().zip(document.revisions.iter().skip(1)) {
        if *later.date < *earlier.date {
            let error = later.date.origin.error("this revision is older than the one before it");
            let error = error.at(earlier.date.origin.place.clone());
            found.push(error.hint("list the oldest first: the last is the current one"));
        }
    }
}

/// The items that are the same as an earlier one.
fn repeated<'a, T>(
    items: impl Iterator<Item = &'a Given<T>> + Clone,
    same: impl Fn(&T, &T) -> bool,
) -> Vec<&'a Given<T>> {
    let is_repeat = |index, item: &Given<T>| items.clone().take(index).any(|own| same(own, item));
    items
        .clone()
        .enumerate()
        .filter(|(index, item)| is_repeat(*index, item))
        .map(|(_, item)| item)
        .collect()
}
