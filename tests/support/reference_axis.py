"""The whole axis once more, as plain arithmetic: N, mm, min and µm for the screw, SI for the motor.

It shares no code with the package, and takes the designs of random_axes. What a single screw does under its
loads comes from reference.
"""

from itertools import accumulate, pairwise
from math import atan, cos, degrees, inf, pi, radians, sin, sqrt, tan
from typing import NamedTuple

from .random_designs import ENDS, Q
from .reference import G, _getter, _life, _limits, _listed, _rigidity

RAMP_KEYS = ("acceleration", "deceleration", "acceleration_time", "deceleration_time")
# e_p in µm of ISO 3408-3 for a thread of 1250 to 1600 mm.
TRAVEL_TOLERANCE = {"0": 11, "1": 15, "3": 29, "5": 55}


class Phase(NamedTuple):
    force: float  # on one screw, as it enters the fatigue load
    speed: float  # mean, 1/min
    time: float  # s, or a share
    peak: float  # the largest magnitude of the force
    top: float  # the highest speed, 1/min
    direction: int = 0
    acceleration: float = 0
    mass: float = 0  # all that accelerates, with the counterweight
    sense: int = 1  # the sign of a listed speed


def _plain(table):
    return {key: value.value if isinstance(value, Q) else value for key, value in table.items()}


def _weight(motion, payload):
    lifted = motion["mass"] + payload - motion.get("counterweight", 0)
    return lifted * G * sin(radians(motion["orientation"])) - motion.get("counterforce", 0)


def _profile(motion, move):
    """The speed reached, and the times to accelerate, run and decelerate."""
    ramps = move if any(key in move for key in RAMP_KEYS) else motion
    v, travel = move.get("speed", motion["speed"]), abs(move["travel"]) / 1000
    if "acceleration" in ramps:
        a, d = ramps["acceleration"], ramps.get("deceleration", ramps["acceleration"])
        v = min(v, sqrt(2 * travel * a * d / (a + d)))
        up, down = v / a, v / d
    else:
        up, down = ramps["acceleration_time"], ramps.get("deceleration_time", ramps["acceleration_time"])
    return v, up, max(travel / v - (up + down) / 2, 0), down


def _moves(duty, motion):
    if "move" in duty:
        return [_plain(move) for move in duty["move"]]
    on = "force" if motion.get("process_force_on") == "stroke" else "force_on_run"
    out, back = {"travel": motion["stroke"], on: motion.get("process_force", 0)}, {"travel": -motion["stroke"]}
    if "cycle_time" in motion:
        back["dwell"] = motion["cycle_time"] - 2 * sum(_profile(motion, out)[1:])
    return [out, back]


def _moved(motion, moves, lead, count):
    phases, jerk = [], 1 - motion.get("s_curve", 0) / 200
    for move in moves:
        v, up, run, down = _profile(motion, move)
        s, top, payload = 1 if move["travel"] > 0 else -1, v * 60000 / lead, move.get("payload", 0)
        carried = motion["mass"] + payload
        mass = carried + motion.get("counterweight", 0)
        resistance = motion.get("friction_coefficient", 0) * carried * G * cos(radians(motion["orientation"]))
        resistance += motion.get("guide_resistance", 0) + move.get("force", 0)
        for a, time in ((s * v / up / jerk, up), (0, run), (-s * v / down / jerk, down)):
            force = _weight(motion, payload) + s * resistance + mass * a + (0 if a else move.get("force_on_run", 0))
            phases.append(Phase(force / count, top / 2 if a else top, time, abs(force) / count, top, s, a, mass))
        if "dwell" in move:
            held = _weight(motion, move.get("dwell_payload", payload)) / count
            phases.append(Phase(held, 0, move["dwell"], abs(held), 0))
    return phases


def _listed_phases(listed, lead, count):
    seconds = 60 if "travel" in listed[0] else 1
    return [
        Phase(f / count, n, time * seconds, peak / count, n, sense=-1 if phase["speed"].value < 0 else 1)
        for phase in listed
        for f, n, time, peak in _listed([phase], lead)
    ]


