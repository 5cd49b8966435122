"""Grooves, the wrap and the four cases of traction."""

import math

from lift import Lift
from working import DEG, G, Map, Working, largest, smallest


def undercut(groove: Map, rope: Map) -> float:
    if "undercut_width" in groove:
        return 2 * math.asin(groove["undercut_width"] / rope["diameter"])
    return float(groove.get("undercut", 0))


def friction_factor(mu: float, groove: Map, rope: Map, stalled: bool) -> float:
    beta, gamma = undercut(groove, rope), groove.get("angle", 0)
    if groove["shape"] == "v":
        if stalled or groove["hardened"]:
            return mu / math.sin(gamma / 2)
        gamma = 0
    seat = math.pi - beta - gamma - math.sin(beta) + math.sin(gamma)
    return float(4 * mu * (math.cos(gamma / 2) - math.sin(beta / 2)) / seat)


def wrap_angle(lift: Lift) -> float:
    sheave = lift.drive["sheave"]
    wrap = sheave["wrap"]
    if not isinstance(wrap, dict):
        return float(wrap)
    deflector = next(pulley for pulley in lift.pulleys if "deflector" in pulley["at"])
    r_1, r_2 = sheave["diameter"] / 2, deflector["diameter"] / 2
    apart, drop = wrap["rope_distance"] - r_1 - r_2, wrap["deflector_drop"]
    return math.pi / 2 + math.atan(drop / apart) + math.asin((r_1 - r_2) / math.hypot(apart, drop))


def reduced_mass(pulley: Map) -> float:
    if "inertia" in pulley:
        return float(pulley["inertia"] / (pulley["diameter"] / 2) ** 2)
    return float(0.9 * pulley["mass"] if "mass" in pulley else pulley["reduced_mass"])


def deceleration(lift: Lift) -> float:
    is_reduced = any("impact_speed" in body.get("buffers", {}) for _, body in lift.bodies())
    return float(max(lift.drive.get("deceleration", 0.5), 0.8 * is_reduced))


def rope_force(lift: Lift, side: str, is_up: bool, load: float, s: int, a: float = 0) -> float:
    """The pull of one side on the sheave; `is_up` if that side is at the top of the well."""
    r = lift.r
    kappa = (r * r + 2) / 3 if lift.new else 1 if r == 1 else r * r / 2
    p = (r - 1) ** 2 / r if lift.new else r - 1
    m = lift.p + load + is_up * lift.cable if side == "car" else lift.w
    m += is_up * lift.chain

    def rotating(place: str) -> float:
        there = (pulley for pulley in lift.pulleys if pulley["at"] == place)
        return float(sum(pulley.get("count", 1) * reduced_mass(pulley) for pulley in there))

    force = m * (G + s * a) / r + lift.tensioner * G / (2 * r)
    force += (not is_up) * lift.rope_run * (G + s * a * kappa)
    force += lift.rising * (-G + s * a * r)
    force += s * a * (r * rotating(f"deflector_{side}_side") + p * rotating(side))
    force -= s * lift.drive.get("shaft_friction", {}).get(side, 0) * m * G / r
    if lift.tensioner:
        inertia = reduced_mass(lift.keys["compensation"]["tensioner_pulley"]) * a / r
        force += s * inertia / 2 if lift.new else -2 * inertia * (is_up and s != 0)
    return float(force)


def check_groove(lift: Lift, out: Working) -> None:
    groove = lift.drive["sheave"]["groove"]
    beta = undercut(groove, lift.ropes)
    if beta:
        out.check("undercut_angle", beta, "<=", (105 if lift.new else 106) * DEG)
    if groove["shape"] == "v":
        out.check("groove_angle", groove["angle"], ">=", 35 * DEG)
        if not groove["hardened"]:
            if beta:
                out.check("undercut", beta, ">", 0)
            else:
                out.judge("undercut", False)


def traction(lift: Lift, sheet: Working) -> None:
    out, a = sheet.under("traction."), deceleration(lift)
    alpha, stated = out.put("wrap_angle", wrap_angle(lift)), lift.certified.get("friction")
    if stated:
        least = max(stated["loading"], stated["braking"])
        out.check("greatest_friction", stated["stalled"], ">=", least)
    else:
        check_groove(lift, out)

    sliding = 0.1 / (1 + lift.r * lift.v / 10)
    cases = [("loading", 1.25 * lift.q + lift.device, 0.1, 0), ("stalled", 0, 0.2, 0),
             ("braking_loaded", lift.q, sliding, 1), ("braking_empty", 0, sliding, -1)]
    for case, load, mu, s in cases:
        stalled = case == "stalled"
        if stated:
            f = stated[case.split("_")[0]]
        else:
            f = friction_factor(mu, lift.drive["sheave"]["groove"], lift.ropes, stalled)
        limit = out.put(f"{case}.limit", math.exp(out.put(f"{case}.friction_factor", f) * alpha))
        is_slack = stalled and lift.rise >= lift.travel
        ratios, ropes_outweigh = [], False
        for end, car_is_up in (("bottom", False), ("top", True)):
            car = rope_force(lift, "car", car_is_up, load, s, a)
            weight = rope_force(lift, "counterweight", not car_is_up, 0, -s, a)
            if stalled:
                resting = G * (lift.rope_run - lift.rising)
                car, weight = (car, resting) if car_is_up else (resting, weight)
                ropes_outweigh |= resting > min(car, weight)
            at = out.under(f"{case}.{end}.")
            pulls = at.put("force_car", car), at.put("force_counterweight", weight)
            ratios.append(max(pulls) / min(pulls) if min(pulls) > 0 else math.nan)
            if not ropes_outweigh and not is_slack:
                at.put("ratio", ratios[-1])
        has_device = stalled and lift.new and lift.drive.get("stall_device", False)
        if stalled:
            out.condition("stall_device", has_device)
        if is_slack or has_device:
            out.judge(case, True)
        elif ropes_outweigh:
            out.judge(case, False)
        elif stalled:
            out.check(case, smallest(*ratios), ">=", limit)
        else:
            out.check(case, largest(*ratios), "<=", limit)
