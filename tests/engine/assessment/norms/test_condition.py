"""The sets together: doubts, the calculation, other people's categories, and properties."""

import random

import pytest

from shoreup.engine.assessment.examination import examiner
from shoreup.engine.assessment.norms.surveyors import place
from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.model.categories import CATEGORIES
from tests.engine.assessment.grading.builders import (
    FINDINGS,
    asked,
    element,
    from_facts,
    graded,
    random_element,
    scale,
)
from tests.engine.assessment.norms.builders import EVERY_NORM, condition, examine, span
from tests.surveys import BEAM, assess, by_id, row


def test_nothing_recorded_has_no_category():
    found = condition("rc beam")
    assert (span(found), found.by_norm) == ("--", {})


@pytest.mark.parametrize(
    "doubt",
    [
        {"unread": ("hangs oddly",)},
        {"refused": frozenset({"spalling"})},
        {"refused": frozenset({"material"})},
    ],
)
def test_what_was_not_read_is_never_plainly_normal(doubt):
    assert span(condition("masonry wall crack_courses=0", **doubt)) == "-E"
    assert span(condition("rc beam crack_mm=0.2", **doubt)) == "SE"
    assert span(condition("other other signs=finish_damage", **doubt)) == "SL"


def test_damage_that_no_rule_grades_is_never_plainly_normal():
    found = condition("timber beam deflection=0 web_buckled=yes")
    assert (span(found), found.settled_by.column) == ("-E", "web_buckled")


def test_a_refused_size_leaves_the_category_be():
    assert span(condition("rc beam crack_mm=0", refused=frozenset({"b_mm"}))) == "NN"


def test_the_calculation_tells_an_overload_from_a_shortfall():
    # The beam carries about 635 kN·m.
    beams = [
        BEAM | {"id": mark, "crack_mm": 0, "m_knm": moment, "load_ratio": ratio}
        for mark, moment, ratio in (
            ("passes", 600, 1),
            ("short", 800, 0.75),
            ("overloaded", 800, 0.85),
            ("unweighed", 800, None),
            ("piled up", 600, 1.2),
        )
    ]
    found = by_id(assess(*beams, sizing=False))
    assert [(e["category"], e["overloaded"]) for e in found.values()] == [
        ("normal", False),
        ("limited", False),
        ("emergency", True),
        ("limited", False),
        ("emergency", True),
    ]
    assert found["short"]["allowed_share"] == pytest.approx(635 / 800, abs=0.01)
    assert found["passes"]["allowed_share"] is None
    assert found["unweighed"]["to_check"][0]["column"] == "load_ratio"


def test_a_pass_lowers_no_category_and_needs_a_given_demand():
    corroded = BEAM | {"rebar_corrosion_pct": 16}
    found = by_id(assess(corroded | {"m_knm": 100}, corroded | {"id": "B2"}, sizing=False))
    assert found["B1"]["categories"]["calculation"]["category"] == "normal"
    assert found["B1"]["category"] == "emergency"
    assert "calculation" not in found["B2"]["categories"]


def test_a_pass_that_left_damage_out_is_no_verdict():
    found = assess(BEAM | {"m_knm": 100, "signs": "rebar_corrosion"}, sizing=False)["elements"][0]
    assert "calculation" not in found["categories"]


def test_computed_bars_are_severe_unless_prestressed_and_ask_for_samples():
    computed = {"origins": {"rebar_temp_c": "derived"}}
    grading = graded("rc beam rebar_temp_c=301", **computed)
    assert (grading.degree, asked(grading)[0]) == ("severe", "rebar_yield_mpa")
    assert all("computed" in str(r.text) for r in grading.trace if "degree" in r.concludes)
    assert graded("rc beam prestressed=yes rebar_temp_c=301", **computed).degree == "total"
    assert graded("rc beam rebar_temp_c=300", **computed).degree == "moderate"
    assert graded("rc beam rebar_temp_c=301").degree == "total"


def test_questions_suit_the_cause_and_the_material():
    def questions(written):
        return set(asked(examine(element(written)).grading))

    assert not {"colour", "rebar_temp_c"} & questions("rc slab signs=damp")
    assert "hardness_loss_pct" not in questions("steel beam signs=coating_damage")
    assert not {"buckled_bars", "hole_mm", "soot"} & questions("rc slab cause=ageing crack_mm=0")
    assert "rebar_corrosion_pct" in questions("rc slab cause=ageing crack_mm=0")
    assert questions("timber beam") == {"deflection", "section_loss_pct"}
    assert {"tilt_mm", "walls_parted"} <= questions("masonry wall")
    assert questions("other other signs=window_damage") == set()


