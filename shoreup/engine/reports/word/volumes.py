"""The set as report.docx, and as further volumes where one file would be too much for Word."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import IO

from shoreup.engine.reports.content.blocks import Chapter
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.output.file_set import FileSet
from shoreup.engine.reports.output.files import writing
from shoreup.engine.reports.word import markup
from shoreup.engine.reports.word.body import WordBody, XmlPiece
from shoreup.engine.reports.word.markup import bookmark, link, paragraph, run
from shoreup.engine.reports.word.package import section_properties, text_width_twips, write_package
from shoreup.engine.reports.word.pages import first_pages

# Of XML and photos. It comes to about a thousand pages.
VOLUME_BYTES = 40_000_000
_DOTS = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{text_width_twips(False)}"/></w:tabs>'


@dataclass(slots=True)
class _Volume:
    body: IO[bytes]
    landscape: bool
    size: int = 0
    pictures: list[tuple[str, bytes]] = field(default_factory=list)

    def add(self, piece: XmlPiece) -> None:
        if piece.landscape != self.landscape:
            ending = paragraph("", "AfterTable", section_properties(self.landscape))
            self.body.write(ending.encode())
            self.landscape = piece.landscape
        self.size += self.body.write(piece.xml.encode())
        self.size += sum(len(jpeg) for _, jpeg in piece.pictures)
        self.pictures += piece.pictures


def write_word(report: Report, files: FileSet) -> None:
    chapters = [chapter for chapter in report.chapters if chapter.signed]
    with writing(files.folder / "report.docx"), ExitStack() as stack:
        volumes: list[_Volume] = []
        # The volume in which each chapter begins.
        begins: dict[int, int] = {}
        for chapter, piece in _pieces(report, chapters):
            if not volumes or volumes[-1].size >= VOLUME_BYTES:
                body = stack.enter_context(tempfile.TemporaryFile(dir=files.scratch))
                volumes.append(_Volume(body, piece.landscape))
            volumes[-1].add(piece)
            begins.setdefault(chapter, len(volumes))
        for number, volume in enumerate(volumes, 1):
            volume.body.write(section_properties(volume.landscape).encode())
            cover = _cover(report, chapters, list(begins.values())) if number == 1 else ""
            footer, language = _footer(report, number, len(volumes)), report.say.language
            with files.draft("report.docx" if number == 1 else f"report-{number}.docx") as file:
                write_package(
                    file, cover, volume.body, volume.pictures, footer, report.name, language
                )


def _pieces(report: Report, chapters: Sequence[Chapter]) -> Iterator[tuple[int, XmlPiece]]:
    body = WordBody()
    for number, chapter in enumerate(chapters, 1):
        pieces = body.pieces(report.blocks(chapter), chapter.landscape)
        first = next(pieces)
        title = body.heading(f"{number}. {chapter.title}", 1, chapter.anchor, chapter.own_page)
        yield number, XmlPiece(title + first.xml, first.landscape, first.pictures)
        yield from ((number, piece) for piece in pieces)


def _cover(report: Report, chapters: Sequence[Chapter], volumes: Sequence[int]) -> str:
    say = report.say
    pages = first_pages(chapters[: volumes.count(1)], say.language)
    contents = []
    for at, chapter in enumerate(chapters):
        title = run(f"{at + 1}. {chapter.title}") + "<w:r><w:tab/></w:r>"
        if at < len(pages):
            page = markup.field(rf"PAGEREF {bookmark(chapter.anchor)} \h", str(pages[at]))
            contents.append(link(title + page, chapter.anchor))
        else:
            contents.append(title + run(say("report.in_volume", number=volumes[at])))
    return "".join(
        [
            paragraph(run(report.title), "Subtitle", '<w:spacing w:before="2800"/>'),
            paragraph(run(report.name), "Title"),
            paragraph(run(report.subtitle), "Subtitle"),
            paragraph(run(say("report.contents")), "Subtitle", '<w:spacing w:before="1600"/>'),
            *(paragraph(entry, "toc1", _DOTS) for entry in contents),
        ]
    )


def _footer(report: Report, number: int, volumes: int) -> str:
    volume = f"{report.say('report.volume', number=number, volumes=volumes)} · " * (volumes > 1)
    content = run(f"{report.stamp} · {volume}{report.say('report.page')} ")
    return paragraph(content + markup.field("PAGE", "1"), "Footer", '<w:jc w:val="right"/>')
