"""Recognising words whatever their case, punctuation, alphabet, ending or abbreviation."""

import difflib
import heapq
import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import combinations, pairwise

from shoreup.engine.text.cell import Cell, Padded
from shoreup.engine.text.tables import spelling_table

_LOOK_ALIKES = str.maketrans(
    "авеёєкмнорстухіїґ" + "‐‑‒–—―−" + "’‘ʼ`´′" + "⁄∕\\",
    "abeeekmhopctyxiiг" + "-------" + "''''''" + "///",
)
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
# No-break spaces, and what Word, Excel or UTF-8 cannot hold.
_AS_SPACE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\xa0\u202f\ud800-\udfff\ufffe\uffff]")
# An apostrophe is dropped only within a word: at the end it is the prime of a'.
_PUNCTUATION = re.compile(r"""[\s.,:;·⋅•*×()\[\]_/"«»“”-]|'(?=\w)""")
_WORD = re.compile(r"[^\W_]+(?:'\w+)?\.?|[^\w\s.,:()/-]")
_ENDING = re.compile("(?<=....)(?:[aeioysияюйьыэ]+|[oi]b|[ьe]?[oe]гo|[ыиi]x)$")
_SHORTEST_ABBREVIATION = 3
_LONGEST_NAME = 200
_SHORTLIST = 10
_MOST_SPARE_WORDS = 5


def tidy(cell: Cell) -> str:
    """A cell as text that is safe to keep and to show."""
    if not isinstance(cell, str):
        return cell.text if isinstance(cell, Padded) else f"{cell:z.15g}"
    if cell.isascii() and cell.isprintable():
        return cell.strip()
    text = _AS_SPACE.sub(" ", _INVISIBLE.sub("", cell.replace("\r\n", "\n")))
    return unicodedata.normalize("NFC", text).strip()


def fold(text: str) -> str:
    """Lower case, single spaces, and a Latin letter for each Cyrillic one that looks like it."""
    if text.isascii() and "`" not in text and "\\" not in text:
        return " ".join(text.lower().split())
    plain = unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)
    return " ".join(plain.split())


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """What is left to compare once spaces and punctuation are gone too."""
    return _PUNCTUATION.sub("", fold(text))


@cache
def spellings(group: str) -> frozenset[str]:
    """The keys of one list in `knowledge/spellings.yaml`."""
    return frozenset(key(word) for word in getattr(spelling_table(), group))


def any_of(words: Iterable[str]) -> str:
    """A pattern for any of the words in folded text."""
    folded = sorted({fold(word) for word in words}, key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(re.escape, folded))})"


def stems(text: str) -> frozenset[str]:
    """A text's words without their endings."""
    return frozenset(_stems(_words(text)))


class Lexicon:
    """Names and what each stands for. A loose match counts only when it has one meaning."""

    def __init__(self, names: Iterable[tuple[str, str]]) -> None:
        self._exact: dict[str, str] = {}
        self._written: dict[str, str] = {}
        self._stems: dict[tuple[str, ...], set[str]] = {}
        self._words: dict[int, list[tuple[list[str], str]]] = {}
        for name, meaning in names:
            self._exact.setdefault(key(name), meaning)
            self._written.setdefault(key(name), name)
            words = _words(name)
            self._stems.setdefault(_stems(words), set()).add(meaning)
            self._words.setdefault(len(words), []).append((words, meaning))

    def exact(self, text: str) -> str | None:
        return self._exact.get(key(text))

    def find(self, text: str) -> str | None:
        if len(text) > _LONGEST_NAME:
            return None
        if (meaning := self.exact(text)) is not None:
            return meaning
        words = _words(text)
        meanings = self._stems.get(_stems(words), set())
        if not meanings and "." in text:
            alike = self._words.get(len(words), [])
            meanings = {meaning for full, meaning in alike if all(map(_shortens, words, full))}
        return next(iter(meanings)) if len(meanings) == 1 else None

    def find_without(self, text: str, spare: Iterable[frozenset[str]]) -> str | None:
        """Leave out as few as will do of the `spare` phrases, each given by its `stems`."""
        words = {word: _stem(word) for word in _words(text[:_LONGEST_NAME])}
        typed = frozenset(words.values())
        present = [phrase for phrase in spare if phrase <= typed][:_MOST_SPARE_WORDS]
        for count in range(1, len(present) + 1):
            dropped = (frozenset().union(*some) for some in combinations(present, count))
            rests = (
                " ".join(word for word in words if words[word] not in gone) for gone in dropped
            )
            if meanings := {self.find(rest) for rest in rests} - {None}:
                return meanings.pop() if len(meanings) == 1 else None
        return None

    def nearest(self, text: str) -> tuple[str, str]:
        """The known name most like the text, and its meaning."""
        typed = key(text[:_LONGEST_NAME])
        # difflib is too slow for every name, so it ranks those that share most letter pairs.
        pairs = _pairs(typed)
        likeliest = heapq.nlargest(
            _SHORTLIST, self._exact, lambda name: len(pairs & _pairs(name)) / len(name + typed)
        )
        found = difflib.get_close_matches(typed, likeliest, 1, 0)[0]
        return self._written[found], self._exact[found]


@lru_cache(maxsize=8192)
def _pairs(text: str) -> frozenset[tuple[str, str]]:
    return frozenset(pairwise(f" {text} "))


def _words(text: str) -> list[str]:
    return [word.replace("'", "") or word for word in _WORD.findall(fold(text))]


def _stems(words: list[str]) -> tuple[str, ...]:
    return tuple(sorted(map(_stem, words)))


@lru_cache(maxsize=8192)
def _stem(word: str) -> str:
    return _ENDING.sub("", word.rstrip("."))


def _shortens(word: str, full: str) -> bool:
    if word.endswith(".") and len(word) > _SHORTEST_ABBREVIATION:
        return full.startswith(word[:-1])
    return _stem(word) == _stem(full)
