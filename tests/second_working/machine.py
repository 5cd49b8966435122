"""The motor, the brake, unintended movement and overspeed upward."""

import cmath
import math

from lift import Lift
from traction import reduced_mass, rope_force
from working import DEG, G, Working

ENDS = (False, True)


def imbalance(lift: Lift, load: float, car_is_up: bool) -> float:
    car = rope_force(lift, "car", car_is_up, load, 0)
    return lift.r * abs(car - rope_force(lift, "counterweight", not car_is_up, 0, 0))


def worst_imbalance(lift: Lift, load: float) -> float:
    return max(imbalance(lift, load, end) for end in ENDS)


def radius(lift: Lift) -> float:
    return float(lift.drive["sheave"]["diameter"] / 2)


def moving_mass(lift: Lift, load: float) -> float:
    fast = lift.all_ropes + lift.drive["sheave"]["inertia"] / radius(lift) ** 2
    reeved = 0.0
    for pulley in lift.pulleys:
        mass = pulley.get("count", 1) * reduced_mass(pulley)
        if "deflector" in pulley["at"]:
            fast += mass
        else:
            reeved += mass
    hanging = lift.p + load + lift.w + lift.cable + lift.chain
    return float(hanging + lift.r**2 * fast + (lift.r - 1) ** 2 * reeved)


def rotor_mass(lift: Lift) -> float:
    machine = lift.drive["machine"]
    return float(machine["inertia"] * (machine["gear_ratio"] * lift.r / radius(lift)) ** 2)


def brake_arm(lift: Lift) -> float:
    """The torque at the brake for one newton at the car."""
    on_motor = lift.drive["brake"]["acts_on"] == "motor"
    return radius(lift) / (lift.r * (lift.drive["machine"]["gear_ratio"] if on_motor else 1))


def shaft_load(lift: Lift, sheet: Working) -> float:
    at = sheet.under("traction.loading.bottom.")
    car, weight = at["force_car"], at["force_counterweight"]
    turn = cmath.exp(1j * (math.pi - sheet["traction.wrap_angle"]))
    is_double = lift.drive["sheave"].get("wraps", 1) == 2
    return (2 * (car + weight) if is_double else abs(car + weight * turn)) / G


def shaft(lift: Lift, sheet: Working) -> None:
    out, machine = sheet.under("machine."), lift.drive["machine"]
    load = out.put("shaft_load", shaft_load(lift, sheet))
    out.check("shaft_load", load, "<=", machine["max_shaft_load"])
    if not lift.rise:
        return
    if "length" in lift.ropes:
        out.check("rope_length", lift.ropes["length"], ">=", lift.r * lift.travel + 2 * lift.rise)
    for side in ("car", "counterweight"):
        head = [pulley for pulley in lift.pulleys if pulley["at"] == f"deflector_{side}_side"]
        if any("wrap" in pulley for pulley in head):
            wrap = sum(pulley.get("count", 1) * pulley.get("wrap", math.pi) for pulley in head)
            out.check(f"{side}_head_wrap", wrap, ">=", 90 * DEG)


def motor(lift: Lift, sheet: Working) -> None:
    out, drive, machine = sheet.under("motor."), lift.drive, lift.drive["machine"]
    force = max(worst_imbalance(lift, lift.q), worst_imbalance(lift, 0))
    efficiency = machine["efficiency"] * drive["well_efficiency"]
    arm = radius(lift) / (lift.r * machine["gear_ratio"])
    out.check("power", out.put("power", force * lift.v / efficiency), "<=", machine["power"])
    torque = out.put("torque", force * arm / efficiency)
    mass = moving_mass(lift, lift.q) / efficiency + rotor_mass(lift)
    starting = out.put("starting_torque", torque + mass * drive["acceleration"] * arm)
    if "max_torque" in machine:
        out.check("starting_torque", starting, "<=", machine["max_torque"])
    out.put("speed", lift.v / (2 * math.pi * arm))
    if "handwheel_diameter" in machine:
        out.put("hand_force", torque / (machine["handwheel_diameter"] / 2))


