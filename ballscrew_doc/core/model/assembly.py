"""Topics become one model."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..formulas.symbols import Symbol
from .case import Case
from .model import Model, Rule
from .topic import Topic


def _unless(when: Callable[[Case], bool], special: Rule, usual: Rule | None) -> Rule:
    return lambda case: special(case) if when(case) else usual(case) if usual else None


def _either(*conditions: Callable[[Case], bool]) -> Callable[[Case], bool]:
    return lambda case: any(holds(case) for holds in conditions)


def _take_over(model: Model, declared: Model) -> None:
    for name, part in vars(declared).items():
        whole = getattr(model, name)
        if isinstance(part, dict):
            twice = part.keys() & whole.keys()
            assert not twice, f"two topics declare these {name}: {twice}; use topic.instead for a special case"
            whole |= part
        elif isinstance(part, list):
            whole += part


def _with_columns(model: Model, symbols: Sequence[Symbol], kind: str) -> None:
    for symbol in symbols:
        listing = model.listings[symbol.index]
        model.listings[symbol.index] = replace(listing, **{kind: (*getattr(listing, kind), symbol)})  # type: ignore[arg-type]


def assembled(topics: Sequence[Topic], model: Model) -> Model:
    """Fill an empty model. Results and warnings keep the order of the topics, and the last special case comes first."""
    for chapter in sorted({topic.chapter for topic in topics}, key=lambda chapter: chapter.place):
        model.topics[chapter.name] = chapter.title
    for topic in topics:
        _take_over(model, topic.declared)
    for topic in topics:
        for symbol, when, rule in topic.additions.special_cases:
            model.rules[symbol] = _unless(when, rule, model.rules.get(symbol))
        for symbol, asked in topic.additions.also_asked:
            model.on_request[symbol] = _either(model.on_request[symbol], asked)
        _with_columns(model, topic.additions.derived_columns, "derived")
        _with_columns(model, topic.additions.hidden_columns, "hidden")
        model.remarks += topic.reviews
    model.listings = dict(sorted(model.listings.items(), key=lambda item: not item[1].leads))
    model.built_in |= model.symbols
    return model
