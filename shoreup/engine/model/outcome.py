"""Everything that one run concludes: the input of every document."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import (
    DEGREES,
    Candidate,
    Capacity,
    Degree,
    Exclusion,
    Reason,
    ToCheck,
)
from shoreup.engine.model.bill import BillLine
from shoreup.engine.model.building import Building
from shoreup.engine.model.categories import CATEGORIES, Category, Condition, SafetyMeasure
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.design import Design
from shoreup.engine.model.plan import Schedule, Step
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Element, Problem, Value

Action = Literal["replace", "strengthen", "repair", "inspect", "leave"]


@dataclass(slots=True)
class AssessedElement:
    surveyed: Element
    degree: Degree
    collapse_risk: bool
    trace: tuple[Reason, ...]
    to_check: tuple[ToCheck, ...]
    methods: tuple[Candidate, ...]
    excluded: tuple[Exclusion, ...]
    warnings: tuple[Message, ...]
    assumptions: tuple[Message, ...]
    capacity: Capacity
    action: Action
    # What is to be built: one design for each need, the main one first. May be empty.
    course: tuple[Design, ...]
    # The main design, or why there is none. None where sizing was switched off.
    design: Design | None
    # The other candidates that were calculated, for comparison.
    alternatives: tuple[Design, ...] = ()
    # The nearest members under it that may fall or will be taken out.
    endangered_by: tuple[str, ...] = ()
    condition: Condition = field(default_factory=Condition)
    measures: tuple[SafetyMeasure, ...] = ()
    derived: Derived = field(default_factory=Derived)
    # `warnings` in two parts: those in force for what is built, and those about other methods.
    cautions: tuple[Message, ...] = ()
    other_cautions: tuple[Message, ...] = ()
    # Something that the survey gives was never set against a capacity.
    unchecked: bool = False
    # What its repair calls for when the work starts, beside the `measures` of today.
    before_work: tuple[SafetyMeasure, ...] = ()
    # It is repaired ahead of all but its own supports, as failed bracing is.
    restored_first: bool = False
    # The member that it is part of, where that is replaced.
    goes_with: str | None = None
    # In the load path: a support has a lower place than all that it carries.
    place: int = 0
    # What the rules have concluded, for the safety rules to go on from.
    conclusions: Mapping[str, Value] = field(default_factory=dict)

    def warn(self, text: Message) -> None:
        self.warnings += (text,)
        self.cautions += (text,)

    @property
    def id(self) -> str:
        return self.surveyed.id

    @property
    def incomplete(self) -> bool:
        return bool(self.surveyed.refused)

    @property
    def decided(self) -> Category | None:
        return self.condition.decided

    @property
    def category(self) -> Category:
        """The one in force: the engineer's, or else the computed one."""
        return self.condition.decided or self.condition.category

    @property
    def at_worst(self) -> Category:
        return self.condition.decided or self.condition.at_worst

    @property
    def is_urgent(self) -> bool:
        """No decision on its category makes a collapse risk or an overload go away."""
        return self.collapse_risk or self.condition.overloaded or self.category == "emergency"

    @property
    def danger(self) -> tuple[int, ...]:
        """A sort key: higher is more dangerous."""
        category = self.category
        # An element that nobody inspected may hide more than one known to be sound.
        degree = "light" if self.degree == "unknown" else self.degree
        return (
            self.collapse_risk or self.condition.overloaded,
            category == "emergency",
            self.at_worst == "emergency",
            CATEGORIES.index("serviceable" if category == "unknown" else category),
            DEGREES.index(degree),
            bool(self.endangered_by),
            self.incomplete,
        )


def lost_rows(
    elements: Iterable[AssessedElement | Element], problems: Iterable[Problem]
) -> list[Problem]:
    """The refusals of rows and sheets that reached no element, with a mark or without."""
    assessed = {element.id for element in elements}
    return [one for one in problems if one.severity == "error" and one.element not in assessed]


@dataclass(frozen=True, slots=True)
class RuleBaseStamp:
    name: str
    sha256: str
    rules: int


@dataclass(frozen=True, slots=True)
class Provenance:
    version: str
    survey: str
    survey_sha256: str
    rule_base: RuleBaseStamp
    engine: str
    sizing: bool


@dataclass(slots=True)
class Outcome:
    # In the order of the survey.
    elements: list[AssessedElement]
    plan: list[Step]
    schedule: Schedule
    building: Building
    problems: list[Problem]
    project: Project
    provenance: Provenance
    survey_path: Path | None = None
    bill: tuple[BillLine, ...] = ()
    # Those that the survey file holds, by their names in `photo`.
    pictures: Mapping[str, bytes] = field(default_factory=dict)
