//! Whose a signature is, for signatures that other software made.

use lopdf::Document;
use rcgen::{BasicConstraints, CustomExtension, IsCa, KeyPair, KeyUsagePurpose};

use crate::support::authority::{TIME_IN_JSON, token};
use crate::support::elsewhere::{self, PADES};
use crate::support::envelope::{Envelope, imprint};
use crate::support::pki::{CLOCK, DESIGNER, Identity, ROOT, clock, during, issuer, person};
use crate::support::{DOSSIER, Desk};

const TRUST: &str = "--trust root.pem";

fn signed_as(format: &str, envelope: &Envelope) -> Desk {
    let field = |pdf: &mut Document| elsewhere::field(pdf, "designer");
    Desk::holding(&elsewhere::sign(&Desk::built().dossier(), format, field, |it| envelope.over(it)))
}

fn signed_by(signer: &Identity) -> Desk {
    Desk::signed_elsewhere(signer, None)
}

fn stamped(signer: &Identity, clock: &Identity) -> Desk {
    Desk::signed_elsewhere(signer, Some(clock))
}

#[test]
fn a_chain_must_end_at_a_trusted_key_not_just_a_trusted_name() {
    let desk = signed_by(&Identity::root("Another Root").issue(person("Jiří Vzorový")));
    desk.verify("").ends(0, "identity was not checked");
    desk.verify(TRUST).ends(1, "Another Root is not among the trusted roots");
    let namesake = Identity::root("Specimen Root").issue(person("Jiří Vzorový"));
    signed_by(&namesake).verify(TRUST).ends(1, "Specimen Root did not issue it");
}

#[test]
fn every_issuer_must_be_entitled_and_valid() {
    let under = |office: &Identity| signed_by(&office.issue(person("Jiří Vzorový"))).verify(TRUST);
    let office = || issuer("Office", BasicConstraints::Constrained(0));
    under(&ROOT.issue(office())).ends(0, "chains to Specimen Root");

    let branch = ROOT.issue(office()).issue(issuer("Branch", BasicConstraints::Unconstrained));
    under(&branch).ends(1, "Office is not entitled");
    under(&ROOT.issue(during(2020, office()))).ends(1, "Office expired");

    let [mut person, mut lists_only, mut restricted] = [office(), office(), office()];
    person.is_ca = IsCa::ExplicitNoCa;
    lists_only.key_usages = vec![KeyUsagePurpose::CrlSign];
    let mut unknown = CustomExtension::from_oid_content(&[1, 3, 9999, 1], vec![5, 0]);
    unknown.set_criticality(true);
    restricted.custom_extensions.push(unknown);
    under(&ROOT.issue(person)).ends(1, "Office is not entitled");
    under(&ROOT.issue(lists_only)).ends(1, "Office is not entitled");
    under(&ROOT.issue(restricted)).ends(1, "restriction that this version cannot check");
}

#[test]
fn only_a_trusted_timestamp_outlives_the_certificate() {
    let expired = ROOT.issue(during(2020, person("Jiří Vzorový")));
    stamped(&expired, &CLOCK).verify(TRUST).ends(0, "as of 2020-06-01 12:00:00 UTC");
    signed_by(&expired).verify(TRUST).ends(1, "expired on 2021-01-01");
    let home_made = Identity::root("Another Root").issue(clock());
    stamped(&expired, &home_made).verify(TRUST).ends(1, "timestamp is not relied on");
    stamped(&DESIGNER, &home_made).verify(TRUST).ends(0, "timestamp is not relied on");

    let earlier = ROOT.issue(during(2015, person("Jiří Vzorový")));
    stamped(&earlier, &CLOCK).verify("").ends(1, "expired on 2016-01-01");
}

#[test]
fn a_later_document_timestamp_dates_the_signatures_before_it() {
    let desk = signed_by(&ROOT.issue(during(2020, person("Jiří Vzorový"))));
    let signed = desk.dossier();
    let stamp = |size| {
        let field = |pdf: &mut Document| elsewhere::add_field(pdf, "Stamp", size);
        elsewhere::sign(&signed, "ETSI.RFC3161", field, |it| token(&CLOCK, &imprint(it), &[]))
    };
    desk.write(DOSSIER, stamp(0));
    let findings = desk.findings();
    assert_eq!(findings["valid"], true);
    assert_eq!(findings["signatures"][0]["judged_at"], TIME_IN_JSON);
    desk.write(DOSSIER, stamp(20));
    desk.verify(TRUST).ends(1, "draws on a page");
}

#[test]
fn a_timestamp_must_be_over_this_signature() {
    let stamper = |_: &[u8]| token(&CLOCK, &imprint(b"another signature"), &[]);
    let envelope = Envelope { stamper: Some(&stamper), ..Envelope::by(&DESIGNER) };
    signed_as(PADES, &envelope).verify("").ends(1, "made for other data");
}

#[test]
fn the_certificate_must_be_the_one_that_the_signature_names() {
    let same_key = KeyPair::try_from(DESIGNER.key.serialized_der()).unwrap();
    let twin = ROOT.issue_for(same_key, person("Somebody Else"));
    let swapped = Envelope { names: Some(&DESIGNER), ..Envelope::by(&twin) };
    signed_as(PADES, &swapped).verify("").ends(1, "not the one that it names");

    let unnamed = Envelope { names: None, ..Envelope::by(&DESIGNER) };
    signed_as(PADES, &unnamed).verify("").ends(1, "does not name its certificate");
    signed_as("adbe.pkcs7.detached", &unnamed).verify(TRUST).succeeds();
}
