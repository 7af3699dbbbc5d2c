"""The third step: the project file as a form."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from shoreup.engine.assessment.building.verdict import countable
from shoreup.engine.base.columns import columns
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.project import Project, Signatory, Site
from shoreup.engine.model.settings import CLASSES
from shoreup.engine.planning.rates import read_rates
from shoreup.engine.reports.content.bill import figures, unit_name, work_name
from shoreup.engine.reports.content.blocks import Number
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.web.keeping.project_edits import chosen_norms, norms
from shoreup.web.views.fields import FormField, as_typed, column_field

_SENTENCE_END = re.compile(r"(?<=\w{3}\.) (?=[A-ZА-ЯІЇЄ])")


class NormChoice(NamedTuple):
    id: str
    name: str
    citation: str
    is_on: bool
    is_fixed: bool


class Details:
    def __init__(
        self, project: Project, outcome: Outcome | None, rules: Path | None, say: Phrasing
    ) -> None:
        def own(name: str, words: str, **more: str) -> FormField:
            value = as_typed(getattr(project, name), say)
            return FormField(
                name,
                say(words),
                value=value,
                unit=more.get("unit", ""),
                help=more.get("help", ""),
            )

        def of(block: str, name: str) -> FormField:
            value = getattr(getattr(project, block), name)
            field = column_field(name, value, say)
            # The rest of a column's help is about its cell in the survey.
            return field._replace(name=f"{block}.{name}", help=_SENTENCE_END.split(field.help)[0])

        grid = project.grid if isinstance(project.grid, dict) else {}
        lines = "; ".join(f"{line} = {as_typed(at, say)}" for line, at in grid.items())
        self.about = [
            own("name", "web.building_name"),
            own("address", "report.address"),
            own("description", "report.description")._replace(control="long"),
            own("date", "web.date")._replace(control="date"),
            own("storeys", "report.storeys"),
            own("cranes", "report.cranes"),
            own("war_damage_pct", "web.war_damage", unit="%", help=say("web.war_damage_help")),
            FormField("grid", say("web.grid"), "long", lines, help=say("web.grid_help")),
        ]
        of_grid = (one for one in (outcome.problems if outcome else ()) if one.column == "grid")
        faults = [say.say(one.message).removeprefix("grid: ") for one in of_grid]
        self.about[-1] = self.about[-1]._replace(warnings=faults)
        self.commission = [*project.commission, Signatory(name="")]
        every = norms(rules)
        chosen = chosen_norms(project, every)
        self.norms = [
            NormChoice(
                norm.id,
                say.say(norm.title.name),
                say.say(norm.title.citation),
                is_on=norm.id in chosen or norm.heading.in_force == "always",
                is_fixed=norm.heading.in_force == "always",
            )
            for norm in every
        ]
        site = [of("site", name) for name in vars(Site())]
        is_limit = [columns()[name].kind == "flag" for name in vars(Site())]
        self.limits = [field for field, holds in zip(site, is_limit, strict=True) if holds]
        self.loads = [field for field in site if field not in self.limits]
        self.materials = [of("design", name)._replace(help="") for name in CLASSES]
        self.currency = own("currency", "web.currency")
        self.counts, self.other_counts = _counts(project, outcome, say)
        self.rates = _rates(project, outcome, say) if outcome else []


def _counts(
    project: Project, outcome: Outcome | None, say: Phrasing
) -> tuple[list[FormField], ...]:
    """Of the kinds that the survey has, and of the others."""
    elements = outcome.elements if outcome else ()
    seen = Counter(str(one.surveyed.attributes["element"]) for one in elements)
    counted = countable()
    kinds = [kind for kind in columns()["element"].options if kind in counted]
    fields = {
        kind: FormField(
            f"counts.{kind}",
            sentence(say.value("element", kind)),
            value=as_typed(project.counts.get(kind), say),
            help=say("web.surveyed", count=seen[kind]) if seen[kind] else "",
            warnings=[say("web.too_few")] * (project.counts.get(kind, seen[kind]) < seen[kind]),
        )
        for kind in dict.fromkeys((*kinds, *project.counts))
    }
    return (
        [field for kind, field in fields.items() if seen[kind]],
        [field for kind, field in fields.items() if not seen[kind]],
    )


def _rates(project: Project, outcome: Outcome, say: Phrasing) -> list[FormField]:
    rates, _ = read_rates(project)
    fields = []
    for line in outcome.bill:
        unit, quantity = unit_name(line, say), figures(line, say)[0]
        amount = (
            f"{quantity.text} {unit}" if isinstance(quantity, Number) else say("web.unmeasured")
        )
        fields.append(
            FormField(
                f"rates.{line.method}.{line.unit}",
                work_name(line, say),
                value=as_typed(rates.get((line.method, line.unit)), say),
                unit=f"{project.currency}/{unit}",
                help=amount,
            )
        )
    return fields
