"""Short wordings that several commands share."""

from collections.abc import Iterable, Iterator

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.columns import spoken
from shoreup.engine.base.wording import Speaker, phrase
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.cautions import is_calculated, is_partly_checked
from shoreup.engine.reports.content.lookups import ALL_FORCES, has_degree
from shoreup.engine.reports.maths.typesetting import ratio_text


def one_line(text: str) -> str:
    return " ".join(text.split())


def kind(element: AssessedElement, say: Speaker) -> str:
    return say.say(spoken("element", element.surveyed.facts["element"]))


def state(element: AssessedElement, say: Speaker) -> str:
    """The degree with whatever qualifies it, then the category."""
    category = say(f"category.{element.category}")
    category = category.upper() if element.category == "emergency" else category
    if element.at_worst != element.category:
        category += " " + say(
            "report_opening.at_worst", category=say(f"category.{element.at_worst}")
        )
    if element.decided:
        category += f" ({say('report_opening.by_engineer')})"
    is_loaded = any(force in element.surveyed.facts for force in ALL_FORCES)
    is_skipped = any(each.phrase is phrase("sizing.unchecked") for each in element.cautions)
    is_skipped = is_skipped or not is_calculated(element)
    unchecked = "cli.load_unchecked" if is_loaded and is_skipped else "report_opening.unchecked"
    degree = say(f"common.degree_{element.degree}")
    if element.degree not in ("unknown", "none"):
        degree = say("report_opening.degree", degree=degree)
    marks = {
        "cli.collapse_risk": element.collapse_risk,
        "report_opening.is_overloaded": element.condition.overloaded,
        "cli.endangered": element.endangered_by,
        "cli.incomplete": element.incomplete,
        "cli.not_graded": element.surveyed.unread_damage,
        "report_opening.is_unread": element.surveyed.unread,
        unchecked: is_partly_checked(element),
    }
    qualified = ", ".join(
        [degree] * has_degree(element) + [say(k) for k, on in marks.items() if on]
    )
    return "; ".join(filter(None, (qualified, category)))


def method_name(design: Design, say: Speaker) -> str:
    return say.say(catalogue()[design.method].name) if design.method else ""


def design_line(design: Design, say: Speaker) -> str:
    """The method, how far it got, and its utilisation."""
    status = say(f"common.status_{design.status}")
    if design.utilisation is not None:
        status += ", " + say("cli.utilisation", ratio=ratio_text(design.utilisation, say))
    return f"{method_name(design, say)} ({status})" if design.method else status


def problem_line(problem: Problem, say: Speaker) -> str:
    row = None if problem.row is None else say("cli.row", row=str(problem.row))
    place = ", ".join(filter(None, (problem.file, problem.sheet, row, problem.column)))
    return (
        f"{say(f'cli.problem_{problem.severity}')}: {place}: {one_line(say.say(problem.message))}"
    )


def section(title: str, lines: Iterable[str]) -> Iterator[str]:
    """A titled, indented block. Nothing at all where there are no lines."""
    if body := list(lines):
        yield from ("", title)
        yield from (f"  {line}" for line in body)
