"""Columns that fill none of shoreup's own as they stand: names, sizes, quantities and levels."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from shoreup.engine.survey.entries import ColumnReader, Entry
from shoreup.engine.survey.formats.grid import Cells
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.survey.headers.side_columns import read_quantity
from shoreup.engine.survey.headers.vocabulary import split_unit
from shoreup.engine.survey.registers import as_read
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.parsing import is_blank
from shoreup.engine.text.spelling import tidy

if TYPE_CHECKING:
    from shoreup.engine.prose.reader import ProseReader

_ENDS_IN_FIGURE = re.compile(r"(?<![^\W\d_])\d$")
# `L` and `F` say what they measure, as `Length` does; `Size` does not.
_LONGEST_SYMBOL = 4


class RoleColumns:
    def __init__(self, header: Header, prose: "ProseReader") -> None:
        self._prose = prose
        self._headings = {place: one for place, one in header.headings.items() if one.role}
        self._units = [place for place, one in self._headings.items() if one.role == "unit"]
        self._is_reading = any(one.role in as_read.ROLES for one in self._headings.values())

    @staticmethod
    def serves(header: Header) -> bool:
        return any(one.role for one in header.headings.values())

    def take(
        self,
        entry: Entry,
        row: Mapping[int, Cell],
        readers: Mapping[int, ColumnReader],
        *,
        trusted: bool,
    ) -> Cells:
        """The cells that are left for their columns to read."""
        cells = dict(row)
        if self._is_reading:
            as_read.restore(entry, cells, self._headings, readers, self._prose)
            return cells
        for place, heading in self._headings.items() if trusted else ():
            if place not in cells or heading.role not in ("level", "name", "size", "quantity"):
                continue
            text = tidy(cells[place])
            if is_blank(text):
                del cells[place]
            elif heading.role == "level" and not any(map(str.isalpha, text)):
                cells[place] = f"{(heading.path or (heading.text,))[-1].lower()} {text}"
            elif heading.role == "name" and entry.told:
                entry.told.name = f"{entry.told.name} {text}".strip()
            elif heading.role in ("size", "quantity"):
                self._take_size(entry, cells, place, text)
        return cells

    def _take_size(self, entry: Entry, cells: Cells, place: int, text: str) -> None:
        heading = self._headings[place]
        name, unit = split_unit((heading.path or (heading.text,))[-1])
        unit_places = [one for one in self._units if one in cells]
        if unit_places and heading.role == "quantity":
            unit = tidy(cells[unit_places[0]])
        if unit and _ENDS_IN_FIGURE.search(text.replace(" ", "")[-2:]):
            text = f"{text} {unit}"
        reading = read_quantity(text)
        is_extent = heading.role == "quantity" or reading.column != "extent_m"
        if reading.column and is_extent and reading.column not in entry.values:
            entry.take(reading.column, reading)
            for taken in (place, *unit_places[:1]):
                del cells[taken]
        elif entry.told:
            if heading.role == "size" and not any(map(str.isalpha, text.split()[0])):
                text = f"{name}={text}" if len(name) <= _LONGEST_SYMBOL else f"{name} {text}"
            entry.told.size = f"{entry.told.size}; {text}".removeprefix("; ")
