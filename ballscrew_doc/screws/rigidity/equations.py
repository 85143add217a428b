"""Static axial rigidity of shaft, nut and the whole screw, after ISO 3408-4."""

from typing import Any

from ...core.case import Case
from ...core.steps import Assumed, Found, Method, Unavailable, inapplicable, missing
from ...core.symbols import FRACTION, NON_NEGATIVE, Symbol
from ...core.tables import ChoiceTable
from ...core.text import Text
from ..accuracy.equations import tolerance_class
from ..contact import derivation  # noqa: F401 (declares the rest of the standard)
from ..contact.equations import k
from ..duty.equations import F_mean, has_duty
from ..geometry.equations import D_w, d_2, d_c, has_balls, is_roller, require_balls
from ..library import RIGIDITY as topic
from ..limits.equations import ends, l_s
from ..preload.equations import F_pr, is_preloaded, preload_type
from ..sources import ASSUMPTION, DERIVED, ISO


def _rigidity(name: str, en: str, de: str, shown: str = "", **more: Any) -> Symbol:
    return topic.result(name, "N/µm", en, de, shown=shown, **more)


l_s2 = topic.symbol(
    "l_s2",
    "mm",
    "Nut from the fixed end",
    "Abstand der Mutter vom Festlager",
    key="mounting.nut_position",
    usual=(3, 20000),
)
load_state = topic.choice(
    "mounting.load_state",
    Text("Load state of shaft and nut", "Belastungszustand"),
    {
        "tension-tension": Text("tension–tension", "Zug–Zug"),
        "compression-compression": Text("compression–compression", "Druck–Druck"),
        "tension-compression": Text("tension–compression", "Zug–Druck"),
    },
    aliases={
        "t-t": "tension-tension",
        "c-c": "compression-compression",
        **dict.fromkeys(["t-c", "c-t", "compression-tension", "druck-zug"], "tension-compression"),
    },
)
R_bearing = topic.symbol(
    "R_bearing",
    "N/µm",
    "Rigidity of all bearings together",
    "Steifigkeit aller Lager zusammen",
    key="mounting.bearing_rigidity",
    usual=(5, 50000),
)
R_req = topic.symbol(
    "R_req", "N/µm", "Required rigidity", "Geforderte Steifigkeit", key="requirements.rigidity", usual=(1, 20000)
)

R_s = _rigidity("R_s", "Rigidity of the shaft", "Steifigkeit der Spindel")
F_e = topic.result("F_e", "N", "External load", "Äußere Belastung", key="method.rigidity_load", domain=NON_NEGATIVE)
R_ns_one = topic.symbol(
    "R_ns_one",
    "N/µm",
    "Rigidity of one nut body and shaft",
    "Steifigkeit eines Mutterkörpers mit Spindel",
    shown="R_n/s,1",
)
R_ns = _rigidity("R_ns", "Rigidity of nut body and shaft", "Steifigkeit von Mutterkörper und Spindel", "R_n/s")
dl_bt = topic.result(
    "dl_bt", "µm", "Deformation of balls and tracks", "Verformung im Kugel- und Laufbahnbereich", shown="Δl_b/t"
)
R_bt = _rigidity("R_bt", "Rigidity of balls and tracks", "Steifigkeit im Kugel- und Laufbahnbereich", "R_b/t")
R_nu = _rigidity("R_nu", "Rigidity of the nut", "Steifigkeit der Mutter")
f_al = topic.symbol("f_al", "", "Correction for the load state", "Korrekturfaktor für aufgebrachte Belastung")
f_ar_b = topic.symbol("f_ar_b", "", "Adjusted correction for accuracy", "Angepasster Korrekturfaktor", shown="f′_ar")
f_ar = topic.result(
    "f_ar", "", "Correction for accuracy", "Korrekturfaktor für Genauigkeit", key="factors.accuracy", domain=FRACTION
)
R_nu_ar = _rigidity(
    "R_nu_ar",
    "Corrected rigidity of the nut",
    "Korrigierte Steifigkeit der Mutter",
    key="nut.rigidity",
    usual=(5, 30000),
)
R_bs = _rigidity("R_bs", "Rigidity of the screw", "Steifigkeit des Gewindetriebs")
R_total = _rigidity("R_total", "Rigidity with the bearings", "Steifigkeit mit Lagerung", "R_tot")