def _thread(get, phases, r):
    """Returns the signed backward efficiency, and the collar's arm in m."""
    lead, size, sliding = get("screw.lead"), get("screw.nominal_diameter"), get("screw.type") == "sliding"
    friction = radians(get("drive.friction_angle", 0.6))
    if sliding:
        size = get("screw.flank_diameter", size - get("screw.pitch", lead) / 2)
        friction = atan(get("screw.friction_coefficient") / cos(radians(get("screw.flank_angle", 30)) / 2))
    angle, arm = atan(lead / (pi * size)), lead / (2000 * pi)
    if get("drive.efficiency"):
        friction = atan(tan(angle) / get("drive.efficiency")) - angle
    back = tan(angle - friction) / tan(angle)
    collar = get("bearing.collar_friction", 0) * get("bearing.collar_diameter", 0) / 2000
    r["eta"], r["eta_back"] = tan(angle) / tan(angle + friction), max(back, 0)
    r["M_a"], r["M_e"] = r["F_max"] * (arm / r["eta"] + collar), r["F_max"] * arm * r["eta_back"]
    pitch = get("screw.pitch_diameter", size)
    r["phi"] = degrees(atan(lead / (pi * pitch)))
    r["M_pr"] = 0.05 / sqrt(lead / (pi * pitch)) * r.get("F_pr", 0) * arm
    hardest = max(phase.peak * phase.top for phase in phases)
    r["P"] = hardest * (arm / r["eta"] + collar) * pi / 30000
    r["P_req"] = 1.2 * r["P"]
    if sliding:
        area, rubbed = pi * size * get("nut.length") / 2, pi * size / 1000 / cos(angle)
        lowered = [one.peak for one in phases if one.force * (one.direction or one.sense * one.speed) < 0]
        r["M_lower"] = max(lowered, default=r["F_max"]) * (collar - arm * back)
        r["p_flank"], r["v_slide"], r["pv"] = r["F_max"] / area, rubbed * r["n_max"], hardest / area * rubbed
    return back, collar


class _Motor:
    """One motor with its gear stage and the screws that it drives."""

    def __init__(self, get, r, back, collar):
        self.get, self.eta, self.back, self.collar = get, r["eta"], back, collar
        self.arm, self.u = get("screw.lead") / (2000 * pi), get("drive.ratio", 1)
        self.eta_gear, self.share = get("drive.ratio_efficiency", 1), 1 / get("drive.motor_count", 1)
        self.screws = get("screw.count") * self.share
        tube = get("screw.nominal_diameter") ** 4 - get("screw.bore_diameter", 0) ** 4
        shaft = pi / 32 * get("screw.density", 7850) * get("screw.length") * tube * 1e-15
        self.slow_side = self.screws * shaft + get("drive.output_inertia", 0)
        self.fast_side = get("drive.motor_inertia") + get("drive.input_inertia", 0)
        self.idle = r["M_pr"] + get("bearing.drag_torque", 0)

    def drag(self, force):
        return self.screws * (self.idle + abs(force) * self.collar)

    def load_inertia(self, mass):
        return self.get("drive.input_inertia", 0) + (self.slow_side + self.share * mass * self.arm**2) / self.u**2

    def holding(self, force):
        return 0 if self.get("drive.brake_at_rest") else self.driving(force)

    def driving(self, force):
        return self.screws * force * self.arm / (self.eta * self.u * self.eta_gear)

    def listed(self, force):
        return self.driving(abs(force)) + self.drag(force) / (self.u * self.eta_gear)

    def losses(self, phase):
        s, alpha = phase.direction, phase.acceleration / self.arm
        if not s:
            return self.holding(phase.force)
        thread = self.screws * phase.force * self.arm * (1 / self.eta if phase.force * s > 0 else self.back)
        screw = thread + s * self.drag(phase.force) + self.slow_side * alpha
        gear = 1 / self.eta_gear if screw * s > 0 else self.eta_gear
        return screw / self.u * gear + self.fast_side * self.u * alpha

    def catalogue(self, phase):
        if not phase.direction:
            return self.holding(phase.force)
        steady = phase.force - phase.mass * phase.acceleration / self.get("screw.count")
        inertia = self.get("drive.motor_inertia") + self.load_inertia(phase.mass)
        drag = phase.direction * self.drag(phase.force) / (self.u * self.eta_gear)
        return self.driving(steady) + drag + inertia * self.u * phase.acceleration / self.arm


