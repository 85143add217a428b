"""A catalogue's columns as makers name them."""

import openpyxl
import pytest

from ballscrew_doc.design.values.numbers import Convention
from ballscrew_doc.studies.select.catalogue import read_catalogue


def read(tmp_path, text):
    (tmp_path / "c.csv").write_text(text, "utf-8")
    catalogue = read_catalogue(tmp_path / "c.csv", Convention())
    columns = {item.key: list(column / item.unit.scale) for item, column in catalogue.values.items()}
    return columns, " ".join(map(str, catalogue.notices))


@pytest.mark.parametrize(
    "header", ["max_dn,stiffness [N/um]", "DN-Wert,Steifigkeit [N/µm]", "d·n,axial stiffness N/um"]
)
def test_the_speed_factor_and_the_stiffness(tmp_path, header):
    columns, said = read(tmp_path, f"model,{header}\nA,70000,420")
    assert columns == {"nut.speed_factor": [pytest.approx(70000)], "nut.rigidity": [pytest.approx(420)]}
    assert said == ""


def test_a_rating_that_may_be_thousands_is_flagged_and_a_ball_is_not(tmp_path):
    said = read(tmp_path, "model,ball_diameter [mm],C [N]\nA,3.175,12.300\nB,3.969,31.700")[1]
    assert "“12.300”" in said
    assert "ball" not in said


def test_each_other_column_is_named_once_and_no_screw_is_taken_for_a_total(tmp_path):
    columns, said = read(tmp_path, "model,lead [mm],weight\nA,5,1\nB,5,2\nMax,10,3\nC,20,4")
    assert columns["screw.lead"] == pytest.approx([5, 5, 10, 20])
    assert said.count("weight") == 1


def test_a_ratio_may_have_a_colon(tmp_path):
    assert read(tmp_path, "motor,ratio\nA,3:1")[0] == {"drive.ratio": [3]}


def test_a_merged_cell_holds_for_every_row_that_it_spans(tmp_path):
    book = openpyxl.Workbook()
    for row in (["model", "lead", "root_diameter"], [None, "mm", "mm"], ["A", 5, 30.5], ["B", 10], ["C", 20, 28]):
        book.active.append(row)
    for cells in ("A1:A2", "C3:C4"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "c.xlsx")
    catalogue = read_catalogue(tmp_path / "c.xlsx", Convention())
    roots = next(column for item, column in catalogue.values.items() if item.key == "screw.root_diameter")
    assert (catalogue.designations, list(roots * 1000)) == (["A", "B", "C"], pytest.approx([30.5, 30.5, 28]))
