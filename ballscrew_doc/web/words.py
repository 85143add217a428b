"""The page's own words. Those of keys, checks and verdicts come from where the dossier has them."""

from ..core.words.text import Text
from ..report.chapters import dossier, front

# Keys that no symbol or choice stands behind, and tables within tables.
TITLES = {
    "project": Text("Title block", "Schriftfeld"),
    **{f"project.{name}": title for name, title in (dossier.FIELDS | dossier.ROLES).items()},
    "project.title": Text("Title", "Titel"),
    "project.company": Text("Company", "Firma"),
    "project.logo": Text("Logo", "Logo"),
    "project.notes": Text("Notes on page one", "Hinweise auf Seite eins"),
    "project.language": Text("Language of the file", "Sprache der Datei"),
    "project.decimal": Text("Decimal mark", "Dezimalzeichen"),
    "project.units": Text("Units", "Einheiten"),
    "project.detail": Text("Detail", "Umfang"),
    "project.paper": Text("Paper", "Papier"),
    "screw.designation": Text("Designation", "Bezeichnung"),
    "duty": Text("Loads", "Lasten"),
    "duty.file": Text("Table or recorded trace", "Tabelle oder Messschrieb"),
    "duty.phase": Text("Phases: forces and speeds", "Phasen: Kräfte und Drehzahlen"),
    "duty.phase.name": Text("Name", "Name"),
    "duty.motion": Text("Motion: a mass and its stroke", "Bewegung: Masse und Hub"),
    "duty.move": Text("Moves: several strokes of that mass", "Fahrten: mehrere Hübe dieser Masse"),
    "duty.move.name": Text("Name", "Name"),
    "duty.move.force_curve": Text("Force over the stroke: pairs, or a file", "Kraft über dem Hub: Paare oder Datei"),
    "guide.designation": Text("Designation", "Bezeichnung"),
    "bearing.designation": Text("Designation", "Bezeichnung"),
    "drive.motor_designation": Text("Designation of the motor", "Bezeichnung des Motors"),
    "drive.motor_curve": Text("Torque over speed: pairs, or a file", "Moment über Drehzahl: Paare oder Datei"),
    "measurement.file": Text("Table of position and deviation", "Tabelle mit Position und Abweichung"),
    "load_case": Text("Load cases", "Lastfälle"),
    "load_case.name": Text("Name", "Name"),
    "load_case.checks": Text("Checks", "Nachweise"),
}
# The columns of a table file that are no key.
COLUMN_TITLES = {
    "position": Text("Position", "Position"),
    "time": Text("Time", "Zeit"),
    "date": Text("Date", "Datum"),
    "deviation": Text("Deviation", "Abweichung"),
    "actual_position": Text("Measured position", "Gemessene Position"),
    "run": Text("Run", "Lauf"),
    "direction": Text("Direction", "Richtung"),
    "price": Text("Price", "Preis"),
}

