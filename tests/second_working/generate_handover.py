"""Gives some random lifts the devices of EN 81-21, and some the values of their tests."""

from generate import Generator, given
from working import Map


def add_devices(dice: Generator, lift: Map) -> None:
    def stop() -> Map:
        return {"kind": dice.choice(["movable", "pre_triggered"]),
                "distance": dice.some(0, 2500, "mm"), "stroke": dice.some(20, 700, "mm")}

    keys = lift["clearances"]
    folded = dice.some(2200, 3200, "mm") if "balustrade_height" in keys else None
    keys.update(given(
        headroom_stop=dice.maybe(stop(), 0.25), pit_stop=dice.maybe(stop(), 0.25),
        apron_retracted=dice.maybe(dice.some(100, 800, "mm"), 0.25),
        balustrade_folded=dice.maybe(folded, 0.25)))


def add_measurements(dice: Generator, lift: Map) -> None:
    load, speed = lift["rated_load"], lift["rated_speed"]
    measured = {
        "balance_load": dice.some(0.35 * load, 0.6 * load, "kg"),
        "speed_up": dice.some(0.9 * speed, 1.15 * speed, "m/s"),
        "speed_down": dice.some(0.9 * speed, 1.15 * speed, "m/s"),
        "tripping_speed": dice.some(speed, 1.6 * speed, "m/s"),
        "valve_speed": dice.some(speed, speed + 0.5, "m/s"),
        "pressure": dice.some(3, 12, "MPa"), "relief_pressure": dice.some(2, 8, "MPa"),
        "creep": dice.some(0, 15, "mm"), "stopping_error": dice.some(0, 15, "mm"),
        "unintended_up": dice.some(300, 1300, "mm"), "unintended_down": dice.some(300, 1300, "mm"),
        "overload": dice.some(0.95 * load, 1.25 * load, "kg"),
        "full_run": dice.some(5, 50, "s"), "run_time": dice.some(15, 50, "s"),
        "final_limit_top": dice.some(20, 400, "mm"), "final_limit_bottom": dice.some(20, 300, "mm"),
    }
    lift["tests"] = {key: value for key, value in measured.items() if dice.random() < 0.6}
