"""A survey's own column may bear the name of one that shoreup has gained since.

Its cells are then read where they can be, and are otherwise carried as text, never refused.
"""

import re

from shoreup.engine.base.columns import REQUIRED
from shoreup.engine.survey.entries import ColumnReader
from shoreup.engine.survey.formats.grid import Row
from shoreup.engine.survey.headers.header_words import is_released
from shoreup.engine.survey.headers.headings import ColumnHeading
from shoreup.engine.survey.registers.words import pattern
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import fold, key, tidy

_SHORT_CODE = re.compile(r"(?:[^\W\d_]{0,3}[ -]?\d{0,2}(?:[,;/ ]+|$))+")
_LONGEST_CODE = 20


def may_be_own(heading: ColumnHeading, reader: ColumnReader, *, in_register: bool) -> bool:
    """In a register of sentences any cell may be worded freely. A code is always shoreup's."""
    name = reader.name
    if reader.column.needs or (heading.text == name and ("_" in name or is_released(name))):
        return False
    if name == "category" and key(heading.text) in map(key, reader.column.label):
        return False
    return name not in REQUIRED and (in_register or not is_released(name))


def is_own(place: int, reader: ColumnReader, sample: list[Row], *, in_register: bool) -> bool:
    """Whether most of the column's cells are something else than its header says."""
    cells = [row.cells[place] for row in sample if place in row.cells and len(row.cells) > 1]
    if reader.name == "category":
        return not in_register and 2 * sum(map(_is_category, cells)) < len(cells)
    readings = [reader[cell] for cell in cells]
    refused = sum(one.value is None and one.remark is not None for one in readings)
    return refused > sum(one.value is not None for one in readings)


def _is_category(cell: Cell) -> bool:
    text = fold(tidy(cell))
    is_code = len(text) <= _LONGEST_CODE and _SHORT_CODE.fullmatch(text)
    return bool(is_code or pattern("categories").search(text))
