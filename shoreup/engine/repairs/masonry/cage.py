"""Four angles with battens round a brick pier or column, under render."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.masonry.tables import tables
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Dimension, Label, Shape, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.masonry.jacket import (
    NORM,
    Hoops,
    MasonryJacket,
    by_steel,
    give_size,
    offered,
)
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.sections.profiles import Profile, profile, profiles
from shoreup.engine.worksheet.sheet import Sheet


class Cage(NamedTuple):
    battens: Hoops
    angle: Profile

    @property
    def batten_mark(self) -> str:
        return f"{self.battens.width:g}×{self.battens.thickness:g}@{self.battens.spacing:g}"


class MasonryCage(MasonryJacket[Cage]):
    own_share = "R_sc*A_s"

    def sizes(self) -> Iterator[Cage]:
        widest = min(self.b, self.h)
        battens = _battens(max((s for s in offered("batten_spacing") if s <= widest), default=0))
        angles = [angle for angle in _angles() if 2 * angle.b <= widest]
        if battens and angles:
            yield from map(Cage._make, self.lightest(battens, angles, lambda one: 4 * one.area))
            yield Cage(battens[-1], angles[-1])

    def write_jacket(self, size: Cage, sheet: Sheet) -> None:
        battens, angle = size
        title = message("masonry.angle_area", angle=angle.name)
        sheet.given("A_L", angle.area, "mm²", title, angle.source)
        give_size(sheet, "b_L", angle.b, "angle_leg")
        give_size(sheet, "t_L", angle.web, "angle_thickness")
        sheet.limit("angles_fit", "2*b_L", "min(b, h)", "mm", "masonry.angles_fit", "geometry")
        sheet.step("A_s", "4*A_L", "mm²", "masonry.upright_area", "geometry")
        give_size(sheet, "b_t", battens.width, "batten_width")
        give_size(sheet, "t_t", battens.thickness, "batten_thickness")
        give_size(sheet, "s", battens.spacing, "batten_spacing")
        sheet.limit("batten_spacing", "s", "min(b, h)", "mm", "masonry.spacing_within_side", NORM)
        sheet.step("A_t", "b_t*t_t", "mm²", "masonry.hoop_area", "geometry")

    def read_size(self, parameters: Parameters) -> Cage:
        angle = profile(str(parameters["angle"]))
        if angle is None or angle.family != "equal_angles" or angle.count != 1:
            raise ValueError("angle")
        names = (f"batten_{name}_mm" for name in ("width", "thickness", "spacing"))
        return Cage(_batten(*(reading.length(parameters, name) for name in names)), angle)

    def describe(self, size: Cage, sheet: Sheet) -> Description:
        battens, angle = size
        render = _render(size)
        parameters: Parameters = {
            "angle": angle.name,
            "batten_width_mm": battens.width,
            "batten_thickness_mm": battens.thickness,
            "batten_spacing_mm": battens.spacing,
        }
        steel = 4 * angle.area * self.height + self.hoop_volume(battens, 2 * (self.b + self.h))
        # Each end of a batten is welded across its width and along its lap on the angle.
        welds = 8 * self.hoop_count(battens) * (battens.width + 2 * _lap(angle))
        quantities = Quantities(
            "member",
            profiles_kg=steel_kg(steel),
            welds_m=welds / 1e3,
            mortar_m3=self.ring_area(render) * self.height / 1e9,
        )
        text = message("masonry.cage", angle=angle.name, battens=size.batten_mark, render=render)
        text = self.with_through_ties(text, battens.spacing)
        return Description(parameters, text, quantities, render)

    def sketches(self, size: Cage, sheet: Sheet) -> tuple[Sketch, ...]:
        return self._section(size), self._elevation(size)

    def _section(self, size: Cage) -> Sketch:
        (battens, angle), b, h, coat = size, self.b, self.h, _render(size)
        t, out, start = angle.web, angle.web + battens.thickness, angle.b - angle.web - _lap(angle)
        plan = self.plan(rectangle("render", -coat, -coat, b + coat, h + coat), battens, out)
        steel = [
            Shape("new_steel", tuple((x0 + dx * x, y0 + dy * y) for x, y in angle.corners))
            for x0, dx in ((-t, 1), (b + t, -1))
            for y0, dy in ((-t, 1), (h + t, -1))
        ]
        for near, far in ((-out, -t), (h + t, h + out)):
            steel.append(rectangle("new_steel", start, near, b - start, far))
        for near, far in ((-out, -t), (b + t, b + out)):
            steel.append(rectangle("new_steel", near, start, far, h - start))
        labels = Label((b + t, -t), f"4{angle.name}"), Label((b + out, h * 0.7), size.batten_mark)
        return replace(plan, shapes=(*plan.shapes, *steel), labels=(*plan.labels, *labels))

    def _elevation(self, size: Cage) -> Sketch:
        """Before it is rendered. The battens are spread evenly, no farther apart than designed."""
        (battens, angle), b, height = size, self.b, self.height
        t, start = angle.web, angle.b - angle.web - _lap(angle)
        shapes = [
            rectangle("masonry", 0, 0, b, height),
            rectangle("new_steel", -t, 0, angle.b - t, height),
            rectangle("new_steel", b + t - angle.b, 0, b + t, height),
        ]
        gaps = self.hoop_count(battens) - 1
        tops = [i * (height - battens.width) / gaps for i in range(gaps + 1)]
        shapes += [rectangle("new_steel", start, y, b - start, y + battens.width) for y in tops]
        return Sketch(
            "elevation",
            tuple(shapes),
            dimensions=(Dimension("left", 0, height), Dimension("bottom", 0, b)),
            labels=(
                Label((b + t, tops[1] / 2), f"4{angle.name}"),
                Label((b / 2, tops[1] + battens.width / 2), size.batten_mark),
            ),
        )


def _lap(angle: Profile) -> float:
    return angle.b * 2 / 3


def _render(size: Cage) -> float:
    """The thinner coat, unless the steel would come near its face."""
    thin, thick = offered("cage_render")
    return thin if 2 * (size.angle.web + size.battens.thickness) <= thin else thick


def _batten(width: float, thickness: float, spacing: float) -> Hoops:
    return Hoops(width, thickness, spacing, width * thickness)


@lru_cache(maxsize=16)
def _battens(widest_spacing: float) -> tuple[Hoops, ...]:
    return by_steel(
        _batten(width, thickness, spacing)
        for thickness in offered("batten_thickness")
        for width in offered("batten_width")
        for spacing in offered("batten_spacing")
        if spacing <= widest_spacing
    )


@cache
def _angles() -> tuple[Profile, ...]:
    legs, thicknesses = tables().sizes["angle_leg"], tables().sizes["angle_thickness"]
    return tuple(
        a for a in profiles("equal_angles") if legs.spans(a.b) and thicknesses.spans(a.web)
    )
