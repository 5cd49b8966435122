"""Running liftdossier on a specimen dossier, for the checks of signing."""

import contextlib
import json
import os
import shlex
import shutil
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

from keys import PASSWORD, run, set_up

PROGRAM = shlex.quote(os.environ["LIFTDOSSIER"])
PROJECT = Path(__file__).resolve().parents[2] / "tests/reference/cz-rope-life.yaml"
DESIGNER = "Jiří Vzorový"
APPROVER = "Růžena Vzorová"
TRUST = "--trust root.pem --trust-replace"


class Desk(unittest.TestCase):
    """A folder with a root, a timestamp authority and an unsigned dossier, lift-en.pdf."""

    authority: str

    @classmethod
    def setUpClass(cls) -> None:
        folder = cls.enterClassContext(tempfile.TemporaryDirectory())
        cls.enterClassContext(contextlib.chdir(folder))
        cls.authority = set_up()
        Path("password").write_text(PASSWORD, encoding="utf-8")
        shutil.copy(PROJECT, "lift.yaml")
        run(f"{PROGRAM} build lift.yaml --lang en --out .")


def verify(pdf: str, code: int = 0, clock: str = "") -> dict[str, Any]:
    return json.loads(run(f"{clock} {PROGRAM} verify {pdf} --trust root.pem --json", code=code))


def sign(
    pdf: str, out: str, role: str = "designer", options: str = "--key designer.p12", **how: Any
) -> str:
    return run(f"{PROGRAM} sign {pdf} --role {role} {options} --out {out}", **how)


def pyhanko_sign(pdf: str, out: str, options: str, key: str = "approver") -> None:
    source = f"pkcs12 --passfile password --chain root.pem {pdf} {out} {key}.p12"
    run(f"pyhanko sign addsig {options} {source}")


def main(name: str) -> None:
    result = unittest.main(exit=False, verbosity=2).result
    failed = len(result.failures) + len(result.errors)
    print(f"{name}: {max(result.testsRun - failed, 0)} passed, {failed} failed")
    sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
