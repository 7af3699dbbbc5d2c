"""The members of the worked examples in docs/reference/masonry-timber.md."""

from shoreup.engine.members.residual_capacity import member_of
from tests.engine.repairs.builders import make_case

PIER = {
    "element": "pier",
    "material": "masonry",
    "b_mm": 900.0,
    "h_mm": 510.0,
    "span_mm": 3000.0,
    "unit_grade": 75.0,
    "mortar_grade": 25.0,
}
# An eccentricity of 50 mm.
ECCENTRIC = {"n_kn": 400.0, "m_knm": 20.0}
JOIST = {"element": "beam", "material": "timber", "b_mm": 150.0, "h_mm": 200.0, "span_mm": 4000.0}
ROT = {"signs": ("rot",), "section_loss_pct": 20.0}


def pier(**facts):
    return make_case("none", **(PIER | facts))


def joist(**facts):
    return make_case("none", **(JOIST | facts))


def left(case):
    return member_of(case).capacity().residual
