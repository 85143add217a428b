"""Every error has its German text."""

import ast
import pickle
import re

import pytest
from support import ROOT

from ballscrew_doc.core.errors import BallscrewError, InputError, Problem
from ballscrew_doc.core.message import Message, in_language, listed_with
from ballscrew_doc.opening import screws

PACKAGE = ROOT / "ballscrew_doc"
_OUR_ERRORS = re.compile(r"(Ballscrew|Unit|Formula|Dimension)Error|Fault|Problem|refuse|refusal|_BadColumn")
# The Python API speaks English. The others raise what their caller turns into a silent fallback.
_ENGLISH_ONLY = ("api/", "closed_forms.py", "ranges/guarantee.py", "sensitivity.py")


def _calls():
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call):
                yield (
                    path.relative_to(PACKAGE).as_posix(),
                    getattr(node.func, "id", getattr(node.func, "attr", "")),
                    node,
                )


@pytest.fixture(scope="module")
def calls():
    return list(_calls())


def _english_only(node):
    """The strings with several words that stand outside the two texts of a Message."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Message", "Text"):
        return [text for keyword in node.keywords for text in _english_only(keyword.value)]
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [node.value] if re.search(r"[a-z]{2,} [a-z]{2,}|^ (and|or) $", node.value) else []
    return [text for child in ast.iter_child_nodes(node) for text in _english_only(child)]


def test_no_error_is_raised_in_english_alone(calls):
    lacking = [
        (path, node.lineno, text)
        for path, name, node in calls
        if (_OUR_ERRORS.fullmatch(name) or name == "Message") and not any(part in path for part in _ENGLISH_ONLY)
        for text in _english_only(node)
    ]
    assert lacking == []


def test_both_texts_have_the_places_that_are_filled(calls):
    messages = [
        (path, node)
        for path, name, node in calls
        if name == "Message" and all(isinstance(text, ast.Constant) for text in node.args)
    ]
    assert len(messages) > 600
    for path, node in messages:
        english, german = (set(re.findall(r"\{(\w+)\}", text.value)) for text in node.args)
        assert english == german >= {keyword.arg for keyword in node.keywords}, (path, node.lineno)


def test_each_guard_of_the_library_has_a_german_text():
    guards = screws().model.guards
    assert guards and [guard.message for guard in guards if in_language(guard.message, "de") == guard.message] == []


def test_a_message_keeps_its_german_through_errors_sums_and_processes():
    inner = BallscrewError(Message("{name} is missing", "{name} fehlt", name="{why}"))
    outer = "a: " + Message("{error}; {why}", "{error}; {why}", error=inner, why=Message("add it", "ergänzen"))
    error = InputError([Problem(Message("line 1", "Zeile 1"), listed_with("", [outer, "."]))], "x.toml")
    assert str(error) == "x.toml: line 1: a: {why} is missing; add it."
    assert pickle.loads(pickle.dumps(str(error))).de == "x.toml: Zeile 1: a: {why} fehlt; ergänzen."


@pytest.mark.parametrize(
    ("text", "german"),
    [
        ('[screw]\nlead = "5 kg"', "hier ist eine Länge nötig, aber kg steht für eine Masse"),
        ('[screw]\nlead = "-5 mm"', "muss größer als 0 mm sein, nicht -5 mm"),
        ('[screw]\nleed = "5 mm"', "unbekannter Schlüssel; ist screw.lead gemeint?"),
        ("[screw]\nlead = 5 mm", 'Zeile 2: "lead = 5 mm" ist kein TOML'),
        ('[[step]]\nsymbol = "a"\nformula = "1 / (2 - 2)"', "Division durch null"),
        ("[[step]]\nsymbol = \"a\"\nformula = \"'1 m' + '1 s'\"", "lassen sich nicht addieren"),
        ('[duty]\nfile = "none.csv"', "diese Datei gibt es nicht; den Pfad prüfen"),
    ],
)
def test_lang_de_gives_the_errors_in_german(cli, tmp_path, text, german):
    (tmp_path / "a.toml").write_text(text, "utf-8")
    for command in (["report", "a.toml"], ["verify", "a.toml"]):
        ended = cli(*command, "--lang", "de")
        assert ended.status == 2 and german in ended.err
    assert german not in cli("report", "a.toml").err
