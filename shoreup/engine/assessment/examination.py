"""One element through the rules: its degree, then its strength, then its shortlist."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from shoreup.engine.assessment.choice import Chooser
from shoreup.engine.assessment.grading import Grader
from shoreup.engine.assessment.rule_base import EngineName, load_rule_base, start_engine
from shoreup.engine.assessment.unchecked_actions import unchecked_actions
from shoreup.engine.members.case import Case
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.model.assessment import Capacity, Choice, Grading, ToCheck
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element


@dataclass(frozen=True, slots=True)
class Examined:
    element: Element
    grading: Grading
    capacity: Capacity
    choice: Choice
    # Given actions that no calculation speaks for.
    unchecked: tuple[ToCheck, ...]
    # With the member that was built for its capacity, where sizing will go on with it.
    case: Case | None


class Examiner:
    def __init__(self, rules: Path | None, engine: EngineName) -> None:
        base = load_rule_base(rules)
        self.stamp = base.stamp
        started = start_engine(base, engine)
        self._grader, self._chooser = Grader(started), Chooser(started)

    def examine(self, element: Element, settings: DesignSettings, *, to_size: bool) -> Examined:
        grading = self._grader.grade(element)
        case = Case(element, grading, settings)
        capacity, flags = strength(case)
        choice = self._chooser.choose(element, grading, flags)
        unchecked = tuple(unchecked_actions(case, flags, choice.needs))
        is_wanted = to_size and flags and choice.is_calculated
        return Examined(element, grading, capacity, choice, unchecked, case if is_wanted else None)


def examiner(rules: Path | None, engine: EngineName) -> Examiner:
    """A firm's rules are read afresh each time, as they may have been edited."""
    return _built_in() if rules is None and engine == "native" else Examiner(rules, engine)


@cache
def _built_in() -> Examiner:
    return Examiner(None, "native")
