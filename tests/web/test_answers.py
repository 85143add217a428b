"""Each answer to an open question settles it, and gives the reading that its button names."""

import html
import json
import re

import pytest

HEAD = '[screw]\nnominal_diameter = "25 mm"\nlead = "5 mm"\n[nut]\ndynamic_load_rating = "16 kN"\n'
LIFE = '[requirements]\nlife = "20000 h"\n'
TOTAL = b"name,force [N],speed [rpm],duration [s]\nA,1000,300,1\nB,1000,300,2\nSum,5000,300,7\n"
RISE = """[given]\nT_gain = "20 °C"\nQ = "4.2 kJ"\nc = "4.2 kJ/(kg*K)"\n[[step]]\nsymbol = "m"\nformula = "Q/(c*T_gain)"
[[check]]\ncondition = "m <= '0.02 kg'"\n"""


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("name", "text", "id"),
    [
        ("a.toml", HEAD + LIFE + '[[duty.phase]]\nforce = "3.500 N"\nspeed = "300 rpm"\n', "thousands-mark"),
        ("a.md", "```calc\nF = 3.500 N\ncheck F <= 100 N\n```\n", "thousands-mark"),
        (
            "a.toml",
            '[given]\nF = { value = "3.500 N", name = "F" }\n[[check]]\ncondition = "F <= \'9 N\'"\n',
            "thousands-mark",
        ),
        ("a.toml", HEAD + LIFE + '[duty]\nfile = "d.csv"\n', "total-row"),
        ("a.toml", RISE, "temperature-kind"),
    ],
    ids=["a field", "markdown", "a given value", "a total", "a rise"],
)
def test_two_buttons_settle_a_question_with_different_verdicts(server, name, text, id):
    draft = {"name": name, "text": text, "files": server.upload("d.csv", TOTAL)}
    [question] = re.findall(rf'<li data-warning="{id}">.*?</li>', server.ask("verdict", draft)["html"], re.DOTALL)
    fails = []
    for changes in re.findall(r"data-changes='(.*?)'", question):
        answered = server.ask("edit", draft, changes=json.loads(html.unescape(changes)))["text"]
        verdict = server.ask("verdict", draft | {"text": answered})
        assert verdict["problems"] == [] and id not in verdict["html"]
        fails.append(verdict["standing"] == "fail")
    assert sorted(fails) == [False, True]
