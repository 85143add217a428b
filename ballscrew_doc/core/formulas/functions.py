"""The built-in functions, one record each. Adding a function here is all that it takes."""

import math
from fractions import Fraction
from functools import reduce

import numpy as np

from ..message import Message
from .function_record import BuiltIn
from .rounding import add, cos, floor, precise_floor, round_half_up, sin
from .symbols import Value

_SAME_UNIT = Fraction(1)
_MANY = (2, 50)
_FROM_ZERO = (0, math.inf)
_KEEPS_THE_SIGN = "sign(y) == sign(a)"
_NO_LOGARITHM = Message(
    "logarithm of a number that is not positive: {a}", "Logarithmus einer Zahl, die nicht positiv ist: {a}"
)
_AT_A_WHOLE_ORDER = "b > 0 or a == floor(a) or (b == 0 and a > 0)"
_BEYOND_ONE = Message(
    "{whole} has no value: {a} lies outside −1 to 1", "{whole} hat keinen Wert: {a} liegt außerhalb von −1 bis 1"
)


def _bessel(letter: str, meaning: str, slope: str, domain: str) -> BuiltIn:
    def number(order: Value, x: Value) -> Value:
        from scipy import special  # few sheets need it

        return getattr(special, f"{letter}v")(order, x)

    name = f"bessel{letter}"
    by_the_order = f"({name}(a + 1e-5, b) - {name}(a - 1e-5, b)) / 2e-5"  # it has no closed form
    return BuiltIn(
        name, f"{meaning}, from its order and x", f"{name}(1, 2.5)", number, [by_the_order, slope.replace("B", name)],
        arguments=(2, 2), domain=domain,
        undefined=Message(
            "{whole} has no value there: {b} is not positive",
            "{whole} hat dort keinen Wert: {b} ist nicht positiv",
        ),
        shown=letter.upper(), has_an_order=True,
        spreadsheet=None,
    )  # fmt: skip


