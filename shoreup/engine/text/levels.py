"""Levels in a location, such as "відм. +4,800" or "0,000…+2,400"."""

import re
from functools import lru_cache

# A dash after a figure is a range, and a level with no sign is known by its three decimals.
_LEVEL = re.compile(
    r"(?:(?<![\w.,])(?<!\d\s)(?P<minus>[-−–])|(?P<plus>[+±])\s?|(?<![\w.,]))"
    r"(?P<figure>\d{1,3}[.,](?(plus)\d{1,3}|\d{3}))(?![.,]?\d)"
)


@lru_cache(maxsize=4096)
def levels_in(location: str) -> tuple[float, ...]:
    """In metres. A bare figure with a unit after it is a length."""
    return tuple(
        float(found["figure"].replace(",", ".")) * (-1 if found["minus"] else 1)
        for found in _LEVEL.finditer(location)
        if found["plus"] or found["minus"] or not re.match(r"\s*[mм]", location[found.end() :])
    )
