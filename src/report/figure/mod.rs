//! Figures: outside pages as ready PDF objects, which take their places once Typst has exported.
//!
//! Typst embeds no PDF in a PDF/A, and would store every scan anew but a JPEG. So it lays out a
//! placeholder, and [`splice`] puts the figure in its stead.

mod placeholder;
mod splice;
pub mod syntax;

use std::collections::HashMap;
use std::io::Write;
use std::sync::Arc;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use kurbo::{Affine, Rect};
use lopdf::{Dictionary, Object, ObjectId, Stream, dictionary};
use typst::utils::hash128;

pub use self::placeholder::placeholder;
pub use self::splice::splice;

#[derive(Clone)]
pub struct Figure {
    /// The same for all figures that share their objects.
    pub source: u128,
    pub objects: Arc<Objects>,
    /// A form that fills the unit square, as an image does.
    pub form: ObjectId,
}

/// The objects of all figures from one file. Each is fit for PDF/A, and stored once.
#[derive(Default)]
pub struct Objects {
    list: Vec<Object>,
    by_content: HashMap<u128, ObjectId>,
}

impl Objects {
    pub fn add(&mut self, object: impl Into<Object>) -> ObjectId {
        let object = object.into();
        let mut written = Vec::new();
        syntax::write_object(&mut written, &object, &mut |(number, _)| number);
        *self.by_content.entry(hash128(&written)).or_insert_with(|| {
            self.list.push(object);
            (self.list.len() as u32 - 1, 0)
        })
    }

    /// The place of an object that others refer to before it is complete.
    pub fn reserve(&mut self) -> ObjectId {
        self.list.push(Object::Null);
        (self.list.len() as u32 - 1, 0)
    }

    pub fn fill(&mut self, (number, _): ObjectId, object: impl Into<Object>) {
        self.list[number as usize] = object.into();
    }

    fn get(&self, (number, _): ObjectId) -> &Object {
        &self.list[number as usize]
    }
}

pub fn deflated(mut dictionary: Dictionary, content: &[u8]) -> Stream {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    let packed = encoder.write_all(content).and_then(|()| encoder.finish());
    dictionary.set("Filter", "FlateDecode");
    Stream::new(dictionary, packed.expect("writing to memory does not fail"))
}

pub fn form(bounds: Rect, resources: Dictionary) -> Dictionary {
    dictionary! {
        "Type" => "XObject", "Subtype" => "Form", "BBox" => rectangle(bounds), "Resources" => resources,
    }
}

pub fn numbers(values: impl IntoIterator<Item = f64>) -> Object {
    Object::Array(values.into_iter().map(Object::Real).collect())
}

pub fn rectangle(rect: Rect) -> Object {
    numbers([rect.x0, rect.y0, rect.x1, rect.y1])
}

pub fn matrix(transform: Affine) -> Object {
    numbers(transform.as_coeffs())
}
