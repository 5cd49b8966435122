"""Places a random lift in its well, mostly where it fits and now and then where it does not."""

from random import Random

from rails import point
from working import Map, Quantity


def mm(metres: float) -> Quantity:
    return Quantity(1e3 * metres, "mm")


def spot(at: complex) -> Map:
    return {"x": mm(at.real), "y": mm(at.imag)}


def in_well(at: complex) -> Map:
    return {"from_left": mm(max(at.real, 0)), "from_front": mm(max(at.imag, 0))}


def add_doors(dice: Random, car: Map) -> complex:
    """Gives the turn from the car's axes to the well's."""
    turn: complex = dice.choice([1, -1]) * (1 if car.get("rails_along") == "depth" else 1j)
    for door, out in zip(car["doors"], (-1j, 1j, dice.choice([1, -1])), strict=False):
        half, side = (car["depth"], car["width"]) if out.imag else (car["width"], car["depth"])
        beyond = dice.choice([0.08, 0.08, 0.08, 0.11, -0.02, 0.33])
        sill = out * complex(half / 2 + beyond, dice.uniform(-0.1, 0.1))
        door["sill"] = spot(point(car, "centre") + sill / turn)
        door["width"] = mm(side * dice.uniform(0.6, 0.9))
        door.setdefault("height", mm(dice.uniform(1.95, 2.2)))
    return turn


def add_room(dice: Random, lift: Map) -> None:
    lift["layout"]["machine_room"] = {
        "width": mm(dice.uniform(1.2, 4)), "depth": mm(dice.uniform(1.2, 4)),
        "height": mm(dice.uniform(1.9, 2.5)), "rotating_height": mm(dice.uniform(1, 2)),
        "well_from_left": mm(dice.uniform(-4, 4)), "well_from_front": mm(dice.uniform(-1, 2)),
        "door_width": mm(dice.uniform(0.5, 1)), "door_height": mm(dice.uniform(1.7, 2.2)),
        "controller_clearance": mm(dice.uniform(0.6, 2))}
    if "mass" in lift["drive"]["machine"]:
        lift["layout"]["machine_room"]["lifting_beam_load"] = Quantity(500, "kg")


def add_places(dice: Random, lift: Map) -> None:
    car, shaft, keys = lift["car"], lift["shaft"], lift["clearances"]
    turn = add_doors(dice, car)
    car["height"] = mm(dice.uniform(1.95, 2.3))
    along = car["depth" if car.get("rails_along") == "depth" else "width"]
    car["rails"]["gauge"] = mm(along + dice.uniform(0.03, 0.4))
    gaps = [dice.uniform(0.02, 0.6) for _ in range(4)]
    shaft["width"] = mm(car["width"] + gaps[0] + gaps[1])
    shaft["depth"] = mm(car["depth"] + gaps[2] + gaps[3])
    centre = complex(gaps[0] + car["width"] / 2, gaps[2] + car["depth"] / 2)
    layout = lift["layout"] = {
        "car": in_well(centre), "car_buffer_spacing": mm(dice.uniform(0.2, 0.5) * along),
        "car_buffers": spot(complex(dice.uniform(-0.6, 0.6), dice.uniform(-0.2, 0.2))),
        "doors": {"sill_gap": mm(dice.uniform(0.02, 0.04)), "car_sill_width": mm(0.08)}}
    out = dice.choice([1, -1, 1j])
    half = (car["depth"] if out.imag else car["width"]) / 2
    beside = centre + out * (half + dice.uniform(0.1, 0.4))
    if lift["drive"]["kind"] == "traction":
        layout["counterweight"] = in_well(beside)
        keys["counterweight_guided_travel"] = mm(dice.uniform(0.3, 3))
    else:
        held = centre + (point(car, "suspension_point") - point(car, "centre")) * turn
        layout["jack"] = in_well(dice.choice([beside, held + dice.uniform(0, 0.08)]))
        keys["ram_head_height"] = mm(dice.uniform(1, 5))
    if lift["drive"]["machine"].get("mounted_on") == "floor" or dice.random() < 0.2:
        add_room(dice, lift)

    keys["pit_equipment_height"] = mm(dice.uniform(0, 0.6))
    optional = [(car, "wall_thickness", 0.02, 0.06), (shaft, "ceiling", 3.2, 5),
                (keys, "underside_at_rails", 0.3, 0.9), (keys, "apron_chamfer", 0.02, 0.08),
                (keys, "balustrade_setback", 0, 0.2), (keys, "anti_rebound_travel", 0.02, 0.2)]
    for parent, key, least, most in optional:
        if dice.random() < 0.3:
            parent[key] = mm(dice.uniform(least, most))
