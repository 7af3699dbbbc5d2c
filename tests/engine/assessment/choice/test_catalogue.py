import inspect
import re
from typing import get_args

import pytest
from pydantic import ValidationError

from shoreup.engine.assessment.choice.catalogue import (
    Requirement,
    catalogue,
    find_method,
    known_needs,
    method_from,
    nearest_method,
)
from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import named, table, tables
from shoreup.engine.base.wording import speaker
from tools.methods_doc import PAGE, page

METHODS = list(catalogue().values())


def test_no_id_is_given_twice():
    assert sum(len(group) for group in tables("methods").values()) == len(METHODS)


def test_every_calculation_names_a_class_that_takes_its_arguments():
    calculations = [method.calculation for method in METHODS if method.calculation]
    assert calculations
    for calculation in calculations:
        inspect.signature(named(calculation.repair)).bind("case", **calculation.arguments)


def test_element_kinds_and_materials_are_those_of_the_survey():
    kinds = {kind for method in METHODS for kind in method.elements}
    materials = {name for method in METHODS for name in method.material}
    assert kinds <= {"any", *columns()["element"].options}
    assert materials <= {"any", *columns()["material"].options}


def test_every_need_has_a_cure_and_every_requirement_a_name():
    assert {need for method in METHODS for need in method.cures} == set(known_needs())
    assert set(table("words/requirement")) == set(get_args(Requirement))


def test_every_shared_phrase_is_used():
    used = {phrase.en for method in METHODS for phrase in (*method.steps, *method.limits)}
    assert {entry["en"] for entry in table("methods/shared/phrases").values()} <= used


def test_translations_carry_the_same_figures():
    def figures(text):
        return sorted(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", ".", text)))

    for method in METHODS:
        for phrase in (method.name, *method.steps, *method.limits):
            assert figures(phrase.en) == figures(phrase.uk) == figures(phrase.ru), phrase
            assert not re.search("[ыэъё]", phrase.uk), phrase
            assert not re.search("[іїєґ]", phrase.ru), phrase


def test_citations_translate_whole():
    untranslated = [m.source for m in METHODS if re.search("[a-z]", speaker("uk").source(m.source))]
    assert untranslated == []


def test_every_clause_that_describes_a_method_is_cited():
    cited = set()
    for method in METHODS:
        niisk = "".join(part for part in method.source.split(";") if "NIISK" in part)
        for chapter, first, last in re.findall(r"([45])\.(\d+)(?:-[45]\.(\d+))?", niisk):
            cited |= {f"{chapter}.{n}" for n in range(int(first), int(last or first) + 1)}
    concrete = {f"4.{n}" for n in range(30, 108)}
    # The text has no clauses 5.23 to 5.26.
    steel = {f"5.{n}" for n in (*range(14, 23), *range(27, 76))}
    # These list damage or say how to choose and check. 4.99 only introduces table 12.
    not_methods = {"4.39", "4.44", "4.47", "4.55", "4.56", "4.86", "4.99"}
    not_methods |= {"5.18", "5.28", "5.50", "5.55"}
    assert (concrete | steel) - cited == not_methods


def test_every_id_and_name_finds_its_own_method():
    for method in METHODS:
        assert [find_method(text) for text in (method.id, *method.name)] == [method] * 4


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("RC Jacket", "rc_jacket"),
        ("  залізобетонна   обойма.", "rc_jacket"),
        ("Ін’єктування тріщин", "crack_injection"),
        ("Інʼєктування тріщин", "crack_injection"),
        ("преднапряженные хомуты", "prestressed_stirrups"),
    ],
)
def test_case_spacing_and_apostrophes_do_not_matter(typed, expected):
    assert find_method(typed).id == expected


def test_a_misspelt_method_is_not_guessed_but_has_a_nearest():
    assert find_method("stel cage") is None
    assert nearest_method("stel cage") == "steel_cage"
    assert nearest_method("???") in catalogue()


@pytest.mark.parametrize(
    "fault", [{"cures": ["bendng"]}, {"requires": ["bar_welding"]}, {"steps": []}, {"efort": 1}]
)
def test_a_faulty_entry_is_refused(fault):
    entry = table("methods/1_general")["recast"]
    assert method_from("recast", entry) == catalogue()["recast"]
    with pytest.raises(ValidationError):
        method_from("recast", entry | fault)


def test_the_page_of_methods_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run tools/methods_doc.py"
