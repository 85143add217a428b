"""The form follows the declarations."""

import re

import pytest
from support import ROOT

from ballscrew_doc.resources import examples
from ballscrew_doc.web.editing.fields import all_keys
from ballscrew_doc.web.form import form, title_of
from ballscrew_doc.web.sheet import NEW_SHEET, STATEMENTS
from ballscrew_doc.web.words import EXAMPLES as DESCRIBED
from ballscrew_doc.web.words import WORDS


def test_each_key_has_exactly_one_field():
    found = form()
    fields = [*found.leading, *(field for fold in (*found.duty, *found.others) for field in fold.fields)]
    assert sorted(field.path for field in fields) == sorted(all_keys())


def test_each_field_and_fold_has_a_german_title():
    paths = [*all_keys(), *(fold.path for fold in (*form().duty, *form().others))]
    assert [path for path in paths if title_of(path).arguments] == [], "add these to TITLES in web/words.py"


def test_each_example_has_its_card_in_both_languages():
    assert set(DESCRIBED) == set(examples())


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_new_sheet_passes_with_all_the_statements_that_are_offered(cli, tmp_path, language):
    (tmp_path / "a.md").write_text(NEW_SHEET[language] + "```calc\n" + "\n".join(STATEMENTS) + "\n```\n", "utf-8")
    ended = cli("check", "a.md", "--fail-on-warning")
    assert (ended.status, ended.err) == (0, "")


def test_the_scripts_use_only_words_that_exist():
    scripts = "".join(
        path.read_text("utf-8")
        for path in (ROOT / "ballscrew_doc/web/static").glob("*.js")
        if path.stem != "codemirror"
    )
    assert set() < set(re.findall(r"\bwords\.(\w+)", scripts)) <= set(WORDS)
