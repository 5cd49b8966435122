"""Running liftdossier on a specimen dossier, for the checks of signing."""

import contextlib
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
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


def converse(line: str, answers: dict[str, str], variables: dict[str, str]) -> str:
    """Runs a command in a terminal, answers its prompts in turn and returns all that showed."""
    command = ["script", "--quiet", "--return", "--command", line, os.devnull]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    shown = b""
    with subprocess.Popen(["timeout", "60", *command], env=os.environ | variables, **pipes) as it:
        for prompt, answer in answers.items():
            while not shown.endswith(f"{prompt}: ".encode()):
                shown += (letter := it.stdout.read(1))
                assert letter, f"never asked for {prompt}: {shown.decode()}"
            # The prompt comes just before the terminal stops echoing.
            time.sleep(0.5)
            it.stdin.write(f"{answer}\n".encode())
        shown += it.stdout.read()
    assert it.returncode == 0, shown.decode()
    return shown.decode()


def main(name: str) -> None:
    result = unittest.main(exit=False, verbosity=2).result
    failed = len(result.failures) + len(result.errors)
    print(f"{name}: {max(result.testsRun - failed, 0)} passed, {failed} failed")
    sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
