import io

import pytest
from msoffcrypto.format.ooxml import OOXMLFile
from PIL import Image

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.survey.formats import limits
from tests.engine.survey.builders import facts, places
from tests.engine.survey.formats.writers import Styled, beams, unzipped, xlsx, zipped

SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
STRINGS = "xl/sharedStrings.xml"
PAGE = beams("crack_mm", [Styled(0.5, '0.0" см"')])


def edited(*edits, page=PAGE, rename=str):
    parts = unzipped(xlsx(page))
    for part, old, new in edits:
        assert old in parts[part]
        parts[part] = parts[part].replace(old, new)
    return zipped({rename(name): part for name, part in parts.items() if rename(name)})


def with_cell(cell, *edits):
    """The beam's crack, in place of which stands this XML."""
    page = beams("crack_mm", [])
    return edited((SHEET, b"</row></sheetData>", cell + b"</row></sheetData>"), *edits, page=page)


@pytest.mark.parametrize(
    "content",
    [
        lambda: edited(rename=lambda name: name.replace("shared", "Shared")),
        lambda: edited(rename=lambda name: name.replace("/", "\\")),
        lambda: edited(
            ("_rels/.rels", b"workbook", b"book"),
            rename=lambda name: name.replace("workbook", "book"),
        ),
        lambda: edited((BOOK, b"</sheets>", b'<sheet name="M" state="hidden" r:id=""/></sheets>')),
        lambda: edited(("xl/styles.xml", b"</numFmts>", b'<numFmt numFmtId="200"/></numFmts>')),
        lambda: edited((SHEET, b"<v>0.5</v>", b"<v>0,5</v>")),
        lambda: with_cell(b'<c r="D2" t="inlineStr"><v>0</v><is><t>5</t></is></c>'),
    ],
    ids=["capital", "backslashes", "book", "macros", "no code", "comma", "inline"],
)
def test_an_odd_package_keeps_its_units(opened, content):
    survey = opened(content())
    assert (facts(survey)["B1"]["crack_mm"], survey.problems) == (5, [])


def test_a_package_that_only_the_fallback_can_read_says_what_was_not_seen(opened):
    survey = opened(edited((SHEET, b"<sheetData>", b'<cols><col hidden="1"/></cols><sheetData>')))
    assert facts(survey)["B1"]["crack_mm"] == 0.5
    assert "Units and % signs in number formats" in str(survey.problems[0].message)


def test_texts_that_are_lost_refuse_the_workbook(opened):
    with pytest.raises(ShoreupError, match="damaged"):
        opened(edited(rename=lambda name: "" if name == STRINGS else name))


CALCULATED = (BOOK, b' fullCalcOnLoad="1"', b"")


@pytest.mark.parametrize(
    ("cell", "edits", "crack", "named"),
    [
        (b'<c r="D2"><f>4+1</f><v>0</v></c>', [], None, True),
        (b'<c r="D2"><f>4+1</f><v>5</v></c>', [], 5, False),
        (b'<c r="D2"><f>4-4</f><v>0</v></c>', [CALCULATED], 0, False),
        (b'<c r="D2" t="str"><f>4+1</f><v/></c>', [CALCULATED], None, True),
        (b'<c r="D2" t="str"><f>IF(E2,1,"")</f><v/></c>', [CALCULATED], None, False),
    ],
)
def test_a_placeholder_is_told_from_a_result(opened, cell, edits, crack, named):
    survey = opened(with_cell(cell, *edits))
    assert facts(survey)["B1"].get("crack_mm") == crack
    assert places(survey) == [(2, "crack_mm")] * named


@pytest.mark.parametrize("built_in", [14, 27, 31, 36, 50, 58, 71])
def test_a_date_in_a_built_in_format_is_no_length(opened, built_in):
    survey = opened(xlsx(beams("span_mm", [Styled(45000, built_in)])))
    assert places(survey) == [(2, "span_mm")]


def encrypted(password):
    content = io.BytesIO()
    OOXMLFile(io.BytesIO(xlsx(PAGE))).encrypt(password, content)
    return content.getvalue()


def test_excels_own_password_is_tried(opened):
    assert facts(opened(encrypted("VelvetSweatshop")))["B1"]["crack_mm"] == 5
    with pytest.raises(ShoreupError, match="remove its password"):
        opened(encrypted("another"))


def test_pictures_in_and_over_cells_are_their_rows_photos(opened):
    red, blue = io.BytesIO(), io.BytesIO()
    Image.new("RGB", (12, 12), "red").save(red, "PNG")
    Image.new("RGB", (12, 12), "blue").save(blue, "PNG")

    def add_pictures(sheet):
        sheet.embed_image("D2", "red.png", {"image_data": red})
        sheet.insert_image("D3", "blue.png", {"image_data": blue})

    survey = opened(xlsx(beams("photo", [], []), add_pictures))
    photos = [[survey.pictures[name] for name in one.facts["photo"]] for one in survey.elements]
    assert (photos, survey.problems) == ([[red.getvalue()], [blue.getvalue()]], [])


@pytest.mark.parametrize(("offset", "owner"), [(30, "B1"), (90, "B2")])
def test_a_picture_across_two_rows_belongs_to_the_one_that_holds_most_of_it(opened, offset, owner):
    picture = io.BytesIO()
    Image.new("RGB", (50, 110)).save(picture, "PNG")

    def add_picture(sheet):
        sheet.set_row_pixels(1, 100)
        sheet.set_row_pixels(2, 120)
        sheet.insert_image("D2", "a.png", {"image_data": picture, "y_offset": offset})

    survey = opened(xlsx(beams("photo", [], []), add_picture))
    assert [one.id for one in survey.elements if "photo" in one.facts] == [owner]


def test_a_comment_on_an_entry_is_quoted(opened):
    def add_comments(sheet):
        sheet.write_comment("D1", "In millimetres")
        sheet.write_comment("D2", "Wider at the support")

    [problem] = opened(xlsx(PAGE, add_comments)).problems
    assert (problem.row, problem.column) == (2, "crack_mm")
    assert "Wider at the support" in str(problem.message)


def test_columns_are_counted_over_the_whole_sheet(opened, monkeypatch):
    monkeypatch.setattr(limits, "COLUMNS", 5)
    with pytest.raises(ShoreupError, match="5 columns"):
        opened(xlsx(beams("", [1], [None, 1], [None, None, 1])))


def test_nesting_is_counted_within_a_cell(opened):
    deep = b"<r>" * 60 + b"<t>5</t>" + b"</r>" * 60
    with pytest.raises(ShoreupError, match="50 levels"):
        opened(with_cell(b'<c r="D2" t="inlineStr"><is>' + deep + b"</is></c>"))
