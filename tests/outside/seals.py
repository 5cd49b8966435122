"""Seals, both ways with pyHanko, with the servers off and the clock set forward."""

import shutil
import sys
from pathlib import Path
from shlex import quote

from keys import export, run
from office import Office
from program import APPROVER, DESIGNER, PROGRAM, TRUST, Desk, main, pyhanko_sign, sign, verify

LONG_TERM = f"{quote(sys.executable)} {quote(str(Path(__file__).with_name('long_term.py')))}"
# The signers' certificates last 30 days, the first clock's 400 and the second's 3000.
PAST_SIGNERS = "faketime -f +300d"
PAST_FIRST_CLOCK = "faketime -f +1000d"


class Seals(Desk):
    office: Office

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.office = Office()
        cls.tsa = f"{cls.office.address}/clock"
        people = [("designer", DESIGNER, "answered"), ("approver", APPROVER, "listed")]
        for stem, name, kind in people:
            cls.office.issue(stem, name, kind)
            export(stem, f"{stem}.p12")
        with cls.office:
            sign("lift-en.pdf", "once.pdf", options=f"--key designer.p12 --tsa {cls.tsa}")
            sign("once.pdf", "twice.pdf", "approver", f"--key approver.p12 --tsa {cls.tsa}")
        cls.seal("twice.pdf", "sealed.pdf")

    @classmethod
    def seal(cls, pdf: str, out: str, time: str = "", code: int = 0) -> str:
        cls.office.time, cls.office.clock = time, "second_clock" if time else "first_clock"
        with cls.office:
            said = run(f"{time} {PROGRAM} seal {pdf} --tsa {cls.tsa} --out {out}", code=code)
        cls.office.time, cls.office.clock = "", "first_clock"
        return said

    def assert_lasts(self, pdf: str, roles: list[str], time: str = "") -> None:
        last = {PAST_SIGNERS: "first_clock.pem", PAST_FIRST_CLOCK: "second_clock.pem"}.get(time)
        good = f"{last} office.pem" if last else ""
        verdicts = run(f"{time} {LONG_TERM} {pdf} root.pem {good}")
        for role in roles:
            self.assertIn(f"{role}=OK", verdicts)
        found = verify(pdf, clock=time)["signatures"]
        levels = [(it["role"], it["level"]) for it in found if not it["document_timestamp"]]
        self.assertEqual(levels, [(role, "B-LTA") for role in roles])
        self.assertEqual({link["status"] for it in found for link in it["certificates"]}, {"good"})
        self.assertEqual([warning for it in found for warning in it["warnings"]], [])

    def test_a_sealed_dossier_needs_no_server_and_outlasts_its_signers(self) -> None:
        for time in ["", PAST_SIGNERS]:
            with self.subTest(time=time):
                self.assert_lasts("sealed.pdf", ["designer", "approver"], time)
        run("qpdf --check sealed.pdf")

    def test_without_the_seal_pyhanko_cannot_tell(self) -> None:
        self.assertRegex(run(f"{LONG_TERM} twice.pdf root.pem"), "designer=(?!OK)")

    def test_a_seal_saves_a_signature_that_has_no_timestamp(self) -> None:
        sign("lift-en.pdf", "bare.pdf")
        self.seal("bare.pdf", "saved.pdf")
        self.assertEqual(verify("saved.pdf", clock=PAST_SIGNERS)["signatures"][0]["level"], "B-LTA")
        basic = f"pyhanko sign validate {TRUST} --other-certs office.pem --no-revocation-check"
        said = run(f"{basic} --pretty-print saved.pdf")
        self.assertIn("The signature is judged VALID.", said)
        late = f"{PAST_SIGNERS} {PROGRAM} verify bare.pdf --trust root.pem --chain office.pem"
        self.assertIn(f"the certificate of {DESIGNER} expired", run(late, code=1))

    def test_a_renewed_seal_outlasts_the_first_clock(self) -> None:
        # With OCSP alone: pyHanko lets an old list date the responder, though none need cover it.
        self.seal("once.pdf", "first.pdf")
        self.seal("first.pdf", "second.pdf", PAST_SIGNERS)
        self.assert_lasts("second.pdf", ["designer"], PAST_FIRST_CLOCK)
        self.seal("sealed.pdf", "renewed.pdf", PAST_SIGNERS)
        found = verify("renewed.pdf", clock=PAST_FIRST_CLOCK)["signatures"]
        self.assertEqual([it["level"] for it in found], ["B-LTA", "B-LTA", None, None])
        self.assertIn("too late", self.seal("sealed.pdf", "late.pdf", PAST_FIRST_CLOCK, 1))

    def test_pyhanko_renews_our_seal(self) -> None:
        shutil.copy("sealed.pdf", "updated.pdf")
        with self.office:
            run(f"pyhanko sign ltaupdate {TRUST} --timestamp-url {self.tsa} updated.pdf")
        self.assert_lasts("updated.pdf", ["designer", "approver"], PAST_SIGNERS)

    def test_pyhankos_seal_is_accepted_and_renewed(self) -> None:
        options = f"--use-pades-lta --with-validation-info {TRUST} --timestamp-url {self.tsa}"
        with self.office:
            pyhanko_sign("lift-en.pdf", "theirs.pdf", f"--field designer {options}", "designer")
        self.assert_lasts("theirs.pdf", ["designer"], PAST_SIGNERS)
        self.seal("theirs.pdf", "ours.pdf", PAST_SIGNERS)
        self.assert_lasts("ours.pdf", ["designer"], PAST_FIRST_CLOCK)

    def test_a_role_may_sign_between_two_seals(self) -> None:
        self.seal("once.pdf", "early.pdf")
        with self.office:
            sign("early.pdf", "between.pdf", "approver", f"--key approver.p12 --tsa {self.tsa}")
        self.seal("between.pdf", "whole.pdf")
        self.assert_lasts("whole.pdf", ["designer", "approver"], PAST_SIGNERS)

    def test_a_revoked_signer_is_refused(self) -> None:
        for kind in ["answered", "listed"]:
            with self.subTest(kind=kind):
                self.office.issue(kind, DESIGNER, kind, revoked=True)
                export(kind, "lost.p12")
                sign("lift-en.pdf", f"{kind}.pdf", options="--key lost.p12")
                self.assertIn("was revoked on", self.seal(f"{kind}.pdf", "none.pdf", code=1))
                self.assertFalse(Path("none.pdf").exists())


if __name__ == "__main__":
    main("seals")
