"""Typed surveys whose cells may mean something worse than they are read as."""

import pytest

from tests.engine.survey.builders import HEAD, facts, places, read_text


@pytest.mark.parametrize(
    ("header", "cause", "bars", "is_asked"),
    [
        ("Section loss (%)", "", "", True),
        ("section_loss_pct", "ageing", "", True),
        ("Section loss (%)", "", "0", False),
        ("Section loss (%)", "explosion", "", False),
        ("Concrete section loss", "", "", False),
    ],
)
def test_whose_section_is_lost(tmp_path, header, cause, bars, is_asked):
    text = f"{HEAD},{header},cause,rebar_corrosion_pct\nB,beam,rc,30,{cause},{bars}\n"
    survey = read_text(tmp_path, text)
    assert ("rebar_corrosion_pct" in survey.elements[0].questions) == is_asked
    assert places(survey, "warning") == [(2, "section_loss_pct")] * is_asked


def test_a_precast_mark_tells_of_prestress_or_raises_the_question(tmp_path):
    rows = "П1,Плита ПК 60.15-8АтV,rc\nПК63.12-6АIV,slab,rc\nП3,Плита ПК 60.15,rc\nП4,slab,rc\n"
    elements = read_text(tmp_path, f"{HEAD}\n{rows}").elements
    assert [one.facts.get("prestressed") for one in elements] == [True, True, None, None]
    assert [[*one.questions] for one in elements] == [[], [], ["prestressed"], []]
    assert elements[0].origin("prestressed") == "derived"


@pytest.mark.parametrize("header", ["My", "Mz kNm", "Мх", "Torsion", "Момент з площини"])
def test_a_second_moment_is_not_dropped(tmp_path, header):
    survey = read_text(tmp_path, f"{HEAD},m_knm,{header}\nA,column,rc,115,140\nB,column,rc,115,0\n")
    assert [one.facts.get("m_knm") for one in survey.elements] == [None, 115]
    (error,) = (one for one in survey.problems if one.severity == "error")
    assert (error.element, header in str(error.message)) == ("A", True)


def test_a_moment_of_inertia_is_no_force(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},m_knm,Moment of inertia\nA,beam,steel,115,7080\n")
    assert places(survey) == []


@pytest.mark.parametrize(
    "row", ["W,wall_panel,adobe,,yes", "W,gizmo,rc,,yes", "W,gizmo,adobe,,\nP,slab,rc,W,"]
)
def test_a_refused_row_that_has_fallen_or_carries_something_still_counts(tmp_path, row):
    survey = read_text(tmp_path, f"{HEAD},supported_by,collapsed\n{row}\n")
    wall = survey.elements[0]
    assert (wall.id, wall.facts.get("collapsed")) == ("W", row.endswith("yes") or None)
    assert {wall.facts[name] for name in wall.refused} <= {"other", "unknown"}
    assert wall.refused and wall.facts["material"] != "other"


def test_a_decided_category_needs_its_reason(tmp_path):
    rows = "A,beam,rc,limited,Propped since May\nB,beam,rc,normal,\n"
    survey = read_text(tmp_path, f"{HEAD},decided_category,decided_because\n{rows}")
    assert [one.get("decided_category") for one in facts(survey).values()] == ["limited", None]
    assert places(survey) == [(3, "decided_category")]


def test_a_limit_of_the_site_is_credited_to_the_project_file(tmp_path):
    text = f"{HEAD},no_welding\nA,beam,rc,\nB,beam,rc,no\n"
    survey = read_text(tmp_path, text, site={"no_welding": True})
    assert [one.origin("no_welding") for one in survey.elements] == ["project", "measured"]
