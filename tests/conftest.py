import gc
import os
import re
import shutil
import subprocess
from collections import Counter
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from ballscrew_doc.cli.commands import app
from ballscrew_doc.report.writers.pdf import is_installed

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ.pop("BALLSCREW_DOC_ENGINE", None)
gc.set_threshold(200_000, 50, 50)  # as the command does


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="Run the tests that are marked as slow too.")


def pytest_collection_modifyitems(config, items):
    """Of a slow test with many sets of parameters, `slow(keep=2)` leaves the first two in the quick run."""
    if config.getoption("--all"):
        return
    seen, quick, slow = Counter(), [], []
    for item in items:
        mark, name = item.get_closest_marker("slow"), item.nodeid.partition("[")[0]
        seen[name] += 1
        (slow if mark and seen[name] > mark.kwargs.get("keep", 0) else quick).append(item)
    config.hook.pytest_deselected(items=slow)
    items[:] = quick


class Ended(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run a command in this process, in an empty folder. A fault of ours is raised, not printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BALLSCREW_DOC_DEBUG", "1")

    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            app([str(argument) for argument in arguments], prog_name="ballscrew-doc")
        return Ended(ended.value.code, *capsys.readouterr())

    return run


# What a small TeX lacks: the line that asks for it, one of its files, and Debian's package.
_TEX_PACKAGES = {
    r"\\usepackage\{tikz\}": ("tikz.sty", "texlive-pictures"),
    r"\\usepackage\[.*LGR": ("grmn1000.tfm", "texlive-lang-greek"),
    r"\\usepackage\[.*T2A": ("t2aenc.def", "texlive-lang-cyrillic"),
}


def _lacking(name):
    (pytest.fail if os.environ.get("BALLSCREW_DOC_ALL_TESTS") else pytest.skip)(f"{name} is not installed")


def _program(*names):
    return next(filter(None, map(shutil.which, names)), None) or _lacking(names[0])


@pytest.fixture(scope="session")
def weasyprint():
    return "weasyprint" if is_installed("weasyprint") else _lacking("Pango")


@pytest.fixture(scope="session", params=["weasyprint", "typst"])
def engine(request):
    return request.getfixturevalue("weasyprint") if request.param == "weasyprint" else request.param


@pytest.fixture
def verapdf():
    """Validate files as PDF/A-3b, and give back veraPDF's lines: one for each file, and one for each broken rule."""
    program = _program("verapdf")

    def validated(*paths):
        command = [program, "--flavour", "3b", "--format", "text", "--verbose", *paths]
        done = subprocess.run(command, capture_output=True, text=True, timeout=600)
        assert done.returncode in (0, 1), done.stderr[-2000:]
        return done.stdout.splitlines()

    return validated


@pytest.fixture(scope="session")
def chromium():
    return _program("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session")
def pandoc():
    return _program("pandoc")


@pytest.fixture
def libreoffice(tmp_path):
    """Convert files into the folder `converted`, and give back the new ones."""
    program = _program("soffice", "libreoffice")

    def converted(suffix, *paths):
        profile, folder = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", tmp_path / "converted"
        command = [program, profile, "--headless", "--convert-to", suffix, "--outdir", folder, *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=600)
        return [folder / f"{path.stem}.{suffix}" for path in paths]

    return converted


@pytest.fixture(scope="session")
def ghostscript():
    return _program("gs")


@pytest.fixture
def pdflatex():
    """Compile a file as it is, and give back the PDF and the log."""
    program = _program("pdflatex")

    def compiled(path):
        source = path.read_text("utf-8")
        for sign, (file, package) in _TEX_PACKAGES.items():
            if re.search(sign, source) and not subprocess.run(["kpsewhich", file], capture_output=True).stdout:
                _lacking(f"{file} of {package}")
        command = [program, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
        done = subprocess.run(command, cwd=path.parent, capture_output=True, text=True, errors="replace", timeout=300)
        assert done.returncode == 0, done.stdout[-2000:]
        return path.with_suffix(".pdf").read_bytes(), path.with_suffix(".log").read_text(errors="replace")

    return compiled
