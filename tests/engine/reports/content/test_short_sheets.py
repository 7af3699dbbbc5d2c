"""What the set to sign must show for a checker to redo it."""

import openpyxl
import pytest

from shoreup.engine.reports.content.working import abridged
from tests.surveys import BEAM, assess, row

JOIST = row("J", "beam", "timber", b_mm=150, h_mm=220, span_mm=4000, m_knm=12)
PIER = row("P", "pier", "masonry", b_mm=770, h_mm=380, span_mm=3000, unit_grade=75, mortar_grade=25)


@pytest.mark.parametrize(
    ("damage", "method"),
    [
        ({"damaged_depth_mm": 15, "fire_faces": 3}, "timber_side_plates"),
        (
            {"section_loss_pct": 90, "at_support": "yes", "damaged_length_mm": 300},
            "timber_end_prosthesis",
        ),
    ],
)
def test_every_strength_of_bolted_boards_is_worked_out(monkeypatch, tmp_path, damage, method):
    left_out = {}

    def watched(design):
        shown = abridged(design)
        left_out[design.method] = shown.strengths
        return shown

    monkeypatch.setattr("shoreup.engine.reports.content.sheets.abridged", watched)
    assess(JOIST | damage).write(tmp_path, "html")
    assert left_out[method] == []


def test_a_jacket_is_described_with_its_through_ties():
    [pier] = assess(PIER | {"crack_courses": 4, "n_kn": 300})["elements"]
    assert "through-ties: 1 every" in pier["design"]["text"]


def test_the_hogging_capacity_follows_the_workbooks_released_columns(tmp_path):
    result = assess(BEAM | {"crack_mm": 0, "m_knm": 300, "m_support_knm": 50}, sizing=False)
    [path] = result.write(tmp_path, "xlsx")
    headers, cells = openpyxl.load_workbook(path).worksheets[0].values
    assert "M′" in headers[-1]
    left = result["elements"][0]["capacity"]["residual"]["m_support_knm"]
    assert cells[-1] == pytest.approx(left, abs=0.05)
