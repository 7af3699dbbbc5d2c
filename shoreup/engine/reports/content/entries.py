"""Each element as every register and list shows it, worded once."""

from dataclasses import dataclass, field
from functools import cache

from shoreup.engine.assessment.catalogue import catalogue
from shoreup.engine.base.columns import columns
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.survey import Element, Facts
from shoreup.engine.reports.content.blocks import Link, Span, alert, quiet, strong
from shoreup.engine.reports.content.cautions import in_force, is_unchecked
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.maths.typesetting import ratio_text

ENCLOSING = ("wall_panel", "roof")
UNSETTLED = ("needs_data", "no_solution")
_UNCALCULATED = ("not_calculated",)
_MATERIALS = ("concrete", "rb_mpa", "rebar", "rs_mpa", "steel", "profile")


@dataclass(slots=True)
class Entry:
    number: int
    element: AssessedElement
    kind: str
    material: str
    place: str
    # One line for each row of the survey, so that no unseen combination appears.
    findings: tuple[str, ...]
    strengths: tuple[str, ...]
    notes: tuple[str, ...]
    # Dangers and doubts, to be shown wherever the degree is.
    flags: tuple[Span, ...]
    # What is to be done, and how far that has been verified.
    course: tuple[Span, ...]
    warnings: tuple[Span, ...]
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
    def name(self) -> tuple[Span, ...]:
        return Link(self.id, f"element-{self.number}"), quiet(f"{self.kind}, {self.material}")


def entries(outcome: Outcome, voice: Phrasing) -> list[Entry]:
    return [_entry(number, element, voice) for number, element in enumerate(outcome.elements, 1)]


def designs(element: AssessedElement) -> tuple[Design, ...]:
    """What is to be built, then the calculations which show that nothing more is needed."""
    main, course = element.design, element.course
    proofs = (each for each in element.alternatives if each.status == "not_needed" and each.sheet)
    if main is None or main in course:
        return (*course, *proofs)
    return (*course, main, *proofs)


def awaits_designer(design: Design) -> bool:
    """Strengthening that the program chooses but cannot calculate."""
    method = catalogue().get(design.method or "")
    return design.status == "by_detail" and method is not None and method.action == "strengthen"


def is_unsettled(element: AssessedElement) -> bool:
    """Whether the element or its strengthening waits for data or for an engineer."""
    waits = any(d.status in UNSETTLED or awaits_designer(d) for d in designs(element))
    return waits or is_unchecked(element)


def may_be_worse(element: AssessedElement) -> bool:
    """Whether the survey says something of the element that its degree leaves out."""
    return element.incomplete or bool(element.surveyed.unread_damage)


def status_text(design: Design, voice: Phrasing) -> str:
    status = voice(f"common.status_{design.status}")
    if design.utilisation is None:
        return status
    return voice(
        "report.with_utilisation", status=status, ratio=ratio_text(design.utilisation, voice)
    )


def _entry(number: int, element: AssessedElement, voice: Phrasing) -> Entry:
    surveyed, attributes = element.surveyed, element.surveyed.attributes
    storey = attributes.get("storey")
    place = ("" if storey is None else voice("report.on_storey", storey=storey),)
    notes = [f"{header}: {text}" for header, text in surveyed.extra.items()]
    return Entry(
        number,
        element,
        kind=voice.value("element", attributes["element"]),
        material=voice.value("material", attributes["material"]),
        place=", ".join(filter(None, (*place, voice.say(attributes.get("location", ""))))),
        findings=_findings(surveyed, voice),
        strengths=tuple(_stated(c, attributes[c], voice) for c in _MATERIALS if c in attributes),
        notes=tuple(filter(None, (voice.say(attributes.get("notes", "")), *notes))),
        flags=_flags(element, voice),
        course=_course(element, voice),
        warnings=_warnings(element, voice),
    )


def _stated(column: str, value: object, voice: Phrasing, open_ended: bool = False) -> str:
    if value is True:
        return voice.label(column)
    beyond = ("< " if columns()[column].worse == "low" else "> ") if open_ended else ""
    return f"{voice.label(column)}: {beyond}{voice.value(column, value)}"


@cache
def _column_order() -> dict[str, int]:
    return {name: at for at, name in enumerate(columns())}


def _findings(surveyed: Element, voice: Phrasing) -> tuple[str, ...]:
    def is_open_ended(column: str, value: object) -> bool:
        return column in surveyed.open_ended and surveyed.facts.get(column) == value

    rows = (
        "; ".join(
            _stated(column, seen[column], voice, is_open_ended(column, seen[column]))
            for column in sorted(seen, key=_column_order().__getitem__)
        )
        for seen in (observation.findings for observation in surveyed.observations)
    )
    return tuple(dict.fromkeys(filter(None, rows)))


def _flags(element: AssessedElement, voice: Phrasing) -> tuple[Span, ...]:
    flags = []
    if element.collapse_risk:
        flags.append(voice("report.collapse_risk"))
    if element.endangered_by:
        flags.append(voice("report.endangered", by=voice.some(element.endangered_by)))
    if element.incomplete:
        refused = tuple(map(voice.label, sorted(element.surveyed.refused)))
        flags.append(voice("report.incomplete", columns=refused))
    if element.surveyed.unread_damage:
        flags.append(voice("report.not_graded"))
    if is_unchecked(element):
        flags.append(voice("report.not_checked"))
    return tuple(map(alert, flags))


def _warnings(element: AssessedElement, voice: Phrasing) -> tuple[Span, ...]:
    """Those in force, less the one on uncalculated methods where the course says as much."""
    warnings = in_force(element)
    if warnings and any(map(awaits_designer, element.course)):
        said = [r.text for r in element.trace if r.concludes.get("concerns") == _UNCALCULATED]
        warnings = [each for each in warnings if dict(each.values).get("text") not in said]
    return tuple(alert(voice.say(warning)) for warning in warnings)


def _course(element: AssessedElement, voice: Phrasing) -> tuple[Span, ...]:
    lines: list[Span] = []
    details = [d for d in designs(element) if d.status == "by_detail" and not awaits_designer(d)]
    for design in (design for design in designs(element) if design not in details):
        status, text = status_text(design, voice), voice.say(design.text or "")
        if design.status == "not_needed":
            lines.append(quiet(text or status))
            continue
        lines.append(voice.method(design.method))
        if design.status in UNSETTLED:
            lines += [alert(voice("report.not_verified", status=status)), quiet(text)]
        elif design.status == "sized":
            lines += [text, quiet(status)]
        else:
            lines.append(alert(text or status))
    if details:
        names = "; ".join(voice.method(design.method) for design in details)
        lines += [names, quiet(voice("common.status_by_detail"))]
    return tuple(lines)


def action_text(element: AssessedElement, voice: Phrasing) -> Span:
    return strong(sentence(voice(f"report.action_{element.action}")))
