"""The building's passport (NIISK appendix 2), with its damage by group and by storey."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from shoreup.engine.model.assessment import Degree
from shoreup.engine.model.building import Building, GroupVerdict
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Figure,
    Heading,
    Paragraph,
    Table,
    TableRow,
    facts,
    quiet,
    strong,
)
from shoreup.engine.reports.content.building import causes
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.formalities import BLANK
from shoreup.engine.reports.content.lookups import has_degree
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.drawings.charts import draw_damage

_MOST_STOREY_BARS = 30


def damage_charts(entries: Sequence[RegisterEntry], say: Phrasing) -> list[Figure]:
    entries = [entry for entry in entries if has_degree(entry.element)]
    storeys = sorted({e.storey for e in entries if e.storey is not None}, reverse=True)
    per_bar = math.ceil(len(storeys) / _MOST_STOREY_BARS) or 1
    names: dict[int | None, str] = {}
    for start in range(0, len(storeys), per_bar):
        band = storeys[start : start + per_bar]
        key = "drawing.storeys" if len(band) > 1 else "drawing.storey"
        names |= dict.fromkeys(band, say(key, storey=band[0], first=band[-1], last=band[0]))
    names[None] = say("drawing.no_storey")
    by_storey: dict[str, Counter[Degree]] = {name: Counter() for name in names.values()}
    by_group: dict[str, Counter[Degree]] = defaultdict(Counter)
    for entry in entries:
        by_storey[names[entry.storey]][entry.element.degree] += 1
        by_group[sentence(entry.kind)][entry.element.degree] += 1
    charts = {"group": by_group, "storey": {k: v for k, v in by_storey.items() if v and storeys}}
    return [
        Figure(f"damage-by-{name}", draw_damage(say(f"drawing.by_{name}"), rows, say))
        for name, rows in charts.items()
        if rows
    ]


def passport(outcome: Outcome, entries: Sequence[RegisterEntry], say: Phrasing) -> list[Block]:
    project, building = outcome.project, outcome.building
    materials: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        materials[entry.material][entry.kind] = None
    front: dict[str, Cell] = {
        "report.object": project.name,
        "report.address": project.address,
        "report.description": project.description,
        "report.storeys": say.say(project.storeys or ""),
        "report.cranes": project.cranes,
        "report.materials": tuple(f"{m}: {', '.join(kinds)}" for m, kinds in materials.items()),
        "report.causes": causes(outcome, say),
        "report.building_degree": strong(say.say(building.text)),
        "report.building_sketch": quiet(say("report.attached")),
    }
    return [
        facts(*((say(key), cell or BLANK) for key, cell in front.items())),
        Heading(say.cited(say("report.groups"), building.source)),
        _groups(building, say),
        *damage_charts(entries, say),
        Paragraph(say("report.by_commission")),
        facts((say("report.rubble"), BLANK), (say("report.stock"), BLANK)),
    ]


def _groups(building: Building, say: Phrasing) -> Table:
    def row(group: GroupVerdict) -> TableRow:
        role = say("report.load_bearing" if group.load_bearing else "report.enclosing")
        return TableRow(
            (
                (say.say(group.name), quiet(role)),
                say.figure(group.count) if group.counted else quiet(say("report.not_given")),
                say.figure(group.surveyed),
                say.figure(group.severe_or_total),
                say.figure(group.share_pct, 1),
                "—" if group.degree == "unknown" else say.badge(group.degree),
            )
        )

    columns = (
        say.column("report.group", 30),
        say.column("report.in_building", 12, numeric=True),
        say.column("report.surveyed", 14, numeric=True),
        say.column("report.badly_damaged", 16, numeric=True),
        say.column("report.share", 10, numeric=True),
        say.column("report.degree", 22),
    )
    return Table(columns, [row(group) for group in building.groups])
