"""Suspension ropes and their life."""

import math

from lift import Lift
from traction import undercut
from working import DEG, G, Check, Map, Table, Working, data_rows, largest, linear, smallest

N_UNDERCUT = [(0, 1), (75, 2.5), (80, 3.0), (85, 3.8), (90, 5.0), (95, 6.7), (100, 10), (105, 15.2)]
N_V_OLD = [(35, 18.5), (36, 15.2), (38, 10.5), (40, 7.1), (42, 5.6), (45, 4.0)]
N_V_NEW = [(35, 18.5), (36, 16), (38, 12), (40, 10), (42, 8), (45, 6.5), (50, 5)]
LIFE_UNDERCUT = [(0, 1), (70, 0.43), (75, 0.40), (80, 0.33), (85, 0.26), (90, 0.20), (95, 0.15),
                 (100, 0.10), (105, 0.066)]
LIFE_V = [(35, 0.054), (36, 0.066), (38, 0.095), (40, 0.14), (42, 0.18), (45, 0.25), (50, 0.33),
          (55, 0.40), (60, 0.45)]
BENDS_HEAD, *BENDS = data_rows("pawo-bends.csv")


def groove_rows(lift: Lift, for_undercut: Table, for_v: Table) -> list[float]:
    """The figure from each row of a table that applies to the sheave's groove."""
    groove = lift.drive["sheave"]["groove"]
    beta = undercut(groove, lift.ropes) / DEG
    rows = [linear(for_undercut, beta)] if beta or groove["shape"] == "round" else []
    if groove["shape"] == "v":
        rows.append(linear(for_v, groove["angle"] / DEG))
    return rows


def worst_section(lift: Lift) -> list[Map]:
    passed = (pulley for pulley in lift.pulleys if pulley.get("in_worst_section", True))
    return [pulley for pulley in passed for _ in range(pulley.get("count", 1))]


def fatigue_factor(lift: Lift, out: Working) -> float:
    sheave = lift.drive["sheave"]
    rows: tuple[Table, Table] = (N_UNDERCUT, N_V_NEW if lift.new else N_V_OLD)
    if lift.new and "life_table" in lift.ropes and "type" in lift.ropes:
        rows = (sorted([*N_UNDERCUT, (70, 2.3)]), [*N_V_NEW, (55, 3.7), (60, 3.0)])
    rows = (rows[0], [*rows[1], (180, rows[1][-1][1])])
    n = out.put("n_equiv_sheave", largest(*groove_rows(lift, *rows)) * sheave.get("wraps", 1))
    if pulleys := worst_section(lift):
        mean = sum(pulley["diameter"] for pulley in pulleys) / len(pulleys)
        bends = sum(4 if pulley.get("bend") == "reverse" else 1 for pulley in pulleys)
        n += out.put("n_equiv_pulleys", (sheave["diameter"] / mean) ** 4 * bends)
    ratio = sheave["diameter"] / lift.ropes["diameter"]
    above = math.log10(695.85e6 * out.put("n_equiv", n) / ratio**8.567)
    return out.put("fatigue_factor", 10 ** (2.6834 - above / math.log10(77.09 * ratio**-2.894)))


def groove_pressure(lift: Lift, out: Working) -> None:
    sheave, ropes, speed = lift.drive["sheave"], lift.ropes, lift.r * lift.v
    beta = undercut(sheave["groove"], ropes)
    factor = 8 * math.cos(beta / 2) / (math.pi - beta - math.sin(beta))
    if sheave["groove"]["shape"] == "v":
        factor = max(factor, 4.5 / math.sin(sheave["groove"]["angle"] / 2))
    pressure = out["force"] * factor / (ropes["count"] * ropes["diameter"] * sheave["diameter"])
    limit = out.put("pressure_limit", 1e6 * (12.5 + 4 * speed) / (1 + speed))
    out.check("pressure", out.put("pressure", pressure), "<=", limit)


