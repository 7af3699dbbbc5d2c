"""A register with no lines between its columns: they are found from its header and its gaps."""

import re
from bisect import bisect_right
from itertools import pairwise

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats.documents import Box, DocumentTable
from shoreup.engine.survey.formats.pdf_text import (
    Area,
    FoundTable,
    Page,
    PlacedText,
    lines_of,
    phrases_of,
    unwrapped,
)
from shoreup.engine.survey.registers.words import role_of

Line = list[PlacedText]

_NUMBER = re.compile(r"(\d{1,4}(?:\.\d{1,3})*\.?)(?: (.+))?")
# As shares of a letter's height: the gap that parts two rows, and the gap that ends the table.
_ROW_GAP, _END_GAP = 0.45, 5


class Unruled:
    """Remembers the columns, since the next page may go on without the header."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._edges: tuple[float, ...] = ()
        self._is_numbered = False
        self._page = 0

    def tables(self, page: Page) -> list[FoundTable]:
        lines = [phrases_of(line) for line in lines_of(one for one in page.marks if not one.turn)]
        starts = [index for index, line in enumerate(lines) if _is_header(line)]
        parts = [lines[start:end] for start, end in pairwise([*starts, len(lines)])]
        found = []
        before = lines[: starts[0]] if starts else lines
        if self._edges and page.number == self._page + 1 and (rest := self._going_on(before)):
            found.append(self._table(page, [], rest))
        for part in parts:
            depth = 1
            while depth < len(part) and _is_lower_header(part[depth - 1], part[depth]):
                depth += 1
            body = _until_gap(part[depth:])
            self._edges = _edges(part[0], [*part[1:depth], *body])
            self._is_numbered = role_of(part[0][0].text) == "number"
            found.append(self._table(page, part[:depth], body))
        return found

    def _going_on(self, lines: list[Line]) -> list[Line]:
        """The lines from the first that keeps to the columns, if several cells are filled there."""
        first = next((at for at, line in enumerate(lines) if self._fits(line)), len(lines))
        rest = _until_gap(lines[first:])
        return rest if any(len(line) > 1 and self._fits(line) for line in rest) else []

    def _fits(self, line: Line) -> bool:
        inner = self._edges[1:]
        return not any(one.area.left < edge < one.area.right for one in line for edge in inner)

    def _table(self, page: Page, header: list[Line], body: list[Line]) -> FoundTable:
        # Running text after the last full line is no part of it.
        last = max((at for at, line in enumerate(body) if len(line) > 1), default=-1)
        end = next((at for at in range(last + 1, len(body)) if not self._fits(body[at])), None)
        blocks = [*([header] if header else []), *self._rows(page, body[:end])]
        rows = [self._boxes(block) for block in blocks]
        tops = [_top(block[0]) for block in blocks]
        for area, content in page.pictures:
            if (row := bisect_right(tops, area.middle) - 1) >= 0:
                rows[row][-1].pictures.append(content)
        self._page = page.number
        remarks = [message("register.unruled")] if header else []
        area = Area(0, tops[0], 0, _bottom(blocks[-1][-1]))
        return FoundTable(area, rows, DocumentTable(edges=self._edges, remarks=remarks))

    def _rows(self, page: Page, lines: list[Line]) -> list[list[Line]]:
        """Parted by strokes or by gaps, and again at each printed number."""
        blocks: list[list[Line]] = [lines[:1]] if lines else []
        for above, line in pairwise(lines):
            low, high = above[0].area.middle, line[0].area.middle
            is_ruled = any(low < rule.top < high for rule in page.rules)
            is_apart = _top(line) - _bottom(above) > _ROW_GAP * line[0].area.height
            if is_ruled or is_apart or not (self._fits(line) and self._fits(above)):
                blocks.append([])
            blocks[-1].append(line)
        rows: list[list[Line]] = []
        for block in blocks:
            numbered = [at for at, line in enumerate(block) if self._starts_row(line)]
            is_centred = len(numbered) > 1 and numbered[0] > 0 and not rows
            is_solid = not self._is_numbered and len(blocks) == 1 and len(block) > 4
            if (is_centred and self._page != page.number - 1) or is_solid:
                raise ShoreupError(
                    message("register.rows_run_together", file=self._file, page=page.number)
                )
            cuts = sorted({0, *(numbered if len(numbered) > 1 else ()), len(block)})
            rows += (block[start:end] for start, end in pairwise(cuts))
        return rows

    def _starts_row(self, line: Line) -> bool:
        is_first = line[0].area.left < self._edges[1]
        return self._is_numbered and is_first and bool(_NUMBER.fullmatch(line[0].text))

    def _boxes(self, lines: list[Line]) -> list[Box]:
        edges = [*self._edges, self._edges[-1] + 100]
        if all(len(line) == 1 for line in lines) and not self._fits(lines[0]):
            return [Box(edges[0], edges[-1], unwrapped(line[0].text for line in lines))]
        texts: list[list[str]] = [[] for _ in self._edges]
        for one in (one for line in lines for one in line):
            place = max(bisect_right(self._edges, one.area.left) - 1, 0)
            number = _NUMBER.fullmatch(one.text) if self._is_numbered and not place else None
            if number and number[2] and one.area.right > edges[1]:
                texts[0].append(number[1])
                texts[1].append(number[2])
            else:
                texts[place].append(one.text)
        return [
            Box(*edge, unwrapped(text)) for edge, text in zip(pairwise(edges), texts, strict=True)
        ]


def _top(line: Line) -> float:
    return min(one.area.top for one in line)


def _bottom(line: Line) -> float:
    return max(one.area.bottom for one in line)


def _is_header(line: Line) -> bool:
    roles = [role_of(one.text) for one in line]
    known = sum(map(bool, roles))
    has_figures = any(one.text[0].isdigit() for one in line)
    is_known = known > 1 and 2 * known > len(line)
    return is_known and bool({"defect", "text"} & {*roles}) and not has_figures


def _is_lower_header(above: Line, line: Line) -> bool:
    is_close = _top(line) - _bottom(above) <= _ROW_GAP * line[0].area.height
    return is_close and all(one.text[0].islower() or one.text[0] == "(" for one in line)


def _until_gap(lines: list[Line]) -> list[Line]:
    """Without a page's footer. A tall photo leaves a gap too, but full lines follow it."""
    for at, (above, line) in enumerate(pairwise(lines), 1):
        is_far = _top(line) - _bottom(above) > _END_GAP * line[0].area.height
        if is_far and all(len(one) < 3 for one in lines[at:]) and len(lines) - at < 3:
            return lines[:at]
    return lines


def _edges(header: Line, body: list[Line]) -> tuple[float, ...]:
    """Between two headings, the place that fewest texts cross: the first such."""
    areas = [one.area for line in body if len(line) > 1 for one in line]
    edges = [0.0]
    for left, right in pairwise(one.area for one in header):
        starts = {one.left for one in areas if left.right < one.left < right.left} | {right.left}
        crossings = {
            start - 0.5: sum(one.left < start - 0.5 < one.right for one in areas)
            for start in starts
        }
        edges.append(min(crossings, key=lambda place: (crossings[place], place)))
    return tuple(edges)
