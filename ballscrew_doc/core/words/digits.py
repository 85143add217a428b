"""Numbers as they are printed: significant figures, and what the last place is worth."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

FIGURES = 4
MOST_FIGURES = 17
GROUP_GAP = "\u202f"
_EXACT_FIGURES = 7
ALL_TYPED = 14  # as the figures of an input: as many as it has, or 7 if they are endless


@dataclass(frozen=True)
class Digits:
    mantissa: str
    exponent: int = 0

    @property
    def value(self) -> float:
        return float(f"{self.mantissa}e{self.exponent}")

    @property
    def last_place(self) -> float:
        return float(f"1e{self.exponent - len(self.mantissa.partition('.')[2])}")

    def local(self, language: str) -> str:
        """The mantissa with a real minus sign, thousands apart from five digits up, and the language's decimal mark."""
        whole, _, fraction = self.mantissa.lstrip("-").partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", GROUP_GAP)
        mark = "," if language == "de" else "."
        return ("−" if self.mantissa.startswith("-") else "") + whole + (mark + fraction if fraction else "")

    def __str__(self) -> str:
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa


def denoised(value: float) -> float:
    """Without the last bits that unit conversion leaves: 842.0000000000001 is 842."""
    return float(f"{value:.15g}") + 0.0


def _is_short(value: float, figures: int) -> bool:
    return abs(float(f"{value:.{figures}g}") - value) <= 1e-13 * abs(value)


def rounded(value: float, figures: int = FIGURES) -> Digits:
    """Round half up. Digits before the mark are never replaced by zeros, so the last printed place is true.

    Trailing zeros are dropped only from a value that they would not describe any better, such as exactly 0.55.
    """
    if value == 0:
        return Digits("0")
    number = Decimal(f"{value:.{max(figures, 15)}g}")
    number_short = number.quantize(Decimal(1).scaleb(number.adjusted() - figures + 1), ROUND_HALF_UP)
    magnitude = number_short.adjusted()
    exponent = 0 if -3 <= magnitude < 6 else magnitude // 3 * 3
    places = max(figures - 1 - (magnitude - exponent), 0)
    text = f"{number.scaleb(-exponent).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP):f}"
    if "." in text and _is_short(value, figures):
        text = text.rstrip("0").rstrip(".")
    return Digits(text, exponent)


def as_given(value: float, figures: int = FIGURES) -> Digits:
    """An input keeps all its digits, unless conversion made them endless."""
    if figures == ALL_TYPED:
        counts = (
            n for n in range(_EXACT_FIGURES, ALL_TYPED) if abs(float(f"{value:.{n}g}") - value) <= 5e-16 * abs(value)
        )
        return rounded(value, next(counts, _EXACT_FIGURES))
    return rounded(value, max(figures, _EXACT_FIGURES) if _is_short(value, _EXACT_FIGURES) else figures)
