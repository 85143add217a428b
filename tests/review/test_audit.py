"""audit and diff."""

import hashlib

import pypdf
import pytest
from pypdf.generic import ContentStream, FloatObject
from support import changed, example, pdf_pages, write
from support.pdf_edits import drawn, edited, in_attachment, in_json, painted_over

import ballscrew_doc

DESIGN = {
    "screw": {"lead": "5 mm"},
    "nut": {"static_load_rating": "240 kN"},
    "duty": {"file": "roller-press-duty.csv"},
}


@pytest.fixture(scope="module")
def original(tmp_path_factory, engine):
    folder = tmp_path_factory.mktemp("dossier")
    ballscrew_doc.load(write(folder / "d.toml", DESIGN)).calculate().write(folder / "d.pdf", engine=engine)
    return (folder / "d.pdf").read_bytes()


@pytest.fixture
def audited(cli, original, tmp_path):
    def run(edit, *options):
        (tmp_path / "d.pdf").write_bytes(edited(original, edit))
        return cli("audit", "d.pdf", *options)

    return run


@pytest.mark.slow
def test_a_dossier_that_was_only_saved_again_agrees(audited):
    ended = audited(lambda writer: None)
    assert (ended.status, ended.out[:6]) == (0, "AGREES")


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (in_attachment("result.json", b"120000.0", b"150000.0"), "results.F_perm_static.value"),
        (in_attachment("design.toml", b"240 kN", b"300 kN"), "results.F_perm_static.value"),
        (in_attachment("roller-press-duty.csv", b"Hold,60", b"Hold,70"), "results.F_max.value"),
        (in_attachment("design.toml", b"240 kN", b"240 kg"), "cannot be recomputed"),
        (in_attachment("dossier.json", b'"files"', b'"other"'), "cannot be recomputed"),
        (in_attachment("dossier.json", ballscrew_doc.__version__.encode(), b"0.9"), "version or the fingerprint"),
        (drawn(b"1 g 60 600 200 40 re f"), "page 1 was changed"),
        (lambda writer: writer.pages[1].merge_page(writer.pages[0]), "page 2 was changed: it reads"),
        (lambda writer: writer.remove_page(1), "pages, where"),
    ],
    ids=range(9),
)
def test_a_change_is_named(audited, edit, words):
    ended = audited(edit)
    assert ended.status == 1
    assert words in ended.out


@pytest.mark.slow
def test_an_attachment_with_a_second_content_is_named(audited):
    ended = audited(in_attachment("design.toml", b"240 kN", b"300 kN", keys=["/UF"]))
    assert (ended.status, "design.toml is embedded twice" in ended.out) == (1, True)


def locked(writer, password=""):
    writer.encrypt(password, "owner", permissions_flag=pypdf.constants.UserAccessPermissions.PRINT, algorithm="RC4-128")


def a_shade_lighter(writer):
    for page in writer.pages:
        contents = ContentStream(page.get_contents(), writer)
        colours = [operands for operands, operator in contents.operations if operator in (b"rg", b"g", b"scn", b"sc")]
        assert colours
        for operands in colours:
            operands[:] = [FloatObject(min(value + 1 / 255, 1)) for value in operands]
        page.replace_contents(contents)


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("edit", [locked, a_shade_lighter])
def test_an_honest_copy_agrees(audited, edit):
    assert audited(edit, "--strict").status == 0


@pytest.mark.slow
def test_a_lock_hides_no_change_and_a_password_is_named(audited):
    ended = audited(lambda writer: (drawn(b"0 g 60 600 2 2 re f")(writer), locked(writer)))
    assert (ended.status, "page 1 was changed" in ended.out) == (1, True)
    ended = audited(lambda writer: locked(writer, "secret"))
    assert (ended.status, "only with a password" in ended.err) == (2, True)


@pytest.mark.slow(keep=4)
@pytest.mark.parametrize("version", ["1.0.0 ·", "1.0.0", "1.0", "1.0.1", "9.0.0", "", "ballscrew-doc", 1, None])
@pytest.mark.parametrize("records", [["dossier.json"], ["dossier.json", "result.json"]], ids=len)
def test_another_version_in_the_record_excuses_no_repainted_page(cli, original, tmp_path, version, records):
    renamed = [in_json(name, lambda record: record.update(version=version)) for name in records]
    (tmp_path / "d.pdf").write_bytes(edited(original, painted_over(original, "Static load"), *renamed))
    ended = cli("audit", "d.pdf")
    assert (ended.status, "CHANGED" in ended.out) == (1, True)


@pytest.mark.slow
def test_the_recomputed_dossier_is_the_unchanged_one(audited, original, tmp_path):
    ended = audited(drawn(b"1 g 60 600 200 40 re f"), "-o", "again.pdf", "-o", "again.json", "--extract", "out")
    assert (ended.status, (tmp_path / "again.pdf").read_bytes()) == (1, original)
    assert (tmp_path / "again.json").read_bytes() == (tmp_path / "out" / "result.json").read_bytes()