def rope_life(lift: Lift, out: Working) -> None:
    d, factors = lift.ropes["diameter"], [float(cell) for cell in BENDS_HEAD[1:]]
    factor = min(out["safety_factor"], factors[-1])
    column = [(float(ratio), linear(list(zip(factors, map(float, cells))), factor))
              for ratio, *cells in BENDS]
    wear, plastic = 0.0, False
    for pulley in worst_section(lift):
        ratio = min(pulley["diameter"] / d, column[-1][0])
        bends = linear(column, ratio)
        if pulley.get("bend") == "reverse":
            bends = 2.670 * bends**0.571 * ratio**0.499
        if lift.hydraulic and pulley.get("material") == "plastic":
            bends, plastic = 1.2 * bends, True
        wear += 1 / bends
    if not lift.hydraulic:
        sheave = lift.drive["sheave"]
        bends = linear(column, min(sheave["diameter"] / d, column[-1][0]))
        share = smallest(*groove_rows(lift, LIFE_UNDERCUT, LIFE_V))
        wear += sheave.get("wraps", 1) / (share * bends)
    trips = out.put("life.trips", 1 / wear if 0.006 <= d <= 0.010 else math.nan)
    needs_counter = round(trips, 3) < 600_000 or plastic or not out.holds("safety_factor")
    has_counter = lift.suspension.get("trip_counter", False)
    out.judge("life", math.isfinite(trips) and (has_counter or not needs_counter))


def certified_ropes(lift: Lift, out: Working) -> None:
    ropes, stated, hanging = lift.ropes, lift.certified, lift.p + lift.stopped_q
    out.check("count", ropes["count"] / lift.drive.get("jacks", 1), ">=", 2)
    if lift.pulleys:
        least = min(pulley["diameter"] for pulley in lift.pulleys)
        out.check("pulley_diameter", least, ">=", stated["pulley_diameter"])
    if not lift.hydraulic:
        sheave = lift.drive["sheave"]["diameter"]
        out.check("sheave_diameter", sheave, ">=", stated["sheave_diameter"])
        hanging = (hanging + lift.tensioner / 2) / lift.r
    out.check("speed", lift.v, "<=", stated["max_speed"])
    out.condition("replacement", True)
    lowest = 16.0 if ropes["count"] <= 2 and not lift.hydraulic else 12.0
    factor = ropes["count"] * ropes["breaking_force"] / (G * (hanging + lift.rope_run))
    out.check("safety_factor", factor, ">=", max(stated["safety_factor"], lowest))


def suspension_ropes(lift: Lift, sheet: Working) -> None:
    out, ropes = sheet.under("ropes."), lift.ropes
    if lift.certified:
        return certified_ropes(lift, out)
    out.check("diameter", ropes["diameter"], ">=", 0.008)
    out.check("count", ropes["count"] / lift.drive.get("jacks", 1), ">=", 2)
    if lift.pulleys:
        least = min(pulley["diameter"] for pulley in lift.pulleys)
        out.check("pulley_ratio", least / ropes["diameter"], ">=", 40)
    hanging = lift.p + lift.stopped_q
    required = lowest = 16.0 if ropes["count"] <= 2 and not lift.hydraulic else 12.0
    if not lift.hydraulic:
        out.check("sheave_ratio", lift.drive["sheave"]["diameter"] / ropes["diameter"], ">=", 40)
        hanging = (hanging + lift.tensioner / 2) / lift.r
        required = largest(fatigue_factor(lift, out), lowest)
    force = out.put("force", G * (hanging + lift.rope_run))
    factor = out.put("safety_factor", ropes["count"] * ropes["breaking_force"] / force)
    out.check("safety_factor", factor, ">=", out.put("required_safety_factor", required))
    if math.isnan(required):
        out.check("least_safety_factor", factor, ">=", lowest)
    if lift.method.get("groove_pressure") and not lift.hydraulic:
        groove_pressure(lift, out)
    out.condition("stretch_switch", ropes["count"] == 2 * lift.drive.get("jacks", 1))
    if "life_table" in ropes and "type" in ropes:
        rope_life(lift, out)
    elif "life_table" in ropes:
        out.checks[out.prefix + "life"] = Check("not_assessed")
