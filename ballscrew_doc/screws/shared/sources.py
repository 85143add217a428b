"""The publications that equations and tables cite."""

from ...core.model.equations import Publication, Source
from ...core.words.text import Text


def _publication(short: str, en: str, de: str) -> Publication:
    return Publication(Text(short, short), Text(en, de))


ISO = _publication(
    "ISO 3408-4",
    "ISO 3408-4:2006, Ball screws, Part 4: Static axial rigidity. Consulted in its German edition, DIN ISO 3408-4.",
    "DIN ISO 3408-4 (ISO 3408-4:2006), Kugelgewindetriebe, Teil 4: Statische axiale Steifigkeit.",
)
EICHENBERGER = _publication(
    "Eichenberger",
    "Eichenberger, ball screw catalogue, section “Berechnungsgrundlagen”.",
    "Eichenberger, Katalog Kugelgewindetriebe, Abschnitt „Berechnungsgrundlagen“.",
)
ROLLVIS = _publication(
    "Rollvis",
    "Rollvis, roller screw catalogue, sections “Genauigkeit” and “Berechnungsrichtlinien”.",
    "Rollvis, Katalog Gewinderollenschraubtriebe, Abschnitte „Genauigkeit“ und „Berechnungsrichtlinien“.",
)
MISUMI = _publication(
    "MISUMI",
    "MISUMI, technical data, “Auswahl der Kugelgewindetriebe 1”.",
    "MISUMI, Technische Daten, „Auswahl der Kugelgewindetriebe 1“.",
)
THK = _publication(
    "THK",
    "THK General Catalog, ball screws. JIS B 1192-1997 is cited only as given there (p. A-678).",
    "THK General Catalog, Kugelgewindetriebe. JIS B 1192-1997 ist nur nach dieser Wiedergabe zitiert (S. A-678).",
)
HIWIN = _publication(
    "HIWIN",
    "HIWIN catalogues S99TE20-1610 and BS-08-2-EN-1704-K. ISO 3408-3 and -5 are cited only as given there.",
    "HIWIN, Kataloge S99TE20-1610 und BS-08-2-EN-1704-K. ISO 3408-3 und -5 sind nur nach dieser Wiedergabe zitiert.",
)
THK_GUIDES = _publication(
    "THK LM Guide",
    "THK General Catalog, LM Guide, pp. A-103 to A-110.",
    "THK General Catalog, LM Guide, S. A-103 bis A-110.",
)
HIWIN_GUIDES = _publication("HIWIN G99TE20", "HIWIN, catalogue G99TE20-1808.", "HIWIN, Katalog G99TE20-1808.")
REXROTH = _publication(
    "Bosch Rexroth",
    "Bosch Rexroth, catalogue R310 3301 (2006).",
    "Bosch Rexroth, Katalog R310 3301 (2006).",
)
MITSUBISHI = _publication(
    "Mitsubishi",
    "Mitsubishi Electric, manuals of the MR-JE (11.2.2) and MDS-D (7-1-3) servo drives.",
    "Mitsubishi Electric, Handbücher der Servoantriebe MR-JE (11.2.2) und MDS-D (7-1-3).",
)
OMRON = _publication(
    "Omron", "Omron, Technical Guide for Servo Motor Selection.", "Omron, Technical Guide for Servo Motor Selection."
)
IKO = _publication("IKO", "IKO, catalogue of the Mechatronics Series.", "IKO, Katalog der Mechatronics Series.")
TWO_DIRECTIONS = Publication(
    Text("Life calculation sheet", "Blatt Lebensdauer-Berechnung"),
    Text(
        "“Lebensdauer-Berechnung”, a catalogue page on loads in two directions. The consulted text names no publisher.",
        "„Lebensdauer-Berechnung“, Katalogseite zu zwei Lastrichtungen. Der eingesehene Text nennt keinen Herausgeber.",
    ),
)

DERIVED = Source(None, Text("derived here", "hier hergeleitet"))
DEFINITION = Source(None, Text("definition", "Definition"))
ASSUMPTION = Source(None, Text("assumption", "Annahme"))


def derived_from(publication: Publication) -> Source:
    return publication.at("extended here", "hier erweitert")
