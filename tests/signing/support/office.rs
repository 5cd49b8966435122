//! An issuer below the root, with its lists, its responder and its clock on one loopback server.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard};

use chrono::{TimeDelta, Utc};
use der::{Decode, Encode};
use rcgen::{
    BasicConstraints, CertificateParams, CrlDistributionPoint, CustomExtension,
    ExtendedKeyUsagePurpose, date_time_ymd,
};
use x509_ocsp::OcspRequest;

use super::authority::{asked, granted, token_at};
use super::envelope::{SEQUENCE, oid, value};
use super::pki::{Identity, ROOT, clock, issuer, person};
use super::revocation::{Revoked, list, response};
use super::web::{Reply, Request, Server};

pub const CLOCK_EXPIRES: i32 = 2090;
const RESPONDER: &str = "1.3.6.1.5.5.7.48.1";
const ISSUER: &str = "1.3.6.1.5.5.7.48.2";

pub struct Office {
    pub address: String,
    state: Arc<Mutex<State>>,
}

pub struct State {
    pub issuer: Identity,
    pub responder: Identity,
    pub clock: Identity,
    pub revoked: Vec<Revoked>,
    /// What a path gives in place of its proper reply.
    pub faults: HashMap<&'static str, Reply>,
    /// The `Authorization` that the clock demands.
    pub login: Option<&'static str>,
    /// Each request's path, and whether it came with a login.
    pub requests: Vec<(String, bool)>,
}

/// So many hours ago, as a `GeneralizedTime`.
pub fn ago(hours: i64) -> String {
    (Utc::now() - TimeDelta::hours(hours)).format("%Y%m%d%H%M%SZ").to_string()
}

impl Office {
    pub fn open() -> Self {
        let server = Server::bind();
        let address = server.address.clone();
        let office = issuer("Specimen Office", BasicConstraints::Constrained(0));
        let office = accessible(office, &address, &[(ISSUER, "root.cer")]);
        let issuer = ROOT.issue(listed(office, format!("{address}/root.crl")));
        let mut responder = person("Specimen Responder");
        responder.extended_key_usages = vec![ExtendedKeyUsagePurpose::OcspSigning];
        let no_check =
            CustomExtension::from_oid_content(&[1, 3, 6, 1, 5, 5, 7, 48, 1, 5], vec![5, 0]);
        responder.custom_extensions.push(no_check);
        let state = Arc::new(Mutex::new(State {
            responder: issuer.issue(responder),
            clock: issuer.issue(pointing(until(CLOCK_EXPIRES, clock()), &address)).alone(),
            issuer,
            revoked: Vec::new(),
            faults: HashMap::new(),
            login: None,
            requests: Vec::new(),
        }));
        let shared = Arc::clone(&state);
        server.serve(move |request| shared.lock().unwrap().answer(request));
        Self { address, state }
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    /// A certificate that names this office's addresses.
    pub fn issue(&self, params: CertificateParams) -> Identity {
        self.state().issuer.issue(pointing(params, &self.address))
    }

    /// The option that names its clock.
    pub fn tsa(&self) -> String {
        format!("--tsa {}/clock", self.address)
    }

    pub fn fail(&self, path: &'static str, reply: Reply) {
        self.state().faults.insert(path, reply);
    }

    /// The paths that were asked for since the last call, sorted and each once.
    pub fn asked(&self) -> Vec<String> {
        let mut paths: Vec<_> = self.state().requests.drain(..).map(|(path, _)| path).collect();
        paths.sort();
        paths.dedup();
        paths
    }
}

impl State {
    fn answer(&mut self, request: &Request) -> Reply {
        let (path, now) = (request.path.as_str(), &ago(0));
        self.requests.push((path.to_owned(), request.authorization.is_some()));
        if let Some(fault) = self.faults.get(path) {
            return fault.clone();
        }
        Reply::Body(match path {
            "/clock" if self.login.is_some() && self.login != request.authorization.as_deref() => {
                return Reply::Status(401);
            }
            "/clock" => {
                let [imprint, nonce] = asked(&request.body);
                granted(&token_at(now, &self.clock, &imprint, &nonce)).unwrap()
            }
            "/ocsp" => {
                let question = OcspRequest::from_der(&request.body).unwrap().tbs_request;
                let id = &question.request_list[0].req_cert;
                let serial = id.serial_number.to_der().unwrap();
                let entry = self.revoked.iter().find(|it| it.serial == serial);
                response(&self.responder, &id.to_der().unwrap(), now, entry)
            }
            "/office.crl" => list(&self.issuer, now, &self.revoked),
            "/root.crl" => list(&ROOT, now, &self.revoked),
            "/office.cer" => self.issuer.chain[0].clone(),
            "/root.cer" => ROOT.chain[0].clone(),
            _ => return Reply::Status(404),
        })
    }
}

pub fn until(year: i32, mut params: CertificateParams) -> CertificateParams {
    params.not_after = date_time_ymd(year, 1, 1);
    params
}

fn listed(mut params: CertificateParams, address: String) -> CertificateParams {
    params.crl_distribution_points = vec![CrlDistributionPoint { uris: vec![address] }];
    params
}

fn pointing(params: CertificateParams, address: &str) -> CertificateParams {
    let ways = [(RESPONDER, "ocsp"), (ISSUER, "office.cer")];
    listed(accessible(params, address, &ways), format!("{address}/office.crl"))
}

/// Each way is a method and a path.
fn accessible(
    mut params: CertificateParams,
    address: &str,
    ways: &[(&str, &str)],
) -> CertificateParams {
    let way = |(method, path): &(&str, &str)| {
        value(SEQUENCE, &[&oid(method), &value(0x86, &[format!("{address}/{path}").as_bytes()])])
    };
    let ways = value(SEQUENCE, &[&ways.iter().flat_map(way).collect::<Vec<_>>()]);
    params
        .custom_extensions
        .push(CustomExtension::from_oid_content(&[1, 3, 6, 1, 5, 5, 7, 1, 1], ways));
    params
}
