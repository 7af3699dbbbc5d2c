import pytest

from shoreup.engine.base.errors import ShoreupError
from tests.engine.survey.builders import HEAD, facts, places, read_text, read_workbook, workbook

BEAM = {"element": "beam", "material": "rc"}

REGISTER = """\
Ведомость дефектов;;;;;
Объект:;склад, корпус 3;;;;

№ п/п;Марка;Наименование;Материал;Трещина, мм;Примечание
1;2;3;4;5;6
Балки;;;;;
1;Б-1;балка;ж/б;0,3;у опоры
;;;;1,5;в пролёте
;;;;;
№ п/п;Марка;Наименование;Материал;Трещина, мм;Примечание
1;2;3;4;5;6
;Плиты;;;;
2;П-1;плита;ж/б;много;
3;П-2;то же;-//-;нет;
Итого;3;;;1,8;
Председатель комиссии;;________;;;
"""


def test_a_printed_register(tmp_path):
    survey = read_text(tmp_path, REGISTER)
    assert facts(survey) == {
        "Б-1": BEAM | {"crack_mm": 1.5, "notes": "у опоры; в пролёте"},
        "П-1": {"element": "slab", "material": "rc"},
        "П-2": {"element": "slab", "material": "rc", "crack_mm": 0},
    }
    assert [(one.row, one.column, one.element) for one in survey.problems] == [
        (13, "crack_mm", "П-1"),
        (15, None, None),
    ]


TWO_TIERS = [
    ["Марка", "Тип", "Матеріал", "Тріщини", None, None, "Переріз, см", None, "Проліт"],
    [None, None, None, "ширина, мм", "тип", "довжина, мм", "b", "h", "м"],
    ["Б-1", "балка", "з/б", 2, "похила", 700, 30, 60, 6],
]
TWO_TIERS_READ = BEAM | {
    "crack_mm": 2,
    "crack_type": "inclined",
    "b_mm": 300,
    "h_mm": 600,
    "span_mm": 6000,
}


def test_a_header_of_two_rows_with_merged_cells(tmp_path):
    book = workbook(S=TWO_TIERS)
    for cells in ("A1:A2", "B1:B2", "C1:C2", "D1:F1", "G1:H1"):
        book["S"].merge_cells(cells)
    survey = read_workbook(tmp_path, book)
    assert facts(survey) == {"Б-1": TWO_TIERS_READ}
    assert survey.elements[0].extra == {"Тріщини довжина, мм": "700"}


def test_a_header_of_two_rows_saved_as_text(tmp_path):
    text = "\n".join(";".join(str(cell or "") for cell in row) for row in TWO_TIERS)
    survey = read_text(tmp_path, text)
    assert (facts(survey), places(survey)) == ({"Б-1": TWO_TIERS_READ}, [])


def test_group_headings_above_the_header(tmp_path):
    survey = read_text(tmp_path, f"Member,,,Crack,\n{HEAD},width,type\nB1,beam,rc,2,through\n")
    assert facts(survey) == {"B1": BEAM | {"crack_mm": 2, "crack_type": "through"}}


def test_column_numbers_that_moved_with_their_columns(tmp_path):
    survey = read_text(tmp_path, f"crack_mm,{HEAD}\n5,2,3,4\n1,A,beam,rc\n")
    assert (facts(survey), survey.problems) == ({"A": BEAM | {"crack_mm": 1}}, [])


@pytest.mark.parametrize(
    "title", ["Object:,Shop 2,,Cracks,Dated", ",Date,2025,,м", "Crack width, mm"]
)
def test_a_title_does_not_change_the_header_below_it(tmp_path, title):
    survey = read_text(tmp_path, f"{title}\n{HEAD},span_mm,h\nA,beam,rc,6000,500\n")
    assert facts(survey) == {"A": BEAM | {"span_mm": 6000, "h_mm": 500}}


def test_a_note_in_the_first_column_is_no_heading_or_total(tmp_path):
    text = f"notes,{HEAD},crack_mm\nx,A,beam,rc,1\nsecond crack,,,,\nTotal loss of cover,,,,7\n"
    assert facts(read_text(tmp_path, text)) == {
        "A": BEAM | {"crack_mm": 7, "notes": "x; second crack; Total loss of cover"}
    }


def test_a_second_table_with_other_columns(tmp_path):
    text = f"{HEAD},crack_mm\nA,beam,rc,1\n\n{HEAD},hole_mm\nB,beam,rc,300\n"
    assert facts(read_text(tmp_path, text)) == {
        "A": BEAM | {"crack_mm": 1},
        "B": BEAM | {"hole_mm": 300},
    }


