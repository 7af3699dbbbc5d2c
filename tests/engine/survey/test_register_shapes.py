"""Registers in unusual layouts. All their rows are made up."""

import io

import openpyxl
import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.model.project import Project
from shoreup.engine.reports.workbooks.reading import write_reading
from shoreup.engine.survey.reading import transcribe
from tests.engine.survey.builders import read, read_text, read_workbook, workbook
from tests.engine.survey.documents import column, document, picture, read_document

BEAM, COLUMN = "Ж/б балка: тріщини шириною 0,5 мм", "Ж/б колона: розрив арматури"
TOP = ["№", "Місце", "Опис дефекту"]


def kinds(survey):
    return [[finding.kind for finding in one.findings] for one in survey.elements]


def severities(survey):
    return [one.severity for one in survey.problems]


def card(place, text):
    return [["Місце розташування", place], ["Опис дефекту", text], ["Рекомендації", "Підсилити"]]


@pytest.mark.parametrize("name", ["Sheet", "Sheet1", "Sheet1 (2)", "Лист1", "Аркуш3"])
def test_a_sheets_default_name_is_no_roofing(tmp_path, name):
    rows = [["No", "Location", "Defect"], [1, "North wing", "Collapsed"]]
    assert kinds(read_workbook(tmp_path, workbook(**{name: rows}))) == [["collapse"]]


def test_each_card_of_a_document_is_a_row_with_its_photo(tmp_path):
    made = document("Картка 1", card("А/1", BEAM), "Картка 2", [*card("А/2", COLUMN), ["Фото", ""]])
    made.tables[1].cell(3, 1).paragraphs[0].add_run().add_picture(io.BytesIO(picture()))
    survey = read_document(tmp_path, made)
    assert column(survey, "location") == {"1": "А/1", "2": "А/2"}
    assert kinds(survey) == [["crack"], ["rebar_rupture"]]
    assert ["photo" in one.facts for one in survey.elements] == [False, True]
    assert not survey.problems


def test_cards_on_one_sheet_keep_their_own_blanks(tmp_path):
    rows = [["Картка 1"], *card(None, BEAM), ["Картка 2"], *card("А/2", COLUMN)]
    survey = read_workbook(tmp_path, workbook(Дефекти=rows))
    assert column(survey, "location") == {"1": None, "2": "А/2"}
    assert column(survey, "description") == {"1": BEAM, "2": COLUMN}


def test_a_passport_beside_a_register_is_no_card(tmp_path):
    made = document(card("Цех", "Тріщини у стінах"), "Відомість", [TOP, ["1", "А/1", BEAM]])
    assert column(read_document(tmp_path, made), "description") == {"1": BEAM}


def test_a_table_with_no_header_is_read_with_a_warning_but_not_its_remedies(tmp_path):
    rows = [["4", "А/1", BEAM, "Замінити зруйновані плити"], ["7", "А/2", COLUMN, "Усунути прогин"]]
    survey = read_document(tmp_path, document(rows))
    assert column(survey, "location") == {"4": "А/1", "7": "А/2"}
    assert kinds(survey) == [["crack"], ["rebar_rupture"]]
    assert "Column C is taken as the description" in str(survey.problems[0].message)


def test_a_table_with_no_header_and_no_defects_is_refused(tmp_path):
    with pytest.raises(ShoreupError):
        read_document(tmp_path, document([["1", "Рулетка 5 м"], ["2", "Нівелір Н-3"]]))


def test_a_column_of_defects_for_each_storey(tmp_path):
    rows = [
        ["Елемент", "Дефекти 1 поверху", "Дефекти 2 поверху"],
        ["Балки", BEAM, "Балка обвалилася"],
        ["Стіни", "немає", "Тріщини в кладці"],
        ["Колони", COLUMN, ""],
    ]
    survey = read_document(tmp_path, document(rows))
    assert kinds(survey) == [["crack", "collapse"], ["crack"], ["rebar_rupture"]]


def test_a_type_under_damage_is_the_description_and_kat_the_category(tmp_path):
    head = "№;Місце;Характеристика пошкоджень;;Кат.\n;;Вид;Параметри;\n"
    survey = read_text(tmp_path, head + "1;А/1;Тріщини в ж/б балці;ширина 0,5 мм;3\n")
    values = survey.elements[0].register_rows[0].values
    assert (values["crack_mm"], values["category"]) == (0.5, "3")


def test_a_second_table_headed_by_questions(tmp_path):
    second = [["Поз.", "Що виявлено", "Де", "Що робити"], [2, COLUMN, "А/2", "Обойма"]]
    survey = read_workbook(tmp_path, workbook(Цех=[TOP, [1, "А/1", BEAM], *second]))
    assert column(survey, "location") == {"1": "А/1", "2": "А/2"}


@pytest.mark.parametrize("text", ["Колони не обстежено", "Тріщини 3 мм", "Roof: no access"])
def test_a_measurement_or_a_lack_of_access_across_the_table_is_a_row(tmp_path, text):
    made = document([TOP, ["1", "А/1", BEAM], text, "Покриття", ["2", "Б/1", COLUMN]])
    rows = (row for one in read_document(tmp_path, made).elements for row in one.register_rows)
    assert [row.values["description"] for row in rows] == [BEAM, text, COLUMN]


@pytest.mark.parametrize(
    ("described", "heading", "severity"),
    [(BEAM, "Блок Б", "error"), (COLUMN, "Блок Б", "warning"), (BEAM, "Категорія", "warning")],
)
def test_grave_damage_that_only_another_table_has_is_an_error(
    tmp_path, described, heading, severity
):
    other = [[heading, "огляд 12.03"], ["Ферма", "Повне обвалення"]]
    made = document([TOP, ["1", "А/1", described]], "Додатково", other)
    assert severities(read_document(tmp_path, made)) == [severity]


def test_a_lost_row_is_an_error_of_the_reading_until_its_line_is_deleted(tmp_path):
    source, path = tmp_path / "survey.csv", tmp_path / "reading.xlsx"
    source.write_text("id,element,material,crack_mm\nB1,beam,rc,0\n,column,rc,9\n")
    original = write_reading(transcribe(source, Project()), Project(), path, "uk")
    assert severities(read(path)) == severities(original) == ["error"]
    book = openpyxl.load_workbook(path)
    book.worksheets[1].delete_rows(3)
    book.save(path)
    assert severities(read(path)) == []
