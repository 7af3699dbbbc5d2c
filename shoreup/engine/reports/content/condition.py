"""An element's category in words, as the register, the workbook and `explain` all give it."""

from collections.abc import Iterator, Sequence

from shoreup.engine.model.categories import NormTitle, NormVerdict
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Badge, Span, alert, quiet, strong
from shoreup.engine.reports.content.cautions import is_partly_checked
from shoreup.engine.reports.content.phrasing import Phrasing

IN_WORDS = ("signs", "description", "notes")


def category_lines(element: AssessedElement, say: Phrasing) -> Iterator[Span]:
    """The category in force, the engineer's word, what it may prove to be, and the surveyor's."""
    found = element.condition
    yield say.category(element.category)
    if element.decided:
        yield strong(say("report_register.decided", reason=found.decided_because))
        yield say("report_register.computed", category=say.category(found.category).text)
    if found.at_worst != found.category:
        text = say("report_register.at_worst", category=say.category(found.at_worst).text)
        yield alert(text) if element.at_worst == "emergency" else text
        if found.settled_by:
            what = to_settle(found.settled_by.column, say)
            yield quiet(say("report_register.settle", what=what))
    if said := surveyors(element, say):
        yield said


def to_settle(column: str | None, say: Phrasing) -> str:
    """What to find out. Words are asked for where no one measurement would do."""
    if column is None or column in IN_WORDS:
        return say("report_opening.closer_look")
    return say.label(column)


def surveyors(element: AssessedElement, say: Phrasing) -> Span:
    if (typed := element.surveyed.attributes.get("category")) is None:
        return ""
    if element.condition.disagrees:
        return alert(say("report_register.disagrees", category=typed))
    return say("report_register.surveyors", category=typed)


def by_norm(element: AssessedElement, norms: Sequence[NormTitle], say: Phrasing) -> list[Span]:
    verdicts = element.condition.by_norm
    return [
        native(verdicts[norm.id], say, f"{say.said(norm.name)}: ")
        for norm in norms
        if norm.id in verdicts
    ]


def native(verdict: NormVerdict, say: Phrasing, lead: str = "") -> Badge:
    """The set's own name for its category. The badge's count places it on the common scale."""
    text = lead + say.said(verdict.native)
    if verdict.provisional:
        text = say("report_register.provisional", text=text)
    return Badge(text, verdict.category, minor=True)


def flags(element: AssessedElement, say: Phrasing) -> tuple[Span, ...]:
    """Dangers and doubts, to be shown wherever the category is."""
    found = []
    if element.collapse_risk:
        found.append(say("report.collapse_risk"))
    if element.condition.overloaded:
        found.append(say("report.mark_overloaded"))
    if (share := element.condition.allowed_share) is not None:
        found.append(say("report_register.carries", percent=percent(share)))
    if element.endangered_by:
        found.append(say("report.endangered", by=say.some(element.endangered_by)))
    if element.incomplete:
        refused = tuple(map(say.label, sorted(element.surveyed.refused)))
        found.append(say("report.incomplete", columns=refused))
    if element.surveyed.unread_damage:
        found.append(say("report.not_graded"))
    if is_partly_checked(element):
        found.append(say("report.not_checked"))
    return tuple(map(alert, found))


def percent(share: float) -> int:
    """A share that is short of the whole never reads as 100."""
    return min(round(100 * share), 99)
