import csv
import io

import pytest

from shoreup.engine.base.errors import ShoreupError
from tests.engine.survey.builders import places, read
from tests.engine.survey.documents import (
    add_table,
    column,
    document,
    picture,
    read_document,
    sections,
    xml,
)

HEAD = ["№ з/п", "Місце", "Опис дефекту"]
ROWS = [HEAD, "Стіни", ["1", "А/1", "Тріщина"], ["2", "А/2", "Замокання"]]
TEXTS = {"1": "Тріщина", "2": "Замокання"}
TOOLS = [["№", "Назва приладу", "Опис"], ["1", "Щуп", "Набір пластин"]]


def test_the_register_is_found_among_other_tables(tmp_path):
    survey = read_document(tmp_path, document(TOOLS, "Відомість", ROWS, "Прилади", TOOLS))
    assert (column(survey, "description"), survey.problems) == (TEXTS, [])


@pytest.mark.parametrize("top", [[HEAD], [["1", "2", "3"]], []])
def test_it_goes_on_in_the_next_table_under_the_same_section(tmp_path, top):
    made = document(ROWS, "Продовження таблиці 1", [*top, ["3", "А/3", "Висоли"]])
    assert sections(read_document(tmp_path, made)) == dict.fromkeys("123", "Стіни")


def test_a_register_for_each_building_takes_its_caption(tmp_path):
    made = document("Таблиця 1 – Цех", ROWS, "Таблиця 2 – Склад", ROWS)
    assert [*sections(read_document(tmp_path, made))] == ["Цех/1", "Цех/2", "Склад/1", "Склад/2"]


def test_a_table_without_its_column_grid(tmp_path):
    made = document(ROWS)
    table = made.tables[0]._tbl
    for part in (table.tblGrid, *table.xpath(".//w:gridSpan | .//w:tcW")):
        part.getparent().remove(part)
    survey = read_document(tmp_path, made)
    assert (column(survey, "description"), sections(survey)["2"]) == (TEXTS, "Стіни")


def test_ragged_edges_do_not_shift_the_cells(tmp_path):
    made = document([[*HEAD, ""], ["1", "А/1", "", "Тріщина"], ["2", "", "А/2", "Замокання"]])
    for row, left in zip(made.tables[0].rows, (2, 1, 0), strict=True):
        row.cells[left].merge(row.cells[left + 1])
    assert column(read_document(tmp_path, made), "description") == TEXTS


def test_word_numbers_its_rows_itself(tmp_path):
    made = document([HEAD, ["", "А/1", "Тріщина"], ["", "А/2", "Замокання"]])
    made.add_paragraph("Вступ", "List Number")._p.addnext(made.tables[0]._tbl)
    for row in made.tables[0].rows[1:]:
        row.cells[0].paragraphs[0].style = "List Number"
    assert column(read_document(tmp_path, made), "location") == {"2": "А/1", "3": "А/2"}


def test_tracked_changes_are_taken_as_accepted_and_what_is_deleted_is_told(tmp_path):
    made = document([HEAD, ["1", "А/1", "Тріщина "], ["2", "А/2", "Обвалення"]])
    paragraph = made.tables[0].cell(1, 2).paragraphs[0]._p
    paragraph.append(xml("del", "<w:r><w:delText>0,1</w:delText></w:r>"))
    paragraph.append(xml("ins", "<w:r><w:t>5 мм</w:t></w:r>"))
    made.tables[0].rows[2]._tr.get_or_add_trPr().append(xml("del"))
    survey = read_document(tmp_path, made)
    assert column(survey, "description") == {"1": "Тріщина 5 мм"}
    assert [row for row, _ in places(survey, "warning")] == [2, 3]


def test_a_register_inside_a_frame_and_a_table_inside_its_cell(tmp_path):
    made = document([["Зм.", ""]])
    register = add_table(made.tables[0].cell(0, 1), ROWS)
    add_table(register.cell(2, 2), [["ширина", "2 мм"], ["довжина", "3 м"]])
    assert column(read_document(tmp_path, made), "description") == {
        "1": "Тріщина\nширина 2 мм; довжина 3 м",
        "2": "Замокання",
    }


def test_photos_in_a_cell_or_in_the_row_below_belong_to_the_row(tmp_path):
    made = document([*ROWS, "Фото 7"])
    for row, colour in ((2, "red"), (4, "blue")):
        cell = made.tables[0].cell(row, 2)
        cell.paragraphs[0].add_run().add_picture(io.BytesIO(picture(colour)))
    survey = read_document(tmp_path, made)
    (first,), second = column(survey, "photo").values()
    assert second == ("Фото 7",)
    assert survey.pictures == {first: picture("red"), "Фото 7": picture("blue")}


@pytest.mark.parametrize(
    ("blocks", "cause"),
    [
        (["У стіні є тріщина."], "has no table"),
        ([TOOLS], "no register of defects was found"),
        ([[HEAD, ["1", "А/1", "я" * 40_000]]], "characters in a cell"),
    ],
)
def test_a_document_that_cannot_be_used_is_refused_with_its_cause(tmp_path, blocks, cause):
    with pytest.raises(ShoreupError, match=cause):
        read_document(tmp_path, document(*blocks))


@pytest.mark.parametrize("name", ["uk.docx", "ru.xlsx", "en.csv"])
def test_whole_registers_give_every_row_its_number_and_the_surveyors_category(shared, name):
    folder = shared / "registers"
    with (folder / f"register-{name[:2]}-expected.csv").open(encoding="utf-8-sig") as file:
        expected = {row["row"]: row["category"].strip("-") or None for row in csv.DictReader(file)}
    survey = read(folder / f"register-{name}")
    assert (column(survey, "category"), places(survey)) == (expected, [])
