"""How drawings and registers in three countries write members, materials and bars."""

import pytest

from shoreup.engine.survey.cells import element_from_cells
from tests.engine.survey.builders import HEAD, cell, facts, places, read_text


@pytest.mark.parametrize(
    ("column", "typed", "value", "warned"),
    [
        # 0.075 M is 11.25, 15, 18.75, 22.5, 26.25 and 30.
        ("concrete", "М150", "B10", True),
        ("concrete", "M 200", "B15", True),
        ("concrete", "бетон марки М-250", "B15", True),
        ("concrete", "300", "B22.5", True),
        ("concrete", "М350 F100", "B25", True),
        ("concrete", "марка 400", "B30", True),
        ("concrete", "клас С20/25", "C20/25", False),
        ("concrete", "C30", "B30", True),
        ("rebar", "B500B", "B500", False),
        ("rebar", "Grade 460", "A400", True),
        ("rebar", "35ГС", "A400", True),
        ("bars", "4H25", "4d25", False),
        ("bars", "2T20 + 1T16", "2d20+1d16", False),
        ("bars", "3 No. H32", "3d32", False),
        ("bars", "4 шт. Ø18", "4d18", False),
        ("bars", "4R12", "4d12", True),
        ("stirrups", "H10@200", "2d10@200", True),
        ("stirrups", "Ø6 крок 150", "2d6@150", True),
        ("stirrups", "4 legs H8 links @ 250 c/c", "4d8@250", False),
        ("stirrups", "2T10-175", "2d10@175", False),
        ("stirrups", "2H10 at 200 centres", "2d10@200", False),
        ("stirrups", "8/150", "2d8@150", True),
        ("bars", "Ø22 - 3 шт.", "3d22", False),
        ("rebar", "арматура класса А-III", "A400", False),
        ("steel_damage", "потеря устойчивости стенки", "local_bend", False),
        ("cause", "settlement fire", ("fire", "settlement"), False),
        ("steel_damage", "rupture local_bend", ("local_bend", "rupture"), False),
        ("steel_damage", "потеря устойчивости", "long_bend", True),
        ("steel_damage", "місцева втрата стійкості", "local_bend", False),
        ("colour", "не изменён", "grey", False),
    ],
)
def test_a_spelling_is_read_and_a_guess_is_flagged(column, typed, value, warned):
    reading = cell(column, typed)
    assert (reading.value, reading.remark is not None) == (value, warned)


@pytest.mark.parametrize("typed", ["25.0", "25,0", 25.0, "30.0"])
def test_a_bare_strength_is_no_mark_however_it_is_written(typed):
    reading = cell("concrete", typed)
    assert reading.value is None
    assert "a concrete class is expected" in str(reading.remark)


@pytest.mark.parametrize(
    ("cells", "expected", "warned"),
    [
        ("Колонна ж/б 400х400,", {"material": "rc", "b_mm": 400, "h_mm": 400}, False),
        ("Ригель Р-2 30×60 см,з/б", {"element": "beam", "b_mm": 300, "h_mm": 600}, True),
        ("Балка двутавр 30,сталь", {"element": "beam", "profile": "I30"}, False),
        ("350x350 RC column,", {"element": "column", "material": "rc", "h_mm": 350}, False),
        ("Колонна сеч. 300х300 ж/б,", {"material": "rc", "b_mm": 300}, False),
        ("балка,ж/б В25", {"material": "rc", "concrete": "B25"}, False),
        ("балка,сталь С245", {"material": "steel", "steel": "C245"}, False),
        ("цегляний простінок,", {"element": "pier", "material": "masonry"}, False),
        ("деревянная балка,", {"element": "beam", "material": "timber"}, False),
        ("панель,керамзитобетон", {"material": "rc", "lightweight": True}, False),
        ("керамзитобетонная панель,", {"material": "rc", "lightweight": True}, False),
        ("стіна,газобетонні блоки", {"material": "masonry"}, False),
        ("Плита ПК 63.12-6АтV,ж/б", {"element": "hollow_core_slab", "prestressed": True}, True),
        ("Плита 2ПГ6-3АIVт,ж/б", {"element": "ribbed_slab", "prestressed": True}, True),
        ("Плита ПБ 60-12-8,ж/б", {"element": "hollow_core_slab"}, False),
        ("Балка 1БСП12-3К7,ж/б", {"element": "beam", "prestressed": True}, True),
        ("Ригель РДП4.56-70АтV,ж/б", {"element": "beam", "prestressed": True}, True),
    ],
)
def test_what_a_name_says_of_other_columns(tmp_path, cells, expected, warned):
    survey = read_text(tmp_path, f"{HEAD}\nA,{cells}\n")
    assert facts(survey)["A"].items() >= expected.items()
    assert (places(survey), bool(survey.problems)) == ([], warned)


@pytest.mark.parametrize(
    "name", ["Плита 1500х3000", "Колона 40х40", "Балка 300х600х6000", "Колона Ø400", "ферма 18 м"]
)
def test_a_size_that_may_not_be_the_section_is_not_taken(tmp_path, name):
    survey = read_text(tmp_path, f"{HEAD}\nA,{name},rc\n")
    assert ("b_mm" in facts(survey)["A"], places(survey, "warning")) == (False, [(2, "element")])


@pytest.mark.parametrize(("bars", "prestressed"), [("АIII", None), ("ВрII", True), ("А800", True)])
def test_a_case_files_mark_tells_of_prestress_too(bars, prestressed):
    cells = {"element": f"Плита ПК 36.12-8{bars}", "material": "rc"}
    assert element_from_cells(cells, "case.yaml").facts.get("prestressed") == prestressed


@pytest.mark.parametrize(
    ("column", "typed"),
    [("concrete", "LC25/28"), ("concrete", "керамзитобетон В15"), ("aggregate", "керамзит")],
)
def test_lightweight_concrete_never_passes_for_normal(tmp_path, column, typed):
    survey = read_text(tmp_path, f"{HEAD},{column}\nA,beam,rc,{typed}\n")
    assert (facts(survey)["A"]["lightweight"], places(survey)) == (True, [])
