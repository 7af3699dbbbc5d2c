"""Prestressed bars outside a beam, which they compress and relieve (Lectures 1.15-1.28).

The bars have no bond, so their thrust is an outside force and the beam is checked in eccentric
compression. They gain little from the beam's own deflection, and are stressed to the whole
force (NIISK 4.50).
"""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from heapq import merge
from itertools import pairwise
from operator import itemgetter
from typing import ClassVar, NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.bow import BOW_COLUMNS
from shoreup.engine.members.concrete.materials import new_rebar, rebar_source
from shoreup.engine.members.concrete.section_lines import write_resistance
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Bar, Dimension, Label, Point, Rod, Shape, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.beams.shear_after import write_shear_unchanged
from shoreup.engine.repairs.repair import Description
from shoreup.engine.repairs.static_scheme.relief import Relief, read_kilonewtons, whole_thousands
from shoreup.engine.repairs.static_scheme.tensioning import write_tensioning
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.bending import counted, tension
from shoreup.engine.sections.limit_forces import forces
from shoreup.engine.sections.materials import bar_diameters, steel_kg
from shoreup.engine.worksheet.sheet import Sheet

# The first estimate of the force neglects that the thrust changes the beam's own capacity.
_FORCE_STEPS = (1.0, 1.03, 1.06, 1.12, 1.25)
_COUNTS = (2, 4)


class Tie(NamedTuple):
    bars: Bars
    # Of the bars at mid-span, below the top face.
    depth: float
    # The horizontal force.
    force: float


