"""The input files of the benchmarks, written into a scratch folder."""

import copy
import io
import random
import re
import shutil
import subprocess
import tomllib
import zipfile
from pathlib import Path

import tomli_w

HERE = Path(__file__).parent
REPORTS = HERE.parent / "reports"
RELEASES = {"1.0.0": "b1c63eb", "1.3.0": "1f56176"}
TRACE_ROWS = 100_000
_WITH_RANGES = {
    "screw": ("lead", "ball_diameter"),
    "nut": ("dynamic_load_rating", "static_load_rating", "outer_diameter"),
    "mounting": ("unsupported_length", "bearing_rigidity"),
}
BEAM = "four-span-beam.toml"

_HANDCALCS = '''\
import pint
from math import pi
from handcalcs.handcalcs import latex
from handcalcs.global_config import _config

ureg = pint.UnitRegistry()
sqrt = lambda x: x ** 0.5
{values}
given = """{given}"""
steps = """{steps}"""
results = dict(globals())
for line, unit in zip(steps.splitlines(), {units!r}):
    exec(line, results)
    name = line.split()[0]
    if unit:
        results[name] = results[name].to(unit)
parts = [latex(given, results, "params", _config), latex(steps, results, "long", _config)]
body = "\\n".join(parts).replace("$$", "").replace("\\\\[\\n", "").replace("\\n\\\\]", "").replace("aligned", "align*")
with open("peer.tex", "w") as file:
    file.write("\\\\documentclass{{article}}\\\\usepackage{{amsmath}}\\\\allowdisplaybreaks\\\\begin{{document}}")
    file.write(body + "\\\\end{{document}}")
'''


def handcalcs_script(sheet: Path) -> str:
    """The same values and equations as a handcalcs user would have them, with pint units."""
    document = tomllib.loads(sheet.read_text("utf-8"))
    values = [
        f"{name} = ureg.Quantity({value!r})" if isinstance(value, str) else f"{name} = {value}"
        for name, value in document["given"].items()
    ]
    return _HANDCALCS.format(
        values="\n".join(values),
        given="\n".join(document["given"]),
        steps="\n".join(f"{step['symbol']} = {step['formula']}" for step in document["step"]),
        units=[step["unit"] for step in document["step"]],
    )


def write_as_markdown(folder: Path, sheet: Path, copies: int) -> None:
    """The same values and equations in Markdown. Each further copy has names of its own."""
    document = tomllib.loads(sheet.read_text("utf-8"))
    names = "|".join([*document["given"], *(step["symbol"] for step in document["step"])])
    lines = []
    for number in range(copies):
        ending = f"{number or ''}"
        lines += [f"{name}{ending} = {value}" for name, value in document["given"].items()]
        for step in document["step"]:
            equation = re.sub(rf"\b({names})\b", rf"\g<1>{ending}", f"{step['symbol']} = {step['formula']}")
            lines.append(f"{equation} -> {step['unit']}" if step["unit"] else equation)
    text = "\n".join(["```calc", *lines, "```", ""])
    (folder / f"equations-{copies * len(document['step'])}.md").write_text(text, "utf-8")


def write_trace(folder: Path, rows: int) -> None:
    """The machine-tool axis, with a recorded trace in the place of its phases."""
    chance = random.Random(1)
    with (folder / f"trace-{rows}.csv").open("w") as file:
        file.write("time [s],force [N],speed [rpm]\n")
        file.writelines(
            f"{row / 1000:.3f},{chance.gauss(500, 1500):.1f},{chance.uniform(-1800, 1800):.1f}\n" for row in range(rows)
        )
    design = re.sub(r"\[\[duty\.phase\]\]\n(.+\n)+", "", (REPORTS / "machine-tool.toml").read_text("utf-8"))
    (folder / f"trace-{rows}.toml").write_text(f'{design}\n[duty]\nfile = "trace-{rows}.csv"\n', "utf-8")


def write_trace_with_units(folder: Path, rows: int) -> None:
    """The same trace, with the force's unit in each cell."""
    plain, name = (folder / f"trace-{rows}").with_suffix, f"units-{rows}"
    lines = re.sub(r"(?m)^([\d.]+,[-\d.]+),", r"\1 N,", plain(".csv").read_text().replace("force [N]", "force"))
    (folder / f"{name}.csv").write_text(lines)
    (folder / f"{name}.toml").write_text(plain(".toml").read_text("utf-8").replace(f"trace-{rows}", name), "utf-8")


def write_releases(folder: Path) -> None:
    """From the clone's history. The first one's machine-tool design takes the place of today's, for a like dossier."""
    for version, commit in RELEASES.items():
        command = ["git", "archive", "--format=zip", commit]
        archive = subprocess.run(command, cwd=HERE.parent, stdout=subprocess.PIPE, check=True).stdout
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder / version)
    for name in ("machine-tool.toml", "machine-tool-lead.csv"):
        shutil.copy(folder / "1.0.0" / "reports" / name, folder)


