import csv
import datetime
import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from shoreup.engine.base.errors import ShoreupError
from tests.engine.survey.builders import (
    HEAD,
    facts,
    places,
    read,
    read_text,
    read_workbook,
    workbook,
)

ROWS = [
    ["Марка", "Тип елемента", "Матеріал", "Ширина тріщини, мм", "Примітка"],
    ["К-1", "колона", "з/б", "0,8", 'біля осі "А"; кіптява,\nсколи'],
    ["007", "балка", "сталь", "", ""],
]
EXPECTED = {
    "К-1": {"element": "column", "material": "rc", "crack_mm": 0.8, "notes": ROWS[1][4]},
    "007": {"element": "beam", "material": "steel"},
}


def delimited(separator, ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending, quoting=csv.QUOTE_ALL).writerows(
        ROWS
    )
    return text.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_every_encoding_and_separator(tmp_path, encoding, separator):
    survey = read_text(tmp_path, delimited(separator), encoding=encoding)
    assert (facts(survey), survey.problems) == (EXPECTED, [])


@pytest.mark.parametrize("ending", ["\n", "\r", "\r\r\n"])
def test_every_line_ending(tmp_path, ending):
    assert facts(read_text(tmp_path, delimited(",", ending))) == EXPECTED


@pytest.mark.parametrize(
    ("encoding", "mark", "note"),
    [
        ("cp1252", "B1", "4Ø25"),
        ("cp1252", "B1", "façade, Träger über Tür"),
        ("cp1252", "B1", "300 °C – 400×600"),
        ("cp1251", "К-1", "В25"),
        ("cp1251", "Ш-1", "4ф25"),
        ("cp1251", "B1", "їжа і сіль"),
        ("cp866", "Б-1", "Трещина у опоры"),
    ],
)
def test_a_code_page_is_told_from_a_few_letters(tmp_path, encoding, mark, note):
    survey = read_text(tmp_path, f'{HEAD},notes\n{mark},beam,rc,"{note}"\n', encoding=encoding)
    assert facts(survey)[mark]["notes"] == note


def test_mixed_encodings_are_refused_by_line(tmp_path):
    path = tmp_path / "mixed.csv"
    path.write_bytes(f"{HEAD}\nБалка-1,балка,з/б\n".encode() + "Б-2,beam,rc\n".encode("cp1251"))
    with pytest.raises(ShoreupError, match="line 3"):
        read(path)


def test_excels_own_additions_to_a_csv(tmp_path):
    survey = read_text(tmp_path, 'sep=;\nid;element;material;crack_mm\n="007";beam;rc;x\n')
    assert (list(facts(survey)), places(survey)) == (["007"], [(2, "crack_mm")])


def test_a_cell_of_two_lines_is_one_row(tmp_path):
    survey = read_text(tmp_path, f'{HEAD},notes,crack_mm\nA,beam,rc,"x\ny",\n\nB,beam,rc,,bad\n')
    assert places(survey) == [(4, "crack_mm")]


@pytest.mark.parametrize("rest", ['"wide\nB,beam,rc,\nC,beam,rc,"x"', '"\nB,beam,rc,"', '"wide'])
def test_an_open_quote_does_not_swallow_rows(tmp_path, rest):
    with pytest.raises(ShoreupError, match="row 2: a quotation mark"):
        read_text(tmp_path, f"{HEAD},notes\nA,beam,rc,{rest}\n")


@pytest.mark.parametrize("wrap", [lambda rows: rows, lambda rows: {"by": "x", "rows": rows}])
def test_json(tmp_path, wrap):
    rows = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]
    assert facts(read_text(tmp_path, json.dumps(wrap(rows)), "survey.json")) == EXPECTED


def test_json_values_are_typed_and_objects_are_numbered_from_one(tmp_path):
    text = """[{"id": 12345678901234567890, "element": "beam", "material": "rc", "n_kn": 1.234,
               "collapsed": true, "cause": ["fire", "accident"], "hole_mm": null},
              {"id": "B", "element": "beam", "material": "rc", "crack_mm": NaN, "notes": "\\ud800",
               "h_mm": 400, "h_mm": 500}]"""
    survey = read_text(tmp_path, text, "survey.json")
    assert facts(survey)["12345678901234567890"] == {
        "element": "beam",
        "material": "rc",
        "n_kn": 1.234,
        "collapsed": True,
        "cause": ("accident", "fire"),
    }
    assert (places(survey), "crack_mm" in facts(survey)["B"]) == ([(2, "h_mm")], False)


def test_a_dataframe():
    frame = pd.DataFrame(
        {
            "id": [1.0, 2.0, 3.0],
            "element": pd.Categorical(["beam"] * 3),
            "material": "rc",
            "crack_mm": np.array([0.2, np.nan, np.inf], dtype="float32"),
            "storey": pd.array([1, None, None], dtype="Int64"),
            "collapsed": [np.False_, None, None],
            "deflection": pd.to_datetime([None, "1950-01-01", None]),
        }
    )
    survey = read(frame.set_index("id"))
    beam = {"element": "beam", "material": "rc"}
    assert facts(survey) == {
        "1": beam | {"crack_mm": 0.2, "storey": 1, "collapsed": False},
        "2": beam | {"deflection": 1 / 50},
        "3": beam,
    }
    assert places(survey) == [(4, "crack_mm")]
    assert survey.sha256 == read(frame).sha256 != read(frame[:2]).sha256


