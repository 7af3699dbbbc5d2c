import pytest

from tests.engine.assessment.choice.builders import (
    choose,
    chooser,
    chosen,
    course,
    excluded,
    ids,
    warnings,
)
from tests.engine.assessment.grading.builders import element

COLUMN = "rc column section_loss_pct=20"


@pytest.mark.parametrize("typed", ["steel_cage", "Steel cage", "Сталева обойма", "стальная обойма"])
def test_it_goes_first_and_the_other_needs_keep_their_methods(typed):
    member = element(COLUMN)
    member.attributes["method"] = typed
    choice = choose(member)
    assert course(choice) == ["steel_cage", "recast", "surface_repair"]
    assert ids(choice).count("steel_cage") == 1
    assert choice.warnings == ()
    assert chooser().unknown_method(member) is None


def test_it_is_used_against_the_rules_with_each_of_their_reasons():
    choice = chosen("rc beam crack_mm=2 no_welding=yes rebar=A800 method=overlay_tension")
    assert ids(choice)[0] == "overlay_tension"
    assert "overlay_tension" not in excluded(choice)
    assert "Welding is forbidden" in warnings(choice)
    assert "class A800 may not be welded" in warnings(choice)


def test_it_leaves_no_need_for_a_special_design():
    choice = chosen(f"{COLUMN} no_welding=yes no_shutdown=yes method=rc_jacket")
    assert ids(choice) == ["rc_jacket", "recast", "surface_repair", "replace"]


def test_a_repair_does_not_cancel_the_strengthening():
    choice = chosen(f"{COLUMN} method=surface_repair")
    assert course(choice) == ["surface_repair", "rc_jacket", "recast"]


@pytest.mark.parametrize("more", ["", "displaced=yes"])
def test_a_special_design_takes_the_place_of_the_strengthening(more):
    choice = chosen(f"{COLUMN} {more} method=special_design")
    assert course(choice) == ["special_design", "recast", "surface_repair"]
    assert ids(choice).count("special_design") == 1


def test_replacement_cancels_the_repairs():
    choice = chosen(f"{COLUMN} method=replace")
    assert (choice.needs, ids(choice)) == (("replace",), ["replace"])


@pytest.mark.parametrize(
    ("method", "besides"), [("rc_jacket", []), ("surface_repair", ["special_design"])]
)
def test_keeping_a_total_element_is_warned_against(method, besides):
    choice = chosen(f"rc column section_loss_pct=60 method={method}")
    assert course(choice) == [method, *besides]
    assert ids(choice)[: len(besides) + 2] == [method, *besides, "replace"]
    assert "the rules call for replacement" in warnings(choice)


@pytest.mark.parametrize(
    ("written", "need"),
    [
        ("rc column crack_mm=0 method=rc_jacket", "axial"),
        ("rc beam method=rc_jacket", "bending"),
        ("steel bracing stress=tension method=added_section", "tension"),
        ("rc beam crack_mm=0 method=external_stirrups", "shear"),
    ],
)
def test_one_that_nothing_calls_for_meets_the_members_own_kind_of_need(written, need):
    choice = chosen(written)
    assert choice.needs == choice.methods[0].cures == (need,)
    assert "no recorded finding calls for it" in warnings(choice)


def test_one_for_another_material_is_warned_against():
    assert "not meant for this material" in warnings(
        chosen("rc beam crack_mm=2 method=cover_plates")
    )


def test_an_unknown_one_is_reported_with_the_nearest_and_the_rules_choose():
    member = element(f"{COLUMN} method=stel_cage")
    choice = choose(member)
    assert ids(choice) == ids(chosen(COLUMN))
    assert choice.warnings == (chooser().unknown_method(member),)
    assert "“stel_cage”" in warnings(choice)
    assert warnings(choice).endswith("steel_cage")
