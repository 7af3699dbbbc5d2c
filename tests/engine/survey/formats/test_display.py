import pytest

from shoreup.engine.survey.formats.display import as_displayed, shown
from shoreup.engine.survey.formats.formulas import may_be_empty
from shoreup.engine.text.spelling import tidy

# The stored number, its format, the text that a spreadsheet makes of them, and what is read.
CASES = [
    (0.84, '[Red]0.0" см"_)', "0,8 см", "0.84 см"),
    (0.4, "0.0 [$см-422]", "0.4 см", "0.4 см"),
    (0.4, "0.0 cm", "0.4 cm", "0.4 cm"),
    (0.75, '# ?/?" см"', "3/4 см", "0.75 см"),
    (2, '0" м2"', "2 м2", "2 м2"),
    (1.234, '0.000" м"', "1,234 м", "1.2340 м"),
    (-35, '0" тс";[Red]\\-0" тс"', "-35 тс", "-35 тс"),
    (-35, '0" тс";\\(0" тс"\\)', "(35 тс)", "-35 тс"),
    (-35, '0" тс";[Red]0" тс"', "35 тс", "-35 тс"),
    (2500, '[>=1000]0.0," м";0" мм"', "2.5 м", "2.5 м"),
    (250, '[>=1000]0.0," м";0" мм"', "250 мм", "250 мм"),
    (7240, '0.0," кН"', "7.2 кН", "7.24 кН"),
    (3_500_000, "0.0,,", "3.5", "3.5"),
    (7200, "#,##0", "7,200", "7200"),
    (7200, "#\\ ##0", "7 200", "7200"),
    (3.6, "00", "04", "3.6"),
    (7, "000", "007", "007"),
    (4.1, "#,##0.00_ ", "4,10 ", "4.10"),
    (4.1, '"Б"0.00', "Б4.10", "Б4.10"),
    (3, '"К-"00', "К-03", "К-03"),
    (207, "00\\-00", "02-07", "02-07"),
    (150, '"1/"0', "1/150", "1/150"),
    (5, '">"0', ">5", ">5"),
    (3, '0" %"', "3 %", "3 %"),
    (0, '0.0;-0.0;"-"', "-", "0"),
    (1, '"так";;"ні"', "так", "так"),
    (12.5, "0.0 [$€-1]", "12.5 €", "12.5"),
]


@pytest.mark.parametrize(("number", "code", "text", "expected"), CASES)
def test_a_format_and_the_text_that_it_gives_are_read_alike(number, code, text, expected):
    assert tidy(shown(float(number), code)) == expected
    assert tidy(as_displayed(float(number), text)) == expected


def test_thousands_are_told_from_a_decimal_comma_by_the_format():
    assert as_displayed(7200.0, "7,200") == 7200
    assert float(as_displayed(7200.0, "7,200", divided=True)) == 7.2


@pytest.mark.parametrize("code", ["dd.mm.yyyy", "[$-411]ge.m.d", 'm"月"d"日"', "mmm", "ДД.ММ.ГГ"])
def test_a_date_in_any_format(code):
    assert shown(45292.0, code) == "2024-01-01"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('IF(A1>0,A1,"")', True),
        ("'Block-2'!A1", True),
        ("VLOOKUP(A1,B:C,2)", True),
        ("A1*10", False),
        ("MAX(A1:A3)", False),
    ],
)
def test_which_formulas_may_give_nothing(formula, expected):
    assert may_be_empty(formula) == expected
