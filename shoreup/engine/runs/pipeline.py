"""The stages in order: survey, assessment, sizing, plan, verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from shoreup.engine.assessment.building.verdict import verdict
from shoreup.engine.assessment.examination import Examined, examiner
from shoreup.engine.assessment.rules.rule_base import EngineName
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.version import VERSION
from shoreup.engine.derivation.asking import add_derived
from shoreup.engine.derivation.deriver import Deriver
from shoreup.engine.model.outcome import Outcome, Provenance
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Survey
from shoreup.engine.planning.bill import bill_of
from shoreup.engine.planning.load_path import load_path
from shoreup.engine.planning.planner import plan
from shoreup.engine.planning.safety import secure
from shoreup.engine.reports.photos import photo_problems
from shoreup.engine.runs.references import unknown_methods
from shoreup.engine.sizing.batch import size_all
from shoreup.engine.sizing.conclusion import conclude_all
from shoreup.engine.sizing.repair_selection import RepairSelection, unsized_selection


@dataclass(frozen=True, slots=True)
class Options:
    sizing: bool = True
    engine: EngineName = "native"
    rules: Path | None = None
    # None uses every core.
    workers: int | None = None
    progress: Progress = SILENT
    # These replace the project's.
    norms: tuple[str, ...] | None = None


class Pipeline:
    """For one survey at a time."""

    def __init__(self, project: Project, options: Options) -> None:
        if options.norms is not None:
            project = replace(project, norms=options.norms).read_from(project.file)
        self._project, self._options = project, options
        self._examiner = examiner(options.rules, options.engine, project.norms)

    def run(self, survey: Survey) -> Outcome:
        examined = self.examine(survey)
        return self.conclude(survey, examined, self.size(examined))

    def examine(self, survey: Survey) -> list[Examined]:
        self._deriver = Deriver(survey, self._project.site.loads())
        self._derived = self._deriver.derive(self._examiner.is_after_fire)
        elements = self._options.progress(survey.elements, "progress.grading", len(survey.elements))
        settings, sizing = self._project.design, self._options.sizing
        return self._examiner.examine_all(elements, settings, to_size=sizing)

    def size(self, examined: Sequence[Examined]) -> list[RepairSelection]:
        options = self._options
        if not options.sizing:
            return [unsized_selection(one.choice.needs, one.choice.methods) for one in examined]
        jobs = [(one.element, one.grading, one.choice, one.case) for one in examined]
        return size_all(jobs, self._project.design, options.workers, options.progress)

    def conclude(
        self, survey: Survey, examined: Sequence[Examined], selections: Sequence[RepairSelection]
    ) -> Outcome:
        project, options = self._project, self._options
        path = load_path(survey.elements, survey.name)
        problems = [*survey.problems, *unknown_methods(survey), *path.problems]
        problems += photo_problems(survey)
        if project.grid:
            from shoreup.engine.reports.plans.placing import grid_problems

            problems += grid_problems(survey.elements, project, survey.name, project.file)
        elements = conclude_all(examined, selections, sizing=options.sizing)
        for element, derived in zip(elements, self._derived, strict=True):
            add_derived(element, derived, self._deriver)
        secure(elements, path, self._examiner.engine)
        steps, schedule = plan(elements, path, project.durations)
        stamp = self._examiner.stamp
        made = Provenance(
            VERSION, survey.name, survey.sha256, stamp, options.engine, options.sizing
        )
        bill, unbilled = bill_of(elements, project, survey.name)
        problems += unbilled
        building = verdict(elements, problems, project, self._examiner.norms)
        return Outcome(
            elements, steps, schedule, building, problems, project, made, survey.path, bill,
            survey.pictures,
        )  # fmt: skip
