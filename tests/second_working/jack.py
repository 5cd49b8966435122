"""The jack of a hydraulic lift, its line and its power unit, and what keeps the car up."""

import math
from dataclasses import dataclass

from lift import Lift
from working import G, Map, Working


@dataclass
class Jack:
    """The stages from the top down, and what the ram carries."""

    stages: list[Map]
    carried: float
    area: float
    pressure: float
    # How much a relief valve above 1.4 times the pressure adds to every load.
    raised: float


def circle(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def on_ram(lift: Lift, load: float) -> float:
    hung = lift.r * (lift.p + load + lift.cable) + lift.all_ropes
    return float(hung / lift.drive.get("jacks", 1) + lift.drive["ram"]["head_mass"])


def pressure_with(lift: Lift, load: float, stages: list[Map], count: int) -> float:
    """Under the stage of that number."""
    weight = G * (on_ram(lift, load) + sum(stage["mass"] for stage in stages))
    return float(count * weight / sum(circle(stage["diameter"]) for stage in stages[:count]))


def jack(lift: Lift, sheet: Working) -> None:
    out, drive = sheet.under("jack."), lift.drive
    stages = drive["ram"].get("stages", [drive["ram"]])
    pressure = out.put("pressure", pressure_with(lift, lift.q, stages, len(stages)))
    out.put("empty_pressure", pressure_with(lift, 0, stages, len(stages)))
    out.check("speed", lift.v, "<=", 1)
    if "speed_down" in drive:
        out.check("speed_down", lift.v_down, "<=", 1)
    relief = drive["relief_valve"]
    raised = max(1, relief / out.put("highest_relief", 1.4 * pressure))
    out.check("relief_valve_min", relief, ">", pressure)
    out.check("relief_valve_max", relief, "<=", (1.7 if raised > 1 else 1.4) * pressure)
    out.condition("raised_relief", raised > 1)

    area = sum(circle(stage["diameter"]) for stage in stages) / len(stages)
    own = Jack(stages, on_ram(lift, lift.q), area, pressure, raised)
    for topic in (walls, base, buckling, power_unit, protection):
        topic(lift, own, out)


def walls(lift: Lift, own: Jack, out: Working) -> None:
    drive, count = lift.drive, len(own.stages)
    line = own.raised * own.pressure
    most = own.raised * max(pressure_with(lift, lift.q, own.stages, k + 1) for k in range(count))

    def least(tube: Map, pressure: float, allowance: float) -> float:
        proof = tube.get("proof_stress", drive["steel"]["proof_stress"])
        return float(2.3 * 1.7 * pressure / proof * tube["diameter"] / 2 + allowance)

    def wall(name: str, tube: Map, pressure: float, allowance: float) -> None:
        required = out.put(f"{name}.required_wall", least(tube, pressure, allowance))
        out.check(f"{name}.wall", tube["wall"], ">=", required)

    wall("cylinder", drive["cylinder"], most, 0.001)
    for number, stage in enumerate(own.stages, 1):
        wall(f"ram.stage_{number}" if count > 1 else "ram", stage, most, 0.0005)
        if count > 1:
            around = [*own.stages, drive["cylinder"]][number]
            bore = around["diameter"] - 2 * around["wall"]
            out.check(f"ram.stage_{number}.fit", stage["diameter"], "<=", bore)
    for number, pipe in enumerate(drive["pipes"], 1):
        at_jack = pipe.get("before_rupture_valve", True)
        allowance = 0.001 if at_jack else 0.0005
        wall(f"pipe_{number}", pipe, line, allowance)
        if count > (1 if at_jack else 2):
            required = least(pipe, most if at_jack else 1.3 * line, allowance)
            out.check(f"pipe_{number}.telescopic_wall", pipe["wall"], ">=", required)
    for number, hose in enumerate(drive.get("hoses", []), 1):
        out.check(f"hose_{number}.burst_pressure", hose["burst_pressure"], ">=", 8 * line)
        out.check(f"hose_{number}.test_pressure", hose["test_pressure"], ">=", 5 * line)


def base(lift: Lift, own: Jack, sheet: Working) -> None:
    cylinder, out = lift.drive["cylinder"], sheet.under("cylinder.base.")
    keys = cylinder.get("base")
    if not keys:
        return
    k = 2.3 * 1.7 * own.raised * own.pressure / lift.drive["steel"]["proof_stress"]
    bore = cylinder["diameter"] - 2 * cylinder["wall"]
    net = k * cylinder["diameter"] / 2 if keys["kind"] == "cambered" else 0.4 * bore * k**0.5
    out.check("thickness", keys["thickness"], ">=", out.put("required_thickness", net + 0.001))
    if keys["kind"] == "grooved":
        radius = keys["groove_radius"]
        out.check("groove_radius", radius, ">=", max(0.005, 0.2 * keys["thickness"]))
        out.check("groove_wall", keys["groove_wall"], ">=", 1.3 * (bore / 2 - radius) * k + 0.001)


def section(tube: Map) -> tuple[float, float]:
    outer, inner = tube["diameter"], tube["diameter"] - 2 * tube["wall"]
    return circle(outer) - circle(inner), math.pi / 64 * (outer**4 - inner**4)


def buckling(lift: Lift, own: Jack, sheet: Working) -> None:
    ram, strength = lift.drive["ram"], lift.drive["steel"]["tensile_strength"]
    whole, count = sheet.under("ram."), len(own.stages)

    def force(number: int) -> float:
        *above, last = (stage["mass"] for stage in own.stages[:number])
        return float(1.4 * own.raised * G * (own.carried + sum(above) + 0.64 * last))

    def column(out: Working, area: float, inertia: float, length: float, load: float) -> None:
        slenderness = out.put("slenderness", length / math.sqrt(inertia / area))
        if slenderness >= 100:
            limit = math.pi**2 * 210e9 * inertia / (2 * length**2)
        else:
            limit = area / 2 * (strength - (strength - 210e6) * (slenderness / 100) ** 2)
        out.put("buckling_force", load)
        out.check("buckling", load, "<=", out.put("buckling_limit", limit))

    for number, stage in enumerate(own.stages, 1):
        out = whole.under(f"stage_{number}.") if count > 1 else whole
        column(out, *section(stage), ram["buckling_length"] / count, force(number))
    if count == 1 or ram.get("guided"):
        return
    (_, first), (area, second), *third = map(section, own.stages)
    nu = math.sqrt(first / second)
    if third:
        whole.check("last_stage", third[0][1], ">=", second)
        phi = 1.5 * nu - 0.2 if nu <= 0.65 else 0.65 * min(nu, 1) + 0.35
    else:
        phi = 1.25 * min(nu, 0.65) - 0.2
    if nu < 0.22:
        whole.judge("buckling", False)
    else:
        column(whole, area, phi * second, ram["buckling_length"], force(count))


def power_unit(lift: Lift, own: Jack, out: Working) -> None:
    drive, machine = lift.drive, lift.drive["machine"]
    area = own.area * drive.get("jacks", 1)
    flow = out.put("flow", lift.v * area / lift.r)
    below = lift.keys["clearances"]["car_runby"] + lift.car["buffers"]["stroke"]
    stroke = out.put("stroke", (lift.travel + below) / lift.r + drive["ram"]["overtravel"])
    oil = out.put("oil", area * stroke)
    if "efficiency" in machine:
        work = own.pressure / machine["efficiency"]
        out.check("power", out.put("power", work * flow), "<=", machine["power"])
        out.put("heat", work * oil * machine["starts_per_hour"] / 2 / 3600)
    out.condition("hand_pump", True)
    out.condition("slack_rope_switch", bool(lift.ropes))


# The means against creeping that each protection against falling permits, by whether there are
# ropes. EN 81-20 knows no clamp.
PERMITTED = {
    (False, "governor"): {"safety_gear", "pawl", "electric"},
    (False, "rupture"): {"clamp", "pawl", "electric"},
    (False, "restrictor"): {"clamp", "pawl"},
    (True, "governor"): {"safety_gear", "pawl", "electric"},
    (True, "rupture"): {"safety_gear", "pawl", "electric"},
    (True, "restrictor"): {"safety_gear", "pawl"},
}


def protection(lift: Lift, own: Jack, out: Working) -> None:
    drive, gear, governed = lift.drive, lift.car["safety_gear"], "governor" in lift.car
    keys, means = drive.get("valve"), drive.get("anti_creep")
    if keys or governed or gear["kind"] == "rupture_valve":
        out.judge("falling", True)
    out.condition("valve", not keys and "tripped_by" in gear)
    if means:
        guards = ["governor"] * governed + ([keys["kind"]] if keys else [])
        permitted = any(means in PERMITTED[bool(lift.ropes), guard] for guard in guards)
        out.judge("creeping", permitted and not (lift.new and means == "clamp"))
    if "tripping_force" in gear:
        out.check("tripping_force", gear["tripping_force"], ">=", 300)
        out.check("force_to_engage", gear["tripping_force"], ">=", 2 * gear["engaging_force"])
    if keys:
        valve(lift, own, out.under("valve."))


def valve(lift: Lift, own: Jack, out: Working) -> None:
    keys = lift.drive["valve"]
    per_speed = own.area / lift.r * (lift.drive["jacks"] if keys.get("shared") else 1)
    flow, most = keys["tripping_flow"], out.put("greatest_flow", (lift.v_down + 0.3) * per_speed)
    out.check("flow_min", flow, ">", lift.v_down * per_speed)
    out.check("flow_max", flow, "<=", most)
    if lift.car["safety_gear"]["kind"] == "instantaneous" and "governor" not in lift.car:
        out.check("gear_speed", flow / per_speed, "<=", 0.8)
    oversized = pressure_with(lift, lift.stopped_q, own.stages, len(own.stages))
    out.check("rating", max(oversized, own.raised * own.pressure), "<=", keys["max_pressure"])
