"""Seeded designs that reach every case of the library. Values keep a fixed unit until they are typed."""

import random
from typing import NamedTuple

ENDS = ("fixed-fixed", "fixed-supported", "supported-supported", "fixed-free")


class Q(NamedTuple):
    value: float
    unit: str


def typed(design, spell=lambda q: f"{q.value!r} {q.unit}"):
    if isinstance(design, Q):
        return spell(design)
    if isinstance(design, dict):
        return {key: typed(value, spell) for key, value in design.items()}
    return [typed(item, spell) for item in design] if isinstance(design, list) else design


class _Chance(random.Random):
    def number(self, low, high):
        return float(f"{self.uniform(low, high):.{self.choice([2, 3, 5])}g}")

    def quantity(self, low, high, unit):
        return Q(self.number(low, high), unit)

    def some(self, **options):
        return {key: value for key, value in options.items() if self.random() < 0.4}


def _phases(chance, rating):
    count, measure = chance.choice([1, 2, 3, 5, 12]), chance.choice(["share", "duration", "travel"])
    cuts = [0, *sorted(chance.sample(range(1, 100), count - 1)), 100]
    phases = []
    for number in range(count):
        forces = [Q(chance.choice([1, 1, -1]) * chance.number(0, 0.3 * rating), "N") for _ in range(2)]
        phase = {"force": forces[0]} if chance.random() < 0.7 else {"force_from": forces[0], "force_to": forces[1]}
        stands = number and measure != "travel" and chance.random() < 0.2
        phase["speed"] = Q(0.0 if stands else chance.choice([1, -1]) * chance.number(10, 2500), "rpm")
        phase[measure] = {
            "share": Q(cuts[number + 1] - cuts[number], "%"),
            "duration": chance.quantity(0.2, 30, "s"),
            "travel": chance.quantity(5, 600, "mm"),
        }[measure]
        phases.append(phase)
    return {"phase": phases}


def _motion(chance):
    motion = {
        "mass": chance.quantity(5, 900, "kg"),
        "stroke": chance.quantity(300, 900, "mm"),
        "speed": chance.quantity(0.1, 0.6, "m/s"),
        "acceleration_time": chance.quantity(0.05, 0.4, "s"),
    }
    more = chance.some(
        orientation=chance.quantity(-90, 90, "deg"),
        deceleration_time=chance.quantity(0.05, 0.4, "s"),
        cycle_time=chance.quantity(20, 40, "s"),
        friction_coefficient=chance.number(0.002, 0.2),
        guide_resistance=chance.quantity(5, 80, "N"),
        process_force=chance.quantity(-2000, 4000, "N"),
    )
    return {"motion": motion | more}


def random_design(seed, duty=None):
    chance = _Chance(seed)
    size, lead = chance.choice([20, 25, 32, 40, 63]), chance.choice([5, 10, 20])
    rating, length, roller = chance.number(500 * size, 1500 * size), chance.number(500, 2000), chance.random() < 0.25
    screw = {"nominal_diameter": Q(size, "mm"), "lead": Q(lead, "mm"), "length": Q(length + 200, "mm")}
    screw |= chance.some(
        bore_diameter=chance.quantity(2, 9, "mm"),
        elastic_modulus=chance.quantity(110e3, 220e3, "N/mm^2"),
        density=chance.quantity(4400, 8000, "kg/m^3"),
        outer_diameter=Q(size - 0.5, "mm"),
    )
    nut = {"dynamic_load_rating": Q(rating, "N"), "static_load_rating": Q(2 * rating, "N"), "speed_factor": 90000}
    preloads = [chance.quantity(0.01 * rating, 0.1 * rating, "N"), Q(4, "%"), "backlash-free", "equivalent-load"]
    if chance.random() < 0.65:
        nut |= {"preload": chance.choice(preloads), "preload_type": chance.choice(["four-point", "double-nut"])}
    nut |= chance.some(rating_basis="1e6 in")
    mounting = {"ends": chance.choice(ENDS), "unsupported_length": Q(length, "mm")} | chance.some(
        nut_position=chance.quantity(50, 450, "mm"),
        buckling_ends=chance.choice(ENDS),
        buckling_length=chance.quantity(300, 490, "mm"),
        bearing_rigidity=chance.quantity(300, 3000, "N/um"),
    )
    if roller:
        screw |= {"type": "roller", "root_diameter": Q(size - 1, "mm")}
        nut["rigidity"] = chance.quantity(300, 1500, "N/um")
    else:
        screw |= {"ball_diameter": chance.quantity(2, 4.4, "mm"), "tolerance_class": chance.choice("0135")}
        screw |= chance.some(
            contact_angle=chance.quantity(35, 55, "deg"),
            conformity=chance.choice([0.52, 0.535, 0.6]),
            pitch_diameter=Q(size + 0.6, "mm"),
            poisson_ratio=0.28,
            ball_elastic_modulus=Q(310e3, "N/mm^2"),
            ball_poisson_ratio=0.26,
        )
        nut |= {"outer_diameter": Q(size + chance.randint(8, 30), "mm"), "loaded_turns": chance.randint(2, 6)}
        nut |= chance.some(unloaded_balls=3, conformity=0.54)
        mounting |= chance.some(load_state=chance.choice(["tension-tension", "tension-compression"]))
    is_motion = chance.random() < 0.3 if duty is None else duty == "motion"
    life = chance.choice([Q(20000, "h"), Q(3e8, "rev"), Q(2500, "km")])
    return {
        "screw": screw,
        "nut": nut,
        "mounting": mounting,
        "duty": _motion(chance) if is_motion else _phases(chance, rating),
        "drive": {"motor_peak_torque": chance.quantity(3, 60, "N*m"), "motor_rated_torque": Q(9, "N*m")}
        | ({} if is_motion else {"acceleration_time": Q(0.25, "s")})
        | chance.some(friction_angle=chance.quantity(0.3, 3, "deg"), motor_inertia=Q(0.0012, "kg*m^2")),
        "factors": chance.some(load=1.3, utilisation=0.7, static=3, buckling=3, critical_speed=0.6),
        "method": chance.some(preload_split="iso", load_directions="combined"),
        "requirements": {"life": life, "rigidity": Q(90, "N/um")}
        | chance.some(reliability=Q(chance.choice([92, 95, 97.5, 99]), "%")),
    }
