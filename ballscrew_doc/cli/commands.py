"""The commands and their options. The work is done in the modules beside this one."""

from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

from ..version import __version__
from .terminal import exit_with

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None, no_args_is_help=True)


class Language(StrEnum):
    en = "en"
    de = "de"


class EngineName(StrEnum):
    auto = "auto"
    weasyprint = "weasyprint"
    typst = "typst"


DesignFile = Annotated[Path, Argument(metavar="DESIGN.toml", help="The design file.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Strict = Annotated[bool, Option("--strict", help="End with 1 unless the design passes completely.")]
Lang = Annotated[Language | None, Option("--lang", case_sensitive=False, help="Language of the pages.")]
Engine = Annotated[
    EngineName | None,
    Option(
        "--engine",
        case_sensitive=False,
        help="What draws a PDF. Default: BALLSCREW_DOC_ENGINE, or auto, which takes Typst where Pango is missing.",
    ),
]
Templates = Annotated[Path | None, Option(metavar="DIR", help="A folder whose files override the templates and CSS.")]


def _output(help: str) -> Any:
    return Option("--output", "-o", metavar="FILE", help=help)


def _run(command: str, *arguments: object) -> None:
    plain = [argument.value if isinstance(argument, StrEnum) else argument for argument in arguments]
    exit_with(lambda: getattr(import_module(f".{command}", __package__), command)(*plain))


def _version(wanted: bool) -> None:
    if wanted:
        print(f"ballscrew-doc {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[bool, Option("--version", callback=_version, is_eager=True, help="Print the version.")] = False,
) -> None:
    """Calculation dossiers for ball and roller screw axes. Start with: ballscrew-doc serve

    Exit status: 0 done; 1 a check, proof or audit failed, or a requirement could not be checked; 2 bad input.
    """


@app.command()
def serve(
    design: Annotated[Path | None, Argument(metavar="[DESIGN.toml]", help="The design file to open.")] = None,
    port: Annotated[
        int | None, Option(metavar="N", min=0, max=65535, help="Default: 8408, or any that is free.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the form, the verdict and the dossier in a browser."""
    _run("serve", design, port, no_browser)


@app.command()
def init(
    file: Annotated[Path, Argument(help="The file to write.")] = Path("design.toml"),
    example: Annotated[str, Option(metavar="NAME", help='An example to start from; "list" names them.')] = "starter",
) -> None:
    """Write a commented design file that runs as it is."""
    _run("init", file, example)


@app.command()
def check(design: DesignFile, json: Json = False, strict: Strict = False) -> None:
    """Print the verdict and the checks."""
    _run("check", design, json, strict)


@app.command()
def report(
    designs: Annotated[list[Path], Argument(metavar="DESIGN.toml...", help="Design files, or folders of them.")],
    output: Annotated[
        list[Path] | None, _output("A .pdf, .html, .tex or .json file; for several designs a folder.")
    ] = None,
    lang: Lang = None,
    templates: Templates = None,
    formats: Annotated[
        list[str] | None, Option("--format", help="pdf, html, tex or json, where -o names no file.")
    ] = None,
    watch: Annotated[bool, Option("--watch", help="Write again on each save.")] = False,
    strict: Strict = False,
    engine: Engine = None,
) -> None:
    """Write the dossier."""
    _run("report", designs, output or [], lang, templates, formats or [], watch, strict, engine)


@app.command()
def explain(
    symbol: Annotated[str | None, Argument(help="A symbol, the id of an equation, or a key.")] = None,
    design: Annotated[Path | None, Argument(metavar="[DESIGN.toml]", help="Follow the chain in this design.")] = None,
) -> None:
    """List the equations, or show one and where it comes from."""
    _run("explain", symbol, design)


@app.command()
def verify(
    design: Annotated[Path | None, Argument(metavar="[DESIGN.toml]", help="Decide this design's own claims.")] = None,
    json: Json = False,
    output: Annotated[
        list[Path] | None, _output("The derivations as .pdf, .html or .tex, or the outcome as .json.")
    ] = None,
    lang: Lang = None,
    engine: Engine = None,
) -> None:
    """Prove the equation library."""
    _run("verify", design, json, output or [], lang, engine)


@app.command()
def solve(
    design: DesignFile,
    key: Annotated[str, Option("--for", metavar="KEY", help="The input to find, such as nut.dynamic_load_rating.")],
    target: Annotated[str, Option(help='The result to reach, such as "L_h = 20000 h".')],
    json: Json = False,
) -> None:
    """Find the input that gives a target result."""
    _run("solve", design, key, target, json)


@app.command()
def select(
    design: DesignFile,
    catalogue: Annotated[Path, Argument(metavar="CATALOGUE", help="A CSV or XLSX table of screws.")],
    json: Json = False,
    output: Annotated[list[Path] | None, _output("The winner's dossier, with the comparison in it.")] = None,
    rank_by: Annotated[str | None, Option(metavar="COLUMN", help="Rank by this column, not by size.")] = None,
    descending: Annotated[bool, Option("--descending", help="Largest first.")] = False,
    lang: Lang = None,
    templates: Templates = None,
    strict: Strict = False,
    engine: Engine = None,
) -> None:
    """Rank a catalogue's screws for the design."""
    _run(
        "select",
        design,
        catalogue,
        json,
        output or [],
        rank_by,
        descending,
        lang,
        templates,
        strict,
        engine,
    )


@app.command()
def sweep(
    design: DesignFile,
    vary: Annotated[list[str], Option(metavar="KEY=FROM..TO:COUNT", help="Once or twice. A list: KEY=a;b;c")],
    output: Annotated[
        list[Path] | None, _output("A .csv file, or plots as .pdf, .html or .tex. Default: print CSV.")
    ] = None,
    lang: Lang = None,
    engine: Engine = None,
) -> None:
    """Vary one or two inputs."""
    _run("sweep", design, vary, output or [], lang, engine)


@app.command()
def audit(
    dossier: Annotated[Path, Argument(metavar="DOSSIER.pdf", help="A PDF as report wrote it.")],
    extract: Annotated[Path | None, Option(metavar="DIR", help="Write the embedded files into this folder.")] = None,
    templates: Templates = None,
    output: Annotated[list[Path] | None, _output("The recomputed dossier, as .pdf, .html, .tex or .json.")] = None,
    strict: Annotated[
        bool, Option("--strict", help="End with 1 if the pages were not compared, or a comment can cover them.")
    ] = False,
    engine: Engine = None,
) -> None:
    """Recompute a dossier from its PDF alone."""
    _run("audit", dossier, extract, templates, output or [], strict, engine)


@app.command()
def diff(
    old: Annotated[Path, Argument(metavar="OLD", help="A design file, a result JSON or a dossier's PDF.")],
    new: Annotated[Path, Argument(metavar="NEW", help="The same, of the later revision.")],
    output: Annotated[list[Path] | None, _output("A page as .pdf, .html or .tex, or .json.")] = None,
    lang: Lang = None,
    engine: Engine = None,
) -> None:
    """Show what changed between two revisions."""
    _run("diff", old, new, output or [], lang, engine)


@app.command()
def schema() -> None:
    """Print the JSON Schema of design files, for editors."""
    _run("schema")
