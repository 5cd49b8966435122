"""The rules of size for car and machine room, and the figures that must agree."""

from lift import Lift
from place import WALLS, Plan, along, at
from stated import stated_ropes
from working import DEG, Working


def is_above(lift: Lift) -> bool:
    return not lift.hydraulic and lift.drive["machine"].get("position") != "below"


def sizes(lift: Lift, plan: Plan, sheet: Working) -> None:
    out, keys, pit = sheet.under("well."), lift.keys["clearances"], lift.keys["shaft"]["pit"]
    out.check("car_height", lift.car["height"], ">=", 2)
    edges = {way: plan.outer.reach(way) for way in WALLS.values()}
    for index, (door, way) in enumerate(zip(lift.car["doors"], plan.sides, strict=True)):
        out.check(f"door_{index + 1}.door_height", door["height"], ">=", 2)
        to_wall = plan.well.reach(way) - plan.sill_edge(index)
        out.condition(f"door_{index + 1}.fascia", to_wall > 0.15 + 1e-9)
        edges[way] = max(edges[way], plan.sill_edge(index))
    out.check("sill_gap", plan.layout["doors"]["sill_gap"], "<=", 0.035)
    out.condition("pit_door", pit > 2.5)
    out.condition("pit_stop_switches", lift.new and pit > 1.6)
    out.condition("counterweight_screen", not lift.hydraulic)

    gap = max(plan.well.reach(way) - edge for way, edge in edges.items())
    if plan.setback is None:
        out.check("roof_gap", gap, "<=", 0.3)
    else:
        is_far = gap + plan.setback > (0.5 if lift.new else 0.85) + 1e-9
        height = keys["balustrade_height"] - keys["roof_height"]
        out.check("balustrade_height", height, ">=", 1.1 if is_far else 0.7)
        if "balustrade_setback" in keys or "wall_thickness" in lift.car:
            out.check("balustrade_setback", plan.setback, "<=", 0.15)

    if room := plan.layout.get("machine_room"):
        out = out.under("machine_room.")
        out.check("room_height", room["height"], ">=", 2.1 if lift.new else 2)
        out.check("before_controller", room["controller_clearance"], ">=", 0.7)
        out.check("room_door_height", room["door_height"], ">=", 2 if lift.new else 1.8)
        out.check("room_door_width", room["door_width"], ">=", 0.6)
        if not lift.hydraulic:
            out.check("over_rotating_parts", room["height"] - room["rotating_height"], ">=", 0.3)


def heights(lift: Lift, out: Working) -> None:
    car, keys, shaft = lift.car, lift.keys["clearances"], lift.keys["shaft"]
    out.check("car_height", car["height"], ">=", max(door["height"] for door in car["doors"]))
    out.check("roof_height", keys["roof_height"], ">", car["height"])
    out.check("equipment_height", keys["equipment_height"], ">=", keys["roof_height"])
    out.check("headroom", shaft["headroom"], ">", keys["roof_height"])
    if "ceiling" in shaft:
        out.check("ceiling", shaft["ceiling"], "<=", shaft["headroom"])
    lowest = max(keys["underside_depth"], keys.get("underside_at_rails", 0))
    if "underside_over_refuge" in keys:
        out.check("underside_over_refuge", keys["underside_over_refuge"], "<=", lowest)
    out.check("shoe_spacing", car["guide_shoes"]["spacing"], "<=", keys["shoe_height"] + lowest)
    out.check("guided_travel", keys["guided_travel"], "<=", shaft["headroom"] - keys["shoe_height"])
    if "length" in car["rails"]:
        least = shaft["pit"] + lift.travel + keys["shoe_height"] + keys["guided_travel"]
        out.check("car_rail_length", car["rails"]["length"], ">=", least)
    if not lift.hydraulic:
        weight = lift.weight
        least = (lift.travel + weight["guide_shoes"]["spacing"] + weight["buffers"]["stroke"]
                 + keys["counterweight_runby"] + keys["counterweight_guided_travel"])
        length = min(weight["rails"].get("length", lift.well), lift.well)
        out.check("counterweight_rail_length", length, ">=", least)


def drive(lift: Lift, plan: Plan, out: Working) -> None:
    if "length" in lift.ropes:
        least = lift.travel * (1 if lift.hydraulic else lift.r)
        out.check("rope_length", lift.ropes["length"], ">=", least)
    if lift.hydraulic:
        ram = lift.drive["ram"]
        stroke = lift.travel / lift.r + ram["overtravel"]
        out.check("ram_length", ram["buckling_length"], ">=", stroke)
    if not is_above(lift):
        return
    sheave = lift.drive["sheave"]
    wrap, bends = sheave["wrap"], [it.get("bend") for it in lift.pulleys if "deflector" in it["at"]]
    if not isinstance(wrap, dict) and bends and "reverse" not in bends and "wraps" not in sheave:
        out.check("wrap", wrap, "<", 180 * DEG)
    if lift.r == 1 and (isinstance(wrap, dict) or not lift.pulleys):
        falls = wrap["rope_distance"] if isinstance(wrap, dict) else sheave["diameter"]
        placed = abs(at(plan.layout["counterweight"]) - plan.hitch)
        out.check("rope_distance", abs(placed - falls), "<=", 0.02)


def machine_room(lift: Lift, plan: Plan, out: Working) -> None:
    room, machine = plan.layout["machine_room"], lift.drive["machine"]
    overlap = min(
        min(room[size], room[start] + lift.keys["shaft"][size]) - max(room[start], 0)
        for size, start in (("width", "well_from_left"), ("depth", "well_from_front")))
    if is_above(lift):
        out.check("room_over_well", overlap, ">", 0)
        if "mounted_on" in machine:
            out.judge("mounting", machine["mounted_on"] == "floor")
    elif lift.hydraulic:
        out.check("room_beside_well", overlap, "<=", 0)
    if "lifting_beam_load" in room:
        out.check("lifting_beam", room["lifting_beam_load"], ">=", machine["mass"])
    out.check("room_door", room["door_height"], "<=", room["height"])
    longer = max(room["width"], room["depth"])
    out.check("controller_clearance", room["controller_clearance"], "<", longer)


def agreement(lift: Lift, plan: Plan, sheet: Working) -> None:
    out, car = sheet.under("agreement."), lift.car
    heights(lift, out)
    drive(lift, plan, out)
    stated_ropes(lift, out)
    if "machine_room" in plan.layout:
        machine_room(lift, plan, out)
    doors = zip(car["doors"], plan.sills, plan.sides, strict=True)
    beyond = [(it["width"], along(sill, way) - plan.floor.reach(way)) for it, sill, way in doors]
    deep = [width * (out_by - 0.15) for width, out_by in beyond if out_by > 0.25]
    if deep:
        floor = car["width"] * car["depth"] / (2 if car.get("shaped") else 1)
        out.check("recesses", max(lift.area, lift.area_with_recesses), ">=", floor + sum(deep))
    for name, body in lift.bodies():
        profile = body["rails"]["profile"]
        for axis in "xy":
            most = (profile[f"inertia_{axis}"] * profile["area"]) ** 0.5
            out.check(f"{name}.{axis}.rail_modulus", profile[f"modulus_{axis}"], "<=", most)