# fmt: off
_RECORDS = (
    BuiltIn(
        "sqrt", "Square root", "sqrt('9 mm^2')", np.sqrt, ["1 / (2 * sqrt(a))"], inverse=["y^2"],
        domain="a >= 0",
        undefined=Message(
            "root of a negative number: {a} is below 0",
            "Wurzel aus einer negativen Zahl: {a} ist kleiner als 0",
        ),
        takes="alike", gives=Fraction(1, 2), never_negative=True,
        trend="rises", span=_FROM_ZERO, facts=["y >= 0", "y^2 == a"],
    ),
    BuiltIn(
        "cbrt", "Cube root, also of a negative value", "cbrt('8 mm^3')", np.cbrt, ["1 / (3 * cbrt(a)^2)"],
        in_sympy=lambda s, a: s.cbrt(a) if a.is_nonnegative or not a.is_real else s.sign(a) * s.cbrt(abs(a)),
        in_mpmath=lambda m, a: m.sign(a) * m.cbrt(abs(a)),
        inverse=["y^3"], takes="alike", gives=Fraction(1, 3),
        trend="rises", facts=["y^3 == a"],
        spreadsheet="(SIGN({a})*ABS({a})^(1/3))",
    ),
    BuiltIn(
        "hypot", "Root of the sum of the squares", "hypot('3 kN', '4 kN')",
        lambda *values: reduce(np.hypot, values), ["x / y"], arguments=_MANY,
        in_sympy=lambda s, *values: s.sqrt(sum(value**2 for value in values)),
        in_mpmath=lambda m, *values: m.norm(values),
        inverse=["-sqrt(y^2 - c^2)", "sqrt(y^2 - c^2)"], takes="alike", gives=_SAME_UNIT, never_negative=True,
        interval=lambda iv, *values: iv.sqrt(sum(value**2 for value in values)),
        facts=["y >= 0", "y^2 == a^2 + b^2"],
        spreadsheet="SQRT(SUMSQ({all}))",
    ),
    BuiltIn(
        "exp", "Euler's number to a power", "exp(1)", np.exp, ["exp(a)"], inverse=["log(y)"], never_negative=True,
        trend="rises", facts=["y > 0", "sign(y - 1) == sign(a)"],
    ),
    BuiltIn(
        "log", "Natural logarithm", "log(2)", np.log, ["1 / a"], synonyms=["ln"], inverse=["exp(y)"],
        domain="a > 0", undefined=_NO_LOGARITHM, shown="ln",
        trend="rises", span=_FROM_ZERO, facts=["sign(y) == sign(a - 1)"],
        spreadsheet="LN({a})",
    ),
    BuiltIn(
        "log10", "Logarithm to the base 10", "log10(200)", np.log10, ["1 / (a * log(10))"], synonyms=["lg"],
        in_sympy=lambda s, a: s.log(a, 10), inverse=["10^y"], domain="a > 0", undefined=_NO_LOGARITHM, shown="lg",
        trend="rises", span=_FROM_ZERO, facts=["sign(y) == sign(a - 1)"],
    ),
    BuiltIn(
        "erf", "Error function", "erf(0.5)", lambda a: np.vectorize(math.erf, otypes=[float])(a)[()],
        ["2 / sqrt(pi) * exp(-a^2)"],
        trend="rises", facts=[_KEEPS_THE_SIGN, "y^2 < 1"],
    ),
    _bessel("j", "Bessel function of the first kind", "(B(a - 1, b) - B(a + 1, b)) / 2", _AT_A_WHOLE_ORDER),
    _bessel("y", "Bessel function of the second kind", "(B(a - 1, b) - B(a + 1, b)) / 2", "b > 0"),
    _bessel("i", "Modified Bessel function of the first kind", "(B(a - 1, b) + B(a + 1, b)) / 2", _AT_A_WHOLE_ORDER),
    _bessel("k", "Modified Bessel function of the second kind", "-(B(a - 1, b) + B(a + 1, b)) / 2", "b > 0"),
    BuiltIn(
        "abs", "Magnitude", "abs('-2 kN')", np.abs, ["1 if a > 0 else -1 if a < 0 else 0"], "Abs", "fabs",
        inverse=["-y", "y"], takes="alike", gives=_SAME_UNIT, needs_absolute_zero=False,
        shape="mirrored", never_negative=True, fences="||",
        interval=lambda iv, a: abs(a), facts=["y == (a if a >= 0 else -a)"],
    ),
    BuiltIn(
        "sign", "−1, 0 or 1", "sign('-2 kN')", np.sign, ["0"],
        takes="alike", needs_absolute_zero=False, shape="jumps", shown="sgn",
        trend="rises", facts=["y == (1 if a > 0 else -1 if a < 0 else 0)"],
    ),
    BuiltIn(
        "min", "The smallest of several values, or of one list", "min('2 m', '30 mm')",
        lambda *values: reduce(np.minimum, values), [], "Min", lambda m, *values: min(values), _MANY,
        takes="alike", gives=_SAME_UNIT, shape="picks",
        trend="rises", facts=["y == (a if a <= b else b)"],
    ),
    BuiltIn(
        "max", "The largest of several values, or of one list", "max('2 m', '30 mm')",
        lambda *values: reduce(np.maximum, values), [], "Max", lambda m, *values: max(values), _MANY,
        takes="alike", gives=_SAME_UNIT, shape="picks",
        trend="rises", facts=["y == (a if a >= b else b)"],
    ),
    BuiltIn(
        "floor", "Rounds down to a whole number", "floor(2.7)", floor, ["0"], in_mpmath=precise_floor,
        gives="whole", shape="jumps", fences="⌊⌋",
        trend="rises", facts=["y <= a", "a < y + 1", "y >= 0 or a < 0"],
        spreadsheet="INT({a}+1E-12*ABS({a}))",
    ),
    BuiltIn(
        "ceil", "Rounds up to a whole number", "ceil(2.3)", lambda a: -floor(-a), ["0"],
        "ceiling", lambda m, a: -precise_floor(m, -a), synonyms=["ceiling"], gives="whole", shape="jumps", fences="⌈⌉",
        trend="rises", facts=["y >= a", "a > y - 1", "y <= 0 or a > 0"],
        spreadsheet="(-INT(1E-12*ABS({a})-{a}))",
    ),
    BuiltIn(
        "round", "Rounds, to a number of places if one is given; halves go away from 0", "round(2.346, 2)",
        round_half_up, ["0"], arguments=(1, 2),
        in_sympy=lambda s, a, places=0: s.sign(a) * s.floor(abs(a) * 10**places + s.S.Half) / 10**places,
        in_mpmath=lambda m, a, b=0: m.sign(a) * precise_floor(m, abs(a) * m.mpf(10) ** b + 0.5) / m.mpf(10) ** b,
        gives="whole", shape="jumps",
        undefined=Message(
            "{whole} has no value: {b} is no whole number of places",
            "{whole} hat keinen Wert: {b} ist keine ganze Zahl von Stellen",
        ),
        trend="rises", facts=["y * a >= 0"],
        spreadsheet="ROUND({a}*(1+1E-12),{b})",
    ),
    BuiltIn(
        "mod", "The remainder of a division, with the sign of the divisor", "mod('7 mm', '3 mm')",
        lambda a, b: add(a, -b * floor(np.divide(a, b))), ["1", "-floor(a / b)"], arguments=(2, 2),
        in_sympy=lambda s, a, b: a - b * s.floor(a / b), in_mpmath=lambda m, a, b: a - b * precise_floor(m, a / b),
        domain="b != 0", takes="alike", gives=_SAME_UNIT, shape="jumps",
        undefined=Message("division by zero: {b} is 0", "Division durch null: {b} ist 0"),
        interval="a - b * floor(a / b)", facts=["y * b >= 0", "y^2 < b^2"],
        spreadsheet="({a}-{b}*INT({a}/{b}+1E-12*ABS({a}/{b})))",
    ),
    BuiltIn(
        "sin", "Sine", "sin('30 deg')", sin, ["cos(a)"], inverse=["pi - asin(y)", "asin(y)"],
        takes="angle", period=360, bare=True,
        interval=lambda iv, a: iv.sin(a), facts=["y^2 + cos(a)^2 == 1", "sign(y) == sign(a) or abs(a) >= pi"],
        trend="rises", trend_where="2 * abs(a) <= pi",
    ),
    BuiltIn(
        "cos", "Cosine", "cos('60 deg')", cos, ["-sin(a)"], inverse=["2 * pi - acos(y)", "acos(y)"],
        takes="angle", period=360, bare=True,
        interval=lambda iv, a: iv.cos(a), facts=["y^2 + sin(a)^2 == 1", "y > 0 or 2 * abs(a) >= pi"],
        trend="falls", trend_where="0 <= a <= pi",
    ),
    BuiltIn(
        "tan", "Tangent", "tan('30 deg')", lambda a: sin(a) / cos(a), ["1 / cos(a)^2"], inverse=["atan(y)"],
        domain="cos(a) != 0", takes="angle", period=180, bare=True,
        undefined=Message("{whole} has no value at a right angle", "{whole} hat bei einem rechten Winkel keinen Wert"),
        interval="sin(a) / cos(a)", facts=["y * cos(a) == sin(a)", "sign(y) == sign(a) or 2 * abs(a) >= pi"],
        trend="rises", trend_where="2 * abs(a) < pi",
    ),
    BuiltIn(
        "cot", "Cotangent", "cot('30 deg')", lambda a: cos(a) / sin(a), ["-1 / sin(a)^2"], inverse=["atan(1 / y)"],
        domain="sin(a) != 0", takes="angle", period=180,
        undefined=Message(
            "{whole} has no value: the sine of {a} is 0",
            "{whole} hat keinen Wert: der Sinus von {a} ist 0",
        ),
        interval="cos(a) / sin(a)", facts=["y * sin(a) == cos(a)"],
        spreadsheet="(COS({a})/SIN({a}))",
    ),
    BuiltIn(
        "asin", "The angle with this sine", "asin(0.5)", np.arcsin, ["1 / sqrt(1 - a^2)"], synonyms=["arcsin"],
        inverse=["sin(y)"], domain="abs(a) <= 1", undefined=_BEYOND_ONE, gives="angle", shown="arcsin",
        trend="rises", span=(-1, 1), facts=[_KEEPS_THE_SIGN, "4 * y^2 <= pi^2"],
    ),
    BuiltIn(
        "acos", "The angle with this cosine", "acos(0.5)", np.arccos, ["-1 / sqrt(1 - a^2)"], synonyms=["arccos"],
        inverse=["cos(y)"], domain="abs(a) <= 1", undefined=_BEYOND_ONE, gives="angle", shown="arccos",
        trend="falls", span=(-1, 1), facts=["y == pi / 2 - asin(a)"],
    ),
    BuiltIn(
        "atan", "The angle with this tangent", "atan(0.5)", np.arctan, ["1 / (1 + a^2)"], synonyms=["arctan"],
        inverse=["tan(y)"], gives="angle", shown="arctan",
        trend="rises", facts=[_KEEPS_THE_SIGN, "4 * y^2 < pi^2"],
    ),
    BuiltIn(
        "atan2", "The angle of a point, from its y and its x", "atan2('1 m', '-1 m')", np.arctan2,
        ["b / (a^2 + b^2)", "-a / (a^2 + b^2)"], arguments=(2, 2), takes="alike", gives="angle",
        interval="atan(a / b) if b > 0 else 2 * atan(a / (hypot(a, b) + b)) if a != 0 else pi if b < 0 else 0",
        facts=["y^2 <= pi^2", "y * a >= 0"], has_a_cut=True,
        spreadsheet="ATAN2({b},{a})",
    ),
    BuiltIn(
        "sinh", "Hyperbolic sine", "sinh(1)", np.sinh, ["cosh(a)"], inverse=["asinh(y)"],
        trend="rises", facts=["2 * y == exp(a) - 1 / exp(a)"],
    ),
    BuiltIn(
        "cosh", "Hyperbolic cosine", "cosh(1)", np.cosh, ["sinh(a)"], inverse=["-acosh(y)", "acosh(y)"],
        interval="sqrt(1 + sinh(a)^2)", facts=["2 * y == exp(a) + 1 / exp(a)"],
    ),
    BuiltIn(
        "tanh", "Hyperbolic tangent", "tanh(1)", np.tanh, ["1 / cosh(a)^2"], inverse=["atanh(y)"],
        trend="rises", facts=["y * cosh(a) == sinh(a)"],
    ),
    BuiltIn(
        "asinh", "Inverse of sinh", "asinh(2)", np.arcsinh, ["1 / sqrt(a^2 + 1)"], inverse=["sinh(y)"], shown="arsinh",
        trend="rises", facts=[_KEEPS_THE_SIGN],
    ),
    BuiltIn(
        "acosh", "Inverse of cosh", "acosh(2)", np.arccosh, ["1 / sqrt(a^2 - 1)"], inverse=["cosh(y)"],
        domain="a >= 1", shown="arcosh",
        undefined=Message("{whole} has no value: {a} is below 1", "{whole} hat keinen Wert: {a} ist kleiner als 1"),
        trend="rises", span=(1, math.inf), facts=["sign(y) == sign(a - 1)"],
    ),
    BuiltIn(
        "atanh", "Inverse of tanh", "atanh(0.5)", np.arctanh, ["1 / (1 - a^2)"], inverse=["tanh(y)"],
        domain="abs(a) < 1", shown="artanh",
        undefined=Message(
            "{whole} has no value: {a} does not lie between −1 and 1",
            "{whole} hat keinen Wert: {a} liegt nicht zwischen −1 und 1",
        ),
        trend="rises", span=(-1, 1), facts=[_KEEPS_THE_SIGN],
    ),
)
# fmt: on
FUNCTIONS = {record.name: record for record in _RECORDS}
