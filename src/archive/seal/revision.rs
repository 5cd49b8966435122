//! The revision that a seal appends: validation data, and an invisible field for the timestamp.

use lopdf::{Document, Object, dictionary, text_string};

use crate::archive::blank::Blank;
use crate::archive::fields::{DOCUMENT_TIMESTAMP, Field, LOCKED, PRINT};
use crate::archive::network::MAX_REPLY;
use crate::archive::pdf::Edit;
use crate::archive::store::Additions;

pub fn append(original: &[u8], document: &Document, additions: &Additions) -> Option<Blank> {
    let mut edit = Edit::of(document);
    additions.write(&mut edit)?;

    let taken = Field::all(document);
    let mut names = (1..).map(|number| format!("seal-{number}"));
    let name = names.find(|name| taken.iter().all(|field| field.name != *name))?;
    let page = document.page_iter().next()?;
    // PDF/A asks for no picture where the rectangle is empty.
    let field = edit.update.add(dictionary! {
        "Type" => "Annot",
        "Subtype" => "Widget",
        "FT" => "Sig",
        "T" => text_string(&name),
        "F" => PRINT | LOCKED,
        "P" => page,
        "Rect" => [0; 4].map(Object::Integer).to_vec(),
    });
    edit.change(page, |edit, page| edit.extend(page, "Annots", &[field]))?;
    edit.change_in_catalog("AcroForm", |edit, form| edit.extend(form, "Fields", &[field]))?;
    let value = dictionary! { "Type" => "DocTimeStamp", "SubFilter" => DOCUMENT_TIMESTAMP };
    Blank::append(original, edit, field, value, MAX_REPLY)
}
