import pytest

from tests.engine.survey.builders import cell

SPELLINGS = {
    "crack_mm": {
        0.5: ["0.5", "0,5", " 0,5 мм", "0.5mm", ".5", "0, 5", "5e-1", "0,05 см", "~0.5", "до 0,5",
              "до 0,5 мм", "up to 0.5", "<0.5", "≤ 0,5", "не более 0,5", "0.5 max", "0,500", 0.5],
        0.8: ["0,3 - 0,8", "0.3–0.8 mm", "0,3...0,8", "0,3…0,8", "0,3÷0,8", "від 0,3 до 0,8",
              "0.3 to 0.8", "0,3мм-0,8мм", "0,8-0,3", "0,3; 0,8", "св. 0,3 до 0,8"],
        1.2: ["1,200", "1.200"],
        10: ["5 мм - 1 см", "0,5-1 см"],
        0: ["0", "немає", "нет", "None", "відсутні", "не виявлено", "no", "-0"],
    },
    "span_mm": {
        6000: ["6000", "6 000", "6\u00a0000", "6\u202f000", "6 м", "600 cm", "6,000.0", "6.000,0",
               "6'000", "6,0 m", "6,000 м"],
    },
    "h_mm": {400: ["400-450", "0,4 м", "40см"]},
    "hole_mm": {500: ["300x500", "500х300", "0,3×0,5 м"]},
    "rebar_rupture_pct": {35: ["35", "35%", "35 %", "30-35%", "до 35%"], 0.5: ["0,5%"]},
    "load_ratio": {0.5: ["0.5", "50%", "40-50 %"]},
    "rebar_temp_c": {300: ["300", "300°C", "300 °С", "300°", "200-300 град."]},
    "n_kn": {980.665: ["100 тс", "100 tf", "100т"], -250: ["-250", "−250 кН", "-200 to -250"]},
    "m_knm": {98.0665: ["10 тс·м", "10 тм"], 450: ["450 кН·м", "450 kN*m", "450kNm", "0.45 MNm"]},
    "rb_mpa": {14.5: ["14,5 МПа", "14.5 N/mm²"], 9.80665: ["100 кгс/см2"]},
    "storey": {2: ["2", "2.0", 2.0, "2-й", "2 поверх", "2nd floor"], 0: ["підвал"], -1: ["-1"]},
    "buckled_bars": {3: ["3", "3 шт.", "2-3"]},
    "deflection": {
        1 / 50: ["1/50", "L/50", "l / 50", "1:50", "0.02", "2%", "f = L/50", "1/50 L", "до 1/50",
                 "1/100-1/50", "1/50...1/100", "120/6000", "01:50:00", 0.02],
        1 / 150: ["0.00666666666666667", 1 / 150],
        1 / 1200: ["1/1 200", "L/1,200"],
        0: ["0", "немає"],
    },
    "concrete": {
        "B25": ["B25", "В25", "в 25", "B-25", "В25 W6 F150"],
        "B12.5": ["В12,5"],
        "C20/25": ["С20/25", "c 20 / 25"],
    },
    "rebar": {
        "A240": ["A-I", "А-І", "А240С", "А-1"],
        "A300": ["A-II", "А-П", "A-11"],
        "A400": ["А400", "А400С", "a 400", "A-III", "А-ІІІ", "АIII", "А-Ш", "A-Ⅲ", "A400 (A-III)"],
        "A600": ["A-IV", "А-ІУ"],
        "A800": ["A-V"],
        "A1000": ["A-VI"],
        "A-IIv": ["А-IIв"],
        "A-IIIv": ["А-ІІІв", "A-IIIv"],
        "At-V": ["Ат-V"],
        "At-VII": ["Ат-VII"],
        "B-I": ["В-I"],
        "Vr-II": ["Вр-II", "Vr-II"],
        "K-7": ["К-7"],
    },
    "steel": {"C245": ["С245", "c 245"]},
    "bars": {
        "4d25": ["4d25", "4Ø25", "4ф25", "4 Ф 25", "4⌀25", "4∅25 мм", "4x25", "4xØ25", "4 D25"],
        "2d22+1d20": ["2Ø22 + 1Ø20", "2ф22; 1ф20"],
    },
    "stirrups": {
        "2d8@200": ["2d8@200", "2Ø8/200", "2ф8 крок 200", "2Ø8, шаг 200 мм", "2d8 s=20 cm"],
    },
    "profile": {
        "I20": ["I20", "двутавр 20", "Двотавр №20", "І 20"],
        "I30a": ["двутавр 30а"],
        "U16": ["[16", "швелер 16", "Швеллер № 16У", "U16"],
        "U6.5": ["[6,5"],
        "L100x8": ["∟100х8", "L 100*8", "уголок 100х100х8"],
        "L140x90x8": ["кутик 140×90×8"],
        "2L100x8": ["2L100x8", "2∟100х8", "2 кутики 100х8"],
        "2U16": ["2[16", "][16", "2 швеллера 16"],
        "HEA 200": ["HEA 200"],
        "двутавр 20Б1": ["двутавр 20Б1"],
    },
    "collapsed": {
        True: ["yes", "Так", "ДА", "TRUE", "1", 1.0, "+", "є"],
        False: ["no", "ні", "Нет", "false", "0", 0.0, "немає"],
    },
    "element": {
        "column": ["Column", "КОЛОНА ", "колонна", "Kолoнa"],
        "hollow_core_slab": ["Hollow-core slab", "плита многопустотная"],
        "crane_beam": ["підкран. балка"],
        "bracing": ["в'язь", "в’язь"],
    },
    "material": {"rc": ["RC", "з/б", "Ж.Б.", "залізоб."], "steel": ["Сталь", "металл"]},
    "colour": {"brown_yellow": ["буро-желтый", "Brown-yellow"], "pink": ["рожева"]},
    "spalling": {"none": ["none", "ні", "0"]},
    "steel_damage": {("dent", "rupture"): ["rupture+dent", "вм'ятина, розрив"]},
    "cause": {("accident", "fire"): ["fire+accident", "вибух, пожежа", "пожар и взрыв"]},
    "supported_by": {("C1", "C2"): ["C1+C2", "C1, C2", "C1 + C2 + C1"], ("NA",): ["NA"]},
    "photo": {("a, b.jpg", "c.png"): ["a, b.jpg, c.png"]},
    "id": {"007": ["007"], "NA": ["NA"], "1": [1.0], "1.10": ["1.10"], "K 1": ["K\u00a01\u200b"]},
}  # fmt: skip


