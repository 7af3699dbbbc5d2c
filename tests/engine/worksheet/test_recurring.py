import pytest

from shoreup.engine.base.wording import message
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet


def write_fit(sheet, count):
    sheet.given("n", count, "", "calc.width")
    sheet.step("w", "n*d", "mm", "calc.width", "geometry")
    sheet.limit("fit", "w", "b", "mm", "calc.width", "geometry")
    sheet.assume(message("calc.width"))
    sheet.ask("b_mm", message("calc.width"))


def written(write, count, draft=False, **values):
    sheet = Sheet(draft=draft)
    sheet.values.update(values)
    write(sheet, count)
    write(sheet, count + 1)
    return sheet.values, sheet.lines, sheet.checks, sheet.passes, sheet.assumptions, sheet.to_check


def test_recurring_steps_write_what_the_steps_themselves_write():
    copied = recurring("d", "b")(write_fit)
    for draft in (True, False, True):
        for count, d, b in ((2, 20, 100), (5, 20, 100), (2, 40, 100), (2, 20, 50), (2, 20, 100)):
            expected = written(write_fit, count, draft, d=d, b=b)
            assert written(copied, count, draft, d=d, b=b) == expected


def test_a_symbol_that_is_not_listed_cannot_be_read():
    with pytest.raises(KeyError, match="b"):
        written(recurring("d")(write_fit), 2, d=20, b=100)
