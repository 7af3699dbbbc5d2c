from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.base.interpolation import first_reaching


@given(
    st.lists(st.integers(0, 60), min_size=1, max_size=40).map(sorted),
    st.sampled_from([lambda x: x, lambda x: x**3 / 900, lambda x: min(x, 20), lambda x: x // 25]),
    st.integers(-1, 70),
)
def test_the_first_to_reach_a_target_is_the_one_that_a_scan_finds(xs, rising, target):
    scanned = next((index for index, x in enumerate(xs) if rising(x) >= target), len(xs))
    assert first_reaching(xs, rising, target) == scanned
