"""The HTML report in headless Chromium."""

import pytest

from shoreup.engine.reports.html import page as page_module
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from shoreup.examples import PROJECT, SURVEY
from tests.browser import browser  # noqa: F401
from tests.engine.reports.builders import element, elements, outcome, overlay
from tests.engine.reports.readers import write_documents

SHOWN_IDS = ".register tbody tr:visible td:first-child a"


@pytest.fixture
def visit(browser, tmp_path):  # noqa: F811
    context = browser.new_context(offline=True, viewport={"width": 1366, "height": 768})
    faults = []

    def opened(made, language="en", full=False):
        [path] = write_documents(made, tmp_path, language, ["html"], full)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda said: faults.append(said.text))
        page.on("request", lambda sent: sent.url == path.as_uri() or faults.append(sent.url))
        page.goto(path.as_uri())
        return page

    yield opened
    context.close()
    assert not faults


def shown(page):
    return page.locator(SHOWN_IDS).all_inner_texts()


def test_the_register_is_filtered_and_an_element_opened(visit):
    page = visit(outcome(), full=True)
    page.select_option("[name=category]", "limited")
    assert shown(page) == ["B10", "B1", "B2", "B4"]
    page.select_option("[name=mark]", "unsettled")
    assert shown(page) == ["B4"]
    page.select_option("[name=mark]", "")
    page.fill("[name=search]", "в2")  # Typed on a Cyrillic keyboard.
    assert shown(page) == ["B2"]
    assert page.inner_text("output") == "Elements found: 1 of 7"

    page.click(SHOWN_IDS)
    text = page.inner_text("dialog")
    assert all(part in text for part in ("B2", "A wide crack.", "rc_shirt", "No room.", "Sheet 1"))
    assert page.locator("dialog math").first.is_visible()
    assert page.locator("dialog svg").count() == 2
    page.keyboard.press("Escape")
    assert not page.is_visible("dialog")


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
def test_the_demos_conclusions_fit_the_first_screen(visit, language):
    page = visit(assess_survey(SURVEY, PROJECT, Options(workers=1)), language)
    box = page.locator("#conclusions").bounding_box()
    assert box["y"] + box["height"] <= 768


def test_a_mark_on_the_plan_leads_to_its_row_even_if_that_is_filtered_out(visit):
    page = visit(outcome())
    page.select_option("[name=category]", "normal")
    page.click("#building svg a")
    assert page.inner_text("tr:target td:first-child a") == "C1"
    assert 0 <= page.locator("tr:target").bounding_box()["y"] < 768


def test_the_register_sorts_as_a_person_would(visit):
    page = visit(outcome())
    page.click("#register th:has-text('Element') button")
    assert shown(page) == ["B1", "B2", "B4", "B7", "B10", "C1", "W1"]
    page.click("#register th:has-text('Condition') button")
    assert shown(page)[:2] == ["C1", "B1"]


def test_a_phone_does_not_scroll_sideways(visit):
    page = visit(outcome())
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.click(SHOWN_IDS)
    assert page.evaluate("document.querySelector('dialog').scrollWidth") <= 360


def test_a_large_report_finds_any_element_and_prints_all_that_a_small_one_would(visit, monkeypatch):
    awkward = "1;2|3 </script><b>4\n5"
    many = [element(f"F{n}", design=overlay(1e6 * (1 + n % 3))) for n in range(120)]
    made = outcome([*elements(), *many, element(awkward, design=overlay(5e6))])

    def printed(page):
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.emulate_media(media="print")
        return page.inner_text("main")

    plain = printed(visit(made))
    assert "Bending strength" in plain
    monkeypatch.setattr(page_module, "_MOST_PLAIN_ELEMENTS", 0)
    page = visit(made)
    assert (len(shown(page)), page.locator("math").count()) == (100, 0)
    page.fill("[name=search]", "F119")
    page.click(SHOWN_IDS)
    assert page.locator("dialog math").count() == 2
    assert printed(page) == plain
