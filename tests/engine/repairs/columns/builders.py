from shoreup.engine.members.concrete.compressed import CompressedMember
from tests.engine.repairs.builders import make_case

SQUARE = {
    "element": "column",
    "b_mm": 400,
    "h_mm": 400,
    "concrete": "B25",
    "rebar": "A400",
    "bars": "2d20",
    "bars_top": "2d20",
    "a_mm": 40,
    "a_top_mm": 40,
    "effective_length_mm": 4000,
    "load_ratio": 0.5,
}
CHORD = SQUARE | {
    "element": "truss_member",
    "b_mm": 250,
    "h_mm": 250,
    "effective_length_mm": None,
    "stress": "tension",
}


def column(degree="moderate", settings=None, **facts):
    """A made-up square column, checked by the limit-force method alone."""
    settings = {"second_opinion": False} | (settings or {})
    return make_case(degree, settings=settings, **SQUARE | facts)


def chord(degree="moderate", **facts):
    """A made-up truss member in tension."""
    return column(degree, **CHORD | facts)


def member_of(case):
    return case.shared(CompressedMember)


def fixed_phi(phi):
    return {f"column_phi_at_{ratio}": phi for ratio in (6, 10, 15, 20)}
