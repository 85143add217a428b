"""Short ways to write a sheet."""

from ballscrew_doc.report.writers.tex import render_tex

from . import document, result


def step(symbol, formula, unit=None, **more):
    return {"symbol": symbol, "formula": formula, **({} if unit is None else {"unit": unit}), **more}


def solved(symbol, equation, unit="", **more):
    return {"symbol": symbol, "equation": equation, "unit": unit, **more}


def sheet(given, *steps, **more):
    return {"given": given, "step": list(steps), **more}


def found(design, folder="."):
    """Single results and lists, each in its unit."""
    answer = result(design, folder)
    lists = {name: entry["values"] for name, entry in answer.get("lists", {}).items()}
    return {name: entry["value"] for name, entry in answer["results"].items()} | lists


def lines(design, language="en"):
    """The dossier's steps as plain text, with their remarks."""
    from ballscrew_doc.typeset import inline

    def words(spans):
        return "".join(span if isinstance(span, str) else inline.plain(span) for span in spans)

    steps = [block for block in document(design, language).blocks if block.kind == "worked"]
    return "\n".join(text for one in steps for text in (words(one.remarks), *map(inline.plain_chain, one.chains)))


def latex(design, language="en"):
    return render_tex(document(design, language)).source
