//! What is kept while one file is copied.

use std::collections::HashMap;

use hayro_interpret::hayro_syntax::object::{Dict, Object as Source};
use hayro_interpret::hayro_syntax::xref::XRef;
use lopdf::{Dictionary, Object, ObjectId};

use super::Result;
use super::font::Fonts;
use super::layers::Layers;
use super::objects::{decoded, items, text};
use crate::diagnostic::shortened;
use crate::report::figure::{Objects, deflated};
use crate::report::picture::findings::{Finding, Findings, PRINT_TO_PDF};

/// How deeply forms, patterns, colour spaces and functions may lie in one another.
const MOST_LEVELS: usize = 40;
/// The limits of PDF/A.
const LONGEST_NAME: usize = 127;
const LONGEST_STRING: usize = 32_767;
/// What says how a stream was stored, or bears on no drawing.
const NOT_COPIED: [&str; 8] =
    ["Length", "Filter", "DecodeParms", "DL", "FFilter", "FDecodeParms", "Metadata", "Type"];

pub struct Copier<'a, 'f> {
    pub xref: &'a XRef,
    /// Tells this file from the dossier's others.
    pub source: u128,
    pub objects: Objects,
    pub findings: &'f mut Findings,
    pub fonts: Fonts<'a>,
    printed: Layers<'a>,
    shown: Layers<'a>,
    /// What this page has used so far. Each page starts anew, so that it gets its own findings.
    copied: HashMap<u128, ObjectId>,
    level: usize,
}

impl<'a, 'f> Copier<'a, 'f> {
    pub fn new(xref: &'a XRef, source: u128, findings: &'f mut Findings) -> Self {
        let mut objects = Objects::default();
        let fonts = Fonts::new(xref, &mut objects);
        let (printed, shown) = (Layers::for_event(xref, "Print"), Layers::for_event(xref, "View"));
        Self {
            xref,
            source,
            objects,
            findings,
            fonts,
            printed,
            shown,
            copied: HashMap::new(),
            level: 0,
        }
    }

    pub fn turn_to(&mut self, page: usize) {
        self.findings.page = Some(page);
        self.copied.clear();
    }

    pub fn finish(mut self) -> Objects {
        self.findings.page = None;
        self.fonts.finish(self.source, &mut self.objects);
        self.objects
    }

    /// Makes an object, unless one with this key has been made.
    pub fn once(
        &mut self,
        key: u128,
        make: impl FnOnce(&mut Self) -> Result<Object>,
    ) -> Result<ObjectId> {
        if let Some(id) = self.copied.get(&key) {
            return Ok(*id);
        }
        let object = self.deeper(make)?;
        let id = object.as_reference().unwrap_or_else(|_| self.objects.add(object));
        self.copied.insert(key, id);
        Ok(id)
    }

    pub fn deeper<T>(&mut self, make: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.level == MOST_LEVELS {
            return Err(Finding::nested_too_deeply());
        }
        self.level += 1;
        let made = make(self);
        self.level -= 1;
        made
    }

    /// Whether what lies on a layer is printed.
    pub fn prints(&mut self, layer: Option<Dict<'a>>) -> bool {
        let Some(layer) = layer.filter(|layer| !self.printed.is_on(layer)) else { return true };
        if self.shown.is_on(&layer) {
            let name = shortened(&text(layer.get("Name"))).to_string();
            let what = format!("has a layer that is shown but not printed (`{name}`)");
            let remedy = format!("if it is to be seen, set it to print; then {PRINT_TO_PDF}");
            self.findings.add(Finding::warning(what, remedy));
        }
        false
    }

    /// Copies what holds neither colour spaces nor instructions, such as a function.
    pub fn plain(&mut self, object: &Source) -> Result<Object> {
        Ok(match object {
            Source::Null(_) => Object::Null,
            Source::Boolean(value) => (*value).into(),
            Source::Number(number) if number.as_f64().fract() == 0.0 => number.as_i64().into(),
            Source::Number(number) => number.as_f32().into(),
            Source::String(bytes) => {
                Object::string_literal(&bytes[..bytes.len().min(LONGEST_STRING)])
            }
            Source::Name(name) => Object::Name(name[..name.len().min(LONGEST_NAME)].to_vec()),
            Source::Array(array) => self.deeper(|this| {
                let items = items(array, this.xref).into_iter();
                let copy =
                    |item: Option<_>| this.plain(&item.ok_or_else(Finding::unreadable_part)?);
                items.map(copy).collect::<Result<_>>().map(Object::Array)
            })?,
            Source::Dict(dictionary) => self.all_entries(dictionary)?.into(),
            Source::Stream(stream) => {
                let dictionary = self.all_entries(stream.dict())?;
                let content = decoded(stream, self.findings)?;
                self.objects.add(deflated(dictionary, &content)).into()
            }
        })
    }

    /// Copies those of the keys, with spaces between them, that are there.
    pub fn entries(&mut self, dictionary: &Dict, keys: &str) -> Result<Dictionary> {
        let mut copy = Dictionary::new();
        for key in keys.split(' ') {
            if let Some(value) = dictionary.get::<Source>(key) {
                copy.set(key, self.deeper(|this| this.plain(&value))?);
            }
        }
        Ok(copy)
    }

    fn all_entries(&mut self, dictionary: &Dict) -> Result<Dictionary> {
        let keys = dictionary.entries().map(|(key, _)| String::from_utf8_lossy(&key).into_owned());
        let is_copied = |key: &String| !NOT_COPIED.contains(&&**key) && key.len() <= LONGEST_NAME;
        self.entries(dictionary, &keys.filter(is_copied).collect::<Vec<_>>().join(" "))
    }
}
