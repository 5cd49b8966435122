"""The ropes against their size, their jacks and their pulleys, and the wrap that they can have."""

from math import pi

from lift import Lift
from working import DEG, Map, Working


def strength(rope: Map, name: str, out: Working) -> None:
    if "diameter" in rope and "breaking_force" in rope:
        out.check(name, rope["breaking_force"], "<=", 2000e6 * pi * (rope["diameter"] / 2) ** 2)


def stated_ropes(lift: Lift, out: Working) -> None:
    if lift.ropes.get("kind") != "belt":
        strength(lift.ropes, "rope_strength", out)
    for name, body in lift.bodies():
        strength(body.get("governor", {}).get("rope", {}), f"{name}.governor_rope_strength", out)
    means = lift.keys.get("compensation", {})
    if means.get("kind", "rope") == "rope":
        strength(means, "compensation_strength", out)
    if lift.hydraulic:
        if lift.ropes and (jacks := lift.drive.get("jacks", 1)) > 1:
            out.judge("ropes_per_jack", lift.ropes["count"] % jacks == 0)
        return
    is_below = lift.drive["machine"].get("position") == "below"
    for side in ("car", "counterweight") if lift.r > 2 else ():
        listed = sum(it.get("count", 1) for it in lift.pulleys if side in it["at"])
        out.check(f"{side}_pulleys", listed, ">=", lift.r - 1 + is_below)
    sheave = lift.drive["sheave"]
    is_reversed = any(it.get("bend") == "reverse" for it in lift.pulleys if "deflector" in it["at"])
    if "wraps" in sheave and not is_below and not is_reversed:
        out.check("plain_wrap", sheave["wrap"], "<=", 370 * DEG)
