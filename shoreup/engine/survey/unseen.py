"""Where a file holds something other than its cells plainly show, the user is told."""

from collections.abc import Iterable, Iterator, Mapping

from shoreup.engine.base.columns import REQUIRED
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import ColumnReader, Entry
from shoreup.engine.survey.formats.grid import Aside, FileSheet, letters
from shoreup.engine.text.spelling import tidy

Readers = Mapping[int, ColumnReader]

_MOST_LISTED = 10
_ASIDE_WORDS = {
    "struck": "survey_cell.struck",
    "covered": "survey_cell.covered",
    "concealed": "survey_cell.concealed",
    "comment": "survey_cell.comment",
}


def add_unseen(entry: Entry, sheet: FileSheet, readers: Readers) -> None:
    """Completes an entry whose cells have been read."""
    asides = sheet.asides.get(entry.row, ())
    for aside in asides:
        name = readers[aside.place].name if aside.place in readers else letters(aside.place)
        # Without its mark or kind, the row would pass for a part of the element above.
        if aside.why == "struck" and name in REQUIRED and aside.place not in entry.cells:
            entry.refuse(name, _said(aside))
        else:
            entry.warn(name, _said(aside))
    if sheet.spans:
        # A value under the range shows that the one on top was typed for its own column.
        covered = {aside.place for aside in asides if aside.why == "covered"}
        for place in entry.cells:
            right = sheet.spans.get((entry.row, place))
            if right and place in readers and not any(place < at <= right for at in covered):
                _refuse_spanning(entry, place, right, readers)


def _said(aside: Aside) -> Message:
    return message(_ASIDE_WORDS[aside.why], text=tidy(aside.text))


def _refuse_spanning(entry: Entry, left: int, right: int, readers: Readers) -> None:
    """A value that is merged across several columns could belong to any of them."""
    reader, cell = readers[left], entry.cells[left]
    reading = reader[cell]
    under = {
        one.name: one.column.label()
        for place, one in sorted(readers.items())
        if left <= place <= right and one.column.kind not in ("text", "texts")
    }
    says_nothing = not reading.value or reading.value == "none"
    if says_nothing or reader.name in REQUIRED or reader.name not in under or len(under) < 2:
        return
    name = reading.column or reader.name
    entry.values.pop(name, None)
    why = message("survey_cell.spanning", columns=tuple(under.values()))
    entry.refuse(name, message("survey_value.refused", text=tidy(cell), why=why))


def unseen(sheet: FileSheet, entries: Iterable[Entry], readers: Readers) -> list[Problem]:
    """Warnings about a sheet, once its entries have been read."""
    taken = {entry.row for entry in entries}
    return [
        Problem(row, column, why, "warning", sheet=sheet.name)
        for row, column, why in _warnings(sheet, taken, readers)
    ]


def _warnings(
    sheet: FileSheet, taken: set[int], readers: Readers
) -> Iterator[tuple[int | None, str | None, Message]]:
    if sheet.values_only:
        yield None, None, message("survey_cell.values_only")
    # Entries have taken their pictures, and a logo above the table is no photo.
    first = min(taken, default=0)
    stray = [row for (row, _), ones in sheet.pictures.items() for _ in ones if not 0 < row < first]
    if stray:
        yield min(stray) or None, "photo", message("survey_cell.pictures", count=len(stray))
    for words, rows in (
        ("survey.hidden_rows", sheet.hidden_rows),
        ("survey.uncalculated", sheet.uncalculated_rows),
    ):
        if rows:
            listed = tuple(map(str, rows[:_MOST_LISTED]))
            yield rows[0], None, message(words, count=len(rows), rows=listed)
    for number, asides in sheet.asides.items():
        # A comment on a header or a title is a help to filling in the table.
        lost = [aside for aside in asides if aside.why != "comment"]
        if lost and number not in taken:
            text = " | ".join(aside.text for aside in lost)
            yield number, None, _said(lost[0]._replace(text=text))
    for place, reader in readers.items():
        if any(place in hidden for hidden in sheet.hidden_columns):
            filled = (row.number for row in sheet.rows if place in row.cells)
            if row := next((number for number in filled if number in taken), None):
                label = reader.column.label()
                why = message("survey_cell.hidden_column", letters=letters(place), column=label)
                yield row, reader.name, why
