"""Time whole processes side by side, in turn, and print the tables of docs/performance.md. Needs Linux or macOS.

usage: python benchmarks/run.py [ROUNDS] [--cpu] [--page]

--cpu counts processor time in place of the clock's, for a machine that has other work.
--page measures only the web page.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from page import Served, served
from workloads import BEAM, REPORTS, TRACE_ROWS, write_all, write_releases

# Python caches compiled modules for its users. Without that, `check`, which is a yardstick here, would be slower.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
CPU_TIME = "--cpu" in sys.argv
PYTHON = [sys.executable]
OURS = [*PYTHON, "-m", "ballscrew_doc"]
PDFLATEX = ["pdflatex", "-interaction=batchmode", "peer.tex"]
ONE_WORD = "import sympy, pint, weasyprint; weasyprint.HTML(string='word').write_pdf('word.pdf')"
ENGINES = {"typst": "Typst", "weasyprint": "WeasyPrint"}
MOST_MEGABYTES, LARGEST_PDF = 400, 1_000_000


@dataclass
class Work:
    name: str
    commands: list[list[str]]
    subfolder: str = ""
    is_refused: bool = False
    times: list[float] = field(default_factory=list)
    megabytes: float = 0.0

    @property
    def seconds(self) -> float:
        return statistics.median(self.times)

    def run(self, folder: Path) -> None:
        start, cpu = time.perf_counter(), 0.0
        for command in self.commands:
            errors = subprocess.DEVNULL if self.is_refused else None
            process = subprocess.Popen(command, cwd=folder / self.subfolder, stdout=subprocess.DEVNULL, stderr=errors)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            # Our status 1 is a design that fails a check, which is as much work as one that passes.
            if process.returncode not in (
                (2,) if self.is_refused else (0, 1) if command[: len(OURS)] == OURS else (0,)
            ):
                raise SystemExit(f"{' '.join(command)} ended with status {process.returncode}")
            self.megabytes = max(self.megabytes, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
            cpu += usage.ru_utime + usage.ru_stime
        self.times.append(cpu if CPU_TIME else time.perf_counter() - start)


@dataclass(kw_only=True)
class Change(Work):
    """One change of a field in the web page, whose server is running already."""

    server: Served
    with_dossier: bool = False
    failing: bool = False

    def run(self, folder: Path) -> None:
        self.times.append(self.server.seconds_a_change("machine-tool.toml", self.with_dossier, self.failing, CPU_TIME))
        self.megabytes = max(self.megabytes, self.server.megabytes)


def ours(name: str, *arguments: str) -> Work:
    return Work(name, [[*OURS, *arguments]])


def machine_tool_check() -> Work:
    return ours("`check` of that design", "check", "machine-tool.toml")


def studies(scale: int) -> list[Work]:
    vary = ["--vary", f"screw.lead=5..20 mm:{400 * scale}", "--vary", "nut.preload=1..12 %:250"]
    points, rows, screws = 100_000 * scale, 1_000_000 * scale, 10_000 * scale
    return [
        ours(f"sweep of {points:,} points to CSV", "sweep", "machine-tool.toml", *vary, "-o", "sweep.csv"),
        ours(f"`check` of a trace of {rows:,} rows", "check", f"trace-{rows}.toml"),
        ours(f"`select` from {screws:,} rows", "select", "choice.toml", f"catalogue-{screws}.csv"),
    ]


def refusals() -> list[Work]:
    names = {
        "phases-1000000": "1,000,000 phases",
        "phases-5000000": "5,000,000 phases",
        "keys": "60,000 unknown keys",
        "names": "2000 misspelt names",
        "slips": "30 slips at the end of 1.7 MB",
        "overlong": "an overlong formula beside that beam",
    }
    return [
        Work(f"refusing {what}", [[*OURS, "check", f"{name}.toml"]], is_refused=True) for name, what in names.items()
    ]


def dossier(engine: str) -> Work:
    name = f"machine-tool dossier by {ENGINES[engine]}"
    return ours(name, "report", "machine-tool.toml", "-o", f"{engine}.pdf", "--engine", engine)


def against_handcalcs() -> list[tuple[Work, Work, float]]:
    if not find_spec("handcalcs") or not shutil.which("pdflatex"):
        print('handcalcs or pdflatex is missing, so three rows are left out; pip install ".[bench]"', file=sys.stderr)
        return []
    sixty, peer = ("report", "sixty-equations.toml", "-o"), [*PYTHON, "peer.py"]
    to_pdf = Work("handcalcs and pdflatex", [peer, PDFLATEX])
    return [
        (ours("60 equations to LaTeX", *sixty, "sixty.tex"), Work("handcalcs with pint", [peer]), 0.35),
        *(
            (ours(f"60 equations to PDF by {ENGINES[engine]}", *sixty, "sixty.pdf", "--engine", engine), to_pdf, target)
            for engine, target in (("typst", 0.6), ("weasyprint", 2.5))
        ),
    ]


def comparisons(check: Work, dossiers: dict[str, Work], large: list[Work]) -> list[tuple[Work, Work, float]]:
    # `python -m` looks in the current folder first, so this one runs the release.
    released = Work("release 1.0.0", [[*OURS, "report", "reports/machine-tool.toml"]], "1.0.0")
    checked_before = Work("release 1.3.0", [[*OURS, "check", "../machine-tool.toml"]], "1.3.0")
    trace, question = f"trace-{TRACE_ROWS}.toml", ("--for", "nut.dynamic_load_rating", "--target", "L_h = 20000 h")
    plain = ours("`check` of that trace", "check", trace)
    unguided = ours("the same without", "check", "no-guides.toml")
    sixty = ours("60 equations from Markdown", "report", "equations-60.md", "-o", "sixty.tex")
    return [
        *against_handcalcs(),
        (dossiers["typst"], check, 3.0),
        *(
            (ours(f"machine-tool in {name}", "report", "machine-tool.toml", "-o", file), dossiers["typst"], 1.0)
            for name, file in (("Word", "dossier.docx"), ("Excel", "dossier.xlsx"))
        ),
        (sixty, ours("the same from TOML", "report", "sixty-equations.toml", "-o", "sixty.tex"), 1.1),
        (ours("600 equations from Markdown", "report", "equations-600.md", "-o", "sixty.tex"), sixty, 10.0),
        (dossiers["weasyprint"], released, 0.6),
        (dossiers["weasyprint"], Work("imports and a one-word PDF", [[*PYTHON, "-c", ONE_WORD]]), 6.0),
        (check, checked_before, 0.75),
        *((work, check, 5.0) for work in large),
        (ours(f"`solve` over a trace of {TRACE_ROWS:,} rows", "solve", trace, *question), plain, 5.0),
        (ours("`check` of it with a unit in each force", "check", f"units-{TRACE_ROWS}.toml"), plain, 5.0),
        (ours("`check` of machine-tool with 10 ranges", "check", "ranges-10.toml"), check, 3.0),
        (ours("`check` of machine-tool with 50 ranges", "check", "ranges-50.toml"), check, 10.0),
        (ours("`check` of machine-tool with 10 load cases", "check", "cases.toml"), check, 3.0),
        (ours("`check` of an axis with guides", "check", "guides.toml"), unguided, 1.2),
        (ours("`check` of a dense system of 30 unknowns", "check", "system.toml"), check, 3.0),
        (ours("`check` of a beam on five supports", "check", BEAM), check, 5.0),
        (ours("`check` of a beam from its differential equation", "check", "deflection-line.md"), check, 4.0),
        (ours("`verify` of a sheet with 20 claims", "verify", "twenty-claims.toml"), check, 6.0),
        *((work, check, 3.0) for work in refusals()),
    ]


def measure(works: list[Work], folder: Path, rounds: int) -> None:
    for _ in range(rounds + 1):
        for work in works:
            work.run(folder)
    for work in works:
        del work.times[0]  # the first round fills the caches


def print_ratios(pairs: list[tuple[Work, Work, float]]) -> None:
    print("| Work | Time | Memory | Against | Its time | Ratio | Target |\n|---|---|---|---|---|---|---|")
    for work, other, target in pairs:
        ratio = work.seconds / other.seconds
        print(
            f"| {work.name} | {work.seconds:.2f} s | {work.megabytes:.0f} MB | {other.name} | {other.seconds:.2f} s "
            f"| {ratio:.2f} | ≤ {target:g}{'' if ratio <= target else ', **missed**'} |"
        )


def page(rounds: int) -> None:
    with served(OURS, REPORTS) as server:
        verdict = Change("a new verdict in the page", [], server=server)
        failed = Change("one that fails, before its fixes", [], server=server, failing=True)
        dossier = Change("a new dossier in the page", [], server=server, with_dossier=True)
        measure([verdict, failed, dossier, check := machine_tool_check()], REPORTS, rounds)
    print_ratios([(verdict, check, 0.25), (failed, check, 0.25), (dossier, check, 1.0)])


def commands(rounds: int) -> None:
    check, large, larger = machine_tool_check(), studies(1), studies(10)
    dossiers = {engine: dossier(engine) for engine in ENGINES}
    pairs = comparisons(check, dossiers, large)
    alone = [ours("`--help`", "--help"), ours("`verify`", "verify")]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_all(folder, (1, 10))
        write_releases(folder)
        measure([*{id(work): work for pair in pairs for work in pair[:2]}.values(), *alone], folder, rounds)
        measure(larger, folder, 1)
        sizes = {engine: (folder / f"{engine}.pdf").stat().st_size for engine in ENGINES}
    print_ratios(pairs)
    print("\n| Ten times the size | Time | Growth | Memory | Growth |\n|---|---|---|---|---|")
    for work, small in zip(larger, large, strict=True):
        print(
            f"| {work.name} | {work.seconds:.1f} s | {work.seconds / small.seconds:.1f}× "
            f"| {work.megabytes:.0f} MB | {work.megabytes / small.megabytes:.1f}× |"
        )
    print("", *(f"{work.name}: {work.seconds:.2f} s" for work in alone), sep="\n")
    for engine, work in dossiers.items():
        met = sizes[engine] < LARGEST_PDF and work.megabytes < MOST_MEGABYTES
        print(f"{work.name}: {sizes[engine] / 1000:.0f} kB, {work.megabytes:.0f} MB{'' if met else ', **missed**'}")


if __name__ == "__main__":
    count = int(next((word for word in sys.argv[1:] if not word.startswith("--")), 5))
    if "--page" not in sys.argv:
        commands(count)
        print()
    page(count)
