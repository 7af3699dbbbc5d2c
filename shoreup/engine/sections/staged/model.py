"""The general section as the deformation model's parts, each with its own law."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections.materials import concrete_class
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Plane, Steel
from shoreup.engine.sections.staged.tables import deformation_tables


class NoLawError(LookupError):
    """The polynomial is not tabled for this class of concrete."""


class Laws(NamedTuple):
    """The shapes of the curves, and factors on the design strengths and on concrete's strains."""

    concrete: str = "bilinear"
    steel: str = "by_strength"
    tension: bool = False
    on_concrete: float = 1.0
    on_concrete_tension: float = 1.0
    on_steel: float = 1.0
    creep: float = 1.0

    def in_service(self, long_term_factor: float) -> "Laws":
        """Service strengths, which do not take the long-term factor, and long-term strains."""
        data = deformation_tables()
        service = data.service
        return self._replace(
            on_concrete=service.concrete / long_term_factor,
            on_concrete_tension=service.concrete_tension / long_term_factor,
            on_steel=service.steel,
            creep=service.long_term_elastic / data.concrete.elastic,
        )


def one_stage(section: Section, chosen: Laws) -> Composite:
    """The parts that are not added."""
    strips = tuple([strip for strip in section.strips if not strip.added])
    layers = tuple([layer for layer in section.layers if not layer.added])
    return _composite(strips, layers, section.axis, chosen)


def two_stages(section: Section, chosen: Laws, work: Plane) -> Composite:
    """The added parts join the others while those are in the plane `work`."""
    strips = [strip for strip in section.strips if strip.added]
    layers = [layer for layer in section.layers if layer.added]
    added = _parts(strips, layers, section.axis, chosen)
    return one_stage(section, chosen).strengthened(work, *added)


@lru_cache(maxsize=128)
def _composite(
    strips: tuple[Strip, ...], layers: tuple[Layer, ...], axis: float, chosen: Laws
) -> Composite:
    return Composite(*_parts(strips, layers, axis, chosen))


def _parts(
    strips: Iterable[Strip], layers: Iterable[Layer], axis: float, chosen: Laws
) -> tuple[list[ConcreteRectangle], list[Steel]]:
    return (
        [_concrete(s, axis, chosen) for s in strips if s.area > 0 and s.strength > 0],
        [_steel(layer, axis, chosen) for layer in layers if layer.area > 0 and layer.modulus > 0],
    )


def _concrete(strip: Strip, axis: float, chosen: Laws) -> ConcreteRectangle:
    # The factor on added material stands for the late start that this model calculates.
    strength = strip.strength if strip.added else strip.strength * strip.factor
    name = "new_concrete" if strip.added else "old_concrete"
    law = _concrete_law(strip.grade, strength, chosen)
    return ConcreteRectangle(name, law, strip.width, axis - strip.bottom, axis - strip.top)


def _steel(layer: Layer, axis: float, chosen: Laws) -> Steel:
    passive = layer.added and not layer.prestress
    area = layer.area if passive else layer.area * layer.factor
    # The limit-force method has the prestress taken off an old tendon's compressive strength.
    compression = layer.compression if layer.added else layer.compression + layer.prestress
    law = _steel_law(layer.modulus, layer.tension, max(compression, 0.0), chosen)
    name = "new_steel" if layer.added else "old_steel"
    return Steel(name, law, area, axis - layer.depth, layer.prestress / layer.modulus)


@lru_cache(maxsize=256)
def _concrete_law(grade: str, strength: float, chosen: Laws) -> laws.ConcreteLaw:
    data, creep = deformation_tables(), chosen.creep
    strains, peak = data.concrete, strength * chosen.on_concrete
    squashing, crushing = strains.squashing * creep, strains.crushing * creep
    tabled = concrete_class(grade)
    if chosen.concrete == "polynomial":
        row = data.polynomial.classes.get(tabled.name if tabled else grade)
        if row is None:
            raise NoLawError(grade)
        law = laws.polynomial(peak, row.peak * creep, row.crushing * creep, row.a)
    elif chosen.concrete == "parabola_rectangle":
        law = laws.parabola_rectangle(peak, squashing, crushing)
    else:
        law = laws.bilinear(peak, strains.elastic * creep, squashing, crushing)
    if not (chosen.tension and tabled):
        return law
    # Whatever weakened it in compression weakens it in tension alike.
    tension = tabled.rbt * min(strength / tabled.rb, 1.0) * chosen.on_concrete_tension
    return law.with_tension(tension, strains.cracking * creep)


@lru_cache(maxsize=256)
def _steel_law(modulus: float, tension: float, compression: float, chosen: Laws) -> laws.SteelLaw:
    data = deformation_tables().steel
    strengths = modulus, tension * chosen.on_steel, compression * chosen.on_steel
    is_mild = tension / modulus <= data.plateau_up_to
    if chosen.steel == "plateau" or (chosen.steel == "by_strength" and is_mild):
        return laws.with_plateau(*strengths, data.rupture_with_plateau)
    return laws.without_plateau(
        *strengths,
        data.rupture_without_plateau,
        offset=data.proof_offset,
        spread=data.spread,
    )
