//! What other PDF software does to a dossier: appending changes, signing, and saving it anew.

use lopdf::{Dictionary, Document, IncrementalDocument, Object, ObjectId, Stream, StringFormat};
use lopdf::{decode_text_string, dictionary};
use memchr::memmem;
use ring::digest::{SHA256, digest};
use serde_json::Value;

const ROOM: usize = 6000;
const WIDE: i64 = 1_111_111_111;

/// Appends a revision with whatever `edit` changes.
pub fn append(pdf: &[u8], edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let before = Document::load_mem(pdf).unwrap();
    let mut after = before.clone();
    edit(&mut after);
    after.objects.retain(|id, object| before.objects.get(id) != Some(object));
    let mut update = IncrementalDocument::create_from(pdf.to_vec(), before);
    update.new_document.objects = after.objects;
    update.new_document.max_id = after.max_id;
    let mut file = Vec::new();
    update.save_to(&mut file).unwrap();
    file
}

/// Saves the whole file anew, with object streams and a cross-reference stream.
pub fn rewrite(pdf: &[u8], edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let mut document = Document::load_mem(pdf).unwrap();
    edit(&mut document);
    let mut file = Vec::new();
    document.save_modern(&mut file).unwrap();
    file
}

/// Appends a revision in which `edit` names a field and `envelope` signs it.
pub fn sign(
    pdf: &[u8],
    format: &str,
    edit: impl FnOnce(&mut Document) -> ObjectId,
    envelope: impl FnOnce(&[u8]) -> Vec<u8>,
) -> Vec<u8> {
    sign_after(pdf, format, edit, |_| {}, envelope)
}

/// The same, with the bytes changed in place by `touch` before they are signed.
pub fn sign_after(
    pdf: &[u8],
    format: &str,
    edit: impl FnOnce(&mut Document) -> ObjectId,
    touch: impl FnOnce(&mut Vec<u8>),
    envelope: impl FnOnce(&[u8]) -> Vec<u8>,
) -> Vec<u8> {
    let mut file = append(pdf, |document| {
        let field = edit(document);
        let value = document.add_object(dictionary! {
            "SubFilter" => format,
            "ByteRange" => [0, WIDE, WIDE, WIDE].map(Object::Integer).to_vec(),
            "Contents" => Object::String(vec![0; ROOM], StringFormat::Hexadecimal),
        });
        document.get_dictionary_mut(field).unwrap().set("V", value);
    });
    touch(&mut file);
    let start = memmem::rfind(&file, b"/Contents<").unwrap() + "/Contents".len();
    let end = start + 2 * ROOM + 2;
    let range = format!("0 {start:010} {end:010} {:010}", file.len() - end);
    let at = memmem::rfind(&file, format!("0 {WIDE}").as_bytes()).unwrap();
    file[at..][..range.len()].copy_from_slice(range.as_bytes());
    let digits = hex::encode(envelope(&[&file[..start], &file[end..]].concat()));
    file[start + 1..][..digits.len()].copy_from_slice(digits.as_bytes());
    file
}

pub const PADES: &str = "ETSI.CAdES.detached";

fn find(document: &Document, key: &str, text: &str) -> ObjectId {
    let has_text = |object: &Object| {
        let value = object.as_dict().and_then(|it| it.get(key.as_bytes()));
        value.and_then(decode_text_string).is_ok_and(|value| value == text)
    };
    *document.objects.iter().find(|(_, object)| has_text(object)).expect(text).0
}

pub fn field(document: &Document, role: &str) -> ObjectId {
    find(document, "T", role)
}

pub fn first_page(document: &mut Document) -> &mut Dictionary {
    document.get_dictionary_mut(document.get_pages()[&1]).unwrap()
}

pub fn push(owner: &mut Dictionary, key: &str, member: ObjectId) {
    let mut members =
        owner.get(key.as_bytes()).and_then(Object::as_array).cloned().unwrap_or_default();
    members.push(member.into());
    owner.set(key, members);
}

pub fn form(document: &mut Document) -> &mut Dictionary {
    let id = document.catalog().unwrap().get(b"AcroForm").unwrap().as_reference().unwrap();
    document.get_dictionary_mut(id).unwrap()
}

/// A new signature field on the first page, a square with sides of `size` points.
pub fn add_field(document: &mut Document, name: &str, size: i64) -> ObjectId {
    let field = document.add_object(dictionary! {
        "Subtype" => "Widget",
        "FT" => "Sig",
        "T" => Object::string_literal(name),
        "Rect" => [0, 0, size, size].map(Object::Integer).to_vec(),
    });
    push(first_page(document), "Annots", field);
    push(form(document), "Fields", field);
    field
}

/// Appends a store that holds these revocation lists or OCSP responses, and nothing else.
pub fn store(pdf: &[u8], kind: &str, items: &[Vec<u8>]) -> Vec<u8> {
    append(pdf, |pdf| {
        let add = |it: &Vec<u8>| pdf.add_object(Stream::new(dictionary! {}, it.clone())).into();
        let items: Vec<Object> = items.iter().map(add).collect();
        pdf.catalog_mut().unwrap().set("DSS", dictionary! { kind => items });
    })
}

pub fn attachment<'a>(document: &'a mut Document, name: &str) -> &'a mut Stream {
    let file = document.get_dictionary(find(document, "UF", name)).unwrap();
    let id = file.get(b"EF").and_then(Object::as_dict).and_then(|it| it.get(b"F")?.as_reference());
    document.get_object_mut(id.unwrap()).unwrap().as_stream_mut().unwrap()
}

pub fn edit_json(document: &mut Document, name: &str, edit: impl FnOnce(&mut Value)) {
    let stream = attachment(document, name);
    let mut json = serde_json::from_slice(&stream.get_plain_content().unwrap()).unwrap();
    edit(&mut json);
    stream.set_plain_content(json.to_string().into());
}

/// Changes the stored results, and the manifest to match.
pub fn edit_results(document: &mut Document, edit: impl FnOnce(&mut Value)) {
    edit_json(document, "results.json", edit);
    let hash = hex::encode(digest(&SHA256, &attachment(document, "results.json").content));
    edit_json(document, "manifest.json", |manifest| manifest["results"]["sha256"] = hash.into());
}
