//! Certificates and chains as real issuers make them and hand them out.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use lopdf::{Document, Object, decode_text_string};
use rcgen::{
    BasicConstraints, CustomExtension, DistinguishedName, DnType, DnValue, ExtendedKeyUsagePurpose,
    KeyUsagePurpose,
};

use crate::support::Desk;
use crate::support::authority::{granted, serve, token};
use crate::support::envelope::{Envelope, OCTETS, value};
use crate::support::pki::{CLOCK, DESIGNER, Identity, ROOT, clock, during, issuer, person};

fn office() -> Identity {
    ROOT.issue(issuer("Specimen Office", BasicConstraints::Unconstrained))
}

#[test]
fn a_timestamp_s_chain_is_built_from_every_certificate_in_the_file() {
    let office = office();
    let signer = office.issue(during(2020, person("Jiří Vzorový")));
    let desk = Desk::signed_elsewhere(&signer, Some(&office.issue(clock()).alone()));
    desk.verify("--trust root.pem").ends(0, "as of 2020-06-01");
}

#[test]
fn missing_issuers_are_warned_of_and_can_be_given() {
    let office = office();
    let signer = office.issue(person("Jiří Vzorový")).alone();
    let (bare, whole) = (Desk::built(), Desk::built());
    for desk in [&bare, &whole] {
        desk.write("office.cer", &office.chain[0]);
    }
    bare.sign("designer", &signer, "").ends(0, "the certificate of Specimen Office is missing");
    bare.verify("--trust root.pem").ends(1, "give it with --chain");
    bare.verify("--trust root.pem --chain office.cer").succeeds();
    bare.write("other.pem", Identity::root("Another Root").certificate.pem());
    bare.verify("--trust other.pem --chain office.cer --chain root.pem").ends(1, "NOT TRUSTED");

    let outcome = whole.sign("designer", &signer, "--chain office.cer --chain root.pem").succeeds();
    assert!(!outcome.stderr.contains("is missing"), "{outcome:?}");
    whole.verify("--trust root.pem").succeeds();
}

#[test]
fn a_certificate_for_logging_in_is_warned_of() {
    let mut login = person("Jiří Vzorový");
    login.key_usages = vec![KeyUsagePurpose::DigitalSignature];
    login.extended_key_usages = vec![ExtendedKeyUsagePurpose::ClientAuth];
    let desk = Desk::built();
    desk.sign("designer", &ROOT.issue(login), "").ends(0, "meant for logging in");
    desk.verify("").ends(0, "meant for logging in");
    assert!(!Desk::signed_elsewhere(&DESIGNER, None).verify("").stdout.contains("logging in"));
}

#[test]
fn roots_are_read_as_windows_saves_them() {
    let desk = Desk::signed_elsewhere(&DESIGNER, None);
    let text = format!("\u{feff}{}", ROOT.certificate.pem().replace('\n', "\r\n"));
    let bundle = Envelope::by(&ROOT).over(b"");
    let armoured =
        format!("-----BEGIN PKCS7-----\n{}\n-----END PKCS7-----", STANDARD.encode(&bundle));
    let wide = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [wide, text.into_bytes(), bundle, armoured.into_bytes()] {
        desk.write("roots", file);
        desk.verify("--trust roots").ends(0, "chains to Specimen Root");
    }
    desk.verify("--trust lift.yaml").ends(2, "holds no certificate");
}

#[test]
fn an_issuer_s_name_may_be_spelt_in_another_case_spacing_and_type() {
    let spelt = |name: &str| {
        let mut office = issuer("", BasicConstraints::Unconstrained);
        let only = |name| {
            let mut whole = DistinguishedName::new();
            whole.push(DnType::CommonName, name);
            whole
        };
        office.distinguished_name = only(DnValue::Utf8String("Specimen Office".into()));
        let mut office = ROOT.issue(office);
        office.params.distinguished_name = only(DnValue::PrintableString(name.try_into().unwrap()));
        Desk::signed_elsewhere(&office.issue(person("Jiří Vzorový")), None)
            .verify("--trust root.pem")
    };
    spelt(" SPECIMEN  office").succeeds();
    spelt("Specimen Offices").ends(1, "not among the trusted roots");
}

/// PDF/A allows a string 32 767 bytes, and no glyph may stand for U+FEFF.
#[test]
fn long_chains_and_pasted_names_keep_to_pdf_a() {
    let long = |above: &Identity, name| {
        let mut params = issuer(name, BasicConstraints::Unconstrained);
        let filler = value(OCTETS, &[&[7; 17_000]]);
        params.custom_extensions.push(CustomExtension::from_oid_content(&[1, 3, 9999, 2], filler));
        above.issue(params)
    };
    let upper = long(&ROOT, "Upper");
    for issuer in [&upper, &long(&upper, "Lower")] {
        let desk = Desk::built();
        let before = Document::load_mem(&desk.dossier()).unwrap().max_id;
        let authority = serve(|imprint, nonce| granted(&token(&CLOCK, imprint, nonce)));
        desk.sign("designer", &issuer.issue(person("\u{feff}Jiří Vzorový")), &authority).succeeds();
        desk.verify("--trust root.pem").ends(0, "designer: Jiří Vzorový");

        let pdf = Document::load_mem(&desk.dossier()).unwrap();
        let added: Vec<_> = pdf.objects.range((before, 1)..).map(|(_, object)| object).collect();
        let signature = added.iter().flat_map(|it| it.as_dict()).find(|it| it.has(b"ByteRange"));
        let entry = |key: &[u8]| signature.unwrap().get(key).unwrap();
        assert!(entry(b"Contents").as_str().unwrap().len() <= 32_767);
        assert_eq!(decode_text_string(entry(b"Name")).unwrap(), "Jiří Vzorový");
        let streams = added.into_iter().flat_map(Object::as_stream);
        let texts = streams.flat_map(|it| String::from_utf8(it.get_plain_content().unwrap()));
        let maps: String = texts.filter(|it| it.contains("begincmap")).collect();
        assert!(!maps.is_empty() && !maps.to_uppercase().contains("<FEFF>"));
    }
}