def _on_curve(curve, speed):
    for (n_0, m_0), (n_1, m_1) in pairwise([(n.value, m.value) for n, m in curve]):
        if speed <= n_1:
            return m_0 + (m_1 - m_0) * (speed - n_0) / (n_1 - n_0)
    return 0


def _motor(get, motor, phases, r, used):
    u, ramp = motor.u, 0
    if get("duty.motion"):
        torques = list(map(motor.catalogue if get("method.motor_torque") else motor.losses, phases))
        points = [(abs(torque), phase.top) for torque, phase in zip(torques, phases, strict=True)]
        r["E_regen"] = sum(max(-motor.losses(p) * p.direction, 0) * u * p.speed * pi / 30 * p.time for p in phases)
    else:
        torques = [motor.listed(phase.force) for phase in phases]
        points = [(motor.listed(phase.peak), phase.top) for phase in phases]
        if get("drive.acceleration_time"):
            inertia = motor.fast_side + motor.slow_side / u**2
            ramp = inertia * u * r["n_max"] * pi / 30 / get("drive.acceleration_time")
    r["M_peak"] = max(torque for torque, _ in points) + ramp
    if get("drive.ratio"):  # without one it is n_max, and no result of its own
        r["n_at_motor"] = u * r["n_max"]
    squares = sum(torque**2 * phase.time for torque, phase in zip(torques, phases, strict=True))
    r["M_rms"] = sqrt(squares / sum(phase.time for phase in phases))
    r["s_count"] = 1000 * get("screw.lead") / (u * get("drive.counts_per_revolution"))
    used["motor_peak_torque"] = r["M_peak"] / get("drive.motor_peak_torque")
    used["motor_rated_torque"] = r["M_rms"] / get("drive.motor_rated_torque")
    used["motor_speed"] = u * r["n_max"] / get("drive.motor_max_speed")
    used["resolution"] = r["s_count"] / get("requirements.resolution")
    if get("drive.motor_curve"):
        pairs = [(torque, _on_curve(get("drive.motor_curve"), u * top)) for torque, top in points]
        if ramp:  # the peak may come at any speed on the way up
            top = u * r["n_max"]
            passed = [m.value for n, m in get("drive.motor_curve") if n.value <= top]
            pairs.append((r["M_peak"], min([*passed, _on_curve(get("drive.motor_curve"), top)])))
        used["motor_curve"] = get("factors.motor_curve", 1.3) * max(need / has if has else inf for need, has in pairs)


def _masses(get, motor, motion, moves, root, r, used):
    """What follows from the heaviest load: inertia, brake and natural frequency."""
    payloads = [move.get("payload", 0) for move in moves]
    at_any_time = payloads + [move["dwell_payload"] for move in moves if "dwell_payload" in move]
    r["J_load"] = motor.load_inertia(motion["mass"] + max(payloads) + motion.get("counterweight", 0))
    r["J_ratio"] = r["J_load"] / get("drive.motor_inertia")
    weight = max(abs(_weight(motion, payload)) for payload in at_any_time)
    if weight or get("drive.brake_torque"):
        r["M_brake_req"] = get("factors.brake", 1.5) * weight * motor.share * motor.arm / motor.u
    shear_modulus = get("screw.elastic_modulus", 210000) / (2 + 2 * get("screw.poisson_ratio", 0.3))
    polar = pi / 32 * (root**4 - get("screw.bore_diameter", 0) ** 4)
    twist = shear_modulus * polar / (get("mounting.unsupported_length") * (1000 * motor.arm) ** 2) / 1000
    spring = 1e6 / (1 / r.get("R_total", r["R_bs"]) + 1 / twist)
    r["f_axial"] = sqrt(spring * get("screw.count") / (motion["mass"] + max(at_any_time))) / (2 * pi)
    used["natural_frequency"] = get("requirements.natural_frequency") / r["f_axial"]
    if get("drive.max_inertia_ratio"):
        used["inertia_ratio"] = r["J_ratio"] / get("drive.max_inertia_ratio")
    if get("drive.brake_torque"):
        used["brake"] = r["M_brake_req"] / get("drive.brake_torque")


