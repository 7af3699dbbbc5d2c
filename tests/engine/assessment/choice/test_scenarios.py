"""What a colleague would build for each kind of element, read from NIISK chapters 4 and 5."""

import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.model.project import Project
from shoreup.engine.survey.reading import read_survey
from tests.engine.assessment.choice.builders import asked, choose, chosen, course, excluded, ids
from tests.engine.assessment.grading.builders import graded, verdict

# The surface repair or recoating that ends every course is left out.
CONCRETE = {
    "column spalling=corners": "",
    "column section_loss_pct=20 load_ratio=0.65": "rc_jacket recast",
    "column section_loss_pct=20 load_ratio=0.66": "prestressed_struts recast",
    "column crack_mm=0.3 crack_type=transverse": "rc_jacket crack_injection",
    "column settlement=1/999": "wall_separation",
    "column settlement=1/1000": "",
    "pier section_loss_pct=20": "rc_jacket recast",
    "wall section_loss_pct=20": "sprayed_jacket recast",
    "lintel rebar_rupture_pct=20": "overlay_tension recast",
    "stair rebar_corrosion_pct=12": "stair_stringers recast",
    "balcony rebar_corrosion_pct=12": "balcony_brackets recast",
    "other section_loss_pct=20": "special_design recast",
    "beam rebar_corrosion_pct=12 m_support_knm=90": "overlay_tension support_overlay recast",
    "slab rebar_corrosion_pct=12 span_type=cantilever": "support_overlay recast",
    "beam crack_mm=0.8": "crack_injection",
    "beam rebar_rupture_pct=20": "overlay_tension recast",
    "beam rebar_rupture_pct=20 load_ratio=0.7": "horizontal_tie recast",
    "beam compression_loss_pct=20": "overlay_compression recast",
    "beam compression_loss_pct=20 rebar_rupture_pct=20": "overlay_both recast",
    "beam crack_mm=0.8 crack_type=inclined": "external_stirrups crack_injection",
    "beam crack_mm=0.8 crack_type=inclined load_ratio=0.7": "prestressed_stirrups crack_injection",
    "beam crack_mm=0.9 crack_type=normal; crack_mm=0.3 crack_type=inclined": (
        "external_stirrups crack_injection"
    ),
    "beam anchorage_failed=yes": "outrigger_support overlay_tension recast",
    "beam prestressed=yes crack_mm=0.6": "horizontal_tie crack_injection",
    "beam short_bearing=yes": "collar_seat",
    "crane_beam flange_damaged=yes": "flange_clamp recast",
    "crane_beam fixings=torn prestressed=yes": "crane_fixing_collar trussed_tie",
    "slab crack_mm=2": "overlay_compression crack_injection",
    "slab rebar_corrosion_pct=20": "overlay_tension recast",
    "slab hole_mm=150": "flange_recast",
    "ribbed_slab short_bearing=yes": "bearing_seat",
    "ribbed_slab crack_mm=0.8 crack_type=inclined": "external_stirrups crack_injection",
    "hollow_core_slab rebar_rupture_pct=20": "void_cages recast",
    "hollow_core_slab short_bearing=yes": "void_end_cages",
    "roof hole_mm=600": "flange_recast roofing_repair",
    "roof settlement=1/2000 roofing_damaged=yes": "roof_movement_joints roofing_repair",
    "truss section_loss_pct=40": "chord_rebuild recast",
    "truss section_loss_pct=10": "truss_cage truss_tie recast",
    "truss_member stress=tension rebar_rupture_pct=20": "truss_tie recast",
    "truss_member n_kn=-200 rebar_rupture_pct=20": "truss_tie recast",
    "truss_member n_kn=200 section_loss_pct=20": "truss_cage recast",
    "purlin rebar_rupture_pct=20": "overlay_tension recast",
    "bracing stress=compression section_loss_pct=20": "truss_cage recast",
    "wall_panel crack_mm=0.8 joint_mm=8 section_loss_pct=20 insulation_damaged=yes": (
        "recast crack_injection panel_joint_repair insulation_renewal"
    ),
    "wall_panel fixings=torn": "fixing_renewal panel_jacket",
    "wall_panel lintel=yes rebar_rupture_pct=20": "lintel_angles recast",
    "foundation settlement=1/300": "footing_jacket",
    "foundation settlement=1/300 piled=yes": "added_piles",
    "corbel crack_mm=0.8 crack_type=inclined": "corbel_ties crack_injection",
    "joint rebar_rupture_pct=20": "support_bar_splice node_ties recast",
    "joint buckled_bars=2": "support_bar_clamps node_ties recast",
    "joint fixings=torn": "top_plate_renewal node_ties",
    "joint short_bearing=yes": "collar_seat",
}
STEEL = {
    "column steel_scale=soot": "",
    "column steel_scale=flaking_scale": "added_section",
    "column steel_scale=flaking_scale load_ratio=0.7": "telescopic_struts",
    "column lattice_damage=few": "member_renewal",
    "column displaced=yes": "jacking",
    "beam steel_damage=tear": "patch_plate",
    "beam small_web_holes=yes": "hole_drilling",
    "beam web_buckled=yes": "web_stiffeners",
    "beam deflection=1/101": "cold_straightening reinstatement",
    "beam deflection=1/100": "shop_straightening reinstatement",
    "beam steel_damage=rupture": "section_insert reinstatement",
    "crane_beam weld_damage=flawed": "weld_repair",
    "slab hole_mm=300": "deck_renewal",
    "roof space_grid=yes steel_damage=long_bend role=secondary": "grid_cell_repair",
    "truss deflection=1/400": "lateral_ties",
    "truss deflection=1/399": "truss_lifting",
    "truss deflection=1/160": "truss_lifting reinstatement",
    "truss deflection=1/160 steel_scale=flaking_scale": "truss_lifting steel_tie",
    "beam hardness_loss_pct=10": "cover_plates",
    "truss lattice_damage=many": "second_lattice reinstatement",
    "truss_member stress=compression deflection=1/300": "cold_straightening reinstatement",
    "truss_member stress=tension section_loss_pct=10 load_ratio=0.5": "added_section",
    "truss_member stress=tension section_loss_pct=10 load_ratio=0.51": "bolted_section",
    "purlin steel_damage=dent": "",
    "purlin lateral_bow=yes": "lateral_ties",
    "bracing steel_damage=rupture": "section_insert",
    "bracing unsteady=yes": "reinstatement added_bracing",
    "corbel steel_damage=local_bend": "cold_straightening",
    "joint steel_damage=joint_failure": "node_renewal weld_extension",
    "joint weld_damage=cracked": "weld_extension weld_repair",
    "joint loose_fasteners=yes": "high_strength_bolts",
}


