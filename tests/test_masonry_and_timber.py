"""From a register's row to its course of action. The expected courses are model-labelled."""

import re
from pathlib import Path

import pytest
from pytest import approx

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Survey
from shoreup.engine.runs.case_file import calculate
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.survey.cells import element_from_cells

BRICKS = {"b_mm": 900, "h_mm": 510, "span_mm": 3000, "unit_grade": 75, "mortar_grade": 25}
JOIST = {"b_mm": 150, "h_mm": 200, "span_mm": 4000}
# Steps that gather knowledge, and do not repair.
LOOKING = {"detailed_survey", "monitoring"}


def run(*rows):
    cells = ({"id": f"E{number}", **row} for number, row in enumerate(rows))
    survey = Survey("made-up", "", [element_from_cells(row, "made-up", []) for row in cells], [])
    return Pipeline(Project(), Options(workers=1)).run(survey)


def assessed(material, element, **cells):
    [found] = run({"material": material, "element": element, **cells}).elements
    return found


def repairs(element):
    return {
        re.sub("^(masonry|timber)_", "", d.method)
        for d in element.course
        if d.method not in LOOKING
    }


@pytest.mark.parametrize(
    ("element", "cells", "expected"),
    [
        ("wall", {"signs": "crack"}, "injection"),
        ("wall", {"crack_mm": 3.9}, "injection"),
        ("wall", {"crack_mm": 4}, "patching stitching"),
        ("wall", {"crack_mm": 2, "still_moving": "yes"}, "patching"),
        ("wall", {"crack_courses": 2}, "injection"),
        ("wall", {"crack_courses": 3}, "render_jacket injection"),
        ("wall", {"crack_courses": 5}, "rebuilding"),
        ("wall", {"crack_courses": 5, "no_props": "yes"}, "render_jacket injection"),
        ("wall", {"signs": "collapse", "no_props": "yes"}, "special_design"),
        (
            "wall",
            {"signs": "crack+settlement", "crack_courses": 20},
            "underpinning belts injection",
        ),
        (
            "wall",
            {"signs": "crack", "cause": "settlement", "still_moving": "no"},
            "belts injection",
        ),
        ("wall", {"signs": "bulging"}, "wall_ties"),
        ("wall", {"signs": "out_of_plumb", "h_mm": 510}, "wall_ties"),
        ("wall", {"walls_parted": "yes"}, "wall_ties"),
        ("wall", {"tilt_mm": 85, "h_mm": 510}, ""),
        ("wall", {"tilt_mm": 86, "h_mm": 510}, "wall_ties"),
        ("wall", {"tilt_mm": 170, "h_mm": 510}, "wall_ties"),
        ("wall", {"tilt_mm": 171, "h_mm": 510}, "rebuilding"),
        ("wall", {"signs": "unit_decay+damp"}, "patching damp_proofing"),
        ("wall", {"signs": "crack+unit_decay+mortar_loss"}, "injection patching repointing"),
        ("wall", {"signs": "short_bearing"}, "anchoring"),
        ("wall", {"section_loss_pct": 7.4}, "patching"),
        ("wall", {"section_loss_pct": 7.5}, "render_jacket"),
        ("wall", {"signs": "mortar_loss"}, "repointing"),
        ("wall", {"signs": "mortar_loss", "mortar_crumbles": "yes"}, "render_jacket"),
        ("wall", {"signs": "missing_member"}, "lintel_beams"),
        ("wall", {"signs": "crushing", "at_support": "yes"}, "patching"),
        ("pier", {"signs": "crushing"}, "rebuilding"),
        ("pier", {"signs": "crack"}, "cage injection"),
        ("pier", {"signs": "crack", "no_welding": "yes"}, "render_jacket injection"),
        ("pier", {"crack_courses": 3, "at_support": "yes"}, "rebuilding"),
        ("pier", BRICKS | {"signs": "damp"}, "damp_proofing"),
        ("pier", BRICKS | {"crack_courses": 2, "n_kn": 437}, "injection"),
        ("pier", BRICKS | {"crack_courses": 2, "n_kn": 438}, "cage injection"),
        ("pier", BRICKS | {"crack_courses": 3, "n_kn": 50}, "cage injection"),
        ("pier", BRICKS | {"crack_courses": 4, "n_kn": 1500}, "concrete_jacket injection"),
        ("pier", BRICKS | {"signs": "separation", "n_kn": 50}, "cage"),
        ("pier", BRICKS | {"unit_grade": "М75", "mortar_grade": "M 25", "tilt_mm": 9}, "cage"),
        ("pier", BRICKS | {"crack_courses": 8, "method": "masonry_cage"}, "cage"),
        ("lintel", {"signs": "crack"}, "lintel_beams injection"),
        ("lintel", {"signs": "member_rupture"}, "lintel_replacement"),
        ("foundation", {"signs": "settlement+mortar_loss"}, "underpinning repointing"),
        ("foundation", {"section_loss_pct": 14}, "patching"),
        ("foundation", {"section_loss_pct": 15}, "concrete_jacket"),
    ],
)
def test_masonry_courses(element, cells, expected):
    assert repairs(assessed("masonry", element, **cells)) == set(expected.split())


