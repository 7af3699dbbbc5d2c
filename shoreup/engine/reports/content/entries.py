"""Each element as every register and list shows it, worded once."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from shoreup.engine.base.columns import columns
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.survey import Element, Facts, Observation
from shoreup.engine.reports.content.blocks import Inline, Link, Span, alert, quiet, strong
from shoreup.engine.reports.content.condition import flags
from shoreup.engine.reports.content.lookups import UNMET, awaits_designer, designs, has_degree
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.maths.typesetting import ratio_text

ENCLOSING = ("wall_panel", "roof", "other")
_MATERIALS = ("concrete", "rb_mpa", "rebar", "rs_mpa", "steel", "profile")


@dataclass(slots=True)
class RegisterEntry:
    number: int
    element: AssessedElement
    kind: str
    material: str
    place: str
    # One line for each row of the survey, so that no unseen combination appears.
    findings: tuple[str, ...]
    strengths: tuple[str, ...]
    notes: tuple[str, ...]
    flags: tuple[Span, ...]
    # What is to be done, and how far that has been verified.
    course: tuple[Span, ...]
    # The same, less what is said to the program's user.
    short_course: tuple[Span, ...]
    cautions: tuple[str, ...]
    sheets: list[Link] = field(default_factory=list)
    record: Link | None = None
    photos: Link | None = None

    @property
    def id(self) -> str:
        return self.element.id

    @property
    def facts(self) -> Facts:
        return self.element.surveyed.attributes

    @property
    def storey(self) -> int | None:
        storey = self.facts.get("storey")
        return storey if isinstance(storey, int) else None

    @property
    def load_bearing(self) -> bool:
        return self.facts["element"] not in ENCLOSING

    @property
    def anchor(self) -> str:
        return f"element-{self.number}"

    @property
    def name(self) -> tuple[Span, ...]:
        return Link(self.id, self.anchor), self.element.surveyed.name, quiet(self.what)

    @property
    def what(self) -> str:
        is_known = self.facts["material"] not in ("unknown", "other")
        return f"{self.kind}, {self.material}" if is_known else self.kind

    @property
    def photo_names(self) -> tuple[str, ...]:
        names = self.facts.get("photo", ())
        return names if isinstance(names, tuple) else (str(names),)


def entries(outcome: Outcome, say: Phrasing) -> list[RegisterEntry]:
    return [
        register_entry(number, element, say) for number, element in enumerate(outcome.elements, 1)
    ]


def degree(element: AssessedElement, say: Phrasing) -> Span:
    return say.badge(element.degree) if has_degree(element) else say("report.no_degree")


def status_text(design: Design, say: Phrasing) -> str:
    status = say(f"common.status_{design.status}")
    if design.utilisation is None:
        return status
    return say("report.with_utilisation", status=status, ratio=ratio_text(design.utilisation, say))


def register_entry(number: int, element: AssessedElement, say: Phrasing) -> RegisterEntry:
    surveyed, attributes = element.surveyed, element.surveyed.attributes
    storey = attributes.get("storey")
    place = ("" if storey is None else say("report.on_storey", storey=storey),)
    notes = [
        f"{header}: {text}" for header, text in surveyed.extra.items() if text != surveyed.name
    ]
    return RegisterEntry(
        number,
        element,
        kind=say.value("element", attributes["element"]),
        material=say.value("material", attributes["material"]),
        place=", ".join(filter(None, (*place, say.say(attributes.get("location", ""))))),
        findings=measurements(surveyed, surveyed.observations, say),
        strengths=tuple(stated(c, attributes[c], say) for c in _MATERIALS if c in attributes),
        notes=tuple(filter(None, (say.say(attributes.get("notes", "")), *notes))),
        flags=flags(element, say),
        course=_course(element, say, short=False),
        short_course=_course(element, say, short=True),
        cautions=tuple(dict.fromkeys(map(say.said, element.cautions))),
    )


def stated(column: str, value: object, say: Phrasing, open_ended: bool = False) -> str:
    if value is True:
        return say.label(column)
    if column == "signs":
        return say.value(column, value)
    beyond = ("< " if columns()[column].worse == "low" else "> ") if open_ended else ""
    return f"{say.label(column)}: {beyond}{say.value(column, value)}"


def _repeats_sign(column: str, seen: Facts, say: Phrasing) -> bool:
    signs = seen.get("signs")
    if seen[column] is not True or not isinstance(signs, tuple):
        return False
    return any(say.value("signs", sign) == say.label(column) for sign in signs)


@cache
def _column_order() -> dict[str, int]:
    return {name: at for at, name in enumerate(columns())}


def measurements(
    surveyed: Element, observations: Iterable[Observation], say: Phrasing
) -> tuple[str, ...]:
    """A line for each observation. What was derived is no finding, and is on the sheet."""

    def is_open_ended(column: str, value: object) -> bool:
        return column in surveyed.open_ended and surveyed.facts.get(column) == value

    rows = (
        "; ".join(
            stated(column, seen[column], say, is_open_ended(column, seen[column]))
            for column in sorted(seen, key=_column_order().__getitem__)
            if surveyed.origins.get(column) != "derived" and not _repeats_sign(column, seen, say)
        )
        for seen in (observation.findings for observation in observations)
    )
    return tuple(dict.fromkeys(filter(None, rows)))


def _course(element: AssessedElement, say: Phrasing, short: bool) -> tuple[Span, ...]:
    lines: list[Span] = []
    details = []
    for design in designs(element):
        if design.status == "by_detail" and not awaits_designer(design):
            details.append(say.method(design.method))
            continue
        status, text = status_text(design, say), say.said(design.text or "")
        if design.status == "not_needed":
            lines.append(quiet(text or status))
            continue
        name = f"{method}: " if (method := say.method(design.method)) else ""
        if design.status in UNMET:
            lines.append(Inline((name, alert(say("report.not_verified", status=status)))))
            lines.append(quiet("" if short and design.status == "needs_data" else text))
        elif design.status == "sized":
            name = "" if text.startswith(method) else name
            lines.append(Inline((name + text, quiet(f" ({status})"))))
        else:
            why = say("report_register.needs_design") if short else text or status
            lines.append(Inline((name, alert(why))))
    if details:
        lines.append(Inline(("; ".join(details), quiet(f" ({say('common.status_by_detail')})"))))
    return tuple(lines)


def action_text(element: AssessedElement, say: Phrasing) -> Span:
    return strong(sentence(say(f"report.action_{element.action}")))
