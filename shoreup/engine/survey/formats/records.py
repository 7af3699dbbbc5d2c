"""JSON and DataFrames: tables whose cells are already Python values."""

import datetime
import json
import math
import numbers
from collections.abc import Iterable
from typing import TYPE_CHECKING, TypeGuard

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import shown_moment
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet
from shoreup.engine.text.cell import Cell

if TYPE_CHECKING:
    import pandas as pd


class _Pairs(tuple[tuple[str, object], ...]):
    """A JSON object, with a key that is given twice kept twice."""


def as_cell(value: object) -> Cell | None:
    match value:
        case None:
            return None
        case str():
            return value.strip() or None
        case float():
            return None if math.isnan(value) else float(value)
        case datetime.date() | datetime.time():
            return shown_moment(value)
        case _Pairs():
            return str(dict(value))
        case list() | tuple():
            return "+".join(str(item) for item in value if item is not None) or None
        case numbers.Real() if not isinstance(value, numbers.Rational):
            return as_cell(float(str(value)))  # Through text, or a float32 0.2 is 0.20000000298.
    return str(value)


def read_json(text: str, book: Book) -> None:
    """A list of row objects, or an object whose lists are then like a workbook's sheets."""
    # Counted first, because parsing takes many times the text's size.
    if text.count("{") > limits.ROWS + 1 or text.count("[") > limits.LINES:
        raise limits.exceeded(book.file, "survey_file.limit_rows", limits.ROWS)
    if text.count(",") - text.count("null") > limits.CELLS:
        raise limits.exceeded(book.file, "survey_file.limit_cells", limits.CELLS)
    try:
        data = json.loads(text, object_pairs_hook=_Pairs, parse_int=str, parse_constant=float)
        tables = data if isinstance(data, _Pairs) else [(None, data)]
        lists = [(name, rows) for name, rows in tables if _holds_objects(rows)]
        for name, rows in lists:
            book.start(FileSheet(name if len(lists) > 1 else None))
            _add_objects(rows, book)
    except json.JSONDecodeError as error:
        raise ShoreupError(
            message("survey_file.bad_json", file=book.file, line=error.lineno, cause=error.msg)
        ) from None
    except RecursionError:
        raise limits.exceeded(book.file, "survey_file.limit_nesting", limits.NESTING) from None
    if not lists:
        raise ShoreupError(message("survey_file.json_shape", file=book.file))


def _holds_objects(rows: object) -> TypeGuard[list[object]]:
    return isinstance(rows, list) and any(isinstance(row, _Pairs) for row in rows)


def _add_objects(rows: Iterable[object], book: Book) -> None:
    """The objects are rows 1, 2, … under a row 0 made of all their keys."""
    header: Cells = {0: ""}
    book.add(0, header)
    places: dict[tuple[str, int], int] = {}
    for number, row in enumerate(rows, 1):
        if not isinstance(row, _Pairs):
            raise ShoreupError(message("survey_file.json_shape", file=f"{book.file}:{number}"))
        cells: Cells = {}
        seen: dict[str, int] = {}
        for key, value in row:
            seen[key] = seen.get(key, 0) + 1
            place = places.setdefault((key, seen[key]), len(places))
            header[place] = key
            if (cell := as_cell(value)) is not None:
                cells[place] = cell
        if len(places) > limits.COLUMNS:
            raise limits.exceeded(book.file, "survey_file.limit_columns", limits.COLUMNS)
        book.add(number, cells)


def read_frame(frame: "pd.DataFrame", book: Book) -> None:
    """Rows are numbered as in the file that the frame was read from: the header is row 1."""
    import pandas as pd

    if len(frame) > limits.LINES:
        raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    book.start(FileSheet())
    levels = 0 if isinstance(frame.columns, pd.RangeIndex) else frame.columns.nlevels
    for level in range(levels):
        names = map(str, frame.columns.get_level_values(level))
        book.add(
            level + 1,
            {at: name for at, name in enumerate(names) if not name.startswith("Unnamed:")},
        )
    rows: list[Cells] = [{} for _ in range(len(frame))]
    for place, (_, series) in enumerate(frame.items()):
        filled = series.notna().to_numpy().nonzero()[0]
        values = series.iloc[filled]
        items = values.to_numpy() if values.dtype.kind == "f" else values.tolist()
        for position, value in zip(filled.tolist(), items, strict=True):
            if (cell := as_cell(value)) is not None:
                rows[position][place] = cell
    for number, cells in enumerate(rows, levels + 1):
        book.add(number, cells)
