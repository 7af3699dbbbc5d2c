"""A phone form's export as an ordinary survey: each row of a repeat gets its element's mark."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from shoreup.engine.base.columns import REQUIRED, columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Problem, Severity
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Row
from shoreup.engine.survey.phone.headers import (
    ALL_PACKED,
    REPEAT,
    WANTS_CALCULATION,
    FormQuestion,
    answers,
    is_export,
    questions,
    unpacked,
)
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import tidy

# KoboToolbox cuts a sheet's name to Excel's limit, and may end it with dots or a number.
_SHEET_NAME = 25
_REJECTED = ("rejected", "not approved", "validation_status_not_approved")


@dataclass(slots=True)
class _ExportRow:
    number: int
    # By survey column, by place for the user's own questions, and by name for the server's.
    cells: dict[str, Cell]
    own: Cells = field(default_factory=dict)
    internal: dict[str, str] = field(default_factory=dict)
    parent: "_ExportRow | None" = None
    has_children: bool = False


class _ExportTable:
    def __init__(self, sheet: FileSheet) -> None:
        self.sheet = sheet
        self.asked = questions(sheet.rows[0].cells)
        self._keep_namesakes()
        self.internal = {one.internal for one in self.asked.values()} - {None}
        self.is_repeat = not self.internal.isdisjoint(("PARENT_KEY", "_parent_index"))
        self.has_marks = FormQuestion("id") in self.asked.values()
        self.records = [self._record(row) for row in sheet.rows[1:]]

    def _keep_namesakes(self) -> None:
        """Two groups may ask the same. Both stay, for the reader to judge as in any sheet."""
        met = set()
        for place, (column, option, _) in self.asked.items():
            if column and column != "photo" and not option:
                if column in met:
                    self.sheet.rows[0].cells[place], self.asked[place] = column, FormQuestion()
                met.add(column)

    def _record(self, row: Row) -> _ExportRow:
        given = {at: (self.asked.get(at, FormQuestion()), cell) for at, cell in row.cells.items()}
        own = {at: cell for at, (question, cell) in given.items() if question == FormQuestion()}
        internal = {q.internal: tidy(cell) for q, cell in given.values() if q.internal}
        return _ExportRow(row.number, answers(list(given.values())), own, internal)

    def problem(self, record: _ExportRow, why: Message, severity: Severity = "error") -> Problem:
        return Problem(record.number, None, why, severity, sheet=self.sheet.name)

    def rewrite(self) -> None:
        """Columns keep their places, by which a problem names them."""
        number, header = self.sheet.rows[0]
        places = {q.column: at for at, q in sorted(self.asked.items())[::-1] if q.column}
        end = max(max(row.cells) for row in self.sheet.rows)
        for name in (name for record in self.records for name in record.cells):
            if name not in places:
                places[name] = end = end + 1
                self.sheet.widths = {}
        own = {
            at: c
            for at, c in header.items()
            if self.asked.get(at, FormQuestion()) == FormQuestion()
        }
        self.sheet.rows = _rows(Row(number, own), places, self.records)


def read_export(book: Book) -> list[Problem]:
    """Any other file stays as it is."""
    shown = (sheet for sheet in book.sheets if sheet.rows and not sheet.hidden)
    tables = [_ExportTable(sheet) for sheet in shown if is_export(sheet.rows[0].cells)]
    if not tables:
        return []
    forms = [table for table in tables if not table.is_repeat]
    if not (forms or any(table.has_marks for table in tables)):
        raise ShoreupError(message("phone.only_repeat", file=book.file))
    _link(tables)
    problems = [problem for table in forms for problem in _of_submissions(table, tables)]
    for table in forms:
        problems += _unpack(table, book)
    for table in tables:
        problems += _inherit(table)
    for table in tables:
        # What a form asks once of the whole building has gone to each of its elements.
        table.records = [r for r in table.records if "id" in r.cells or not r.has_children]
        table.rewrite()
    return problems


def _rows(header: Row, places: dict[str, int], records: list[_ExportRow]) -> list[Row]:
    rows = [
        Row(
            one.number,
            dict(sorted((one.own | {places[n]: c for n, c in one.cells.items()}).items())),
        )
        for one in records
        if one.cells or one.own
    ]
    titles = header.cells | {place: name for name, place in places.items()}
    return [Row(header.number, dict(sorted(titles.items()))), *rows] if rows else []


def _link(tables: list[_ExportTable]) -> None:
    """ODK's keys are unique in the export, and KoboToolbox's indexes within a sheet."""
    keyed, indexed = {}, {}
    for table in tables:
        name = (table.sheet.name or "")[:_SHEET_NAME] if table.is_repeat else None
        for record in table.records:
            keyed[record.internal.get("KEY")] = record
            indexed[name, record.internal.get("_index")] = record
    repeats = {name for name, _ in indexed}
    for record in (record for table in tables for record in table.records):
        if key := record.internal.get("PARENT_KEY"):
            record.parent = keyed.get(key)
        elif index := record.internal.get("_parent_index"):
            name = record.internal.get("_parent_table_name", "")[:_SHEET_NAME]
            record.parent = indexed.get((name if name and name in repeats else None, index))
            # Sheets of two exports, or rows sorted apart from their indexes, no longer agree.
            theirs = record.parent and record.parent.internal.get("_uuid")
            if theirs and record.internal.get("_submission__uuid", theirs) != theirs:
                record.parent = None
        if record.parent:
            record.parent.has_children = True


def _of_submissions(form: _ExportTable, tables: list[_ExportTable]) -> Iterator[Problem]:
    held = {name for table in tables if table.is_repeat for name in table.internal}
    if WANTS_CALCULATION in form.internal and not (held or ALL_PACKED in form.internal):
        why = message("phone.defects_missing", name=ALL_PACKED)
        yield Problem(None, None, why, sheet=form.sheet.name)
    for record in form.records:
        internal = record.internal
        if not (record.cells or record.own or record.has_children):
            yield form.problem(record, message("phone.no_answers"))
        if any(
            internal.get(n, "").lower() in _REJECTED for n in ("ReviewState", "_validation_status")
        ):
            yield form.problem(record, message("phone.rejected"), "warning")
        # Briefcase names each repeat in the form's own table.
        for name in (name.rpartition("-")[2] for name in internal if name.startswith("SET-OF-")):
            if (
                f"SET-OF-{name}" not in held
                and not record.has_children
                and ALL_PACKED not in internal
            ):
                yield form.problem(record, message("phone.repeat_missing", name=name))


def _unpack(form: _ExportTable, book: Book) -> list[Problem]:
    """The defects of an export that has no table of them become one."""
    if any(record.has_children for record in form.records):
        return []
    records, problems = list[_ExportRow](), []
    for record in (record for record in form.records if ALL_PACKED in record.internal):
        text = record.internal[ALL_PACKED]
        defects, is_whole = unpacked(text)
        if not is_whole or (defects and "id" not in record.cells):
            problems.append(form.problem(record, message("phone.orphan", cells=text)))
        for given in defects if "id" in record.cells else ():
            records.append(_ExportRow(len(records) + 2, _identity(record) | answers(given)))
    names = dict.fromkeys(name for record in records for name in record.cells)
    places = {name: place for place, name in enumerate(names)}
    book.start(FileSheet(REPEAT))
    for number, cells in _rows(Row(1, {}), places, records):
        book.add(number, cells)
    return problems


def _identity(record: _ExportRow) -> dict[str, Cell]:
    return {name: record.cells[name] for name in REQUIRED if name in record.cells}


def _inherit(table: _ExportTable) -> Iterator[Problem]:
    for record in table.records if table.is_repeat else ():
        if not (record.cells or record.own):
            continue
        quoted = " | ".join(map(tidy, (*record.cells.values(), *record.own.values())))
        record.cells = _inherited(record) | record.cells
        # With no mark, it would be taken for more of the row above.
        if not ("id" in record.cells or record.has_children or table.has_marks):
            yield table.problem(record, message("phone.orphan", cells=quoted))
            record.cells, record.own = {}, {}


def _inherited(record: _ExportRow) -> dict[str, Cell]:
    """An element gives only its mark, having a row of its own. A building gives all."""
    cells: dict[str, Cell] = {}
    met = {id(record)}
    while (parent := record.parent) and id(parent) not in met:
        if "id" in parent.cells:
            return _identity(parent) | cells
        cells = {n: c for n, c in parent.cells.items() if not columns()[n].summed} | cells
        met.add(id(record := parent))
    return cells
