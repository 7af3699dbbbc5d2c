"""The time and size of each document for a made-up district.

python benchmarks/documents.py [--elements 5000] [--no-sizing] [--browser]
"""

import argparse
import json
import shutil
import tempfile
import time
from pathlib import Path

from district import district, write_csv

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.publication import Publication
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey

# Each acts on the page as a reader would.
ACTIONS = {
    "search": "form.elements.search.value = 'column'; filterRegisters()",
    "sort": "document.querySelectorAll('.register th button')[2].click()",
    "open_element": "document.querySelector('.shown:has(a[href^=\"#sheet\"]) a, .shown a').click()",
}


def written(outcome: Outcome, folder: Path, name: str) -> dict[str, float]:
    started = time.process_time()
    paths = Publication(outcome, "en").write(folder, [name])
    return {
        "cpu_seconds": round(time.process_time() - started, 1),
        "files": len(paths),
        "megabytes": round(sum(path.stat().st_size for path in paths) / 1e6, 1),
    }


def in_browser(path: Path) -> dict[str, float]:
    """Seconds until the page has been laid out again."""
    from playwright.sync_api import sync_playwright

    seconds = {}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        started = time.perf_counter()
        page.goto(path.as_uri(), timeout=0)
        for name, script in {"load": "", **ACTIONS}.items():
            page.evaluate(f"{script}; document.body.offsetHeight")
            seconds[name] = round(time.perf_counter() - started, 2)
            started = time.perf_counter()
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--elements", type=int, default=5000)
    parser.add_argument("--no-sizing", action="store_true")
    parser.add_argument("--browser", action="store_true", help="needs playwright and chromium")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        rows = district(asked.elements, sections=not asked.no_sizing)
        survey = write_csv(rows, folder / "district.csv")
        outcome = assess_survey(survey, None, Options(sizing=not asked.no_sizing))
        figures = {name: written(outcome, folder, name) for name in ("html", "docx", "xlsx")}
        if asked.browser:
            figures["browser"] = in_browser(folder / "report.html")
    print(json.dumps(figures, indent=2))


if __name__ == "__main__":
    main()
