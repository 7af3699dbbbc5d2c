"""Both rule engines on the same rules and made-up elements, through grading and choice.

pip install ".[durable]"; python benchmarks/engines.py [--json]
"""

import json
import sys
import tempfile
import time
from pathlib import Path

from district import district, write_csv

from shoreup.engine.assessment.rules.reasoning import run
from shoreup.engine.assessment.rules.rule_base import EngineName, load_rule_base, start_engine
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Element
from shoreup.engine.survey.reading import read_survey

ELEMENTS = 5_000


def seconds(name: EngineName, elements: list[Element]) -> float:
    engine = start_engine(load_rule_base(), name)
    started = time.process_time()
    for element in elements:
        conclusions, _ = run(engine, "grading", element)
        run(engine, "choice", element, conclusions)
    return time.process_time() - started


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        survey = read_survey(write_csv(district(ELEMENTS), Path(folder, "survey.csv")), Project())
    native, durable = (seconds(name, survey.elements) for name in ("native", "durable"))
    figures = {"seconds_native": native, "seconds_durable": durable, "speedup": durable / native}
    lines = (f"{name} {value:.2f}" for name, value in figures.items())
    print(json.dumps(figures) if "--json" in sys.argv else "\n".join(lines))


if __name__ == "__main__":
    main()