ONE_END_FIXED = topic.equation("iso-3", R_s, "pi * (d_c**2 - d_bo**2) * E / (4 * l_s)", ISO.eq(3))
BOTH_ENDS_FIXED = topic.equation(
    "iso-5", R_s, "pi * (d_c**2 - d_bo**2) * E / (4 * l_s2) * (l_s / (l_s - l_s2))", ISO.eq(5), valid=["l_s2 < l_s"]
)
BOTH_ENDS_MIDDLE = topic.equation("iso-6", R_s, "pi * (d_c**2 - d_bo**2) * E / l_s", ISO.eq(6))
MEAN_LOAD = topic.equation("rigidity-load-default", F_e, "F_mean", ASSUMPTION)
BODIES = topic.equation(
    "iso-9",
    R_ns,
    "2 * pi * i * P_h * E * tan(alpha)**2"
    " / ((D_1**2 + D_c**2) / (D_1**2 - D_c**2) + (d_c**2 + d_bo**2) / (d_c**2 - d_bo**2))",
    ISO.eq(9),
    valid=["D_1 > D_c", "d_c > d_bo"],
)
PRELOADED_BODIES = topic.equation("iso-29", R_ns, "2 * R_ns_one", ISO.eq(29))
DEFORMATION = topic.equation("iso-25", dl_bt, "(F_e / (k * i))**(2/3)", ISO.eq(25))
PRELOAD_DEFORMATION = topic.equation("iso-32", dl_bt, "(F_pr / (k * i))**(2/3)", ISO.eq(32))
CONTACTS = topic.equation("iso-27", R_bt, "3 / 2 * cbrt(F_e * (i * k)**2)", ISO.eq(27))
SECANT = topic.equation("iso-34", R_bt, "F_lim / dl_bt", ISO.eq(34))
PRELOADED_CONTACTS = topic.equation("iso-35", R_bt, "2**(3/2) * cbrt(F_pr * (k * i)**2)", ISO.eq(35))
NUT_WITH_PLAY, TWO_POINT_NUT, FOUR_POINT_NUT = (
    topic.equation(f"iso-{number}", R_nu, "1 / (1 / R_bt + 1 / R_ns)", ISO.eq(number)) for number in (28, 36, 37)
)
ANNEX_B_FACTOR = topic.equation("iso-annex-b", f_ar, "f_al * f_ar_b", ISO.at("Annex B", "Anhang B"), empirical=True)
CORRECTED_NUT = topic.equation("iso-38", R_nu_ar, "f_ar * R_nu", ISO.eq(38))
WHOLE_SCREW = topic.define("iso-2", R_bs, "1 / (1 / R_s + 1 / R_nu_ar)", ISO.eq(2))
WITH_BEARINGS = topic.define("with-bearings", R_total, "1 / (1 / R_bs + 1 / R_bearing)", DERIVED)

TABLE_1 = ChoiceTable(ISO.at("table 1", "Tabelle 1"), {"0": 0.6, "1": 0.6, "3": 0.55, "5": 0.5})
TABLE_B1 = ChoiceTable(ISO.at("table B.1", "Tabelle B.1"), dict(zip(load_state.options, [0.9, 0.9, 0.7], strict=True)))
TABLE_B2 = ChoiceTable(ISO.at("table B.2", "Tabelle B.2"), {"0": 1.0, "1": 1.0, "3": 0.9, "5": 0.8})
_COUNTS_AS = {"C0": "1", "C1": "1", "C2": "3", "C3": "3", "C5": "5"}

