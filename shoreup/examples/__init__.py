"""A made-up survey, project and case, for `shoreup demo` and as a start for users' own files."""

from pathlib import Path

from shoreup.engine.reports.output.files import write_atomically

_FOLDER = Path(__file__).resolve().parent
SURVEY = _FOLDER / "survey.csv"
PROJECT = _FOLDER / "project.yaml"
CASE = _FOLDER / "case.yaml"


def copy_examples(out: Path, *further: Path) -> Path:
    """Put them in `out/input`, leaving alone any that the user may have edited there."""
    folder = out / "input"
    for example in (SURVEY, PROJECT, CASE, *further):
        if not (folder / example.name).exists():
            with write_atomically(folder / example.name) as file:
                file.write(example.read_bytes())
    return folder