def write_catalogue(folder: Path, rows: int) -> None:
    chance = random.Random(1)
    lines = [
        "designation,nominal_diameter [mm],lead [mm],ball_diameter [mm],dynamic_load_rating [kN],"
        "static_load_rating [kN],tolerance_class,loaded_turns,nut.outer_diameter [mm],nut.length [mm],price"
    ]
    for row in range(rows):
        size, lead = chance.choice([25, 32, 40, 50, 63, 80]), chance.choice([5, 10, 20])
        rating = size * chance.uniform(0.6, 2)
        lines.append(
            f"S{row},{size},{lead},{min(lead * 0.6, 6)},{rating:.1f},{2 * rating:.1f},{chance.choice('135')},"
            f"{chance.randint(3, 6)},{size + 23},140,{chance.randint(200, 3000)}"
        )
    (folder / f"catalogue-{rows}.csv").write_text("\n".join(lines) + "\n", "utf-8")


def write_linear_system(folder: Path, count: int) -> None:
    """A sheet in which each equation holds every unknown."""
    chance, names = random.Random(1), [f"x_{number}" for number in range(count)]
    sums = [" + ".join(f"{chance.randint(1, 99)}*{name}" for name in names) for _ in names]
    step = {"symbols": names, "units": ["kN"] * count, "equations": [f"{left} == F" for left in sums]}
    (folder / "system.toml").write_text(tomli_w.dumps({"given": {"F": "2 kN"}, "step": [step]}), "utf-8")


def write_refused(folder: Path) -> None:
    """Designs that are far too large, or full of slips."""
    for rows in (1_000_000, 5_000_000):
        with (folder / f"phases-{rows}.csv").open("w") as file:
            file.write("name,force [N],speed [rpm],duration [s]\n")
            file.writelines(f"P{row},{row % 3000},600,2\n" for row in range(rows))
        (folder / f"phases-{rows}.toml").write_text(f'[duty]\nfile = "phases-{rows}.csv"\n')
    steps = "".join(f'[[step]]\nsymbol = "s_{n}"\nformula = "vlaue_{n}"\n' for n in range(2000))
    phase = f'[[duty.phase]]\nname = "{"long " * 20}"\nforce = "1 N"\nspeed = "9 rpm"\nduration = "1 s"\n'
    texts = {
        "keys": "[screw]\n" + "".join(f"k{n} = 1\n" for n in range(60_000)),
        "names": "[given]\n" + "".join(f"value_{n} = 1\n" for n in range(2000)) + steps,
        "slips": phase * 9999 + "[screw]\n" + "lead = 5 mm\n" * 30,
        "overlong": (HERE / BEAM).read_text("utf-8") + f'[[step]]\nsymbol = "z"\nformula = "{"1+" * 3000}1"\n',
    }
    for name, text in texts.items():
        (folder / f"{name}.toml").write_text(text, "utf-8")


def write_guides(folder: Path) -> None:
    design = tomllib.loads((REPORTS / "axis-with-guides.toml").read_text("utf-8"))
    (folder / "guides.toml").write_text(tomli_w.dumps(design), "utf-8")
    del design["guide"]
    (folder / "no-guides.toml").write_text(tomli_w.dumps(design), "utf-8")


def write_ranges_and_cases(folder: Path) -> None:
    """The machine-tool design with 2 % on its measures, and on the values of more phases if those are too few."""
    design = tomllib.loads((REPORTS / "machine-tool.toml").read_text("utf-8"))
    cases = [{"name": f"Case {n}", "nut": {"preload": f"{1 + n / 10} kN"}} for n in range(10)]
    (folder / "cases.toml").write_text(tomli_w.dumps({**design, "load_case": cases}), "utf-8")
    for count in (10, 50):
        ranged = copy.deepcopy(design)
        phases = ranged["duty"]["phase"]
        phases += [copy.deepcopy(phase) for phase in phases * (4 if count > 10 else 0)]
        places = [(phase, name) for name in ("force", "speed") for phase in phases]
        places[2:2] = [(ranged[table], name) for table, names in _WITH_RANGES.items() for name in names]
        for table, name in places[:count]:
            value = table[name]["value"] if isinstance(table[name], dict) else table[name]
            table[name] = f"{value} ± 2 %"
        for phase in phases if count > 10 else ():
            phase["share"] = f"{float(phase['share'].split()[0]) / 5} %"
        (folder / f"ranges-{count}.toml").write_text(tomli_w.dumps(ranged), "utf-8")


def write_all(folder: Path, scales: tuple[int, ...]) -> None:
    examples = ("machine-tool.toml", "machine-tool-lead.csv", "deflection-line.md")
    for path in (*(REPORTS / name for name in examples), *HERE.glob("*.toml")):
        shutil.copy(path, folder)
    write_linear_system(folder, 30)
    write_refused(folder)
    for copies in (1, 10):
        write_as_markdown(folder, HERE / "sixty-equations.toml", copies)
    write_ranges_and_cases(folder)
    write_guides(folder)
    (folder / "peer.py").write_text(handcalcs_script(HERE / "sixty-equations.toml"), "utf-8")
    design = (REPORTS / "machine-tool.toml").read_text("utf-8")
    (folder / "choice.toml").write_text(re.sub(r"(?m)^(pitch|root)_diameter.*\n", "", design), "utf-8")
    write_trace(folder, TRACE_ROWS)
    write_trace_with_units(folder, TRACE_ROWS)
    for scale in scales:
        write_trace(folder, 1_000_000 * scale)
        write_catalogue(folder, 10_000 * scale)
