"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE, REAL, Symbol
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import ACCURACY, MEASUREMENT
from ..accuracy import symbols as accuracy

topic = Topic(MEASUREMENT, builds_on=[accuracy.topic])

POINT = "j"

x_j = topic.symbol(
    "x_j", "mm", "Position", "Position", key="measurement.file", domain=REAL, index=POINT, likely=(0, 20000)
)
e_j = topic.symbol(
    "e_j", "µm", "Measured deviation", "Gemessene Abweichung", key=x_j.key, domain=REAL, index=POINT, likely=(0, 1000)
)
run_j = topic.symbol("run_j", "", "Run", "Lauf", key=x_j.key, index=POINT, shown="k_run,j")
e_target = topic.symbol(
    "e_target",
    "µm",
    "Specified deviation",
    "Sollabweichung",
    key="measurement.target",
    default=0,
    domain=REAL,
    shown="c",
    likely=(0, 1000),
)
mean_line = topic.choice(
    "measurement.mean_line",
    Text("Mean line", "Ausgleichsgerade"),
    {"least-squares": Text("least squares", "kleinste Quadrate"), "end-points": Text("end points", "Endpunkte")},
    default="least-squares",
)


def _signed(name: str, unit: str, en: str, de: str, shown: str = "") -> Symbol:
    return topic.symbol(name, unit, en, de, domain=REAL, shown=shown)


l_measured = topic.within(ACCURACY).symbol("l_measured", "mm", "Measured length", "Messlänge", shown="l_meas")
run_worst = topic.symbol("run_worst", "", "Run that governs", "Maßgebender Lauf", shown="k_run")
N_points = topic.symbol("N_points", "", "Number of points", "Anzahl der Messpunkte", shown="N")
x_mean = _signed("x_mean", "mm", "Mean position", "Mittlere Position", "x_m")
e_first = _signed("e_first", "µm", "Deviation at the start", "Abweichung am Anfang", "e_A")
e_last = _signed("e_last", "µm", "Deviation at the end", "Abweichung am Ende", "e_E")
b_line = _signed("b_line", "µm/mm", "Slope of the mean line", "Steigung der Ausgleichsgeraden", "b")
r_j = topic.symbol("r_j", "µm", "Deviation less the slope", "Abweichung ohne Trend", domain=REAL, index=POINT)
r_high = _signed("r_high", "µm", "Top of the widest band in 300 mm", "Oberkante des breitesten Bands auf 300 mm")
r_low = _signed("r_low", "µm", "Bottom of the widest band in 300 mm", "Unterkante des breitesten Bands auf 300 mm")
e_actual = topic.result(
    "e_actual", "µm", "Actual mean travel deviation", "Mittlere Ist-Wegabweichung", domain=REAL, shown="e_a"
)
v_u_actual = topic.result(
    "v_u_actual", "µm", "Actual travel variation", "Ist-Wegschwankung", domain=NON_NEGATIVE, shown="v_u,a"
)
v_300_actual = topic.result(
    "v_300_actual",
    "µm",
    "Actual variation in 300 mm",
    "Ist-Wegschwankung auf 300 mm",
    domain=NON_NEGATIVE,
    shown="v_300,a",
)
