"""The conclusions of a survey, its most dangerous elements, and the problems of its input."""

from collections import Counter
from collections.abc import Iterator

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.categories import CATEGORIES, Category
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.blocks import span_text
from shoreup.engine.reports.content.conclusions import Conclusions, conclusions
from shoreup.engine.reports.content.dangers import hazard_lines
from shoreup.engine.reports.content.naming import LabelledText
from shoreup.engine.reports.content.opening import about_the_building, statements, verdict
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.content.problems import grouped
from shoreup.engine.reports.terminal import phrases
from shoreup.engine.reports.terminal.phrases import one_line

_MOST_ELEMENTS = 12
_MOST_PROBLEMS = 10
_MOST_PLACES = 12


def triage(outcome: Outcome, say: Speaker) -> Iterator[str]:
    elements, found, phrasing = outcome.elements, conclusions(outcome), Phrasing(say.language)
    counts = Counter(element.category for element in elements)
    tally = [f"{say(f'category.{c}')} {counts[c]}" for c in reversed(CATEGORIES) if counts[c]]
    yield say("cli.tally", file=outcome.provenance.survey, count=len(elements), degrees=tally)
    yield from map(_line, hazard_lines(found.dangers, phrasing))
    yield verdict(found, phrasing).text
    yield from dict.fromkeys((say.say(outcome.building.text), *about_the_building(found, phrasing)))
    for title, group in statements(found, phrasing).items():
        yield from phrases.section(title, map(_line, group))
    yield from phrases.section(say("report_opening.differs"), _disagreements(elements, phrasing))
    yield from phrases.section(say("cli.most_dangerous"), _worst(found.elements, say))
    yield from phrases.section(say("cli.problems"), _problems(outcome, found, phrasing))
    yield from ("", say("cli.must_sign"))


def _line(statement: LabelledText) -> str:
    label, text, action = map(span_text, statement)
    return one_line(f"{label} – {text}{action and f' → {action}'}")


def _disagreements(elements: list[AssessedElement], phrasing: Phrasing) -> Iterator[str]:
    pairs: dict[tuple[str, Category], list[str]] = {}
    unplaced: dict[str, None] = {}
    for element in elements:
        printed, condition = str(element.surveyed.facts.get("category", "")), element.condition
        if condition.disagrees:
            pairs.setdefault((printed, condition.category), []).append(element.id)
        elif printed and condition.surveyors is None:
            unplaced[printed] = None
    for (printed, ours), ids in list(pairs.items())[:_MOST_PROBLEMS]:
        words = {"theirs": printed, "ours": phrasing.category(ours).text}
        yield one_line(
            phrasing("report_opening.theirs", **words, ids=phrasing.some(ids, _MOST_PLACES))
        )
    if unplaced:
        yield one_line(
            phrasing("report_opening.declare_scale", words=phrasing.some(sorted(unplaced)))
        )


def _worst(elements: list[AssessedElement], say: Speaker) -> Iterator[str]:
    of_note = [
        e
        for e in elements
        if e.action != "leave" or e.category != "normal" or e.endangered_by or e.warnings
    ]
    rows = [
        (one_line(e.id), phrases.kind(e, say), _course(e, say), phrases.state(e, say))
        for e in of_note[:_MOST_ELEMENTS]
    ]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for name, kind, course, state in rows:
        yield f"{name:{widths[0]}}  {kind:{widths[1]}}  {state}{course and f' – {course}'}"
    if more := of_note[_MOST_ELEMENTS:]:
        yield say("report_opening.more", count=len(more))


def _course(element: AssessedElement, say: Speaker) -> str:
    if element.design is None:
        return phrases.method_name(element.course[0], say) if element.course else ""
    return phrases.design_line(element.course[0] if element.course else element.design, say)


def _problems(outcome: Outcome, found: Conclusions, phrasing: Phrasing) -> Iterator[str]:
    if lost := list({one_line(p.element): None for p in found.lost_rows if p.element}):
        yield phrasing("cli.not_assessed", count=len(lost), ids=lost[:_MOST_ELEMENTS])
    groups = grouped(outcome.problems)
    for first, *others in groups[:_MOST_PROBLEMS]:
        yield phrases.problem_line(first, phrasing)
        if others:
            places = phrasing.some(map(_place, others), _MOST_PLACES)
            yield "  " + phrasing("report_opening.likewise", count=len(others), rows=places)
    if hidden := sum(map(len, groups[_MOST_PROBLEMS:])):
        yield phrasing("cli.more_problems", count=hidden)


def _place(problem: Problem) -> str:
    return one_line(problem.element or "?") if problem.row is None else str(problem.row)
