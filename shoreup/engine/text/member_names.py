"""A member's name that ends in a mark, such as `Колона К-1` or `Плита ПК 60.15`."""

import re
from functools import cache
from typing import Any

from shoreup.engine.base.knowledge import table
from shoreup.engine.text.spelling import fold, stems

_POSITION = re.compile(r"(.+) \(?([^\W\d_])-?\d{1,3}[^\W\d_]?\)?")
# Length and width, then perhaps the load, the class of the bars and the kind of concrete.
_SIZES = r"[ -]?\d{2,3}[ .,-]\d{1,2}(?:[.,-]\d{1,2}(?:[.,]\d)?(?: ?at?-?[iv\d]+)?-?\w{0,2})?"


@cache
def _products() -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    return [
        (re.compile(rf"(?:(.+) )?\(?\d?{re.escape(fold(letters))}{_SIZES}\)?"), words)
        for letters, words in table("designations")["products"].items()
    ]


def without_mark(text: str) -> str:
    """The name in words alone, or as it is where its mark may mean something that they do not."""
    folded = fold(text)
    for pattern, words in _products():
        if found := pattern.fullmatch(folded):
            name, said = found[1] or words["noun"], stems(" ".join(words["adjectives"]))
            return name if stems(name) & said else f"{words['adjectives'][0]} {name}"
    found = _POSITION.fullmatch(folded)
    # The initial of the name and a number tell only which one it is.
    if found and any(word.startswith(found[2]) for word in found[1].split()):
        return found[1]
    return text


def has_mark(text: str) -> bool:
    return without_mark(text) != text
