"""The result as JSON, written piece by piece so that a district fits in memory."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from datetime import date
from functools import cache, lru_cache
from itertools import islice
from operator import attrgetter
from typing import Any, TypeVar

import orjson

from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Language, Message, speaker
from shoreup.engine.model.assessment import (
    Actions,
    Candidate,
    Capacity,
    Evidence,
    Exclusion,
    Reason,
    ToCheck,
)
from shoreup.engine.model.categories import NormVerdict, SafetyMeasure
from shoreup.engine.model.derived import Demand, Heating
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.plan import Step
from shoreup.engine.model.sheet import Line

SCHEMA = 1

# These recur across elements as the same object, so each is put into words once.
_SHARED = {
    Reason,
    ToCheck,
    Candidate,
    Exclusion,
    Capacity,
    Design,
    NormVerdict,
    Evidence,
    SafetyMeasure,
    Demand,
    Heating,
}
_MOST_REMEMBERED = 100_000
_BATCH = 32
# These serve the documents only, and are no part of the format.
_UNPUBLISHED = ("sketches", "diagram", "relied_on")

_Item = TypeVar("_Item")
_Known = Callable[[Sequence[object]], object]


def result_json(
    outcome: Outcome, language: Language, progress: Progress, extra: Mapping[str, object]
) -> Iterator[bytes]:
    """One line for each element, step and problem."""
    encoder = _Encoder(language)
    head = {
        "schema": SCHEMA,
        "language": language,
        "provenance": outcome.provenance,
        "project": outcome.project,
        "building": outcome.building,
        "schedule": outcome.schedule,
        **extra,
    }
    yield encoder.encode(head).removesuffix(b"}")
    elements = progress(outcome.elements, "progress.writing", len(outcome.elements))
    yield from _array("elements", elements, encoder.elements)
    yield from _array("plan", outcome.plan, encoder.steps)
    yield from _array("bill", outcome.bill, encoder.lines)
    yield from _array("problems", outcome.problems, encoder.lines)
    yield b"}\n"


def _array(
    name: str, items: Iterable[_Item], lines: Callable[[list[_Item]], bytes]
) -> Iterator[bytes]:
    yield f',\n"{name}":['.encode()
    separator, waiting = b"\n", iter(items)
    while batch := list(islice(waiting, _BATCH)):
        yield separator
        yield lines(batch)
        separator = b",\n"
    yield b"]"


def _element(element: AssessedElement, known: _Known) -> dict[str, object]:
    surveyed, main, condition = element.surveyed, element.design, element.condition
    return {
        "id": element.id,
        "element": surveyed.facts["element"],
        "material": surveyed.facts["material"],
        "degree": element.degree,
        "collapse_risk": element.collapse_risk,
        "endangered": bool(element.endangered_by),
        "endangered_by": element.endangered_by,
        "incomplete": element.incomplete,
        "category": condition.category,
        "category_at_worst": condition.at_worst,
        "categories": condition.by_norm,
        "settled_by": condition.settled_by,
        "surveyor_category": surveyed.facts.get("category"),
        "surveyor_disagrees": condition.disagrees,
        "decided_category": condition.decided,
        "decided_because": condition.decided_because,
        "overloaded": condition.overloaded,
        "allowed_share": condition.allowed_share,
        "findings": surveyed.findings,
        "unread": surveyed.unread,
        "measures": known(element.measures),
        "demand": element.derived.demand,
        "heating": element.derived.heating,
        "derivation": element.derived.lines,
        "action": element.action,
        "survey": {
            "attributes": surveyed.attributes,
            "rows": [
                {"row": one.row, "findings": one.findings, "sheet": one.sheet}
                for one in surveyed.observations
            ],
            "refused": sorted(surveyed.refused),
            "open_ended": sorted(surveyed.open_ended),
            "extra": surveyed.extra,
            "origins": surveyed.origins,
        },
        "trace": known(element.trace),
        "to_check": known(element.to_check),
        "warnings": element.warnings,
        "assumptions": element.assumptions,
        "methods": known(element.methods),
        "excluded": known(element.excluded),
        "capacity": element.capacity,
        "course": [design.method for design in element.course if design.method],
        "design": main,
        "further_designs": [design for design in element.course if main and design is not main],
        "alternatives": element.alternatives,
    }


class _Encoder:
    """Records as JSON in one language. orjson writes plain values, and asks here for the rest."""

    def __init__(self, language: Language) -> None:
        self._say = speaker(language).say
        self._words = lru_cache(_MOST_REMEMBERED)(self._say)
        self._remembered: dict[int, object] = {}
        # So that no id in `_remembered` can be used again.
        self._kept: list[object] = []
        self._met: set[int] = set()

    def encode(self, value: object) -> bytes:
        try:
            return orjson.dumps(value, self._plain, orjson.OPT_PASSTHROUGH_DATACLASS)
        except orjson.JSONEncodeError:
            # A file's name may hold half of a surrogate pair, and a project file a huge number.
            return orjson.dumps(self._escaped(value))

    def lines(self, records: Iterable[object]) -> bytes:
        return b",\n".join(map(self.encode, records))

    def elements(self, elements: list[AssessedElement]) -> bytes:
        return self.lines([_element(one, self._known) for one in elements])

    def steps(self, steps: list[Step]) -> bytes:
        """Written out and encoded together, as a plan has several for each element."""
        said = self._remembered.get
        plain = [
            {
                "id": id_,
                "element": element,
                "kind": kind,
                "after": after,
                "because": why,
                "text": said(id(text), text),
                "method": method,
                "stage": stage,
                "start_day": start,
                "days": days,
                "critical": critical,
            }
            for id_, element, kind, after, why, text, method, stage, start, days, critical in steps
        ]
        # Within a text every quotation mark is escaped, so this only matches between steps.
        return self.encode(plain)[1:-1].replace(b'},{"id":', b'},\n{"id":')

    def _known(self, records: Sequence[object]) -> object:
        """Texts in place of what is remembered, which spares calls from orjson."""
        if not records:
            return records
        key = id(records)
        if whole := self._remembered.get(key):
            return whole
        known = [*map(self._remembered.get, map(id, records), records)]
        if key not in self._met:
            self._met.add(key)
            return known
        # Equal elements share the list, and one that has come twice is likely to come again.
        return self._remember(records, self._fragment(known))

    def _plain(self, value: Any) -> object:
        if known := self._remembered.get(id(value)):
            return known
        kind = value.__class__
        if kind is Message:
            known = self._said(value)
        elif kind in _SHARED:
            known = self._fragment(_unpacker(kind)(value))
        else:
            return _unpacker(kind)(value)
        return self._remember(value, known)

    def _fragment(self, value: object) -> orjson.Fragment:
        # A copy, since orjson leaves kilobytes spare behind each text.
        return orjson.Fragment(bytes(memoryview(self.encode(value))))

    def _remember(self, value: object, known: object) -> object:
        if len(self._kept) > _MOST_REMEMBERED:
            self._remembered.clear()
            self._kept.clear()
        self._remembered[id(value)] = known
        self._kept.append(value)
        return known

    def _said(self, text: Message) -> str:
        try:
            return self._words(text)
        except TypeError:
            # One of its values is a list.
            return self._say(text)

    def _escaped(self, value: object) -> object:
        """The slow way, with the standard library's spelling of each text and whole number."""
        if isinstance(value, str | int):
            text = json.dumps(value, ensure_ascii=False)
            return orjson.Fragment(text.encode("utf-8", "backslashreplace"))
        if isinstance(value, dict):
            return {str(key): self._escaped(item) for key, item in value.items()}
        if type(value) is list or type(value) is tuple:
            return list(map(self._escaped, value))
        if value is None or type(value) in (float, orjson.Fragment, date):
            return value
        return self._escaped(self._plain(value))


