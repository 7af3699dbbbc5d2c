"""Which of an element's methods mends the defect that an extent measures.

The trace says so: a rule tested the defect and concluded a need, and a method cures that need.
"""

from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import Method, catalogue, known_needs
from shoreup.engine.inference.rules import listed
from shoreup.engine.model.assessment import Reason
from shoreup.engine.model.bill import Unit
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.survey import Element, Extent, RegisterRow

UNITS: dict[str, Unit] = {"extent_m": "m", "extent_m2": "m2", "extent_m3": "m3", "pieces": "pcs"}
# Every finding feeds these, so they lead back to none in particular.
_SUMMARIES = frozenset({"degree", "needs", "fire"})
# The extent of these is that of the member itself.
_GONE = frozenset({"collapse", "collapsed", "missing_member"})
_COUNTED_DEFECTS = frozenset({"crack", "through_crack", "spalling", "hole", "buckled_bars"})
_EXTENTS = attrgetter("extents")


class Allotment(NamedTuple):
    measured: list[tuple[str, Unit, float]]
    # Methods that mend a defect on some row that has no extent.
    unmeasured: set[str]
    # Extents that no work answers to, with their rows.
    left_over: list[tuple[RegisterRow, Extent]]


class _Work(NamedTuple):
    method: Method
    # The signs and columns that called for it. Empty where the degree alone did.
    causes: frozenset[str]
    is_strength: bool


def has_extents(element: Element) -> bool:
    return any(map(_EXTENTS, _rows(element)))


def allot(element: AssessedElement) -> Allotment:
    """Each extent goes to one method. A sized design has its own quantities, and takes none."""
    found = Allotment([], set(), [])
    if not has_extents(element.surveyed):
        return found
    works = [] if element.goes_with else list(_works(element))
    for row in _rows(element.surveyed):
        on_row = _recorded(element.surveyed, row)
        if not row.extents:
            found.unmeasured.update(w.method.id for w in works if w.causes & on_row)
        for extent in row.extents:
            unit, own = UNITS[extent.column], _defects(row, extent) or on_row
            if element.action == "replace":
                takers = [w for w in works if _measures_replacement(w, extent, own, element)]
            else:
                # The other units of a calculated method are those of its materials.
                takers = [w for w in works if unit == "pcs" or not w.method.calculated]
                takers.sort(key=lambda w: _remoteness(w, own, on_row, unit))
            if takers:
                found.measured.append((takers[0].method.id, unit, extent.quantity))
            elif not any(design.status == "sized" for design in element.course):
                found.left_over.append((row, extent))
    return found


def _measures_replacement(
    work: _Work, extent: Extent, own: set[str], element: AssessedElement
) -> bool:
    """A member's cracks and spalls go with it, and do not say how much of it there is."""
    unit = UNITS[extent.column]
    if unit == "pcs" and not extent.kinds:
        return True
    if not work.causes & own:
        return False
    if own & _GONE or element.surveyed.facts["material"] == "other":
        return True
    if unit == "pcs":
        return _COUNTED_DEFECTS.isdisjoint(extent.kinds)
    return unit != "m" and bool(work.method.unit or not extent.kinds)


def _remoteness(work: _Work, own: set[str], on_row: set[str], unit: Unit) -> tuple[int, ...]:
    """Its own repair, another on its row, the making good of the whole, and strengthening last."""
    is_by_the_piece = work.method.action == "strengthen" and not work.method.unit
    if work.is_strength or (is_by_the_piece and unit != "pcs"):
        return (3 if work.causes & on_row else 5), True, False
    tier = 0 if work.causes & own else 1 if work.causes & on_row else 4 if work.causes else 2
    # The length of a crack is not that of the underpinning which it also calls for.
    return tier, work.method.action == "strengthen", (work.method.unit or "pcs") != unit


def _rows(element: Element) -> tuple[RegisterRow, ...]:
    """An element that was built without a register counts as one row."""
    if element.register_rows:
        return element.register_rows
    given = ((name, element.facts.get(name)) for name in UNITS)
    extents = tuple(Extent(n, value, ()) for n, value in given if isinstance(value, int | float))
    first = element.observations[0]
    return (RegisterRow(first.row, first.sheet, element.facts, extents=extents),)


def _recorded(element: Element, row: RegisterRow) -> set[str]:
    at = row.row, row.sheet
    findings = [seen.findings for seen in element.observations if (seen.row, seen.sheet) == at]
    names = {name for facts in findings for name, value in facts.items() if value}
    return names | {str(sign) for facts in findings for sign in listed(facts.get("signs", ()))}


def _defects(row: RegisterRow, extent: Extent) -> set[str]:
    """The kinds that it measures, and the columns that their words filled."""
    stated = [finding for finding in row.findings if finding.kind in extent.kinds]
    return {*extent.kinds, *(name for f in stated for name in f.values)} if stated else set()


def _works(element: AssessedElement) -> Iterator[_Work]:
    cures = {candidate.id: candidate.cures for candidate in element.methods}
    for design in element.course:
        method = catalogue()[str(design.method)]
        if design.status == "sized" or method.action == "inspect":
            continue
        needs = {str(design.need), *cures.get(method.id, ())}
        rules = [r for r in element.trace if not needs.isdisjoint(_needs_from(r))]
        causes = _causes(rules, element, through_degree=method.action == "replace")
        is_strength = method.action == "strengthen" and any(
            known_needs()[need].strength for need in needs if need in known_needs()
        )
        yield _Work(method, causes, is_strength)


def _needs_from(rule: Reason) -> tuple[object, ...]:
    return listed(rule.concludes.get("needs", rule.concludes.get("otherwise", ())))


def _causes(
    rules: list[Reason], element: AssessedElement, *, through_degree: bool
) -> frozenset[str]:
    """The findings that these rules tested, and those behind the conclusions that they tested."""
    columns = {name for row in element.surveyed.observations for name in row.findings}
    causes: set[str] = set()
    followed = set(_SUMMARIES)
    if through_degree:
        rules = rules + [r for r in element.trace if r.concludes.get("degree") == "total"]
    while rules:
        tests = [test for rule in rules for test in rule.evidence if test.value]
        for test in tests:
            if test.fact == "signs" and test.test == "has":
                wanted = listed(test.threshold or ())
                causes.update(str(sign) for sign in listed(test.value or ()) if sign in wanted)
            elif test.fact in columns and test.fact != "signs":
                causes.add(test.fact)
        links = {test.fact for test in tests} - followed
        followed |= links
        rules = [rule for rule in element.trace if not links.isdisjoint(rule.concludes)]
    return frozenset(causes)