def _life_used(design, get, revolutions, phases, r):
    """The required life over the one that a nominal life of so many revolutions gives."""
    required, reached = design["requirements"]["life"], r["f_r"] * revolutions
    hours = reached / (60 * r["n_m"]) / get("factors.utilisation", 1)
    in_its_unit = {
        "rev": reached,
        "km": reached * get("screw.lead") / 1e6,
        "cycles": reached / sum(phase.speed * phase.time / 60 for phase in phases),
        "h": hours,
        "years": hours / get("requirements.hours_per_year", 1),
    }
    return required.value / in_its_unit[required.unit]


def _nut(design, get, rows, phases, r, used):
    on_a_half = _life(design | {"requirements": {"life": Q(1, "h")}}, get, rows, r)
    for name in ("L_10", "L_h", "L_km", "L_m", "L_hm", "L_hN"):
        r[name] *= get("screw.count") ** -0.9
    used["life"] = _life_used(design, get, r["L_10"], phases, r)
    r["C_req"] = get("nut.dynamic_load_rating") * used["life"] ** (1 / 3)
    used["static_load"] = on_a_half / r["F_perm_static"]
    used["return_speed"] = r["n_max"] / r["n_perm_return"]


def _locked_in(design, get, root, r, used):
    """Checks the shaft, and returns the force that two fixed ends lock into it."""
    area = pi / 4 * (root**2 - get("screw.bore_diameter", 0) ** 2)
    per_kelvin, given = get("screw.elastic_modulus", 210000) * area * 12e-6, design["mounting"].get("pretension")
    stretch = squeeze = 0
    if given:
        stretch = r["F_pretension"] = given.value * (per_kelvin if given.unit == "K" else 1)
    if get("mounting.ends") == "fixed-fixed":
        squeeze = max(per_kelvin * get("mounting.temperature_rise", 0) - stretch, 0)
    locked = max(stretch, squeeze)
    used["tension"] = (r["F_max"] + (locked if given else 0)) / r["F_perm_tension"]
    used["buckling"] = (r["F_max"] + (squeeze if given else 0)) / r["F_perm_buckling"]
    used["critical_speed"] = r["n_max"] / r["n_perm_critical"]
    return locked


def _bearing(design, get, rows, phases, locked, r, used):
    preload = get("bearing.preload", 0)

    def row(force):
        if abs(force) >= 2**1.5 * preload:
            return max(force, 0)
        return preload + (0.65 if force > 0 else 0.35) * force

    def life(offset):
        cubes = [sum(row(side * (f + offset)) ** 3 * n * q for f, n, q, _ in rows) / r["n_m"] for side in (1, -1)]
        rating = get("bearing.dynamic_load_rating") / get("factors.load", 1)
        return 1e6 * rating**3 * (get("screw.count") * sum(cube ** (10 / 9) for cube in cubes)) ** -0.9

    revolutions = min(life(locked), life(-locked))
    r["L_h_bearing"], r["F_bearing_max"] = revolutions / (60 * r["n_m"]), row(r["F_max"] + locked)
    used["bearing_static"] = r["F_bearing_max"] * get("factors.static", 2) / get("bearing.static_load_rating")
    used["bearing_speed"] = r["n_max"] / get("bearing.max_speed")
    if get("requirements.life"):
        used["bearing_life"] = _life_used(design, get, revolutions, phases, r)


