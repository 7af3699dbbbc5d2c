"""A building's rows and project at one revision, with the way back to earlier ones."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from pydantic import BaseModel, ConfigDict

from shoreup.engine.base.wording import Language, Phrase
from shoreup.engine.model.project import Project
from shoreup.engine.runs.survey import load_project
from shoreup.engine.text.cell import Cell

SURVEY, PROJECT = "survey.xlsx", "project.yaml"
_UNDO_DEPTH = 100

# The cells of one row of the workbook, by column code.
Row = dict[str, Cell]


class Change(BaseModel):
    model_config = ConfigDict(frozen=True)

    # By key. None takes the row out.
    rows: Mapping[int, Row | None] = {}
    project: str | None = None


class EditState(BaseModel):
    model_config = ConfigDict(frozen=True)

    format: Literal[1] = 1
    # That of the workbook's headers.
    language: Language = "en"
    # In the order of their keys, which stay as other rows come and go.
    rows: dict[int, Row] = {}
    # The text of the project file.
    project: str = ""
    # What was said of the original file as a whole.
    remarks: tuple[Phrase, ...] = ()
    revision: int = 0
    # The revision at which the content of each of the two files last changed.
    changed: dict[str, int] = {SURVEY: 0, PROJECT: 0}
    undo: tuple[Change, ...] = ()
    redo: tuple[Change, ...] = ()

    @property
    def next_key(self) -> int:
        return max(self.rows, default=0) + 1

    def after(self, change: Change) -> "EditState":
        undo = (*self.undo, self._inverse(change))[-_UNDO_DEPTH:]
        return self._with(change, undo, ())

    def undone(self) -> "EditState":
        if not self.undo:
            return self
        return self._with(self.undo[-1], self.undo[:-1], (*self.redo, self._inverse(self.undo[-1])))

    def redone(self) -> "EditState":
        if not self.redo:
            return self
        return self._with(self.redo[-1], (*self.undo, self._inverse(self.redo[-1])), self.redo[:-1])

    def _inverse(self, change: Change) -> Change:
        project = None if change.project is None else self.project
        return Change(rows={key: self.rows.get(key) for key in change.rows}, project=project)

    def _with(
        self, change: Change, undo: tuple[Change, ...], redo: tuple[Change, ...]
    ) -> "EditState":
        revision, rows = self.revision + 1, {**self.rows, **change.rows}
        touched = [SURVEY] * bool(change.rows) + [PROJECT] * (change.project is not None)
        return self.model_copy(
            update={
                "rows": {key: row for key in sorted(rows) if (row := rows[key]) is not None},
                "project": self.project if change.project is None else change.project,
                "revision": revision,
                "changed": self.changed | dict.fromkeys(touched, revision),
                "undo": undo,
                "redo": redo,
            }
        )


@lru_cache(maxsize=32)
def parsed_project(text: str) -> Project:
    """Read and checked just as the command would read the file."""
    with TemporaryDirectory() as folder:
        path = Path(folder, PROJECT)
        path.write_bytes(text.encode())
        return load_project(path)
