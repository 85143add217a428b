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


def drawn(operators, page=0):
    """On top of the page, counted from 0."""

    def edit(writer):
        contents = writer.pages[page].get_contents()
        contents.set_data(b"q " + contents.get_data() + b" Q " + operators)
        writer.pages[page].replace_contents(contents)

    return edit


def place_of(data, words, page=0):
    """Left, bottom, right and top of the first place of these words."""
    text = pypdfium2.PdfDocument(data)[page].get_textpage()
    text.count_rects(*text.search(words, match_case=True).get_next())
    return text.get_rect(0)


def painted_over(data, words, page=0, grey=1.0):
    left, bottom, right, top = place_of(data, words, page)
    return drawn(b"%f g %f %f %f %f re f" % (grey, left - 1, bottom - 1, right - left + 2, top - bottom + 2), page)


def retyped(data, old, new, page=0):
    """The PDF with other letters in the first run of text on the page that has `old`."""
    document = pypdfium2.PdfDocument(data)
    page = document[page]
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
