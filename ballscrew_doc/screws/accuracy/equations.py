"""Thread length, travel tolerances, thermal growth and axial play."""

from dataclasses import replace

from ...core.case import Case
from ...core.steps import Assumed, Found, Method, Unavailable, inapplicable, missing
from ...core.symbols import NON_NEGATIVE, REAL
from ...core.tables import ChoiceTable
from ...core.text import Text
from ..geometry.equations import is_roller
from ..library import ACCURACY as topic
from ..limits.equations import ends
from ..motion.equations import is_motion
from ..preload.equations import is_preloaded
from ..sources import ASSUMPTION, DEFINITION, DERIVED, HIWIN, MISUMI, ROLLVIS
from .tolerances import FAMILY_OF, ISO_CLASSES, JIS_CLASSES, ROLLVIS_CLASSES, TRANSPORT_CLASSES, Family

tolerance_class = topic.choice(
    "screw.tolerance_class",
    Text("Tolerance class", "Toleranzklasse"),
    {name: Text(f"class {name}", f"Klasse {name}") for name in FAMILY_OF},
    # T5 and finer are left out on purpose: a transport screw has wider limits than the P class of that number.
    aliases={
        **{
            f"{prefix}{name}": name
            for prefix in ("ISO", "IT", "ISO class", "ISO Klasse")
            for name in ISO_CLASSES.classes
        },
        **{f"P{name}": name for name in ("0", "1", "3", "5")},
        **{f"T{name}": name for name in ("7", "10")},
        **{f"JIS{name}": name for name in JIS_CLASSES.classes},
    },
)
l_stroke = topic.symbol("l_stroke", "mm", "Stroke", "Hub", key="mounting.stroke", shown="l_st", usual=(1.5, 20000))
l_nut = topic.symbol("l_nut", "mm", "Length of the nut", "Mutternlänge", key="nut.length", shown="l_n", usual=(5, 1000))
l_overrun = topic.symbol(
    "l_overrun",
    "mm",
    "Overrun at each end",
    "Überfahrschutz je Ende",
    key="mounting.overrun",
    domain=NON_NEGATIVE,
    shown="l_ov",
    likely=(0.5, 1000),
)
alpha_thermal = topic.symbol(
    "alpha_thermal",
    "µm/(m*K)",
    "Thermal expansion",
    "Längenausdehnungskoeffizient",
    key="screw.expansion",
    default=12,
    domain=NON_NEGATIVE,
    shown="α_th",
    usual=(0.5, 30),
)
dT_rise = topic.symbol(
    "dT_rise",
    "K",
    "Temperature rise",
    "Temperaturanstieg",
    key="mounting.temperature_rise",
    domain=REAL,
    shown="ΔT",
    usual=(0.05, 100),
)
s_a = topic.symbol(
    "s_a", "µm", "Axial play", "Axialspiel", key="nut.axial_play", domain=NON_NEGATIVE, usual=(0.5, 1000)
)
s_req = topic.symbol(
    "s_req",
    "µm",
    "Allowed backlash",
    "Zulässiges Umkehrspiel",
    key="requirements.backlash",
    domain=NON_NEGATIVE,
    likely=(0.5, 1000),
    typed_as="symmetric",
)
e_req = topic.symbol(
    "e_req",
    "µm",
    "Allowed position error",
    "Zulässige Positionsabweichung",
    key="requirements.positioning_accuracy",
    usual=(0.5, 5000),
    typed_as="symmetric",
)

l_u = topic.result(
    "l_u", "mm", "Useful thread length", "Nutzbare Gewindelänge", key="screw.thread_length", usual=(10, 20000)
)
e_p = topic.result("e_p", "µm", "Tolerance on the mean travel", "Zulässiger mittlerer Verfahrwegsfehler")
v_u = topic.result("v_u", "µm", "Permissible travel variation", "Zulässige Wegschwankung über den Nutzweg")
v_300 = topic.result("v_300", "µm", "Permissible variation in 300 mm", "Zulässige Wegschwankung auf 300 mm")
v_2pi = topic.result(
    "v_2pi", "µm", "Permissible variation in one revolution", "Zulässige Wegschwankung je Umdrehung", shown="v_2π"
)
dl_thermal = topic.result("dl_thermal", "µm", "Thermal growth", "Wärmedehnung", domain=REAL, shown="Δl_th")
e_total = topic.symbol("e_total", "µm", "Position error", "Positionsabweichung", shown="e_tot")
s_backlash = topic.symbol("s_backlash", "µm", "Backlash", "Umkehrspiel", domain=NON_NEGATIVE, shown="s_bl")

