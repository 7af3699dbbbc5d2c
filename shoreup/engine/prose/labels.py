"""What each number of a clause is called: a width, a length, a level, a design value."""

from typing import NamedTuple

from shoreup.engine.prose.clauses import Clause
from shoreup.engine.prose.quantities import Quantity
from shoreup.engine.prose.tokens import Token

_LABELS = (
    "against", "width", "breadth", "depth", "length", "diameter", "area", "count", "size",
    "other_number",
)  # fmt: skip
IS_LABEL = frozenset(_LABELS)
_WASTING = ("rust", "rot", "decay", "eaten", "thinned", "charred", "burnt", "lost", "hole")
_SKIPPED = frozenset({"filler", "up_to", "over", "only", "of"})


class StatedSize(NamedTuple):
    clause: Clause
    at: int
    quantity: Quantity
    label: str
    over: bool
    # It follows a preposition, as in "на 200 мм".
    placed: bool

    @property
    def token(self) -> Token:
        return self.clause.tokens[self.at]


def labelled(clause: Clause) -> list[StatedSize]:
    found: list[StatedSize] = []
    tokens = clause.tokens
    label, label_at = "", 0
    for at, token in enumerate(tokens):
        quantity = token.quantity
        if token.marks & {"half", "third"} and _is_share_of_section(tokens, at):
            quantity = Quantity((50.0 if "half" in token.marks else 33.3,), "%")
        if quantity is None:
            if token.marks & IS_LABEL and "trailing" not in token.marks:
                named = next(one for one in _LABELS if one in token.marks)
                if label != "against" or named != "width":
                    label, label_at = named, at
            continue
        lead = at
        while lead and tokens[lead - 1].marks & _SKIPPED and not tokens[lead - 1].marks & IS_LABEL:
            lead -= 1
        # A word such as "шаг" or "отм." names only the number right after it.
        if label in ("other_number", "area", "count") and label_at < lead - 1:
            label = ""
        if not label and found and at - found[-1].at == 2 and "and" in tokens[at - 1].marks:
            label = found[-1].label
        over = any("over" in t.marks for t in tokens[lead:at])
        placed = bool(lead and tokens[lead - 1].marks & {"in", "near"})
        found.append(StatedSize(clause, at, quantity, _trailing(tokens, at) or label, over, placed))
        if quantity.unit or not quantity.whole or label_at >= lead - 1:
            label = ""
    return found


def _is_share_of_section(tokens: list[Token], at: int) -> bool:
    if any(t.thing and t.thing.group == "section" for t in tokens[at + 1 : at + 4]):
        return True
    if any(t.marks & {"length", "area", "other_number"} for t in tokens[at + 1 : at + 4]):
        return False
    return any(token.state and token.state.name in _WASTING for token in tokens[:at])


def _trailing(tokens: list[Token], at: int) -> str:
    """A label after its number, as in "3 mm wide" and "8 рядов"."""
    rest = tokens[at + 1 : at + 5]
    if rest and "in" in rest[0].marks:
        rest = rest[1:] if len(rest) > 1 and rest[1].marks & {"width", "depth", "length"} else []
    if not rest:
        return ""
    marks = rest[0].marks
    if "courses" in marks:
        return "courses"
    leads = any(token.quantity for token in rest[1:]) and "trailing" not in marks
    return "" if leads or rest[0].thing else next((one for one in _LABELS if one in marks), "")
