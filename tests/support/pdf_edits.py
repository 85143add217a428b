"""Changes to a dossier's PDF, as a reviewer's program or a forger would make them."""

import io
import json

import pypdf
import pypdfium2
from pypdf.generic import DecodedStreamObject, NameObject


def edited(data, *edits):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(data))
    for edit in edits:
        edit(writer)
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()


def _attachment(name, change, keys=("/F", "/UF")):
    def edit(writer):
        file = next(file for file in writer.attachment_list if file.name == name)
        stream = DecodedStreamObject()
        stream.set_data(change(file.content))
        assert stream.get_data() != file.content
        file.pdf_object["/EF"].update(dict.fromkeys(map(NameObject, keys), writer._add_object(stream)))

    return edit


def in_attachment(name, old, new, **options):
    return _attachment(name, lambda content: content.replace(old, new), **options)


def in_json(name, change):
    def changed(content):
        change(document := json.loads(content))
        return json.dumps(document).encode()

    return _attachment(name, changed)


def drawn(operators):
    """On top of page one."""

    def edit(writer):
        contents = writer.pages[0].get_contents()
        contents.set_data(b"q " + contents.get_data() + b" Q " + operators)
        writer.pages[0].replace_contents(contents)

    return edit


def painted_over(data, words):
    """A white patch on the first place of these words on page one."""
    text = pypdfium2.PdfDocument(data)[0].get_textpage()
    text.count_rects(*text.search(words, match_case=True).get_next())
    left, bottom, right, top = text.get_rect(0)
    return drawn(b"1 g %f %f %f %f re f" % (left - 1, bottom - 1, right - left + 2, top - bottom + 2))


def retyped(data, old, new):
    """The PDF with other letters in the first run of text on page one that has `old`."""
    document = pypdfium2.PdfDocument(data)
    page = document[0]
    text = page.get_textpage()
    runs = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT], textpage=text)
    run = next(run for run in runs if old in run.extract())
    letters = (run.extract().replace(old, new) + "\0").encode("utf-16-le")
    assert pypdfium2.raw.FPDFText_SetText(
        run, (pypdfium2.raw.FPDF_WCHAR * (len(letters) // 2)).from_buffer_copy(letters)
    )
    page.gen_content()
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()