class TieRepair(Relief[Tie]):
    FACTOR: ClassVar[str]

    def __init__(self, case: Case) -> None:
        if case.kind in ("slab", "hollow_core_slab"):
            raise OutOfScopeError(message("scheme.tie_needs_sides"))
        super().__init__(case)
        self.refuse_if_written_off()
        self.rebar = new_rebar(case)
        self.section = counted(self.bending.held)
        self.upside_down = self.bending.held.flipped()
        self._offered = _offered(case.factor("tie_least_bar"), case.factor("tie_most_bar"))
        relative, absolute = map(case.optional_number, BOW_COLUMNS)
        self.sag = max((relative or 0.0) * self.span, absolute or 0.0)

    @abstractmethod
    def depths(self) -> Sequence[float]:
        """Those on offer, the least first."""

    @abstractmethod
    def write_path(self, sheet: Sheet) -> None:
        """From `d_t`, set the lever `e_t`, the length `l_t`, its straight part `l_1`, and `k_n`.

        `k_n` is the greatest force in the bars for each unit of thrust.
        """

    @abstractmethod
    def write_net_moment(self, sheet: Sheet) -> None:
        """Set `M_net`, the greatest sagging moment that is left in the beam."""

    @abstractmethod
    def check_hogging(self, sheet: Sheet) -> None:
        """`M_h` is the hogging moment that the beam bears with the thrust."""

    @abstractmethod
    def path(self, size: Tie, sheet: Sheet) -> tuple[Point, ...]:
        """The bars seen from the side."""

    def breaks_upwards(self, depth: float, force: float) -> bool:
        """True only where this force is certain to, and any greater one too."""
        return False

    def candidates(self) -> Iterator[Tie]:
        found, broken = False, set()
        lightest_first = merge(*map(self._plausible, self.depths()), key=itemgetter(0, 1, 2))
        for _, depth, force, bars in lightest_first:
            if depth in broken or self.breaks_upwards(depth, force):
                broken.add(depth)
                continue
            found = True
            yield Tie(bars, depth, force)
        if not found:
            deepest = self.depths()[-1]
            yield Tie(self._offered[-1], deepest, self._least_force(self._draft(deepest)))

    def check(self, size: Tie, sheet: Sheet) -> None:
        self.write_beam(sheet)
        self._write_estimate(sheet, size.depth)
        sheet.given("N", size.force, "N", "scheme.thrust")
        self.limit_share(sheet, "N*e_t")
        self._check_bars(size, sheet)
        self._check_beam(sheet)
        sheet.heading("scheme.heading_tensioning")
        # Bars that run beside the beam, or beside ribs that stand apart, cannot be drawn together.
        free = size.depth - size.bars.largest / 2 >= sheet["h"] and self.case.kind != "ribbed_slab"
        write_tensioning(sheet, self.case, self.rebar.modulus, can_pull_in=free)
        weakest = min(strip.strength for strip in self.section.strips)
        sheet.given("R_loc", weakest, "MPa", "scheme.bearing_strength", "NIISK 4.18")
        sheet.step("A_an", "k_n*N/R_loc", "mm²", "scheme.anchor_area", "own reading")
        sheet.assume(message("scheme.anchors", area=round(sheet["A_an"] / 100 + 0.5)))
        write_shear_unchanged(sheet, self.case)

    def loading(self, size: Tie, sheet: Sheet) -> StagedLoading | None:
        return self.staged(self.bending.held, size.force, sheet["M_net"])

    def read_size(self, parameters: Parameters) -> Tie:
        bars, depth = reading.bars(parameters, "bars"), reading.length(parameters, "tie_depth_mm")
        if bars.count not in _COUNTS or len(bars.groups) > 1:
            raise ValueError("bars")
        draft = self._draft(depth)
        if not self.member.original.axis < depth <= self.depths()[-1] or draft["e_t"] <= 1:
            raise ValueError("tie_depth_mm")
        force = read_kilonewtons(parameters, "tie_force_kn")
        return Tie(bars, depth, force or self._least_force(draft))

    def describe(self, size: Tie, sheet: Sheet) -> Description:
        parameters = {
            "tie_depth_mm": size.depth,
            "tie_force_kn": size.force / 1e3,
            "prestress_mpa": round(sheet["sigma_t"], 1),
            "pull_in_mm": round(sheet["delta"] / 2, 1),
            "nut_travel_mm": round(sheet["Delta_n"], 1),
        }
        text = message(
            "scheme.tie",
            bars=size.bars.mark,
            rebar=self.rebar.name,
            depth=size.depth,
            force=size.force / 1e3,
            stress=round(sheet["sigma_t"]),
        )
        return Description(
            {"bars": str(size.bars), "rebar": self.rebar.name, **parameters},
            text,
            Quantities("member", bars_kg=steel_kg(size.bars.area * sheet["l_t"])),
            max(size.depth + size.bars.largest / 2 - self.member.outline.h, 0.0),
        )

    def sketches(self, size: Tie, sheet: Sheet) -> tuple[Sketch, ...]:
        outline, d, path = self.member.outline, size.bars.largest, self.path(size, sheet)
        mark = f"{size.bars.mark} {self.rebar.name}"
        offsets = [outline.b / 2 + d * (0.5 + 2 * i) for i in range(size.bars.count // 2)]
        bars = tuple(Bar("new", (side * x, size.depth), d) for x in offsets for side in (1, -1))
        depth = Dimension("right", 0, size.depth)
        added = Sketch("section", (), bars, (), (depth,), (Label(bars[0].centre, mark),))
        shapes, dimensions = self.side_view(outline.h)
        if path[2:]:
            dimensions += [Dimension("bottom", start[0], end[0]) for start, end in pairwise(path)]
        elevation = Sketch(
            "elevation",
            (*shapes, *self._fittings(path)),
            rods=(Rod("new", path, d),),
            dimensions=(*dimensions, depth),
            labels=(Label((self.span / 2, size.depth), mark),),
        )
        return with_additions(old_section(self.member), added), elevation

    def _fittings(self, path: tuple[Point, ...]) -> list[Shape]:
        """Anchors and saddles, which are drawn as symbols."""
        h = self.member.outline.h
        half = h / 12
        anchors = [(x, y - half, y + half) for x, y in (path[0], path[-1])]
        saddles = [(x, h, y) for x, y in path[1:-1]]
        return [
            rectangle("new_steel", x - half, top, x + half, bottom)
            for x, top, bottom in anchors + saddles
        ]

    @cached_property
    def _most_force(self) -> float:
        """The thrust that brings the compression zone to its limit."""
        pull = tension(self.section)
        return forces(self.section, pull.limit_ratio * (pull.depth - self.section.top))[0]

    def _plausible(self, depth: float) -> Iterator[tuple[float, float, float, Bars]]:
        """The area, depth, force and bars of each size that is worth checking, in order."""
        draft = self._draft(depth)
        stress = self.case.factor(self.FACTOR) * self.rebar.rs / draft["k_n"]
        # Even the thinnest bars are given the least prestress.
        lightest = self._offered[0].area * self.case.factor("tie_least_prestress")
        least = max(self._least_force(draft), lightest)
        for step in _FORCE_STEPS:
            force = whole_thousands(step * least)
            if force > self._most_force:
                return
            for bars in self._offered:
                if bars.area * stress >= force:
                    yield bars.area, depth, force, bars
                    break

    def _draft(self, depth: float) -> Sheet:
        sheet = Sheet(draft=True)
        share = self.case.factor("relieving_share")
        sheet.values.update(M=self.moment, M_u=self.bending.residual, L=self.span, k_rel=share)
        self._write_estimate(sheet, depth)
        return sheet

    @staticmethod
    def _least_force(draft: Sheet) -> float:
        return whole_thousands(max(draft["N_0"], 1.0))

    def _write_estimate(self, sheet: Sheet, depth: float) -> None:
        sheet.given("d_t", depth, "mm", "scheme.tie_depth")
        sheet.given("y_c", self.section.axis, "mm", "scheme.axis_depth", "geometry")
        is_recorded = not self.case.facts.keys().isdisjoint(BOW_COLUMNS)
        title = "scheme.sag" if is_recorded else "scheme.sag_blank"
        sheet.given("f", self.sag, "mm", title, self.case.source(*BOW_COLUMNS))
        self.write_path(sheet)
        estimate = "max(M - M_u, k_rel*M)/max(e_t, 1)"
        sheet.step("N_0", estimate, "N", "scheme.least_thrust", "Lectures formula 1.15, NIISK 4.23")

    def _check_bars(self, size: Tie, sheet: Sheet) -> None:
        case, rebar = self.case, self.rebar
        title = message("scheme.tie_area", bars=size.bars.mark)
        sheet.given("A_t", size.bars.area, "mm²", title)
        source = "settings" if case.settings.rs_mpa else rebar_source(rebar.name)
        sheet.given("R_t", rebar.rs, "MPa", message("scheme.tie_strength", name=rebar.name), source)
        case.give_factor(sheet, "m", self.FACTOR)
        sheet.check("tie", "k_n*N", "m*R_t*A_t", "N", "scheme.check_tie", "Lectures formula 1.16")
        sheet.given("d", size.bars.largest, "mm", "scheme.tie_diameter")
        case.give_factor(sheet, "d_min", "tie_least_bar")
        case.give_factor(sheet, "d_max", "tie_most_bar")
        sheet.limit("least_bar", "d_min", "d", "mm", "scheme.tie_diameter", "NIISK 4.41")
        sheet.limit("most_bar", "d", "d_max", "mm", "scheme.tie_diameter", "NIISK 4.41")

    def _check_beam(self, sheet: Sheet) -> None:
        sheet.heading("scheme.heading_compression")
        self.write_net_moment(sheet)
        write_resistance(sheet, self.section, "M_n", sheet["N"])
        pull = tension(self.section)
        sheet.given("h_s", pull.depth - self.section.top, "mm", "scheme.bar_depth", "geometry")
        sheet.given("y_s", pull.depth - self.section.axis, "mm", "scheme.bar_arm", "geometry")
        sheet.step("M_s", "M_n + N*y_s", "N·mm", "scheme.about_bars", "Lectures formula 1.22")
        source = "Lectures formula 1.22, NIISK 4.49"
        sheet.check("bending", "M_net + N*y_s", "M_s", "N·mm", "scheme.check_compression", source)
        sheet.given("xi_R", pull.limit_ratio, "", "calc.limit_ratio", "SP 52-101-2003 formula 6.11")
        sheet.limit("ductility", "x", "xi_R*h_s", "mm", "beam.ductility", "Lectures formula 1.25")
        sheet.heading("scheme.heading_hogging")
        write_resistance(sheet, self.upside_down, "M_h", sheet["N"])
        self.check_hogging(sheet)


@lru_cache(maxsize=16)
def _offered(least: float, most: float) -> list[Bars]:
    every = [Bars.of(count, d) for count in _COUNTS for d in bar_diameters(least, most)]
    # Four bars only where two of the thickest are not enough.
    return [bars for bars in every if bars.count == 2 or 2 * bars.largest**2 > most**2]
