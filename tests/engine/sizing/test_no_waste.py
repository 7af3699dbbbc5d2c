"""A lighter load, or less damage, never calls for a much heavier repair."""

import pytest

from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import make_case
from tests.surveys import assess, row

SECTION = {"concrete": "B25", "rebar": "A400", "a_mm": 40, "span_mm": 6000, "load_ratio": 0.4}


def test_an_overlay_does_not_grow_to_carry_its_own_weight_in_shear():
    beam = SECTION | {"b_mm": 250, "h_mm": 400, "bars": "3d16", "stirrups": "2d6@300"}
    beam |= {"rebar_rupture_pct": 20, "m_knm": 72}
    forces = range(40, 60)
    elements = assess(*(row(f"B{q}", "beam", **beam, q_kn=q) for q in forces))["elements"]
    assert {one["design"]["parameters"]["thickness_mm"] for one in elements} == {60}
    assert {"external_stirrups" in one["course"] for one in elements} == {False, True}


@pytest.mark.parametrize("force", [3000, 3600])
def test_a_loaded_core_needs_no_thicker_jacket_than_one_that_is_written_off(force):
    column = SECTION | {"element": "column", "b_mm": 300, "h_mm": 300, "concrete": "B15"}
    column |= {"bars": "3d25", "bars_top": "3d25", "a_top_mm": 40, "effective_length_mm": 3600}
    column |= {"n_kn": force, "load_ratio": 0.25}
    loaded = lightest("rc_jacket", make_case("severe", **column, rebar_corrosion_pct=45))
    gone = lightest("rc_jacket", make_case("total", **column))
    assert loaded.size.thickness <= gone.size.thickness


@pytest.mark.parametrize("method", ["relieving_beam", "external_stirrups", "overlay_tension"])
def test_the_top_width_of_a_hollow_core_slab_gives_it_no_ribs(method):
    slab = SECTION | {"element": "hollow_core_slab", "b_mm": 1190, "h_mm": 220, "bars": "5d12"}
    slab |= {"voids": 6, "void_mm": 159, "m_knm": 42}
    plain, wide = (lightest(method, make_case(**slab, bf_mm=width)) for width in (None, 1160))
    assert getattr(wide, "size", wide) == getattr(plain, "size", plain)
