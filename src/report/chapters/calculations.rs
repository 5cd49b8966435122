//! The calculations: a chapter for each lift, and one for the traffic.
//!
//! Each section is a Typst source of its own. They are evaluated side by side, and after a change
//! `watch` finds the untouched ones in its cache.

use rayon::prelude::*;
use serde::Serialize;

use crate::report::Context;
use crate::report::calculation::rows::{Row, Setter};
use crate::report::calculation::{naming, overview};

#[derive(Serialize)]
pub struct Section {
    /// None for the traffic.
    lift: Option<String>,
    title: String,
    anchor: String,
    rows: Vec<Row>,
    /// Whether it opens its lift's chapter.
    opens: bool,
    /// Of all the calculations.
    is_first: bool,
    is_last: bool,
}

pub fn views(cx: &Context) -> Vec<Section> {
    let sheets = cx.results.sheets().enumerate();
    let sections: Vec<_> = sheets
        .flat_map(|(index, sheet)| {
            (0..sheet.sections.len()).map(move |place| (index, sheet, place))
        })
        .collect();
    let views = sections.par_iter().enumerate().map(|(number, &(index, sheet, place))| {
        let setter = Setter { cx, sheet, lift: cx.document.lifts.get(index) };
        let section = &sheet.sections[place];
        Section {
            lift: setter.lift.map(|_| sheet.id.clone()),
            title: naming::phrase(cx.words, &section.title),
            anchor: overview::anchor(index, section),
            rows: setter.rows(&section.blocks),
            opens: place == 0,
            is_first: number == 0,
            is_last: number + 1 == sections.len(),
        }
    });
    views.collect()
}
