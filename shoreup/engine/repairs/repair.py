"""What every calculated method provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, NamedTuple, TypeVar

from shoreup.engine.base.wording import Message
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.worksheet.sheet import Sheet

Size = TypeVar("Size")
# A size this close to passing is left to the full check.
NEARLY = 0.999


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

    def support_loading(self, size: Size, sheet: Sheet) -> StagedLoading | None:
        """The same over a support, where a repair in the span answers for that section too."""
        return None

    def loading_on_props(self, size: Size, sheet: Sheet) -> StagedLoading | None:
        """The same with the old member propped and left out, where what is added needs no help."""
        return None
