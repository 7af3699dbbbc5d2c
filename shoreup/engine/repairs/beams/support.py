"""What a repair along the span does for the section over a support that hogs (NIISK 4.40).

Concrete under the soffit is in compression there, and a closed jacket's top bars are in tension.
New bottom bars stop at the support, and are not counted. Our own reading.
"""

from collections.abc import Sequence
from itertools import starmap

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.refusals import RefusalError
from shoreup.engine.repairs.beams.addition import Addition
from shoreup.engine.repairs.beams.bar_rows import BarOption, far_factor
from shoreup.engine.repairs.beams.bending_after import bears_hogging
from shoreup.engine.sections.section import Section


class Support:
    def __init__(self, case: Case, has_top_bars: bool) -> None:
        beam = case.shared(Beam)
        self.case, self.hogging = case, beam.hogging
        self.new, self.weight = case.shared(NewMaterials), OwnWeight(case, beam.span)
        self.outline, self.has_top_bars = self.hogging.member.outline, has_top_bars
        others = self.case.other_repairs
        # Whether a size that leaves the support short fails.
        self.is_bound = "hogging" in others.needs and (others.alone or has_top_bars)
        old = self.hogging.held.flipped()
        self._old = old.with_layers(tuple(bars for bars in old.layers if bars.depth < old.axis))

    @staticmethod
    def of(case: Case, *, has_top_bars: bool) -> "Support | None":
        """None where nothing hogs, or where hogging is among the member's open checks."""
        try:
            return Support(case, has_top_bars) if case.hogs else None
        except RefusalError:
            return None

    def answered_by(self, size: Addition) -> Section | None:
        """None where the old section does by itself, or is left to another repair."""
        is_wanted = self.hogging.given or "hogging" in self.case.other_repairs.needs
        if not is_wanted or self._moment(size) <= self.hogging.residual:
            return None
        return self._section(size) if self.is_bound or self._bears(size) else None

    def defeats(self, size: Addition) -> bool:
        return self.is_bound and bool(self.answered_by(size)) and not self._bears(size)

    def with_top_bars(self, shape: Addition, rows: Sequence[BarOption]) -> Addition:
        """The lightest of these rows that carries the moment, or the shape as it is."""
        if not self.defeats(shape):
            return shape
        sizes = (shape._replace(top=option.row) for option in rows)
        return next(filter(self._bears, sizes), shape)

    def _moment(self, size: Addition) -> float:
        return self.hogging.moment + self.weight.support_moment(size.area(self.outline))

    def _bears(self, size: Addition) -> bool:
        return bears_hogging(self._section(size), self._moment(size))

    def _section(self, size: Addition) -> Section:
        section = self._old.plus(tuple(starmap(self.new.strip, size.bands(self.outline))))
        if self.has_top_bars and size.top:
            depth = size.top.axis - size.above
            distance = self.hogging.member.rows[-1].depth - depth
            far = far_factor(self.case, distance, size.height(self.outline))
            section = section.plus((), (self.new.layer(depth, size.top.bars.area, far),))
        return section.flipped()
