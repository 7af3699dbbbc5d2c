import csv
import statistics

import pytest

from benchmarks.beam_tests import compare


@pytest.fixture(scope="module")
def path(shared):
    return shared / "data" / "beam-tests.csv"


def test_laboratory_beams_give_the_reference_statistics(path):
    """The expected figures were found independently, by a plain stress block."""
    found = compare(path)
    sound, corroded = found["sound"], found["corroded"]
    assert (sound["beams"], corroded["beams"] + corroded["no_capacity"]) == (149, 576)
    assert round(corroded["median"], 2) == 1.16
    assert round(sound["overestimated"], 2) == 0.07
    assert round(corroded["overestimated"], 2) == 0.28


def test_sound_beams_match_a_stress_block_held_to_the_limit_depth(path):
    def ratio(row):
        b, h, fc, fy = (float(row[key]) for key in ("W (mm)", "D (mm)", "fc (MPa)", "fy (MPa)"))
        depth = h - float(row["Bottom Cover (mm)"]) - 8
        limit = 0.8 / (1 + (fy + 400 * (fy > 435)) / 700) * depth
        x = min(float(row["Tension Ratio (%)"]) / 100 * h * fy / (0.85 * fc), limit)
        return float(row["M_max_exp"]) * 1e6 / (0.85 * fc * b * x * (depth - x / 2))

    with path.open(encoding="utf-8-sig", newline="") as file:
        ratios = [ratio(row) for row in csv.DictReader(file) if not float(row["Mass Loss (%)"])]
    assert compare(path)["sound"]["median"] == pytest.approx(statistics.median(ratios), rel=1e-3)
