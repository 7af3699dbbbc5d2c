"""Rows of prose read in a second of processor time.

    python benchmarks/prose.py [--rows N]

The rows are the made-up ones of the tests, joined in pairs and given new numbers, so that no two
are alike. The first reading of each language, which loads its tables, is timed apart.
"""

import argparse
import random
import re
import time
from pathlib import Path

from shoreup.engine.prose.reader import ProseReader
from shoreup.engine.prose.records import Context

SAMPLES = Path(__file__).parents[1] / "tests/engine/prose/rows"
SEED = 11


def distinct_rows(count: int) -> list[tuple[str, Context]]:
    draw = random.Random(SEED)
    by_language = [
        [line.split(" | ")[:2] for line in path.read_text("utf-8").splitlines() if line[0] != "#"]
        for path in sorted(SAMPLES.glob("*.txt"))
    ]
    rows: dict[str, Context] = {}
    while len(rows) < count:
        (place, first), (_, second) = draw.sample(draw.choice(by_language), 2)
        text = re.sub(r"\d+", lambda _: str(draw.randint(1, 60)), f"{first}. {second}")
        rows[text] = Context(f"{place}, {len(rows)}")
    return list(rows.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=5000)
    rows = distinct_rows(parser.parse_args().rows)
    reader = ProseReader()
    start = time.process_time()
    for first in ("Трещины в стене", "Тріщини в стіні", "Cracks in the wall"):
        reader.read(first)
    loaded = time.process_time()
    for text, context in rows:
        reader.read(text, context)
    seconds = time.process_time() - loaded
    length = sum(len(text) for text, _ in rows) / len(rows)
    print(f"loading three languages: {loaded - start:.2f} s")
    print(
        f"{len(rows)} distinct rows of {length:.0f} characters: {len(rows) / seconds:.0f} a second"
    )


if __name__ == "__main__":
    main()
