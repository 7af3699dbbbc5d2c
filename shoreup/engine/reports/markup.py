"""Text made safe to stand in XML and HTML."""

import html
import os
import re
from functools import lru_cache
from urllib.parse import quote

# What XML forbids, and the overrides that would reverse the words around them.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_NOT_IN_A_LINK = re.compile(f"[\x00-,:-@\\[-^`{{-\x7f]|{_UNPRINTABLE.pattern}")


def link_target(path: str) -> str:
    """Letters stay as they are, which Excel needs. A file's name may also hold bytes of no text."""
    return _NOT_IN_A_LINK.sub(lambda found: quote(os.fsencode(found[0])), path)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


@lru_cache(maxsize=16384)
def escaped(text: str) -> str:
    """Safe both between tags and inside a quoted attribute."""
    return html.escape(printable(text))
