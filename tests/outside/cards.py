"""`sign` with SoftHSM, behind a wrapper that gives it the habits of real cards."""

import shlex
from pathlib import Path

from keys import PIN, SOFTHSM, certify, make_token, run
from program import DESIGNER, PROGRAM, TRUST, Desk, converse, main, sign, verify

SIGNING_PIN = "161803"
CARD = {"LIFTDOSSIER_PIN": PIN}
BOTH = {**CARD, "LIFTDOSSIER_SIGNING_PIN": SIGNING_PIN}
WHOLE = ["pin", "sign_init", "signing_pin", "sign", "logout", "finalize"]


def card(label: str, algorithm: str, key: str = "", certificate: str = "") -> None:
    certify(label, DESIGNER, algorithm)
    make_token(label, key, certificate)


def wrapper(habits: str) -> dict[str, str]:
    return {
        "CARD_HABITS": habits,
        "CARD_LIBRARY": SOFTHSM,
        "CARD_LOG": "calls",
        "CARD_PIN": PIN,
        "CARD_SIGNING_PIN": SIGNING_PIN,
    }


class Cards(Desk):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        source = shlex.quote(str(Path(__file__).resolve().with_name("card.c")))
        run(f"cc -Wall -Werror -shared -fPIC -o card.so {source} -ldl")
        # No label begins another: pkcs11-tool would take either token.
        card("plain", "p256")
        card("strict-ec", "p256", "--always-auth")
        card("strict-rsa", "rsa", "--always-auth")

    def use(
        self, label: str, habits: str, secrets: dict[str, str], code: int = 0
    ) -> tuple[str, list[str]]:
        """Signs, and returns what was said and which calls the card got."""
        log, signed = Path("calls"), Path("signed.pdf")
        log.write_text("")
        signed.unlink(missing_ok=True)
        options = f"--pkcs11 card.so --token {label} --chain root.pem"
        how = {"code": code, "secret": None, "variables": wrapper(habits) | secrets}
        said = sign("lift-en.pdf", str(signed), options=options, **how)
        for secret in filter(None, secrets.values()):
            self.assertNotIn(secret, said)
        self.assertEqual(signed.exists(), code == 0)
        if code == 0:
            self.assertTrue(verify(str(signed))["signatures"][0]["trusted"])
        return said, log.read_text().split()

    def test_each_pin_is_sent_once_and_the_card_is_left_closed(self) -> None:
        for label in ["strict-ec", "strict-rsa"]:
            for habits in ["second_pin", "second_pin single_part"]:
                with self.subTest(label=label, habits=habits):
                    self.assertEqual(self.use(label, habits, BOTH)[1], WHOLE)

    def test_a_terminal_asks_for_each_secret_and_shows_none(self) -> None:
        tsa = f"{self.authority}/login"
        options = f"--role designer --pkcs11 card.so --token strict-ec --tsa {tsa} --out typed.pdf"
        answers = {
            "PIN for strict-ec": PIN,
            "Signing PIN for strict-ec": SIGNING_PIN,
            f"User name at {tsa}": "test",
            f"Password of test at {tsa}": "123£",
        }
        shown = converse(f"{PROGRAM} sign lift-en.pdf {options}", answers, wrapper("second_pin"))
        self.assertIn("with a timestamp", shown)
        for secret in [PIN, SIGNING_PIN, "123£"]:
            self.assertNotIn(secret, shown)

    def test_the_first_pin_is_never_tried_as_the_second(self) -> None:
        said, calls = self.use("strict-ec", "second_pin", CARD, 2)
        self.assertIn("set LIFTDOSSIER_SIGNING_PIN", said)
        self.assertEqual(calls, ["pin", "logout", "finalize"])

    def test_the_pin_that_was_refused_is_named(self) -> None:
        wrong = BOTH | {"LIFTDOSSIER_SIGNING_PIN": "314159"}
        said, calls = self.use("strict-ec", "second_pin", wrong, 2)
        self.assertIn("wrong signing PIN", said)
        self.assertEqual(calls, [call for call in WHOLE if call != "sign"])
        card("mistyped", "p256", "--always-auth")
        said, calls = self.use("mistyped", "second_pin", BOTH | {"LIFTDOSSIER_PIN": "314159"}, 2)
        self.assertIn("wrong PIN", said)
        self.assertEqual(calls, ["pin", "finalize"])
        self.assertIn("few tries are left", self.use("mistyped", "second_pin", BOTH)[0])

    def test_neither_a_last_try_nor_an_empty_pin_is_sent(self) -> None:
        cases = [
            ("last_try", BOTH, "one try left", []),
            ("last_signing_try", BOTH, "no signing PIN was sent", ["pin", "logout"]),
            ("", {"LIFTDOSSIER_PIN": ""}, "is empty", []),
        ]
        for habit, secrets, saying, expected in cases:
            with self.subTest(habit=habit):
                said, calls = self.use("strict-ec", f"second_pin {habit}", secrets, 2)
                self.assertIn(saying, said)
                self.assertEqual(calls, [*expected, "finalize"])

    def test_a_key_files_password_is_sent_only_with_a_warning_and_as_a_first_try(self) -> None:
        password = {"LIFTDOSSIER_KEY_PASSWORD": PIN}
        self.assertIn("KEY_PASSWORD is sent to the token", self.use("plain", "", password)[0])
        self.assertEqual(self.use("plain", "wrong_try", password, 2)[1], ["finalize"])
        both = CARD | {"LIFTDOSSIER_KEY_PASSWORD": "another"}
        self.assertNotIn("KEY_PASSWORD", self.use("plain", "", both)[0])

    def test_a_keypad_takes_the_pins_itself(self) -> None:
        self.assertEqual(self.use("strict-ec", "keypad", {})[1], WHOLE)

    def test_odd_readers_and_cards_sign(self) -> None:
        card("shy", "p256", certificate="--private")
        card("misfiled-ec", "p256", certificate="--id 02")
        card("misfiled-rsa", "rsa", certificate="--id 02")
        cases = [
            ("plain", "foreign_card"),
            ("plain", "zero_padding"),
            ("plain", "no_login_flag"),
            ("shy", ""),
            ("shy", "no_login_flag"),
            ("misfiled-ec", ""),
            ("misfiled-rsa", "single_part"),
        ]
        for label, habit in cases:
            with self.subTest(label=label, habit=habit):
                calls = self.use(label, habit, CARD)[1]
                self.assertEqual(calls, [call for call in WHOLE if call != "signing_pin"])

    def test_pyhanko_accepts_a_card_on_any_curve(self) -> None:
        for curve in ["p521", "brainpool256", "brainpool384", "brainpool512"]:
            with self.subTest(curve=curve):
                card(curve, curve)
                self.use(curve, "", CARD)
                said = run(f"pyhanko sign validate {TRUST} --no-revocation-check signed.pdf")
                self.assertIn("INTACT:TRUSTED,UNTOUCHED", said)

    def test_a_key_that_is_limited_to_pss_signs_so(self) -> None:
        certify("limited", DESIGNER, "pss")
        # SoftHSM takes it only as an ordinary RSA key, which is how a card holds one.
        run("openssl rsa -in limited.key -traditional -outform der -out bare.der")
        run("openssl pkey -inform der -in bare.der -out limited.key")
        make_token("limited")
        for habit in ["", "single_part"]:
            with self.subTest(habit=habit):
                self.use("limited", habit, CARD)
                check = f"pyhanko sign validate {TRUST} --no-revocation-check --pretty-print"
                self.assertIn("rsassa_pss", run(f"{check} signed.pdf"))


if __name__ == "__main__":
    main("cards")