def test_an_unknown_column_is_named_and_carried(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},crak_mm,\nA,beam,rc,7,x\nA,beam,rc,8,\n")
    assert survey.elements[0].extra == {"crak_mm": "7; 8", "E": "x"}
    assert places(survey) == []
    assert places(survey, "warning") == [(1, "crak_mm"), (1, "E"), (2, "crak_mm"), (3, "crak_mm")]
    assert "crack_mm" in str(survey.problems[0].message)


def test_a_header_unit_that_does_not_suit_refuses_its_cells(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},section loss (mm)\nA,beam,rc,40\n")
    assert survey.elements[0].refused == {"section_loss_pct"}
    assert "header's unit, mm" in str(survey.problems[0].message)


def test_repeated_headers_must_agree(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},h_mm,h (cm)\nA,beam,rc,400,40\nB,beam,rc,400,50\n")
    assert facts(survey) == {"A": BEAM | {"h_mm": 400}, "B": BEAM}
    assert (places(survey), places(survey, "warning")) == ([(3, "h_mm")], [(1, "h_mm")])


@pytest.mark.parametrize("row", ["A,beam,rc,0,5,", "A,beam,rc,0,5,wide"])
def test_an_unquoted_decimal_comma_is_not_read_as_zero(tmp_path, row):
    survey = read_text(tmp_path, f"{HEAD},crack_mm,notes\n{row}\nB,beam,rc,1\n")
    assert facts(survey) == {"A": BEAM, "B": BEAM | {"crack_mm": 1}}
    assert "crack_mm" in survey.elements[0].refused


def test_a_separator_at_the_end_of_every_row_is_harmless(tmp_path):
    assert read_text(tmp_path, f"{HEAD},crack_mm\nA,beam,rc,1,\nB,beam,rc,2,\n").problems == []


def test_a_new_entry_without_a_mark_joins_nothing_and_is_quoted(tmp_path):
    text = f"№,{HEAD},crack_mm\n1,A,beam,rc,0.1\n,,beam,rc,12\n,,,,13\n2,B,beam,rc,\n3,,,,14\n"
    survey = read_text(tmp_path, text)
    assert facts(survey) == {"A": BEAM | {"crack_mm": 0.1}, "B": BEAM}
    assert places(survey) == [(3, "id"), (4, "id"), (6, "id")]
    assert "beam | rc | 12" in str(survey.problems[0].message)


def test_a_lone_mark_is_an_error_but_a_lone_phrase_is_a_heading(tmp_path):
    survey = read_text(tmp_path, f"{HEAD}\nA,beam,rc\nK-7\nNorth wing, \n")
    assert (places(survey), places(survey, "warning")) == ([(3, "element")], [(4, None)])


def test_a_mark_that_reads_like_a_footer_is_kept(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},crack_mm\nTotal,beam,rc,\nSum 2,bean,rc,5\n")
    assert list(facts(survey)) == ["Total"]
    assert (3, "element") in places(survey)


def test_an_entry_above_the_header_is_not_lost(tmp_path):
    assert places(read_text(tmp_path, f"Z,beam,rc\n{HEAD}\nA,beam,rc\n")) == [(1, None)]


@pytest.mark.parametrize("first", ["Element", "№"])
def test_another_column_may_serve_for_marks(tmp_path, first):
    survey = read_text(tmp_path, f"{first},Type,Material\n12,beam,rc\n")
    assert (facts(survey), places(survey, "warning")) == ({"12": BEAM}, [(1, "id")])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "lists no elements"),
        (f"{HEAD}\n", "lists no elements"),
        ("id,element\nA,beam\n", r"no header was found for “material”"),
        ("element,material\nbeam,rc\n", r"no header was found for “mark” \(id\)\."),
        ("?????;??? ????????\n?-1;??????\n", "question marks"),
        ("a letter to a friend\n", "no header"),
        (f"{HEAD}\nA,beam,adobe\n", "row 2, column material: “adobe”"),
    ],
)
def test_a_survey_with_nothing_to_assess(tmp_path, text, cause):
    with pytest.raises(ShoreupError, match=cause):
        read_text(tmp_path, text)


def test_the_running_number_1_10_does_not_continue_1_1(tmp_path):
    rows = [["No.", *HEAD.split(","), "crack_mm"], [1.1, "B1", "beam", "rc", 0.1]]
    book = workbook(S=[*rows, [1.1, None, None, None, 12]])
    book["S"]["A3"].number_format = "0.00"
    survey = read_workbook(tmp_path, book)
    assert facts(survey)["B1"]["crack_mm"] == 0.1
    assert places(survey) == [(3, "id")]
