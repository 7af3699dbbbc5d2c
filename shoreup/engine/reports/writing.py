"""Drafting the documents and drawings of a set."""

from collections.abc import Collection, Iterable, Iterator

from shoreup.engine.reports.content.blocks import Block, Figure, Section
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.drawings.svg import svg_file
from shoreup.engine.reports.excel import write_excel
from shoreup.engine.reports.file_set import FileSet
from shoreup.engine.reports.html.page import write_html
from shoreup.engine.reports.word.volumes import write_word


def draft_documents(report: Report, files: FileSet, formats: Collection[str]) -> None:
    if "html" in formats:
        with files.draft("report.html") as file:
            write_html(report, file)
    if "docx" in formats:
        write_word(report, files)
    if "xlsx" in formats:
        with files.draft("report.xlsx") as file:
            write_excel(report, file, files.scratch)
    if "svg" in formats:
        blocks = (block for chapter in report.chapters for block in chapter.blocks)
        figures = list(_figures(blocks, report.name))
        for figure, subject in report.progress(figures, "report.writing", len(figures)):
            with files.draft(f"drawings/{figure.name}.svg") as file:
                file.write(_captioned(figure, subject, report.stamp).encode())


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