def brake(lift: Lift, sheet: Working) -> None:
    out, keys = sheet.under("brake."), lift.drive["brake"]
    out.check("sets", keys["sets"], ">=", 2)
    cases = [("overload", 1.25 * lift.q + lift.device), ("loaded", lift.q + lift.device)]
    for case, load in cases + [("empty", 0.0)] * lift.new:
        force, name = worst_imbalance(lift, load), f"{case}.torque"
        inertia = (moving_mass(lift, load) + rotor_mass(lift)) * lift.drive.get("deceleration", 0.5)
        torque = out.put(name, (force + inertia) * brake_arm(lift))
        if case == "overload":
            out.check(name, torque, "<=", keys["sets"] * keys["torque"])
        else:
            out.check(name, force * brake_arm(lift), "<", (keys["sets"] - 1) * keys["torque"])


def slipping_deceleration(lift: Lift, limit: float, load: float, is_up: bool) -> float:
    """Found by halving, and not by solving for it as the engine does."""
    s = -1 if is_up else 1

    def grips(a: float) -> bool:
        car = rope_force(lift, "car", is_up, load, s, a)
        weight = rope_force(lift, "counterweight", not is_up, 0, -s, a)
        return weight <= limit * car if is_up else car <= limit * weight

    low, high = 0.0, 2 * G
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if grips(middle) else (low, middle)
    return low


def braked_distance(lift: Lift, limit: float, is_up: bool) -> float:
    keys, movement = lift.drive["brake"], lift.drive["unintended_movement"]
    load = 0 if is_up else lift.q + lift.device
    force, mass = imbalance(lift, load, is_up), moving_mass(lift, load) + rotor_mass(lift)
    driven = max(force / mass, 2.5)
    time = math.sqrt(2 * movement["detection_distance"] / driven) + movement["delay"]
    distance, speed = driven * time**2 / 2, driven * time
    closing = (keys["t10"] + keys["t90"]) / 2
    distance += speed * closing + force / mass * closing**2 / 2
    speed += force / mass * closing
    by_brake = (keys["sets"] * keys["torque"] / brake_arm(lift) - force) / mass
    stop = min(by_brake, slipping_deceleration(lift, limit, load, is_up))
    return float(distance + speed**2 / (2 * stop)) if stop > 0 else math.nan


def brake_qualifies(lift: Lift) -> bool:
    drive = lift.drive
    return bool(drive["brake"]["acts_on"] == "sheave" or drive["machine"]["gear_ratio"] == 1)


def unintended_movement(lift: Lift, sheet: Working) -> None:
    out, keys = sheet.under("unintended_movement."), lift.drive["unintended_movement"]
    by_brake = keys["stopped_by"] == "brake"
    if by_brake:
        out.judge("means", brake_qualifies(lift))
        out.check("detection", keys["detection_distance"], "<=", 0.35)
    down = min(1.2, *(door["height"] - 1 for door in lift.car["doors"]))
    aprons = lift.keys["clearances"]
    up = min(down, aprons.get("apron_retracted", aprons["apron_length"]) + 0.2)
    for name, limit in (("up.distance", up), ("down.distance", down)):
        if by_brake:
            grip = sheet["traction.braking_loaded.limit"]
            distance = braked_distance(lift, grip, name == "up.distance")
        else:
            distance = keys["stopping_distance"]
        out.check(name, out.put(name, distance), "<=", limit)


def overspeed_up(lift: Lift, sheet: Working) -> None:
    out, keys = sheet.under("overspeed_up."), lift.drive["brake"]
    of_movement = lift.drive["unintended_movement"]["stopped_by"]
    by_brake = lift.drive.get("overspeed_up", {}).get("stopped_by", of_movement) == "brake"
    out.judge("means", not by_brake or brake_qualifies(lift))
    if by_brake:
        holding = worst_imbalance(lift, 0) * brake_arm(lift)
        out.check("torque", holding, "<", keys["sets"] * keys["torque"])
    if by_brake or (of_movement == "brake" and "max_speed" in keys):
        tripping = lift.r * lift.car["governor"]["tripping_speed"] / (2 * math.pi * radius(lift))
        out.check("speed", tripping, "<=", keys["max_speed"])


def machine(lift: Lift, sheet: Working) -> None:
    """A lift has either all the keys of these topics, or none."""
    if "unintended_movement" not in lift.drive:
        return
    unintended_movement(lift, sheet)
    if not lift.hydraulic:
        for topic in (shaft, motor, brake, overspeed_up):
            topic(lift, sheet)
