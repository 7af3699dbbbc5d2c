"""Joins the rows of one id into an element. The outcome never depends on their order."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache

from shoreup.engine.base.columns import REQUIRED, Column, columns, spoken
from shoreup.engine.base.wording import message
from shoreup.engine.model.survey import (
    Element,
    Facts,
    Observation,
    Origin,
    Value,
)
from shoreup.engine.survey.elements.completion import complete
from shoreup.engine.survey.elements.element_rows import add_rows
from shoreup.engine.survey.entries import UNTOLD, Entry
from shoreup.engine.text.numbers import unlikely, with_unit

_NOTHING: frozenset[str] = frozenset()
_MOST_QUOTED = 5
_GRAVE = ("collapsed", "unsteady", "signs")


@cache
def _having(field: str) -> dict[str, Column]:
    """The columns that set one field of the schema."""
    return {name: column for name, column in columns().items() if getattr(column, field)}


@cache
def _sizes() -> set[str]:
    """The columns that `_check_sizes` goes by."""
    return {*_having("likely_for"), *(str(one.below) for one in _having("below").values())}


def merge(
    entries: Sequence[Entry], site: Mapping[str, Value], *, is_support: bool = False
) -> Element | None:
    """None if too little is known to assess it. Problems are added to the entries."""
    for entry in entries:
        if entry.implied:
            entry.take_implied()
    attributes = _attributes(entries)
    origins = _origins(entries)
    if not all(map(attributes.__contains__, REQUIRED)):
        missing = [name for name in REQUIRED if name not in attributes]
        is_kept = is_support or _matters(entries, missing)
        _refuse_unnamed(entries, attributes, missing, is_kept=is_kept)
        if not is_kept:
            return None
        attributes |= {name: UNTOLD[name] for name in missing}
        origins |= dict.fromkeys(missing, "assumed")
    origins |= complete(entries, attributes)
    if not _sizes().isdisjoint(attributes):
        _check_sizes(entries, attributes)
    _check_needs(entries, attributes)
    observations, refused, open_ended = _observed(entries, attributes)
    for name, limit in site.items():
        # An unreadable cell may have said yes, so the building's "no" does not stand in for it.
        if (limit or name not in refused) and name not in attributes:
            attributes[name], origins[name] = limit, "project"
    identifier = str(attributes.pop("id"))
    facts = attributes | _worst(observations)
    element = Element(identifier, attributes, observations, facts, refused, open_ended)
    if "deflection" in facts and not any("deflection" in entry.values for entry in entries):
        origins["deflection"] = origins.get("deflection_mm", "derived")
    if origins:
        element.origins = {name: origin for name, origin in origins.items() if name in facts}
    add_rows(element, entries)
    if len(entries) > 1:
        element.given_in = _given_in(entries, observations, attributes)
    return element


def _observed(
    entries: Sequence[Entry], attributes: Facts
) -> tuple[list[Observation], frozenset[str], frozenset[str]]:
    """With the columns that are refused, and those that are open-ended, in any row."""
    observations: list[Observation] = []
    refused = open_ended = _NOTHING
    for entry in entries:
        observations += _observations(entry, attributes)
        if entry.refused or entry.open_ended:
            refused, open_ended = refused.union(entry.refused), open_ended.union(entry.open_ended)
    return observations, refused, open_ended


def _origins(entries: Sequence[Entry]) -> dict[str, Origin]:
    """A value that some row has typed is measured, unless a worse one is read from prose."""
    origins: dict[str, Origin] = {}
    for entry in entries:
        for name, origin in entry.told.origins.items() if entry.told else ():
            own = entry.values.get(name)
            typed = (
                one.values.get(name)
                for one in entries
                if not (one.told and name in one.told.origins)
            )
            is_finding = columns()[name].finding
            if not any(
                value is not None and not (is_finding and _rank(name, value) < _rank(name, own))
                for value in typed
            ):
                origins.setdefault(name, origin)
    return origins


def _attributes(entries: Sequence[Entry]) -> Facts:
    findings = _having("finding")
    if len(entries) == 1:
        return {name: value for name, value in entries[0].values.items() if name not in findings}
    given: dict[str, dict[Value, Entry]] = {}
    for entry in entries:
        for name, value in entry.values.items():
            if name not in findings:
                given.setdefault(name, {}).setdefault(value, entry)
    attributes: Facts = {}
    for name, values in given.items():
        if columns()[name].summed:
            attributes[name] = _total([entry.values.get(name) for entry in entries])
            continue
        united = next(iter(values)) if len(values) == 1 else _unite(columns()[name], [*values])
        if united is None:
            _refuse_contradiction(name, values, entries)
        else:
            attributes[name] = united
    return attributes


def _total(values: list[Value | None]) -> float:
    return round(sum(value for value in values if isinstance(value, int | float)), 9)


def _unite(column: Column, values: list[Value]) -> Value | None:
    if column.joined:
        return "; ".join(map(str, values))
    items = {item for value in values if isinstance(value, tuple) for item in value}
    if column.kind == "choices":
        return tuple(option for option in column.options if option in items)
    if column.kind == "texts":
        return tuple(sorted(items))
    if column.kind == "bars" and len({tuple(sorted(str(one).split("+"))) for one in values}) == 1:
        return min(map(str, values))
    return None


def _refuse_contradiction(name: str, values: dict[Value, Entry], entries: Sequence[Entry]) -> None:
    """Nothing says which row is right, so every one of them is refused."""
    column = columns()[name]
    first_few = list(values.items())[:_MOST_QUOTED]
    for entry in entries:
        if name in entry.values:
            own = entry.values[name]
            others = tuple(
                message("survey.value_in_row", value=with_unit(value, column), row=other.row)
                for value, other in first_few
                if value != own
            )
            why = message("survey.contradiction", value=with_unit(own, column), others=others)
            entry.refuse(name, why)


def _matters(entries: Sequence[Entry], missing: list[str]) -> bool:
    """Whether it has a description, a collapse, or any damage to a known kind of member."""
    for entry in entries:
        damage = {name for name in entry.values.keys() & _having("finding") if entry.values[name]}
        if "description" in entry.values or damage.intersection(_GRAVE):
            return True
        if damage and "element" not in missing:
            return True
    return False


def _refuse_unnamed(
    entries: Sequence[Entry], attributes: Facts, missing: list[str], *, is_kept: bool
) -> None:
    """Graded by the wrong table an element could look sound, so no table is guessed."""
    words, label = (
        "survey.kept_unnamed" if is_kept else "survey.left_out",
        columns()[missing[0]].label(),
    )
    for entry in entries:
        entry.refuse(
            missing[0], message(words, id=attributes["id"], column=label, cells=entry.quoted())
        )
        entry.refused += tuple(missing[1:])


def _check_sizes(entries: Sequence[Entry], attributes: Facts) -> None:
    kind = str(attributes["element"]) if attributes["material"] == "rc" else ""
    doubted = set()
    for name, column in _having("likely_for").items():
        value = attributes.get(name)
        if isinstance(value, float) and (doubt := unlikely(value, column, kind)):
            doubted.add(name)
            if not unlikely(value, column):  # Otherwise its cell is flagged already.
                next(one for one in entries if name in one.values).warn(name, doubt)
    for name, column in _having("below").items():
        limit = attributes.get(column.below or "")
        if not isinstance(limit, float) or column.below in doubted:
            continue
        outer = columns()[str(column.below)]
        for entry in entries:
            value = entry.values.get(name)
            if isinstance(value, float) and value >= limit:
                own, other = with_unit(value, column), with_unit(limit, outer)
                why = message("survey.not_below", value=own, column=outer.label(), limit=other)
                entry.refuse(name, why)
                attributes.pop(name, None)


def _check_needs(entries: Sequence[Entry], attributes: Facts) -> None:
    for name, column in _having("needs").items():
        if name in attributes and column.needs not in attributes:
            why = message("survey.needs_other", column=columns()[str(column.needs)].label())
            del attributes[name]
            for entry in entries:
                if entry.values.pop(name, None) is not None:
                    entry.refuse(name, why)


def _observations(entry: Entry, attributes: Facts) -> list[Observation]:
    """The row's findings. Where a cell lists several, the milder ones each stand alone."""
    every = _having("finding")
    findings = {name: value for name, value in entry.values.items() if name in every}
    for name, column in _having("absolute").items():
        if column.absolute in findings:
            _derive_share(name, str(column.absolute), findings, attributes, entry)
    for name, column in _having("describes").items():
        if name in findings and findings.get(str(column.describes)) == 0:
            entry.warn(
                name, message("survey.described_but_absent", kind=spoken(name, findings[name]))
            )
    observations = [Observation(entry.row, findings, entry.sheet)]
    for name, value in findings.items():
        if isinstance(value, tuple) and every[name].kind != "choices":
            findings[name] = value[-1]
            observations += (Observation(entry.row, {name: one}, entry.sheet) for one in value[:-1])
    return observations


