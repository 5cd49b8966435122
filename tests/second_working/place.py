"""The parts of a lift as rectangles in the plan of its well, which is the plane of x + iy."""

from dataclasses import dataclass
from itertools import product

from lift import Lift
from rails import point
from working import Map, Working

WALLS = {"left": -1 + 0j, "right": 1 + 0j, "front": -1j, "rear": 1j}


def along(vector: complex, way: complex) -> float:
    return (vector / way).real


def extent(size: complex, way: complex) -> float:
    return abs(size.real * way.real) + abs(size.imag * way.imag)


def at(keys: Map) -> complex:
    return complex(keys["from_left"], keys["from_front"])


@dataclass
class Box:
    centre: complex
    size: complex

    def reach(self, way: complex) -> float:
        return along(self.centre, way) + extent(self.size, way) / 2

    def gap(self, other: "Box") -> float:
        return max(-self.reach(way) - other.reach(-way) for way in WALLS.values())

    def room(self, inner: "Box") -> float:
        return min(self.reach(way) - inner.reach(way) for way in WALLS.values())

    def side_of(self, spot: complex) -> complex:
        return max(WALLS.values(), key=lambda way: along(spot, way) - self.reach(way))


def facing(way: complex, deep: float, wide: float) -> complex:
    return complex(wide, deep) if way.imag else complex(deep, wide)


class Plan:
    """A lift whose every part is placed, and whose first door is at the front."""

    def __init__(self, lift: Lift) -> None:
        car, self.layout = lift.car, lift.keys["layout"]
        size = complex(lift.keys["shaft"]["width"], lift.keys["shaft"]["depth"])
        self.well, self.centre = Box(size / 2, size), at(self.layout["car"])
        self.wall: float = car.get("wall_thickness", 0.035)
        self.floor = Box(self.centre, complex(car["width"], car["depth"]))
        self.outer = Box(self.centre, self.floor.size + 2 * self.wall * (1 + 1j))
        self.own_centre = point(car, "centre")
        turn: complex = 1 if car.get("rails_along") == "depth" else 1j
        first = (point(car["doors"][0], "sill") - self.own_centre) * turn
        self.turn = turn if first.imag < 0 else -turn
        self.sills = [self.spot(point(door, "sill")) for door in car["doors"]]
        self.sides = [self.floor.side_of(sill) for sill in self.sills]
        self.direct = not lift.ropes and lift.drive.get("jacks", 1) == 1
        if self.direct and "suspension_point" not in car:
            own = self.own_centre + (at(self.layout["jack"]) - self.centre) / self.turn
            lift.car = car | {"suspension_point": {"x": own.real, "y": own.imag}}
        self.hitch = self.spot(point(lift.car, "suspension_point"))
        keys = lift.keys["clearances"]
        self.setback: float | None = None
        if keys.get("balustrade", True) or "balustrade_height" in keys:
            self.setback = keys.get("balustrade_setback", self.wall)

    def spot(self, own: complex) -> complex:
        return self.centre + (own - self.own_centre) * self.turn

    def sill_edge(self, index: int) -> float:
        half: float = self.layout["doors"]["car_sill_width"] / 2
        return along(self.sills[index], self.sides[index]) + half


def fits(room: Box, obstacles: list[Box], refuge: Map) -> bool:
    """Whatever fits also fits once it is pushed to the left and to the front."""
    edges = [(-room.reach(-way), *(it.reach(way) for it in obstacles)) for way in (1, 1j)]
    sizes = complex(refuge["width"], refuge["depth"]), complex(refuge["depth"], refuge["width"])
    spots = (Box(complex(x, y) + size / 2, size) for size, x, y in product(sizes, *edges))
    return any(min([room.room(spot), *map(spot.gap, obstacles)]) > -1e-9 for spot in spots)


def rails(lift: Lift, plan: Plan, out: Working) -> list[Box]:
    keys, way = lift.car["rails"], 1j * plan.turn
    height, foot = keys["profile"]["height"], keys["profile"]["foot_width"]
    tips = [plan.spot(side * 0.5j * keys["gauge"]) for side in (1, -1)]
    aside = abs(plan.own_centre.real) - extent(plan.outer.size, plan.turn) / 2
    ahead = min(abs(along(tip - plan.centre, way)) for tip in tips)
    clear = max(aside, 0) if aside > -1e-9 else ahead - extent(plan.outer.size, way) / 2
    out.check("rails_outside_car", clear, ">=", 0)
    line = Box(plan.spot(0), facing(way, keys["gauge"] + 2 * height, 0))
    ways = WALLS.values() if aside > -1e-9 else (way, -way)
    out.check("rails_in_well", min(plan.well.reach(it) - line.reach(it) for it in ways), ">=", 0)
    return [Box(tip + side * way * height / 2, facing(way, height, foot))
            for tip, side in zip(tips, (1, -1), strict=True)]


