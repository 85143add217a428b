"""Shared files."""

import math

import pytest
from pytest import approx
from support import refusal, result, write
from support.sheets import found, sheet, step

SHARED = """
[given]
E = "210 GPa"
rho = "7.850 kg/dm^3"
[[step]]
symbol = "W"
arguments = { D = "mm" }
formula = "pi*D^3/32"
[[step]]
symbol = "unneeded"
formula = "2*nowhere"
"""


def design_in(folder, files, include=("lib/a.toml",), **more):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return {"include": list(include), **sheet({"d": "20 mm"}, step("y", "E*W(d)", "N*m"), **more)}, folder


def test_a_sheet_takes_what_it_uses(tmp_path):
    answer = result(*design_in(tmp_path, {"lib/a.toml": SHARED}))
    assert answer["results"] == {"y": {"value": approx(210e9 * math.pi * 0.02**3 / 32), "unit": "N·m"}}
    assert (answer["inputs"]["given.E"]["source"], answer["unused"], answer["warnings"]) == ("lib/a.toml", [], [])


def test_a_shared_file_keeps_its_own_decimal_mark(tmp_path):
    shared = SHARED.replace("210 GPa", "210.125 GPa") + '[project]\ndecimal = "."\n'
    answer = result(*design_in(tmp_path, {"lib/a.toml": shared}, project={"decimal": ","}))
    assert answer["inputs"]["given.E"]["value"] == approx(210.125)


def test_a_file_that_two_others_include_counts_once(tmp_path):
    files = {"lib/a.toml": SHARED, "lib/b.toml": 'include = ["a.toml"]', "c.toml": 'include = "lib/./a.toml"'}
    assert "y" in found(*design_in(tmp_path, files, ["lib/b.toml", "c.toml"]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('include = ["../lib/a.toml"]', "circle: design → a.toml → a.toml"),
        ('include = ["none.toml"]', "lib/a.toml: include: "),
        (SHARED.replace("210 GPa", "210 foo"), "lib/a.toml: given.E"),
        (SHARED.replace("rho", "d"), "d is defined twice, also in lib/a.toml"),
        (SHARED + '[screws]\nlead = "5 mm"', "lib/a.toml: screws: unknown key"),
        ("[given", "lib/a.toml"),
    ],
)
def test_errors_name_the_shared_file(tmp_path, text, words):
    assert words in refusal(*design_in(tmp_path, {"lib/a.toml": text}))


def test_include_in_the_wrong_place_and_too_many(tmp_path):
    assert "top of the file" in refusal(sheet({"include": ["a.toml"]}))
    chain = {f"{n}.toml": f'include = ["{n + 1}.toml"]' for n in range(60)}
    assert "more than 50 files" in refusal(*design_in(tmp_path, chain, ["0.toml"]))


@pytest.mark.slow(keep=1)
def test_audit_needs_nothing_but_the_pdf(cli, tmp_path, engine):
    from PIL import Image

    files = {"lib/a.toml": SHARED + '[[table]]\nfile = "k.csv"\n', "lib/k.csv": "k\n1\n2\n", "k.csv": "j\n4\n"}
    more = {"table": [{"file": "k.csv"}], "figure": [{"file": "p.png"}], "check": [{"condition": "sum(k) <= sum(j)"}]}
    write(tmp_path / "d.toml", design_in(tmp_path, files, **more)[0])
    Image.new("RGB", (40, 20), "grey").save(tmp_path / "p.png")
    assert cli("report", "d.toml", "--engine", engine).status == 0
    for name in (*files, "p.png", "d.toml"):
        (tmp_path / name).unlink()
    assert cli("audit", "d.pdf", "--extract", "out").status == 0
    assert cli("check", "out/design.toml").status == 0
