"""Known words with other words around them."""

import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import table
from tests.engine.survey.builders import HEAD, cell, facts, places, read_text

PLAIN = {
    "element": {
        "column": ["Колона крайня", "колонна крайнего ряда", "стійка фахверка", "edge column"],
        "beam": ["фундаментная балка", "ригель рами", "балка двускатная сборная"],
        "crane_beam": ["збірна підкранова балка", "crane runway girder"],
        "slab": ["панель перекрытия", "сборная панель перекрытия"],
        "ribbed_slab": ["ребристая плита покрытия"],
        "hollow_core_slab": ["плита перекриття багатопорожнинна"],
        "roof": ["сборная плита покрытия"],
        "truss": ["подстропильная ферма"],
        "truss_member": ["опорный раскос"],
        "bracing": ["связи вертикальные", "вертикальна в'язь", "распорка"],
    },
    "material": {"rc": ["сборный ж/б", "моноліт", "ж/б монолит"], "steel": ["mild steel", "м/к"]},
    "cause": {
        ("accident",): ["ракетний удар", "прильот", "БпЛА", "drone strike", "взрыв бытового газа"],
        ("fire",): ["возгорание", "fire damage"],
        ("accident", "fire"): ["пожежа, ракетний удар", "пожежа (внаслідок обстрілу)"],
    },
    "spalling": {
        "corners": ["сколы углов"],
        "deep": ["глубокий скол"],
        "surface": ["неглубокие"],
        "none": ["без сколов", "сколів немає", "no spalling", "дефектов нет"],
    },
    "steel_damage": {"local_bend": ["местный погиб полки"], "tear": ["осколочные пробоины"]},
    "collapsed": {True: ["обрушена", "collapsed"], False: ["не обрушена", "без пошкоджень"]},
    "anchorage_failed": {True: ["нарушена"], False: ["не нарушена"]},
    "no_welding": {True: ["заборонено", "не дозволено"], False: ["дозволено"]},
    "crack_mm": {0: ["дефектов нет", "тріщин не виявлено", "no cracks"]},
    "deflection": {0.02: ["1/50 пролета", "¹⁄₅₀"]},
    "concrete": {"B25": ["В25 (М350)", "М350 (В25)"]},
    "rebar": {"At-V": ["Ат800"]},
    "bars": {"4d25+2d20": ["4d25,2d20"], "2d6.5+2d8": ["2d6,5+2d8", "2d6,5мм+2d8"]},
    "storey": {2: ["II", "ІІ"]},
}  # fmt: skip


@pytest.mark.parametrize("column", PLAIN)
def test_harmless_words_change_nothing(column):
    expected = {
        typed: (value, None, ()) for value, forms in PLAIN[column].items() for typed in forms
    }
    readings = {typed: cell(column, typed) for typed in expected}
    assert {
        typed: (one.value, one.remark, one.implied) for typed, one in readings.items()
    } == expected


@pytest.mark.parametrize(
    ("column", "typed"),
    [
        *(("element", typed) for typed in
          ["пластиковая колонна", "cantilever beam", "ребристая балка", "нижняя балка", "крайня",
           "подкрановая ферма", "не преднапряженная балка", "Плита ПК-1", "Плита ПР 60.15",
           "Балка ПК 60.15", "ребристая плита ПК 60.15", "Балка БК-6", "Колонна I30", "К-1",
           "Плита ПК 60.15 разрушена", "пластиковая колонна К-1"]),
        ("material", "сталежелезобетон"),
        ("material", "бетон, цегла"),
        ("collapsed", "частично обрушена"),
        ("crack_mm", "сколов нет"),
        ("rib_damage", "ребра отсутствуют"),
        ("spalling", "нет, крошится"),
        ("crack_type", "normal, jagged"),
        ("cause", "не пожежа"),
        ("cause", "no fire"),
        ("crack_mm", "2²"),
        ("crack_mm", "0,5¹"),
        ("deflection", "1/50²"),
    ],
)  # fmt: skip
def test_a_word_that_may_change_the_meaning_is_never_dropped(column, typed):
    reading = cell(column, typed)
    assert reading.value is None
    assert typed in str(reading.remark)


