//! Key files as different programs export them.

use p12_keystore::{EncryptionAlgorithm, MacAlgorithm};
use rcgen::{KeyPair, KeyUsagePurpose, PKCS_ECDSA_P384_SHA384, PKCS_ED25519};
use rsa::Generate;
use rsa::pkcs8::EncodePrivateKey;

use crate::support::pki::{APPROVER, DESIGNER, PASSWORD, ROOT, during, person, store};
use crate::support::{DOSSIER, Desk, Run};

fn sign(desk: &Desk, key_file: &[u8], password: Option<&str>) -> Run {
    desk.write("key.p12", key_file);
    let variable = password.map(|password| ("LIFTDOSSIER_KEY_PASSWORD", password));
    desk.run_with(&format!("sign {DOSSIER} --role designer --key key.p12"), variable.as_slice())
}

#[test]
fn rsa_and_p384_sign() {
    let rsa = rsa::PrivateKey::generate();
    let rsa = KeyPair::try_from(rsa.to_pkcs8_der().unwrap().as_bytes()).unwrap();
    let p384 = KeyPair::generate_for(&PKCS_ECDSA_P384_SHA384).unwrap();
    let desk = Desk::built();
    desk.sign("designer", &ROOT.issue_for(rsa, person("Jiří Vzorový")), "").succeeds();
    desk.sign("approver", &ROOT.issue_for(p384, person("Růžena Vzorová")), "").succeeds();
    desk.verify("--trust root.pem").ends(0, "Verification passed.");
}

#[test]
fn the_older_encryption_and_accented_passwords_are_read() {
    use EncryptionAlgorithm::*;
    let store = store(&[("own", &DESIGNER)]);
    for cipher in [PbeWithShaAnd3KeyTripleDesCbc, PbeWithShaAnd40BitRc4Cbc] {
        let writer = store.writer("żółć").encryption_algorithm(cipher);
        let file = writer.mac_algorithm(MacAlgorithm::HmacSha1).write().unwrap();
        sign(&Desk::built(), &file, Some("żółć")).succeeds();
    }
    let file = store.writer("kůň").write().unwrap();
    sign(&Desk::built(), &file, Some("ku\u{30a}n\u{30c}")).succeeds();
}

#[test]
fn a_password_is_asked_for_only_where_there_is_one() {
    sign(&Desk::built(), &store(&[("own", &DESIGNER)]).writer("").write().unwrap(), None)
        .succeeds();
    sign(&Desk::built(), &DESIGNER.key_file(), None).ends(2, "set LIFTDOSSIER_KEY_PASSWORD");
}

#[test]
fn a_wrong_password_is_named_but_never_shown() {
    let desk = Desk::built();
    let before = desk.dossier();
    let outcome = sign(&desk, &DESIGNER.key_file(), Some("not-this-one")).ends(2, "wrong password");
    assert!(!format!("{outcome:?}").contains("not-this-one") && desk.dossier() == before);
}

#[test]
fn what_is_no_usable_key_is_refused() {
    let desk = Desk::built();
    sign(&desk, ROOT.certificate.pem().as_bytes(), Some(PASSWORD)).ends(2, "PKCS#12");
    let edwards = ROOT.issue_for(KeyPair::generate_for(&PKCS_ED25519).unwrap(), person("A B"));
    desk.refuses("designer", &edwards, "", 2, "unsupported kind");
    let mut for_mail = person("Jiří Vzorový");
    for_mail.key_usages = vec![KeyUsagePurpose::KeyAgreement];
    desk.refuses("designer", &ROOT.issue(for_mail), "", 2, "not meant for signing");
    desk.run(&format!("sign {DOSSIER} --role designer --pkcs11 root.pem")).ends(2, "cannot load");
}

#[test]
fn of_several_certificates_the_signing_one_is_taken_or_the_user_chooses() {
    let mut login = person("Login");
    login.key_usages = vec![KeyUsagePurpose::DigitalSignature];
    let (login, old) = (ROOT.issue(login), ROOT.issue(during(2020, person("Old"))));
    let file = |identities| store(identities).writer(PASSWORD).write().unwrap();

    let card = [("a", &login), ("b", &old), ("c", &*DESIGNER)];
    sign(&Desk::built(), &file(&card), Some(PASSWORD)).ends(0, "Jiří Vzorový signed");
    let desk = Desk::built();
    sign(&desk, &file(&card[..2]), Some(PASSWORD)).ends(2, "Old expired");

    let two = [("first", &*DESIGNER), ("second", &*APPROVER)];
    sign(&desk, &file(&two), Some(PASSWORD)).ends(2, "--certificate").ends(2, "`second`");
    desk.run(&format!("sign {DOSSIER} --role approver --key key.p12 --certificate second"))
        .ends(0, "Růžena Vzorová signed");
}
