"""The explanatory note, urgent measures first, and the building's passport (NIISK appendix 2)."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from shoreup.engine.model.assessment import Degree
from shoreup.engine.model.building import Building, GroupVerdict
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.reports.content.blocks import (
    Block,
    Bullets,
    Cell,
    Figure,
    Heading,
    Paragraph,
    Row,
    Table,
    alert,
    facts,
    quiet,
    strong,
)
from shoreup.engine.reports.content.entries import Entry, is_unsettled, may_be_worse
from shoreup.engine.reports.content.formalities import BLANK
from shoreup.engine.reports.content.lookups import not_assessed
from shoreup.engine.reports.content.phrasing import IDS_LISTED, Phrasing, sentence
from shoreup.engine.reports.drawings.charts import draw_damage

_URGENT_STEPS = ("cordon", "shore")
_MOST_STOREY_BARS = 30


@dataclass(frozen=True, slots=True)
class Headline:
    label: str
    value: str
    alarming: bool


def headline(outcome: Outcome, voice: Phrasing) -> list[Headline]:
    elements, building = outcome.elements, outcome.building

    def counted(key: str, count: int) -> Headline:
        return Headline(voice(key), voice.number(count), count > 0)

    verdict = "report.building_provisional" if building.provisional else "report.building_degree"
    graded = any(group.load_bearing for group in building.groups)
    degree = voice.badge(building.degree).text if graded else voice("building.undetermined")
    return [
        counted("report.count_risk", sum(element.collapse_risk for element in elements)),
        counted("report.count_endangered", sum(bool(e.endangered_by) for e in elements)),
        counted("report.count_open", sum(map(_is_open, elements)) + len(not_assessed(outcome))),
        Headline(voice("report.count_elements"), voice.number(len(elements)), False),
        Headline(voice(verdict), degree, False),
    ]


def _is_open(element: AssessedElement) -> bool:
    return may_be_worse(element) or element.degree == "unknown" or is_unsettled(element)


def note(outcome: Outcome, by_danger: Sequence[Entry], voice: Phrasing) -> list[Block]:
    left_out = voice.some(not_assessed(outcome), IDS_LISTED)
    return [
        Heading(voice("report.urgent")),
        *([Paragraph(alert(voice("report.not_assessed", ids=left_out)))] if left_out else []),
        *_urgent(outcome, by_danger, voice),
        *_open_questions(outcome, voice),
        Heading(voice("report.condition")),
        Paragraph(strong(voice.cited(voice.say(outcome.building.text), outcome.building.source))),
        *_damage_charts(by_danger, voice),
        Heading(voice("report.recommendations")),
        *_recommendations(outcome, by_danger, voice),
        Paragraph(quiet(voice("report.disclaimer"))),
    ]


def _urgent(outcome: Outcome, by_danger: Sequence[Entry], voice: Phrasing) -> list[Block]:
    measures = defaultdict(list)
    for step in outcome.plan:
        if step.kind in _URGENT_STEPS:
            measures[step.element].append(voice.say(step.text))
    rows = [
        Row(
            (
                (*entry.name, quiet(entry.place)),
                (voice.badge(entry.element.degree), *entry.flags),
                _worst_reasons(entry.element, voice),
                tuple(measures[entry.id]),
            )
        )
        for entry in by_danger
        if entry.element.collapse_risk or entry.element.endangered_by or entry.id in measures
    ]
    if not rows:
        return [Paragraph(voice("report.nothing_urgent"))]
    columns = (
        voice.column("report.element", 19),
        voice.column("report.degree", 20),
        voice.column("report.why", 32),
        voice.column("report.do_now", 32),
    )
    return [Paragraph(voice("report.urgent_intro")), Table(columns, rows)]


def _worst_reasons(element: AssessedElement, voice: Phrasing) -> tuple[str, ...]:
    reasons = (
        voice.say(reason.text)
        for reason in element.trace
        if reason.concludes.get("degree") == element.degree or reason.concludes.get("collapse_risk")
    )
    return tuple(dict.fromkeys(reasons))


def _open_questions(outcome: Outcome, voice: Phrasing) -> list[Block]:
    elements = outcome.elements
    doubts = {
        "report.open_unknown": [e.id for e in elements if e.degree == "unknown"],
        "report.open_incomplete": [e.id for e in elements if e.incomplete],
        "report.open_not_graded": [e.id for e in elements if e.surveyed.unread_damage],
        "report.open_unsettled": [e.id for e in elements if is_unsettled(e)],
    }
    items = [voice(key, ids=voice.some(ids, IDS_LISTED)) for key, ids in doubts.items() if ids]
    if errors := sum(problem.severity == "error" for problem in outcome.problems):
        items.append(voice("report.open_problems", count=errors))
    if not outcome.provenance.sizing:
        items.append(voice("report.open_sizing_off"))
    return [Heading(voice("report.open")), Bullets(tuple(items))] if items else []


def _damage_charts(entries: Sequence[Entry], voice: Phrasing) -> list[Figure]:
    storeys = sorted({e.storey for e in entries if e.storey is not None}, reverse=True)
    per_bar = math.ceil(len(storeys) / _MOST_STOREY_BARS) or 1
    names: dict[int | None, str] = {}
    for start in range(0, len(storeys), per_bar):
        band = storeys[start : start + per_bar]
        key = "drawing.storeys" if len(band) > 1 else "drawing.storey"
        names |= dict.fromkeys(band, voice(key, storey=band[0], first=band[-1], last=band[0]))
    names[None] = voice("drawing.no_storey")
    by_storey: dict[str, Counter[Degree]] = {name: Counter() for name in names.values()}
    by_group: dict[str, Counter[Degree]] = defaultdict(Counter)
    for entry in entries:
        by_storey[names[entry.storey]][entry.element.degree] += 1
        by_group[sentence(entry.kind)][entry.element.degree] += 1
    charts = {"group": by_group, "storey": {k: v for k, v in by_storey.items() if v and storeys}}
    return [
        Figure(f"damage-by-{name}", partial(draw_damage, voice(f"drawing.by_{name}"), rows, voice))
        for name, rows in charts.items()
        if rows
    ]


def _recommendations(outcome: Outcome, entries: Sequence[Entry], voice: Phrasing) -> list[Block]:
    actions = Counter(element.action for element in outcome.elements)
    counts = tuple(
        f"{voice(f'report.action_{a}')} – {voice.number(n)}" for a, n in actions.most_common()
    )
    warned = voice.some((entry.id for entry in entries if entry.warnings), IDS_LISTED)
    schedule = outcome.schedule
    duration = voice("report.duration", stages=schedule.stages, days=round(schedule.days, 1))
    return [
        Paragraph(voice("report.summary", counts=counts)),
        *([Paragraph(alert(voice("report.warned", ids=warned)))] if warned else []),
        *([Paragraph(duration)] if outcome.plan else []),
        Paragraph(voice("report.by_commission")),
        facts((voice("report.rubble"), BLANK), (voice("report.stock"), BLANK)),
    ]


def passport(outcome: Outcome, entries: Sequence[Entry], voice: Phrasing) -> list[Block]:
    project, building = outcome.project, outcome.building
    causes = (entry.facts.get("cause") for entry in entries)
    causes_seen = dict.fromkeys(c for each in causes if isinstance(each, tuple) for c in each)
    materials: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        materials[entry.material][entry.kind] = None
    front: dict[str, Cell] = {
        "report.object": project.name,
        "report.address": project.address,
        "report.description": project.description,
        "report.storeys": voice.say(project.storeys or ""),
        "report.cranes": project.cranes,
        "report.materials": tuple(f"{m}: {', '.join(kinds)}" for m, kinds in materials.items()),
        "report.causes": voice.value("cause", tuple(causes_seen)),
        "report.building_degree": strong(voice.say(building.text)),
        "report.building_sketch": quiet(voice("report.attached")),
    }
    return [
        facts(*((voice(key), cell or BLANK) for key, cell in front.items())),
        Heading(voice.cited(voice("report.groups"), building.source)),
        _groups(building, voice),
        Bullets(tuple(voice.say(each) for each in building.notes)),
    ]


def _groups(building: Building, voice: Phrasing) -> Table:
    def row(group: GroupVerdict) -> Row:
        role = voice("report.load_bearing" if group.load_bearing else "report.enclosing")
        return Row(
            (
                (voice.say(group.name), quiet(role)),
                voice.figure(group.count) if group.counted else quiet(voice("report.not_given")),
                voice.figure(group.surveyed),
                voice.figure(group.severe_or_total),
                voice.figure(group.share_pct, 1),
                voice.badge(group.degree),
            )
        )

    columns = (
        voice.column("report.group", 30),
        voice.column("report.in_building", 12, numeric=True),
        voice.column("report.surveyed", 14, numeric=True),
        voice.column("report.badly_damaged", 16, numeric=True),
        voice.column("report.share", 10, numeric=True),
        voice.column("report.degree", 22),
    )
    return Table(columns, [row(group) for group in building.groups])
