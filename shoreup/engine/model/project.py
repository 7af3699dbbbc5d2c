"""The project file: what holds for the whole building."""

import datetime
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, Literal

from shoreup.engine.base.schema import Finite, Limits
from shoreup.engine.model.settings import DesignSettings

SITE_LIMITS = ("aggressive", "fire_hazard", "no_welding", "no_shutdown", "keep_clearance")


@dataclass(frozen=True)
class Signatory(Finite):
    name: str
    position: str = ""
    chair: bool = False


@dataclass(frozen=True)
class Site(Finite):
    """Values for every element whose own cell is blank. Each is the survey column of its name."""

    aggressive: bool | None = None
    fire_hazard: bool | None = None
    no_welding: bool | None = None
    no_shutdown: bool | None = None
    keep_clearance: bool | None = None
    use: str | None = None
    imposed_kpa: float | None = None
    snow_kpa: float | None = None
    floor_kpa: float | None = None
    finishes_kpa: float | None = None
    wall_kn_m: float | None = None
    load_width_mm: float | None = None
    span_type: str | None = None
    load_area_m2: float | None = None
    floors_above: int | None = None
    # For the elements that show a fire, and no others.
    fire_minutes: float | None = None

    def loads(self) -> dict[str, Any]:
        """With the fire's duration."""
        return {k: v for k, v in vars(self).items() if v is not None and k not in SITE_LIMITS}

    def limits(self) -> dict[str, bool]:
        return {k: v for k, v in vars(self).items() if v is not None and k in SITE_LIMITS}


@dataclass(frozen=True)
class Project(Finite):
    format: Literal[1] = 1
    name: str = ""
    address: str = ""
    description: str = ""
    cranes: str = ""
    date: datetime.date | None = None
    commission: tuple[Signatory, ...] = ()
    storeys: Annotated[int, Limits(ge=1)] | None = None
    # How many there are in the whole building, by `element` kind or by table 1 group.
    counts: dict[str, Annotated[int, Limits(ge=0)]] = field(default_factory=dict)
    site: Site = field(default_factory=Site)
    design: DesignSettings = field(default_factory=DesignSettings)
    # Days, by step kind or by method id.
    durations: dict[str, Annotated[float, Limits(ge=0)]] = field(default_factory=dict)
    # A firm's own header -> column, and for each column its own word -> value.
    headers: dict[str, str] = field(default_factory=dict)
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    # A firm's own word or phrase in a description -> the kind of defect, element or material.
    lexicon: dict[str, str] = field(default_factory=dict)
    # The rule sets beside those that are always in force. None takes the default.
    norms: tuple[str, ...] | None = None
    war_damage_pct: Annotated[float, Limits(ge=0, le=100)] | None = None
    # Where each grid line lies, in mm. The drawing checks them, so that a slip costs no report.
    grid: Any = field(default_factory=dict)
    # Prices by method and unit, likewise checked by the bill.
    rates: Any = field(default_factory=dict)
    currency: str = ""

    @property
    def file(self) -> str | None:
        """The name of the file that it was read from, for the place of a problem."""
        return getattr(self, "_file", None)

    def read_from(self, file: str | None) -> "Project":
        """The name is no key of the file, and so no field. `replace` drops it."""
        named = replace(self)
        object.__setattr__(named, "_file", file)
        return named
