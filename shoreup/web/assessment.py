"""The engine's stages for one revision of a building, each run when a screen first needs it."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from shoreup.engine.assessment.examination import Examined
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.sizing.batch import likeness, size_all
from shoreup.engine.sizing.repair_selection import RepairSelection, unsized_selection
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.reading import join_rows
from shoreup.web.keeping.row_edits import FIRST_ROW, transcript
from shoreup.web.keeping.state import EditState, Row, parsed_project


@dataclass(frozen=True, slots=True)
class AssessedRow:
    """A row of the survey, with what came of it."""

    key: int
    cells: Row
    entry: Entry | None
    # None where too little is known to assess it.
    element: AssessedElement | None
    problems: tuple[Problem, ...]

    @property
    def mark(self) -> str:
        return str(self.cells.get("id", ""))


class Assessment:
    """Graded, and sized if the options say so. `selections` are those that an earlier one found."""

    def __init__(
        self, state: EditState, options: Options, selections: dict[Hashable, RepairSelection]
    ) -> None:
        self.project = parsed_project(state.project)
        self.outcome: Outcome | None = None
        self.selections: dict[Hashable, RepairSelection] = {}
        self._examined: dict[str, Examined] = {}
        entries: list[Entry] = []
        problems: list[Problem] = []
        marks: dict[int, str] = {}
        if state.rows:
            read = transcript(state.rows.values(), self.project, options.progress)
            entries = read.entries.rows
            marks = {one.row: mark for mark, some in read.by_id.items() for one in some}
            try:
                survey = join_rows(read, self.project)
            except ShoreupError:
                # No row makes an element yet, and each says why.
                problems = [*read.entries.problems, *(p for one in entries for p in one.problems)]
            else:
                self.outcome = self._run(survey, options, selections)
                problems = self.outcome.problems
        self.lines = self._lines(state, entries, marks, problems)
        # Such as those of the project file.
        self.other_problems = [one for one in problems if one.row is None]

    def alternative(self, element: AssessedElement, method: Candidate) -> Design | None:
        """The method written out with its sketches, which only a chosen design has."""
        one = self._examined[element.id]
        if method not in one.choice.methods:
            return None
        # As the user's own choice, which no lighter course displaces. Its rivals need no size.
        others = (m for m in one.choice.methods if not set(m.cures) <= set(method.cures))
        chosen = one._replace(
            element=replace(one.element, facts={**one.element.facts, "method": method.id}),
            choice=replace(one.choice, methods=(method, *others)),
            case=None,
        )
        [selection] = self._size([chosen], SILENT, {})
        return next((design for design in selection.designs if design.method == method.id), None)

    def _run(
        self, survey: Survey, options: Options, known: dict[Hashable, RepairSelection]
    ) -> Outcome:
        pipeline = Pipeline(self.project, options)
        examined = pipeline.examine(survey)
        self._examined = {one.element.id: one for one in examined}
        if options.sizing:
            selections = self._size(examined, options.progress, known)
        else:
            selections = pipeline.size(examined)
        return pipeline.conclude(survey, examined, selections)

    def _size(
        self,
        examined: Sequence[Examined],
        progress: Progress,
        known: dict[Hashable, RepairSelection],
    ) -> list[RepairSelection]:
        settings = self.project.design
        jobs = [(one.element, one.grading, one.choice, one.case) for one in examined]
        stamp = repr(settings)
        keys = [(stamp, likeness(job)) if job[2].is_calculated else None for job in jobs]
        self.selections |= {key: known[key] for key in keys if key in known}
        new = {
            key: job
            for key, job in zip(keys, jobs, strict=True)
            if key and key not in self.selections
        }
        sized = size_all(list(new.values()), settings, None, progress)
        self.selections |= dict(zip(new, sized, strict=True))
        return [
            self.selections[key] if key else unsized_selection(one.choice.needs, one.choice.methods)
            for key, one in zip(keys, examined, strict=True)
        ]

    def _lines(
        self, state: EditState, entries: list[Entry], marks: dict[int, str], problems: list[Problem]
    ) -> dict[int, AssessedRow]:
        elements = {one.id: one for one in self.outcome.elements} if self.outcome else {}
        by_row = {entry.row: entry for entry in entries}
        said: dict[int | None, list[Problem]] = {}
        # Photos are not opened here, which would cost every change. A row's own are when it is.
        for problem in (
            one for one in problems if one.column != "photo" or one.severity == "error"
        ):
            said.setdefault(problem.row, []).append(problem)
        return {
            key: AssessedRow(
                key,
                cells,
                by_row.get(number),
                elements.get(marks.get(number, "")),
                tuple(said.get(number, ())),
            )
            for number, (key, cells) in enumerate(state.rows.items(), FIRST_ROW)
        }
