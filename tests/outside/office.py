"""An issuer below the root, whose lists, responder and clock OpenSSL serves on loopback."""

import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from keys import certify, run

CONFIG = """
[office]
basicConstraints = critical, CA:true
keyUsage = critical, keyCertSign, cRLSign
crlDistributionPoints = URI:{address}/root.crl
authorityInfoAccess = caIssuers;URI:{address}/root.cer
[answered]
keyUsage = critical, digitalSignature, nonRepudiation
authorityInfoAccess = OCSP;URI:{address}/ocsp, caIssuers;URI:{address}/office.cer
[listed]
keyUsage = critical, digitalSignature, nonRepudiation
crlDistributionPoints = URI:{address}/office.crl
authorityInfoAccess = caIssuers;URI:{address}/office.cer
[answered_clock]
keyUsage = critical, digitalSignature
extendedKeyUsage = critical, timeStamping
authorityInfoAccess = OCSP;URI:{address}/ocsp, caIssuers;URI:{address}/office.cer
[responder]
keyUsage = critical, digitalSignature
extendedKeyUsage = OCSPSigning
noCheck = ignored
[root_records]
database = root.index
crlnumber = number
[office_records]
database = office.index
crlnumber = number
"""


class Office:
    """Its servers answer only within `with`."""

    def __init__(self) -> None:
        self.port = 0
        # Goes before each command, to set its time.
        self.time = ""
        self.clock = "first_clock"
        with self:
            self.address = f"http://127.0.0.1:{self.port}"
        with Path("openssl.cnf").open("a") as config:
            config.write(CONFIG.format(address=self.address))
        Path("number").write_text("01\n")
        for records in ["root.index", "office.index"]:
            Path(records).write_text("")
        certify("office", "Specimen Office", "rsa", "office", days=5000)
        self.issue("responder", "Specimen Responder", "responder", 5000)
        self.issue("first_clock", "First Clock", "answered_clock", 400)
        self.issue("second_clock", "Second Clock", "answered_clock", 3000)

    def __enter__(self) -> None:
        self.server = HTTPServer(("127.0.0.1", self.port), Counter)
        self.server.office = self
        self.port = self.server.server_port
        threading.Thread(target=self.server.serve_forever, args=[0.02], daemon=True).start()

    def __exit__(self, *_: object) -> None:
        self.server.shutdown()
        self.server.server_close()

    def issue(self, stem: str, name: str, kind: str, days: int = 30, revoked: bool = False) -> None:
        certify(stem, name, "p256", kind, issuer="office", days=days)
        serial = run(f"openssl x509 -in {stem}.pem -noout -serial").strip().split("=")[1]
        expiry, yesterday = (
            f"{datetime.now(UTC) + timedelta(days=it):%y%m%d%H%M%SZ}" for it in [days, -1]
        )
        state, since = ("R", f"{yesterday},keyCompromise") if revoked else ("V", "")
        with Path("office.index").open("a") as records:
            print(state, expiry, since, serial, "unknown", f"/CN={stem}", sep="\t", file=records)

    def answer(self, path: str, question: bytes) -> bytes:
        Path("question").write_bytes(question)
        stem, _, kind = path.removeprefix("/").partition(".")
        if kind == "crl":
            own = f"-name {stem}_records -cert {stem}.pem -keyfile {stem}.key -md sha256"
            run(f"{self.time} openssl ca -config openssl.cnf {own} -gencrl -crldays 1 -out list")
        command = {
            "cer": f"x509 -in {stem}.pem -outform der -out answer",
            "crl": "crl -in list -outform der -out answer",
            "ocsp": "ocsp -index office.index -CA office.pem -rsigner responder.pem"
            " -rkey responder.key -ndays 1 -reqin question -respout answer",
            "clock": f"ts -reply -config openssl.cnf -signer {self.clock}.pem"
            f" -inkey {self.clock}.key -queryfile question -out answer",
        }[kind or stem]
        run(f"{self.time} openssl {command}")
        return Path("answer").read_bytes()


class Counter(BaseHTTPRequestHandler):
    KINDS = {
        "cer": "pkix-cert",
        "crl": "pkix-crl",
        "ocsp": "ocsp-response",
        "clock": "timestamp-reply",
    }

    def do_POST(self) -> None:
        question = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        answer = self.server.office.answer(self.path, question)
        self.send_response(200)
        self.send_header("Content-Type", f"application/{self.KINDS[self.path[1:].split('.')[-1]]}")
        self.send_header("Content-Length", str(len(answer)))
        self.end_headers()
        self.wfile.write(answer)

    do_GET = do_POST

    def log_message(self, *_: object) -> None:
        pass
