"""The method once more, as plain arithmetic in the sources' numerical-value forms: N, mm, min, µm.

It shares no code with the package, and takes the designs of random_designs.
"""

from math import atan, cos, floor, pi, radians, sin, sqrt, tan

from .random_designs import ENDS, Q

G = 9.80665


def _getter(design):
    def get(path, default=None):
        table, _, key = path.rpartition(".")
        place = design
        for name in table.split("."):
            place = place.get(name, {})
        value = place.get(key, default)
        return value.value if isinstance(value, Q) else value

    return get


def _listed(phases, lead):
    """Rows of force, speed, weight and peak force."""
    rows = []
    for phase in phases:
        phase = {key: q.value for key, q in phase.items()}
        speed = abs(phase["speed"])
        weight = phase["travel"] / lead / speed if "travel" in phase else phase.get("share", phase.get("duration"))
        a, b = phase.get("force_from", phase.get("force")), phase.get("force_to", phase.get("force"))
        if a * b < 0:
            rows += [(2 * end / 3, speed, weight * abs(end) / abs(a - b), abs(end)) for end in (a, b)]
        else:
            small, large = sorted((a, b), key=abs)
            rows.append(((small + 2 * large) / 3, speed, weight, abs(large)))
    return rows


def _moved(get, lead):
    """The same rows, and each one's direction and acceleration."""
    m, v, up = get("duty.motion.mass"), get("duty.motion.speed"), get("duty.motion.acceleration_time")
    down, slope = get("duty.motion.deceleration_time", up), radians(get("duty.motion.orientation", 0))
    run, n = get("duty.motion.stroke") / 1000 / v - (up + down) / 2, v * 60000 / lead
    friction = get("duty.motion.friction_coefficient", 0) * m * G * cos(slope) + get("duty.motion.guide_resistance", 0)
    rows, kinetics = [], []
    for s in (1, -1):
        for a, speed, time in ((s * v / up, n / 2, up), (0, n, run), (-s * v / down, n / 2, down)):
            force = (
                m * G * sin(slope) + s * friction + m * a + (s == 1 and a == 0) * get("duty.motion.process_force", 0)
            )
            rows.append((force, speed, time, abs(force)))
            kinetics.append((s, a))
    dwell = get("duty.motion.cycle_time", 2 * (up + run + down)) - 2 * (up + run + down)
    return [*rows, (m * G * sin(slope), 0, dwell, abs(m * G * sin(slope)))], [*kinetics, (0, 0)]


def _life(design, get, rows, r):
    def mean(loads):
        return (sum(f**3 * n * q for f, (_, n, q, _) in zip(loads, rows, strict=True)) / r["n_m"]) ** (1 / 3)

    def half(force):
        if abs(force) >= r["F_lim"]:
            return max(force, 0)
        if get("method.preload_split") == "iso":
            loaded = r["F_pr"] * (1 + abs(force) / r["F_lim"]) ** 1.5
        else:
            loaded = r["F_pr"] + 0.65 * abs(force)
        return loaded if force >= 0 else loaded - abs(force)

    forces, lead, rating = [row[0] for row in rows], get("screw.lead"), get("nut.dynamic_load_rating")
    r["F_mean"] = mean(map(abs, forces))
    both = r["F_m_pos"], r["F_m_neg"] = mean(max(f, 0) for f in forces), mean(max(-f, 0) for f in forces)
    r["F_m"] = sum(f ** (10 / 3) for f in both) ** 0.3 if get("method.load_directions") else max(both)
    loads, preload = [r["F_m"]], design["nut"].get("preload")
    if preload:
        by_rule = {"backlash-free": r["F_max"] / 2**1.5, "equivalent-load": r["F_mean"] / 2**1.5}
        r["F_pr"] = by_rule.get(preload) or preload.value * (rating / 100 if preload.unit == "%" else 1)
        # The rules put a load exactly at lift-off, where the last bit must not decide.
        r["F_lim"] = 2**1.5 * r["F_pr"] * (1 - 1e-13)
        loads = r["F_ma_1"], r["F_ma_2"] = mean(map(half, forces)), mean(half(-f) for f in forces)
    basis = (25.4 / lead) ** (1 / 3) if get("nut.rating_basis") else 1
    lives = [(rating * basis / (get("factors.load", 1) * load)) ** 3 * 1e6 for load in loads if load]
    r["L_10"] = sum(life ** (-10 / 9) for life in lives) ** -0.9
    r["f_r"] = {90: 1, 92: 0.62, 95: 0.62, 97.5: 0.33, 99: 0.21}[get("requirements.reliability", 90)]
    r["L_h"], r["L_km"], r["L_m"] = r["L_10"] / (60 * r["n_m"]), r["L_10"] * lead / 1e6, r["f_r"] * r["L_10"]
    r["L_hm"] = r["f_r"] * r["L_h"]
    r["L_hN"] = r["L_hm"] / get("factors.utilisation", 1)
    required = design["requirements"]["life"]
    reached = {"h": r["L_hN"], "rev": r["L_m"], "km": r["f_r"] * r["L_km"]}[required.unit]
    r["C_req"] = rating * (required.value / reached) ** (1 / 3)
    return half(r["F_max"]) if preload else r["F_max"]


