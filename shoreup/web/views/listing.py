"""A long list in groups, which can be narrowed, searched and shown a part at a time."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shoreup.engine.survey.registers.as_read import OWN
from shoreup.web.assessment import AssessedRow

PAGE = 40
_SEARCHED = ("id", "location", "description", "element", "material", "signs", "notes")


class Item(NamedTuple):
    # It counts in each, and is listed under the first.
    groups: Sequence[str]
    line: AssessedRow

    @property
    def group(self) -> str:
        return self.groups[0]


class Listing:
    """`items` come in the order of the register, and `groups` in the order in which they matter."""

    def __init__(
        self, items: Sequence[Item], groups: Sequence[str], args: Mapping[str, str]
    ) -> None:
        counts = Counter(group for item in items for group in item.groups)
        self.show = args.get("show", "") if args.get("show") in groups else ""
        self.counts = {one: counts[one] for one in groups if counts[one] or one == self.show}
        self.total = len(items)
        self.is_grouped = args.get("order") != "register"
        words = args.get("q", "").casefold().split()
        found = [one for one in items if self.show in ("", *one.groups) and _has(one.line, words)]
        if self.is_grouped:
            found.sort(
                key=lambda one: one.line.element.danger if one.line.element else (2,), reverse=True
            )
            found.sort(key=lambda one: groups.index(one.group))
        asked = args.get("limit", "")[:9]
        limit = int(asked) if asked.isdecimal() else PAGE
        self._keys = [item.line.key for item in found]
        if (opened := args.get("row", "")[:9]).isdecimal() and int(opened) in self._keys:
            # Going from row to row must not leave the list behind.
            place = self._keys.index(int(opened))
            limit += PAGE * (limit <= place < limit + PAGE)
        self.items, self.limit = found[:limit], limit
        self.hidden = len(found) - len(self.items)
        self.longer = limit + 2 * PAGE

    def after(self, key: int) -> int | None:
        later = self._keys[self._keys.index(key) + 1 :] if key in self._keys else []
        return later[0] if later else None


def _has(line: AssessedRow, words: list[str]) -> bool:
    cells = (cell for name, cell in line.cells.items() if name in _SEARCHED or name.startswith(OWN))
    text = " ".join(map(str, cells)).casefold() if words else ""
    return all(word in text for word in words)
