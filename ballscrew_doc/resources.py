"""Where the shipped templates and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def shipped(folder: str) -> Path:
    """A wheel holds the folder inside the package; a checkout holds it beside the package."""
    inside = _PACKAGE / folder
    return inside if inside.is_dir() else _PACKAGE.parent / folder


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("reports").iterdir()) if path.suffix in (".toml", ".md")}


def what_it_shows(example: Path) -> str:
    """The first comment of a TOML file, or the first line after the title of a Markdown file."""
    lines = [line for line in example.read_text("utf-8").split("\n") if line]
    return lines[example.suffix == ".md"].lstrip("# ")
