"""The sheet that a new hand calculation starts with, and the statements that stand beside the editor."""

from ..core.words.text import Text

NEW_SHEET = {
    "en": """\
# My calculation

Words stand where you write them. Each line of a calc block is one statement.

```calc
F = 2 kN                # Force
l = 120 mm              # Lever arm
d = 30 mm               # Diameter
M = F*l -> N*m          # Bending moment
W = pi*d^3/32 -> mm^3   # Section modulus
sigma = M/W -> MPa      # Bending stress
check sigma <= 160 MPa  # Bending
```

The stress is {{sigma}}.
""",
    "de": """\
# Meine Rechnung

Text steht dort, wo er geschrieben ist. Jede Zeile eines calc-Blocks ist eine Anweisung.

```calc
F = 2 kN                # Kraft
l = 120 mm              # Hebelarm
d = 30 mm               # Durchmesser
M = F*l -> N*m          # Biegemoment
W = pi*d^3/32 -> mm^3   # Widerstandsmoment
sigma = M/W -> MPa      # Biegespannung
check sigma <= 160 MPa  # Biegung
```

Die Spannung beträgt {{sigma}}.

```toml
[project]
language = "de"
```
""",
}

# In this order they go on from the new sheet, so each can be tried there.
STATEMENTS = {
    "E = 210 GPa  # name | source": Text("A value, with its name and source", "Ein Wert mit Name und Quelle"),
    "b = 14 mm ± 0.1 mm": Text("A value with a tolerance", "Ein Wert mit Toleranz"),
    "F_i = [1, 2, 4] kN": Text("A list", "Eine Liste"),
    "I = pi*d^4/64 -> mm^4": Text("A step, and the unit of its result", "Ein Schritt mit der Einheit des Ergebnisses"),
    "k = 1.5 when d < 40 mm": Text("A step with a condition", "Ein Schritt mit Bedingung"),
    "check M <= 300 N*m": Text("A check", "Ein Nachweis"),
    "m_b(x: mm) = F*(l - x) -> N*m": Text("A function", "Eine Funktion"),
    "plot m_b from 0 to l": Text("Its plot", "Ihr Diagramm"),
    "solve F_u: F_u*l/W == 160 MPa -> kN": Text("An equation to solve", "Eine zu lösende Gleichung"),
    "derive s = M/W -> MPa": Text("A formula with the steps put in", "Eine Formel mit eingesetzten Schritten"),
    "claim d^2 + l^2 >= 2*d*l": Text("A claim to prove", "Eine zu beweisende Aussage"),
}
