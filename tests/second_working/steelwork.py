"""The sling, the counterweight's frame and the beams in the head."""

import math

from bending import Loading
from building import rope_pulls
from lift import IMPACT, Lift
from rails import omega, point
from working import G, Map, Working, data_rows

SECTION_KEYS = [("area", 1e-6), ("inertia_y", 1e-12), ("modulus_y", 1e-9), ("inertia_z", 1e-12),
                ("modulus_z", 1e-9), ("height", 1e-3), ("width", 1e-3), ("web", 1e-3)]
SECTIONS = {
    row[0]: {key: float(row[at]) * scale for at, (key, scale) in enumerate(SECTION_KEYS, 1)}
    for row in data_rows("steel-sections.csv")[1:]
}


def permitted(keys: Map, limit: str, out: Working) -> float:
    strength, own = keys["tensile_strength"], keys.get("limits", {}).get(limit)
    if own is None:
        return float(strength / (2.25 if limit == "stress" else 1.8))
    out.check(f"own_{limit}", own, "<=", 0.65 * strength)
    return float(own)


class Beam:
    """Like sections side by side."""

    def __init__(self, keys: Map, span: float, out: Working) -> None:
        self.count, self.section = keys.get("count", 1), SECTIONS[keys["section"]]
        self.span, self.weight = span, self.count * self.section["area"] * 7850 * G
        self.in_use = permitted(keys, "stress", out)
        self.sag = keys.get("limits", {}).get("deflection", span / 1000)
        if "deflection" in keys.get("limits", {}):
            out.check("own_deflection", self.sag, "<=", span / 250)

    def under(self, points: list[tuple[float, float]], spread: float = 0) -> Loading:
        return Loading(self.span, self.weight + spread / self.span, points)

    def stress(self, loading: Loading, limit: float, out: Working) -> None:
        out.check("sigma", loading.moment() / self.count / self.section["modulus_y"], "<=", limit)
        web = self.count * self.section["height"] * self.section["web"]
        out.check("tau", max(loading.reactions()) / web, "<=", limit / math.sqrt(3))

    def deflect(self, loading: Loading, out: Working) -> None:
        stiffness = self.count * 210e9 * self.section["inertia_y"]
        out.check("delta", loading.deflection(stiffness), "<=", self.sag)

    def row(self, name: str, count: int, spacing: float, off: float, out: Working) -> list[float]:
        if count > 1 or off:
            out.check(name, (count - 1) * spacing + 2 * abs(off), "<=", self.span)
        first = self.span / 2 + off - (count - 1) * spacing / 2
        return [first + step * spacing for step in range(count)]

    def run(self, weight: float, places: list[float], out: Working) -> None:
        """With the weight at some places or, without any, spread evenly."""
        def times(k: float) -> Loading:
            points = [(k * weight / len(places), at) for at in places]
            return self.under(points, 0 if places else k * weight)

        self.stress(times(1.2), self.in_use, out)
        self.deflect(times(1), out)


def frame(lift: Lift, name: str, body: Map, sheet: Working) -> None:
    is_car = name == "car"
    topic, upper, lower = ("sling", "crosshead", "plank") if is_car else (
        "frame", "top_beam", "bottom_beam")
    if not (keys := body.get(topic)):
        return
    payload = lift.stopped_q if is_car else 0
    weight = G * ((lift.rigged_p if is_car else lift.rigged_w) + payload + lift.tensioner / 2)
    gauge = body["rails"].get("gauge", 0)
    inside = body["depth" if body.get("rails_along") == "depth" else "width"]
    least = max(inside, gauge - 0.2) if is_car else max(inside, gauge) - 0.2
    off = point(body, "suspension_point").imag
    hitches = (2, keys["hitch_spacing"]) if "hitch_spacing" in keys else (1, 0)
    held_at = keys.get("held_at", upper)

    for member in {held_at, lower}:
        out = sheet.under(f"{topic}.{member}.")
        beam = Beam(keys[member], keys[member].get("span", gauge), out)
        out.check("least_span", beam.span, ">=", least)
        if member == held_at:
            beam.run(weight, beam.row("hitch_reach", *hitches, off, out), out.under("hanging."))
        if member != lower:
            continue
        beam.run(weight, [], out.under("running."))
        limit = permitted(keys[member], "impact_stress", out)
        if "safety_gear" in body:
            caught = beam.under([], IMPACT[body["safety_gear"]["kind"]] * weight)
            beam.stress(caught, limit, out.under("safety_gear."))
        count = body["buffers"].get("count", 1)
        spacing = lift.keys.get("layout", {}).get(f"{name}_buffer_spacing", 0)
        each = 4 * G * ((lift.p if is_car else lift.w) + payload) / count
        places = beam.row("buffer_reach", count, spacing, 0, out)
        beam.stress(beam.under([(each, at) for at in places]), limit, out.under("buffer."))
    if is_car:
        depth = SECTIONS[keys["plank"]["section"]]["height"]
        lowest = lift.keys["clearances"]["underside_depth"]
        sheet.check("sling.plank.under_car", depth, "<=", lowest)
        uprights(lift, weight, sheet)


