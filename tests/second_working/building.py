"""Loads on the building."""

import cmath
import math

from lift import IMPACT, Lift
from working import G, Map, Working


def rail_mass(lift: Lift, rails: Map) -> float:
    return float(rails.get("length", lift.well) * rails["profile"]["mass_per_metre"])


def standing_mass(lift: Lift, rails: Map) -> float:
    carried = rails.get("auxiliary", {})
    return float(rail_mass(lift, rails) + carried.get("mass", 0) * carried.get("impact_factor", 0))


def machine_on_rail(lift: Lift) -> float:
    machine, rails = lift.drive["machine"], lift.car["rails"]
    moving = (1.4 * lift.q + lift.device + lift.rigged_p + lift.w + lift.all_ropes + lift.tensioner)
    fixed = machine["mass"] + machine["bedplate_mass"] + lift.drive["sheave"]["mass"]
    return float((2 * moving + fixed) / rails.get("count", 2) + standing_mass(lift, rails))


def sheave_shaft(lift: Lift, wrap: float) -> float:
    sheave = lift.drive["sheave"]
    wraps = sheave.get("wraps", 1)
    car = lift.p + lift.q + lift.device + lift.all_ropes + lift.cable + lift.chain
    pulls: dict[str, complex] = {
        "deflector_car_side": (car + lift.tensioner / 2) / lift.r,
        "deflector_counterweight_side": (lift.w + lift.tensioner / 2) / lift.r,
    }
    sides = {pulley["at"] for pulley in lift.pulleys} & pulls.keys()
    if len(sides) == 1 and wraps == 1:
        pulls[sides.pop()] *= cmath.exp(1j * (math.pi - wrap))
    return float(G * abs(wraps * sum(pulls.values()) + sheave["mass"]))


def building(lift: Lift, sheet: Working) -> None:
    out = sheet.under("building.")
    g = lift.method.get("building_gravity", G)
    for name, body in lift.bodies():
        is_car, rails = name == "car", body["rails"]
        k = IMPACT[body["safety_gear"]["kind"]] if "safety_gear" in body else 0
        caught = k * (lift.rigged_p + lift.q if is_car else lift.rigged_w) / rails.get("count", 2)
        under_rail = g * (caught + standing_mass(lift, rails))
        out.put("car_rail.safety_gear" if is_car else "counterweight_rail", under_rail)
        total = out.put(f"{name}_buffers", 4 * g * (lift.p + lift.q if is_car else lift.w))
        out.put(f"{name}_buffer", total / body["buffers"].get("count", 1))
    if lift.drive["machine"].get("mounted_on") == "rails":
        out.put("car_rail.machine", g * machine_on_rail(lift))
    if not lift.hydraulic:
        out.put("sheave_shaft", sheave_shaft(lift, sheet["traction.wrap_angle"]))
