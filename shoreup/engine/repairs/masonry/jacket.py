"""What every jacket round masonry has in common: hoops that confine it, and their formula."""

import math
from abc import abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from shoreup.engine.base.columns import spoken
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.masonry import strength
from shoreup.engine.members.masonry.damage import still_to_measure
from shoreup.engine.members.masonry.member import MasonryMember
from shoreup.engine.members.masonry.tables import tables
from shoreup.engine.members.refusals import ByDetailError, MissingDataError, OutOfScopeError
from shoreup.engine.model.sheet import holds
from shoreup.engine.model.sketch import Dimension, Label, Rod, Shape, Sketch, rectangle
from shoreup.engine.repairs.repair import Repair
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

Size = TypeVar("Size")
Upright = TypeVar("Upright")

NORM = "SP 427.1325800 8.22-8.27"
_RECALLED = "SP 427.1325800 formula 54-59, recalled"
_HOOP_RATIO = "200*A_t*(b + h)/(b*h*s)"
_CONFINED = "m_g*m_k*R + (1 - 4*e/h)*2.5*mu*R_sw/(100*(1 + 2.5*mu))"


class Hoops(NamedTuple):
    """Battens, or round ties whose `width` and `thickness` are both their diameter."""

    width: float
    thickness: float
    spacing: float
    area: float


