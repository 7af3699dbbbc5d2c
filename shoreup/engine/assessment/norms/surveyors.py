"""The surveyor's own category, as printed in the register, placed on the scale of four."""

import re
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.model.categories import Category, worst

# A letter on its own, or with the digit that bridge registers add: Б, Б2.
_LETTER = re.compile(r"(?<!\w)([^\W\d_])\d?(?!\w)")


class _CategoryWords(NamedTuple):
    stems: tuple[tuple[Category, tuple[str, ...]], ...]
    abbreviations: dict[str, Category]
    denials: tuple[str, ...]
    letters: dict[str, Category]
    ambiguous_letters: tuple[str, ...]


class Placed(NamedTuple):
    category: Category | None
    is_ambiguous: bool = False


@lru_cache(maxsize=1 << 10)
def place(printed: str) -> Placed:
    """Of several categories in one text, the worst."""
    words = checked("surveyor_categories", _CategoryWords)
    text, found = printed.casefold(), list[Category]()
    if text in words.abbreviations:
        return Placed(words.abbreviations[text])
    denied = "".join(rf"(?<!\b{word}[ -])" for word in words.denials)
    for category, stems in words.stems:
        pattern = "|".join(r"\w*\W*".join(stem.split()) for stem in stems)
        text, count = re.subn(rf"{denied}\b(?:{pattern})", " ", text)
        found += [category] * count
    if found:
        return Placed(worst(found))
    # In a sentence a lone "в" or "a" is a word, so only capitals count there.
    letters = [x.casefold() for x in _LETTER.findall(printed) if x.isupper() or len(printed) < 3]
    found = [words.letters[letter] for letter in letters if letter in words.letters]
    is_ambiguous = any(letter in words.ambiguous_letters for letter in letters)
    if is_ambiguous and "emergency" not in found:
        return Placed(None, is_ambiguous=True)
    return Placed(worst(found) if found else None)
