//! A timestamp authority on the loopback interface.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::thread;

use der::{Decode, Encode};
use x509_tsp::TimeStampReq;

use super::envelope::{Envelope, INTEGER, SEQUENCE, oid, value};
use super::pki::Identity;

/// With a fraction of a second, as many authorities write it.
const TIME: &str = "20200601120000.25Z";
pub const TIME_IN_JSON: &str = "2020-06-01T12:00:00Z";

/// `imprint` and `nonce` are in DER; the latter may be empty.
pub fn token(clock: &Identity, imprint: &[u8], nonce: &[u8]) -> Vec<u8> {
    let (one, time) = (value(INTEGER, &[&[1]]), value(0x18, &[TIME.as_bytes()]));
    let info = value(SEQUENCE, &[&one, &oid("1.2.3.4.1"), imprint, &one, &time, nonce]);
    Envelope { holds: Some("1.2.840.113549.1.9.16.1.4"), ..Envelope::by(clock) }.over(&info)
}

pub fn granted(token: &[u8]) -> Option<Vec<u8>> {
    Some(value(SEQUENCE, &[&value(SEQUENCE, &[&value(INTEGER, &[&[0]])]), token]))
}

/// Answers one request, given its imprint and its nonce, or keeps the caller waiting.
/// Returns the option that names the server.
pub fn serve(answer: impl FnOnce(&[u8], &[u8]) -> Option<Vec<u8>> + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let option = format!("--tsa http://{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        let mut connection = BufReader::new(listener.accept().unwrap().0);
        let headers = connection.by_ref().lines().map(|line| line.unwrap().to_lowercase());
        let headers: Vec<_> = headers.take_while(|line| !line.is_empty()).collect();
        let length = headers.iter().find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.unwrap().parse().unwrap()];
        connection.read_exact(&mut body).unwrap();

        let request = TimeStampReq::from_der(&body).unwrap();
        let imprint = request.message_imprint.to_der().unwrap();
        let Some(reply) = answer(&imprint, &request.nonce.to_der().unwrap()) else {
            return drop(connection.read_to_end(&mut body));
        };
        let head = format!("HTTP/1.1 200 OK\r\nContent-Length: {}\r\n\r\n", reply.len());
        // The caller may hang up on a reply that is too long.
        connection.get_mut().write_all(&[head.as_bytes(), &reply].concat()).ok();
    });
    option
}
