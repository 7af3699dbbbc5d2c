from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.sections.continuous_beam import made_continuous, patterns, support_moments


def test_continuity_example():
    first, middle, last = made_continuous([3.6, 6.3, 3.6], 0, [0.9] * 3)
    assert (middle.left, middle.right) == pytest.approx((-2.558, -2.558), abs=5e-4)
    assert (first.left_shear, last.right_shear) == pytest.approx((0.910, 0.910), abs=5e-4)
    assert first.right_shear + middle.left_shear == pytest.approx(5.166, abs=6e-4)
    assert first.greatest_moment == pytest.approx(0.460, abs=5e-4)
    assert middle.greatest_moment == pytest.approx(1.907, abs=5e-4)
    assert 3.6 - first.mirrored().hogging_length == pytest.approx(2.02, abs=5e-3)


@pytest.mark.parametrize(
    "inner",
    [[], [1 / 8], [1 / 10] * 2, [3 / 28, 2 / 28, 3 / 28], [4 / 38, 3 / 38, 3 / 38, 4 / 38]],
)
def test_equal_spans_give_the_tabled_coefficients(inner):
    ones = [1.0] * (len(inner) + 1)
    assert support_moments(ones, ones) == pytest.approx([0, *(-m for m in inner), 0])


def test_the_load_of_the_work_stays_on_the_simple_spans():
    span = made_continuous([1, 1], 0.6, [1, 1])[0]
    assert span.right == pytest.approx(-0.4 / 8)
    assert span.greatest_moment == pytest.approx((0.5 - 0.05) ** 2 / 2)
    assert made_continuous([1, 1], 1, [1, 1])[0].greatest_moment == pytest.approx(1 / 8)


def test_a_joint_that_would_sag_is_a_hinge():
    # With the far joint open, the loaded span has only one neighbour: ql²/16, not ql²/15.
    assert support_moments([1, 1, 1], [1, 0, 0]) == pytest.approx([0, -1 / 16, 0, 0])


@given(st.lists(st.floats(1.5, 9), min_size=2, max_size=6), st.floats(0.1, 1), st.floats(0, 1))
def test_the_patterns_hold_the_worst_of_all(lengths, dead, work):
    def envelope(loaded):
        cases = [made_continuous(lengths, work, [1 if on else dead for on in p]) for p in loaded]
        return [
            max(effect(case[i]) for case in cases)
            for i in range(len(lengths))
            for effect in (
                lambda span: span.greatest_moment,
                lambda span: -span.left,
                lambda span: span.left_shear,
                lambda span: span.hogging_length,
            )
        ]

    every = product((False, True), repeat=len(lengths))
    assert envelope(patterns(len(lengths))) == pytest.approx(envelope(every), abs=1e-6)
