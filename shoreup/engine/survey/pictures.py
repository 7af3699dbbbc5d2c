"""The pictures that a file holds become the photos of its rows."""

import hashlib
from bisect import bisect_right
from collections.abc import Sequence

from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats.grid import FileSheet


def take_pictures(
    sheet: FileSheet, entries: Sequence[Entry], named: dict[str, bytes], places: range
) -> None:
    """In a register, a row of photos alone belongs to the entry above it."""
    rows = [entry.row for entry in entries]
    held: dict[int, list[bytes]] = {}
    for (row, place), pictures in sorted(sheet.pictures.items()):
        index = bisect_right(rows, row) - 1
        if index >= 0 and place in places and (rows[index] == row or entries[index].told):
            held.setdefault(index, []).extend(filter(None, pictures))
            sheet.pictures[row, place] = [one for one in pictures if not one]
            if not sheet.pictures[row, place]:
                del sheet.pictures[row, place]
    for index, pictures in held.items():
        if pictures:
            _name(entries[index], pictures, named)


def _name(entry: Entry, pictures: list[bytes], named: dict[str, bytes]) -> None:
    """Each takes its caption if it has one, or else a name made from its content."""
    typed = entry.values.get("photo")
    names = typed if isinstance(typed, tuple) else ()
    captions = entry.told.pictures if entry.told and entry.told.pictures else names
    if len(captions) != len(pictures) or not set(captions) <= set(names):
        captions = ()
    own = []
    for at, picture in enumerate(pictures):
        digest = hashlib.sha256(picture).hexdigest()[:6]
        name = captions[at] if captions else f"#{digest}"
        if named.setdefault(name, picture) != picture:
            name = f"{name} #{digest}"
            named[name] = picture
        own.append(name)
    renamed = dict(zip(captions, own, strict=False))
    entry.values["photo"] = tuple(dict.fromkeys((*(renamed.get(one, one) for one in names), *own)))
