"""Designs whose duty is a table in memory."""

import io

import openpyxl
import pytest

from ballscrew_doc import InputError
from ballscrew_doc.report.result import result_json

from . import changed, inner_design

DESIGN = {"screw": {"lead": "10 mm"}, "duty": {"file": "duty.csv"}}


def design_with(data, changes=None):
    return inner_design(changed(DESIGN, changes or {}), duty__file=data.encode() if isinstance(data, str) else data)


def calculated(data, changes=None):
    design = design_with(data, changes)
    return result_json(design, design.calculate())


def value(data, name, changes=None):
    return calculated(data, changes)["results"][name]["value"]


def said(data, changes=None):
    return " ".join(calculated(data, changes)["warnings"])


def errors(data, changes=None):
    with pytest.raises(InputError) as caught:
        calculated(data, changes)
    return str(caught.value)


def csv_of(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def workbook(*rows, formats=None, hidden=()):
    """`formats` are by column letter; `hidden` has row numbers and column letters."""
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Duty")
    for row in rows:
        sheet.append(row)
    for letter, number_format in (formats or {}).items():
        for cell in sheet[letter]:
            cell.number_format = number_format
    for place in hidden:
        (sheet.row_dimensions if isinstance(place, int) else sheet.column_dimensions)[place].hidden = True
    book.save(buffer)
    return buffer.getvalue()
