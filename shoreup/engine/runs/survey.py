"""From users' files to an outcome."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.project import Project
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.runs.references import check_project
from shoreup.engine.survey.project import read_project
from shoreup.engine.survey.reading import read_survey

if TYPE_CHECKING:
    import pandas as pd

_YOUNG_OBJECTS = 50_000
_NEVER = 1 << 30


def assess_survey(
    source: "Path | pd.DataFrame", project_file: Path | None, options: Options
) -> Outcome:
    project = Project()
    if project_file is not None:
        project = read_project(project_file)
        check_project(project, project_file.name)
    pipeline = Pipeline(project, options)
    with young_garbage_only():
        return pipeline.run(read_survey(source, project, options.progress))


@contextmanager
def young_garbage_only() -> Iterator[None]:
    """Millions of lasting records would otherwise be searched for cycles again and again."""
    thresholds = gc.get_threshold()
    gc.set_threshold(_YOUNG_OBJECTS, _NEVER, _NEVER)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
