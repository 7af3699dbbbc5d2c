"""Grid lines and storeys in a location, such as "в/о 4-7/В, 2 пов." or "Level 1, column B2"."""

import itertools
import math
import re
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked

# Storeys that have no number. "Ground floor" is kept apart, since "first" may be the one above it.
BASEMENT, GROUND, ROOF = 0, 0.5, math.inf
_MOST_STOREYS = 200
_LONGEST_TEXT = 2000

_DASHES = re.compile(r"\s*(?:[-‐‑‒–—―−÷…]|\.{2,3})\s*")
_QUOTES = re.compile('["«»“”„]')
_LETTER = "[A-ZА-ЯЄІЇҐ]"
_NUMBER = r"\d{1,3}(?![.,]\d{3}|\.\d)"
_START, _END = r"(?<![\w/.+-])", r"(?![\w/])"
_NUMBERS = rf"{_NUMBER}(?:-{_NUMBER})?"
_LETTERS = rf"{_LETTER}(?:-{_LETTER})?"

# The first and the last grid line, which are the same for one line.
Ends = tuple[str, str]


class GridReference(NamedTuple):
    """A direction that the text leaves open is None."""

    numbers: Ends | None
    letters: Ends | None


class _GridWords(NamedTuple):
    axis: list[str]
    stretch: list[str]
    crossing: list[str]
    between: list[str]
    conjunction: list[str]
    up_to: list[str]
    level: list[str]
    unit: list[str]
    storey: list[str]
    basement: list[str]
    ground: list[str]
    roof: list[str]
    ordinals: list[str]


@cache
def _pattern(template: str) -> re.Pattern[str]:
    """`<name>` stands for any word of that list."""
    words = checked("grid_words", _GridWords)

    def any_word(name: re.Match[str]) -> str:
        return rf"(?<![^\W\d])(?i:{'|'.join(getattr(words, name[1]))})(?![^\W\d])\.?"

    return re.compile(re.sub(r"<([a-z_]+)>", any_word, template))


_ORDINAL = r"(?:-?(?:st|nd|rd|th|[а-яі]{1,3}(?=\s)))?"
_STOREY_RUN = rf"\d{{1,3}}{_ORDINAL}(?:(?:-|\s+<conjunction>\s+)\d{{1,3}}{_ORDINAL})?"
_STOREYS = (
    rf"{_START}({_STOREY_RUN})\s*<storey>(?!\s*\d+\b(?![-/]))"
    rf"|<storey>\s*№?\s*(-?{_STOREY_RUN})(?![\w/]|-\w|[.,]\d{{3}})"
)
_MEASURES = r"<level>\s*[+±-]?\d[\d.,]*|[+±]\d[\d.,]*|\d+(?:[.,]\d+)?\s*<unit>"
_CORNER = rf"(?:{_LETTER}/{_NUMBER}|{_NUMBER}/{_LETTER})"
_CROSSED = (
    rf"{_CORNER}-{_CORNER}|{_LETTERS}/{_NUMBERS}|{_NUMBERS}/{_LETTERS}"
    rf"|{_LETTER}-{_LETTER}[\s,;(xх×]+{_NUMBER}-{_NUMBER}"
    rf"|{_NUMBER}-{_NUMBER}[\s,;(xх×]+{_LETTER}-{_LETTER}"
)
_COMPACT = rf"{_LETTER}\d{{1,2}}(?:-{_LETTER}?\d{{1,2}})?"
_EARLY_COMPACT = r"[A-H]\d{1,2}(?:-[A-H]?\d{1,2})?"
_AND = r"(?:\s*,\s*|\s+<conjunction>\s+)"


