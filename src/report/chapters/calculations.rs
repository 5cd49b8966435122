//! The calculations: a chapter for each lift, and one for the traffic.

use serde::Serialize;

use crate::report::Context;
use crate::report::calculation::rows::{Row, Setter};
use crate::report::calculation::{naming, overview};

#[derive(Serialize)]
pub struct Calculations {
    sheets: Vec<Worked>,
}

#[derive(Serialize)]
struct Worked {
    /// None for the traffic.
    lift: Option<String>,
    sections: Vec<Section>,
}

#[derive(Serialize)]
struct Section {
    title: String,
    anchor: String,
    rows: Vec<Row>,
}

pub fn view(cx: &Context) -> Calculations {
    let sheets = cx.results.sheets().enumerate().map(|(index, sheet)| {
        let setter = Setter { cx, sheet, lift: cx.document.lifts.get(index) };
        let sections = sheet.sections.iter().map(|section| Section {
            title: naming::phrase(cx.words, &section.title),
            anchor: overview::anchor(index, section),
            rows: setter.rows(&section.blocks),
        });
        Worked { lift: setter.lift.map(|_| sheet.id.clone()), sections: sections.collect() }
    });
    Calculations { sheets: sheets.collect() }
}
