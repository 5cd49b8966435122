//! The revisions of a dossier, from its build to the end of the file.

use lopdf::{Document, ObjectId};
use serde::Serialize;

use super::changes;
use super::coverage::Coverage;
use crate::archive::crypto::Checked;
use crate::archive::fields::Field;
use crate::archive::pdf::checksum::{self, Checksum};
use crate::archive::{locks, pdf, store};

/// Each revision is loaded whole; four signatures with their validation data need about a dozen.
const MAX_REVISIONS: usize = 64;
const MALFORMED: &str = "a revision of the file is malformed, so that viewers could differ on it";
const SIGN_EARLIER_COPY: &str = "take the copy from before that, and sign it in the role's own \
                                 field with nothing else changed, or with `liftdossier sign`";

/// What became of the bytes that `build` wrote.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Build {
    Intact,
    Changed,
    /// Other software saved the whole file anew, as some readers do when they sign first.
    Rewritten,
}

pub struct History {
    pub build: Build,
    /// The fields that the dossier started with; none if its start cannot be read.
    pub first_fields: Option<Vec<ObjectId>>,
    pub problems: Vec<String>,
    pub store: store::Reader,
}

impl History {
    pub fn of(bytes: &[u8], last: &Document) -> Self {
        let fields = Field::all(last);
        let signed_lengths = fields.iter().filter_map(|field| Coverage::of(last, field.signature?));
        let first_signed = signed_lengths.map(|coverage| coverage.end).min();
        let (build, start) = match checksum::check(bytes) {
            Checksum::Intact(length) => (Build::Intact, Some(length)),
            Checksum::Broken => (Build::Changed, first_signed),
            Checksum::Absent => (Build::Rewritten, first_signed),
        };
        let mut history = Self {
            build,
            first_fields: None,
            problems: Vec::new(),
            store: store::Reader::default(),
        };
        if build == Build::Changed {
            history.problems.push("the file was changed after it was built".into());
        }
        match start {
            Some(start) => {
                let outcome = history.follow(bytes, start);
                history.problems.extend(outcome.err());
            }
            None if build == Build::Rewritten => {
                history
                    .problems
                    .push("other software saved the file anew after it was built".into());
            }
            None => {}
        }
        history.store.read(last, bytes.len());
        history
    }

    fn follow(&mut self, bytes: &[u8], start: usize) -> Checked<()> {
        let mut ends = pdf::revision_ends(bytes);
        ends.retain(|&end| end + LINE_END >= start);
        if ends.first().is_none_or(|&end| !closes(bytes, end, start)) {
            return Err("a signature does not cover a whole revision of the file".into());
        }
        if ends.len() > MAX_REVISIONS {
            return Err(format!("the file was appended to more than {MAX_REVISIONS} times"));
        }
        let exact = pdf::with_exact_pointers(bytes);
        let load = |end: usize| {
            pdf::load_exactly(&exact[..end]).ok_or(format!("{MALFORMED}; {SIGN_EARLIER_COPY}"))
        };

        let mut document = load(ends[0])?;
        self.store.read(&document, ends[0]);
        let fields = Field::all(&document);
        self.first_fields = Some(fields.iter().map(|field| field.id).collect());
        let signed: Vec<_> =
            fields.iter().filter(|it| it.signature.is_some()).map(|it| it.id).collect();
        check_coverage(&document, &signed, bytes, ends[0])?;
        let mut since = if signed.is_empty() { "the build" } else { "a signature" };
        // How long the file may be, where the last revision fixes that.
        let mut length = Some(start);
        let mut is_accounted_for = true;

        for (&previous, &end) in ends.iter().zip(&ends[1..]) {
            let next = load(end)?;
            if pdf::hides_an_object(&next, &bytes[..end], previous) {
                return Err(format!("something appended after {since} hides an object"));
            }
            let step = changes::compare(&document, &next).map_err(|change| {
                format!("something appended after {since} {change}; {SIGN_EARLIER_COPY}")
            })?;
            length = check_coverage(&next, &step.signed, bytes, end)?;
            if !step.signed.is_empty() {
                check_locks(&document, &next, &step.signed)?;
                since = "a signature";
            }
            // Some software adds a field in one revision and signs it in the next.
            is_accounted_for =
                !step.signed.is_empty() || (is_accounted_for && step.added_validation_data);
            self.store.read(&next, end);
            document = next;
        }

        let is_whole = match length {
            Some(length) => length == bytes.len(),
            None => closes(bytes, ends[ends.len() - 1], bytes.len()),
        };
        if is_accounted_for && is_whole {
            return Ok(());
        }
        Err(format!(
            "something other than a signature or validation data was appended after {since}"
        ))
    }
}

const LINE_END: usize = "\r\n".len();

/// Whether nothing but the end of a line lies between a revision's `%%EOF` and `length`.
fn closes(bytes: &[u8], end: usize, length: usize) -> bool {
    matches!(bytes.get(end..length), Some(b"" | b"\n" | b"\r" | b"\r\n"))
}

/// A signature must cover the whole of the revision that brings it. Returns the length covered.
fn check_coverage(
    document: &Document,
    signed: &[ObjectId],
    bytes: &[u8],
    end: usize,
) -> Checked<Option<usize>> {
    let mut length = None;
    for field in Field::all(document).iter().filter(|field| signed.contains(&field.id)) {
        length = field.signature.and_then(|it| Coverage::of(document, it)).map(|it| it.end);
        if !length.is_some_and(|length| closes(bytes, end, length)) {
            return Err(format!("the signature in `{}` does not cover the whole file", field.name));
        }
    }
    Ok(length)
}

/// `signed` are the fields that `next` fills.
fn check_locks(document: &Document, next: &Document, signed: &[ObjectId]) -> Checked<()> {
    let mut fields = Field::all(next);
    fields.retain(|field| signed.contains(&field.id) && !field.is_timestamp(next));
    if !fields.is_empty() && locks::is_locked(document) {
        return Err("a signature was added after one that forbids any more".into());
    }
    match fields.iter().find_map(|it| Some((&it.name, locks::locker_of(document, &it.name)?))) {
        None => Ok(()),
        Some((name, locker)) => Err(format!(
            "the field `{name}` was signed after the signature in `{locker}` had locked it; \
             build the dossier again, and sign without locking other fields"
        )),
    }
}
