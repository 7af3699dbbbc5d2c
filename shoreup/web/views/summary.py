"""What both lists and both panels say of a row."""

from collections.abc import Iterator

from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Span, alert, strong
from shoreup.engine.reports.content.condition import category_lines, flags
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.web.assessment import AssessedRow


def member(line: AssessedRow, say: Phrasing) -> str:
    """What it is and where."""
    values = dict(line.element.surveyed.attributes) if line.element else {}
    if line.entry and (len(line.element.surveyed.register_rows) > 1 if line.element else True):
        values |= line.entry.values
    kind = (say.value(name, values.get(name)) for name in ("element", "material"))
    storey = say("report.on_storey", storey=values["storey"]) if "storey" in values else ""
    parts = (", ".join(filter(None, kind)), storey, str(values.get("location", "")))
    return " · ".join(filter(None, parts))


def name(line: AssessedRow) -> str:
    """What the surveyor calls it, which may be all that tells one numbered row from another."""
    return line.element.surveyed.name if line.element else ""


def condition(element: AssessedElement | None, say: Phrasing) -> Iterator[Span]:
    """Its category, its dangers and what is done about them today."""
    if element is None:
        yield alert(say("web.not_assessed"))
        return
    yield from category_lines(element, say)
    yield from flags(element, say)
    if today := tuple(say(f"report_register.{each.kind}") for each in element.measures):
        yield strong(sentence(say("report_register.today", measures=today)))
