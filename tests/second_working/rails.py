"""Guide rails of car and counterweight."""

import math

from building import machine_on_rail, rail_mass
from lift import IMPACT, Lift
from working import G, Map, Working, largest

Forces = dict[str, tuple[float, float]]

OMEGA_370 = [(60, 0.00012920, 1.89, 1), (85, 0.00004627, 2.14, 1),
             (115, 0.00001711, 2.35, 1.04), (250, 0.00016887, 2, 0)]
OMEGA_520 = [(50, 0.00008240, 2.06, 1.021), (70, 0.00001895, 2.41, 1.05),
             (89, 0.00002447, 2.36, 1.03), (250, 0.00025330, 2, 0)]


def omega(slenderness: float, strength: float) -> float:
    if slenderness > 250:
        return math.nan
    soft, hard = (
        next(a * slenderness**b + c for top, a, b, c in column if slenderness <= top)
        for column in (OMEGA_370, OMEGA_520)
    )
    return float(soft + (hard - soft) * max(0, strength - 370e6) / 150e6)


def point(keys: Map, name: str, default: complex = 0j) -> complex:
    """A point of the plan as x + iy."""
    return complex(keys[name].get("x", 0), keys[name].get("y", 0)) if name in keys else default


def car_forces(lift: Lift, case: str, k: float, out: Working) -> Forces:
    car = lift.car
    size = [car.get("loaded_depth", car["depth"]), car["width"]]
    d_x, d_y = size[::-1] if car.get("rails_along") == "depth" else size
    centre = point(car, "centre")
    empty = point(car, "centre_of_mass", centre)
    if "parts" in car:
        empty = sum(part["mass"] * point(part, "centre", centre) for part in car["parts"]) / lift.p
    held = point(car, "suspension_point") if case in ("running", "loading") else 0j
    base = car["rails"].get("count", 2) * car["guide_shoes"]["spacing"]
    lever = lift.method.get("rail_load_share") == "lever"

    q = lift.stopped_q if case == "safety_gear" else lift.strength_q

    def forces(load: float, at: complex) -> tuple[float, float]:
        z = 1 + 2 * abs(at.imag) / d_y if lever else 1
        of_load, of_car = load * (at - held), lift.rigged_p * (empty - held)
        return (abs(k * G * (z * of_load.real + of_car.real) / base),
                abs(2 * k * G * (of_load.imag + of_car.imag) / base))

    if case == "loading":
        heavy = lift.keys.get("use") == "goods_passenger" if lift.new else q >= 2500
        sill = max(0.85 * q, 0.6 * q + lift.device / 2) if lift.device else q * (0.6 if heavy else 0.4)
        out.put("sill_force", G * sill)
        doors = enumerate(car["doors"], 1)
        return {f"door_{n}.": forces(sill, point(door, "sill")) for n, door in doors}
    across = [forces(q, centre + sign * d_x / 8) for sign in (1, -1)]
    along = [forces(q, centre + sign * 1j * d_y / 8) for sign in (1, -1)]
    along.sort(key=lambda pair: (-round(pair[1], 6), -pair[0]))
    found = {"load_x.": max(across), "load_y.": along[0], "empty.": forces(0, centre)}
    if lever and along[1][0] > along[0][0] * (1 + 1e-9):
        found["load_y_opposite."] = along[1]
    return found


def counterweight_forces(lift: Lift, k: float) -> Forces:
    weight = lift.weight
    off = point(weight, "eccentricity")
    base = weight["rails"].get("count", 2) * weight["guide_shoes"]["spacing"]
    per_arm = k * G * lift.rigged_w / base
    return {"": (per_arm * (0.10 * weight["depth"] + abs(off.real)),
                 2 * per_arm * (0.05 * weight["width"] + abs(off.imag)))}


def flange_stress(lift: Lift, body: Map, f_x: float) -> float:
    profile, shoes = body["rails"]["profile"], body["guide_shoes"]
    if not (lift.new and shoes["kind"] == "sliding"):
        return float(1.85 * f_x / profile["neck"] ** 2)
    web = profile["height"] - profile["foot_thickness"]
    spread = shoes["lining_length"] + 2 * web
    return float(6 * f_x * (web - shoes["lining_half_width"]) / (profile["neck"] ** 2 * spread))


def buckling(rails: Map, strength: float, out: Working) -> float:
    profile = rails["profile"]
    worked = math.sqrt(min(profile["inertia_x"], profile["inertia_y"]) / profile["area"])
    stated = profile.get("radius_of_gyration", worked)
    radius = stated if abs(stated / worked - 1) <= 0.03 else min(stated, worked)
    slenderness = out.put("slenderness", rails["bracket_spacing"] / radius)
    out.check("slenderness", slenderness, "<=", 250)
    return out.put("omega", omega(slenderness, strength))