@pytest.mark.slow(keep=1)
def test_the_recomputed_dossier_replaces_neither_the_original_nor_an_extracted_file(audited, tmp_path):
    assert audited(lambda writer: None, "-o", "d.pdf").status == 2
    assert audited(lambda writer: None, "-o", "out/result.json", "--extract", "out").status == 2
    ended = audited(in_attachment("design.toml", b"240 kN", b"240 kg"), "-o", "again.pdf")
    assert (ended.status, "no dossier is written" in ended.out) == (1, True)
    assert [path.name for path in tmp_path.iterdir()] == ["d.pdf"]


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n"])
def test_the_fingerprint_is_the_hash_of_the_bytes_whatever_the_line_ends(cli, tmp_path, line_end):
    (tmp_path / "d.toml").write_bytes(source := line_end.join([b"[given]", b"a = 1", b""]))
    cli("report", "d.toml", "--engine", "typst")
    assert hashlib.sha256(source).hexdigest()[:16] in pdf_pages((tmp_path / "d.pdf").read_bytes())[0]
    assert cli("audit", "d.pdf", "--strict").status == 0


@pytest.mark.parametrize("right", ["a + a", "a^2"], ids=["proved", "refuted for other values"])
def test_claims_are_decided_again_as_for_the_dossier(cli, tmp_path, right):
    design = {"given": {"a": 2}, "claim": [{"left": "2 * a", "right": right}]}
    cli("report", write(tmp_path / "d.toml", design), "--engine", "typst")
    assert cli("audit", "d.pdf", "--strict").status == 0


@pytest.mark.slow
def test_extracted_files_give_the_same_dossier_again(cli, original, engine, tmp_path):
    (tmp_path / "d.pdf").write_bytes(original)
    assert cli("audit", "d.pdf", "--extract", "out").status == 0
    cli("report", "out/design.toml", "--engine", engine)
    assert (tmp_path / "out" / "design.pdf").read_bytes() == original


@pytest.mark.slow(keep=1)
def test_extract_writes_only_inside_its_folder_and_overwrites_nothing(audited, tmp_path):
    audited(lambda writer: writer.add_attachment("../outside.txt", b"x"), "--extract", "out")
    assert not (tmp_path / "outside.txt").exists()
    assert (tmp_path / "out" / "outside.txt").exists()
    (tmp_path / "out" / "design.toml").write_text("mine")
    assert audited(lambda writer: None, "--extract", "out").status == 2
    assert (tmp_path / "out" / "design.toml").read_text() == "mine"


def test_a_dossier_with_own_templates_needs_them_for_its_audit(cli, tmp_path, weasyprint):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "custom.css").write_text("h2 { font-size: 20pt }")
    cli("report", write(tmp_path / "d.toml", {"given": {"a": 1}}), "--templates", "own")
    assert [cli("audit", "d.pdf", *more).status for more in ([], ["--templates", "own"])] == [1, 0]


@pytest.mark.parametrize("data", [b"", b"%PDF-1.7 and nothing more"])
def test_a_file_that_is_no_dossier_is_bad_input(cli, tmp_path, data):
    (tmp_path / "d.pdf").write_bytes(data)
    assert cli("audit", "d.pdf").status == cli("diff", "d.pdf", "d.pdf").status == 2


def test_diff_shows_inputs_results_in_percent_and_checks(cli, tmp_path):
    cli("report", write(tmp_path / "old.toml", example("starter")), "-o", "old.json")
    write(tmp_path / "new.toml", changed(example("starter"), {"nut.dynamic_load_rating": "7950 N"}))
    lines = [" ".join(line.split()) for line in cli("diff", "old.json", "new.toml", "-o", "d.pdf").out.splitlines()]
    assert "verdict: pass → fail" in lines
    assert "nut.dynamic_load_rating 15900 N → 7950 N -50 %" in lines
    assert any(line.startswith("L_h ") and line.endswith("-87.5 %") for line in lines)
    assert any(line.startswith("life pass") and "FAIL" in line for line in lines)
    assert "−87.5 %" in pdf_pages((tmp_path / "d.pdf").read_bytes())[0]


def test_diff_says_beside_the_verdict_when_a_check_was_dropped(cli, tmp_path):
    old = write(tmp_path / "old.toml", changed(example("starter"), {"requirements.life": "1e6 h"}))
    new = write(tmp_path / "new.toml", changed(example("starter"), {"requirements.life": None}))
    assert cli("diff", old, new).out.startswith("verdict: fail → pass\nno longer checked: life\n")


def test_another_unit_is_no_change(cli, original, tmp_path):
    (tmp_path / "old.pdf").write_bytes(original)
    write(tmp_path / "new.toml", changed(DESIGN, {"screw.lead": "0.5 cm"}))
    assert "No input, result or check has changed" in cli("diff", "old.pdf", "new.toml").out
