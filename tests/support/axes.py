"""Small designs that many tests start from."""

# It passes completely, and gets no warning.
ORDINARY = {
    "screw": {"nominal_diameter": "25 mm", "lead": "5 mm", "ball_diameter": "3 mm"},
    "nut": {"dynamic_load_rating": "15.9 kN", "static_load_rating": "27.2 kN", "ball_return": "single-thread"},
    "mounting": {"ends": "fixed-supported", "unsupported_length": "800 mm"},
    "duty": {"phase": [{"force": "2 kN", "speed": "300 rpm"}]},
    "requirements": {"life": "20000 h"},
}
