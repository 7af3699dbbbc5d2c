"""What a calculation was told and did not use. A pass is a pass only where there is none."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache

from shoreup.engine.base.columns import columns, spoken
from shoreup.engine.base.knowledge import KNOWLEDGE, checked
from shoreup.engine.base.wording import message
from shoreup.engine.derivation.span_forces import width_doubt
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import RefusalError, refused
from shoreup.engine.members.residual_capacity import member_of
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.survey import ACTIONS, Facts, Value


@dataclass(frozen=True)
class Coverage:
    """What one material's model answers for: `knowledge/open_checks/<material>.yaml`."""

    __pydantic_config__ = {"extra": "forbid"}  # noqa: RUF012

    # The findings that it reads, or that cost no strength. Any other, a new one too, is open.
    counted: frozenset[str] = frozenset()
    # Columns other than findings that it ignores, though they could mean a weaker member.
    unused: frozenset[str] = frozenset()
    # Signs that cost no strength.
    harmless: frozenset[str] = frozenset()
    # For a sign, the columns of which any one puts it in numbers. Any other sign is always open.
    signs: dict[str, tuple[str, ...]] = field(default_factory=dict)


def open_checks(case: Case) -> tuple[ToCheck, ...]:
    return case.shared(_open_checks)


def with_open_checks(design: Design, case: Case) -> Design:
    """The design, with them among its reservations."""
    found = open_checks(case)
    texts = (*(check.text for check in found), *case.element.unread_damage)
    if not texts:
        return design
    return replace(
        design,
        to_check=tuple(dict.fromkeys((*found, *design.to_check))),
        reservations=(*design.reservations, *texts),
    )


def unused_cells(case: Case, names: frozenset[str] | set[str]) -> Iterator[ToCheck]:
    """One for each of these that is filled. A zero, a no or the mildest option hides nothing."""
    for name in sorted(names & case.facts.keys()):
        if _tells_something(name, case.facts[name]):
            yield ToCheck(name, message("open.unused", what=columns()[name].label()))


def above_class(column: str, tested: float, tabled: float) -> ToCheck:
    what = columns()[column].label()
    return ToCheck(column, message("open.above_class", what=what, value=tested, tabled=tabled))


def not_checked(column: str, refusal: RefusalError | ArithmeticError) -> Iterator[ToCheck]:
    """For a given action that could not be set against a capacity: one for each missing cell."""
    why = refused(None, refusal)
    text = message("sizing.unchecked", action=columns()[column].label(), why=why.text)
    return (ToCheck(name, text) for name in why.missing or (column,))


def _open_checks(case: Case) -> tuple[ToCheck, ...]:
    coverage, rows = _coverage(str(case.facts["material"])), case.element.observations
    findings = {name for row in rows for name in row.findings} - coverage.counted - {"signs"}
    found = list(unused_cells(case, findings | coverage.unused))
    for row in rows:
        found += _unmeasured_signs(case, row.findings, coverage)
    for name in sorted(case.element.refused.intersection(ACTIONS)):
        found.append(ToCheck(name, message("open.refused", what=columns()[name].label())))
    if "load_width_mm" in case.facts and (doubt := width_doubt(case.element)):
        found.append(ToCheck("load_width_mm", doubt))
    for clause in case.element.unread:
        found.append(ToCheck("description", message("open.unread", clause=clause)))
    try:
        with suppress(RefusalError):
            found += member_of(case).open_checks()
    except ArithmeticError as error:
        found.append(ToCheck("notes", message("sizing.broke_down", cause=str(error))))
    return tuple(dict.fromkeys(found))


def _unmeasured_signs(case: Case, row: Facts, coverage: Coverage) -> Iterator[ToCheck]:
    """A figure on another row belongs to another defect. A derived one holds for all."""
    signs = row.get("signs")
    for sign in signs if isinstance(signs, tuple) else ():
        measures = coverage.signs.get(sign, ())
        if sign in coverage.harmless or any(_settles(case, row, name) for name in measures):
            continue
        said = spoken("signs", sign)
        if measures:
            what = columns()[measures[0]].label()
            yield ToCheck(measures[0], message("open.unmeasured", sign=said, what=what))
        else:
            yield ToCheck("signs", message("open.unused", what=said))


def _settles(case: Case, row: Facts, name: str) -> bool:
    if columns()[name].finding and case.element.origin(name) != "derived":
        return name in row
    return name in case.facts


def _tells_something(name: str, value: Value) -> bool:
    return bool(value) and value != next(iter(columns()[name].options), None)


@cache
def _coverage(material: str) -> Coverage:
    """A material with no table has answered for nothing."""
    name = f"open_checks/{material}"
    return checked(name, Coverage) if (KNOWLEDGE / f"{name}.yaml").exists() else Coverage()
