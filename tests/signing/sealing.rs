//! `seal`, against an issuer's servers that are sound, faulty or gone.

use serde_json::Value;

use crate::support::office::{CLOCK_EXPIRES, Office, ago, until};
use crate::support::pki::{Identity, clock, during, person};
use crate::support::revocation::{COMPROMISED, id, list, response, revoked};
use crate::support::web::Reply;
use crate::support::{DOSSIER, Desk, elsewhere};

const SIGNER_EXPIRES: i32 = 2080;

fn signed(with_timestamp: bool) -> (Desk, Office, Identity) {
    let (desk, office) = (Desk::built(), Office::open());
    let signer = office.issue(until(SIGNER_EXPIRES, person("Jiří Vzorový"))).alone();
    let options = if with_timestamp { office.tsa() } else { String::new() };
    desk.sign("designer", &signer, &options).succeeds();
    office.asked();
    (desk, office, signer)
}

#[track_caller]
fn is_refused(desk: &Desk, options: &str, code: i32, saying: &str) {
    let before = (desk.files("."), desk.dossier());
    desk.seal(options).ends(code, saying);
    assert!(before == (desk.files("."), desk.dossier()), "a file has changed");
}

fn statuses(signature: &Value) -> Vec<String> {
    let links = signature["certificates"].as_array().unwrap().iter();
    links.map(|it| format!("{} {}", it["holder"], it["status"]).replace('"', "")).collect()
}

fn new_year(year: i32) -> String {
    format!("{year}-01-01T00:00:00Z")
}

#[test]
fn a_seal_appends_all_that_a_verifier_needs_and_names_whom_it_asked() {
    let (desk, office, _) = signed(true);
    desk.verify("--trust root.pem").ends(1, "the certificate of Specimen Office is missing");
    let before = desk.dossier();
    let outcome = desk.seal(&office.tsa()).ends(0, "PAdES B-LTA; renew the seal before 2090-01-01");
    let asked = office.asked();
    assert_eq!(asked, ["/clock", "/ocsp", "/office.cer", "/root.cer", "/root.crl"]);
    for path in asked {
        assert!(outcome.stdout.contains(&format!("Asking {}{path} for", office.address)), "{path}");
    }
    assert!(desk.dossier().starts_with(&before));

    let findings = desk.findings();
    let [signature, seal] = findings["signatures"].as_array().unwrap().as_slice() else { panic!() };
    assert_eq!((&findings["valid"], &signature["level"]), (&true.into(), &"B-LTA".into()));
    let of_clock = ["Specimen Clock good", "Specimen Office good"];
    assert_eq!(
        statuses(signature),
        [["Jiří Vzorový good", "Specimen Office good"], of_clock].concat()
    );
    assert_eq!(statuses(seal), of_clock);
    assert_eq!(findings["renew_by"], new_year(CLOCK_EXPIRES));
    assert!(office.asked().is_empty(), "verify went to the network");
}

#[test]
fn each_step_raises_the_level() {
    let (desk, office) = (Desk::built(), Office::open());
    let issue = |name| office.issue(until(SIGNER_EXPIRES, person(name)));
    let levels = || {
        let findings = desk.findings();
        let signatures = findings["signatures"].as_array().unwrap().iter();
        signatures.filter_map(|it| it["level"].as_str()).collect::<Vec<_>>().join(" ")
    };
    desk.sign("designer", &issue("Jiří Vzorový"), "").succeeds();
    assert_eq!(levels(), "B-B");
    assert_eq!(desk.findings()["renew_by"], new_year(SIGNER_EXPIRES));
    desk.seal(&office.tsa()).ends(0, "Still to sign: approver. Seal it again after that.");
    desk.sign("approver", &issue("Růžena Vzorová"), &office.tsa()).succeeds();
    assert_eq!(levels(), "B-LTA B-T");

    let sealed_once = desk.dossier();
    let word = list(&office.state().issuer, &ago(0), &[]);
    desk.write(DOSSIER, elsewhere::store(&sealed_once, "CRLs", &[word]));
    assert_eq!(levels(), "B-LTA B-LT");
    desk.seal(&office.tsa()).ends(0, "Renewed the seal");
    assert_eq!(levels(), "B-LTA B-LTA");
}

#[test]
fn a_renewal_lasts_as_long_as_the_new_clock() {
    let (desk, office, signer) = signed(true);
    desk.seal(&office.tsa()).succeeds();
    let sealed = desk.dossier();
    let later = office.issue(until(2099, clock()));
    office.state().clock = later;
    // A card that is lost after the seal takes nothing from the signature.
    office.state().revoked.push(revoked(&signer, &ago(-1), COMPROMISED));
    desk.seal(&format!("{} --out renewed.pdf", office.tsa())).ends(0, "before 2099-01-01");
    assert!(desk.dossier() == sealed && desk.read("renewed.pdf").starts_with(&sealed));
    desk.run("verify renewed.pdf --trust root.pem").ends(0, "after the signature was made");
    is_refused(&desk, &format!("{} --out renewed.pdf", office.tsa()), 2, "holds other signatures");
}

