"""What stands between a sheet's steps: words, pictures, plots and the definitions of functions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import BallscrewError, did_you_mean, quoted
from ...core.formulas.binding import require_same_rows
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import Node, Variable, symbols_in
from ...core.message import Message
from ...core.model.equations import Equation
from ...core.words.warnings import warning
from ..files.limits import LOGO_BYTES, PICTURES
from ..files.pictures import Picture, read_picture
from .entries import Entry
from .scope import Scope

PLOT_POINTS = 241
_MOST_CURVES = 7
_NO_SUCH_VALUE = warning(
    "unknown-value-in-text",
    "A text has {name}, but there is no value of that name. It is printed as it stands.",
    "Ein Text enthält {name}, doch es gibt keinen Wert dieses Namens. Es wird unverändert gedruckt.",
    "Double braces in a text print a value. Correct the name between them.",
)


@dataclass(frozen=True)
class Prose:
    markdown: str


@dataclass(frozen=True)
class Illustration:
    picture: Picture
    caption: str


@dataclass(frozen=True)
class Plot:
    curves: Mapping[Symbol, Node]
    over: Symbol | None  # a list, or the variable of the functions; None counts the rows
    ends: Sequence[Node]  # of a function's plot
    caption: str


Content = Prose | Illustration | Plot | Equation


@dataclass(frozen=True)
class Insert:
    content: Content
    topic: str
    before: Symbol | str | None  # a step, the id of a check, or the end of the chapter
    when: Node | None = None


def _take_its_values(scope: Scope, entry: Entry) -> None:
    """Those of its condition, and those that its words quote."""
    model = scope.model
    if "when" in entry.fields and (when := scope.condition(entry, ("when", entry))):
        model.drawn += symbols_in(when)
    for name in entry.quoted_values:
        if name in model.symbols:
            model.drawn.append(model.symbols[name])
        elif name not in scope.named_rows.chosen and name not in scope.broken:
            scope.reading.warnings.append(_NO_SUCH_VALUE(name="{{" + name + "}}"))


def read_content(scope: Scope, entry: Entry) -> Content | None:
    _take_its_values(scope, entry)
    if entry.kind == "text":
        return Prose(entry.text("text"))
    if entry.kind == "plot":
        return _plot(scope, entry)
    reading, path = scope.reading, entry.part.beside(entry.text("file"))
    if (
        sum(key.startswith("figure:") for key in reading.embedded) >= PICTURES
        and f"figure:{path}" not in reading.embedded
    ):
        raise BallscrewError(
            Message(
                "a sheet has at most {pictures} pictures; split it",
                "ein Rechenblatt hat höchstens {pictures} Bilder; bitte aufteilen",
                pictures=PICTURES,
            )
        )
    return Illustration(read_picture(reading.open(f"figure:{path}", path, LOGO_BYTES)), entry.text("caption"))


def _plot(scope: Scope, entry: Entry) -> Plot | None:
    of_functions = bool(entry.each("function"))
    stray = {"list", "over"} if of_functions else {"from", "to"}
    if stray & entry.fields.keys() or not (entry.each("list") or {"function", "from", "to"} <= entry.fields.keys()):
        raise BallscrewError(
            Message(
                "give function, from and to; or list, and perhaps over",
                "function, from und to angeben; oder list und bei Bedarf over",
            )
        )
    if scope.broken.intersection(entry.needs):
        return None
    plot = _of_functions(scope, entry) if of_functions else _of_lists(scope, entry)
    if plot:
        if len({symbol.unit.dimension for symbol in plot.curves}) > 1 or len(plot.curves) > _MOST_CURVES:
            raise BallscrewError(
                Message(
                    "a plot takes up to {most_curves} curves of one dimension; write another [[plot]]",
                    "ein Diagramm hat bis zu {most_curves} Kurven einer Dimension; ein weiteres [[plot]] schreiben",
                    most_curves=_MOST_CURVES,
                )
            )
        over = [Variable(plot.over)] if plot.over else []
        scope.model.drawn += [s for tree in (*plot.curves.values(), *plot.ends, *over) for s in symbols_in(tree)]
    return plot


def _of_functions(scope: Scope, entry: Entry) -> Plot | None:
    fitting = {name: function for name, function in scope.functions.items() if len(function.parameters) == 1}
    for name in (name for name in entry.each("function") if name not in fitting):
        hint = did_you_mean(name, fitting) or Message(
            '; write it as a step with arguments = { x = "m" }', '; als Schritt mit arguments = { x = "m" } schreiben'
        )
        raise BallscrewError(
            Message(
                "{name} is no function of one argument{hint}",
                "{name} ist keine Funktion mit einem Argument{hint}",
                name=quoted(name),
                hint=hint,
            )
        )
    functions = [fitting[name] for name in entry.each("function")]
    variable = replace(functions[0].parameters[0])
    ends = [end for name in ("from", "to") if (end := scope.limit(entry.fields[name], variable))]
    curves = {replace(one.symbol, result=False): one.applied([Variable(variable)]) for one in functions}
    for symbol, tree in curves.items():
        scope.count_work(tree, points=PLOT_POINTS)
        scope.formulas[symbol] = tree
    return Plot(curves, variable, ends, entry.text("caption")) if len(ends) == 2 else None


def _of_lists(scope: Scope, entry: Entry) -> Plot:
    lists = {name: symbol for name, symbol in scope.model.symbols.items() if symbol.index and symbol.own}
    names = [*entry.each("list"), *entry.each("over")]
    for name in (name for name in names if name not in lists):
        raise BallscrewError(
            Message(
                "{name} is no list{hint}",
                "{name} ist keine Liste{hint}",
                name=quoted(name),
                hint=did_you_mean(name, lists) or Message("; name one", "; einen passenden Namen angeben"),
            )
        )
    require_same_rows([Variable(lists[name]) for name in names])
    curves: dict[Symbol, Node] = {lists[name]: Variable(lists[name]) for name in entry.each("list")}
    return Plot(curves, lists.get(entry.text("over")), (), entry.text("caption"))


def placed(
    scope: Scope, entries: Sequence[Entry], contents: Mapping[Entry, Content], checks: Mapping[Entry, str]
) -> list[Insert]:
    """With no `before`, each stands where the file has it: ahead of the next step or check of its section."""
    model, functions = scope.model, {entry.names[0]: entry for entry in contents if entry.kind == "step"}
    topics = {check.id: check.topic for check in model.checks}
    places: dict[Entry, tuple[str, Symbol | str | None]] = {}
    following: dict[str | None, tuple[str, Symbol | str | None]] = {}
    last = next((entry for entry in entries[::-1] if entry.kind in ("step", "check")), None)
    for entry in entries[::-1]:
        if entry in contents:
            section = entry.fields.get("section", "" if entry.kind == "step" else None)
            fallback = last.text("section") if last and section is None else section
            places[entry] = following.get(section) or (scope.topic(fallback or ""), None)
            following[None] = places[entry]
        elif entry.kind == "check" or (entry.kind == "step" and entry.names[0] in model.symbols):
            target = checks[entry] if entry.kind == "check" else model.symbols[entry.names[0]]
            following[None] = following[entry.text("section")] = scope.topic(entry.text("section")), target
    for number, entry in enumerate(entry for entry in entries if entry not in contents):
        targets = [checks[entry]] if entry in checks else map(model.symbols.get, entry.names * (entry.kind == "step"))
        model.file_order |= {one: number for one in targets if one and one not in model.file_order}
    order = [entry for entry in entries if entry in contents]
    for entry in [entry for entry in order if entry.text("before")]:
        with scope.at(entry, f"{entry.where}.before"):
            name = entry.text("before")
            if name in functions:
                places[entry] = places[functions[name]]
                order.remove(entry)
                order.insert(order.index(functions[name]), entry)
            elif name in model.symbols and model.symbols[name] in model.rules:
                places[entry] = model.symbols[name].topic, model.symbols[name]
            elif name in topics:
                places[entry] = topics[name], name
            else:
                known = [*functions, *topics, *(symbol.name for symbol in model.rules)]
                raise BallscrewError(
                    Message(
                        "{name} is no step and no check{hint}",
                        "{name} ist weder Schritt noch Nachweis{hint}",
                        name=quoted(name),
                        hint=did_you_mean(name, known) or Message("; name one", "; einen passenden Namen angeben"),
                    )
                )
            if "section" in entry.fields and places[entry][0] != f"own:{entry.text('section')}":
                raise BallscrewError(
                    Message(
                        "{name} stands in another section; remove section, or name a step of it",
                        "{name} steht in einem anderen Abschnitt; section entfernen oder einen Schritt dieses "
                        "Abschnitts nennen",
                        name=name,
                    )
                )
    return [
        Insert(contents[entry], *places[entry], None if entry.kind == "step" else scope.formulas.get(("when", entry)))
        for entry in order
    ]
