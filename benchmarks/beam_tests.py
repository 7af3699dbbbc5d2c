"""Test moment over predicted moment, for laboratory beams in bending.

    python benchmarks/beam_tests.py beam-tests.csv [--json]

The data are B. Matthews's compilation of sound and corroded beams, doi 10.5281/zenodo.8062007.
Nothing is fitted to them. Each beam is entered as a survey row would be, with 0.85 of the cylinder
strength, the measured yield stress, no long-term factor, and the mass loss as corrosion. The file
gives no bar diameter, so bar axes are taken 8 mm inside the cover.
"""

import argparse
import csv
import json
import math
import statistics
from pathlib import Path

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.model.assessment import Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element, Facts

CREDIT = "Data compiled by B. Matthews, doi 10.5281/zenodo.8062007"
BLOCK_STRENGTH = 0.85
AXIS_INSIDE_COVER = 8
SETTINGS = DesignSettings(factors={"long_term": 1.0})
UNGRADED = Grading("none", False, (), (), {})


def predicted_knm(row: dict[str, str]) -> float | None:
    width, depth = float(row["W (mm)"]), float(row["D (mm)"])

    def as_one_bar(percent: str) -> str:
        return f"1d{math.sqrt(float(percent) / 100 * width * depth * 4 / math.pi)}"

    facts: Facts = {
        "element": "beam",
        "material": "rc",
        "b_mm": width,
        "h_mm": depth,
        "rb_mpa": BLOCK_STRENGTH * float(row["fc (MPa)"]),
        "rs_mpa": float(row["fy (MPa)"]),
        "bars": as_one_bar(row["Tension Ratio (%)"]),
        "a_mm": float(row["Bottom Cover (mm)"]) + AXIS_INSIDE_COVER,
        "rebar_corrosion_pct": float(row["Mass Loss (%)"]),
    }
    if float(row["Comp Ratio (%)"]):
        facts["bars_top"] = as_one_bar(row["Comp Ratio (%)"])
        facts["a_top_mm"] = float(row["Top Cover (mm)"]) + AXIS_INSIDE_COVER
    case = Case(Element("beam", facts, [], facts), UNGRADED, SETTINGS)
    return Beam(case).capacity().residual.m_knm


def summary(rows: list[dict[str, str]]) -> dict[str, float]:
    """Beams that are written off or refused have no ratio, and are counted apart."""
    pairs = [(float(row["M_max_exp"]), predicted_knm(row)) for row in rows]
    ratios = [tested / predicted for tested, predicted in pairs if predicted]
    return {
        "beams": len(ratios),
        "no_capacity": len(rows) - len(ratios),
        "median": statistics.median(ratios),
        "mean": statistics.mean(ratios),
        "variation": statistics.stdev(ratios) / statistics.mean(ratios),
        "fifth_percentile": statistics.quantiles(ratios, n=20)[0],
        "least": min(ratios),
        "overestimated": sum(ratio < 1 for ratio in ratios) / len(ratios),
    }


def compare(path: Path) -> dict[str, dict[str, float]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    groups = {
        "sound": [row for row in rows if not float(row["Mass Loss (%)"])],
        "corroded": [row for row in rows if float(row["Mass Loss (%)"])],
    }
    return {name: summary(group) for name, group in groups.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description="Test over predicted moment of laboratory beams.")
    parser.add_argument("path", type=Path, help="the table of tests, as CSV")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    results = compare(arguments.path)
    if arguments.json:
        print(json.dumps(results))
        return
    print(CREDIT)
    print(f"{'':18}" + "".join(f"{name:>10}" for name in results))
    for figure in results["sound"]:
        print(f"{figure:18}" + "".join(f"{group[figure]:10.3g}" for group in results.values()))


if __name__ == "__main__":
    main()
