import openpyxl
import pytest

from shoreup.engine.model.bill import BillLine
from shoreup.engine.model.project import Project
from tests.engine.reports.builders import outcome
from tests.engine.reports.readers import Documents

# 12.5 m at 40 and 2 props at 150.25 come to 800.50.
PRICED = (
    BillLine("shore", "pcs", 2, ("C1", "B7"), (), 150.25, 300.5),
    BillLine("crack_injection", "m", 12.5, ("B1",), (), 40, 500),
)
NO_RATE = BillLine("surface_repair", "m2", 3, ("B2",), (), None, None)
UNMEASURED = PRICED[1]._replace(elements=("B1", "B4"), unmeasured=("B4",))


def written(folder, lines):
    return Documents(outcome(bill=lines, project=Project(currency="UAH")), folder)


def test_a_whole_bill_has_a_plain_total(tmp_path):
    documents = written(tmp_path, PRICED)
    assert documents.text_of("//*[@id='bill']//tr[@class='total']") == "Total 800.50"
    assert "Cost: 800.50 UAH." in documents.text_of("//*[@id='conclusions']")
    assert not any("artial" in text for text in documents.texts().values())


@pytest.mark.parametrize("lines", [(*PRICED, NO_RATE), (PRICED[0], UNMEASURED)])
def test_a_total_that_leaves_work_out_says_so_wherever_it_stands(tmp_path, lines):
    documents = written(tmp_path, lines)
    assert "Partial cost: 800.50 UAH" in documents.text_of("//*[@id='conclusions']")
    assert all("Partial total" in text for text in documents.texts().values())


def test_with_no_rates_there_is_no_price_and_no_zero(tmp_path):
    text = written(tmp_path, (NO_RATE,)).text_of("//*[@id='bill']")
    assert "not priced" in text
    assert "Cost" not in text
    assert "0.00" not in text


def test_costs_and_their_total_are_formulas_in_excel(tmp_path):
    sheet = written(tmp_path, (*PRICED, NO_RATE)).book["Bill"]
    assert [cell.value for cell in sheet[3]][2:5] == [
        12.5,
        40,
        '=IF(COUNT(C3:D3)=2,ROUND(C3*D3,2),"")',
    ]
    assert sheet["E6"].value == "=SUM(E2:E4)"
    shown = openpyxl.load_workbook(tmp_path / "report.xlsx", data_only=True)["Bill"]
    assert [shown[f"E{row}"].value for row in (2, 3, 6)] == [300.5, 500, 800.5]
    assert not shown["E4"].value