@pytest.mark.parametrize("column", SPELLINGS)
def test_every_spelling_gives_its_value_without_a_remark(column):
    expected = {typed: value for value, forms in SPELLINGS[column].items() for typed in forms}
    readings = {typed: cell(column, typed) for typed in expected}
    assert {typed: reading.value for typed, reading in readings.items()} == expected
    assert [str(reading.remark) for reading in readings.values() if reading.remark] == []


@pytest.mark.parametrize("column", ["crack_mm", "collapsed", "spalling", "deflection", "bars"])
def test_a_dash_or_not_inspected_is_blank(column):
    for typed in ["-", "—", " – ", "n/a", "н/д", "not inspected", "Не обстежено", "\u200b"]:
        assert cell(column, typed)[:2] == (None, None)


@pytest.mark.parametrize(
    ("column", "typed", "cause"),
    [
        *(("crack_mm", typed, "a number is expected") for typed in
          ["wide", "nan", "inf", "1e999", "1/2", "1 2", "2, 5", "5-", "1,2,3", "(5)", "--5", "yes",
           "5?", "1±0.5", float("inf")]),
        ("crack_mm", "-1", "between 0 and 1000 mm"),
        ("crack_mm", "5 kN", "unit"),
        ("crack_mm", "5%", "unit"),
        ("crack_mm", "2025-05-01", "date"),
        ("crack_mm", "01.тра", "date"),
        ("crack_mm", "#DIV/0!", "error"),
        ("crack_mm", "=A1*2", "formula"),
        ("crack_mm", "1" * 300, "too long"),
        ("section_loss_pct", "120", "between 0 and 100"),
        ("load_ratio", "50", "0.5 or 50%"),
        ("b_mm", "0", "between"),
        ("b_mm", "up to 400", "unsafe side"),
        ("m_knm", "over 400", "unsafe side"),
        ("n_kn", "-100 to 200", "one number"),
        ("n_kn", "1,200", "1.2 or 1200"),
        ("n_kn", "3.400", "3.4 or 3400"),
        ("span_mm", "6000-7000", "one number"),
        ("storey", "1.5", "whole"),
        ("deflection", "25", "1/120"),
        ("deflection", "1/0", "1/120"),
        ("deflection", "-1/50", "1/120"),
        ("deflection", "50/1", "between"),
        ("deflection", "1/100-150", "1/120"),
        ("deflection", "2025-01-25", "cannot be recovered"),
        ("deflection", "2025-01-01", "cannot be recovered"),
        ("deflection", "Jan-25", "cannot be recovered"),
        ("deflection", "4:20", "cannot be recovered"),
        ("concrete", "М25", "B25"),
        ("concrete", "B250", "B25"),
        ("rebar", "A400 (A-II)", "one bar class"),
        ("steel", "Ст3", "C245"),
        ("bars", "Ø25", "4d25"),
        ("bars", "4d250", "impossible"),
        ("stirrups", "2d8", "spacing"),
        ("stirrups", "2d8@20", "millimetres"),
        ("collapsed", "maybe", "yes or no"),
        ("fixings", "немає", "intact"),
        ("crack_type", "normal+through", "row of its own"),
        ("cause", "flood", "earthquake"),
        ("material", "plastic", "steel"),
    ],
)  # fmt: skip
def test_a_refusal_quotes_the_cell_and_names_the_cause(column, typed, cause):
    reading = cell(column, typed)
    assert reading.value is None
    assert str(typed) in str(reading.remark)
    assert cause in str(reading.remark)


