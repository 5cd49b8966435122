"""Random projects that are complete and can exist, though few would pass."""

from random import Random
from typing import Any

from generate_jack import fit_out
from generate_machine import add_machine
from working import Map, Quantity, data_rows

PROFILE_KEYS = [
    ("area", "mm2"), ("mass_per_metre", "kg/m"), ("inertia_x", "mm4"), ("modulus_x", "mm3"),
    ("inertia_y", "mm4"), ("modulus_y", "mm3"), ("foot_width", "mm"), ("height", "mm"),
    ("blade", "mm"), ("neck", "mm"), ("foot_thickness", "mm"),
]
PROFILES = data_rows("rail-profiles.csv")[1:]
GEARS = ["instantaneous", "captive_roller", "progressive", "progressive"]


def given(**keys: Any) -> Map:
    return {key: value for key, value in keys.items() if value is not None}


class Generator(Random):
    """Draws the parts of a project."""

    def some(self, low: float, high: float, unit: str) -> Quantity:
        return Quantity(self.uniform(low, high), unit)

    def one_of(self, unit: str, *numbers: float) -> Quantity:
        return Quantity(self.choice(numbers), unit)

    def maybe(self, value: Any, chance: float = 0.5) -> Any:
        return value if self.random() < chance else None

    def point(self, reach: float) -> Map:
        return {"x": self.some(-reach, reach, "mm"), "y": self.some(-reach, reach, "mm")}

    def rails(self, travel: float) -> Map:
        row = self.choice(PROFILES)[1:]
        profile = {key: Quantity(float(cell), unit) for (key, unit), cell in zip(PROFILE_KEYS, row)}
        radius = 1e3 * (min(profile["inertia_x"], profile["inertia_y"]) / profile["area"]) ** 0.5
        stated = self.maybe(self.some(0.94 * radius, 1.06 * radius, "mm"))
        settling = self.choice([
            {"push_through_force": self.some(0, 9000, "N")},
            given(clip_force=self.some(100, 600, "N"), brackets=self.maybe(self.randint(4, 60)))])
        return given(
            profile=given(**profile, radius_of_gyration=stated),
            count=self.maybe(self.choice([3, 4, 4]), 0.2),
            length=self.maybe(self.some(travel + 4, travel + 7, "m")),
            bracket_spacing=self.some(800, 3500, "mm"),
            tensile_strength=self.one_of("MPa", 340, 370, 410, 440, 520, 600),
            elastic_modulus=self.maybe(self.some(200e3, 215e3, "MPa")),
            elongation=self.maybe(self.one_of("%", 8, 10, 12, 20)),
            **(self.maybe(settling, 1 if travel > 40 else 0.3) or {}),
            auxiliary=self.maybe(
                {"mass": self.some(20, 600, "kg"), "impact_factor": self.some(1, 3, "")}, 0.3),
            structure_deflection=self.maybe(
                {"x": self.some(0, 3, "mm"), "y": self.some(0, 3, "mm")}),
        )

    def groove(self, rope: float) -> Map:
        shape, hardened = self.choice([("round", None), ("v", True), ("v", False)])
        undercut = self.choice([{"undercut": self.some(60, 108, "deg")},
                                {"undercut": self.one_of("deg", 70, 90, 105, 106)},
                                {"undercut_width": self.some(500 * rope, 800 * rope, "mm")}])
        if hardened is not False and self.random() < 0.4:
            undercut = {}
        angle = self.some(33, 64, "deg") if shape == "v" else self.some(20, 50, "deg")
        return given(shape=shape, hardened=hardened, angle=angle, **undercut)

    def rope(self, *diameters: float) -> Map:
        d = self.choice(diameters)
        return {"diameter": Quantity(d, "mm"), "mass_per_metre": Quantity(0.004 * d * d, "kg/m"),
                "breaking_force": self.some(0.45 * d * d, 0.8 * d * d, "kN")}

    def governor(self, speed: float) -> Map:
        rope = self.rope(5, 6, 6.5, 8)
        clamp = {"spring_rate": self.some(50, 400, "N/mm"), "deflection": self.some(2, 14, "mm"),
                 "friction": self.some(0.1, 0.4, ""), "wrap_before": self.some(0, 180, "deg")}
        return given(
            tripping_speed=self.some(1.1 * speed, 1.45 * speed, "m/s"),
            diameter=self.one_of("mm", 150, 180, 200, 300),
            tension_pulley_diameter=self.one_of("mm", 150, 180, 200, 300),
            max_speed=self.some(0.8 * speed, 2 * speed, "m/s"),
            tension_mass=self.some(10, 90, "kg"),
            arm_ratio=self.maybe(self.some(1, 3, "")),
            rope=rope,
            groove=self.maybe(self.groove(rope["diameter"]), 0.8) or {"shape": "round"},
            clamp=self.maybe(clamp, 0.3),
            tripped_force=self.maybe(self.some(800, 5000, "N"), 0.3),
            pull=self.maybe(self.some(200, 1500, "N"), 0.3),
        )

    def body(self, gear: str | None, speed: float, travel: float, mass: float) -> Map:
        """What car and counterweight both have."""
        kind = self.choice(["accumulation_linear", "accumulation_nonlinear", "dissipation"])
        reduced = speed > 2.5 and kind == "dissipation"
        stroke = self.some(50, 60 + 120 * speed**2, "mm")
        body = {
            "rails": self.rails(travel),
            "guide_shoes": {
                "kind": self.choice(["roller", "sliding"]), "spacing": self.some(2200, 4500, "mm"),
                "lining_length": self.some(80, 200, "mm"),
                "lining_half_width": self.some(8, 20, "mm")},
            "buffers": given(
                kind=kind, count=self.maybe(self.randint(2, 4)),
                stroke=stroke,
                height=self.maybe(self.some(1090 * stroke, 1130 * stroke, "mm"),
                                  0.5 * (kind == "accumulation_nonlinear" and stroke < 0.8)),
                spring_rate=self.maybe(self.some(20, 600, "N/mm"), kind == "accumulation_linear"),
                max_speed=self.some(0.7 * speed, 2 * speed, "m/s"),
                min_mass=self.some(0.05 * mass, 0.45 * mass, "kg"),
                max_mass=self.some(0.5 * mass, 1.5 * mass, "kg"),
                impact_speed=self.maybe(self.some(0.4 * speed, speed, "m/s"), 0.7 * reduced)),
        }
        if gear == "rupture_valve":
            body["safety_gear"] = {"kind": gear}
        elif gear:
            least = self.some(0.3 * mass, 0.9 * mass, "kg") if gear == "progressive" else None
            body["safety_gear"] = given(
                kind=gear, min_mass=least, max_mass=self.some(0.9 * mass, 2 * mass, "kg"),
                engaging_force=self.some(80, 500, "N"), count=self.maybe(2, 0.1),
                max_speed=self.some(0.8 * speed, 2 * speed, "m/s"))
            body["governor"] = self.governor(speed)
        return body

    def car(self, load: float, mass: float) -> Map:
        side = 1e3 * (0.5 + load / 550) ** 0.5
        width, depth = (self.uniform(0.8, 1.15) * side for _ in range(2))
        parts = [given(name="Part", mass=Quantity(share * mass, "kg"),
                       centre=self.maybe(self.point(700), 0.7)) for share in (0.6, 0.3, 0.1)]
        whole = given(mass=Quantity(mass, "kg"), centre_of_mass=self.maybe(self.point(400)))
        return given(
            width=Quantity(width, "mm"), depth=Quantity(depth, "mm"),
            loaded_depth=self.maybe(Quantity(depth + self.choice([80, 350]), "mm")),
            area=self.maybe(Quantity(width * depth * self.choice([0.9, 1.04, 1.04]) * 1e-6, "m2")),
            shaped=self.maybe(True, 0.15),
            rails_along=self.maybe("depth", 0.3),
            centre=self.maybe(self.point(self.choice([150, 900]))),
            suspension_point=self.maybe(self.point(300)),
            doors=[{"sill": self.point(side / 2)} for _ in range(self.randint(1, 3))],
            **(self.maybe({"parts": parts}, 0.3) or whole),
        )

    def inertia(self) -> Map:
        key, unit, most = self.choice(
            [("reduced_mass", "kg", 60), ("mass", "kg", 80), ("inertia", "kg*m2", 1.5)])
        return {key: self.some(most / 10, most, unit)}

    def pulley(self, place: str, rope: float, count: int | None = None) -> Map:
        return given(
            at=place, count=count, diameter=self.some(17e3 * rope, 60e3 * rope, "mm"),
            bend=self.maybe("reverse", 0.2), material=self.maybe("plastic", 0.3),
            in_worst_section=self.maybe(False, 0.25 * (place != "ram_head")), **self.inertia())

    def suspension(self, ratio: int, travel: float) -> Map:
        ropes = given(
            **self.rope(5, 6, 6.5, 8, 8, 10, 10, 13), count=self.randint(1, 12),
            length=self.maybe(self.some(ratio * (travel + 3), ratio * (travel + 9), "m")),
            life_table=self.maybe("pawo"), type=self.maybe("PAWO F7S", 0.8))
        return given(ratio=ratio, ropes=ropes, pulleys=[], trip_counter=self.maybe(True))

    def traction(self, travel: float) -> Map:
        ratio = self.choice([1, 1, 2, 2, 3, 4])
        suspension = self.suspension(ratio, travel)
        rope, pulleys = suspension["ropes"]["diameter"], suspension["pulleys"]
        if ratio > 1:
            pulleys += [self.pulley(place, rope, ratio - 1 + self.randint(0, 1))
                        for place in ("car", "counterweight")]
        wraps = self.maybe(2, 0.2)
        wrap: Any = self.some(300, 360, "deg") if wraps else self.some(140, 180, "deg")
        if wraps or self.random() < 0.5:
            side = self.choice(["car", "counterweight"])
            pulleys.append(self.pulley(f"deflector_{side}_side", rope))
            if not wraps and self.random() < 0.6:
                wrap = {"rope_distance": self.some(1000, 1800, "mm"),
                        "deflector_drop": self.some(800, 1500, "mm")}
        tensioner = {"tensioner_mass": self.some(100, 900, "kg"),
                     "tensioner_pulley": {"diameter": self.some(300, 700, "mm"), **self.inertia()}}
        compensation = given(count=self.maybe(2), mass_per_metre=self.some(0.3, 4, "kg/m"),
                             kind=self.choice(["chain", "rope", "rope"]),
                             diameter=self.one_of("mm", 10, 13, 16),
                             breaking_force=self.some(5, 60, "kN"),
                             **(self.maybe(tensioner) or {}))
        drive = given(
            kind="traction",
            machine={"mass": self.some(100, 900, "kg"), "bedplate_mass": self.some(0, 200, "kg"),
                     "mounted_on": self.choice(["floor", "beams", "rails"])},
            sheave=given(diameter=self.some(18e3 * rope, 65e3 * rope, "mm"), wraps=wraps, wrap=wrap,
                         mass=self.some(10, 200, "kg"), groove=self.groove(rope)),
            deceleration=self.maybe(self.some(0.5, 1.5, "m/s2")),
            shaft_friction=self.maybe(
                {"car": self.some(0, 5, "%"), "counterweight": self.some(0, 5, "%")}))
        return given(suspension=suspension, drive=drive, compensation=self.maybe(compensation))

    def hydraulic(self, roped: bool, travel: float) -> Map:
        d = self.uniform(60, 180)
        pipes = [given(diameter=self.some(20, 60, "mm"), wall=self.some(1, 4, "mm"),
                       proof_stress=self.some(200, 360, "MPa"),
                       before_rupture_valve=self.maybe(False)) for _ in range(self.randint(0, 2))]
        drive = given(
            kind="hydraulic", machine={"mounted_on": "floor"}, jacks=self.maybe(2), pipes=pipes,
            ram={"diameter": Quantity(d, "mm"), "wall": self.some(2, 15, "mm"),
                 "buckling_length": self.some(1.5, 9, "m"), "mass": self.some(40, 400, "kg"),
                 "head_mass": self.some(0, 150, "kg"), "overtravel": self.some(50, 300, "mm")},
            cylinder={"diameter": Quantity(d + 45, "mm"), "wall": self.some(3, 9, "mm")},
            steel={"proof_stress": self.some(230, 360, "MPa"),
                   "tensile_strength": self.some(400, 600, "MPa")},
            relief_valve=self.some(1, 8, "MPa"))
        if not roped:
            return {"drive": drive}
        suspension = self.suspension(self.choice([2, 2, 4]), travel)
        rope = suspension["ropes"]["diameter"]
        suspension["pulleys"] = [self.pulley("ram_head", rope, suspension["ratio"] // 2)]
        return {"drive": drive, "suspension": suspension}

    def clearances(self, hydraulic: bool) -> Map:
        def refuge(*postures: str) -> Map:
            return {"posture": self.choice(postures), "width": self.some(350, 1200, "mm"),
                    "depth": self.some(350, 1200, "mm")}

        balustrade = self.maybe({"balustrade_height": self.some(3000, 3500, "mm")}, 0.7)
        return given(
            counterweight_runby=None if hydraulic else self.some(50, 400, "mm"),
            car_runby=self.some(50, 300, "mm"), guided_travel=self.some(300, 1500, "mm"),
            roof_height=self.some(2200, 2500, "mm"), equipment_height=self.some(2600, 3300, "mm"),
            shoe_height=self.some(2600, 3600, "mm"), underside_depth=self.some(300, 700, "mm"),
            underside_over_refuge=self.maybe(self.some(100, 300, "mm")),
            apron_length=self.one_of("mm", 600, 750, 900),
            roof_refuge=refuge("upright", "crouching"),
            pit_refuge=refuge("upright", "crouching", "lying"),
            **(balustrade or {"balustrade": False}))

    def lift(self, name: str, stops: int) -> Map:
        hydraulic, roped = self.random() < 0.25, self.random() < 0.6
        load = self.maybe(self.one_of("kg", 320, 630, 1000, 2500)) or self.some(225, 4000, "kg")
        speeds = (0.3, 0.63, 1, 1.1) if hydraulic else (0.5, 0.63, 1, 1, 1.6, 2.5, 3, 4, 5)
        speed, mass = self.one_of("m/s", *speeds), self.uniform(0.7, 1.8) * load
        travel = self.some(2.6 * (stops - 1), 5 * (stops - 1), "m")
        gear = self.choice(GEARS + ["rupture_valve"] * 4 * (hydraulic and not roped))
        car = self.car(load, mass) | self.body(gear, speed, travel, mass + load)
        if hydraulic and roped and self.random() < 0.5:
            car["safety_gear"]["tripped_by"] = "slack_rope"
            del car["governor"]
        weight = given(
            width=self.some(500, 1400, "mm"), depth=self.some(100, 350, "mm"),
            eccentricity=self.maybe(self.point(60)),
            **self.choice([{"mass": Quantity(mass + 0.45 * load, "kg")},
                           {"balance": self.some(30, 55, "%")}]),
            **self.body(self.maybe(self.choice(GEARS), 0.4), speed, travel, mass + load / 2))
        if "governor" in weight and self.random() < 0.3:
            weight["safety_gear"]["tripped_by"] = self.choice(["slack_rope", "safety_rope"])
            del weight["governor"]
        weight |= given(pier=self.maybe(True, 0.3))
        cable = given(count=self.maybe(3), mass_per_metre=self.some(0.3, 1.5, "kg/m"))
        return given(
            id=name, use=self.maybe("goods_passenger", 0.3), rated_load=load, rated_speed=speed,
            travel=travel, stops=stops, car=car, counterweight=None if hydraulic else weight,
            shaft={"pit": self.some(1000, 3500, "mm"), "headroom": self.some(3400, 6000, "mm")},
            travelling_cable=self.maybe(cable, 0.8), clearances=self.clearances(hydraulic),
            space_below_pit=self.maybe(True, 0.2),
            handling_device=self.maybe({"mass": self.some(200, 2000, "kg")}, 0.2),
            **(self.hydraulic(roped, travel) if hydraulic else self.traction(travel)))

    def traffic(self, lifts: list[Map], stops: int) -> Map:
        gaps = [self.some(2.5, 5, "m") for _ in range(self.randint(0, min(2, stops - 2)))]
        timings = [{
            "lift": lift["id"], "acceleration": self.some(0.5, 1.4, "m/s2"),
            "jerk": self.some(0.6, 2, "m/s3"), "door_time": self.some(3, 9, "s"),
            "start_delay": self.some(0, 1, "s"), "boarding_time": self.some(0.8, 2, "s"),
            "alighting_time": self.some(0.8, 2, "s")} for lift in lifts]
        return given(
            comfort_class=self.randint(1, 4), required_handling_capacity=self.some(5, 40, "%"),
            required_waiting_time=self.some(20, 90, "s"), entrance_gaps=gaps,
            population=[self.randint(1, 90) for _ in range(stops - 1 - len(gaps))],
            stop_factor=self.maybe(self.some(0.8, 1, "")), lifts=timings)

    def project(self, lift_count: int) -> Map:
        stops = self.choice([2, 3, 5, 8, 12, 20, 40])
        lifts = [self.lift(f"L{number}", stops) for number in range(1, lift_count + 1)]
        for lift in lifts:
            if lift["drive"]["kind"] == "hydraulic":
                fit_out(self, lift)
        lifts = [add_machine(self, lift) if self.random() < 0.7 else lift for lift in lifts]
        method = given(
            rail_load_share=self.maybe("lever"), rail_buffer_impact=self.maybe(True),
            groove_pressure=self.maybe(True), building_gravity=self.maybe(Quantity(10, "m/s2")))
        particulars = {"number": "X-1", "title": "Random lifts", "kind": "new", "country": "DE",
                       "standard": self.choice(["EN 81-1", "EN 81-20"]), "date": "2026-01-01"}
        return {"format": 1, "project": particulars, "method": method, "lifts": lifts,
                "traffic": self.traffic(lifts[: self.randint(1, lift_count)], stops)}