topic.stand_in("overrun-default", l_overrun, "1.5 * P_h", MISUMI.whole, empirical=True)
STROKE_OF_THE_MOTION = topic.equation("stroke-default", l_stroke, "l_move", ASSUMPTION)
THREAD_LENGTH = topic.equation("thread-length", l_u, "l_stroke + l_nut + 2 * l_overrun", MISUMI.whole)
TRANSPORT = topic.equation(
    "transport-tolerance",
    e_p,
    "l_u / '300 mm' * v_300",
    HIWIN.at("giving ISO 3408-3", "nach ISO 3408-3"),
    empirical=True,
)
TRANSPORT_CT = topic.equation(
    "transport-tolerance-ct", e_p, "2 * (l_u / '300 mm') * v_300", MISUMI.whole, empirical=True
)
TRANSPORT_G9 = topic.equation(
    "transport-tolerance-g9",
    e_p,
    "2 * (l_u / '1000 mm') * '200 µm'",
    ROLLVIS.whole,
    empirical=True,
    correction=Text(
        "The consulted text has $v_300p$. Its table gives G9 as 200 µm in 1000 mm, which is taken here (an inference).",
        "Im eingesehenen Text steht $v_300p$. Seine Tabelle nennt für G9 200 µm je 1000 mm; das ist hier eingesetzt.",
    ),
)
THERMAL_GROWTH = topic.equation("thermal-growth", dl_thermal, "alpha_thermal * dT_rise * l_stroke", DERIVED)
POSITION_ERROR = topic.define("position-error", e_total, "e_p + abs(dl_thermal)", DERIVED)
NO_PLAY = topic.equation(
    "no-play",
    s_backlash,
    "0",
    DEFINITION,
    note=Text(
        "A preloaded nut has no axial play, up to its lift-off load.",
        "Eine vorgespannte Mutter hat bis zu ihrer Grenzlast kein Axialspiel.",
    ),
)

_NOT_LIMITED = Text("Class {name} sets no such limit.", "Klasse {name} nennt dafür keine Grenze.")
_LEAD_ERROR_ALONE = Text(
    "The positioning check leaves out travel variation, axial play and elastic deflection.",
    "Der Nachweis der Positioniergenauigkeit enthält weder Wegschwankung noch Axialspiel oder elastische Verformung.",
)
_HELD_AT_BOTH_ENDS = Text(
    "The shaft is taken to grow freely. With both ends fixed, warming compresses it unless it is pretensioned; "
    "neither force is among the loads.",
    "Die Spindel ist als frei dehnbar angenommen. Beidseitig fest gelagert wird sie bei Erwärmung gedrückt, wenn sie "
    "nicht gereckt ist; keine der beiden Kräfte ist in den Lasten enthalten.",
)
_NO_WARMING = Text(
    "No temperature rise is given, so the positioning check leaves out thermal growth.",
    "Es ist kein Temperaturanstieg angegeben; der Nachweis der Positioniergenauigkeit enthält keine Wärmedehnung.",
)
_CLASS_NEEDED = Text(
    "The coarsest {family} class that meets the positioning accuracy is {name}.",
    "Die gröbste {family}-Klasse, die die Positioniergenauigkeit einhält, ist {name}.",
)
_SHORT = "l_u < '300 mm'"
_SHORT_THREAD = Text(
    "A transport class limits the error over 300 mm or more. All of it may occur within {length}, "
    "so $e_p$ of such a class is optimistic here.",
    "Eine Transportklasse begrenzt den Fehler über 300 mm oder mehr. Er kann ganz innerhalb von {length} auftreten; "
    "$e_p$ einer solchen Klasse ist hier zu günstig.",
)
_NO_CLASS = Text(
    "No {family} class meets the positioning accuracy at this length.",
    "Keine {family}-Klasse hält bei dieser Länge die Positioniergenauigkeit ein.",
)


def _class(case: Case) -> tuple[str, Family]:
    name = case.choice(tolerance_class)
    return name, FAMILY_OF[name]


def _not_limited(name: str) -> Unavailable:
    return inapplicable(_NOT_LIMITED(name=name))


