//! The habits of other signing software.

use lopdf::{Document, Object, ObjectId, dictionary};
use memchr::memmem;

use crate::support::elsewhere::{self, PADES, add_field, field, first_page, push};
use crate::support::envelope::{Envelope, PLAIN_ECDSA};
use crate::support::pki::{APPROVER, DESIGNER, Identity, ROOT, person};
use crate::support::{DOSSIER, Desk};

fn sign(file: &[u8], signer: &Identity, edit: impl FnOnce(&mut Document) -> ObjectId) -> Desk {
    Desk::holding(&elsewhere::sign(file, PADES, edit, |it| Envelope::by(signer).over(it)))
}

fn under(scheme: &str) -> Desk {
    let envelope = Envelope { scheme, ..Envelope::by(&DESIGNER) };
    let own = |pdf: &mut Document| field(pdf, "designer");
    Desk::holding(&elsewhere::sign(&Desk::built().dossier(), PADES, own, |it| envelope.over(it)))
}

#[test]
fn plain_ecdsa_is_intact_and_lets_the_next_role_sign() {
    let desk = under(PLAIN_ECDSA);
    desk.sign("approver", &APPROVER, "").succeeds();
    desk.verify("--trust root.pem").ends(0, "Verification passed.");
}

#[test]
fn what_cannot_be_checked_is_neither_passed_nor_called_broken() {
    const WITH_SHA_1: &str = "1.2.840.10045.4.1";
    let desk = under(WITH_SHA_1);
    assert!(!desk.verify("").ends(1, "CANNOT BE CHECKED").stdout.contains("NOT INTACT"));
    assert_eq!(desk.findings()["signatures"][0]["checkable"], false);
}

#[test]
fn a_locked_field_is_not_signed_and_fails_if_it_is() {
    let cases = [
        ("All", "", true),
        ("Include", "designer", true),
        ("Exclude", "calculator", true),
        ("Include", "calculator", false),
        ("Exclude", "designer", false),
    ];
    for (action, listed, is_locked) in cases {
        let desk = sign(&Desk::built().dossier(), &APPROVER, |pdf| {
            let own = field(pdf, "approver");
            let lock = dictionary! { "Action" => action, "Fields" => vec![Object::string_literal(listed)] };
            pdf.get_dictionary_mut(own).unwrap().set("Lock", lock);
            own
        });
        let after = sign(&desk.dossier(), &DESIGNER, |pdf| field(pdf, "designer")).verify("");
        if is_locked {
            desk.refuses("designer", &DESIGNER, "", 2, "has locked the field of `designer`");
            after.ends(1, "had locked it");
        } else {
            desk.sign("designer", &DESIGNER, "").succeeds();
            after.succeeds();
        }
    }
}

/// A new field whose lower left corner is that of the approver's block.
fn over_block(pdf: &mut Document, size: Option<[f64; 2]>) -> ObjectId {
    let block = pdf.get_dictionary(field(pdf, "approver")).unwrap().clone();
    let edges = block.get(b"Rect").unwrap().as_array().unwrap();
    let edge = |index: usize| edges[index].as_float_f64().unwrap();
    let corner = size.map_or([edge(2), edge(3)], |[x, y]| [edge(0) + x, edge(1) + y]);
    let own = add_field(pdf, "Signature1", 0);
    let rectangle = [edge(0), edge(1), corner[0], corner[1]].map(Object::Real).to_vec();
    pdf.get_dictionary_mut(own).unwrap().set("Rect", rectangle);
    first_page(pdf).get_mut(b"Annots").unwrap().as_array_mut().unwrap().pop();
    let page = block.get(b"P").unwrap().as_reference().unwrap();
    push(pdf.get_dictionary_mut(page).unwrap(), "Annots", own);
    own
}

#[test]
fn a_signature_in_a_field_of_its_own_counts_for_the_role_of_its_block_or_its_name() {
    let built = Desk::built().dossier();
    let counts = "approver: Růžena Vzorová (in the field `Signature1`)";
    let neat = sign(&built, &APPROVER, |pdf| over_block(pdf, None));
    assert!(!neat.verify("").ends(0, counts).stdout.contains("arning"));
    neat.refuses("approver", &APPROVER, "", 2, "has already signed");
    neat.sign("designer", &DESIGNER, "").ends(0, "Every role has signed");

    let stamp = sign(&built, &APPROVER, |pdf| over_block(pdf, Some([242.0, 211.0])));
    stamp.verify("").ends(0, counts).ends(0, "may hide what is under it");
    let poster = sign(&built, &APPROVER, |pdf| over_block(pdf, Some([400.0, 300.0])));
    poster.verify("").ends(1, "with a smaller stamp");

    let invisible = |pdf: &mut Document| add_field(pdf, "Signature1", 0);
    sign(&built, &APPROVER, invisible).verify("").ends(0, counts);
    let stranger = ROOT.issue(person("Somebody Else"));
    sign(&built, &stranger, invisible).verify("").ends(0, "Still to sign: designer, approver");
    sign(&built, &stranger, |pdf| over_block(pdf, None)).verify("").ends(0, "but the signatory is");
}

#[test]
fn a_field_may_be_signed_without_a_picture() {
    let desk = sign(&Desk::built().dossier(), &APPROVER, |pdf| {
        let own = field(pdf, "approver");
        pdf.get_dictionary_mut(own).unwrap().set("Rect", [0; 4].map(Object::Integer).to_vec());
        own
    });
    desk.verify("").ends(0, "approver: Růžena Vzorová");
}

#[test]
fn a_pointer_may_be_one_byte_early() {
    let built = Desk::built().dossier();
    let early = |file: &mut Vec<u8>| {
        let at = memmem::rfind(file, b"startxref\n").unwrap() + "startxref\n".len();
        let width = file[at..].iter().take_while(|it| it.is_ascii_digit()).count();
        let exact: usize = str::from_utf8(&file[at..at + width]).unwrap().parse().unwrap();
        file[at..at + width].copy_from_slice(format!("{:0width$}", exact - 1).as_bytes());
    };
    let own = |pdf: &mut Document| field(pdf, "approver");
    let signed =
        elsewhere::sign_after(&built, PADES, own, early, |it| Envelope::by(&APPROVER).over(it));
    let desk = Desk::holding(&signed);
    desk.sign("designer", &DESIGNER, "").succeeds();
    desk.run(&format!("verify {DOSSIER} --trust root.pem")).ends(0, "Verification passed.");
}
