"""A table of grades, written out as one rule for each cell.

A row is read from the left, and the first cell that fits decides: `{2: to 5, 5: over 5}`.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from shoreup.engine.base.wording import message
from shoreup.engine.inference.parsing import find_fact
from shoreup.engine.inference.rules import SOUND, Fact
from shoreup.engine.inference.schema import RuleEntry, RuleError, TableEntry

OWN_READING = "†"

_UPPER = {"to": "le", "under": "lt"}
_LOWER = {"over": "gt", "from": "ge"}
_PAST = {"le": "gt", "lt": "ge"}


def written_out(entry: RuleEntry, facts: Mapping[str, Fact]) -> Iterator[RuleEntry]:
    if not isinstance(entry, TableEntry):
        yield entry
        return
    given = find_fact(entry.gives, facts)
    # A default stands for no finding at all, which a zero is not.
    mildest = [grade for grade in given.values if grade != given.default]
    for name, row in entry.table.items():
        fact = find_fact(name, facts)
        for suffix, grade, test, is_own in _cells(fact, row):
            then = {entry.gives: grade, **entry.then}
            yield _rule(entry, f"{name}.{suffix}", {name: test}, then, is_own=is_own)
        if fact.per_row and mildest and (sound := _sound(fact)) is not None:
            rule = _rule(entry, f"{name}.{SOUND}", {name: sound}, {entry.gives: mildest[0]})
            yield rule.model_copy(update={"text": None, "own_reading": True})


def _rule(
    entry: TableEntry, name: str, test: Any, then: dict[str, Any], *, is_own: bool = False
) -> RuleEntry:
    is_own = is_own or entry.own_reading
    changes = {"id": f"{entry.id}.{name}", "then": then, "own_reading": is_own}
    return entry.model_copy(update={**changes, "when": entry.when | test})


def _sound(fact: Fact) -> object:
    return {"number": 0, "flag": False, "word": next(iter(fact.values), None)}.get(fact.kind)


def _cells(fact: Fact, row: Mapping[str | int, Any]) -> Iterator[tuple[str, str, object, bool]]:
    """Each cell's name, grade and test, and whether it is an own reading."""
    start: dict[str, object] = {"gt": 0}
    for grade, written in row.items():
        for place, cell in enumerate(written if isinstance(written, list) else [written]):
            text = "yes" if cell is True else str(cell)
            words = text.removesuffix(OWN_READING).split()
            test: object
            if fact.kind == "number":
                test = band = _band(fact, words, start)
                start = {_PAST[bound]: band[bound] for bound in _PAST.keys() & band}
            else:
                test = _words(fact, words)
            suffix = f"{grade}-{place + 1}" if place else str(grade)
            yield suffix, str(grade), test, text.endswith(OWN_READING)


def _band(fact: Fact, words: list[str], start: dict[str, object]) -> dict[str, object]:
    match words:
        case ["any"] if start:
            return start
        case [bound, limit] if bound in _UPPER and start:
            return {**start, _UPPER[bound]: _number(limit)}
        case [bound, limit] if bound in _LOWER:
            return {_LOWER[bound]: _number(limit)}
    raise _bad_cell(fact, words)


def _number(written: str) -> object:
    """A fraction or a limit's name stays text, for the parser of rules."""
    try:
        return int(written) if written.isdecimal() else float(written)
    except ValueError:
        return written


def _words(fact: Fact, words: list[str]) -> object:
    if fact.kind == "flag":
        if words != ["yes"]:
            raise _bad_cell(fact, words)
        return True
    chosen = [word for word in words if word != "or"]
    return {"has": chosen} if fact.kind == "set" else chosen


def _bad_cell(fact: Fact, words: list[str]) -> RuleError:
    return RuleError(message("rules.bad_cell", fact=fact.name, cell=" ".join(words)[:80]))
