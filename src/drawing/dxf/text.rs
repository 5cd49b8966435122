//! Words as CAD text, in which none of them can be read as a code.

use crate::drawing::paper::{Dimension, Label, SUBSCRIPT};

/// A text cut wherever two signs would begin a code: `%%d`, a field's `%<`, `\U+0041`.
///
/// Programs disagree on how such signs are escaped, but all show each piece as it is.
pub fn pieces(text: &str) -> Vec<&str> {
    let next = |at: usize| text[at + 1..].chars().next();
    let begins_code = |&(at, sign): &(usize, &str)| match sign {
        "%" => matches!(next(at), Some('%' | '<')),
        _ => next(at).is_some(),
    };
    let cuts = text.match_indices(['%', '\\']).filter(begins_code).map(|(at, _)| at + 1);
    let ends: Vec<usize> = [0].into_iter().chain(cuts).chain([text.len()]).collect();
    ends.windows(2).map(|ends| &text[ends[0]..ends[1]]).collect()
}

/// The fonts of CAD programs often lack the narrow space, the minus and the sign for a diameter.
pub fn in_common_signs(text: &str) -> String {
    text.replace('\u{202f}', "\u{a0}").replace('−', "-").replace('⌀', "Ø")
}

/// The text of a dimension as its label has it, with `<>` for a figure that the program can measure.
pub fn of_dimension(dimension: &Dimension, label: &Label) -> String {
    let digits = dimension.figure.trim_matches(['(', ')']);
    let figure = match dimension.is_to_scale() {
        true if dimension.value >= 0.0 => dimension.figure.replace(digits, "<>"),
        true => dimension.figure.clone(),
        false => format!("{}*", dimension.figure),
    };
    let run = |(index, run): (usize, &String)| match index % 2 {
        0 => run.clone(),
        _ => format!("{{\\H{SUBSCRIPT}x;\\S^{run};}}"),
    };
    let whole: String = label.runs.iter().enumerate().map(run).collect();
    // A firm may have reworded a caption. With such signs it stays in the dimension's block only.
    let is_plain = !label.text().contains(['\\', '{', '}', '%', '<', '^', ';']);
    let caption = whole.rfind(&dimension.figure).filter(|_| is_plain).map_or("", |at| &whole[..at]);
    in_common_signs(&format!("{caption}{figure}"))
}

#[cfg(test)]
mod tests {
    use super::pieces;

    #[test]
    fn a_text_is_cut_only_where_a_code_would_begin() {
        assert_eq!(pieces("Żółć, 5 % {a}"), ["Żółć, 5 % {a}"]);
        assert_eq!(pieces("a%%%ub"), ["a%", "%", "%ub"]);
        assert_eq!(pieces("%<\\AcVar Date>%"), ["%", "<\\", "AcVar Date>%"]);
        assert_eq!(pieces("ő\\U+0041\\"), ["ő\\", "U+0041\\"]);
    }
}
