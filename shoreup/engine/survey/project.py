"""The project file."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import at_place
from shoreup.engine.base.wording import message
from shoreup.engine.model.project import Project
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.survey.headers.vocabulary import Vocabulary
from shoreup.engine.survey.yaml_files import load_model
from shoreup.engine.text.parsing import read_cell


def read_project(path: Path) -> Project:
    project = load_model(path, Project)
    Vocabulary(project, path.name)  # Checks `headers` and `words` while the file can be named.
    return replace(project, design=canonical_design(project.design, path.name))


def canonical_design(design: DesignSettings, file: str) -> DesignSettings:
    """The settings with their class names spelt as the tables spell them."""
    classes: dict[str, Any] = {}
    for name in ("concrete", "rebar", "steel"):
        if (typed := getattr(design, name)) is None:
            continue
        reading = read_cell(typed, columns()[name])
        if reading.value is None:
            why = reading.remark or message("survey_file.missing")
            raise at_place(file, f"design.{name}", why)
        classes[name] = reading.value
    return replace(design, **classes)