def push_through(lift: Lift, rails: Map, out: Working) -> float:
    if "clip_force" not in rails:
        return float(rails.get("push_through_force", 0))
    spans = math.floor(rails.get("length", lift.well) / rails["bracket_spacing"] + 1e-9)
    if "brackets" in rails:
        out.check("brackets", rails["brackets"], ">=", spans)
    return out.put("push_through_force", rails["clip_force"] * rails.get("brackets", spans + 1))


def guide_rails(lift: Lift, name: str, body: Map, sheet: Working) -> None:
    out = sheet.under(f"rails.{name}.")
    rails, gear, is_car = body["rails"], body.get("safety_gear"), name == "car"
    profile, span, area = rails["profile"], rails["bracket_spacing"], rails["profile"]["area"]
    strength = min(rails["tensile_strength"], 520e6)
    carried = rails.get("auxiliary", {})
    auxiliary = G * carried.get("mass", 0) * carried.get("impact_factor", 0)
    has_machine = is_car and lift.drive["machine"].get("mounted_on") == "rails"
    w = buckling(rails, strength, out) if gear or carried or has_machine else math.nan
    if "elongation" in rails:
        out.check("elongation", rails["elongation"], ">=", 0.08)
    if "count" in rails:
        out.judge("count", rails["count"] % 2 == 0)
    own = G * rail_mass(lift, rails) + push_through(lift, rails, out) if lift.new else 0
    if has_machine and lift.new and carried:
        machine = lift.drive["machine"]
        standing = machine["mass"] + machine["bedplate_mass"] + lift.drive["sheave"]["mass"]
        out.check("machine.safety_gear", auxiliary / G, ">=", standing / rails.get("count", 2))
    give = point(rails, "structure_deflection") if lift.new else 0j
    flexibility = 0.7 * span**3 / (48 * rails.get("elastic_modulus", 210e9))
    bend_limit = 0.005 if gear else 0.010

    cases: dict[str, float] = {"running": 1.2}
    if is_car:
        cases["loading"] = 1
    if gear:
        cases["safety_gear"] = IMPACT[gear["kind"]]
    if lift.method.get("rail_buffer_impact"):
        cases["buffer"] = 2 if body["buffers"]["kind"] == "dissipation" else 3

    every: list[tuple[float, float]] = []
    for case, k in cases.items():
        of_case = out.under(f"{case}.")
        safety = 1.8 if case in ("safety_gear", "buffer") else 2.25
        if rails.get("elongation", 1) < 0.12 + (1e-9 if lift.new else -1e-9):
            safety *= 5 / 3
        permitted = of_case.put("sigma_perm", strength / safety)
        caught = (lift.rigged_p + lift.stopped_q if is_car else lift.rigged_w) / rails.get("count", 2)
        braking = k * G * caught if case == "safety_gear" else 0
        vertical = of_case.put("force_vertical", braking + own) + auxiliary
        buckles = case == "safety_gear" or bool(carried)
        sigma_k = of_case.put("sigma_k", vertical * w / area) if buckles else 0
        forces = car_forces(lift, case, k, of_case) if is_car else counterweight_forces(lift, k)
        every += forces.values()
        bending = []
        for position, (f_x, f_y) in forces.items():
            at = of_case.under(position)
            sigma_y = 3 * at.put("force_x", f_x) * span / (16 * profile["modulus_y"])
            sigma_x = 3 * at.put("force_y", f_y) * span / (16 * profile["modulus_x"])
            sigma_m = at.put("sigma_x", sigma_x) + at.put("sigma_y", sigma_y)
            bending.append(sigma_m)
            found = {
                "sigma_m": (sigma_m, permitted),
                "sigma": (sigma_m + vertical / area, permitted),
                "sigma_f": (flange_stress(lift, body, f_x), permitted),
                "delta_x": (flexibility * f_x / profile["inertia_y"] + give.real, bend_limit),
                "delta_y": (flexibility * f_y / profile["inertia_x"] + give.imag, bend_limit),
            }
            if buckles:
                found["sigma_c"] = (sigma_k + 0.9 * sigma_m, permitted)
            for what, (value, limit) in found.items():
                at.check(what, at.put(what, value), "<=", limit)
        if has_machine and case == "running":
            combined = G * machine_on_rail(lift) * w / area + 0.9 * largest(*bending)
            out.check("machine.sigma_c", out.put("machine.sigma_c", combined), "<=", permitted)

    for axis, values in zip("xy", zip(*every)):
        sheet.put(f"building.{name}_bracket.force_{axis}", max(values))
