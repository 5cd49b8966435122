//! What may follow a signature, and what may not.

use std::sync::LazyLock;

use lopdf::{Document, Object, Stream, dictionary};
use memchr::memmem;

use crate::support::Desk;
use crate::support::elsewhere::{self, PADES, add_field, field, first_page, form, push};
use crate::support::envelope::Envelope;
use crate::support::pki::{APPROVER, DESIGNER, ROOT, person};

static SIGNED: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let desk = Desk::built();
    desk.sign("designer", &DESIGNER, "").succeeds();
    desk.dossier()
});

#[track_caller]
fn verdict(file: &[u8], code: i32, saying: &str) {
    Desk::holding(file).verify("--trust root.pem").ends(code, saying);
}

/// The approver signs with other software, which makes `edit` in the same revision.
fn countersign(file: &[u8], edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let edit = |pdf: &mut Document| {
        edit(pdf);
        field(pdf, "approver")
    };
    elsewhere::sign(file, PADES, edit, |content| Envelope::by(&APPROVER).over(content))
}

fn add_validation_data(pdf: &mut Document) {
    let certificate = pdf.add_object(Stream::new(dictionary! {}, ROOT.chain[0].clone()));
    pdf.catalog_mut().unwrap().set("DSS", dictionary! { "Certs" => vec![certificate.into()] });
}

fn blank_first_page(pdf: &mut Document) {
    let contents = first_page(pdf).get(b"Contents").unwrap().as_reference().unwrap();
    pdf.set_object(contents, Stream::new(dictionary! {}, b"q Q".to_vec()));
}

type Edit = fn(&mut Document);

const FORBIDDEN: [(Edit, &str); 11] = [
    (blank_first_page, "changed page 1"),
    (|pdf| first_page(pdf).set("Resources", dictionary! {}), "changed page 1"),
    (
        |pdf| {
            let page = first_page(pdf).clone();
            let tree = page.get(b"Parent").unwrap().as_reference().unwrap();
            let copy = pdf.add_object(page);
            push(pdf.get_dictionary_mut(tree).unwrap(), "Kids", copy);
        },
        "added, removed or moved a page",
    ),
    (
        |pdf| {
            let note = pdf.add_object(dictionary! { "Subtype" => "FreeText" });
            push(first_page(pdf), "Annots", note);
        },
        "an annotation on page 1",
    ),
    (
        |pdf| elsewhere::edit_results(pdf, |results| results["note"] = "swapped".into()),
        "changed the attachments",
    ),
    (
        |pdf| pdf.catalog_mut().unwrap().set("OpenAction", dictionary! { "S" => "Named" }),
        "changed the document's structure",
    ),
    (
        |pdf| pdf.get_dictionary_mut(field(pdf, "designer")).unwrap().set("AP", dictionary! {}),
        "changed a signature or its field",
    ),
    (
        |pdf| {
            let whole_page = [0, 0, 595, 842].map(Object::Integer).to_vec();
            pdf.get_dictionary_mut(field(pdf, "approver")).unwrap().set("Rect", whole_page);
        },
        "changed a signature or its field",
    ),
    (|pdf| form(pdf).set("Fields", vec![]), "removed a signature field"),
    (
        |pdf| {
            let text = add_field(pdf, "Remark", 100);
            pdf.get_dictionary_mut(text).unwrap().set("FT", "Tx");
        },
        "not a plain signature field",
    ),
    (|pdf| _ = add_field(pdf, "Empty", 100), "the field `Empty` was added"),
];

#[test]
fn a_change_appended_after_a_signature_fails() {
    for (edit, saying) in FORBIDDEN {
        verdict(&elsewhere::append(&SIGNED, edit), 1, saying);
    }
}

#[test]
fn a_good_signature_does_not_excuse_a_change_that_comes_with_it() {
    verdict(&countersign(&SIGNED, |_| {}), 0, "Verification passed.");
    for (edit, saying) in FORBIDDEN {
        verdict(&countersign(&SIGNED, edit), 1, saying);
    }
}

#[test]
fn validation_data_may_follow_but_nothing_else() {
    let with_data = elsewhere::append(&SIGNED, add_validation_data);
    verdict(&with_data, 0, "Verification passed");
    for file in [&*SIGNED, &with_data] {
        let ending = &file[memmem::rfind(file, b"startxref").unwrap()..];
        let unused = elsewhere::append(file, |pdf| _ = pdf.add_object(7));
        for tail in
            [b"junk", &[0; 5000][..], &[b"\njunk\n", ending].concat(), &unused[file.len()..]]
        {
            verdict(&[file, tail].concat(), 1, "other than a signature or validation data");
        }
    }
}

#[test]
fn validation_data_cannot_carry_a_second_version_of_an_object() {
    let smuggled = elsewhere::append(&SIGNED, |pdf| {
        add_validation_data(pdf);
        let (contents, _) = first_page(pdf).get(b"Contents").unwrap().as_reference().unwrap();
        let second = format!("{contents} 0 obj\n<</Length 0>>stream\nendstream\nendobj");
        pdf.add_object(Stream::new(dictionary! {}, second.into()));
    });
    verdict(&smuggled, 1, "hides an object");
}

