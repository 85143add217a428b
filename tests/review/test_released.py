"""Design files and dossiers of each release still open, whole."""

import json

import pytest
from support import ROOT

from ballscrew_doc import __version__
from ballscrew_doc.review.releases import RELEASED

DOSSIERS = sorted((ROOT / "tests" / "released").glob("*/*.pdf"))


def keys_of(document, path=""):
    for key, value in document.items() if isinstance(document, dict) else ():
        yield f"{path}/{key}"
        yield from keys_of(value, f"{path}/{key}")


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("dossier", DOSSIERS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_its_design_gives_the_same_results_and_keys(dossier, cli, tmp_path):
    ended = cli("audit", dossier, "--extract", "out")
    assert ended.status == 0, ended.out
    stored = json.loads((tmp_path / "out" / "result.json").read_text("utf-8"))
    stored["hashes"]["each_equation"] = {}  # its keys are the equations that were used, and a correction takes others
    [design] = (tmp_path / "out").glob("design.*")
    cli("report", design, "-o", "now.json")  # unlike check, it has the keys of the proofs
    assert set(keys_of(stored)) <= set(keys_of(json.loads((tmp_path / "now.json").read_text("utf-8"))))
    but_for_proofs = {key for key in keys_of(stored) if not (key.startswith("/claims/") and key.endswith("/method"))}
    assert but_for_proofs <= set(keys_of(json.loads(cli("check", design, "--json").out)))
    assert cli("diff", dossier, "out/result.json").status == 0


def test_the_audit_knows_each_release():
    assert {dossier.parent.name for dossier in DOSSIERS} | {__version__} == set(RELEASED)
