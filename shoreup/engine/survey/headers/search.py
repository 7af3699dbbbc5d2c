"""Finds the header of a table, which may take several rows, and says what each column is."""

from dataclasses import dataclass

from shoreup.engine.base.columns import REQUIRED
from shoreup.engine.survey.formats.grid import Cells, FileSheet, Row
from shoreup.engine.survey.headers.headings import ColumnHeading, read_heading
from shoreup.engine.survey.headers.vocabulary import SERIAL, Vocabulary
from shoreup.engine.survey.registers.words import role_of
from shoreup.engine.text.spelling import tidy
from shoreup.engine.text.units import is_unit

# How many filled rows of titles may stand above the header.
SEARCH_ROWS = 100
_MOST_TIERS = 4


@dataclass(slots=True)
class Header:
    row: int
    cells: Cells
    # The index, among the sheet's filled rows, of the first one after the header.
    end: int
    headings: dict[int, ColumnHeading]
    # Whether `Comments` may hold the description, as it cannot in a typed survey.
    may_rename: bool = False

    @property
    def is_typed(self) -> bool:
        return all(map(self.places, REQUIRED))

    def places(self, column: str) -> list[int]:
        return [place for place, one in sorted(self.headings.items()) if one.column == column]

    def key_places(self) -> list[int]:
        return [place for name in REQUIRED for place in self.places(name)]


def named_columns(cells: Cells, vocabulary: Vocabulary) -> set[str]:
    meanings = (vocabulary.meaning(cell) for cell in cells.values() if isinstance(cell, str))
    return {meaning.column for meaning in meanings if meaning}


def find_header(sheet: FileSheet, vocabulary: Vocabulary) -> Header | None:
    """The first of the rows that name the most required columns."""
    best, most = None, (0, False)
    for index, row in enumerate(sheet.rows[:SEARCH_ROWS]):
        named = named_columns(row.cells, vocabulary)
        fit = (len(named.intersection(REQUIRED)), len(named) > 1)
        if fit > most:
            best, most = index, fit
        if fit[0] == len(REQUIRED):
            break
    return None if best is None else header_at(sheet, best, vocabulary)


def header_at(
    sheet: FileSheet, index: int, vocabulary: Vocabulary, *, titled: bool = True
) -> Header:
    """The header on one row, with the sub-headings below it or, if `titled`, the groups above."""
    row = sheet.rows[index]
    header = Header(row.number, row.cells, index + 1, _headings([row], sheet, vocabulary))
    keys = header.key_places()
    for last in range(index + 1, min(index + _MOST_TIERS, len(sheet.rows))):
        lower = sheet.rows[last]
        # A cell that is merged downwards comes again; anything else under a key is an entry.
        if any(lower.cells.get(place, row.cells[place]) != row.cells[place] for place in keys):
            break
        headings = _headings(sheet.rows[index : last + 1], sheet, vocabulary)
        if _is_tier(lower, header, headings, keys, sheet, vocabulary):
            header.end, header.headings = last + 1, headings
    if titled and header.end == index + 1 and (groups := _groups_above(sheet, index, keys)):
        headings = _headings([*groups, row], sheet, vocabulary, titled=True)
        near = row.cells.keys() | groups[-1].cells.keys()
        header.headings = {
            place: one for place, one in headings.items() if place in near or one.meaning
        }
    return header


def register_header_at(sheet: FileSheet, index: int, vocabulary: Vocabulary) -> Header:
    """The header of a register, which may have no marks or kinds to tell its rows by."""
    end = index + 1
    while end < min(index + _MOST_TIERS, len(sheet.rows)) and _is_register_tier(
        sheet.rows[end], sheet.rows[index], sheet, vocabulary
    ):
        end += 1
    row = sheet.rows[index]
    return Header(row.number, row.cells, end, _headings(sheet.rows[index:end], sheet, vocabulary))


def _is_register_tier(lower: Row, top: Row, sheet: FileSheet, vocabulary: Vocabulary) -> bool:
    texts = _texts(lower)
    own = [text for place, text in texts.items() if (lower.number, place) not in sheet.carried]
    if not own or any(text[0].isdigit() for text in own):
        return False
    if any(lower.cells[place] == top.cells.get(place) for place in texts) and len(own) < len(texts):
        return True
    known = (
        role_of(one) or vocabulary.meaning(one) or is_unit(one) or one[1:2] in ",=" for one in own
    )
    return min(top.cells) not in texts and len(own) > 1 and 2 * sum(map(bool, known)) > len(own)


def _groups_above(sheet: FileSheet, index: int, keys: list[int]) -> list[Row]:
    first = index
    while first > max(0, index - _MOST_TIERS + 1):
        above = sheet.rows[first - 1]
        is_title = len(above.cells) == 1 and min(above.cells) <= max(keys, default=0)
        if is_title or above.number != sheet.rows[first].number - 1:
            break
        first -= 1
    return sheet.rows[first:index]


def _is_tier(
    lower: Row,
    header: Header,
    together: dict[int, ColumnHeading],
    keys: list[int],
    sheet: FileSheet,
    vocabulary: Vocabulary,
) -> bool:
    """Whether a row with nothing of its own under the keys holds sub-headings."""
    before = header.headings
    fresh = {
        place: text
        for place, text in _texts(lower).items()
        if place not in before or together[place].text != before[place].text
    }
    if not any(map(str.isalpha, "".join(fresh.values()))) or header.places(SERIAL) == [*fresh]:
        return False
    if any(together[place].meaning for place in fresh):
        return True
    measured = any(text[0].isdigit() for text in fresh.values())
    if not measured and any(map(vocabulary.meaning, fresh.values())):
        return True
    return any(
        merge.left in keys and merge.top <= header.row and lower.number <= merge.bottom
        for merge in sheet.merges
    )


def _texts(row: Row) -> dict[int, str]:
    texts = {place: " ".join(tidy(cell).split()) for place, cell in row.cells.items()}
    return {place: text for place, text in sorted(texts.items()) if text}


def _headings(
    rows: list[Row], sheet: FileSheet, vocabulary: Vocabulary, *, titled: bool = False
) -> dict[int, ColumnHeading]:
    tiers = [_texts(row) for row in rows]
    spread = [
        _spread(rows[level], set().union(*tiers[:level]), set().union(*tiers[level + 1 :]), sheet)
        for level in range(len(rows) - 1)
    ] + tiers[-1:]
    paths = {
        place: list(dict.fromkeys(tier[place] for tier in spread if place in tier))
        for place in sorted(set().union(*tiers))
    }
    return {
        place: read_heading(path, vocabulary, titled=titled)._replace(path=tuple(path))
        for place, path in paths.items()
    }


def _spread(row: Row, above: set[int], below: set[int], sheet: FileSheet) -> dict[int, str]:
    """The row's heading over each place `below`. With no merges, it reaches to the next heading."""
    texts = _texts(row)
    merges = [merge for merge in sheet.merges if merge.top <= row.number <= merge.bottom]
    for place in sorted(below - texts.keys()):
        if merges:
            source = next((one.left for one in merges if one.left < place <= one.right), None)
        else:
            source = place - 1 if place - 1 in below and place not in above else None
        if source in texts:
            texts[place] = texts[source]
    return texts
