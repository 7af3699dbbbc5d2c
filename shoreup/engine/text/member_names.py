"""A member's name that ends in a mark, such as `Колона К-1` or `Плита ПК 60.15`."""

import re
from functools import cache
from typing import NamedTuple

from shoreup.engine.model.survey import Facts
from shoreup.engine.text.designations import known_profile
from shoreup.engine.text.spelling import any_of, fold, stems
from shoreup.engine.text.tables import Product, designation_table

_POSITION = re.compile(r"(.+) \(?([^\W\d_])-?\d{1,3}[^\W\d_]?\)?")
# Length and width, then perhaps the load, the class of the bars and the kind of concrete.
_SIZES = (
    r"[ -]?\d{1,3}[ .,-]\d{1,2}(?:[.,-]\d{1,2}(?:[.,]\d)?)?(?: ?(?:at?|bp|k)-?[iv\d]+)?-?\w{0,2}"
)
# A catalogue's mark of any other product, as in Балка 1БСП12-3К7.
_CATALOGUE = re.compile(
    r"(\D+) \(?\d?([^\W\d_])[^\W\d_]{2,3} ?\d{1,3}(?:[.-]\d{1,3}){1,3}[\w-]{0,6}\)?"
)
# Bars of class IV and up, drawn A-III, wire and strand are always prestressed.
_TENDONS = re.compile(r"\d ?(?:at?-?(?:iv|v|iiib|[4-7](?!\d)|[68]00|1[02]00)|bp-?(?:ii|2)|k-?7)")
_FIGURE = r"\d{1,5}(?:[.,]\d{1,2})?"
# In millimetres. Anything else is centimetres with no unit, a steel plate or a size in plan.
_SIDES = range(100, 3001)
_SHORTEST_WORD = 4


class NamedSection(NamedTuple):
    text: str
    # Empty where it is not certain what the figures mean.
    facts: Facts


@cache
def _products() -> list[tuple[re.Pattern[str], Product]]:
    return [
        (re.compile(rf"(?:(.+) )?\(?\d?{re.escape(fold(letters))}{_SIZES}\)?"), words)
        for letters, words in designation_table().products.items()
    ]


def without_mark(text: str) -> str:
    """The name in words alone, or as it is where its mark may mean something that they do not."""
    folded = fold(text)
    for pattern, words in _products():
        if (found := pattern.fullmatch(folded)) and (found[1] or words.noun):
            name, said = found[1] or words.noun, stems(" ".join(words.adjectives))
            return name if stems(name) & said else f"{words.adjectives[0]} {name}"
    found = _CATALOGUE.fullmatch(folded) if is_prestressed(text) else None
    # The other letters of a slab's mark tell whether it is ribbed or hollow.
    listed = {fold(letters)[0] for letters in designation_table().products}
    if found and found[2] not in listed:
        return found[1]
    found = _POSITION.fullmatch(folded)
    # The initial of the name and a number tell only which one it is.
    if found and any(word.startswith(found[2]) for word in found[1].split()):
        return found[1]
    return text


@cache
def _size() -> re.Pattern[str]:
    """Two or three sides, a diameter or a length, with any brackets around it."""
    words = any_of(designation_table().section_words)
    by = " ?[x×*] ?"
    return re.compile(
        rf"(?:^|[ ,(]+)(?:{words}\.? )?(?P<size>"
        rf"(?:(?P<b>{_FIGURE}){by}(?P<h>{_FIGURE})(?P<length>{by}{_FIGURE})?|[ø∅⌀] ?{_FIGURE}"
        rf"|{_FIGURE}(?= ?m\b)) ?(?P<unit>mm|cm|m)?)\)?(?:[ ,]+|$)"
    )


def is_prestressed(text: str) -> bool:
    """Whether a precast mark names prestressing steel, as ПК 60.15-8АтV does."""
    return _TENDONS.search(fold(text)) is not None


def split_size(text: str) -> tuple[str, NamedSection | None]:
    """The name, and the `400х400` or `двутавр 30` in it."""
    folded = fold(text)
    words = folded.split()
    for at in range(1, len(words)):
        rest = " ".join(words[at:]).strip("()")
        # A bare I30 may as well be a mark.
        if words[at][:_SHORTEST_WORD].strip("(").isalpha() and (profile := known_profile(rest)):
            return " ".join(words[:at]), NamedSection(rest, {"profile": profile})
    found = _size().search(folded)
    if found is None:
        return text, None
    facts: Facts = {}
    if found["h"] and not found["length"] and (found["b"] + found["h"]).isdecimal():
        b, h = (int(found[side]) * (10 if found["unit"] == "cm" else 1) for side in "bh")
        if b in _SIDES and h in _SIDES:
            facts = {"b_mm": float(b), "h_mm": float(h)}
    name = f"{folded[: found.start()]} {folded[found.end() :]}".strip()
    return name, NamedSection(found["size"].strip(), facts)


def has_mark(text: str) -> bool:
    return without_mark(text) != text
