//! What `verify` makes of revocation data and of timestamps over timestamps, all long past.

use std::sync::LazyLock;

use lopdf::Document;
use rcgen::ExtendedKeyUsagePurpose;

use crate::support::authority::token_at;
use crate::support::envelope::imprint;
use crate::support::pki::{CLOCK, DESIGNER, Identity, ROOT, clock, during, person};
use crate::support::revocation::{COMPROMISED, RETIRED, SUSPENDED, id, list, response, revoked};
use crate::support::{Desk, Run, elsewhere};

const MARCH: &str = "20200301000000Z";
const JULY: &str = "20200701000000Z";
const AUGUST: &str = "20200801000000Z";

/// In June 2020.
static STAMPED: LazyLock<Vec<u8>> =
    LazyLock::new(|| Desk::signed_elsewhere(&DESIGNER, Some(&CLOCK)).dossier());

fn verify(file: &[u8]) -> Run {
    Desk::holding(file).verify("--trust root.pem")
}

fn with_lists(file: &[u8], lists: &[Vec<u8>]) -> Vec<u8> {
    elsewhere::store(file, "CRLs", lists)
}

fn sealed(file: &[u8], time: &str, clock: &Identity) -> Vec<u8> {
    let field = |pdf: &mut Document| elsewhere::add_field(pdf, time, 0);
    elsewhere::sign(file, "ETSI.RFC3161", field, |it| token_at(time, clock, &imprint(it), &[]))
}

#[test]
fn unknown_is_no_failure_and_an_old_word_is_none() {
    verify(&STAMPED).ends(0, "Jiří Vzorový: unknown").ends(0, "PAdES B-T;");
    verify(&with_lists(&STAMPED, &[list(&ROOT, MARCH, &[])])).ends(0, "Jiří Vzorový: unknown");
    verify(&with_lists(&STAMPED, &[list(&ROOT, JULY, &[])]))
        .ends(0, "Vzorový: good as of 2020-07-01");
}

#[test]
fn a_certificate_that_was_revoked_before_signing_fails() {
    let entry = revoked(&DESIGNER, MARCH, COMPROMISED);
    let answer = response(&ROOT, &id(&DESIGNER, &ROOT), JULY, Some(&entry));
    let listed = with_lists(&STAMPED, &[list(&ROOT, JULY, &[entry])]);
    // A later revision that drops the list, or a later list that drops the entry, undoes nothing.
    let dropped = with_lists(&listed, &[list(&ROOT, AUGUST, &[])]);
    for file in [elsewhere::store(&STAMPED, "OCSPs", &[answer]), listed, dropped] {
        let saying = "revoked on 2020-03-01 00:00:00 UTC, before the signature was made";
        verify(&file).ends(1, saying).ends(1, "Jiří Vzorový: REVOKED");
        Desk::holding(&file).verify("").ends(1, saying);
    }
}

#[test]
fn a_later_revocation_spares_only_a_signature_that_a_timestamp_dates() {
    let lists = [list(&ROOT, AUGUST, &[revoked(&DESIGNER, JULY, COMPROMISED)])];
    verify(&with_lists(&STAMPED, &lists)).ends(0, "after the signature was made");
    let unstamped = Desk::signed_elsewhere(&DESIGNER, None).dossier();
    verify(&with_lists(&unstamped, &lists))
        .ends(1, "no timestamp shows that the signature is older");
    let home_made = Identity::root("Another Root").issue(clock());
    let backdated = Desk::signed_elsewhere(&DESIGNER, Some(&home_made)).dossier();
    verify(&with_lists(&backdated, &lists)).ends(1, "was revoked on 2020-07-01");
}

#[test]
fn a_suspension_counts_until_it_is_lifted() {
    let held = list(&ROOT, JULY, &[revoked(&DESIGNER, MARCH, SUSPENDED)]);
    verify(&with_lists(&STAMPED, std::slice::from_ref(&held))).ends(1, "REVOKED");
    verify(&with_lists(&STAMPED, &[held, list(&ROOT, AUGUST, &[])])).ends(0, "Vzorový: good");
}

#[test]
fn only_the_issuer_or_its_responder_has_a_say() {
    let (namesake, entry) =
        (Identity::root("Specimen Root"), revoked(&DESIGNER, MARCH, COMPROMISED));
    for entries in [&[][..], &[entry]] {
        verify(&with_lists(&STAMPED, &[list(&namesake, JULY, entries)]))
            .ends(0, "Vzorový: unknown");
    }
    let mut entitled = person("Specimen Responder");
    entitled.extended_key_usages = vec![ExtendedKeyUsagePurpose::OcspSigning];
    let answered = |by: &Identity| {
        elsewhere::store(&STAMPED, "OCSPs", &[response(by, &id(&DESIGNER, &ROOT), JULY, None)])
    };
    let responder = ROOT.issue(entitled.clone());
    verify(&answered(&responder)).ends(0, "Vzorový: good");
    let disowned = list(&ROOT, MARCH, &[revoked(&responder, MARCH, COMPROMISED)]);
    verify(&with_lists(&answered(&responder), &[disowned])).ends(0, "Vzorový: unknown");
    for other in
        [&*DESIGNER, &namesake.issue(entitled.clone()), &ROOT.issue(during(2015, entitled))]
    {
        verify(&answered(other)).ends(0, "Vzorový: unknown");
    }
}

#[test]
fn each_timestamp_must_hold_until_the_next() {
    let signer = ROOT.issue(during(2020, person("Jiří Vzorový")));
    let first = ROOT.issue(during(2020, clock()));
    let mut two_years = during(2021, clock());
    two_years.not_before = first.params.not_before;
    let second = ROOT.issue(two_years);
    let signed = Desk::signed_elsewhere(&signer, Some(&first)).dossier();
    verify(&signed).ends(0, "with no seal over it");

    let once = sealed(&signed, "20201201000000Z", &second);
    verify(&sealed(&once, "20211201000000Z", &CLOCK)).ends(0, "Specimen Root as of 2020-06-01");
    verify(&sealed(&once, "20220201000000Z", &CLOCK))
        .ends(1, "not relied on: the certificate of Specimen Clock expired on 2022-01-01")
        .ends(1, "it is not trusted as of 2022-02-01");
}

#[test]
fn a_clock_s_stolen_key_voids_its_stamps_unless_they_were_sealed_in_time() {
    let signer = ROOT.issue(during(2020, person("Jiří Vzorový")));
    let first = ROOT.issue(clock());
    let signed = Desk::signed_elsewhere(&signer, Some(&first)).dossier();
    let lost = |file: &[u8], time, reason| {
        verify(&with_lists(file, &[list(&ROOT, AUGUST, &[revoked(&first, time, reason)])]))
    };
    lost(&signed, AUGUST, COMPROMISED).ends(1, "the timestamp is not relied on");
    lost(&signed, AUGUST, RETIRED).ends(0, "as of 2020-06-01");
    lost(&signed, MARCH, RETIRED).ends(1, "its timestamp is not accepted");
    lost(&sealed(&signed, JULY, &CLOCK), AUGUST, COMPROMISED).ends(0, "as of 2020-06-01");
}
