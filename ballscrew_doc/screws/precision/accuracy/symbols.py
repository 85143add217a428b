"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE, REAL, Domain
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...limits.speed_and_load import symbols as speed_and_load
from ...shared.chapters import ACCURACY
from .tolerances import FAMILY_OF, ISO_CLASSES, JIS_CLASSES

topic = Topic(ACCURACY, builds_on=[speed_and_load.topic])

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
l_stroke = topic.symbol(
    "l_stroke", "mm", "Stroke", "Hub", key="mounting.stroke", shown="l_st", usual=(1.5, 20000), typical=500
)
l_nut = topic.symbol(
    "l_nut", "mm", "Length of the nut", "Mutternlänge", key="nut.length", shown="l_n", usual=(5, 1000), typical=60
)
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
    "l_u",
    "mm",
    "Useful thread length",
    "Nutzbare Gewindelänge",
    key="screw.thread_length",
    usual=(10, 20000),
    typical=700,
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
l_abbe = topic.symbol(
    "l_abbe",
    "mm",
    "Distance of the working point from the screw",
    "Abstand des Arbeitspunkts von der Spindel",
    key="mounting.abbe_offset",
    domain=NON_NEGATIVE,
    shown="l_A",
    usual=(0.5, 5000),
)
tilt = topic.symbol(
    "tilt",
    "arcsec",
    "Tilt of the slide",
    "Kippwinkel des Schlittens",
    key="mounting.tilt",
    domain=Domain(0, 0.2),
    shown="ε",
    likely=(0.1, 1000),
    typed_as="symmetric",
)
dl_tilt = topic.result(
    "dl_tilt",
    "µm",
    "Error by tilt",
    "Abweichung durch Kippen",
    domain=NON_NEGATIVE,
    shown="Δl_A",
    neutral=0,
    along_with=(l_abbe, tilt),
)
