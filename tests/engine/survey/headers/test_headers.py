"""Headers that are unknown, vague, repeated or stacked, and marks that mislead."""

import pytest

from shoreup.engine.model.project import Project
from shoreup.engine.survey.headers.vocabulary import Vocabulary
from shoreup.engine.survey.reading import read_survey
from tests.engine.survey.builders import (
    HEAD,
    facts,
    places,
    read,
    read_text,
    read_workbook,
    workbook,
    write_ods,
)

BEAM = {"element": "beam", "material": "rc"}
KEYS = "Марка;Элемент;Материал"


def beam(folder, header, cells, title="", **project):
    """A survey of the one beam Б1, and what was read of it besides its kind."""
    survey = read_text(folder, f"{title}{KEYS};{header}\nБ1;балка;ж/б;{cells}\n", **project)
    assert places(survey) == []
    return survey, {name: value for name, value in facts(survey)["Б1"].items() if name not in BEAM}


@pytest.mark.parametrize(
    ("header", "column"),
    [
        ("Макс. ширина раскрытия трещин, мм", "crack_mm"),
        ("Максимальна ширина розкриття тріщин", "crack_mm"),
        ("Величина раскрытия трещин", "crack_mm"),
        ("Прогин фактичний, мм", "deflection"),
        ("Степень коррозии арматуры", "rebar_corrosion_pct"),
        ("Разрыв рабочей арматуры, %", "rebar_rupture_pct"),
        ("Наявність сколів", "spalling"),
        ("Signs of collapse", "collapsed"),
        ("Наличие трещин", None),
        ("Макс. ширина", None),
        ("Mean crack width", None),
        ("Предельный прогиб", None),
    ],
)
def test_filler_words(header, column):
    meaning = Vocabulary(Project()).meaning(header)
    assert (meaning and meaning.column) == column


@pytest.mark.parametrize("header", ["Повреждения узлов", "Number of broken bars", "Spaling"])
def test_damage_in_an_unknown_column_is_flagged_at_its_element(tmp_path, header):
    cells = ["3", "нет", "дефектов нет", "-", "не обследовано", "ok"]
    rows = "".join(f"{mark};балка;ж/б;{text}\n" for mark, text in enumerate(cells))
    survey = read_text(tmp_path, f"{KEYS};{header}\n{rows}")
    assert [(one.row, one.column, one.element, one.severity) for one in survey.problems] == [
        (1, header, None, "warning"),
        (2, header, "0", "warning"),
    ]
    assert (survey.elements[0].extra, survey.elements[0].refused) == ({header: "3"}, frozenset())


@pytest.mark.parametrize("header", ["Inspector", "Дата повреждения"])
def test_other_unknown_columns_are_reported_once(tmp_path, header):
    assert places(beam(tmp_path, header, "x")[0], "warning") == [(1, header)]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Пожежа;Причина", "так;вибух", {"cause": ("fire", "accident")}),
        ("Fire", "no", {}),
        ("Сечение", "300х600", {"b_mm": 300, "h_mm": 600}),
        ("Переріз b×h, см", "30 x 60", {"b_mm": 300, "h_mm": 600}),
        ("h×b", "0,6×0,3 м", {"b_mm": 300, "h_mm": 600}),
        ("Сечение", "∟100х8", {"profile": "L100x8"}),
    ],
)
def test_columns_that_stand_for_others(tmp_path, header, cells, expected):
    survey, found = beam(tmp_path, header, cells)
    assert (found, survey.problems) == (expected, [])


@pytest.mark.parametrize("typed", ["Ø400", "300х600х6000", "0х600"])
def test_any_other_section_is_carried_with_a_warning(tmp_path, typed):
    survey, found = beam(tmp_path, "Сечение", typed)
    assert (found, places(survey, "warning")) == ({}, [(2, "Сечение")])
    assert survey.elements[0].extra == {"Сечение": typed}


