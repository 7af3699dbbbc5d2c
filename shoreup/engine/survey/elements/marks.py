"""Marks that mislead: C1 typed once in each alphabet, or one mark on many members."""

import re

from shoreup.engine.base.wording import message
from shoreup.engine.survey.entries import Entry
from shoreup.engine.text.spelling import fold

_AXIS = r"[^\W\d_]"
_GRID_POINT = re.compile(rf"\b({_AXIS}) ?[/x×-] ?(\d+)\b|\b(\d+) ?[/x×-] ?({_AXIS})\b")
# These stand at one point of the grid. Any other member may be located by either end.
_UPRIGHT = ("column", "corbel")
_MOST_QUOTED = 5


def _look(mark: str) -> str:
    return fold(mark).replace(" ", "")


def match_marks(rows_by_id: dict[str, list[Entry]]) -> None:
    """Warn of ids that look alike, and point each support at the one id that it looks like."""
    alike: dict[str, list[str]] = {}
    for mark, entries in rows_by_id.items():
        twins = alike.setdefault(_look(mark), [])
        if twins:
            entries[0].warn("id", message("survey.look_alike", id=mark, other=twins[0]))
        twins.append(mark)

    def resolved(support: str) -> str:
        candidates = () if support in rows_by_id else alike.get(_look(support), ())
        return candidates[0] if len(candidates) == 1 else support

    for entries in rows_by_id.values():
        for entry in entries:
            supports = entry.values.get("supported_by")
            if isinstance(supports, tuple) and not all(map(rows_by_id.__contains__, supports)):
                entry.values["supported_by"] = tuple(dict.fromkeys(map(resolved, supports)))


def doubt_type_mark(mark: str, entries: list[Entry]) -> None:
    """Precast members of one type share a mark, and their rows would pass for one member's."""
    points: dict[frozenset[str], Entry] = {}
    parts: dict[tuple[str, ...], Entry] = {}
    for entry in entries:
        location = entry.values.get("location")
        if location and (found := _GRID_POINT.search(fold(str(location)))):
            points.setdefault(frozenset(filter(None, found.groups())), entry)
        if entry.part:
            parts.setdefault(entry.part, entry)
    if len(points) > 1 and (
        len(points) > 2 or any(entry.values.get("element") in _UPRIGHT for entry in entries)
    ):
        places = {str(entry.values["location"]): entry for entry in points.values()}
    elif len(parts) > 1:
        shared = set.intersection(*map(set, parts))
        places = {
            " / ".join(name for name in part if name not in shared) or "—": entry
            for part, entry in parts.items()
        }
    else:
        return
    why = message("survey.type_mark", id=mark, places=tuple(places)[:_MOST_QUOTED])
    [*places.values()][-1].warn("id", why)
