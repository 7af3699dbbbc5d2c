"""The prices in the project file. A bad one is reported and left out."""

from typing import get_args

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.listing import nearest
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.bill import BILLED_STEPS, Unit
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem

Rates = dict[tuple[str, str], float]
# Beyond this a total would lose its last digits.
_DEAREST = 1e12


def read_rates(project: Project) -> tuple[Rates, list[Problem]]:
    if not isinstance(given := project.rates or {}, dict):
        return {}, [_problem(project, "rates", message("bill.not_by_unit"))]
    rates: Rates = {}
    faults: dict[str, Message] = {}
    known, units = {*BILLED_STEPS, *catalogue()}, get_args(Unit)
    for method, by_unit in given.items():
        if method not in known:
            closest = nearest(str(method), known)
            faults[method] = message("sizing.unknown_name", name=str(method), nearest=closest)
        elif not isinstance(by_unit, dict):
            faults[method] = message("bill.not_by_unit")
        else:
            for unit, price in by_unit.items():
                if unit not in units:
                    faults[f"{method}.{unit}"] = message("bill.not_a_unit", units=units)
                elif type(price) in (int, float) and 0 <= price < _DEAREST:
                    rates[method, unit] = float(price)
                else:
                    faults[f"{method}.{unit}"] = message("bill.not_a_price", value=str(price)[:40])
    return rates, [_problem(project, f"rates.{place}", why) for place, why in faults.items()]


def _problem(project: Project, place: str, why: Message) -> Problem:
    """Not an error, which would count as a row of the survey that was lost."""
    return Problem(
        None, None, message("bill.bad_rate", place=place, why=why), "warning", project.file
    )
