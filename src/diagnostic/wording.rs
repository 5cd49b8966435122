//! Phrases that many messages share.

/// The candidate that was probably meant, if one is close.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = shortened(typed).to_lowercase();
    let scored = candidates.into_iter().filter_map(|candidate| {
        let lower = candidate.to_lowercase();
        let (shorter, longer) = (typed.len().min(lower.len()), typed.len().max(lower.len()));
        let edits = strsim::osa_distance(&typed, &lower);
        let is_part = shorter >= 4 && (lower.contains(&typed) || typed.contains(&lower));
        let is_slip = edits <= (longer / 3).max(1) && edits < longer;
        (is_slip || is_part).then_some(((!is_slip, edits), candidate))
    });
    scored.min_by_key(|(score, _)| *score).map(|(_, candidate)| candidate)
}

/// A hint that names the nearest candidate, if one is close.
pub fn did_you_mean<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    nearest(typed, candidates).map(|meant| format!("did you mean `{meant}`?"))
}

/// "`a`, `b` or `c`", with the given word before the last.
pub fn listed(items: impl IntoIterator<Item = impl AsRef<str>>, last_joint: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| format!("`{}`", item.as_ref())).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("{} {last_joint} {last}", others.join(", "))
        }
        _ => items.concat(),
    }
}

/// The user's text, cut to a length that suits a message.
pub fn shortened(text: &str) -> String {
    let kept: String = text.chars().take_while(|&c| c != '\n').take(60).collect();
    if kept.len() < text.len() { kept + "…" } else { kept }
}
