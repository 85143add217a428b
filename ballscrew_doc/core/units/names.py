"""The units that are known: how each is printed, what pint calls it, and how else people type it."""

from pathlib import Path

DEFINITIONS = Path(__file__).with_name("definitions.txt")
BASES = {
    "[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K", "[current]": "A", "[substance]": "mol",
    "[luminosity]": "cd",
}  # fmt: skip
PREFIXES = {
    "q": "quecto", "r": "ronto", "y": "yocto", "z": "zepto", "a": "atto", "f": "femto", "p": "pico", "n": "nano",
    "µ": "micro", "m": "milli", "c": "centi", "d": "deci", "da": "deca", "h": "hecto", "k": "kilo", "M": "mega",
    "G": "giga", "T": "tera", "P": "peta", "E": "exa", "Z": "zetta", "Y": "yotta", "R": "ronna", "Q": "quetta",
}  # fmt: skip

# Printed name, pint's name, other spellings. A * marks a unit that takes every prefix.
_UNITS = """
m* meter meters metre metres | g* gram grams | s* second sec secs seconds sek sekunde sekunden | A* ampere amp amps
K* kelvin | mol* mole | cd* candela | rad* radian radians | sr steradian | Hz* hertz | N* newton newtons | Pa* pascal
J* joule joules | W* watt watts | C* coulomb | V* volt volts | F* farad | Ω* ohm Ω Ohm ohms | S* siemens | Wb* weber
T* tesla | H* henry | lm* lumen | lx* lux | Bq* becquerel | Gy* gray | Sv* sievert | kat* katal | eV* electron_volt
l* liter L litre liters litres | t tonne | bar* bar bara | VA* volt_ampere | P poise | St stokes
cal* calorie | dyn dyne | erg erg | reyn reyn | mho siemens
min minute mins minutes minuten | h hour hr hrs hours std stunde stunden | d day days tag tage
week week weeks woche wochen | years year yr yrs jahr jahre a
in inch inches zoll " ″ ” “ '' | ft foot feet | yd yard yards | thou thou mil mils | µin microinch uin μin
mi mile miles | lb pound lbs pounds | lbm pound | oz ounce ounces | slug slug slugs | gal gallon gallons
kgf force_kilogram | kp force_kilogram | gf force_gram | tf force_metric_ton | lbf force_pound | ozf force_ounce
kip kip kips | psi pound_force_per_square_inch psia | ksi kip_per_square_inch | atm standard_atmosphere | Torr* torr
mmHg millimeter_Hg | inHg inch_Hg | Btu british_thermal_unit BTU | therm therm | hp horsepower bhp
PS metric_horsepower | mph mile_per_hour | knot knot knots | ha hectare
°C delta_degree_Celsius degC ℃ ºC | °F delta_degree_Fahrenheit degF ℉ ºF | °R degree_Rankine degR
° degree deg degrees grad Grad º ˚ | arcmin arcminute | arcsec arcsecond
% percent prozent pct | ‰ permille | ppm ppm | Mio million millions millionen
rev revolution revs revolutions U r umdr umdrehung umdrehungen turn turns tr | rpm revolutions_per_minute upm
cycles cycles cycle zyklen zyklus | strokes strokes stroke hübe huebe hub
"""
# Units that pint has no name for, in its terms.
DEFINED_AS = {
    "psf": "force_pound / foot ** 2", "ksf": "kip / foot ** 2", "plf": "force_pound / foot", "klf": "kip / foot",
    "pcf": "force_pound / foot ** 3", "gpm": "gallon / minute", "cfm": "foot ** 3 / minute", "TPI": "1 / inch",
    "cfs": "foot ** 3 / second", "cfh": "foot ** 3 / hour", "gph": "gallon / hour", "kli": "kip / inch",
    "pci": "force_pound / inch ** 3", "kcf": "kip / foot ** 3", "MMBtu": "megaBtu", "cc": "centimeter ** 3",
    "var": "volt_ampere", "gauss": "tesla / 10000", "lbmol": "pound / gram * mole", "microstrain": "1 / 1000000",
    **{f"{length}H2O": f"{length} * kilogram / liter * standard_gravity" for length in ("mm", "cm", "m", "in", "ft")},
}  # fmt: skip
# The prefixed units that are in daily use, with other spellings. Only these are found in another letter case.
_USUAL = """
mm millimeter millimeters millimetre millimetres | cm centimeter centimetre | dm | km kilometer kilometre | nm
µm micron microns micrometer micrometre mikrometer | ml | kg kilogram | mg | ms msec | µs | mN | daN | kN kilonewton
MN | mPa | hPa | kPa | MPa | GPa | mbar | kbar | Mpsi | kpsi | klbf | kJ | MJ | mW | kW | MW | mA | kA | mV | kV | kΩ
mrad | kHz | krpm | kVA | MVA | cP | cSt | kcal | kt | Mt | kmol | mH | µH | µF | nF | pF
mJ | kvar | Mvar | kBtu | µreyn microreyn
"""
COMPOUNDS = {
    "Nm": "N m", "NM": "N m", "Nmm": "N mm", "Ncm": "N cm", "kNm": "kN m", "kNcm": "kN cm", "MNm": "MN m",
    "daNm": "daN m", "mNm": "mN m", "kpm": "kp m", "kpcm": "kp cm", "kgfm": "kgf m", "kgfcm": "kgf cm",
    "kgfmm": "kgf mm", "kgm": "kg m", "kgcm": "kg cm", "kgmm": "kg mm", "gcm": "g cm", "Ws": "W s", "Wh": "W h",
    "kWh": "kW h", "MWh": "MW h", "Ah": "A h", "mAh": "mA h", "Vs": "V s", "As": "A s", "Ns": "N s", "Nms": "N m s",
    "Pas": "Pa s", "mPas": "mPa s", "lbfin": "lbf in", "lbfft": "lbf ft", "inlb": "in lb", "inlbs": "in lb",
    "ftlb": "ft lb", "ftlbs": "ft lb", "lbin": "lb in", "lbft": "lb ft", "ozin": "oz in", "inoz": "in oz",
    "Mrev": "Mio rev", "rps": "rev /s", "ipm": "in /min", "ips": "in /s", "fpm": "ft /min", "fps": "ft /s",
    "kph": "km /h", "kmh": "km /h", "lpm": "l /min", "ccm": "cc", "Msi": "Mpsi", "kgK": "kg K",
    "molK": "mol K", "mWS": "mH2O", "mmWS": "mmH2O", "µε": "microstrain", "με": "microstrain",
}  # fmt: skip


