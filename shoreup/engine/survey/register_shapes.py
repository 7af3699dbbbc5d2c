"""Registers that have no header of the usual kind: a card for each defect, or a bare table."""

from dataclasses import replace

from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats.grid import Cells, FileSheet, Row, letters
from shoreup.engine.survey.headers.headings import ColumnHeading
from shoreup.engine.survey.headers.search import Header, register_header_at
from shoreup.engine.survey.headers.vocabulary import SERIAL, Meaning, Vocabulary
from shoreup.engine.survey.registers.headers import PRINTED_NUMBER, assign_roles, texts_at
from shoreup.engine.survey.registers.words import is_heading, role_of
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import key, tidy

_SAMPLE_ROWS = 60


def cards_as_rows(sheet: FileSheet, vocabulary: Vocabulary) -> FileSheet:
    """Labels beside their values become a header, with a row for each card. Others stay."""
    if not _holds_cards(sheet, vocabulary):
        return sheet
    labels: dict[str, tuple[int, Cell]] = {}
    known = {key(tidy(label)) for row in sheet.rows for label, _ in _pairs(row)}
    rows: list[Row] = []
    card, seen = Row(0, {}), set[int]()
    # The card that each of the sheet's rows belongs to, by the card's first row.
    numbers: dict[int, int] = {}
    for row in sheet.rows:
        pairs, first = _pairs(row), row.cells[min(row.cells)]
        if not pairs and not (key(tidy(first)) in known or is_heading(tidy(first))):
            rows.append(row)
        else:
            for label, value in pairs or [(first, "")]:
                place = labels.setdefault(key(tidy(label)), (len(labels), label))[0]
                if place in seen or not seen:
                    rows.append(card := Row(row.number, {}))
                    seen = set()
                seen.add(place)
                card.cells.update({place: value} if value != "" else {})
        numbers[row.number] = card.number
    turned = replace(
        sheet,
        rows=[Row(sheet.rows[0].number, dict(labels.values())), *(r for r in rows if r.cells)],
        merges=[],
        spans={},
        carried=set(),
        pictures={},
        widths={},
    )
    for (number, _), pictures in sheet.pictures.items():
        above = max((one for one in numbers if one <= number and numbers[one]), default=0)
        turned.pictures.setdefault((numbers.get(above, card.number), 0), []).extend(pictures)
    return turned


def _pairs(row: Row) -> list[tuple[Cell, Cell]]:
    cells = [row.cells[place] for place in sorted(row.cells)]
    return list(zip(cells[::2], cells[1::2], strict=False))


def _holds_cards(sheet: FileSheet, vocabulary: Vocabulary) -> bool:
    if any(len(row.cells) not in (1, 2, 4) for row in sheet.rows):
        return False
    pairs = [
        (tidy(label), tidy(value))
        for row in sheet.rows[:_SAMPLE_ROWS]
        for label, value in _pairs(row)
    ]
    known = sum(bool(is_heading(label) or vocabulary.meaning(label)) for label, _ in pairs)
    return 2 * known > len(pairs) > 1 and any(
        role_of(label) in ("defect", "text") and vocabulary.states_defect(value)
        for label, value in pairs
    )


def guessed_header(sheet: FileSheet, vocabulary: Vocabulary) -> Header | None:
    """For a table whose cells alone show which column tells of defects. It says so."""
    index = next((at for at, row in enumerate(sheet.rows) if len(row.cells) > 1), None)
    if index is None:
        return None
    sample = [row for row in sheet.rows[index:][:_SAMPLE_ROWS] if len(row.cells) > 1]
    is_headed = _may_be_header(sample[0].cells, vocabulary)
    sample = sample[is_headed:]
    places = sorted({place for row in sample for place in row.cells})
    told = [place for place in places if _tells(texts_at(place, sample), vocabulary)]
    if not told:
        return None
    if is_headed:
        header = register_header_at(sheet, index, vocabulary)
        assign_roles(header, sample, vocabulary)
        return header if header.places("description") else None
    # What follows the description is as a rule the remedy, which names defects too.
    headings = {place: _naming(place, sample) for place in places if place < told[0]}
    doubt = message("register.guessed_description", column=letters(told[0]))
    headings[told[0]] = ColumnHeading(letters(told[0]), Meaning("description"), doubt, role="text")
    return Header(sample[0].number, {}, 0, headings)


def _may_be_header(cells: Cells, vocabulary: Vocabulary) -> bool:
    texts = [tidy(cell) for cell in cells.values()]
    if any(text[:1].isdigit() or vocabulary.prose.tells_of_grave_damage(text) for text in texts):
        return False
    return any(is_heading(text) or vocabulary.meaning(text) for text in texts)


def _tells(texts: list[str], vocabulary: Vocabulary) -> bool:
    """Whether most are sentences with a finding. A lone word may be a typed survey's choice."""
    told = sum(" " in text and bool(vocabulary.prose.read(text).findings) for text in texts)
    return told > 1 and 2 * told > len(texts)


def _naming(place: int, sample: list[Row]) -> ColumnHeading:
    texts = [tidy(row.cells[place]) for row in sample if place in row.cells]
    if place == min(sample[0].cells) and all(map(PRINTED_NUMBER.fullmatch, texts)):
        return ColumnHeading(letters(place), Meaning(SERIAL), role="number")
    return ColumnHeading(letters(place), Meaning("location"), role="location")
