"""The free space above and below the car."""

from lift import Lift
from working import Working

REFUGES = {"upright": (0.4, 0.5, 2.0), "crouching": (0.5, 0.7, 1.0), "lying": (0.7, 1.0, 0.5)}


def refuge(lift: Lift, end: str, height: float, out: Working) -> None:
    keys = lift.keys["clearances"]["roof_refuge" if end == "top" else "pit_refuge"]
    floor = sorted([keys["width"], keys["depth"]])
    if lift.new:
        given, needed = [*floor, height], REFUGES[keys["posture"]]
        names = ["short_side", "long_side", "height"]
    else:
        # The old block may lie on any of its faces.
        given, needed = sorted([*floor, height]), (0.5, 0.6, 0.8 if end == "top" else 1.0)
        names = ["least", "middle", "largest"]
    for name, size, least in zip(names, given, needed, strict=True):
        out.check(f"{end}.refuge_{name}", size, ">=", least)


def jump(lift: Lift) -> float:
    if not lift.ropes:
        return 0
    if lift.tensioner and "anti_rebound_travel" in lift.keys["clearances"]:
        return float(lift.keys["clearances"]["anti_rebound_travel"]) + max(lift.travel / 500, 0.2)
    return 0.035 * lift.v**2


def clearances(lift: Lift, sheet: Working) -> None:
    keys, shaft, out = lift.keys["clearances"], lift.keys["shaft"], sheet.under("clearances.")
    overhead = shaft.get("ceiling", shaft["headroom"])
    if lift.hydraulic:
        runby = lift.drive["ram"]["overtravel"]
        rise = lift.r * runby + jump(lift)
        out.check("top.ram_head", overhead - keys["ram_head_height"], ">=", 0.10)
    else:
        runby = keys["counterweight_runby"]
        rise = runby + lift.weight["buffers"]["stroke"] + jump(lift)
    ceiling = overhead - rise
    out.check("top.runby", runby, ">", 0)
    out.check("top.guided_travel", keys["guided_travel"] - rise, ">=", 0.10)
    out.check("top.equipment", ceiling - keys["equipment_height"], ">=", 0.5 if lift.new else 0.3)
    out.check("top.shoes", ceiling - keys["shoe_height"], ">=", 0.10)
    if keys.get("balustrade", True):
        out.check("top.balustrade", ceiling - keys["balustrade_height"], ">=", 0.30)
    if not lift.new:
        out.check("top.roof", ceiling - keys["roof_height"], ">=", 1.0)
    refuge(lift, "top", ceiling - keys["roof_height"], out)

    sink = keys["car_runby"] + lift.car["buffers"]["stroke"]
    floor = shaft["pit"] - sink
    out.check("pit.runby", keys["car_runby"], ">", 0)
    if not lift.hydraulic:
        left = keys["counterweight_guided_travel"] - sink - jump(lift)
        out.check("pit.counterweight_guided_travel", left, ">=", 0.10)
    under = floor - keys["underside_depth"]
    out.check("pit.underside", under, ">=", 0.50)
    if "underside_at_rails" in keys:
        out.check("pit.underside_at_rails", floor - keys["underside_at_rails"], ">=", 0.10)
    out.check("pit.pit_equipment", under - keys["pit_equipment_height"], ">=", 0.30)
    apron = keys["apron_length"] + keys.get("apron_chamfer", 0.035)
    out.check("pit.apron", floor - apron, ">=", 0.10)
    out.check("pit.apron_length", keys["apron_length"], ">=", 0.75)
    refuge(lift, "pit", floor - keys.get("underside_over_refuge", keys["underside_depth"]), out)
