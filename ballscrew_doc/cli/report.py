"""report: one design, many on all cores, or again on each save."""

import os
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..core.errors import BallscrewError
from ..core.message import Message
from ..core.runs.calculation import Calculation
from ..design.design import Design
from ..design.files.sources import Folder
from ..design.forms import is_a_design
from ..opening import load_design
from ..progress import doing
from ..report.publish import FORMATS, Wishes, proved, publish
from ..report.summary import given_but_unused, main_results
from ..report.writers.formats import Output
from ..report.writers.saving import require_outputs
from .check import status_of, verdict_line, warning_line
from .terminal import BAD_INPUT, DONE, FAILED, error_lines, say

_POLL_SECONDS = 0.3


@dataclass(frozen=True)
class Job:
    design: Path
    outputs: Sequence[Path]
    wishes: Wishes
    strict: bool
    fail_on_warning: bool = False


@dataclass
class Done:
    status: int
    lines: list[str]
    sources: list[Path] = field(default_factory=list)


def written_lines(design: Design, calculation: Calculation, output: Output) -> list[str]:
    lines = [f"wrote {path}" for path in output.files]
    if any(path.suffix.lower() == ".pdf" for path in output.files):
        names = [Path(design.source.written).name, *(file.written for file in design.files.values())]
        lines.append(f"embedded in the PDF: {', '.join(names)} and the results")
    elif design.logo and any(path.suffix.lower() == ".html" for path in output.files):
        lines.append(f"embedded: {design.files['project.logo'].written}")
    skipped = [outcome.check.id for outcome in calculation.outcomes if outcome.gap]
    lines += [f"{name}: {verdict_line(part)}" for name, part in calculation.parts.items()]
    lines += [verdict_line(calculation), *([f"not checked: {', '.join(skipped)}"] if skipped else [])]
    lines += map(str, given_but_unused(calculation))
    if calculation.verdict == "unchecked":  # then the results are what was asked for
        lines += [f"{s.name} = {s.amount(calculation.values[s])}" for s in main_results(calculation)]
    return [*lines, *map(warning_line, calculation.warnings), *(f"warning: {one}" for one in output.warnings)]


def _work(job: Job) -> Done:
    folder = Folder(job.design.parent)
    doing(f"calculating {job.design.name}")
    try:
        design = load_design(job.design, folder)
        calculation = proved(design.calculate())
        output = publish(design, calculation, job.outputs, job.wishes)
        status = status_of(calculation, job.strict, job.fail_on_warning)
        return Done(status, written_lines(design, calculation, output), folder.asked)
    except Exception as error:
        return Done(BAD_INPUT, error_lines(error, job.wishes.language), folder.asked)


def _jobs(designs: Sequence[Path], outputs: Sequence[Path], formats: Sequence[str]) -> dict[Path, list[Path]]:
    suffixes = [f".{name.lower().lstrip('.')}" for name in formats] or [".pdf"]
    if unknown := [suffix for suffix in suffixes if suffix not in FORMATS]:
        raise BallscrewError(
            Message(
                "--format {unknown}: choose one of {formats}",
                "--format {unknown}: eines von diesen wählen: {formats}",
                unknown=unknown[0][1:],
                formats=", ".join(one[1:] for one in FORMATS),
            )
        )
    several = len(designs) > 1 or os.path.isdir(designs[0])
    if not several and outputs and not (len(outputs) == 1 and os.path.isdir(outputs[0])):
        require_outputs(outputs, FORMATS)
        return {designs[0]: list(outputs)}
    if len(outputs) > 1 or any(
        os.path.isfile(path) or (path.suffix.lower() in FORMATS and not os.path.isdir(path)) for path in outputs
    ):
        raise BallscrewError(
            Message(
                "for several designs, -o names one folder; choose the formats with --format",
                "bei mehreren Entwürfen nennt -o einen Ordner; die Formate mit --format wählen",
            )
        )
    files = [file for path in designs for file in (_designs_in(path) if os.path.isdir(path) else [path])]
    jobs = {
        file: [(outputs[0] if outputs else file.parent) / (file.stem + suffix) for suffix in suffixes] for file in files
    }
    written: dict[Path, Path] = {}
    for file, paths in jobs.items():
        if written.setdefault(paths[0], file) != file:
            raise BallscrewError(
                Message(
                    "{written} and {file} would both be written to {path}; rename one",
                    "{written} und {file} würden beide nach {path} geschrieben; eine der Dateien umbenennen",
                    written=written[paths[0]],
                    file=file,
                    path=paths[0],
                )
            )
    return jobs


