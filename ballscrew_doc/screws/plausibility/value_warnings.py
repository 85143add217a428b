"""Warnings for inputs that are possible but look like slips, and for factors outside their source's range."""

from contextlib import suppress

import numpy as np

from ...core.formulas.evaluate import Fault
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import symbols_in
from ...core.model.case import Case
from ...core.model.steps import Unavailable
from ...core.words.text import Amount, Sign, Text, joined
from ...core.words.warnings import WarningText, warning
from ..geometry.equations import is_ball
from ..limits.speed_and_load import equations as limits
from ..limits.speed_and_load.symbols import buckling_ends, ends, moving_supports
from .symbols import topic

SOURCE_RANGES = {"S_n": (0.5, 0.8), "S_K": (2, 4), "f_s": (1, 3), "rho": (0.3, 0.6)}

_UNUSUAL = warning(
    "unusual-value",
    "{value} is unusual: {low} to {high} is expected. Check the number and its unit ({key}).",
    "{value} ist ungewöhnlich: Erwartet wird {low} bis {high}. Zahl und Einheit prüfen ({key}).",
    "A value lies far outside those of real axes. Mostly its unit is wrong.",
    is_contradiction=True,
)
_OUTSIDE_SOURCE = warning(
    "factor-outside-source",
    "{value} lies outside the range of {low} to {high} that Eichenberger gives ({key}).",
    "{value} liegt außerhalb des Bereichs von {low} bis {high} nach Eichenberger ({key}).",
    "A factor lies outside the range that its source recommends.",
)
_CLAMPED_FOR_BUCKLING = warning(
    "ends-contradict",
    "mounting.buckling_ends clamps both ends, but no bearing of mounting.ends does; the nut clamps one at most.",
    "mounting.buckling_ends spannt beide Enden ein, aber kein Lager nach mounting.ends; die Mutter höchstens eines.",
    "The ends for buckling are stiffer than the bearings and the nut can make them.",
)
_ODD = Text("{what}: {values}.", "{what}: {values}.")
_LENGTHENS_LIFE = warning(
    "factor-lengthens-life",
    "A load factor below 1 lengthens the life",
    "Ein Lastfaktor unter 1 verlängert die Lebensdauer",
    "A factor that should allow for the unknown makes the life longer.",
)
_ROLL_RATING = warning(
    "unusual-value",
    "A block's roll moment is about its static rating times half the rail's width; check the units",
    "Das Rollmoment eines Wagens ist etwa seine statische Tragzahl mal die halbe Schienenbreite; die Einheiten prüfen",
)
_RATING = warning(
    "rating-does-not-fit",
    "The load rating does not fit the diameter; N and kN may be mixed up",
    "Die Tragzahl passt nicht zum Durchmesser; vielleicht sind N und kN verwechselt",
    "A load rating does not fit the diameter or the other rating. Mostly N and kN are mixed up, or the two "
    "ratings are swapped.",
)
_SWAPPED_RATINGS = warning(
    "rating-does-not-fit",
    "The dynamic rating is far above the static one",
    "Die dynamische Tragzahl liegt weit über der statischen",
    is_contradiction=True,
)
_PAST_THE_SHAFT = warning(
    "lengths-contradict",
    "A length exceeds that of the shaft",
    "Eine Länge übersteigt die der Spindel",
    "Two lengths of the axis cannot both be right.",
    is_contradiction=True,
)
_DIAMETERS = warning(
    "diameters-contradict",
    "The diameters do not fit each other",
    "Die Durchmesser passen nicht zueinander",
    "Two diameters of the screw or the nut cannot both be right.",
    is_contradiction=True,
)
_RATED_TORQUE = warning(
    "motor-data-contradict",
    "The motor's rated torque exceeds its largest one",
    "Das Nennmoment des Motors liegt über seinem größten Moment",
    is_contradiction=True,
)
_FASTEST_MOTOR = "'25000 rpm'"
_TOO_FAST = warning(
    "motor-data-contradict",
    "Few motors turn so fast",
    "So schnell dreht kaum ein Motor",
    "The data of the motor do not fit each other or the screw. Mostly one of them has the wrong unit.",
)
_LIGHT_ROTOR = warning(
    "motor-data-contradict",
    "The rotor's inertia is far too small for the motor's torque; check its unit",
    "Das Trägheitsmoment des Läufers ist für das Moment des Motors viel zu klein; die Einheit prüfen",
)
_HIGH_FOR_BALLS = warning(
    "rating-does-not-fit",
    "The load rating is very high for a ball screw of this diameter; check its unit",
    "Die Tragzahl ist für einen Kugelgewindetrieb dieses Durchmessers sehr hoch; die Einheit prüfen",
)
_TORQUES = warning(
    "motor-data-contradict",
    "The motor's torques do not fit each other; check their units",
    "Die Momente des Motors passen nicht zueinander; die Einheiten prüfen",
)
_TWISTS_OFF = warning(
    "motor-data-contradict",
    "The motor's full torque could twist the screw off; check its unit",
    "Das volle Moment des Motors könnte die Spindel abdrehen; die Einheit prüfen",
)
_RATINGS = warning(
    "rating-does-not-fit",
    "The two load ratings do not fit each other; check their units",
    "Die beiden Tragzahlen passen nicht zueinander; die Einheiten prüfen",
)
_BEARING = warning(
    "bearing-data-contradict",
    "The bearing's data do not fit the size of the screw; check their units",
    "Die Lagerdaten passen nicht zur Größe der Spindel; die Einheiten prüfen",
    "The data of the bearing are those of a much larger or faster one.",
)
_SUSPICIOUS_FOR_BALLS = {
    "'200 N/mm^2' < C / d_0**2 <= '1500 N/mm^2'": _HIGH_FOR_BALLS,
    "'700 N/mm^2' < C_0 / d_0**2 <= '1500 N/mm^2'": _HIGH_FOR_BALLS,
}
_SUSPICIOUS = {
    "C / d_0**2 < '0.5 N/mm^2' or C / d_0**2 > '1500 N/mm^2'": _RATING,
    "C_0 / d_0**2 < '0.5 N/mm^2' or C_0 / d_0**2 > '1500 N/mm^2'": _RATING,
    "F_pr > 0.15 * C or 0 < F_pr < 0.002 * C": warning(
        "unusual-preload",
        "The preload is unusual for this rating",
        "Die Vorspannung ist für diese Tragzahl ungewöhnlich",
        "Nuts are preloaded to between a few thousandths and about a tenth of their dynamic rating.",
    ),
    "C > 2 * C_0": _SWAPPED_RATINGS,
    "C > 1.2 * C_0 and d_0 >= '16 mm'": _SWAPPED_RATINGS,  # the smallest screws do have such ratings
    "f_w < 1": _LENGTHENS_LIFE,
    "f_w_guide < 1": _LENGTHENS_LIFE,
    "M_0_guide > C_0_guide * '200 mm'": _ROLL_RATING,
    "M_0_guide < C_0_guide * '0.3 mm'": _ROLL_RATING,
    "f_N < 0.01": warning(
        "factor-lengthens-life",
        "The screw is hardly ever in use, which lengthens the life; its time and the machine's must cover one period",
        "Der Trieb ist kaum im Einsatz, was die Lebensdauer verlängert; seine Zeit und die der Maschine müssen "
        "für denselben Zeitraum gelten",
    ),
    "D_w >= P_h": warning(
        "diameters-contradict",
        "The ball is not smaller than the lead",
        "Die Kugel ist nicht kleiner als die Steigung",
        is_contradiction=True,
    ),
    "D_1 <= D_pw + D_w": warning(
        "diameters-contradict",
        "The ball track breaks through the nut's wall",
        "Die Kugellaufbahn durchbricht die Wand der Mutter",
        is_contradiction=True,
    ),
    "abs(D_pw - d_0) > 0.2 * d_0": _DIAMETERS,
    "abs(d_1 - d_0) > 0.2 * d_0": _DIAMETERS,
    "d_2 < 0.6 * D_pw": _DIAMETERS,
    "l_s > l_shaft": _PAST_THE_SHAFT,
    "l_buckling > l_shaft": _PAST_THE_SHAFT,
    "l_u > l_shaft": _PAST_THE_SHAFT,
    "l_stroke > l_u": warning(
        "lengths-contradict",
        "The stroke is longer than the thread",
        "Der Hub ist länger als das Gewinde",
        is_contradiction=True,
    ),
    "d_journal > d_2": warning(
        "diameters-contradict",
        "The journal is thicker than the root of the thread, which is then the weaker section",
        "Der Zapfen ist dicker als der Gewindekern, der dann der schwächere Querschnitt ist",
        is_contradiction=True,
    ),
    "d_2 >= d_0": warning(
        "diameters-contradict",
        "The root is as large as the nominal diameter, which overstates every limit of the shaft",
        "Der Kern ist so groß wie der Nenndurchmesser; alle Grenzen der Spindel sind damit überschätzt",
        is_contradiction=True,
    ),
    "d_2 < d_0 and d_2 > D_pw - D_w / 2": warning(
        "diameters-contradict",
        "The root leaves no room for the balls",
        "Der Kerndurchmesser lässt den Kugeln keinen Platz",
        is_contradiction=True,
    ),
    "d_2 < d_0 and d_1 < d_0 and d_1 < d_2 + 0.3 * D_w": warning(
        "diameters-contradict",
        "The outer diameter leaves the balls no groove, and overstates the nut's speed",
        "Der Außendurchmesser lässt den Kugeln keine Rille; die Mutterdrehzahl ist damit überschätzt",
        is_contradiction=True,
    ),
    "l_move > l_stroke": warning(
        "lengths-contradict",
        "The motion is longer than the stroke",
        "Die Bewegung ist länger als der Hub",
        is_contradiction=True,
    ),
    "s_a > 0 and F_pr > 0": warning(
        "given-twice",
        "The nut is preloaded, so its axial play is not used",
        "Die Mutter ist vorgespannt; ihr Axialspiel zählt nicht",
    ),
    "d_journal > d_0": warning(
        "diameters-contradict",
        "The journal is thicker than the screw",
        "Der Zapfen ist dicker als die Spindel",
        is_contradiction=True,
    ),
    "M_motor_rated > M_motor_peak": _RATED_TORQUE,
    "M_motor_rated > 1.05 * largest(M_curve_c)": _RATED_TORQUE,
    "M_motor_peak > 10 * M_motor_rated": _TORQUES,
    "largest(M_curve_c) > 10 * M_motor_rated": _TORQUES,
    "largest(M_curve_c) > 2 * M_motor_peak": _TORQUES,
    "M_brake > 10 * M_motor_rated": _TORQUES,
    "M_brake > 5 * M_motor_peak": _TORQUES,
    "M_brake > 5 * largest(M_curve_c)": _TORQUES,
    "16 * u_gear * M_motor_peak / (N_driven * pi * d_2**3) > '200 N/mm^2'": _TWISTS_OFF,
    "16 * u_gear * largest(M_curve_c) / (N_driven * pi * d_2**3) > '200 N/mm^2'": _TWISTS_OFF,
    "C_0 > 8 * C * cbrt(max('25.4 mm' / P_h, 1))": _RATINGS,  # a rating for 10⁶ inches is that much lower
    "C_bearing > 3 * C_0_bearing or C_0_bearing > 8 * C_bearing": _RATINGS,
    "C_bearing / d_0**2 > '350 N/mm^2'": _BEARING,
    "n_bearing * d_0 > 1000 * '1 m' * '1 rpm'": _BEARING,
    "J_motor > 300 * J_load": warning(
        "motor-data-contradict",
        "The rotor's inertia is far above that of all it drives; check its unit",
        "Das Trägheitsmoment des Läufers liegt weit über dem von allem, was er antreibt; die Einheit prüfen",
    ),
    "'14 deg' <= beta_flank <= '15.1 deg'": warning(
        "half-flank-angle",
        "This looks like half the angle; give that between both flanks, such as 29° or 30°",
        "Das sieht nach dem halben Winkel aus; den zwischen beiden Flanken angeben, etwa 29° oder 30°",
        "`screw.flank_angle` is the angle between both flanks, and some books give half of it.",
    ),
    "D_w < 0.02 * d_0": _DIAMETERS,
    "0 < J_motor < M_motor_rated * '5e-7 kg*m/N'": _LIGHT_ROTOR,
    "0 < J_motor < M_motor_peak * '1e-7 kg*m/N'": _LIGHT_ROTOR,
    "l_shaft > 2 * l_s and l_shaft - l_s > '600 mm'": warning(
        "shaft-mostly-supported",
        "Most of the shaft lies outside the unsupported length, and is taken as supported",
        "Der größte Teil der Spindel liegt außerhalb der ungestützten Länge und gilt als gestützt",
        "The unsupported length is the longest stretch of shaft between two supports. With supports that travel "
        "along, give `mounting.moving_supports = true`.",
    ),
    "L_req_km < '500 m'": warning(
        "life-in-metres",
        "The required life is a very short way; m stands for metres",
        "Die geforderte Lebensdauer ist ein sehr kurzer Weg; m steht für Meter",
        "A required life in metres is probably meant in millions.",
    ),
    f"n_motor > {_FASTEST_MOTOR}": _TOO_FAST,
    f"largest(n_curve_c) > {_FASTEST_MOTOR}": _TOO_FAST,
}
_BUCKLES_SOONER = warning(
    "lengths-contradict",
    "The buckling length is shorter than the nut's way from its bearing, which overstates the buckling load",
    "Die Knicklänge ist kürzer als der Weg der Mutter von ihrem Lager; die Knickkraft ist damit überschätzt",
    is_contradiction=True,
)
_LIGHTER_THAN_ITS_CORE = warning(
    "inertia-per-length",
    "The shaft's inertia is less than that of its core; a catalogue gives it for one millimetre or one metre",
    "Das Trägheitsmoment der Spindel liegt unter dem ihres Kerns; ein Katalog nennt es je Millimeter oder je Meter",
    "Catalogues give the inertia of a shaft for one unit of its length.",
)
_LONG_NUT = warning(
    "nut-too-long",
    "So long a nut does not carry evenly, as the flank pressure assumes",
    "Eine so lange Mutter trägt nicht gleichmäßig, wie es die Flächenpressung annimmt",
    "The first turns of a long nut carry most of the load.",
    is_contradiction=True,
)
# A value that is derived from the others cannot contradict them, so these hold only where it is typed.
_SUSPICIOUS_IF_GIVEN = {
    "l_buckling": {
        "l_buckling < l_stroke": _BUCKLES_SOONER,
        "l_buckling < largest(s_i, s_i > 0)": _BUCKLES_SOONER,
        "l_buckling < l_u / 2": _BUCKLES_SOONER,
    },
    "J_screw": {
        f"0 < J_screw < 0.8 * pi / 32 * rho_shaft * {length} * (d_2**4 - d_bo**4)": _LIGHTER_THAN_ITS_CORE
        for length in ("l_shaft", "l_s")
    },
    "R_nu_ar": {
        "R_nu_ar > C * 150 / '1 mm'": warning(
            "unusual-value",
            "The nut is very rigid for its load rating; check the unit",
            "Die Mutter ist für ihre Tragzahl sehr steif; die Einheit prüfen",
        )
    },
    "p_flank_perm": {"l_nut > 5 * d_0": _LONG_NUT},
    "pv_perm": {"l_nut > 5 * d_0": _LONG_NUT},
    "t_ramp": {
        "t_ramp > sum(t_i)": warning(
            "unusual-value", "The ramp outlasts all phases together", "Die Rampe dauert länger als der Zyklus"
        )
    },
    "mu_thread": {
        "d_2 >= d_flank": warning(
            "diameters-contradict",
            "The root is as large as the flank diameter; it is too large, or several starts need screw.pitch",
            "Der Kern ist so groß wie der Flankendurchmesser; er ist zu groß, oder mehreren Gängen fehlt screw.pitch",
            is_contradiction=True,
        )
    },
    "l_u": {
        "l_u > l_s": warning(
            "lengths-contradict",
            "The thread is longer than the unsupported length",
            "Das Gewinde ist länger als die ungestützte Länge",
            is_contradiction=True,
        )
    },
}
_OF_FIXED_SUPPORTS = ("l_u > l_s", "l_shaft > 2 * l_s and l_shaft - l_s > '600 mm'")


