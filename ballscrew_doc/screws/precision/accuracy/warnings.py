"""A length, a diameter or an end that may not be the one on which a limit rests."""

from collections.abc import Iterator

from ....core.model.case import Case
from ....core.words.readings import OtherReading
from ...geometry.symbols import D_pw, d_1
from ...limits.speed_and_load import messages as say
from ...limits.speed_and_load.symbols import buckling_ends, dn_perm, ends, l_s, moving_supports
from .symbols import l_nut, l_overrun, l_stroke, topic


@topic.reading(settled_by=[moving_supports])
def span_with_room_for_the_nut(case: Case) -> Iterator[OtherReading]:
    needed = case.value(l_stroke) + (case.value(l_nut) if case.given(l_nut) else 2 * case.value(l_overrun))
    if case.holds("l_stroke <= l_s") and needed > case.value(l_s):
        yield say.NO_ROOM({l_s: needed}, length=case.shown(l_s), needed=l_s.amount(needed))


@topic.review
def warn_of_a_speed_factor_for_the_pitch_diameter(case: Case) -> None:
    if case.given(dn_perm) and case.holds("n_max <= n_perm_return and n_max * D_pw / d_1 > n_perm_return"):
        case.warn(say.ON_THE_PITCH_DIAMETER(outer=case.shown(d_1), pitch=case.shown(D_pw)))


@topic.review
def say_that_the_nut_must_be_guided(case: Case) -> None:
    has_a_free_end = case.choice(ends) == "fixed-free"
    is_held_for_buckling = case.choice(buckling_ends) != "fixed-free"
    if has_a_free_end and is_held_for_buckling:
        case.assume(say.GUIDED_NUT)