#[test]
fn a_signature_in_a_new_field_may_not_cover_the_page() {
    let stranger = ROOT.issue(person("Somebody Else"));
    let beside = |name: &str, size| {
        let field = |pdf: &mut Document| add_field(pdf, name, size);
        elsewhere::sign(&SIGNED, PADES, field, |content| Envelope::by(&stranger).over(content))
    };
    verdict(&beside("Extra", 0), 0, "In no role (field `Extra`)");
    verdict(&beside("calculator", 0), 0, "In no role");
    verdict(&beside("approver", 0), 1, "not a plain signature field");
    verdict(&beside("Extra", 80), 0, "Warning: the signature in `Extra` is drawn on page 1");
    verdict(&beside("Extra", 500), 1, "Problem: the signature in `Extra` is drawn on page 1");

    let malformed = |pdf: &mut Document| {
        let field = add_field(pdf, "Extra", 500);
        push(pdf.get_dictionary_mut(field).unwrap(), "Rect", field);
        field
    };
    let signed = elsewhere::sign(&SIGNED, PADES, malformed, |it| Envelope::by(&APPROVER).over(it));
    verdict(&signed, 1, "Problem: the signature in `Extra` is drawn");
}

#[test]
fn no_byte_of_a_signed_dossier_can_change() {
    let gap = memmem::rfind(&SIGNED, b"/Contents<").unwrap();
    let spread = (1..12).map(|part| gap * part / 12);
    for at in spread.chain([20, gap - 30, gap + 40, SIGNED.len() - 60]) {
        let mut changed = SIGNED.clone();
        changed[at] = if changed[at] == b'1' { b'2' } else { b'1' };
        let outcome = Desk::holding(&changed).verify("");
        assert_eq!(outcome.code, 1, "byte {at}: {outcome:#?}");
    }
}

#[test]
fn a_byte_range_must_cover_all_but_the_signature() {
    let at = memmem::rfind(&SIGNED, b"/ByteRange[0 ").unwrap() + "/ByteRange[0 ".len();
    let text = str::from_utf8(&SIGNED[at..at + memchr::memchr(b']', &SIGNED[at..]).unwrap()]);
    let numbers: Vec<usize> = text.unwrap().split(' ').map(|it| it.parse().unwrap()).collect();
    let &[start, end, rest] = numbers.as_slice() else { panic!("{numbers:?}") };

    // Each is signed properly, so that only the range is at fault.
    let cases = [(start, rest - 10, "does not cover"), (start - 10, rest, "leaves out more")];
    for (first, last, saying) in cases {
        let mut file = SIGNED.clone();
        let range = format!("{first} {end} {last}]   ");
        file[at..][..range.len()].copy_from_slice(range.as_bytes());
        let content = [&file[..first], &file[end..][..last]].concat();
        let digits = hex::encode(Envelope::by(&DESIGNER).over(&content));
        file[start + 1..end - 1].fill(b'0');
        file[start + 1..][..digits.len()].copy_from_slice(digits.as_bytes());
        verdict(&file, 1, saying);
    }
}

#[test]
fn a_change_between_the_build_and_the_first_signature_shows() {
    let built = Desk::built().dossier();
    let appended = elsewhere::append(&built, blank_first_page);
    verdict(&countersign(&appended, |_| {}), 1, "appended after the build changed page 1");

    let mut in_place = built;
    let at = memmem::find(&in_place, b"/MediaBox[0").unwrap() + "/MediaBox[".len();
    in_place[at] = b'9';
    verdict(&in_place, 1, "changed after it was built");
    verdict(&countersign(&in_place, |_| {}), 1, "changed after it was built");
}

#[test]
fn a_reader_may_save_the_file_anew_when_it_signs_first() {
    let saved = elsewhere::rewrite(&Desk::built().dossier(), |_| {});
    let desk = Desk::holding(&countersign(&saved, |_| {}));
    desk.sign("designer", &DESIGNER, "").ends(0, "saved the whole file anew");
    desk.verify("--trust root.pem").ends(0, "Every role has signed");
}

#[test]
fn a_figure_that_comes_out_differently_is_named() {
    let mut id = String::new();
    let saved = elsewhere::rewrite(&Desk::built().dossier(), |pdf| {
        elsewhere::edit_results(pdf, |results| {
            id = results["values"].as_object().unwrap().keys().next().unwrap().clone();
            results["values"][&id]["value"] = 12345.5.into();
        });
    });
    verdict(&countersign(&saved, |_| {}), 1, &format!("{id} value: stored 12345.5, now "));
}

#[test]
fn nobody_signs_after_a_signature_that_locks_the_dossier() {
    let locked = countersign(&Desk::built().dossier(), |pdf| {
        let lock = dictionary! { "Action" => "All", "P" => 1 };
        pdf.get_dictionary_mut(field(pdf, "approver")).unwrap().set("Lock", lock);
    });
    Desk::holding(&locked).refuses("designer", &DESIGNER, "", 2, "has locked the dossier");
    let own = |pdf: &mut Document| field(pdf, "designer");
    let after = elsewhere::sign(&locked, PADES, own, |it| Envelope::by(&DESIGNER).over(it));
    verdict(&after, 1, "forbids any more");
}
