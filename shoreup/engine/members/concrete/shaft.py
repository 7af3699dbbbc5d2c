"""A compressed member's section, as the checks in both of its planes need it."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from shoreup.engine.sections.section import Layer, Section

# A face is named after the survey column that holds its bars. `bars_top` is the section's top.
Face = Literal["bars", "bars_top"]
FACES: tuple[Face, ...] = ("bars", "bars_top")


class Shaft(NamedTuple):
    section: Section
    # The sides that slenderness is taken from; `h` lies in the plane of the moment.
    b: float
    h: float
    # Whether its two faces are alike.
    symmetric: bool
    # The section bent across its width, which only a very slender member needs.
    turned: Callable[[], Section]


def turned_row(row: Layer, count: int, first: float, last: float) -> tuple[Layer, ...]:
    """A row of bars seen from its end: one at each edge, and the rest taken at the middle."""
    edge = row.area / count if count > 1 else 0.0
    placed = ((first, edge), ((first + last) / 2, row.area - 2 * edge), (last, edge))
    return tuple(row._replace(depth=depth, area=area) for depth, area in placed if area > 0)
