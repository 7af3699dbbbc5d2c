"""Blocks as HTML. Every text passes through `escaped` here."""

import base64
import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import assert_never

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.assessment import DEGREES
from shoreup.engine.reports.content.blocks import (
    METERS,
    Badge,
    Block,
    Bullets,
    Cell,
    Figure,
    Heading,
    Link,
    Maths,
    Number,
    Paragraph,
    Photo,
    Row,
    Section,
    Span,
    Styled,
    Table,
    merged,
    spans,
)
from shoreup.engine.reports.drawings.svg import svg_element
from shoreup.engine.reports.html.packing import Packer
from shoreup.engine.reports.markup import escaped
from shoreup.engine.reports.maths.mathml import mathml
from shoreup.engine.reports.maths.typesetting import page_rows

# The rows of a table that a large report shows before it is asked for more.
FIRST_ROWS = 100


class Body:
    """With a packer, sections and the tails of long tables are packed."""

    def __init__(self, speaker: Speaker, packer: Packer | None) -> None:
        self.speaker = speaker
        self.packer = packer
        self._maths = lru_cache(maxsize=8192)(self._typeset)

    def blocks(self, blocks: Iterable[Block], nested: bool = False) -> Iterator[str]:
        for block in blocks:
            yield self._block(block, nested) + "\n"

    def _block(self, block: Block, nested: bool) -> str:
        match block:
            case Heading():
                tag = "h4" if nested else "h3"
                return f"<{tag}>{escaped(block.text)}</{tag}>"
            case Paragraph():
                return f"<p>{self._span(block.content)}</p>"
            case Bullets():
                items = "\n".join(f"<li>{self._span(item)}</li>" for item in block.items)
                return f"<ul>{items}</ul>"
            case Table():
                return self._table(block, nested)
            case Figure():
                drawing = block.draw()
                return _figure(f'<div class="wide">{svg_element(drawing)}</div>', drawing.title)
            case Photo():
                return _photo(block)
            case Section():
                return self._section(block)
        assert_never(block)

    def _section(self, section: Section) -> str:
        body = "".join(self.blocks(section.blocks, nested=True))
        # A photo does not pack: it is nothing like any other.
        if self.packer and not any(isinstance(block, Photo) for block in section.blocks):
            body = self.packer.pack(body)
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
        style = f' style="{escaped(labels)}"' if table.kind in ("plain", "register") else ""
        heads = "".join(
            f"<th{_NUMERIC * column.numeric}>{escaped(column.title)}</th>"
            for column in table.columns
        )
        head = "" if table.kind in ("facts", "signatures") else f"<thead><tr>{heads}</tr></thead>"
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

    def _row(self, row: Row, table: Table) -> str:
        attributes = "" if row.kind == "plain" else f' class="{row.kind}"'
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
                return f'<a href="#{span.anchor}">{escaped(span.text)}</a>'
            case Badge():
                return (
                    f'<span class="badge {span.degree}" data-rank="{DEGREES.index(span.degree)}">'
                    f'<i aria-hidden="true">{METERS[span.degree]}</i> {escaped(span.text)}</span>'
                )
            case Maths():
                return self._maths(span)
        assert_never(span)

    def _typeset(self, maths: Maths) -> str:
        rows = "".join(map(mathml, page_rows(maths.line, self.speaker)))
        return f'<div class="maths">{rows}</div>'


_NUMERIC = ' class="n"'


def _text(text: str) -> str:
    return escaped(text).replace("\n", "<br>")


def _figure(content: str, caption: str) -> str:
    return f"<figure>{content}<figcaption>{escaped(caption)}</figcaption></figure>"


def _photo(photo: Photo) -> str:
    picture = photo.picture
    source = f"data:image/jpeg;base64,{base64.b64encode(picture.jpeg).decode()}"
    size = f'width="{picture.width}" height="{picture.height}"'
    return _figure(f'<img alt="{escaped(photo.caption)}" {size} src="{source}">', photo.caption)
