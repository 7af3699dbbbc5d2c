"""The concrete outline of a member: a rectangle, a T, or a hollow-core slab as an I."""

import math
from dataclasses import dataclass, replace

from shoreup.engine.base.wording import message
from shoreup.engine.derivation.heated_faces import heated_faces
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.refusals import MissingDataError

# top, bottom, width
Band = tuple[float, float, float]

# The rectangle with the area and second moment of a circle is this share of its diameter high.
_VOID_HEIGHT = math.sqrt(3) / 2


@dataclass(frozen=True, slots=True)
class Outline:
    """`b` is the web of a T, all the ribs of a ribbed slab, or the whole width of any other."""

    b: float
    h: float
    flange: tuple[float, float] | None = None
    # The number and diameter of round voids at mid-depth.
    voids: tuple[int, float] | None = None
    # A slab's edges adjoin more slab, so fire does not reach them.
    open_sides: bool = True
    ribs: int = 1
    # Where a fire reached it, besides the face with the main bars.
    heated_top: bool = True
    heated_sides: int = 2

    @staticmethod
    def columns(case: Case) -> list[str]:
        needed = ["b_mm", "h_mm"]
        if case.kind == "hollow_core_slab":
            return [*needed, "voids", "void_mm"]
        has_flange = {"bf_mm", "hf_mm"} & (case.facts.keys() | case.element.refused)
        return [*needed, "bf_mm", "hf_mm"] if has_flange or case.kind == "ribbed_slab" else needed

    @staticmethod
    def of(case: Case) -> "Outline":
        shape = Outline._shape(case)
        # A refused cell is not among the facts, and a blank is all faces.
        faces = heated_faces(case.facts)
        sides = faces.sides if shape.ribs == 1 else 2
        return replace(shape, heated_top=faces.back, heated_sides=sides * shape.open_sides)

    @staticmethod
    def _shape(case: Case) -> "Outline":
        needed = Outline.columns(case)
        case.require(*needed)
        b, h = case.number("b_mm"), case.number("h_mm")
        if "voids" in needed:
            count, diameter = int(case.number("voids")), case.number("void_mm")
            if count * diameter >= b or diameter >= h:
                raise MissingDataError(needed, message("calc.voids_do_not_fit"))
            return Outline(b, h, voids=(count, diameter), open_sides=False)
        if case.optional("voids") or case.optional("void_mm"):
            raise MissingDataError(["element", "voids"], message("calc.voids_elsewhere"))
        if "bf_mm" in needed:
            bf, hf = case.number("bf_mm"), case.number("hf_mm")
            if bf < b or hf >= h:
                raise MissingDataError(needed, message("calc.flange_does_not_fit"))
            if case.kind in BEAMS:
                bf = min(bf, b + 2 * _overhang(case, hf, h))
            return Outline(b, h, flange=(bf, hf), ribs=ribs_of(case))
        return Outline(b, h, open_sides=case.kind != "slab")

    @property
    def top_width(self) -> float:
        return self.flange[0] if self.flange else self.b

    @property
    def web(self) -> float:
        """The least width."""
        return self.b - self.voids[0] * self.voids[1] if self.voids else self.b

    @property
    def area(self) -> float:
        return sum((bottom - top) * width for top, bottom, width in self.bands())

    @property
    def centroid(self) -> float:
        moment = sum((bottom**2 - top**2) / 2 * width for top, bottom, width in self.bands())
        return moment / self.area

    def bands(self, discarded: float = 0.0) -> list[Band]:
        """From the top down, with a layer of this depth taken off every heated face."""
        side = self.heated_sides * discarded
        first, last = discarded if self.heated_top else 0.0, self.h - discarded
        if self.flange:
            bf, hf = self.flange
            under = max(first, hf - discarded)
            bands = [(first, under, bf - side), (under, last, self.b - self.ribs * side)]
        elif self.voids:
            count, diameter = self.voids
            height = _VOID_HEIGHT * diameter
            web = self.b - count * math.pi * diameter**2 / 4 / height
            upper = max(first, (self.h - height) / 2)
            lower = min(last, (self.h + height) / 2)
            bands = [(first, upper, self.b), (upper, lower, web), (lower, last, self.b)]
        else:
            bands = [(first, last, self.b - side)]
        return [(top, bottom, width) for top, bottom, width in bands if bottom > top and width > 0]


def ribs_of(case: Case) -> int:
    """The webs that share `b_mm`."""
    is_ribbed = case.kind in ("ribbed_slab", "slab") and "bf_mm" in case.facts
    return 2 if is_ribbed else 1


def _overhang(case: Case, hf: float, h: float) -> float:
    """The most that counts on each side. Nothing recorded tells a floor from a free overhang."""
    factor, ratio = case.factor, round(hf / h, 9)
    if ratio < factor("flange_least_depth"):
        return 0.0
    thin = ratio < factor("flange_thin_depth")
    overhang = factor("flange_thin_overhang" if thin else "flange_overhang") * hf
    span = case.optional_number("span_mm")
    return min(overhang, span / factor("flange_span_parts")) if span else overhang
