"""The commands and their options. The work is done in the modules beside this one."""

from importlib import import_module
from pathlib import Path
from typing import Any

import click
from click import Argument, Option, Parameter

from ..version import __version__
from .terminal import exit_with

_PATH = click.Path(path_type=Path, readable=False)  # our own messages say what is wrong with a file


@click.group(no_args_is_help=True)
@click.version_option(__version__, message="ballscrew-doc %(version)s", help="Print the version.")
def app() -> None:
    """Calculation dossiers for screw axes and for any hand calculation. Start with: ballscrew-doc serve

    Exit status: 0 done; 1 a check, proof or audit failed, or a requirement could not be checked; 2 bad input.
    """


app.list_commands = lambda context: list(app.commands)  # type: ignore[method-assign, assignment]


def _command(name: str, help: str, *parameters: Parameter) -> None:
    """It is run by the function of that name in the module of that name, which takes the parameters in this order."""

    def run(**given: Any) -> None:
        arguments = [given[parameter.name or ""] for parameter in parameters]
        exit_with(lambda: getattr(import_module(f".{name}", __package__), name)(*arguments), given.get("lang"))

    app.add_command(click.Command(name, callback=run, params=list(parameters), help=help, short_help=help))


def _file(name: str, metavar: str, **more: Any) -> Argument:
    return Argument([name], type=_PATH, metavar=metavar, **more)


def _flag(name: str, help: str) -> Option:
    return Option([name], is_flag=True, help=help)


def _output(help: str) -> Option:
    return Option(["--output", "-o"], type=_PATH, multiple=True, metavar="FILE", help=help)


def _one_of(name: str, choices: list[str], help: str) -> Option:
    return Option([name], type=click.Choice(choices, case_sensitive=False), help=help)


_DESIGN, _ANY_DESIGN = _file("design", "DESIGN"), _file("design", "[DESIGN]", required=False)
_JSON = _flag("--json", "Print JSON.")
_STRICT = _flag("--strict", "Exit with status 1 unless the design passes and all safety checks ran.")
_FAIL_ON_WARNING = _flag(
    "--fail-on-warning", "Exit with status 1 if there is a warning that the design does not accept."
)
_LANGUAGE = _one_of("--lang", ["en", "de"], "The language of the pages and of error messages.")
_ENGINE = _one_of(
    "--engine",
    ["auto", "weasyprint", "typst"],
    "What draws a PDF. Default: BALLSCREW_DOC_ENGINE, or auto, which takes Typst where Pango is missing.",
)
_TEMPLATES = Option(
    ["--templates"], type=_PATH, metavar="DIR", help="A folder whose files override the templates and CSS."
)

_command(
    "serve",
    "Open the form, the verdict and the dossier in a browser.",
    _ANY_DESIGN,
    Option(["--port"], type=click.IntRange(0, 65535), metavar="N", help="Default: 8408, or any that is free."),
    _flag("--no-browser", "Only print the address."),
)
_command(
    "init",
    "Write a commented design file that runs as it is. Its default name is design.toml.",
    _file("file", "[FILE]", default=Path("design.toml")),
    Option(["--example"], default="starter", metavar="NAME", help='An example to start from; "list" names them.'),
)
_command(
    "check", "Print the verdict, the checks, and how to fix those that fail.", _DESIGN, _JSON, _STRICT, _FAIL_ON_WARNING
)
_command(
    "report",
    "Write the dossier of each design file, or of each in a folder.",
    _file("designs", "DESIGN...", nargs=-1, required=True),
    _output("A .pdf, .html, .tex, .docx, .xlsx or .json file; for several designs a folder."),
    _LANGUAGE,
    _TEMPLATES,
    Option(["--format"], multiple=True, help="pdf, html, tex, docx, xlsx or json, where -o names no file."),
    _flag("--watch", "Write the dossier again each time an input is saved."),
    _STRICT,
    _ENGINE,
    _FAIL_ON_WARNING,
    _one_of("--detail", ["brief", "normal", "full"], "How much is printed. Default: project.detail, or normal."),
    Option(["--previous"], type=_PATH, metavar="OLD.pdf", help="Mark and list what has changed since this dossier."),
)
_command(
    "explain",
    "List the equations, or show where a symbol, equation or key comes from. With a design, trace it to the inputs.",
    Argument(["symbol"], required=False),
    _ANY_DESIGN,
)
_command(
    "verify",
    "Prove the built-in equations, or prove or refute a design's own claims.",
    _ANY_DESIGN,
    _JSON,
    _output("The derivations as .pdf, .html or .tex, or the outcome as .json."),
    _LANGUAGE,
    _ENGINE,
)
_command(
    "solve",
    "Find the input that gives a target result.",
    _DESIGN,
    Option(["--for", "key"], required=True, metavar="KEY", help="The input to find, such as nut.dynamic_load_rating."),
    Option(["--target"], required=True, help='The result to reach, such as "L_h = 20000 h".'),
    _JSON,
)
_command(
    "select",
    "Rank the screws, motors, guides or bearings of a CSV or XLSX catalogue for the design.",
    _DESIGN,
    _file("catalogue", "CATALOGUE"),
    _JSON,
    _output("The winner's dossier, with the comparison in it."),
    Option(["--rank-by"], metavar="COLUMN", help="Rank by this column, not by size."),
    _flag("--descending", "Largest first."),
    _LANGUAGE,
    _TEMPLATES,
    _STRICT,
    _ENGINE,
    Option(["--column"], multiple=True, metavar="KEY=HEADER", help='Which column is which; also "KEY[UNIT]=HEADER".'),
    Option(["--skip-row"], multiple=True, metavar="ROW", help="Leave this row out, by its name or its number."),
    Option(["--keep-row"], multiple=True, metavar="ROW", help="Read this row, whatever it looks like."),
    Option(["--part"], metavar="PART", help="guide or bearing, if no header names it as guide.designation does."),
)
_command(
    "sweep",
    "Calculate the design over a range of one or two inputs.",
    _DESIGN,
    Option(
        ["--vary"], required=True, multiple=True, metavar="KEY=FROM..TO:COUNT", help="Once or twice. A list: KEY=a;b;c"
    ),
    _output("A .csv file, or plots as .pdf, .html or .tex. Default: print CSV."),
    _LANGUAGE,
    _ENGINE,
)
_command(
    "audit",
    "Recompute a dossier from its PDF alone, and check that nobody has changed it.",
    _file("dossier", "DOSSIER.pdf"),
    Option(["--extract"], type=_PATH, metavar="DIR", help="Write the embedded files into this folder."),
    _TEMPLATES,
    _output("The recomputed dossier, in any format of report."),
    _flag("--strict", "Also fail if a page was not compared, or if a PDF comment could hide part of one."),
    _ENGINE,
    Option(["--trust"], type=_PATH, multiple=True, metavar="CERT", help="A certificate that vouches for the signers."),
)
_command(
    "diff",
    "Show what changed between two revisions. Each is a design file, a result JSON or a dossier's PDF.",
    _file("old", "OLD"),
    _file("new", "NEW"),
    _output("A page as .pdf, .html or .tex, or .json."),
    _LANGUAGE,
    _ENGINE,
)
_command("schema", "Print the JSON Schema of design files, for editors.")
