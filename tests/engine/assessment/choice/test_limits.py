import re

import pytest

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.assessment.choice.methods import Chooser
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import PACKAGE
from tests.engine.assessment.choice.builders import asked, chosen, course, excluded, ids, warnings

BEAM = "rc beam rebar_rupture_pct=20"
COLUMN = "rc column section_loss_pct=20"
SITE = ["no_welding", "no_shutdown", "keep_clearance", "fire_hazard", "aggressive"]


def requiring(choice, requirement):
    return [n for n in ids(choice) if n != "replace" and requirement in catalogue()[n].requires]


@pytest.mark.parametrize(
    ("limit", "requirement", "source"),
    [
        ("no_welding=yes", "welding", "NIISK 4.13"),
        ("no_shutdown=yes", "shutdown", "NIISK 4.13; Textbook 1.3.5"),
        ("keep_clearance=yes", "clearance", "NIISK 4.13"),
        ("load_ratio=0.81", "bar_welding", "Textbook chapter 2"),
        ("prestressed=yes", "bar_welding", "NIISK 4.41, 4.44"),
        *(
            (f"rebar={name}", "bar_welding", "NIISK 4.44")
            for name in ("A600", "A800", "A1000", "At-IV", "At-VII", "A-IIIv", "Vr-I", "K-7")
        ),
    ],
)
def test_a_limit_drops_what_it_forbids_and_cites_its_clause(limit, requirement, source):
    dropped = requiring(chosen(BEAM), requirement)
    choice = chosen(f"{BEAM} {limit}")
    assert "overlay_tension" in dropped
    assert requiring(choice, requirement) == []
    assert {excluded(choice)[name].source for name in dropped} == {source}


@pytest.mark.parametrize("cell", ["load_ratio=0.8", "rebar=A400", "rebar=A500", "no_welding=no"])
def test_welding_is_allowed_up_to_the_limit(cell):
    assert "overlay_tension" in ids(chosen(f"{BEAM} {cell}"))


def test_the_reason_quotes_the_value_and_the_threshold():
    reason = excluded(chosen(f"{BEAM} load_ratio=0.9"))["overlay_tension"].reason
    assert re.search(r"0\.9 .* 0\.8", str(reason))


def test_an_over_reinforced_beam_has_its_compression_zone_strengthened():
    choice = chosen("rc beam crack_mm=2 load_ratio=0.7", "over_reinforced")
    assert ids(choice)[0] == "overlay_compression"
    assert {"overlay_tension", "horizontal_tie", "trussed_tie"} <= excluded(choice).keys()


@pytest.mark.parametrize(("cell", "flags"), [("m_knm=-80", ()), ("", ("eccentric",))])
def test_a_moment_changes_the_methods_for_a_column(cell, flags):
    choice = chosen(f"{COLUMN} {cell}", *flags)
    assert excluded(choice).keys() == {"spiral_jacket", "steel_cage"}
    assert "prestressed_strut_one_side" in ids(choice)
    assert "prestressed_strut_one_side" not in ids(chosen(f"{COLUMN} m_knm=0"))


def test_a_reversing_moment_needs_struts_on_both_sides():
    choice = chosen(f"{COLUMN} m_knm=80 moment_reverses=yes")
    assert "prestressed_strut_one_side" in excluded(choice)
    assert "prestressed_struts" in ids(choice)


def test_nothing_hangs_on_a_columns_buckled_bars():
    assert "column_overlay_one_side" in excluded(chosen("rc column buckled_bars=1", "eccentric"))


def test_scaled_steel_is_not_worked_hot():
    assert "hot_straightening" in ids(chosen("steel truss deflection=1/160 steel_scale=soot"))
    choice = chosen("steel truss deflection=1/160 steel_scale=thin_scale")
    assert requiring(choice, "hot_work") == []
    assert excluded(choice)["hot_straightening"].source == "NIISK table 10"
    assert "trial weld" in warnings(choice)


def test_where_welding_is_forbidden_so_is_flame():
    assert "hot_straightening" in excluded(chosen("steel beam deflection=1/400 no_welding=yes"))


def test_an_oily_slab_gets_no_bonded_topping():
    choice = chosen("rc slab crack_mm=2 oil_soaked=yes")
    assert "overlay_compression" in excluded(choice)
    assert "second_slab" in ids(choice)


@pytest.mark.parametrize(
    ("limit", "words"), [("fire_hazard", "encased"), ("aggressive", "corrosion")]
)
def test_bare_steel_is_kept_with_a_warning(limit, words):
    assert re.search(f"{words}[^|]*Steel cage", warnings(chosen(f"{COLUMN} {limit}=yes")))
    assert re.search(words, warnings(chosen(COLUMN, refused=frozenset({limit}))))
    assert warnings(chosen(f"rc column spalling=surface {limit}=yes")) == ""


