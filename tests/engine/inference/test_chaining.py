from itertools import permutations

import pytest

from shoreup.engine.inference.durable import DurableEngine
from shoreup.engine.inference.native import NativeEngine
from tests.engine.inference.builders import rule, rule_set


@pytest.fixture(params=["native", "durable"])
def start(request):
    if request.param == "durable":
        pytest.importorskip("durable_rules_engine")
    engine = {"native": NativeEngine, "durable": DurableEngine}[request.param]
    return lambda **stages: engine(rule_set(**stages))


def fired(inference):
    return [(found.id, *values) for found, values in inference.firings]


@pytest.mark.parametrize(
    ("fact", "test", "passing", "failing"),
    [
        ("shape", "box", ["box"], ["tube", None]),
        ("shape", "[box, bag]", ["box", "bag"], ["tube", None]),
        ("shape", "{not: box}", ["tube", None], ["box"]),
        ("shape", "{not: [box, bag]}", ["tube", None], ["box", "bag"]),
        ("shape", "{not: box, known: true}", ["tube"], ["box", None]),
        ("sender", "'Київ \"1\"'", ['Київ "1"'], ["Київ", None]),
        ("fragile", "true", [True], [False, None]),
        ("fragile", "false", [False], [True, None]),
        ("fragile", "{not: true}", [False, None], [True]),
        ("fragile", "{known: true}", [True, False], [None]),
        ("kg", "{known: false}", [None], [0, 1.5]),
        ("kg", "0", [0, 0.0], [1e-9, None]),
        ("kg", "{not: 0}", [1e-9, None], [0, 0.0]),
        ("kg", "{gt: 0.5}", [0.5000000000000001, 1], [0.5, 0, None]),
        ("kg", "{ge: 2}", [2, 2.0, 3], [1.9999999999999998, None]),
        ("kg", "{lt: 2}", [1.9999999999999998, -1], [2, None]),
        ("kg", "{gt: 0, le: 1/150}", [1 / 150, 40 / 6000, 1e-5], [1 / 149.999, 0, None]),
        ("kg", "{gt: 1/750}", [1 / 749.999], [1 / 750, 8 / 6000]),
        ("labels", "{has: air}", [("air",), ("cold", "air")], [("cold",), (), None]),
        ("labels", "{has: [air, cold]}", [("cold",), ("air", "cold")], [("glass",), None]),
        ("labels", "{lacks: [air, cold]}", [("glass",), (), None], [("glass", "air")]),
    ],
)
def test_a_condition_holds_for_exactly_these_values(start, fact, test, passing, failing):
    engine = start(first=[rule("r", f"{fact}: {test}")])
    for value in passing + failing:
        concluded = engine.run("sorting", {} if value is None else {fact: value}).conclusions
        assert concluded == ({"a": True} if value in passing else {}), value


def test_conclusions_merge_as_declared(start):
    engine = start(
        first=[
            rule("r1", "", "size: large, speed: 0.8, care: padded"),
            rule("r2", "", "size: small, speed: 0.9, care: [dry, upright]"),
        ]
    )
    assert engine.run("sorting", {}).conclusions == {
        "size": "large",
        "speed": 0.8,
        "care": ("upright", "dry", "padded"),
    }


def test_a_chain_within_a_stage_completes_in_any_order(start):
    links = [
        ("fragile: true", "a: true"),
        ("a: true", "care: dry"),
        ("care: {has: dry}", "b: true"),
    ]
    for ids in permutations("xyz"):
        engine = start(first=[rule(name, *link) for name, link in zip(ids, links, strict=True)])
        inference = engine.run("sorting", {"fragile": True})
        assert inference.conclusions == {"a": True, "care": ("dry",), "b": True}
        assert [name for name, *_ in fired(inference)] == ["x", "y", "z"]


def test_a_later_stage_sees_only_the_final_value(start):
    engine = start(
        first=[rule("small", "", "size: small"), rule("large", "kg: {gt: 5}", "size: large")],
        second=[rule("cheap", "size: small, b: false")],
    )
    assert "a" in engine.run("sorting", {"kg": 1}).conclusions
    assert "a" not in engine.run("sorting", {"kg": 9}).conclusions


def test_rows_share_conclusions_but_not_findings(start):
    engine = start(
        first=[
            rule("heavy_tube", "shape: tube, kg: {gt: 5}", "c: true"),
            rule("tube", "shape: tube", "a: true"),
            rule("with_tube", "a: true, kg: {gt: 5}", "b: true"),
        ]
    )
    rows = [{"shape": "tube", "kg": 1}, {"shape": "box", "kg": 9}, {"kg": 7}, {"kg": 9}]
    for order in permutations(rows):
        assert fired(engine.run("sorting", {}, order)) == [
            ("tube", "tube"),
            ("with_tube", True, 7),
            ("with_tube", True, 9),
        ]


def test_a_phase_runs_alone_on_what_is_known(start):
    engine = start(
        first=[rule("early", "")], third=[rule("late", "a: true, paid: false", "b: true")]
    )
    assert fired(engine.run("sorting", {})) == [("early",)]
    assert fired(engine.run("pricing", {}, known={"a": True})) == []
    assert fired(engine.run("pricing", {}, known={"a": True, "paid": False})) == [
        ("late", True, False)
    ]


def test_a_stage_may_hold_hundreds_of_rules_that_all_fire(start):
    engine = start(first=[rule(f"r{n:03}", f"kg: {{gt: {n}}}") for n in range(260)])
    for kg in (1000, 130.5, 0, 1000):
        expected = [f"r{n:03}" for n in range(260) if kg > n]
        assert [name for name, _ in fired(engine.run("sorting", {"kg": kg}))] == expected
