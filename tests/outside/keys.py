"""Keys, a token and a timestamp authority, all made afresh in the current folder."""

import os
import shlex
import ssl
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

PASSWORD = "zażółć-kůň"
PIN = "271828"
SOFTHSM = "/usr/lib/softhsm/libsofthsm2.so"
ALGORITHMS = {
    "rsa": "rsa:2048",
    "rsa4096": "rsa:4096",
    "p256": "ec -pkeyopt ec_paramgen_curve:P-256",
    "p384": "ec -pkeyopt ec_paramgen_curve:P-384",
    "p521": "ec -pkeyopt ec_paramgen_curve:P-521",
    "brainpool256": "ec -pkeyopt ec_paramgen_curve:brainpoolP256r1",
    "brainpool384": "ec -pkeyopt ec_paramgen_curve:brainpoolP384r1",
    "brainpool512": "ec -pkeyopt ec_paramgen_curve:brainpoolP512r1",
    "pss": "rsa-pss -pkeyopt rsa_keygen_bits:2048",
}
OPENSSL_CONFIG = """
[req]
distinguished_name = name
[name]
[root]
basicConstraints = critical, CA:true
keyUsage = critical, keyCertSign, cRLSign
[person]
keyUsage = critical, digitalSignature, nonRepudiation
[server]
subjectAltName = IP:127.0.0.1
basicConstraints = CA:false
[clock]
keyUsage = critical, digitalSignature
extendedKeyUsage = critical, timeStamping
[tsa]
default_tsa = authority
[authority]
serial = serial
signer_cert = clock.pem
signer_key = clock.key
signer_digest = sha256
default_policy = 1.2.3.4.1
digests = sha256, sha384, sha512
ess_cert_id_alg = sha256
clock_precision_digits = 3
"""


def run(line: str, *, code: int = 0, secret: str | None = PASSWORD, variables: dict[str, str] | None = None) -> str:
    """Runs a command, checks its exit code and returns all that it printed."""
    password = {} if secret is None else {"LIFTDOSSIER_KEY_PASSWORD": secret}
    done = subprocess.run(
        shlex.split(line),
        env={**os.environ, **password, **(variables or {})},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=120,
        check=False,
    )
    if done.returncode != code:
        raise AssertionError(f"{line}\nended with {done.returncode}, not {code}:\n{done.stdout}")
    return done.stdout


def certify(stem: str, name: str, algorithm: str, kind: str = "person", issuer: str = "root", days: int = 30, options: str = "") -> None:
    """Writes STEM.key and STEM.pem."""
    signer = "" if stem == "root" else f"-CA {issuer}.pem -CAkey {issuer}.key"
    run(
        f"openssl req -config openssl.cnf -x509 -extensions {kind} {signer} {options} -days {days} -utf8"
        f" -subj '/CN={name}' -newkey {ALGORITHMS[algorithm]} -noenc"
        f" -keyout {stem}.key -out {stem}.pem"
    )


def export(stem: str, out: str, options: str = "", password: str = PASSWORD) -> None:
    run(
        f"openssl pkcs12 -export {options} -inkey {stem}.key -in {stem}.pem -certfile root.pem"
        f" -name {stem} -passout pass:{password} -out {out}"
    )


def make_token(stem: str, key_options: str = "", certificate_options: str = "") -> None:
    """Puts a key and its certificate on a new token, whose label is STEM."""
    run(f"softhsm2-util --init-token --free --label {stem} --pin {PIN} --so-pin {PIN}0")
    write = f"pkcs11-tool --module {SOFTHSM} --token-label {stem} --pin {PIN} --id 01"
    run(f"{write} --write-object {stem}.key --type privkey --usage-sign {key_options}")
    run(f"{write} --write-object {stem}.pem --type cert {certificate_options}")


class Clock(BaseHTTPRequestHandler):
    """Hands each request to `openssl ts`."""

    def do_POST(self) -> None:
        Path("query.tsq").write_bytes(self.rfile.read(int(self.headers["Content-Length"])))
        if self.path == "/login" and self.headers["Authorization"] != "Basic dGVzdDoxMjPCow==":  # test:123£
            return self.send_error(401)
        run("openssl ts -reply -config openssl.cnf -queryfile query.tsq -out reply.tsr")
        reply = Path("reply.tsr").read_bytes()
        self.send_response(200)
        self.send_header("Content-Type", "application/timestamp-reply")
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)

    def log_message(self, *_: object) -> None:
        pass


def serve_clock(tls: ssl.SSLContext | None = None) -> str:
    server = HTTPServer(("127.0.0.1", 0), Clock)
    if tls:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"


def set_up() -> str:
    """Makes the root, the stores that trust it and the authority. Returns the authority's URL."""
    Path("openssl.cnf").write_text(OPENSSL_CONFIG)
    Path("serial").write_text("01\n")
    certify("root", "Specimen Root", "rsa", "root", days=7000)
    certify("clock", "Specimen Clock", "rsa", "clock")

    Path("nss").mkdir()
    run("certutil -d sql:nss -N --empty-password")
    run("certutil -d sql:nss -A -n root -t CT,C,C -i root.pem")

    Path("tokens").mkdir()
    Path("softhsm.conf").write_text(f"directories.tokendir = {Path('tokens').resolve()}\n")
    os.environ["SOFTHSM2_CONF"] = str(Path("softhsm.conf").resolve())

    os.environ["no_proxy"] = "127.0.0.1"
    return serve_clock()
