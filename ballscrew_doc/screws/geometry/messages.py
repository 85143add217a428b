"""What this topic says, in both languages."""

from ...core.words.text import Text

BALLS_ONLY = Text("It applies to ball screws only.", "Gilt nur für Kugelgewindetriebe.")


ONE_START = Text(
    "The lead is typed as {typed}, and is taken as one start: {lead}. With several starts, give the lead itself.",
    "Die Steigung ist als {typed} eingegeben und gilt als eingängig: {lead}. Bei mehreren Gängen die Steigung angeben.",
)
