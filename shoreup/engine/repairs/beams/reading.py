"""A given size from a case file. A missing name is a KeyError, and a bad one a ValueError."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from shoreup.engine.model.design import Parameters
from shoreup.engine.repairs.beams.bar_rows import NewRow
from shoreup.engine.sections.bars import Bars, Stirrups
from shoreup.engine.sections.materials import bar_diameters

# No member is this large, and the limits have yet to judge anything smaller.
_ABSURD = 1e5


def length(parameters: Parameters, name: str) -> float:
    with _blaming(name):
        value = parameters[name]
        return _sane(math.nan if isinstance(value, bool) else float(value))


def bars(parameters: Parameters, name: str) -> Bars:
    with _blaming(name):
        return _rolled(Bars.parse(str(parameters[name])))


def row(parameters: Parameters, prefix: str, thickness: float) -> NewRow:
    """Bars that lie within a layer of this thickness."""
    found = bars(parameters, f"{prefix}bars")
    axis = length(parameters, f"{prefix}bar_axis_mm")
    if axis >= thickness:
        raise ValueError(f"{prefix}bar_axis_mm")
    return NewRow(found, axis)


def stirrups(parameters: Parameters, ribs: int = 1) -> Stirrups:
    """With a leg on each side of one web, or of each of the `ribs`."""
    with _blaming("stirrups"):
        found = Stirrups.parse(str(parameters["stirrups"]))
        _sane(found.spacing)
        if len(_rolled(found.legs).groups) > 1 or found.legs.count not in (2, 2 * ribs):
            raise ValueError(found.legs)
        return found


def _rolled(found: Bars) -> Bars:
    for count, diameter in found.groups:
        if _sane(count) and diameter not in bar_diameters():
            raise ValueError(diameter)
    return found


def _sane(value: float) -> float:
    if not 0 < value < _ABSURD:
        raise ValueError(value)
    return value


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError):
        raise ValueError(name) from None
