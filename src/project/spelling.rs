//! The many ways in which one word is written.

use crate::diagnostic::{Diagnostic, shortened};

/// A word without letter case, hyphens and spaces, and with British spelling.
pub fn folded(word: &str) -> String {
    let letters = word.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase);
    letters.collect::<String>().replace("iz", "is").replace("center", "centre")
}

/// The part of EN 81 behind a national name such as `PN-EN 81-20:2020-08` or `MSZ EN 81-1+A3`.
pub fn standard(typed: &str) -> Result<String, Diagnostic> {
    let numbers: Vec<_> =
        typed.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    let outside = |what: &str| {
        Diagnostic::error(format!("`{}` {what}", shortened(typed))).hint("the calculations follow `EN 81-20` (with EN 81-50), or the older `EN 81-1` and `EN 81-2`")
    };
    let is_new = |part: &&str| matches!(*part, "20" | "50");
    match numbers[..] {
        ["8100", ..] => Err(outside("is outside the method")),
        ["81", part, ref rest @ ..] => {
            let also: Vec<_> =
                rest.windows(2).filter(|pair| pair[0] == "81").map(|pair| pair[1]).collect();
            if also.iter().any(|other| is_new(other) != is_new(&part)) {
                return Err(outside("names more than one standard"));
            }
            match part {
                "1" | "2" => Ok(format!("EN 81-{part}")),
                "20" | "50" => Ok("EN 81-20".into()),
                _ => Err(outside("is outside the method")),
            }
        }
        _ => Ok(typed.to_owned()),
    }
}

/// The name of a standard without the year of its edition, as in `MSZ 15695:2013`.
pub fn without_year(typed: &str) -> Result<String, Diagnostic> {
    Ok(typed.split(':').next().unwrap_or(typed).to_owned())
}