# In the order of the start page.
EXAMPLES = {
    "starter": (
        Text("Feed axis", "Vorschubachse"),
        Text(
            "A plain axis with two phases, to change into your own.",
            "Eine einfache Achse mit zwei Phasen, zum Abändern.",
        ),
    ),
    "machine-tool": (
        Text("Milling machine", "Fräsmaschine"),
        Text(
            "A preloaded double nut, with rigidity and a measured lead.",
            "Vorgespannte Doppelmutter, mit Steifigkeit und Messung.",
        ),
    ),
    "vertical-axis": (
        Text("Lifting axis", "Hubachse"),
        Text("The loads follow from a mass and its stroke.", "Die Lasten folgen aus einer Masse und ihrem Hub."),
    ),
    "belt-lift": (
        Text("Pallet lift", "Palettenheber"),
        Text("A belt, a brake and a payload that changes.", "Riemen, Bremse und wechselnde Nutzlast."),
    ),
    "pretensioned-axis": (
        Text("Pretensioned axis", "Gereckte Spindel"),
        Text("Two fixed bearings, their life, and the dynamics.", "Zwei Festlager, ihre Lebensdauer und die Dynamik."),
    ),
    "axis-with-guides": (
        Text("Handling axis", "Handhabungsachse"),
        Text(
            "Linear guides and a coupling, with a payload aside.", "Linearführung und Kupplung, mit außermittiger Last."
        ),
    ),
    "press-with-a-hold": (
        Text("Press with a hold", "Presse mit Haltezeit"),
        Text("A force over the stroke, held at the bottom.", "Eine Kraft über dem Hub, die unten gehalten wird."),
    ),
    "acme-stepper": (
        Text("Stepper on an ACME screw", "Schrittmotor an ACME-Spindel"),
        Text("A sliding screw, in inch and pound-force.", "Ein Gleitgewindetrieb, in Zoll und Pfund."),
    ),
    "roller-press": (
        Text("Joining press", "Fügepresse"),
        Text("A roller screw, with its phases in a table.", "Ein Rollengewindetrieb, mit Phasen aus einer Tabelle."),
    ),
    "too-slender": (
        Text("A draft that fails", "Ein Entwurf, der scheitert"),
        Text("Two checks fail, and each offers its fix.", "Zwei Nachweise sind nicht erfüllt und bieten Abhilfe an."),
    ),
    "choose-a-screw": (
        Text("Screw to be chosen", "Spindel noch offen"),
        Text(
            "Only the loads. Choose from a catalogue under Studies.",
            "Nur die Lasten. Unter Studien aus einem Katalog wählen.",
        ),
    ),
    "iso-3408-4-annex-a": (
        Text("ISO 3408-4, Annex A", "ISO 3408-4, Anhang A"),
        Text("The standard's worked example of rigidity.", "Das Rechenbeispiel der Norm zur Steifigkeit."),
    ),
    "own-check": (
        Text("A check of one's own", "Ein eigener Nachweis"),
        Text("An axis, and the torsion of its journal.", "Eine Achse und die Torsion ihres Zapfens."),
    ),
    "shaft-deflection": (
        Text("Pinion shaft", "Ritzelwelle"),
        Text(
            "A sheet with load cases, a function and its plot.",
            "Ein Rechenblatt mit Lastfällen, Funktion und Diagramm.",
        ),
    ),
    "critical-speed-derivation": (
        Text("Critical speed, derived", "Kritische Drehzahl, hergeleitet"),
        Text("A sheet with solved equations and calculus.", "Ein Rechenblatt mit gelösten Gleichungen und Integralen."),
    ),
    "bolted-joint": (
        Text("Bolted joint", "Schraubenverbindung"),
        Text("A sheet of own equations, with no screw axis.", "Ein Rechenblatt mit eigenen Gleichungen, ohne Achse."),
    ),
    "lift-with-tolerances": (
        Text("Lift with tolerances", "Hubachse mit Toleranzen"),
        Text("Ranges on its inputs, and an emergency stop.", "Streuende Eingaben und ein Not-Halt."),
    ),
    "tolerance-stack": (
        Text("Tolerance stack", "Maßkette"),
        Text(
            "A sheet that finds the least and the largest play.", "Ein Rechenblatt für das kleinste und größte Spiel."
        ),
    ),
    "journal": (
        Text("Drive journal", "Antriebszapfen"),
        Text("A hand calculation in Markdown.", "Eine Handrechnung in Markdown."),
    ),
    "deflection-line": (
        Text("Deflection line", "Biegelinie"),
        Text("Derived from its differential equation.", "Aus ihrer Differentialgleichung hergeleitet."),
    ),
    "efficiency-by-hand": (
        Text("Efficiency of a thread", "Wirkungsgrad eines Gewindes"),
        Text("A derivation that is checked line by line.", "Eine Herleitung, die Zeile für Zeile geprüft wird."),
    ),
    "machine": (
        Text("A whole machine", "Eine ganze Maschine"),
        Text("Several designs in one dossier.", "Mehrere Entwürfe in einem Nachweis."),
    ),
}

