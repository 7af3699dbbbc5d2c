"""Expected values are read from NIISK tables 4-7 and their notes."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.members.concrete.heated_strength import concrete_factor, rebar_factor

CELSIUS = st.floats(0, 1200)


@pytest.mark.parametrize(
    ("quantity", "celsius", "aggregate", "expected"),
    [
        ("prism", 20, "granite", 1),
        ("prism", 300, "granite", 0.6),
        ("prism", 350, "granite", 0.5),
        ("prism", 500, "granite_steamed", 0.55),
        ("cube", 200, "granite", 0.7),  # printed 0.9, but it was 0.7 at 120 °C
        ("cube", 300, "granite_steamed", 0.9),  # printed 1.1
        ("prism", 700, "limestone", 0),  # printed 0.9
        ("prism", 701, "granite", 0),
        ("prism", 500, None, 0.3),
        ("modulus", 200, "limestone", 0.7),
    ],
)
def test_concrete_under_short_term_load(quantity, celsius, aggregate, expected):
    factor = concrete_factor(quantity, celsius, aggregate, water_cooled=False, long_term=False)
    assert factor == pytest.approx(expected)


@pytest.mark.parametrize(
    ("celsius", "water_cooled", "expected"),
    [
        (80, False, 0.7),
        (120, False, 0.7 * 0.7),
        (120, True, 0.7 * 0.8 * 0.7),
        (400, False, 0.4 * 0.7),
        (401, False, 0),
        (20, True, 1),
    ],
)
def test_the_notes_on_water_and_long_term_load(celsius, water_cooled, expected):
    factor = concrete_factor("prism", celsius, "granite", water_cooled=water_cooled)
    assert factor == pytest.approx(expected)


@pytest.mark.parametrize(
    ("rebar", "celsius", "expected"),
    [
        ("A400", 450, 1),
        ("A400", 525, 0.7),
        ("At-VI", 400, 1),  # note 2 of table 6 overrides its 0.8
        ("At-IV", 750, 0),  # a dash
        ("K-7", 200, 1),
        ("K-7", 300, 0.8 * 0.85),
        ("B-I", 410, 0.7 * 0.85),  # the table's 0.66 would be a rise
        ("B-I", 500, 0.35),
        ("A500", 500, 0.3),  # not listed, so the worst of both tables
    ],
)
def test_bars_and_wire(rebar, celsius, expected):
    assert rebar_factor(celsius, rebar) == pytest.approx(expected)


@given(CELSIUS, CELSIUS, st.sampled_from(["granite", "granite_steamed", "limestone", None]))
def test_hotter_concrete_is_never_stronger(one, other, aggregate):
    cool, hot = (
        concrete_factor("cube", celsius, aggregate, water_cooled=True, long_term=False)
        for celsius in sorted((one, other))
    )
    assert 0 <= hot <= cool <= 1


@given(CELSIUS, CELSIUS, st.sampled_from(["A240", "A800", "At-VII", "Vr-I", "K-7", "A1000", None]))
def test_hotter_steel_is_never_stronger(one, other, rebar):
    cool, hot = (rebar_factor(celsius, rebar) for celsius in sorted((one, other)))
    assert 0 <= hot <= cool <= 1
