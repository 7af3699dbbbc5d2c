"""Blocks as HTML. Every text passes through `escaped` here."""

import base64
import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import assert_never

from shoreup.engine.base.wording import Speaker
from shoreup.engine.reports.content.blocks import (
    METERS,
    Badge,
    Block,
    Bullets,
    Cell,
    Figure,
    Heading,
    Inline,
    Input,
    Link,
    Number,
    Paragraph,
    Photo,
    ReportSection,
    Span,
    Styled,
    Table,
    TableRow,
    Thumbnail,
    WorkedLine,
    Working,
    merged,
    spans,
)
from shoreup.engine.reports.drawings.svg import svg_element
from shoreup.engine.reports.html.packing import Packer
from shoreup.engine.reports.markup import escaped, link_target
from shoreup.engine.reports.maths.mathml import mathml
from shoreup.engine.reports.maths.typesetting import Layout
from shoreup.engine.reports.photos import Picture

# The rows of a table that a large report shows before it is asked for more.
FIRST_ROWS = 100


class HtmlBody:
    """With a packer, sections and the tails of long tables are held back."""

    def __init__(self, speaker: Speaker, packer: Packer | None = None) -> None:
        self.speaker = speaker
        self.packer = packer

    def blocks(self, blocks: Iterable[Block], nested: bool = False) -> Iterator[str]:
        for block in blocks:
            yield self._block(block, nested) + "\n"

    def _block(self, block: Block, nested: bool) -> str:
        match block:
            case Heading():
                tag = "h4" if nested else "h3"
                return f"<{tag}>{escaped(block.text)}</{tag}>"
            case Paragraph():
                style = "" if block.style == "plain" else f' class="{block.style}"'
                return f"<p{style}>{self._span(block.content)}</p>"
            case Bullets():
                items = "\n".join(f"<li>{self._span(item)}</li>" for item in block.items)
                return f"<ul>{items}</ul>"
            case Table():
                return self._table(block, nested)
            case Working():
                return _working(block)
            case Figure():
                drawing = block.drawing
                return _figure(f'<div class="wide">{svg_element(drawing)}</div>', drawing.title)
            case Photo():
                return _figure(_image(block.picture, block.caption), block.caption)
            case ReportSection():
                return self._section(block)
        assert_never(block)

    def _section(self, section: ReportSection) -> str:
        body = "".join(self.blocks(section.blocks, nested=True))
        # As text it costs the browser nothing until it is opened. It has no script to end this one.
        if self.packer:
            body = f'<script type="text/html" class="held">{body}</script>'
        page = ' class="own-page"' if section.own_page else ""
        return (
            f'<details id="{section.anchor}"{page}><summary><h3>{escaped(section.title)}</h3>'
            f'</summary><div class="body">{body}</div></details>'
        )

    def _table(self, table: Table, nested: bool) -> str:
        whole = sum(column.width for column in table.columns)
        widths = "".join(f'<col style="width:{c.width / whole:.1%}">' for c in table.columns)
        # On a phone rows become cards, whose labels the style sheet takes from here.
        labels = ";".join(
            f"--c{at}:{json.dumps(column.title, ensure_ascii=False)}"
            for at, column in enumerate(table.columns, 1)
        )
        style = f' style="{escaped(labels)}"' if table.has_header else ""
        heads = "".join(
            f"<th{_NUMERIC * column.numeric}>{escaped(column.title)}</th>"
            for column in table.columns
        )
        head = f"<thead><tr>{heads}</tr></thead>" if table.has_header else ""
        rows = [self._row(row, table) for row in table.rows]
        more = ""
        if self.packer and not nested and table.kind == "plain" and len(rows) > FIRST_ROWS:
            label = escaped(self.speaker("report_page.show_all", count=len(rows)))
            more = f'<button type="button" class="more">{label}</button>'
            rows[FIRST_ROWS:] = [self.packer.pack("\n".join(rows[FIRST_ROWS:]))]
        body = "\n".join(rows)
        return (
            f'<div class="wide"><table class="{table.kind}"{style}>'
            f"<colgroup>{widths}</colgroup>{head}<tbody>\n{body}\n</tbody></table>{more}</div>"
        )

    def _row(self, row: TableRow, table: Table) -> str:
        attributes = "" if row.kind == "plain" else f' class="{row.kind}"'
        attributes += f' id="{row.anchor}"' if row.anchor else ""
        attributes += "".join(f' data-{name}="{escaped(value)}"' for name, value in row.tags)
        cells = []
        for cell, at, count in merged(row):
            wide = f' colspan="{count}"' if count > 1 else _NUMERIC * table.columns[at].numeric
            cells.append(f"<td{wide}>{self._cell(cell)}</td>")
        return f"<tr{attributes}>{''.join(cells)}</tr>"

    def _cell(self, cell: Cell) -> str:
        lines = [self._span(span) for span in spans(cell)]
        return lines[0] if len(lines) == 1 else "".join(f"<div>{line}</div>" for line in lines)

    def _span(self, span: Span) -> str:
        match span:
            case str():
                return _text(span)
            case Number():
                return span.text
            case Styled():
                return f'<span class="{span.style}">{_text(span.text)}</span>'
            case Link():
                target = link_target(span.file) or f"#{span.anchor}"
                return f'<a href="{target}">{escaped(span.text)}</a>'
            case Badge():
                meter = METERS[span.grade]
                return (
                    f'<span class="{"minor" if span.minor else "badge"} {span.grade}" '
                    f'data-rank="{meter.count("●")}"><i aria-hidden="true">{meter}</i> '
                    f"{escaped(span.text)}</span>"
                )
            case Thumbnail():
                return _image(span.picture, span.text)
            case Inline():
                return "".join(map(self._span, span.parts))
        assert_never(span)


