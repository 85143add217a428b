"""What this topic says, in both languages."""

from ....core.words.text import Text

SIGN = Text(
    "The consulted text starts the numerator with a plus; its Annex A and Hertz's theory have the minus.",
    "Im eingesehenen Text beginnt der Zähler mit Plus; sein Anhang A und die Hertzsche Theorie haben das Minus.",
)
