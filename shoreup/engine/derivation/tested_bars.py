"""Tensile tests of bars, set against the class that the survey records."""

from shoreup.engine.base.wording import message
from shoreup.engine.derivation.bar_class import TEST_COLUMNS, bar_class_of
from shoreup.engine.model.survey import Element, Problem, Survey
from shoreup.engine.sections.materials import rebar_class


def apply_bar_tests(survey: Survey) -> list[Problem]:
    """Fill each blank `rebar` from its tests, and refuse a class that they do not bear out."""
    tested = (e for e in survey.elements if not e.facts.keys().isdisjoint(TEST_COLUMNS))
    return [problem for element in tested if (problem := _apply(element, survey.name))]


def _apply(element: Element, file: str) -> Problem | None:
    if blank := [name for name in TEST_COLUMNS if name not in element.facts]:
        why = message("sizing.bar_test_incomplete", columns=tuple(blank))
        return element.problem(blank[0], why, file, "warning")
    found, recorded = bar_class_of(element.facts), element.facts.get("rebar")
    if found is None:
        return element.refuse("rebar", message("sizing.bar_test_fits_nothing"), file)
    if recorded is None:
        element.attributes["rebar"] = element.facts["rebar"] = found
    if recorded in (None, found):
        return None
    why = message("sizing.bar_test_differs", found=found, recorded=recorded)
    by_test, by_record = rebar_class(found), rebar_class(str(recorded))
    if by_test and by_record and by_test.rs > by_record.rs:
        return element.problem("rebar", why, file, "warning")
    return element.refuse("rebar", why, file)
