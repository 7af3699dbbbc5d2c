"""An element's cells as the inputs of a derivation, and the way back into its facts."""

from dataclasses import replace
from functools import cache
from typing import cast

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.survey import CITED, Element, Facts, Origin, Value


class Inputs:
    """A blank takes the project's value. A refused cell, or a mere bound, has none."""

    def __init__(self, element: Element, site: Facts) -> None:
        self.element, self.own, self._site = element, element.facts, site
        self.kind, self.material = str(self.own["element"]), str(self.own["material"])
        self.doubtful = element.refused | element.open_ended

    def get(self, name: str) -> Value | None:
        return None if name in self.doubtful else self.own.get(name, self._site.get(name))

    def number(self, name: str) -> float:
        return cast(float, self.get(name))

    def lacking(self, *names: str) -> list[str]:
        return [name for name in names if self.get(name) is None]

    def is_filled(self, name: str) -> bool:
        """Whether the row has anything in that cell, usable or not."""
        return name in self.own or name in self.doubtful

    def source(self, name: str) -> str:
        return CITED[self.element.origin(name) if name in self.own else "project"]


def record(element: Element, values: Facts, origin: Origin) -> None:
    """New dictionaries, since equal elements may share the old ones."""
    findings = {name: value for name, value in values.items() if columns()[name].finding}
    attributes = {name: value for name, value in values.items() if name not in findings}
    element.facts = element.facts | values
    element.attributes = element.attributes | attributes
    element.origins = element.origins | dict.fromkeys(values, origin)
    if findings:
        first, *others = element.observations
        element.observations = [replace(first, findings=first.findings | findings), *others]


def label(name: str) -> Message:
    return columns()[name].label()


def wanted(names: list[str], key: str) -> tuple[ToCheck, ...]:
    return tuple([_wanted(name, key) for name in names])


@cache
def _wanted(name: str, key: str) -> ToCheck:
    return ToCheck(name, message(key, what=label(name)))
