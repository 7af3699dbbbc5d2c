"""The result as JSON, written piece by piece so that a district fits in memory."""

import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields
from functools import cache
from types import NoneType
from typing import Any

from shoreup.engine.model.assessment import Candidate, Capacity, Exclusion, Reason, ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Line
from shoreup.engine.progress import Progress
from shoreup.engine.wording import Language, Message, speaker

SCHEMA = 1

_quoted = json.encoder.encode_basestring
# These recur across elements as the same object, so each is put into words once.
_SHARED = (Reason, ToCheck, Candidate, Exclusion, Capacity, Design)
_MOST_REMEMBERED = 20_000
# Geometry serves the drawings only, and is no part of the format.
_DRAWINGS = ("sketches", "diagram", "draw")


def result_json(
    outcome: Outcome, language: Language, progress: Progress, extra: Mapping[str, object]
) -> Iterator[str]:
    """One line for each element, step and problem."""
    encode = _Encoder(language)
    head = {
        "schema": SCHEMA,
        "language": language,
        "provenance": outcome.provenance,
        "project": outcome.project.model_dump(mode="json"),
        "building": outcome.building,
        "schedule": outcome.schedule,
        **extra,
    }
    yield encode(head).removesuffix("}")
    elements = progress(outcome.elements, "progress.writing", len(outcome.elements))
    yield from _array("elements", map(encode, map(_element, elements)))
    yield from _array("plan", map(encode, outcome.plan))
    yield from _array("problems", map(encode, outcome.problems))
    yield "}\n"


def _array(name: str, items: Iterable[str]) -> Iterator[str]:
    yield f',\n"{name}":['
    for place, item in enumerate(items):
        yield f"{',' if place else ''}\n{item}"
    yield "]"


def _element(element: AssessedElement) -> dict[str, object]:
    surveyed, main = element.surveyed, element.design
    return {
        "id": element.id,
        "element": surveyed.facts["element"],
        "material": surveyed.facts["material"],
        "degree": element.degree,
        "collapse_risk": element.collapse_risk,
        "endangered": bool(element.endangered_by),
        "endangered_by": element.endangered_by,
        "incomplete": element.incomplete,
        "action": element.action,
        "survey": {
            "attributes": surveyed.attributes,
            "rows": surveyed.observations,
            "refused": sorted(surveyed.refused),
            "open_ended": sorted(surveyed.open_ended),
            "extra": surveyed.extra,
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
        say = speaker(language).say
        # The object is kept beside its text, so that its id cannot be used again.
        self._remembered: dict[int, tuple[object, str]] = {}
        self._by_type: dict[type, Callable[[Any], str]] = {
            str: _quoted,
            int: str,
            float: lambda number: repr(number) if math.isfinite(number) else "null",
            bool: lambda flag: "true" if flag else "false",
            NoneType: lambda _: "null",
            tuple: self._list,
            list: self._list,
            Line: self._line,
            Message: self._once(lambda text: _quoted(say(text))),
            **dict.fromkeys(_SHARED, self._once(self._record)),
        }

    def __call__(self, value: object) -> str:
        return self._by_type.get(value.__class__, self._other)(value)

    def _other(self, value: Any) -> str:
        if isinstance(value, float):
            return self(float(value))
        if isinstance(value, Mapping):
            return self._object(value.items())
        return self._record(value)

    def _list(self, items: Iterable[object]) -> str:
        return f"[{','.join(map(self, items))}]"

    def _object(self, items: Iterable[tuple[str, object]]) -> str:
        return "{" + ",".join([f"{_quoted(key)}:{self(value)}" for key, value in items]) + "}"

    def _record(self, record: Any) -> str:
        return self._object([(key, getattr(record, key)) for key in _keys(record.__class__)])

    def _line(self, line: Any) -> str:
        items = ((key, getattr(line, key)) for key in _keys(line.__class__))
        return self._object(item for item in items if item[1] not in (None, ""))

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


@cache
def _keys(record: Any) -> tuple[str, ...]:
    names = record._fields if issubclass(record, tuple) else [one.name for one in fields(record)]
    return tuple(name for name in names if record is not Design or name not in _DRAWINGS)
