"""The calculation sheets. Members with equal calculations share one."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, fields, replace

from shoreup.engine.base.wording import Message
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.sheet import Line
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.reports.content.blocks import (
    Block,
    Figure,
    Inline,
    Link,
    Paragraph,
    ReportSection,
    Span,
    Table,
    TableRow,
    alert,
    facts,
    marked,
    strong,
)
from shoreup.engine.reports.content.cautions import merged
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.formalities import BLANK
from shoreup.engine.reports.content.lookups import (
    ALL_FORCES,
    UNMET,
    designs,
    governing_check,
    has_unmet_need,
)
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines
from shoreup.engine.reports.content.quantities import quantities_text
from shoreup.engine.reports.content.working import Abridged, abridged, working
from shoreup.engine.reports.drawings.diagrams import draw_diagram
from shoreup.engine.reports.drawings.sketches import draw_sketch
from shoreup.engine.reports.maths.figures import LARGER_UNITS, printed_numbers
from shoreup.engine.reports.maths.typesetting import ratio_text

_UNITS_BY_SUFFIX = {"mm": "mm", "mm2": "mm²", "kn": "kN", "knm": "kN·m", "mpa": "MPa", "pct": "%"}
# So many sheets are laid out once for every format. The rest are laid out anew for each.
_MOST_KEPT = 1000
_NOTHING_DERIVED = Derived()
_NO_DESIGN = Design("by_detail")


@dataclass(slots=True)
class CalculationSheet:
    """Iterates over its blocks. It holds a design, or the loads and heat that were derived."""

    number: int
    design: Design
    derived: Derived
    full: bool
    say: Phrasing
    members: list[RegisterEntry] = field(default_factory=list)
    # By their text: the members that each holds for.
    reservations: dict[str, list[str]] = field(default_factory=dict)
    # Likewise, what they can take until they are repaired.
    shortfalls: dict[str, list[str]] = field(default_factory=dict)
    _kept: list[Block] = field(default_factory=list)

    @property
    def anchor(self) -> str:
        return f"sheet-{self.number}"

    @property
    def title(self) -> str:
        design, say = self.design, self.say
        method = say.method(design.method)
        if design is _NO_DESIGN:
            method = say("report_sheet.derived")
        elif design.status == "not_needed" or not method:
            method = say("report_sheet.as_it_stands")
        ids = say.some(entry.id for entry in self.members)
        return say("report_sheet.title", number=self.number, ids=ids, method=method)

    @property
    def sketches(self) -> dict[str, Sketch]:
        """By the name of each one's file."""
        all_of_them = enumerate((*self.design.sketches, *self.derived.sketches), 1)
        return {f"{self.anchor}-{number}-{each.view}": each for number, each in all_of_them}

    def section(self) -> ReportSection:
        return ReportSection(self.anchor, self.title, self, own_page=self.full and self.number > 1)

    def __iter__(self) -> Iterator[Block]:
        blocks = self._kept or list(self._blocks())
        if self.number <= _MOST_KEPT:
            self._kept = blocks
        return iter(blocks)

    def _blocks(self) -> Iterator[Block]:
        design, members, say = self.design, self.members, self.say
        figures = [
            Figure(name, draw_sketch(sketch, say, small=not self.full))
            for name, sketch in self.sketches.items()
        ]
        ids = id_lines([entry.id for entry in members])
        if len(ids) > 1 or ids[0] not in self.title:
            yield from map(Paragraph, ids)
        yield from map(Paragraph, _verdict(design, members, say))
        for text, some in (self.shortfalls | self.reservations).items():
            yield Paragraph(
                alert(f"{say.some(some)}: {text}" if len(some) < len(members) else text)
            )
        if self.full:
            yield from map(Paragraph, _cautions(design, members, say))
        yield from _labelled("report_sheet.parameters", _parameters(design, say), say)
        if self.derived.lines:
            yield working(self.derived.lines, say)
        yield from figures[len(design.sketches) :]
        yield from figures[: len(design.sketches)]
        yield from _not_drawn(design, members, say)
        shown = Abridged(list(design.sheet), [], 0) if self.full else abridged(design)
        if design.sheet:
            yield working(shown.lines, say)
            yield from _labelled("report_sheet.other_checks", _left_out(shown, say), say)
        if self.full and design.diagram:
            name = f"{self.anchor}-{design.diagram.kind}"
            yield Figure(name, draw_diagram(design.diagram, say))
        yield from self._ending(shown)

    def _ending(self, shown: Abridged) -> Iterator[Block]:
        design, say = self.design, self.say
        if opinion := design.second_opinion:
            text = say.say(opinion.text)
            said = text if opinion.passes and not opinion.needs_props else alert(text)
            label = strong(say("report_sheet.second_opinion") + ". ")
            yield Paragraph(Inline((label, said)), "small")
        noted = {line.title for line in shown.lines if line.kind == "note"}
        stated = (*self.derived.assumptions, *design.assumptions)
        assumed = dict.fromkeys(each for each in stated if each not in noted)
        yield from _labelled("report.assumptions", _run_on(assumed, say), say)
        if self.full:
            unchecked = (i.text for i in design.to_check if i.text not in design.reservations)
            scope = f"{_run_on(dict.fromkeys(unchecked), say)} {say('report_sheet.scope')}"
            yield from _labelled("report_sheet.not_checked", scope.strip(), say)
            roles = ("report_sheet.accepted", "report_sheet.checked")
            rows = [TableRow((say(role), f"{BLANK[:14]}   {BLANK}")) for role in roles]
            yield Table(facts().columns, rows, "signatures")


