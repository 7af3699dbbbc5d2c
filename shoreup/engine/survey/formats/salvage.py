"""The last resort for a workbook that our own readers cannot follow: calamine's bare values.

It runs as a process of its own, since a garbled size makes calamine abort rather than raise.
"""

import json
import subprocess
import sys

from shoreup.engine.survey.formats.grid import Book, FileSheet, Merge
from shoreup.engine.survey.formats.records import as_cell

_SECONDS = 120
_PROGRAM = """
import io, json, sys
from python_calamine import CalamineWorkbook, SheetVisibleEnum

workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
for about in workbook.sheets_metadata:
    sheet = workbook.get_sheet_by_name(about.name)
    top, left = sheet.start or (0, 0)
    rows = [
        (number, [(place, cell) for place, cell in enumerate(row, left) if cell != ""])
        for number, row in enumerate(sheet.to_python(), top + 1)
    ]
    hidden = about.visible != SheetVisibleEnum.Visible
    print(json.dumps([about.name, hidden, rows, sheet.merged_cell_ranges or []], default=str))
"""


def salvage(content: bytes, book: Book) -> bool:
    """Whether anything could be read. Each sheet is marked, so that the user is warned."""
    command = [sys.executable, "-P", "-c", _PROGRAM]
    try:
        done = subprocess.run(
            command, input=content, capture_output=True, timeout=_SECONDS, check=True
        )
    except (OSError, subprocess.SubprocessError):
        return False
    for line in done.stdout.splitlines():
        name, hidden, rows, merges = json.loads(line)
        book.start(FileSheet(name, hidden, values_only=True))
        for number, values in rows:
            cells = ((place, as_cell(value)) for place, value in values)
            book.add(number, {place: cell for place, cell in cells if cell is not None})
        for (top, left), (bottom, right) in merges:
            book.merge(Merge(top + 1, left, bottom + 1, right))
    return any(sheet.rows for sheet in book.sheets)
