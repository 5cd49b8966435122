//! The checksum with which a build ends. It marks where the build stops and what others appended
//! begins, and shows a later change to the build. Anyone can compute it: it is no signature.

use memchr::memmem;
use ring::digest::{Context, SHA256};

/// A comment before the build's last `startxref`; the digest follows it.
const MARK: &[u8] = b"%liftdossier-sha256 ";
const DIGITS: usize = 64;
const END: &[u8] = b"%%EOF\n";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Checksum {
    /// The file begins with the build, which has this length.
    Intact(usize),
    Broken,
    /// Other software wrote the whole file anew, which drops comments.
    Absent,
}

/// Closes a file with the checksum and then `ending`, the lines from `startxref` on.
pub(super) fn close(file: &mut Vec<u8>, ending: &str) {
    let ending = format!("\n{ending}");
    let mut before = Context::new(&SHA256);
    before.update(file);
    file.extend([MARK, digest(before, ending.as_bytes()).as_bytes(), ending.as_bytes()].concat());
}

pub fn check(file: &[u8]) -> Checksum {
    let mut checksum = Checksum::Absent;
    let (mut before, mut hashed) = (Context::new(&SHA256), 0);
    // An annex that is itself a dossier brings a mark of its own, which does not match here.
    for at in memmem::find_iter(file, MARK) {
        before.update(&file[hashed..at]);
        hashed = at;
        checksum = Checksum::Broken;
        let Some((stated, rest)) = file[at + MARK.len()..].split_at_checked(DIGITS) else { break };
        let Some(end) = memmem::find(&rest[..rest.len().min(64)], END) else { continue };
        let ending = &rest[..end + END.len()];
        if digest(before.clone(), ending).as_bytes() == stated {
            return Checksum::Intact(at + MARK.len() + DIGITS + ending.len());
        }
    }
    checksum
}

fn digest(mut before: Context, ending: &[u8]) -> String {
    before.update(ending);
    hex::encode(before.finish())
}