def uprights(lift: Lift, weight: float, sheet: Working) -> None:
    car, out = lift.car, sheet.under("sling.uprights.")
    keys = car["sling"]["uprights"]
    section, count = SECTIONS[keys["section"]], keys.get("count", 2)
    length = keys.get("length", car["guide_shoes"]["spacing"])
    out.check("least_length", length, ">=", car["height"])
    out.judge("even_count", count % 2 == 0)
    limits = {limit: permitted(keys, limit, out) for limit in ("stress", "impact_stress")}
    w = 1.0
    if keys.get("in_compression"):
        slenderness = length / math.sqrt(section["inertia_z"] / section["area"])
        out.check("slenderness", slenderness, "<=", 120)
        w = omega(slenderness, min(max(keys["tensile_strength"], 370e6), 520e6))
    across = car["width" if car.get("rails_along") == "depth" else "depth"]
    is_off = any(abs(point(car, key).real) >= across / 8 for key in ("centre", "suspension_point"))

    impacts = {"running": 1.2, "loading": 1, "safety_gear": IMPACT[car["safety_gear"]["kind"]]}
    if lift.method.get("rail_buffer_impact"):
        impacts["buffer"] = 2 if car["buffers"]["kind"] == "dissipation" else 3
    for case, k in impacts.items():
        start = f"{sheet.prefix}rails.car.{case}."
        f_x, f_y = (
            car["rails"].get("count", 2) / 2 * max(
                force for key, force in sheet.values.items()
                if key.startswith(start) and key.endswith(f".force_{axis}"))
            for axis in "xy")
        side = count / 2
        stress = k * weight * w / (count * section["area"])
        stress += f_y * length / (4 * side * section["modulus_z"])
        stress += is_off * f_x * length / (side * section["modulus_y"])
        limit = limits["impact_stress" if case in ("safety_gear", "buffer") else "stress"]
        if math.isnan(stress):
            out.judge(f"{case}.combined_sigma", False)
        else:
            out.check(f"{case}.combined_sigma", stress, "<=", limit)


def over_ropes(lift: Lift, keys: Map, well: float, sheet: Working, out: Working) -> None:
    axis, key = ("x", "from_left") if keys["along"] == "width" else ("y", "from_front")
    layout = lift.keys.get("layout", {})
    feet = [(load.get("share", 1), load["at"]) for load in keys["loads"] if load["of"] == "machine"]
    is_placed = all(key in layout.get(body, {}) for body in ("car", "counterweight"))
    if lift.r > 1 or not feet or not is_placed:
        return
    centre = sum(share * at for share, at in feet) / sum(share for share, _ in feet)
    place = centre - (keys["span"] - well) / 2
    first, last = sorted([sheet[f"place.hitch.{axis}"], layout["counterweight"][key]])
    out.check("over_ropes", max(0, first - place, place - last), "<=", 0.3)


def supports(lift: Lift, sheet: Working) -> None:
    pulls, machine, shares = rope_pulls(lift), lift.drive["machine"], {}
    for number, keys in enumerate(lift.drive.get("supports", []), 1):
        out = sheet.under(f"supports.beam_{number}.")
        beam = Beam(keys, keys["span"], out)
        well = lift.keys["shaft"][keys["along"]] if "rests_on" not in keys else None
        if well:
            out.check("bridges_well", beam.span, ">=", well)
            over_ropes(lift, keys, well, sheet, out)
        at_rest, doubled = beam.under([]), beam.under([])
        for index, load in enumerate(keys["loads"], 1):
            of, share, fixed = load["of"], load.get("share", 1), load.get("mass", 0)
            if of == "machine":
                own = machine["mass"] + machine["bedplate_mass"] + lift.drive["sheave"]["mass"]
                fixed += share * own
            if "share" in load:
                shares[of] = share + shares.get(of, 0)
            if well and (of.endswith("anchor") or (of == "machine" and "share" not in load)):
                off = abs(load["at"] - beam.span / 2)
                out.check(f"load_{index}.off_middle", off, "<=", well / 2)
            else:
                out.check(f"load_{index}.on_beam", load["at"], "<=", beam.span)
            at_rest.points.append((G * (fixed + share * pulls[of]), load["at"]))
            doubled.points.append((G * (fixed + 2 * share * pulls[of]), load["at"]))
        beam.stress(doubled, beam.in_use, out)
        beam.deflect(at_rest, out)
        rounding = lift.method.get("building_gravity", G) / G
        ends = zip("ab", at_rest.reactions(), doubled.reactions(), strict=True)
        for end, static, dynamic in ends:
            sheet.put(f"building.beam_{number}.static_reaction_{end}", rounding * static)
            sheet.put(f"building.beam_{number}.reaction_{end}", rounding * dynamic)
    for of, share in shares.items():
        sheet.check(f"supports.{of}.carried_share", share, ">=", 1)


def steelwork(lift: Lift, sheet: Working) -> None:
    for name, body in lift.bodies():
        frame(lift, name, body, sheet)
    supports(lift, sheet)
