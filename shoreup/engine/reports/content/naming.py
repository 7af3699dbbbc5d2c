"""Naming elements in a line of the conclusions, within the room that there is."""

from collections.abc import Sequence
from typing import NamedTuple

from shoreup.engine.reports.content.blocks import Inline, Link, Span
from shoreup.engine.reports.content.conclusions import NamedElement
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

# In letters: the room for a list that says what each element is, and for one of bare ids.
DESCRIBED, _BARE = 200, 300
_LONGEST_NAME = 40


class LabelledText(NamedTuple):
    label: Span
    text: Span
    # What is to be done about a danger.
    action: Span = ""


def clipped(text: str, room: int) -> str:
    """On one line, and cut at a word."""
    text = " ".join(text.split())
    if len(text) <= room:
        return text
    return text[: room - 1].rsplit(" ", 1)[0].rstrip(" ,;:.") + "…"


def name_of(each: NamedElement, say: Phrasing) -> str:
    """The surveyor's own word for it, or else its kind."""
    if each.name:
        return clipped(each.name, _LONGEST_NAME)
    kind = say.value("element", each.kind)
    return "" if each.kind == "other" or kind in each.location.lower() else sentence(kind)


def link(each: NamedElement) -> Link:
    return Link(each.id, f"element-{each.number}")


def named(
    these: Sequence[NamedElement], say: Phrasing, room: int = DESCRIBED, places: bool = False
) -> Inline:
    """As many as fit: with names and places, or with names, or as bare ids."""
    shown: list[NamedElement] = []
    used = 0
    for each in these:
        used += len(each.id) + 2
        if used > _BARE and shown:
            break
        shown.append(each)
    names = [name_of(each, say) for each in shown]
    placed = [
        " ".join(filter(None, (name, each.location and f"({clipped(each.location, 40)})")))
        for name, each in zip(names, shown, strict=True)
    ]
    fitting = (g for g in (*[placed] * places, names) if used + sum(map(len, g)) <= room)
    parts: list[Span] = []
    for each, gloss in zip(shown, next(fitting, [""] * len(shown)), strict=True):
        parts += [link(each), (gloss and f" {gloss}") + ", " * (each is not shown[-1])]
    if more := len(these) - len(shown):
        parts.append(say("report.and_more", ids="", more=more))
    return Inline(tuple(parts))
