import pytest

from shoreup.engine.text.levels import levels_in
from tests.surveys import assess, row


@pytest.mark.parametrize(
    ("location", "levels"),
    [
        ("в/о 4-5/Б-В, відм. +4,800", (4.8,)),
        ("Б/7; отм. 0,000…+2,400", (0, 2.4)),
        ("відм. -0,600", (-0.6,)),
        ("3.300-6.600", (3.3, 6.6)),
        ("3.300 - 6.600", (3.3, 6.6)),
        ("el. +7.2", (7.2,)),
        ("A/1,2; 1,500 m from the wall", ()),
        ("12.03.2025, room 1.12", ()),
    ],
)
def test_levels(location, levels):
    assert levels_in(location) == levels


def propped(*members):
    rows = [
        row(id_, kind, location=place, cause="accident", rebar_rupture_pct=60, buckled_bars="yes")
        for id_, kind, place in members
    ]
    plan = assess(*rows)["plan"]
    return "".join(step["element"] for step in plan if step["kind"] == "shore")


@pytest.mark.parametrize(
    "members",
    [
        [("d", "column", "1 пов."), ("c", "column", "2 пов."), ("b", "slab", "відм. +6,600")],
        [("d", "slab", "+4,800"), ("c", "column", "+4,800"), ("b", "slab", "+9,600")],
        [("d", "column", "-2,400"), ("c", "slab", "0,000"), ("b", "column", "0,000")],
        # In a shed a defect high on a column does not lift it over the crane beam.
        [("d", "column", "+11,000"), ("c", "crane_beam", "+7,100"), ("b", "slab", "+13,000")],
        [("d", "beam", "A/1"), ("c", "slab", "A/1"), ("b", "beam", "roof")],
    ],
)
def test_props_go_up_from_the_lowest_level(members):
    assert propped(*members) == "dcb"