def _accuracy(get, stroke, r, used):
    if get("mounting.bracket_rigidity"):
        r["R_total"] = 1 / (1 / r.get("R_total", r["R_bs"]) + 1 / get("mounting.bracket_rigidity"))
    rigidity = r.get("R_total", r["R_bs"])
    r["dl_lost"] = 2 * get("method.lost_motion_force", r["F_max"]) / rigidity + get("nut.axial_play", 0)
    used["rigidity"] = get("requirements.rigidity") / rigidity
    used["lost_motion"] = r["dl_lost"] / get("requirements.lost_motion")
    if get("mounting.tilt"):
        r["dl_tilt"] = 1000 * get("mounting.abbe_offset") * sin(radians(get("mounting.tilt") / 3600))
    if get("mounting.temperature_rise") and stroke:
        r["dl_thermal"] = 12e-3 * get("mounting.temperature_rise") * stroke
    if get("requirements.positioning_accuracy"):
        r["e_p"] = TRAVEL_TOLERANCE[get("screw.tolerance_class")]
        error = r["e_p"] + r.get("dl_thermal", 0) + r.get("dl_tilt", 0)
        used["positioning_accuracy"] = error / get("requirements.positioning_accuracy")


def _shaft(get, root, locked, r, used):
    bore, torque = get("screw.bore_diameter", 0), 1000 * (r["M_a"] + r["M_pr"])
    shear = 16 * torque / (pi * get("screw.journal_diameter") ** 3)
    used["journal"] = shear / get("screw.permissible_shear")
    area, polar = pi / 4 * (root**2 - bore**2), pi / 32 * (root**4 - bore**4)
    r["sigma_equivalent"] = sqrt(((r["F_max"] + locked) / area) ** 2 + 3 * (torque * root / 2 / polar) ** 2)
    per_length = get("screw.density", 7850) * 1e-9 * G * area
    bending = get("screw.elastic_modulus", 210000) * polar / 2
    ends = (1 / 384, 1 / 184.6, 5 / 384, 1 / 8)[ENDS.index(get("mounting.ends"))]
    r["dl_sag"] = 1000 * ends * per_length * get("mounting.unsupported_length") ** 4 / bending


def reference_axis(design):
    """The results, and the utilisation of each check."""
    get, duty, r, used = _getter(design), design["duty"], {}, {}
    lead, count, sliding = get("screw.lead"), get("screw.count"), get("screw.type") == "sliding"
    pitch = get("screw.pitch_diameter", get("screw.nominal_diameter"))
    root = get("screw.root_diameter") or pitch - get("screw.ball_diameter")
    if "motion" in duty:
        motion = _plain(duty["motion"])
        moves = _moves(duty, motion)
        phases, places = _moved(motion, moves, lead, count), [0, *accumulate(move["travel"] for move in moves)]
        stroke = max(places) - min(places)
    else:
        phases, stroke = _listed_phases(duty["phase"], lead, count), get("screw.thread_length")
    total = sum(phase.time for phase in phases)
    rows = [(phase.force, phase.speed, phase.time / total, phase.peak) for phase in phases]
    r["F_max"], r["n_max"] = max(phase.peak for phase in phases), max(phase.top for phase in phases)
    r["n_m"] = sum(n * q for _, n, q, _ in rows)
    if sliding:
        # The shaft's limits are those of a ball screw; the two that concern balls are dropped again.
        _limits(_getter(design | {"nut": {"speed_factor": 1, "static_load_rating": 1}}), root, r)
        del r["n_perm_return"], r["F_perm_static"]
    else:
        _limits(get, root, r)
        _nut(design, get, rows, phases, r, used)
    _rigidity(get, pitch, root, r)
    _accuracy(get, stroke, r, used)
    motor = _Motor(get, r, *_thread(get, phases, r))
    _motor(get, motor, phases, r, used)
    if "motion" in duty:
        _masses(get, motor, motion, moves, root, r, used)
    locked = _locked_in(design, get, root, r, used)
    _bearing(design, get, rows, phases, locked, r, used)
    _shaft(get, root, locked if get("mounting.pretension") else 0, r, used)
    if sliding:
        used["flank_pressure"] = r["p_flank"] / get("nut.permissible_pressure")
        used["pv"] = r["pv"] / get("nut.permissible_pv")
    return r, used