@cache
def _unpacker(kind: Any) -> Callable[[Any], object]:
    """What turns a value of this class into one that JSON has."""
    if kind in (Line, Actions):
        return _line if kind is Line else _actions
    if issubclass(kind, float | Mapping):
        return float if issubclass(kind, float) else dict
    if issubclass(kind, tuple):
        keys = kind._fields
        return lambda record: dict(zip(keys, record))  # noqa: B905
    names = [one.name for one in fields(kind) if kind is not Design or one.name not in _UNPUBLISHED]
    values = attrgetter(*names)
    return lambda record: dict(zip(names, values(record)))  # noqa: B905


def _actions(actions: Actions) -> dict[str, object]:
    """Only a span that hogs has a support moment."""
    values = {one.name: getattr(actions, one.name) for one in fields(actions)}
    if actions.m_support_knm is None:
        del values["m_support_knm"]
    return values


def _line(line: Line) -> dict[str, object]:
    """What is empty is left out."""
    kind, title, symbol, formula, numbers, value, unit, source = line
    found: dict[str, object] = {"kind": kind, "title": title}
    if symbol:
        found["symbol"] = symbol
    if formula:
        found["formula"] = formula
    if numbers is not None:
        found["numbers"] = numbers
    if value is not None:
        found["value"] = value
    if unit:
        found["unit"] = unit
    if source:
        found["source"] = source
    return found