def sheets(entries: Sequence[RegisterEntry], full: bool, say: Phrasing) -> list[CalculationSheet]:
    """One for each distinct calculation. Each entry is told which are its own."""
    distinct: list[CalculationSheet] = []
    # A design holds mappings and cannot be hashed, so it is compared with the few like it.
    similar: dict[tuple[object, ...], list[CalculationSheet]] = {}
    for entry in entries:
        own = entry.element.derived
        parts = [(_NO_DESIGN, replace(own, warnings=(), to_check=()))] if own.lines else []
        parts += [(design, _NOTHING_DERIVED) for design in designs(entry.element) if design.sheet]
        found: CalculationSheet | None = None
        for design, derived in parts:
            key = (design.method, design.utilisation, design.quantities, derived.demand)
            few = similar.setdefault((*key, derived.heating), [])
            found = next((s for s in few if s.derived == derived and _same(s.design, design)), None)
            if found is None:
                found = CalculationSheet(len(distinct) + 1, design, derived, full, say)
                few.append(found)
                distinct.append(found)
            elif found.design != design:
                found.design = replace(
                    found.design,
                    assumptions=(*dict.fromkeys(found.design.assumptions + design.assumptions),),
                    to_check=(*dict.fromkeys(found.design.to_check + design.to_check),),
                    reservations=(*dict.fromkeys(found.design.reservations + design.reservations),),
                )
            found.members.append(entry)
            for text in merged(design.reservations, say):
                found.reservations.setdefault(text, []).append(entry.id)
            entry.sheets.append(
                Link(say("report_sheet.reference", number=found.number), found.anchor)
            )
        if found and (text := _shortfall(entry.element, say)):
            found.shortfalls.setdefault(text, []).append(entry.id)
    return distinct


def _shortfall(element: AssessedElement, say: Phrasing) -> str:
    """The figures behind "can take 8 % of its design load". Any of the forces may govern."""
    if element.condition.allowed_share is None:
        return ""
    forces = []
    for name, (letter, unit) in ALL_FORCES.items():
        left, demand = getattr(element.capacity.residual, name), element.surveyed.facts.get(name)
        if left is not None and isinstance(demand, int | float) and left < abs(demand):
            figures = {"left": say.number(left, 1), "demand": say.number(abs(demand), 1)}
            forces.append(say.with_unit(say("report_sheet.of", force=letter, **figures), unit))
    return say("report_sheet.shortfall", forces="; ".join(forces)) if forces else ""


