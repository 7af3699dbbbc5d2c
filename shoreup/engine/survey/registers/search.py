"""Finds the registers among the other tables of a file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from shoreup.engine.survey.formats.documents import DocumentTable
from shoreup.engine.survey.formats.grid import FileSheet, Row
from shoreup.engine.survey.headers.search import Header, register_header_at
from shoreup.engine.survey.headers.vocabulary import SERIAL, Vocabulary
from shoreup.engine.survey.register_shapes import cards_as_rows, guessed_header
from shoreup.engine.survey.registers.headers import (
    assign_roles,
    looks_like_header,
    share_of_defects,
    texts_at,
)
from shoreup.engine.survey.registers.words import is_heading, pattern, role_of
from shoreup.engine.text.spelling import fold, key, tidy

_SAMPLE_ROWS = 60
_LONGEST_TITLE = 120
_NUMBERED_CAPTION = re.compile(r"\S+\.? ?(?:№ ?)?[^\W\d_]?\.?[\d.]*(?:\s*[–—:.-]\s*|\s+|$)")
# The least share of defects among the cells of a table that no header proves to be a register.
_ALONE, _BESIDE_A_REGISTER = 0.25, 0.5


@dataclass(slots=True)
class RegisterPart:
    """The rows of one sheet under one header. `header.end` is the index of the first."""

    sheet: FileSheet
    header: Header
    title: str = ""
    # Whether it goes on from the part before, as the next page does.
    goes_on: bool = False
    # The columns that it takes up, where two lists stand side by side.
    places: range = range(1 << 20)


def find_registers(
    sheets: list[FileSheet], vocabulary: Vocabulary, *, may_rename: bool
) -> tuple[list[RegisterPart], list[FileSheet]]:
    """The parts in the order of the file, and the sheets or the ends of sheets that are none."""
    parts, skipped = _search(sheets, vocabulary, may_rename=may_rename)
    if parts or not may_rename:
        return parts, skipped
    # Beside a register, such tables are a passport or a list of instruments.
    turned = [cards_as_rows(sheet, vocabulary) for sheet in sheets]
    has_cards = any(new is not old for new, old in zip(turned, sheets, strict=True))
    return _search(turned, vocabulary, may_rename=True, may_guess=not has_cards)


def _search(
    sheets: list[FileSheet], vocabulary: Vocabulary, *, may_rename: bool, may_guess: bool = False
) -> tuple[list[RegisterPart], list[FileSheet]]:
    found = [(sheet, list(_sections(sheet, vocabulary, may_rename=may_rename))) for sheet in sheets]
    headers = [header for _, some in found for _, header in some if header]
    is_sure = any(map(_names_defects, headers))
    parts: list[RegisterPart] = []
    skipped: list[FileSheet] = []
    latest: RegisterPart | None = None
    for sheet, sections in found:
        if isinstance(sheet, DocumentTable) and any(
            sheet.inside == one.sheet.name for one in parts
        ):
            continue
        is_bare = not any(header for _, header in sections)
        for index, (piece, header) in enumerate(sections):
            if header and _is_register(piece, header, vocabulary, is_sure=is_sure):
                above = sections[0][0].rows if index == 1 and not sections[0][1] else []
                title = _title(sheet, above) if not index or above else ""
                is_same = latest is not None and _keys(latest.header) == _keys(header)
                is_new = title and not (_is_continued(sheet) or _is_next_page(sheet))
                latest = RegisterPart(piece, header, title, goes_on=is_same and not is_new)
                parts += _side_by_side(latest, vocabulary)
            elif not index and latest and _goes_on(piece, header, latest, vocabulary):
                header = replace(latest.header, row=0, end=0, headings=dict(latest.header.headings))
                latest = RegisterPart(piece, header, goes_on=True)
                parts += _side_by_side(latest, vocabulary)
            elif may_guess and is_bare and (header := guessed_header(piece, vocabulary)):
                latest = RegisterPart(piece, header, _title(sheet, []))
                parts.append(latest)
            elif header or len(sections) == 1:
                latest = None
                skipped.append(piece)
            elif rows := [row for row in piece.rows if len(row.cells) > 2]:
                skipped.append(replace(piece, rows=rows))
    return parts, skipped


def _sections(
    sheet: FileSheet, vocabulary: Vocabulary, *, may_rename: bool
) -> Iterator[tuple[FileSheet, Header | None]]:
    """The sheet cut at each header. What stands above the first has none."""
    starts: list[Header] = []
    indices: list[int] = []
    for index, row in enumerate(sheet.rows):
        if starts and index < starts[-1].end:
            continue
        is_only = not starts and _is_lone_header(row, sheet, vocabulary)
        if is_only or _may_head(row, starts[-1] if starts else None, vocabulary):
            starts.append(register_header_at(sheet, index, vocabulary))
            indices.append(index)
    if not indices or indices[0]:
        yield replace(sheet, rows=sheet.rows[: indices[0] if indices else None]), None
    for header, start, end in zip(starts, indices, [*indices[1:], None], strict=False):
        piece = replace(sheet, rows=sheet.rows[start:end])
        header.end, header.may_rename = header.end - start, may_rename
        assign_roles(header, piece.rows[header.end :][:_SAMPLE_ROWS], vocabulary)
        yield piece, header


def _is_lone_header(row: Row, sheet: FileSheet, vocabulary: Vocabulary) -> bool:
    if (
        row is not sheet.rows[0]
        or isinstance(sheet, DocumentTable)
        or any(len(one.cells) > 1 for one in sheet.rows)
    ):
        return False
    text = tidy(row.cells[min(row.cells)])
    return role_of(text) == "defect" or key(text) == "description"


def _may_head(row: Row, current: Header | None, vocabulary: Vocabulary) -> bool:
    """Under a header, a row must be almost all headings to start another table."""
    texts = [tidy(cell) for cell in row.cells.values()]
    if len(texts) < 2 or any(text[:1].isdigit() for text in texts):
        return False
    if current is None:
        return looks_like_header(row.cells, vocabulary)
    if list(map(key, texts)) == [key(tidy(cell)) for cell in current.cells.values()]:
        return True
    # Only the quick test of each cell, since every row of a long register comes here.
    # A lone N or S may be a mark.
    roles = [role_of(one) if is_heading(one) and one not in ("N", "S") else None for one in texts]
    unknown = roles.count(None)
    is_varied = len({*roles} - {None}) > 1
    return is_varied and unknown <= (len(texts) // 2 if roles[0] == "number" else len(texts) // 5)


def _keys(header: Header) -> list[str]:
    return [key(tidy(cell)) for cell in header.cells.values()]


def _names_defects(header: Header) -> bool:
    return any(one.role == "defect" for one in header.headings.values()) and not _is_legend(header)


def _is_legend(header: Header) -> bool:
    """A table that says what each category means lists defects too."""
    used = [
        one.column or one.role for _, one in sorted(header.headings.items()) if one.column != SERIAL
    ]
    return used[:1] == ["category"] and {"location", "id", "name", "element", "photo"}.isdisjoint(
        used
    )


def _share(sheet: FileSheet, header: Header, end: int, vocabulary: Vocabulary) -> float:
    sample = sheet.rows[end:][:_SAMPLE_ROWS]
    return max(
        share_of_defects(texts_at(at, sample), vocabulary) for at in header.places("description")
    )


def _is_register(
    sheet: FileSheet, header: Header, vocabulary: Vocabulary, *, is_sure: bool
) -> bool:
    if not header.places("description") or _is_legend(header):
        return False
    is_own = any(vocabulary.is_own(header.headings[at].text) for at in header.places("description"))
    is_located = bool(header.places("id") or header.places("location")) or len(header.headings) == 1
    if (
        _names_defects(header)
        or is_own
        or (is_located and not is_sure and not isinstance(sheet, DocumentTable))
    ):
        return True
    return _share(sheet, header, header.end, vocabulary) >= (
        _BESIDE_A_REGISTER if is_sure else _ALONE
    )


def _is_next_page(sheet: FileSheet) -> bool:
    """Whether it lines up with the page before, and has no caption that starts a new table."""
    if not isinstance(sheet, DocumentTable) or not sheet.after_break:
        return False
    is_new = any(pattern("tables", "defects").search(fold(one)) for one in sheet.caption[-1:])
    return _is_continued(sheet) or not (is_new or _starts_at_one(sheet))


def _starts_at_one(sheet: FileSheet) -> bool:
    firsts = ([tidy(cell) for cell in row.cells.values()] for row in sheet.rows[:5])
    return any(
        texts[0].rstrip(".") == "1" and not "".join(texts).isdigit()
        for texts in firsts
        if texts[1:]
    )


def _is_continued(sheet: FileSheet) -> bool:
    caption = sheet.caption if isinstance(sheet, DocumentTable) else ()
    return any(
        pattern("continued").search(fold(one)) for one in caption if len(one) < _LONGEST_TITLE
    )


def _goes_on(
    sheet: FileSheet, header: Header | None, latest: RegisterPart, vocabulary: Vocabulary
) -> bool:
    """Whether a table with no header is the rest of the register before it."""
    before = latest.sheet
    if header or not (isinstance(sheet, DocumentTable) and isinstance(before, DocumentTable)):
        return False
    if len(sheet.edges) != len(before.edges):
        return False
    is_adjacent = sheet.after_break or not sheet.caption or _is_continued(sheet)
    return is_adjacent or _share(sheet, latest.header, 0, vocabulary) >= _ALONE


def _title(sheet: FileSheet, above: list[Row]) -> str:
    """What the table is of: the nearest line that says more than `Table 2`, or the sheet's name."""
    is_document = isinstance(sheet, DocumentTable)
    lines = [*(sheet.caption[-2:] if isinstance(sheet, DocumentTable) else ())]
    lines += (
        tidy(cell) for row in above[-2:] for cell in row.cells.values() if len(row.cells) == 1
    )
    for line in reversed(lines):
        if pattern("continued").search(fold(line)) or len(line) > _LONGEST_TITLE:
            break
        found = pattern("tables").match(fold(line)) and _NUMBERED_CAPTION.match(line)
        if title := line[found.end() :] if found else line:
            return title
    name = "" if is_document else sheet.name or ""
    # `Sheet1` is no sheet of roofing.
    return "" if pattern("unnamed").fullmatch(fold(name).rstrip("0123456789 ()")) else name


