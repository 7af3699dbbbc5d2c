"""What a header of a register is for, told from its words and not from a list of names."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.text.spelling import any_of, fold, key

# `defect` names one, so it surely holds the description. `text` may hold it.
Role = Literal[
    "other", "photo", "unit", "quantity", "recommendation", "category", "cause", "level",
    "location", "size", "defect", "text", "name", "number",
]  # fmt: skip

_WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?|#")
_BROKEN_WORD = re.compile(r"(?<=[^\W\d_]{3})-\s+(?=[^\W\d_])")
# Any but that of a unit such as m2.
_FIGURE = re.compile(r"(?<![mм])\d")
_LONGEST_HEADER = 160
# The least share of a description's header that is made of known words.
_KNOWN = 0.6


class RegisterWords(NamedTuple):
    roles: dict[Role, tuple[str, ...]]
    defects: tuple[str, ...]
    descriptions: tuple[str, ...]
    heads: tuple[str, ...]
    members: tuple[str, ...]
    fillers: tuple[str, ...]
    conjunctions: tuple[str, ...]
    numbers: tuple[str, ...]
    vague_marks: tuple[str, ...]
    ditto: tuple[str, ...]
    references: tuple[str, ...]
    footnotes: tuple[str, ...]
    captions: tuple[str, ...]
    tables: tuple[str, ...]
    unnamed: tuple[str, ...]
    continued: tuple[str, ...]
    endings: tuple[str, ...]
    frame: tuple[str, ...]
    categories: tuple[str, ...]
    instruments: tuple[str, ...]


def words() -> RegisterWords:
    return checked("register_words", RegisterWords)


def _starts(entries: Iterable[str]) -> re.Pattern[str]:
    every = list(entries)
    whole = [rf"{re.escape(fold(one[:-1]))}(?![^\W\d_])" for one in every if one.endswith("$")]
    roots = [re.escape(fold(one)) for one in every if not one.endswith("$")]
    return re.compile(rf"(?<![^\W\d_])(?:{'|'.join(whole + roots)})")


@cache
def pattern(*groups: str) -> re.Pattern[str]:
    """Finds, in folded text, a word of these lists or roles."""
    lists = words()._asdict()
    lists |= lists.pop("roles")
    return _starts(entry for group in groups for entry in lists[group])


@cache
def keys(group: str) -> frozenset[str]:
    return frozenset(map(key, getattr(words(), group)))


@cache
def _between_phrases() -> re.Pattern[str]:
    return re.compile(rf"[,;/&()]|\b{any_of(words().conjunctions)}\b")


@lru_cache(maxsize=4096)
def role_of(header: str) -> Role | None:
    if len(header) > _LONGEST_HEADER:
        return None
    # The sign № folds into letters.
    text = fold(_BROKEN_WORD.sub("", header).replace("№", " # "))
    if _is_number(text):
        return "number"
    roles = [role for part in _between_phrases().split(text) if (role := _phrase_role(part))]
    has_defect = bool(pattern("defects").search(text))
    if not roles:
        return None
    # `Place and description of the defect` holds the description too.
    told_later = roles[0] in ("location", "name", "photo") and _tells(text, roles)
    if roles[0] in ("defect", "text") or told_later:
        if max(_share_known(text), _share_known(re.split("[(,]", text)[0])) < _KNOWN:
            return None
        if has_defect:
            return "defect"
        is_named = pattern("members").search(text) or not pattern("descriptions").search(text)
        return "name" if is_named and not told_later else "text"
    return roles[0]


def is_heading(text: str) -> bool:
    """Whether it has a role, no figure, and few words that a header would not have."""
    role = role_of(text)
    if role is None or _FIGURE.search(text):
        return False
    return role == "number" or _share_known(re.split("[(,]", fold(text))[0]) >= _KNOWN


def _tells(text: str, roles: list[Role]) -> bool:
    return bool({"defect", "text"} & {*roles[1:]} and pattern("descriptions").search(text))


def _is_number(text: str) -> bool:
    found = _WORD.findall(text)
    rest = [word for word in found if not pattern("numbers").match(word)]
    return len(rest) < len(found) and all(map(pattern("defects", "fillers").match, rest))


def _phrase_role(text: str) -> Role | None:
    for role in words().roles:
        if pattern(role).search(text):
            return role
    if pattern("defects").search(text):
        return "defect"
    if pattern("members").search(text):
        return "name"
    return "text" if pattern("descriptions", "heads").search(text) else None


def _share_known(text: str) -> float:
    known = pattern("defects", "descriptions", "heads", "members", "fillers", *words().roles)
    found = _WORD.findall(text)
    return sum(bool(known.match(word)) for word in found) / max(len(found), 1)
