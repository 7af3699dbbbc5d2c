"""The short summary of a survey, the most dangerous elements first."""

from collections import Counter
from collections.abc import Iterator

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.assessment import DEGREES
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.reports.content.lookups import not_assessed
from shoreup.engine.reports.terminal import phrases

_MOST_ELEMENTS = 20
_MOST_PROBLEMS = 10


def triage(outcome: Outcome, say: Speaker) -> Iterator[str]:
    elements = outcome.elements
    counts = Counter(element.degree for element in elements)
    tally = [f"{say(f'common.degree_{d}')} {counts[d]}" for d in reversed(DEGREES) if counts[d]]
    yield say("cli.tally", file=outcome.provenance.survey, count=len(elements), degrees=tally)
    yield say(
        "cli.dangers",
        risks=sum(element.collapse_risk for element in elements),
        endangered=sum(bool(element.endangered_by) for element in elements),
    )
    yield from phrases.section(say("cli.most_dangerous"), _worst(elements, say))
    yield ""
    yield say.say(outcome.building.text)
    if outcome.plan:
        schedule = outcome.schedule
        yield say("cli.plan", steps=len(outcome.plan), stages=schedule.stages, days=schedule.days)
    yield from phrases.section(say("cli.problems"), _problems(outcome, say))
    yield from ("", say("cli.must_sign"))


def _worst(elements: list[AssessedElement], say: Speaker) -> Iterator[str]:
    of_note = [
        e
        for e in elements
        if e.action != "leave" or e.degree != "none" or e.endangered_by or e.warnings
    ]
    of_note.sort(key=lambda element: element.danger, reverse=True)
    rows = [
        (phrases.one_line(e.id), phrases.kind(e, say), phrases.degree(e, say), _course(e, say))
        for e in of_note[:_MOST_ELEMENTS]
    ]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
    if more := of_note[_MOST_ELEMENTS:]:
        yield say("cli.more_elements", count=len(more), risks=sum(e.collapse_risk for e in more))


def _course(element: AssessedElement, say: Speaker) -> str:
    if element.design is None:
        return phrases.method_name(element.course[0], say) if element.course else ""
    return phrases.design_line(element.course[0] if element.course else element.design, say)


def _problems(outcome: Outcome, say: Speaker) -> Iterator[str]:
    if lost := [phrases.one_line(id_) for id_ in not_assessed(outcome)]:
        yield say("cli.not_assessed", count=len(lost), ids=lost[:_MOST_ELEMENTS])
    errors_first = sorted(outcome.problems, key=lambda problem: problem.severity != "error")
    yield from (phrases.problem_line(problem, say) for problem in errors_first[:_MOST_PROBLEMS])
    if len(errors_first) > _MOST_PROBLEMS:
        yield say("cli.more_problems", count=len(errors_first) - _MOST_PROBLEMS)
