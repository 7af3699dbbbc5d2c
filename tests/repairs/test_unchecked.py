"""Every given action and every cell that could matter is used, refused or named."""

import pytest

from tests.surveys import assess, row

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
