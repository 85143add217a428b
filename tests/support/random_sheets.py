"""Seeded sheets with values of any size, awkward words, tables and pictures."""

import random

from PIL import Image

WORDS = (
    "shaft", "Prüfung", "load-carrying", "Ω", "µm", "½", "ﬁt", "…", "≤", "→", "✓", "螺母", "Вал", "σ_zul", "(a)",
    "1 mm 2 mm 50 % pass", "ballscrew-doc 1.1.0", "Page 1 of 2", "•", "q̇", "x" * 70, "Figure 1", "–",
    "Check Demand Limit Utilisation Status", "<b>", "A\u00adB", "7.", "“Tr8×8”", "50 %",
)  # fmt: skip
UNITS = ("mm", "kN", "N*m", "kg*m^2/(s^3*A)", "%", "", "MPa")
FORMULAS = ("2 * {a}", "abs({a}) / 7", "sqrt({a}^2 + {a}^2)", "{a} if {a} > 0 else -{a}", "max({a}, 3 * {a}) * 1e-7")
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50"><rect width="200" height="50" fill="#888"/>'
    '<text x="5" y="20" font-size="{}">Figure 1 in 螺母</text><text x="-90" y="300">clipped</text></svg>'
)


def random_sheet(seed, folder):
    """Its pictures are written into the folder."""
    chance = random.Random(seed)

    def words(most):
        return " ".join(chance.choices(WORDS, k=chance.randint(1, most)))

    def value(unit):
        return f"{chance.choice('+++-')}{chance.uniform(1, 9):.4g}e{chance.choice([0, 0, 1, 3, -5, 8])} {unit}"

    units = {f"a_{n}": chance.choice(UNITS) for n in range(chance.randint(2, 5))}
    given = {name: {"value": value(unit), "name": words(4), "source": words(8)} for name, unit in units.items()}
    given["F"] = [value("kN") for _ in range(chance.choice([2, 9, 70]))]
    steps = [
        {"symbol": f"s_{n}", "formula": chance.choice(FORMULAS).format(a=chance.choice([*given]))}
        | {key: words(12) for key in ("name", "source", "note", "section") if chance.random() < 0.5}
        for n in range(chance.randint(2, 7))
    ]
    checks = [
        {"name": words(6), "condition": f"{name} <= '{value(units[name]).lstrip('+')}'"}
        for name in chance.choices([*units], k=chance.choice([1, 3, 40]))
    ]
    Image.frombytes("L", (90, chance.choice([20, 900])), chance.randbytes(81_000)).save(folder / "noise.png")
    (folder / "words.svg").write_text(SVG.format(chance.choice([9, 12, 24])), "utf-8")
    table = f"| {words(3)} | {words(2)} |\n|---|--:|\n" + "".join(f"| {words(20)} | {words(2)} |\n" for _ in range(25))
    texts = [f"# {words(5)}\n\n{words(90)}\n\n- {words(30)}\n- **{words(3)}** $a_0 + 1$", table]
    project = {key: words(9) for key in ("title", "company", "document", "author", "notes") if chance.random() < 0.7}
    settings = {"language": ["en", "de"], "paper": ["A4", "letter"], "logo": ["noise.png", "words.svg"], "decimal": "."}
    return {
        "project": project | {key: chance.choice(options) for key, options in settings.items()},
        "given": given,
        "step": steps,
        "check": checks,
        "text": [{"text": text} for text in texts],
        "figure": [{"file": name, "caption": words(6)} for name in chance.choices(["noise.png", "words.svg"], k=2)],
    }