WORDS = {
    "fixes": front.FIXES,
    "questions": front.QUESTIONS,
    "warnings": front.WARNINGS,
    "not_checked": front.NOT_CHECKED,
    "required": front.REQUIRED,
    "results": front.RESULTS,
    **dict(zip(("check", "demand", "limit", "utilisation", "status"), front.COLUMNS, strict=True)),
    # The start
    "headline": Text("Size a screw axis, or write a calculation", "Eine Achse auslegen oder frei rechnen"),
    "promise": Text(
        "Fill in what you know, watch the verdict, and download a dossier that a reviewer can check by hand.",
        "Eintragen, was bekannt ist, das Ergebnis verfolgen und einen Nachweis laden, der von Hand prüfbar ist.",
    ),
    "new": Text("New axis", "Neue Achse"),
    "new_hint": Text("An empty form. A dozen fields are enough.", "Ein leeres Formular. Ein Dutzend Felder genügt."),
    "new_sheet": Text("New hand calculation", "Neue Handrechnung"),
    "new_sheet_hint": Text(
        "Write it as on paper, beside its dossier.", "Wie auf Papier schreiben, daneben steht der Nachweis."
    ),
    "sheet_name": Text("calculation.md", "rechnung.md"),
    "kept": Text("Unsaved work", "Nicht gespeicherte Arbeit"),
    "open_file": Text("Open a design or a dossier", "Entwurf oder Nachweis öffnen"),
    "open_hint": Text(
        "Drop a .toml, .md or .pdf file anywhere, or choose one. A dossier is audited first.",
        "Eine .toml-, .md- oder .pdf-Datei hierher ziehen oder auswählen. Ein Nachweis wird erst nachgerechnet.",
    ),
    "in_folder": Text("In this folder", "In diesem Ordner"),
    "examples": Text("Examples", "Beispiele"),
    "back": Text("Back to the open design", "Zurück zum geöffneten Entwurf"),
    "no_script": Text("This page needs JavaScript.", "Diese Seite benötigt JavaScript."),
    # The bar
    "start": Text("Open…", "Öffnen…"),
    "file_name": Text("File name", "Dateiname"),
    "unsaved": Text("not saved", "nicht gespeichert"),
    "saved": Text("saved", "gespeichert"),
    "save": Text("Save", "Speichern"),
    "undo": Text("Undo", "Rückgängig"),
    "download": Text("Download", "Herunterladen"),
    "more_downloads": Text("More", "Mehr"),
    "other_formats": Text("Other formats", "Weitere Formate"),
    "detail": Text("Level of detail", "Umfang"),
    "as_designed": Text("as in the design", "wie im Entwurf"),
    "previous": Text("Mark the changes since", "Änderungen markieren seit"),
    "choose_previous": Text("Earlier PDF…", "Früheres PDF…"),
    "language": Text("Language", "Sprache"),
    "to_verdict": Text("Skip to the verdict", "Zum Ergebnis springen"),
    "close": Text("Close", "Schließen"),
    "cancel": Text("Cancel", "Abbrechen"),
    # The form
    "design": Text("Design", "Entwurf"),
    "form": Text("Form", "Formular"),
    "text": Text("Text", "Text"),
    "studies": Text("Studies", "Studien"),
    "axis": Text("The axis", "Die Achse"),
    "axis_hint": Text(
        "Every field is optional. A bare number takes the unit beside it. Any field takes another unit, and a "
        "tolerance such as 20 ± 0.1.",
        "Jedes Feld ist optional. Eine bloße Zahl erhält die Einheit daneben. Möglich sind auch andere Einheiten und "
        "Toleranzen wie 20 ± 0,1.",
    ),
    "which_reading": Text(
        "This number has two readings. Which is meant?", "Diese Zahl hat zwei Lesarten. Welche ist gemeint?"
    ),
    "which_of_the_units": Text(
        "This number needs a unit. Which is meant?", "Diese Zahl braucht eine Einheit. Welche ist gemeint?"
    ),
    "as_parts": Text(
        "Write one value for each direction, as in {example}.",
        "Für jede Richtung einen Wert schreiben, wie in {example}.",
    ),
    "as_points": Text(
        "Write one point in each line, as in {example}.", "In jede Zeile einen Punkt schreiben, wie in {example}."
    ),
    "which_unit": Text(
        "{column}: the pasted numbers, such as {example}, have no unit. Which is meant?",
        "{column}: Die eingefügten Zahlen, etwa {example}, haben keine Einheit. Welche ist gemeint?",
    ),
    "which_mark": Text(
        "The pasted number {example} has two readings. Which is meant? The answer holds for all pasted cells.",
        "Die eingefügte Zahl {example} hat zwei Lesarten. Welche ist gemeint? Die Antwort gilt für alle eingefügten "
        "Zellen.",
    ),
    "pasted": Text("The pasted cells", "Die eingefügten Zellen"),
    "curve_hint": Text(
        "A force curve stands under All columns: one point in each line, as position; force.",
        "Eine Kraftkurve steht unter Alle Spalten: je Zeile ein Punkt, als Position; Kraft.",
    ),
    "guide_axes": Text(
        "Left: seen onto the table. Right: seen along the travel. Positions count from the middle between the blocks. "
        "x points along the way out, and z from the rails to the table. S is a centre of gravity, and the ring is the "
        "screw.",
        "Links: auf den Tisch gesehen. Rechts: längs der Fahrt gesehen. Lagen zählen ab der Mitte zwischen den Wagen. "
        "x zeigt in Richtung des Hinwegs und z von den Schienen zum Tisch. S ist ein Schwerpunkt, der Ring die "
        "Spindel.",
    ),
    "case": Text("Load case {number}", "Lastfall {number}"),
    "cases_hint": Text(
        "A load case, such as an emergency stop, is the design with some fields replaced.",
        "Ein Lastfall, etwa ein Not-Halt, ist der Entwurf mit einigen ersetzten Feldern.",
    ),
    "add_case": Text("Add a load case", "Lastfall hinzufügen"),
    "remove_case": Text("Remove this load case", "Diesen Lastfall entfernen"),
    "replace_field": Text("Field to replace", "Zu ersetzendes Feld"),
    "add_field": Text("Add", "Hinzufügen"),
    "all_checks": Text("all, unless some are ticked", "alle, wenn keiner angekreuzt ist"),
    "columns": Text("Columns…", "Spalten…"),
    "columns_of": Text("Which column of {name} is which?", "Welche Spalte von {name} ist was?"),
    "column_is": Text("It holds", "Sie enthält"),
    "column_unit": Text("Unit", "Einheit"),
    "not_used": Text("not used", "nicht verwendet"),
    "apply": Text("Apply", "Übernehmen"),
    "file_first": Text("Choose a file first.", "Zuerst eine Datei wählen."),
    "duty_hint": Text(
        "Give phases, or a motion with any moves, or a file.",
        "Entweder Phasen, oder eine Bewegung mit etwaigen Fahrten, oder eine Datei.",
    ),
    "more": Text("Everything else", "Alles Weitere"),
    "source": Text("Source", "Quelle"),
    "default": Text("default", "Vorgabe"),
    "not_given": Text("not given", "nicht angegeben"),
    "unchoose": Text("clear", "leeren"),
    "choose_file": Text("File…", "Datei…"),
    "clear": Text("Clear all", "Alles leeren"),
    "row": Text("row", "Zeile"),
    "remove": Text("Remove", "Entfernen"),
    "all_columns": Text("All columns", "Alle Spalten"),
    "from_file": Text("From a file…", "Aus Datei…"),
    "paste_hint": Text(
        "Paste from Excel into any cell. With a header row, the paste replaces the table.",
        "Aus Excel in eine Zelle einfügen. Mit Kopfzeile ersetzt das Eingefügte die Tabelle.",
    ),
    "more_rows": Text("Further rows are in the text.", "Weitere Zeilen stehen im Text."),
    "as_file": Text(
        "This is a trace or a long table, so it is kept as the file {name}.",
        "Dies ist ein Messschrieb oder eine lange Tabelle und bleibt daher die Datei {name}.",
    ),
    "unreadable": Text(
        "The text is not valid TOML. Fix it in the Text tab, and the form follows.",
        "Der Text ist kein gültiges TOML. Im Reiter Text berichtigen; das Formular folgt dann.",
    ),
    "waiting": Text(
        "A change from the form waits until the text is valid TOML again.",
        "Eine Änderung aus dem Formular wartet, bis der Text wieder gültiges TOML ist.",
    ),
    "statements": Text(
        "Statements: click one to put it below the cursor", "Anweisungen: ein Klick fügt sie unter dem Cursor ein"
    ),
    "line": Text("line {line}", "Zeile {line}"),
    "text_label": Text("Text of the design file", "Text der Entwurfsdatei"),
    "text_hint": Text(
        "The file as it is saved. Own equations go here, as [given], [[step]] and [[check]].",
        "Die Datei, wie sie gespeichert wird. Eigene Gleichungen stehen hier, als [given], [[step]] und [[check]].",
    ),
    # The verdict
    "verdict": Text("Verdict", "Ergebnis"),
    "dossier": Text("Dossier", "Berechnungsnachweis"),
    "no_verdict": Text("NO VERDICT", "KEIN ERGEBNIS"),
    "fix_first": Text("Fix these inputs first.", "Zuerst diese Eingaben berichtigen."),
    "outdated": Text("Not current", "Nicht aktuell"),
    "working": Text("Calculating…", "Wird berechnet…"),
    "needs": Text("needs", "benötigt"),
    "not_asked": Text("Checks that were not asked for", "Nicht geforderte Nachweise"),
    "set": Text("Set {symbol} to {value}", "{symbol} auf {value} setzen"),
    "accept": Text("Accept…", "Akzeptieren…"),
    "accept_go": Text("Accept", "Akzeptieren"),
    "because": Text(
        "Why does this do no harm here? The dossier prints your reason.",
        "Warum ist das hier unbedenklich? Der Nachweis druckt die Begründung.",
    ),
    "skip_rows": Text("Row {row} is a total", "Zeile {row} ist eine Summe"),
    "keep_rows": Text("Row {row} is data", "Zeile {row} enthält Daten"),
    "kind_temperature": Text("{name} is a point on its scale", "{name} ist ein Punkt auf der Skala"),
    "kind_difference": Text("{name} is a difference", "{name} ist eine Differenz"),
    # Studies
    "solve": Text("Solve for a field", "Nach einem Feld auflösen"),
    "solve_go": Text("Solve", "Auflösen"),
    "field": Text("Field", "Feld"),
    "so_that": Text("so that", "sodass"),
    "equals": Text("equals", "gleich"),
    "given": Text("Given", "Angegeben"),
    "others": Text("Others", "Weitere"),
    "take": Text("Apply", "Übernehmen"),
    "select": Text("Choose from a catalogue", "Aus einem Katalog wählen"),
    "select_go": Text("Rank", "Bewerten"),
    "catalogue": Text("Catalogue", "Katalog"),
    "example": Text("example", "Beispiel"),
    "designation": TITLES["screw.designation"],
    "reason": Text("Governing check, or reason", "Maßgebend oder Grund"),
    "passing": Text("{passing} of {rows} rows pass.", "{passing} von {rows} Zeilen erfüllen die Nachweise."),
    "first_rows": Text("The first {count} are listed.", "Die ersten {count} sind aufgeführt."),
    "sweep": Text("Sweep a field", "Ein Feld variieren"),
    "sweep_go": Text("Plot", "Zeichnen"),
    "from": Text("from", "von"),
    "to": Text("to", "bis"),
    "points": Text("points", "Punkte"),
    "changed_since": Text(
        "Not current: its inputs have changed since.", "Nicht aktuell: die Eingaben haben sich seitdem geändert."
    ),
    "whole_study": Text("Open the study with its table", "Die Studie mit ihrer Tabelle öffnen"),
    # Files
    "restored": Text("Unsaved work was restored.", "Nicht gespeicherte Arbeit wurde wiederhergestellt."),
    "more_kept": Text("There is more of it under Open….", "Weitere steht unter Öffnen…."),
    "read_again": Text(
        "{name} has changed on disk, and was read again.", "{name} wurde auf dem Datenträger geändert und neu gelesen."
    ),
    "not_kept": Text(
        "The browser cannot keep this work over a reload; save it.",
        "Der Browser kann diese Arbeit nicht über ein Neuladen bewahren; bitte speichern.",
    ),
    "discard_question": Text(
        "The open design has changes that are not saved.", "Der geöffnete Entwurf hat ungespeicherte Änderungen."
    ),
    "discard": Text("Discard them", "Verwerfen"),
    "changed_on_disk": Text(
        "{name} was changed on disk after it was opened, and is left as it is.",
        "{name} wurde nach dem Öffnen auf dem Datenträger geändert und bleibt unverändert.",
    ),
    "exists": Text("{name} exists already, and is left as it is.", "{name} gibt es schon; sie bleibt unverändert."),
    "save_as": Text("Save as {name}", "Als {name} speichern"),
    "load_disk": Text("Discard mine and open that", "Meins verwerfen und diese öffnen"),
    "no_server": Text(
        "The server does not answer. Start ballscrew-doc serve again, and open the address that it prints.",
        "Der Server antwortet nicht. ballscrew-doc serve neu starten und die ausgegebene Adresse öffnen.",
    ),
    "auditing": Text("The dossier is being audited…", "Der Nachweis wird nachgerechnet…"),
    "audit_good": Text("The dossier agrees with its inputs.", "Der Nachweis stimmt mit seinen Eingaben überein."),
    "audit_doubt": Text("The dossier is confirmed only in part.", "Der Nachweis ist nur teilweise bestätigt."),
    "audit_unchecked": Text("The dossier could not be checked.", "Der Nachweis ließ sich nicht nachrechnen."),
    "audit_bad": Text("The dossier does not pass its audit.", "Der Nachweis besteht die Nachrechnung nicht."),
    "attached": Text(
        "{name} is at hand for the design, and is saved with it if the design names it.",
        "{name} steht dem Entwurf zur Verfügung und wird mit ihm gespeichert, wenn er die Datei nennt.",
    ),
    "drop_what": Text(
        "Drop a design (.toml, .md) or a dossier (.pdf); its tables can come with it.",
        "Einen Entwurf (.toml, .md) oder Nachweis (.pdf) ablegen; seine Tabellen können mitkommen.",
    ),
}
