"""The building's category, and whether anything is or may be urgent."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from shoreup.engine.assessment.norms.heading import BuildingShares
from shoreup.engine.assessment.norms.loading import Norm
from shoreup.engine.base.columns import columns
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.categories import CATEGORIES, HAZARDS, Category, NormVerdict, worst
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.outcome import AssessedElement

MOST_NAMED = 10
_WORST_STRUCTURE = "DSTU 9273:2024 5.3, second-hand"

# Each keeps the building from being called free of urgent matters.
_CAUTIONS: dict[str, Callable[[AssessedElement], bool]] = {
    "urgent": lambda e: e.is_urgent or e.surveyed.shows(*HAZARDS),
    "surveyor": lambda e: e.condition.surveyors == "emergency" and not (e.is_urgent or e.decided),
    "unread": lambda e: (e.condition.in_doubt or e.incomplete) and not e.decided,
    "may_prove": lambda e: e.at_worst == "emergency" and not (e.is_urgent or e.condition.in_doubt),
    "no_category": lambda e: e.category == "unknown" and not e.condition.in_doubt,
}


def categories(elements: Sequence[AssessedElement], *, is_whole: bool) -> tuple[Category, Category]:
    """That of its worst main structure, and what it may prove to be. A lost row may be anything."""
    category = _worst(_for_building(element, element.category) for element in elements)
    at_worst = _worst(_for_building(element, element.at_worst) for element in elements)
    if category == "normal" and not (is_whole and all(e.category == "normal" for e in elements)):
        category = "unknown"
    if not is_whole:
        return category, "emergency"
    return category, category if at_worst == "normal" else at_worst


def _worst(found: Iterable[Category]) -> Category:
    """It reads no further than the first emergency."""
    milder: set[Category] = set()
    for category in found:
        if category == "emergency":
            return category
        milder.add(category)
    return worst(milder)


def _for_building(element: AssessedElement, category: Category) -> Category:
    """What carries no load cannot limit the building's use."""
    if element.surveyed.facts["material"] == "other" and not element.decided:
        return min(category, "serviceable", key=CATEGORIES.index)
    return category


def condition_text(category: Category, at_worst: Category, *, is_decided: bool) -> Message:
    words = {"category": message(f"category.{category}"), "top": message(f"category.{at_worst}")}
    text = message(f"building.condition{'' if at_worst == category else '_open'}", **words)
    if is_decided:
        return message("building.with_reason", verdict=text, reason=message("building.as_decided"))
    return text


def cautions(elements: Sequence[AssessedElement]) -> Iterator[Message]:
    for name, holds in _CAUTIONS.items():
        if marks := [element.id for element in elements if holds(element)]:
            yield message(f"building.caution_{name}", names=first_few(marks, MOST_NAMED))


def by_norm(
    elements: Sequence[AssessedElement], norms: Sequence[Norm], counts: Mapping[str, int]
) -> dict[str, NormVerdict]:
    """Each norm's own verdict: by its rule for buildings, or else by its worst element."""
    verdicts = {}
    for norm in norms:
        if not any(_graded(elements, norm)):
            continue
        if shares := norm.heading.building:
            category, is_open = _by_shares(shares, [*_graded(elements, norm)], elements, counts)
            source = shares.source
        else:
            category, source = (
                _worst(found for _, found in _graded(elements, norm)),
                _WORST_STRUCTURE,
            )
            is_open = category != "emergency" and any(
                element.condition.by_norm[norm.id].provisional and not element.decided
                for element, _ in _graded(elements, norm)
            )
        own = (name for name, grade in norm.grades.items() if grade.category == category)
        grade = next(own, category) if shares else category
        native = norm.native(grade) if grade in norm.grades else message(f"category.{category}")
        verdicts[norm.id] = NormVerdict(category, native, source, is_open)
    return verdicts


def _graded(
    elements: Sequence[AssessedElement], norm: Norm
) -> Iterator[tuple[AssessedElement, Category]]:
    for element in elements:
        if ruled := element.condition.by_norm.get(norm.id):
            yield element, _for_building(element, element.decided or ruled.category)


def _by_shares(
    shares: BuildingShares,
    graded: Sequence[tuple[AssessedElement, Category]],
    elements: Sequence[AssessedElement],
    counts: Mapping[str, int],
) -> tuple[Category, bool]:
    """A kind with no count stands at the number surveyed, which makes the verdict provisional."""
    surveyed = Counter(_kind(e) for e in elements if e.surveyed.facts["material"] != "other")
    given = Counter(
        {kind: count for kind, count in counts.items() if kind in columns()["element"].options}
    )
    totals = surveyed | given
    emergencies = Counter(
        _kind(element)
        for element, category in graded
        if category == "emergency" and _is_counted(element, shares)
    )

    def over(percent: float) -> list[int]:
        found = (n for kind, n in emergencies.items() if 100 * n > percent * totals[kind])
        return sorted(found, reverse=True)

    one, two = over(shares.one_kind_pct), over(shares.two_kinds_pct)
    found = Counter(category for _, category in graded)
    bad = found["limited"] + found["emergency"]
    is_open = bool(bad) and not surveyed.keys() <= counts.keys()
    if sum(one[:1]) >= shares.least_count or (two[1:] and sum(two) >= shares.least_count):
        return "emergency", is_open
    if found["emergency"] or 100 * bad > shares.limited_pct * totals.total():
        return "limited", is_open
    return min(worst(found), "serviceable", key=CATEGORIES.index), is_open


def _kind(element: AssessedElement) -> str:
    return kind_of(element.surveyed.facts)


def _is_counted(element: AssessedElement, shares: BuildingShares) -> bool:
    material, kind = element.surveyed.facts["material"], _kind(element)
    return not any(
        material in (left.material or (material,)) and kind in (left.element or (kind,))
        for left in shares.not_counted
    )
