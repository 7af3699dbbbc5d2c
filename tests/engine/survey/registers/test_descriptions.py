import subprocess
import sys

import pytest

from tests.engine.survey.builders import HEAD, facts, places, read_text


def kinds(element):
    return {finding.kind for finding in element.findings}


def test_a_description_gives_the_member_its_findings_and_their_origin(tmp_path):
    text = "id;description\nБ1;Ж/б балка: трещина шириной 0,4 мм, длиной 2 м\n"
    (beam,) = read_text(tmp_path, text).elements
    assert (beam.facts["element"], beam.facts["material"], kinds(beam)) == ("beam", "rc", {"crack"})
    (row,) = beam.observations
    assert (row.findings["crack_mm"], row.findings["signs"]) == (0.4, ("crack",))
    assert (beam.origin("crack_mm"), beam.unread) == ("prose", ())
    assert beam.register_rows[0].extents == (("extent_m", 2, ("crack",)),)


def test_what_cannot_be_told_is_unknown_and_unread(tmp_path):
    (element,) = read_text(tmp_path, "id,description\nX,Qwzx vbnk\n").elements
    assert (element.facts["element"], element.facts["material"]) == ("other", "unknown")
    assert element.unread == ("Qwzx vbnk",)


def test_a_typed_cell_beats_the_description_and_the_conflict_is_told(tmp_path):
    text = f"{HEAD},crack_mm,description\nB,beam,rc,0.2,Steel column with a crack 3 mm wide\n"
    survey = read_text(tmp_path, text)
    (beam,) = survey.elements
    assert (beam.facts["element"], beam.facts["crack_mm"]) == ("beam", 0.2)
    assert beam.origin("crack_mm") == "measured"
    assert {name for _, name in places(survey, "warning")} == {"element", "material", "crack_mm"}


def test_a_typed_no_takes_the_sign_back_aloud(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},collapsed,description\nB,beam,rc,no,Beam has collapsed\n")
    assert facts(survey)["B"]["collapsed"] is False
    assert "collapse" not in facts(survey)["B"].get("signs", ())
    assert places(survey, "warning") == [(2, "collapsed")]


def test_the_rows_of_one_mark_share_its_kind_and_keep_their_own_findings(tmp_path):
    text = "id;description\nX;Высолы\nX;Кирпичная стена: трещина 3 мм\n"
    survey = read_text(tmp_path, text)
    (wall,) = survey.elements
    assert (wall.facts["element"], wall.facts["material"], places(survey)) == (
        "wall",
        "masonry",
        [],
    )
    assert [one.findings["signs"] for one in wall.observations] == [("efflorescence",), ("crack",)]
    assert set(wall.facts["signs"]) == {"crack", "efflorescence"}


def test_a_ditto_follows_the_row_above_and_a_reference_its_own_row(tmp_path):
    rows = "1,Timber joist is rotten\n2,Ditto\n3,Steel beam has rusted\n4,As 1\n"
    survey = read_text(tmp_path, f"Item,Defect\n{rows}")
    assert [*map(kinds, survey.elements)] == [{"rot"}, {"rot"}, {"steel_corrosion"}, {"rot"}]
    assert "rotten" in facts(survey)["4"]["description"]


def test_the_section_or_a_note_names_the_member(tmp_path):
    rows = "Кирпичные стены\n1;А/1;Замачивание\nПрочее\n2;Б1;Прогиб 20 мм\nБ1 – стальная балка\n"
    survey = read_text(tmp_path, f"№;Место;Дефект\n{rows}")
    members = [(one["element"], one["material"]) for one in facts(survey).values()]
    assert members == [("wall", "masonry"), ("beam", "steel")]


def test_a_column_of_letters_gives_the_sizes(tmp_path):
    text = "№;Дефект;Параметры\n1;Трещина в ж/б балке;L=1,2 м, c=0,3 мм\n"
    assert facts(read_text(tmp_path, text))["1"].items() >= {("crack_mm", 0.3), ("extent_m", 1.2)}


@pytest.mark.parametrize(
    ("note", "is_grave"),
    [
        ("collapsed at mid-span", True),
        ("разрыв арматуры, бетон раздроблен", True),
        ("балка обвалилася", True),
        ("seen from the floor", False),
    ],
)
def test_grave_damage_in_a_note_is_flagged(tmp_path, note, is_grave):
    (beam,) = read_text(tmp_path, f'{HEAD},crack_mm,notes\nB,beam,rc,0.1,"{note}"\n').elements
    assert (bool(beam.unread_damage), beam.unread) == (is_grave, (note,) * is_grave)


def test_a_typed_survey_loads_no_dictionary(tmp_path):
    path = tmp_path / "survey.csv"
    path.write_text(f"{HEAD},crack_mm,notes,Crew\nB,beam,rc,1,біля воріт,друга\n", encoding="utf-8")
    code = (
        "import sys, pathlib; from tests.engine.survey.builders import read;"
        "read(pathlib.Path(sys.argv[1])); sys.exit('pymorphy3' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code, path], check=False).returncode == 0
