"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import COUNT, Domain, Symbol
from ....core.model.topic import Topic
from ...shared.chapters import RIGIDITY
from ..accuracy import symbols as accuracy

topic = Topic(RIGIDITY, builds_on=[accuracy.topic])

CONFORMITY = Domain(0.5, low_included=False)
POISSON = Domain(0, 0.5)
_BELOW_ONE = Domain(0, 1, high_included=False)

f_rs = topic.symbol(
    "f_rs",
    "",
    "Conformity of the shaft",
    "Schmiegung der Spindel",
    key="screw.conformity",
    default=0.55,
    domain=CONFORMITY,
    usual=(0.505, 0.7),
)
f_rn = topic.symbol(
    "f_rn",
    "",
    "Conformity of the nut",
    "Schmiegung der Mutter",
    key="nut.conformity",
    domain=CONFORMITY,
    usual=(0.505, 0.7),
)
nu_s = topic.symbol(
    "nu_s",
    "",
    "Poisson's ratio",
    "Querkontraktionszahl",
    key="screw.poisson_ratio",
    default=0.3,
    domain=POISSON,
    shown="ν",
)
E_ball = topic.symbol(
    "E_ball",
    "N/mm^2",
    "Elastic modulus of the balls",
    "E-Modul der Kugeln",
    key="screw.ball_elastic_modulus",
    shown="E_b",
    usual=(60000, 700000),
)
nu_ball = topic.symbol(
    "nu_ball",
    "",
    "Poisson's ratio of the balls",
    "Querkontraktionszahl der Kugeln",
    key="screw.ball_poisson_ratio",
    domain=POISSON,
    shown="ν_b",
)
i = topic.symbol(
    "i", "", "Loaded turns", "Anzahl der tragenden Umläufe", key="nut.loaded_turns", usual=(1, 30), typical=4
)
z_2 = topic.symbol(
    "z_2", "", "Unloaded balls in the return", "Unbelastete Kugeln", key="nut.unloaded_balls", default=0, domain=COUNT
)


def _pair(name: str, unit: str, en: str, de: str, shown: str, **options: object) -> tuple[Symbol, Symbol]:
    shaft, nut = (
        topic.symbol(f"{name}_{at}", unit, f"{en}, {at_en}", f"{de}, {at_de}", shown=f"{shown}_{at}", **options)  # type: ignore[arg-type]
        for at, at_en, at_de in (("s", "shaft", "Spindel"), ("n", "nut", "Mutter"))
    )
    return shaft, nut


sum_rho_s, sum_rho_n = _pair("sum_rho", "1/mm", "Sum of curvatures", "Krümmungssumme", "Σρ", result=True)
cos_tau_s, cos_tau_n = _pair(
    "cos_tau", "", "Hertz's auxiliary value", "Hilfswert nach Hertz", "cos τ", result=True, domain=_BELOW_ONE
)
sin_tau_s, sin_tau_n = _pair("sin_tau", "", "Sine of the auxiliary angle", "Sinus des Hilfswinkels", "sin τ")
Y_s, Y_n = _pair(
    "Y", "N^(-2/3)*µm*mm^(1/3)", "Hertz's deformation value", "Hilfswert nach Hertz zur Verformung", "Y", result=True
)
E_0s = topic.symbol("E_0s", "N/mm^2", "Plane-strain modulus of the tracks", "Ersatzmodul der Laufbahnen")
E_0b = topic.symbol("E_0b", "N/mm^2", "Plane-strain modulus of the balls", "Ersatzmodul der Kugeln")
c_E = topic.result("c_E", "", "Material constant", "Materialkonstante")
z_1 = topic.result("z_1", "", "Loaded balls in one turn", "Tragende Kugeln pro Umlauf")
c_k = topic.result("c_k", "N^(-2/3)*µm", "Geometry factor", "Geometriefaktor")
k = topic.result("k", "N/µm^(3/2)", "Rigidity characteristic", "Steifigkeitskennzahl")