def doors(lift: Lift, plan: Plan, sheet: Working) -> list[Box]:
    aprons = []
    for index, door in enumerate(lift.car["doors"]):
        sill, way = plan.sills[index], plan.sides[index]
        out = sheet.under(f"door_{index + 1}.")
        out.check("sill", along(sill, way) - plan.floor.reach(way), ">=", 0)
        jambs = (plan.floor.reach(it) - along(sill, it) for it in (way * 1j, way * -1j))
        out.check("jamb", min(jambs) - door["width"] / 2, ">=", 0)
        gap = out.put("wall_gap", plan.well.reach(way) - plan.sill_edge(index))
        out.check("sill_in_well", gap, ">", 0)
        aprons.append(Box(sill + 5 * way, facing(way, 10, door["width"] + 0.05)))
    return aprons


def counterweight(lift: Lift, plan: Plan, guides: list[Box], out: Working) -> Box:
    centre = at(plan.layout["counterweight"])
    way = plan.floor.side_of(centre)
    box = Box(centre, facing(way, lift.weight["depth"], lift.weight["width"]))
    out.judge("side", way not in plan.sides)
    out.check("in_well", plan.well.room(box), ">=", 0)
    out.check("gap", -box.reach(-way) - plan.outer.reach(way), ">=", 0.05)
    out.judge("clear_of_rails", all(box.gap(rail) >= -1e-9 for rail in guides))
    return box


def jack(lift: Lift, plan: Plan, out: Working) -> Box:
    box = Box(at(plan.layout["jack"]), lift.drive["cylinder"]["diameter"] * (1 + 1j))
    out.check("in_well", plan.well.room(box), ">=", 0)
    off = abs(box.centre - plan.hitch)
    if plan.direct and "suspension_point" in lift.keys["car"]:
        out.check("at_hitch", off, "<=", 0.05)
    if lift.ropes:
        out.check("beside_car", box.gap(plan.outer), ">=", 0)
        if lift.drive.get("jacks", 1) == 1 and lift.r == 2:
            out.check("ropes_at_hitch", off, "<=", lift.pulleys[0]["diameter"] / 2 + 0.05)
    return box


def buffers(lift: Lift, plan: Plan, out: Working) -> list[Box]:
    middle, count = point(plan.layout, "car_buffers"), lift.car["buffers"].get("count", 1)
    step = 1j * plan.layout["car_buffer_spacing"]
    row = [middle + step * (index - (count - 1) / 2) for index in range(count)]
    span = max(extent(plan.outer.size, 1j * plan.turn), lift.car["rails"]["gauge"])
    ahead = span / 2 + abs(plan.own_centre.imag) - max(abs(it.imag) for it in row)
    aside = extent(plan.outer.size, plan.turn) / 2 + abs(plan.own_centre.real) - abs(middle.real)
    out.check("buffers_under_car", min(ahead, aside), ">=", 0)
    return [Box(plan.spot(it), 0.15 + 0.15j) for it in row]


def places(lift: Lift, plan: Plan, sheet: Working) -> None:
    out, keys = sheet.under("place."), lift.keys["clearances"]
    out.put("hitch.x", plan.hitch.real)
    out.put("hitch.y", plan.hitch.imag)
    for name, way in WALLS.items():
        out.put(f"gap.{name}", plan.well.reach(way) - plan.outer.reach(way))
    out.check("car_in_well", plan.well.room(plan.outer), ">=", 0)
    guides = rails(lift, plan, out)
    drive = (jack(lift, plan, out.under("jack.")) if lift.hydraulic
             else counterweight(lift, plan, guides, out.under("counterweight.")))
    obstacles = [*guides, *doors(lift, plan, out), drive, *buffers(lift, plan, out)]
    roof = Box(plan.centre, plan.outer.size - 2 * (plan.setback or 0) * (1 + 1j))
    out.judge("roof_refuge.on_roof", fits(roof, [], keys["roof_refuge"]))
    out.judge("pit_refuge.in_pit", fits(plan.well, obstacles, keys["pit_refuge"]))
