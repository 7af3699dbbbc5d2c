import random

from shoreup.engine.assessment.grading.worst_outcomes import DangerRank
from tests.engine.assessment.grading.builders import (
    asked,
    element,
    firm,
    from_facts,
    graded,
    grader,
    random_element,
    scale,
)


def test_what_completes_a_recorded_finding_comes_first():
    grading = graded("rc column cause=accident crack_mm=0.3")
    assert [str(item.text) for item in grading.to_check[:2]] == [
        "Crack type: could make it severe",
        "Prestressed: could make it moderate",
    ]


def test_unseen_findings_come_worst_first():
    columns = asked(graded("rc beam cause=accident spalling=none"))
    assert columns.index("rebar_rupture_pct") < columns.index("anchorage_failed")
    assert columns.index("anchorage_failed") < columns.index("deflection")
    assert columns.index("deflection") < columns.index("delamination")
    assert "spalling" not in columns


def test_what_cannot_worsen_the_degree_is_not_asked():
    assert "prestressed" not in asked(graded("rc beam crack_mm=0.2"))
    assert "crack_type" not in asked(graded("rc beam crack_mm=0"))
    assert "spalling" not in asked(graded("rc beam cause=accident section_loss_pct=10"))
    assert asked(graded("rc beam collapsed=yes")) == []


def test_a_severe_element_is_asked_what_would_make_it_a_risk():
    texts = {
        i.column: str(i.text) for i in graded("rc beam cause=accident deflection=1/40").to_check
    }
    assert texts["anchorage_failed"].endswith("risk of collapse")
    assert "section_loss_pct" not in texts


def test_only_what_suits_the_material_and_kind_is_asked():
    steel = {"steel_scale", "steel_damage", "hardness_loss_pct", "deflection"}
    assert steel <= set(asked(graded("steel beam")))
    assert not {"crack_mm", "spalling", "soot", "hole_mm"} & set(asked(graded("steel beam")))
    assert not {"steel_scale", "hole_mm", "rib_damage", "joint_mm"} & set(
        asked(graded("rc column"))
    )
    assert {"hole_mm", "rib_damage"} <= set(asked(graded("rc ribbed_slab")))
    assert "joint_mm" in asked(graded("rc wall_panel"))


def test_signs_of_fire_are_asked_unless_the_cause_rules_it_out():
    assert "rebar_temp_c" in asked(graded("rc beam"))
    assert "rebar_temp_c" in asked(graded("rc beam cause=accident soot=traces"))
    assert "rebar_temp_c" not in asked(graded("rc beam cause=accident"))


def test_a_firms_rule_brings_its_own_questions(tmp_path):
    own = firm(
        tmp_path,
        """
        stage: grade
        rules:
          - id: firm.exposed_in_acid
            when: {aggressive: true, corner_bars_exposed: true}
            then: {degree: severe}
            source: survey
        """,
    )
    member = element("rc beam cause=accident corner_bars_exposed=yes")
    assert asked(own.grade(member))[0] == "aggressive"
    assert "aggressive" not in asked(grader().grade(member))


def test_a_finding_that_would_change_a_recorded_one_is_asked_with_that_outcome():
    texts = [str(item.text) for item in graded("rc beam crack_mm=2; colour=grey").to_check]
    assert texts[0] == "Cause: could make it total"
    assert texts.index("Prestressed: could make it severe") < texts.index(
        "Soot: could make it total"
    )
    assert not any("colour" in text for text in texts)


def test_such_a_finding_shows_its_own_outcome_where_that_is_worse():
    texts = [str(item.text) for item in graded("rc beam crack_mm=0.8").to_check]
    assert {"Bar temperature: could make it total", "Soot: could make it severe"} <= set(texts)


def danger(attributes, rows):
    return DangerRank.of(grader().grade(from_facts(attributes, rows)).conclusions)


def test_a_blank_attribute_is_asked_exactly_when_some_value_of_it_is_worse():
    chance = random.Random(1)
    worsened = 0
    for _ in range(600):
        member = random_element(chance)
        rows = [row.findings for row in member.observations]
        # A crack without a width takes two blanks together, which one trial cannot show.
        if any("crack_type" in row and "crack_mm" not in row for row in rows):
            continue
        # Signs that show no fire put that question aside.
        if any("signs" in row for row in rows):
            continue
        now = danger(member.attributes, rows)
        could = {i.column for i in grader().grade(member).to_check if "could" in str(i.text)}
        for name in {"cause", "prestressed", "role", "roof_loaded"} - member.attributes.keys():
            worse = any(
                danger({**member.attributes, name: v}, rows).exceeds(now) for v in scale(name)
            )
            assert (name in could) == worse, (name, member)
            worsened += worse
    assert worsened > 10
