//! A web server on the loopback interface.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;

pub struct Request {
    pub path: String,
    pub authorization: Option<String>,
    pub body: Vec<u8>,
}

#[derive(Clone)]
pub enum Reply {
    Body(Vec<u8>),
    Status(u16),
    /// To another path of the same server.
    Redirect(&'static str),
    Silence,
}

pub struct Server {
    listener: TcpListener,
    pub address: String,
}

impl Server {
    pub fn bind() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        Self { address: format!("http://{}", listener.local_addr().unwrap()), listener }
    }

    pub fn serve(self, answer: impl Fn(&Request) -> Reply + Send + 'static) {
        thread::spawn(move || {
            for connection in self.listener.incoming() {
                let mut connection = BufReader::new(connection.unwrap());
                let reply = answer(&read(&mut connection));
                send(reply, connection.into_inner());
            }
        });
    }
}

fn read(connection: &mut BufReader<TcpStream>) -> Request {
    let lines = connection.by_ref().lines().map(Result::unwrap);
    let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    let header = |wanted: &str| {
        let mut headers = head.iter().filter_map(|line| line.split_once(": "));
        headers.find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|it| it.1.to_owned())
    };
    let mut body = vec![0; header("content-length").map_or(0, |it| it.parse().unwrap())];
    connection.read_exact(&mut body).unwrap();
    let path = head[0].split(' ').nth(1).unwrap().to_owned();
    Request { path, authorization: header("authorization"), body }
}

fn send(reply: Reply, mut connection: TcpStream) {
    let (status, header, body) = match reply {
        Reply::Body(body) => (200, String::new(), body),
        Reply::Status(status) => (status, String::new(), Vec::new()),
        Reply::Redirect(path) => (302, format!("Location: {path}\r\n"), Vec::new()),
        Reply::Silence => return drop(connection.read_to_end(&mut Vec::new())),
    };
    let head = format!("HTTP/1.1 {status} -\r\n{header}Content-Length: {}\r\n\r\n", body.len());
    // The caller may hang up on a reply that is too long.
    connection.write_all(&[head.as_bytes(), &body].concat()).ok();
}