_NUMERIC = ' class="n"'


def _text(text: str) -> str:
    return escaped(text).replace("\n", "<br>")


def _figure(content: str, caption: str) -> str:
    return f"<figure>{content}<figcaption>{escaped(caption)}</figcaption></figure>"


def _image(picture: Picture, title: str) -> str:
    source = f"data:image/jpeg;base64,{base64.b64encode(picture.jpeg).decode()}"
    size = f'width="{picture.width}" height="{picture.height}"'
    return f'<img alt="{escaped(title)}" {size} src="{source}">'


def _working(working: Working) -> str:
    rows = []
    for title, inputs, steps in working.stages:
        if title or inputs:
            heading = f"<b>{escaped(title)}.</b> " if title else ""
            rows.append(f"<p>{heading}{''.join(map(_input, inputs))}</p>")
        rows += (f"<p>{escaped(s)}</p>" if isinstance(s, str) else _worked(s) for s in steps)
    return '<div class="working">' + "\n".join(rows) + "</div>"


@lru_cache(maxsize=8192)
def _input(given: Input) -> str:
    subscript = f"<sub>{escaped(given.subscript)}</sub>" if given.subscript else ""
    return f"<var>{escaped(given.letter)}</var>{subscript}{escaped(given.text)}"


def _worked(line: WorkedLine) -> str:
    layout, numbers = line.equation
    maths = _template(layout).format(*numbers)
    if verdict := line.verdict:
        maths += f'<span class="{verdict.style}">{escaped(verdict.text)}</span>'
    return f'{_step_opening(line.title, line.source)}<div class="maths">{maths}</div></div>'


@lru_cache(maxsize=4096)
def _step_opening(title: str, source: str) -> str:
    cited = f' <span class="quiet">[{escaped(source)}]</span>' if source else ""
    return f'<div class="step"><div>{escaped(title)}{cited}</div>'


@lru_cache(maxsize=8192)
def _template(layout: Layout) -> str:
    return layout.template(mathml)
