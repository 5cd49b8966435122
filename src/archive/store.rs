//! The document security store, in which a PDF keeps certificates and revocation data.

use std::collections::HashSet;

use lopdf::{Dictionary, Document, Stream};

use super::crypto::Certificate;
use super::crypto::algorithm::Hash;
use super::crypto::revocation::{Evidence, Source};
use super::pdf::{Edit, Lookup};

const STORE: &str = "DSS";
const CERTIFICATES: &str = "Certs";
const LISTS: &str = "CRLs";
const RESPONSES: &str = "OCSPs";
/// What the stores of all the revisions may unpack to.
const MAX_UNPACKED: usize = 256 << 20;

fn streams<'a>(document: &'a Document, key: &str) -> Vec<&'a Stream> {
    let store = document.catalog().ok().and_then(|root| document.dictionary(root, STORE));
    let mut links: Vec<_> = store.iter().flat_map(|store| document.array(store, key)).collect();
    let mut seen = HashSet::new();
    links.retain(|link| link.as_reference().is_ok_and(|id| seen.insert(id)));
    links.into_iter().filter_map(|link| document.resolve(link).as_stream().ok()).collect()
}

/// Collects from one revision after another, so that what a later one drops still counts.
#[derive(Default)]
pub struct Reader {
    pub evidence: Evidence,
    seen: HashSet<Vec<u8>>,
    unpacked: usize,
}

impl Reader {
    /// `end` is the length of the revision.
    pub fn read(&mut self, document: &Document, end: usize) {
        for stream in [CERTIFICATES, LISTS, RESPONSES].iter().flat_map(|key| streams(document, key))
        {
            if self.evidence.is_cut_short() || !self.seen.insert(Hash::Sha256.of(&stream.content)) {
                continue;
            }
            let Ok(der) = stream.get_plain_content_with_limit(MAX_UNPACKED - self.unpacked) else {
                return self.evidence.cut_short();
            };
            self.unpacked = MAX_UNPACKED.min(self.unpacked + der.len());
            if let Ok(certificate) = Certificate::from_der(&der) {
                self.evidence.add_certificate(&certificate, Some(end));
            } else if let Some(source) = Source::parse(&der) {
                self.evidence.add_source(source, Some(end));
            }
        }
    }
}

/// What is to go into the store, in DER.
#[derive(Default)]
pub struct Additions(Vec<(&'static str, Vec<u8>)>);

impl Additions {
    pub fn add_certificates(&mut self, certificates: &[Certificate]) {
        certificates.iter().for_each(|it| self.add(CERTIFICATES, it.der()));
    }

    pub fn add_source(&mut self, source: &Source) {
        self.add(if source.is_list() { LISTS } else { RESPONSES }, &source.der);
    }

    fn add(&mut self, key: &'static str, der: &[u8]) {
        if self.0.iter().all(|(_, known)| known != der) {
            self.0.push((key, der.to_vec()));
        }
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Adds whatever the store does not hold yet.
    pub fn write(&self, edit: &mut Edit) -> Option<()> {
        edit.change_in_catalog(STORE, |edit, store| {
            for key in [CERTIFICATES, LISTS, RESPONSES] {
                let unpack = |it: &Stream| it.get_plain_content_with_limit(MAX_UNPACKED).ok();
                let held = streams(edit.document, key).into_iter().filter_map(unpack);
                let held: HashSet<_> = held.map(|der| Hash::Sha256.of(&der)).collect();
                let mut ids = Vec::new();
                for (_, der) in self.0.iter().filter(|(kind, _)| *kind == key) {
                    if !held.contains(&Hash::Sha256.of(der)) {
                        let mut stream = Stream::new(Dictionary::new(), der.clone());
                        // Left as it is, the stream is merely longer.
                        stream.compress().ok();
                        ids.push(edit.update.add(stream));
                    }
                }
                edit.extend(store, key, &ids)?;
            }
            Some(())
        })
    }
}
