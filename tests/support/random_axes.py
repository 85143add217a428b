"""Seeded designs of a whole axis: those of random_designs with a motion, motor, bearing and mounting around them."""

from .random_designs import Q, _Chance, _phases, random_design


def _ramps(chance):
    if chance.random() < 0.5:
        return {"acceleration": chance.quantity(0.5, 8, "m/s^2")} | chance.some(
            deceleration=chance.quantity(0.5, 8, "m/s^2")
        )
    return {"acceleration_time": chance.quantity(0.05, 0.4, "s")} | chance.some(
        deceleration_time=chance.quantity(0.05, 0.4, "s")
    )


def _travel(chance, ramps):
    """Only a given acceleration may leave the travel too short for the speed."""
    short = "acceleration" in ramps and chance.random() < 0.5
    return chance.number(3, 60) if short else chance.number(250, 450)


def _moves(chance, motion):
    moves = []
    for _ in range(chance.randint(1, 3)):
        own = [_ramps(chance) if chance.random() < 0.4 else {} for _ in range(2)]
        travel = chance.choice([1, -1]) * max(_travel(chance, ramps or motion) for ramps in own)
        for sign, ramps in zip((1, -1), own, strict=True):
            move = {"travel": Q(sign * travel, "mm")} | ramps
            move |= chance.some(
                speed=chance.quantity(0.05, 0.6, "m/s"),
                payload=chance.quantity(1, 300, "kg"),
                force=chance.quantity(-500, 3000, "N"),
                dwell=chance.quantity(0.1, 9, "s"),
            )
            moves.append(move | (chance.some(dwell_payload=chance.quantity(0, 400, "kg")) if "dwell" in move else {}))
    chance.shuffle(moves)
    return moves[: -1 if chance.random() < 0.1 else None]


def _moved_duty(chance, kind):
    mass, slope = chance.number(5, 900), chance.choice([0, 90, 90, chance.number(-90, 90)])
    motion = {"mass": Q(mass, "kg"), "speed": chance.quantity(0.1, 0.6, "m/s"), "orientation": Q(slope, "deg")}
    motion |= _ramps(chance) | chance.some(
        friction_coefficient=chance.number(0.002, 0.2),
        guide_resistance=chance.quantity(5, 80, "N"),
        s_curve=chance.quantity(5, 100, "%"),
    )
    if slope:
        motion |= chance.some(
            counterweight=chance.quantity(0.2 * mass, 1.3 * mass, "kg"), counterforce=chance.quantity(10, 9 * mass, "N")
        )
    if kind == "moves":
        return {"motion": motion, "move": _moves(chance, motion)}
    motion["stroke"] = Q(_travel(chance, motion), "mm")
    motion |= chance.some(cycle_time=chance.quantity(20, 40, "s"), process_force=chance.quantity(-2000, 4000, "N"))
    if "process_force" in motion:
        motion |= chance.some(process_force_on="stroke")
    return {"motion": motion}


def _drive(chance, count, moved, sliding):
    drive = {
        "motor_peak_torque": chance.quantity(3, 60, "N*m"),
        "motor_rated_torque": chance.quantity(1, 20, "N*m"),
        "motor_max_speed": chance.quantity(2000, 6000, "rpm"),
        "motor_inertia": chance.quantity(1e-4, 4e-3, "kg*m^2"),
        "counts_per_revolution": chance.choice([200, 1000, 4096]),
    }
    torque, knee = chance.number(5, 80), chance.number(1000, 3000)
    drive |= chance.some(
        ratio=chance.choice([0.8, 1.5, 2, 3]),
        input_inertia=chance.quantity(1e-5, 5e-4, "kg*m^2"),
        output_inertia=chance.quantity(1e-5, 2e-3, "kg*m^2"),
        motor_count=count,
        motor_curve=[[Q(n, "rpm"), Q(m, "N*m")] for n, m in ((0, torque), (knee, 0.9 * torque), (7000, torque / 4))],
    )
    if "ratio" in drive:
        drive |= chance.some(ratio_efficiency=chance.number(0.7, 0.98))
    if not sliding:
        losses = [{"efficiency": chance.number(0.4, 0.95)}, {"friction_angle": chance.quantity(0.3, 3, "deg")}]
        drive |= chance.choice([{}, *losses])
    if not moved:
        return drive | chance.some(acceleration_time=chance.quantity(0.05, 0.5, "s"))
    return drive | chance.some(max_inertia_ratio=5, brake_torque=chance.quantity(1, 20, "N*m"), brake_at_rest=True)


