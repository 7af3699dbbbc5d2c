"""An element's category in words, as the register, the workbook and `explain` all give it."""

from collections.abc import Iterator, Sequence

from shoreup.engine.model.categories import NormTitle, NormVerdict
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Badge, Span, alert, quiet, strong
from shoreup.engine.reports.content.cautions import is_partly_checked
from shoreup.engine.reports.content.phrasing import Phrasing

IN_WORDS = ("signs", "description", "notes")


def category_lines(element: AssessedElement, voice: Phrasing) -> Iterator[Span]:
    """The category in force, the engineer's word, what it may prove to be, and the surveyor's."""
    found = element.condition
    yield voice.category(element.category)
    if element.decided:
        yield strong(voice("report_register.decided", reason=found.decided_because))
        yield voice("report_register.computed", category=voice.category(found.category).text)
    if found.at_worst != found.category:
        text = voice("report_register.at_worst", category=voice.category(found.at_worst).text)
        yield alert(text) if element.at_worst == "emergency" else text
        if found.settled_by:
            what = to_settle(found.settled_by.column, voice)
            yield quiet(voice("report_register.settle", what=what))
    if said := surveyors(element, voice):
        yield said


def to_settle(column: str | None, voice: Phrasing) -> str:
    """What to find out. Words are asked for where no one measurement would do."""
    if column is None or column in IN_WORDS:
        return voice("report_opening.closer_look")
    return voice.label(column)


def surveyors(element: AssessedElement, voice: Phrasing) -> Span:
    if (typed := element.surveyed.attributes.get("category")) is None:
        return ""
    if element.condition.disagrees:
        return alert(voice("report_register.disagrees", category=typed))
    return voice("report_register.surveyors", category=typed)


def by_norm(element: AssessedElement, norms: Sequence[NormTitle], voice: Phrasing) -> list[Span]:
    verdicts = element.condition.by_norm
    return [
        native(verdicts[norm.id], voice, f"{voice.said(norm.name)}: ")
        for norm in norms
        if norm.id in verdicts
    ]


def native(verdict: NormVerdict, voice: Phrasing, lead: str = "") -> Badge:
    """The set's own name for its category. The badge's count places it on the common scale."""
    text = lead + voice.said(verdict.native)
    if verdict.provisional:
        text = voice("report_register.provisional", text=text)
    return Badge(text, verdict.category, minor=True)


def flags(element: AssessedElement, voice: Phrasing) -> tuple[Span, ...]:
    """Dangers and doubts, to be shown wherever the category is."""
    found = []
    if element.collapse_risk:
        found.append(voice("report.collapse_risk"))
    if element.condition.overloaded:
        found.append(voice("report.mark_overloaded"))
    if (share := element.condition.allowed_share) is not None:
        found.append(voice("report_register.carries", percent=percent(share)))
    if element.endangered_by:
        found.append(voice("report.endangered", by=voice.some(element.endangered_by)))
    if element.incomplete:
        refused = tuple(map(voice.label, sorted(element.surveyed.refused)))
        found.append(voice("report.incomplete", columns=refused))
    if element.surveyed.unread_damage:
        found.append(voice("report.not_graded"))
    if is_partly_checked(element):
        found.append(voice("report.not_checked"))
    return tuple(map(alert, found))


def percent(share: float) -> int:
    """A share that is short of the whole never reads as 100."""
    return min(round(100 * share), 99)
