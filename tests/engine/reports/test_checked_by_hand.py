"""What an engineer must be able to follow from the printed page."""

from lxml import html

from shoreup.engine.model.bill import BillLine
from tests.engine.reports.builders import outcome
from tests.engine.reports.readers import Documents
from tests.surveys import assess, row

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
