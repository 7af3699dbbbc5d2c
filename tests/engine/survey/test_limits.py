import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import PACKAGE
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.yaml_files import read_yaml
from tests.engine.survey.builders import HEAD, facts, ods_row, read, read_text, workbook, write_ods

DATA = Path(__file__).parent / "data"


@pytest.mark.parametrize(
    ("limit", "fits", "words"),
    [
        ("ROWS", 3, "2 filled rows"),
        ("LINES", 4, "3 rows, empty ones included"),
        ("COLUMNS", 3, "2 columns"),
        ("CELLS", 9, "8 filled cells"),
        ("CELL_LENGTH", 8, "7 characters"),
        ("FILE_BYTES", 41, "MB"),
    ],
)
def test_on_and_just_past_each_limit(tmp_path, monkeypatch, limit, fits, words):
    text = f"{HEAD}\nA,beam,rc\n\nB,beam,rc\n"
    monkeypatch.setattr(limits, limit, fits)
    assert list(facts(read_text(tmp_path, text))) == ["A", "B"]
    monkeypatch.setattr(limits, limit, fits - 1)
    with pytest.raises(ShoreupError, match=f"survey.csv.* too large: .*{words}"):
        read_text(tmp_path, text)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.csv", f"{HEAD}\nA,beam," + "x" * 200_000, "a.csv:2 .*characters in a cell"),
        ("a.csv", f"{HEAD}\n" + "," * 200_000, "columns"),
        ("a.json", "[" * 100_000, "nesting"),
        ("a.json", '[{"id": "A"},\n{]', "line 2"),
        ("a.csv", f"{HEAD}\nA\0,beam,rc", "line 2: there is a null"),
        ("a.json", '{"id": "A"}', "list of objects"),
        ("a.json", '[{"id": "A"}, 5]', "a.json:2"),
        ("a.xls", "<html><p>No table", "not in a format"),
        ("a.xls", "<table><![odd[ ]]>", "damaged|no elements"),
        ("a.xlsx", "PK\x03\x04 cut short", "damaged"),
    ],
    ids=lambda value: value[:12].encode("unicode_escape").decode(),
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, name, text, cause):
    with pytest.raises(ShoreupError, match=cause):
        read_text(tmp_path, text, name)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(ShoreupError, match="no such file"):
        read(tmp_path / "absent.csv")
    with pytest.raises(ShoreupError, match="is a folder"):
        read(tmp_path)


def test_a_workbook_is_not_unpacked_past_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(ShoreupError, match="when unpacked"):
        read(DATA / "formatted.xlsx")


@pytest.mark.parametrize(("limit", "fits"), [("ROWS", 2), ("CELLS", 6), ("SHEETS", 1)])
def test_a_workbook_on_and_just_past_a_limit(tmp_path, monkeypatch, limit, fits):
    workbook(S=[HEAD.split(","), ["A", "beam", "rc"]]).save(tmp_path / "a.xlsx")
    monkeypatch.setattr(limits, limit, fits)
    assert list(facts(read(tmp_path / "a.xlsx"))) == ["A"]
    monkeypatch.setattr(limits, limit, fits - 1)
    with pytest.raises(ShoreupError, match="too large"):
        read(tmp_path / "a.xlsx")


def test_the_manual_states_the_limits():
    page = (PACKAGE.parent / "docs" / "reference/files.md").read_text(encoding="utf-8")
    for size in (limits.FILE_BYTES, limits.UNPACKED_BYTES, limits.XML_ROW_BYTES, limits.YAML_BYTES):
        assert f"| {size // limits.MEGABYTE} MB" in page
    for name in ("ROWS", "LINES", "COLUMNS", "CELLS", "CELL_LENGTH", "YAML_VALUES", "NESTING"):
        assert f"| {getattr(limits, name):,} " in page


def test_another_kind_of_package_is_not_a_workbook(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.pptx", "w") as package:
        package.writestr("ppt/presentation.xml", "<a/>")
    with pytest.raises(ShoreupError, match="not in a format"):
        read(tmp_path / "a.pptx")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (ods_row("x", repeated=10**9), "filled rows"),
        (ods_row("x", across=10**9), "columns"),
        (ods_row("x", repeated=100_000, across=900), "filled cells"),
        ("<a>" * 1000, "nesting"),
    ],
    ids=["rows", "columns", "cells", "nesting"],
)
def test_a_small_ods_cannot_grow_past_the_limits(tmp_path, rows, cause):
    with pytest.raises(ShoreupError, match=cause):
        read(write_ods(tmp_path / "a.ods", rows))


def test_one_row_of_a_workbook_is_limited_too(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "XML_ROW_BYTES", 100_000)
    with pytest.raises(ShoreupError, match="for one row"):
        read(write_ods(tmp_path / "a.ods", ods_row("x" * 300_000)))


def test_empty_space_in_a_workbook_costs_nothing(tmp_path):
    gap = ods_row("", repeated=10**6, across=16_000)
    rows = ods_row(*HEAD.split(",")) + gap + ods_row("A", "beam", "rc")
    assert read(write_ods(tmp_path / "a.ods", rows)).elements[0].observations[0].row == 1_000_002
    book = workbook(S=[HEAD.split(","), ["A", "beam", "rc"]])
    book["S"]["XFD1048576"].number_format = "0%"
    book.save(tmp_path / "a.xlsx")
    assert list(facts(read(tmp_path / "a.xlsx"))) == ["A"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 100_000, "50 levels"),
        ("a: &a [*a]", "50 levels"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            "aliases",
        ),
        ("#" * (limits.YAML_BYTES + 1), "1 MB"),
    ],
    ids=["deep", "circular", "multiplying", "large"],
)
def test_yaml_limits(tmp_path, text, cause):
    (tmp_path / "a.yaml").write_text(text)
    with pytest.raises(ShoreupError, match=cause):
        read_yaml(tmp_path / "a.yaml")


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
@settings(max_examples=25)
@given(place=st.floats(0, 1), damage=st.binary(min_size=1, max_size=20))
def test_a_damaged_workbook_is_read_or_refused(tmp_path_factory, extension, place, damage):
    content = (DATA / f"formatted.{extension}").read_bytes()
    start = int(place * len(content))
    path = tmp_path_factory.getbasetemp() / f"damaged.{extension}"
    path.write_bytes(content[:start] + damage + content[start + len(damage) :])
    with suppress(ShoreupError):
        assert read(path).elements


PIECES = [
    *',,,;\t\n\n\n"',
    "id",
    "element",
    "material",
    "beam",
    "rc",
    "A",
    "1",
    "№",
    "mm",
    "h",
    "»",
]


@given(st.lists(st.sampled_from(PIECES), max_size=40), st.booleans())
def test_any_text_is_read_or_refused(tmp_path_factory, pieces, headed):
    text = (f"{HEAD},h\nA,beam,rc\n" if headed else "") + "".join(pieces)
    with suppress(ShoreupError):
        survey = read_text(tmp_path_factory.getbasetemp(), text)
        assert all({"element", "material"} <= one.facts.keys() for one in survey.elements)