#[test]
fn a_revoked_signer_or_issuer_is_refused() {
    for (hours_ago, by_list) in [(24, false), (24, true), (-1, false)] {
        let (desk, office, signer) = signed(true);
        office.state().revoked.push(revoked(&signer, &ago(hours_ago), COMPROMISED));
        if by_list {
            office.fail("/ocsp", Reply::Status(500));
        }
        is_refused(&desk, &office.tsa(), 1, "Jiří Vzorový was revoked on");
        assert!(!office.asked().contains(&"/clock".into()), "a timestamp was spent");
    }
    let (desk, office, _) = signed(false);
    let entry = revoked(&office.state().issuer, &ago(24), COMPROMISED);
    office.state().revoked.push(entry);
    is_refused(&desk, &office.tsa(), 1, "Specimen Office was revoked on");
}

#[test]
fn a_revoked_clock_seals_nothing() {
    let (desk, office, _) = signed(false);
    let entry = revoked(&office.state().clock, &ago(24), COMPROMISED);
    office.state().revoked.push(entry);
    is_refused(&desk, &office.tsa(), 2, "Specimen Clock was revoked on");
}

#[test]
fn a_list_stands_in_for_a_faulty_responder_and_without_either_nothing_is_written() {
    let (desk, office, signer) = signed(false);
    let faults = {
        let state = office.state();
        let (own, other) = (id(&signer, &state.issuer), id(&state.clock, &state.issuer));
        [
            (Reply::Status(503), "HTTP status 503"),
            (Reply::Redirect("/elsewhere"), "which is not followed"),
            (Reply::Silence, "did not answer within 1 s"),
            (Reply::Body(vec![0; 1 << 20]), "too long"),
            (Reply::Body(b"<html>".to_vec()), "not an OCSP response"),
            (Reply::Body(response(&signer, &own, &ago(0), None)), "no accepted signature"),
            (Reply::Body(response(&state.responder, &own, &ago(48), None)), "out of date"),
            (Reply::Body(response(&state.responder, &other, &ago(0), None)), "another certificate"),
        ]
    };
    office.fail("/office.crl", Reply::Status(404));
    for (fault, saying) in faults {
        office.fail("/ocsp", fault);
        is_refused(&desk, &format!("{} --tsa-timeout 1", office.tsa()), 2, saying);
    }
    assert!(!office.asked().contains(&"/elsewhere".into()));
    office.fail("/ocsp", Reply::Status(503));
    office.state().faults.remove("/office.crl");
    desk.seal(&office.tsa()).ends(0, "B-LTA");
}

#[test]
fn an_issuer_that_cannot_be_fetched_is_given_by_hand() {
    let (desk, office, _) = signed(false);
    office.fail("/office.cer", Reply::Status(404));
    is_refused(&desk, &office.tsa(), 2, "give it with --chain");
    desk.write("office.pem", office.state().issuer.certificate.pem());
    desk.seal(&format!("{} --chain office.pem", office.tsa())).ends(0, "B-LTA");
    desk.verify("--trust root.pem").succeeds();
}

#[test]
fn what_is_unsigned_changed_or_unstamped_stays_as_it_is() {
    let (desk, office, _) = signed(false);
    is_refused(&Desk::built(), &office.tsa(), 2, "nothing to seal");
    let changed = Desk::holding(&[desk.dossier(), b"junk".to_vec()].concat());
    is_refused(&changed, &office.tsa(), 1, "other than a signature");
    assert!(office.asked().is_empty());
    office.fail("/clock", Reply::Status(500));
    is_refused(&desk, &office.tsa(), 2, "no timestamp from the authority");
}

#[test]
fn a_signer_whose_issuer_gives_no_word_is_sealed_with_a_warning() {
    let (desk, office) = (Desk::built(), Office::open());
    desk.sign("designer", &Identity::root("Another Root").issue(person("Jiří Vzorový")), "")
        .succeeds();
    desk.seal(&office.tsa()).ends(0, "names no HTTP address").ends(0, "reaches only B-T");
}

#[test]
fn it_is_too_late_to_seal_once_an_unstamped_signer_has_expired() {
    let office = Office::open();
    let desk = Desk::signed_elsewhere(&office.issue(during(2020, person("Jiří Vzorový"))), None);
    is_refused(&desk, &office.tsa(), 1, "too late for a seal");
}
