"""veraPDF validates what both engines write."""

import io

import pytest
from matplotlib.figure import Figure
from PIL import Image
from support import EXAMPLES, MACHINE, REPORTS, changed, example, write

import ballscrew_doc

SMALL = {"given": {"a": "2 mm"}, "step": [{"symbol": "b", "formula": "2 * a"}]}
SIGNS = "⌀20 Ștanță Ελλάδα Жуков Հայերեն שלום مرحبا ✓ ⚠ ⚡ 軸"


def bitmap(mode, format):
    Image.new(mode, (60, 20)).save(buffer := io.BytesIO(), format)
    return buffer.getvalue()


def vector_logo():
    import base64

    inner = base64.b64encode(bitmap("RGB", "PNG")).decode()
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle cx="15" cy="15" r="12" opacity=".5"/>'
        f'<image x="30" width="60" height="20" href="data:image/png;base64,{inner}"/></svg>'
    ).encode()


def all_valid(verapdf, folder, count):
    paths = sorted(folder.glob("*.pdf"))
    assert len(paths) == count
    assert verapdf(*paths) == [f"PASS {path} 3b" for path in paths]


def test_the_examples_are_valid_and_pass_their_audit(engine, verapdf, cli, tmp_path):
    # WeasyPrint takes four times as long, so it gets an axis, a sheet, and the machine with its signature fields.
    designs = EXAMPLES if engine == "typst" else {name: EXAMPLES[name] for name in ("too-slender", "bolted-joint")}
    designs = designs | {"machine": MACHINE}
    for name, design in designs.items():
        cli("report", design, "-o", f"{name}.pdf", "--engine", engine)
    all_valid(verapdf, tmp_path, len(designs))
    assert [name for name in designs if cli("audit", f"{name}.pdf", "--strict").status] == []


@pytest.mark.filterwarnings("ignore:The fonts have no glyph")
def test_logos_rare_characters_figures_and_the_other_commands_are_valid(engine, verapdf, cli, tmp_path):
    logos = {f"{mode}.png": bitmap(mode, "PNG") for mode in ("RGB", "RGBA", "P", "L", "1", "I;16")}
    logos |= {"colour.jpg": bitmap("RGB", "JPEG"), "grey.jpg": bitmap("L", "JPEG"), "vector.svg": vector_logo()}
    for name, data in logos.items():
        (tmp_path / name).write_bytes(data)
        design = changed(SMALL, {"project.logo": name, "project.title": SIGNS, "project.author": SIGNS})
        ballscrew_doc.from_dict(design, tmp_path).calculate().write(tmp_path / f"{name}.pdf", engine=engine)
    report, figure = ballscrew_doc.Report(SIGNS), Figure()
    figure.add_subplot().imshow([[0, 1], [2, 3]])
    report.figure(figure, "A bitmap in a plot")
    report.write(tmp_path / "figure.pdf", engine=engine)
    starter = write(tmp_path / "starter.toml", example("starter"))
    cli("diff", starter, REPORTS / "too-slender.toml", "-o", "diff.pdf", "--engine", engine)
    cli("sweep", starter, "--vary", "screw.lead=5..20 mm:4", "-o", "sweep.pdf", "--engine", engine)
    cli("verify", REPORTS / "bolted-joint.toml", "-o", "verify.pdf", "--engine", engine)
    all_valid(verapdf, tmp_path, len(logos) + 4)


def test_the_validator_refuses_a_plain_pdf(verapdf, tmp_path):
    (tmp_path / "plain.pdf").write_bytes(bitmap("RGB", "PDF"))
    assert verapdf(tmp_path / "plain.pdf")[0].startswith("FAIL")
