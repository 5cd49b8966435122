//! The wrapper that certificates, revocation lists and OCSP responses share.

use der::asn1::BitString;
use der::{Any, Encode, Sequence};
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;

use super::{Certificate, Flaw, algorithm, malformed};

#[derive(Sequence)]
pub struct Signed {
    /// As it came: encoding a parsed form again need not give the bytes that were signed.
    pub body: Any,
    scheme: Identifier,
    signature: BitString,
    /// Only an OCSP response has any.
    #[asn1(context_specific = "0", optional = "true")]
    pub certificates: Option<Vec<Any>>,
}

impl Signed {
    pub fn check_made_by(&self, signer: &Certificate) -> Result<(), Flaw> {
        let body = self.body.to_der().map_err(malformed)?;
        let key = &signer.body().subject_public_key_info;
        let genuine =
            algorithm::verify(key, &self.scheme, None, &body, self.signature.raw_bytes())?;
        genuine.then_some(()).ok_or_else(|| format!("{} did not issue it", signer.holder()).into())
    }
}