def _derive_share(name: str, source: str, findings: Facts, attributes: Facts, entry: Entry) -> None:
    length, span = findings[source], attributes.get("span_mm")
    if length and span is None:
        # A sag in a description counts as a sign, and its span is asked for with the rest.
        if name not in findings and not (entry.told and source in entry.told.origins):
            entry.warn(source, message("survey.needs_span"))
        return
    # Exact, so that a deflection on a limit is not pushed past it by rounding.
    share = float(Fraction(str(length)) / Fraction(str(span or 1)))
    if share >= 1:
        entry.refuse(name, message("survey.deflection_over_span", length=length, span=span))
        return
    if doubt := unlikely(share, columns()[name]):
        entry.warn(source, doubt)
    given = findings.get(name)
    findings[name] = max(share, given) if isinstance(given, float) else share
    if source in entry.open_ended:
        entry.open_ended += (name,)


def _rank(name: str, value: Value | None) -> float:
    column = columns()[name]
    if isinstance(value, str):
        return [*column.options].index(value) if column.options else 0
    if isinstance(value, int | float):
        return -value if column.worse == "low" else value
    return -float("inf")


def _worst(observations: list[Observation]) -> Facts:
    if len(observations) == 1:
        return observations[0].findings
    worst: Facts = {}
    for observation in observations:
        for name, value in observation.findings.items():
            if isinstance(value, tuple):
                worst[name] = _unite(columns()[name], [worst.get(name, ()), value]) or ()
            elif _rank(name, value) > _rank(name, worst.get(name)):
                worst[name] = value
    for name, column in _having("describes").items():
        measured = str(column.describes)
        if name in worst and worst.get(measured):
            widest = (
                one.findings
                for one in observations
                if one.findings.get(measured) == worst[measured]
            )
            kinds = [findings[name] for findings in widest if name in findings]
            del worst[name]
            if kinds:
                worst[name] = max(kinds, key=lambda kind: _rank(name, kind))
    return worst


def _given_in(
    entries: Sequence[Entry], observations: list[Observation], attributes: Facts
) -> dict[str, Observation]:
    by_row = {(one.sheet, one.row): one for one in reversed(observations)}
    return {
        name: by_row[entry.sheet, entry.row]
        for entry in reversed(entries)
        for name in entry.values
        if name in attributes
    }
