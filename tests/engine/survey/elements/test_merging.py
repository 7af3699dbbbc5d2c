import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.survey.builders import HEAD, facts, places, read, read_text


def beams(folder, header, *rows, **project):
    """Rows of the one beam B, from their cells after the material."""
    lines = [f"{HEAD},{header}", *(f"B,beam,rc,{row}" for row in rows)]
    return read_text(folder, "\n".join(lines), **project)


def test_one_cracks_width_never_gets_anothers_type(tmp_path):
    (beam,) = beams(tmp_path, "crack_mm,crack_type", "3,normal", "0.2,through").elements
    assert [one.findings for one in beam.observations] == [
        {"crack_mm": 3, "crack_type": "normal"},
        {"crack_mm": 0.2, "crack_type": "through"},
    ]
    assert (beam.facts["crack_mm"], beam.facts["crack_type"]) == (3, "normal")
    (beam,) = beams(tmp_path, "crack_mm,crack_type", "3,", "0.2,through").elements
    assert "crack_type" not in beam.facts


def test_a_crack_with_a_type_but_no_width_is_flagged(tmp_path):
    survey = beams(tmp_path, "crack_mm,crack_type", "0,longitudinal")
    assert places(survey, "warning") == [(2, "crack_type")]


def test_findings_take_their_worst_and_lists_unite(tmp_path):
    header = "spalling,collapsed,cause,supported_by,location"
    (beam,) = beams(
        tmp_path, header, "deep,no,fire,C2,east", "surface,yes,accident,C1,west"
    ).elements
    assert beam.facts == {
        "element": "beam",
        "material": "rc",
        "spalling": "deep",
        "collapsed": True,
        "cause": ("accident", "fire"),
        "supported_by": ("C1", "C2"),
        "location": "east; west",
    }
    assert "spalling" not in beam.attributes


def test_every_finding_listed_in_a_cell_is_observed(tmp_path):
    (beam,) = beams(tmp_path, "steel_damage", "rupture+dent").elements
    assert [one.findings["steel_damage"] for one in beam.observations] == ["rupture", "dent"]


def test_a_bad_cell_costs_only_itself(tmp_path):
    survey = beams(tmp_path, "crack_mm,spalling", "wide,deep")
    (beam,), (problem,) = survey.elements, survey.problems
    assert (beam.facts["spalling"], beam.refused) == ("deep", {"crack_mm"})
    assert (problem.file, problem.row, problem.column) == ("survey.csv", 2, "crack_mm")


def test_a_contradiction_refuses_every_cell_in_it(tmp_path):
    survey = beams(tmp_path, "h_mm,bars", "400,2d20+1d16", ",", "50 cm,1d16+2d20")
    assert "h_mm" not in survey.elements[0].facts
    assert survey.elements[0].refused == {"h_mm"}
    assert places(survey) == [(2, "h_mm"), (4, "h_mm")]
    assert "400 mm contradicts 500 mm in row 4" in str(survey.problems[0].message)


@pytest.mark.parametrize(
    ("rows", "column"),
    [
        ("X,beam,rc,12\nX,column,rc,", "element"),
        ("X,,,12", "element"),
    ],
)
def test_an_element_of_unknown_kind_is_left_out_loudly(tmp_path, rows, column):
    survey = read_text(tmp_path, f"{HEAD},crack_mm\nA,beam,rc,\n{rows}\n")
    assert list(facts(survey)) == ["A"]
    assert {(one.element, one.column, one.severity) for one in survey.problems} == {
        ("X", column, "error")
    }
    assert any(
        "NOT ASSESSED" in str(one.message) and "12" in str(one.message) for one in survey.problems
    )


def test_a_later_stage_can_point_at_the_row_of_an_attribute(tmp_path):
    (beam,) = beams(tmp_path, "supported_by,storey", ",1", "X,1").elements
    assert (beam.given_in["storey"].row, beam.given_in["supported_by"].row) == (2, 3)