def test_a_section_must_agree_with_the_depth(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},section,h_mm\nA,beam,rc,300x600,500\n")
    assert places(survey) == [(2, "h_mm")]


@pytest.mark.parametrize(
    ("header", "typed", "warned"),
    [
        ("Обрыв арматуры", "3", True),
        ("Broken bars", "3", True),
        ("Broken bars", "3%", False),
        ("Broken bars", "0", False),
        ("Broken bars", "35", False),
        ("Обрыв арматуры, %", "3", False),
        ("rebar_rupture_pct", "3", False),
    ],
)
def test_a_percentage_that_may_be_a_count(tmp_path, header, typed, warned):
    survey, found = beam(tmp_path, header, typed)
    assert (found, bool(survey.problems)) == ({"rebar_rupture_pct": int(typed.strip("%"))}, warned)


def test_a_length_after_a_crack_is_not_the_span(tmp_path):
    header, cells = "Ширина трещины, мм;Длина, мм;Прогиб, мм", "0,3;1500;40"
    survey, found = beam(tmp_path, header, cells)
    assert found == {"crack_mm": 0.3, "deflection_mm": 40}
    assert (1, "Длина, мм") in places(survey, "warning")
    survey, found = beam(tmp_path, header, cells, headers={"Длина": "span_mm"})
    assert (found["span_mm"], survey.problems) == (1500, [])


@pytest.mark.parametrize(
    ("header", "cells", "warned"),
    [
        ("Длина;Трещина", "6000;1", ["span_mm"]),
        ("Трещина;Длина;Ширина;Высота", "1;6000;300;600", ["span_mm", "b_mm", "h_mm"]),
        ("Длина;Ширина;Высота;Трещина", "6000;300;600;1", []),
        ("Прогиб;Длина", "1/200;6000", []),
        ("Длина;Пролет", "6200;6000", ["Длина"]),
    ],
)
def test_bare_sizes_that_are_read_as_the_members(tmp_path, header, cells, warned):
    survey, found = beam(tmp_path, header, cells)
    assert (found["span_mm"], [one.column for one in survey.problems]) == (6000, warned)


@pytest.mark.parametrize("layout", ["{keys};{group};\n;;;{own}", ";;;{group};\n{keys};{own}"])
@pytest.mark.parametrize(
    ("group", "is_read", "warned"),
    [("Розміри пошкодження", False, True), ("Ділянка", True, True), ("Розміри", True, False)],
)
def test_a_group_heading_is_never_dropped_in_silence(tmp_path, layout, group, is_read, warned):
    header = layout.format(keys=KEYS, group=group, own="довжина;ширина")
    survey = read_text(tmp_path, f"{header}\nБ1;балка;ж/б;800;300\n")
    assert facts(survey)["Б1"] == BEAM | ({"span_mm": 800, "b_mm": 300} if is_read else {})
    assert any(group in str(one.message) for one in survey.problems) == warned


@pytest.mark.parametrize(
    ("title", "header", "width", "warned"),
    [
        ("Відомість дефектів (розміри в см)", "Ширина тріщини", 6, True),
        ("All dimensions in cm", "Crack", 6, True),
        ("Розміри в см", "Ширина тріщини, мм", 0.6, False),
        ("Розміри в см", "crack_mm", 0.6, False),
        ("Розміри в мм", "Тріщина", 0.6, False),
        ("Розміри в см, тріщини в мм", "Тріщина", 0.6, True),
        ("Цех у м. Харків, проліт 18 м, см. лист 2", "Тріщина", 0.6, False),
    ],
)
def test_a_unit_in_the_title(tmp_path, title, header, width, warned):
    survey, found = beam(tmp_path, header, "0,6", f"{title}\n")
    assert (found, bool(survey.problems)) == ({"crack_mm": width}, warned)


