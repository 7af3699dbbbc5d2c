import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.survey.registers.words import role_of
from tests.engine.survey.builders import HEAD, facts, places, read_text
from tests.engine.survey.documents import column

ROLES = {
    "defect": "Опис дефектів і пошкоджень|Характеристика дефекта|Название дефекта|Вид повреждения|"
    "Выявленные дефекты|Описание дефекта, фото|Місце та опис пошкодження|Observations|"
    "Defect / damage|Nature of defect|Location and description of the defect|Findings|"
    "Характер и размеры повреждений|Результати обстеження|Описание дефек-\nта|Замечания|"
    "Описание дефекта (с указанием пункта норм)|Вид и местоположение дефекта",
    "text": "Стислий опис|Comments|Condition|Details",
    "location": "Место расположения дефекта или повреждения|Местонахождение|Impacted area|"
    "Прив’язка до осей|Defect location|Місце розташування (осі, відмітка)|Room",
    "name": "Наименование поврежденной конструкции|Damaged element|Опис конструкції|Component",
    "number": "№№ п/п|N п/п|No.|Sl. No|Defect No|№ дефекта на схеме|№ з/п",
    "recommendation": "Способ устранения дефекта|Proposed remedial works|Заходи з усунення",
    "category": "Категория дефекта по ОДМ|Priority|Ступінь небезпеки|Risk rating",
    "photo": "Эскиз, фото дефекта|Photo ref.|Фотофіксація",
    "quantity": "Объем дефекта|Qty|К-сть",
    "size": "Параметры дефекта|Розміри пошкодження|Dimensions",
    "other": "Срок устранения|Date found|Cost of repair",
    None: "Повреждение кладки|Weather|Стіни",
}


@pytest.mark.parametrize("role", ROLES)
def test_a_header_is_known_by_its_words(role):
    assert [text for text in ROLES[role].split("|") if role_of(text) != role] == []


def test_comments_are_the_description_only_where_nothing_is_typed(tmp_path):
    register = read_text(tmp_path, "No.,Impacted area,Comments\n1,Bay 2,Cracked beam\n")
    typed = read_text(tmp_path, f"{HEAD},Comments\nB1,beam,rc,Cracked beam\n")
    assert column(register, "description") == {"1": "Cracked beam"}
    assert facts(typed)["B1"]["notes"] == "Cracked beam"


def test_a_column_under_a_strange_header_is_known_by_its_cells(tmp_path):
    survey = read_text(tmp_path, "№;Место;Что нашли\n1;А/1;Трещина в стене\n2;Б/2;Коррозия\n")
    assert column(survey, "description") == {"1": "Трещина в стене", "2": "Коррозия"}


def test_a_remedy_is_kept_and_never_read(tmp_path):
    text = "N;Дефект;Способ усиления\n1;Копоть на колонне;Обойма, иначе колонна обрушится\n"
    (element,) = read_text(tmp_path, text).elements
    assert element.facts["recommendation"] == "Обойма, иначе колонна обрушится"
    assert element.facts.keys().isdisjoint({"method", "collapsed", "unsteady", "n_kn"})


@pytest.mark.parametrize(
    ("headers", "cells", "extent"),
    [
        ("Объем", "12,5 м2", {"extent_m2": 12.5}),
        ("Обсяг", "7 шт.", {"pieces": 7}),
        ("Ед. изм.;Кол-во", "п.м.;4,8", {"extent_m": 4.8}),
        ("Площадь, м²", "3", {"extent_m2": 3}),
        ("Qty;Unit", "2;no.", {"pieces": 2}),
        ("Qty", "3", {}),
    ],
)
def test_a_quantity_goes_to_the_extent_of_its_unit(tmp_path, headers, cells, extent):
    (element,) = read_text(tmp_path, f"№;Дефект;{headers}\n1;Замачивание;{cells}\n").elements
    assert {one.column: one.quantity for one in element.register_rows[0].extents} == extent


def test_a_typed_survey_has_quantities_too_and_its_rows_add_up(tmp_path):
    survey = read_text(tmp_path, f"{HEAD},Quantity\nA,beam,rc,2 m2\nA,beam,rc,0.5 m2\n")
    assert (facts(survey)["A"]["extent_m2"], survey.problems) == (2.5, [])


