"""GOST angles, channels and I-beams by name: `L100x8`, `L140x90x8`, `U16`, `I20`, `2L100x8`."""

import math
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Literal

from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.sections.tables import profile_tables

Family = Literal["equal_angles", "unequal_angles", "channels", "i_beams"]

_FAMILIES: tuple[Family, ...] = ("equal_angles", "unequal_angles", "channels", "i_beams")
# A fillet is a square less a quarter circle. Per unit radius: its area, its centroid's distance
# from either straight edge, and its second moment and product of area about that centroid.
_FILLET_AREA = 1 - math.pi / 4
_FILLET_ARM = (10 - 3 * math.pi) / (12 - 3 * math.pi)
_FILLET_INERTIA = 1 - 5 * math.pi / 16 - _FILLET_AREA * _FILLET_ARM**2
_FILLET_PRODUCT = 19 / 24 - math.pi / 4 - _FILLET_AREA * _FILLET_ARM**2
GRAVITY = 9.81


@dataclass(frozen=True, slots=True)
class Profile:
    """In mm, standing upright: `h` is the depth or the long leg, and the x axis is horizontal.

    The dimensions and the centroid are those of one piece; the area and the second moments are
    of all `count` pieces, which stand back to back with no gap.
    """

    name: str
    family: Family
    h: float
    b: float
    web: float
    flange: float
    area: float
    inertia_x: float
    inertia_y: float
    # About the weakest axis, whichever legs of a pair are together.
    inertia_min: float
    # The centroid, from the back of the upright leg or web and from the underside.
    x0: float
    y0: float
    count: int = 1

    @property
    def is_angle(self) -> bool:
        return self.family in ("equal_angles", "unequal_angles")

    @property
    def radius_x(self) -> float:
        return math.sqrt(self.inertia_x / self.area)

    @property
    def radius_min(self) -> float:
        return math.sqrt(self.inertia_min / self.area)

    @property
    def modulus_x(self) -> float:
        """The elastic section modulus at the farther edge."""
        return self.inertia_x / (self.h - self.y0)

    @property
    def kg_per_m(self) -> float:
        return steel_kg(self.area * 1000)

    @property
    def source(self) -> str:
        return str(getattr(profile_tables(), self.family).source)

    @property
    def corners(self) -> tuple[tuple[float, float], ...]:
        """One piece's outline without radii, as (x, height above the underside)."""
        h, b, s, t = self.h, self.b, self.web, self.flange
        if self.is_angle:
            return ((0, 0), (b, 0), (b, t), (s, t), (s, h), (0, h))
        if self.family == "channels":
            return ((0, 0), (b, 0), (b, t), (s, t), (s, h - t), (b, h - t), (b, h), (0, h))
        near, far = (b - s) / 2, (b + s) / 2
        right = ((b, 0), (b, t), (far, t), (far, h - t), (b, h - t), (b, h))
        return (*right, (0, h), (0, h - t), (near, h - t), (near, t), (0, t), (0, 0))


@lru_cache(maxsize=1024)
def profile(name: str) -> Profile | None:
    """None for a name that the tables do not hold."""
    piece = _by_name().get(name.removeprefix("2"))
    return pair(piece) if piece and name.startswith("2") else piece


@cache
def profiles(family: Family) -> tuple[Profile, ...]:
    """Single pieces, lightest first."""
    sizes = getattr(profile_tables(), family).sizes
    if family in ("channels", "i_beams"):
        found = [_tabled(name, family, *row) for name, row in sizes.items()]
    else:
        found = [
            _angle(legs, family, thickness, root, toe)
            for legs, (root, toe, thicknesses) in sizes.items()
            for thickness in thicknesses
        ]
    return tuple(sorted(found, key=lambda piece: piece.area))


def pair(piece: Profile) -> Profile:
    inertia_y = 2 * (piece.inertia_y + piece.area * piece.x0**2)
    weakest = 2 * piece.inertia_y if piece.is_angle else inertia_y
    return replace(
        piece,
        name=f"2{piece.name}",
        area=2 * piece.area,
        inertia_x=2 * piece.inertia_x,
        inertia_y=inertia_y,
        inertia_min=min(2 * piece.inertia_x, weakest),
        count=2,
    )


def boxed(channel: Profile) -> Profile:
    """Two channels welded toe to toe."""
    inertia_y = 2 * (channel.inertia_y + channel.area * (channel.b - channel.x0) ** 2)
    both = pair(channel)
    return replace(both, inertia_y=inertia_y, inertia_min=min(both.inertia_x, inertia_y))


def single(section: Profile) -> Profile:
    """One piece of a pair, or the profile itself."""
    return _by_name()[section.name.removeprefix("2")]


def plate_thicknesses(least: float = 0, most: float = 40) -> tuple[int, ...]:
    return tuple(t for t in profile_tables().plates.thicknesses if least <= t <= most)


@cache
def _by_name() -> dict[str, Profile]:
    return {piece.name: piece for family in _FAMILIES for piece in profiles(family)}


def _tabled(name: str, family: Family, *row: float) -> Profile:
    h, b, web, flange, area, inertia_x, inertia_y, *centroid = row
    x0 = centroid[0] if centroid else b / 2
    strong, weak = inertia_x * 1e4, inertia_y * 1e4
    return Profile(name, family, h, b, web, flange, area * 100, strong, weak, weak, x0, h / 2)


def _angle(legs: str, family: Family, t: float, root: float, toe: float) -> Profile:
    lengths = [float(leg) for leg in legs[1:].split("x")]
    h, b = lengths[0], lengths[-1]
    # Each part is (area, x, y, and its own Ix, Iy and Ixy).
    parts = (
        (h * t, t / 2, h / 2, t * h**3 / 12, h * t**3 / 12, 0.0),
        ((b - t) * t, (b + t) / 2, t / 2, (b - t) * t**3 / 12, t * (b - t) ** 3 / 12, 0.0),
        _fillet(t, t, root, +1),
        _fillet(t, h, toe, -1),
        _fillet(b, t, toe, -1),
    )
    area = sum(part[0] for part in parts)
    x0 = sum(a * x for a, x, *_ in parts) / area
    y0 = sum(a * y for a, _, y, *_ in parts) / area
    inertia_x = sum(own + a * (y - y0) ** 2 for a, _, y, own, _, _ in parts)
    inertia_y = sum(own + a * (x - x0) ** 2 for a, x, _, _, own, _ in parts)
    product = sum(own + a * (x - x0) * (y - y0) for a, x, y, _, _, own in parts)
    weakest = (inertia_x + inertia_y) / 2 - math.hypot((inertia_x - inertia_y) / 2, product)
    return Profile(f"{legs}x{t:g}", family, h, b, t, t, area, inertia_x, inertia_y, weakest, x0, y0)


def _fillet(
    x: float, y: float, radius: float, sign: int
) -> tuple[float, float, float, float, float, float]:
    """Metal added above and right of a corner (+1), or taken from below and left of it (-1)."""
    arm, own = sign * _FILLET_ARM * radius, sign * _FILLET_INERTIA * radius**4
    product = sign * _FILLET_PRODUCT * radius**4
    return sign * _FILLET_AREA * radius**2, x + arm, y + arm, own, own, product
