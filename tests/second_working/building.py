"""Loads on the building."""

import cmath
import math

from lift import IMPACT, Lift
from machine import shaft_load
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


def sheave_shaft(lift: Lift, wrap: float, out: Working) -> None:
    sheave = lift.drive["sheave"]
    wraps = sheave.get("wraps", 1)
    car = lift.p + lift.q + lift.device + lift.all_ropes + lift.cable + lift.chain
    pulls: dict[str, complex] = {
        "deflector_car_side": (car + lift.tensioner / 2) / lift.r,
        "deflector_counterweight_side": (lift.w + lift.tensioner / 2) / lift.r,
    }
    sides = {pulley["at"] for pulley in lift.pulleys} & pulls.keys()
    if len(sides) == 1 and wraps == 1:
        side, slant = sides.pop(), cmath.exp(1j * (math.pi - wrap))
        # With the car at the top, the ropes and the compensation hang behind the counterweight's.
        most = pulls[side] + (side == "deflector_counterweight_side") * (lift.rope_run + lift.chain)
        on_deflector = G * most * (1 - slant)
        out.put("deflector_shaft", abs(on_deflector))
        out.put("deflector_shaft.dynamic", 2 * abs(on_deflector))
        out.put("deflector_shaft.vertical", on_deflector.real)
        out.put("deflector_shaft.horizontal", abs(on_deflector.imag))
        pulls[side] *= slant
        out.put("sheave_shaft.horizontal_dynamic", 2 * G * abs(pulls[side].imag))
    for name, factor in (("sheave_shaft", 1), ("sheave_shaft.dynamic", 2)):
        out.put(name, G * abs(factor * wraps * sum(pulls.values()) + sheave["mass"]))


def rope_pulls(lift: Lift) -> dict[str, float]:
    """What the ropes put on each part of the head, as a mass."""
    half = lift.tensioner / 2
    falls = {"car": (lift.rigged_p + lift.stopped_q + half) / lift.r + lift.rope_run,
             "counterweight": (lift.rigged_w + half) / lift.r + lift.rope_run}
    sets = (lift.r > 2) + (lift.drive["machine"].get("position") == "below")
    everything = lift.rigged_p + lift.stopped_q + lift.w + lift.all_ropes + lift.tensioner
    return {"machine": everything / lift.r, "other": 0,
            **{f"{side}_rope_anchor": fall for side, fall in falls.items()},
            **{f"{side}_head_pulleys": 2 * sets * fall for side, fall in falls.items()}}


def head(lift: Lift, g: float, out: Working) -> None:
    pulls, machine = rope_pulls(lift), lift.drive["machine"]
    hung: dict[str, tuple[float, float]] = {}
    if machine.get("mounted_on") != "rails":
        fixed = machine["mass"] + machine["bedplate_mass"] + lift.drive["sheave"]["mass"]
        hung["machine_support"] = (fixed, pulls["machine"])
    for side in ("car", "counterweight"):
        if lift.r % 2 == 0:
            hung[f"{side}_rope_anchor"] = (0, pulls[f"{side}_rope_anchor"])
        if lift.r > 2:
            hung[f"{side}_fall_pulley"] = (0, 2 * pulls[f"{side}_rope_anchor"])
    for name, (fixed, moving) in hung.items():
        out.put(name, g * (fixed + moving))
        out.put(f"{name}.dynamic", g * (fixed + 2 * moving))


def below(lift: Lift, g: float, shaft: float, out: Working) -> None:
    machine = lift.drive["machine"]
    fixed = machine["mass"] + machine["bedplate_mass"] + lift.drive["sheave"]["mass"]
    out.put("sheave_shaft", G * shaft)
    out.put("machine_uplift", g * (shaft - fixed))
    out.put("machine_uplift.dynamic", g * (2 * shaft - fixed))
    for side, mass in (("car", lift.rigged_p + lift.stopped_q), ("counterweight", lift.rigged_w)):
        pull = g * ((mass + lift.tensioner / 2) / lift.r + lift.rope_run)
        head = (pulley for pulley in lift.pulleys if pulley["at"] == f"deflector_{side}_side")
        turns = (cmath.exp(1j * pulley.get("wrap", math.pi)) for pulley in head)
        out.put(f"{side}_head_pulley", max(abs(pull * (1 - turn)) for turn in turns))
        if lift.r % 2 == 0:
            out.put(f"{side}_rope_anchor", pull)


def building(lift: Lift, sheet: Working) -> None:
    out = sheet.under("building.")
    g = lift.method.get("building_gravity", G)
    for name, body in lift.bodies():
        is_car, rails = name == "car", body["rails"]
        k = IMPACT[body["safety_gear"]["kind"]] if "safety_gear" in body else 0
        stopped = lift.rigged_p + lift.stopped_q if is_car else lift.rigged_w
        caught = k * stopped / rails.get("count", 2)
        under_rail = g * (caught + standing_mass(lift, rails))
        out.put("car_rail.safety_gear" if is_car else "counterweight_rail", under_rail)
        total = out.put(f"{name}_buffers", 4 * g * (lift.p + lift.strength_q if is_car else lift.w))
        out.put(f"{name}_buffer", total / body["buffers"].get("count", 1))
    if lift.drive["machine"].get("mounted_on") == "rails":
        out.put("car_rail.machine", g * machine_on_rail(lift))
    if lift.rise:
        below(lift, g, shaft_load(lift, sheet), out)
    elif not lift.hydraulic:
        sheave_shaft(lift, sheet["traction.wrap_angle"], out)
        head(lift, g, out)
