"""The project file: what holds for the whole building."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from shoreup.engine.model.settings import DesignSettings

_LIMITS = ("aggressive", "fire_hazard", "no_welding", "no_shutdown", "keep_clearance")


class _Block(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Signatory(_Block):
    name: str
    position: str = ""
    chair: bool = False


class Site(_Block):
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
        return self.model_dump(exclude=set(_LIMITS), exclude_none=True)

    def limits(self) -> dict[str, bool]:
        return self.model_dump(include=set(_LIMITS), exclude_none=True)


class Project(_Block):
    format: Literal[1] = 1
    name: str = ""
    address: str = ""
    description: str = ""
    cranes: str = ""
    date: datetime.date | None = None
    commission: tuple[Signatory, ...] = ()
    storeys: Annotated[int, Field(ge=1)] | None = None
    # How many there are in the whole building, by `element` kind or by table 1 group.
    counts: dict[str, Annotated[int, Field(ge=0)]] = {}
    site: Site = Site()
    design: DesignSettings = DesignSettings()
    # Days, by step kind or by method id.
    durations: dict[str, Annotated[float, Field(ge=0)]] = {}
    # A firm's own header -> column, and for each column its own word -> value.
    headers: dict[str, str] = {}
    words: dict[str, dict[str, str]] = {}
    # A firm's own word or phrase in a description -> the kind of defect, element or material.
    lexicon: dict[str, str] = {}
    # The rule sets beside those that are always in force. None takes the default.
    norms: tuple[str, ...] | None = None
    war_damage_pct: Annotated[float, Field(ge=0, le=100)] | None = None
    # Where each grid line lies, in mm. The drawing checks them, so that a slip costs no report.
    grid: Any = {}
    # Prices by method and unit, likewise checked by the bill.
    rates: Any = {}
    currency: str = ""
    _file: str | None = PrivateAttr(None)

    @property
    def file(self) -> str | None:
        """The name of the file that it was read from, for the place of a problem."""
        return self._file

    def read_from(self, file: str) -> "Project":
        named = self.model_copy()
        named._file = file
        return named
