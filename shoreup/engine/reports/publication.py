"""An outcome in one language, as JSON and as files."""

import os
import shutil
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Language, message, speaker
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.output.file_set import file_set
from shoreup.engine.reports.output.stale_files import MAIN_FILES, stale_files_warning
from shoreup.engine.reports.result_json import result_json

FORMATS = ("json", "html", "docx", "xlsx", "svg", "dxf", "checklist")
USUAL_FORMATS = ("json", "html", "docx", "xlsx")
_RESULT = "result.json"


@dataclass(frozen=True, slots=True)
class Publication:
    outcome: Outcome
    language: Language
    progress: Progress = SILENT
    # Further top-level keys of the JSON.
    extra: Mapping[str, object] = field(default_factory=dict)
    # With every list, ground, step and line, where the set to sign is short.
    full: bool = False
    _written_as: dict[Path, tuple[int, ...]] = field(default_factory=dict, init=False, repr=False)

    def json(self) -> Iterator[str]:
        return map(bytes.decode, self.json_bytes())

    def json_to(self, stream: BinaryIO, written: Collection[Path]) -> None:
        """Copied from the file where that was just written, as encoding takes far longer."""
        for path in written:
            if path in self._written_as:
                with path.open("rb") as file:
                    # Another run may have replaced it since.
                    if _identity(file) == self._written_as[path]:
                        shutil.copyfileobj(file, stream)
                        return
        stream.writelines(self.json_bytes())

    def json_bytes(self) -> Iterator[bytes]:
        return result_json(self.outcome, self.language, self.progress, self.extra)

    def write(self, folder: Path, formats: Collection[str] | None) -> list[Path]:
        formats = known_formats(formats)
        with file_set(folder, self.outcome.survey_path, formats) as files:
            # Drafting a large set takes minutes, and these names are known already.
            for name in MAIN_FILES:
                if name.rpartition(".")[2] in formats:
                    files.check(name)
            if any(name != "json" for name in formats):
                from shoreup.engine.reports.content.report import Report
                from shoreup.engine.reports.writing import draft_documents

                report = Report(self.outcome, self.language, self.progress, self.full)
                draft_documents(report, files, formats)
            if "json" in formats:
                with files.draft(_RESULT) as file:
                    file.writelines(self.json_bytes())
                    file.flush()
                    self._written_as[folder / _RESULT] = _identity(file)
            return [folder / name for name in files.drafts]

    def warning(self, folder: Path, written: Collection[Path]) -> str | None:
        """Of the files in the folder that could be taken for part of what was `written`."""
        said = stale_files_warning(folder, written, self.outcome.survey_path)
        return speaker(self.language).say(said) if said else None


def _identity(file: BinaryIO) -> tuple[int, ...]:
    status = os.fstat(file.fileno())
    return status.st_ino, status.st_size, status.st_mtime_ns


def known_formats(formats: Collection[str] | None) -> Collection[str]:
    if formats is None:
        return USUAL_FORMATS
    if unknown := tuple(name for name in formats if name not in FORMATS):
        raise ShoreupError(message("files.unknown_format", names=unknown, known=FORMATS))
    return formats
