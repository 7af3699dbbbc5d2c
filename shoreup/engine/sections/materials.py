"""Design strengths of concrete and bars, in MPa."""

from dataclasses import dataclass
from functools import cache, lru_cache

from shoreup.engine.sections.tables import material_tables


@dataclass(frozen=True, slots=True)
class ConcreteClass:
    name: str
    rb: float
    rbt: float
    modulus: float


@dataclass(frozen=True, slots=True)
class Rebar:
    name: str
    rs: float
    rsw: float
    rsc: float
    modulus: float


@lru_cache(maxsize=256)
def cube_strength(name: str) -> float:
    """The number of a B class, or the second number of a class such as C20/25."""
    return float(name[1:].split("/")[-1])


@cache
def concrete_classes() -> tuple[ConcreteClass, ...]:
    """From the weakest to the strongest."""
    classes = material_tables().concrete.classes
    return tuple(ConcreteClass(name, *values) for name, values in classes.items())


@cache
def concrete_class(name: str) -> ConcreteClass | None:
    """The strongest tabled class that is no stronger than this one."""
    strength = cube_strength(name)
    weaker = [grade for grade in concrete_classes() if cube_strength(grade.name) <= strength]
    return weaker[-1] if weaker else None


@cache
def rebar_class(name: str) -> Rebar | None:
    data = material_tables().rebar
    strengths = data.classes.get(data.same_as.get(name, name))
    if strengths is None:
        return None
    rs, rsw, rsc = strengths
    return Rebar(name, rs, rsw, rsc, data.modulus)


@lru_cache(maxsize=256)
def bar_diameters(least: float = 0, most: float = 40) -> tuple[int, ...]:
    return tuple(d for d in material_tables().rebar.diameters if least <= d <= most)


@lru_cache(maxsize=256)
def limit_depth_ratio(yield_strain: float) -> float:
    """ξR: the deepest stress block, as a share of a bar's depth, at which the bar yields."""
    block = material_tables().stress_block
    return float(block.depth_ratio / (1 + yield_strain / block.ultimate_strain))


def steel_kg(volume_mm3: float) -> float:
    return float(volume_mm3 * 1e-9 * material_tables().steel_density_kg_m3)
