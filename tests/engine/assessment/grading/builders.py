"""Elements written as `"rc beam crack_mm=0.3"`, with `;` between rows."""

from fractions import Fraction
from functools import cache

from hypothesis import strategies as st

from shoreup.engine.assessment.grading.degree import Grader
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from shoreup.engine.base.columns import columns
from shoreup.engine.model.survey import Element, Observation


def element(written, **more):
    material, kind, *rest = written.split(maxsplit=2)
    rows = [dict(map(_cell, row.split())) for row in "".join(rest).split(";")]
    attributes = {"material": material, "element": kind}
    attributes |= {k: v for row in rows for k, v in row.items() if not columns()[k].finding}
    findings = [{k: v for k, v in row.items() if columns()[k].finding} for row in rows]
    return from_facts(attributes, findings, **more)


def from_facts(attributes, rows, **more):
    observations = [Observation(number, row) for number, row in enumerate(rows, 2)]
    return Element("E", attributes, observations, dict(attributes), **more)


def _cell(written):
    name, text = written.split("=")
    kind = columns()[name].kind
    if kind in ("number", "integer", "fraction"):
        return name, float(Fraction(text))
    return name, {"flag": text == "yes", "choices": tuple(text.split("+"))}.get(kind, text)


@cache
def grader():
    return Grader(start_engine(load_rule_base()))


def graded(written, **more):
    return grader().grade(element(written, **more))


def verdict(grading):
    """The degree, with `!` for a risk of collapse."""
    return grading.degree + "!" * grading.collapse_risk


def asked(grading):
    return [item.column for item in grading.to_check]


def firm(folder, text, name="firm.yaml"):
    """A grader with one file of a firm's own rules."""
    (folder / name).write_text(text, encoding="utf-8")
    return Grader(start_engine(load_rule_base(folder)))


_SHARES = [0, 5, 10, 10.5, 15, 16, 30, 31, 50, 51]
_BOWS = [0, *(1 / n for n in (751, 750, 500, 499, 400, 300, 200, 199, 150, 149, 100, 99, 50, 49))]
_NUMBERS = {
    "crack_mm": [0, 0.1, 0.2, 0.21, 0.4, 0.5, 0.51, 1, 1.1, 5, 5.1, 10],
    "deflection": _BOWS,
    "buckled_bars": [0, 1, 2],
    "rebar_temp_c": [0, 200, 201, 300, 301],
    "concrete_temp_c": [0, 80, 81, 400, 401],
    "hole_mm": [0, 200, 201, 1000, 1001],
}


def scale(name):
    """Values of a column from the mildest to the worst, on and around the thresholds."""
    column = columns()[name]
    if column.kind == "flag":
        return [False, True]
    if column.kind == "choices":
        return [(option,) for option in column.options]
    return list(column.options) or _NUMBERS.get(name, _SHARES)


def _facts(names, **sizes):
    pairs = st.sampled_from([(name, value) for name in names for value in scale(name)])
    return st.lists(pairs, **sizes).map(dict)


FINDINGS = [name for name, column in columns().items() if column.finding]
NATURE = ["cause", "prestressed", "stress", "role", "roof_loaded"]

attributes = st.builds(
    lambda material, kind, more: {"material": material, "element": kind, **more},
    st.sampled_from(["rc", "steel"]),
    st.sampled_from(scale("element")),
    _facts(NATURE, max_size=4),
)
rows = st.lists(_facts(FINDINGS, min_size=1, max_size=4), min_size=1, max_size=3)


def random_element(chance, more_attributes=()):
    """As the strategies above, for tests that need hundreds of elements quickly."""
    names = [
        "material",
        "element",
        *(n for n in (*NATURE, *more_attributes) if chance.random() < 0.4),
    ]
    drawn = [chance.sample(FINDINGS, chance.randint(0, 5)) for _ in range(chance.randint(1, 3))]
    drawn[0] += ["crack_mm", "crack_type"][: chance.randint(0, 2)]
    facts = [{name: chance.choice(scale(name)) for name in row} for row in (names, *drawn)]
    return from_facts(facts[0], facts[1:])
