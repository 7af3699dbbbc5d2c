"""The parts of a section, each integrated exactly over a plane of strain.

A level `z` is measured upwards from the axis, and the strain there is `strain + curvature·z`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from shoreup.engine.sections.staged.laws import ConcreteLaw, SteelLaw
from shoreup.engine.sections.staged.polynomials import (
    Polynomial,
    crossings,
    mean_and_tilt,
    recentred,
    value,
)


class Plane(NamedTuple):
    """The strain at the axis, and the curvature in 1/mm, positive when the top is shorter."""

    strain: float
    curvature: float

    def at(self, z: float) -> float:
        return self.strain + self.curvature * z


UNSTRAINED = Plane(0.0, 0.0)


@dataclass(slots=True)
class ConcreteRectangle:
    """A rectangle of concrete. It is free of stress when the section is in the plane `cast`."""

    name: str
    law: ConcreteLaw
    width: float
    bottom: float
    top: float
    cast: Plane = UNSTRAINED

    def forces(self, strain: float, curvature: float) -> tuple[float, float]:
        cast_strain, cast_curvature = self.cast
        return self._between(
            strain - cast_strain, curvature - cast_curvature, self.bottom, self.top
        )

    def stress(self, plane: Plane, z: float) -> float:
        return self.law.stress(plane.at(z) - self.cast.at(z))

    def after(self, plane: Plane) -> Iterator["ConcreteRectangle"]:
        """This first-stage strip, cut where `plane` has cracked it or left a permanent strain."""
        law = self.law
        bounds = {-law.cracking} if law.cracking else set()
        bounds.update(low for low, _, stress in law.pieces if _is_plastic(low, stress))
        levels = [(b - plane.strain) / plane.curvature for b in bounds] if plane.curvature else []
        inside = sorted(z for z in levels if self.bottom < z < self.top)
        for bottom, top in pairwise([self.bottom, *inside, self.top]):
            yield self._slice_after(plane, bottom, top)

    def _slice_after(self, plane: Plane, bottom: float, top: float) -> "ConcreteRectangle":
        law, middle = self.law, plane.at((bottom + top) / 2)
        for low, high, stress in law.pieces:
            if low < middle <= high and _is_plastic(low, stress):
                reached = recentred(stress, middle, plane.curvature * (top - bottom) / 2)
                # A level piece gets a linear term, for unloading to add to.
                reached += (0.0,) * (2 - len(reached))
                return YieldedConcrete(
                    self.name, law, self.width, bottom, top, UNSTRAINED, plane, reached
                )
        if law.cracking and middle <= -law.cracking:
            law = law.cracked()
        return ConcreteRectangle(self.name, law, self.width, bottom, top)

    def _between(
        self, strain: float, curvature: float, bottom: float, top: float
    ) -> tuple[float, float]:
        """Force and moment of the levels from `bottom` to `top`, on first loading."""
        if not curvature:
            force = self.law.stress(strain) * self.width * (top - bottom)
            return force, force * (top + bottom) / 2
        force = moment = 0.0
        for low, high, stress in self.law.pieces:
            start, end = (low - strain) / curvature, (high - strain) / curvature
            if curvature < 0:
                start, end = end, start
            if start < bottom:
                start = bottom
            if end > top:
                end = top
            if start < end:
                half, middle = (end - start) / 2, (end + start) / 2
                mean, tilt = mean_and_tilt(stress, strain + curvature * middle, curvature * half)
                force += half * mean
                moment += half * (mean * middle + tilt * half)
        return 2 * self.width * force, 2 * self.width * moment


@dataclass(slots=True)
class YieldedConcrete(ConcreteRectangle):
    """First-stage concrete that unloads elastically wherever its strain falls below `reached`."""

    reached: Plane = UNSTRAINED
    # The stress in that plane, as a polynomial of u, which runs from -1 at the bottom to 1.
    reached_stress: Polynomial = (0.0, 0.0)

    def forces(self, strain: float, curvature: float) -> tuple[float, float]:
        half, middle = (self.top - self.bottom) / 2, (self.top + self.bottom) / 2
        gain = strain + curvature * middle - self.reached.at(middle)
        gain_slope = (curvature - self.reached.curvature) * half
        if gain >= abs(gain_slope):
            return self._between(strain, curvature, self.bottom, self.top)
        turn = max(-1.0, min(1.0, -gain / gain_slope)) if gain_slope else -1.0
        below, above = (-1.0, turn), (turn, 1.0)
        loads, unloads = (above, below) if gain_slope > 0 else (below, above)
        force, moment = self._between(
            strain, curvature, middle + half * loads[0], middle + half * loads[1]
        )
        constant, linear, *higher = self.reached_stress
        modulus = self.law.modulus
        elastic = (constant + modulus * gain, linear + modulus * gain_slope, *higher)
        for start, end, stress in self._unloaded(elastic, *unloads):
            share, centre = (end - start) / 2, (end + start) / 2
            mean, tilt = mean_and_tilt(stress, centre, share)
            area = 2 * self.width * half * share
            force += area * mean
            moment += area * (mean * (middle + half * centre) + tilt * half * share)
        return force, moment

    def stress(self, plane: Plane, z: float) -> float:
        law, strain, reached = self.law, plane.at(z), self.reached.at(z)
        if strain >= reached:
            return law.stress(strain)
        elastic = law.stress(reached) + law.modulus * (strain - reached)
        return max(elastic, -law.tensile_strength) if elastic > -law.modulus * law.cracking else 0.0

    def _unloaded(
        self, elastic: Polynomial, start: float, end: float
    ) -> Iterator[tuple[float, float, Polynomial]]:
        """Stretches of u with their stress: the elastic one, cut off by what tension allows."""
        level, cracked = -self.law.tensile_strength, -self.law.modulus * self.law.cracking
        cuts = [start, end]
        for bound in {level, cracked}:
            cuts += crossings((elastic[0] - bound, *elastic[1:]), start, end)
        for low, high in pairwise(sorted(cuts)):
            stress = value(elastic, (low + high) / 2)
            if stress > cracked:
                yield low, high, elastic if stress > level else (level,)


@dataclass(slots=True)
class Steel:
    """Bars or a profile at one level, fixed when the section's strain there was `fixed_at`."""

    name: str
    law: SteelLaw
    area: float
    z: float
    # The elongation that prestress gave it before it was fixed; negative in a strut.
    prestrain: float = 0.0
    fixed_at: float = 0.0
    # The steel's own strain in the first stage, if it yielded then.
    reached: float | None = None

    @property
    def slack(self) -> float:
        """The section's strain at which it is free of stress."""
        return self.fixed_at + self.prestrain

    def forces(self, strain: float, curvature: float) -> tuple[float, float]:
        own = strain + curvature * self.z - self.fixed_at - self.prestrain
        if self.reached is None:
            force = self.area * self.law.stress(own)
        else:
            force = self.area * self.law.stress_after(self.reached, own)
        return force, force * self.z

    def stress(self, plane: Plane) -> float:
        return self.forces(*plane)[0] / self.area

    def after(self, plane: Plane) -> "Steel":
        own = plane.at(self.z) - self.slack
        return replace(self, reached=own) if self.law.yields_at(own) else self


def _is_plastic(low: float, stress: Polynomial) -> bool:
    """Whether a piece is in compression and off the line of the initial modulus."""
    return low > 0 or (low == 0 and len(stress) > 2)
