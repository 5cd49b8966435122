//! Signatures in fields that other software added: the role that each counts for, and what its
//! picture may hide.

use std::collections::HashMap;

use lopdf::{Document, Object};

use crate::archive::crypto::Certificate;
use crate::archive::fields::Field;
use crate::archive::names;
use crate::archive::pdf::{Lookup, Rectangle};

/// The most that a signature outside its role's block may cover: an eighth of an A4 page. The
/// largest stamp known, Certum's in Acrobat, takes a little over a tenth.
const MAX_STAMP_AREA: f64 = 62_600.0;
/// A stamp is over a block if they share this much of the smaller of the two.
const MIN_SHARE: f64 = 0.5;

/// Where a field is drawn: page numbers, with no rectangle where it is malformed.
pub struct Picture(Vec<(u32, Option<Rectangle>)>);

pub enum Objection {
    Problem(String),
    Warning(String),
}

impl Picture {
    pub fn of(document: &Document, field: &Field) -> Self {
        let own = [field.id.into()];
        let widgets: HashMap<_, _> = document.tree(&own).into_iter().collect();
        let mut parts = Vec::new();
        for (number, page) in document.get_pages() {
            let Ok(page) = document.get_dictionary(page) else { continue };
            let shown = document.array(page, "Annots").iter().flat_map(Object::as_reference);
            let shown = shown.filter_map(|id| widgets.get(&Some(id)));
            parts.extend(shown.map(|widget| (number, document.rectangle(widget, "Rect"))));
        }
        parts.retain(|(_, rectangle)| rectangle.is_none_or(|it| it.area() != 0.0));
        Self(parts)
    }

    /// A viewer may make anything of a malformed rectangle.
    fn area(&self) -> f64 {
        self.0.iter().map(|(_, it)| it.map_or(f64::INFINITY, Rectangle::area)).sum()
    }

    /// Its rectangles on a block's page, each with the block's.
    fn beside(&self, block: &Self) -> Vec<(Rectangle, Rectangle)> {
        let Some(&(page, Some(block))) = block.0.first() else { return Vec::new() };
        self.0.iter().filter(|it| it.0 == page).filter_map(|it| Some((it.1?, block))).collect()
    }

    fn share_with(&self, block: &Self) -> f64 {
        let shared: f64 = self.beside(block).iter().map(|(own, block)| own.overlap(*block)).sum();
        if shared > 0.0 { shared / self.area().min(block.area()) } else { 0.0 }
    }

    fn lies_within(&self, block: &Self) -> bool {
        let beside = self.beside(block);
        beside.len() == self.0.len() && beside.iter().all(|(own, block)| own.lies_within(*block))
    }

    /// `block` is the field of the role that the signature counts for.
    pub fn objection(
        &self,
        document: &Document,
        field: &Field,
        block: Option<&Field>,
    ) -> Option<Objection> {
        let name = &field.name;
        if self.0.is_empty() || block.is_some_and(|it| self.lies_within(&Self::of(document, it))) {
            return None;
        }
        if field.is_timestamp(document) {
            // Anyone can get a timestamp, so it vouches for no picture.
            return Some(Objection::Problem(format!("the timestamp in `{name}` draws on a page")));
        }
        let pages: Vec<_> = self.0.iter().map(|(page, _)| page.to_string()).collect();
        let drawn = format!(
            "the signature in `{name}` is drawn on page {}, not within its role's block, and may \
             hide what is under it",
            pages.join(", ")
        );
        Some(if self.area() <= MAX_STAMP_AREA {
            Objection::Warning(drawn)
        } else {
            Objection::Problem(format!(
                "{drawn}; sign the copy from before it again, in the role's own field or with a \
                 smaller stamp"
            ))
        })
    }
}

/// Which of the `vacant` roles a signature counts for. A large stamp lies over several blocks, so
/// a block that it touches and that bears the signer's name comes first; then the block that it
/// covers; then a name alone.
pub fn claimed(
    document: &Document,
    field: &Field,
    picture: &Picture,
    signer: &Certificate,
    vacant: &[&Field],
) -> Option<usize> {
    let rank = |role: &Field| {
        let share = picture.share_with(&Picture::of(document, role));
        let is_signatory = role.signatory(document).is_some_and(|it| names::bears(signer, &it));
        let is_named = is_signatory || role.name.eq_ignore_ascii_case(&field.name);
        let signs = [is_named && share > 0.0, share >= MIN_SHARE, is_named];
        signs.contains(&true).then_some((signs, (share * 100.0) as u32))
    };
    // Of equals, the last is taken.
    let ranked = vacant.iter().enumerate().rev().filter_map(|(index, it)| Some((index, rank(it)?)));
    ranked.max_by_key(|&(_, rank)| rank).map(|(index, _)| index)
}
