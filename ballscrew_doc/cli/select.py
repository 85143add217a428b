"""select: a catalogue, ranked."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..opening import load_design
from ..report.precision import utilisation_amount
from ..report.publish import Wishes
from ..report.result import Json, dumps_ascii
from ..report.summary import assumptions_behind_checks, defaults_behind_checks
from ..report.writers.saving import require_outputs
from .terminal import DONE, FAILED, columns, say


def select(
    path: Path,
    catalogue_path: Path,
    as_json: bool,
    outputs: Sequence[Path],
    rank_by: str | None,
    descending: bool,
    language: str | None,
    templates: Path | None,
    strict: bool,
    engine: str | None,
    mapped: Sequence[str],
    skip_rows: Sequence[str],
    keep_rows: Sequence[str],
    part_name: str | None,
) -> int:
    from ..report.publish import FORMATS, proved, publish
    from ..studies.select.catalogue import options_from, part_named, read_catalogue
    from ..studies.select.output import (
        MOST_WARNED,
        all_warnings,
        comparison_of,
        selection_json,
        warnings_json,
        winner_design,
    )
    from ..studies.select.ranking import select as choose
    from .report import written_lines

    design = load_design(path)
    require_outputs(outputs, FORMATS, [path, catalogue_path, *(file.path for file in design.files.values())])
    part = part_named(part_name)
    catalogue = read_catalogue(
        catalogue_path, design.convention, options_from(mapped, skip_rows, keep_rows, part), part
    )
    selection = choose(design, catalogue, rank_by, descending)
    noun = catalogue.noun
    result = selection_json(selection)
    written = [f"no dossier is written, as no {noun} passes"] if outputs and not selection.passing else []
    if selection.passing:
        winner = winner_design(selection)
        calculation = proved(winner.calculate())
        result |= warnings_json([*all_warnings(selection, calculation.warnings)])
        if len(selection.passing) > MOST_WARNED:
            written.append(f"warnings are given for the first {MOST_WARNED}; run check on any other that you choose")
        result["assumptions"] = [text.plain() for text in assumptions_behind_checks(calculation)]
        if defaults := defaults_behind_checks(calculation):
            result["assumptions"].append("; ".join(f"{key} = {value}" for key, value in defaults.items()))
        result["unused"] = calculation.unused
        if outputs:
            output = publish(
                winner, calculation, outputs, Wishes(language, templates, engine, comparison=comparison_of(selection))
            )
            written += written_lines(winner, calculation, output)
    if as_json:
        print(dumps_ascii(result), end="")
    else:
        say([*_selection_lines(result, noun), *written])
    return DONE if selection.passing and (result["complete"] or not strict) else FAILED


def _selection_lines(result: Json, noun: str) -> list[str]:
    def table(entries: Sequence[Json], last: str) -> list[str]:
        def ratio(entry: Json) -> object:
            return "" if entry["utilisation"] is None else utilisation_amount(entry["utilisation"], not entry["failed"])

        def reason(entry: Json) -> str:
            also = (
                [id for id in entry["skipped"] if id not in (*never, *entry["lacking"])]
                if entry["verdict"] == "pass"
                else []
            )
            return entry["reason"] + (f" (not checked: {', '.join(also)})" if also else "")

        return columns([[noun, "utilisation", last], *([e["designation"], ratio(e), reason(e)] for e in entries)])

    passing, rejected = result["passing"], result["rejected"]
    entries = [*passing, *rejected]
    skips = Counter(id for entry in entries for id in entry["skipped"])
    never = [id for id, count in skips.items() if count == len(entries)]
    if passing:
        in_part = sum(not entry["complete"] for entry in passing)
        count = f"{len(passing)} of {len(entries)} {noun}s pass" + f", {in_part} of them only in part" * bool(in_part)
        lines = [
            f"{count}. First: {result['winner']}" + ", passed in part" * (not result["complete"]),
            *table(passing, "governing check"),
        ]
    elif not entries:
        lines = [f"The {noun}s are not ranked, as the catalogue gives no check its figure."]
    else:
        lines = [f"None of the {len(entries)} {noun}s passes. Nearest: {', '.join(result['nearest'])}"]
    lines += ["", "Rejected, nearest first", *table(rejected, "reason")] if rejected else []
    lines += ["", f"not checked for any {noun}: {', '.join(never)}"] if never else []
    lines += [f"given, but not used: {', '.join(result['unused'])}"] if result["unused"] else []
    lines += [f"assumed: {assumption}" for assumption in result["assumptions"]]
    return [
        *lines,
        *(f"warning: {text} [{id}]" for text, id in zip(result["warnings"], result["warning_ids"], strict=True)),
    ]
