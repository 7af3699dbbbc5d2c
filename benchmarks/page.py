"""How soon the page answers a correction, on a made-up register in sentences.

python benchmarks/page.py [--rows 500] [--json]
"""

import argparse
import csv
import io
import json
import statistics
import tempfile
import time
from pathlib import Path

from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from shoreup.web.app import create_app
from shoreup.web.keeping.library import Library

PORT, CORRECTIONS = 8765, 10
# Long enough for the workbook's writing to have begun, so that each correction meets it.
PAUSE_SECONDS = 1.1
DEFECTS = (
    "Железобетонная балка: нормальные трещины шириной {small} мм, коррозия арматуры {share}%",
    "Кирпичная стена: сквозная трещина шириной {share} мм, длиной {small} м",
    "Плита перекрытия: следы замачивания и высолы на площади {small} м2",
    "Стальная балка: коррозия с потерей сечения {share}%",
    "Железобетонная колонна: сколы бетона, потеря сечения {share}%",
)
BEAM = {"b_mm": 250, "h_mm": 500, "span_mm": 6000, "concrete": "B25", "rebar": "A400"}
BEAM |= {"bars": "3d22", "a_mm": 45, "m_knm": 165}


def register(rows: int) -> bytes:
    """No two rows are alike, and every fifth is a beam that can be sized."""
    writer = csv.DictWriter(text := io.StringIO(), ["id", "location", "description", *BEAM])
    writer.writeheader()
    for at in range(rows):
        said = DEFECTS[at % len(DEFECTS)].format(small=(at + 50) / 500, share=1 + at / 20)
        row = {"id": at + 1, "location": f"А/{at % 12 + 1}", "description": said}
        writer.writerow(row | (BEAM if at % len(DEFECTS) == 0 else {}))
    return text.getvalue().encode()


def measure(rows: int, root: Path) -> dict[str, float]:
    library = Library(root)
    app = create_app(library, PORT)
    app.config["WAIT_FOR_JOBS"] = True
    client, revision = app.test_client(), 0

    def timed(address: str, **data: object) -> float:
        started = time.perf_counter()
        ask = client.post if data else client.get
        answer = ask(address, data=data, base_url=f"http://127.0.0.1:{PORT}", follow_redirects=True)
        assert answer.status_code == 200
        return time.perf_counter() - started

    figures = {"open": timed("/", do="upload", files=(io.BytesIO(register(rows)), "made.csv"))}
    for step, name, first in (("check", "crack_mm", 2), ("design", "m_knm", 170)):
        timed(address := f"/buildings/made/{step}?row=1")
        seconds = []
        for count in range(CORRECTIONS):
            change = {"do": "set", "row": 1, "name": name, "value": first + count}
            started = time.perf_counter()
            seconds.append(timed(address, revision=revision, **change))
            revision += 1
            time.sleep(max(0, started + PAUSE_SECONDS - time.perf_counter()))
        figures |= {f"{step}_median": statistics.median(seconds), f"{step}_worst": max(seconds)}
        timed(address, do="undo", revision=revision)
        revision += 1
    library.close()
    started = time.perf_counter()
    assess_survey(root / "made" / "survey.xlsx", root / "made" / "project.yaml", Options())
    figures["whole_run"] = time.perf_counter() - started
    figures["check_to_whole_run"] = figures["check_median"] / figures["whole_run"]
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=500)
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        figures = measure(arguments.rows, Path(folder))
    lines = (f"{name}: {value:.2f}" for name, value in figures.items())
    print(json.dumps(figures) if arguments.json else "\n".join(lines))


if __name__ == "__main__":
    main()
