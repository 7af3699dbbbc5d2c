"""What the model of a member gives, in any material."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from shoreup.engine.model.assessment import Capacity, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet


class Member(Protocol):
    """A member before any repair. Its constructor takes a `Case`, and may refuse it."""

    def capacity(self) -> Capacity:
        """Whatever can be calculated from the data at hand."""

    def flags(self) -> Facts:
        """The calculated facts that the choice rules read, such as `short_in_bending`."""

    def appraise(self, need: str, sheet: Sheet) -> None:
        """Check it as it stands against its demand. A sheet that passes means no strengthening."""

    def need_for(self, column: str) -> str | None:
        """The need that a given action calls on, where it is not the usual one."""
        return None

    def open_checks(self) -> Iterable[ToCheck]:
        """What this model assumed in the member's favour. A subclass inherits none."""
        return ()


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
