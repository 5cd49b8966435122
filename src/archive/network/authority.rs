//! Asking a timestamp authority for a token (RFC 3161).

use std::cell::OnceCell;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use der::asn1::{Int, OctetString};
use der::{Any, Decode, Encode, Tag, Tagged};
use ring::rand::{SecureRandom, SystemRandom};
use x509_tsp::{MessageImprint, TimeStampReq, TspVersion};

use super::http::{Address, Failure, Request};
use crate::archive::Secret;
use crate::archive::crypto::algorithm::Hash;
use crate::archive::crypto::{Checked, Timestamp, ber, malformed};
use crate::diagnostic::{Diagnostic, Result};

/// Room for a token with a long chain of certificates.
pub const MAX_REPLY: usize = 20 << 10;
const UNAUTHORIZED: u16 = 401;
const FORBIDDEN: u16 = 403;
const TRY_AGAIN: &str = "nothing was written; check the address and try again";
const SIGNED_REQUESTS: &str = "nothing was written; check the address. Authorities that want \
                               signed requests, as KIR and CenCert do, are not supported";

pub struct Login {
    pub user: String,
    pub password: Secret,
}

/// Where an authority's login comes from.
pub struct Logins {
    /// Sent with the first request, since not every authority says that it wants one.
    pub given: Option<Login>,
    /// Called once, if the authority demands a login and none was given.
    pub ask: fn(&Authority) -> Result<Login>,
}

pub struct Authority {
    address: Address,
    time_limit: Duration,
    authorization: OnceCell<Secret>,
    ask: fn(&Authority) -> Result<Login>,
}

impl Authority {
    pub fn new(url: &str, time_limit: Duration, logins: Logins) -> Result<Self> {
        // The address is not repeated in these messages: it might hold a password.
        let address = Address::parse(url).ok_or_else(|| {
            Diagnostic::error("the timestamp authority's address is not a web address")
                .hint("give --tsa a URL that begins with http:// or https://")
        })?;
        if address.holds_login() {
            let error = Diagnostic::error("the timestamp authority's address holds a login");
            let hint = "others can read a command line; leave the login out, and it is asked for";
            return Err(error.hint(hint).into());
        }
        let authorization = logins.given.map(basic).map_or_else(OnceCell::new, OnceCell::from);
        Ok(Self { address, time_limit, authorization, ask: logins.ask })
    }

    pub fn address(&self) -> String {
        self.address.to_string()
    }

    /// How long one request may take.
    pub fn time_limit(&self) -> Duration {
        self.time_limit
    }

    /// Whether others on the way could read a login.
    pub fn is_open(&self) -> bool {
        self.address.is_open()
    }

    /// A checked token over `data`, in DER and as read.
    pub(in crate::archive) fn stamp(&self, data: &[u8]) -> Result<(Vec<u8>, Timestamp)> {
        let mut nonce = [0; 9];
        let random = SystemRandom::new().fill(&mut nonce);
        random.map_err(|_| Diagnostic::error("the system gives no random numbers"))?;
        // Makes it a positive integer in its shortest form.
        nonce[0] = 1;
        let request = request(data, &nonce).map_err(|it| self.failed(malformed(it), TRY_AGAIN))?;
        let token = token(&self.post(&request)?).map_err(|it| self.failed(it, SIGNED_REQUESTS))?;
        let timestamp = Timestamp::check(&token, data)
            .map_err(|flaw| self.failed(format!("its reply is not accepted: {flaw}"), TRY_AGAIN))?;
        if timestamp.nonce.as_deref() != Some(&nonce) {
            return Err(self.failed("its reply answers another request", TRY_AGAIN).into());
        }
        Ok((token, timestamp))
    }

    fn post(&self, request: &[u8]) -> Result<Vec<u8>> {
        let authorization = self.authorization.get().map(|it| it.as_str());
        let (address, time_limit) = (&self.address, self.time_limit);
        let body = Some(("application/timestamp-query", request));
        let sent =
            Request { address, body, authorization, time_limit, max_reply: MAX_REPLY }.send();
        let error = match (sent, authorization) {
            (Ok(reply), _) => return Ok(reply),
            (Err(Failure::Status(UNAUTHORIZED)), None) => {
                let login = basic((self.ask)(self)?);
                self.authorization.get_or_init(|| login);
                return self.post(request);
            }
            (Err(Failure::Status(UNAUTHORIZED | FORBIDDEN)), Some(_)) => self.failed(
                "it refused the login",
                "nothing was written; check the user name, the password and the account's credit",
            ),
            (Err(failure @ Failure::Status(_)), _) => self.failed(failure, SIGNED_REQUESTS),
            (Err(failure), _) => self.failed(failure, TRY_AGAIN),
        };
        Err(error.into())
    }

    fn failed(&self, reason: impl std::fmt::Display, hint: &str) -> Diagnostic {
        let host = self.address.host();
        Diagnostic::error(format!("no timestamp from the authority at {host}: {reason}")).hint(hint)
    }
}

/// HTTP's Basic scheme (RFC 7617), in UTF-8.
fn basic(Login { user, password }: Login) -> Secret {
    let pair = Secret::new(format!("{user}:{}", *password));
    Secret::new(format!("Basic {}", *Secret::new(STANDARD.encode(&*pair))))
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