@pytest.mark.parametrize(
    "typed", [">5", "over 5", "понад 5 мм", "более 5", "св. 5", "5+", "≥5", "5 і більше", "від 5"]
)
def test_over_five_is_never_five(typed):
    reading = cell("crack_mm", typed)
    assert 5 < reading.value < 5.001
    assert reading.open_ended
    assert "lower bound" in str(reading.remark)


def test_open_ends_of_counts_fractions_and_ranges():
    assert cell("buckled_bars", "more than 1").value == 2
    assert cell("buckled_bars", "yes")[:3:2] == (1, True)
    assert 1 / 50 < cell("deflection", ">1/50").value < 1 / 49.9
    assert cell("crack_mm", "понад 5-6").value > 6
    assert cell("crack_mm", ">0").value > 0


@pytest.mark.parametrize(
    "typed", ["1950-01-01", "1950-01-01 00:00:00", "01.01.1950", "Jan-50", "янв.50", "Січ.50"]
)
def test_a_deflection_that_became_a_date_is_recovered_and_flagged(typed):
    reading = cell("deflection", typed)
    assert reading.value == 1 / 50
    assert "1/50" in str(reading.remark)


@pytest.mark.parametrize(
    ("column", "typed", "value"),
    [
        ("h_mm", "0.6", 0.6),
        ("span_mm", "6", 6),
        ("span_mm", "6,000", 6000),
        ("span_mm", "5.800", 5800),
        ("section_loss_pct", "0.35", 0.35),
        ("section_loss_pct", 0.35, 0.35),
        ("bars", "4d23", "4d23"),
        ("bars", "4Ø25 А400", "4d25"),
        ("stirrups", "2Ø8 A-I крок 200", "2d8@200"),
        ("steel", "ВСт3пс6", "C235"),
    ],
)
def test_an_unlikely_value_is_used_and_flagged(column, typed, value):
    reading = cell(column, typed)
    assert reading.value == value
    assert reading.remark is not None


def test_the_files_decimal_mark_settles_an_ambiguous_number():
    assert cell("n_kn", "1,200", mark=",").value == 1.2
    assert cell("n_kn", "1,200", mark=".").value == 1200
    among_commas = cell("n_kn", "1.200", mark=",")
    assert (among_commas.value, "read as 1200" in str(among_commas.remark)) == (1200, True)
    assert cell("n_kn", "12.345")[:2] == (12.345, None)
    assert cell("span_mm", 5.812).value == 5.812


def test_a_unit_in_the_cell_outranks_the_headers():
    assert cell("crack_mm", "0,05", unit="см").value == 0.5
    assert cell("crack_mm", "3 мм", unit="см").value == 3


def test_a_length_under_deflection_goes_to_its_own_column():
    for reading in (cell("deflection", "2,5 см"), cell("deflection", "25", unit="мм")):
        assert (reading.column, reading.value) == ("deflection_mm", 25)
