"""What follows the chapters: what was not calculated, sensitivity, symbols, references, proofs and the record."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain

from ...core.formulas.symbols import Choice, Symbol
from ...core.formulas.tree import Node, Variable, binary
from ...core.model.checks import demand_and_limit
from ...core.runs.calculation import Calculation
from ...core.runs.sensitivity import elasticities
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...core.words.text import Amount, Text, sentences
from ...design.design import Design
from ...proofs.record import STATUS_WORDS, Recorded, claims_behind
from ...typeset.formula import amount_math, sign_math, unit_math
from ...version import __version__
from ..document import Block, Column, Items, Paragraph, Reference, Spans, Strong, Table, say, separated, two_columns
from ..lines.steps import StepPrinter
from ..result import equations_hash
from ..summary import ASSUMPTION, deciding_sides, why_not

_STRONGEST = 7
_SENSITIVITY = Text(
    "The change of each result in % when one input grows by 1 %, from the derivatives of the equations through all "
    "steps. It holds for small changes; table rows, whole numbers and cases stay as they are. A value of the phases "
    "changes in all phases at once.",
    "Die Änderung jedes Ergebnisses in %, wenn eine Eingabe um 1 % wächst, aus den Ableitungen der Gleichungen über "
    "alle Schritte. Sie gilt für kleine Änderungen; Tabellenzeilen, ganze Zahlen und Fälle bleiben gleich. Ein Wert "
    "der Phasen ändert sich in allen Phasen zugleich.",
)
_INPUT = Text("Input", "Eingabe")
_UTILISATION_OF = Text("Utilisation: {title}", "Ausnutzung: {title}")
_SYMBOL_COLUMNS = (Text("Symbol", "Zeichen"), Text("Meaning", "Bedeutung"), Text("Unit", "Einheit"))
_PROOF_COLUMNS = (Text("Claim", "Aussage"), Text("Steps", "Schritte"), Text("Outcome", "Ergebnis"))
_PROOFS = Text(
    "The dimensions of every equation were checked when it was declared. The claims below were decided from the same "
    "declarations for this version; “ballscrew-doc verify -o proofs.pdf” repeats them line by line. Proved means "
    "symbolically, bounded means numerically over a range. Numbers in brackets and Annex A are of ISO 3408-4.",
    "Die Dimensionen jeder Gleichung wurden bei ihrer Deklaration geprüft. Die folgenden Aussagen wurden für diese "
    "Version aus denselben Deklarationen entschieden; „ballscrew-doc verify -o proofs.pdf“ wiederholt sie Zeile für "
    "Zeile. Bewiesen heißt symbolisch, eingegrenzt heißt numerisch über einen Bereich. Nummern in Klammern und "
    "Anhang A meinen ISO 3408-4.",
)
_PROOFS_IN_BRIEF = Text(
    "Claims about the equations used: {proved} proved, {bounded} confirmed numerically over a range. Misprints "
    "found in the sources: {refuted}. “--detail full” lists them all.",
    "Aussagen zu den verwendeten Gleichungen: {proved} bewiesen, {bounded} über einen Bereich numerisch bestätigt. "
    "Gefundene Druckfehler der Quellen: {refuted}. „--detail full“ führt alle auf.",
)
_MISPRINTS = Text(
    "Misprints in the sources, which this dossier does not use",
    "Druckfehler der Quellen, die hier nicht verwendet sind",
)
_EMPIRICAL = Text(
    "These steps are empirical, and rest on their source alone: ",
    "Diese Schritte sind empirisch und stützen sich allein auf ihre Quelle: ",
)
_OWN = Text(
    "The design's own equations have had their dimensions checked, and no more.",
    "Bei den eigenen Gleichungen des Entwurfs sind nur die Dimensionen geprüft.",
)
_RECORD = (
    Text("Calculated with ballscrew-doc {value}.", "Berechnet mit ballscrew-doc {value}."),
    Text("Fingerprint of the inputs (SHA-256): {value}", "Fingerabdruck der Eingaben (SHA-256): {value}"),
    Text("Hash of the equations used (SHA-256): {value}", "Hash der verwendeten Gleichungen (SHA-256): {value}"),
)
_LEFT_OUT = {
    "brief": Text(
        "This is the brief form, without the steps. “--detail normal” prints them.",
        "Dies ist die Kurzfassung ohne die Schritte. „--detail normal“ druckt sie.",
    ),
    "normal": Text(
        "Steps on which no check and no main result rests are left out. “--detail full” prints them, and also all "
        "rows, the sensitivities, the symbols and the proofs.",
        "Schritte, auf denen kein Nachweis und kein Hauptergebnis beruht, fehlen. „--detail full“ druckt alles.",
    ),
}
_AUDIT = Text(
    "The PDF embeds the design file, the files that it refers to and the results; “ballscrew-doc audit” recomputes it "
    "from them. A fingerprint is no signature.",
    "Das PDF enthält die Entwurfsdatei, die darin genannten Dateien und die Ergebnisse; „ballscrew-doc audit“ rechnet "
    "es daraus nach. Ein Fingerabdruck ist keine Unterschrift.",
)


def not_calculated(printer: StepPrinter) -> Iterator[Block]:
    groups: dict[str, tuple[Text, list[Spans]]] = {}
    for symbol, gap in printer.calculation.gaps.items():
        if gap.cause != "inapplicable":
            groups.setdefault(why_not(gap).plain(), (why_not(gap), []))[1].append([sign_math(symbol.shown)])
    if groups:
        yield Items([[*separated(signs, ", "), ": ", *printer.say(why)] for why, signs in groups.values()], small=True)


def _targets(printer: StepPrinter) -> list[tuple[Spans, Node]]:
    calculation, targets = printer.calculation, []
    for candidates in calculation.model.sensitive:
        if symbol := next((symbol for symbol in candidates if symbol in calculation.results), None):
            targets.append(([*printer.say(symbol.title), " ", sign_math(symbol.shown)], Variable(symbol)))
    governing = calculation.governing
    governing = governing.worst.nominal if governing and governing.worst else governing
    if governing and governing.ratio and (sides := deciding_sides(governing, calculation.values)):
        ratio = binary("/", *demand_and_limit(sides.comparison))
        return [*targets, (printer.say(_UTILISATION_OF(title=governing.check.title)), ratio)]
    return list(targets)


def sensitivity(printer: StepPrinter) -> Iterator[Block]:
    targets, calculation = _targets(printer), printer.calculation
    if not targets:
        return
    columns = [elasticities(calculation, target) for _, target in targets]
    # Shares cannot all grow at once.
    columns = [{s: value for s, value in column.items() if not (s.index and s.unit.label == "%")} for column in columns]
    strongest = [sorted(column, key=lambda s: -round(abs(column[s]), 6))[:_STRONGEST] for column in columns]
    assumed = [symbol for column in columns for symbol in column if calculation.used[symbol].assumed]
    shown = [s for s in dict.fromkeys(chain(*strongest, assumed)) if max(abs(c.get(s, 0)) for c in columns) >= 0.005]

    def cell(value: float) -> Spans:
        return (
            ["+" * (value > 0), amount_math(Amount(value, Unit(), 2), printer.language)]
            if abs(value) >= 0.005
            else ["–"]
        )

    def line(symbol: Symbol) -> list[Spans]:
        mark: Spans = [" – ", Strong(ASSUMPTION.plain(printer.language))] if calculation.used[symbol].assumed else []
        return [
            [*separated([[sign_math(symbol.shown)], printer.say(symbol.title)], ": "), *mark],
            *(cell(c.get(symbol, 0)) for c in columns),
        ]

    if shown:
        headers = [Column(printer.say(_INPUT), 0.46), *(Column(header, 0.18, "right") for header, _ in targets)]
        yield Paragraph(printer.say(_SENSITIVITY), small=True, leads=True)
        yield Table(headers, [line(symbol) for symbol in shown])


def symbols(printer: StepPrinter) -> Iterator[Block]:
    calculation = printer.calculation
    used = [
        symbol
        for symbol in {**calculation.values, **calculation.steps}
        if symbol.title.plain() and not symbol.spread_of
    ]
    entries: list[list[Spans]] = [
        [
            [sign_math(symbol.shown)],
            printer.say(symbol.title),
            [unit_math(shown_unit(symbol.unit), printer.language)] if symbol.unit.factors else ["–"],
        ]
        for symbol in sorted(used, key=lambda symbol: (symbol.shown.casefold(), symbol.shown))
    ]
    columns = [
        Column(printer.say(text), share) for text, share in zip(_SYMBOL_COLUMNS, (0.1, 0.295, 0.105), strict=True)
    ]
    yield from two_columns(columns, entries)


def references(printer: StepPrinter, shown: Collection[Symbol | Choice]) -> Iterator[Block]:
    steps = [step for symbol, step in printer.calculation.steps.items() if symbol in shown]
    sources = [*(step.source for step in steps), *(part.equation.source for step in steps for part in step.parts)]
    cited = dict.fromkeys(source.publication for source in sources if source and source.publication)
    if cited:
        yield Items(
            [[Strong(one.short.plain(printer.language)), ": ", *printer.say(one.full)] for one in cited], small=True
        )


def proofs(printer: StepPrinter, numbers: Mapping[Symbol, str]) -> Iterator[Block]:
    calculation = printer.calculation
    places: dict[str, dict[Symbol, None]] = {}
    for symbol in numbers:
        for part in calculation.steps[symbol].parts:
            places.setdefault(part.equation.id, {})[symbol] = None

    def steps_of(ids: tuple[str, ...] | list[str]) -> Spans:
        found = [symbol for symbol in numbers if any(symbol in places.get(id, ()) for id in ids)]
        return separated([[Reference(printer.anchors[symbol], numbers[symbol])] for symbol in found], ", ")

    def place_of(claim: Recorded) -> tuple[bool, int, str]:
        return claim.status == "refuted", min(order[id] for id in claim.equations if id in order), claim.id

    order = {id: number for number, id in enumerate(places)}
    behind = claims_behind(places, calculation.model)
    claims = sorted((claim for claim in behind if places.keys() & set(claim.equations)), key=place_of)
    rows: list[list[Spans]] = []
    for number, claim in enumerate(claims):
        refuted = claim.status == "refuted"
        if refuted and all(earlier.status != "refuted" for earlier in claims[:number]):
            rows.append([printer.say(_MISPRINTS)])
        statement = printer.say(sentences(claim.statement, claim.detail))
        rows.append([statement, [] if refuted else steps_of(claim.equations), printer.say(STATUS_WORDS[claim.status])])
    if rows and printer.looks.detail != "full":
        counts = {
            status: sum(claim.status == status for claim in claims) for status in ("proved", "bounded", "refuted")
        }
        yield Paragraph(printer.say(_PROOFS_IN_BRIEF(**counts)), small=True)
    elif rows:
        yield Paragraph(printer.say(_PROOFS), small=True, leads=True)
        shares = (0.72, 0.16, 0.12)
        yield Table(
            [Column(printer.say(text), share) for text, share in zip(_PROOF_COLUMNS, shares, strict=True)], rows, True
        )
    if empirical := [id for id, equation in calculation.equations.items() if equation.empirical and id in places]:
        yield Paragraph([*printer.say(_EMPIRICAL), *steps_of(empirical), "."], small=True)
    if any(symbol.own for symbol in numbers) and not calculation.claims:
        yield Paragraph(printer.say(_OWN), small=True)


def record(design: Design, calculation: Calculation, language: str, detail: str) -> Iterator[Block]:
    values = (__version__, design.fingerprint, equations_hash(calculation))
    lines = [text(value=value) for text, value in zip(_RECORD, values, strict=True)]
    lines += [_LEFT_OUT[detail]] if detail in _LEFT_OUT and (design.subject.tables or detail == "brief") else []
    yield Items([say(line, language) for line in (*lines, _AUDIT)], small=True)
