//! The server: on loopback alone, for the holder of its address alone.

mod files;
mod gate;
mod routes;

use std::convert::Infallible;
use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};

use self::gate::Gate;
use super::Desk;
use super::api::Api;
use crate::diagnostic::{Diagnostic, Result};

const CONNECTIONS: usize = 64;
const HEAD_BYTES: usize = 64 << 10;
/// For the head of a request, and again for its body.
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Server {
    listener: TcpListener,
    site: Arc<Site>,
}

struct Site {
    gate: Gate,
    api: Api,
}

impl Server {
    /// Port 0 is any that is free.
    pub fn new(desk: Desk, port: u16) -> Result<Self> {
        let cannot_listen = |error: io::Error| {
            let cause = match error.kind() {
                ErrorKind::AddrInUse => "another program uses it".into(),
                _ => error.to_string(),
            };
            Diagnostic::error(format!("cannot listen on port {port}: {cause}"))
                .hint("leave `--port` out, and a free one is taken")
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(cannot_listen)?;
        let gate = Gate::new(listener.local_addr().map_err(cannot_listen)?.port())?;
        Ok(Self { listener, site: Arc::new(Site { gate, api: Api::new(desk) }) })
    }

    /// The page's address, with its token.
    pub fn address(&self) -> String {
        self.site.gate.address()
    }

    /// Serves until the process ends.
    pub fn run(self) -> Result<Infallible> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        let stopped = runtime.and_then(|runtime| runtime.block_on(self.accept()));
        stopped
            .map_err(|error| Diagnostic::error(format!("the editor has stopped: {error}")).into())
    }

    async fn accept(self) -> io::Result<Infallible> {
        self.listener.set_nonblocking(true)?;
        let listener = tokio::net::TcpListener::from_std(self.listener)?;
        let seats = Arc::new(());
        loop {
            let Ok((stream, _)) = listener.accept().await else {
                // The system is short of something; the unsaved work must outlive that.
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            };
            if Arc::strong_count(&seats) > CONNECTIONS {
                continue;
            }
            let _ = stream.set_nodelay(true);
            let (site, seat) = (self.site.clone(), seats.clone());
            let service = service_fn(move |request| routes::respond(site.clone(), request));
            let connection = http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(PATIENCE)
                .max_buf_size(HEAD_BYTES)
                .serve_connection(TokioIo::new(stream), service);
            tokio::spawn(async move {
                // A browser that hangs up is nothing to report.
                let _ = connection.await;
                drop(seat);
            });
        }
    }
}
