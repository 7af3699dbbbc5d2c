import math

import pytest

from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet


def bending(sheet):
    sheet.given("R_s", 355, "MPa", "calc.tensile_strength")
    sheet.given("d", 20, "mm", "calc.width")
    sheet.step("F", "R_s*pi*d**2/4", "N", "calc.width", "statics")
    sheet.check("force", "100000", "F", "N", "calc.width", "statics")
    sheet.limit("diameter", "d", "16", "mm", "calc.width", "statics")
    return sheet


def test_a_step_gives_its_number_and_its_line():
    line = bending(Sheet()).lines[2]
    assert line.value == pytest.approx(355 * 314.159, rel=1e-5)
    assert (line.formula, line.numbers) == ("R_s*pi*d**2/4", {"R_s": 355, "d": 20})


def test_a_draft_gives_the_same_checks_and_no_lines():
    draft, full = bending(Sheet(draft=True)), bending(Sheet())
    assert draft.lines == []
    assert draft.checks == full.checks
    assert [(check.passes, check.strength) for check in draft.checks] == [
        (True, True),
        (False, False),
    ]
    assert not draft.passes


@pytest.mark.parametrize(("demand", "capacity"), [(1, 0), (1, -5), (math.nan, 1), (1, math.nan)])
def test_no_capacity_and_no_number_never_pass(demand, capacity):
    sheet = Sheet()
    sheet.values.update(M=demand, M_u=capacity)
    assert not sheet.check("bending", "M", "M_u", "N·mm", "calc.width", "statics")


@pytest.mark.parametrize("text", ["open('x')", "a.b", "a[0]", "'text'", "a if b else c"])
def test_a_formula_is_arithmetic_only(text):
    with pytest.raises(ValueError, match="not allowed"):
        formula(text)
