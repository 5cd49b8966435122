//! Who may ask: a page of this very origin that knows the token.

use hyper::header::{HOST, ORIGIN};
use hyper::http::request::Parts;
use ring::digest::{SHA256, digest};
use ring::rand::{SecureRandom, SystemRandom};

use crate::diagnostic::Diagnostic;

pub struct Gate {
    port: u16,
    token: String,
}

impl Gate {
    pub fn new(port: u16) -> Result<Self, Diagnostic> {
        let mut secret = [0; 16];
        let filled = SystemRandom::new().fill(&mut secret);
        filled.map_err(|_| Diagnostic::error("the system gives no random numbers"))?;
        Ok(Self { port, token: hex::encode(secret) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    /// What follows the token in the path of a request that may pass.
    pub fn admit<'r>(&self, request: &'r Parts) -> Option<&'r str> {
        let mut hosts = request.headers.get_all(HOST).iter();
        let host = hosts.next().filter(|_| hosts.next().is_none())?.to_str().ok()?;
        // Another name that leads here is a foreign site that has rebound itself to this machine.
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        let is_own_host = matches!(name, "127.0.0.1" | "localhost")
            && port == self.port.to_string()
            && request.uri.authority().is_none();
        let own_origin = format!("http://{host}");
        let is_own_origin = request.headers.get_all(ORIGIN).iter().all(|it| it == &own_origin);

        let path = request.uri.path().strip_prefix('/')?;
        let (token, rest) = path.split_at(path.find('/').unwrap_or(path.len()));
        // Digests are compared, so that the time taken tells nothing of the token.
        let [given, own] = [token, &self.token].map(|token| digest(&SHA256, token.as_bytes()));
        (is_own_host && is_own_origin && given.as_ref() == own.as_ref()).then_some(rest)
    }
}
