"""Whole calculations from several fields, each against its textbook formula worked out here."""

import math

import pytest
from pytest import approx
from support import example, result, warnings_of
from support.sheets import found, latex, lines, sheet, solved, step


def test_the_pressure_angle_of_a_shifted_gear_pair():
    given = {"z_1": 17, "z_2": 52, "x_1": 0.4, "x_2": 0.2, "alpha": "20 deg", "m": "3 mm"}
    steps = [
        step("inv", "tan(t) - t", "", arguments={"t": "deg"}),
        solved(
            "alpha_w",
            "inv(alpha_w) == inv(alpha) + 2*tan(alpha)*(x_1 + x_2)/(z_1 + z_2)",
            "deg",
            between=["1 deg", "60 deg"],
        ),
        step("a", "m*(z_1 + z_2)/2*cos(alpha)/cos(alpha_w)"),
    ]
    alpha = angle = math.radians(20)
    for _ in range(20):
        angle -= (math.tan(angle) - angle - (math.tan(alpha) * (1 + 1.2 / 69) - alpha)) / math.tan(angle) ** 2
    design = sheet(given, *steps)
    assert found(design) == approx({"alpha_w": math.degrees(angle), "a": 103.5 * math.cos(alpha) / math.cos(angle)})
    assert not warnings_of(design) and "searched" in lines(design)


def test_the_flow_in_two_parallel_pipes():
    given = {"Q": "20 l/s", "f": 0.02, "g": "9.81 m/s^2"}
    loss = step("h", "8*f*L*q*abs(q)/(pi^2*g*D^5)", "m", arguments={"q": "l/s", "L": "m", "D": "mm"})
    equations = ["Q_1 + Q_2 == Q", "h(Q_1, '100 m', '100 mm') == h(Q_2, '200 m', '80 mm')"]
    design = sheet(given, loss, {"symbols": ["Q_1", "Q_2"], "equations": equations, "units": ["l/s", "l/s"]})
    ratio = math.sqrt(2 / 0.8**5)
    assert found(design) == approx({"Q_1": 20 * ratio / (1 + ratio), "Q_2": 20 / (1 + ratio)})
    assert not warnings_of(design) and "put back" in lines(design)


def test_the_mesh_currents_and_the_rms_value_of_a_circuit():
    given = {"U": "12 V", "R_1": "100 ohm", "R_2": "0.22 kohm", "R_3": "330 ohm", "T": "20 ms"}
    meshes = ["U == R_1*I_1 + R_3*(I_1 - I_2)", "0 == R_2*I_2 + R_3*(I_2 - I_1)"]
    steps = [
        {"symbols": ["I_1", "I_2"], "equations": meshes, "units": ["mA", "mA"]},
        step("u", "max(U*sin(2*pi*t/T), 0)", arguments={"t": "ms"}),
        step("U_rms", "sqrt(integral(u(t)^2, t, 0, T)/T)", "V"),
    ]
    design = sheet(given, *steps)
    assert found(design) == approx({"I_1": 12000 / 232, "I_2": 12000 / 232 * 0.6, "U_rms": 6})
    assert not warnings_of(design) and "put back" in lines(design)


def test_the_neutral_axis_of_a_concrete_beam_in_us_units():
    given = {
        "b": "12 in",
        "d": "20 in",
        "A_s": "3 in^2",
        "f_c": {"value": "4 ksi", "shown": "f'_c"},
        "f_y": "60 ksi",
        "n": 8,
    }
    steps = [
        {"symbol": "a", "equation": "0.85*f_c*a*b == A_s*f_y"},
        step("M_n", "A_s*f_y*(d - a/2)", "kip*ft"),
        solved("x", "b*x^2/2 == n*A_s*(d - x)", "in", between=[0, "d"]),
    ]
    design, depth = sheet(given, *steps), 180 / 40.8
    assert found(design) == approx({"a": depth * 25.4, "M_n": 15 * (20 - depth / 2), "x": math.sqrt(84) - 2})
    assert not warnings_of(design) and "= 4.412 in" in lines(design)


def test_the_heat_through_a_wall_of_layers():
    given = {
        "layer": ["plaster", "brick", "wool"],
        "s": ["15 mm", "24 cm", "120 mm"],
        "k": ["0.7 W/(m*K)", "0.8 W/(m*K)", "0.04 W/(m*K)"],
        "h_i": "7.7 W/(m^2*K)",
        "h_e": "25 W/(m^2*K)",
        "T_i": "20 °C",
        "T_e": "-12 °C",
    }
    steps = [
        step("R", "s/k", "m^2*K/W"),
        step("q_dot", "(T_i - T_e)/(1/h_i + sum(R) + 1/h_e)", "W/m^2"),
        solved("T_s", "q_dot == h_i*(T_i - T_s)", "°C"),
    ]
    design = sheet(given, *steps, check=[{"condition": "T_s >= '12.6 °C'"}])
    flow = 32 / (1 / 7.7 + 0.015 / 0.7 + 0.3 + 3 + 0.04)
    assert (found(design)["q_dot"], found(design)["T_s"]) == approx((flow, 20 - flow / 7.7))
    assert not warnings_of(design) and result(design)["verdict"] == "pass" and latex(design)


def test_the_shaft_example_against_the_beam_tables():
    answer, force, stiffness = found(example("shaft-deflection")), 6000, 210e3 * math.pi * 40**4 / 64
    assert answer["w_m"][2] == approx(force * 140 * (400**2 - 140**2) ** 1.5 / (9 * math.sqrt(3) * 400 * stiffness))
    assert answer["phi_B"][2] == approx(60 * math.degrees(force * 260 * 140 * 660 / (6 * 400 * stiffness)))


@pytest.mark.slow
def test_the_derived_critical_speed_against_its_eigenvalue():
    answer = found(example("critical-speed-derivation"))
    assert answer["n_cr"] == approx(30 / math.pi * (3.92660231 / 1.2) ** 2 * 0.0271 / 4 * math.sqrt(210e9 / 7850))
    assert lines(example("critical-speed-derivation")).count("∫") >= 2
