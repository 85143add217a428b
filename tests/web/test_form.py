"""The form follows the declarations."""

import re

from support import EXAMPLES, ROOT

from ballscrew_doc.web.editing.fields import all_keys
from ballscrew_doc.web.form import form, title_of
from ballscrew_doc.web.words import EXAMPLES as DESCRIBED
from ballscrew_doc.web.words import WORDS


def test_each_key_has_exactly_one_field():
    found = form()
    fields = [*found.leading, *(field for fold in (*found.duty, *found.others) for field in fold.fields)]
    assert sorted(field.path for field in fields) == sorted(all_keys())


def test_each_field_and_fold_has_a_german_title():
    paths = [*all_keys(), *(fold.path for fold in (*form().duty, *form().others))]
    assert [path for path in paths if title_of(path).arguments] == [], "add these to TITLES in web/words.py"


def test_each_described_example_exists():
    assert set(DESCRIBED) <= set(EXAMPLES)


def test_the_scripts_use_only_words_that_exist():
    scripts = "".join(path.read_text("utf-8") for path in (ROOT / "ballscrew_doc/web/static").glob("*.js"))
    assert set() < set(re.findall(r"\bwords\.(\w+)", scripts)) <= set(WORDS)
