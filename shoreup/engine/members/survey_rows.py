"""Findings row by row, for the materials in which a sign or its place changes the capacity."""

from collections.abc import Iterable, Iterator, Mapping

from shoreup.engine.members.case import Case
from shoreup.engine.model.survey import Facts


def rows_of(case: Case) -> list[Facts]:
    return [row.findings for row in case.element.observations]


def shows(row: Facts, *kinds: str) -> bool:
    """Whether any of these signs is recorded."""
    signs = row.get("signs")
    return isinstance(signs, tuple) and any(kind in signs for kind in kinds)


def worst(rows: Iterable[Facts], column: str) -> float:
    """The greatest value of a finding, or zero where no row has one."""
    values = (row.get(column) for row in rows)
    return max((value for value in values if isinstance(value, int | float)), default=0.0)


def unmeasured(rows: Iterable[Facts], measures: Mapping[str, tuple[str, ...]]) -> Iterator[str]:
    """For each sign with none of its measures on its own row, the first of those columns."""
    for row in rows:
        for kind, columns in measures.items():
            if shows(row, kind) and row.keys().isdisjoint(columns):
                yield columns[0]
