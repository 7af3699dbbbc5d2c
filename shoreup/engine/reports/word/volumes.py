"""The set as report.docx, and as further volumes where one file would be too much for Word."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import IO

from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.file_set import FileSet
from shoreup.engine.reports.files import writing
from shoreup.engine.reports.word.body import Body, Piece, link, paragraph, run
from shoreup.engine.reports.word.package import section_properties, write_package

# Of XML and photos. It comes to about a thousand pages.
VOLUME_BYTES = 40_000_000


@dataclass(slots=True)
class _Volume:
    body: IO[bytes]
    landscape: bool
    size: int = 0
    pictures: list[tuple[str, bytes]] = field(default_factory=list)

    def add(self, piece: Piece) -> None:
        if piece.landscape != self.landscape:
            ending = paragraph("", "AfterTable", section_properties(self.landscape))
            self.body.write(ending.encode())
            self.landscape = piece.landscape
        self.size += self.body.write(piece.xml.encode())
        self.size += sum(len(jpeg) for _, jpeg in piece.pictures)
        self.pictures += piece.pictures


def write_word(report: Report, files: FileSet) -> None:
    with writing(files.folder / "report.docx"), ExitStack() as stack:
        volumes: list[_Volume] = []
        for piece in _pieces(report):
            if not volumes or volumes[-1].size >= VOLUME_BYTES:
                body = stack.enter_context(tempfile.TemporaryFile(dir=files.scratch))
                volumes.append(_Volume(body, piece.landscape))
            volumes[-1].add(piece)
        for number, volume in enumerate(volumes, 1):
            volume.body.write(section_properties(volume.landscape).encode())
            footer, language = _footer(report, number, len(volumes)), report.voice.language
            with files.draft("report.docx" if number == 1 else f"report-{number}.docx") as file:
                write_package(file, volume.body, volume.pictures, footer, report.name, language)


def _pieces(report: Report) -> Iterator[Piece]:
    body = Body(report.voice)
    yield Piece(_title_page(report), landscape=False)
    for number, chapter in enumerate(report.chapters, 1):
        pieces = body.pieces(report.blocks(chapter), chapter.landscape)
        first = next(pieces)
        own_page = number == 1 or chapter.own_page
        title = body.heading(f"{number}. {chapter.title}", 1, chapter.anchor, own_page)
        yield Piece(title + first.xml, first.landscape, first.pictures)
        yield from pieces


def _title_page(report: Report) -> str:
    contents = [link(f"{n}. {c.title}", c.anchor) for n, c in enumerate(report.chapters, 1)]
    # A real table of contents: updating it in Word adds the page numbers.
    contents[0] = _field_start(r'TOC \o "1-1" \h') + contents[0]
    contents[-1] += _field_mark("end")
    headline = (
        run(f"{figure.label}: ") + run(figure.value, "Alert" if figure.alarming else "Strong")
        for figure in report.headline
    )
    return "".join(
        [
            paragraph(run(report.title), "Subtitle", '<w:spacing w:before="1600"/>'),
            paragraph(run(report.name), "Title"),
            paragraph(run(report.subtitle), "Subtitle"),
            *(paragraph(line, "Normal") for line in headline),
            paragraph(
                run(report.voice("report.contents")), "Subtitle", '<w:spacing w:before="600"/>'
            ),
            *(paragraph(entry, "toc1") for entry in contents),
        ]
    )


def _footer(report: Report, number: int, volumes: int) -> str:
    volume = f"{report.voice('report.volume', number=number, volumes=volumes)} · " * (volumes > 1)
    page = _field_start("PAGE") + run("1") + _field_mark("end")
    content = run(f"{report.stamp} · {volume}{report.voice('report.page')} ") + page
    return paragraph(content, "Footer", '<w:jc w:val="right"/>')


def _field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return _field_mark("begin") + code + _field_mark("separate")


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'
