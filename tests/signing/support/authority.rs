//! A timestamp authority on the loopback interface.

use der::{Decode, Encode};
use x509_tsp::TimeStampReq;

use super::envelope::{Envelope, INTEGER, SEQUENCE, oid, value};
use super::pki::Identity;
use super::web::{Reply, Server};

/// With a fraction of a second, as many authorities write it.
const TIME: &str = "20200601120000.25Z";
pub const TIME_IN_JSON: &str = "2020-06-01T12:00:00Z";

/// `imprint` and `nonce` are in DER; the latter may be empty.
pub fn token(clock: &Identity, imprint: &[u8], nonce: &[u8]) -> Vec<u8> {
    token_at(TIME, clock, imprint, nonce)
}

pub fn token_at(time: &str, clock: &Identity, imprint: &[u8], nonce: &[u8]) -> Vec<u8> {
    let (one, time) = (value(INTEGER, &[&[1]]), value(0x18, &[time.as_bytes()]));
    let info = value(SEQUENCE, &[&one, &oid("1.2.3.4.1"), imprint, &one, &time, nonce]);
    Envelope { holds: Some("1.2.840.113549.1.9.16.1.4"), ..Envelope::by(clock) }.over(&info)
}

pub fn granted(token: &[u8]) -> Option<Vec<u8>> {
    Some(value(SEQUENCE, &[&value(SEQUENCE, &[&value(INTEGER, &[&[0]])]), token]))
}

/// A request's imprint and its nonce.
pub fn asked(request: &[u8]) -> [Vec<u8>; 2] {
    let request = TimeStampReq::from_der(request).unwrap();
    [request.message_imprint.to_der().unwrap(), request.nonce.to_der().unwrap()]
}

/// Answers a request, given its imprint and its nonce, or keeps the caller waiting.
/// Returns the option that names the server.
pub fn serve(answer: impl Fn(&[u8], &[u8]) -> Option<Vec<u8>> + Send + 'static) -> String {
    let server = Server::bind();
    let option = format!("--tsa {}", server.address);
    server.serve(move |request| {
        let [imprint, nonce] = asked(&request.body);
        answer(&imprint, &nonce).map_or(Reply::Silence, Reply::Body)
    });
    option
}