def test_a_workbook_is_known_by_its_content(tmp_path):
    workbook(Data=ROWS).save(tmp_path / "really_xlsx.csv")
    assert facts(read(tmp_path / "really_xlsx.csv")) == EXPECTED


def formatted_workbook():
    """The made-up register that tests/survey/data holds as LibreOffice saves it."""
    book = workbook(
        Frame=[
            ["Відомість дефектів"],
            [
                "id",
                "element",
                "material",
                "section_loss_pct",
                "deflection",
                "crack_mm",
                "collapsed",
            ],
            [7, "beam", "rc", 0.35, datetime.date(1950, 1, 1), 0.3, False],
            [None, None, None, None, datetime.time(1, 40), 0.1],
            ["Б-2", "beam", "rc", 0.07, "=1/150", "=1/0", True],
            [],
            ["Б-3", "beam", "rc", None, None, datetime.date(2025, 5, 1)],
        ],
        Roof=[["Матеріал", "Марка", "Тип"], ["сталь", "Ф  1", "ферма"], [None, "Ф-2", "ферма"]],
        Old=[HEAD.split(","), ["X", "beam", "rc"]],
    )
    frame = book["Frame"]
    for place, code in {
        "A3": "000",
        "D3": "0%",
        "D5": "0.0%",
        "E3": "mmm-yy",
        "F4": '0.0" см"',
    }.items():
        frame[place].number_format = code
    frame.merge_cells("A1:G1")
    frame.merge_cells("A3:A4")
    frame.row_dimensions[5].hidden = True
    book["Roof"].merge_cells("A2:A3")
    book["Old"].sheet_state = "hidden"
    return book


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_formats_merges_and_hidden_parts_in_each_kind_of_workbook(extension):
    survey = read(Path(__file__).parent / "data" / f"formatted.{extension}")
    beam, truss = {"element": "beam", "material": "rc"}, {"element": "truss", "material": "steel"}
    assert facts(survey) == {
        "007": beam
        | {"section_loss_pct": 35, "deflection": 1 / 40, "crack_mm": 1, "collapsed": False},
        "Б-2": beam | {"section_loss_pct": 7, "deflection": 1 / 150, "collapsed": True},
        "Б-3": beam,
        "Ф 1": truss,
        "Ф-2": truss,
    }
    assert [(one.sheet, one.row, one.column, one.severity) for one in survey.problems] == [
        ("Frame", 3, "deflection", "warning"),
        ("Frame", 5, None, "warning"),
        ("Frame", 5, "crack_mm", "error"),
        ("Frame", 7, "crack_mm", "error"),
        ("Old", None, None, "warning"),
    ]
    assert {one.file for one in survey.problems} == {f"formatted.{extension}"}


def test_a_formula_that_was_never_calculated_is_refused_not_blank(tmp_path):
    survey = read_workbook(tmp_path, formatted_workbook())
    assert survey.elements[1].refused == {"deflection", "crack_mm"}
    assert any("=1/150" in str(one.message) for one in survey.problems)


def test_dates_counted_from_1904(tmp_path):
    book = formatted_workbook()
    book.epoch = datetime.datetime(1904, 1, 1)
    assert read_workbook(tmp_path, book).elements[0].observations[0].findings["deflection"] == 0.02


def test_sheets_share_elements_and_a_table_without_marks_is_an_error(tmp_path):
    book = workbook(
        Cover=[["Survey of the boiler house"]],
        Defects=[[*HEAD.split(","), "crack_mm"], ["B1", "beam", "rc", 2]],
        Sizes=[["id", "h, cm"], ["B1", 60]],
        Loose=[["element", "crack_mm"], ["beam", 9]],
    )
    survey = read_workbook(tmp_path, book)
    assert facts(survey) == {
        "B1": {"element": "beam", "material": "rc", "crack_mm": 2, "h_mm": 600}
    }
    assert [(one.sheet, one.severity) for one in survey.problems] == [
        ("Cover", "warning"),
        ("Loose", "error"),
    ]


@pytest.mark.parametrize("name", ["workshop", "thresholds", "as-typed-uk"])
def test_the_reference_surveys_read_without_a_problem(shared, name):
    survey = read(shared / "surveys" / f"{name}.csv")
    expected = pd.read_csv(shared / "surveys" / f"{name}-expected.csv", dtype=str)
    assert (sorted(facts(survey)), survey.problems) == (sorted(expected["id"]), [])


def test_a_dataframe_gives_what_its_file_gives(shared):
    path = shared / "surveys" / "workshop.csv"
    assert read(pd.read_csv(path)).elements == read(path).elements
