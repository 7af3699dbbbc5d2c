"""Names the rows of a register that have no mark."""

from collections import Counter
from collections.abc import Sequence
from itertools import count

from shoreup.engine.survey.entries import Entry, Told
from shoreup.engine.survey.registers.descriptions import names_another_member

_LONGEST_PREFIX = 30


def name_rows(entries: Sequence[Entry]) -> None:
    """By the printed number. Where that repeats, the section or the table goes before it."""
    unmarked = [(one, one.told) for one in entries if "id" not in one.values and one.told]
    if not unmarked:
        return
    marks = {str(entry.values["id"]) for entry in entries if "id" in entry.values}
    wanted = _numbers([pair for pair in unmarked if not pair[1].is_addition], marks)
    taken = Counter(marks)
    latest = ""
    for entry in entries:
        told = entry.told
        if told is None or "id" in entry.values:
            latest = str(entry.values["id"])
        elif told.continues and not names_another_member(entry, told.continues):
            entry.values["id"] = told.continues.values["id"]
        else:
            name = latest = wanted.get(id(entry), latest)
            while name in taken:
                taken[latest] += 1
                name = f"{latest} ({taken[latest]})"
            taken[name] = 1
            entry.values["id"] = name


def _numbers(rows: list[tuple[Entry, Told]], marks: set[str]) -> dict[int, str]:
    """By each entry's identity. Rows with no printed number are counted."""
    counted = map(str, count(1))
    alike: dict[str, list[tuple[Entry, tuple[str, ...]]]] = {}
    for entry, told in rows:
        alike.setdefault(told.number or next(counted), []).append((entry, _places(entry, told)))
    names = {}
    for number, some in alike.items():
        telling = _telling([place for _, place in some], is_mark=number in marks)
        for entry, place in some:
            names[id(entry)] = "/".join((*filter(None, (place[at] for at in telling)), number))
    return names


def _places(entry: Entry, told: Told) -> tuple[str, ...]:
    return tuple(map(_short, (told.title, entry.sheet or "", *told.section.rpartition(" / ")[::2])))


def _telling(places: list[tuple[str, ...]], *, is_mark: bool) -> tuple[int, ...]:
    """The fewest parts of `_places` that tell these rows apart as far as any can."""
    choices = ((), (3,), (0,), (2, 3), (0, 3), (1,), (1, 3), (1, 2, 3))[is_mark:]
    return max(choices, key=lambda some: len({tuple(one[at] for at in some) for one in places}))


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_PREFIX else f"{text[: _LONGEST_PREFIX - 1].rstrip()}…"
