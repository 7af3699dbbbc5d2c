import pytest

from tests.engine.survey.builders import HEAD, facts, places, read_text


@pytest.mark.parametrize(
    ("kind", "typed", "expected"),
    [
        ("column", "вертикальна", "longitudinal"),
        ("column", "горизонтальные", "transverse"),
        ("beam", "vertical crack", "normal"),
        ("beam", "horizontal", "longitudinal"),
        ("truss_member", "вертикальная", None),
    ],
)
def test_a_cracks_direction_is_taken_against_the_members_axis(tmp_path, kind, typed, expected):
    survey = read_text(tmp_path, f"{HEAD},crack_mm,crack_type\nA,{kind},rc,1,{typed}\n")
    assert facts(survey)["A"].get("crack_type") == expected
    assert places(survey, "warning") == ([] if expected else [(2, "crack_type")])


@pytest.mark.parametrize(
    ("cells", "axis"),
    [
        ("beam,300,3d20,2d8@200,", 25 + 8 + 10),
        ("beam,300,3d20,,", 25 + 10 + 10),
        ("slab,1000,5d12,,", 25 + 6),
        ("beam,300,3d20,2d8@200,fire", 25 + 10),
        # Six bars and five gaps of 25 mm take 275 mm, and 250 lie between the covers.
        ("beam,300,6d25,2d8@200,", None),
    ],
)
def test_a_cover_is_not_the_distance_to_the_bars_centre(tmp_path, cells, axis):
    header = "id,material,cover,element,b_mm,bars,stirrups,cause"
    survey = read_text(tmp_path, f"{header}\nA,rc,25,{cells}\n")
    assert facts(survey)["A"].get("a_mm") == axis
    assert survey.elements[0].origin("a_mm") == ("derived" if axis else "assumed")
    assert places(survey, "warning") == [(2, "cover_mm")]


def test_a_typed_distance_outranks_the_cover(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},cover,bars,a_mm\nA,beam,rc,25,3d20,60\n")
    assert (facts(survey)["A"]["a_mm"], survey.problems) == (60, [])


def test_a_slabs_bars_are_counted_across_its_width(tmp_path):
    rows = "A,slab,rc,1000,H12@150\nB,slab,rc,,H12@150\nC,beam,rc,300,H12@150\n"
    survey = read_text(tmp_path, f"{HEAD},b_mm,bars\n{rows}")
    assert [one.get("bars") for one in facts(survey).values()] == ["6d12", None, None]
    assert places(survey) == [(3, "bars"), (4, "bars")]
