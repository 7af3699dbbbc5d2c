"""From a method's entry in the catalogue to its calculation."""

from typing import Any

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.knowledge import named
from shoreup.engine.members.case import Case
from shoreup.engine.repairs.repair import Repair


def prepare(method: str, case: Case) -> Repair[Any]:
    """Raises a `RefusalError` for a member that the method cannot calculate."""
    calculation = catalogue()[method].calculation
    assert calculation, f"{method} is not calculated"
    repair: Repair[Any] = named(calculation.repair)(case, **calculation.arguments)
    return repair