@pytest.mark.parametrize("written", CONCRETE)
def test_concrete(written):
    assert course(chosen(f"rc {written}")) == [*CONCRETE[written].split(), "surface_repair"]


@pytest.mark.parametrize("written", STEEL)
def test_steel(written):
    assert course(chosen(f"steel {written}")) == [*STEEL[written].split(), "recoating"]


def test_there_is_a_scenario_for_every_kind():
    assert {written.split()[0] for written in CONCRETE} == set(columns()["element"].options)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("rc column section_loss_pct=60", "replace rc_jacket"),
        ("rc beam rebar_temp_c=350 crack_mm=0.4", "replace rc_jacket bypass_beam"),
        ("rc column section_loss_pct=60; collapsed=yes", "replace"),
        ("rc wall_panel fixings=destroyed", "replace"),
        ("steel beam steel_scale=burnt steel_damage=tear", "replace"),
        ("steel column steel_scale=thick_scale", "replace"),
    ],
)
def test_replacement_stands_alone(written, expected):
    choice = chosen(written)
    assert choice.needs == ("replace",)
    assert ids(choice) == expected.split()
    assert {candidate.cures for candidate in choice.methods} == {("replace",)}


def test_an_undamaged_member_is_strengthened_only_if_it_is_too_weak():
    assert ids(chosen("rc beam crack_mm=0")) == []
    assert chosen("rc beam crack_mm=0", "short_in_bending").needs == ("bending",)
    assert chosen("rc beam crack_mm=0", "short_in_shear").needs == ("shear",)
    assert course(chosen("steel bracing steel_damage=none", "short_in_tension")) == [
        "added_section"
    ]


def test_an_element_that_was_not_inspected_gets_no_method():
    assert ids(chosen("rc column", "short_in_axial")) == []


def test_the_crack_says_which_shortfall_is_the_main_one():
    both = ("short_in_bending", "short_in_shear")
    assert chosen("rc beam crack_mm=6 crack_type=normal", *both).needs[:2] == ("bending", "shear")
    assert chosen("rc beam crack_mm=6 crack_type=inclined", *both).needs[:2] == ("shear", "bending")


def test_a_second_best_for_shear_does_not_displace_the_best_for_bending():
    choice = chosen("rc beam crack_mm=6 crack_type=inclined")
    brackets = choice.methods[ids(choice).index("relieving_brackets")]
    assert brackets.cures == ("shear", "bending")
    assert course(choice)[:2] == ["external_stirrups", "overlay_tension"]


def test_a_member_of_unknown_sign_is_provided_for_both_ways():
    choice = chosen("rc truss_member section_loss_pct=20")
    assert choice.needs[:2] == ("axial", "tension")
    assert "stress" in asked(choice)
    assert "stress" not in asked(chosen("rc truss_member rebar_rupture_pct=60"))


def test_the_trace_is_the_chain_from_finding_to_exclusion():
    choice = chosen("rc column crack_mm=0.6 crack_type=longitudinal load_ratio=0.7 no_shutdown=yes")
    assert [reason.rule for reason in choice.trace] == [
        "loaded",
        "weakened.severe",
        "need.axial",
        "need.cracks",
        "need.surface",
        "prefer.struts",
        "exclude.site.shutdown",
    ]
    assert "0.7 of the design load, over 0.65" in str(choice.trace[0].text)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("rc ribbed_slab short_bearing=yes", "moderate!"),
        ("rc ribbed_slab short_bearing=no", "none"),
        ("rc foundation settlement=1/1000", "light"),
        ("rc foundation settlement=1/999", "moderate"),
        ("steel beam weld_damage=flawed", "moderate"),
        ("steel beam weld_damage=cracked", "severe!"),
        ("steel column lattice_damage=few", "moderate"),
        ("steel truss lattice_damage=few", "severe!"),
        ("rc roof roofing_damaged=yes crack_mm=0", "light"),
    ],
)
def test_the_findings_that_steer_the_choice_are_graded(written, expected):
    assert verdict(graded(written)) == expected


def test_workshop(shared):
    survey = read_survey(shared / "surveys" / "workshop.csv", Project())
    choices = {element.id: choose(element) for element in survey.elements}
    first = {name: ids(choice)[0] for name, choice in choices.items() if choice.methods}
    assert first.keys() == choices.keys() - {"W2"}
    assert {
        "B1": "overlay_tension",
        "B2": "external_stirrups",
        "C1": "rc_jacket",
        "C2": "prestressed_struts",
        "C4": "replace",
        "P1": "replace",
    }.items() <= first.items()
    assert "overlay_tension" in excluded(choices["B4"])
    assert "hot_straightening" in excluded(choices["T1"])
