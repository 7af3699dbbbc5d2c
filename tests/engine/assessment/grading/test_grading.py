import pytest

from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.wording import PLACEHOLDER, speaker
from shoreup.engine.model.assessment import Evidence
from tests.engine.assessment.grading.builders import asked, graded, verdict


def reasons(grading):
    return {reason.rule: reason for reason in grading.trace}


def test_nothing_inspected_is_unknown():
    assert verdict(graded("rc column cause=fire prestressed=no")) == "unknown"


def test_one_cracks_width_never_meets_anothers_type():
    apart = "rc beam crack_mm=3 crack_type=normal; crack_mm=0.3 crack_type=through"
    assert verdict(graded(apart)) == "moderate"
    assert verdict(graded("rc beam crack_mm=3 crack_type=through")) == "severe"


def test_colour_on_one_row_brings_in_the_fire_table_for_another():
    grading = graded("rc beam cause=accident crack_mm=1.5; colour=pink")
    fired = list(reasons(grading))
    assert verdict(grading) == "total!"
    assert fired[0] == "fire.by_colour"
    assert fired.index("fire.crack.total") < fired.index("risk.total")
    assert {"concrete.crack.overload", "concrete.crack.calculation"} <= set(fired)


def test_a_reason_gives_the_value_the_threshold_and_the_clause():
    reason = reasons(graded("rc beam deflection=1/45"))["concrete.deflection.severe"]
    assert str(reason.text) == "Deflection of 1/45 of the span, over 1/50"
    assert (reason.source, reason.concludes) == ("NIISK 2.9", {"degree": "severe"})
    assert Evidence("deflection", 1 / 45, "gt", 1 / 50) in reason.evidence


def test_a_reason_is_spoken_in_the_readers_terms():
    found = reasons(graded("rc beam crack_mm=1.5 colour=pink hole_mm=0"))
    say = speaker("uk").say
    crack = say(found["concrete.crack.moderate"].text)
    assert crack == "Тріщина 1,5 мм, понад 0,5, але не більше 5 мм"
    assert "рожевий" in say(found["fire.by_colour"].text)
    assert say(found["sound.hole_mm"].text) == "Розмір пробоїни: 0 мм"


@pytest.mark.parametrize(
    ("member", "own"),
    [
        ("rc beam crack_mm=5", False),
        ("rc beam crack_mm=6", True),
        ("rc beam rebar_rupture_pct=10", False),
        ("rc beam rebar_corrosion_pct=10", True),
        ("rc beam deflection=1/200", True),
        ("rc beam colour=pink", False),
        ("rc beam colour=yellow", True),
        ("steel beam steel_damage=local_bend", False),
        ("steel beam steel_damage=dent", True),
        ("steel truss_member deflection=1/300", False),
        ("steel column deflection=1/300", True),
    ],
)
def test_own_readings_are_marked(member, own):
    assert [r.own_reading for r in graded(member).trace if "degree" in r.concludes] == [own]


def test_every_language_quotes_the_same_values():
    for rule in load_rule_base().rules("grading"):
        assert len({frozenset(PLACEHOLDER.findall(text)) for text in rule.text or [""]}) == 1


def test_elements_with_the_same_finding_share_their_records():
    one, other = graded("rc beam crack_mm=0.3"), graded("rc slab crack_mm=0.3")
    assert one.trace[0] is graded("rc beam crack_mm=0.3 cause=accident").trace[0]
    assert one.to_check[0] is other.to_check[0]


@pytest.mark.parametrize(
    ("member", "degree", "column", "assumed"),
    [
        ("rc beam crack_mm=0.3", "light", "prestressed", "ordinary member"),
        ("rc column crack_mm=0.1", "light", "crack_type", "width alone"),
        ("rc beam crack_mm=2", "moderate", "cause", "fire table is not applied"),
        ("rc beam crack_type=inclined", "light", "crack_mm", "narrowest"),
        ("rc beam crack_type=through", "moderate", "crack_mm", "narrowest"),
        ("rc beam crack_type=normal cause=fire", "moderate", "crack_mm", "narrowest"),
        ("rc column crack_type=longitudinal", "severe!", "crack_mm", "narrowest"),
        ("rc column crack_type=longitudinal crack_mm=0", "none", "crack_mm", "no crack"),
        ("rc truss_member crack_type=longitudinal crack_mm=0.1", "light", "stress", "compressed"),
        ("rc truss_member section_loss_pct=60", "severe", "stress", "not compressed"),
        ("rc beam deflection_mm=90", "unknown", "span_mm", "without the span"),
        ("rc beam deflection_mm=90 spalling=none", "unknown", "span_mm", "without the span"),
        ("rc beam deflection_mm=90 spalling=deep", "moderate", "span_mm", "without the span"),
        ("steel bracing steel_damage=rupture", "moderate", "role", "as secondary"),
        ("steel purlin deflection=1/120", "severe!", "roof_loaded", "stricter limit"),
        ("steel truss_member deflection=1/120", "severe!", "stress", "stricter limit"),
        ("steel corbel deflection=1/400", "moderate", "deflection", "that of a beam"),
        ("steel beam rebar_rupture_pct=60", "unknown", "rebar_rupture_pct", "ruptured: 60 %"),
        ("steel beam spalling=deep steel_damage=none", "unknown", "spalling", "No rule grades"),
        ("rc beam steel_damage=rupture spalling=surface", "light", "steel_damage", "No rule"),
        ("rc beam joint_mm=20 crack_mm=0", "unknown", "joint_mm", "No rule grades"),
    ],
)
def test_no_blank_passes_in_silence(member, degree, column, assumed):
    grading = graded(member)
    assert verdict(grading) == degree
    assert any(assumed in str(text) for text in grading.assumptions)
    assert column in asked(grading)[:4]


def test_a_full_record_needs_no_assumption():
    assert (
        graded("rc beam cause=accident prestressed=no crack_mm=2 crack_type=normal").assumptions
        == ()
    )


def test_a_blank_that_cannot_matter_needs_no_assumption():
    assert graded("rc beam cause=fire crack_mm=0.3").assumptions == ()


def test_an_assumption_is_stated_once():
    grading = graded("rc column cause=accident prestressed=no crack_mm=2; crack_mm=3")
    assert len(grading.assumptions) == 1


def test_a_sound_finding_of_the_other_material_is_no_inspection():
    assert verdict(graded("steel beam spalling=none")) == "unknown"
    assert verdict(graded("rc beam spalling=none steel_damage=none")) == "none"


@pytest.mark.parametrize(
    ("member", "degree"),
    [
        ("rc beam", "unknown"),
        ("rc beam spalling=none", "unknown"),
        ("rc beam soot=full", "moderate"),
    ],
)
def test_a_refused_finding_is_never_taken_as_sound(member, degree):
    grading = graded(member, refused=frozenset({"crack_mm"}))
    assert verdict(grading) == degree
    assert asked(grading)[0] == "crack_mm"
    assert "could not be read" in str(grading.assumptions[-1])


def test_a_refused_size_does_not_touch_the_degree():
    grading = graded("rc beam spalling=none", refused=frozenset({"b_mm"}))
    assert (verdict(grading), asked(grading)[0], grading.assumptions) == ("none", "b_mm", ())


def test_an_open_ended_finding_is_to_be_measured_first():
    grading = graded("rc beam crack_mm=5.000001", open_ended=frozenset({"crack_mm"}))
    assert (verdict(grading), asked(grading)[0]) == ("severe", "crack_mm")
    assert "lower bound" in str(grading.assumptions[-1])
