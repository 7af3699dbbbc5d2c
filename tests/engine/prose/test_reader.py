"""A description read with the rest of its row, and with a firm's own words."""

import subprocess
import sys

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.prose.reader import ProseReader
from shoreup.engine.prose.records import Context, NamedMember

READER = ProseReader()


def kinds(reading):
    return {finding.kind for finding in reading.findings}


@pytest.mark.parametrize(
    "ditto", ["То же", "то же.", "-//-", "—//—", '-"-', "Те саме", "Ditto", "As 1.3", "см. п. 5"]
)
def test_a_ditto_repeats_the_row_above(ditto):
    above = READER.read("Трещины в ж/б балке до 0,5 мм")
    reading = READER.read(ditto, Context(above=above))
    assert (reading.facts, reading.unread) == (above.facts, ())
    assert reading.member == NamedMember("beam", "rc", "above", "above")


def test_a_ditto_takes_its_own_size_place_and_denial():
    above = READER.read("Трещины до 5 мм, оголение арматуры колонны")
    reading = READER.read("То же, без оголения, раскрытие 2 мм", Context("Балка", above=above))
    assert (kinds(reading), reading.facts["crack_mm"]) == ({"crack"}, 2)
    assert reading.member.element == "beam"


@pytest.mark.parametrize(
    ("above", "ditto", "text"),
    [
        ("Трещины шириной до 5 мм в стене", "То же, 2 мм", "Трещины в стене, 2 мм"),
        ("Crack 3mm wide in wall", "Ditto, 2 mm", "Crack in wall, 2 mm"),
    ],
)
def test_a_ditto_is_spelt_out_without_the_size_that_it_replaces(above, ditto, text):
    assert READER.read(ditto, Context(above=READER.read(above))).text == text
    assert READER.read(text).facts["crack_mm"] == 2


@pytest.mark.parametrize("word", ["crashed", "powered", "scoring", "spelled", "ranked"])
def test_a_short_english_word_is_not_taken_for_a_slip(word):
    reading = READER.read(f"Beam {word}")
    assert (reading.findings, reading.unread) == ((), (f"Beam {word}",))


@pytest.mark.parametrize("text", ["То же", "То же, высолы"])
def test_a_ditto_with_nothing_above_is_unread(text):
    assert READER.read(text).unread == ("То же",)


@pytest.mark.parametrize(
    ("size", "values"),
    [
        ("L=1,2 м; c=0,3 мм", {"extent_m": 1.2, "crack_mm": 0.3}),
        ("12 м2", {"extent_m2": 12}),
        ("7 шт.", {"pieces": 7}),
        ("85 п.м.", {"extent_m": 85}),
        ("n=3; F=0,4 м²", {"pieces": 3, "extent_m2": 0.4}),
    ],
)
def test_a_size_cell_measures_the_defect(size, values):
    reading = READER.read("Трещины", Context(size=size))
    assert (reading.findings[0].values, reading.unread) == (values, ())


def test_a_crack_in_plaster_keeps_its_width_out_of_the_graded_columns():
    reading = READER.read("Трещины в штукатурке до 3 мм на площади 2 м2")
    assert reading.findings[0].values == {"crack_mm": 3, "extent_m2": 2}
    assert reading.facts == {"signs": ("finish_damage",), "extent_m2": 2}


@pytest.mark.parametrize("text", ["Трещина более 5 мм", "Трещина 0,1 мм в балке; сквозная трещина"])
def test_a_width_that_may_be_greater_is_open_ended(text):
    assert READER.read(text).open_ended == {"crack_mm"}


def test_each_source_of_the_member_is_named():
    assert READER.read("Гниль", Context(section="3. Стены")).member == NamedMember(
        "wall", "timber", "section", "defect"
    )
    assert READER.read("Трещина в плите").member == NamedMember("slab", "rc", "text", "assumed")
    typed = Context(element="beam", material="steel")
    assert READER.read("Коррозия ж/б колонны", typed).member[:2] == ("beam", "steel")


@pytest.mark.parametrize("section", ["Покрівля", "Вікна", "Defect sheet"])
def test_an_item_in_a_heading_swallows_no_structural_damage(section):
    typed = Context(section=section, element="wall", material="masonry")
    assert kinds(READER.read("Наскрізні тріщини до 20 мм", typed)) == {"crack", "through_crack"}
    fallen = READER.read("Полное разрушение двух подъездов с 1 по 5 этаж", Context(section=section))
    assert (kinds(fallen), fallen.member.material) == ({"collapse"}, None)


def test_what_has_fallen_outranks_the_heading():
    reading = READER.read("Сходова клітка зруйнована", Context(section="Колони"))
    assert (reading.member.element, kinds(reading)) == ("stair", {"collapse"})


def test_a_heading_of_two_elements_names_neither():
    assert READER.member("Колонны и балки") == NamedMember()
    assert READER.member("Фундаменти та вимощення").element == "foundation"
    assert READER.member("Отмостка")[:2] == ("other", "other")


def test_the_spans_mark_what_was_understood():
    text = "Трещина 2 мм в балке, прогиба нет"
    marked = [(text[start:end], role) for start, end, role in READER.read(text).spans]
    assert marked == [
        ("Трещина", "defect"), ("2 мм", "value"), ("балке", "member"), ("прогиба", "denied"),
    ]  # fmt: skip


def test_the_end_of_an_endless_text_is_unread():
    assert READER.read("Высолы. " * 600 + "Плита упала").unread[-1].endswith("Плита упала")


def test_a_firm_adds_its_own_words_in_any_form():
    own = {"бахрома": "spalling", "шпала": "beam", "тырса": "masonry", "захватка": "ignore"}
    text = "Захватка 2: на шпалах из тырсы бахромы нет, есть высолы"
    assert READER.read(text).unread
    reading = ProseReader(own).read(text)
    assert (kinds(reading), reading.unread) == ({"efflorescence"}, ())
    assert reading.member[:2] == ("beam", "masonry")
    assert kinds(ProseReader(own).read("Балка с бахромой")) == {"spalling"}


@pytest.mark.parametrize("own", [{"бахрома": "spaling"}, {"Д-1": "crack"}, {"": "crack"}])
def test_a_bad_entry_is_refused_by_name(own):
    with pytest.raises(ShoreupError, match=f"“{next(iter(own))}”"):
        ProseReader(own)


@pytest.mark.parametrize(
    ("note", "grave"),
    [
        ("Плита обрушилась", True),
        ("Робоча арматура перерізана", True),
        ("wall about to fall", True),
        ("half of the section is gone", True),
        ("sagged by 200 mm", True),
        ("бетон выкрошен на половину сечения", True),
        ("втрачено половину перерізу", True),
        ("потеря устойчивости", True),
        ("запах газа", True),
        ("прогиб 5 мм", False),
        ("Обрушилась штукатурка", False),
        ("угрозы обрушения нет", False),
        ("see photo 4", False),
    ],
)
def test_a_note_is_flagged_only_for_grave_damage(note, grave):
    assert READER.tells_of_grave_damage(note) is grave


def test_a_typed_survey_loads_no_dictionary(tmp_path):
    survey = tmp_path / "survey.csv"
    survey.write_text(
        "id,element,material,crack_mm,notes\nB1,beam,rc,0.2,Доступ отсутствует; трещина у окна\n",
        encoding="utf-8",
    )
    program = (
        f"import sys, shoreup; shoreup.assess({str(survey)!r}, sizing=False);"
        "sys.exit('pymorphy3' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
