import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.sections.staged.crossing import LoadLine, last_crossing, likely_crossing
from shoreup.engine.sections.staged.failure import failure_corners, ultimate_load
from shoreup.engine.sections.staged.search import find_root
from tests.engine.sections.staged.builders import (
    BILINEAR,
    HARDENING,
    PARABOLA,
    PLATEAU,
    beam,
    jacket,
    staged,
)

loads = st.tuples(st.floats(-1, 1), st.floats(-300, 300)).filter(
    lambda load: abs(load[0]) + abs(load[1]) > 0.01
)


def on_the_whole_polygon(section, force, moment):
    return last_crossing(section, failure_corners(section)[0], LoadLine(0.0, force, moment))


@pytest.mark.parametrize(
    ("below", "force", "moment"),
    [(1570, 0, 1), (200, 0, 1), (1570, 0, -1), (1570, 1, 200), (1570, 1, 10), (1570, 1, -60)],
)
def test_beams_and_columns_fail_on_a_likely_edge(below, force, moment):
    section = beam(BILINEAR, below=below)
    likely, whole = (f(section, force, moment) for f in (likely_crossing, on_the_whole_polygon))
    assert likely.part == whole.part
    assert likely.state.moment == pytest.approx(whole.state.moment, rel=1e-7)


def test_a_section_with_no_bars_is_left_to_the_whole_polygon():
    plain = beam(BILINEAR, below=0, above=0)
    assert likely_crossing(plain, 1, 200) is None
    # The resultant of the block lies 100 mm below the top, and stress rises over 3/7 of its depth.
    mean = 1 - 3 / 14
    arm = 1 - (0.5 - (3 / 7) ** 2 / 6) / mean
    assert ultimate_load(plain, 1, 200).state.force == pytest.approx(20 * 300 * mean * 100 / arm)


@given(
    st.sampled_from([PARABOLA, BILINEAR]),
    st.sampled_from([PLATEAU, HARDENING]),
    loads,
    loads,
    st.floats(0, 0.99),
)
def test_the_short_search_finds_what_the_whole_polygon_gives(concrete, steel, first, second, share):
    old = beam(concrete, steel, above=900)
    most = ultimate_load(old, *first).state
    section = staged(old, share * most.force, share * most.moment, *jacket(concrete, steel))
    short, whole = (
        ultimate_load(section, *second).state,
        on_the_whole_polygon(section, *second).state,
    )
    assert short.force == pytest.approx(whole.force, abs=1)
    assert short.moment == pytest.approx(whole.moment, abs=1e3)


def test_a_bracket_of_no_width_is_handed_back_for_the_caller_to_verify():
    assert find_root(lambda _: 5.0, (1.0, 1.0), (5.0, 5.0), 1.0) == 1.0