def test_a_registers_length_and_width_are_not_the_members(tmp_path):
    text = "№;Дефект;Размеры;;\n;;L, м;b, мм;F\n1;Скол бетона балки;1,2;150;3\n"
    (element,) = read_text(tmp_path, text).elements
    assert element.facts.keys().isdisjoint({"span_mm", "b_mm", "deflection_mm"})
    assert "150" in element.extra.values()


def test_free_words_under_a_known_header_refuse_nothing(tmp_path):
    text = "Ref,Level,Defect,Cause\n1,Mezzanine,Cracked slab,Poor workmanship\n"
    survey = read_text(tmp_path, text)
    assert places(survey) == []
    assert column(survey, "location") == {"1": "Mezzanine"}
    assert survey.elements[0].extra == {"Cause": "Poor workmanship"}


@pytest.mark.parametrize(
    "text",
    [
        "Item,Description,Qty,Price\n1,Cement,4,20\n2,Sand,2,5\n",
        "Категория;Характеристика повреждений\nА;Обрушение, разрыв арматуры\nБ;Трещины\n",
    ],
)
def test_an_invoice_or_a_legend_is_no_register(tmp_path, text):
    with pytest.raises(ShoreupError, match="Description of defect"):
        read_text(tmp_path, text)


@pytest.mark.parametrize(
    ("header", "cell"), [("Use", "Archive no. 2"), ("Signs", "EXIT"), ("Category", "Primary frame")]
)
def test_a_surveys_own_column_with_a_new_columns_name_is_carried(tmp_path, header, cell):
    survey = read_text(tmp_path, f"{HEAD},crack_mm,{header}\nA,beam,rc,0,{cell}\n")
    (element,) = survey.elements
    assert (element.extra, element.refused, element.unread_damage) == ({header: cell}, set(), ())
    assert (places(survey), places(survey, "warning")) == ([], [(1, header)])


def test_a_stray_cell_of_a_new_column_is_carried_unless_the_header_is_its_code(tmp_path):
    rows = "A,wall,masonry,5\nB,wall,masonry,8\nC,wall,masonry,badly\n"
    worded = read_text(tmp_path, f"{HEAD},Lean\n{rows}")
    coded = read_text(tmp_path, f"{HEAD},tilt_mm\n{rows}")
    assert (facts(worded)["B"]["tilt_mm"], places(worded)) == (8, [])
    assert worded.elements[2].unread_damage
    assert places(coded) == [(4, "tilt_mm")]


def test_a_lean_with_a_unit_is_measured_and_without_one_is_a_flag(tmp_path):
    survey = read_text(tmp_path, "id;element;material;Крен;Крен, см\nA;wall;masonry;да;4\n")
    assert (facts(survey)["A"]["displaced"], facts(survey)["A"]["tilt_mm"]) == (True, 40)


@pytest.mark.parametrize("header", ["Half-cell", "Carbonation depth", "Fire rating", "Объём"])
def test_a_column_with_no_damage_gets_no_far_hint_and_stamps_nothing(tmp_path, header):
    survey = read_text(tmp_path, f"{HEAD},{header}\nA,beam,rc,35\n")
    assert survey.elements[0].unread_damage == ()
    assert not any("nearest" in str(one.message) for one in survey.problems)


@pytest.mark.parametrize("mark", ["-", "/"])
def test_a_phone_forms_export_is_read_without_its_groups_or_its_servers_columns(tmp_path, mark):
    header = "start,m/id,m/element,m/material,d/signs,d/signs/crack,d/crack_mm,_id,meta/instanceID"
    rows = "2026-01-05T10:00,B1,beam,rc,crack,1,0.4,55,uuid:1\n"
    survey = read_text(tmp_path, f"{header.replace('/', mark)}\n{rows}")
    expected = {"element": "beam", "material": "rc", "signs": ("crack",), "crack_mm": 0.4}
    assert (facts(survey), survey.problems) == ({"B1": expected}, [])
