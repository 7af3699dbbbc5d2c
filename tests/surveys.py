"""Running made-up rows through the public interface."""

import pandas as pd

import shoreup

# Textbook example 3.1.2, whose capacity is 638 kN·m with concrete at 15.5 MPa.
BEAM = {
    "id": "B1",
    "element": "beam",
    "material": "rc",
    "cause": "accident",
    "prestressed": "no",
    "b_mm": 400,
    "h_mm": 900,
    "span_mm": 9000,
    "concrete": "B30",
    "rebar": "A400",
    "bars": "6d22",
    "a_mm": 60,
    "bars_top": "3d12",
    "a_top_mm": 30,
    "load_ratio": 0.25,
}


def row(id_, element, material="rc", **cells):
    return {"id": id_, "element": element, "material": material, **cells}


def assess(*rows, **options):
    return shoreup.assess(pd.DataFrame(list(rows), dtype=object), **options)


def by_id(result):
    return {element["id"]: element for element in result["elements"]}


def project_file(folder, text):
    path = folder / "project.yaml"
    path.write_text(text, encoding="utf-8")
    return path
