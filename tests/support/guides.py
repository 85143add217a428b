"""Guides by another way than the product's: a rigid table on equal springs, solved as a linear system."""

import math

import numpy as np

G = 9.80665
THK_TABLE = {
    "screw": {"lead": "20 mm"},
    "factors": {"load": 1.5},
    "guide": {
        "dynamic_load_rating": "50.2 kN", "static_load_rating": "81.4 kN", "rating_basis": "50 km",
        "block_spacing": "600 mm", "rail_spacing": "400 mm", "centre_of_gravity": ["0 mm", "0 mm", "200 mm"],
        "payload_position": ["120 mm", "50 mm", "350 mm"],
    },
    "duty": {
        "motion": {"mass": "500 kg", "speed": "0.5 m/s", "acceleration_time": "0.05 s", "deceleration_time": "0.15 s"},
        "move": [{"travel": "1450 mm", "payload": "800 kg"}, {"travel": "-1450 mm", "payload": "800 kg"}],
    },
}  # fmt: skip


def random_layout(rng, **fixed):
    """In SI."""

    def place(count=3):
        return [rng.uniform(-0.3, 0.3) for _ in range(count)]

    moves = [
        {
            "travel": sign * rng.uniform(0.3, 0.9), "payload": rng.choice([0, rng.uniform(5, 200)]),
            "force": rng.choice([0, rng.uniform(100, 4000)]), "cross": [rng.uniform(-2000, 2000) for _ in "yz"],
            "dwell": rng.uniform(0.2, 2), "held": rng.uniform(0, 9000), "dwell_payload": rng.uniform(0, 400),
        }
        for sign in (1, -1, 1)
    ]  # fmt: skip
    return {
        "rails": rng.choice([1, 2]), "per_rail": rng.choice([2, 3, 5]), "length": rng.uniform(0.1, 0.8),
        "width": rng.uniform(0.1, 0.6), "mounting": rng.choice(["floor", "ceiling", "wall"]),
        "slope": rng.choice([0, 90, rng.uniform(-80, 80)]), "element": rng.choice(["ball", "roller"]),
        "basis": rng.choice([50, 100]), "preload": rng.uniform(0, 900), "mass": rng.uniform(10, 500),
        "mass_at": place(), "payload_at": place(), "force_at": place(), "screw_at": place(2), "moves": moves,
        "curve": None, **fixed,
    }  # fmt: skip


def as_design(layout):
    def lengths(name):
        return [f"{one!r} m" for one in layout[name]]

    moves = [
        {
            "travel": f"{m['travel']!r} m", "payload": f"{m['payload']!r} kg", "force": f"{m['force']!r} N",
            "cross_force": [f"{one!r} N" for one in m["cross"]], "dwell": f"{m['dwell']!r} s",
            "dwell_force": f"{m['held']!r} N", "dwell_payload": f"{m['dwell_payload']!r} kg",
        }
        for m in layout["moves"]
    ]  # fmt: skip
    if layout["curve"]:
        del moves[0]["force"]
        ends = zip((0, layout["moves"][0]["travel"]), layout["curve"], strict=True)
        moves[0]["force_curve"] = [[f"{place!r} m", f"{force} N"] for place, force in ends]
    rails = {"rail_spacing": f"{layout['width']!r} m"} if layout["rails"] == 2 else {"static_roll_moment": "900 N*m"}
    return {
        "screw": {"lead": "10 mm"},
        "factors": {"guide_load": 1.3},
        "guide": {
            "dynamic_load_rating": "40 kN", "static_load_rating": "90 kN", "rating_basis": f"{layout['basis']} km",
            "rails": layout["rails"], "blocks_per_rail": layout["per_rail"], "block_spacing": f"{layout['length']!r} m",
            "mounting": layout["mounting"], "rolling_element": layout["element"], "preload": f"{layout['preload']!r} N",
            "centre_of_gravity": lengths("mass_at"), "payload_position": lengths("payload_at"),
            "force_position": lengths("force_at"), "screw_position": lengths("screw_at"), **rails,
        },
        "duty": {
            "motion": {
                "mass": f"{layout['mass']!r} kg", "orientation": f"{layout['slope']!r} deg", "speed": "0.5 m/s",
                "acceleration_time": "0.1 s", "deceleration_time": "0.2 s",
            },
            "move": moves,
        },
    }  # fmt: skip


def block_loads(layout, payload, acceleration, force):
    """Of every block. Each spring acts along a direction at a place, and the table moves in six ways."""
    slope = math.radians(layout["slope"])
    down = {"floor": (0, 0, -1), "ceiling": (0, 0, 1), "wall": (0, -1, 0)}[layout["mounting"]]
    field = G * math.cos(slope) * np.array(down) - np.array([G * math.sin(slope) + acceleration, 0, 0])
    forces = {"mass_at": layout["mass"] * field, "payload_at": payload * field, "force_at": np.array(force)}
    load = sum(np.concatenate([one, np.cross(layout[at], one)]) for at, one in forces.items())
    sides = (layout["width"] / 2, -layout["width"] / 2) if layout["rails"] == 2 else (0,)
    blocks = [(x, y, 0) for y in sides for x in np.linspace(-0.5, 0.5, layout["per_rail"]) * layout["length"]]
    springs = [np.concatenate([way, np.cross(at, way)]) for at in blocks for way in ((0, 1, 0), (0, 0, 1))]
    springs += [np.eye(6)[3]] * len(blocks) * (layout["rails"] == 1)
    springs = np.array([*springs, np.concatenate([(1, 0, 0), np.cross((0, *layout["screw_at"]), (1, 0, 0))])])
    taken = np.abs(springs @ np.linalg.solve(springs.T @ springs, load))[:-1]
    rolled = taken[2 * len(blocks) :] * 90e3 / 900 if layout["rails"] == 1 else 0
    return taken[: 2 * len(blocks)].reshape(-1, 2).sum(axis=1) + rolled + layout["preload"]


def expected(layout):
    power, largest, travels, loads, time = 3 if layout["element"] == "ball" else 10 / 3, [], [], [], 0
    for number, move in enumerate(layout["moves"]):
        way, length = math.copysign(1, move["travel"]), abs(move["travel"])
        first, last = layout["curve"] if layout["curve"] and not number else [move["force"]] * 2
        for start, end, acceleration in ((0, 0.025, 5), (0.025, length - 0.05, 0), (length - 0.05, length, -2.5)):
            forces = [first + (last - first) * place / length for place in (start, end)]
            ends = [
                block_loads(layout, move["payload"], way * acceleration, [-way * f, *move["cross"]]) for f in forces
            ]
            largest += ends
            loads.append((np.minimum(*ends) + 2 * np.maximum(*ends)) / 3)
            travels.append(end - start)
        largest.append(block_loads(layout, move["dwell_payload"], 0, [-way * move["held"], 0, 0]))
        time += length / 0.5 + 0.15 + move["dwell"]
    mean = np.average(np.array(loads) ** power, axis=0, weights=travels).max() ** (1 / power)
    life = (40e3 / 1.3 / mean) ** power * layout["basis"]
    return {
        "P_guide_max": np.max(largest), "P_guide_m": mean, "L_guide": life, "f_s_guide": 90e3 / np.max(largest),
        "L_h_guide": life * 1000 / sum(travels) * time / 3600,
    }  # fmt: skip
