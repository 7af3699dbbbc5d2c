"""Scale, memory, the two rule engines and sizing, on made-up surveys.

python benchmarks/survey.py [--json] [--only scale,engines,sizing]
"""

import argparse
import importlib.util
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from district import district, to_size, write_csv

from shoreup.console import without_collection
from shoreup.engine.assessment.reasoning import run
from shoreup.engine.assessment.rule_base import load_rule_base, start_engine
from shoreup.engine.model.project import Project
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.sizing.repair_selection import Course
from shoreup.engine.survey.reading import read_survey

SMALL, LARGE, FOR_ENGINES, TO_SIZE = 10_000, 100_000, 5_000, 4_000


def scale(folder: Path) -> dict[str, float]:
    """The whole command in a new process: reading, grading, choice, plan and the JSON."""
    figures = {}
    for count in (SMALL, LARGE):
        survey = write_csv(district(count), folder / f"{count}.csv")
        command = [sys.executable, "-m", "shoreup", "assess", str(survey), "--no-sizing"]
        command += ["--format", "json", "--out", str(folder)]
        started = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        figures[f"seconds_{count}"] = time.perf_counter() - started
    figures["ratio"] = figures[f"seconds_{LARGE}"] / figures[f"seconds_{SMALL}"]
    figures["json_mb"] = (folder / "result.json").stat().st_size / 1e6
    if sys.platform == "linux":
        import resource

        figures["peak_mb"] = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e6
    return figures


def engines(folder: Path) -> dict[str, float]:
    """Both engines on the same rules and elements, through every stage of grading and choice."""
    if importlib.util.find_spec("durable_rules_engine") is None:
        print('The engines are compared only after: pip install ".[durable]"', file=sys.stderr)
        return {}
    survey = read_survey(write_csv(district(FOR_ENGINES), folder / "engines.csv"), Project())
    base, figures = load_rule_base(), {}
    for name in ("native", "durable"):
        engine = start_engine(base, name)
        started = time.perf_counter()
        for element in survey.elements:
            conclusions, _ = run(engine, "grading", element)
            run(engine, "choice", element, conclusions)
        figures[f"seconds_{name}"] = time.perf_counter() - started
    return figures | {"speedup": figures["seconds_durable"] / figures["seconds_native"]}


def sizing(folder: Path) -> dict[str, float]:
    """Every candidate sized with its second opinion, and the chosen one's sheet written."""
    rows = to_size(TO_SIZE)
    survey = write_csv(rows, folder / "sizing.csv")
    seconds, courses = _timed_sizing(survey, workers=1)
    sized = sum(course.designs[0].status == "sized" for course in courses)
    sizes = sum(bool(design.parameters) for c in courses for design in c.designs + c.alternatives)
    figures = {
        "per_second_one_core": sized / seconds,
        "per_second_all_cores": sized / _timed_sizing(survey, workers=None)[0],
    }
    for kind in ("beam", "column"):
        alone = write_csv([row for row in rows if row["element"] == kind], folder / f"{kind}.csv")
        seconds, courses = _timed_sizing(alone, workers=1)
        figures[f"per_second_{kind}s"] = len(courses) / seconds
    command = [sys.executable, "-m", "shoreup", "assess", str(survey), "--jobs", "1", "--json"]
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return figures | {
        "per_second_command": TO_SIZE / (time.perf_counter() - started),
        "cores": os.cpu_count() or 1,
        "sized_share": sized / TO_SIZE,
        "sizes_per_element": sizes / TO_SIZE,
    }


def _timed_sizing(survey: Path, workers: int | None) -> tuple[float, list[Course]]:
    pipeline = Pipeline(Project(), Options(workers=workers))
    with without_collection():
        examined = pipeline.examine(read_survey(survey, Project()))
        started = time.perf_counter()
        courses = pipeline.size(examined)
        return time.perf_counter() - started, courses


PARTS: dict[str, Callable[[Path], dict[str, float]]] = {
    "scale": scale,
    "engines": engines,
    "sizing": sizing,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true")
    parser.add_argument("--only", default=",".join(PARTS))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        results = {name: PARTS[name](Path(folder)) for name in options.only.split(",")}
    if options.json:
        print(json.dumps(results))
        return
    for part, figures in results.items():
        for name, value in figures.items():
            print(f"{part:8} {name:22} {value:10.2f}")


if __name__ == "__main__":
    main()
