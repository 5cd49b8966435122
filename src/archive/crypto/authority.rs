//! Asking a timestamp authority for a token. This is the program's only use of the network.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use der::asn1::{Int, OctetString};
use der::{Any, Decode, Encode, Tag, Tagged};
use ring::rand::{SecureRandom, SystemRandom};
use ureq::http::Uri;
use ureq::tls::TlsConfig;
use x509_tsp::{MessageImprint, TimeStampReq, TspVersion};

use super::algorithm::Hash;
use super::{Checked, Time, Timestamp, ber, malformed};
use crate::diagnostic::{Diagnostic, Result};

/// Room for a token with a long chain of certificates.
pub const MAX_REPLY: usize = 20 << 10;

pub struct Authority {
    address: Uri,
    time_limit: Duration,
}

impl Authority {
    pub fn new(url: &str, time_limit: Duration) -> Result<Self> {
        // The address is not repeated in these messages: it might hold a password.
        let is_web = |address: &Uri| matches!(address.scheme_str(), Some("http" | "https"));
        let address = url.parse().ok().filter(is_web).ok_or_else(|| {
            Diagnostic::error("the timestamp authority's address is not a web address")
                .hint("give --tsa a URL that begins with http:// or https://")
        })?;
        if address.authority().is_some_and(|host| host.as_str().contains('@')) {
            let error = Diagnostic::error("the timestamp authority's address holds a login");
            let hint = "others can read a command line; use an authority that needs no login";
            return Err(error.hint(hint).into());
        }
        Ok(Self { address, time_limit })
    }

    /// A checked token over `data`, and the time that it states.
    pub(in crate::archive) fn stamp(&self, data: &[u8]) -> Result<(Vec<u8>, Time)> {
        self.ask(data).map_err(|reason| {
            let host = self.address.authority().map_or("", |host| host.as_str());
            Diagnostic::error(format!("no timestamp from the authority at {host}: {reason}"))
                .hint("nothing was signed; check the address and try again, or leave out --tsa")
                .into()
        })
    }

    fn ask(&self, data: &[u8]) -> Checked<(Vec<u8>, Time)> {
        let mut nonce = [0; 9];
        SystemRandom::new().fill(&mut nonce).map_err(|_| "the system gives no random numbers")?;
        // Makes it a positive integer in its shortest form.
        nonce[0] = 1;
        let reply =
            self.post(&request(data, &nonce).map_err(malformed)?).map_err(|error| match error {
                ureq::Error::Timeout(_) => {
                    format!("it did not answer within {} s", self.time_limit.as_secs())
                }
                ureq::Error::StatusCode(code) => format!("it answered with HTTP status {code}"),
                ureq::Error::BodyExceedsLimit(_) => "its reply is too long".into(),
                other => format!("it cannot be reached ({other})"),
            })?;
        let token = token(&reply)?;
        let timestamp = Timestamp::check(&token, data)
            .map_err(|reason| format!("its reply is not accepted: {reason}"))?;
        if timestamp.nonce.as_deref() != Some(&nonce) {
            return Err("its reply answers another request".into());
        }
        Ok((token, timestamp.time))
    }

    fn post(&self, request: &[u8]) -> std::result::Result<Vec<u8>, ureq::Error> {
        // The other provider needs a C build with CMake, and only a digest travels this way.
        #[expect(deprecated, reason = "it lacks post-quantum key exchange")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let mut config = ureq::Agent::config_builder()
            .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(provider).build())
            .timeout_global(Some(self.time_limit))
            .max_redirects(0);
        if self.is_on_this_computer() {
            config = config.proxy(None);
        }
        let post = config.build().new_agent().post(&self.address);
        let mut reply = post.content_type("application/timestamp-query").send(request)?;
        if !reply.status().is_success() {
            return Err(ureq::Error::StatusCode(reply.status().as_u16()));
        }
        reply.body_mut().with_config().limit(MAX_REPLY as u64).read_to_vec()
    }

    fn is_on_this_computer(&self) -> bool {
        let host = self.address.host().unwrap_or_default().trim_matches(['[', ']']);
        host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback())
    }
}

fn request(data: &[u8], nonce: &[u8]) -> der::Result<Vec<u8>> {
    let message_imprint = MessageImprint {
        hash_algorithm: Hash::Sha256.identifier(),
        hashed_message: OctetString::new(Hash::Sha256.of(data))?,
    };
    TimeStampReq {
        version: TspVersion::V1,
        message_imprint,
        req_policy: None,
        nonce: Some(Int::new(nonce)?),
        cert_req: true,
        extensions: None,
    }
    .to_der()
}

fn token(reply: &[u8]) -> Checked<Vec<u8>> {
    let parse = || {
        let parts = Vec::<Any>::from_der(&ber::definite(reply)?.0).ok()?;
        let status = parts.first()?.decode_as::<Vec<Any>>().ok()?;
        Some((status.first()?.decode_as::<u8>().ok()?, status, parts))
    };
    let (code, status, parts) = parse().ok_or("its reply is not a timestamp")?;
    match (code, parts.get(1)) {
        // Granted, or granted with modifications.
        (0 | 1, Some(token)) => token.to_der().map_err(malformed),
        _ => {
            let words = status.get(1).filter(|words| words.tag() == Tag::Sequence);
            let words = words.and_then(|words| words.decode_as::<Vec<String>>().ok());
            let why = words.map_or(format!("status {code}"), |words| words.join("; "));
            Err(format!("it refused the request ({why})"))
        }
    }
}
