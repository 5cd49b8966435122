"""A lift's masses and the size of its car."""

import math

from working import Map, Working, linear

MAX_AREA = [
    (100, 0.37), (180, 0.58), (225, 0.70), (300, 0.90), (375, 1.10), (400, 1.17), (450, 1.30),
    (525, 1.45), (600, 1.60), (630, 1.66), (675, 1.75), (750, 1.90), (800, 2.00), (825, 2.05),
    (900, 2.20), (975, 2.35), (1000, 2.40), (1050, 2.50), (1125, 2.65), (1200, 2.80),
    (1250, 2.90), (1275, 2.95), (1350, 3.10), (1425, 3.25), (1500, 3.40), (1600, 3.56),
    (2000, 4.20), (2500, 5.00), (102500, 165.0),
]
GOODS_AREA = [
    (400, 1.68), (450, 1.84), (525, 2.08), (600, 2.32), (630, 2.42), (675, 2.56), (750, 2.80),
    (800, 2.96), (825, 3.04), (900, 3.28), (975, 3.52), (1000, 3.60), (1050, 3.72), (1125, 3.90),
    (1200, 4.08), (1250, 4.20), (1275, 4.26), (1350, 4.44), (1425, 4.62), (1500, 4.80),
    (1600, 5.04), (101600, 405.04),
]
MIN_AREA = [0.28, 0.49, 0.60, 0.79, 0.98, 1.17, 1.31, 1.45, 1.59, 1.73, 1.87, 2.01, 2.15, 2.29,
            2.43, 2.57, 2.71, 2.85, 2.99] + [3.13 + 0.115 * more for more in range(700)]
IMPACT = {"instantaneous": 5, "captive_roller": 3, "progressive": 2, "rupture_valve": 2}


def per_metre(line: Map | None) -> float:
    return float(line.get("count", 1) * line["mass_per_metre"]) if line else 0.0


def floor_areas(car: Map, new: bool) -> tuple[float, float]:
    """The area that counts, and that of the floor with its recesses."""
    floor = car["width"] * car["depth"]
    recess = (car.get("loaded_depth", car["depth"]) - car["depth"]) / len(car["doors"])
    whole = floor
    if not new or recess > 0.1 + 1e-9:
        whole += sum(recess * door.get("width", car["width"]) for door in car["doors"])
    if "area" not in car:
        return whole, whole
    if car.get("shaped"):
        return car["area"], 0
    return max(car["area"], floor), whole


class Lift:
    """The keys of one lift, and the masses that follow from them."""

    def __init__(self, keys: Map, document: Map) -> None:
        self.keys = keys
        self.method: Map = document["method"]
        self.new: bool = document["project"]["standard"] == "EN 81-20"
        self.car: Map = keys["car"]
        self.weight: Map = keys.get("counterweight", {})
        self.drive: Map = keys["drive"]
        self.suspension: Map = keys.get("suspension", {})
        self.ropes: Map = self.suspension.get("ropes", {})
        self.pulleys: list[Map] = self.suspension.get("pulleys", [])
        self.hydraulic: bool = self.drive["kind"] == "hydraulic"
        self.r: int = self.suspension.get("ratio", 1)
        self.v: float = keys["rated_speed"]
        self.v_down: float = self.drive.get("speed_down", self.v)
        self.travel: float = keys["travel"]

        self.q: float = keys["rated_load"]
        self.p: float = self.car.get("mass") or sum(part["mass"] for part in self.car["parts"])
        self.w: float = self.weight.get("mass", self.p + self.weight.get("balance", 0) * self.q)
        self.device: float = keys.get("handling_device", {}).get("mass", 0)
        self.area, self.area_with_recesses = floor_areas(self.car, self.new)
        self.goods_car = self.hydraulic and keys.get("use") == "goods_passenger" and self.q >= 400
        self.oversized = self.area > linear(MAX_AREA, self.q) * (1 + 1e-9)
        for_area = self.load_for_area = linear([(area, load) for load, area in MAX_AREA], self.area)
        # What all but the jack are worked for, and that with a handling device.
        self.strength_q: float = for_area if self.goods_car and self.oversized else self.q
        self.stopped_q = self.strength_q + self.device
        self.rope_run = self.travel * per_metre(self.ropes)
        self.rise: float = self.drive.get("machine", {}).get("rise", 0)
        self.rising = self.rise * per_metre(self.ropes)
        self.certified: Map = self.ropes.get("certified", {})
        self.chain = self.travel * per_metre(keys.get("compensation"))
        self.tensioner: float = keys.get("compensation", {}).get("tensioner_mass", 0)
        self.cable = self.travel / 2 * per_metre(keys.get("travelling_cable"))
        self.rigged_p = self.p + self.cable + self.chain
        self.rigged_w = self.w + self.chain

        shaft = keys["shaft"]
        self.well: float = shaft["pit"] + self.travel + shaft["headroom"]
        length = self.ropes.get("length", self.r * (self.well + shaft["headroom"]) + 2 * self.rise)
        self.all_ropes: float = length * per_metre(self.ropes)

    def bodies(self) -> list[tuple[str, Map]]:
        return [("car", self.car)] + ([] if self.hydraulic else [("counterweight", self.weight)])


def car_size(lift: Lift, out: Working) -> None:
    area = out.put("car.area", lift.area)
    most = out.put("car.max_area", linear(GOODS_AREA if lift.goods_car else MAX_AREA, lift.q))
    out.check("car.area", area, "<=", most)
    if lift.area_with_recesses > area * (1 + 1e-9):
        out.check("car.area_with_recesses", lift.area_with_recesses, "<=", most)
    if lift.car.get("shaped") and "area" in lift.car:
        out.check("car.shaped_area", area, ">=", lift.car["width"] * lift.car["depth"] / 2)
    out.condition("car.overload_device", lift.oversized)
    by_area = sum(least <= area + 1e-9 for least in MIN_AREA)
    out.put("car.persons", min(math.floor(lift.q / 75), by_area))
    if not lift.hydraulic:
        out.put("counterweight.mass", lift.w)