def _designs_in(folder: Path) -> list[Path]:
    files = sorted(path for path in folder.iterdir() if path.name[0] != "." and is_a_design(path))
    if not files:
        raise BallscrewError(
            Message(
                "{folder}: the folder has no .toml file, and no .md file with a calc block; name a design file, or "
                "write one with init",
                "{folder}: der Ordner enthält keine .toml-Datei und keine .md-Datei mit calc-Block; eine "
                "Entwurfsdatei nennen oder mit init anlegen",
                folder=folder,
            )
        )
    return files


def _finished(jobs: Sequence[Job]) -> Iterator[tuple[Job, Done]]:
    from concurrent.futures import ProcessPoolExecutor, as_completed

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with ProcessPoolExecutor(min(cores, len(jobs), 60)) as pool:
        futures = {pool.submit(_work, job): job for job in jobs}
        try:
            yield from ((futures[future], future.result()) for future in as_completed(futures))
        finally:
            pool.shutdown(cancel_futures=True)


def _run(jobs: Sequence[Job]) -> dict[Path, Done]:
    if len(jobs) == 1:
        done = _work(jobs[0])
        say(done.lines, to_errors=done.status == BAD_INPUT)
        return {jobs[0].design: done}
    outcomes = {}
    doing(f"0 of {len(jobs)} designs")
    for number, (job, done) in enumerate(_finished(jobs), 1):
        outcomes[job.design] = done
        doing(f"{number} of {len(jobs)} designs")
        say([f"[{number}/{len(jobs)}] {job.design}", *(f"  {line}" for line in done.lines)], done.status == BAD_INPUT)
    statuses = [done.status for done in outcomes.values()]
    say(
        [
            f"{len(jobs)} designs: {statuses.count(DONE)} done, {statuses.count(FAILED)} failed or incomplete, "
            f"{statuses.count(BAD_INPUT)} not read"
        ]
    )
    return outcomes


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size


def report(
    designs: Sequence[Path],
    outputs: Sequence[Path],
    language: str | None,
    templates: Path | None,
    formats: Sequence[str],
    watch: bool,
    strict: bool,
    engine: str | None,
    fail_on_warning: bool,
    detail: str | None,
    previous: Path | None,
) -> int:
    def jobs() -> list[Job]:
        found, wishes = _jobs(designs, outputs, formats), Wishes(language, templates, engine, detail)
        if previous:
            from ..review.diff import read_previous

            if len(found) > 1:
                raise BallscrewError(
                    Message(
                        "--previous is the earlier dossier of one design; name just that design",
                        "--previous ist der frühere Nachweis eines einzelnen Entwurfs; nur diesen Entwurf nennen",
                    )
                )
            wishes = replace(wishes, previous=read_previous(previous, next(iter(found.values()))))
        return [Job(design, paths, wishes, strict, fail_on_warning) for design, paths in found.items()]

    if not watch:
        return max(done.status for done in _run(jobs()).values())
    seen: dict[Path, dict[Path, object]] = {}
    try:
        while True:
            own = sorted(templates.glob("*")) if templates else []
            for job in jobs():
                # Stamped before the work, so that a save during it is not missed.
                stamps: dict[Path, object] = {
                    path: _stamp(path) for path in (job.design, *own, *seen.get(job.design, ()))
                }
                if stamps != seen.get(job.design):
                    sources = _run([job])[job.design].sources
                    seen[job.design] = {path: _stamp(path) for path in sources} | stamps
                    say(["watching for changes; stop with Ctrl+C"])
            doing("")
            time.sleep(_POLL_SECONDS)
    except KeyboardInterrupt:
        return DONE
