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
}

# In the order of the start page. Any other example follows, with its own title and first sentence.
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
        Text("Joining press", "Fügepresse"),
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
        Text("Two checks fail, and each offers its mend.", "Zwei Nachweise sind nicht erfüllt und bieten Abhilfe an."),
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
}

WORDS = {
    "mends": front.MENDS,
    "questions": front.QUESTIONS,
    "warnings": front.WARNINGS,
    "not_checked": front.NOT_CHECKED,
    "required": front.REQUIRED,
    "results": front.RESULTS,
    **dict(zip(("check", "demand", "limit", "utilisation", "status"), front.COLUMNS, strict=True)),
    # The start
    "headline": Text("Size a screw axis", "Einen Gewindetrieb auslegen"),
    "promise": Text(
        "Fill in what you know, watch the verdict, and download a dossier that a reviewer can check by hand.",
        "Eintragen, was bekannt ist, das Ergebnis verfolgen und einen Nachweis laden, der von Hand prüfbar ist.",
    ),
    "new": Text("New axis", "Neue Achse"),
    "new_hint": Text("An empty form. A dozen fields are enough.", "Ein leeres Formular. Ein Dutzend Felder genügt."),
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
        "Every field is optional. A bare number takes the unit beside it; any other unit can be typed.",
        "Jedes Feld ist optional. Eine bloße Zahl erhält die Einheit daneben; jede andere lässt sich eintippen.",
    ),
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
        "The text is not TOML. Mend it in the tab Text, and the form follows.",
        "Der Text ist kein TOML. Im Reiter Text berichtigen; das Formular folgt dann.",
    ),
    "markdown": Text(
        "This design is written in Markdown. Change it in the tab Text.",
        "Dieser Entwurf ist in Markdown geschrieben. Er wird im Reiter Text geändert.",
    ),
    "text_label": Text("Text of the design file", "Text der Entwurfsdatei"),
    "text_hint": Text(
        "The file as it is saved. Own equations go here, as [given], [[step]] and [[check]].",
        "Die Datei, wie sie gespeichert wird. Eigene Gleichungen stehen hier, als [given], [[step]] und [[check]].",
    ),
    # The verdict
    "verdict": Text("Verdict", "Ergebnis"),
    "dossier": Text("Dossier", "Nachweis"),
    "no_verdict": Text("NO VERDICT", "KEIN ERGEBNIS"),
    "mend_first": Text("Mend these inputs first.", "Zuerst diese Eingaben berichtigen."),
    "outdated": Text("Not current", "Nicht aktuell"),
    "working": Text("Calculating…", "Wird berechnet…"),
    "needs": Text("needs", "benötigt"),
    "not_asked": Text("Checks that were not asked for", "Nicht geforderte Nachweise"),
    "set": Text("Set {symbol} to {value}", "{symbol} auf {value} setzen"),
    # Studies
    "solve": Text("Solve for a field", "Nach einem Feld auflösen"),
    "solve_go": Text("Solve", "Auflösen"),
    "field": Text("Field", "Feld"),
    "so_that": Text("so that", "sodass"),
    "equals": Text("equals", "gleich"),
    "given": Text("Given", "Angegeben"),
    "others": Text("Others", "Weitere"),
    "take": Text("Take over", "Übernehmen"),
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
    "changed_since": Text("The design has changed since this study.", "Der Entwurf hat sich seitdem geändert."),
    # Files
    "restored": Text("Unsaved work was restored.", "Nicht gespeicherte Arbeit wurde wiederhergestellt."),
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
