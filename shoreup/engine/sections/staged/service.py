"""Stresses, deflection and crack width in a plane of strain under service load."""

from shoreup.engine.sections.staged.composite import Composite, StrainState
from shoreup.engine.sections.staged.parts import Plane, Steel
from shoreup.engine.sections.staged.tables import deformation_tables

# The peak of a curved law can lie inside a strip, so its stress is read at several levels.
_LEVELS = 16


def stress_ranges(section: Composite, plane: Plane) -> dict[str, tuple[float, float]]:
    """The least and the greatest stress in each named part, compression positive."""
    stresses: dict[str, list[float]] = {}
    for c in section.concrete:
        levels = (c.bottom + (c.top - c.bottom) * step / _LEVELS for step in range(_LEVELS + 1))
        stresses.setdefault(c.name, []).extend(c.stress(plane, z) for z in levels)
    for s in section.steel:
        stresses.setdefault(s.name, []).append(s.stress(plane))
    return {name: (min(values), max(values)) for name, values in stresses.items()}


def deflection(curvature: float, span: float) -> float:
    """At the middle of a simple span under a uniform load, with this curvature there."""
    return 5 / 48 * span**2 * curvature


def crack_width(section: Composite, state: StrainState, diameter: float | None) -> float | None:
    """The long-term width at the most stretched bars, in mm (SP 63.13330 8.2.15, with ψs = 1).

    None if the concrete is cracked and no bars hold it. With no diameter, the spacing of the
    cracks is the greatest that the norm allows.
    """
    plane, concrete = state.plane, section.concrete
    if all(
        plane.at(z) - c.cast.at(z) >= -c.law.cracking for c in concrete for z in (c.bottom, c.top)
    ):
        return 0.0
    bottom, top = min(c.bottom for c in concrete), max(c.top for c in concrete)
    side = 1.0 if plane.curvature >= 0 else -1.0
    bars = [
        s for s in section.steel if bottom < s.z < top and side * (s.z - (top + bottom) / 2) <= 0
    ]
    if not bars:
        return None
    data = deformation_tables().crack_width
    factor = data.long_term * (data.in_tension if state.force < 0 else 1.0)
    opening = max(_bond(s) * (s.fixed_at - plane.at(s.z)) for s in bars)
    if diameter is None:
        return float(max(opening, 0.0) * factor * data.spacing_mm[1])
    face = bottom if side > 0 else top
    spacing = 0.5 * diameter * _area_per_steel(section, plane, bars, face, top - bottom)
    for least, most in ([diameter * n for n in data.spacing_diameters], data.spacing_mm):
        spacing = min(max(spacing, least), most)
    return float(max(opening, 0.0) * factor * spacing)


def _bond(bars: Steel) -> float:
    data = deformation_tables().crack_width
    is_plain = bars.law.proportional / bars.law.modulus <= data.plain_up_to
    return data.plain_bars if is_plain else data.ribbed_bars


def _area_per_steel(
    section: Composite, plane: Plane, bars: list[Steel], face: float, depth: float
) -> float:
    """The stretched concrete, from twice the bars' cover to half the depth, over their area."""
    area = sum(s.area for s in bars)
    cover = sum(s.area * abs(s.z - face) for s in bars) / area
    stretched = -plane.at(face) / abs(plane.curvature) if plane.curvature else depth
    height = min(max(stretched, 2 * cover), depth / 2)
    overlaps = (
        c.width * (min(c.top, face + height) - max(c.bottom, face - height))
        for c in section.concrete
    )
    return sum(overlap for overlap in overlaps if overlap > 0) / area
