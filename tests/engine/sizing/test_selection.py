"""What is built, where the shortlist alone would mislead."""

import pytest

from tests.surveys import BEAM, assess, project_file, row

SLAB = {
    "b_mm": 1000, "h_mm": 180, "span_mm": 4200, "concrete": "B25", "rebar": "A400", "bars": "8d12",
    "a_mm": 30, "rebar_corrosion_pct": 8, "q_kn": 20, "load_ratio": 0.5,
}  # fmt: skip
I_BEAM = {"profile": "I36", "steel": "C245", "load_ratio": 0.2}


def only(*rows, **options):
    [element] = assess(*rows, **options)["elements"]
    return element


def listed(element):
    return [method["id"] for method in element["methods"]]


@pytest.mark.parametrize(("moment", "is_short"), [(20, False), (80, True)])
def test_site_limits_that_rule_out_all_strengthening_matter_only_to_a_member_that_fails(
    tmp_path, moment, is_short
):
    project = project_file(tmp_path, "site: {keep_clearance: yes}")
    slab = only(row("S", "slab", **SLAB, m_knm=moment), project=project)
    assert ("special_design" in slab["course"]) == is_short
    assert ("special_design" in listed(slab)) == is_short
    assert any("is ruled out" in warning for warning in slab["warnings"]) == is_short


def test_soot_alone_is_cleaned_and_tested_but_pink_concrete_is_strengthened():
    column = row("C", "column", cause="fire", soot="full", spalling="none", crack_mm=0)
    sooty = only(column | {"colour": "grey"})
    assert (sooty["degree"], sooty["course"]) == ("moderate", ["surface_repair", "fire_testing"])
    assert only(column | {"colour": "pink"})["action"] == "strengthen"


@pytest.mark.parametrize(
    "cells",
    [
        {"crack_mm": 0.2, "crack_type": "corrosion"},
        {"crack_mm": 1.5, "crack_type": "corrosion"},
        {"crack_mm": 1.5, "crack_type": "longitudinal", "rebar_corrosion_pct": 8},
    ],
)
def test_cracks_from_rust_are_broken_out_and_not_injected(cells):
    course = only(row("B", "beam", **cells))["course"]
    assert "recast" in course
    assert "crack_injection" not in course


def test_a_flexural_crack_beside_rust_is_still_injected():
    beam = only(row("B", "beam", crack_mm=0.8, crack_type="normal", rebar_corrosion_pct=8))
    assert {"recast", "crack_injection"} <= set(beam["course"])


@pytest.mark.parametrize(
    ("kind", "cells", "need"),
    [
        ("truss", {"steel_damage": "long_bend"}, "lattice"),
        ("truss", {"lattice_damage": "few"}, "lattice"),
        ("truss_member", {"steel_damage": "long_bend", "stress": "compression"}, "axial"),
        ("beam", {"steel_damage": "rupture"}, "rupture"),
        ("beam", {}, "connection"),
    ],
)
def test_the_gravest_need_leads(kind, cells, need):
    assert only(row("T", kind, "steel", weld_damage="cracked", **cells))["design"]["need"] == need


def test_nothing_leans_on_a_steel_beam_that_has_no_strength_left():
    beam = only(row("B", "beam", "steel", **I_BEAM, section_loss_pct=58, m_knm=90))
    assert beam["capacity"]["residual"]["m_knm"] == 0
    assert {"steel_tie", "steel_trussing", "knee_braces"}.isdisjoint(listed(beam))
    assert beam["course"][0] in {"replace", "special_design"}


@pytest.mark.parametrize(
    "crane_beam",
    [
        row("K", "crane_beam", "steel", **I_BEAM, section_loss_pct=12, m_knm=160),
        BEAM | {"element": "crane_beam", "rebar_corrosion_pct": 12, "m_knm": 100},
    ],
)
def test_a_crane_beam_is_told_that_fatigue_is_not_checked(crane_beam):
    assert any("fatigue" in warning for warning in only(crane_beam)["warnings"])


def test_a_cracked_slab_that_may_be_prestressed_is_asked_about_it():
    slab = only(row("P", "hollow_core_slab", crack_mm=0.6, crack_type="normal"))
    assert "prestressed" in [item["column"] for item in slab["to_check"][:3]]


def test_a_special_design_that_sizing_falls_back_on_is_listed():
    # No calculated method takes a continuous span whose welding and headroom are restricted.
    limits = {"span_type": "continuous", "keep_clearance": "yes"}
    beam = only(
        BEAM
        | limits
        | {"rebar_corrosion_pct": 12, "m_knm": 700, "element": "purlin", "no_welding": "yes"}
    )
    assert "special_design" in beam["course"]
    assert set(beam["course"]) <= set(listed(beam))