@pytest.mark.parametrize(
    ("element", "cells", "expected"),
    [
        ("beam", {"signs": "rot"}, "side_plates treatment"),
        ("beam", {"signs": "rot", "at_support": "yes"}, "end_prosthesis treatment"),
        ("beam", {"signs": "damp"}, "damp_proofing treatment"),
        ("beam", {"damaged_depth_mm": 10}, "treatment"),
        ("beam", {"damaged_depth_mm": 11}, "side_plates treatment"),
        ("beam", {"section_loss_pct": 49}, "side_plates treatment"),
        ("beam", {"section_loss_pct": 50}, "replace"),
        ("beam", {"signs": "member_rupture"}, "replace"),
        ("beam", {"deflection": "1/200"}, ""),
        ("beam", {"deflection": "1/199"}, "side_plates"),
        ("beam", {"split_depth_pct": 25}, "clamps"),
        ("beam", {"split_depth_pct": 26}, "side_plates clamps"),
        ("beam", JOIST | {"section_loss_pct": 25, "m_knm": 1}, "treatment"),
        ("beam", JOIST | {"section_loss_pct": 26, "m_knm": 1}, "side_plates treatment"),
        ("beam", JOIST | {"span_mm": 6000, "split_depth_pct": 0, "m_knm": 9}, "side_plates"),
        ("beam", JOIST | {"damaged_depth_mm": 70}, "replace"),
        ("truss_member", {"signs": "crack", "stress": "tension"}, "renewal"),
        ("roof", {"signs": "rot+fastener_defect"}, "side_plates treatment refixing"),
        ("wall", {"signs": "rot"}, "renewal treatment"),
        ("purlin", {"signs": "short_bearing"}, "refixing"),
    ],
)
def test_timber_courses(element, cells, expected):
    assert repairs(assessed("timber", element, **cells)) == set(expected.split())


def test_a_wall_gets_its_jacket_by_detail_and_stone_a_reason():
    wall = assessed("masonry", "wall", **BRICKS, crack_courses=4, n_kn=400)
    assert (wall.design.method, wall.design.status) == ("masonry_render_jacket", "by_detail")
    stone = assessed("masonry", "pier", **BRICKS, crack_courses=4, masonry_unit="stone")
    assert stone.condition.category == "limited"
    assert stone.capacity.residual.n_kn is None
    assert stone.design.status == "by_detail"
    assert "Only solid brick is calculated" in str(stone.design.text)


def test_walls_and_timber_take_their_place_in_the_load_path():
    outcome = run(
        {"material": "timber", "element": "beam", "signs": "rot", "supported_by": "E1"},
        {"material": "masonry", "element": "wall", "signs": "crushing"},
    )
    start = {step.id: step.start_day for step in outcome.plan}
    assert start["shore:E0"] < start["dismantle:E1"] < start["repair:E1"] < start["repair:E0"]


@pytest.mark.parametrize(
    ("method", "repair", "name"),
    [
        ("masonry_cage", "{angle: U16}", "angle"),
        ("masonry_concrete_jacket", "{bars: 2d10}", "bars"),
        ("masonry_render_jacket", "{thickness_mm: 30}", "tie_diameter_mm"),
        (
            "timber_side_plates",
            "{plate_thickness_mm: 40, bolt_diameter_mm: 14}",
            "bolt_diameter_mm",
        ),
        ("timber_end_prosthesis", "{near_mm: 500, far_mm: 500}", "far_mm"),
    ],
)
def test_a_bad_size_in_a_case_file_is_named(tmp_path, method, repair, name):
    member = BRICKS | {"material": "masonry", "element": "pier", "crack_courses": 4}
    if method.startswith("timber"):
        member = JOIST | {"material": "timber", "element": "beam", "section_loss_pct": 20}
        member |= {"at_support": "yes", "damaged_length_mm": 300}
    path = tmp_path / "case.yaml"
    path.write_text(f"member: {member}\nmethod: {method}\nrepair: {repair}", encoding="utf-8")
    with pytest.raises(ShoreupError, match=name):
        calculate(path)


def test_a_bare_crack_in_a_measured_wall_asks_for_its_courses():
    design = assessed("masonry", "wall", **BRICKS, signs="crack", n_kn=100).design
    assert (design.status, design.missing) == ("needs_data", ("crack_courses",))


def test_damp_is_cured_first_and_cracks_are_grouted_inside_the_jacket():
    outcome = run({"material": "masonry", "element": "pier", "signs": "damp", "crack_courses": 4})
    [work] = (str(step.text) for step in outcome.plan if step.kind == "repair")
    assert re.search("damp-proofing.*steel cage.*grouting", work, re.IGNORECASE)


def test_the_cases_of_the_manual(tmp_path):
    page = (Path(__file__).parents[1] / "docs/reference/masonry-timber.md").read_text(
        encoding="utf-8"
    )
    found = []
    for text in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL):
        (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
        found.append(calculate(tmp_path / "case.yaml"))
    pier, joist = (one.outcome.elements[0].design for one in found)
    assert found[0].passes
    assert pier.utilisation == approx(400 / 450.5, abs=1e-3)
    assert list(joist.parameters.values()) == [40, 12, 8]
