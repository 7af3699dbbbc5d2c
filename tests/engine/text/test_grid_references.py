import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.text.grid_references import BASEMENT, GROUND, ROOF, grid_references, storeys_in


def read(location):
    def lines(ends):
        return "-".join(dict.fromkeys(ends)) if ends else "?"

    return " ".join(f"{lines(r.letters)}/{lines(r.numbers)}" for r in grid_references(location))


@pytest.mark.parametrize(
    ("location", "expected"),
    [
        ("B/2", "B/2"),
        ("b/2", "B/2"),
        ("B2", "B/2"),
        ("А-Б/3-5", "А-Б/3-5"),
        ("А – Б / 3 – 5", "А-Б/3-5"),
        ("в осях 4-7/В", "В/4-7"),
        ("в осях «4÷7»/«в»", "В/4-7"),
        ("в/о 6-7/Д, відм. +3,300", "Д/6-7"),
        ("в/о2-3/А, 1-2 эт.", "А/2-3"),
        ("по осі Г", "Г/?"),
        ("СТІНА ПО ОСІ Г", "Г/?"),
        ("Стена по оси 3, 2 этаж", "?/3"),
        ("Стіна по осі А, 1-2 пов.", "А/?"),
        ("Стена по оси Г у трубы, 1,2 м от угла", "Г/?"),
        ("по оси А, 3 м от угла", "А/?"),
        ("по осям 1 и 5", "?/1 ?/5"),
        ("між осями 3 і 4 по осі Б", "Б/3-4"),
        ("Ряд А, оси 6-7", "А/6-7"),
        ("в осях 1-3, А-В", "А-В/1-3"),
        ("Колонны В/2, В/3", "В/2 В/3"),
        ("A/1-C/4", "A-C/1-4"),
        ("Фасад 10-1", "?/10-1"),
        ("Пролет А-Б", "А-Б/?"),
        ("Gridline A, column 3", "A/3"),
        ("grid lines 2 to 5, line C", "C/2-5"),
        ("between gridlines B and D", "B-D/?"),
        ("Level 1, column B2", "B/2"),
        ("Ground floor, columns C2-C4", "C/2-4"),
        ("Level 2 slab, bay B-C/3-4", "B-C/3-4"),
    ],
)
def test_a_reference_is_read_as_people_write_it(location, expected):
    assert read(location) == expected


@pytest.mark.parametrize(
    "location",
    [
        "Ферма Ф-3, нижний пояс",
        "Колонна К1",
        "Truss T3",
        "Pier between W2 and W3",
        "Block A, east elevation",
        "Кв. 12",
        "Плита ж/б на отм. +9,900",
        "Секція 2, поверхи 5-9",
        "1-2 пов.",
        "Roof, bays 2-5",
        "прогин L/200 мм",
        "",
    ],
)
def test_marks_rooms_and_levels_are_no_grid_lines(location):
    assert read(location) == ""


@pytest.mark.parametrize(
    ("location", "storeys"),
    [
        ("в/о 4-5/В, 2 пов.", (2,)),
        ("Балкон 3-го поверху", (3,)),
        ("2-й этаж, 4-5/А", (2,)),
        ("Фасад по оси А, 3-5 этажи", (3, 4, 5)),
        ("Секція 2, поверхи 5-6", (5, 6)),
        ("Подъезд 2, 4 этаж", (4,)),
        ("ось 3 этаж 2", (2,)),
        ("1 і 3 поверхи", (1, 3)),
        ("на втором этаже", (2,)),
        ("п’ятий поверх", (5,)),
        ("Level 2, corbel at D6", (2,)),
        ("Level -1", (-1,)),
        ("3rd floor", (3,)),
        ("Ground floor", (GROUND,)),
        ("6/Б, підвал", (BASEMENT,)),
        ("Покрытие 1-2/А-Б", (ROOF,)),
        ("поверхня плити 2", ()),
        ("Плита на отм. +9,900", ()),
    ],
)
def test_storeys_are_read(location, storeys):
    assert storeys_in(location) == storeys


@given(st.lists(st.sampled_from([*"AБв1290/-, .", "ось ", " пов", " to ", "між ", " і "])))
def test_any_text_gives_only_whole_references(parts):
    text = "".join(parts)
    assert all(each.numbers or each.letters for each in grid_references(text))
    assert all(storey <= 999 for storey in storeys_in(text))
