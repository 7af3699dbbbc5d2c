"""Every given action and every cell that could matter is used, refused or named."""

import pytest

from tests.surveys import BEAM, assess, row

STEEL = {"profile": "I30", "steel": "C245", "effective_length_mm": 2000, "section_loss_pct": 10}


def element(*cells, **more):
    return assess(row("X1", *cells, **more))["elements"][0]


def unchecked(result):
    return [warning for warning in result["warnings"] if "NOT CHECKED" in warning]


@pytest.mark.parametrize("kind", ["beam", "truss_member"])
def test_a_steel_member_is_checked_for_force_and_moment_together(kind):
    result = element(kind, "steel", **STEEL, m_knm=20, n_kn=-150)
    ratios = {check["id"]: check["ratio"] for check in result["design"]["checks"]}
    working = 1.0 if kind == "beam" else 0.9
    assert ratios["tension"] >= 150e3 / (working * 235 * 0.9 * 4650)
    assert ratios["combined"] == pytest.approx(ratios["tension"] + ratios["bending"], abs=1e-3)
    assert unchecked(result) == []


def test_shear_on_a_steel_angle_is_still_said_to_be_unchecked():
    result = element("truss_member", "steel", **STEEL | {"profile": "L100x8"}, n_kn=-50, q_kn=20)
    [warning] = unchecked(result)
    assert "shear" in warning


def concrete(**cells):
    return assess(BEAM | {"rebar_corrosion_pct": 10, "m_knm": 300} | cells)["elements"][0]


def assumed(result):
    return " ".join(result["design"]["assumptions"])


COLUMN = {"element": "column", "effective_length_mm": 4000, "n_kn": 1000}


@pytest.mark.parametrize("kind", [{"element": "slab"}, {"element": "beam"}, COLUMN])
def test_a_member_with_voids_is_never_calculated_as_solid(kind):
    design = concrete(**kind, voids=2, void_mm=120)["design"]
    assert (design["status"], design["missing"]) == ("needs_data", ["element", "voids"])


def test_a_reversing_moment_on_a_concrete_beam_is_said_to_be_unchecked():
    [warning] = unchecked(concrete(moment_reverses="yes"))
    assert "sagging only" in warning
    assert unchecked(concrete(moment_reverses="yes", **COLUMN)) == []


def test_a_reversing_moment_on_a_steel_beam_needs_both_flanges_held():
    reversing = element("beam", "steel", **STEEL, m_knm=20, moment_reverses="yes")
    assert "both flanges" in assumed(reversing)


def test_a_steel_loss_in_a_concrete_column_asks_for_the_section_loss():
    cells = STEEL | {"section_loss_pct": None, "rebar_corrosion_pct": 30}
    design = element("beam", "steel", **cells, m_knm=50, steel_scale="flaking_scale")["design"]
    assert (design["status"], design["missing"]) == ("needs_data", ["section_loss_pct"])
