//! An incremental update: objects appended to a PDF, whose own bytes stay as they are.

use std::collections::BTreeMap;

use lopdf::xref::XrefType;
use lopdf::{Dictionary, Document, Object, ObjectId, Stream, Writer};

use super::checksum;

pub struct Update {
    objects: BTreeMap<ObjectId, Object>,
    trailer: Dictionary,
    /// The first object number that is free.
    size: u32,
    /// Viewers expect an update to list its objects in the way that the file before it does.
    listing: XrefType,
}

impl Update {
    pub(super) fn new(last: &Dictionary, size: u32, previous: usize, listing: XrefType) -> Self {
        let mut trailer = Dictionary::new();
        for key in ["Root", "Info", "ID"] {
            if let Ok(value) = last.get(key.as_bytes()) {
                trailer.set(key, value.clone());
            }
        }
        trailer.set("Prev", previous as i64);
        Self { objects: BTreeMap::new(), trailer, size, listing }
    }

    pub fn of(document: &Document) -> Self {
        let listing = document.reference_table.cross_reference_type;
        let stated = document.trailer.get(b"Size").and_then(Object::as_i64).unwrap_or_default();
        let size = u32::try_from(stated).unwrap_or_default().max(document.max_id + 1);
        Self::new(&document.trailer, size, document.xref_start, listing)
    }

    pub fn add(&mut self, object: impl Into<Object>) -> ObjectId {
        let id = (self.size, 0);
        self.size += 1;
        self.set(id, object);
        id
    }

    pub fn set(&mut self, id: ObjectId, object: impl Into<Object>) {
        self.objects.insert(id, object.into());
    }

    /// A dictionary that this update already holds.
    pub fn dictionary(&self, id: ObjectId) -> Option<Dictionary> {
        self.objects.get(&id)?.as_dict().ok().cloned()
    }

    pub fn append(self, mut file: Vec<u8>) -> Vec<u8> {
        let ending = self.write(&mut file);
        file.extend(ending.bytes());
        file
    }

    pub fn append_with_checksum(self, mut file: Vec<u8>) -> Vec<u8> {
        let ending = self.write(&mut file);
        checksum::close(&mut file, &ending);
        file
    }

    /// Writes everything but the closing lines, which it returns.
    fn write(self, file: &mut Vec<u8>) -> String {
        if !file.ends_with(b"\n") {
            file.push(b'\n');
        }
        let mut offsets = Vec::new();
        for (&id, object) in &self.objects {
            offsets.push((id, file.len()));
            write_indirect(file, id, object);
        }
        let start = file.len();
        match self.listing {
            XrefType::CrossReferenceTable => self.write_table(file, &offsets),
            XrefType::CrossReferenceStream => self.write_stream(file, offsets),
        }
        format!("startxref\n{start}\n%%EOF\n")
    }

    fn write_table(mut self, file: &mut Vec<u8>, offsets: &[(ObjectId, usize)]) {
        file.extend(b"xref\n0 1\n0000000000 65535 f\r\n");
        for ((number, generation), offset) in offsets {
            file.extend(format!("{number} 1\n{offset:010} {generation:05} n\r\n").bytes());
        }
        file.extend(b"trailer\n");
        self.trailer.set("Size", self.size);
        write_direct(file, &self.trailer.into());
    }

    fn write_stream(mut self, file: &mut Vec<u8>, mut offsets: Vec<(ObjectId, usize)>) {
        let own = (self.size, 0);
        offsets.push((own, file.len()));
        let (mut index, mut rows) = (Vec::<Object>::new(), Vec::new());
        for ((number, generation), offset) in offsets {
            index.extend([number.into(), 1.into()]);
            rows.push(1);
            rows.extend((offset as u32).to_be_bytes());
            rows.extend(generation.to_be_bytes());
        }
        self.trailer.set("Type", "XRef");
        self.trailer.set("Size", self.size + 1);
        self.trailer.set("W", [1, 4, 2].map(Object::Integer).to_vec());
        self.trailer.set("Index", index);
        write_indirect(file, own, &Stream::new(self.trailer, rows).into());
    }
}

fn write_indirect(file: &mut Vec<u8>, (number, generation): ObjectId, object: &Object) {
    file.extend(format!("{number} {generation} obj\n").bytes());
    write_direct(file, object);
    file.extend(b"endobj\n");
}

fn write_direct(file: &mut Vec<u8>, object: &Object) {
    Writer::write_object(file, object).expect("writing to memory cannot fail");
    file.push(b'\n');
}
