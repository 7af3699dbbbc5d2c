"""Strength of concrete, bars and wire after heating (NIISK tables 4-7)."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.knowledge import checked

_Rows = dict[str, tuple[float, ...]]


class _LongTerm(NamedTuple):
    reduced_above: float
    factor: float
    nothing_above: float


class _Concrete(NamedTuple):
    source: str
    celsius: tuple[float, ...]
    cube: _Rows
    prism: _Rows
    modulus: _Rows
    water_cooled: float
    long_term: _LongTerm


class _Reduced(NamedTuple):
    up_to: float
    factor: float


class _HeatedBars(NamedTuple):
    source: str
    celsius: tuple[float, ...]
    unharmed_up_to: float
    classes: _Rows
    reduced: _Reduced | None = None


class _Tables(NamedTuple):
    concrete: _Concrete
    bars: _HeatedBars
    wire: _HeatedBars


def concrete_factor(
    quantity: Literal["cube", "prism", "modulus"],
    celsius: float,
    aggregate: str | None,
    *,
    water_cooled: bool,
    long_term: bool = True,
) -> float:
    """The share left after cooling. An unknown aggregate takes the worst row."""
    data = checked("heat", _Tables).concrete
    by_aggregate: _Rows = getattr(data, quantity)
    rows = [by_aggregate[aggregate]] if aggregate else by_aggregate.values()
    factor = min(_least_up_to(celsius, data.celsius, row) for row in rows)
    if water_cooled and celsius > data.celsius[0]:
        factor *= data.water_cooled
    if long_term and quantity != "modulus":
        note = data.long_term
        if celsius > note.nothing_above:
            return 0.0
        if celsius > note.reduced_above:
            factor *= note.factor
    return factor


def rebar_factor(celsius: float, rebar: str | None) -> float:
    """The share left after cooling. A class that neither table lists takes their worst row."""
    _, bars, wire = checked("heat", _Tables)
    for data in (bars, wire):
        if rebar in data.classes:
            return _after_heating(celsius, data, data.classes[rebar])
    return min(
        _after_heating(celsius, data, row) for data in (bars, wire) for row in data.classes.values()
    )


def lists_rebar(rebar: str | None) -> bool:
    return any(rebar in steel.classes for steel in checked("heat", _Tables)[1:])


def _after_heating(celsius: float, data: _HeatedBars, row: Sequence[float]) -> float:
    if celsius <= data.unharmed_up_to:
        return 1.0
    factor = _least_up_to(celsius, data.celsius, row)
    if reduced := data.reduced:
        in_band = _least_up_to(min(celsius, reduced.up_to), data.celsius, row)
        factor = min(factor, in_band * reduced.factor)
    return factor


def _least_up_to(celsius: float, temperatures: Sequence[float], row: Sequence[float]) -> float:
    """The lowest value that the row reaches on the way to this temperature; 0 past its end."""
    if celsius > temperatures[-1]:
        return 0.0
    points = list(zip(temperatures, row, strict=True))
    passed = [value for temperature, value in points if temperature <= celsius]
    return min(1.0, interpolate(points, celsius), *passed)
