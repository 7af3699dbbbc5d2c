"""XLSB: the same package as XLSX, with binary records for XML. The numbers are those of [MS-XLSB].

Read directly, because the libraries drop number formats, which carry units.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from struct import pack, unpack, unpack_from

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import shown, shown_string
from shoreup.engine.survey.formats.format_codes import BUILT_IN
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.package import Package, linked
from shoreup.engine.survey.formats.runs import PLAIN, Run, split_runs, unstruck
from shoreup.engine.survey.formats.xlsx_pictures import add_floating
from shoreup.engine.text.cell import Cell

_ROW, _SHARED_STRING, _FONT, _FORMAT, _STYLE, _COLUMNS = 0, 19, 43, 44, 47, 60
_SETTINGS, _SHEET, _CALCULATION, _MERGE, _CELL_STYLES = 153, 156, 157, 176, 617
_CELLS = {
    2: "packed", 3: "error", 4: "flag", 5: "number", 6: "text", 7: "shared",
    8: "text", 9: "number", 10: "flag", 11: "error", 62: "rich",
}  # fmt: skip
_TEXT_FORMULA, _NUMBER_FORMULA = 8, 9
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}

# A text, and the place in it where each font starts.
_Text = tuple[str, list[tuple[int, int]]]


@dataclass(frozen=True, slots=True)
class _XlsbLookups:
    strings: list[_Text]
    fonts: dict[int, Run]
    styles: dict[int, tuple[str, Run]]
    from_1904: bool
    uncalculated: bool


def read_xlsb(package: Package, workbook: str, book: Book) -> None:
    links = package.links(workbook)
    sheets: dict[str, FileSheet] = {}
    from_1904 = uncalculated = False
    for kind, data in _records(package, workbook):
        if kind == _SETTINGS:
            from_1904 = bool(data[0] & 1)
        elif kind == _CALCULATION:
            uncalculated = bool(data[24] & 1)
        elif kind == _SHEET and data[8:12] != b"\xff" * 4:  # A sheet of macros has no part.
            link, end = _string(data, 8)
            sheets[links[link].part] = FileSheet(_string(data, end)[0], data[0] != 0)
    shared = _records(package, linked(links, "sharedStrings"))
    lookups = _XlsbLookups(
        [_rich(data, 0) for kind, data in shared if kind == _SHARED_STRING],
        *_styles(package, linked(links, "styles")),
        from_1904,
        uncalculated,
    )
    for part, sheet in sheets.items():
        if part not in package:
            raise LookupError(part)
        _read_sheet(_records(package, part), book.start(sheet), book, lookups)
        add_floating(package, part, book)


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    content, at = package.read(part), 0
    for _ in range(limits.CELLS + limits.LINES):
        if at >= len(content):
            return
        kind, at = _packed_integer(content, at)
        size, at = _packed_integer(content, at)
        yield kind, content[at : (at := at + size)]
    raise limits.exceeded(package.file, "survey_file.limit_cells", limits.CELLS)


def _packed_integer(content: bytes, at: int) -> tuple[int, int]:
    value = 0
    for step in range(4):
        value |= (content[at + step] & 0x7F) << 7 * step
        if content[at + step] < 0x80:
            break
    return value, at + step + 1


def _string(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * unpack_from("<I", data, at)[0]
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _rich(data: bytes, at: int) -> _Text:
    text, end = _string(data, at + 1)
    count = unpack_from("<I", data, end)[0] if data[at] & 1 else 0
    return text, [unpack_from("<HH", data, end + 4 + 4 * step) for step in range(count)]


def _styles(package: Package, part: str) -> tuple[dict[int, Run], dict[int, tuple[str, Run]]]:
    codes = dict(BUILT_IN)
    fonts: dict[int, Run] = {}
    styles: dict[int, tuple[str, Run]] = {}
    for kind, data in _records(package, part):
        if kind == _FORMAT:
            codes[unpack_from("<H", data)[0]] = _string(data, 2)[0]
        elif kind == _FONT:
            fonts[len(fonts)] = Run("", data[6] == 1, data[6] == 2, bool(data[2] & 8))
        elif kind == _CELL_STYLES:
            styles.clear()  # Those before were the named styles.
        elif kind == _STYLE:
            code, font = unpack_from("<HH", data, 2)
            styles[len(styles)] = codes.get(code, ""), fonts.get(font, PLAIN)
    return fonts, styles


def _read_sheet(
    records: Iterator[tuple[int, bytes]], sheet: FileSheet, book: Book, lookups: _XlsbLookups
) -> None:
    number, hidden = 0, False
    cells: Cells = {}
    for kind, data in records:
        if kind in _CELLS:
            place, style = unpack_from("<II", data)
            code, font = lookups.styles.get(style & 0xFFFFFF, ("", PLAIN))
            content = _content(_CELLS[kind], data, code, font, lookups)
            if lookups.uncalculated and (kind, content) in (
                (_TEXT_FORMULA, ""),
                (_NUMBER_FORMULA, 0),
            ):
                content = "=…"
                book.uncalculated(number)
            if (cell := unstruck(content, font, book, number, place)) != "":
                cells[place] = cell
        elif kind == _ROW:
            book.add(number, cells, hidden=hidden)
            number, hidden, cells = unpack_from("<I", data)[0] + 1, bool(data[11] & 16), {}
        elif kind == _MERGE:
            top, bottom, left, right = unpack_from("<4I", data)
            book.merge(Merge(top + 1, left, bottom + 1, right))
        elif kind == _COLUMNS and data[16] & 1:
            first, last = unpack_from("<II", data)
            sheet.hidden_columns.append(range(first, last + 1))
    book.add(number, cells, hidden=hidden)


def _content(
    kind: str, data: bytes, code: str, font: Run, lookups: _XlsbLookups
) -> Cell | list[Run]:
    match kind:
        case "number":
            return shown(unpack_from("<d", data, 8)[0], code, from_1904=lookups.from_1904)
        case "packed":
            return shown(
                _unpacked(unpack_from("<i", data, 8)[0]), code, from_1904=lookups.from_1904
            )
        case "flag":
            return "TRUE" if data[8] else "FALSE"
        case "error":
            return _ERRORS.get(data[8], "#N/A")
        case "shared":
            text, starts = lookups.strings[unpack_from("<I", data, 8)[0]]
        case "rich":
            text, starts = _rich(data, 8)
        case _:
            text, starts = _string(data, 8)[0], []
    if not starts:
        return shown_string(text.strip(), code)
    return split_runs(text, [(at, lookups.fonts.get(one, PLAIN)) for at, one in starts], font)


def _unpacked(packed: int) -> float:
    """Thirty bits of a whole number or of a float, perhaps in hundredths."""
    number = float(packed >> 2) if packed & 2 else unpack("<d", pack("<ii", 0, packed & ~3))[0]
    return number / 100 if packed & 1 else number
