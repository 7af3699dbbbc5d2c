"""What ties, posts and relieving beams share: they take moment off an unchanged section."""

import math
from abc import abstractmethod
from collections.abc import Iterator
from copy import copy

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Dimension, Shape, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Repair, Size
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet

# The width at which supports are drawn, in depths of the beam.
_SUPPORT_WIDTH = 0.5


class Relief(Repair[Size]):
    # Whether it counts on the old section for more than its sagging moment as it stands.
    uses_held = True

    def __init__(self, case: Case, *columns: str) -> None:
        case.require_simple_span()
        self.case = case
        self.beam = case.shared(Beam)
        self.beam.require("span_mm", *columns)
        self.bending = self.beam.bending
        self.member = self.bending.member
        self.moment = self.beam.moment
        self.span = case.number("span_mm")
        area = self.member.outline.area * (1 - self.member.damage.section_loss)
        self.live_ratio = case.optional_number("live_ratio")
        lasting = case.factor("concrete_weight") * area * self.span**2 / (8 * self.moment)
        if self.live_ratio is not None:
            lasting = 1 - self.live_ratio
        # The share of the design load that is always there to hold the member down.
        self.least_load = min(lasting, case.load_ratio)

    @abstractmethod
    def candidates(self) -> Iterator[Size]:
        """The sizes to try under `least_load`."""

    def sizes(self) -> Iterator[Size]:
        """Where only the want of a known permanent load stops them all, it is asked for."""
        yield from self.candidates()
        if self.live_ratio is None and self.least_load < self.case.load_ratio:
            hopeful = copy(self)
            hopeful.least_load = self.case.load_ratio
            if hopeful.has_a_size() and not self.has_a_size():
                raise MissingDataError(["live_ratio"], message("scheme.least_load_wanted"))

    def has_a_size(self) -> bool:
        return any(map(self.passes, self.candidates()))

    def passes(self, size: Size) -> bool:
        sheet = Sheet(draft=True)
        self.check(size, sheet)
        return sheet.passes

    def write_least_load(self, sheet: Sheet) -> None:
        """Set `r_0`, for a check that depends on it."""
        source = self.case.source("live_ratio") + ", own reading"
        sheet.given("r_0", self.least_load, "", "scheme.lasting_load", source)
        if self.live_ratio is None and self.least_load < self.case.load_ratio:
            note = message("scheme.ask_least_load", least=round(100 * self.least_load, 1))
            sheet.assume(note)
            sheet.ask("live_ratio", note)

    def refuse_if_written_off(self) -> None:
        if self.bending.residual <= 0:
            raise OutOfScopeError(message("scheme.beam_carries_nothing"))

    def write_beam(self, sheet: Sheet) -> None:
        """Sets `b`, `h`, `M`, `L`, the residual capacity `M_u` and the least share `k_rel`."""
        (self.beam.write_held_moment if self.uses_held else self.beam.write_moment)(sheet)
        sheet.assume(message("scheme.simple_span"))
        sheet.given("L", self.span, "mm", "scheme.span", self.case.source("span_mm"))
        sheet.heading("scheme.heading_residual")
        if self.uses_held:
            self.bending.write_residual_strengths(sheet)
        if sheet.draft:
            sheet.values["M_u"] = self.bending.residual
        else:
            write_residual_capacity(sheet, self.bending.section, "M_u")
        sheet.heading("calc.heading_repair")
        self.case.give_factor(sheet, "k_rel", "relieving_share")

    def limit_share(self, sheet: Sheet, relief: str) -> None:
        sheet.limit("share", "k_rel*M", relief, "N·mm", "scheme.least_share", "NIISK 4.23")

    def staged(self, section: Section, axial: float, moment: float) -> StagedLoading | None:
        """The old section under the actions that the new scheme leaves it."""
        if self.bending.residual <= 0:
            return None
        damaged, work = self.bending.section, self.case.load_ratio * self.moment
        return StagedLoading(self.member.original, damaged, section, axial, moment, 0.0, work)

    def side_view(self, support_depth: float) -> tuple[list[Shape], list[Dimension]]:
        """The beam between its supports, which reach this far below it."""
        h, span = self.member.outline.h, self.span
        width, foot = _SUPPORT_WIDTH * h, h + support_depth
        shapes = [rectangle("old", left, h, left + width, foot) for left in (-width, span)]
        shapes.append(rectangle("old", -width, 0, span + width, h))
        return shapes, [Dimension("top", 0, span), Dimension("left", 0, h)]


def whole_thousands(value: float) -> float:
    """Rounded up, and never below zero: a force in whole kN."""
    return 1e3 * max(math.ceil(value / 1e3 - 1e-9), 0)


def read_kilonewtons(parameters: Parameters, name: str) -> float | None:
    """In N. None where it is left to the calculation."""
    if name not in parameters:
        return None
    return 0.0 if parameters[name] in (0, "0") else reading.length(parameters, name) * 1e3
