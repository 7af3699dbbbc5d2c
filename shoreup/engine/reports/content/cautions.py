"""Cautions as a signed page gives them: each once, and none that another cell already says."""

from collections.abc import Iterable
from functools import cache

from shoreup.engine.base.wording import Message, Phrase, phrase
from shoreup.engine.model.assessment import Actions
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.lookups import ALL_FORCES, designs
from shoreup.engine.reports.content.phrasing import Phrasing

_NOT_CALCULATED = Actions()


@cache
def _left_out() -> dict[Phrase, str]:
    """The cautions that a calculation left something out, each with the value that names it."""
    names = {"unused": "what", "unmeasured": "sign", "unread": "clause"}
    return {phrase(f"open.{key}"): name for key, name in names.items()}


def merged(cautions: Iterable[Message], say: Phrasing) -> tuple[str, ...]:
    """All that a calculation left out goes into one sentence. The checklist asks for it."""
    things: dict[str, None] = {}
    others: dict[str, None] = {}
    for caution in cautions:
        if name := _left_out().get(caution.phrase):
            thing = say.say(dict(caution.values)[name])
            things[say("report_register.quoted", text=thing) if name == "clause" else thing] = None
        else:
            others[say.sentence(caution)] = None
    lead = [say("report_register.not_counted", things="; ".join(things))] if things else []
    return (*lead, *others)


def in_brief(element: AssessedElement, say: Phrasing) -> tuple[str, ...]:
    """The category's cell shows a disagreement, and a sheet its own reservations."""
    on_sheets = {each for d in designs(element) if d.sheet for each in d.reservations}
    beside = {phrase("norms.disagrees"), *(() if is_calculated(element) else _left_out())}
    kept = (c for c in element.cautions if c.phrase not in beside and c not in on_sheets)
    return merged(kept, say)


def is_calculated(element: AssessedElement) -> bool:
    return element.capacity.residual != _NOT_CALCULATED or any(d.sheet for d in designs(element))


def is_partly_checked(element: AssessedElement) -> bool:
    """With no calculation at all, it tells nothing that one has left a finding out."""
    if not element.unchecked or is_calculated(element):
        return element.unchecked
    left_out = any(each.phrase in _left_out() for each in element.cautions)
    return not left_out or not element.surveyed.facts.keys().isdisjoint(ALL_FORCES)
