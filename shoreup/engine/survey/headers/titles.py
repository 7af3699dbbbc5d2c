"""Units that a title or a footnote gives for a whole sheet, as in `all sizes in cm`."""

import re
from functools import cache

from shoreup.engine.survey.formats.grid import FileSheet
from shoreup.engine.survey.headers.header_words import header_words
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.text.spelling import any_of, fold, key
from shoreup.engine.text.tables import spelling_table

# The unit as typed, and the text that gives it.
Stated = tuple[str, str]


@cache
def _statement() -> re.Pattern[str]:
    every = spelling_table().units
    names = {
        name for target in ("mm", "kN", "kN·m", "MPa") for _, some in every[target] for name in some
    }
    lead = any_of(header_words().before_unit)
    # A single letter must close its phrase: в м. Києві names a town.
    unit = rf"{any_of(name for name in names - {'in'} if len(name) > 1)}\b|[mt](?=\.?(?:[),;]|$))"
    return re.compile(rf"\b{lead}[ :-]+({unit})|[(,] ?({unit})\.?(?:\)|$)")


def stated_units(sheet: FileSheet, header: Header) -> list[Stated]:
    first = min(header.cells)
    texts = {
        cell: None
        for row in sheet.rows
        if row.number < header.row or (len(row.cells) == 1 and min(row.cells) <= first)
        for cell in row.cells.values()
        if isinstance(cell, str) and not _is_group(cell, header)
    }
    found = {
        key(unit): (unit, text)
        for text in texts
        for unit in map("".join, _statement().findall(fold(text)))
    }
    return list(found.values())


def _is_group(text: str, header: Header) -> bool:
    """A group's unit holds only for the columns under it."""
    return any(heading.text.startswith(f"{text} ") for heading in header.headings.values())
