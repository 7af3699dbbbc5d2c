"""The example register is what a newcomer sees first, in any of the three languages."""

import pytest

import shoreup
from shoreup.engine.base.wording import LANGUAGES
from shoreup.examples.register import example_register


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_register_is_read_sized_and_priced(language):
    result = shoreup.assess(*example_register(language), jobs=1)
    elements = result["elements"]
    assert result["problems"] == []
    assert [(one["element"], one["material"]) for one in elements] == [
        *[("column", "rc")] * 2,
        *[("beam", "rc")] * 2,
        *[("slab", "rc")] * 2,
        ("pier", "masonry"),
        ("wall", "masonry"),
        ("beam", "timber"),
    ]
    assert sum(bool(one["unread"]) for one in elements) == 1
    sized = [one["material"] for one in elements if one["design"]["status"] == "sized"]
    assert sized == ["rc", "rc", "masonry", "timber"]
    assert [line for line in result["bill"] if line["rate"] is None] == []
    # Slab and finishes at 1.1 and 1.3, an office at 1.2, over 6 m; and the beam's own weight.
    load = (3 * 1.1 + 1.5 * 1.3 + 2 * 1.2) * 6 + 0.3 * 0.55 * 25 * 1.1
    assert elements[2]["demand"]["m_knm"] == pytest.approx(load * 6**2 / 8)
