"""What the parts of the second working share: quantities, tables and the record of results."""

import csv
import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Map = dict[str, Any]
Table = Sequence[tuple[float, float]]

G = 9.81
DEG = math.pi / 180
SI = {
    "%": 0.01, "deg": DEG, "1/h": 1 / 3600, "mm": 1e-3, "mm2": 1e-6, "mm3": 1e-9, "mm4": 1e-12,
    "kN": 1e3, "N/mm": 1e3, "MPa": 1e6, "ms": 1e-3, "rpm": 1 / 60, "kW": 1e3,
    "l": 1e-3, "l/min": 1e-3 / 60,
}
RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt,
}


class Quantity(float):
    """A value in SI that remembers how a project file spells it."""

    text: str

    def __new__(cls, number: float, unit: str) -> "Quantity":
        digits = f"{float(f'{number:.4g}'):.6f}"
        quantity = super().__new__(cls, float(digits) * SI.get(unit, 1))
        quantity.text = f"{digits} {unit}".strip()
        return quantity


@dataclass
class Check:
    """A verdict, with its value and limit in SI where it has them."""

    verdict: str
    value: float | None = None
    limit: float | None = None


@dataclass
class Working:
    """Values and checks by id. `under` gives a view that prefixes the ids."""

    values: dict[str, float] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    conditions: dict[str, bool] = field(default_factory=dict)
    prefix: str = ""

    def under(self, prefix: str) -> "Working":
        return Working(self.values, self.checks, self.conditions, self.prefix + prefix)

    def __getitem__(self, name: str) -> float:
        return self.values[self.prefix + name]

    def put(self, name: str, value: float) -> float:
        self.values[self.prefix + name] = value
        return value

    def check(self, name: str, value: float, relation: str, limit: float) -> None:
        on_limit = math.isclose(value, limit, rel_tol=1e-9)
        holds = "=" in relation if on_limit else RELATIONS[relation](value, limit)
        self.checks[self.prefix + name] = Check("pass" if holds else "fail", value, limit)

    def judge(self, name: str, holds: bool) -> None:
        self.checks[self.prefix + name] = Check("pass" if holds else "fail")

    def condition(self, name: str, applies: bool) -> None:
        self.conditions[self.prefix + name] = applies

    def holds(self, name: str) -> bool:
        return self.checks[self.prefix + name].verdict == "pass"


def linear(table: Table, x: float) -> float:
    """Linear between the points, and NaN outside them."""
    for (x0, y0), (x1, y1) in zip(table, table[1:]):
        if x0 - 1e-9 <= x <= x1 + 1e-9:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return math.nan


def largest(*values: float) -> float:
    """As `max`, but a NaN is never lost."""
    return math.nan if any(map(math.isnan, values)) else max(values)


def smallest(*values: float) -> float:
    return -largest(*(-value for value in values))


def data_rows(name: str) -> list[list[str]]:
    """A table of the repository's `data` folder, with its head."""
    text = (Path(__file__).parents[2] / "data" / name).read_text(encoding="utf-8")
    return list(csv.reader(line for line in text.splitlines() if not line.startswith("#")))
