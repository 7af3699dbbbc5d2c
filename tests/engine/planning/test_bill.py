import pytest

from tests.surveys import BEAM, assess, project_file, row

RATES = """
currency: EUR
rates:
  crack_injection: {m: 40}
  recast: {m2: 120.5}
  finish_renewal: {m2: 8}
  shore: {pcs: 300}
"""


def lines(result):
    return {(line["method"], line["unit"]): line for line in result["bill"]}


def quantities(*rows, **options):
    return {key: line["quantity"] for key, line in lines(assess(*rows, **options)).items()}


def test_a_bill_added_up_by_hand(tmp_path):
    result = assess(
        row("B1", "beam", signs="crack", extent_m=12),
        row("B1", "beam", signs="spalling", extent_m2=1.5),
        row("B2", "beam", signs="crack+spalling", extent_m=3.5, extent_m2=0.5),
        row("B3", "beam", signs="crack"),
        row("P", "slab", collapsed="yes", extent_m2=18),
        row("F", "other", "other", signs="finish_damage", extent_m2=40),
        row("W", "other", "other", signs="window_damage", pieces=7),
        project=project_file(tmp_path, RATES),
    )
    bill = lines(result)
    assert {key: (line["quantity"], line["cost"]) for key, line in bill.items()} == {
        ("cordon", "pcs"): (1, None),
        ("shore", "pcs"): (1, 300),
        ("dismantle", "m2"): (18, None),
        ("replace", "m2"): (18, None),
        ("crack_injection", "m"): (12 + 3.5, 620),
        ("recast", "m2"): (1.5 + 0.5, 241),
        ("finish_renewal", "m2"): (40, 320),
        ("window_repair", "pcs"): (7, None),
    }
    injection = bill["crack_injection", "m"]
    assert (injection["elements"], injection["unmeasured"]) == (["B1", "B2", "B3"], ["B3"])


@pytest.mark.parametrize(
    ("material", "cells", "line"),
    [
        ("rc", {"crack_mm": 0.8, "extent_m": 6}, ("crack_injection", "m")),
        ("rc", {"crack_mm": 0.8, "extent_m2": 6}, ("crack_injection", "m2")),
        ("rc", {"crack_mm": 0.2, "extent_m": 6}, ("surface_repair", "m")),
        ("rc", {"crack_mm": 0.8, "crack_type": "corrosion", "extent_m": 6}, ("recast", "m")),
        ("rc", {"spalling": "deep", "extent_m3": 6}, ("recast", "m3")),
        ("rc", {"spalling": "deep", "pieces": 6}, ("recast", "pcs")),
        ("steel", {"section_loss_pct": 10, "extent_m2": 6}, ("recoating", "m2")),
        ("steel", {"signs": "missing_member", "pieces": 6}, ("member_refitting", "pcs")),
    ],
)
def test_an_extent_goes_once_to_the_method_that_mends_its_defect(material, cells, line):
    found = quantities(row("B", "beam", material, **cells))
    assert [key for key, quantity in found.items() if quantity == 6] == [line]


def test_the_cracks_of_a_replaced_member_are_not_mended():
    found = quantities(
        row("B", "beam", rebar_rupture_pct=60), row("B", "beam", crack_mm=0.8, extent_m=6)
    )
    assert found == {(work, "pcs"): 1 for work in ("cordon", "shore", "dismantle", "replace")}


def test_an_element_measured_on_one_row_of_two_is_marked_unmeasured():
    result = assess(row("B", "beam", crack_mm=0.8, extent_m=6), row("B", "beam", crack_mm=0.7))
    line = lines(result)["crack_injection", "m"]
    assert (line["quantity"], line["unmeasured"]) == (6, ["B"])


def test_a_calculated_repair_brings_its_materials():
    beam = BEAM | {"rebar_corrosion_pct": 12, "m_knm": 700}
    result = assess(beam, beam | {"id": "B2"})
    design = result["elements"][0]["design"]
    each, bill = design["quantities"], lines(result)
    assert bill[design["method"], "m3"]["quantity"] == pytest.approx(
        2 * each["concrete_m3"], abs=1e-3
    )
    assert bill[design["method"], "kg"]["quantity"] == pytest.approx(2 * each["bars_kg"], abs=0.01)


