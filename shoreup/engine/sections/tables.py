"""The schemas of the tables of materials in `knowledge`. Each table explains its own figures."""

from functools import cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked

# Kept as typed, since 4 and 4.5 go into the names of profiles.
_Size = int | float


class _ConcreteTable(NamedTuple):
    source: str
    classes: dict[str, tuple[float, float, float]]


class _HighStrength(NamedTuple):
    source: str
    classes: dict[str, tuple[float, float]]


class _RebarTable(NamedTuple):
    source: str
    modulus: float
    classes: dict[str, tuple[float, float, float]]
    high_strength: _HighStrength
    mildest: str
    wire: tuple[str, ...]
    same_as: dict[str, str]
    weldable: tuple[str, ...]
    weldable_if_marked: tuple[str, ...]
    diameters: tuple[int, ...]


class _StressBlock(NamedTuple):
    source: str
    ultimate_strain: float
    depth_ratio: float


class _Figure(NamedTuple):
    source: str
    value: float


class _InclinedCrack(NamedTuple):
    source: str
    shortest: float
    reach: float
    longest: float


class _Bond(NamedTuple):
    source: str
    ribbed: float
    surface: dict[str, float]
    thick_from: float
    thick_factor: float


class MaterialTables(NamedTuple):
    concrete: _ConcreteTable
    rebar: _RebarTable
    stress_block: _StressBlock
    proof_strain: _Figure
    inclined_crack: _InclinedCrack
    bond: _Bond
    steel_density_kg_m3: float


@cache
def material_tables() -> MaterialTables:
    return checked("materials", MaterialTables)


class _Grade(NamedTuple):
    source: str
    profiles: tuple[tuple[float, float], ...]
    plates: tuple[tuple[float, float], ...]


class _Buckling(NamedTuple):
    source: str
    curves: dict[str, tuple[float, float, float]]


class _Brinell(NamedTuple):
    up_to: float
    softer: float
    harder: float


class _SteelTests(NamedTuple):
    source: str
    yield_factor: float
    ultimate_factor: float
    brinell: _Brinell
    least_yield_ratio: float
    unclassed_most: int


class _FilletLegs(NamedTuple):
    source: str
    least: tuple[tuple[float, int], ...]
    holds_from: float


class SteelTables(NamedTuple):
    modulus: float
    shear_share: float
    grades: dict[str, _Grade]
    default_grade: str
    buckling: _Buckling
    tests: _SteelTests
    fillet_legs: _FilletLegs


@cache
def steel_tables() -> SteelTables:
    return checked("steel", SteelTables)


class _Angles(NamedTuple):
    source: str
    sizes: dict[str, tuple[_Size, _Size, tuple[_Size, ...]]]


class _Flanged(NamedTuple):
    source: str
    sizes: dict[str, tuple[_Size, ...]]


class _Plates(NamedTuple):
    source: str
    thicknesses: tuple[int, ...]


class ProfileTables(NamedTuple):
    equal_angles: _Angles
    unequal_angles: _Angles
    channels: _Flanged
    i_beams: _Flanged
    plates: _Plates


@cache
def profile_tables() -> ProfileTables:
    return checked("profiles", ProfileTables)
