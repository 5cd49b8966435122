//! One HTTP request, bounded in time and size. It goes to its address and follows no redirection.

use std::fmt;
use std::net::IpAddr;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use ureq::Agent;
use ureq::http::Uri;
use ureq::tls::{Certificate, RootCerts, TlsConfig};

/// The system's roots hold an office's own; Windows fetches public ones only once it has met them.
static ROOTS: LazyLock<RootCerts> = LazyLock::new(|| {
    let system = rustls_native_certs::load_native_certs().certs;
    let all = system.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
    all.map(|root| Certificate::from_der(root).to_owned()).into()
});

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Address(Uri);

impl Address {
    /// None unless it is an address of HTTP or HTTPS.
    pub fn parse(text: &str) -> Option<Self> {
        let address: Uri = text.trim().replace(' ', "%20").parse().ok()?;
        matches!(address.scheme_str(), Some("http" | "https")).then_some(Self(address))
    }

    pub fn host(&self) -> &str {
        self.0.authority().map_or("", |host| host.as_str())
    }

    pub fn holds_login(&self) -> bool {
        self.host().contains('@')
    }

    /// Whether others on the way could read a request.
    pub fn is_open(&self) -> bool {
        !self.is_encrypted() && !self.is_on_this_computer()
    }

    fn is_encrypted(&self) -> bool {
        self.0.scheme_str() == Some("https")
    }

    fn is_on_this_computer(&self) -> bool {
        let host = self.0.host().unwrap_or_default().trim_matches(['[', ']']);
        host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback())
    }
}

/// Without the query, which might hold a customer's key.
impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}://{}{}", self.0.scheme_str().unwrap_or_default(), self.host(), self.0.path())
    }
}

pub struct Request<'a> {
    pub address: &'a Address,
    /// The type and the content of what is posted. Without it, the request is a GET.
    pub body: Option<(&'a str, &'a [u8])>,
    pub authorization: Option<&'a str>,
    pub time_limit: Duration,
    pub max_reply: usize,
}

pub enum Failure {
    Status(u16),
    Other(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Status(300..400) => f.write_str("it points elsewhere, which is not followed"),
            Self::Status(code) => write!(f, "it answered with HTTP status {code}"),
            Self::Other(reason) => f.write_str(reason),
        }
    }
}

impl Request<'_> {
    pub fn send(&self) -> Result<Vec<u8>, Failure> {
        self.exchange().map_err(|error| match error {
            ureq::Error::StatusCode(code) => Failure::Status(code),
            ureq::Error::Timeout(_) => {
                Failure::Other(format!("it did not answer within {} s", self.time_limit.as_secs()))
            }
            ureq::Error::BodyExceedsLimit(_) => Failure::Other("its reply is too long".into()),
            other => Failure::Other(format!("it cannot be reached ({other})")),
        })
    }

    fn exchange(&self) -> Result<Vec<u8>, ureq::Error> {
        let (agent, address) = (self.agent(), &self.address.0);
        let mut reply = match self.body {
            None => agent.get(address).call()?,
            Some((kind, content)) => {
                let mut post = agent.post(address).content_type(kind);
                if let Some(login) = self.authorization {
                    post = post.header("Authorization", login);
                }
                post.send(content)?
            }
        };
        if !reply.status().is_success() {
            return Err(ureq::Error::StatusCode(reply.status().as_u16()));
        }
        reply.body_mut().with_config().limit(self.max_reply as u64).read_to_vec()
    }

    /// It takes its proxy from the environment, or on Windows from the system's settings.
    fn agent(&self) -> Agent {
        // The other provider needs a C build with CMake.
        #[expect(deprecated, reason = "it lacks post-quantum key exchange")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let tls = TlsConfig::builder().unversioned_rustls_crypto_provider(provider);
        let mut config = Agent::config_builder()
            .tls_config(tls.root_certs(ROOTS.clone()).build())
            .timeout_global(Some(self.time_limit))
            .max_redirects(0);
        if self.address.is_on_this_computer() {
            config = config.proxy(None);
        }
        config.build().new_agent()
    }
}

#[cfg(test)]
mod tests {
    use super::Address;

    #[test]
    fn only_plain_http_to_another_computer_is_open() {
        let is_open = |text| Address::parse(text).unwrap().is_open();
        assert!(is_open("http://tsa.example/a") && is_open("http://127.0.0.1.example"));
        assert!(!is_open("https://tsa.example") && !is_open("http://[::1]:8080"));
    }

    #[test]
    fn an_address_is_of_the_web_and_is_shown_without_its_query() {
        assert!(Address::parse("ldap://ca.example/cn=A").is_none());
        let address = Address::parse("HTTP://ca.example/Specimen CA.crl?key=1").unwrap();
        assert_eq!(address.to_string(), "http://ca.example/Specimen%20CA.crl");
    }
}
