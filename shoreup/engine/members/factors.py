"""Coefficients and detailing limits, from `knowledge/factors`."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import tables
from shoreup.engine.base.schema import validated
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Phrase
from shoreup.engine.worksheet.sheet import Sheet


class Factor(NamedTuple):
    value: float
    source: str
    label: Phrase
    unit: str = ""


@stored
def factors() -> dict[str, Factor]:
    found: dict[str, Factor] = {}
    for file, entries in tables("factors").items():
        if twice := found.keys() & entries.keys():
            raise ValueError(f"factors/{file}.yaml repeats {sorted(twice)}")
        found.update(validated(entries, dict[str, Factor]))
    return found


class Factors:
    """The tabled values, with the settings' own in their place."""

    def __init__(self, overrides: Mapping[str, float]) -> None:
        self.overrides = overrides
        self._values = {name: factor.value for name, factor in factors().items()} | {**overrides}
        self.value: Callable[[str], float] = self._values.__getitem__

    def give(self, sheet: Sheet, symbol: str, name: str) -> float:
        """Put a factor on the sheet with its label and its source."""
        if sheet.draft:
            sheet.values[symbol] = value = self._values[name]
            return value
        entry = factors()[name]
        source = "settings" if name in self.overrides else entry.source
        return sheet.given(symbol, self._values[name], entry.unit, entry.label(), source)


@lru_cache(maxsize=16)
def factors_with(*overrides: tuple[str, float]) -> Factors:
    """One object for the same overrides, so that it can be the key of what depends on them."""
    return Factors(dict(overrides))
