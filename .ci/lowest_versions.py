"""Print each dependency at the lowest version that pyproject.toml allows, one a line, for pip."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
for requirement in (*project["dependencies"], *project["optional-dependencies"]["plots"]):
    print(re.sub(r">=([\w.]+).*", r"==\1", requirement))
