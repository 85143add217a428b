"""The words of a workbook. The sheet Calculation and its headers Symbol, Value and Unit are never translated."""

from ...core.words.text import Text

HEADERS = (
    Text("Name", "Bezeichnung"),
    Text("Symbol", "Symbol"),
    Text("Value", "Value"),
    Text("Unit", "Unit"),
    Text("Our result", "Unser Ergebnis"),
    Text("Difference", "Abweichung"),
    Text("Status", "Ergebnis"),
    Text("Kind", "Art"),
    Text("Formula", "Formel"),
    Text("Source", "Quelle"),
)
INPUT, DEFAULT = Text("input", "Eingabe"), Text("assumption", "Annahme")
CHOICE = Text("choice, which cannot be changed here", "Auswahl, hier nicht änderbar")
STEP, CHECK = Text("step", "Schritt"), Text("check: its utilisation", "Nachweis: seine Ausnutzung")
FIXED = Text("fixed number: a spreadsheet cannot work it out", "feste Zahl: eine Tabelle kann sie nicht berechnen")
NO_NUMBER = Text("has no number", "hat keine Zahl")
STALE = Text("NO LONGER HOLDS", "GILT NICHT MEHR")
DOUBTFUL = Text("MAY BE OUTDATED", "WOHL VERALTET")
AGREES = Text("All values agree with those of the dossier.", "Alle Werte stimmen mit denen des Nachweises überein.")
DIFFERS = Text("Some values differ from those of the dossier.", "Manche Werte weichen von denen des Nachweises ab.")
OUTDATED = Text(
    "NOT CONFIRMED for these inputs: a case no longer holds, or a fixed number may be outdated. See the column Status.",
    "NICHT BESTÄTIGT für diese Eingaben: Ein Fall gilt nicht mehr, oder eine feste Zahl ist wohl veraltet.",
)
SOME_FAIL = Text("A check on this sheet FAILS.", "Ein Nachweis auf diesem Blatt ist NICHT ERFÜLLT.")
NONE_FAILS = Text("No check on this sheet fails.", "Kein Nachweis auf diesem Blatt ist verletzt.")
VERDICT = Text(
    "With the inputs of the dossier: {verdict}. {detail}", "Mit den Eingaben des Nachweises: {verdict}. {detail}"
)
OWN_INPUTS = Text(
    "This sheet has inputs of its own, which do not follow those of the sheet {name}.",
    "Dieses Blatt hat eigene Eingaben, die denen des Blatts {name} nicht folgen.",
)
NOMINAL = Text(
    "This sheet has the nominal values, and the verdict holds over the ranges.",
    "Dieses Blatt hat die Nennwerte; das Ergebnis gilt über die Bereiche.",
)
WORST = Text("{check}, at its worst point", "{check}, am ungünstigsten Punkt")
ELSEWHERE = Text("has a sheet of its own", "hat ein eigenes Blatt")
WORST_POINT = Text("The worst point of {check}", "Der ungünstigste Punkt von {check}")
WORST_SHEET, CASE_SHEET, PART_SHEET = Text("Worst", "Extrem"), Text("Case", "Fall"), Text("Part", "Teil")
ROWS = Text("Rows", "Zeilen")
ROW = Text("Row", "Zeile")
TERM = Text("term, in SI units", "Term, in SI-Einheiten")
OURS = Text("our result", "unser Ergebnis")
DIFFERENCE = Text("difference", "Abweichung")
WARNINGS = Text("Warnings of the dossier", "Warnungen des Nachweises")