def _side_by_side(part: RegisterPart, vocabulary: Vocabulary) -> list[RegisterPart]:
    """Where the first heading comes again before a second description, a second list starts."""
    headings = sorted(part.header.headings.items())
    starts = [place for place, one in headings if key(one.text) == key(headings[0][1].text)]
    spans = [range(*ends) for ends in zip(starts, [*starts[1:], part.places.stop], strict=True)]
    told = part.header.places("description")
    if len(spans) < 2 or not all(any(place in span for place in told) for span in spans):
        return [part]
    lists = []
    for span in spans:
        rows = [_within(row, span, part) for row in part.sheet.rows[part.header.end :]]
        own = {place: one for place, one in headings if place in span}
        for place, one in own.items():
            # Only the first of the numbers was taken for the serial one.
            own[place] = headings[0][1] if place == span.start else one
        header = replace(part.header, end=0, headings=own)
        sheet = replace(part.sheet, rows=[row for row in rows if row.cells])
        lists.append(replace(part, sheet=sheet, header=header, places=span))
    return lists


def _within(row: Row, span: range, part: RegisterPart) -> Row:
    """A section row that runs across both lists holds for each."""
    first = min(row.cells)
    if len(row.cells) == 1 and first < span.start <= part.sheet.spans.get((row.number, first), 0):
        return Row(row.number, {span.start: row.cells[first]})
    return Row(row.number, {place: cell for place, cell in row.cells.items() if place in span})
