"""New concrete on one or both faces of a column, tied to its bars by welding (NIISK 4.62)."""

import math
from collections.abc import Sequence
from functools import lru_cache

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.materials import assume_marked, is_weldable
from shoreup.engine.members.concrete.shaft import FACES, Face, Shaft, turned_row
from shoreup.engine.members.concrete.sketch import bar_row, old_section, with_additions
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Dimension, Label, Rod, Sketch, rectangle
from shoreup.engine.repairs.columns.casting import CastRepair
from shoreup.engine.repairs.columns.detailing import Cast, ColumnDetailing
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet

# How many more bars than the spacing calls for are tried.
_EXTRA_BARS = 4


class ColumnOverlay(CastRepair):
    """`Cast.bars` is the row on each face that is built up."""

    concrete_area = "b*t"
    least_tie = "column_least_welded_tie"

    def __init__(self, case: Case, *, one_sided: bool = False) -> None:
        """On one side it takes whichever face needs the lighter overlay."""
        super().__init__(case)
        placements: list[tuple[Face, ...]] = (
            [("bars",), ("bars_top",)] if one_sided else [("bars", "bars_top")]
        )
        if self.member.carries_nothing:
            raise OutOfScopeError(message("column.needs_old_member"))
        self.member.concrete.allow_bar_welding()
        self.new.allow_welding()
        top = self.member.concrete.top_rebar.name
        if not is_weldable(top):
            placements = [faces for faces in placements if "bars_top" not in faces]
            if not placements:
                raise OutOfScopeError(message("calc.no_welding_class", name=top))
        self._placements = [faces for faces in placements if all(map(self._has_bars, faces))]
        if not self._placements:
            raise OutOfScopeError(message("column.no_bars_to_weld"))
        self._is_double = placements == [FACES]
        self._bars_name = "bars_each_face" if self._is_double else "bars"

    def placements(self) -> list[tuple[Face, ...]]:
        return self._placements

    def least_bar(self, faces: tuple[Face, ...]) -> str:
        member = self.member
        in_tension = member.far_face_in_tension and member.compressed_face not in faces
        return "column_least_tension_bar" if in_tension else "column_least_bar"

    def options(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        least = self.case.factor(self.least_bar(faces))
        spacing = self.case.factor("column_bar_spacing_bent")
        return _layouts(self.detailing, self.member.b, thickness, faces, least, spacing)

    def ideal(self, thickness: float, faces: tuple[Face, ...], area: float) -> Cast:
        size = self.detailing.cast(thickness, Bars.of(2, self.case.factor(self.least_bar(faces))))
        return size._replace(bars=Bars.of(2, math.sqrt(2 * area / math.pi)), faces=faces)

    def shaft(self, size: Cast) -> Shaft:
        member = self.member
        welded = member.concrete.welded(member.shaft.section, *map(member.row, size.faces))
        places = [self._place(size, face) for face in size.faces]
        section = welded.plus(
            tuple(self.new.strip(top, top + size.thickness, member.b) for top, _ in places),
            tuple(self.new.layer(depth, size.bars.area) for _, depth in places),
        )

        def turned() -> Section:
            count, b = len(size.faces), member.b
            row = self.new.layer(0, count * size.bars.area)
            bars = turned_row(row, size.bars.count, size.axis, b - size.axis)
            strip = self.new.strip(0, b, count * size.thickness)
            return member.shaft_of(welded).turned().plus((strip,), bars)

        symmetric = self._is_double and member.shaft.symmetric
        return Shaft(section, member.shaft.b, section.bottom - section.top, symmetric, turned)

    def write_preparation(self, size: Cast, sheet: Sheet) -> None:
        self.member.concrete.allow_bar_welding(sheet)
        self.case.give_factor(sheet, "k_weld", "weld_loss")
        sheet.given("n_weld", self.case.settings.welded_share, "", "column.welded_share")
        sheet.step("k_row", "1 - k_weld*n_weld", "", "column.left_after_welding", "NIISK 4.18")
        if not sheet.draft:
            self._note_load_while_welding(size, sheet)
            self._note_marked_classes(size, sheet)

    def write_layout(self, size: Cast, sheet: Sheet) -> None:
        self.write_least_steel(sheet, "A_s_ad", "b*(h_c - a_ad)")
        sheet.given("n_f", size.bars.count, "", "column.face_bars")
        sheet.step("s_min", "(b - 2*a_ad)/(n_f - 1)", "mm", "column.face_spacing", "geometry")
        self.case.give_factor(sheet, "s_f_max", "column_bar_spacing_bent")
        source = "SP 63.13330 10.3.8"
        sheet.limit("face_spacing", "s_min", "s_f_max", "mm", "column.face_spacing", source)

    def read_size(self, parameters: Parameters) -> Cast:
        faces = FACES if self._is_double else (parameters["face"],)
        allowed = [placement for placement in self._placements if placement == faces]
        if not allowed:
            raise ValueError("face")
        return self.detailing.read(parameters, self._bars_name)._replace(faces=allowed[0])

    def describe(self, size: Cast, sheet: Sheet) -> Description:
        parameters = dict(self.parameters(size, sheet, self._bars_name))
        if not self._is_double:
            parameters["face"] = size.faces[0]
        text = message(
            "column.overlay",
            t=size.thickness,
            concrete=self.new.concrete.name,
            bars=size.bars.mark,
            rebar=self.new.rebar.name,
            where=message("column.on_both" if self._is_double else f"column.on_{size.faces[0]}"),
            tie=size.tie,
            pitch=size.pitch,
        )
        girth, weld = self.member.b + 2 * size.thickness, 2 * self.case.factor("column_tie_weld")
        quantities = self.quantities(size, sheet, tie_length=girth + weld, girth=girth, weld=weld)
        return Description(parameters, text, quantities, size.thickness)

    def sketches(self, size: Cast, sheet: Sheet) -> tuple[Sketch, ...]:
        sketch, half = old_section(self.member.concrete), self.member.b / 2
        for face in size.faces:
            top, depth = self._place(size, face)
            row, out = self.member.row(face), (size.bars.largest + size.tie) / 2
            x, old = half - size.axis + out, row.depth if row else depth
            outer = depth + (out if face == "bars" else -out)
            added = Sketch(
                "section",
                (rectangle("new", -half, top, half, top + size.thickness),),
                tuple(bar_row("new", size.bars, depth, half - size.axis)),
                (Rod("new", ((-x, old), (-x, outer), (x, outer), (x, old)), size.tie),),
                (Dimension("left", top, top + size.thickness),),
                (Label((half - size.axis, depth), f"{size.bars.mark} {self.new.rebar.name}"),),
            )
            sketch = with_additions(sketch, added)
        return (sketch,)

    def _note_load_while_welding(self, size: Cast, sheet: Sheet) -> None:
        member = self.member
        welded = member.concrete.welded(member.unrepaired.section, *map(member.row, size.faces))
        capacity = member.capacity_of(welded)
        if self.case.load_ratio * member.force > capacity:
            sheet.assume(message("column.unload_for_welding", force=math.floor(capacity / 1e3)))

    def _note_marked_classes(self, size: Cast, sheet: Sheet) -> None:
        old = {"bars": self.member.concrete.rebar, "bars_top": self.member.concrete.top_rebar}
        assume_marked(sheet, self.new.rebar.name, *(old[face].name for face in size.faces))

    def _has_bars(self, face: Face) -> bool:
        row = self.member.row(face)
        return row is not None and row.left > 0

    def _place(self, size: Cast, face: Face) -> tuple[float, float]:
        """The depths of the overlay's top and of its bars."""
        if face == "bars":
            return self.member.h, self.member.h + size.thickness - size.axis
        return -size.thickness, size.axis - size.thickness


@lru_cache(maxsize=512)
def _layouts(
    rules: ColumnDetailing,
    b: float,
    t: float,
    faces: tuple[Face, ...],
    least: float,
    spacing: float,
) -> tuple[Cast, ...]:
    reach = b - 2 * rules.cast(t, Bars.of(2, least)).axis
    fewest = max(math.ceil(reach / max(spacing, 1)), 1) + 1
    counts, most_steel = range(fewest, fewest + _EXTRA_BARS + 1), rules.most_ratio * b * t
    found = rules.layouts(
        t, counts, least, most_steel, lambda size: (b - 2 * size.axis) / (size.bars.count - 1)
    )
    return tuple(size._replace(faces=faces) for size in found)
