"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from operator import itemgetter

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*\n', re.IGNORECASE)
# How exporters stop Excel from turning 007 into 7.
_GUARDED = re.compile(r'="([^"]*)"')
# In a row of numbers, each has a comma on its other side too.
_DECIMAL_COMMA = re.compile(r"(?<![^\s;(=–-])\d+,\d+(?![\d,]*,\S|\d*,$)")
_MEASUREMENT = re.compile(r"[\d\s.,;–-]*\d ?(?:[mcмс][mм]|%)?[.\s]*")
_SAMPLE_LENGTH = 100_000
_SAMPLE_ROWS = 200


def read_delimited(text: str, book: Book, count_headers: Callable[[Iterable[str]], int]) -> None:
    if text.count("\n") > limits.LINES:
        raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
    if declared := _DECLARED.match(text):
        # Excel does not show this line, so it takes no row number.
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text.lstrip()[:_SAMPLE_LENGTH], count_headers)
    sheet = book.start(FileSheet(separator=separator))
    guarded = '="' in text
    for number, fields in _records(text, separator, book):
        cells: Cells = {
            index: cell for index, field in enumerate(fields) if field and (cell := field.strip())
        }
        if guarded:
            cells = {index: _unguarded(str(cell)) for index, cell in cells.items()}
        book.add(number, cells)
        if cells:
            sheet.widths[number] = len(fields)


def _unguarded(cell: str) -> str:
    found = _GUARDED.fullmatch(cell)
    return found[1] if found else cell


def _separator(sample: str, count_headers: Callable[[Iterable[str]], int]) -> str:
    """The first that gives a row with the most headers. No row has more of them than cells."""
    rows = [
        (sum(map(bool, row)), -rank, row)
        for rank, one in enumerate(_SEPARATORS)
        for row in islice(
            csv.reader(io.StringIO(sample), delimiter=one, skipinitialspace=True), _SAMPLE_ROWS
        )
    ]
    best = (0, 0)
    for cells, precedence, row in sorted(rows, key=itemgetter(0, 1), reverse=True):
        if (cells, precedence) > best:
            best = max(best, (count_headers(row), precedence))
    return _SEPARATORS[-best[1]]


def _records(text: str, separator: str, book: Book) -> Iterator[tuple[int, list[str]]]:
    """Records are numbered as a spreadsheet shows them: a cell of two lines is still one row."""
    lines: list[str] = []
    number = 0

    def checked_lines() -> Iterator[str]:
        for found in re.finditer(r".*\n?", text):
            line = found[0]
            if len(line) > limits.SHEET_WIDTH and line.count(separator) > limits.SHEET_WIDTH:
                raise limits.exceeded(book.file, "survey_file.limit_columns", limits.COLUMNS)
            lines.append(line)
            yield line

    reader = csv.reader(checked_lines(), delimiter=separator, skipinitialspace=True)
    try:
        for number, fields in enumerate(reader, 1):
            if len(lines) > 1 and not _is_well_quoted(lines, separator):
                raise _open_quote(book, number)
            lines.clear()
            yield number, fields
    except csv.Error:  # The module's own limit on a field, which is above ours.
        fault = _open_quote(book, number + 1) if len(lines) > 1 else book.too_long(number + 1)
        raise fault from None


def _is_well_quoted(lines: list[str], separator: str) -> bool:
    """A stray quote within one line is harmless, but one left open swallows the rows below."""
    try:
        fields = next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    # Two stray quotes close each other, and what lies between them looks like a row.
    inner = (line for field in fields for line in field.split("\n")[1:])
    return not any(_is_like_row(line, fields, separator) for line in inner)


def _is_like_row(line: str, fields: list[str], separator: str) -> bool:
    """It has a row's separators, unspaced, and is no mere list of measurements."""
    line = _DECIMAL_COMMA.sub("0", line) if separator == "," else line
    if line.count(separator) - line.count(f"{separator} ") < max(2, len(fields) - 1):
        return False
    is_list = all(_MEASUREMENT.fullmatch(piece) for piece in line.split(separator))
    return not (is_list and any(field.isalpha() for field in fields))


def _open_quote(book: Book, row: int) -> ShoreupError:
    return ShoreupError(message("survey_file.open_quote", file=book.file, row=row))
