from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import make_case

OVERHEATED = {"capacity_factor": 0.75}
# The beam of Lectures examples 3 and 4, at this project's own design strengths.
GIRDER = {
    "b_mm": 250,
    "h_mm": 600,
    "concrete": "B25",
    "rebar": "A400",
    "bars": "4d25",
    "bars_top": "2d10",
    "a_mm": 50,
    "a_top_mm": 40,
    "span_mm": 5800,
}


def steel_case(**facts):
    return make_case(**{"material": "steel", "steel": "C245", "profile": "I30"} | facts)


def girder_case(**facts):
    return make_case(**GIRDER | facts)


def sized(method, case):
    found = lightest(method, case)
    assert isinstance(found, Trial), str(found.text)
    return found
