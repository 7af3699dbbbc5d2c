"""Writing the set of documents."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.progress import SILENT, Progress
from shoreup.engine.reports.content.blocks import Block, Figure, Section
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.drawings.svg import svg_file
from shoreup.engine.reports.excel import write_excel
from shoreup.engine.reports.files import ensure_writable, write_atomically
from shoreup.engine.reports.html.page import write_html
from shoreup.engine.reports.word.volumes import write_word
from shoreup.engine.wording import Language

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
    paths = {name: folder / f"report.{name}" for name in FORMATS if name in formats}
    # All are tried first, so that one open file does not leave a set that is half new.
    for path in paths.values():
        ensure_writable(path, survey)

    report = Report(outcome, language, progress)
    written = []
    for name, path in paths.items():
        if name == "docx":
            written += write_word(report, path, survey)
        elif name == "svg":
            written += _write_drawings(report, folder / "drawings", survey)
        else:
            with write_atomically(path, survey) as file:
                (write_html if name == "html" else write_excel)(report, file)
            written.append(path)
    return written


def _write_drawings(report: Report, folder: Path, survey: Path | None) -> Iterator[Path]:
    blocks = (block for chapter in report.chapters for block in report.blocks(chapter))
    for figure, subject in _figures(blocks, report.name):
        drawing = figure.draw()
        # On its own, a drawing has to say what it shows and which survey it came from.
        for text in (subject, drawing.title, report.stamp):
            drawing.caption(text)
        path = folder / f"{figure.name}.svg"
        with write_atomically(path, survey) as file:
            file.write(svg_file(drawing).encode())
        yield path


def _figures(blocks: Iterable[Block], subject: str) -> Iterator[tuple[Figure, str]]:
    for block in blocks:
        if isinstance(block, Figure):
            yield block, subject
        elif isinstance(block, Section):
            yield from _figures(block.blocks, block.title)
