"""Design settings, from the `design` block of a project or case file."""

from dataclasses import dataclass, field
from typing import Annotated, Literal

from shoreup.engine.base.schema import Finite, Limits

_Factor = Annotated[float, Limits(gt=0, le=1)]

# The settings that name a class of new material.
CLASSES = ("concrete", "rebar", "steel")


@dataclass(frozen=True)
class DesignSettings(Finite):
    # Classes of the new material. None takes the least that the detailing rules allow.
    concrete: str | None = None
    rebar: str = "A400"
    steel: str | None = None
    # Whose factor on passive material added under load; `gamma_added` overrides them all.
    under_load: Literal["niisk", "textbook", "lectures"] = "niisk"
    gamma_added: _Factor | None = None
    # The share of the existing row of bars that is welded to.
    welded_share: Annotated[float, Limits(ge=0, le=1)] = 1.0
    second_opinion: bool = True
    # The laws of the two-stage deformation model; `by_strength` gives no plateau from A600 up.
    concrete_law: Literal["bilinear", "parabola_rectangle", "polynomial"] = "bilinear"
    steel_law: Literal["by_strength", "plateau", "no_plateau"] = "by_strength"
    concrete_tension: bool = False
    # The share of the design load that acts in service: 0.9 is about the least load factor, 1.1.
    service_ratio: _Factor = 0.9
    # Design strengths of the new material in MPa, in place of those of its class.
    rb_mpa: Annotated[float, Limits(gt=0, le=100)] | None = None
    rs_mpa: Annotated[float, Limits(gt=0, le=2000)] | None = None
    ry_mpa: Annotated[float, Limits(gt=0, le=1000)] | None = None
    # Any entry of `knowledge/factors`, by name.
    factors: dict[str, Annotated[float, Limits(ge=0)]] = field(default_factory=dict)
