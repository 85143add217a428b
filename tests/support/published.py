"""Worked examples from publications: the design, and the figures as they are printed there."""

import math
import random
from typing import NamedTuple

from . import changed, example, inner_design, phases
from .guides import THK_TABLE, as_design, expected, random_layout


class Case(NamedTuple):
    design: dict
    figures: dict  # a value, or a value and its own relative tolerance
    tolerance: float = 0.005
    files: dict = {}  # noqa: RUF012

    def misses(self):
        results = inner_design(self.design, **self.files).calculate().results
        found = {symbol.name: value / symbol.unit.scale for symbol, value in results.items()}
        wanted = {name: f if isinstance(f, tuple) else (f, self.tolerance) for name, f in self.figures.items()}
        return {
            name: found.get(name)
            for name, (figure, tolerance) in wanted.items()
            if name not in found or abs(found[name] - figure) > tolerance * abs(figure)
        }


THK_HORIZONTAL = {
    "screw": {"nominal_diameter": "20 mm", "outer_diameter": "20.75 mm", "root_diameter": "17.5 mm", "lead": "40 mm"},
    "nut": {"dynamic_load_rating": "5400 N", "static_load_rating": "13600 N", "speed_factor": 70000},
    "mounting": {
        "ends": "fixed-supported", "buckling_ends": "fixed-fixed", "unsupported_length": "1100 mm",
        "temperature_rise": "5 K",
    },
    "duty": {"motion": {
        "mass": "80 kg", "stroke": "1000 mm", "speed": "1 m/s", "acceleration_time": "0.15 s", "cycle_time": "7.5 s",
        "friction_coefficient": 0.003, "guide_resistance": "15 N",
    }},
    "drive": {"efficiency": 0.9, "screw_inertia": "1.476e-4 kg*m^2", "motor_inertia": "1e-3 kg*m^2"},
    "factors": {"static": 2.5, "load": 1.5},
    "method": {"motor_torque": "catalogue"},
}  # fmt: skip
MISUMI = {
    "screw": {"nominal_diameter": "15 mm", "lead": "20 mm", "tolerance_class": "C5"},
    "nut": {"length": "62 mm", "axial_play": "0.005 mm"},
    "mounting": {"stroke": "720 mm"},
    "requirements": {"positioning_accuracy": "0.05 mm", "backlash": "0.01 mm"},
}
_THK_CURVE = [0, -2, 1, -4, -5, -7, -11, -15, -17, -19, -16]

CASES = {
    "ISO 3408-4:2006, Annex A": Case(
        example("iso-3408-4-annex-a"),
        {
            "d_c": 61.03, "D_c": 65.98, "R_s": 2457, "R_ns": 7458, "sum_rho_s": 0.64655, "sum_rho_n": 0.60194,
            "cos_tau_s": 0.8393, "cos_tau_n": 0.8274, "Y_s": 0.9694, "Y_n": 0.9845, "c_E": 0.4643, "z_1": 54,
            "phi": 1.4357, "c_k": 1.6695, "k": 105.07, "F_lim": 11313, "R_bt": 2923, "R_nu_ar": 1155, "R_bs": 785.7,
        },
        0.0005,
    ),
    # Its speed constant is 15.1, where Eichenberger's is 19.0 · 0.8.
    "THK General Catalog, pp. A-722 to A-735": Case(
        THK_HORIZONTAL,
        {
            "F_max": 550, "F_perm_buckling": 15500, "F_perm_tension": 35500, "n_max": 1500,
            "n_perm_critical": (2180, 0.01), "n_perm_return": 3370, "F_perm_static": 5440, "F_m": 225, "L_10": 4.1e9,
            "n_m": 400, "L_h": 171000, "L_km": 164000, "dl_thermal": 60, "J_load": 0.00339, "M_peak": 4.73,
            "M_rms": 1.305,
        },
    ),
    "THK General Catalog, LM Guide, pp. A-103 to A-107": Case(
        THK_TABLE, {"P_guide_max": 7958.9, "P_guide_m": 4492.2, "L_guide": 20600, "f_s_guide": 10.2}
    ),
    "Bosch Rexroth R310 3301 (2006), life example": Case(
        {
            "screw": {"nominal_diameter": "63 mm", "lead": "10 mm"},
            "nut": {"dynamic_load_rating": "88800 N"},
            "duty": {"phase": phases((50000, 10, 6), (25000, 30, 22), (8000, 100, 47), (2000, 1000, 25))},
            "factors": {"utilisation": 0.6},
            "requirements": {"life": "40000 h"},
        },
        {"n_m": 304, "F_m": 8757, "C_req": 66492, "L_10": 1042e6, "L_h": 57167},
    ),
    # Its constants differ from Eichenberger's by up to 2 %.
    "HIWIN S99TE20-1610, example 4.5-5": Case(
        {
            "screw": {"nominal_diameter": "41.4 mm", "root_diameter": "34.91 mm", "lead": "10 mm"},
            "mounting": {"ends": "fixed-supported", "unsupported_length": "1000 mm"},
            "duty": {"phase": [{"force": "700 kgf"}]},
            "drive": {"friction_angle": "0.286 deg"},
        },
        {"eta": 0.938, "eta_back": 0.934, "F_perm_buckling": 148276, "n_perm_critical": (5213, 0.02)},
    ),
    "Yaskawa Σ-V-MD user manual, 2.2.2": Case(
        {
            "screw": {"nominal_diameter": "20 mm", "lead": "10 mm", "length": "1000 mm", "density": "7870 kg/m^3"},
            "duty": {"motion": {
                "mass": "250 kg", "stroke": "275 mm", "speed": "15 m/min", "acceleration_time": "0.1 s",
            }},
            "drive": {"ratio": 2, "input_inertia": "0.4 kg*cm^2"},
        },
        {"n_max": 1500, "n_at_motor": 3000, "J_load": 2.29e-4},
    ),
    "HIWIN S99TE20-1610, example 4.5-5, lost motion": Case(
        {
            "screw": {"root_diameter": "34.91 mm", "lead": "10 mm"},
            "nut": {"preload": "250 kgf", "rigidity": "450 N/um"},
            "mounting": {"ends": "fixed-supported", "unsupported_length": "1000 mm", "bearing_rigidity": "1029.7 N/um"},
            "duty": {"phase": [{"force": "700 kgf"}]},
            "requirements": {"lost_motion": "0.1 mm"},
        },
        {"dl_lost": 112},
    ),
    "THK General Catalog, p. A-732": Case(
        {"mounting": {"abbe_offset": "150 mm", "tilt": "10 arcsec"}}, {"dl_tilt": (7, 0.05)}
    ),
    "Shigley, example 8-1, as two programs quote it": Case(
        {
            "screw": {
                "type": "sliding", "nominal_diameter": "32 mm", "lead": "8 mm", "pitch": "4 mm", "flank_angle": "0 deg",
                "friction_coefficient": 0.08,
            },
            "bearing": {"collar_diameter": "40 mm", "collar_friction": 0.08},
            "duty": {"phase": [{"force": "6400 N"}]},
        },
        {"M_a": 26.18, "M_lower": 9.77},
    ),
    "MISUMI selection guide": Case(MISUMI, {"l_u": 842, "e_p": 40}, 1e-9),
    "THK General Catalog, lead measurement": Case(
        {"measurement": {"file": "lead.csv", "target": "-9 um", "mean_line": "end-points"}},
        {"e_actual": -7, "v_u_actual": 8.8},
        files={"measurement__file": b"position [mm],deviation [um]\n" + b"".join(
            b"%d,%d\n" % (50 * point, deviation) for point, deviation in enumerate(_THK_CURVE)
        )},
    ),
}  # fmt: skip


