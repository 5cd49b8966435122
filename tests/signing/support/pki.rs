//! Keys and certificates.

use std::sync::LazyLock;

use p12_keystore::{KeyStore, KeyStoreEntry, PrivateKey, PrivateKeyChain};
use rcgen::{
    BasicConstraints, Certificate, CertificateParams, DnType, ExtendedKeyUsagePurpose, IsCa,
    Issuer, KeyPair, KeyUsagePurpose, date_time_ymd,
};

pub const PASSWORD: &str = "correct-horse-staple";

pub static ROOT: LazyLock<Identity> = LazyLock::new(|| Identity::root("Specimen Root"));
pub static DESIGNER: LazyLock<Identity> = LazyLock::new(|| ROOT.issue(person("Jiří Vzorový")));
pub static APPROVER: LazyLock<Identity> = LazyLock::new(|| ROOT.issue(person("Růžena Vzorová")));
pub static CLOCK: LazyLock<Identity> = LazyLock::new(|| ROOT.issue(clock()));

pub struct Identity {
    pub key: KeyPair,
    pub certificate: Certificate,
    /// Its own certificate, then its issuers'.
    pub chain: Vec<Vec<u8>>,
    pub params: CertificateParams,
}

pub fn person(name: &str) -> CertificateParams {
    let mut params = CertificateParams::default();
    params.distinguished_name.push(DnType::CommonName, name);
    params.key_usages = vec![KeyUsagePurpose::DigitalSignature, KeyUsagePurpose::ContentCommitment];
    params
}

pub fn issuer(name: &str, constraints: BasicConstraints) -> CertificateParams {
    let mut params = person(name);
    params.is_ca = IsCa::Ca(constraints);
    params.key_usages = vec![KeyUsagePurpose::KeyCertSign, KeyUsagePurpose::CrlSign];
    params
}

pub fn clock() -> CertificateParams {
    let mut params = person("Specimen Clock");
    params.extended_key_usages = vec![ExtendedKeyUsagePurpose::TimeStamping];
    params
}

/// Valid throughout one year.
pub fn during(year: i32, mut params: CertificateParams) -> CertificateParams {
    params.not_before = date_time_ymd(year, 1, 1);
    params.not_after = date_time_ymd(year + 1, 1, 1);
    params
}

impl Identity {
    pub fn root(name: &str) -> Self {
        let params = issuer(name, BasicConstraints::Unconstrained);
        let key = KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
        let certificate = params.self_signed(&key).unwrap();
        Self { key, chain: vec![certificate.der().to_vec()], certificate, params }
    }

    /// With a key on P-256.
    pub fn issue(&self, params: CertificateParams) -> Self {
        self.issue_for(KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap(), params)
    }

    pub fn issue_for(&self, key: KeyPair, params: CertificateParams) -> Self {
        let issuer = Issuer::from_params(&self.params, &self.key);
        let certificate = params.signed_by(&key, &issuer).unwrap();
        let chain = [&[certificate.der().to_vec()], self.chain.as_slice()].concat();
        Self { key, certificate, chain, params }
    }

    /// Without its issuers' certificates.
    pub fn alone(mut self) -> Self {
        self.chain.truncate(1);
        self
    }

    pub fn key_file(&self) -> Vec<u8> {
        store(&[("own", self)]).writer(PASSWORD).write().unwrap()
    }
}

pub fn store(identities: &[(&str, &Identity)]) -> KeyStore {
    let mut store = KeyStore::new();
    for &(label, identity) in identities {
        let key = PrivateKey::from_der(identity.key.serialized_der()).unwrap();
        let chain =
            identity.chain.iter().map(|it| p12_keystore::Certificate::from_der(it).unwrap());
        store.add_entry(
            label,
            KeyStoreEntry::PrivateKeyChain(PrivateKeyChain::new(label, key, chain)),
        );
    }
    store
}