def _limits(get, root, r):
    bore, modulus = get("screw.bore_diameter", 0), get("screw.elastic_modulus", 210000) / 210000
    ends, length = get("mounting.ends"), get("mounting.unsupported_length")
    material = sqrt(modulus * 7850 / get("screw.density", 7850))
    speed = (276, 190, 122, 43)[ENDS.index(ends)] * 1e6 * sqrt(root**2 + bore**2) / length**2 * material
    r["n_perm_critical"] = speed * get("factors.critical_speed", 0.8)
    r["n_perm_return"] = get("nut.speed_factor") / get("screw.outer_diameter", get("screw.nominal_diameter"))
    euler = (400, 200, 100, 25)[ENDS.index(get("mounting.buckling_ends", ends))] * (root**4 - bore**4) * modulus * 1e3
    r["F_perm_buckling"] = euler / get("mounting.buckling_length", length) ** 2 / get("factors.buckling", 2)
    r["F_perm_static"] = get("nut.static_load_rating") / get("factors.static", 2)
    r["F_perm_tension"] = 147 * pi / 4 * (root**2 - bore**2)


def _drive(get, rows, kinetics, pitch, r):
    lead, size = get("screw.lead"), get("screw.nominal_diameter")
    angle, friction = atan(lead / (pi * size)), radians(get("drive.friction_angle", 0.6))
    r["eta"], r["eta_back"] = tan(angle) / tan(angle + friction), max(tan(angle - friction) / tan(angle), 0)
    arm = lead / (2000 * pi)
    r["M_a"], r["M_e"] = r["F_max"] * arm / r["eta"], r["F_max"] * arm * r["eta_back"]
    r["M_pr"] = 0.05 / sqrt(lead / (pi * pitch)) * r.get("F_pr", 0) * arm
    r["P"] = max(peak * (r["n_max"] if kinetics and n else n) for _, n, _, peak in rows) * lead / r["eta"] / 60e6
    r["P_req"] = 1.2 * r["P"]
    tube = size**4 - get("screw.bore_diameter", 0) ** 4
    shaft = pi / 32 * get("screw.density", 7850) * get("screw.length") * tube * 1e-15
    inertia, back = shaft + get("drive.motor_inertia", 0), tan(angle - friction) / tan(angle)
    if kinetics:
        r["J_load"] = get("duty.motion.mass") * arm**2 + shaft
        torques = [
            row[0] * arm * (back if row[0] * s < 0 else 1 / r["eta"]) + s * r["M_pr"] + inertia * a / arm
            for row, (s, a) in zip(rows, kinetics, strict=True)
        ]
        r["M_peak"] = max(map(abs, torques))
    else:
        torques = [abs(row[0]) * arm / r["eta"] + r["M_pr"] for row in rows]
        r["M_peak"] = r["M_a"] + r["M_pr"] + inertia * r["n_max"] * pi / 30 / get("drive.acceleration_time")
    r["M_rms"] = sqrt(sum(torque**2 * row[2] for torque, row in zip(torques, rows, strict=True)))


