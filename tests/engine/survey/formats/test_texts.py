"""Formats that are text: HTML, CSV and YAML."""

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.survey.project import read_project
from shoreup.engine.survey.yaml_files import read_yaml
from tests.engine.survey.builders import HEAD, facts, places, read_text

PAGE = """<html><head><title>Export</title><style>.old {text-decoration: line-through}</style>
<body><h1>Відомість</h1><table>
<tr><th>id<th>element<th>material<th>crack_mm<th>section_loss_pct<th>notes
<tr><td>Б1<td rowspan=3>балка<td rowspan=3>з/б<td x:num="0.44">0,4&nbsp;см<td x:num=".3">30%
    <td>біля<br>опори
<tr><td>Б2<td>3<sup>1</sup><td class=old>45
<tr style="display: none"><td>Б3</td><td colspan="2">15</td></tr>
</table>"""


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_a_web_page_saved_as_a_workbook(opened, encoding):
    survey = opened(PAGE.encode(encoding))
    beam = {"element": "beam", "material": "rc"}
    assert facts(survey) == {
        "Б1": beam | {"crack_mm": 4.4, "section_loss_pct": 30, "notes": "біля\nопори"},
        "Б2": beam,
        "Б3": beam,
    }
    assert places(survey) == [(4, "crack_mm"), (5, "crack_mm")]
    assert set(places(survey, "warning")) == {(4, "section_loss_pct"), (5, None)}


@pytest.mark.parametrize("start", [b"{\\rtf1 a}", b" {\\rtf1\\ansi"])
def test_an_old_document_says_what_to_save_it_as(opened, start):
    with pytest.raises(ShoreupError, match="save it as DOCX"):
        opened(start)


@pytest.mark.parametrize(
    ("separator", "line"),
    [
        (",", "0,2 0,4 1,5 3,0"),
        (",", "0,2 мм; 0,4 мм; 1,5 мм; біля опори 3,0 мм"),
        (";", "0,2;0,4;1,5;3,0 мм"),
    ],
)
def test_a_note_of_two_lines_may_list_measurements(tmp_path, separator, line):
    rows = f'{HEAD},notes\nA,beam,rc,"widths:\n{{}}"\nB,beam,rc,\n'.replace(",", separator)
    found = facts(read_text(tmp_path, rows.format(line)))
    assert (list(found), found["A"]["notes"]) == (["A", "B"], f"widths:\n{line}")


@pytest.mark.parametrize("row", ["2,beam,rc,400,600,5,", "B 2,3,4,400,600,5,x", ",,,400,600,5,"])
def test_two_stray_quotes_do_not_swallow_a_row_of_numbers(tmp_path, row):
    with pytest.raises(ShoreupError, match="quotation mark"):
        read_text(tmp_path, f'{HEAD},b,h,crack_mm,notes\nA,beam,rc,,,,"wide\n{row}"\n')


@pytest.mark.parametrize("encoding", ["mac-cyrillic", "cp1251", "cp866"])
@pytest.mark.parametrize(
    ("mark", "note"),
    [("Р1", "сквозная"), ("С1", "скол угла"), ("Ф-2", "Трещина у опоры"), ("П3", "")],
)
def test_cyrillic_code_pages_are_told_apart(tmp_path, encoding, mark, note):
    text = f"id;element;material;notes\n{mark};балка;ж/б;{note}\n"
    assert facts(read_text(tmp_path, text, encoding=encoding))[mark].get("notes", "") == note


def test_ukrainian_from_a_mac(tmp_path):
    text = "id;element;material;notes\nA;beam;rc;тріщина\n"
    assert facts(read_text(tmp_path, text, encoding="mac-cyrillic"))["A"]["notes"] == "тріщина"


@pytest.mark.parametrize("note", ["„А“ – «Б» … в’язь, “1” — № 5 ±2°", "120 кН·м", "ухил 5‰"])
def test_windows_signs_are_not_taken_for_another_pages_letters(tmp_path, note):
    text = f"id;element;material;notes\nA;балка;з/б;{note}\n"
    assert facts(read_text(tmp_path, text, encoding="cp1251"))["A"]["notes"] == note


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{wide: 1,25, fine: 0,05}", {"wide": "1,25", "fine": "0,05"}),
        ("{Довж.: span_mm, m, Інв.: id}", {"Довж.": "span_mm, m", "Інв.": "id"}),
        ("{a: 1,b: 2, c: , d: }", {"a": 1, "b": 2, "c": None, "d": None}),
        ("[{a: -2,5}]", [{"a": "-2,5"}]),
        ("[1,2,3]", [1, 2, 3]),
    ],
)
def test_a_comma_within_braces_stays_in_its_value(tmp_path, text, expected):
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    assert read_yaml(tmp_path / "a.yaml") == expected


@pytest.mark.parametrize("text", ["{Ширина, мм: crack_mm}", "[0,5, 1,5]", '{a: "0",8}'])
def test_a_comma_that_is_in_doubt_stops_at_its_line(tmp_path, text):
    (tmp_path / "a.yaml").write_text(f"name: x\nmore: {text}", encoding="utf-8")
    with pytest.raises(ShoreupError, match="line 2: the comma"):
        read_yaml(tmp_path / "a.yaml")


@pytest.mark.parametrize("typed", ["7 травня 2024 р.", "7 мая 2024", "07-May-2024"])
def test_a_projects_date_may_name_its_month(tmp_path, typed):
    (tmp_path / "a.yaml").write_text(f"date: {typed}", encoding="utf-8")
    assert str(read_project(tmp_path / "a.yaml").date) == "2024-05-07"
