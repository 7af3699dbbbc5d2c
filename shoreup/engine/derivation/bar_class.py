"""The class of a reinforcing bar from a tensile test (NIISK 2.17, table 8)."""

from dataclasses import dataclass

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.schema import Finite
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Facts

TEST_COLUMNS = ("rebar_yield_mpa", "rebar_ultimate_mpa", "rebar_elongation_pct")


@dataclass(frozen=True)
class _BarTests(Finite):
    source: str
    # A class's name, then its least values in the order of `TEST_COLUMNS`.
    classes: tuple[tuple[str, float, float, float], ...]


def bar_class_of(facts: Facts) -> str | None:
    """None unless all three values are given and reach those of some class."""
    tested = _tested(facts)
    if tested is None or tested[0] > tested[1]:
        return None
    for name, *least in checked("bar_tests", _BarTests).classes:
        if all(value >= bound for value, bound in zip(tested, least, strict=True)):
            return name
    return None


def bar_test_note(facts: Facts) -> Message | None:
    """The test values and what they show, for a calculation sheet."""
    tested = _tested(facts)
    if tested is None:
        return None
    name = bar_class_of(facts)
    key = "steel.bar_test" if name else "steel.bar_test_no_class"
    return message(key, proof=tested[0], ultimate=tested[1], elongation=tested[2], name=name or "")


def _tested(facts: Facts) -> list[float] | None:
    values = [value for name in TEST_COLUMNS if isinstance(value := facts.get(name), int | float)]
    return values if len(values) == len(TEST_COLUMNS) else None
