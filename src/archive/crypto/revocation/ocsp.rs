//! Asking about one certificate, and reading the answer (RFC 6960).

use const_oid::db::rfc5912::ID_SHA_1;
use const_oid::db::rfc6960::{ID_PKIX_OCSP_ARCHIVE_CUTOFF, ID_PKIX_OCSP_BASIC, ID_PKIX_OCSP_NONCE};
use der::asn1::{Null, OctetString};
use der::{Any, Choice, Decode, Encode, Sequence};
use x509_cert::ext::Extension;
use x509_cert::ext::pkix::CrlReason;
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;
use x509_ocsp::{CertId, OcspRequest, OcspResponse, Request, ResponderId, TbsRequest};

use super::{Revocation, Statement, check_understood, is_on_record};
use crate::archive::crypto::algorithm::{Hash, sha1};
use crate::archive::crypto::name::Comparable;
use crate::archive::crypto::signed::Signed;
use crate::archive::crypto::{Certificate, Checked, Time, malformed, parse_time};

/// A responder has one certificate, or two while it changes keys.
const MAX_RESPONDERS_TRIED: usize = 4;

/// With SHA-1, which every responder knows, and no nonce, since many answer from a store.
pub fn request(certificate: &Certificate, issuer: &Certificate) -> der::Result<Vec<u8>> {
    let req_cert = CertId {
        hash_algorithm: Identifier { oid: ID_SHA_1, parameters: Some(Any::null()) },
        issuer_name_hash: OctetString::new(sha1(&certificate.body().issuer.to_der()?))?,
        issuer_key_hash: OctetString::new(sha1(issuer.public_key()))?,
        serial_number: certificate.body().serial_number.clone(),
    };
    let request_list = vec![Request { req_cert, single_request_extensions: None }];
    let tbs_request = TbsRequest { request_list, ..TbsRequest::default() };
    OcspRequest { tbs_request, optional_signature: None }.to_der()
}

/// Unlike `x509_ocsp`'s types, these leave the times to [`parse_time`].
#[derive(Sequence)]
struct Body {
    #[asn1(context_specific = "0", optional = "true")]
    version: Option<u8>,
    responder: ResponderId,
    produced: Any,
    answers: Vec<Answer>,
    #[asn1(context_specific = "1", optional = "true")]
    extensions: Option<Vec<Extension>>,
}

#[derive(Sequence)]
struct Answer {
    id: CertId,
    status: Status,
    this_update: Any,
    #[asn1(context_specific = "0", optional = "true")]
    next_update: Option<Any>,
    #[asn1(context_specific = "1", optional = "true")]
    extensions: Option<Vec<Extension>>,
}

#[derive(Choice)]
enum Status {
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT")]
    Good(Null),
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", constructed = "true")]
    Revoked(Revoked),
    #[asn1(context_specific = "2", tag_mode = "IMPLICIT")]
    Unknown(Null),
}

#[derive(Sequence)]
struct Revoked {
    time: Any,
    #[asn1(context_specific = "0", optional = "true")]
    reason: Option<CrlReason>,
}

pub(super) struct Response {
    signed: Signed,
    body: Body,
    pub certificates: Vec<Certificate>,
}

impl Response {
    pub fn parse(der: &[u8]) -> Checked<Self> {
        let outer = OcspResponse::from_der(der).map_err(|_| "it is not an OCSP response")?;
        let basic = outer.response_bytes.filter(|it| it.response_type == ID_PKIX_OCSP_BASIC);
        let basic = basic.ok_or(format!("it is a refusal ({:?})", outer.response_status))?;
        let signed = Signed::from_der(basic.response.as_bytes()).map_err(malformed)?;
        let body = signed.body.decode_as().map_err(malformed)?;
        Ok(Self { certificates: Certificate::among(signed.certificates.as_deref()), signed, body })
    }

    pub fn concerns(&self, certificate: &Certificate, issuer: &Certificate) -> bool {
        self.body.answers.iter().any(|it| identifies(&it.id, certificate, issuer))
    }

    pub fn statement(
        &self,
        certificate: &Certificate,
        issuer: &Certificate,
        pool: &[Certificate],
    ) -> Checked<Statement> {
        let answer = self.body.answers.iter().find(|it| identifies(&it.id, certificate, issuer));
        let answer = answer.ok_or("it is about another certificate")?;
        let time = |value| parse_time(value).ok_or("its time cannot be read");
        let (produced, issued) = (time(&self.body.produced)?, time(&answer.this_update)?);
        let responder = self.responder(issuer, pool, produced)?;
        let extensions = answer.extensions.as_deref().unwrap_or_default();
        for extensions in [extensions, self.body.extensions.as_deref().unwrap_or_default()] {
            check_understood(extensions, &[ID_PKIX_OCSP_NONCE, ID_PKIX_OCSP_ARCHIVE_CUTOFF])?;
        }
        let revocation = match &answer.status {
            Status::Good(_) => None,
            Status::Revoked(it) => Some(Revocation { time: time(&it.time)?, reason: it.reason }),
            Status::Unknown(_) => return Err("it says that the certificate is unknown".into()),
        };
        Ok(Statement {
            issued,
            until: answer.next_update.as_ref().map_or(Ok(produced), time)?,
            revocation,
            is_on_record: is_on_record(
                certificate,
                issued,
                extensions,
                ID_PKIX_OCSP_ARCHIVE_CUTOFF,
            ),
            responder,
        })
    }

    /// None if the issuer itself signed. Anyone else must have the issuer's leave.
    fn responder(
        &self,
        issuer: &Certificate,
        pool: &[Certificate],
        produced: Time,
    ) -> Checked<Option<Certificate>> {
        let is_named = |it: &&Certificate| match &self.body.responder {
            ResponderId::ByName(name) => it.has_subject(&Comparable::of(name)),
            ResponderId::ByKey(digest) => digest.as_bytes() == sha1(it.public_key()),
        };
        if is_named(&issuer) && self.signed.check_made_by(issuer).is_ok() {
            return Ok(None);
        }
        let is_entitled = |it: &&Certificate| {
            it.names_as_issuer(issuer)
                && it.may_answer_for_its_issuer()
                && it.check_valid_at(produced).is_ok()
        };
        let signed_it = |it: &&Certificate| {
            it.check_signed_by(issuer).is_ok() && self.signed.check_made_by(it).is_ok()
        };
        let candidates = self.certificates.iter().chain(pool).filter(is_entitled).filter(is_named);
        match candidates.take(MAX_RESPONDERS_TRIED).find(signed_it) {
            Some(responder) => Ok(Some(responder.clone())),
            None => Err(format!("it bears no accepted signature on behalf of {}", issuer.holder())),
        }
    }
}

fn identifies(id: &CertId, certificate: &Certificate, issuer: &Certificate) -> bool {
    let is_digest_of = |digest: &OctetString, bytes: &[u8]| match id.hash_algorithm.oid {
        ID_SHA_1 => digest.as_bytes() == sha1(bytes),
        other => Hash::named(&other).is_ok_and(|hash| digest.as_bytes() == hash.of(bytes)),
    };
    let spellings = [&certificate.body().issuer, &issuer.body().subject];
    id.serial_number == certificate.body().serial_number
        && is_digest_of(&id.issuer_key_hash, issuer.public_key())
        && spellings
            .into_iter()
            .flat_map(Encode::to_der)
            .any(|it| is_digest_of(&id.issuer_name_hash, &it))
}
