"""A concrete section after a fire of known duration: its bars' peaks and its ruined layer."""

from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections import heat_field
from shoreup.engine.sections.fire import HeatedFaces, concrete
from shoreup.engine.sections.heat_flow import TemperatureField, heat


class HeatedSection(NamedTuple):
    """`b` is that of one web or rib, and `flange` the thickness of the slab that goes with it."""

    b: float
    h: float
    faces: HeatedFaces
    minutes: float
    flange: float | None = None

    @property
    def web(self) -> TemperatureField:
        return _solved(self.b, self.h, self.faces, self.minutes)

    def parts(self) -> list[tuple[TemperatureField, HeatedFaces]]:
        parts = [(self.web, self.faces)]
        if self.flange:
            faces = HeatedFaces(self.faces.back, 0)
            parts.append((_solved(self.b, self.flange, faces, self.minutes), faces))
        return parts

    def peak_at(self, x: float, y: float) -> float:
        return heat_field.temperature_at(self.web, self.web.peak, x, y)

    def places(self, count: int, a: float) -> list[float]:
        """Bars are equally spaced, and a corner bar has the same cover both ways."""
        edge = min(a, self.b / 2)
        if count == 1:
            return [self.b / 2]
        return [edge + (self.b - 2 * edge) * index / (count - 1) for index in range(count)]


@lru_cache(maxsize=4096)
def ruined_depth(section: HeatedSection) -> float:
    limit = concrete().ruined_above
    return max(heat_field.ruined_depth(field, faces, limit) for field, faces in section.parts())


@lru_cache(maxsize=4096)
def mean_left(section: HeatedSection, measured_depth: float | None) -> float | None:
    """The hotter of web and flange. None where nothing is left of either."""
    means = [
        heat_field.mean_below(field, concrete().ruined_above)
        if measured_depth is None
        else heat_field.mean_inside(field, faces, measured_depth)
        for field, faces in section.parts()
    ]
    return max((mean for mean in means if mean is not None), default=None)


def _solved(b: float, h: float, faces: HeatedFaces, minutes: float) -> TemperatureField:
    if faces.sides:
        return _once(b, h, faces, minutes)
    # With no heated side the width changes nothing, so slabs of one thickness share a solution.
    field = _once(1.0, h, faces, minutes)
    return field._replace(x=field.x * b)


_once = lru_cache(maxsize=512)(heat)
