"""Random slings, frames and beams for a random lift."""

from random import Random

from rails import point
from steelwork import SECTIONS
from working import Map, Quantity


def mm(metres: float) -> Quantity:
    return Quantity(1e3 * metres, "mm")


def member(dice: Random, *counts: int) -> Map:
    keys: Map = {"section": dice.choice(sorted(SECTIONS)), "count": dice.choice(counts),
                 "tensile_strength": Quantity(dice.choice([360, 430, 490]), "MPa")}
    if dice.random() < 0.25:
        keys["limits"] = {"stress": Quantity(dice.uniform(120, 300), "MPa")}
    return keys


def beam(dice: Random, span: float) -> Map:
    keys = member(dice, 1, 2, 2) | {"span": mm(span)}
    if "limits" in keys:
        keys["limits"]["deflection"] = mm(span / dice.uniform(200, 1500))
    return keys


def frame(dice: Random, lift: Map, name: str, inside: float, members: list[str]) -> Map:
    body, span = lift[name], max(0.7, inside * dice.uniform(0.9, 1.2))
    keys: Map = {member: beam(dice, span) for member in members}
    if (buffers := body["buffers"].get("count", 1)) > 1:
        spacing = mm(max(0.1, dice.uniform(0.3, 0.7) * min(span, inside) / (buffers - 1)))
        lift.setdefault("layout", {})[f"{name}_buffer_spacing"] = spacing
    suspension = lift.get("suspension", {})
    pulleys = sum(it.get("count", 1) for it in suspension.get("pulleys", []) if it["at"] == name)
    is_pair = pulleys > 1 and suspension["ratio"] % 2 == 0
    if lift["drive"].get("jacks") == 2 or (is_pair and lift["drive"]["kind"] == "traction"):
        room = span - 2 * abs(point(body, "suspension_point").imag)
        keys["hitch_spacing"] = mm(dice.uniform(0.2, 0.95) * room)
    return keys


def add_frames(dice: Random, lift: Map) -> None:
    car = lift["car"]
    along, across = car["width"], car["depth"]
    if car.get("rails_along") == "depth":
        along, across = across, along
    centre, held = point(car, "centre"), point(car, "suspension_point")
    is_between_rails = max(abs(centre.real), abs(held.real), abs((held - centre).real)) < across / 2
    if not is_between_rails or abs((held - centre).imag) >= along / 2:
        return
    # A direct jack that is placed gives the point S, which may then lie beside the car.
    is_direct = lift["drive"]["kind"] == "hydraulic" and "ropes" not in lift.get("suspension", {})
    if is_direct and "layout" in lift and "suspension_point" not in car:
        return
    held_at = dice.choice(["crosshead", "plank"])
    height = car.setdefault("height", mm(2.1))
    uprights = member(dice, 2, 2, 3, 4) | {"in_compression": dice.random() < 0.4}
    if dice.random() < 0.7:
        uprights["length"] = mm(height * dice.uniform(0.95, 1.5))
    car["sling"] = frame(dice, lift, "car", along, sorted({held_at, "plank"}))
    car["sling"] |= {"held_at": held_at, "uprights": uprights}
    if weight := lift.get("counterweight"):
        members = ["top_beam", "bottom_beam"]
        weight["frame"] = frame(dice, lift, "counterweight", weight["width"], members)


def add_supports(dice: Random, lift: Map) -> None:
    machine, ratio = lift["drive"]["machine"], lift["suspension"]["ratio"]
    is_below = machine.get("position") == "below"
    loads: list[Map] = [{"of": "other", "mass": Quantity(dice.uniform(20, 400), "kg")}]
    if not is_below and machine.get("mounted_on") != "rails":
        shares = dice.choice([[{"share": Quantity(it, "%")} for it in (60, dice.choice([30, 40]))],
                              [{}]])
        loads += [{"of": "machine", **share} for share in shares]
    for side in ("car", "counterweight"):
        if ratio % 2 == 0:
            loads.append({"of": f"{side}_rope_anchor"})
        if ratio > 2 or is_below:
            loads.append({"of": f"{side}_head_pulleys", "mass": Quantity(60, "kg")})
    dice.shuffle(loads)
    cut, beams = dice.randint(1, len(loads)), []
    for own in filter(None, (loads[:cut], loads[cut:])):
        along = dice.choice(["width", "depth"])
        well = lift["shaft"].get(along)
        span = (well or 3) * dice.uniform(0.95, 1.3)
        keys = beam(dice, span) | {"along": along} | ({} if well else {"rests_on": "other"})
        placed = [load | {"at": mm(dice.uniform(0.02, 0.98) * span)} for load in own]
        beams.append(keys | {"loads": placed})
    lift["drive"]["supports"] = beams


def add_steelwork(dice: Random, lift: Map) -> None:
    if dice.random() < 0.6:
        add_frames(dice, lift)
    if lift["drive"]["kind"] == "traction" and dice.random() < 0.6:
        add_supports(dice, lift)
