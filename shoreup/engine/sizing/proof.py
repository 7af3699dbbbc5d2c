"""Whether a member as it stands, or once patched, carries its demand."""

from shoreup.engine.assessment.choice.catalogue import need_name
from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.member import Member
from shoreup.engine.members.open_checks import open_checks, with_open_checks
from shoreup.engine.members.refusals import RefusalError
from shoreup.engine.members.residual_capacity import member_of
from shoreup.engine.model.design import Design
from shoreup.engine.repairs.steel.patched import patched_member
from shoreup.engine.repairs.trial import design_from
from shoreup.engine.worksheet.sheet import Sheet


def appraised_member(case: Case, *, patched: bool) -> Member:
    return patched_member(case) if patched else member_of(case)


def sufficient(case: Case, need: str, *, patched: bool = False) -> Design | None:
    """The proof that the member needs no strengthening for this need, where there is one."""
    try:
        member, draft = appraised_member(case, patched=patched), Sheet(draft=True)
        member.appraise(need, draft)
    except (RefusalError, ArithmeticError):
        return None
    if not draft.passes or not any(check.strength for check in draft.checks):
        return None
    sheet = Sheet()
    member.appraise(need, sheet)
    text = _verdict(case, need_name(need), patched=patched)
    return with_open_checks(design_from(sheet, "not_needed", None, text=text, need=need), case)


def _verdict(case: Case, need: Message, *, patched: bool) -> Message:
    names = [check.column for check in open_checks(case)]
    if case.element.unread_damage:
        names.append("notes")
    labels = tuple(columns()[name].label() for name in dict.fromkeys(names))
    if case.kind == "crane_beam":
        labels += (message("beam.fatigue"),)
    if labels:
        return message("open.provisional", need=need, what=labels)
    return message("steel.patch_suffices" if patched else "sizing.not_needed", need=need)
