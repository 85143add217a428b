"""The command line: exit status, files written, batches and start-up."""

import json
import queue
import subprocess
import sys
import threading

import pytest
from support import EXAMPLES, REPORTS, changed, example, write

import ballscrew_doc

COMMAND = [sys.executable, "-m", "ballscrew_doc"]
STARTER = example("starter")

FOR_A_REVIEW = {"docx", "xlsxwriter", "pyhanko"}


def python(code, cwd=None):
    return subprocess.run([sys.executable, "-c", code], cwd=cwd, capture_output=True, text=True, encoding="utf-8")


def main_with(*arguments):
    return f"import sys; sys.argv[1:] = {[*map(str, arguments)]}\nfrom ballscrew_doc.cli import main\nmain()"


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_runs_as_init_writes_it(cli, name):
    assert cli("init", "my.toml", "--example", name).status == 0
    ended = cli("check", f"my{EXAMPLES[name].suffix}", "--json")
    assert ended.status == int(name in ("too-slender", "choose-a-screw"))
    assert json.loads(ended.out)["format"] == 1


def test_init_overwrites_nothing(cli, tmp_path):
    (tmp_path / "design.toml").write_text("mine")
    assert (cli("init").status, (tmp_path / "design.toml").read_text()) == (2, "mine")


def test_check_shows_what_was_skipped_beside_the_verdict(cli):
    shown = cli("check", REPORTS / "starter.toml").out
    assert "PASS. Checks: 7 passed, 0 failed, 7 not checked" in shown
    assert "Peak torque of the motor" in shown.partition("does not ask for")[2]


@pytest.mark.parametrize(
    ("changes", "status"), [({}, 0), ({"requirements.life": "1e6 h"}, 1), ({"requirements.rigidity": "1 N/um"}, 1)]
)
def test_the_dossier_is_written_whatever_the_verdict(cli, tmp_path, changes, status):
    assert cli("report", write(tmp_path / "d.toml", changed(STARTER, changes)), "-o", "d.json").status == status
    assert json.loads((tmp_path / "d.json").read_text("utf-8"))["results"]["n_m"] == {"value": 900, "unit": "1/min"}


@pytest.mark.parametrize(
    "arguments",
    [
        ["bad.toml", "-o", "kept.html"],
        ["none.toml", "-o", "kept.html"],
        ["good.toml", "-o", "kept.html", "-o", "d.odt"],
        ["good.toml", "-o", "kept.html", "-o", "good.toml/d.json"],
        ["good.toml", "-o", "kept.html", "--templates", "none"],
        ["good.toml", "-o", "kept.html", "--lang", "fr"],
        ["good.toml", "bad.toml", "-o", "kept.html"],
    ],
)
def test_bad_input_exits_2_and_leaves_every_file_as_it_was(cli, tmp_path, arguments):
    write(tmp_path / "good.toml", STARTER)
    write(tmp_path / "bad.toml", changed(STARTER, {"screw.lead": "5 kg"}))
    (tmp_path / "kept.html").write_text("kept")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    ended = cli("report", *arguments)
    assert (ended.status, bool(ended.err)) == (2, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_one_bad_file_does_not_stop_a_folder(tmp_path):
    for name, changes in (("a", {}), ("b", {"screw.lead": "5 kg"}), ("c", {"requirements.life": "1e6 h"})):
        write(tmp_path / f"{name}.toml", changed(STARTER, changes))
    command = [*COMMAND, "report", ".", "-o", "out", "--format", "json"]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, encoding="utf-8")
    assert (ended.returncode, sorted(path.name for path in (tmp_path / "out").iterdir())) == (2, ["a.json", "c.json"])
    assert "b.toml: screw.lead" in ended.stderr
    assert "[3/3]" in ended.stdout + ended.stderr


def test_watch_writes_again_on_each_save_and_survives_a_slip(tmp_path):
    design, lines = write(tmp_path / "d.toml", STARTER), queue.Queue()
    command = [*COMMAND, "report", design, "-o", tmp_path / "d.json", "--watch"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as process:
        threading.Thread(target=lambda: [lines.put(line) for line in process.stdout], daemon=True).start()
        try:
            for changes, words in (
                ({}, "PASS"),
                ({"screw.lead": "5"}, "error"),
                ({"requirements.life": "1e6 h"}, "FAIL"),
            ):
                if changes:
                    write(design, changed(STARTER, changes))
                while words not in lines.get(timeout=120):
                    pass
        finally:
            process.terminate()
    assert json.loads((tmp_path / "d.json").read_text("utf-8"))["verdict"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "unused"),
    [
        (["--help"], {"sympy", "pint", "numpy"}),
        (["--version"], {"sympy", "pint", "numpy"}),
        (["check", REPORTS / "machine-tool.toml"], {"sympy", "z3", "mpmath", "weasyprint", "scipy", *FOR_A_REVIEW}),
        (
            ["report", REPORTS / "starter.toml", "-o", "d.html"],
            {"weasyprint", "ballscrew_doc.proofs.prover", *FOR_A_REVIEW},
        ),
    ],
)
def test_a_command_imports_only_what_it_needs(tmp_path, arguments, unused):
    listing = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))\n"
    ended = python(listing + main_with(*arguments), tmp_path)
    assert (ended.returncode, unused & set(ended.stderr.split())) == (0, set())


def test_version(cli):
    assert cli("--version").out == f"ballscrew-doc {ballscrew_doc.__version__}\n"


def test_ctrl_c_during_the_imports_leaves_no_traceback():
    code = """
import sys
class Interrupts:
    def find_spec(self, name, *_):
        if name == "click":
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupts())
from ballscrew_doc.cli import main
main()
"""
    ended = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (130, "")


def test_check_says_what_was_read_of_a_table(cli, tmp_path):
    (tmp_path / "t.csv").write_text("time [s],force [kN]\n0,2\n1,1\n2,1")
    (tmp_path / "d.toml").write_text('[duty]\nfile = "t.csv"')
    shown = cli("check", "d.toml").out
    assert [words for words in ("Table t.csv", "as force in kN", "each row holds") if words not in shown] == []


@pytest.mark.parametrize(
    "command",
    [
        ["check", "d.toml", "--json"],
        ["solve", "d.toml", "--for", "given.a", "--target", "A = 9 mm^2", "--json"],
        ["verify", "d.toml", "--json"],
        ["select", REPORTS / "choose-a-screw.toml", REPORTS / "rexroth-ratings.csv", "--json"],
        ["schema"],
    ],
    ids=lambda command: command[0],
)
def test_json_on_standard_output_is_ascii(cli, tmp_path, command):
    claim = {"name": "Fläche", "condition": "A >= 0"}
    design = {"given": {"a": "2 mm"}, "step": [{"symbol": "A", "formula": "a^2", "unit": "mm^2"}], "claim": [claim]}
    write(tmp_path / "d.toml", design)
    printed = cli(*command).out
    assert printed.isascii()
    assert not json.dumps(json.loads(printed), ensure_ascii=False).isascii()
