"""A calculation's lines as a sheet prints them, and those that a short sheet keeps."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from shoreup.engine.model.design import Design
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.content.blocks import (
    Styled,
    WorkedLine,
    Working,
    WorkingStage,
    alert,
    strong,
)
from shoreup.engine.reports.content.phrasing import Phrasing, cited
from shoreup.engine.reports.maths.typesetting import equation, ratio_text

# Further strength checks are worked out in full only while a sheet has no more steps than this.
_MOST_STEPS = 18
# Unless all of them together take no more than this, as the checks of a bolted beam do.
_MOST_STEPS_OF_ALL = 36


class Abridged(NamedTuple):
    lines: list[Line]
    # The checks that are not worked out. All of them hold.
    strengths: list[Line]
    limits: int


def abridged(design: Design) -> Abridged:
    """The member's description, and the checks that govern or fail with all that they draw on."""
    lines = design.sheet
    at_checks = [at for at, line in enumerate(lines) if line.kind == "check"]
    of_strength = {check.title for check in design.checks if check.strength}
    strengths = [at for at in at_checks if lines[at].title in of_strength]
    strengths.sort(key=lambda at: -(lines[at].value or 0))
    if not strengths:
        return Abridged(list(lines), [], 0)
    sources = _sources(lines)
    failed = (at for at in at_checks if not lines[at].holds)
    kept = _traced([strengths[0], *failed, *_description(lines, strengths[0])], sources)
    further = [(strengths, _MOST_STEPS_OF_ALL), *(([at], _MOST_STEPS) for at in strengths[1:])]
    for checks, most in further:
        more = kept | _traced(checks, sources)
        if sum(lines[each].kind != "given" for each in more) <= most:
            kept = more
    left_out = [lines[at] for at in sorted(strengths) if at not in kept]
    limits = sum(at not in kept for at in at_checks) - len(left_out)
    return Abridged(list(_with_headings(lines, kept)), left_out, limits)


def _stages(lines: Sequence[Line]) -> Iterator[range]:
    starts = [0, *(at for at, line in enumerate(lines) if line.kind == "heading"), len(lines)]
    return itertools.starmap(range, itertools.pairwise(starts))


def _description(lines: Sequence[Line], before: int) -> Iterator[int]:
    """The stages that check and solve nothing: the member, its damage, its actions, the repair.

    Later stages restate their figures under other symbols, so no formula leads back to them.
    """
    for stage in _stages(lines):
        if stage.stop <= before and not any(lines[at].kind in ("check", "solved") for at in stage):
            yield from (at for at in stage if lines[at].value is not None)


def _with_headings(lines: Sequence[Line], kept: set[int]) -> Iterator[Line]:
    """A heading and its notes stay if any line under it does. No input is given twice running."""
    latest: dict[str, Line] = {}
    for stage in _stages(lines):
        for at in () if kept.isdisjoint(stage) else stage:
            line = lines[at]
            if line.value is None:
                yield line
            elif at in kept and (line.kind != "given" or latest.get(line.symbol) != line):
                latest[line.symbol] = line
                yield line


def _sources(lines: Sequence[Line]) -> list[list[int]]:
    """For each line, those that give its symbols. A symbol may be given anew further down.

    A solved value has instead the steps up to the next check, which show that it holds.
    """
    latest: dict[str, int] = {}
    sources: list[list[int]] = []
    solved: list[int] = []
    for at, line in enumerate(lines):
        sources.append([latest[name] for name in line.numbers or () if name in latest])
        if line.kind == "step":
            for each in solved:
                sources[each].append(at)
        elif line.kind == "solved":
            solved.append(at)
        elif line.kind in ("check", "heading"):
            solved = []
        latest[line.symbol] = at
    return sources


def _traced(starts: Iterable[int], sources: list[list[int]]) -> set[int]:
    found, pending = set(), list(starts)
    while pending:
        if (at := pending.pop()) not in found:
            found.add(at)
            pending += sources[at]
    return found


def working(lines: Iterable[Line], say: Phrasing) -> Working:
    """Inputs go to the head of their stage, unless one gives a new value to a symbol in use."""
    stages = [WorkingStage("", [], [])]
    in_use: set[str] = set()
    for line in lines:
        if line.kind == "given":
            if line.symbol in in_use and stages[-1].steps:
                stages.append(WorkingStage("", [], []))
                in_use.clear()
            stages[-1].inputs.append(say.input(line))
        elif line.kind == "heading":
            stages.append(WorkingStage(say.sentence(line.title), [], []))
            in_use.clear()
        elif line.kind == "note":
            stages[-1].steps.append(say.sentence(line.title, line.source))
        else:
            title = say.sentence(line.title)
            if line.kind == "solved":
                title += f" ({say('report_sheet.solved')})"
            verdict = _verdict(line, say) if line.kind == "check" else None
            worked = WorkedLine(title, say.source(cited(line)), equation(line, say), verdict)
            stages[-1].steps.append(worked)
            in_use.update(line.numbers or (), [line.symbol])
    return Working([stage for stage in stages if stage.inputs or stage.steps])


def _verdict(check: Line, say: Phrasing) -> Styled:
    ratio = ratio_text(check.value or 0, say)
    if check.holds:
        return strong(say("report_sheet.holds", ratio=ratio))
    return alert(say("report_sheet.fails", ratio=ratio))
