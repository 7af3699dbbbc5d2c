"""What xlrd does not tell of an XLS sheet: formulas with no result, and pictures. See [MS-XLS]."""

from collections.abc import Iterator
from struct import unpack_from

from shoreup.engine.survey.formats.grid import Book

_FORMULA, _END, _OBJECT, _CALCULATED_BY, _BEGIN = 0x06, 0x0A, 0x5D, 0x1C1, 0x809
_PICTURE = b"\x15\x00\x12\x00\x08\x00"
_EMPTY_TEXT, _SPECIAL = 3, b"\xff\xff"
_ZERO = bytes(8)
_CALCULATE_ON_LOAD = 2
# How it signs a workbook, as the last user.
_LIBREOFFICE = b"\x04\x00\x00Calc"
_TOKENS = 22
# The last token of a formula gives its result. These are + - * / and ^.
_ARITHMETIC = range(3, 8)
_EMPTY_LITERAL = b"\x17\x00"


def scan_sheet(stream: bytes, start: int, book: Book) -> set[tuple[int, int]]:
    """Tells the book of the pictures, and gives the cells whose formulas were never calculated."""
    formulas = {}
    for kind, data in _records(stream, start):
        if kind == _FORMULA and len(data) > _TOKENS:
            formulas[unpack_from("<HH", data)] = data
        elif kind == _OBJECT and data.startswith(_PICTURE):
            book.picture(0, 0, b"")
    # A spreadsheet leaves a trace of its work, which a script does not.
    worked = any(not _is_empty(data) and data[6:14] != _ZERO for data in formulas.values())
    worked = worked or any(kind == _CALCULATED_BY for kind, _ in _records(stream, 0))
    by_calc = _LIBREOFFICE in stream[:256]
    return {
        cell
        for cell, data in formulas.items()
        if _has_no_result(data, worked or (by_calc and _EMPTY_LITERAL in data[_TOKENS:]))
    }


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, with the charts within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        at += 4 + size
        if kind in (_FORMULA, _OBJECT, _CALCULATED_BY):
            yield kind, stream[at - size : at]
        depth += (kind == _BEGIN) - (kind == _END)
        if kind == _END and depth <= 0:
            return


def _is_empty(data: bytes) -> bool:
    return data[6] == _EMPTY_TEXT and data[12:14] == _SPECIAL


def _has_no_result(data: bytes, worked: bool) -> bool:
    tokens = data[_TOKENS:]
    if not _is_empty(data):
        return data[6:14] == _ZERO and bool(data[14] & _CALCULATE_ON_LOAD) and not worked
    return not worked or (tokens[-1] in _ARITHMETIC and _EMPTY_LITERAL not in tokens)
