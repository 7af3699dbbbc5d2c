"""The words that describe one defect: "сквозная трещина", but not "трещина в продольной стене"."""

from shoreup.engine.prose.clauses import Clause
from shoreup.engine.prose.tokens import Token

_QUALIFIERS = frozenset(
    {"through", "inclined", "longitudinal", "normal", "transverse", "shrinkage", "surface", "deep",
     "full_height"}
)  # fmt: skip
_BETWEEN = _QUALIFIERS | {"filler", "and", "local"}


def qualifiers(clauses: list[Clause], index: int, at: int) -> frozenset[str]:
    """Those of the state at one token, from its own clause and from bare ones beside it."""
    clause = clauses[index]
    tokens = clause.tokens
    found = set(tokens[at].marks)
    first = at
    while first and _describes(tokens[first - 1]):
        first -= 1
        found |= tokens[first].marks
    if not first and index and clause.opener == "," and _is_bare(clauses[index - 1]):
        found |= clauses[index - 1].marks
    rest = tokens[at + 1 :]
    for later in clauses[index + 1 : index + 3]:
        if later.opener == "." or any(token.state for token in later.tokens):
            break
        if not later.marks & {"not", "no", "absent"}:
            rest = rest + later.tokens
    for place, token in enumerate(rest):
        if token.state:
            break
        if token.marks & _QUALIFIERS and not _has_own_noun(token, rest[place + 1 :]):
            found |= token.marks
    return _QUALIFIERS.intersection(found)


def _describes(token: Token) -> bool:
    if token.state:
        return token.form == "adjective"
    return not token.thing and bool(token.marks & _BETWEEN or token.quantity or token.unknown)


def _is_bare(clause: Clause) -> bool:
    return all(_describes(token) and not token.state for token in clause.tokens)


def _has_own_noun(token: Token, rest: list[Token]) -> bool:
    following = next((one for one in rest if not _describes(one)), None)
    if following is None or not (following.thing or following.state):
        return False
    if token.several and "and" in rest[0].marks:
        return False
    if "near" in token.marks:
        # Along a bar or a member a crack is lengthwise; along a joint it may run any way.
        return not following.thing or following.thing.group not in ("rebar", "member")
    return bool(following.state) or (not token.several and token.form != "other")
