//! Files of certificates, as authorities publish them and as Windows saves them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::envelope::SignedData;
use super::{Certificate, Checked};

/// Every certificate of a file in PEM, DER or PKCS#7 (`.p7b`).
pub fn read_certificates(file: &[u8]) -> Checked<Vec<Certificate>> {
    let mut found = from_binary(file);
    if found.is_empty() {
        // A system's bundle may hold an odd certificate; it is just left out.
        found = blocks(file)?.iter().flat_map(|block| from_binary(block)).collect();
    }
    if found.is_empty() { Err("it holds no certificate".into()) } else { Ok(found) }
}

fn from_binary(bytes: &[u8]) -> Vec<Certificate> {
    match Certificate::from_der(bytes) {
        Ok(certificate) => vec![certificate],
        Err(_) => SignedData::parse(bytes).map(|it| it.certificates()).unwrap_or_default(),
    }
}

/// What the PEM blocks of a text hold. A label says little: Windows calls PKCS#7 a certificate.
pub(super) fn blocks(file: &[u8]) -> Checked<Vec<Vec<u8>>> {
    // Follows a byte-order mark, that of UTF-16 too.
    let text = encoding_rs::UTF_8.decode(file).0;
    let decode = |digits: &str| STANDARD.decode(digits.split_whitespace().collect::<String>()).ok();
    if !text.contains("-----BEGIN ") {
        return Ok(decode(&text).into_iter().collect());
    }
    let labelled = text.split("-----BEGIN ").skip(1).filter_map(|it| it.split_once("-----"));
    labelled
        .filter(|(label, _)| !label.ends_with("KEY"))
        .map(|(_, rest)| decode(rest.split_once("-----END ")?.0))
        .collect::<Option<_>>()
        .ok_or("its PEM text is malformed".into())
}
