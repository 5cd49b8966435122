//! A block for each role to sign in, by hand or electronically.

use serde::Serialize;

use super::rows::Printed;
use crate::report::Context;

#[derive(Serialize)]
pub struct Signatures {
    introduction: String,
    signatories: Vec<Block>,
}

#[derive(Serialize)]
struct Block {
    /// As in the project file; it names the signature's field.
    role: &'static str,
    title: String,
    name: String,
    details: Vec<String>,
}

pub fn view(cx: &Context) -> Option<Signatures> {
    let Context { document, words, .. } = *cx;
    let blocks = document.project.signatories.iter().map(|signatory| {
        let licence = signatory.licence.as_ref().map(|number| {
            words.say_with("signatures-licence", &[("number", number.as_str().into())])
        });
        Block {
            role: signatory.role.word(),
            title: words.word("role", signatory.role.word()),
            name: signatory.name.to_string(),
            details: [signatory.position.printed(words), licence].into_iter().flatten().collect(),
        }
    });
    let issue = [
        ("number", document.project.number.as_str().into()),
        ("revision", document.revision().0.into()),
    ];
    let introduction = words.say_with("signatures-introduction", &issue);
    Some(Signatures { introduction, signatories: blocks.collect() })
        .filter(|signatures| !signatures.signatories.is_empty())
}
