from shoreup.engine.columns import columns
from shoreup.engine.model.assessment import Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element, Observation
from shoreup.engine.repairs.case import Case


def make_case(degree="moderate", conclusions=None, settings=None, refused=(), **facts):
    """A case from canonical facts, without the reader or the rules. None leaves a cell blank."""
    facts = {"element": "beam", "material": "rc"} | facts
    facts = {name: value for name, value in facts.items() if value is not None}
    findings = {name: value for name, value in facts.items() if columns()[name].finding}
    attributes = {name: value for name, value in facts.items() if name not in findings}
    element = Element("X1", attributes, [Observation(2, findings)], facts, frozenset(refused))
    grading = Grading(degree, degree == "total", (), (), conclusions or {})
    return Case(element, grading, DesignSettings(**(settings or {})))
