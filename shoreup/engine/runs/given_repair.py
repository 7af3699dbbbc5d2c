"""A repair as a case file gives it, checked as it is written."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import at_place
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import RefusalError, refused
from shoreup.engine.model.design import Design, Parameters
from shoreup.engine.model.settings import CLASSES
from shoreup.engine.model.sheet import Check
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.runs.references import check_names
from shoreup.engine.text.parsing import read_cell

# A repair's parameters that are settings of the calculation rather than parts of its size.
_SETTINGS = (*CLASSES, "gamma_added")


def check_given(method: str, case: Case, typed: Parameters, file: str) -> Trial | Design:
    given = {name: _canonical(name, value) for name, value in typed.items()}
    try:
        repair = prepare(method, case)
        try:
            size = repair.read_size(given)
        except KeyError as error:
            raise at_place(
                file, "repair", message("cli.parameter_missing", name=error.args[0])
            ) from error
        except ValueError as error:
            raise at_place(file, "repair", message("cli.parameter_bad", name=str(error))) from error
        trial = try_size(method, case, repair, size)
    except (RefusalError, ArithmeticError) as refusal:
        return refused(method, refusal)
    if unfollowed := tuple(_unfollowed(given, trial.summary().parameters, file)):
        design = trial.written()
        checks = design.checks + unfollowed
        return replace(design, status="no_solution", text=unfollowed[0].title, checks=checks)
    return trial


def _canonical(name: str, value: Any) -> Any:
    """Bars, profiles and numbers may be spelt in any way that a survey allows."""
    if not isinstance(value, str):
        return value
    like = ["h_mm"] if name.endswith("_mm") else ["stirrups", "bars", "profile"]
    for column in [name] if name in columns() else like:
        reading = read_cell(value, columns()[column])
        if reading.value is not None:
            return reading.value
    return value


def _unfollowed(given: Parameters, used: Parameters, file: str) -> Iterator[Check]:
    """A failed check for each value that the method works out for itself, and finds different.

    It is no error, since a stored case may repeat a figure that has since been corrected.
    """
    check_names(given, used, file, "repair")
    for name, value in given.items():
        taken = used[name]
        if isinstance(value, str) or isinstance(taken, str):
            same = value == taken
        else:
            same = math.isclose(value, taken, rel_tol=1e-3)
        if same:
            continue
        if name in _SETTINGS:
            why = message("cli.parameter_differs", name=name, given=value, used=taken)
            raise at_place(file, "repair", why)
        why = message("cli.result_differs", name=name, given=value, used=taken)
        yield Check(f"given_{name}", why, math.inf, False, False, "")
