from tools.categories_page import PAGE, page


def test_the_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python tools/categories_page.py"


def test_the_page_shows_bands_ranges_and_own_readings():
    assert "**2** ≤ 5 †; **3** ≤ 15 †" in page()
    assert "**2**, at worst emergency; settled by `crack_courses`" in page()
