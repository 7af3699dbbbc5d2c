"""From the sheets or tables of a file to its entries."""

from dataclasses import dataclass, field

from shoreup.engine.base.columns import REQUIRED, columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message, phrase
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats.documents import DocumentTable
from shoreup.engine.survey.formats.grid import Book, FileSheet
from shoreup.engine.survey.headers.header_words import is_released
from shoreup.engine.survey.headers.search import Header, find_header
from shoreup.engine.survey.headers.vocabulary import Vocabulary
from shoreup.engine.survey.layout import Walk
from shoreup.engine.survey.phone.export import read_export
from shoreup.engine.survey.pictures import take_pictures
from shoreup.engine.survey.questions import read_precast_mark
from shoreup.engine.survey.registers.as_read import REFUSED
from shoreup.engine.survey.registers.rows import Register
from shoreup.engine.survey.registers.search import RegisterPart, find_registers
from shoreup.engine.survey.registers.words import pattern, role_of
from shoreup.engine.survey.table import SurveyTable
from shoreup.engine.survey.unseen import unseen
from shoreup.engine.text.phrases import speaks_of_damage
from shoreup.engine.text.spelling import fold, tidy

_EVERY_PLACE = range(1 << 20)


@dataclass(slots=True)
class Entries:
    """The rows of a file, each read by itself."""

    rows: list[Entry] = field(default_factory=list)
    # Those that belong to no entry.
    problems: list[Problem] = field(default_factory=list)
    pictures: dict[str, bytes] = field(default_factory=dict)


def read_sheets(book: Book, vocabulary: Vocabulary) -> Entries:
    read = Entries(problems=read_export(book), pictures=dict(book.attachments))
    sheets = _shown_sheets(book, read.problems)
    walks = {id(sheet): _walk(sheet, vocabulary) for sheet in sheets}
    typed = [walk for walk in walks.values() if walk and walk.table.header.is_typed]
    others = [sheet for sheet in sheets if walks[id(sheet)] not in typed]
    parts, skipped = find_registers(others, vocabulary, may_rename=not typed)
    in_registers = {part.sheet.name for part in parts}
    found: set[str] = set()
    closest: set[str] = set()
    unread: list[FileSheet] = [sheet for sheet in skipped if sheet.name in in_registers]
    for sheet in (sheet for sheet in sheets if sheet.name not in in_registers):
        walk = walks[id(sheet)]
        names = walk.table.names if walk else set()
        # Beside a register, a list of marks with no findings is some other table.
        is_wanted = walk and (
            walk in typed
            or walk.table.has_findings
            or not (parts or isinstance(sheet, DocumentTable))
        )
        if walk and is_wanted and "id" in names and len(names) > 1:
            found |= names
            _take_typed(sheet, walk, book, read)
        elif isinstance(sheet, DocumentTable):
            unread += [sheet] if any(sheet.name == one.name for one in skipped) else []
        else:
            closest = max(closest, names, key=len)
            read.problems.append(_skipped(sheet, names if is_wanted else set()))
    _take_registers(parts, book, vocabulary, read)
    read.problems += _passed_over(unread, read.rows, vocabulary)
    if not parts:
        _check_header(book, sheets, found or closest)
    order = {sheet.name: place for place, sheet in enumerate(book.sheets)}
    if parts and found:
        read.rows.sort(key=lambda entry: order[entry.sheet])
    return read


def _shown_sheets(book: Book, problems: list[Problem]) -> list[FileSheet]:
    sheets = []
    for sheet in book.sheets:
        if isinstance(sheet, DocumentTable):
            problems += (_about(sheet, remark) for remark in sheet.remarks)
        # The template's example and help open with a line that says they are not read.
        if not sheet.rows or sheet.rows[0].cells.get(0) in phrase("survey_template.not_read"):
            problems += _still_lost(sheet)
            continue
        if sheet.hidden:
            problems.append(_about(sheet, message("survey.hidden_sheet", sheet=sheet.name)))
        else:
            sheets.append(sheet)
    return sheets


def _still_lost(sheet: FileSheet) -> list[Problem]:
    """The workbook of a reading lists the rows that it could not take, until they are seen to."""
    return [
        Problem(number, None, message("register.still_lost", why=cells[1]), sheet=sheet.name)
        for number, cells in sheet.rows
        if str(cells.get(0)).startswith(REFUSED.strip()) and 1 in cells
    ]


def _walk(sheet: FileSheet, vocabulary: Vocabulary) -> Walk | None:
    header = find_header(sheet, vocabulary)
    return Walk(sheet, header, vocabulary) if header else None


def _take_typed(sheet: FileSheet, walk: Walk, book: Book, read: Entries) -> None:
    entries = walk.run(book.progress)
    if sheet.pictures:
        take_pictures(sheet, entries, read.pictures, _EVERY_PLACE)
    _read_marks(walk.table.header, entries)
    read.rows += entries
    read.problems += walk.problems + unseen(sheet, entries, walk.table.readers)


