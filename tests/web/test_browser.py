"""The real server and headless Chromium."""

import re
import subprocess
import sys
import threading
from urllib.parse import urlsplit

import pytest
from docx import Document
from werkzeug.serving import make_server

from shoreup.web import launcher
from shoreup.web.keeping.library import Library
from tests.browser import browser  # noqa: F401
from tests.web.visitor import WORKSHOP, application, word_register

pytest.importorskip("playwright")
from playwright.sync_api import expect

# Only a failure waits this long.
PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture
def serve(tmp_path):
    started = []

    def start(port=0):
        command = ["serve", "--no-browser", "--port", str(port), "--folder", tmp_path / "kept"]
        server = subprocess.Popen(
            [sys.executable, "-m", "shoreup", *command], stdout=subprocess.PIPE, encoding="utf-8"
        )
        started.append(server)
        return server, re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]

    yield start
    for server in started:
        server.kill()
        server.communicate()


@pytest.fixture
def address(tmp_path):
    """A server in this process, whose tables are loaded already. It cannot be killed."""
    server = make_server("127.0.0.1", 0, None, threaded=True)
    server.app = application(Library(tmp_path / "kept"), server.port)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.port}/"
    server.shutdown()


@pytest.fixture
def context(browser):  # noqa: F811
    faults = []
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="ru-RU")
    context.set_default_timeout(PATIENCE_MS)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
    context.on("request", lambda r: urlsplit(r.url).hostname == "127.0.0.1" or faults.append(r.url))
    yield context
    context.close()
    assert faults == []


def settled(page):
    page.wait_for_selector("body:not([aria-busy]):not(:has([data-working]))")


def test_from_a_word_register_to_a_report_with_a_correction_and_a_kill(serve, context, tmp_path):
    (register := tmp_path / "Цех.docx").write_bytes(original := word_register())
    server, address = serve()
    page = context.new_page()
    page.goto(address)
    page.set_input_files("#register", register)
    page.click("#row-1")
    page.fill("#field-crack_mm", "2,5")
    page.keyboard.press("Enter")
    expect(page.locator("#row-1 .badge")).to_contain_text("аварийное")

    server.kill()
    server.wait()
    page.fill("#field-location", "В/7")
    page.keyboard.press("Enter")
    expect(page.locator("#refusal")).to_contain_text("не отвечает")
    serve(urlsplit(address).port)
    page.keyboard.press("Enter")
    expect(page.locator("#row-1")).to_contain_text("В/7")
    page.reload()
    expect(page.locator("#field-crack_mm")).to_have_value("2,5")

    page.click("#step-finish")
    page.click("#write-documents")
    with page.expect_download() as download:
        page.click("#made a:has-text('report.docx')")
    text = "".join(Document(str(download.value.path())).element.itertext())
    assert "2,5\u00a0мм" in text
    assert "В/7" in text
    assert register.read_bytes() == original


def test_by_keyboard_alone_at_a_phones_width(address, context):
    page = context.new_page()
    page.set_viewport_size({"width": 360, "height": 740})
    # Playwright starts to catch the dialog a moment after it is asked to, so it is asked early.
    page.on("filechooser", lambda chooser: chooser.set_files(WORKSHOP))
    page.goto(address + "?lang=uk")

    def tab_to(selector):
        settled(page)
        for _ in range(60):
            if page.locator(f"{selector}:focus").count():
                break
            page.keyboard.press("Tab")
        expect(page.locator(selector)).to_be_focused()
        assert page.evaluate("document.documentElement.scrollWidth") <= 360

    tab_to("#register")
    page.keyboard.press("Space")
    page.wait_for_selector("#row-3")
    settled(page)
    page.keyboard.press("ArrowDown")
    expect(page.locator(".row").first).to_be_focused()
    tab_to("#row-3")
    page.keyboard.press("Enter")
    tab_to("#field-crack_mm")
    # The second field is being typed in while the answer to the first arrives.
    page.keyboard.type("0,7")
    tab_to("#field-rebar_corrosion_pct")
    page.keyboard.type("7")
    page.evaluate("dispatchEvent(new Event('focus'))")
    settled(page)
    page.keyboard.press("Enter")
    expect(page.locator("#row-3 .found")).to_contain_text(re.compile(r"0,7\sмм.*: 7\s%"))
    settled(page)
    page.keyboard.press("Control+z")
    expect(page.locator("#field-rebar_corrosion_pct")).to_have_value("20")
    page.keyboard.press("Escape")
    expect(page.locator("#row-3")).to_be_focused()
    for step in ("design", "details", "finish"):
        page.press(f"#step-{step}", "Enter")
        settled(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_stale_tabs_refusal_is_not_swept_away_by_the_next_click(address, context):
    first, second = context.new_page(), context.new_page()
    first.goto(address)
    first.set_input_files("#register", WORKSHOP)
    first.click("#row-3")
    settled(first)
    # Without this a tab catches up as soon as it has the focus.
    second.add_init_script("addEventListener('focus', (e) => e.stopImmediatePropagation())")
    second.goto(first.url)
    first.fill("#field-crack_mm", "3")
    first.keyboard.press("Enter")
    settled(first)
    second.fill("#field-crack_mm", "0,2")
    second.keyboard.press("Enter")
    expect(second.locator("#refusal")).to_contain_text("Вы ввели: 0,2")
    expect(second.locator("#field-crack_mm")).to_have_value("3")
    second.fill("#field-crack_mm", "0,2")
    second.keyboard.press("Enter")
    settled(second)
    expect(second.locator("#refusal")).to_have_count(0)

    first.reload()
    first.click("#remove")
    expect(first.locator("#row-3")).to_have_count(0)
    second.fill("#field-location", "Г/9")
    second.evaluate("document.activeElement.blur(); document.getElementById('row-1').click()")
    expect(second.locator("#panel-title")).to_have_text("C1")
    expect(second.locator("#refusal")).to_contain_text("Вы ввели: Г/9")
    expect(second.locator("#row-3")).to_have_count(0)


def test_a_second_launch_opens_the_running_page_which_can_quit(
    serve, context, tmp_path, monkeypatch
):
    server, address = serve()
    opened = []
    monkeypatch.setattr(launcher.webbrowser, "open", opened.append)
    monkeypatch.setattr(launcher, "usual_folder", lambda: tmp_path / "kept")
    with monkeypatch.context() as no_console:
        no_console.setattr(sys, "stdout", None)
        no_console.setattr(sys, "stderr", None)
        launcher.main()
    assert opened == [address]
    page = context.new_page()
    page.goto(address)
    page.click("#quit")
    expect(page.locator("h1")).to_have_text("Работа завершена")
    assert server.wait() == 0
