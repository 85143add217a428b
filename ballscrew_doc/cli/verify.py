"""verify: the proofs of the library, or of a design's claims."""

from collections.abc import Sequence
from pathlib import Path

from ..core.errors import BallscrewError
from ..core.message import Message
from ..opening import load_design
from ..proofs.prover import Decision, decide
from ..proofs.stated import decision_on, dimensions_claim
from ..report.chapters.proofs import outcome_words, proofs_document, tally
from ..report.result import dumps, dumps_ascii
from ..report.writers.formats import PAGE_FORMATS, write_outputs
from ..report.writers.saving import require_outputs
from ..version import __version__
from .terminal import DONE, FAILED, say


def _decisions(path: Path | None) -> list[Decision]:
    if path is None:
        from ..screws.proofs.verification import all_claims

        return [*map(decide, all_claims())]
    design = load_design(path)
    design.require_no_parts("verify")
    calculation = design.calculate()
    own = {id: equation for id, equation in design.model.equations.items() if equation.own}
    equations = {**calculation.equations, **own}
    if not equations and not calculation.claims:
        raise BallscrewError(
            Message(
                "{path}: there is no equation and no claim to verify; add a [[claim]]",
                "{path}: es gibt keine Gleichung und keine Aussage zu prüfen; ein [[claim]] ergänzen",
                path=path,
            )
        )
    stated = [decision_on(result, calculation) for result in calculation.claims]
    return [*([decide(dimensions_claim(list(equations.values())))] if equations else []), *stated]


def verify(path: Path | None, as_json: bool, outputs: Sequence[Path], language: str | None, engine: str | None) -> int:
    require_outputs(outputs, (*PAGE_FORMATS, ".json"), [path])
    decisions = _decisions(path)
    good = all(decision.as_expected for decision in decisions)
    claims = [
        {
            "id": decision.claim.id,
            "statement": decision.claim.statement.plain(),
            "status": decision.status,
            "expected": decision.claim.expected,
            "detail": decision.detail.plain(),
            "equations": list(decision.proof.equations),
            **({"method": decision.proof.method} if decision.proof.method else {}),
            **({"failed_line": decision.failed_line} if decision.failed_line else {}),
        }
        for decision in decisions
    ]
    result = {"format": 1, "version": __version__, "verdict": "pass" if good else "fail", "claims": claims}
    output = write_outputs(
        outputs, lambda: proofs_document(decisions, language or "en"), {".json": lambda: dumps(result)}, engine=engine
    )
    if as_json:
        print(dumps_ascii(result), end="")
    else:
        lines = [f"{d.claim.id}: {outcome_words(d)}\n  {d.claim.statement}\n  {d.detail}".rstrip() for d in decisions]
        say([*lines, "", f"{'VERIFIED' if good else 'NOT VERIFIED'}: {tally(decisions)}", *output.lines])
    return DONE if good else FAILED
