"""Writing the set of documents."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Language
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.blocks import Block, Figure, Section
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.drawings.svg import svg_file
from shoreup.engine.reports.excel import write_excel
from shoreup.engine.reports.files import ensure_writable, write_atomically
from shoreup.engine.reports.html.page import write_html
from shoreup.engine.reports.stale_files import clear_leftovers
from shoreup.engine.reports.word.volumes import write_word

FORMATS = ("html", "docx", "xlsx", "svg")


def write_documents(
    outcome: Outcome,
    folder: Path,
    language: Language,
    formats: Collection[str],
    progress: Progress = SILENT,
) -> list[Path]:
    """Write report.html, report.docx, report.xlsx and drawings/*.svg, as `formats` asks."""
    survey = outcome.survey_path
    paths = {name: folder / f"report.{name}" for name in ("html", "xlsx") if name in formats}
    report = Report(outcome, language, progress)
    drawings = _drawings(report, folder / "drawings") if "svg" in formats else {}
    # All are tried first, so that one open file does not leave a set that is half new.
    for path in (*paths.values(), *drawings):
        ensure_writable(path, survey)

    # Word goes first: only when it is laid out are its volumes known, and tried in their turn.
    written = write_word(report, folder / "report.docx", survey) if "docx" in formats else []
    for name, path in paths.items():
        with write_atomically(path, survey) as file:
            (write_html if name == "html" else write_excel)(report, file)
    for path in progress(drawings, "report.writing", len(drawings)):
        with write_atomically(path, survey) as file:
            file.write(_captioned(*drawings[path], report.stamp).encode())
    written += [*paths.values(), *drawings]
    clear_leftovers(folder, written, formats)
    return sorted(written, key=lambda path: FORMATS.index(path.suffix[1:]))


def _drawings(report: Report, folder: Path) -> dict[Path, tuple[Figure, str]]:
    blocks = (block for chapter in report.chapters for block in chapter.blocks)
    return {
        folder / f"{figure.name}.svg": (figure, subject)
        for figure, subject in _figures(blocks, report.name)
    }


def _captioned(figure: Figure, subject: str, stamp: str) -> str:
    """On its own, a drawing has to say what it shows and which survey it came from."""
    drawing = figure.draw()
    for text in (subject, drawing.title, stamp):
        drawing.caption(text)
    return svg_file(drawing)


def _figures(blocks: Iterable[Block], subject: str) -> Iterator[tuple[Figure, str]]:
    for block in blocks:
        if isinstance(block, Figure):
            yield block, subject
        elif isinstance(block, Section):
            yield from _figures(block.blocks, block.title)
