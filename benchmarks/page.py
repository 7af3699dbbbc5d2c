"""How soon the page answers a correction, on a made-up register in sentences.

python benchmarks/page.py [--rows 500] [--json]
"""

import argparse
import csv
import io
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

_DIRECT = build_opener(ProxyHandler({}))
# Between corrections, in seconds. The longer ones meet the workbook as it is being written.
PAUSES = (0, 0, 0.5, 1, 2.05, 2.1, 2.2, 2.4, 3, 0)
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


def timed(address: str, **form: object) -> float:
    """Until the page holds its result, and no progress bar."""
    boundary, body = encode_multipart(form)
    kind = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
    asked, started = Request(address, body if form else None, kind), time.perf_counter()
    while True:
        with _DIRECT.open(asked) as answer:
            if b"data-working" not in answer.read():
                return time.perf_counter() - started
            asked = Request(answer.url)


def measure(rows: int, home: str) -> dict[str, float]:
    made = FileStorage(io.BytesIO(register(rows)), "made.csv")
    figures, revision = {"open": timed(home, do="upload", files=made)}, 0
    for step, name, first in (("check", "crack_mm", 2), ("design", "m_knm", 170)):
        timed(address := f"{home}buildings/made/{step}?row=1")
        seconds = []
        for count, pause in enumerate(PAUSES):
            change = {"do": "set", "row": 1, "name": name, "value": first + count}
            started = time.perf_counter()
            seconds.append(timed(address, revision=revision, **change))
            revision += 1
            time.sleep(max(0, started + pause - time.perf_counter()))
        figures |= {f"{step}_median": statistics.median(seconds), f"{step}_worst": max(seconds)}
        timed(address, do="set", row=1, name="crack_mm", value=0.4, revision=revision)
        revision += 1
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=500)
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "shoreup"]
        serve = [*command, "serve", "--no-browser", "--port", "0", "--folder", folder]
        with subprocess.Popen(serve, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                figures = measure(arguments.rows, server.stdout.readline().split()[-1])
            finally:
                server.terminate()
        started = time.perf_counter()
        assess = [*command, "assess", Path(folder, "made", "survey.xlsx"), "--json"]
        subprocess.run(assess, check=True, capture_output=True)
        figures["command"] = time.perf_counter() - started
    figures["command_to_check"] = figures["command"] / figures["check_median"]
    lines = (f"{name}: {value:.2f}" for name, value in figures.items())
    print(json.dumps(figures) if arguments.json else "\n".join(lines))


if __name__ == "__main__":
    main()
