import random

import yaml
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.assessment.grading.degree import Grader
from shoreup.engine.assessment.grading.worst_outcomes import DangerRank
from shoreup.engine.assessment.rules.folder import BUILT_IN
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from tests.engine.assessment.grading import builders
from tests.engine.assessment.grading.builders import (
    FINDINGS,
    from_facts,
    grader,
    random_element,
    scale,
)


def grade(attributes, rows):
    return grader().grade(from_facts(attributes, rows))


def assert_no_better(after, before):
    assert not DangerRank.of(before.conclusions).exceeds(DangerRank.of(after.conclusions))
    factors = [g.conclusions.get("capacity_factor", 1) for g in (after, before)]
    assert factors[0] <= factors[1]


@given(builders.attributes, builders.rows, builders.rows)
def test_further_rows_never_lower_the_degree(attributes, rows, more):
    assert_no_better(grade(attributes, rows + more), grade(attributes, rows))


# Crack types and kinds of damage to steel differ in nature, not in size.
SIZED = [name for name in FINDINGS if name not in ("crack_type", "signs")]


@given(builders.attributes, builders.rows)
def test_a_further_or_worse_finding_never_lowers_the_degree(attributes, rows):
    for name in SIZED:
        # A measurement settles a sign, and may well show it to be harmless.
        row = {key: value for key, value in rows[0].items() if key not in (name, "signs")}
        before = grade(attributes, [row, *rows[1:]])
        # A width of zero takes back a crack that was known only by its type.
        for value in scale(name)[name == "crack_mm" :]:
            after = grade(attributes, [{**row, name: value}, *rows[1:]])
            assert_no_better(after, before)
            before = after


@given(builders.attributes, builders.rows, st.sampled_from(scale("crack_type")))
def test_a_cracks_type_never_lowers_the_degree(attributes, rows, crack_type):
    typed = [{"crack_type": crack_type, **row} for row in rows]
    assert_no_better(grade(attributes, typed), grade(attributes, rows))


@given(builders.attributes, builders.rows, st.randoms())
def test_the_order_of_rows_does_not_matter(attributes, rows, chance):
    assert grade(attributes, chance.sample(rows, len(rows))) == grade(attributes, rows)


def test_the_order_of_rules_and_files_does_not_matter(tmp_path):
    chance = random.Random(2)
    paths = sorted({*BUILT_IN.rglob("*.yaml")} - {*BUILT_IN.glob("norms/*/*")})
    for number, path in enumerate(chance.sample(paths, len(paths))):
        content = yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
        chance.shuffle(content.get("rules", []))
        text = yaml.dump(content, Dumper=yaml.CSafeDumper, sort_keys=False)
        (tmp_path / f"{number}.yaml").write_text(text, encoding="utf-8")
    base = load_rule_base(tmp_path)
    assert any(rule.file.startswith(tmp_path.as_posix()) for rule in base.rules())
    assert base.stamp.sha256 == load_rule_base().stamp.sha256
    shuffled = Grader(start_engine(base))
    for _ in range(200):
        member = random_element(chance)
        assert shuffled.grade(member) == grader().grade(member)
