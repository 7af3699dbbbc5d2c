"""The member's own size, where it stands beside its name: "балка 250×400", "510 mm thick wall"."""

import re

from shoreup.engine.model.survey import Facts
from shoreup.engine.prose.clauses import Clause
from shoreup.engine.prose.records import NamedMember
from shoreup.engine.prose.tokens import Token

_SOLID = ("rc", "timber", "masonry")
_BARS = ("beam", "column")
_PLATES = ("wall", "pier", "slab")
_LEAST_MM, _MOST_MM = 50, 1500
_ONE_FIGURE = re.compile(r"[\d.,]+\D+")


def section(clause: Clause, member: NamedMember, text: str) -> Facts:
    """Taken only from words that name the member before any defect, so it is no defect's size."""
    tokens = clause.tokens
    at = next((n for n, token in enumerate(tokens) if token.quantity), None)
    if at is None or member.material not in _SOLID or not clause.phrases:
        return {}
    phrase, quantity = clause.phrases[0], tokens[at].quantity
    head = phrase.head
    if not (quantity and head and head.group == "member" and head.element == member.element):
        return {}
    naming = tokens[: max(at, phrase.last) + 1]
    # In "beam 300x200 spall" the size leads to the defect.
    after = tokens[at + 1 : at + 3]
    leads = after and after[0].state and (after[0].form == "noun" or after[-1].thing)
    if leads or head.part or phrase.part or phrase.role != "bare" or not all(map(_names, naming)):
        return {}
    sides = quantity.sides[::-1]
    if quantity.unit not in ("", "mm") or not _LEAST_MM <= min(sides) <= max(sides) <= _MOST_MM:
        return {}
    # A first side that is the larger may be either the width or the depth.
    if head.element in _BARS and len(sides) == 2 and sides[0] <= sides[1]:
        return {"b_mm": sides[0], "h_mm": sides[1]}
    thick = any("thickness" in token.marks for token in tokens[max(at - 1, 0) : at + 2])
    is_one_figure = _ONE_FIGURE.fullmatch(text, tokens[at].start, tokens[at].end)
    if head.element in _PLATES and thick and is_one_figure:
        return {"h_mm": sides[0]}
    return {}


def _names(token: Token) -> bool:
    if token.thing and token.thing.group:
        return token.thing.group in ("member", "section", "unit", *_SOLID)
    marked = token.marks & {"filler", "thickness", "other_number"}
    return not token.state and bool(token.quantity or marked)