@lru_cache(maxsize=4096)
def grid_references(location: str) -> tuple[GridReference, ...]:
    text = _plain(_pattern(f"{_STOREYS}|{_MEASURES}").sub(" ; ", _tidy(location)))
    crossed = _pattern(f"{_START}(?:{_CROSSED}){_END}")
    found = [_reference(each[0]) for each in crossed.finditer(text)]
    text = crossed.sub(" ; ", text)
    compact = _pattern(
        rf"<axis>\s*{_COMPACT}(?:{_AND}{_COMPACT})*{_END}"
        rf"|<crossing>\s*{_EARLY_COMPACT}(?:{_AND}{_EARLY_COMPACT})*{_END}"
        rf"|^[\s,;]*(?=[A-HА-Ж]){_COMPACT}[\s,;]*$"
    )
    for run in compact.finditer(text):
        found += map(_reference, re.findall(_COMPACT, run[0]))
    return tuple(dict.fromkeys(found or _along_lines(text)))


def _tidy(location: str) -> str:
    text = _DASHES.sub("-", _QUOTES.sub("", " ".join(location[:_LONGEST_TEXT].split())))
    return re.sub(r" ?[/\\] ?", "/", text)


def _plain(text: str) -> str:
    """Ranges with a dash, and grid letters in capitals."""
    line = rf"(?:{_LETTER}|\d{{1,3}})"
    text = _pattern(rf"<between>\s*(?:<axis>\s*)?({line})\s+<conjunction>\s+({line})\b").sub(
        r"axes \1-\2", text
    )
    text = _pattern(rf"(?<=[\dA-ZА-Я])\s+<up_to>\s+(?={line}\d{{0,2}}\b)").sub("-", text)
    text = _pattern(r"(<axis>)(?=\d)").sub(r"\1 ", text)
    small = r"[^\W\d](?:-[^\W\d])?"
    crossed = rf"(?:{small}/{_NUMBERS}|{_NUMBERS}/{small}){_END}"
    typed_small = rf"(?:<axis>\s*|^)(?:{crossed}|{small}(?=$|[,;]))"
    return _pattern(typed_small).sub(lambda found: found[0].upper(), text)


def _reference(text: str) -> GridReference:
    numbers = [str(int(number)) for number in re.findall(r"\d+", text)]
    letters = re.findall(_LETTER, text)
    return GridReference(
        (numbers[0], numbers[-1]) if numbers else None,
        (letters[0], letters[-1]) if letters else None,
    )


def _along_lines(text: str) -> list[GridReference]:
    """Lines that are named one direction at a time, as in "ряд А, оси 6-7"."""
    lines = f"(?:{_NUMBERS}|{_LETTERS}){_END}"
    runs = _pattern(
        rf"<axis>\s*№?\s*({lines}(?:{_AND}(?:<crossing>\s*)?{lines})*)"
        rf"|(?:<stretch>\s*|^)({_NUMBER}-{_NUMBER}|{_LETTER}-{_LETTER}){_END}(?=[\s,;]*$|\s*[,;])"
    )
    named = [
        _reference(each)
        for run in runs.finditer(text)
        for each in re.findall(rf"(?<!\w){lines}", run[1] or run[2])
    ]
    numbers: list[Ends | None] = [each.numbers for each in named if each.numbers]
    letters: list[Ends | None] = [each.letters for each in named if each.letters]
    pairs = itertools.product(numbers or [None], letters or [None])
    return list(itertools.starmap(GridReference, pairs)) if named else []


@lru_cache(maxsize=4096)
def storeys_in(location: str) -> tuple[float, ...]:
    """A storey's number, or BASEMENT, GROUND or ROOF."""
    if not _pattern("<storey>|<basement>|<ground>|<roof>").search(location[:_LONGEST_TEXT]):
        return ()
    text = _tidy(location)
    for number, ordinal in enumerate(checked("grid_words", _GridWords).ordinals, 1):
        text = _pattern(rf"\b(?i:{ordinal})(?=\s+<storey>)").sub(str(number), text)
    storeys: list[float] = []
    for found in _pattern(_STOREYS).finditer(text):
        run = found[1] or found[2]
        ends = sorted(map(int, re.findall(r"^-\d+|\d+", run)))
        storeys += ends if " " in run else range(ends[0], min(ends[-1], _MOST_STOREYS) + 1)
    named = {"<basement>": BASEMENT, "<ground>": GROUND, "<roof>": ROOF}
    storeys = storeys or [storey for words, storey in named.items() if _pattern(words).search(text)]
    return tuple(dict.fromkeys(storeys))
