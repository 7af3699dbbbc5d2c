"""One phase of the rules, worked out once for all elements that look the same to it."""

from collections.abc import Callable, Hashable, Mapping
from typing import Generic, TypeVar

from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.model.survey import Element, Value

Answer = TypeVar("Answer")
Known = Mapping[str, Value]

_MOST_KEPT = 1 << 15


class Memo(Generic[Answer]):
    """`work_out` may read only what the phase's rules read."""

    def __init__(
        self,
        engine: Engine,
        phase: str,
        work_out: Callable[[Element, Known], Answer],
    ) -> None:
        self._read = {name for rule in engine.rule_set.rules(phase) for name in rule.reads}
        self._work_out = work_out
        self._kept: dict[Hashable, Answer] = {}

    def __call__(self, element: Element, known: Known) -> Answer:
        read = self._read
        sources = (known, element.attributes, *[row.findings for row in element.observations])
        key = tuple([tuple([i for i in facts.items() if i[0] in read]) for facts in sources])
        answer = self._kept.get(key)
        if answer is None:
            if len(self._kept) >= _MOST_KEPT:
                self._kept.clear()
            answer = self._kept[key] = self._work_out(element, known)
        return answer
