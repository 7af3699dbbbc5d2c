"""What can be told of a header that names no column, or names one only vaguely."""

import re
from functools import cache

from shoreup.engine.base.knowledge import table
from shoreup.engine.text.phrases import speaks_of_damage
from shoreup.engine.text.spelling import key, stems

_SIDES = re.compile(r"[\s,(]*\b(?:(?P<usual>[bв] ?[xх×*] ?h)|h ?[xх×*] ?[bв])\b\)?", re.IGNORECASE)


@cache
def phrases(group: str) -> tuple[frozenset[str], ...]:
    """The stems of each entry of one list in `knowledge/header_words.yaml`."""
    return tuple(dict.fromkeys(map(stems, table("header_words")[group])))


@cache
def _words(group: str) -> frozenset[str]:
    return frozenset().union(*phrases(group))


def is_about_damage(header: str) -> bool:
    words = stems(header)
    mentioned = speaks_of_damage(header) or words & _words("damage_words")
    return bool(mentioned) and words.isdisjoint(_words("not_findings"))


def is_bare_size(name: str) -> bool:
    return stems(name) in phrases("bare_sizes")


def is_plain_group(name: str) -> bool:
    return stems(name) <= _words("plain_groups")


def section_sides(name: str) -> tuple[str, str] | None:
    """For a header such as `Section` or `h×b`, the columns of its two sizes in their order."""
    found = _SIDES.search(name)
    rest = _SIDES.sub("", name)
    if stems(rest) not in phrases("section") and (key(rest) or not found):
        return None
    return ("h_mm", "b_mm") if found and not found["usual"] else ("b_mm", "h_mm")


def vagueness(name: str) -> int:
    """0 for a name that can mean only its column."""
    vague, words = phrases("vague"), stems(name)
    return vague.index(words) + 1 if words in vague else int(is_bare_size(name))
