//! `sign --tsa`, against honest and faulty authorities.

use std::net::TcpListener;

use serde_json::json;

use crate::support::authority::{TIME_IN_JSON, granted, serve, token};
use crate::support::envelope::{INTEGER, SEQUENCE, imprint, value};
use crate::support::office::Office;
use crate::support::pki::{APPROVER, CLOCK, DESIGNER, PASSWORD, ROOT, clock, during};
use crate::support::web::Reply;
use crate::support::{DOSSIER, Desk};

#[test]
fn a_timestamp_is_added_and_the_chain_is_judged_at_its_time() {
    let desk = Desk::built();
    let authority = serve(|imprint, nonce| granted(&token(&CLOCK, imprint, nonce)));
    desk.sign("designer", &DESIGNER, &authority).ends(0, "with a timestamp");
    let signature = &desk.findings()["signatures"][0];
    let expected = json!({"time": TIME_IN_JSON, "authority": "Specimen Clock", "trusted": true});
    assert_eq!(signature["timestamp"], expected);
    assert_eq!(signature["judged_at"], TIME_IN_JSON);
}

#[test]
fn a_faulty_reply_leaves_the_dossier_unsigned() {
    type Answer = fn(&[u8], &[u8]) -> Option<Vec<u8>>;
    let answers: [(Answer, _); 8] = [
        (|_, nonce| granted(&token(&CLOCK, &imprint(b"else"), nonce)), "made for other data"),
        (|imprint, _| granted(&token(&CLOCK, imprint, &[])), "answers another request"),
        (|imprint, nonce| granted(&token(&APPROVER, imprint, nonce)), "not meant for timestamps"),
        (
            |imprint, nonce| granted(&token(&ROOT.issue(during(2010, clock())), imprint, nonce)),
            "Specimen Clock expired",
        ),
        (
            |imprint, nonce| {
                let mut token = token(&CLOCK, imprint, nonce);
                *token.last_mut().unwrap() ^= 1;
                granted(&token)
            },
            "not made with the key",
        ),
        (
            |_, _| Some(value(SEQUENCE, &[&value(SEQUENCE, &[&value(INTEGER, &[&[2]])])])),
            "refused the request",
        ),
        (|_, _| Some(b"<html>Welcome</html>".to_vec()), "not a timestamp"),
        (|_, _| Some(vec![0; 100_000]), "too long"),
    ];
    let desk = Desk::built();
    for (answer, saying) in answers {
        desk.refuses("designer", &DESIGNER, &serve(answer), 2, saying);
    }
}

#[test]
fn an_authority_that_hangs_up_or_stays_silent_is_given_up() {
    let desk = Desk::built();
    let silent = serve(|_, _| None) + " --tsa-timeout 1";
    desk.refuses("designer", &DESIGNER, &silent, 2, "did not answer within 1 s");

    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let option = format!("--tsa http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || drop(listener.accept()));
    desk.refuses("designer", &DESIGNER, &option, 2, "cannot be reached");
}

#[test]
fn an_address_must_be_a_plain_web_address() {
    let desk = Desk::built();
    desk.refuses("designer", &DESIGNER, "--tsa no-scheme", 2, "not a web address");
    let with_login = serve(|_, _| None).replace("//", "//me:hush@");
    let outcome = desk.sign("designer", &DESIGNER, &with_login).ends(2, "holds a login");
    assert!(!outcome.stderr.contains("hush"));
}

#[test]
fn a_login_goes_to_the_authority_alone_and_is_never_shown() {
    let (desk, office) = (Desk::built(), Office::open());
    // The example of RFC 7617, 2.1.
    office.state().login = Some("Basic dGVzdDoxMjPCow==");
    desk.refuses("designer", &DESIGNER, &office.tsa(), 2, "set LIFTDOSSIER_TSA_USER and");
    let run = |command: &str, password| {
        let variables = [
            ("LIFTDOSSIER_KEY_PASSWORD", PASSWORD),
            ("LIFTDOSSIER_TSA_USER", "test"),
            ("LIFTDOSSIER_TSA_PASSWORD", password),
        ];
        let outcome = desk.run_with(&format!("{command} {DOSSIER} {}", office.tsa()), &variables);
        assert!(!format!("{outcome:?}").contains(password));
        outcome
    };
    let sign = "sign --role designer --key key.p12";
    run(sign, "not-this-one").ends(2, "refused the login");
    run(sign, "123£").ends(0, "with a timestamp");
    office.asked();
    run("seal", "123£").ends(0, "Sealed");
    let requests = office.state().requests.clone();
    assert!(requests.iter().any(|(path, _)| path == "/ocsp"));
    assert!(requests.iter().all(|(path, has_login)| *has_login == (path == "/clock")));
}

#[test]
fn a_refusal_says_that_signed_requests_are_not_supported() {
    let office = Office::open();
    office.fail("/clock", Reply::Status(400));
    Desk::built().refuses("designer", &DESIGNER, &office.tsa(), 2, "KIR and CenCert");
}
