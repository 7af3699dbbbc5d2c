from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.model.project import Project
from tests.engine.survey.builders import places, read_rows, read_text, read_workbook, workbook
from tests.engine.survey.documents import column, sections

TOP = "№ п/п;Место;Описание дефекта\n"


def test_a_number_that_repeats_takes_its_section_and_never_joins(tmp_path):
    rows = "Стены\n1;А/1;Трещина\n2;А/2;Высолы\nБалки\n1.;Б/1;Прогиб\n1;Б/2;Скол\n"
    assert [*column(read_text(tmp_path, TOP + rows), "location").items()] == [
        ("Стены/1", "А/1"),
        ("2", "А/2"),
        ("Балки/1", "Б/1"),
        ("Балки/1 (2)", "Б/2"),
    ]


def test_a_register_for_each_building_takes_the_sheets_name(tmp_path):
    rows = [TOP.strip().split(";"), [1, "А/1", "Трещина"]]
    survey = read_workbook(tmp_path, workbook(Цех=rows, Склад=rows))
    assert [*column(survey, "location")] == ["Цех/1", "Склад/1"]


def test_rows_with_no_numbers_are_counted(tmp_path):
    survey = read_text(tmp_path, "Location,Defect\nColumns\nA/1,Cracked\nA/2,Spalled\n")
    assert sections(survey) == {"1": "Columns", "2": "Columns"}


def test_section_rows_that_come_together_hold_each_other(tmp_path):
    rows = "Корпус А\n;;Колонны\n1;А/1;Скол\n;Балки\n2;Б/1;Прогиб\n"
    assert sections(read_text(tmp_path, TOP + rows)) == {
        "1": "Корпус А / Колонны",
        "2": "Корпус А / Балки",
    }


def test_an_unnumbered_row_joins_the_one_above_unless_it_has_its_own_place(tmp_path):
    survey = read_text(tmp_path, TOP + "1;А/1;Трещина в стене\n;;Высолы\n;А/5;Замачивание\n")
    assert {one.id: len(one.register_rows) for one in survey.elements} == {"1": 2, "1 (2)": 1}


def test_one_description_runs_down_rows_with_their_own_places(tmp_path):
    book = workbook(S=[TOP.strip().split(";"), [1, "А/1", "Сколы"], [2, "А/2"], [3, "А/3"]])
    unmerged = read_workbook(tmp_path, book)
    book["S"].merge_cells("C2:C4")
    merged = read_workbook(tmp_path, book)
    assert column(merged, "description") == dict.fromkeys("123", "Сколы")
    assert column(unmerged, "description") == column(merged, "description")
    assert (merged.problems, places(unmerged, "warning")) == (
        [],
        [(3, "description"), (4, "description")],
    )


def test_lists_side_by_side_are_both_read(tmp_path):
    head = ["No.", "Location", "Defect"]
    rows = [[*head, *head], ["Walls"], [1, "A", "Damp", 3, "C", "Crack"], [2, "B", "Moss"]]
    book = workbook(S=rows)
    book["S"].merge_cells("A2:F2")
    survey = read_workbook(tmp_path, book)
    assert column(survey, "description") == {"1": "Damp", "2": "Moss", "3": "Crack"}
    assert set(sections(survey).values()) == {"Walls"}


def test_other_tables_notes_and_signatures_on_the_sheet_are_no_rows(tmp_path):
    text = (
        "№;Наименование прибора;Дата поверки\n1;Щуп;2025\n"
        f"{TOP}1;2;3\n1;А/1;Трещина\n{TOP}2;там же;Скол\n"
        "Примечание. А – аварийный; Б – значительный\nСоставил;;Иванов\n"
        "№ п/п;Наименование работ;Ед. изм.\n1;Инъецирование;м\n"
    )
    assert column(read_text(tmp_path, text), "location") == {"1": "А/1", "2": "А/1"}


def test_a_defect_written_across_the_table_is_a_row(tmp_path):
    rows = "Стены\n1;А/1;Высолы\nПокрытие\nПлиты покрытия в осях 3-5 обрушились на пол цеха\n"
    survey = read_text(tmp_path, TOP + rows)
    assert [*sections(survey).values()] == ["Стены", "Покрытие"]
    assert "обрушились" in survey.elements[1].facts["description"]


def test_a_mark_names_its_row_and_joins_as_in_a_typed_survey(tmp_path):
    text = "№;Марка;Дефект\n1;К-1;Трещина\n2;К-1;Скол\n3;;Высолы\n"
    survey = read_text(tmp_path, text)
    assert {one.id: len(one.register_rows) for one in survey.elements} == {"К-1": 2, "3": 1}


CELLS = st.sampled_from(
    [None, "", "-", "1", "2.", "1.1", "То же", "Стены", "Фото 1", "Итого", "Трещина 2 мм", "=A1",
     "№", "Описание дефекта", "12 м2", "Б1 – балка", "As 1.1", "Примечание: обрушение", 3.0]
)  # fmt: skip


@given(st.lists(st.lists(CELLS, min_size=5, max_size=5), min_size=1, max_size=8))
def test_no_layout_ends_in_a_traceback_or_gives_two_elements_one_name(rows):
    headers = ("№", "Конструкция", "Место", "Дефект", "Объем")
    try:
        survey = read_rows([dict(zip(headers, row, strict=True)) for row in rows], Project(), "x")
    except ShoreupError:
        return
    names = [one.id for one in survey.elements]
    assert len(set(names)) == len(names)
    assert all(names)


def test_rows_whose_words_a_header_might_have_are_rows(tmp_path):
    rows = "S1,Level 2,Qwz\nN,Floor slab,Visible damage\nSum,Room,Qwz\nC7,,\n"
    survey = read_text(tmp_path, f"id,location,description\n{rows}")
    assert [one.id for one in survey.elements] == ["S1", "N", "Sum", "C7"]


def test_a_row_without_a_number_leaves_the_printed_numbers_alone(tmp_path):
    survey = read_text(tmp_path, TOP + "Стены\n1;А/1;Высолы\nБалки\n;Б/1;Скол\n2;Б/2;Прогиб\n")
    assert [*sections(survey)] == ["1", "1 (2)", "2"]


def test_words_in_place_of_a_number_are_a_section_wherever_its_column_stands(tmp_path):
    survey = read_text(tmp_path, "Дефект;№;Примечание\n;Стены;южные\nВысолы;1а);\n")
    assert sections(survey) == {"1а": "Стены южные"}


def test_grave_damage_is_never_taken_for_a_section(tmp_path):
    survey = read_text(tmp_path, TOP + "Балка обрушилась\n1;А/1;Высолы\n")
    assert [one.facts.get("collapsed") for one in survey.elements] == [True, None]
