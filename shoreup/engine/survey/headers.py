"""Finds the header of a table, which may take two rows, and says what each column is."""

from dataclasses import dataclass
from typing import NamedTuple

from shoreup.engine.columns import REQUIRED, columns
from shoreup.engine.survey.grid import Cells, Row, Sheet
from shoreup.engine.survey.spelling import tidy
from shoreup.engine.survey.values import units
from shoreup.engine.survey.values.parsing import NUMERIC
from shoreup.engine.survey.vocabulary import SERIAL, Meaning, Vocabulary, split_unit

# How many filled rows of titles may stand above the header.
SEARCH_ROWS = 100


class Heading(NamedTuple):
    text: str
    meaning: Meaning | None
    # Whether the unit is that of the heading above, rather than its own.
    borrowed_unit: bool = False


@dataclass(slots=True)
class Header:
    row: int
    cells: Cells
    # The index, among the sheet's filled rows, of the first one after the header.
    end: int
    headings: dict[int, Heading]

    def places(self, column: str) -> list[int]:
        return [
            place
            for place, heading in sorted(self.headings.items())
            if heading.meaning and heading.meaning.column == column
        ]


def named_columns(cells: Cells, vocabulary: Vocabulary) -> set[str]:
    meanings = (vocabulary.meaning(cell) for cell in cells.values() if isinstance(cell, str))
    return {meaning.column for meaning in meanings if meaning}


def find_header(sheet: Sheet, vocabulary: Vocabulary) -> Header | None:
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


def header_at(sheet: Sheet, index: int, vocabulary: Vocabulary, *, titled: bool = True) -> Header:
    """The header on one row, with the sub-headings below it or, if `titled`, the groups above."""
    row = sheet.rows[index]
    alone = Header(row.number, row.cells, index + 1, _headings({}, _texts(row), vocabulary))
    if index + 1 < len(sheet.rows):
        lower = _texts(sheet.rows[index + 1])
        headings = _headings(_spread(row, lower, sheet), lower, vocabulary)
        if _is_second_tier(lower, alone, headings):
            return Header(row.number, row.cells, index + 2, alone.headings | headings)
    if titled and index and sheet.rows[index - 1].number == row.number - 1:
        above = sheet.rows[index - 1]
        if above.cells.keys() != {min(row.cells)}:  # A lone first cell is a title.
            groups = _spread(above, _texts(row), sheet)
            tall = _headings({}, _texts(above), vocabulary)
            alone.headings = tall | _headings(groups, _texts(row), vocabulary)
    return alone


def _texts(row: Row) -> dict[int, str]:
    texts = {place: " ".join(tidy(cell).split()) for place, cell in row.cells.items()}
    return {place: text for place, text in sorted(texts.items()) if text}


def _spread(upper: Row, lower: dict[int, str], sheet: Sheet) -> dict[int, str]:
    """The upper heading over each lower one. With no merges, it reaches to the next heading."""
    texts = _texts(upper)
    merges = [merge for merge in sheet.merges if merge.top <= upper.number <= merge.bottom]
    for place in lower:
        if place in texts:
            continue
        if merges:
            source = next((one.left for one in merges if one.left < place <= one.right), None)
        else:
            source = place - 1 if place - 1 in lower else None
        if source in texts:
            texts[place] = texts[source]
    return texts


def _is_second_tier(lower: dict[int, str], alone: Header, together: dict[int, Heading]) -> bool:
    keys = [place for name in REQUIRED for place in alone.places(name)]
    if any(
        lower.get(place, alone.headings[place].text) != alone.headings[place].text for place in keys
    ):
        return False
    fresh = (
        heading
        for place, heading in together.items()
        if place not in alone.headings or heading.text != alone.headings[place].text
    )
    return any(heading.meaning for heading in fresh) and alone.places(SERIAL) != [*lower]


def _headings(
    upper: dict[int, str], lower: dict[int, str], vocabulary: Vocabulary
) -> dict[int, Heading]:
    return {place: _heading(upper.get(place), text, vocabulary) for place, text in lower.items()}


def _heading(group: str | None, text: str, vocabulary: Vocabulary) -> Heading:
    own = vocabulary.meaning(text)
    if group is None or group == text or ("_" in text and text in columns()):
        return Heading(text, own)
    both = f"{group} {text}"
    whole = vocabulary.meaning(f"{group}, {text}") if units.is_unit(text) else None
    if whole and (own is None or _takes(whole.column, whole.unit)):
        return Heading(both, whole)
    (group_name, group_unit), (name, unit) = split_unit(group), split_unit(text)
    meaning = vocabulary.meaning(f"{group_name} {name}")
    if meaning and meaning.unit:  # The lower name only looked like a unit, as h looks like Н.
        meaning = None
    if meaning is None and own and _describes_defect(vocabulary.meaning(group), own):
        return Heading(both, None)
    if meaning is None and own is None:
        return Heading(text, None)
    meaning = Meaning(meaning.column, unit) if meaning else own
    if meaning and group_unit and not unit and _takes(meaning.column, group_unit):
        return Heading(both, Meaning(meaning.column, group_unit), borrowed_unit=True)
    return Heading(text, meaning)


def _describes_defect(group: Meaning | None, own: Meaning) -> bool:
    """`Length` under `Cracks` is not the member's span."""
    if group is None or SERIAL in (group.column, own.column):
        return False
    column = columns()[own.column]
    return columns()[group.column].finding and not column.finding and column.kind in NUMERIC


def _takes(name: str, unit: str) -> bool:
    column = columns().get(name)
    if column is None or column.kind not in NUMERIC:
        return False
    return units.factor(columns()[column.absolute or name], unit) is not None
