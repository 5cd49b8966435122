//! From a request to its response, within limits.

use std::convert::Infallible;
use std::sync::Arc;

use http_body_util::{BodyExt, Full, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderName, HeaderValue};
use hyper::{Method, Request, Response, StatusCode};

use super::{PATIENCE, Site, files};
use crate::project::limits;

/// Room for the largest project file, escaped as JSON.
const CALL_BYTES: usize = 3 * limits::PROJECT_BYTES;
/// Holds the call of a request whose body is a file.
const CALL: &str = "x-call";

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; \
    img-src 'self' blob: data:; connect-src 'self'; base-uri 'none'; form-action 'none'; \
    frame-ancestors 'none'; require-trusted-types-for 'script'";

const HEADERS: [(&str, &str); 5] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

type Reply = Response<Full<Bytes>>;

pub async fn respond(site: Arc<Site>, request: Request<Incoming>) -> Result<Reply, Infallible> {
    let mut reply = route(site, request).await.unwrap_or_else(refusal);
    for (name, value) in HEADERS {
        reply.headers_mut().insert(HeaderName::from_static(name), HeaderValue::from_static(value));
    }
    Ok(reply)
}

async fn route(site: Arc<Site>, request: Request<Incoming>) -> Result<Reply, StatusCode> {
    let (head, body) = request.into_parts();
    let path = site.gate.admit(&head).ok_or(StatusCode::FORBIDDEN)?;
    let limit = if path == "/upload" { limits::ASSET_BYTES } else { CALL_BYTES };
    if body.size_hint().lower() > limit as u64 {
        return Err(StatusCode::PAYLOAD_TOO_LARGE);
    }
    let (call, file) = match (&head.method, path) {
        (&Method::GET | &Method::HEAD, "") => return redirect(&format!("{}/", head.uri.path())),
        (&Method::GET | &Method::HEAD, _) => {
            let (kind, content) = files::find(&path[1..]).ok_or(StatusCode::NOT_FOUND)?;
            return Ok(reply(kind, content));
        }
        (&Method::POST, "/api") => (read(body, limit).await?, Bytes::new()),
        (&Method::POST, "/upload") => {
            let call = head.headers.get(CALL).ok_or(StatusCode::BAD_REQUEST)?;
            (Bytes::copy_from_slice(call.as_bytes()), read(body, limit).await?)
        }
        _ => return Err(StatusCode::METHOD_NOT_ALLOWED),
    };
    let call = serde_json::from_slice(&call).map_err(|_| StatusCode::BAD_REQUEST)?;
    let answer = tokio::task::spawn_blocking(move || site.api.answer(call, &file)).await;
    Ok(reply(
        "application/json",
        answer.map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?.to_string(),
    ))
}

async fn read(body: Incoming, limit: usize) -> Result<Bytes, StatusCode> {
    match tokio::time::timeout(PATIENCE, Limited::new(body, limit).collect()).await {
        Ok(Ok(whole)) => Ok(whole.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(StatusCode::PAYLOAD_TOO_LARGE),
        Ok(Err(_)) => Err(StatusCode::BAD_REQUEST),
        Err(_) => Err(StatusCode::REQUEST_TIMEOUT),
    }
}

fn reply(kind: &'static str, content: impl Into<Bytes>) -> Reply {
    let mut reply = Response::new(Full::new(content.into()));
    reply.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static(kind));
    reply
}

fn refusal(status: StatusCode) -> Reply {
    let advice = match status {
        StatusCode::FORBIDDEN => ". Open the whole address that `liftdossier edit` printed.",
        _ => "",
    };
    let mut reply = reply("text/plain; charset=utf-8", format!("{status}{advice}\n"));
    *reply.status_mut() = status;
    reply
}

/// The page names its files from its own folder, so its address must end in a slash.
fn redirect(path: &str) -> Result<Reply, StatusCode> {
    let mut reply = refusal(StatusCode::TEMPORARY_REDIRECT);
    let path = HeaderValue::from_str(path).map_err(|_| StatusCode::BAD_REQUEST)?;
    reply.headers_mut().insert(header::LOCATION, path);
    Ok(reply)
}