@pytest.mark.parametrize(
    ("printed", "category"),
    [
        ("III — непридатний до нормальної експлуатації", "limited"),
        ("Ограниченно-работоспособное", "limited"),
        ("неудовлетворительное", "limited"),
        ("задовільний; аварійний", "emergency"),
        ("работоспособное", "serviceable"),
        ("Normal", "normal"),
        ("неработоспособное", None),
        ("не аварийное", None),
        ("А", "emergency"),
        ("Б2, Д3", "limited"),
        ("в", "serviceable"),
        ("B", None),
        ("3", None),
        ("уточнить в отчёте", None),
    ],
)
def test_the_surveyors_category_is_placed_on_the_scale(printed, category):
    assert place(printed).category == category


def test_other_peoples_categories_change_nothing_computed():
    found = condition("rc beam crack_mm=2 category=нормальний")
    assert (found.category, found.surveyors, found.disagrees) == ("emergency", "normal", True)
    assert "нормальний" in str(found.warnings[0])
    assert condition("rc beam crack_mm=2 category=А").warnings == ()
    assert "Latin B" in str(condition("rc beam crack_mm=2 category=B").warnings[0])
    found = condition("rc beam crack_mm=2 decided_category=limited decided_because=tested")
    assert (found.category, found.governing, found.lowered) == ("emergency", "limited", True)


def test_equal_elements_keep_their_own_marks_and_unequal_ones_their_own_results():
    rows = [row("A", "beam", crack_mm=2), row("B", "beam", crack_mm=2, location="axis 2")]
    found = by_id(assess(*rows, row("C", "beam", crack_mm=0.2), sizing=False))
    assert [e["category"] for e in found.values()] == ["emergency", "emergency", "serviceable"]
    assert found["B"]["survey"]["attributes"]["location"] == "axis 2"


def members(seed, count):
    chance = random.Random(seed)
    for _ in range(count):
        member = random_element(chance)
        member.attributes["h_mm"] = 120
        yield chance, member.attributes, [one.findings for one in member.observations]


def rank(attributes, rows):
    """Unknown is what normal becomes when something cannot be graded, so it is no lower."""
    found = examine(from_facts(attributes, rows), EVERY_NORM).condition
    return max(CATEGORIES.index(found.category), 1)


def test_a_further_row_or_sign_never_lowers_the_category():
    for chance, attributes, rows in members(1, 400):
        signs = (*rows[0].get("signs", ()), *chance.choice(scale("signs")))
        assert rank(attributes, rows[:1]) <= rank(attributes, rows)
        assert rank(attributes, rows) <= rank(attributes, [{**rows[0], "signs": signs}, *rows[1:]])


def test_a_larger_finding_never_lowers_the_category():
    sized = [name for name in FINDINGS if not columns()[name].options and name != "at_support"]
    for chance, attributes, rows in members(2, 300):
        name = chance.choice([name for name in rows[0] if name in sized] or sized)
        ranks = [rank(attributes, [{**rows[0], name: value}]) for value in scale(name)]
        assert ranks == sorted(ranks), (attributes, rows[0], name)


def test_no_choice_of_sets_changes_the_degree_or_hides_a_risk():
    for _, attributes, rows in members(3, 300):
        few, all_ = (examine(from_facts(attributes, rows), sets) for sets in ((), EVERY_NORM))
        assert few.grading.conclusions == all_.grading.conclusions
        assert few.condition.category == "emergency" or not few.grading.collapse_risk
        cited = " ".join(said.source for said in (*few.grading.trace, *few.condition.trace))
        assert not {"SP", "GOST", "RD"} & set(cited.split())
        for language in LANGUAGES:
            texts = [said.text for said in (*all_.condition.trace, *all_.grading.to_check)]
            assert "{" not in speaker(language).say(texts)


def test_both_engines_give_the_same_condition():
    pytest.importorskip("durable_rules_engine")
    durable = examiner(None, "durable", EVERY_NORM)
    for _, attributes, rows in members(4, 250):
        member = from_facts(attributes, rows)
        assert examine(member, engine=durable).condition == examine(member, EVERY_NORM).condition


def test_no_measure_cites_a_russian_norm_that_is_not_in_force():
    beam = BEAM | {"rebar_corrosion_pct": 20}
    [found] = assess(beam, norms=["external_signs"], sizing=False)["elements"]
    assert found["category"] == "emergency"
    assert "GOST" not in str([found["trace"], found["measures"]])
