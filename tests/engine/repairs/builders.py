from shoreup.engine.base.columns import columns
from shoreup.engine.members.case import Case
from shoreup.engine.model.assessment import Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element, Observation
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import try_size

# What the rules conclude from each degree.
CONCLUDED = {
    "unknown": ["condition_unknown"],
    "moderate": ["strength_in_doubt"],
    "severe": ["strength_in_doubt", "capacity_capped"],
    "total": ["written_off"],
}


def make_case(degree="moderate", conclusions=None, settings=None, refused=(), **facts):
    """A case from canonical facts, without the reader or the rules. None leaves a cell blank."""
    facts = {"element": "beam", "material": "rc"} | facts
    facts = {name: value for name, value in facts.items() if value is not None}
    findings = {name: value for name, value in facts.items() if columns()[name].finding}
    attributes = {name: value for name, value in facts.items() if name not in findings}
    element = Element("X1", attributes, [Observation(2, findings)], facts, frozenset(refused))
    concluded = dict.fromkeys(CONCLUDED.get(degree, ()), True) | (conclusions or {})
    grading = Grading(degree, degree == "total", (), (), concluded)
    return Case(element, grading, DesignSettings(**(settings or {})))


def checked(method, case, **parameters):
    """The trial of a size that is given as in a case file."""
    repair = prepare(method, case)
    return try_size(method, case, repair, repair.read_size(parameters))


def failed(trial):
    return {check.id for check in trial.sheet.checks if not check.passes}
