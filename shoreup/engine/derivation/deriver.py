"""Everything that follows from a survey before it is graded."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import cast

from shoreup.engine.base.wording import message
from shoreup.engine.derivation.floor_loads import loads
from shoreup.engine.derivation.heated_faces import shapes
from shoreup.engine.derivation.heating_inputs import TEMPERATURES, lacking_for
from shoreup.engine.derivation.inputs import Inputs, record
from shoreup.engine.derivation.take_down import FORCES, LOAD_COLUMNS, TakeDown
from shoreup.engine.derivation.tested_bars import apply_bar_tests
from shoreup.engine.model.derived import Demand, Derived
from shoreup.engine.model.outcome import lost_rows
from shoreup.engine.model.survey import Element, Facts, Survey

_NOTHING = Derived()
_DEMANDS = frozenset(Demand._fields)


class Deriver:
    """Writes derived facts into the elements, and faults into the survey's problems."""

    def __init__(self, survey: Survey, site: Facts) -> None:
        self._survey, self._site = survey, site
        self._duration = site.get("fire_minutes")

    def derive(self, is_after_fire: Callable[[Element], bool]) -> list[Derived]:
        survey = self._survey
        survey.problems += apply_bar_tests(survey)
        given = (self._site, *(element.facts for element in survey.elements))
        has_loads = not all(map(LOAD_COLUMNS.isdisjoint, given))
        loaded = {one.id: derived for one, derived in self._take_down.run()} if has_loads else {}
        return [
            _joined(element, loaded.get(element.id), self._heat(element, is_after_fire))
            for element in survey.elements
        ]

    def instead_of(self, element: Element, wanted: Sequence[str]) -> dict[str, list[str]]:
        """For each wanted force or temperature, the inputs that it could be derived from."""
        offers = {}
        for name in wanted:
            if name in TEMPERATURES:
                offers[name] = lacking_for(Inputs(element, self._site), name)
            elif name == "load_ratio":
                # Beside a given force it is not derived.
                is_given = any(map(Inputs(element, {}).is_filled, FORCES))
                offers[name] = [] if is_given else self._take_down.lacking(element)
            elif name in FORCES and not element.facts.get(name):
                is_axial = element.facts["element"] in loads().uprights
                offers[name] = (
                    self._take_down.lacking(element) if is_axial == (name == "n_kn") else []
                )
        return {
            name: inputs
            for name, inputs in offers.items()
            if inputs and name not in element.refused
        }

    @cached_property
    def _take_down(self) -> TakeDown:
        survey = self._survey
        is_whole = not lost_rows(survey.elements, survey.problems) and not any(
            "supported_by" in element.refused for element in survey.elements
        )
        return TakeDown(survey.elements, self._site, is_whole=is_whole)

    def _heat(self, element: Element, is_after_fire: Callable[[Element], bool]) -> Derived | None:
        facts = element.facts
        if facts["material"] != "rc":
            is_idle = facts.get("fire_minutes") and facts["material"] != "other"
            return Derived(assumptions=(message("heat.measure_instead"),)) if is_idle else None
        if cast(int, facts.get("fire_faces", 0)) > 2 and facts["element"] in shapes().plates:
            why = message("heat.two_faces_at_most")
            self._survey.problems.append(element.refuse("fire_faces", why, self._survey.name))
        is_blank = "fire_minutes" not in facts and "fire_minutes" not in element.refused
        if is_blank and self._duration and is_after_fire(element):
            record(element, {"fire_minutes": self._duration}, "project")
        elif is_blank:
            return None
        inputs = Inputs(element, {})
        if not inputs.get("fire_minutes"):
            return None
        from shoreup.engine.derivation.heat_questions import with_questions
        from shoreup.engine.derivation.heating import derive_heating

        return with_questions(element, derive_heating(inputs))


def _joined(element: Element, loaded: Derived | None, heated: Derived | None) -> Derived:
    derived = heated or loaded or _NOTHING
    if heated and loaded:
        derived = replace(
            heated,
            lines=loaded.lines + heated.lines,
            assumptions=loaded.assumptions + heated.assumptions,
            warnings=loaded.warnings + heated.warnings,
            to_check=heated.to_check + loaded.to_check,
        )
    if _DEMANDS.isdisjoint(element.facts):
        return derived
    return replace(derived, demand=Demand(*map(Inputs(element, {}).number, Demand._fields)))
