import openpyxl
import pytest

from shoreup.engine.assessment.choice.catalogue import catalogue, find_method
from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import LANGUAGES
from shoreup.engine.reports.workbooks.template import write_template
from tests.engine.survey.builders import cell, facts, read_workbook

TYPED = {
    "text": ("rc_jacket", "rc_jacket"),
    "texts": ("a+b", ("a", "b")),
    "fraction": ("1/50", 0.02),
    "bars": ("4Ø25", "4d25"),
    "stirrups": ("2Ø8@200", "2d8@200"),
    "profile": ("[16", "U16"),
}


@pytest.fixture(params=LANGUAGES)
def template(request, tmp_path):
    write_template(tmp_path / "blank.xlsx", request.param)
    return openpyxl.load_workbook(tmp_path / "blank.xlsx")


def drop_down(book, place):
    validation = book.worksheets[0].data_validations.dataValidation[place]
    if validation.type != "list":
        return []
    sheet, cells = validation.formula1.split("!")
    return [one.value for (one,) in book[sheet.strip("'")][cells.replace("$", "")]]


def test_filled_in_every_column_it_reads_back_whole(template, tmp_path):
    row, expected = [], {}
    for place, column in enumerate(columns().values()):
        if column.options or column.kind == "flag":
            typed, value = drop_down(template, place)[0], next(iter(column.options), True)
            value = (value,) if column.kind == "choices" else value
        elif column.kind in ("number", "integer"):
            low, high = column.likely or column.possible or (1, 1)
            typed = value = low if column.below or column.name == "deflection_mm" else high
        else:
            typed, value = TYPED.get(column.kind) or [drop_down(template, place)[0]] * 2
        row.append(typed)
        expected[column.name] = value
    template.worksheets[0].append(row)
    survey = read_workbook(tmp_path, template)
    assert facts(survey)[expected.pop("id")] == expected
    assert [one for one in survey.problems if one.severity == "error" or one.row != 2] == []


def test_every_column_has_help_and_every_drop_down_entry_is_read(template):
    validations = template.worksheets[0].data_validations.dataValidation
    for place, column in enumerate(columns().values()):
        assert validations[place].prompt in column.help
        readings = [cell(column.name, entry) for entry in drop_down(template, place)]
        assert len({one.value for one in readings} - {None}) == len(readings) >= len(column.options)


def test_the_methods_drop_down_names_every_method(template):
    names = drop_down(template, list(columns()).index("method"))
    assert sorted(find_method(name).id for name in names) == sorted(catalogue())


def test_the_example_is_never_assessed_but_is_a_sound_survey(template, tmp_path):
    template.worksheets[1].title = "Renamed"
    with pytest.raises(ShoreupError, match="lists no elements"):
        read_workbook(tmp_path, template)
    template.worksheets[1].delete_rows(1)
    survey = read_workbook(tmp_path, template)
    assert (list(facts(survey)), survey.problems) == (["K-1", "K-2", "P-1", "T-1", "S-1"], [])


def test_a_fraction_typed_into_it_stays_text(template):
    sheet = template.worksheets[0]
    letter = sheet.cell(1, list(columns()).index("deflection") + 1).column_letter
    assert sheet.column_dimensions[letter].number_format == "@"


@pytest.mark.parametrize("sheet", [0, 1])
def test_it_replaces_only_a_blank_template(tmp_path, sheet):
    path = tmp_path / "survey.xlsx"
    write_template(path, "en")
    write_template(path, "uk")
    book = openpyxl.load_workbook(path)
    assert book.sheetnames[0] == "Обстеження"
    book.worksheets[sheet].append(["К-9"])
    book.save(path)
    work = path.read_bytes()
    with pytest.raises(ShoreupError, match="already exists"):
        write_template(path, "uk")
    assert path.read_bytes() == work
    assert list(tmp_path.iterdir()) == [path]


def test_it_needs_the_right_extension(tmp_path):
    with pytest.raises(ShoreupError, match=r"\.xlsx"):
        write_template(tmp_path / "survey.csv", "en")
