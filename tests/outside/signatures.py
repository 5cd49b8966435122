"""Outside validators accept what `sign` makes, and `verify` judges what they make."""

import io
import shutil
import ssl
from pathlib import Path

from keys import PASSWORD, PIN, SOFTHSM, certify, export, make_token, run, serve_clock
from program import APPROVER, DESIGNER, PROJECT, TRUST, Desk, main, pyhanko_sign, sign, verify
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import PageObject
from pyhanko.sign import PdfSignatureMetadata, SimpleSigner, fields, sign_pdf

PDFSIG = "pdfsig -nssdir sql:nss"


def library_sign(key: str, digest: str = "sha256", pss: bool = False, field: fields.SigFieldSpec | None = None) -> None:
    """Writes foreign.pdf, with choices that pyHanko's command line does not offer."""
    signer = SimpleSigner.load(f"{key}.key", f"{key}.pem", ca_chain_files=["above.pem"], prefer_pss=pss)
    details = PdfSignatureMetadata(field.sig_field_name if field else "approver", md_algorithm=digest)
    with Path("lift-en.pdf").open("rb") as source, Path("foreign.pdf").open("wb") as out:
        sign_pdf(IncrementalPdfFileWriter(source), details, signer, new_field_spec=field, output=out)


class Proof(Desk):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        for stem, name, algorithm in [("designer", DESIGNER, "rsa"), ("approver", APPROVER, "p256")]:
            certify(stem, name, algorithm)
            export(stem, f"{stem}.p12")
        make_token("approver")

        stamp = f"--tsa {cls.authority}"
        sign("lift-en.pdf", "once.pdf", options=f"--key designer.p12 {stamp}")
        sign("once.pdf", "twice.pdf", "approver", f"--pkcs11 {SOFTHSM} --token approver {stamp}", secret=PIN)

    def assert_all_accept(self, pdf: str, count: int) -> None:
        poppler = run(f"{PDFSIG} {pdf}")
        self.assertEqual(poppler.count("Signature is Valid."), count, poppler)
        self.assertEqual(poppler.count("Certificate is Trusted."), count, poppler)
        self.assertEqual(poppler.count("- Total document signed"), 1, poppler)
        pyhanko = run(f"pyhanko sign validate {TRUST} --no-revocation-check --pretty-print {pdf}")
        self.assertEqual(pyhanko.count("The signature is judged VALID."), count, pyhanko)
        self.assertEqual([it["trusted"] for it in verify(pdf)["signatures"]], [True] * count)

    def test_both_validators_accept_a_key_file_and_a_token_with_timestamps(self) -> None:
        self.assert_all_accept("twice.pdf", 2)
        summary = run(f"pyhanko sign validate {TRUST} --no-revocation-check twice.pdf")
        self.assertEqual(summary.count("TIMESTAMP_TOKEN<INTACT:TRUSTED>"), 2, summary)
        self.assertEqual(run(f"{PDFSIG} -nocert twice.pdf").count("ETSI.CAdES.detached"), 2)
        run("qpdf --check twice.pdf")

    def test_the_fields_show_the_names_and_the_project_keeps_its_own(self) -> None:
        before, after = run("pdftotext lift-en.pdf -"), run("pdftotext twice.pdf -")
        for text, added in [(DESIGNER, 1), (APPROVER, 1), (" UTC", 2)]:
            self.assertEqual(after.count(text), before.count(text) + added, text)
        run("pdfdetach -savefile lift.yaml -o detached.yaml twice.pdf")
        self.assertEqual(Path("detached.yaml").read_bytes(), PROJECT.read_bytes())

    def test_key_files_of_every_kind_sign(self) -> None:
        # Triple DES throughout, and the attributes that Windows gives a key.
        windows = "-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1 -CSP Provider -LMK -keysig"
        cases = [
            ("rsa4096", "", PASSWORD),
            ("p384", "-legacy", PASSWORD),
            ("rsa", windows, PASSWORD),
            ("p256", windows, ""),
            ("rsa", "-legacy", ""),
            ("p256", "", ""),
        ]
        for number, (algorithm, options, password) in enumerate(cases):
            with self.subTest(algorithm=algorithm, options=options, password=password):
                certify("other", DESIGNER, algorithm)
                export("other", "other.p12", options, password)
                sign("lift-en.pdf", f"kind{number}.pdf", options="--key other.p12", secret=password)
                self.assert_all_accept(f"kind{number}.pdf", 1)

    def test_a_key_file_as_firefox_exports_it_signs(self) -> None:
        certify("browser", DESIGNER, "rsa")
        export("browser", "nss.p12", password="plain")
        run("pk12util -d sql:nss -i nss.p12 -W plain")
        run("pk12util -d sql:nss -o ber.p12 -n browser -W plain")
        self.assertEqual(Path("ber.p12").read_bytes()[:2], b"\x30\x80")
        self.assertIn("wrong password", sign("lift-en.pdf", "ber.pdf", options="--key ber.p12", code=2))
        sign("lift-en.pdf", "ber.pdf", options="--key ber.p12", secret="plain")
        self.assert_all_accept("ber.pdf", 1)

    def test_a_key_file_that_is_limited_to_pss_signs_so(self) -> None:
        certify("limited", DESIGNER, "pss")
        export("limited", "limited.p12")
        sign("lift-en.pdf", "pss.pdf", options="--key limited.p12")
        self.assertIn("rsassa_pss", run(f"pyhanko sign validate {TRUST} --no-revocation-check --pretty-print pss.pdf"))

    def test_an_authority_is_reached_under_a_root_of_the_system(self) -> None:
        certify("server", "Specimen Server", "p256", "server")
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain("server.pem", "server.key")
        options = f"--key designer.p12 --tsa {serve_clock(tls)}"
        self.assertIn("UnknownIssuer", sign("lift-en.pdf", "tls.pdf", options=options, code=2))
        sign("lift-en.pdf", "tls.pdf", options=options, variables={"SSL_CERT_FILE": "root.pem"})

    def test_verify_checks_every_scheme_in_signatures_and_in_chains(self) -> None:
        cases = [
            ("p521", "sha512", False),
            ("p256", "sha512", False),
            ("p521", "sha256", False),
            ("brainpool256", "sha256", False),
            ("brainpool384", "sha384", False),
            ("brainpool512", "sha512", False),
            ("rsa", "sha256", True),
            ("rsa", "sha512", True),
        ]
        for algorithm, digest, pss in cases:
            with self.subTest(algorithm=algorithm, digest=digest):
                certify("above", "Specimen Office", algorithm, "root")
                scheme = f"-{digest} {'-sigopt rsa_padding_mode:pss' if pss else ''}"
                certify("other", APPROVER, algorithm, issuer="above", options=scheme)
                library_sign("other", digest, pss)
                self.assertTrue(verify("foreign.pdf")["signatures"][0]["trusted"])
                signed = Path("foreign.pdf").read_bytes()
                value = PdfFileReader(io.BytesIO(signed)).embedded_signatures[0].signer_info["signature"].native
                other = value[:-1] + bytes([value[-1] ^ 1])
                Path("foreign.pdf").write_bytes(signed.replace(value.hex().upper().encode(), other.hex().encode()))
                self.assertIn("not made with the key", verify("foreign.pdf", 1)["signatures"][0]["problems"][0])

    def test_sign_heeds_a_lock_that_pyhanko_sets(self) -> None:
        shutil.copy("root.pem", "above.pem")
        lock = fields.FieldMDPSpec(fields.FieldMDPAction.INCLUDE, ["designer"])
        library_sign("approver", field=fields.SigFieldSpec("Locking", field_mdp_spec=lock))
        self.assertIn("has locked the field", sign("foreign.pdf", "none.pdf", code=2))

    def test_tokens_of_every_kind_sign(self) -> None:
        # No label begins another: pkcs11-tool would take either token.
        cases = [("plain", "rsa", ""), ("strict", "rsa", "--always-auth"), ("curve", "p384", "")]
        for label, algorithm, options in cases:
            with self.subTest(algorithm=algorithm, options=options):
                certify(label, DESIGNER, algorithm)
                make_token(label, options)
                sign("lift-en.pdf", f"{label}.pdf", options=f"--pkcs11 {SOFTHSM} --token {label}", secret=PIN)
                self.assert_all_accept(f"{label}.pdf", 1)
        said = sign("lift-en.pdf", "none.pdf", options=f"--pkcs11 {SOFTHSM}", code=2, secret=PIN)
        self.assertIn("choose one with --token", said)

    def test_a_wrong_pin_is_named_but_not_shown(self) -> None:
        options = f"--pkcs11 {SOFTHSM} --token approver"
        said = sign("once.pdf", "none.pdf", "approver", options, code=2, secret="314159")
        self.assertIn("wrong PIN", said)
        self.assertNotIn("314159", said)
        self.assertFalse(Path("none.pdf").exists())

    def test_verify_accepts_what_pyhanko_signs(self) -> None:
        stamp = f"--timestamp-url {self.authority}"
        cases = [
            ("--field approver", ["approver"]),
            (f"--field approver --use-pades {stamp}", ["approver"]),
            (f"--field approver --use-pades-lta --with-validation-info {TRUST} {stamp}", ["approver", None]),
            ("--field Invisible", ["approver"]),
            ("--field 1/40,40,240,90/Visible", ["approver"]),
        ]
        for options, roles in cases:
            with self.subTest(options=options):
                pyhanko_sign("once.pdf", "foreign.pdf", options)
                found = verify("foreign.pdf")["signatures"]
                self.assertEqual([it["role"] for it in found], ["designer", *roles])

    def test_verify_accepts_validation_data_that_pyhanko_adds_later(self) -> None:
        shutil.copy("twice.pdf", "kept.pdf")
        run(f"pyhanko sign ltvfix --field designer {TRUST} kept.pdf")
        self.assertIn(b"/DSS", Path("kept.pdf").read_bytes())
        self.assertEqual(len(verify("kept.pdf")["signatures"]), 2)

    def test_sign_follows_pyhanko(self) -> None:
        run("qpdf --object-streams=generate lift-en.pdf anew.pdf")
        cases = [("lift-en.pdf", "--certify", "intact"), ("anew.pdf", "--use-pades", "rewritten")]
        for source, options, build in cases:
            with self.subTest(source=source):
                pyhanko_sign(source, "first.pdf", f"--field approver {options}")
                sign("first.pdf", f"{build}.pdf")
                self.assert_all_accept(f"{build}.pdf", 2)
                self.assertEqual(verify(f"{build}.pdf")["build"], build)

    def test_verify_accepts_what_poppler_signs(self) -> None:
        # Poppler measures a trial signature first, which suits RSA's fixed length but not ECDSA.
        certify("reader", APPROVER, "rsa")
        export("reader", "nss.p12", password="plain")
        run("pk12util -d sql:nss -i nss.p12 -W plain")
        for options in ["-sign approver", "-add-signature"]:
            with self.subTest(options=options):
                run(f"{PDFSIG} {options} -nick reader once.pdf poppler.pdf")
                found = verify("poppler.pdf")["signatures"]
                self.assertEqual([it["role"] for it in found], ["designer", "approver"])

    def test_verify_rejects_a_changed_byte(self) -> None:
        signed = Path("twice.pdf").read_bytes()
        Path("changed.pdf").write_bytes(signed.replace(b"/MediaBox[0 0", b"/MediaBox[0 9", 1))
        self.assertEqual([it["intact"] for it in verify("changed.pdf", 1)["signatures"]], [False, False])

    def assert_rejects(self, writer: IncrementalPdfFileWriter, saying: str) -> None:
        with Path("appended.pdf").open("wb") as out:
            writer.write(out)
        found = verify("appended.pdf", 1)
        self.assertEqual([it["intact"] for it in found["signatures"]], [True, True])
        self.assertIn(saying, found["problems"][0])

    def open_signed(self) -> IncrementalPdfFileWriter:
        return IncrementalPdfFileWriter(self.enterContext(Path("twice.pdf").open("rb")))

    def test_verify_rejects_an_appended_page(self) -> None:
        writer = self.open_signed()
        writer.insert_page(PageObject(writer.add_object(generic.StreamObject(stream_data=b"")), (0, 0, 595, 842)))
        self.assert_rejects(writer, "moved a page")

    def test_verify_rejects_a_swapped_attachment(self) -> None:
        writer = self.open_signed()
        files = [file.get_object() for file in writer.root["/AF"]]
        project = next(file for file in files if file["/UF"] == "lift.yaml")
        other = writer.add_object(generic.StreamObject(stream_data=PROJECT.read_bytes() + b"# later\n"))
        project["/EF"]["/F"] = project["/EF"]["/UF"] = other
        writer.update_container(project)
        self.assert_rejects(writer, "changed the attachments")


if __name__ == "__main__":
    main("signatures")
