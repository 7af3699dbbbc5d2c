"""Where along a member its damage lies, and what is no extent of it."""

import pytest

from tests.surveys import assess


def values(text, material):
    [element] = assess({"id": "1", "material": material, "description": text}, sizing=False)[
        "elements"
    ]
    return {name: value for one in element["findings"] for name, value in one["values"].items()}


@pytest.mark.parametrize(
    ("text", "only_at_ends"),
    [
        ("Beam rotten in the span and at the ends", False),
        ("Rot at the supports and along the whole length of the beam", False),
        ("Гниль балки у опор и в пролете на 20% сечения", False),
        ("Гниль на концах и в середине балки", False),
        ("Балка уражена гниллю в прольоті та біля опор", False),
        ("Beam rotten at the supports, sagging at midspan", True),
        ("Beam rotten at the supports over a length of 300 mm", True),
        ("Балка пролетом 6 м сгнила у опор", True),
    ],
)
def test_rot_that_reaches_the_span_is_not_put_at_the_support(text, only_at_ends):
    assert values(text, "timber").get("at_support", False) is only_at_ends


def test_the_sides_of_a_chipped_corner_are_no_area():
    assert "extent_m2" not in values("Колонна: сколы углов 40х40 мм", "rc")
    assert values("Колонна: скол бетона 400х500 мм", "rc")["extent_m2"] == 0.2
