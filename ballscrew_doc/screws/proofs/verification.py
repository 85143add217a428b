"""All claims about the library, and the record of their outcome."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

from ...core.words.text import LANGUAGES, Amount, Sign, Text
from ...proofs.prover import Claim, Decision
from ...proofs.registry import CLAIMS
from ...proofs.stated import DIMENSIONS, dimensions_claim
from ..library import SCREW, load_part


def all_claims() -> list[Claim]:
    load_part("claims")
    for about_the_sources in ("printed_forms", "misprints"):
        import_module(f".{about_the_sources}", __package__)
    return [
        dimensions_claim(list(SCREW.equations.values())),
        *sorted(CLAIMS, key=lambda claim: claim.expected == "refuted"),
    ]


def _frozen(text: Text) -> dict[str, str]:
    """With its values put in, and its symbols still marked."""

    def part(item: object, language: str) -> str:
        if isinstance(item, Amount) and language == "de":
            return str(item).replace(".", ",")
        return f"${item}$" if isinstance(item, Sign) else str(item)

    return {language: "".join(part(item, language) for item in text.parts(language)) for language in LANGUAGES}


def record_of(decisions: Sequence[Decision]) -> dict[str, Any]:
    return {
        "claims": [
            {
                "id": decision.claim.id,
                "statement": _frozen(decision.claim.statement),
                "status": decision.status,
                "detail": _frozen(decision.detail),
                "about": [equation.id for equation in decision.claim.about],
                "equations": {id: SCREW.equations[id].digest for id in decision.proof.equations},
            }
            for decision in decisions
            if decision.claim.id != DIMENSIONS  # it holds for every equation, and the dossier says so in words
        ]
    }
