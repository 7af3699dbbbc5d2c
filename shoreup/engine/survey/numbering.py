"""Names the rows of a register that have no mark."""

from collections import Counter
from collections.abc import Sequence

from shoreup.engine.survey.descriptions import names_another_member
from shoreup.engine.survey.entries import Entry, Told

_LONGEST_PREFIX = 30


def name_rows(entries: Sequence[Entry]) -> None:
    """By the printed number. Where that repeats, the section or the table goes before it."""
    unmarked = [(one, one.told) for one in entries if "id" not in one.values and one.told]
    if not unmarked:
        return
    for entry, told in unmarked:
        if told.continues and names_another_member(entry, told.continues):
            told.continues = None
    own = [(entry, told) for entry, told in unmarked if not told.continues]
    marks = {str(entry.values["id"]) for entry in entries if "id" in entry.values}
    places: dict[str, list[tuple[str, ...]]] = {}
    for entry, told in own:
        places.setdefault(told.number, []).append(_places(entry, told))
    prefixes = {number: _telling(some, is_mark=number in marks) for number, some in places.items()}
    taken = Counter(marks)
    for entry, told in own:
        place = _places(entry, told)
        wanted = name = "/".join(
            (*filter(None, (place[at] for at in prefixes[told.number])), told.number)
        )
        while name in taken:
            taken[wanted] += 1
            name = f"{wanted} ({taken[wanted]})"
        taken[name] = 1
        entry.values["id"] = name
    for entry, told in unmarked:
        if told.continues:
            entry.values["id"] = told.continues.values["id"]


def _places(entry: Entry, told: Told) -> tuple[str, ...]:
    return tuple(map(_short, (told.title, entry.sheet or "", *told.section.rpartition(" / ")[::2])))


def _telling(places: list[tuple[str, ...]], *, is_mark: bool) -> tuple[int, ...]:
    """The fewest parts of `_places` that tell these rows apart as far as any can."""
    choices = ((), (3,), (0,), (2, 3), (0, 3), (1,), (1, 3), (1, 2, 3))[is_mark:]
    return max(choices, key=lambda some: len({tuple(one[at] for at in some) for one in places}))


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_PREFIX else f"{text[: _LONGEST_PREFIX - 1].rstrip()}…"
