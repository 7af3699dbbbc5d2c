"""Markup kept small and out of the browser's way until someone asks for it or prints it.

Rows differ mostly in their numbers, so each line is stored as one of a few shared
skeletons and the numbers that fill it. `unpack` in page.js puts them back together.
"""

import json
import re
from functools import lru_cache

_NUMBER = re.compile(r"(\d[\d., \u00a0]*)")


class Packer:
    def __init__(self) -> None:
        self._skeletons: dict[tuple[str, ...], int] = {}
        self._line = lru_cache(maxsize=8192)(self._pack_line)

    def pack(self, markup: str) -> str:
        """A `template` that holds only digits and separators, and stands in for the markup."""
        lines = ";".join(map(self._line, markup.split("\n")))
        return f'<template class="packed">{lines}</template>'

    def _pack_line(self, line: str) -> str:
        parts = _NUMBER.split(line)
        skeleton = self._skeletons.setdefault(tuple(parts[::2]), len(self._skeletons))
        return "|".join((str(skeleton), *parts[1::2]))

    def skeletons(self) -> str:
        """JSON that cannot end the `script` element around it."""
        return json.dumps(list(self._skeletons), ensure_ascii=False).replace("<", "\\u003c")
