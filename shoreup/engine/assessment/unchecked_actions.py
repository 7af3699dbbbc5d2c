"""What the survey gives, but no calculation has set against a capacity."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.models import is_concrete_beam
from shoreup.engine.members.open_checks import not_checked, open_checks
from shoreup.engine.members.refusals import RefusalError
from shoreup.engine.members.residual_capacity import member_of
from shoreup.engine.members.steel.demand import main_action
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.survey import ACTIONS, Facts
from shoreup.engine.worksheet.sheet import Sheet


def unchecked_actions(case: Case, flags: Facts, needs: Collection[str]) -> Iterator[ToCheck]:
    """So that silence is not taken for a pass. A design speaks for each of the `needs` itself."""
    if case.condition_unknown or "replace" in needs:
        return iter(())
    return iter(dict.fromkeys(_unchecked(case, flags, needs)))


def _unchecked(case: Case, flags: Facts, needs: Collection[str]) -> Iterator[ToCheck]:
    if flags:
        yield from open_checks(case)
    for column in filter(case.facts.get, ACTIONS):
        try:
            need = _need(case, column)
            if need not in needs and f"short_in_{need}" not in flags:
                member_of(case).appraise(need, Sheet(draft=True))
        except (RefusalError, ArithmeticError) as refusal:
            yield from not_checked(column, refusal)
    if flags.get("short_in_hogging") and "hogging" not in needs:
        yield ToCheck("m_support_knm", message("hogging.short"))
    if case.facts.get("moment_reverses") and is_concrete_beam(case):
        action, reason = columns()["m_knm"].label(), message("calc.reversal_unchecked")
        yield ToCheck("moment_reverses", message("sizing.unchecked", action=action, why=reason))


def given_needs(case: Case) -> set[str]:
    """The strengths that the given actions call on."""
    return {_need(case, column) for column in filter(case.facts.get, ACTIONS)}


def _need(case: Case, column: str) -> str:
    if column == "q_kn":
        return "shear"
    with suppress(RefusalError):
        if own := member_of(case).need_for(column):
            return own
    # A steel member's force and moment are checked together, under its main action.
    if case.facts["material"] == "steel" and (action := main_action(case)):
        return action
    if column == "m_support_knm":
        return "hogging"
    if case.kind in ("column", "pier") or case.conclusions.get("compressed"):
        return "axial"
    force = case.facts[column]
    if column == "n_kn" and isinstance(force, float):
        return "tension" if force < 0 or case.facts.get("stress") == "tension" else "axial"
    return "bending"
