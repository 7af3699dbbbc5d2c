"""An outcome in one language, as JSON and as files."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from shoreup.engine.errors import ShoreupError
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.progress import SILENT, Progress
from shoreup.engine.reports.files import ensure_writable, write_atomically
from shoreup.engine.reports.result_json import result_json
from shoreup.engine.wording import Language, message

FORMATS = ("json", "html", "docx", "xlsx", "svg")
USUAL_FORMATS = ("json", "html", "docx", "xlsx")


@dataclass(frozen=True, slots=True)
class Publication:
    outcome: Outcome
    language: Language
    progress: Progress = SILENT
    # Further top-level keys of the JSON.
    extra: Mapping[str, object] = field(default_factory=dict)

    def json(self) -> Iterator[str]:
        return result_json(self.outcome, self.language, self.progress, self.extra)

    def json_bytes(self) -> Iterator[bytes]:
        # Half of a surrogate pair, which UTF-8 cannot hold, becomes its JSON escape.
        return (piece.encode("utf-8", "backslashreplace") for piece in self.json())

    def write(self, folder: Path, formats: Collection[str] | None) -> list[Path]:
        formats = known_formats(formats)
        survey, result = self.outcome.survey_path, folder / "result.json"
        written = []
        if "json" in formats:
            ensure_writable(result, survey)
        if documents := [name for name in formats if name != "json"]:
            from shoreup.engine.reports.writing import write_documents

            written += write_documents(self.outcome, folder, self.language, documents)
        if "json" in formats:
            with write_atomically(result, survey) as file:
                file.writelines(self.json_bytes())
            written.append(result)
        return written


def known_formats(formats: Collection[str] | None) -> Collection[str]:
    if formats is None:
        return USUAL_FORMATS
    if unknown := tuple(name for name in formats if name not in FORMATS):
        raise ShoreupError(message("files.unknown_format", names=unknown, known=FORMATS))
    return formats