def _warn_outside(case: Case, symbol: Symbol, bounds: tuple[float, float], text: WarningText) -> None:
    low, high = (Amount(bound * symbol.unit.scale, symbol.unit) for bound in bounds)
    size = np.abs(case.value(symbol))
    if size and not low.value * (1 - 1e-9) <= size <= high.value * (1 + 1e-9):
        case.warn(text(value=case.shown(symbol), low=low, high=high, key=symbol.key or "duty"))


@topic.review
def warn_of_unusual_values(case: Case) -> None:
    usual = {name: symbol.usual for name, symbol in case.built_in().items() if symbol.usual}
    for ranges, text in ((usual, _UNUSUAL), (SOURCE_RANGES, _OUTSIDE_SOURCE)):
        for name, bounds in ranges.items():
            symbol = case.built_in()[name]
            said = name in limits.UNSAFE and case.holds(limits.UNSAFE[name])
            if (case.given(symbol) or not symbol.key) and case.gap(symbol) is None and not said:
                _warn_outside(case, symbol, bounds, text)


def _largest_shown(case: Case, symbol: Symbol) -> Text:
    """Of a column, the conditions above concern the largest value."""
    if not symbol.index:
        return case.shown(symbol)
    return joined([Sign(symbol.shown), symbol.amount(np.nanmax(case.value(symbol)))], " = ")


@topic.review
def warn_of_odd_combinations(case: Case) -> None:
    conditions = _SUSPICIOUS | (_SUSPICIOUS_FOR_BALLS if is_ball(case) else {})
    for name, more in _SUSPICIOUS_IF_GIVEN.items():
        conditions |= more if case.given(case.built_in()[name]) else {}
    if case.given(moving_supports):
        conditions = {condition: what for condition, what in conditions.items() if condition not in _OF_FIXED_SUPPORTS}
    said: set[Text] = set()
    for condition, what in conditions.items():
        with suppress(Unavailable, Fault):
            if what not in said and case.holds(condition):
                values = [_largest_shown(case, symbol) for symbol in symbols_in(case.condition(condition))]
                case.warn(what.worded(_ODD(what=what, values=joined(values))))
                said.add(what)


@topic.review
def warn_of_ends_that_contradict_each_other(case: Case) -> None:
    if case.choice(ends) == "supported-supported" and case.choice(buckling_ends) == "fixed-fixed":
        case.warn(_CLAMPED_FOR_BUCKLING)
