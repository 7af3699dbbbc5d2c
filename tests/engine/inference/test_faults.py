import pytest

from shoreup.engine.inference.analysis import gaps, unreachable
from tests.engine.inference.builders import DECLARATIONS, built, rule, rule_set


@pytest.mark.parametrize(
    ("written", "told"),
    [
        (rule("r", "shap: box"), "unknown fact `shap`. The nearest is `shape`"),
        (rule("r", "shape: crate"), 'unknown value "crate" for `shape`. Use: box, tube, bag'),
        (rule("r", "shape: []"), "unknown value"),
        (rule("r", "shape: {}"), "unknown value"),
        (rule("r", "shape: {gt: 1}"), "cannot be tested with `gt`"),
        (rule("r", "labels: air"), "Use: has, lacks, known"),
        (rule("r", "fragile: 1"), "Use: true, false"),
        (rule("r", "kg: {gt: true}"), "unknown value"),
        (rule("r", "kg: {gt: .nan}"), "unknown value"),
        (rule("r", "kg: {gt: 1/0}"), "unknown value"),
        (rule("r", "kg: {gt: 2 + 2}"), "unknown value"),
        (rule("r", "kg: {gt: heavy}"), "a name from `limits`"),
        (rule("r", "", "kg: 1"), "`kg` is an input"),
        (rule("r", "", "paid: true"), "`paid` is an input"),
        (rule("r", "", "a: false"), "Use: true"),
        (rule("r", "", "size: [small, large]"), "unknown value"),
        (rule("r", "", "care: wet"), 'unknown value "wet"'),
        (rule("r", "", ""), "`then` is empty"),
        (rule("r", "", more="own_readng: true"), "unknown key `own_readng`"),
        (rule("r", "", more="text: {en: Heavy}"), "`text.uk` is missing"),
        (rule("r", "", more="text: 'Weighs {kg}'"), "the text quotes `kg`"),
        (rule("r", "kg: {gt: 1}, speed: {lt: 1}", more="text: '{limit}'"), "must name one"),
        ("{id: r, when: {}, then: {a: true}}", "`source` is missing"),
    ],
)
def test_a_fault_names_its_file_and_rule(written, told):
    rules, faults = built(first=[written, rule("sound", "")])
    assert len(faults) == 1
    assert faults[0].startswith("first.yaml, rule r: ")
    assert told in faults[0]
    assert [kept.id for kept in rules.rules()] == ["sound"]


def test_a_rule_without_an_id_is_named_by_its_place():
    assert "rule #2: " in built(first=[rule("r", ""), "just words"])[1][0]


def test_an_unknown_stage_is_refused():
    assert "one of: first, second, third" in built(fourth=[rule("r", "")])[1][0]


@pytest.mark.parametrize(
    "declaration",
    [
        "{merge: worst}",
        "{}",
        "{merge: any, given: flag}",
        "{merge: sum}",
        "{merge: any, default: x}",
    ],
)
def test_a_malformed_declaration_is_refused(declaration):
    assert "facts.yaml: `facts.d" in built(f"{DECLARATIONS}  d: {declaration}")[1][0]


def test_an_input_cannot_be_declared_again():
    assert "`kg` conflicts" in built(f"{DECLARATIONS}  kg: {{merge: least}}")[1][0]


@pytest.mark.parametrize(
    "test",
    ["a: {not: true}", "a: {known: false}", "size: small", "speed: {gt: 0}", "care: {lacks: dry}"],
)
def test_a_test_that_could_be_undone_must_wait_for_a_later_stage(test):
    writer = rule("writer", "", "a: true, size: small, speed: 1, care: dry")
    reader = rule("reader", test, "b: true")
    assert built(first=[writer], second=[reader])[1] == []
    (fault,) = built(first=[writer, reader])[1]
    assert "rule reader" in fault
    assert "rule writer" in fault


def test_nothing_is_read_before_the_stage_that_writes_it():
    faults = built(first=[rule("reader", "a: true", "b: true")], third=[rule("writer", "")])[1]
    assert "later stage" in faults[0]


def test_unreachable_rules_are_found_with_the_cause():
    rules = rule_set(
        first=[
            rule("empty_band", "kg: {gt: 5, le: 5}", "b: true"),
            rule("impossible", "kg: {gt: 1000}", "size: large"),
            rule("no_word_left", "shape: {known: true, not: [box, tube, bag]}"),
            rule("circular", "c: true", "c: true"),
            rule("live", "fragile: true, kg: 1000", "a: true, size: small"),
        ],
        second=[
            rule("after_dead", "b: true", "speed: 1"),
            rule("never_written", "size: [medium, large]", "speed: 1"),
            rule("contradicts_writer", "a: true, fragile: false", "speed: 1"),
            rule("other_row", "a: true, kg: 1, paid: true", "speed: 1"),
        ],
    )
    assert {found.id: fact for found, fact in unreachable(rules)} == {
        "empty_band": "kg",
        "impossible": "kg",
        "no_word_left": "shape",
        "circular": "c",
        "after_dead": "b",
        "never_written": "size",
        "contradicts_writer": "a",
    }


@pytest.mark.parametrize(
    ("bands", "expected"),
    [
        (["kg: {le: 5}", "kg: {gt: 5}"], []),
        (["kg: {le: 5}", "kg: {gt: 3}"], []),
        (["kg: {gt: 5}"], []),
        (["kg: {le: 5}", "kg: {gt: 6}"], [(5, 6)]),
        (["kg: {lt: 5}", "kg: {gt: 5}"], [(5, 5)]),
        (["kg: {le: 5}"], [(5, None)]),
        (["kg: {le: 1000}"], []),
        (["kg: {le: 5}", "shape: box, kg: {gt: 5}"], [(5, None)]),
        (["kg: {le: 5}", "fragile: true, kg: {gt: 5}", "fragile: {not: true}, kg: {gt: 5}"], []),
    ],
)
def test_gaps_between_bands(bands, expected):
    rules = rule_set(first=[rule(f"r{n}", when, "size: small") for n, when in enumerate(bands)])
    assert [(gap.low, gap.high) for gap in gaps(rules, "size")] == expected
