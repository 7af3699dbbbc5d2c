"""What an engineer must be able to follow from the printed page."""

import re

import docx
import pytest
from lxml import html

import shoreup
from shoreup.engine.model.bill import BillLine
from tests.engine.reports.builders import outcome
from tests.engine.reports.readers import Documents
from tests.surveys import assess, project_file, row

DAYS = "durations: {inspect: 1, crack_injection: 2.2, cure: 7}"
JOIST = row("J", "beam", "timber", b_mm=150, h_mm=250, span_mm=5000, m_knm=14, load_ratio=0.5)


def test_a_weakened_joist_has_its_capacity_its_props_and_each_note_once(tmp_path):
    assess(JOIST | {"damaged_depth_mm": 13, "fire_faces": 4}).write(tmp_path, "html")
    page = html.fromstring((tmp_path / "report.html").read_text(encoding="utf-8"))
    text = " ".join(" ".join(page.xpath("//body//text()[not(parent::script)]")).split())
    # 13 mm of char and 7 mm under it leave 110 x 210: 0.66 * 19.5 * 110 * 210² / 6 = 10.4 kN·m.
    assert "Unrepaired, it takes M = 10.4 of 14.0 kN·m." in text
    assert "Propped only for the work: J" in text
    assert text.count("No norm that sizes this repair was found") == 1


def test_the_printed_quantity_times_the_rate_is_the_printed_cost(tmp_path):
    line = BillLine("crack_injection", "m", 7.68, ("B1",), (), 12, 92.16)
    text = Documents(outcome(bill=(line,)), tmp_path).text_of("//*[@id='bill']")
    assert "7.68 12.00 92.16" in text


def test_the_conclusions_and_the_phases_end_on_one_day(tmp_path):
    result = assess(row("B", "beam", signs="crack"), project=project_file(tmp_path, DAYS))
    result.write(tmp_path, "html")
    page = html.fromstring((tmp_path / "report.html").read_text(encoding="utf-8"))
    last = max(step["start_day"] + step["days"] for step in result["plan"])
    assert last == pytest.approx(1 + 2.2 + 7)
    assert re.search(r"Estimated duration: 11\sdays", page.text_content())
    assert "2–11" in page.text_content()


def test_a_numbered_chapter_does_not_name_the_building(tmp_path):
    document = docx.Document()
    document.add_heading("2. Schedule of defects and damage")
    table = document.add_table(0, 2)
    for texts in (("Element", "Defect"), ("Brick wall", "Cracks")):
        for cell, text in zip(table.add_row().cells, texts, strict=True):
            cell.text = text
    document.save(tmp_path / "mill.docx")
    shoreup.assess(tmp_path / "mill.docx").write(tmp_path, "html")
    title = html.parse(tmp_path / "report.html").findtext(".//title")
    assert "mill.docx" in title
    assert "Schedule" not in title
