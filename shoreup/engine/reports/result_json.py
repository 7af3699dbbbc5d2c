"""The result as JSON, written piece by piece so that a district fits in memory."""

import json
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields
from functools import cache, lru_cache
from types import NoneType
from typing import Any

from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Language, Message, speaker
from shoreup.engine.model.assessment import Actions, Candidate, Capacity, Exclusion, Reason, ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Check, Line

SCHEMA = 1

_quoted = json.encoder.encode_basestring
# These recur across elements as the same object, so each is put into words once.
_SHARED = (Reason, ToCheck, Candidate, Exclusion, Capacity, Design)
_MOST_REMEMBERED = 20_000
# These serve the documents only, and are no part of the format.
_UNPUBLISHED = ("sketches", "diagram", "relied_on")


def result_json(
    outcome: Outcome, language: Language, progress: Progress, extra: Mapping[str, object]
) -> Iterator[str]:
    """One line for each element, step and problem."""
    encode = _Encoder(language)
    head = {
        "schema": SCHEMA,
        "language": language,
        "provenance": outcome.provenance,
        "project": outcome.project,
        "building": outcome.building,
        "schedule": outcome.schedule,
        **extra,
    }
    yield encode(head).removesuffix("}")
    elements = progress(outcome.elements, "progress.writing", len(outcome.elements))
    yield from _array("elements", map(encode, map(_element, elements)))
    yield from _array("plan", map(encode, outcome.plan))
    yield from _array("bill", map(encode, outcome.bill))
    yield from _array("problems", map(encode, outcome.problems))
    yield "}\n"


def _array(name: str, items: Iterable[str]) -> Iterator[str]:
    yield f',\n"{name}":['
    for place, item in enumerate(items):
        yield f"{',' if place else ''}\n{item}"
    yield "]"


def _element(element: AssessedElement) -> dict[str, object]:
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
        "measures": element.measures,
        "demand": element.derived.demand,
        "heating": element.derived.heating,
        "derivation": element.derived.lines,
        "action": element.action,
        "survey": {
            "attributes": surveyed.attributes,
            "rows": surveyed.observations,
            "refused": sorted(surveyed.refused),
            "open_ended": sorted(surveyed.open_ended),
            "extra": surveyed.extra,
            "origins": surveyed.origins,
        },
        "trace": element.trace,
        "to_check": element.to_check,
        "warnings": element.warnings,
        "assumptions": element.assumptions,
        "methods": element.methods,
        "excluded": element.excluded,
        "capacity": element.capacity,
        "course": [design.method for design in element.course if design.method],
        "design": main,
        "further_designs": [design for design in element.course if main and design is not main],
        "alternatives": element.alternatives,
    }


class _Encoder:
    """Records as JSON text in one language. `json` cannot reuse the text of a shared record."""

    def __init__(self, language: Language) -> None:
        self._say = speaker(language).say
        # The object is kept beside its text, so that its id cannot be used again.
        self._remembered: dict[int, tuple[object, str]] = {}
        recent = lru_cache(maxsize=_MOST_REMEMBERED)
        self._words = recent(self._said)
        self._line_frame, self._check_frame = recent(self._around_line), recent(self._around_check)
        encoders: dict[type, Callable[[Any], str]] = {
            str: _quoted,
            int: str,
            float: _float,
            bool: {True: "true", False: "false"}.__getitem__,
            NoneType: lambda _: "null",
            tuple: self._list,
            list: self._list,
            dict: self._object,
            Line: self._once(self._line),
            Check: self._once(self._check),
            Message: self._message,
            Actions: self._actions,
        }
        for shared in _SHARED:
            encoders[shared] = self._once(self._record)
        self._by_type = defaultdict(lambda: self._other, encoders)

    def __call__(self, value: object) -> str:
        return self._by_type[value.__class__](value)

    def _other(self, value: Any) -> str:
        if isinstance(value, float):
            return _float(float(value))
        return self._object(value) if isinstance(value, Mapping) else self._record(value)

    def _each(self, values: Iterable[object]) -> list[str]:
        by_type = self._by_type
        return [by_type[value.__class__](value) for value in values]

    def _list(self, items: Iterable[object]) -> str:
        return f"[{','.join(self._each(items))}]"

    def _object(self, items: Mapping[str, object]) -> str:
        return _template(tuple(items)) % tuple(self._each(items.values()))

    def _record(self, record: Any) -> str:
        keys = _keys(record.__class__)
        return _template(keys) % tuple(self._each([getattr(record, key) for key in keys]))

    def _actions(self, actions: Actions) -> str:
        """Only a span that hogs has a support moment."""
        values = {key: getattr(actions, key) for key in _keys(Actions)}
        if actions.m_support_knm is None:
            del values["m_support_knm"]
        return self._object(values)

    def _message(self, text: Message) -> str:
        try:
            return self._words(text)
        except TypeError:
            # One of its values is a list.
            return self._said(text)

    def _said(self, text: Message) -> str:
        return _quoted(self._say(text))

    def _check(self, check: Check) -> str:
        name, title, ratio, passes, strength, source = check
        before, after = self._check_frame(name, title, passes, strength, source)
        return f'{before},"ratio":{self(ratio)}{after}'

    def _line(self, line: Line) -> str:
        """What is empty is left out."""
        kind, title, symbol, formula, numbers, value, unit, source = line
        before, after = self._line_frame(kind, title, symbol, formula, unit, source)
        if numbers is not None:
            before += f',"numbers":{self._object(numbers)}'
        return before + after if value is None else f'{before},"value":{self(value)}{after}'

    def _around_line(
        self, kind: str, title: Message, symbol: str, formula: str, unit: str, source: str
    ) -> tuple[str, str]:
        before = {"kind": kind, "title": title, "symbol": symbol, "formula": formula}
        return self._halves(_filled(before), _filled({"unit": unit, "source": source}))

    def _around_check(
        self, name: str, title: Message, passes: bool, strength: bool, source: str
    ) -> tuple[str, str]:
        after = {"passes": passes, "strength": strength, "source": source}
        return self._halves({"id": name, "title": title}, after)

    def _halves(self, before: Mapping[str, object], after: Mapping[str, object]) -> tuple[str, str]:
        """A record's text on either side of its numbers, which is the same for every member."""
        return self._object(before)[:-1], f",{self._object(after)[1:]}" if after else "}"

    def _once(self, encode: Callable[[Any], str]) -> Callable[[Any], str]:
        remembered = self._remembered

        def recall(value: object) -> str:
            if known := remembered.get(id(value)):
                return known[1]
            if len(remembered) > _MOST_REMEMBERED:
                remembered.clear()
            text = encode(value)
            remembered[id(value)] = (value, text)
            return text

        return recall


@lru_cache(maxsize=_MOST_REMEMBERED)
def _float(number: float) -> str:
    # Adding zero drops the sign of -0.0, which the cache cannot tell from 0.0.
    return repr(number + 0.0) if math.isfinite(number) else "null"


def _filled(items: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in items.items() if value != ""}


@lru_cache(maxsize=4096)
def _template(keys: tuple[str, ...]) -> str:
    """An object with these keys, and `%s` for each value. A key may be a user's own header."""
    return "{" + ",".join(_quoted(key).replace("%", "%%") + ":%s" for key in keys) + "}"


@cache
def _keys(record: Any) -> tuple[str, ...]:
    names = record._fields if issubclass(record, tuple) else [one.name for one in fields(record)]
    return tuple(name for name in names if record is not Design or name not in _UNPUBLISHED)
