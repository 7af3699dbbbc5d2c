import io

import openpyxl
import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.model.project import Project
from shoreup.engine.reports.workbooks.reading import reading_rows, write_reading
from shoreup.engine.survey.reading import transcribe
from shoreup.engine.survey.registers.as_read import RECORD, UNREAD
from tests.engine.survey.builders import HEAD, cell, read, read_rows
from tests.engine.survey.documents import document, picture

REGISTER = [
    ["№", "Місце", "Опис дефекту", "Обсяг", "Категорія", "Примітка"],
    "Балки",
    ["1", "А/1", "Тріщина понад 2 мм у з/б балці, корозія арматури", "3 п.м.", "3", ""],
    ["2", "А/2", "Балка обвалилася. Йцукен фівап", "", "4", "=1+1"],
    ["3", "А/3", "Дефектів не виявлено", "", "1", "розрив арматури"],
    ["4", "А/4", "Те саме", "", "", ""],
]


def essence(survey):
    return survey.pictures, [
        (
            (one.id, one.facts, one.origins, one.refused, one.open_ended, one.extra),
            (one.findings, one.unread, one.unread_damage, one.questions),
            [row.findings for row in one.observations],
            [(row.number, row.extents) for row in one.register_rows],
        )
        for one in survey.elements
    ]


def write(source, language="en", name="reading.xlsx"):
    write_reading(transcribe(source, Project()), Project(), source.parent / name, language)
    return source.parent / name


@pytest.fixture(scope="module")
def register(tmp_path_factory):
    made = document(REGISTER)
    made.tables[0].cell(2, 1).paragraphs[0].add_run().add_picture(io.BytesIO(picture()))
    path = tmp_path_factory.mktemp("register") / "report.docx"
    made.save(path)
    return path


@pytest.fixture
def corrected(register):
    def correct(number, **cells):
        rows, _ = reading_rows(transcribe(register, Project()), Project(), "en", {})
        rows[number - 1] |= cells
        return read_rows(rows, Project(), "rows").elements[number - 1]

    return correct


@pytest.mark.parametrize("language", LANGUAGES)
def test_untouched_it_gives_what_the_original_does(register, language):
    original = read(register)
    assert original.pictures and original.elements[0].findings
    assert essence(read(write(register, language, f"{language}.xlsx"))) == essence(original)


def test_a_typed_survey_keeps_its_exact_values_its_refusals_and_its_own_columns(tmp_path):
    path = tmp_path / "survey.csv"
    rows = "007,beam,rc,0.0071234,over 5,3\nB,beam,rc,1/3000,wide,\nB,,,,0.2,\n"
    path.write_text(f"{HEAD},deflection,crack_mm,Broken links\n{rows}")
    assert essence(read(write(path))) == essence(read(path))


def test_photos_go_with_it_to_another_folder(tmp_path):
    (tmp_path / "a.jpg").write_bytes(picture())
    (tmp_path / "survey.csv").write_text(f"{HEAD},photo\nA,beam,rc,a.jpg\n")
    assert [*read(write(tmp_path / "survey.csv", name="away/reading.xlsx")).pictures] == ["a.jpg"]


def test_it_shows_the_unread_words_keeps_text_as_text_and_replaces_nothing(register):
    sheet = openpyxl.load_workbook(write(register)).worksheets[0]
    assert [one.value for one in sheet[1][2:4]] == ["Description", "Words not understood"]
    assert "Йцукен фівап" in sheet["D3"].value
    assert [one.data_type for one in sheet[3] if one.value == "=1+1"] == ["s"]
    with pytest.raises(ShoreupError, match="already exists"):
        write(register)


def test_a_changed_cell_is_measured(corrected):
    beam = corrected(1, crack_mm=0.3, material="steel")
    assert (beam.facts["crack_mm"], beam.facts["material"]) == (0.3, "steel")
    assert (beam.origin("crack_mm"), beam.open_ended) == ("measured", set())
    assert [one.values["crack_mm"] for one in beam.findings if one.kind == "crack"] == [0.3]


def test_a_cleared_cell_is_not_filled_again(corrected):
    beam = corrected(1, crack_mm=None)
    assert ("crack_mm" in beam.facts, "crack" in beam.facts["signs"]) == (False, True)


@pytest.mark.parametrize("cells", [{"signs": None}, {"collapsed": "no"}, {"collapsed": None}])
def test_a_collapse_is_taken_back_by_its_sign_or_by_its_cell(corrected, cells):
    beam = corrected(2, **cells)
    assert not (beam.findings or beam.facts.get("collapsed") or beam.facts.get("signs"))


def test_cleared_unread_words_are_dealt_with(corrected):
    assert corrected(2, **{UNREAD: None}).unread == ()
    assert corrected(3, **{UNREAD: None}).unread_damage == ()


def test_a_changed_description_is_read_anew(corrected):
    beam = corrected(1, description="Кіптява на з/б балці")
    assert (beam.facts["signs"], "crack_mm" in beam.facts) == (("soot",), False)


@pytest.mark.parametrize("record", [None, "{", '{"cells": {"crack_mm": ["", "x"], "y": ["", 1]}}'])
def test_without_a_sound_record_the_description_is_read_again(corrected, record):
    assert corrected(2, collapsed=None, **{RECORD: record}).facts["collapsed"] is True


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_sign_is_read_as_it_is_written_in_a_list(language):
    options = columns()["signs"].options
    written = " + ".join(speaker(language).say(one.label) for one in options.values())
    assert cell("signs", written).value == tuple(options)