def _make_sliding(chance, design):
    size, lead = design["screw"]["nominal_diameter"].value, design["screw"]["lead"].value
    screw = {key: design["screw"][key] for key in ("nominal_diameter", "lead", "length")}
    screw |= {"type": "sliding", "friction_coefficient": chance.number(0.04, 0.2), "root_diameter": Q(size - 6, "mm")}
    screw |= {"pitch": Q(5, "mm")} if lead > 5 else {}
    design["screw"] = screw | chance.some(
        flank_angle=Q(chance.choice([0, 29]), "deg"), flank_diameter=Q(size - 2.2, "mm")
    )
    design["nut"] = {
        "length": chance.quantity(30, 90, "mm"),
        "rigidity": chance.quantity(200, 900, "N/um"),
        "permissible_pressure": chance.quantity(2, 10, "N/mm^2"),
        "permissible_pv": chance.quantity(20, 300, "MPa*m/min"),
    }
    design["mounting"].pop("load_state", None)
    design["method"] = {}
    if chance.random() < 0.6:
        design["bearing"] |= {"collar_diameter": Q(size + 8, "mm"), "collar_friction": chance.number(0.02, 0.15)}


def _life(chance, duty):
    lives = [{"life": Q(20000, "h")}, {"life": Q(3e8, "rev")}, {"life": Q(2500, "km")}]
    lives.append({"life": Q(8, "years"), "hours_per_year": chance.quantity(1500, 6000, "h")})
    if "share" not in duty.get("phase", [{}])[0]:
        lives.append({"life": Q(2e6, "cycles")})
    return chance.choice(lives) | chance.some(reliability=Q(chance.choice([95, 99]), "%"))


def random_axis(seed):
    chance, design = _Chance(f"axis {seed}"), random_design(seed)
    size, rating = design["screw"]["nominal_diameter"].value, design["nut"]["dynamic_load_rating"].value
    kind, count = chance.choice(["phases", "motion", "moves"]), chance.choice([1, 1, 2, 4])
    moved, sliding = kind != "phases", chance.random() < 0.2
    design["duty"] = _moved_duty(chance, kind) if moved else _phases(chance, rating)
    design["drive"] = _drive(chance, count, moved, sliding)
    design["bearing"] = {
        "dynamic_load_rating": chance.quantity(0.5 * rating, 2 * rating, "N"),
        "static_load_rating": chance.quantity(0.5 * rating, 3 * rating, "N"),
        "max_speed": chance.quantity(1500, 8000, "rpm"),
    } | chance.some(preload=chance.quantity(300, 4000, "N"), drag_torque=chance.quantity(0.02, 0.8, "N*m"))
    if sliding:
        _make_sliding(chance, design)
    screw, mounting = design["screw"], design["mounting"]
    screw |= {"count": count, "journal_diameter": Q(size / 2, "mm")}
    screw["permissible_shear"] = chance.quantity(10, 90, "N/mm^2")
    if "preload" not in design["nut"]:
        design["nut"]["axial_play"] = chance.quantity(5, 60, "um")
    if chance.random() < 0.3:
        mounting["ends"] = "fixed-fixed"
    if mounting["ends"] == "fixed-fixed" and chance.random() < 0.7:
        mounting["pretension"] = chance.choice([chance.quantity(500, 9000, "N"), chance.quantity(0.5, 4.5, "K")])
    mounting |= chance.some(
        temperature_rise=chance.quantity(1, 6, "K"), bracket_rigidity=chance.quantity(500, 4000, "N/um")
    )
    design["requirements"] = {
        "rigidity": Q(90, "N/um"),
        "resolution": chance.quantity(1, 30, "um"),
        "lost_motion": chance.quantity(10, 200, "um"),
    } | ({} if sliding else _life(chance, design["duty"]))
    if chance.random() < 0.4:
        mounting |= {"abbe_offset": chance.quantity(20, 300, "mm"), "tilt": chance.quantity(2, 40, "arcsec")}
    if "tolerance_class" in screw:
        screw["thread_length"] = Q(1500, "mm")
        design["requirements"]["positioning_accuracy"] = chance.quantity(20, 120, "um")
    design["method"] |= chance.some(lost_motion_force=chance.quantity(100, 2000, "N"))
    if moved:
        design["method"] |= chance.some(motor_torque="catalogue")
        design["factors"] |= chance.some(brake=2)
        design["requirements"]["natural_frequency"] = chance.quantity(30, 200, "Hz")
    if "motor_curve" in design["drive"]:
        design["factors"] |= chance.some(motor_curve=1.8)
    return design
