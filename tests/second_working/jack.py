"""The jack of a hydraulic lift."""

import math

from lift import Lift
from working import G, Map, Working


def jack(lift: Lift, sheet: Working) -> None:
    out, drive = sheet.under("jack."), lift.drive
    ram, steel, jacks = drive["ram"], drive["steel"], drive.get("jacks", 1)
    outer, inner = ram["diameter"], ram["diameter"] - 2 * ram["wall"]
    carried = (lift.r * (lift.p + lift.q + lift.cable) + lift.all_ropes) / jacks + ram["head_mass"]
    pressure = out.put("pressure", G * (carried + ram["mass"]) / (math.pi * outer**2 / 4))
    out.check("speed", lift.v, "<=", 1)
    out.check("relief_valve_min", drive["relief_valve"], ">", pressure)
    out.check("relief_valve_max", drive["relief_valve"], "<=", 1.4 * pressure)

    def wall(name: str, tube: Map, proof_stress: float, allowance: float) -> None:
        required = 2.3 * 1.7 * pressure / proof_stress * tube["diameter"] / 2 + allowance
        out.check(f"{name}.wall", tube["wall"], ">=", out.put(f"{name}.required_wall", required))

    wall("ram", ram, steel["proof_stress"], 0.0005)
    wall("cylinder", drive["cylinder"], steel["proof_stress"], 0.001)
    for number, pipe in enumerate(drive["pipes"], 1):
        allowance = 0.001 if pipe.get("before_rupture_valve", True) else 0.0005
        wall(f"pipe_{number}", pipe, pipe["proof_stress"], allowance)

    area, inertia = math.pi / 4 * (outer**2 - inner**2), math.pi / 64 * (outer**4 - inner**4)
    length, strength = ram["buckling_length"], steel["tensile_strength"]
    slenderness = out.put("ram.slenderness", length / math.sqrt(inertia / area))
    if slenderness >= 100:
        limit = math.pi**2 * 210e9 * inertia / (2 * length**2)
    else:
        limit = area / 2 * (strength - (strength - 210e6) * (slenderness / 100) ** 2)
    force = out.put("ram.buckling_force", 1.4 * G * (carried + 0.64 * ram["mass"]))
    out.check("ram.buckling", force, "<=", out.put("ram.buckling_limit", limit))
