"""The result as JSON, written piece by piece so that a district fits in memory."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from shoreup.engine.model.assessment import Candidate, Exclusion, Reason, ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Line
from shoreup.engine.progress import Progress
from shoreup.engine.wording import Language, Message, speaker

SCHEMA = 1

_dumps = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode
# These recur across elements as the same object, so each is put into words once.
_SHARED = (Message, Reason, ToCheck, Candidate, Exclusion)
_MOST_REMEMBERED = 50_000
# Geometry serves the drawings only, and is no part of the format.
_DRAWINGS = ("sketches", "diagram")


def result_json(
    outcome: Outcome, language: Language, progress: Progress, extra: Mapping[str, object]
) -> Iterator[str]:
    """One line for each element, step and problem."""
    plain = _Plain(language)
    head = {
        "schema": SCHEMA,
        "language": language,
        "provenance": outcome.provenance,
        "project": outcome.project.model_dump(mode="json"),
        "building": outcome.building,
        "schedule": outcome.schedule,
        **extra,
    }
    yield _dumps(plain(head)).removesuffix("}")
    elements = progress(outcome.elements, "progress.writing", len(outcome.elements))
    yield from _array("elements", map(plain.element, elements))
    yield from _array("plan", map(plain, outcome.plan))
    yield from _array("problems", map(plain, outcome.problems))
    yield "}\n"


def _array(name: str, items: Iterable[object]) -> Iterator[str]:
    yield f',\n"{name}":['
    for place, item in enumerate(items):
        yield f"{',' if place else ''}\n{_dumps(item)}"
    yield "]"


class _Plain:
    """Turns records into dictionaries, lists and text in one language."""

    def __init__(self, language: Language) -> None:
        self._say = speaker(language).say
        # The object is kept beside its result, so that its id cannot be used again.
        self._remembered: dict[int, tuple[object, Any]] = {}

    def element(self, element: AssessedElement) -> dict[str, Any]:
        surveyed = element.surveyed
        main = element.design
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
                "rows": self(surveyed.observations),
                "refused": sorted(surveyed.refused),
                "open_ended": sorted(surveyed.open_ended),
                "extra": surveyed.extra,
            },
            "trace": self(element.trace),
            "to_check": self(element.to_check),
            "warnings": self(element.warnings),
            "assumptions": self(element.assumptions),
            "methods": self(element.methods),
            "excluded": self(element.excluded),
            "capacity": self(element.capacity),
            "course": [design.method for design in element.course if design.method],
            "design": self(main),
            "further_designs": self([d for d in element.course if main and d is not main]),
            "alternatives": self(element.alternatives),
        }

    def __call__(self, value: Any) -> Any:
        if value is None or isinstance(value, str | int):
            return value
        if isinstance(value, float):
            return value if math.isfinite(value) else None
        if isinstance(value, tuple | list):
            return [self(item) for item in value]
        if isinstance(value, _SHARED):
            return self._once(value)
        if is_dataclass(value):
            return self._record(value)
        return {key: self(item) for key, item in value.items()}

    def _once(self, value: object) -> Any:
        if known := self._remembered.get(id(value)):
            return known[1]
        if len(self._remembered) > _MOST_REMEMBERED:
            self._remembered.clear()
        result = self._say(value) if isinstance(value, Message) else self._record(value)
        self._remembered[id(value)] = (value, result)
        return result

    def _record(self, record: Any) -> dict[str, Any]:
        plain = {name: self(getattr(record, name)) for name in _keys(record.__class__)}
        if isinstance(record, Line):
            return {key: value for key, value in plain.items() if value not in (None, "")}
        return plain


@cache
def _keys(record: Any) -> tuple[str, ...]:
    names = (field.name for field in fields(record))
    return tuple(name for name in names if record is not Design or name not in _DRAWINGS)
