//! Asking the addresses that a certificate names: for its issuer, and whether it is revoked.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use super::http::{Address, Request};
use crate::archive::crypto::revocation::{Source, Statement, ocsp};
use crate::archive::crypto::{Certificate, Checked, Time, malformed, read_certificates, show_time};

const MAX_LIST: usize = 32 << 20;
const MAX_OTHER_REPLY: usize = 256 << 10;
/// For the whole of a seal. A stranger's certificates could name addresses without end.
const MAX_REQUESTS: usize = 100;
const MAX_BYTES: usize = 96 << 20;
const TIME_LIMITS_IN_ALL: u32 = 15;

/// An address, and what is posted to it.
type Question = (Address, Option<Vec<u8>>);

pub struct Issuers<'a> {
    time_limit: Duration,
    /// Told of each request before it is made.
    announce: &'a dyn Fn(&str),
    /// Kept, so that a list that several certificates name is fetched once.
    replies: HashMap<Question, Checked<Vec<u8>>>,
    time_spent: Duration,
}

/// Why no address helped, one clause for each. Empty if the certificate names none.
pub type Failures = Vec<String>;

impl<'a> Issuers<'a> {
    pub fn new(time_limit: Duration, announce: &'a dyn Fn(&str)) -> Self {
        Self { time_limit, announce, replies: HashMap::new(), time_spent: Duration::ZERO }
    }

    /// What the first address gives that has a certificate in the name of the issuer.
    pub fn issuer_of(&mut self, certificate: &Certificate) -> Result<Vec<Certificate>, Failures> {
        let subject = format!("the certificate of {}", certificate.issuer());
        let mut failures = Vec::new();
        for address in usable(certificate.issuer_addresses()) {
            let reply = self.ask(&address, None, MAX_OTHER_REPLY, &subject);
            match reply.and_then(|reply| read_certificates(&reply)) {
                Ok(found) if found.iter().any(|it| certificate.names_as_issuer(it)) => {
                    return Ok(found);
                }
                Ok(_) => failures.push(format!("{address}: it has another certificate")),
                Err(reason) => failures.push(format!("{address}: {reason}")),
            }
        }
        Err(failures)
    }

    /// The issuer's current word on a certificate: by OCSP if `by_ocsp` and that works, else by list.
    pub fn word_on(
        &mut self,
        [certificate, issuer]: [&Certificate; 2],
        pool: &[Certificate],
        by_ocsp: bool,
        now: Time,
    ) -> Result<(Source, Statement), Failures> {
        let holder = certificate.holder();
        let responders =
            usable(certificate.ocsp_addresses()).filter(|_| by_ocsp).map(|it| (it, true));
        let lists = usable(certificate.list_addresses()).map(|it| (it, false));
        let mut failures = Vec::new();
        for (address, is_responder) in responders.chain(lists) {
            let source = if is_responder {
                let subject = format!("the status of {holder} (OCSP)");
                ocsp::request(certificate, issuer)
                    .map_err(malformed)
                    .and_then(|it| self.ask(&address, Some(it), MAX_OTHER_REPLY, &subject))
                    .and_then(|reply| Source::response(&reply).map_err(not_accepted))
            } else {
                let subject = format!("the revocation list of {}", issuer.holder());
                let reply = self.ask(&address, None, MAX_LIST, &subject);
                reply.and_then(|reply| Source::list(&reply).map_err(not_accepted))
            };
            let word = source.and_then(|source| {
                let statement = source.statement(certificate, issuer, pool);
                Ok((source, statement.and_then(|it| current(it, now)).map_err(not_accepted)?))
            });
            match word {
                Ok(word) => return Ok(word),
                Err(reason) => failures.push(format!("{address}: {reason}")),
            }
        }
        Err(failures)
    }

    fn ask(
        &mut self,
        address: &Address,
        question: Option<Vec<u8>>,
        max_reply: usize,
        subject: &str,
    ) -> Checked<Vec<u8>> {
        let key = (address.clone(), question);
        if let Some(reply) = self.replies.get(&key) {
            return reply.clone();
        }
        let bytes: usize = self.replies.values().flatten().map(Vec::len).sum();
        if self.replies.len() >= MAX_REQUESTS
            || bytes >= MAX_BYTES
            || self.time_spent >= self.time_limit * TIME_LIMITS_IN_ALL
        {
            return Err("it was not asked, since the seal has fetched all that it may".into());
        }
        (self.announce)(&format!("Asking {address} for {subject}."));
        let body = key.1.as_deref().map(|question| ("application/ocsp-request", question));
        let (time_limit, start) = (self.time_limit, Instant::now());
        let reply = Request { address, body, authorization: None, time_limit, max_reply }.send();
        self.time_spent += start.elapsed();
        self.replies.entry(key).or_insert(reply.map_err(|failure| failure.to_string())).clone()
    }
}

/// Certificates also name LDAP directories, which are not asked.
fn usable(addresses: Vec<String>) -> impl Iterator<Item = Address> {
    addresses.into_iter().filter_map(|it| Address::parse(&it)).filter(|it| !it.holds_login())
}

fn current(statement: Statement, now: Time) -> Checked<Statement> {
    if statement.revocation.is_some() || statement.reaches(now) {
        return Ok(statement);
    }
    Err(format!("it has been out of date since {}", show_time(statement.until)))
}

fn not_accepted(reason: String) -> String {
    format!("its reply is not accepted: {reason}")
}
