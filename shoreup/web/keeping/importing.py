"""From a user's file to the rows of the reading workbook."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import LANGUAGES, Language, Message, Phrase, message, speaker
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.workbooks.reading import reading_rows
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import read_bytes
from shoreup.engine.survey.reading import Transcript, transcribe
from shoreup.engine.survey.registers.as_read import UNREAD
from shoreup.web.keeping.attachments import keep_photo
from shoreup.web.keeping.state import Row


def read_register(
    source: Path,
    project: Project,
    language: Language,
    building: Path,
    photos: Mapping[str, Path],
    progress: Progress = SILENT,
) -> tuple[list[Row], tuple[Phrase, ...]]:
    """Its rows, and the remarks on the file as a whole. `photos` came with it, by folded name."""
    transcript = transcribe(source, project, progress)
    _take_out_photos(transcript, building, photos)
    rows, survey = reading_rows(transcript, project, language, {})
    loose = [one for one in survey.problems if one.element is None]
    say = speaker(language)
    # As a row, what could not be taken holds back "nothing is urgent" until it is seen to.
    for number, lost in enumerate((one for one in loose if one.severity == "error"), 1):
        rows.append({"id": f"?{number}", UNREAD: say.say(_placed(lost))[: limits.CELL_LENGTH]})
    said = dict.fromkeys(_placed(one) for one in loose if one.severity == "warning")
    return rows, tuple(Phrase(*(speaker(each).say(one) for each in LANGUAGES)) for one in said)


def _placed(problem: Problem) -> Message:
    if problem.row is None:
        return problem.message
    place = (*filter(None, [problem.sheet]), message("cli.row", row=str(problem.row)))
    return message("web.in_original", place=place, why=problem.message)


def _take_out_photos(transcript: Transcript, building: Path, sent: Mapping[str, Path]) -> None:
    """As files, they need not be packed into the workbook again at every change."""
    kept: dict[str, str] = {}
    for entry in transcript.entries.rows:
        names = entry.values.get("photo")
        if not isinstance(names, tuple):
            continue
        for name in (name for name in names if name not in kept):
            kept[name] = name
            content = transcript.entries.pictures.get(name)
            if content is None and (path := sent.get(PureWindowsPath(name).name.casefold())):
                content = read_bytes(path, limits.FILE_BYTES)
            # A broken one keeps its name, and is then reported as not attached.
            with suppress(ShoreupError):
                kept[name] = keep_photo(building, name, content) if content else name
        entry.values["photo"] = tuple(kept[name] for name in names)
