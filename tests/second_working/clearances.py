"""The free space above and below the car."""

from lift import Lift
from working import Map, Working

REFUGES = {"upright": (0.4, 0.5, 2.0), "crouching": (0.5, 0.7, 1.0), "lying": (0.7, 1.0, 0.5)}


def refuge(lift: Lift, end: str, height: float, out: Working) -> None:
    keys = lift.keys["clearances"]["roof_refuge" if end.startswith("top") else "pit_refuge"]
    floor = sorted([keys["width"], keys["depth"]])
    if lift.new:
        given, needed = [*floor, height], REFUGES[keys["posture"]]
        names = ["short_side", "long_side", "height"]
    else:
        # The old block may lie on any of its faces.
        given, needed = sorted([*floor, height]), (0.5, 0.6, 0.8 if end.startswith("top") else 1.0)
        names = ["least", "middle", "largest"]
    for name, size, least in zip(names, given, needed, strict=True):
        out.check(f"{end}.refuge_{name}", size, ">=", least)


def jump(lift: Lift) -> float:
    if not lift.ropes:
        return 0
    if lift.tensioner and "anti_rebound_travel" in lift.keys["clearances"]:
        return float(lift.keys["clearances"]["anti_rebound_travel"]) + max(lift.travel / 500, 0.2)
    return 0.035 * lift.v**2


def on_roof(lift: Lift, end: str, ceiling: float, top_rail: float | None, out: Working) -> None:
    """What a person on the roof needs."""
    keys = lift.keys["clearances"]
    least = 0.5 if lift.new else 0.3
    out.check(f"{end}.equipment", ceiling - keys["equipment_height"], ">=", least)
    if top_rail:
        out.check(f"{end}.balustrade", ceiling - top_rail, ">=", 0.30)
    if not lift.new:
        out.check(f"{end}.roof", ceiling - keys["roof_height"], ">=", 1.0)
    refuge(lift, end, ceiling - keys["roof_height"], out)


def under_car(lift: Lift, end: str, floor: float, is_entered: bool, out: Working) -> None:
    keys = lift.keys["clearances"]
    under = floor - keys["underside_depth"]
    out.check(f"{end}.underside", under, ">=", 0.5 if is_entered else 0.1)
    if "underside_at_rails" in keys:
        out.check(f"{end}.underside_at_rails", floor - keys["underside_at_rails"], ">=", 0.10)
    fixed = keys["pit_equipment_height"]
    out.check(f"{end}.pit_equipment", under - fixed, ">=", 0.3 if is_entered else 0.1)
    if is_entered:
        refuge(lift, end, floor - keys.get("underside_over_refuge", keys["underside_depth"]), out)


def short_of_landing(lift: Lift, stop: Map, speed: float, taken: float, out: Working) -> float:
    out.check("stop_stroke", stop["stroke"], ">=", 0.0674 * speed**2)
    out.check("stop_distance", stop["distance"] + taken, "<", lift.travel)
    return float(stop["distance"] - stop["stroke"])


def headroom(lift: Lift, out: Working) -> None:
    keys, shaft = lift.keys["clearances"], lift.keys["shaft"]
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
    out.check("top.shoes", ceiling - keys["shoe_height"], ">=", 0.10)
    raised = keys.get("balustrade_height")
    running = keys.get("balustrade_folded", raised)
    if "balustrade_folded" in keys:
        out.check("top.folded_above_roof", running, ">", keys["roof_height"])
        out.check("top.folded_below_raised", running, "<", raised)
    if "headroom_stop" not in keys:
        on_roof(lift, "top", ceiling, running, out)
        return
    out.check("top.equipment", ceiling - keys["equipment_height"], ">=", 0.1)
    if running:
        out.check("top.balustrade", ceiling - running, ">=", 0.1)
    short = short_of_landing(lift, keys["headroom_stop"], lift.v, 0, out.under("top_stop."))
    on_roof(lift, "top_stop", overhead + short - jump(lift), raised, out)


def pit(lift: Lift, out: Working) -> None:
    keys, depth = lift.keys["clearances"], lift.keys["shaft"]["pit"]
    sink = keys["car_runby"] + lift.car["buffers"]["stroke"]
    out.check("pit.runby", keys["car_runby"], ">", 0)
    if not lift.hydraulic:
        left = keys["counterweight_guided_travel"] - sink - jump(lift)
        out.check("pit.counterweight_guided_travel", left, ">=", 0.10)
    under_car(lift, "pit", depth - sink, "pit_stop" not in keys, out)
    apron, chamfer = keys["apron_length"], keys.get("apron_chamfer", 0.035)
    out.check("pit.apron", depth - sink - keys.get("apron_retracted", apron) - chamfer, ">=", 0.10)
    out.check("pit.apron_length", apron, ">=", 0.75)
    if "apron_retracted" in keys:
        out.check("pit.apron_retracted", keys["apron_retracted"], "<", apron)
    if "pit_stop" in keys:
        taken = keys.get("headroom_stop", {}).get("distance", 0)
        short = short_of_landing(lift, keys["pit_stop"], lift.v_down, taken, out.under("pit_stop."))
        under_car(lift, "pit_stop", depth + short, True, out)
        out.check("pit_stop.apron", depth + short - apron - chamfer, ">=", 0.10)


def clearances(lift: Lift, sheet: Working) -> None:
    keys, out = lift.keys["clearances"], sheet.under("clearances.")
    headroom(lift, out)
    pit(lift, out)
    stops = {"headroom_stop", "pit_stop"} & keys.keys()
    out.condition("safety_system", bool(stops))
    folding = {"apron_retracted", "balustrade_folded"} & keys.keys()
    out.condition("prior_approval", bool(stops or folding))
    out.condition("pit.locked_car_door", "apron_retracted" in keys)
    out.condition("top.folding_balustrade", "balustrade_folded" in keys)
