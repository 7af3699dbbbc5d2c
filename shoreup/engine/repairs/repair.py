"""What every calculated method provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, NamedTuple, Protocol, TypeVar

from shoreup.engine.model.assessment import Capacity
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.section import Section
from shoreup.engine.wording import Message
from shoreup.engine.worksheet.sheet import Sheet

Size = TypeVar("Size")


class Member(Protocol):
    """A member before any repair. Its constructor takes a `Case`, and may refuse it."""

    def capacity(self) -> Capacity:
        """Whatever can be calculated from the data at hand."""

    def flags(self) -> Facts:
        """The calculated facts that the choice rules read, such as `short_in_bending`."""

    def appraise(self, need: str, sheet: Sheet) -> None:
        """Check it as it stands against its demand. A sheet that passes means no strengthening."""


class StagedLoading(NamedTuple):
    """A concrete repair as the two-stage model sees it. N and N·mm, about the section's axis."""

    original: Section
    # The old material alone, as it stands during the work.
    damaged: Section
    # What is left of the old material after welding, and everything added.
    strengthened: Section
    # The design actions, with own weight and second-order effects.
    axial: float
    moment: float
    # The actions during the work.
    work_axial: float
    work_moment: float
    # Whether the moment may also act the other way, as an accidental eccentricity does.
    reversible: bool = False
    # The load of the work over the residual capacity that the result reports. It may be left out
    # where that is the damaged section's own, in sagging.
    work_share: float | None = None
    # What accident, bow and deflection add to the eccentricity of `work_axial`.
    work_offset: float = 0.0
    # Whether a slightly heavier size is better than props that the damaged member could do without.
    stays_loaded: bool = False


class Description(NamedTuple):
    parameters: Parameters
    text: Message
    quantities: Quantities
    clearance_lost_mm: float


class Repair(ABC, Generic[Size]):
    """One method on one member. The constructor refuses a case that it cannot calculate."""

    @abstractmethod
    def sizes(self) -> Iterable[Size]:
        """Buildable sizes, lightest first. Sizes that are certain to fail may be left out."""

    @abstractmethod
    def check(self, size: Size, sheet: Sheet) -> None:
        """Write the whole calculation: inputs, steps, strength checks and detailing limits."""

    @abstractmethod
    def read_size(self, parameters: Parameters) -> Size:
        """The size that `describe` gives these parameters. Raises KeyError for a missing one."""

    @abstractmethod
    def describe(self, size: Size, sheet: Sheet) -> Description:
        """`sheet` holds the values that `check` found for this size."""

    @abstractmethod
    def sketches(self, size: Size, sheet: Sheet) -> tuple[Sketch, ...]:
        """The section, and an elevation where the section does not tell the story."""

    def loading(self, size: Size, sheet: Sheet) -> StagedLoading | None:
        """The input of the second opinion, for concrete under bending or axial force."""
        return None
