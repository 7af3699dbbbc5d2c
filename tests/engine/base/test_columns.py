import pytest

from shoreup.engine.base.columns import columns, spoken
from shoreup.engine.base.knowledge import tables
from shoreup.engine.base.wording import speaker
from shoreup.engine.model.project import Project
from shoreup.engine.survey.headers.vocabulary import Meaning, Vocabulary, column_names
from shoreup.engine.text.choices import option_names
from tests.engine.survey.builders import cell
from tools.columns_doc import PAGE, page

VOCABULARY = Vocabulary(Project())


def test_no_column_is_defined_twice():
    assert sum(map(len, tables("columns").values())) == len(columns())


def test_every_name_of_a_column_means_that_column():
    wrong = [
        (name, column.name)
        for column in columns().values()
        for name in column_names(column)
        if VOCABULARY.meaning(name.upper()) != Meaning(column.name)
    ]
    assert wrong == []


def test_every_name_of_a_choice_means_that_choice():
    wrong = [
        (column.name, name)
        for column in columns().values()
        for name, value in option_names(column)
        if cell(column.name, name.upper()).value not in (value, (value,))
    ]
    # A cell that says "unknown" is a blank, in this column as in any other.
    assert wrong == [("material", "unknown")]


def test_columns_refer_to_columns_and_kinds_that_exist():
    for column in columns().values():
        assert {column.below, column.absolute, column.describes} - {None} <= columns().keys()
        assert column.likely_for.keys() <= columns()["element"].options.keys()


@pytest.mark.parametrize(
    ("header", "column", "unit"),
    [
        ("Crack width (mm)", "crack_mm", "mm"),
        ("crack_cm", "crack_mm", "cm"),
        ("Ширина розкриття\nтріщин, мм", "crack_mm", "мм"),
        ("Шир. раскр. трещин в см", "crack_mm", "см"),
        ("Тріщини ширина", "crack_mm", ""),
        ("Пролёт [м]", "span_mm", "м"),
        ("М, тс·м", "m_knm", "тс·м"),
        ("Axial force N", "n_kn", ""),
        ("Axial force (N)", "n_kn", ""),
        ("Поздовжня сила N, тс", "n_kn", "тс"),
        ("Высота сечения h, см", "h_mm", "см"),
        ("Момент M", "m_knm", ""),
        ("Moment M (kN m)", "m_knm", "kN m"),
        ("Пролёт L, м", "span_mm", "м"),
        ("N, кН", "n_kn", "кН"),
        ("Rb, кгс/см²", "rb_mpa", "кгс/см²"),
        ("a', мм", "a_top_mm", "мм"),
        ("а, см", "a_mm", "см"),
        ("Section loss%", "section_loss_pct", "%"),
        ("Prestressed (yes/no)", "prestressed", ""),
        ("SupportedBy", "supported_by", ""),
        ("Марка *", "id", ""),
    ],
)
def test_headers_as_people_write_them(header, column, unit):
    assert VOCABULARY.meaning(header) == (column, unit)


@pytest.mark.parametrize("header", ["Бетон (новий)", "Crack length", "welding", "Бетон, МПа", "*"])
def test_a_header_that_only_resembles_a_column_is_not_taken_for_it(header):
    assert VOCABULARY.meaning(header) is None


def test_values_are_spoken_in_the_readers_language():
    say = speaker("uk").say
    assert say(spoken("cause", ("earthquake", "fire"))) == "землетрус, пожежа"
    assert say(spoken("deflection", 1 / 120)) == "1/120"
    assert say(spoken("deflection", 0.08)) == "1/12,5"
    assert say(spoken("deflection", 0.0)) == "0"
    assert say(spoken("collapsed", True)) == "так"
    assert say(spoken("not_a_column", 0.5)) == "0,5"


def test_the_page_of_columns_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run tools/columns_doc.py"
