"""Rows with a sign and no number, and the advice that a colleague would give on them."""

import re
from itertools import product

import pytest

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.columns import columns
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Survey
from shoreup.engine.runs.pipeline import Options, Pipeline
from tests.engine.assessment.grading.builders import from_facts
from tests.surveys import assess, row

UPKEEP = {
    "finish_damage": "finish_renewal",
    "roofing_damage": "roofing_repair",
    "drainage_defect": "drainage_repair",
    "window_damage": "window_repair",
    "joint_defect": "joint_sealing",
    "biological_growth": "growth_removal",
    "efflorescence": "salt_removal",
    "soot": "soot_cleaning",
    "soiling": "clearing",
    "fixture_damage": "fixture_repair",
}


@pytest.fixture(scope="module")
def every_case():
    cases = list(product(*(columns()[name].options for name in ("material", "element", "signs"))))
    elements = [from_facts({"material": m, "element": e}, [{"signs": (s,)}]) for m, e, s in cases]
    for number, element in enumerate(elements):
        element.id = f"E{number}"
    outcome = Pipeline(Project(), Options(sizing=False)).run(Survey("all", "", elements, []))
    steps = {(step.element, step.kind) for step in outcome.plan}
    return list(zip(cases, outcome.elements, strict=True)), steps


def built(element):
    return [design.method for design in element.course]


def test_every_sign_on_every_element_of_every_material_gets_a_course_that_suits_it(every_case):
    cases, steps = every_case
    for (material, kind, sign), element in cases:
        case = material, kind, sign, built(element)
        assert element.course, case
        assert all(catalogue()[m.id].suits(material, kind) for m in element.methods), case
        assert set(built(element)) <= {method.id for method in element.methods}, case
        assert {(element.id, "repair"), (element.id, "inspect")} & steps, case


def test_every_emergency_is_closed_and_propped_and_nothing_that_carries_no_load_is(every_case):
    cases, steps = every_case
    for case, element in cases:
        if element.category == "emergency":
            assert {(element.id, "cordon"), (element.id, "shore")} <= steps, case
        if case[0] == "other":
            assert (element.id, "shore") not in steps, case


def test_what_carries_no_load_is_never_a_reason_to_strengthen(every_case):
    for case, element in every_case[0]:
        if case[2] in UPKEEP:
            assert (built(element), element.measures) == ([UPKEEP[case[2]]], ()), case
        if case[2] == "collapse":
            assert element.action == "replace", case


@pytest.mark.parametrize(
    ("written", "course"),
    [
        ("rc beam crack", ["crack_injection"]),
        ("rc beam crack+rebar_corrosion", ["recast"]),
        ("rc slab spalling+rebar_exposed+damp", ["recast", "leak_repair"]),
        ("rc slab hole", ["flange_recast"]),
        ("rc slab deflection", ["detailed_survey"]),
        ("rc lintel short_bearing", ["lintel_reseating"]),
        ("rc slab short_bearing+may_fall", ["replace"]),
        ("steel stair hanging", ["replace"]),
        ("steel purlin deflection+steel_deformation", ["replace"]),
        ("masonry wall hole+may_fall", ["masonry_rebuilding"]),
        ("masonry other out_of_plumb+unit_loss", ["masonry_rebuilding"]),
        ("timber lintel rot+settlement", ["replace"]),
        ("timber beam settlement", ["detailed_survey", "monitoring"]),
        ("timber truss insect_damage", ["detailed_survey", "timber_treatment"]),
        ("rc column crushing", ["rc_jacket", "recast"]),
        ("rc wall buckled_bars", ["sprayed_jacket", "recast"]),
        ("rc balcony rebar_rupture", ["balcony_brackets", "recast"]),
        ("rc foundation settlement", ["detailed_survey", "monitoring"]),
        ("rc column heat_damage", ["fire_testing", "surface_repair"]),
        ("rc joint steel_corrosion", ["metalwork_recoating"]),
        ("steel beam steel_corrosion", ["recoating"]),
        ("steel bracing missing_member", ["member_refitting"]),
        ("steel stair weld_defect", ["weld_repair"]),
        ("unknown wall crack", ["detailed_survey", "local_repair"]),
        ("other other collapse", ["item_renewal"]),
        ("other other finish_damage+may_fall", ["loose_parts_removal", "finish_renewal"]),
    ],
)
def test_the_course_for_a_sign(written, course):
    material, kind, signs = written.split()
    [element] = assess(row("E", kind, material, signs=signs))["elements"]
    assert sorted(element["course"]) == sorted(course)


def test_what_is_said_of_signs_is_filled_in(every_case):
    said = {found.text for _, element in every_case[0] for found in element.trace}
    assert [text for text in map(str, said) if re.search(r"[{}]", text)] == []