class MasonryJacket(Repair[Size]):
    """It is built round the masonry that is left, `b` by `h`."""

    # What the jacket carries itself, beside the confined masonry.
    own_share = ""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.member = member = case.shared(MasonryMember)
        if member.is_spent:
            raise OutOfScopeError(message("masonry.nothing_to_jacket"))
        try:
            member.check_scope()
        except OutOfScopeError as refusal:
            # Stone and foundations are jacketed too, though not by these tables.
            raise ByDetailError(refusal.reason) from refusal
        if case.kind == "wall":
            # Whether it needs a jacket at all may hang on these.
            if missing := member.is_calculable and still_to_measure(case):
                raise MissingDataError(missing)
            raise ByDetailError(message("masonry.wall_by_detail"))
        member.require_all()
        self._opening = opening = Sheet(draft=True)
        self._open(opening)
        self.b, self.h, self.height = opening["b"], opening["h"], opening["H"]

    @abstractmethod
    def write_jacket(self, size: Size, sheet: Sheet) -> None:
        """`A_t`, `s` and the symbols of `own_share`, with the limits on them."""

    def check(self, size: Size, sheet: Sheet) -> None:
        self._open(sheet)
        sheet.heading("calc.heading_repair")
        self.write_jacket(size, sheet)
        if through_ties := self.through_ties_text(sheet["s"]):
            sheet.note(through_ties, "STO 4.4.2.21")
            sheet.assume(through_ties)
        sheet.heading("calc.heading_strength")
        sheet.note("masonry.formula_lost")
        sheet.assume(message("masonry.formula_lost"))
        sheet.step("mu", _HOOP_RATIO, "%", "masonry.hoop_ratio", _RECALLED)
        sheet.step("R_k", _CONFINED, "MPa", "masonry.confined_strength", _RECALLED)
        sheet.step("N_ult", self._capacity, "N", "masonry.jacketed_capacity", _RECALLED)
        sheet.check("axial", "N", "N_ult", "N", "masonry.check_axial", NORM)

    def carries(self, hoops: Hoops, **areas: float) -> bool:
        """The strength check alone, for the search."""
        values = self._opening.values
        values.update(areas, A_t=hoops.area, s=hoops.spacing)
        values["mu"] = formula(_HOOP_RATIO).evaluate(values)
        values["R_k"] = formula(_CONFINED).evaluate(values)
        return holds(values["N"] / formula(self._capacity).evaluate(values))

    def lightest(
        self,
        hoops: Sequence[Hoops],
        uprights: Sequence[Upright],
        area: Callable[[Upright], float],
        **areas: float,
    ) -> Iterator[tuple[Hoops, Upright]]:
        """The pair with the least steel that carries the load, if any. Both come lightest first."""
        best, least = None, math.inf
        for hoop in hoops:
            steel = 2 * (self.b + self.h) * hoop.area / hoop.spacing
            if steel + area(uprights[0]) >= least:
                break

            def suffices(upright: Upright, hoop: Hoops = hoop) -> bool:
                return self.carries(hoop, A_s=area(upright), **areas)

            if suffices(uprights[-1]):
                upright = uprights[bisect_left(uprights, True, key=suffices)]
                if steel + area(upright) < least:
                    best, least = (hoop, upright), steel + area(upright)
        if best:
            yield best

    def through_ties(self, spacing: float) -> tuple[int, float]:
        """How many cross the masonry at one level, and how far apart the levels are."""
        short, long = sorted((self.b, self.h))
        reach = self.case.factor("masonry_untied_sides") * short
        if holds(long / reach):
            return 0, math.inf
        along = min(reach, self.case.factor("masonry_through_ties_along"))
        every = max(self.case.factor("masonry_through_ties_up") // spacing, 1)
        return math.ceil(long / along) - 1, every * spacing

    def with_through_ties(self, jacket: Message, spacing: float) -> Message:
        count, apart = self.through_ties(spacing)
        return (
            message("masonry.tied_through", jacket=jacket, count=count, apart=apart)
            if count
            else jacket
        )

    def through_ties_text(self, spacing: float) -> Message | None:
        count, apart = self.through_ties(spacing)
        return message("masonry.through_ties", count=count, apart=apart) if count else None

    def hoop_volume(self, hoops: Hoops, girth: float) -> float:
        """In mm³, over the whole height, with any through-ties."""
        count, apart = self.through_ties(hoops.spacing)
        through = count * (self.height // apart + 1) * min(self.b, self.h)
        return hoops.area * (self.hoop_count(hoops) * girth + through)

    def hoop_count(self, hoops: Hoops) -> int:
        return math.ceil(self.height / hoops.spacing) + 1

    def ring_area(self, thickness: float) -> float:
        return 2 * thickness * (self.b + self.h + 2 * thickness)

    def plan(self, coat: Shape, hoops: Hoops, reach: float) -> Sketch:
        """The masonry in its coat. Through-ties end `reach` outside it."""
        b, h, t = self.b, self.h, -coat.points[0][1]
        count = self.through_ties(hoops.spacing)[0]
        places = [max(b, h) * (i + 1) / (count + 1) for i in range(count)]
        lines = [
            ((at, -reach), (at, h + reach)) if b > h else ((-reach, at), (b + reach, at))
            for at in places
        ]
        middles = [((x0 + x1) / 2, (y0 + y1) / 2) for (x0, y0), (x1, y1) in lines[-1:]]
        return Sketch(
            "section",
            (coat, rectangle("masonry", 0, 0, b, h)),
            rods=tuple(Rod("new", line, hoops.thickness) for line in lines),
            dimensions=(
                Dimension("left", -t, 0),
                Dimension("left", 0, h),
                Dimension("left", h, h + t),
                Dimension("bottom", 0, b),
                Dimension("bottom", -t, b + t),
            ),
            labels=tuple(Label(at, message("masonry.through_tie")) for at in middles),
        )

    @property
    def _capacity(self) -> str:
        whole = f"(R_k*b*h + {self.own_share})" if self.own_share else "R_k*b*h"
        return f"(1 - 2*e/h)*phi*{whole}"

    def _open(self, sheet: Sheet) -> None:
        case, member = self.case, self.member
        if not member.write(sheet):
            raise OutOfScopeError(message("masonry.nothing_to_jacket"))
        b, h, e = sheet["b"], sheet["h"], sheet["e"]
        if not holds(6 * e / h):
            reason = message("masonry.outside_kern", e=round(e, 1), most=round(h / 6, 1))
            raise OutOfScopeError(reason)
        # The jacket goes round the pier as it was built, once the losses are made good.
        short, long = sorted((sheet["b_0"], sheet["h_0"]))
        if not holds(long / short / (most := case.factor("masonry_most_sides"))):
            raise ByDetailError(message("masonry.oblong_by_detail", most=most))
        sheet.limit("kern", "e", "h/6", "mm", "masonry.check_kern", NORM)
        strength.write_slenderness(sheet, case, member.unit, "h")
        buckling = "phi_h"
        if is_across := strength.buckles_across_width(sheet):
            strength.write_slenderness(sheet, case, member.unit, "b")
            buckling = "min(phi_h, phi_b)"
        if not sheet.step("phi", buckling, "", "masonry.bare_buckling", "own reading"):
            raise OutOfScopeError(message("masonry.nothing_to_jacket"))
        strength.write_long_term(sheet, either_way=is_across)
        if member.damage.cracked:
            case.give_factor(sheet, "m_cr", "masonry_cracked_in_jacket")
        else:
            sheet.given("m_cr", 1, "", "masonry.uncracked", NORM)
        sheet.step("m_k", "m_cr*k_t*k_w", "", "masonry.jacketed_factor", f"{NORM}, own reading")
        case.give_factor(sheet, "R_sw", "masonry_hoop_strength")
        self._write_bearing(sheet)
        if b * h < sheet["b_0"] * sheet["h_0"]:
            sheet.assume(message("masonry.round_what_is_left"))

    def _write_bearing(self, sheet: Sheet) -> None:
        if not self.own_share:
            return
        name = str(self.case.optional("jacket_bearing") or "none")
        if "jacket_bearing" not in self.case.facts:
            sheet.assume(message("masonry.bearing_blank"))
        bearing, said = tables().bearing[name], spoken("jacket_bearing", name)
        title = message("masonry.upright_strength", bearing=said)
        sheet.given("R_sc", bearing.steel, "MPa", title, "SP 427.1325800 table 8")
        if "m_b" in self.own_share:
            title = message("masonry.concrete_factor", bearing=said)
            sheet.given("m_b", bearing.concrete, "", title, NORM)
            self.case.give_factor(sheet, "R_b", "masonry_jacket_concrete")


def give_size(sheet: Sheet, symbol: str, value: float, name: str) -> None:
    """A dimension of the jacket, held to its range in the table of sizes."""
    sheet.given(symbol, value, "mm", f"masonry.size_{name}")
    hold_to_range(sheet, name, symbol, symbol)


def hold_to_range(sheet: Sheet, name: str, least: str, greatest: str) -> None:
    sizes, what = tables().sizes[name], message(f"masonry.size_{name}")
    low, high = f"{sizes.values[0]:g}", f"{sizes.values[-1]:g}"
    title = message("masonry.at_least", what=what)
    sheet.limit(f"least_{name}", low, least, "mm", title, sizes.source)
    title = message("masonry.at_most", what=what)
    sheet.limit(f"most_{name}", greatest, high, "mm", title, sizes.source)


def offered(name: str) -> tuple[float, ...]:
    return tables().sizes[name].values


def by_steel(hoops: Iterator[Hoops]) -> tuple[Hoops, ...]:
    """Lightest first, and of equals only the one with the fewest pieces."""
    distinct: dict[float, Hoops] = {}
    for one in sorted(hoops, key=lambda one: (one.area / one.spacing, -one.spacing)):
        distinct.setdefault(round(one.area / one.spacing, 9), one)
    return tuple(distinct.values())