def test_boards_on_a_joist_are_billed_as_timber_and_bolts():
    joist = {"b_mm": 150, "h_mm": 200, "span_mm": 4000, "section_loss_pct": 20, "m_knm": 10}
    result = assess(row("J", "beam", "timber", **joist, signs="rot"))
    bill, size = lines(result), result["elements"][0]["design"]["parameters"]
    # Two boards, 40 by 200 and 4 m long.
    assert bill["timber_side_plates", "m3"]["quantity"] == pytest.approx(2 * 0.04 * 0.2 * 4)
    assert bill["bolting", "pcs"]["quantity"] == size["bolt_count"]


@pytest.mark.parametrize(
    ("rate", "named"),
    [
        ("recast: {m2: -5}", "rates.recast.m2"),
        ("recast: {m2: cheap}", "rates.recast.m2"),
        ("recast: {m2: .nan}", "rates.recast.m2"),
        ("recast: {m2: yes}", "rates.recast.m2"),
        ("recast: {ft: 5}", "rates.recast.ft"),
        ("recast: 5", "rates.recast"),
        ("recats: {m2: 5}", "nearest name is recast"),
    ],
)
def test_a_bad_rate_is_named_and_the_rest_is_priced(tmp_path, rate, named):
    project = project_file(tmp_path, f"rates:\n  crack_injection: {{m: 40}}\n  {rate}\n")
    beam = row("B", "beam", signs="crack+spalling", extent_m=2, extent_m2=1)
    result = assess(beam, project=project)
    [problem] = result["problems"]
    assert named in problem["message"]
    assert [line["cost"] for line in result["bill"]] == [80, None]


def test_a_bad_extent_is_named_and_leaves_its_element_unmeasured():
    result = assess(
        row("B1", "beam", signs="crack", extent_m=-3), row("B2", "beam", signs="crack", extent_m=2)
    )
    assert [(p["row"], p["column"]) for p in result["problems"]] == [(2, "extent_m")]
    line = lines(result)["crack_injection", "m"]
    assert (line["quantity"], line["unmeasured"]) == (2, ["B1"])


def test_an_extent_with_no_work_is_named_with_its_row():
    result = assess(row("B", "beam", crack_mm=0, extent_m=4))
    assert [(p["row"], p["column"]) for p in result["problems"]] == [(2, "extent_m")]
    assert result["bill"] == []


def test_a_replaced_member_is_not_billed_by_the_length_of_the_crack_that_condemns_it():
    result = assess(row("C", "column", crack_mm=3, cause="fire", extent_m=2.5))
    assert [key for key in lines(result) if key[0] == "replace"] == [("replace", "pcs")]
    [problem] = result["problems"]
    assert (problem["column"], problem["severity"]) == ("extent_m", "warning")


def test_an_extent_that_only_a_survey_answers_to_is_named():
    result = assess(row("W", "wall", "masonry", tilt_mm=10, extent_m2=30))
    assert {line["unit"] for line in result["bill"]} <= {"pcs"}
    assert [problem["column"] for problem in result["problems"]] == ["extent_m2"]


def test_a_volume_of_masonry_goes_to_its_relaying_and_not_to_the_ties():
    found = quantities(row("W", "wall", "masonry", signs="separation+unit_loss", extent_m3=3.8))
    assert found["wall_ties", "pcs"] == 1
    assert found["masonry_patching", "m3"] == 3.8


@pytest.mark.parametrize(("width", "unmeasured"), [(1000, ["S"]), (1200, [])])
def test_a_strip_of_a_slab_is_not_billed_as_the_whole_floor(width, unmeasured):
    slab = row("S", "slab", b_mm=width, h_mm=160, span_mm=4000, concrete="B20", rebar="A400")
    slab |= {"bars": "5d12", "a_mm": 25, "m_knm": 28, "load_ratio": 0.25, "cause": "ageing"}
    result = assess(slab | {"rebar_corrosion_pct": 20})
    design = result["elements"][0]["design"]
    assert design["status"] == "sized"
    assert lines(result)[design["method"], "kg"]["unmeasured"] == unmeasured


def test_a_settlement_crack_does_not_measure_the_underpinning():
    text = "Diagonal settlement crack 8 mm wide and 3 m long"
    found = quantities(row("W", "wall", "masonry", description=text))
    assert found["underpinning", "m"] is None
    assert 3 in found.values()