def _transport(name, tolerance):
    return Case({"screw": {"tolerance_class": name, "thread_length": "600 mm"}}, {"e_p": tolerance}, 1e-9)


def _guides(**fixed):
    layout = random_layout(random.Random(1), **fixed)
    return Case(as_design(layout), expected(layout), 1e-9)


def _guides_with_defaults():
    """The payload is at the centre of gravity, and the force on the screw's axis."""
    layout = random_layout(random.Random(2), rails=2)
    layout |= {"payload_at": layout["mass_at"], "force_at": [0, *layout["screw_at"]]}
    gone = dict.fromkeys(["guide.payload_position", "guide.force_position", "factors.guide_load"])
    return Case(changed(as_design(layout), {**gone, "factors.load": 1.3}), expected(layout), 1e-9)


# For the defaults and the empirical equations that no published example reaches, from the sources' own forms.
BY_HAND = [
    _guides(rails=1, element="roller"),
    _guides(rails=2, element="ball", curve=(2000, 9000)),
    _guides_with_defaults(),
    _transport("7", 2 * 52),
    _transport("Ct7", 2 * 2 * 52),
    _transport("G9", 2 * 0.6 * 200),
    Case(
        {
            "screw": {"nominal_diameter": "40 mm", "lead": "10 mm", "ball_diameter": "6 mm"},
            "nut": {"preload": "2 kN", "ball_return": "tube", "loaded_turns": 4},
            "duty": {"phase": phases((3000, 100, 100))},
            "requirements": {"backlash": "5 µm"},
        },
        {
            "n_perm_return": 80000 / 40, "D_pw": 40, "d_2": 34, "f_rn": 0.55, "F_e": 3000, "s_backlash": 0,
            "M_pr": 0.05 * (10 / (math.pi * 40)) ** -0.5 * 2000 * 10 / (2000 * math.pi),
        },
        1e-9,
    ),
    Case({"duty": {"phase": phases((3000, 0, 100))}}, {"F_mean": 0}),
    Case({"screw": {"type": "sliding", "nominal_diameter": "32 mm", "lead": "6 mm"}}, {"d_flank": 29}, 1e-9),
    Case(
        {
            "screw": {"lead": "10 mm"},
            "duty": {"motion": {
                "mass": "10 kg", "orientation": "vertical", "stroke": "1 m", "speed": "1 m/s",
                "acceleration": "5 m/s^2", "cycle_time": "100 s",
            }},
            "drive": {"efficiency": 1, "screw_inertia": "0 kg*m^2", "brake_at_rest": True},
        },
        {"t_dec": 0.2, "M_rms": 0.01 / (2 * math.pi) * math.sqrt((2.4 * 98.0665**2 + 0.8 * 50**2) / 100)},
        1e-9,
    ),
    Case({"measurement": {"file": "machine-tool-lead.csv"}}, {"l_u": 970}),
]  # fmt: skip
