import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Plane, Steel
from shoreup.engine.sections.staged.plain import summed

BILINEAR = laws.bilinear(20, 0.0015, 0.002, 0.0035)
MILD = laws.with_plateau(200_000, 355, 300, 0.025)
HARD = laws.without_plateau(190_000, 680, 400, 0.015, offset=0.002, spread=0.1)
STRIPS = (
    ConcreteRectangle("old", BILINEAR, 300, -300, 300),
    ConcreteRectangle("new", BILINEAR, 400, 300, 380, Plane(0.0004, 2e-6)),
    ConcreteRectangle("uncracked", BILINEAR.with_tension(1.0, 0.00015), 100, -380, -300),
)
BARS = (
    Steel("old", MILD, 900, -250),
    Steel("strut", MILD, 600, 340, -0.0003, 0.0005),
    Steel("yielded", MILD, 300, -200, reached=-0.004),
    Steel("tendon", HARD, 200, -270, 0.002),
)


@given(st.floats(-0.01, 0.005), st.floats(-5e-5, 5e-5))
@example(0.0015, 1e-20)
@example(0.001, 0.0)
@example(0.003, 0.0)
def test_the_one_loop_gives_what_the_parts_give(strain, curvature):
    each = [part.forces(strain, curvature) for part in (*STRIPS, *BARS)]
    force, moment = summed(STRIPS, BARS)(strain, curvature)
    assert force == pytest.approx(sum(part[0] for part in each), abs=1e-3)
    assert moment == pytest.approx(sum(part[1] for part in each), abs=1)