@topic.rule(l_stroke)
def stroke(case: Case) -> Method | None:
    return Assumed(STROKE_OF_THE_MOTION) if is_motion(case) else None


@topic.rule(l_u)
def thread_length(case: Case) -> Method:
    if case.gap(l_stroke):
        raise missing(l_u.key)
    return THREAD_LENGTH


@topic.rule(e_p)
def mean_travel_tolerance(case: Case) -> Method:
    case.need(tolerance_class, l_u)
    name, family = _class(case)
    if name in family.e_p:
        return family.table(family.e_p[name]).look_up(case, l_u)
    if family is JIS_CLASSES:
        return replace(TRANSPORT, source=family.source)
    return TRANSPORT_G9 if family is ROLLVIS_CLASSES else TRANSPORT_CT if family is TRANSPORT_CLASSES else TRANSPORT


@topic.rule(v_u)
def travel_variation(case: Case) -> Method:
    name, family = _class(case)
    if name not in family.v_u:
        raise _not_limited(name)
    return family.table(family.v_u[name]).look_up(case, l_u)


@topic.rule(v_300)
def variation_in_300(case: Case) -> Found:
    name, family = _class(case)
    if name not in family.v_300:
        raise _not_limited(name)
    return ChoiceTable(family.source, family.v_300, "µm").look_up(case, tolerance_class)


@topic.rule(v_2pi)
def variation_in_one_turn(case: Case) -> Found:
    name, family = _class(case)
    if name not in family.v_2pi:
        raise _not_limited(name)
    return ChoiceTable(family.v_2pi_source or family.source, family.v_2pi, "µm").look_up(case, tolerance_class)


@topic.rule(dl_thermal)
def thermal_growth(case: Case) -> Method:
    if case.given(ends) and case.choice(ends, shown=False) == "fixed-fixed":
        case.assume(_HELD_AT_BOTH_ENDS)
    has_stroke = case.given(l_stroke) or is_motion(case)
    return THERMAL_GROWTH if has_stroke else THERMAL_GROWTH.applied({l_stroke: l_u})


topic.rule(s_backlash)(lambda case: NO_PLAY)


@topic.check(
    "positioning_accuracy",
    Text("Positioning accuracy", "Positioniergenauigkeit"),
    Text("Choose a finer class, or keep the shaft cooler.", "Feinere Klasse wählen oder die Erwärmung begrenzen."),
    stated_by=[e_req],
    levers=[dT_rise],
)
def positions_well(case: Case) -> str:
    case.assume(_LEAD_ERROR_ALONE)
    if case.given(dT_rise):
        return "e_total <= e_req"
    case.assume(_NO_WARMING)
    return "e_p <= e_req"


topic.check(
    "backlash",
    Text("Backlash", "Umkehrspiel"),
    Text("Choose a nut with less play, or preload it.", "Eine Mutter mit weniger Spiel wählen oder vorspannen."),
    stated_by=[s_req],
    levers=[s_a],
)(lambda case: "s_backlash <= s_req" if is_preloaded(case) else "s_a <= s_req")


def _meets_accuracy(case: Case, name: str) -> bool:
    trial = case.trial({tolerance_class: name})
    try:
        return trial.holds(str(positions_well(trial)))
    except Unavailable:  # the class's table ends before this length
        return False


@topic.remark
def name_the_class_needed(case: Case) -> None:
    case.need(e_req, l_u, *([dl_thermal] if case.given(dT_rise) else []))
    if case.given(tolerance_class):
        families = [_class(case)[1]]
    else:
        families = [ROLLVIS_CLASSES] if is_roller(case) else [ISO_CLASSES, JIS_CLASSES]
    needed = {}
    for family in families:
        name = needed[family.name] = next((c for c in reversed(family.classes) if _meets_accuracy(case, c)), None)
        case.note((_CLASS_NEEDED if name else _NO_CLASS)(family=family.name, name=name))
        if name and name not in family.e_p and case.holds(_SHORT):  # no warning: it is not the design's own class
            case.note(_SHORT_THREAD(length=case.shown(l_u)))
    case.conclude("class_needed", needed)


@topic.remark
def warn_of_a_short_transport_screw(case: Case) -> None:
    name, family = _class(case)
    if name not in family.e_p and case.holds(_SHORT):
        case.warn(_SHORT_THREAD(length=case.shown(l_u)))


topic.headline(e_p, dl_thermal)
