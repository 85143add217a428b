"""%%calc, in a real kernel."""

import subprocess
import sys

import nbformat
import pytest
from nbclient import NotebookClient

from ballscrew_doc import InputError
from ballscrew_doc.api.notebook import Cells


def test_a_cell_shows_its_steps_and_keeps_its_values(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    sources = [
        "%load_ext ballscrew_doc",
        "%%calc\nM = 40 Nm\nd = 14 mm\nW(x: mm) = pi*x^3/16",
        "%%calc\ntau = M/W(d) -> MPa  # <b>Shear</b>\ncheck tau <= 50 MPa\nplot W from 0 to d",
        "print(round(tau.to('MPa').magnitude, 2))",
        "%%calc\ny = 1\nz = y + d",
    ]
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, sources)])
    NotebookClient(notebook, timeout=120, allow_errors=True).execute()
    shown, printed, refused = (cell.outputs[0] for cell in notebook.cells[2:])
    assert "74.24 MPa" in shown.data["text/plain"].replace("\u2009", " ")
    assert "\\dfrac" in shown.data["text/latex"]
    assert all(part in shown.data["text/html"] for part in ("&lt;b&gt;Shear", "FAIL", "<figure>"))
    assert printed.text == "74.24\n"
    assert "line 3: cannot add" in refused.text


def test_a_name_that_is_defined_again_replaces_the_earlier_one():
    cells = Cells(values := {})
    cells.run("a = 2 m\nb = 3*a")
    with pytest.raises(InputError, match="in an earlier cell, b = 3"):
        cells.run("a(x) = x")
    assert "15" in cells.run("a = 5 m\nc = b -> m")["text/plain"]
    assert values["c"].magnitude == 15


def test_ipython_is_not_needed_otherwise():
    code = "import sys, ballscrew_doc; ballscrew_doc.load; sys.exit('IPython' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
