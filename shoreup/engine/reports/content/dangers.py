"""A line for each danger: the member, its place, what is wrong and what to do."""

from collections.abc import Callable, Iterable, Sequence
from typing import get_args

from shoreup.engine.assessment.grading.degree import is_damage
from shoreup.engine.base.wording import Message
from shoreup.engine.model.categories import HAZARDS, MeasureKind
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Inline, Span, alert, quiet, strong
from shoreup.engine.reports.content.conclusions import Danger
from shoreup.engine.reports.content.condition import percent
from shoreup.engine.reports.content.entries import stated
from shoreup.engine.reports.content.naming import LabelledText, clipped, link, name_of, named
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

# What fits on one page and one screen beside the rest of the conclusions.
_MOST_LINES, _FEWEST_LINES = 13, 8
_LONGEST_TEXT, _LONGEST_PLACE, _SHARED_TEXT = 105, 44, 250


def hazard_lines(dangers: Iterable[Danger], say: Phrasing) -> list[LabelledText]:
    """One for each instruction, which is given in full."""
    hazards = (danger for danger in dangers if danger.state == "hazard")
    lines = []
    for group in _grouped(hazards, _instruction):
        orders = strong(" ".join(say.say(each) for each in _instruction(group[0])))
        seen = (sign for sign in HAZARDS if group[0].element.surveyed.shows(sign))
        what = alert(sentence(say.value("signs", tuple(seen))) + ". ")
        where = named([danger.mention for danger in group], say, places=True)
        lines.append(LabelledText(Inline((what, where)), orders))
    return lines


def danger_lines(dangers: Sequence[Danger], say: Phrasing) -> list[LabelledText]:
    """The gravest each have a line. The rest share one by their needs, or failing that by state."""
    room = max(_FEWEST_LINES, _MOST_LINES - len(hazard_lines(dangers, say)))
    structural = [danger for danger in dangers if danger.state != "hazard"]
    for key in (_needs, _state_of):
        keys = list(map(key, structural))
        shared = set(keys[room:])
        fitting = (
            n
            for n in range(room, -1, -1)
            if len(keys[:n]) + len(shared.union(keys[n:room])) <= room
        )
        if (alone := next(fitting, None)) is not None:
            break
    groups = [[one] for one in structural[: alone or 0]] + _grouped(structural[alone:], key)
    return [_shared(group, say) if group[1:] else _alone(group[0], say) for group in groups]


def _state_of(danger: Danger) -> object:
    return danger.state


def _grouped(dangers: Iterable[Danger], key: Callable[[Danger], object]) -> list[list[Danger]]:
    groups: dict[object, list[Danger]] = {}
    for danger in dangers:
        groups.setdefault(key(danger), []).append(danger)
    return list(groups.values())


def _instruction(danger: Danger) -> tuple[Message, ...]:
    return tuple(each.text for each in danger.element.measures if each.kind == "evacuate")


def _needs(danger: Danger) -> tuple[object, ...]:
    element = danger.element
    return danger.state, element.action == "replace", *[each.kind for each in element.measures]


def _alone(danger: Danger, say: Phrasing) -> LabelledText:
    state, each, element = danger
    storey = element.surveyed.attributes.get("storey")
    on_storey = "" if storey is None else say("report.on_storey", storey=storey)
    place = ", ".join(filter(None, (on_storey, clipped(each.location, _LONGEST_PLACE))))
    name = name_of(each, say)
    label = Inline((link(each), name and f" {name}", quiet(place and f", {place}")))
    text = Inline((_state(state, ".", say), " " + _wrong(state, element, say)))
    return LabelledText(label, text, _to_do([element], say))


def _shared(group: Sequence[Danger], say: Phrasing) -> LabelledText:
    label = _state(group[0].state, f": {say.number(len(group))}", say)
    members = named([danger.mention for danger in group], say, _SHARED_TEXT, places=True)
    return LabelledText(label, members, _to_do([danger.element for danger in group], say))


def _state(state: str, ending: str, say: Phrasing) -> Span:
    return (strong if state == "precaution" else alert)(say(f"report_opening.as_{state}") + ending)


def _wrong(state: str, element: AssessedElement, say: Phrasing) -> str:
    if state == "endangered":
        return say("report_opening.rests_on", ids=say.some(element.endangered_by))
    said = str(element.surveyed.attributes.get("description", "")) or _findings(element, say)
    if (share := element.condition.allowed_share) is not None and state == "overloaded":
        said = f"{say('report_register.carries', percent=percent(share))}. {sentence(said)}"
    return sentence(clipped(said, _LONGEST_TEXT))


def _findings(element: AssessedElement, say: Phrasing) -> str:
    """Of a typed survey: the damage, beginning with what its degree rests on."""
    seen = {name: None for row in element.surveyed.observations for name in row.findings}
    facts = element.surveyed.facts
    found = [name for name in seen if name in facts and is_damage(name, facts[name])]
    decisive = {
        test.fact
        for reason in element.trace
        if reason.concludes.get("degree") == element.degree or "collapse_risk" in reason.concludes
        for test in reason.evidence
    }
    names = sorted(found, key=lambda name: name not in decisive)
    return "; ".join(stated(name, facts[name], say) for name in names)


def _to_do(elements: Sequence[AssessedElement], say: Phrasing) -> str:
    """A measure that only some of them need names those."""
    needing: dict[MeasureKind, list[AssessedElement]] = {kind: [] for kind in get_args(MeasureKind)}
    for element in elements:
        for measure in element.measures:
            needing[measure.kind].append(element)
    words = []
    for kind, these in needing.items():
        if these:
            some = f" ({say.some(e.id for e in these)})" * (len(these) < len(elements))
            words.append(_measure(kind, these, say) + some)
    if all(element.action == "replace" for element in elements):
        words.append(say("report_opening.then_replace"))
    return sentence(", ".join(words))


def _measure(kind: MeasureKind, elements: Sequence[AssessedElement], say: Phrasing) -> str:
    share = elements[0].condition.allowed_share
    if kind == "limit_load" and share is not None and not elements[1:]:
        return say("report_opening.limit_to", percent=percent(share))
    return say(f"report_register.{kind}")