def _same(one: Design, other: Design) -> bool:
    """Whether they are one calculation, whatever each leaves open."""
    remarks = ("assumptions", "to_check", "reservations")
    names = (each.name for each in fields(Design) if each.name not in remarks)
    return one is other or all(getattr(one, name) == getattr(other, name) for name in names)


def _labelled(key: str, text: str, say: Phrasing) -> Iterator[Paragraph]:
    if text:
        yield Paragraph(Inline((strong(f"{say(key)}. "), text)), "small")


def _run_on(messages: Iterable[Message], say: Phrasing) -> str:
    return " ".join(say.sentence(each).removesuffix(".") + "." for each in messages)


def _parameters(design: Design, say: Phrasing) -> str:
    parts = []
    for name, value in design.parameters.items():
        unit = _UNITS_BY_SUFFIX.get(name.rpartition("_")[2], "") if "_" in name else ""
        text = say.value("bars", value) if _is_bars(value) else say.say(value)
        parts.append(f"{say(f'parameter.{name}')}: {say.with_unit(text, unit)}.")
    if design.quantities:
        per = say(f"report.quantities_per_{design.quantities.per}")
        parts.append(f"{per}: {quantities_text(design.quantities, say)}.")
    return " ".join(parts)


def _is_bars(value: object) -> bool:
    return isinstance(value, str) and "d" in value and set(value) <= set("0123456789d+@.")


def _not_drawn(design: Design, members: list[RegisterEntry], say: Phrasing) -> list[Paragraph]:
    twice = [e.id for e in members if sum(bool(d.sketches) for d in e.element.course) > 1]
    if not (design.sketches and twice):
        return []
    return [Paragraph(say("report_sheet.not_drawn", ids=say.some(twice)), "small")]


def _left_out(shown: Abridged, say: Phrasing) -> str:
    def summed_up(check: Line) -> str:
        demand, capacity = (each.in_full() for each in printed_numbers(check, say)[-2:])
        unit = LARGER_UNITS.get(check.unit, (check.unit, 1))[0]
        sides = say.with_unit(f"{demand}\u00a0≤\u00a0{capacity}", unit)
        return f"{say.sentence(check.title)}: {sides}."

    limits = [say("report_sheet.limits_hold", count=shown.limits)] if shown.limits else []
    return " ".join((*map(summed_up, shown.strengths), *limits))


def _verdict(design: Design, members: list[RegisterEntry], say: Phrasing) -> Iterator[Span]:
    if design.text:
        yield strong(say.say(design.text))
    if design.status in UNMET:
        yield alert(say("report.not_verified", status=say(f"common.status_{design.status}")))
    elif design.status != "by_detail":
        text = say(f"report_sheet.verdict_{design.status}")
        if check := governing_check(design):
            title, ratio = say.sentence(check.title, check.source), ratio_text(check.ratio, say)
            text += " " + say("report_sheet.governs", check=title, ratio=ratio)
        yield text
    if incomplete := [entry.id for entry in members if entry.element.incomplete]:
        yield alert(say("report_sheet.incomplete", ids=tuple(incomplete)))
    partly = [entry.id for entry in members if has_unmet_need(entry.element)]
    if partly and design.status in ("sized", "not_needed"):
        yield alert(say("report_sheet.partly", ids=tuple(partly)))


def _cautions(design: Design, members: list[RegisterEntry], say: Phrasing) -> Iterator[Span]:
    """A sheet of the full set is signed by itself, so it repeats the register's."""
    reservations = set(map(say.said, design.reservations))
    warned: dict[str, list[str]] = {}
    for entry in members:
        for caution in (each for each in entry.cautions if each not in reservations):
            warned.setdefault(caution, []).append(entry.id)
    yield from (marked(f"{say.some(ids)}: {text}") for text, ids in warned.items())
