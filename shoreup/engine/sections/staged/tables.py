"""The schema of `knowledge/deformation.yaml`, which explains its own figures."""

from functools import cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked


class _Strains(NamedTuple):
    source: str
    elastic: float
    squashing: float
    crushing: float
    cracking: float


class _Curve(NamedTuple):
    peak: float
    crushing: float
    a: tuple[float, float, float, float, float]


class _Polynomials(NamedTuple):
    source: str
    classes: dict[str, _Curve]


class _SteelLaw(NamedTuple):
    source: str
    rupture_with_plateau: float
    rupture_without_plateau: float
    proof_offset: float
    spread: float
    plateau_up_to: float


class _Props(NamedTuple):
    source: str
    share_left: float
    worth_stopping: float


class _Service(NamedTuple):
    source: str
    concrete: float
    concrete_tension: float
    steel: float
    long_term_elastic: float


class _CrackWidth(NamedTuple):
    source: str
    long_term: float
    ribbed_bars: float
    plain_bars: float
    plain_up_to: float
    in_tension: float
    spacing_diameters: tuple[float, float]
    spacing_mm: tuple[float, float]


class DeformationTables(NamedTuple):
    concrete: _Strains
    polynomial: _Polynomials
    steel: _SteelLaw
    props: _Props
    service: _Service
    crack_width: _CrackWidth


@cache
def deformation_tables() -> DeformationTables:
    return checked("deformation", DeformationTables)
