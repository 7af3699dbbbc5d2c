import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from shoreup.engine.base.wording import speaker
from shoreup.engine.reports.maths.boxes import width
from shoreup.engine.reports.maths.mathml import mathml
from shoreup.engine.reports.maths.omml import omml
from shoreup.engine.reports.maths.plain_text import line_text, row_text
from shoreup.engine.reports.maths.typesetting import ROW_WIDTH, equation, statements
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.reports.builders import said

EN = speaker("en")


def sheet_with(**values):
    sheet = Sheet()
    sheet.values.update(values)
    return sheet


def step(text, unit="", symbol="y", **values):
    sheet = sheet_with(**values)
    sheet.step(symbol, text, unit, said("T"), "")
    return sheet.lines[-1]


def pocket_calculator(printed):
    """Reads printed numbers as a person would, knowing nothing of the formula behind them."""
    powers = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"**({m[0].translate(powers)})", printed)
    signs = {"·": "*", "−": "-", ";": ",", "√": "sqrt", "^": "**", "\u00a0": "", "=": ""}
    return eval(text.translate(str.maketrans(signs)).strip(), {"sqrt": math.sqrt})


def test_a_step_shows_symbols_numbers_and_both_units():
    line = step("gamma_b*R_b*A_s_new", "N", "N_u", gamma_b=0.9, R_b=14.5, A_s_new=2000)
    assert line_text(line, speaker("uk")).replace("\u00a0", " ") == (
        "T: N_u = γ_b·R_b·A_s,new = 0,9·14,5·2000 = 26 100 Н = 26,1 кН"
    )


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("a - b", "2 − (−3)"),
        ("b**2", "(−3)²"),
        ("a - (a - c)", "2 − (2 − 5)"),
        ("(a + c)*a", "(2 + 5)·2"),
        ("a/(a*c)", "2/(2·5)"),
        ("(a/c)**2", "(2/5)²"),
        ("-a**2", "−2²"),
        ("max(a, c) + big**2", "max(2; 5) + (40·10⁶)²"),
    ],
)
def test_brackets_stand_where_they_are_needed(text, printed):
    numbers = statements(step(text, a=2, b=-3, c=5, big=4e7), EN)[1]
    assert row_text(numbers[1:]) == printed


@pytest.mark.parametrize(
    ("name", "printed"), [("Delta_M", "ΔM"), ("lambda_1", "λ_1"), ("xi_R", "ξ_R"), ("EI", "EI")]
)
def test_greek_is_spelt_out_in_symbols(name, printed):
    assert line_text(step("2", symbol=name), EN) == f"T: {printed} = 2"


def test_a_small_difference_gets_the_figures_that_it_needs():
    assert "1000.004 − 1000.001 = 0.003" in line_text(step("a - b", a=1000.004, b=1000.001), EN)


def test_a_check_that_just_fails_never_reads_as_one():
    sheet = sheet_with(M=100.2e6, M_u=100e6)
    sheet.check("bending", "M", "M_u", "N·mm", said("T"), "NIISK 4.2")
    assert line_text(sheet.lines[0], EN).replace("\u00a0", " ") == (
        "T: M ≤ M_u;  100.2 kN·m > 100 kN·m  — FAILS (ratio 1.002)  [NIISK 4.2]"
    )


formulas = st.recursive(
    st.sampled_from(["a", "b", "c", "2"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("(-{})".format, inner)
        | st.builds("({}**2)".format, inner)
        | st.builds("sqrt({}**2 + 1)".format, inner)
        | st.builds("min({}, {})".format, inner, inner)
    ),
    max_leaves=25,
)
values = st.floats(1e-6, 1e9) | st.floats(-1e9, -1e-6)


@given(formulas, values, values, values)
def test_the_printed_numbers_give_the_printed_result(text, a, b, c):
    try:
        line = step(f"a + {text}", a=a, b=b, c=c)
    except ArithmeticError:
        assume(False)
    assume(1e-6 * max(abs(a), abs(b), abs(c)) < abs(line.value) < 1e100)
    _, numbers, result = map(row_text, statements(line, EN))
    assert pocket_calculator(numbers) == pytest.approx(pocket_calculator(result), rel=2e-3)


LONG_SUM = " + ".join(f"a*(b - {n}*c)" for n in range(1, 13))


@pytest.mark.parametrize("text", ["{}", "({})/(a + b)", "min(a, {})", "sqrt({})", "({})**2"])
def test_a_long_formula_breaks_into_rows_that_fit_and_still_add_up(text):
    line = step(text.format(LONG_SUM), a=12345, b=-987.65, c=-4321.9)
    layout, figures = equation(line, EN)
    assert len(layout.rows) > 3
    assert max(map(width, layout.rows)) <= ROW_WIDTH
    numbers = layout.template(row_text).format(*figures).split("=")[2]
    assert pocket_calculator(numbers) == pytest.approx(line.value)


@given(formulas, values, values, values)
def test_a_shared_layout_prints_what_the_line_alone_would(text, a, b, c):
    try:
        line = step(f"a + {text}", "N", a=a, b=b, c=c)
    except ArithmeticError:
        assume(False)
    layout, figures = equation(line, EN)
    filled, alone = layout.template(row_text).format(*figures), line_text(line, EN)[3:]
    assert re.findall(r"[\d.⁰¹²³⁴⁵⁶⁷⁸⁹]+|−", filled) == re.findall(r"[\d.⁰¹²³⁴⁵⁶⁷⁸⁹]+|−", alone)


def test_both_notations_are_structured_not_pictures_or_flat_text():
    row = statements(step("sqrt(R_b)/h**2", R_b=4, h=2), EN)[0]
    assert mathml(row) == (
        "<math><mi>y</mi><mo>=</mo><mfrac><msqrt><msub><mi>R</mi><mtext>b</mtext></msub></msqrt>"
        "<msup><mi>h</mi><mn>2</mn></msup></mfrac></math>"
    )
    assert re.findall(r"<m:(f|rad|sSub|sSup)>", omml(row)) == ["f", "rad", "sSub", "sSup"]


@given(st.integers(10_000, 99_999))
def test_a_force_has_the_same_figures_in_both_units(leading):
    # Halfway between two values of five figures, as 241 485 N is.
    force = leading * 10 + 5.0
    sheet = sheet_with(N=force)
    sheet.check("axial", "N", "2*N", "N", said("T"), "")
    text = line_text(step("N", "N", N=force), EN).replace("\u00a0", "")
    newtons, kilonewtons = re.search(r"= (\S+)N = (\S+)kN", text).groups()
    assert pocket_calculator(newtons) == round(float(kilonewtons) * 1000)
    assert f"{kilonewtons}\u00a0kN ≤" in line_text(sheet.lines[0], EN)