def test_a_groups_unit_does_not_spread_to_the_sheet(tmp_path):
    _, found = beam(tmp_path, "Тріщина;b;h", "0,6;30;60", ";;;;Переріз, см;\n")
    assert found == {"crack_mm": 0.6, "b_mm": 300, "h_mm": 600}


@pytest.mark.parametrize(
    ("header", "cells", "extra"),
    [
        ("Поз.;Марка;Наименование", "1;Б1;балка", {"Поз.": "1"}),
        ("Марка;ID;Элемент", "Б1;17;балка", {"ID": "17"}),
        ("№ елемента;Марка;Елемент", "1;Б1;балка", {"№ елемента": "1"}),
        ("Марка;Наименование;Конструкция", "Б1;Ригель Р-1;балка", {"Наименование": "Ригель Р-1"}),
        ("Марка;Элемент;Тип", "Б1;балка;сборная", {"Тип": "сборная"}),
        ("Марка;Элемент;Тип", "Б1;Ригель Р-1;балка", {"Элемент": "Ригель Р-1"}),
        ("№;Конструкция;Наименование", "1;балка;Б1", {}),
    ],
)
def test_of_two_headers_the_more_exact_one_is_used(tmp_path, header, cells, extra):
    survey = read_text(tmp_path, f"{header};Материал\n{cells};ж/б\n")
    assert (facts(survey), survey.elements[0].extra) == ({"Б1": BEAM}, extra)
    assert (places(survey), len(survey.problems)) == ([], 1)


def test_a_second_column_of_kinds_refines_the_first_or_is_flagged(tmp_path):
    survey = read_text(tmp_path, f"{KEYS};Тип\nП;плита;ж/б;ребристая\nБ;балка;ж/б;колонна\n")
    assert [one.facts["element"] for one in survey.elements] == ["ribbed_slab", "beam"]
    assert places(survey, "warning") == [(1, "Тип"), (3, "element")]


def test_a_new_position_with_no_mark_continues_nothing(tmp_path):
    survey = read_text(tmp_path, f"Поз.;{KEYS};Трещина\n1;Б1;балка;ж/б;1\n2;;;;12\n")
    assert (facts(survey)["Б1"]["crack_mm"], places(survey)) == (1, [(3, "id")])


GROUPS = [
    ["Повреждения", None, None, "Сечение"],
    ["Трещины", None, "Сколы", None],
    ["ширина", "тип", None, None],
    ["см", None, None, "см"],
]
STACKED = BEAM | {
    "crack_mm": 4,
    "crack_type": "inclined",
    "spalling": "deep",
    "b_mm": 300,
    "h_mm": 600,
}


def stacked(keys_at):
    rows = [
        (KEYS.split(";") if at == keys_at else [None] * 3) + row for at, row in enumerate(GROUPS)
    ]
    return [*rows, ["Б1", "балка", "ж/б", "0,4", "наклонная", "глубокие", "30х60"]]


@pytest.mark.parametrize("keys_at", [0, 3])
def test_a_header_of_four_rows_saved_as_text(tmp_path, keys_at):
    text = "\n".join(";".join(cell or "" for cell in row) for row in stacked(keys_at))
    survey = read_text(tmp_path, text)
    assert (facts(survey), survey.problems) == ({"Б1": STACKED}, [])


def test_a_header_of_four_rows_with_merged_cells(tmp_path):
    book = workbook(S=stacked(0))
    for cells in ["A1:A4", "B1:B4", "C1:C4", "D1:F1", "G1:G3", "D2:E2", "F2:F4", "E3:E4"]:
        book["S"].merge_cells(cells)
    survey = read_workbook(tmp_path, book)
    assert (facts(survey), survey.problems) == ({"Б1": STACKED}, [])


def test_a_cracks_length_and_depth_are_not_its_width(tmp_path):
    survey = read_text(tmp_path, f"{KEYS};Трещины;\n;;;длина;глубина\nБ1;балка;ж/б;800;40\n")
    assert (facts(survey), places(survey)) == ({"Б1": BEAM}, [])


