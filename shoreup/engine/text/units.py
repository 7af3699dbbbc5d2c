"""Units in headers and cells."""

from decimal import Decimal
from functools import cache

from shoreup.engine.base.columns import Column
from shoreup.engine.text.spelling import key
from shoreup.engine.text.tables import spelling_table


@cache
def _factors() -> dict[str, dict[str, Decimal]]:
    return {
        target: {key(name): Decimal(str(size)) for size, names in units for name in names}
        for target, units in spelling_table().units.items()
    }


@cache
def _every_unit() -> frozenset[str]:
    return frozenset().union(*_factors().values())


def is_unit(text: str) -> bool:
    return key(text) in _every_unit()


def factor(column: Column, unit: str) -> Decimal | None:
    """How many of the column's unit make one `unit`; None if it measures something else."""
    if not key(unit) or key(unit) == key(column.unit):
        return Decimal(1)
    target = column.unit or ("count" if column.kind == "integer" else "share")
    return _factors().get(target, {}).get(key(unit))