_COLUMN = Text("column for class {name}", "Spalte für Klasse {name}")
_JIS_AS_ISO = Text(
    "For the rigidity, JIS class {jis} is taken as ISO class {iso}.",
    "Für die Steifigkeit ist die JIS-Klasse {jis} wie die ISO-Klasse {iso} behandelt.",
)
_NO_FACTOR = Text(
    "ISO 3408-4 has no correction factor for class {name}.",
    "ISO 3408-4 nennt keinen Korrekturfaktor für Klasse {name}.",
)
_ROOT_FOR_BALLS = Text(
    "No ball diameter is given, so the rigidity of the shaft is taken at its root diameter.",
    "Es ist kein Kugeldurchmesser angegeben; die Steifigkeit der Spindel ist mit dem Kerndurchmesser gerechnet.",
)
_LEAST_RIGID = Text(
    "No nut position is given, so the rigidity is that of the least rigid position.",
    "Es ist keine Mutterposition angegeben; die Steifigkeit gilt für die weichste Position.",
)
_ONE_END_HOLDS = Text(
    "One of the two supports is taken to carry the axial load.", "Eines der beiden Lager nimmt die Axiallast auf."
)
_BELOW_LIFT_OFF = Text(
    "No load is given, so the rigidity holds only up to the lift-off load $F_lim$.",
    "Es ist keine Last angegeben; die Steifigkeit gilt nur bis zur Grenzlast $F_lim$.",
)
_LIFTED_OFF = Text(
    "At {load} the preload has lifted off, so the rigidity is that of a nut with play.",
    "Bei {load} hat die Vorspannung abgehoben; die Steifigkeit ist die einer Mutter mit Spiel.",
)
_UNLOADED = Text(
    "A nut with play has no rigidity without a load.", "Eine Mutter mit Spiel hat ohne Last keine Steifigkeit."
)
_NO_BEARINGS = Text(
    "No bearing rigidity is given, so the rigidity check leaves out the bearings.",
    "Es ist keine Lagersteifigkeit angegeben; der Nachweis der Steifigkeit enthält die Lagerung nicht.",
)
_ROOT_FOR_ROLLERS = Text(
    "A roller screw has no ball track, so the root diameter takes the place of $d_c$.",
    "Ein Gewinderollenschraubtrieb hat keine Kugellaufbahn; der Kerndurchmesser tritt an die Stelle von $d_c$.",
)
_MAKERS_VALUE_LIFTED = Text(
    "At {load} the preload has lifted off; the maker's rigidity of the nut does not hold there.",
    "Bei {load} hat die Vorspannung abgehoben; die Muttersteifigkeit des Herstellers gilt dort nicht.",
)
_FACTOR_IGNORED = Text(
    "{ignored} has no effect, as {given} replaces it.",
    "{ignored} bleibt ohne Wirkung, da {given} an seine Stelle tritt.",
)
_MAKERS_VALUE = Text("The maker's rigidity of the nut is used.", "Die Muttersteifigkeit des Herstellers ist verwendet.")


@topic.rule(R_s)
def shaft(case: Case) -> Method:
    diameter = d_c if has_balls(case) else d_2
    case.need(ends, l_s, diameter)
    if is_roller(case):
        case.note(_ROOT_FOR_ROLLERS)
    elif diameter is d_2:
        case.assume(_ROOT_FOR_BALLS)
    mounting = case.choice(ends)
    if mounting == "supported-supported":
        case.assume(_ONE_END_HOLDS)
    if not case.given(l_s2):
        case.assume(_LEAST_RIGID)
        equation = BOTH_ENDS_MIDDLE if mounting == "fixed-fixed" else ONE_END_FIXED
    else:
        equation = BOTH_ENDS_FIXED if mounting == "fixed-fixed" else ONE_END_FIXED.applied({l_s: l_s2})
    return equation.applied({d_c: diameter})


@topic.rule(F_e)
def external_load(case: Case) -> Method:
    if not has_duty(case):
        raise missing(F_e.key)
    require_balls(case)
    case.need(D_w)  # only the ball contact depends on the load
    return Assumed(MEAN_LOAD)


def _preload_holds(case: Case, shown: bool = False) -> bool:
    require_balls(case)
    if not is_preloaded(case):
        return False
    if not case.given(F_e) and not has_duty(case):
        case.assume(_BELOW_LIFT_OFF)
        return True
    held = case.holds("F_e <= F_lim", shown)
    if not held:
        case.warn(_LIFTED_OFF(load=case.shown(F_e)))
    return held


