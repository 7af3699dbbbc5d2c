"""A section as the sum of its parts, before and after strengthening."""

from collections.abc import Iterable
from typing import NamedTuple

from shoreup.engine.sections.staged.parts import UNSTRAINED, Concrete, Plane, Steel

# Forces are resolved to this share of the section's greatest force, and verified to 100 times it.
_PRECISION = 1e-10


class State(NamedTuple):
    """A plane of strain with its force (N, compression positive) and moment (N·mm, sagging)."""

    plane: Plane
    force: float
    moment: float


class Composite:
    """Concrete and steel that share one plane of strain. `start` is the plane they began from."""

    __slots__ = ("_parts", "bottom", "concrete", "depth", "start", "steel", "tolerance", "top")

    def __init__(
        self, concrete: Iterable[Concrete], steel: Iterable[Steel], start: Plane = UNSTRAINED
    ) -> None:
        self.concrete, self.steel, self.start = tuple(concrete), tuple(steel), start
        self._parts = [c.forces for c in self.concrete] + [s.forces for s in self.steel]
        levels = [s.z for s in self.steel]
        greatest = sum([s.area * s.law.greatest for s in self.steel])
        for c in self.concrete:
            levels += c.bottom, c.top
            greatest += c.width * (c.top - c.bottom) * c.law.stress(c.law.squashing)
        self.bottom, self.top = min(levels, default=0.0), max(levels, default=0.0)
        self.depth = max(self.top - self.bottom, 1.0)
        self.tolerance = _PRECISION * greatest

    def forces(self, strain: float, curvature: float) -> tuple[float, float]:
        force = moment = 0.0
        for part in self._parts:
            part_force, part_moment = part(strain, curvature)
            force += part_force
            moment += part_moment
        return force, moment

    def state(self, strain: float, curvature: float) -> State:
        force, moment = self.forces(strain, curvature)
        return State(Plane(strain, curvature), force, moment)

    def strengthened(
        self, plane: Plane, concrete: Iterable[Concrete], steel: Iterable[Steel]
    ) -> "Composite":
        """The second stage: parts join, unstrained but for prestress, while this is in `plane`."""
        return Composite(
            [piece for old in self.concrete for piece in old.after(plane)]
            + [Concrete(c.name, c.law, c.width, c.bottom, c.top, plane) for c in concrete],
            [old.after(plane) for old in self.steel]
            + [Steel(s.name, s.law, s.area, s.z, s.prestrain, plane.at(s.z)) for s in steel],
            plane,
        )
