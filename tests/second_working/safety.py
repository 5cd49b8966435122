"""Safety gear, governors, buffers and compensation."""

import math

from lift import Lift
from traction import friction_factor
from working import G, Map, Working



def safety_gear(lift: Lift, name: str, body: Map, sheet: Working) -> None:
    gear, out = body.get("safety_gear"), sheet.under(f"safety_gear.{name}.")
    over_space = lift.keys.get("space_below_pit", False)
    sheet.condition("pit_floor", over_space)
    if over_space and name == "counterweight":
        out.judge("fitted", bool(gear) or (body.get("pier", False) and not lift.new))
    if not gear or gear["kind"] == "rupture_valve":
        return
    out.check("max_speed", lift.v_down, "<=", gear["max_speed"])
    if gear.get("count", 1) > 1 or body["rails"].get("count", 2) > 2:
        out.judge("several", gear["kind"] == "progressive")
    if name == "counterweight" and "tripped_by" in gear:
        out.check("rope_tripping", lift.v, "<=", 1)
    mass = lift.rigged_p + lift.stopped_q if name == "car" else lift.rigged_w
    out.check("max_mass", mass, "<=", gear["max_mass"])
    if gear["kind"] == "progressive":
        out.check("min_mass", mass, ">=", gear["min_mass"])
    else:
        out.check("speed", lift.v_down, "<=", 0.63 if name == "car" else 1.0)
    if "governor" in body:
        tripping_speed(lift, name, body, sheet.under(f"governor.{name}."))
        governor_rope(lift, body, sheet.under(f"governor.{name}."))


def tripping_speed(lift: Lift, name: str, body: Map, out: Working) -> None:
    v, speed = max(lift.v, lift.v_down), body["governor"]["tripping_speed"]
    out.check("max_speed", v, "<=", body["governor"]["max_speed"])
    if name == "car" or lift.new:
        progressive = 1.5 if v <= 1 else 1.25 * v + 0.25 / v
        highest = {"instantaneous": 0.8, "captive_roller": 1.0, "progressive": progressive}
        out.check("tripping_speed_min", speed, ">=", 1.15 * v)
        out.check("tripping_speed_max", speed, "<", highest[body["safety_gear"]["kind"]])
    else:
        of_car = lift.car["governor"]["tripping_speed"]
        out.check("tripping_speed_min", speed, ">", of_car)
        out.check("tripping_speed_max", speed, "<=", 1.1 * of_car)


def governor_rope(lift: Lift, body: Map, out: Working) -> None:
    governor = body["governor"]
    rope, clamp = governor["rope"], governor.get("clamp")
    weight = governor["tension_mass"] * governor.get("arm_ratio", 1)
    static = G * (weight / 2 + lift.travel * rope["mass_per_metre"])
    if not ("tripped_force" in governor and "pull" in governor):
        out.put("static_force", static)

    def tripped(mu: float) -> float:
        f = friction_factor(mu, governor["groove"], rope, stalled=True)
        rho = clamp["wrap_before"] if clamp else 0
        jaw = clamp["friction"] * clamp["spring_rate"] * clamp["deflection"] if clamp else 0
        return float((static * math.exp(f * rho) + jaw) * math.exp(f * (math.pi - rho)))

    force = out.put("tripped_force", governor.get("tripped_force", tripped(0.2)))
    factor = out.put("rope_safety_factor", rope["breaking_force"] / force)
    out.check("rope_safety_factor", factor, ">=", 8)
    pull = out.put("pull", governor.get("pull", tripped(0.1) - static))
    out.check("pull", pull, ">=", 300)
    out.check("pull_to_engage", pull, ">=", 2 * body["safety_gear"]["engaging_force"])
    if pull > force:
        # That cannot be, so no pass may rest on the figure that is not the certificate's.
        rests_on = {"rope_safety_factor": "tripped_force", "pull": "pull", "pull_to_engage": "pull"}
        for name, key in rests_on.items():
            if "tripped_force" in governor and "pull" in governor:
                out.judge(name, False)
            elif key not in governor and out.holds(name):
                out.checks[out.prefix + name].verdict = "not_assessed"
    out.check("pulley_ratio", governor["diameter"] / rope["diameter"], ">=", 30)
    out.check("tension_pulley_ratio", governor["tension_pulley_diameter"] / rope["diameter"], ">=", 30)
    groove = governor["groove"]
    if not clamp and {"undercut", "undercut_width", "hardened"} & groove.keys():
        out.judge("groove", "undercut" in groove or "undercut_width" in groove or groove["hardened"])
    if not lift.new:
        out.check("rope_diameter", rope["diameter"], ">=", 0.006)


def buffers(lift: Lift, name: str, body: Map, sheet: Working) -> None:
    keys, out = body["buffers"], sheet.under(f"buffers.{name}.")
    v, count = keys.get("impact_speed", lift.v_down), keys.get("count", 1)
    restricted = not lift.new and lift.drive.get("valve", {}).get("kind") == "restrictor"
    spring, damper = (0.135 * v * v, 0.0674 * v * v)
    if restricted:
        spring, damper = (0.102 * (v + 0.3) ** 2, 0.051 * (v + 0.3) ** 2)
    empty, loaded = (lift.p, lift.p + lift.strength_q) if name == "car" else (lift.w, lift.w)
    out.check("speed", v, "<=", keys["max_speed"])
    out.check("min_mass", empty / count, ">=", keys["min_mass"])
    out.check("max_mass", loaded / count, "<=", keys["max_mass"])
    if keys["kind"] != "dissipation":
        out.check("kind", v, "<=", 1)
    if keys["kind"] == "accumulation_linear":
        out.check("stroke", keys["stroke"], ">=", max(spring, 0.065))
        factor = keys["spring_rate"] * keys["stroke"] / (G * loaded / count)
        out.check("spring_factor_min", factor, ">=", 2.5)
        out.check("spring_factor_max", factor, "<=", 4)
    if keys["kind"] == "accumulation_nonlinear":
        out.check("stroke", keys["stroke"], ">=", damper)
        if "height" in keys:
            out.check("height", abs(keys["stroke"] - 0.9 * keys["height"]), "<=", 0.001)
    out.condition("slowdown", "impact_speed" in keys)
    if keys["kind"] == "dissipation":
        stroke = damper
        if "impact_speed" in keys:
            stroke = max(stroke, 0.42)
            if not lift.new:
                full = 0.0674 * lift.v**2
                stroke = max(stroke, full / 2) if lift.v <= 4 else max(stroke, full / 3, 0.54)
        out.check("stroke", keys["stroke"], ">=", stroke)


def compensation(lift: Lift, sheet: Working) -> None:
    keys, out = lift.keys.get("compensation"), sheet.under("compensation.")
    if not keys:
        return
    if lift.v > 3:
        out.judge("kind", keys["kind"] == "rope")
        out.judge("tensioner", lift.tensioner > 0)
    if lift.tensioner and keys["kind"] == "rope":
        out.check("pulley_ratio", keys["tensioner_pulley"]["diameter"] / keys["diameter"], ">=", 30)
    strength = keys.get("count", 1) * keys["breaking_force"]
    out.check("safety_factor", strength / (G * (lift.chain + lift.tensioner / 2)), ">=", 5)
    out.condition("anti_rebound", lift.v > 3.5)
    out.condition("guided", lift.v > 1.75 and not lift.tensioner)
