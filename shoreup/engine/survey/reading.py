"""From a survey file or DataFrame to validated elements."""

import hashlib
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from shoreup.engine.base.columns import REQUIRED, columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Message, message, phrase
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Element, Problem, Survey
from shoreup.engine.survey import limits
from shoreup.engine.survey.decoding import read_bytes
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats.opening import open_book
from shoreup.engine.survey.formats.records import read_frame
from shoreup.engine.survey.grid import Book, Sheet
from shoreup.engine.survey.headers import find_header
from shoreup.engine.survey.layout import Walk
from shoreup.engine.survey.marks import doubt_type_mark, match_marks
from shoreup.engine.survey.merging import merge
from shoreup.engine.survey.vocabulary import Vocabulary

if TYPE_CHECKING:
    import pandas as pd

_FRAME_NAME = "DataFrame"
_MOST_LISTED = 10


def read_survey(
    source: "Path | pd.DataFrame", project: Project, progress: Progress = SILENT
) -> Survey:
    """Bad cells and rows become problems; ShoreupError means that no element could be read."""
    vocabulary = Vocabulary(project)
    if isinstance(source, Path):
        content = read_bytes(source, limits.FILE_BYTES)
        book = open_book(content, source.name, vocabulary.count_headers, progress)
        path, checksum = source, hashlib.sha256(content).hexdigest()
    else:
        book = Book(_FRAME_NAME, progress)
        read_frame(source, book)
        path, checksum = None, _checksum(book)
    problems: list[Problem] = []
    elements = _elements(_entries(book, vocabulary, problems), project, problems, progress)
    order = {sheet.name: place for place, sheet in enumerate(book.sheets)}
    problems.sort(key=lambda problem: (order[problem.sheet], problem.row or 0))
    if not elements:
        raise ShoreupError(_nothing_read(book.file, problems))
    problems = [replace(problem, file=book.file) for problem in problems]
    return Survey(book.file, checksum, elements, problems, path)


def _checksum(book: Book) -> str:
    digest = hashlib.sha256()
    for row in book.sheets[0].rows:
        digest.update(ascii(row.cells).encode())
    return digest.hexdigest()


def _entries(book: Book, vocabulary: Vocabulary, problems: list[Problem]) -> list[Entry]:
    entries: list[Entry] = []
    found: set[str] = set()
    closest: set[str] = set()
    sheets = [sheet for sheet in book.sheets if sheet.rows and not _is_for_show(sheet)]
    for sheet in sheets:
        header = find_header(sheet, vocabulary)
        noticed: list[Problem] = []
        walk = Walk(sheet, header, vocabulary, noticed) if header else None
        names = walk.table.names if walk else set()
        if sheet.hidden:
            problems.append(_about(sheet, message("survey.hidden_sheet", sheet=sheet.name)))
        elif walk and "id" in names and len(names) > 1:
            found |= names
            entries += walk.run(book.progress)
            problems += noticed + _unseen(sheet)
        else:
            closest = max(closest, names, key=len)
            problems.append(_skipped(sheet, names))
    missing = [name for name in REQUIRED if name not in (found or closest)]
    if missing and any("???" in str(row.cells) for sheet in sheets for row in sheet.rows[:5]):
        raise ShoreupError(message("survey_file.letters_lost", file=book.file))
    if missing and sheets:
        labels = (
            message("survey.name_of_column", name=columns()[name].label(), column=name)
            for name in missing
        )
        raise ShoreupError(message("survey_file.no_header", file=book.file, missing=tuple(labels)))
    return entries


def _is_for_show(sheet: Sheet) -> bool:
    """The template's example and help open with a line that says they are not read."""
    return sheet.rows[0].cells.get(0) in phrase("survey_template.not_read")


def _about(sheet: Sheet, why: Message, row: int | None = None) -> Problem:
    return Problem(row, None, why, "warning", sheet=sheet.name)


def _skipped(sheet: Sheet, names: set[str]) -> Problem:
    """A cover page may be passed over, but a table of findings with no marks is a loss."""
    if len(names) > 1:
        return Problem(
            None, "id", message("survey.sheet_without_id", sheet=sheet.name), sheet=sheet.name
        )
    return _about(sheet, message("survey.skipped_sheet", sheet=sheet.name))


def _unseen(sheet: Sheet) -> list[Problem]:
    """Warnings of what the file holds otherwise than the user sees it."""
    kinds = (
        ("survey.hidden_rows", sheet.hidden_rows),
        ("survey.uncalculated", sheet.uncalculated_rows),
    )
    return [
        _about(
            sheet,
            message(words, count=len(rows), rows=tuple(map(str, rows[:_MOST_LISTED]))),
            rows[0],
        )
        for words, rows in kinds
        if rows
    ]


def _elements(
    entries: list[Entry], project: Project, problems: list[Problem], progress: Progress
) -> list[Element]:
    rows_by_id: dict[str, list[Entry]] = {}
    for entry in entries:
        rows_by_id.setdefault(str(entry.values["id"]), []).append(entry)
    match_marks(rows_by_id)
    site = project.site.model_dump(exclude_none=True)
    elements = []
    for mark, rows in progress(rows_by_id.items(), "progress.joining", len(rows_by_id)):
        if len(rows) > 1:
            doubt_type_mark(mark, rows)
        if element := merge(rows, site):
            elements.append(element)
        problems += (replace(problem, element=mark) for row in rows for problem in row.problems)
    return elements


def _nothing_read(file: str, problems: list[Problem]) -> Message:
    first = next((problem for problem in problems if problem.severity == "error"), None)
    if first is None:
        return message("survey_file.empty", file=file)
    return message(
        "survey_file.all_refused",
        file=file,
        row=first.row or "—",
        column=first.column or "—",
        why=first.message,
    )
