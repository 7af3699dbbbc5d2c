"""What can be told of a header that names no column, or names one only vaguely."""

import re
from functools import cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.text.phrases import speaks_of_damage
from shoreup.engine.text.spelling import any_of, fold, key, stems

_SIDES = re.compile(r"[\s,(]*\b(?:(?P<usual>[bв] ?[xх×*] ?h)|h ?[xх×*] ?[bв])\b\)?", re.IGNORECASE)


# Mx, My or M2, and Qy or Vz, once folded.
_SECOND_FORCE = re.compile(
    r"\b(?:(?P<moment>m[ _]?(?:[xyz]{1,2}|[123]|t|kp))|[qv][ _]?[xyz])(?:ed)?(?![^\W_])"
)

Words = tuple[str, ...]


class HeaderWords(NamedTuple):
    size_fillers: Words
    presence_fillers: Words
    damage_roots: Words
    damage_words: Words
    not_findings: Words
    sound: Words
    bare_sizes: Words
    plain_groups: Words
    section: Words
    vague: Words
    before_unit: Words
    harmless: Words
    moment_roots: Words
    not_forces: Words
    server_marks: Words
    server_columns: Words
    often_prestressed: Words
    released_columns: frozenset[str]


def header_words() -> HeaderWords:
    return checked("header_words", HeaderWords)


def is_released(column: str) -> bool:
    return column in header_words().released_columns


@cache
def phrases(group: str) -> tuple[frozenset[str], ...]:
    """The stems of each entry of one list in `knowledge/header_words.yaml`."""
    return tuple(dict.fromkeys(map(stems, getattr(header_words(), group))))


@cache
def _words(group: str) -> frozenset[str]:
    return frozenset().union(*phrases(group))


def is_about_damage(header: str) -> bool:
    words = stems(header)
    mentioned = speaks_of_damage(header) or words & _words("damage_words")
    is_harmless = any(phrase <= words for phrase in phrases("harmless"))
    return bool(mentioned) and words.isdisjoint(_words("not_findings")) and not is_harmless


def second_force(header: str) -> str | None:
    """For a header such as `My`, the column of the force that would act together with it."""
    if not stems(header).isdisjoint(_words("not_forces")):
        return None
    text = fold(header)
    if found := _SECOND_FORCE.search(text):
        return "m_knm" if found["moment"] else "q_kn"
    return "m_knm" if re.search(rf"\b{any_of(header_words().moment_roots)}", text) else None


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