@pytest.mark.parametrize(
    ("kind", "locations", "warned"),
    [
        ("column", ["А/1", "Б/5"], True),
        ("column", ["А/1 низ", "1/А верх", "east face"], False),
        ("beam", ["А/1", "А/2", "midspan"], False),
        ("beam", ["А/1-2", "Б/1-2", "В/1-2"], True),
    ],
)
def test_one_mark_at_several_grid_points(tmp_path, kind, locations, warned):
    rows = "".join(f"K,{kind},rc,{location}\n" for location in locations)
    survey = read_text(tmp_path, f"{HEAD},location\n{rows}")
    assert [one.column for one in survey.problems] == ["id"] * warned


def test_one_mark_on_two_sheets_of_findings(tmp_path):
    head, row = [*HEAD.split(","), "crack_mm"], ["K", "column", "rc", 1]
    sizes = [[*HEAD.split(","), "h_mm"], ["K", "column", "rc", 400]]
    assert read_workbook(tmp_path, workbook(First=[head, row], Sizes=sizes)).problems == []
    (problem,) = read_workbook(tmp_path, workbook(First=[head, row], Second=[head, row])).problems
    assert "(First, Second)" in str(problem.message)


@pytest.mark.parametrize(
    "text",
    [
        f"{KEYS};Трещина\n1 этаж\nК1;колонна;ж/б;1\n2 этаж\nК1;колонна;ж/б;2\n",
        f"ID;{KEYS};Трещина\n1;К1;колонна;ж/б;1\n2;К1;колонна;ж/б;2\n",
    ],
)
def test_one_mark_under_two_headings_or_numbers(tmp_path, text):
    assert [one.element for one in read_text(tmp_path, text).problems if one.element] == ["К1"]


def test_a_mark_keeps_the_zero_that_its_format_shows(tmp_path):
    rows = [[*HEAD.split(","), "n_kn", "crack_mm"], *[[1.1, "beam", "rc", 1.2, 5]] * 2]
    book = workbook(S=rows)
    for place, code in {"A3": "0.00", "D3": "0.000", "E3": '">"0.0" mm"'}.items():
        book["S"][place].number_format = code
    assert facts(read_workbook(tmp_path, book)) == {
        "1.1": BEAM | {"n_kn": 1.2, "crack_mm": 5},
        "1.10": BEAM | {"n_kn": 1.2, "crack_mm": 5.0005},
    }


@pytest.mark.parametrize(("stored", "shown", "width"), [(5, "&gt;5", 5.0005), (0.4, "0 cm", 4)])
def test_an_ods_format_adds_its_words_but_does_not_round(tmp_path, stored, shown, width):
    def row(*cells):
        return f"<table:table-row>{''.join(cells)}</table:table-row>"

    def cell(text, number=None):
        kind = f' office:value-type="float" office:value="{number}"' if number else ""
        return f"<table:table-cell{kind}><text:p>{text}</text:p></table:table-cell>"

    head = row(*map(cell, [*HEAD.split(","), "crack_mm"]))
    body = row(cell("1,10", 1.1), cell("beam"), cell("rc"), cell(shown, stored))
    survey = read(write_ods(tmp_path / "survey.ods", head + body))
    assert facts(survey) == {"1.10": BEAM | {"crack_mm": width}}


def test_each_stage_of_reading_reports_its_progress(tmp_path):
    stages = []

    def progress(items, title, total):
        items = list(items)
        stages.append((title, len(items), total))
        return items

    workbook(S=[HEAD.split(","), ["A", "beam", "rc"]]).save(tmp_path / "survey.xlsx")
    read_survey(tmp_path / "survey.xlsx", Project(), progress)
    assert stages == [
        ("progress.opening", 2, 2),
        ("progress.reading", 2, 2),
        ("progress.joining", 1, 1),
    ]
