"""Coefficients and detailing limits, from `knowledge/factors`."""

from functools import cache

from pydantic import BaseModel, ConfigDict

from shoreup.engine.knowledge import tables
from shoreup.engine.wording import Phrase


class Factor(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    value: float
    unit: str = ""
    source: str
    label: Phrase


@cache
def factors() -> dict[str, Factor]:
    found: dict[str, Factor] = {}
    for file, entries in tables("factors").items():
        if twice := found.keys() & entries.keys():
            raise ValueError(f"factors/{file}.yaml repeats {sorted(twice)}")
        found.update({name: Factor(**entry) for name, entry in entries.items()})
    return found
