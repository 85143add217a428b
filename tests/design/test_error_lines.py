"""An error names the line of its cause."""

import pytest

STEPS = """\
[project]
notes = '''
[[step]]
formula = 1
'''
[given]
d = "1 mm"
D = "2 mm"
[[step]]
symbol = "a"
formula = "2 * d"
[[step]]
symbol = "b"
formula = "3 * a"
[[check]]
condition = "a < b"
"""
AXIS = """\
[Screw]
Nominal-Diameter = "20 mm"
[[duty.phase]]
duration = "1 s"
force = "1 N"
[[duty.phase]]
duration = "1 s"
force = "2 N"
[[load_case]]
name = "First"
[[load_case]]
name = "Second"
[[load_case.duty.phase]]
force = "3 N"
"""


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        (STEPS, "3 * a", "3 * c"),
        (STEPS, "3 * a", "a / (d - d)"),
        (STEPS, "3 * a", "a + d^2"),
        (STEPS, '"2 mm"', '"2 mmm"'),
        (STEPS, "a < b", "a < b^2"),
        (AXIS, "20 mm", "20 kg"),
        (AXIS, "2 N", "2 kg"),
        (AXIS, "3 N", "3 kg"),
    ],
)
def test_the_terminal_names_the_line(cli, tmp_path, text, right, wrong):
    (tmp_path / "a.toml").write_text(text.replace(right, wrong), "utf-8")
    line = text[: text.index(right)].count("\n") + 1
    assert cli("check", "a.toml").err.strip().endswith(f"(line {line})")


def test_a_key_that_is_lacking_has_the_line_of_its_row(cli, tmp_path):
    (tmp_path / "a.toml").write_text(AXIS.replace('force = "2 N"', ""), "utf-8")
    assert cli("check", "a.toml").err.strip().endswith("(line 6)")


def test_an_error_of_an_included_file_has_that_files_line(cli, tmp_path):
    (tmp_path / "shared.toml").write_text(STEPS.replace("3 * a", "d * a / (d - d)"), "utf-8")
    (tmp_path / "a.toml").write_text('include = ["shared.toml"]\n', "utf-8")
    error = cli("check", "a.toml").err.strip()
    assert error.startswith("error: shared.toml: step.b") and error.endswith("(line 14)")
