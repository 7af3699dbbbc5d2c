"""From users' files to an outcome."""

from pathlib import Path
from typing import TYPE_CHECKING

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.project import Project
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.runs.references import check_project, with_canonical_site
from shoreup.engine.survey.reading import read_survey

if TYPE_CHECKING:
    import pandas as pd


def load_project(file: Path | None) -> Project:
    if file is None:
        return Project()
    from shoreup.engine.survey.project import read_project

    project = read_project(file)
    check_project(project, file.name)
    return with_canonical_site(project, file.name).read_from(file.name)


def assess_survey(
    source: "Path | pd.DataFrame", project_file: Path | None, options: Options
) -> Outcome:
    project = load_project(project_file)
    pipeline = Pipeline(project, options)
    return pipeline.run(read_survey(source, project, options.progress))
