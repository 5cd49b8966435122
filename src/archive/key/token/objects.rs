//! The certificates on a token, and the private key that belongs to one.

use cryptoki::error::Result;
use cryptoki::object::{Attribute, AttributeType, KeyType, ObjectClass, ObjectHandle};
use cryptoki::session::Session;
use der::Decode;
use der::asn1::UintRef;

use super::unpadded;
use crate::archive::crypto::Certificate;
use crate::archive::crypto::algorithm::KeyKind;
use crate::archive::key::Candidate;

/// What a token tells of an object. Each may be empty.
#[derive(Default)]
pub struct Marks {
    id: Vec<u8>,
    label: String,
    value: Vec<u8>,
    /// The modulus or the point.
    public: Vec<u8>,
    key_type: Option<KeyType>,
}

fn objects(
    session: &Session,
    class: ObjectClass,
    wanted: &[AttributeType],
) -> Result<Vec<(ObjectHandle, Marks)>> {
    let describe = |object| {
        let mut marks = Marks::default();
        // One by one: some libraries refuse the whole question for one attribute that they lack.
        let wanted = [AttributeType::Id, AttributeType::Label].iter().chain(wanted);
        for attribute in wanted.flat_map(|&it| session.get_attributes(object, &[it])).flatten() {
            match attribute {
                Attribute::Id(id) => marks.id = id,
                Attribute::Label(text) => marks.label = unpadded(&String::from_utf8_lossy(&text)),
                Attribute::Value(value) => marks.value = value,
                Attribute::Modulus(it) | Attribute::EcPoint(it) => marks.public.extend(it),
                Attribute::KeyType(kind) => marks.key_type = Some(kind),
                _ => {}
            }
        }
        (object, marks)
    };
    Ok(session.find_objects(&[Attribute::Class(class)])?.into_iter().map(describe).collect())
}

pub fn certificates(session: &Session) -> Result<Vec<Candidate<Marks>>> {
    let mut found: Vec<Candidate<Marks>> = Vec::new();
    for (_, marks) in objects(session, ObjectClass::CERTIFICATE, &[AttributeType::Value])? {
        if let Ok(certificate) = Certificate::from_der(&marks.value)
            && found.iter().all(|it| it.certificate != certificate)
        {
            found.push(Candidate { certificate, label: marks.label.clone(), handle: marks });
        }
    }
    Ok(found)
}

/// A key should bear its certificate's id, but one that was loaded by hand often does not.
/// A wrong guess does no harm: the signature is checked before anything is written.
pub fn private_key(
    session: &Session,
    chosen: &Candidate<Marks>,
    kind: KeyKind,
) -> Result<Option<ObjectHandle>> {
    let whole = chosen.certificate.public_key();
    let (key_type, part, public) = match (kind, <[UintRef; 2]>::from_der(whole)) {
        (KeyKind::Ecdsa(_), _) | (_, Err(_)) => (KeyType::EC, AttributeType::EcPoint, whole),
        (_, Ok([modulus, _])) => (KeyType::RSA, AttributeType::Modulus, modulus.as_bytes()),
    };
    // A modulus may begin with a zero, and a point is usually wrapped as a string.
    let is_ours = |key: &Marks| key.public.ends_with(public);
    let mut keys = objects(session, ObjectClass::PRIVATE_KEY, &[AttributeType::KeyType, part])?;
    keys.retain(|(_, key)| {
        key.key_type.is_none_or(|it| it == key_type) && (key.public.is_empty() || is_ours(key))
    });
    let halves = objects(session, ObjectClass::PUBLIC_KEY, &[part])?;

    let signs: [&dyn Fn(&Marks) -> bool; 5] = [
        &is_ours,
        &|key| halves.iter().any(|(_, half)| is_ours(half) && half.id == key.id),
        &|key| key.id == chosen.handle.id,
        &|key| !key.label.is_empty() && key.label == chosen.label,
        &|_| keys.len() == 1,
    ];
    let found = signs.iter().find_map(|sign| keys.iter().rfind(|(_, key)| sign(key)));
    Ok(found.map(|(handle, _)| *handle))
}
