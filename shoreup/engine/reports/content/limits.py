"""What the report rests on: assumptions, own readings and sources."""

from collections.abc import Iterator, Sequence

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import Reason
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.content.blocks import (
    Block,
    Heading,
    Paragraph,
    Table,
    TableRow,
)
from shoreup.engine.reports.content.lookups import designs
from shoreup.engine.reports.content.phrasing import IDS_LISTED, Phrasing, sentence

_OWN_READING = "own reading"
_SOURCES = ("NIISK", "Textbook", "Lectures", "Continuity", "Deformation")


def limits(outcome: Outcome, full: bool, say: Phrasing) -> list[Block]:
    # The notes explain the building's degree, or else tell the program's user how to get one.
    notes = outcome.building.notes if full or outcome.building.degree != "unknown" else ()
    general = (*notes, *(outcome.schedule.assumptions if full else ()))
    blocks: list[Block] = [Paragraph(" ".join(map(say.say, general)), "small")] if general else []
    if _cites_norms_left_out(outcome):
        blocks.append(Paragraph(say("report_register.foreign_norms"), "small"))
    blocks += _assumptions(outcome.elements, full, say)
    if full and (rows := _own_readings(outcome.elements, say)):
        columns = (say.column("report.reading", 76), say.column("report.elements", 24))
        intro = Paragraph(say("report.own_readings_intro"))
        blocks += [Heading(say("report.own_readings")), intro, Table(columns, rows)]
    return blocks + [Paragraph(text, "small") for text in _sources(outcome.elements, full, say)]


def _cites_norms_left_out(outcome: Outcome) -> bool:
    if any(norm.id.startswith("sp") for norm in outcome.building.norms):
        return False
    sheets = (
        s for e in outcome.elements for s in (e.derived.lines, *(d.sheet for d in designs(e)))
    )
    return any(line.source.startswith("SP ") for sheet in sheets for line in sheet)


def _assumptions(elements: Sequence[AssessedElement], full: bool, say: Phrasing) -> list[Block]:
    """The short set does not repeat what an element's calculation sheet says."""
    assumed: dict[Message, list[str]] = {}
    for element in elements:
        on_sheets = {each for d in designs(element) if d.sheet for each in d.assumptions}
        on_sheets.update(element.derived.assumptions if element.derived.lines else ())
        for each in _assumed(element):
            if full or each not in on_sheets:
                assumed.setdefault(each, []).append(element.id)
    rows = [TableRow((say.say(a), say.some(ids, IDS_LISTED))) for a, ids in assumed.items()]
    columns = (say.column("report.assumption", 76), say.column("report.elements", 24))
    return [Table(columns, rows)] if rows else []


def _assumed(element: AssessedElement) -> Iterator[Message]:
    yield from (*element.assumptions, *element.derived.assumptions, *element.capacity.assumptions)
    for design in designs(element):
        yield from design.assumptions


def _sources(elements: Sequence[AssessedElement], full: bool, say: Phrasing) -> list[str]:
    """NIISK is among the rule sets, so the short set names only what its sheets cite."""
    cited = " ".join({line.source for e in elements for d in designs(e) for line in d.sheet})
    names = _SOURCES if full else [name for name in _SOURCES[1:] if name in cited]
    return [say(f"report.source_{name.lower()}") for name in names]


def _own_readings(elements: Sequence[AssessedElement], say: Phrasing) -> list[TableRow]:
    """Each rule, then each calculation step, that is our own reading, as it was first used."""
    rules: dict[str, tuple[Reason, list[str]]] = {}
    steps: dict[object, tuple[Line, list[str]]] = {}
    for element in elements:
        for reason in (reason for reason in element.trace if reason.own_reading):
            rules.setdefault(reason.rule, (reason, []))[1].append(element.id)
        lines = (line for design in designs(element) for line in design.sheet)
        for line in (line for line in lines if _OWN_READING in line.source):
            steps.setdefault((line.title.phrase, line.source), (line, []))[1].append(element.id)
    readings = [(say.sentence(r.text, r.source), ids) for r, ids in rules.values()]
    readings += [(_reading(line, say), ids) for line, ids in steps.values()]
    return [TableRow((sentence(text), say.some(ids, IDS_LISTED))) for text, ids in readings]


def _reading(line: Line, say: Phrasing) -> str:
    text = say.say(line.title)
    if line.kind == "given":
        text += f": {say.with_unit(say.say(line.value), line.unit)}"
    return text if line.source == _OWN_READING else say.cited(text, line.source)
