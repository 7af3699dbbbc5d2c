"""Whole commands against release 0.1.1, in CPU time, on made-up surveys. Needs git and POSIX.

python benchmarks/against_release.py [--only members,district,two_rows,growth] [--runs 3] [--json]
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from district import Row, district, to_size, write_csv

RELEASE = "9c4f249"
REPOSITORY = Path(__file__).resolve().parents[1]
JSON_ONLY = ("--format", "json")
UNSIZED = ("--no-sizing", *JSON_ONLY)


class Work(NamedTuple):
    rows: Callable[[int], list[Row]]
    count: int
    flags: tuple[str, ...]
    # Short commands are noisier, and cheap to repeat.
    repeats: int = 1


WORK = {
    "members": Work(to_size, 400, ()),
    "district": Work(district, 20_000, UNSIZED),
    "two_rows": Work(to_size, 2, JSON_ONLY, repeats=4),
}


class Cost(NamedTuple):
    seconds: float
    peak_mb: float


def cost(source: Path, survey: Path, flags: tuple[str, ...]) -> Cost:
    """Of one command in a new process, with its workers."""
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "shoreup", "assess", str(survey), "--out", out, *flags]
        quiet = subprocess.DEVNULL
        child = subprocess.Popen(command, cwd=source, stdout=quiet, stderr=quiet)
        _, status, used = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, command)
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(used.ru_utime + used.ru_stime, used.ru_maxrss * unit / 1e6)


def released(folder: Path) -> Path:
    archive = subprocess.check_output(["git", "archive", RELEASE, "shoreup"], cwd=REPOSITORY)
    subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    return folder


def compared(work: Work, release: Path, runs: int) -> dict[str, float]:
    """The two take turns, and the least time of each counts."""
    survey = write_csv(work.rows(work.count), release / "survey.csv")
    turns = [
        [cost(source, survey, work.flags).seconds for source in (release, REPOSITORY)]
        for _ in range(runs * work.repeats)
    ]
    then, now = map(min, zip(*turns, strict=True))
    return {"seconds_0.1.1": then, "seconds": now, "speed_up": then / now}


def growth(folder: Path) -> dict[str, float]:
    small, large = (
        cost(REPOSITORY, write_csv(district(count), folder / "survey.csv"), UNSIZED)
        for count in (10_000, 100_000)
    )
    return {
        "seconds_10000": small.seconds,
        "seconds_100000": large.seconds,
        "ratio": large.seconds / small.seconds,
        "peak_mb": large.peak_mb,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default=",".join([*WORK, "growth"]))
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--json", action="store_true")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = released(Path(name))
        # Both run from bytecode, as they do once installed. A first run compiles it.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(folder / "bytecode"))
        for source in (folder, REPOSITORY):
            cost(source, write_csv(to_size(2), folder / "survey.csv"), ())
        results = {
            part: growth(folder) if part == "growth" else compared(WORK[part], folder, asked.runs)
            for part in asked.only.split(",")
        }
    if asked.json:
        print(json.dumps(results))
        return
    for part, figures in results.items():
        print(f"{part:9}", *(f"{name} {value:.2f}" for name, value in figures.items()), sep="  ")


if __name__ == "__main__":
    main()