def _ball_nut(get, pitch, r):
    ball, lead, turns = get("screw.ball_diameter"), get("screw.lead"), get("nut.loaded_turns")
    alpha, phi = radians(get("screw.contact_angle", 45)), atan(lead / (pi * pitch))
    modulus, poisson, f_s = get("screw.elastic_modulus", 210000), get("screw.poisson_ratio", 0.3), 0.55
    r["d_c"], r["D_c"], r["c_k"] = pitch - ball * cos(alpha), pitch + ball * cos(alpha), 0
    f_s = get("screw.conformity", f_s)
    for at, f, ring in (("s", f_s, 2 / r["d_c"]), ("n", get("nut.conformity", f_s), -2 / r["D_c"])):
        total = r[f"sum_rho_{at}"] = 4 / ball - 1 / (f * ball) + ring * cos(alpha)
        r[f"cos_tau_{at}"] = (1 / (f * ball) + ring * cos(alpha)) / total
        sine = sqrt(1 - r[f"cos_tau_{at}"] ** 2)
        r[f"Y_{at}"] = 1.282 * (-0.154 * sine**0.25 + 1.348 * sine**0.5 - 0.194 * sine)
        r["c_k"] += r[f"Y_{at}"] * total ** (1 / 3)
    of_balls = (1 - get("screw.ball_poisson_ratio", poisson) ** 2) / get("screw.ball_elastic_modulus", modulus)
    r["c_E"] = (11550 * ((1 - poisson**2) / modulus + of_balls)) ** (1 / 3)
    r["z_1"] = floor(pitch * pi / (cos(phi) * ball) - get("nut.unloaded_balls", 0))
    r["k"] = r["z_1"] * (sin(alpha) * cos(phi)) ** 2.5 / (r["c_E"] ** 3 * r["c_k"] ** 1.5)
    tubes = ((get("nut.outer_diameter"), r["D_c"]), (r["d_c"], get("screw.bore_diameter", 0)))
    body = 2 * pi * turns * lead * modulus * tan(alpha) ** 2 / sum((a * a + b * b) / (a * a - b * b) for a, b in tubes)
    holds = r["F_mean"] <= r.get("F_lim", -1) * (1 + 1e-12)
    load = r["F_pr"] if holds else r["F_mean"]
    r["R_ns"], r["dl_bt"] = (2 if holds else 1) * body / 1e3, (load / (r["k"] * turns)) ** (2 / 3)
    r["R_bt"] = (2**1.5 if holds else 1.5) * (load * (r["k"] * turns) ** 2) ** (1 / 3)
    r["R_nu"] = r["R_bt"] * r["R_ns"] / (r["R_bt"] + r["R_ns"])
    column, state = "0135".index(get("screw.tolerance_class")), get("mounting.load_state")
    r["f_ar"] = (0.6, 0.6, 0.55, 0.5)[column]
    if state:
        r["f_ar"] = (1, 1, 0.9, 0.8)[column] * (0.7 if state == "tension-compression" else 0.9)
    return r["f_ar"] * r["R_nu"]


def _rigidity(get, pitch, root, r):
    r["R_nu_ar"] = get("nut.rigidity") or _ball_nut(get, pitch, r)
    area = pi / 4 * (r.get("d_c", root) ** 2 - get("screw.bore_diameter", 0) ** 2)
    length, both = get("mounting.unsupported_length"), get("mounting.ends") == "fixed-fixed"
    near = get("mounting.nut_position", length / 2 if both else length)
    r["R_s"] = area * get("screw.elastic_modulus", 210000) / 1e3 * (1 / near + (1 / (length - near) if both else 0))
    r["R_bs"] = 1 / (1 / r["R_s"] + 1 / r["R_nu_ar"])
    if get("mounting.bearing_rigidity"):
        r["R_total"] = 1 / (1 / r["R_bs"] + 1 / get("mounting.bearing_rigidity"))


def reference(design):
    """The results, and the utilisation of each check."""
    get, r = _getter(design), {}
    lead, pitch = get("screw.lead"), get("screw.pitch_diameter", get("screw.nominal_diameter"))
    root = get("screw.root_diameter") or pitch - get("screw.ball_diameter")
    rows, kinetics = _moved(get, lead) if "motion" in design["duty"] else (_listed(design["duty"]["phase"], lead), None)
    rows = [(force, n, weight / sum(row[2] for row in rows), peak) for force, n, weight, peak in rows]
    r["F_max"], r["n_max"] = max(row[3] for row in rows), max(row[1] for row in rows)
    r["n_m"] = sum(n * q for _, n, q, _ in rows)
    on_a_half = _life(design, get, rows, r)
    _limits(get, root, r)
    _drive(get, rows, kinetics, pitch, r)
    _rigidity(get, pitch, root, r)
    return r, {
        "life": (r["C_req"] / get("nut.dynamic_load_rating")) ** 3,
        "return_speed": r["n_max"] / r["n_perm_return"],
        "critical_speed": r["n_max"] / r["n_perm_critical"],
        "static_load": on_a_half / r["F_perm_static"],
        "buckling": r["F_max"] / r["F_perm_buckling"],
        "tension": r["F_max"] / r["F_perm_tension"],
        "rigidity": get("requirements.rigidity") / r.get("R_total", r["R_bs"]),
        "motor_peak_torque": r["M_peak"] / get("drive.motor_peak_torque"),
        "motor_rated_torque": r["M_rms"] / get("drive.motor_rated_torque"),
    }
