"""Stress-strain laws. Compression is positive, stresses are in MPa."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from shoreup.engine.sections.staged.polynomials import Polynomial, value


class LawSegment(NamedTuple):
    """The stress as a polynomial of strain, for `low` < strain ≤ `high`."""

    low: float
    high: float
    stress: Polynomial


@dataclass(frozen=True)
class ConcreteLaw:
    """Outside its pieces the stress is zero. It unloads along its initial `modulus`."""

    pieces: tuple[LawSegment, ...]
    modulus: float
    # The limit of a uniform strain, and that of the extreme fibre in bending.
    squashing: float
    crushing: float
    softens: bool = False
    tensile_strength: float = 0.0
    cracking: float = 0.0
    # Of a bilinear law with no tension, the strain from which it is level; else zero.
    knee: float = 0.0

    def stress(self, strain: float) -> float:
        for low, high, stress in self.pieces:
            if low < strain <= high:
                return value(stress, strain)
        return 0.0

    @cached_property
    def squashing_stress(self) -> float:
        return self.stress(self.squashing)

    def with_tension(self, strength: float, cracking: float) -> "ConcreteLaw":
        """Elastic up to `strength`, then level until it cracks at the elongation `cracking`."""
        elastic = min(strength / self.modulus, cracking)
        tension = (
            LawSegment(-cracking, -elastic, (-strength,)),
            LawSegment(-elastic, 0.0, (0.0, self.modulus)),
        )
        pieces = (*(piece for piece in tension if piece.low < piece.high), *self.cracked().pieces)
        return replace(self, pieces=pieces, tensile_strength=strength, cracking=cracking, knee=0.0)

    def cracked(self) -> "ConcreteLaw":
        pieces = tuple(piece for piece in self.pieces if piece.low >= 0)
        return replace(self, pieces=pieces, tensile_strength=0.0, cracking=0.0)


def bilinear(strength: float, elastic: float, squashing: float, crushing: float) -> ConcreteLaw:
    """Linear up to the strain `elastic`, then level."""
    modulus = strength / elastic
    pieces = LawSegment(0.0, elastic, (0.0, modulus)), LawSegment(elastic, math.inf, (strength,))
    return ConcreteLaw(pieces, modulus, squashing, crushing, knee=elastic)


def parabola_rectangle(strength: float, peak: float, crushing: float) -> ConcreteLaw:
    modulus = 2 * strength / peak
    parabola = LawSegment(0.0, peak, (0.0, modulus, -strength / peak**2))
    return ConcreteLaw((parabola, LawSegment(peak, math.inf, (strength,))), modulus, peak, crushing)


def polynomial(
    strength: float, peak: float, crushing: float, coefficients: Sequence[float]
) -> ConcreteLaw:
    """σ = strength · Σ aₖ (ε / peak)ᵏ with its falling branch (Deformation formula 1)."""
    stress = (0.0, *(strength * a / peak**k for k, a in enumerate(coefficients, start=1)))
    # No answer lies past crushing, but a trial strain may, and the polynomial runs wild there.
    beyond = LawSegment(crushing, math.inf, (value(stress, crushing),))
    pieces = LawSegment(0.0, crushing, stress), beyond
    return ConcreteLaw(pieces, stress[1], peak, crushing, softens=True)


@dataclass(frozen=True, slots=True)
class SteelLaw:
    """In tension: elastic to `proportional`, then rising by `hardening` to `greatest`.

    In compression: elastic, then level. It breaks at the elongation `rupture`.
    """

    modulus: float
    proportional: float
    hardening: float
    greatest: float
    compression: float
    rupture: float

    def stress(self, strain: float) -> float:
        elastic = self.modulus * strain
        if elastic > self.compression:
            return self.compression
        excess = -elastic - self.proportional
        if excess <= 0:
            return elastic
        hardened = self.proportional + excess * self.hardening / self.modulus
        return -hardened if hardened < self.greatest else -self.greatest

    def stress_after(self, reached: float, strain: float) -> float:
        """The stress in a bar that had yielded to the strain `reached`."""
        unloaded = self.stress(reached) + self.modulus * (strain - reached)
        if reached < 0:
            return self.stress(strain) if strain < reached else min(unloaded, self.compression)
        return min(max(unloaded, min(self.stress(strain), -self.proportional)), self.compression)

    def yields_at(self, strain: float) -> bool:
        return not -self.proportional <= self.modulus * strain <= self.compression


def with_plateau(modulus: float, tension: float, compression: float, rupture: float) -> SteelLaw:
    return SteelLaw(modulus, tension, 0.0, tension, compression, rupture)


def without_plateau(
    modulus: float,
    tension: float,
    compression: float,
    rupture: float,
    *,
    offset: float,
    spread: float,
) -> SteelLaw:
    """Three lines through the proof stress `tension` at the permanent strain `offset`.

    The middle one runs from (1 - `spread`) to (1 + `spread`) times the proof stress.
    """
    rise = spread * tension
    hardening = rise / (rise / modulus + offset)
    return SteelLaw(modulus, tension - rise, hardening, tension + rise, compression, rupture)
