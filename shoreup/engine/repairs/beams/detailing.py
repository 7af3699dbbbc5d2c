"""The limits on new concrete and bars round a beam or slab, which hold whatever its damage."""

from dataclasses import dataclass
from functools import lru_cache

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.factors import Factors
from shoreup.engine.repairs.beams.addition import Addition
from shoreup.engine.repairs.beams.bar_rows import RowSpace, cover
from shoreup.engine.repairs.beams.casing import write_stirrup_limits
from shoreup.engine.repairs.beams.thickness import write_thickness_limits
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet


@dataclass(frozen=True, eq=False)
class BeamDetailing:
    """One object serves all members of the same widths, so their limits are worked out once."""

    factors: Factors
    cover: float
    # Under and over the bare member.
    below: RowSpace
    above: RowSpace

    @staticmethod
    def of(case: Case) -> "BeamDetailing":
        outline = case.shared(ConcreteMember).outline
        below = RowSpace.of(case, outline.b, in_tension=True)
        above = RowSpace.of(case, outline.top_width, in_tension=False)
        return _shared(case.factors, cover(case), below, above)

    @lru_cache(maxsize=1024)  # noqa: B019
    def spaces(self, sides: float) -> tuple[RowSpace, RowSpace]:
        """For the bottom and the top row. A jacket closes over the web alone."""
        if not sides:
            return self.below, self.above
        width = self.below.width + 2 * sides
        return self.below._replace(width=width), self.above._replace(width=width)

    @recurring()
    def write(self, sheet: Sheet, size: Addition, thinnest: str) -> None:
        """`thinnest` names the factor that is the least thickness."""
        layers = {"t": size.below or size.above}
        if size.below and size.above:
            layers["t_top"] = size.above
        sheet.values.update(layers)
        write_thickness_limits(sheet, self.factors, thinnest, *layers)
        below, above = self.spaces(size.sides)
        if size.bottom:
            below.write_limits(sheet, "bottom", size.bottom, "t")
        if size.top:
            above.write_limits(sheet, "top", size.top, "t_top" if size.below else "t")
        if size.stirrups:
            write_stirrup_limits(sheet, self.factors, size.stirrups, size.thinnest_bar)
            clear = min(row.axis - row.bars.largest / 2 for row in size.rows)
            sheet.values.update(c_w=self.cover, c_bar=clear)
            title = "overlay.stirrups_covered"
            sheet.limit("stirrup_cover", "c_w + d_w", "c_bar", "mm", title, "own reading")


_shared = lru_cache(maxsize=256)(BeamDetailing)