def test_a_later_row_need_not_repeat_kind_and_material(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},crack_mm\nA,,,4\nA,beam,rc,\n")
    assert (facts(survey)["A"]["crack_mm"], survey.problems) == (4, [])


@pytest.mark.parametrize(
    ("rows", "share"),
    [
        ([",40,6000"], 1 / 150),
        ([",33.3,4995"], 1 / 150),
        ([",40,", ",,6000"], 1 / 150),
        (["1/100,40,6000"], 1 / 100),
        (["1/200,40,6000"], 1 / 150),
        (["4 cm,,6000"], 1 / 150),
        ([",0,"], 0),
    ],
)
def test_deflection_from_a_length_and_the_span(tmp_path, rows, share):
    survey = beams(tmp_path, "deflection,deflection_mm,span_mm", *rows)
    assert survey.elements[0].observations[0].findings["deflection"] == share
    assert survey.problems == []


def test_a_deflection_that_cannot_be_graded_says_why(tmp_path):
    assert places(beams(tmp_path, "deflection_mm", "40"), "warning") == [(2, "deflection_mm")]
    assert places(beams(tmp_path, "deflection_mm,span_mm", "40,6")) == [(2, "deflection")]


def test_an_open_end_carries_over_to_the_share(tmp_path):
    (beam,) = beams(tmp_path, "deflection_mm,span_mm", ">120,6000").elements
    assert beam.facts["deflection"] > 1 / 50
    assert beam.open_ended == {"deflection", "deflection_mm"}


@pytest.mark.parametrize("depth", ["0.6", "60"])
def test_a_beam_measured_in_the_wrong_unit_is_flagged_once(tmp_path, depth):
    survey = beams(tmp_path, "h_mm,a_mm", f"{depth},65")
    assert (places(survey), places(survey, "warning")) == ([], [(2, "h_mm")])


def test_bars_outside_the_section_are_refused(tmp_path):
    survey = beams(tmp_path, "h_mm,a_mm", "200,", ",200")
    assert (places(survey), "a_mm" in facts(survey)["B"]) == ([(3, "a_mm")], False)


def test_the_project_fills_blank_site_cells_but_never_lifts_a_limit(tmp_path):
    site = {"no_welding": True, "aggressive": True, "fire_hazard": False}
    (beam,) = beams(tmp_path, "no_welding,aggressive,fire_hazard", ",no,yess", site=site).elements
    assert [beam.attributes.get(name) for name in site] == [True, False, None]


def test_a_support_typed_in_the_other_alphabet_is_resolved(tmp_path):
    text = (
        f"{HEAD},supported_by\nК-1,column,rc,\nС2,column,rc,\nc2,column,rc,\nB,beam,rc,K-1+C2+Z\n"
    )
    survey = read_text(tmp_path, text)
    assert facts(survey)["B"]["supported_by"] == ("К-1", "C2", "Z")
    assert places(survey, "warning") == [(4, "id")]


CELLS = {
    "id": ["A", "B"],
    "element": ["beam", "beam", "beam", "column", ""],
    "material": ["rc"],
    "crack_mm": ["", "0", "2", ">2", "bad"],
    "crack_type": ["", "normal", "through"],
    "deflection_mm": ["", "30"],
    "span_mm": ["", "6000", "9000"],
    "cause": ["", "fire", "accident"],
    "supported_by": ["", "X+Y", "Y+X", "Z"],
}
rows = st.fixed_dictionaries({name: st.sampled_from(cells) for name, cells in CELLS.items()})


@given(st.lists(rows, min_size=2, max_size=5), st.randoms(use_true_random=False))
def test_the_order_of_rows_does_not_matter(table, random):
    def outcome(ordered):
        survey = read(pd.DataFrame([{"id": "S", "element": "slab", "material": "rc"}, *ordered]))
        elements = {one.id: (one.facts, one.refused, one.open_ended) for one in survey.elements}
        errors = [one for one in survey.problems if one.severity == "error"]
        return elements, sorted((one.element, one.column) for one in errors)

    assert outcome(table) == outcome(random.sample(table, len(table)))
