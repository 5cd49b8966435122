"""Compares `liftdossier check --json` on random lifts with a second working of the method.

The working beside this file shares no code with the engine and was written from the method's
text, so a slip must be made twice to go unseen. A project that disagrees is kept for study.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from building import building
from clearances import clearances
from generate import Generator
from generate_handover import add_devices, add_measurements
from generate_place import add_places
from generate_steelwork import add_steelwork
from jack import jack
from lift import Lift, car_size
from machine import machine
from place import Plan, places
from rails import guide_rails
from ropes import suspension_ropes
from safety import buffers, compensation, safety_gear
from site_tests import site_tests
from steelwork import steelwork
from traction import traction
from traffic import traffic
from well import agreement, sizes
from working import SI, Map, Quantity, Working

LIFTS_IN_A_PROJECT = 4


def work(document: Map) -> Working:
    results = Working()
    for keys in document["lifts"]:
        lift, sheet = Lift(keys, document), results.under(f"{keys['id']}/")
        plan = Plan(lift)
        for rules in (places, sizes, agreement):
            rules(lift, plan, sheet)
        car_size(lift, sheet)
        for name, body in lift.bodies():
            for topic in (guide_rails, safety_gear, buffers):
                topic(lift, name, body, sheet)
        (jack if lift.hydraulic else traction)(lift, sheet)
        if lift.ropes:
            suspension_ropes(lift, sheet)
        compensation(lift, sheet)
        machine(lift, sheet)
        steelwork(lift, sheet)
        building(lift, sheet)
        clearances(lift, sheet)
        site_tests(lift, sheet)
    traffic(document, results)
    return results


def spelled(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: spelled(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [spelled(inner) for inner in value]
    return value.text if isinstance(value, Quantity) else value


def agrees(expected: float, entry: Map, key: str) -> bool:
    """Where the method has no figure, the engine must give none."""
    if entry.get(key) is None:
        return not math.isfinite(expected)
    found = entry[key] * SI.get(entry["unit"], 1)
    return math.isclose(found, expected, rel_tol=1e-8, abs_tol=1e-9)


def differences(expected: Working, found: Map) -> Iterator[str]:
    for name, value in expected.values.items():
        if not agrees(value, found["values"].get(name, {}), "value"):
            yield f"{name}: expected {value} in SI, found {found['values'].get(name)}"
    for name in sorted(expected.checks.keys() | found["checks"].keys()):
        check, entry = expected.checks.get(name), found["checks"].get(name)
        if not (check and entry and check.verdict == entry["verdict"]
                and (check.value is None or agrees(check.value, entry, "value"))
                and (check.limit is None or agrees(check.limit, entry, "limit"))):
            yield f"{name}: expected {check}, found {entry}"
    for name, applies in expected.conditions.items():
        if applies != (name in found["conditions"]):
            yield f"{name}: expected {'a' if applies else 'no'} condition"


def compare(binary: Path, document: Map, path: Path) -> list[str]:
    path.write_text(json.dumps(spelled(document), indent=1), encoding="utf-8")
    run = subprocess.run([binary, "check", "--json", path], capture_output=True, encoding="utf-8")
    if run.returncode not in (0, 1):
        return [f"exit {run.returncode}: {run.stderr}{run.stdout}"]
    return list(differences(work(document), json.loads(run.stdout)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the liftdossier to test")
    parser.add_argument("--projects", type=int, default=150, help="each has four lifts")
    parser.add_argument("--seed", type=int, default=0, help="that of the first project")
    arguments = parser.parse_args()

    folder, failed = Path(tempfile.mkdtemp(prefix="cross-check-")), 0
    for seed in range(arguments.seed, arguments.seed + arguments.projects):
        path = folder / f"seed-{seed}.yaml"
        dice = Generator(seed)
        document = dice.project(LIFTS_IN_A_PROJECT)
        for lift in document["lifts"]:
            add_places(dice, lift)
            add_steelwork(dice, lift)
        for lift in document["lifts"]:
            add_devices(dice, lift)
            add_measurements(dice, lift)
        if found := compare(arguments.binary.resolve(), document, path):
            failed += 1
            print(path, *found, sep="\n  ")
        else:
            path.unlink()
    if not failed:
        folder.rmdir()
    print(f"{arguments.projects - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
