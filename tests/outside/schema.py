"""The JSON Schema, as an editor would apply it to the examples and the starter projects."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from jsonschema.validators import validator_for
from ruamel.yaml import YAML

ROOT = Path(__file__).resolve().parents[2]
CZECH = (ROOT / "tests/reference/cz-rope-life.yaml").read_text()


def run(*arguments: str) -> str:
    return subprocess.run([os.environ["LIFTDOSSIER"], *arguments], capture_output=True, text=True, check=True).stdout


SCHEMA = json.loads(run("schema"))


def errors(project: str) -> list[str]:
    # An editor reads YAML 1.2, and hands dates to the schema as strings.
    data = json.loads(json.dumps(YAML(typ="safe", pure=True).load(project), default=str))
    return [error.message for error in validator_for(SCHEMA)(SCHEMA).iter_errors(data)]


class Schema(unittest.TestCase):
    def test_is_a_valid_schema(self) -> None:
        validator_for(SCHEMA).check_schema(SCHEMA)

    def test_accepts_every_example(self) -> None:
        paths = [*ROOT.glob("examples/*.yaml"), *ROOT.glob("tests/reference/*.yaml")]
        self.assertGreaterEqual(len(paths), 8)
        for path in paths:
            self.assertEqual(errors(path.read_text()), [], path)

    def test_accepts_every_starter(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            for example in ("traction", "machine-room-less", "hydraulic", "modernisation"):
                for country in ("PL", "HU", "CZ", "DE"):
                    path = Path(folder, f"{example}-{country}.yaml")
                    run("init", str(path), "--example", example, "--country", country)
                    self.assertEqual(errors(path.read_text()), [], path.name)

    def test_marks_slips(self) -> None:
        for right, wrong in [
            ("stops:", "stop:"),
            ("630 kg", "630"),
            ("kind: progressive", "kind: progresive"),
            ("stops: 6", "stops: 1"),
        ]:
            self.assertNotEqual(errors(CZECH.replace(right, wrong)), [], wrong)

    def test_accepts_other_spellings(self) -> None:
        for usual, other in [
            ("1.0 m/s", "1,0 m/s"),
            ("kind: progressive", "kind: Progressive"),
            ("EN 81-20", "ČSN EN 81-20"),
            ("ratio: 2", "ratio: 2:1"),
        ]:
            self.assertIn(usual, CZECH)
            self.assertEqual(errors(CZECH.replace(usual, other, 1)), [], other)


unittest.main(verbosity=2)
