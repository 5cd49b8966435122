"""Adds to a random lift its motor and brake and, to some, a machine below or belts."""

from typing import Protocol

from working import Map, Quantity


class Dice(Protocol):
    def random(self) -> float: ...
    def randint(self, a: int, b: int) -> int: ...
    def some(self, low: float, high: float, unit: str) -> Quantity: ...
    def pulley(self, place: str, rope: float) -> Map: ...


def add_brake_and_motor(dice: Dice, lift: Map) -> None:
    drive, ratio = lift["drive"], lift["suspension"]["ratio"]
    gear = Quantity(1, "") if dice.random() < 0.6 else dice.some(10, 60, "")
    on_motor = dice.random() < 0.4
    torque = 5 * lift["rated_load"] * drive["sheave"]["diameter"] / 2 / ratio
    drive["machine"] |= {
        "gear_ratio": gear, "efficiency": dice.some(55, 100, "%"),
        "power": Quantity(1 + lift["rated_load"] * lift["rated_speed"] / 110, "kW"),
        "inertia": dice.some(0.02, 0.3 if gear > 1 else 4, "kg*m2"),
        "max_shaft_load": dice.some(1500, 9000, "kg")}
    if dice.random() < 0.5:
        drive["machine"]["max_torque"] = dice.some(3 + torque / gear, 5 + 4 * torque / gear, "N*m")
        drive["machine"]["handwheel_diameter"] = dice.some(200, 600, "mm")
    drive["sheave"]["inertia"] = dice.some(0, 9, "kg*m2")
    torque /= gear if on_motor else 1
    drive |= {
        "well_efficiency": dice.some(60, 100, "%"), "acceleration": dice.some(0.3, 1.2, "m/s2"),
        "brake": {"sets": dice.randint(1, 4), "acts_on": "motor" if on_motor else "sheave",
                  "torque": dice.some(2 + 0.6 * torque, 3 + 2.5 * torque, "N*m"),
                  "t10": dice.some(10, 80, "ms"), "t90": dice.some(80, 300, "ms"),
                  "max_speed": dice.some(50, 900, "rpm")}}
    if dice.random() < 0.7:
        drive["unintended_movement"] = {
            "stopped_by": "brake", "detection_distance": dice.some(30, 380, "mm"),
            "delay": dice.some(0, 150, "ms")}
    if dice.random() < 0.4:
        drive["overspeed_up"] = {"stopped_by": "brake" if dice.random() < 0.5 else "other"}
    if dice.random() < 0.2:
        drive["stall_device"] = True


def move_machine_below(dice: Dice, lift: Map) -> None:
    drive, suspension = lift["drive"], lift["suspension"]
    rise = dice.some(0.5 * lift["travel"], lift["travel"] + 8, "m")
    drive["machine"] |= {"position": "below", "rise": rise, "mounted_on": "floor"}
    if isinstance(drive["sheave"]["wrap"], dict):
        drive["sheave"]["wrap"] = Quantity(180, "deg")
    for side in ("car", "counterweight"):
        pulley = dice.pulley(f"deflector_{side}_side", suspension["ropes"]["diameter"])
        if dice.random() < 0.4:
            pulley |= {"count": dice.randint(1, 2), "wrap": dice.some(60, 180, "deg")}
        suspension["pulleys"].append(pulley)


def hang_on_belts(dice: Dice, lift: Map) -> None:
    ropes = lift["suspension"]["ropes"]
    ropes.pop("life_table", None)
    ropes |= {"kind": "belt" if dice.random() < 0.5 else "coated", "certificate": "B-1"}
    ropes["certified"] = {
        "friction": {"loading": dice.some(0.15, 0.4, ""), "braking": dice.some(0.15, 0.4, ""),
                     "stalled": dice.some(0.3, 1.2, "")},
        "safety_factor": dice.some(10, 20, ""), "sheave_diameter": dice.some(80, 300, "mm"),
        "pulley_diameter": dice.some(80, 300, "mm"), "max_speed": dice.some(1, 5, "m/s"),
        "trips": 2_000_000}


def add_machine(dice: Dice, lift: Map) -> Map:
    is_traction = lift["drive"]["kind"] == "traction"
    if "suspension" in lift and dice.random() < 0.15:
        hang_on_belts(dice, lift)
    for door in lift["car"]["doors"]:
        door.setdefault("height", dice.some(2000, 2400, "mm"))
    lift["drive"]["unintended_movement"] = {
        "stopped_by": "other", "stopping_distance": dice.some(300, 1300, "mm")}
    if is_traction:
        if dice.random() < 0.3:
            move_machine_below(dice, lift)
        add_brake_and_motor(dice, lift)
    return lift
