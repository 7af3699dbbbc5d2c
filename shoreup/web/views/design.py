"""The second step: each element's repair, what it waits for, and the other methods."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import find_method, need_name
from shoreup.engine.base.columns import Column, columns
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Block, Figure, Span, alert, quiet
from shoreup.engine.reports.content.condition import by_norm
from shoreup.engine.reports.content.entries import action_text, register_entry, status_text
from shoreup.engine.reports.content.lookups import awaits_designer, designs, has_unmet_need
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.content.quantities import quantities_text
from shoreup.engine.reports.content.records import records
from shoreup.engine.reports.content.sheets import sheets
from shoreup.engine.reports.drawings.sketches import draw_sketch
from shoreup.engine.reports.maths.typesetting import ratio_text
from shoreup.web.assessment import AssessedRow, Assessment
from shoreup.web.views.fields import known, named, row_field
from shoreup.web.views.listing import Item, Listing

GROUPS = ("waiting", "unsettled", "sized", "by_detail", "left")
_NO_INPUTS = ("id", "element", "material", "method", "decided_category", "storey")


class Figures(NamedTuple):
    """What a sized method is compared by."""

    utilisation: str
    quantities: str
    clearance_mm: str
    # Its card has a warning, without which the utilisation would mislead.
    is_qualified: bool


class MethodCard(NamedTuple):
    id: str
    name: str
    is_built: bool
    is_own: bool
    has_failed: bool
    facts: list[Span]
    drawings: list[Block]
    figures: Figures | None


class Methods(NamedTuple):
    """Those for one need. What is built comes first, and then what has a size."""

    open: list[MethodCard]
    # No size of these works.
    failed: list[MethodCard]

    @property
    def compared(self) -> list[MethodCard]:
        sized = [card for card in self.open if card.figures]
        return sized if len(sized) > 1 else []


class Repairs:
    """An element is listed once, by its first row."""

    def __init__(self, assessment: Assessment, args: Mapping[str, str], say: Phrasing) -> None:
        self._say = say
        self.first: dict[str, AssessedRow] = {}
        items = []
        for line in assessment.lines.values():
            if line.element and self.first.setdefault(line.element.id, line) is line:
                items.append(Item([_group(line.element)], line))
        self.listing = Listing(items, GROUPS, args)

    def course(self, element: AssessedElement) -> tuple[Span, ...]:
        """The methods by name. Their sizes are in the panel."""
        say = self._say
        names = (say.method(one.method) for one in element.course if one.status != "not_needed")
        return action_text(element, say), "; ".join(dict.fromkeys(names))


class ElementPanel:
    def __init__(
        self,
        assessment: Assessment,
        line: AssessedRow,
        element: AssessedElement,
        args: Mapping[str, str],
        say: Phrasing,
    ) -> None:
        entry = register_entry(0, element, say)
        self.course = (action_text(element, say), *entry.short_course)
        self.cautions = entry.cautions
        norms = assessment.outcome.building.norms if assessment.outcome else ()
        self.by_norm = by_norm(element, norms, say)
        fired = element.condition.trace
        self.reasons = list(
            dict.fromkeys(say.sentence(r.text, r.source) + " †" * r.own_reading for r in fired)
        )
        self.grounds = records([entry], say)[0].blocks
        self.sheets = [sheet.section() for sheet in sheets([entry], False, say)]

        self.missing = known(name for design in designs(element) for name in design.to_fill_in)
        self.asked = known((*named(args.get("asked", "")), *self.missing))
        worked = [one for one in designs(element) if one.status in ("sized", "not_needed")]
        self.assumptions = list(
            dict.fromkeys(say.sentence(each) for one in worked for each in one.assumptions)
        )
        refining = {each.column for one in worked for each in one.to_check}
        rows = [one for one in assessment.lines.values() if one.element is element]

        def holder(name: str) -> AssessedRow:
            return next((one for one in rows if name in one.cells), line)

        # A cell is changed in the row that holds it, which need not be the element's first.
        self.inputs = [(holder(n).key, row_field(holder(n), n, say)) for n in self.asked]
        # In one list, so that a field keeps its place once it is filled in.
        self.given = [
            (holder(name).key, row_field(holder(name), name, say))
            for name, column in columns().items()
            if name not in (*self.asked, *_NO_INPUTS)
            and (name in refining or (name in holder(name).cells and _is_of_member(column)))
        ]
        self.methods: dict[str, Methods] = {}
        for method in element.methods:
            need = sentence(say.say(need_name(method.cures[0]))) if method.cures else ""
            cards = self.methods.setdefault(need, Methods([], []))
            card = _card(assessment, element, method, say)
            is_out = card.has_failed and not (card.is_own or card.is_built)
            (cards.failed if is_out else cards.open).append(card)
        for cards in self.methods.values():
            cards.open.sort(
                key=lambda card: (not card.is_own, not card.is_built, not card.drawings)
            )


def _is_of_member(column: Column) -> bool:
    return not (column.finding or column.joined or column.summed or column.kind == "texts")


def _group(element: AssessedElement) -> str:
    found = designs(element)
    if any(design.missing for design in found):
        return "waiting"
    if has_unmet_need(element):
        return "unsettled"
    if any(design.status == "sized" for design in found):
        return "sized"
    return "left" if element.action == "leave" else "by_detail"


def _card(
    assessment: Assessment, element: AssessedElement, method: Candidate, say: Phrasing
) -> MethodCard:
    built = next((one for one in element.course if one.method == method.id), None)
    design = built or next((one for one in element.alternatives if one.method == method.id), None)
    if design and not built and design.status == "sized":
        design = assessment.alternative(element, method) or design
    own = find_method(str(element.surveyed.attributes.get("method", "")))
    return MethodCard(
        method.id,
        sentence(say.say(method.name)),
        is_built=built is not None and built.status != "not_needed",
        has_failed=design is not None and design.status == "no_solution",
        is_own=own is not None and own.id == method.id,
        facts=[
            *_result(design, method, say),
            quiet(say.sentence(method.reason, method.source)),
        ],
        figures=_figures(design, say) if design and design.status == "sized" else None,
        drawings=[
            Figure("", draw_sketch(sketch, say, small=True))
            for sketch in (design.sketches if design else ())
        ],
    )


def _figures(design: Design, say: Phrasing) -> Figures:
    ratio, used, lost = design.utilisation, design.quantities, design.clearance_lost_mm
    return Figures(
        "—" if ratio is None else ratio_text(ratio, say),
        f"{quantities_text(used, say)} ({say(f'report.per_{used.per}')})" if used else "—",
        "—" if lost is None else say.number(round(lost)),
        any(_warnings(design, say)),
    )


def _result(design: Design | None, method: Candidate, say: Phrasing) -> Iterator[Span]:
    if design is None and not method.calculated:
        design = Design("by_detail", method.id)
    if design is None:
        yield sentence(say("report_record.not_calculated"))
        return
    if awaits_designer(design):
        yield alert(sentence(say("report_register.needs_design")))
        return
    status = sentence(status_text(design, say))
    yield alert(status) if design.status == "no_solution" else status
    if design.status != "by_detail":
        yield say.say(design.text or "")
    if used := design.quantities:
        yield f"{say(f'report.quantities_per_{used.per}')}: {quantities_text(used, say)}"
    if design.clearance_lost_mm is not None:
        yield sentence(say("report_record.clearance", mm=round(design.clearance_lost_mm)))
    yield from map(alert, _warnings(design, say))


def _warnings(design: Design, say: Phrasing) -> Iterator[str]:
    if (opinion := design.second_opinion) and (opinion.needs_props or not opinion.passes):
        yield say.say(opinion.text)
    yield from dict.fromkeys(map(say.sentence, design.reservations))
