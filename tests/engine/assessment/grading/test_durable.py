import random
import sys

import pytest

from shoreup.engine.assessment.grading.degree import Grader
from shoreup.engine.assessment.rules.reasoning import reason, run
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.inference.bands import samples
from tests.engine.assessment.grading.builders import element, from_facts, random_element, scale
from tests.engine.assessment.grading.test_thresholds import SCALES


def infer(engine, phase, surveyed, known=None):
    conclusions, firings = run(engine, phase, surveyed, known)
    return conclusions, [reason(*firing) for firing in firings]


@pytest.fixture(scope="module")
def engines():
    pytest.importorskip("durable_rules_engine")
    base = load_rule_base()
    return start_engine(base, "native"), start_engine(base, "durable")


def test_both_engines_grade_alike_on_every_threshold(engines):
    native, durable = map(Grader, engines)
    for member, column, steps in SCALES:
        for step in steps.split():
            surveyed = element(f"{member} {column}={step.split(':')[0]}")
            assert durable.grade(surveyed) == native.grade(surveyed)


def test_both_engines_agree_in_every_phase_on_random_elements(engines):
    chance = random.Random(3)
    base = engines[0].rule_set
    read = {name for rule in base.rules() for name in rule.reads}
    attributes = sorted(
        n for n, c in columns().items() if n in read and not c.finding and c.kind != "text"
    )
    samples_of = {
        fact.name: samples(fact, base.rules())[1:]
        for fact in base.facts.values()
        if fact.pooled and not fact.merge
    }
    fired = set()
    for _ in range(900):
        surveyed = random_element(chance, attributes)
        if chance.random() < 0.5:
            signs = chance.sample(list(columns()["signs"].options), 4)
            surveyed.observations[0].findings["signs"] = tuple(signs)
        known = {n: chance.choice(v) for n, v in samples_of.items() if chance.random() < 0.3}
        for phase in base.phases:
            native, durable = (infer(engine, phase, surveyed, known) for engine in engines)
            assert native == durable
            known = native[0]
            fired |= {reason.rule for reason in native[1]}
    assert len(fired) > 0.75 * len(base.rules())


def test_both_engines_agree_on_a_row_with_every_cell_filled(engines):
    chance = random.Random(4)
    names = [name for name, column in columns().items() if column.options or column.possible]
    names += [name for name, column in columns().items() if column.kind == "flag"]
    for _ in range(40):
        surveyed = from_facts({name: chance.choice(scale(name)) for name in names}, [])
        graded = [infer(engine, "grading", surveyed) for engine in engines]
        assert graded[0] == graded[1]
        chosen = [infer(engine, "choice", surveyed, graded[0][0]) for engine in engines]
        assert chosen[0] == chosen[1]


def test_without_the_extra_the_error_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    with pytest.raises(ShoreupError, match=r'pip install "\.\[durable\]"'):
        start_engine(load_rule_base(), "durable")


def test_an_unknown_engine_is_refused():
    with pytest.raises(ShoreupError, match="native or durable"):
        start_engine(load_rule_base(), "clips")
