"""Elements through the whole examination, written as in the tests of grading."""

from shoreup.engine.assessment.examination import examiner
from shoreup.engine.model.settings import DesignSettings
from tests.engine.assessment.grading.builders import element

EVERY_NORM = ("sp329", "sp454", "bre251")
LETTERS = {"unknown": "-", "normal": "N", "serviceable": "S", "limited": "L", "emergency": "E"}
_SETTINGS = DesignSettings()


def examine(surveyed, norms=None, engine=None):
    return (engine or examiner(None, "native", norms)).examine(surveyed, _SETTINGS, to_size=False)


def condition(written, norms=None, **more):
    return examine(element(written, **more), norms).condition


def span(found):
    """The category and the worst that it may prove, such as `SE`."""
    return LETTERS[found.category] + LETTERS[found.at_worst]
