"""Retakes the pictures of the example report, in Chromium: `python tools/pictures.py`."""

import io
import shutil
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

import shoreup
from shoreup.examples.register import example_register

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
_ONLY_FIRST_ROWS = "#register tbody tr:nth-child(n+5) {display: none}"


def _shot(page: Page, selector: str) -> Image.Image:
    return Image.open(io.BytesIO(page.locator(selector).screenshot()))


def _drawing(page: Page, within: str, index: int) -> Image.Image:
    return _shot(page, f"{within} figure svg >> nth={index}")


def _save(name: str, *rows: list[Image.Image], gap: int = 16) -> None:
    width = max(sum(one.width + gap for one in row) for row in rows) + gap
    heights = [max(one.height for one in row) + gap for row in rows]
    whole = Image.new("RGB", (width, sum(heights) + gap), "white")
    for number, row in enumerate(rows):
        left = gap
        for one in row:
            whole.paste(one, (left, gap + sum(heights[:number])))
            left += one.width + gap
    whole.quantize(128).save(IMAGES / name, optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        [report] = shoreup.assess(*example_register("en")).write(folder, ["html"])
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 1000})
        page.goto(report.as_uri())
        page.add_style_tag(content=_ONLY_FIRST_ROWS)
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        sheets = "details:has(> summary:has-text('B1:'))"
        heat, repair = _drawing(page, sheets, 0), _drawing(page, sheets, 1)
        plan = _drawing(page, "#building", 0)
        _save("report.png", [_shot(page, "#conclusions")], [plan, repair])
        _save("register.png", [_shot(page, "#register table >> nth=0")])
        _save("sheet.png", [heat, repair])


if __name__ == "__main__":
    main()
