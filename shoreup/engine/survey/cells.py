"""One element from named cells, as a case file gives its member."""

from collections.abc import Mapping

from shoreup.engine.base.columns import REQUIRED, columns
from shoreup.engine.base.errors import at_place
from shoreup.engine.base.wording import message
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Element, Problem
from shoreup.engine.survey.elements.merging import merge
from shoreup.engine.survey.entries import ColumnReader, Entry
from shoreup.engine.survey.formats.records import as_cell
from shoreup.engine.survey.headers.vocabulary import Vocabulary, nearest_column
from shoreup.engine.survey.questions import read_precast_mark
from shoreup.engine.text.numbers import Notation

_UNNAMED = "1"


def element_from_cells(
    cells: Mapping[str, object], file: str, warnings: list[Problem] | None = None
) -> Element:
    """Any refused or unknown cell raises ShoreupError. Doubts are added to `warnings`."""
    vocabulary = Vocabulary(Project())
    entry = Entry(1, None, {})
    typed: dict[str, str] = {}
    for header, value in cells.items():
        meaning = vocabulary.meaning(header)
        if meaning is None or meaning.column not in columns():
            why = message("survey.no_such_column", name=header, nearest=nearest_column(header))
            raise at_place(file, header, why)
        if (cell := as_cell(value)) is not None:
            reader = ColumnReader(columns()[meaning.column], Notation(meaning.unit), {})
            entry.take(meaning.column, reader[cell])
            typed[meaning.column] = str(cell)
    for name in ("id", "element"):
        read_precast_mark(entry, typed.get(name, ""))
    entry.values.setdefault("id", _UNNAMED)
    for name in REQUIRED:
        if name not in entry.values and name not in entry.refused:
            raise at_place(file, name, message("survey_file.missing"))
    element = merge([entry], {})
    if element is None or element.refused:
        first = next(problem for problem in entry.problems if problem.severity == "error")
        raise at_place(file, str(first.column), first.message)
    if warnings is not None:
        warnings += (
            Problem(None, doubt.column, doubt.message, "warning", file, element=element.id)
            for doubt in entry.problems
        )
    return element
