import shutil
import subprocess
import zipfile

import docx
import openpyxl
import pytest

from shoreup.engine.reports.word import volumes
from shoreup.engine.reports.workbooks import result as excel
from tests.engine.reports.builders import element, outcome
from tests.engine.reports.readers import Documents, write_documents


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    return Documents(outcome(), tmp_path_factory.mktemp("set"))


def test_word_tables_repeat_their_header_on_a4(documents):
    register = next(t for t in documents.word.tables if t.cell(0, 0).text == "Element")
    widths = {register.cell(0, at).text: each.width for at, each in enumerate(register.columns)}
    assert max(widths, key=widths.get) == "Surveyor's description"
    assert len(register._tbl.xpath("w:tr/w:trPr/w:tblHeader")) == 1
    pages = [(round(s.page_width.mm), round(s.page_height.mm)) for s in documents.word.sections]
    assert pages == [(210, 297), (297, 210), (210, 297)]


def test_word_has_native_equations_and_drawings(documents):
    body = documents.word.element
    # Two sheets of a step and a check; two sections and a plan.
    assert len(body.xpath("//m:oMath")) == 4
    assert len(body.xpath("//w:drawing")) == 3
    ids = body.xpath("//wp:docPr/@id")
    assert len(set(ids)) == len(ids)


def test_every_word_style_and_link_has_its_target(documents):
    body = documents.word.element
    used = body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in documents.word.styles}
    assert set(body.xpath("//w:hyperlink/@w:anchor")) <= set(
        body.xpath("//w:bookmarkStart/@w:name")
    )


def test_a_set_too_large_for_one_word_file_is_split_and_loses_nothing(
    documents, tmp_path, monkeypatch
):
    monkeypatch.setattr(volumes, "VOLUME_BYTES", 30_000)
    paths = write_documents(outcome(), tmp_path, "en", ["docx"])
    assert [path.name for path in paths[:2]] == ["report.docx", "report-2.docx"]
    parts = [docx.Document(path) for path in paths]
    words = [text for part in parts for text in part.element.xpath("//w:t/text()")]
    whole = documents.word.element.xpath("//w:t/text()")
    assert words[words.index("Light.") :] == whole[whole.index("Light.") :]
    assert parts[0].paragraphs[9].text.startswith("6. Calculation sheets\tvolume ")
    assert f"volume 2 of {len(paths)}" in parts[1].sections[0].footer.paragraphs[0].text


def test_every_sheet_has_a_filter_and_a_frozen_header(documents):
    assert {"Register", "Quantities", "Plan", "Problems"} <= set(documents.book.sheetnames)
    for sheet in documents.book:
        assert sheet.freeze_panes == "B2"
        assert sheet.auto_filter.ref == sheet.dimensions


def test_numbers_are_numbers_and_rates_keep_out_of_the_totals(documents):
    first = documents.rows("Register")[0]
    assert (first["Storey"], first["Residual: M, kN·m"]) == (1, 161)
    assert first["Utilisation"] == pytest.approx(200 / 255.6)
    rows = {row["Element"]: row for row in documents.rows("Quantities")}
    assert (rows["B1"]["Bars, kg"], rows["B1"]["Bars, kg/m"]) == (59.5, None)
    assert (rows["B10"]["Bars, kg"], rows["B10"]["Bars, kg/m"]) == (None, 59.5)
    assert rows["B4"]["Measured"] == "not covered: needs data"
    assert documents.rows("Problems")[0]["Row"] == 4


def test_rows_past_excels_limit_go_on_to_another_sheet(tmp_path, monkeypatch):
    monkeypatch.setattr(excel, "MOST_ROWS", 5)
    [path] = write_documents(outcome(), tmp_path, "en", ["xlsx"])
    book = openpyxl.load_workbook(path)
    assert [cell.value for cell in book["Register 2"]["A"]] == ["Element", "W1", "B7"]


def test_text_past_excels_limit_says_that_it_was_cut(tmp_path):
    long = element("B1", attributes={"notes": "🧱" * 20_000})
    note = Documents(outcome([long]), tmp_path).rows("Register")[0]["Notes"]
    assert len(note.encode("utf-16-le")) // 2 <= 32_767
    assert "cut at Excel's limit" in note


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_reads_the_equations_and_drawings(tmp_path):
    [path] = write_documents(outcome(), tmp_path, "uk", ["docx"])
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "odt", "--outdir", tmp_path, path]
    subprocess.run(convert, check=True, capture_output=True, timeout=120)
    with zipfile.ZipFile(tmp_path / "report.odt") as converted:
        content = converted.read("content.xml").decode()
    assert "новий бетон" in content
    assert content.count("<draw:g ") == 3
