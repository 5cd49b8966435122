"""The traffic that a group of lifts handles."""

import math
from itertools import accumulate

from working import Map, Working


def round_trip(keys: Map, lift: Map, timing: Map, capacity: float, out: Working) -> None:
    floors, people = keys["population"], sum(keys["population"])
    v, a, j, b = lift["rated_speed"], timing["acceleration"], timing["jerk"], 0.8 * capacity
    storey, ramp = lift["travel"] / (lift["stops"] - 1), v / a + a / j
    stop, gaps = timing["door_time"] + timing["start_delay"], keys.get("entrance_gaps", [])

    stops = (len(floors) - sum((1 - on / people) ** b for on in floors)) * keys.get("stop_factor", 1)
    reached = len(floors) - sum((below / people) ** b for below in accumulate(floors[:-1]))
    hop = out.put("probable_floors", reached) * storey / out.put("probable_stops", stops)
    peak = out.put("peak_speed", math.sqrt(a**4 / (4 * j * j) + a * hop) - a * a / (2 * j))
    flight = out.put("flight_time", hop / v + ramp if peak > v else 2 * peak / a + 2 * a / j)
    moving = stops * flight + out.put("return_time", reached * storey / v + ramp)
    moving += sum(gap / v + ramp for gap in gaps)
    transfer = b * (timing["boarding_time"] + timing["alighting_time"])
    time = out.put("round_trip_time", transfer + (stops + 1 + len(gaps)) * stop + moving)
    out.put("handling_capacity", b * 300 / (time * people))
    out.put("starts_per_hour", (stops + 1) / time)
    out.put("duty", moving / time)


def traffic(document: Map, results: Working) -> None:
    keys, out = document["traffic"], results.under("traffic/")
    longest = [20, 25, 32, 40][keys["comfort_class"] - 1]
    frequency = capacity = 0.0
    for timing in keys["lifts"]:
        name = timing["lift"]
        lift = next(lift for lift in document["lifts"] if lift["id"] == name)
        persons = results[f"{name}/car.persons"]
        round_trip(keys, lift, timing, persons, out.under(f"{name}.full."))
        round_trip(keys, lift, timing, persons // 2, out.under(f"{name}.half."))
        out.check(f"{name}.travel_time", lift["travel"] / lift["rated_speed"], "<=", longest)
        frequency += 1 / out[f"{name}.full.round_trip_time"]
        capacity += out[f"{name}.half.handling_capacity"]
    wait, demand = keys["required_waiting_time"], keys["required_handling_capacity"]
    out.check("waiting_time", out.put("waiting_time", 1 / frequency), "<=", wait)
    out.check("handling_capacity", out.put("handling_capacity", capacity), ">=", demand)
    out.put("required_car_size", sum(keys["population"]) * demand * wait / (300 * 0.8))