def _groups(table: str) -> list[list[str]]:
    return [group.split() for line in table.splitlines() for group in line.split("|") if group.strip()]


_ROWS = [(printed.rstrip("*"), printed.endswith("*"), names) for printed, *names in _groups(_UNITS)]
_TAKE_PREFIXES = {printed for printed, prefixed, _ in _ROWS if prefixed}
PINT_NAMES = {printed: names[0] for printed, _, names in _ROWS} | {name: name for name in DEFINED_AS}

# Each spelling of a usual unit, with its printed name or names.
USUAL = {name: printed for printed, _, names in reversed(_ROWS) for name in names if "_" not in name}
USUAL |= {name: name for name in PINT_NAMES} | {name: group[0] for group in _groups(_USUAL) for name in group}
USUAL |= COMPOUNDS


def split_prefix(name: str) -> tuple[str, str] | None:
    """A printed name as its prefix, which may be empty, and the unit."""
    if name in PINT_NAMES:
        return "", name
    for prefix in (name[:1], name[:2]):
        unit = name.removeprefix(prefix)
        if prefix in PREFIXES and (unit in _TAKE_PREFIXES or (unit in PINT_NAMES and name in USUAL)):
            return prefix, unit
    return None


def all_printed_names() -> list[str]:
    return [prefix + name for name in PINT_NAMES for prefix in ("", *PREFIXES) if split_prefix(prefix + name)]


def printed_name(spelling: str) -> str | None:
    """For a spelling whose letter case is right."""
    if spelling in USUAL:
        return USUAL[spelling]
    for typed in (spelling[:1], spelling[:2]):
        name = {"u": "µ", "μ": "µ"}.get(typed, typed), USUAL.get(spelling.removeprefix(typed), "")
        is_short = spelling.removeprefix(typed) in (name[1], "L", "ohm", "Ohm", "Ω")
        if is_short and split_prefix("".join(name)) == name:
            return "".join(name)
    return None


def pint_name(printed: str) -> str:
    prefix, unit = split_prefix(printed) or ("", printed)
    return PREFIXES.get(prefix, "") + PINT_NAMES[unit]
