"""A 300 × 600 section, concrete at 15 MPa, and 2000 mm² of 350 MPa bars at a depth of 550."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.members.concrete.section_lines import write_resistance
from shoreup.engine.sections.limit_forces import bending_capacity, resistance, squash_load
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.worksheet.sheet import Sheet

CONCRETE = Strip(0, 600, 300, 15, 30_000, "B25")
BARS = Layer(550, 2000, 350, 350, 200_000, 0.5)
SECTION = Section((CONCRETE,), (BARS,), 300)
JACKETED = SECTION.plus(
    (Strip(-70, 670, 140, 18, 32_000, "B30", True, 0.8),),
    tuple(Layer(depth, 600, 355, 355, 200_000, 0.53, True, 0.8) for depth in (-30, 300, 630)),
)


def test_bending_with_yielding_bars():
    x = 700_000 / 4500
    assert bending_capacity(SECTION) == pytest.approx(700_000 * (550 - x / 2))


def test_bars_that_do_not_yield():
    # At x = 412.5, halfway from ξR·h0 to h0, the bars are unstressed and concrete takes all.
    found = resistance(SECTION, 4500 * 412.5)
    assert found.x == pytest.approx(412.5)
    assert found.moment == pytest.approx(4500 * 412.5 * (300 - 412.5 / 2))


def test_forces_beyond_crushing_or_tearing_have_no_equilibrium():
    assert squash_load(SECTION) == 2_700_000 + 700_000
    assert resistance(SECTION, 3_400_001) is None
    assert resistance(SECTION, -700_001) is None


@given(st.floats(-1e6, 5e6), st.booleans())
def test_the_printed_steps_give_the_solvers_answer(axial, flipped):
    section, sheet = JACKETED.flipped() if flipped else JACKETED, Sheet()
    assert write_resistance(sheet, section, "M_u", axial)
    assert sheet["N_int"] == pytest.approx(axial, abs=1)
    assert sheet["M_u"] == pytest.approx(resistance(section, axial).moment, abs=1000)
