"""The strength that one named repair leaves unprovided for."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.assessment.unchecked_actions import given_needs
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import RefusalError, refused
from shoreup.engine.model.assessment import Choice
from shoreup.engine.model.design import Design
from shoreup.engine.model.survey import Facts
from shoreup.engine.repairs.steel.patched import PATCH
from shoreup.engine.repairs.trial import Trial, design_from
from shoreup.engine.sizing.proof import appraised_member, sufficient
from shoreup.engine.worksheet.sheet import Sheet

STRENGTH_NEEDS = ("axial", "tension", "bending", "shear", "capacity", "connection")
_FALLBACK = "special_design"


def other_needs(trial: Trial, choice: Choice) -> Iterator[Design]:
    """For each strength that a passing repair does not check: a proof, or why there is none.

    A strength that the rules do not ask for is left out, unless the member is short of it or
    a given action waits for data.
    """
    case, patched = trial.case, trial.method == PATCH
    covered = {*catalogue()[trial.method].cures, *(check.id for check in trial.sheet.checks)}
    flags: Facts = {}
    asked: set[str] = set()
    with suppress(RefusalError, ArithmeticError):
        asked = given_needs(case)
        flags = appraised_member(case, patched=patched).flags()
    shown = set()
    for need in STRENGTH_NEEDS:
        is_wanted = need in choice.needs or flags.get(f"short_in_{need}")
        if need in covered or not (is_wanted or need in asked):
            continue
        design = sufficient(case, need, patched=patched) or _open(case, patched, need, choice)
        # A steel member has one sheet for all its actions.
        if (is_wanted or design.missing) and not (design.checks and design.checks in shown):
            shown.add(design.checks)
            yield design


def _open(case: Case, patched: bool, need: str, choice: Choice) -> Design:
    sheet = Sheet()
    try:
        appraised_member(case, patched=patched).appraise(need, sheet)
    except (RefusalError, ArithmeticError) as refusal:
        return _unknown(need, refusal, choice)
    text = message("sizing.still_short", why=sheet.failures)
    return design_from(sheet, "no_solution", _FALLBACK, text=text, need=need)


def _unknown(need: str, refusal: RefusalError | ArithmeticError, choice: Choice) -> Design:
    design = replace(refused(_FALLBACK, refusal), need=need)
    if not design.missing:
        return replace(design, text=message("sizing.not_provided_for"))
    first = next((method.id for method in choice.methods if need in method.cures), _FALLBACK)
    return replace(design, method=first)