@pytest.mark.parametrize(
    ("cells", "expected", "warned"),
    [
        ("ж/б колонна,", {"element": "column", "material": "rc"}, False),
        ("beam,prestressed concrete", {"prestressed": True}, False),
        ("преднапряженная балка,ж/б", {"prestressed": True}, False),
        ("второстепенная балка,сталь", {"role": "secondary"}, False),
        ("ростверк,ж/б", {"element": "foundation", "piled": True}, False),
        ("нижний пояс фермы,ж/б", {"element": "truss_member", "stress": "tension"}, True),
        ("верхній пояс,сталь", {"element": "truss_member", "stress": "compression"}, True),
    ],
)
def test_an_adjective_fills_its_own_column(tmp_path, cells, expected, warned):
    survey = read_text(tmp_path, f"{HEAD}\nA,{cells}\n")
    assert facts(survey)["A"].items() >= expected.items()
    assert (places(survey), bool(survey.problems)) == ([], warned)


def test_an_adjective_must_agree_with_its_column(tmp_path):
    rows = "A,prestressed beam,rc,no\nB,steel beam,rc,\nC,steel beam,timber,\n"
    survey = read_text(tmp_path, f"{HEAD},prestressed\n{rows}")
    assert [(one.id, one.refused) for one in survey.elements] == [("A", {"prestressed"})]
    assert set(places(survey)) == {(2, "prestressed"), (3, "material"), (4, "material")}


def test_a_bend_of_unknown_length_is_the_worse_one_and_flagged():
    reading = cell("steel_damage", "погнутость")
    assert reading.value == "long_bend"
    assert "bend over the length" in str(reading.remark)


@pytest.mark.parametrize(
    ("column", "typed", "kept", "rest"),
    [
        ("cause", "пожежа + повінь", ("fire",), "повінь"),
        ("cause", "пожежа на складі", ("fire",), "пожежа на складі"),
        ("steel_damage", "rupture + twisted", "rupture", "twisted"),
    ],
)
def test_the_known_part_of_a_list_is_kept_and_the_rest_refused(tmp_path, column, typed, kept, rest):
    survey = read_text(tmp_path, f"{HEAD},{column}\nA,beam,steel,{typed}\n")
    assert (facts(survey)["A"][column], survey.elements[0].refused) == (kept, {column})
    assert places(survey) == [(2, column)]
    assert f"not used: {rest}." in str(survey.problems[0].message)


def test_qualifiers_name_columns_and_values_that_exist():
    for group in table("qualifiers"):
        assert set(group["columns"]) <= columns().keys()
        assert all(
            group["means"] in columns()[name].options
            for name in group["columns"]
            if "means" in group
        )
        for name, value in group.get("implies", {}).items():
            assert cell(name, str(value)).value == value


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ("Плита ПК 60.15", "hollow_core_slab"),
        ("плита перекриття ПК 60-15-8", "hollow_core_slab"),
        ("Плита покрытия 1ПК63.12-6АтVт", "hollow_core_slab"),
        ("Панель ПК 51.15.8", "hollow_core_slab"),
        ("багатопустотна плита (ПК 60.15)", "hollow_core_slab"),
        ("ПК 60.15", "hollow_core_slab"),
        ("Колонна К-1", "column"),
        ("Ригель Р2", "beam"),
        ("Плита П-3", "slab"),
        ("Ферма кроквяна Ф-1а", "truss"),
        ("Column C12", "column"),
    ],
)
def test_a_name_may_end_in_a_mark_whose_meaning_is_certain(typed, kind):
    reading = cell("element", typed)
    assert (reading.value, reading.remark) == (kind, None)


def test_a_mark_does_not_hide_what_an_adjective_says():
    assert cell("element", "ж/б колонна К-1").implied == (("material", "rc"),)


def test_a_marked_name_is_refined_by_a_second_column_of_kinds(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},Тип\nA,Плита П-1,rc,ребристая\n")
    assert facts(survey)["A"]["element"] == "ribbed_slab"


def test_a_lone_marked_name_does_not_pass_in_silence_for_a_heading(tmp_path):
    survey = read_text(tmp_path, f"{HEAD}\nA,beam,rc\nПК 60.15,,\nКолонна К-1,,\n")
    assert (places(survey), places(survey, "warning")) == ([(3, "element")], [(4, None)])


def test_the_projects_own_word_holds_in_a_marked_name(tmp_path):
    words = {"element": {"плита": "ribbed_slab"}}
    survey = read_text(tmp_path, f"{HEAD}\nA,Плита П-1,rc\n", words=words)
    assert facts(survey)["A"]["element"] == "ribbed_slab"
