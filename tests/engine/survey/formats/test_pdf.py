import io
import zlib

import pytest
from reportlab import platypus
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.pdfgen.canvas import Canvas

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.survey.formats import limits
from tests.engine.survey.builders import read
from tests.engine.survey.documents import column, picture, sections

STYLE = getSampleStyleSheet()["Normal"]
HEAD = ["No.", "Location", "Description of defect"]
LONG = "The beam is cracked across its soffit at midspan, and the cover has come away"
GRID = ("GRID", (0, 0), (-1, -1), 0.5, "black")
RULES = ("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")
INNER = ("INNERGRID", (0, 0), (-1, -1), 0.5, "black")
UPRIGHT = ("LINEBEFORE", (0, 0), (-1, -1), 0.5, "black")
SHADED = ("ROWBACKGROUNDS", (0, 0), (-1, -1), ["lightgrey", None])


def table(rows, *style, **options):
    cells = [
        [platypus.Paragraph(one, STYLE) if isinstance(one, str) and one else one for one in row]
        for row in rows
    ]
    return platypus.Table(cells, (40, 90, 200), style=style, **options)


def read_pdf(folder, *story, **options):
    path = folder / "report.pdf"
    platypus.SimpleDocTemplate(str(path), pagesize=(480, 330), **options).build([*story])
    return read(path)


def numbered(count):
    return [[str(number), f"Bay {number}", LONG] for number in range(1, count + 1)]


@pytest.mark.parametrize("repeated", [0, 1])
@pytest.mark.parametrize("style", [[GRID], [INNER, RULES], [RULES], [UPRIGHT], [SHADED], []])
@pytest.mark.parametrize("upright", ["TOP", "MIDDLE"])
def test_a_register_runs_over_pages_ruled_or_not(tmp_path, style, repeated, upright):
    aligned = ("VALIGN", (0, 0), (-1, -1), upright)
    story = (
        platypus.Paragraph("The building was inspected on a dry day, from the floor.", STYLE),
        table([HEAD, *numbered(8)], *style, aligned, repeatRows=repeated),
        platypus.Paragraph("All these defects should be put right before the winter.", STYLE),
    )
    survey = read_pdf(tmp_path, *story)
    assert column(survey, "description") == dict.fromkeys("12345678", LONG)
    assert column(survey, "location")["8"] == "Bay 8"
    assert any("no lines" in str(one.message) for one in survey.problems) == (
        GRID not in style and INNER not in style
    )


def test_a_row_cut_by_the_pages_end_is_joined_again(tmp_path):
    text = " ".join([LONG.lower()] * 9)
    rows = [HEAD, ["1", "Bay 1", text], ["2", "Bay 2", "Damp"]]
    top = ("VALIGN", (0, 0), (-1, -1), "TOP")
    survey = read_pdf(tmp_path, table(rows, GRID, top, splitInRow=1, repeatRows=1))
    assert column(survey, "description") == {"1": text, "2": "Damp"}


def test_sections_merged_cells_and_photos(tmp_path):
    shots = [platypus.Image(io.BytesIO(picture("red", kind))) for kind in ("JPEG", "PNG")]
    rows = [
        HEAD,
        ["Walls", "", ""],
        ["1", "Bay 1", [platypus.Paragraph("Cracked", STYLE), shots[0]]],
        ["2", "", [platypus.Paragraph("Damp", STYLE), shots[1]]],
    ]
    survey = read_pdf(
        tmp_path, table(rows, GRID, ("SPAN", (0, 1), (2, 1)), ("SPAN", (1, 2), (1, 3)))
    )
    assert sections(survey) == {"1": "Walls", "2": "Walls"}
    assert column(survey, "location") == {"1": "Bay 1", "2": "Bay 1"}
    first, second = (survey.pictures[name] for (name,) in column(survey, "photo").values())
    assert (first[:2], second[:4]) == (b"\xff\xd8", b"\x89PNG")


def test_a_frame_round_the_page_is_no_cell(tmp_path):
    def frame(canvas, _):
        canvas.rect(20, 20, 440, 290)
        canvas.grid([20, 60, 100, 460], [20, 35, 50])

    path = tmp_path / "report.pdf"
    story = [table([HEAD, *numbered(8)], GRID)]
    platypus.SimpleDocTemplate(str(path), pagesize=(480, 330)).build(story, frame, frame)
    assert column(read(path), "description") == dict.fromkeys("12345678", LONG)


def scan():
    return platypus.Image(io.BytesIO(picture()), 460, 300)


NO_MARGINS = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), 0)


def test_a_scan_is_refused_and_a_scanned_page_among_others_is_told(tmp_path):
    with pytest.raises(ShoreupError, match="is a scan"):
        read_pdf(tmp_path, scan(), **NO_MARGINS)
    survey = read_pdf(tmp_path, table([HEAD, *numbered(1)], GRID), scan(), **NO_MARGINS)
    assert ["were not read: 2" in str(one.message) for one in survey.problems] == [True]


def test_rows_that_cannot_be_told_apart_are_refused(tmp_path):
    canvas = Canvas(str(tmp_path / "report.pdf"))
    lines = [("Location", "Defect"), *[("North wall", "Cracked and damp")] * 6]
    for line, (place, text) in enumerate(lines):
        canvas.drawString(50, 700 - 13 * line, place)
        canvas.drawString(200, 700 - 13 * line, text)
    canvas.save()
    with pytest.raises(ShoreupError, match="cannot be told apart"):
        read(tmp_path / "report.pdf")


def test_a_locked_or_cut_file_is_refused(tmp_path):
    with pytest.raises(ShoreupError, match="password"):
        read_pdf(tmp_path, table([HEAD, *numbered(1)], GRID), encrypt="secret")
    (tmp_path / "cut.pdf").write_bytes((tmp_path / "report.pdf").read_bytes()[:300])
    with pytest.raises(ShoreupError, match="damaged"):
        read(tmp_path / "cut.pdf")


def test_its_unpacked_size_is_limited(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MEGABYTE)
    packed = zlib.compress(bytes(2 * limits.MEGABYTE))
    (tmp_path / "large.pdf").write_bytes(b"%PDF-1.4\nstream\n" + packed)
    with pytest.raises(ShoreupError, match="1 MB"):
        read(tmp_path / "large.pdf")
