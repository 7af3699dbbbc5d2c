"""From a survey file, a DataFrame or plain rows to validated elements."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.survey.elements.marks import doubt_type_mark, match_marks
from shoreup.engine.survey.elements.merging import merge
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import read_bytes
from shoreup.engine.survey.formats.grid import Book, FileSheet
from shoreup.engine.survey.formats.opening import open_book
from shoreup.engine.survey.formats.records import as_cell, read_frame
from shoreup.engine.survey.headers.vocabulary import Vocabulary
from shoreup.engine.survey.phone.files import add_tables, form_file, repeats_beside
from shoreup.engine.survey.registers.descriptions import check_notes, read_descriptions, settle_rows
from shoreup.engine.survey.registers.numbering import name_rows
from shoreup.engine.survey.sheets import Entries, read_sheets

if TYPE_CHECKING:
    import pandas as pd

_FRAME_NAME = "DataFrame"


@dataclass(slots=True)
class Transcript:
    """A survey's rows, each read and named, before they are joined into elements."""

    book: Book
    sha256: str
    path: Path | None
    entries: Entries
    by_id: dict[str, list[Entry]]


def read_survey(
    source: "Path | pd.DataFrame", project: Project, progress: Progress = SILENT
) -> Survey:
    """Bad cells and rows become problems; ShoreupError means that no element could be read."""
    return join_rows(transcribe(source, project, progress), project)


def transcribe_rows(
    rows: Iterable[Mapping[str, object]], project: Project, name: str, progress: Progress = SILENT
) -> Transcript:
    book, places = Book(name, progress), dict[str, int]()
    body = [
        {places.setdefault(header, len(places)): as_cell(value) for header, value in row.items()}
        for row in rows
    ]
    book.start(FileSheet())
    book.add(1, {place: header for header, place in places.items()})
    for number, cells in enumerate(body, 2):
        book.add(number, {place: cell for place, cell in cells.items() if cell is not None})
    return _transcript(book, _checksum(book), None, Vocabulary(project))


def transcribe(
    source: "Path | pd.DataFrame", project: Project, progress: Progress = SILENT
) -> Transcript:
    vocabulary = Vocabulary(project)
    if isinstance(source, Path):
        source = form_file(source) if source.is_dir() else source
        content = read_bytes(source, limits.FILE_BYTES)
        if repeats := repeats_beside(source, content):
            book = Book(source.name, progress)
            add_tables({source.name: content, **repeats}, book, vocabulary.count_headers)
            content = b"".join((content, *repeats.values()))
        else:
            book = open_book(content, source.name, vocabulary.count_headers, progress)
        return _transcript(book, hashlib.sha256(content).hexdigest(), source, vocabulary)
    book = Book(_FRAME_NAME, progress)
    read_frame(source, book)
    return _transcript(book, _checksum(book), None, vocabulary)


def _transcript(book: Book, sha256: str, path: Path | None, vocabulary: Vocabulary) -> Transcript:
    entries = read_sheets(book, vocabulary)
    if is_told := any(entry.told for entry in entries.rows):
        read_descriptions(entries.rows, vocabulary.prose, book.progress)
    name_rows(entries.rows)
    by_id: dict[str, list[Entry]] = {}
    for entry in entries.rows:
        by_id.setdefault(str(entry.values["id"]), []).append(entry)
        if "notes" in entry.values:
            check_notes(entry, vocabulary.prose)
    if is_told:
        for rows in by_id.values():
            settle_rows(rows)
    match_marks(by_id)
    return Transcript(book, sha256, path, entries, by_id)


def _checksum(book: Book) -> str:
    digest = hashlib.sha256()
    for row in book.sheets[0].rows:
        digest.update(ascii(row.cells).encode())
    return digest.hexdigest()


def join_rows(transcript: Transcript, project: Project) -> Survey:
    """Adds to each entry the problems that only show once its element's rows are together."""
    book, by_id = transcript.book, transcript.by_id
    problems = list(transcript.entries.problems)
    listed = (entry.values.get("supported_by") for entry in transcript.entries.rows)
    supports = {mark for some in listed if isinstance(some, tuple) for mark in some}
    site = project.site.limits()
    elements = []
    for mark, rows in book.progress(by_id.items(), "progress.joining", len(by_id)):
        if len(rows) > 1:
            doubt_type_mark(mark, rows)
        if element := merge(rows, site, is_support=mark in supports):
            elements.append(element)
        problems += (replace(problem, element=mark) for row in rows for problem in row.problems)
    order = {sheet.name: place for place, sheet in enumerate(book.sheets)}
    problems.sort(key=lambda problem: (order[problem.sheet], problem.row or 0))
    if not elements:
        raise ShoreupError(_nothing_read(book.file, problems))
    problems = [replace(problem, file=book.file) for problem in problems]
    pictures = transcript.entries.pictures
    return Survey(book.file, transcript.sha256, elements, problems, transcript.path, pictures)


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