def _take_registers(
    parts: list[RegisterPart], book: Book, vocabulary: Vocabulary, read: Entries
) -> None:
    register = Register(vocabulary, read.problems)
    tables: list[SurveyTable] = []
    said: set[Message] = set()
    for part in parts:
        noticed: list[Problem] = []
        table = SurveyTable(part.sheet, part.header, vocabulary, [], noticed)
        table.report_header()
        # The header comes again on every page, and its warnings need not.
        noticed[:] = [one for one in noticed if one.message not in said]
        said.update(one.message for one in noticed)
        tables.append(table)
        if not part.goes_on:
            register.begin(part.title)
        for note in part.sheet.footnotes if isinstance(part.sheet, DocumentTable) else ():
            register.explain(note)
        register.visit_all(table, book.progress)
    by_table: dict[SurveyTable, list[Entry]] = {table: [] for table in tables}
    for table, entry in register.finish():
        by_table[table].append(entry)
    by_sheet: dict[str | None, list[Entry]] = {}
    for part, (table, entries) in zip(parts, by_table.items(), strict=True):
        read.problems += table.problems
        by_sheet.setdefault(part.sheet.name, []).extend(entries)
    for part, (_, entries) in reversed(list(zip(parts, by_table.items(), strict=True))):
        take_pictures(part.sheet, entries, read.pictures, part.places)
    for part, (table, entries) in zip(parts, by_table.items(), strict=True):
        _read_marks(part.header, entries)
        read.rows += entries
        if (every := by_sheet.pop(part.sheet.name, None)) is not None:
            read.problems += unseen(part.sheet, every, table.readers)


def _read_marks(header: Header, entries: list[Entry]) -> None:
    """Looks for a precast mark wherever the member is named."""
    naming = ("id", "element", "description")
    places = [
        at
        for at, one in header.headings.items()
        if one.column in naming or one.role == "name" or one.doubt
    ]
    for entry in entries:
        for place in places:
            cell = entry.cells.get(place)
            if isinstance(cell, str) and not cell.isascii():
                read_precast_mark(entry, tidy(cell))


def _about(sheet: FileSheet, why: Message) -> Problem:
    return Problem(None, None, why, "warning", sheet=sheet.name)


def _skipped(sheet: FileSheet, names: set[str]) -> Problem:
    """A cover page may be passed over, but a table of findings with no marks is a loss."""
    if sum(map(is_released, names)) > 1:
        why = message("survey.sheet_without_id", sheet=sheet.name)
        return Problem(None, "id", why, sheet=sheet.name)
    return _about(sheet, message("survey.skipped_sheet", sheet=sheet.name))


def _passed_over(
    tables: list[FileSheet], rows: list[Entry], vocabulary: Vocabulary
) -> list[Problem]:
    """A report has many other tables. Only one that speaks of damage is worth a warning.

    Grave damage that no row of the register has is an error, or the building would pass as safe.
    """
    problems = []
    for table in tables:
        heads = (fold(tidy(cell)) for row in table.rows[:1] for cell in row.cells.values())
        if any(map(pattern("instruments").match, heads)):
            continue
        first, is_grave = table.rows[0], vocabulary.prose.tells_of_grave_damage
        texts = [tidy(cell) for row in table.rows[1:] or table.rows for cell in row.cells.values()]
        is_key = any(role_of(tidy(cell)) == "category" for cell in [*first.cells.values()][:2])
        grave = None if is_key else next(filter(is_grave, texts), None)
        if text := grave or next(filter(speaks_of_damage, texts), None):
            why = message(
                "register.passed_over",
                cells=Entry(0, None, first.cells).quoted()[:200],
                text=text[:200],
            )
            told = (str(entry.values.get("description", "")) for entry in rows)
            is_lost = grave and not any(map(is_grave, told))
            problems.append(
                Problem(
                    first.number, None, why, "error" if is_lost else "warning", sheet=table.name
                )
            )
    return problems


def _check_header(book: Book, sheets: list[FileSheet], names: set[str]) -> None:
    missing = [name for name in REQUIRED if name not in names]
    if missing and any(isinstance(sheet, DocumentTable) for sheet in book.sheets):
        words = "register.none_found" if sheets else "register.no_tables"
        raise ShoreupError(message(words, file=book.file, count=len(sheets)))
    if missing and any("???" in str(row.cells) for sheet in sheets for row in sheet.rows[:5]):
        raise ShoreupError(message("survey_file.letters_lost", file=book.file))
    if missing and sheets:
        labels = (
            message("survey.name_of_column", name=columns()[name].label(), column=name)
            for name in missing
        )
        why = message("survey_file.no_header", file=book.file, missing=tuple(labels))
        raise ShoreupError(message("register.or_description", why=why))