def test_a_tie_is_kept_where_clearance_matters_but_has_to_fit():
    assert re.search("fits[^|]*horizontal tie", warnings(chosen(f"{BEAM} keep_clearance=yes")))


def test_a_scheme_without_a_calculation_says_so():
    assert re.search(
        "has to calculate.*Outrigger", warnings(chosen("rc beam anchorage_failed=yes"))
    )


def test_with_every_method_ruled_out_the_element_is_propped():
    choice = chosen(f"{COLUMN} no_welding=yes no_shutdown=yes")
    assert course(choice) == ["special_design", "recast", "surface_repair"]
    assert ids(choice)[-1] == "replace"
    assert "strength in compression: every standard method is ruled out" in warnings(choice)


def test_a_need_that_the_catalogue_cannot_meet_is_not_dropped():
    choice = chosen("rc column displaced=yes")
    assert course(choice)[0] == "special_design"
    assert "the catalogue has no method" in warnings(choice)


def test_a_limit_cannot_rule_out_a_replacement_that_is_needed():
    choice = chosen("rc column section_loss_pct=60 no_shutdown=yes")
    assert ids(choice) == ["replace"]
    assert excluded(choice).keys() == {"rc_jacket"}
    assert "needs a shutdown" in warnings(choice)


def test_blanks_that_the_shortlist_relies_on_are_asked_for():
    assert set(asked(chosen(BEAM))) == {"rebar", "load_ratio", "prestressed", *SITE}
    known = " ".join(f"{name}=no" for name in SITE)
    assert asked(chosen(f"{BEAM} {known} rebar=A400 load_ratio=0.5 prestressed=no")) == []
    assert "rebar" not in asked(chosen(f"{BEAM} no_welding=yes"))
    assert asked(chosen("rc beam spalling=surface")) == []


@pytest.mark.parametrize(
    "column", ["no_welding", "no_shutdown", "keep_clearance", "rebar", "load_ratio", "prestressed"]
)
def test_a_refused_limit_is_taken_to_apply(column):
    choice = chosen(BEAM, refused=frozenset({column}))
    assert "could not be read" in str(excluded(choice)["overlay_tension"].reason)


def test_a_refused_limit_outweighs_the_projects_value():
    choice = chosen(f"{BEAM} no_welding=no", refused=frozenset({"no_welding"}))
    assert requiring(choice, "welding") == []


def test_a_load_typed_as_over_a_half_may_be_any_higher_load():
    more = {"open_ended": frozenset({"load_ratio"})}
    assert requiring(chosen(f"{BEAM} load_ratio=0.5001", **more), "bar_welding") == []
    assert ids(chosen(f"{COLUMN} load_ratio=0.5001", **more))[0] == "prestressed_struts"


def firm(folder, text):
    (folder / "firm.yaml").write_text(text, encoding="utf-8")
    return Chooser(start_engine(load_rule_base(folder)))


def documented_rule():
    page = (PACKAGE.parent / "docs" / "reference/choice.md").read_text(encoding="utf-8")
    return re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]


def test_the_documented_rule_of_a_firm_changes_the_choice(tmp_path):
    chooser = firm(tmp_path, documented_rule())
    assert ids(chosen(f"{COLUMN} storey=2", using=chooser))[0] == "rc_jacket"
    choice = chosen(f"{COLUMN} storey=1", using=chooser)
    assert ids(choice)[0] == "prestressed_struts"
    assert excluded(choice)["rc_jacket"].rule == "firm.dry_ground_floor"


def test_without_its_rule_a_finding_calls_for_nothing(tmp_path):
    chooser = firm(tmp_path, "disable: [need.shear]")
    assert "shear" not in chosen("rc beam crack_mm=0.8 crack_type=inclined", using=chooser).needs


def test_a_firm_can_send_a_case_to_a_special_design(tmp_path):
    chooser = firm(
        tmp_path, documented_rule().replace("excludes: wet_work", "prefers: special_design")
    )
    choice = chosen(f"{COLUMN} storey=1 load_ratio=0.9 no_welding=yes", using=chooser)
    assert course(choice) == ["special_design", "recast", "surface_repair"]


def test_a_misspelt_word_in_a_firms_rule_is_an_error(tmp_path):
    with pytest.raises(ShoreupError, match=r"firm\.yaml.*dry_ground_floor.*wetwork.*wet_work"):
        firm(tmp_path, documented_rule().replace("wet_work", "wetwork"))
