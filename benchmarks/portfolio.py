"""A town of 100 and of 1,000 made-up buildings: the whole command, and the same run again.

python benchmarks/portfolio.py [--format json,html] [--buildings 100,1000] [--jobs N]
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from district import district, write_csv

ELEMENTS = 12


def measure(count: int, options: list[str]) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as scratch:
        town = Path(scratch, "town")
        for number in range(count):
            (folder := town / f"building-{number}").mkdir(parents=True)
            write_csv(district(ELEMENTS, sections=True, seed=number), folder / "survey.csv")
            (folder / "project.yaml").write_text(f"name: Building {number}\n", encoding="utf-8")
        command = [sys.executable, "-m", "shoreup", "portfolio", str(town), *options]
        command += ["--out", str(Path(scratch, "out"))]
        first, again = _run(command), _run(command)
    return first | {"rerun_seconds": again["seconds"]}


def _run(command: list[str]) -> dict[str, float]:
    """Where the system tells: the CPU time of all processes, and the memory of the largest."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    figures = {}
    if sys.platform == "linux":
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        figures = {"cpu_seconds": used.ru_utime + used.ru_stime, "peak_mb": used.ru_maxrss / 976.6}
    if process.wait():
        raise SystemExit(f"exit {process.returncode}: {command}")
    return {"seconds": time.perf_counter() - started} | figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--format", default="json,html,docx,xlsx")
    parser.add_argument("--buildings", default="100,1000")
    parser.add_argument("--jobs")
    given = parser.parse_args()
    options = ["--format", given.format, *(["--jobs", given.jobs] if given.jobs else [])]
    results = {count: measure(int(count), options) for count in given.buildings.split(",")}
    small, *others = results.values()
    for large in others[-1:]:
        results["ratio"] = {name: large[name] / small[name] for name in small}
    print(json.dumps(results, indent=1))


if __name__ == "__main__":
    main()
