from tools.grading_page import PAGE, page


def test_the_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python tools/grading_page.py"


def test_the_page_shows_thresholds_and_own_readings():
    row = next(line for line in page().splitlines() if "`concrete.deflection.none`" in line)
    assert "†" in row
    assert "`deflection` > 0 and ≤ 1/150" in row
