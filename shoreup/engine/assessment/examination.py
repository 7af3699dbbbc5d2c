"""One element through the rules: its degree, then its strength, then its shortlist."""

from dataclasses import dataclass

from shoreup.engine.assessment.choice import Chooser
from shoreup.engine.assessment.grading import Grader
from shoreup.engine.assessment.rule_base import Engine
from shoreup.engine.model.assessment import Capacity, Choice, Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element
from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.standing import strength


@dataclass(frozen=True, slots=True)
class Examined:
    element: Element
    grading: Grading
    capacity: Capacity
    choice: Choice


class Examiner:
    def __init__(self, engine: Engine, settings: DesignSettings) -> None:
        self._grader, self._chooser = Grader(engine), Chooser(engine)
        self._settings = settings

    def examine(self, element: Element) -> Examined:
        grading = self._grader.grade(element)
        capacity, flags = strength(Case(element, grading, self._settings))
        return Examined(element, grading, capacity, self._chooser.choose(element, grading, flags))