def _require_load(case: Case) -> None:
    case.need(k, F_e)
    if case.holds("F_e == 0", shown=False):
        raise Unavailable("undefined", _UNLOADED, [F_e.key])


topic.apply(BODIES, {R_ns: R_ns_one})
topic.rule(R_ns)(lambda case: PRELOADED_BODIES if _preload_holds(case) else BODIES)


@topic.rule(dl_bt)
def deformation(case: Case) -> Method:
    if _preload_holds(case):
        return PRELOAD_DEFORMATION
    _require_load(case)
    return DEFORMATION


@topic.rule(R_bt)
def contacts(case: Case) -> Method:
    if _preload_holds(case, shown=True):
        return PRELOADED_CONTACTS
    _require_load(case)
    return CONTACTS


@topic.rule(R_nu)
def nut(case: Case) -> Method:
    require_balls(case)
    case.need(R_bt, R_ns)
    if not _preload_holds(case):
        return NUT_WITH_PLAY
    return FOUR_POINT_NUT if case.choice(preload_type) == "four-point" else TWO_POINT_NUT


def _for_class(case: Case, table: ChoiceTable) -> Found:
    name = case.choice(tolerance_class, shown=False)
    if name in _COUNTS_AS:
        case.assume(_JIS_AS_ISO(jis=name, iso=_COUNTS_AS[name]))
        name = _COUNTS_AS[name]
    if name not in table.values:
        raise Unavailable("undefined", _NO_FACTOR(name=name), [f_ar.key])
    return Found(table.value(name), table.source, _COLUMN(name=name))


topic.rule(f_al)(lambda case: TABLE_B1.look_up(case, load_state))
topic.rule(f_ar_b)(lambda case: _for_class(case, TABLE_B2))


@topic.rule(f_ar)
def accuracy_factor(case: Case) -> Method:
    require_balls(case)
    if case.given(R_nu_ar):
        raise inapplicable(_MAKERS_VALUE)
    return ANNEX_B_FACTOR if case.given(load_state) else _for_class(case, TABLE_1)


topic.rule(R_nu_ar)(lambda case: None if is_roller(case) else CORRECTED_NUT)


@topic.check(
    "rigidity",
    Text("Rigidity", "Steifigkeit"),
    Text(
        "Stiffen the softest part: a shorter or thicker shaft with both ends fixed, more preload, stiffer bearings.",
        "Das weichste Glied versteifen: kürzere oder dickere, beidseitig feste Spindel, mehr Vorspannung, "
        "steifere Lager.",
    ),
    stated_by=[R_req],
    levers=[l_s, F_pr, R_bearing],
)
def rigid_enough(case: Case) -> str:
    if case.given(R_bearing):
        return "R_req <= R_total"
    case.assume(_NO_BEARINGS)
    return "R_req <= R_bs"


@topic.remark
def warn_of_the_makers_value_past_lift_off(case: Case) -> None:
    load = F_e if case.given(F_e) else F_mean
    if case.given(R_nu_ar) and case.holds(f"{load.name} > F_lim"):
        case.warn(_MAKERS_VALUE_LIFTED(load=case.shown(load)))


@topic.remark
def warn_of_replaced_factors(case: Case) -> None:
    for ignored, given in ((f_ar, R_nu_ar), (load_state, R_nu_ar), (load_state, f_ar)):
        if case.given(ignored) and case.given(given):
            case.warn(_FACTOR_IGNORED(ignored=ignored.key, given=given.key))


topic.guard(l_s2, "l_s2 <= l_s", "the nut lies beyond the shaft; measure it from the fixed end")
topic.guard(
    l_s2,
    "l_s2 < l_s",
    "the nut sits in the far bearing; place it between the two",
    lambda case: case.choice(ends) == "fixed-fixed",
)
topic.headline(R_bs, R_total)
topic.model.sensitive.append((R_total, R_bs))
