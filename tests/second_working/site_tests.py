"""The limits of the values that the tests before service measure."""

import math

from lift import Lift
from working import Working

Limits = dict[str, list[tuple[str, float]]]


def of_traction(lift: Lift, out: Working) -> Limits:
    keys, balance = lift.keys["clearances"], lift.w - lift.p
    out.put("test_load", 1.25 * lift.q)
    return {
        "balance_load": [(">=", balance - lift.q / 20), ("<=", balance + lift.q / 20)],
        "speed_down": [(">=", 0.95 * lift.v), ("<=", 1.05 * lift.v)],
        "final_limit_top": [("<", keys["counterweight_runby"])],
        "final_limit_bottom": [("<", keys["car_runby"])],
    }


def of_jack(lift: Lift, sheet: Working) -> Limits:
    pressure, gear = sheet["jack.pressure"], lift.car["safety_gear"]
    setting = lift.drive["relief_valve"]
    limits: Limits = {
        "speed_up": [("<=", 1.08 * lift.v)],
        "speed_down": [("<=", 1.08 * lift.v_down)],
        "pressure": [(">=", 2 * pressure)],
        "relief_pressure": [(">", pressure), ("<=", max(1.4 * pressure, setting))],
        "final_limit_top": [("<", lift.r * lift.drive["ram"]["overtravel"])],
    }
    if not lift.new:
        limits["creep"] = [("<=", 0.01)]
    if "valve" in lift.drive or "governor" not in lift.car:
        is_abrupt = gear["kind"] == "instantaneous" and "governor" not in lift.car
        limits["valve_speed"] = [("<=", min(lift.v_down + 0.3, 0.8 if is_abrupt else 9))]
    if lift.oversized and gear["kind"] != "rupture_valve":
        sheet.put("tests.test_load", min(1.25 * lift.q, lift.load_for_area))
    return limits


def of_governor(lift: Lift) -> Limits:
    if "governor" not in lift.car:
        return {}
    v, gear = max(lift.v, lift.v_down), lift.car["safety_gear"]
    progressive = 1.5 if v <= 1 else 1.25 * v + 0.25 / v
    highest = {"instantaneous": 0.8, "captive_roller": 1.0}.get(gear["kind"], progressive)
    certified = [gear.get("max_tripping_speed", highest)]
    movement = lift.drive.get("unintended_movement", {})
    means = (movement.get("stopped_by"), lift.drive.get("overspeed_up", {}).get("stopped_by"))
    if "brake" in means and "max_speed" in lift.drive["brake"]:
        rim = math.pi * lift.drive["sheave"]["diameter"] * lift.drive["brake"]["max_speed"]
        certified.append(rim / lift.r)
    upper = ("<=", min(certified)) if min(certified) < highest else ("<", highest)
    return {"tripping_speed": [(">=", 1.15 * v), upper]}


def site_tests(lift: Lift, sheet: Working) -> None:
    measured, keys, out = lift.keys.get("tests", {}), lift.keys["clearances"], sheet.under("tests.")
    run = measured.get("full_run", lift.travel / lift.v)
    doorway = min(1.2, *(door["height"] - 1 for door in lift.car["doors"]))
    apron = keys.get("apron_retracted", keys["apron_length"])
    overload = out.put("greatest_overload", max(1.1 * lift.q, lift.q + 75))
    limits = of_jack(lift, sheet) if lift.hydraulic else of_traction(lift, out)
    limits |= of_governor(lift) | {
        "overload": [(">", lift.q), ("<=", overload)],
        "run_time": [("<=", out.put("longest_run_time", 20 if run < 10 else min(45, run + 10)))],
        "stopping_error": [("<=", 0.01)],
        "unintended_down": [("<=", doorway)],
        "unintended_up": [("<=", min(doorway, apron + 0.2))],
    }
    for key in limits.keys() & measured.keys():
        for relation, limit in limits[key]:
            end = "max" if "<" in relation else "min"
            out.check(f"{key}_{end}", measured[key], relation, limit)
