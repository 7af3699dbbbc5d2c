"""A section as the sum of its parts, before and after strengthening."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections.staged.parts import UNSTRAINED, ConcreteRectangle, Plane, Steel
from shoreup.engine.sections.staged.plain import summed

# Forces are resolved to this share of the section's greatest force, and verified to 100 times it.
_PRECISION = 1e-10


class StrainState(NamedTuple):
    """A plane of strain with its force (N, compression positive) and moment (N·mm, sagging)."""

    plane: Plane
    force: float
    moment: float


class Composite:
    """Concrete and steel that share one plane of strain. `start` is the plane they began from."""

    __slots__ = ("bottom", "concrete", "depth", "forces", "start", "steel", "tolerance", "top")

    def __init__(
        self,
        concrete: Iterable[ConcreteRectangle],
        steel: Iterable[Steel],
        start: Plane = UNSTRAINED,
    ) -> None:
        self.concrete, self.steel, self.start = tuple(concrete), tuple(steel), start
        # The force and the moment, from the strain and the curvature.
        self.forces = summed(self.concrete, self.steel)
        levels, greatest = [], 0.0
        for s in self.steel:
            levels.append(s.z)
            greatest += s.area * s.law.greatest
        for c in self.concrete:
            levels += c.bottom, c.top
            greatest += c.width * (c.top - c.bottom) * c.law.squashing_stress
        self.bottom, self.top = (min(levels), max(levels)) if levels else (0.0, 0.0)
        self.depth = max(self.top - self.bottom, 1.0)
        self.tolerance = _PRECISION * greatest

    def state(self, strain: float, curvature: float) -> StrainState:
        force, moment = self.forces(strain, curvature)
        return StrainState(Plane(strain, curvature), force, moment)

    def strengthened(
        self, plane: Plane, concrete: Iterable[ConcreteRectangle], steel: Iterable[Steel]
    ) -> "Composite":
        """The second stage: parts join, unstrained but for prestress, while this is in `plane`."""
        strips, bars = _after(self, plane)
        return Composite(
            strips
            + [ConcreteRectangle(c.name, c.law, c.width, c.bottom, c.top, plane) for c in concrete],
            bars + [Steel(s.name, s.law, s.area, s.z, s.prestrain, plane.at(s.z)) for s in steel],
            plane,
        )


# Every repair of a member starts from the same old parts.
@lru_cache(maxsize=128)
def _after(old: Composite, plane: Plane) -> tuple[list[ConcreteRectangle], list[Steel]]:
    strips = [piece for strip in old.concrete for piece in strip.after(plane)]
    return strips, [bars.after(plane) for bars in old.steel]
