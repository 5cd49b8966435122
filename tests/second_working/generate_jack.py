"""Fits out a random hydraulic lift, with figures that lie on both sides of their limits."""

import math
from collections.abc import Sequence
from typing import Any, Protocol

from working import G, Map, Quantity


class Dice(Protocol):
    def random(self) -> float: ...
    def uniform(self, a: float, b: float) -> float: ...
    def choice(self, seq: Sequence[Any]) -> Any: ...
    def some(self, low: float, high: float, unit: str) -> Quantity: ...


def fit_out(dice: Dice, lift: Map) -> None:
    drive, car = lift["drive"], lift["car"]
    if dice.random() < 0.5:
        make_telescopic(dice, drive)
    if dice.random() < 0.4:
        drive["speed_down"] = dice.some(0.2, 1.1, "m/s")
    stages = drive["ram"].get("stages", [drive["ram"]])
    area = sum(math.pi / 4 * stage["diameter"] ** 2 for stage in stages) / len(stages)
    ratio, jacks = lift.get("suspension", {}).get("ratio", 1), drive.get("jacks", 1)
    # Roughly, in MPa, and within the ranges of the keys.
    pressure = min(G * (2.3 * lift["rated_load"] * ratio / jacks + 200) / area / 1e6, 20)
    drive["relief_valve"] = dice.some(0.2 + 0.9 * pressure, 0.2 + 1.8 * pressure, "MPa")
    if dice.random() < 0.8:
        drive["hoses"] = [hose(dice, pressure) for _ in range(dice.choice([0, 1, 2]))]
    if dice.random() < 0.8:
        drive["cylinder"]["base"] = base(dice)
    if dice.random() < 0.8:
        drive["machine"] |= {"efficiency": dice.some(45, 80, "%"), "power": dice.some(3, 60, "kW"),
                             "starts_per_hour": dice.choice([30, 60, 120])}
    if dice.random() < 0.85:
        shared = jacks > 1 and dice.random() < 0.5
        speed = drive.get("speed_down", lift["rated_speed"]) + dice.uniform(-0.05, 0.4)
        flow = 6e4 * speed * area / ratio * (jacks if shared else 1)
        drive["valve"] = {
            "kind": dice.choice(["rupture", "restrictor"]), **({"shared": True} if shared else {}),
            "tripping_flow": Quantity(min(max(flow, 5), 4500), "l/min"),
            "max_pressure": dice.some(0.5 + 0.7 * pressure, 0.5 + 1.9 * pressure, "MPa")}
        drive["anti_creep"] = dice.choice(["electric", "pawl", "safety_gear", "clamp"])
    if "tripped_by" in car["safety_gear"] and dice.random() < 0.7:
        car["safety_gear"]["tripping_force"] = dice.some(200, 1000, "N")


def make_telescopic(dice: Dice, drive: Map) -> None:
    ram, diameter, stages = drive["ram"], dice.uniform(40, 100), []
    for _ in range(dice.choice([2, 3])):
        stages.append({"diameter": Quantity(diameter, "mm"), "wall": dice.some(2, 15, "mm"),
                       "mass": dice.some(20, 200, "kg")})
        diameter += dice.uniform(15, 65)
    for key in ("diameter", "wall", "mass"):
        del ram[key]
    ram |= {"stages": stages, "guided": dice.random() < 0.3}
    drive["cylinder"]["diameter"] = Quantity(diameter, "mm")


def hose(dice: Dice, pressure: float) -> Map:
    burst = dice.some(2 + 6 * pressure, 2 + 12 * pressure, "MPa")
    return {"burst_pressure": burst, "test_pressure": Quantity(0.6e-6 * burst, "MPa")}


def base(dice: Dice) -> Map:
    keys = {"kind": dice.choice(["grooved", "flanged", "cambered"]),
            "thickness": dice.some(8, 35, "mm")}
    if keys["kind"] == "grooved":
        keys |= {"groove_radius": dice.some(4, 9, "mm"), "groove_wall": dice.some(2, 8, "mm")}
    return keys
