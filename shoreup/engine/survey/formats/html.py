"""A web page's tables, which many programs export under the name .xls.

As in a spreadsheet, they lie one under another on one sheet, with the text between them as rows.
"""

import base64
import re
from contextlib import suppress
from html.parser import HTMLParser

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import as_displayed, as_percentage, stored_number
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.runs import PLAIN, Run, tagged, unstruck
from shoreup.engine.text.dates import is_date

_BLOCKS = {"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSHOWN = {"script", "style", "title", "xml"}
_WITHOUT_END = {"br", "col", "hr", "img", "input", "link", "meta"}
_CLASS_RULE = re.compile(r"\.([\w-]{1,100})\s*\{([^{}]*)\}")
_LITERAL_PERCENT = re.compile(r'"[^"]*%[^"]*"|\\%')
_DIVIDES = re.compile(r"[0#],+(?![0#,])")


def read_html(text: str, book: Book) -> None:
    book.start(FileSheet())
    page = _Page(book)
    page.feed(text)
    page.close()
    page.end_row()


def _span(given: dict[str, str], name: str) -> int:
    text = given.get(name, "").strip()
    return min(max(1, int(text)), limits.SHEET_WIDTH) if text.isdecimal() else 1


class _Page(HTMLParser):
    def __init__(self, book: Book) -> None:
        super().__init__()
        self._book = book
        self._rules: dict[str, str] = {}
        # The open tags, each with its font. Rows and cells are often left unclosed.
        self._open: list[tuple[str, Run]] = [("", PLAIN)]
        self._number, self._place, self._column = 1, 0, 0
        self._cells: Cells = {}
        self._runs: list[Run] = []
        self._in_row = self._hidden = False
        # The attributes of the open cell.
        self._cell: dict[str, str] | None = None
        self._from_above: list[Merge] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        rules = [self._rules.get(name, "") for name in given.get("class", "").split()]
        style = "".join("".join((*rules, given.get("style", ""))).lower().split())
        hidden = "display:none" in style or "hidden" in given
        if tag in ("table", "tr"):
            self.end_row()
            self._in_row, self._hidden, self._column = tag == "tr", hidden, 0
        elif tag in ("td", "th"):
            self._start_cell(given, hidden)
        elif tag == "col":
            self._column += (span := _span(given, "span"))
            self._hide(range(self._column - span, self._column), hidden)
        elif tag == "img":
            self._picture(given.get("src", ""))
        elif tag in _BLOCKS:
            self._break_line()
        if tag not in _WITHOUT_END:
            font = tagged(self._open[-1][1], tag, style)
            self._open.append((tag, font))
            del self._open[1 : -limits.NESTING]

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr"):
            self.end_row()
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag in _BLOCKS:
            self._break_line()
        if tag == "table":
            self._from_above = []
        self._close(tag)

    def handle_data(self, data: str) -> None:
        tag, font = self._open[-1]
        if tag == "style":
            self._rules |= dict(_CLASS_RULE.findall(data))
        elif not any(name in _UNSHOWN for name, _ in self._open):
            self._runs.append(font._replace(text=re.sub(r"\s+", " ", data)))

    def end_row(self) -> None:
        self._end_cell()
        self._book.add(self._number, self._cells, hidden=self._hidden)
        self._number += self._in_row or bool(self._cells)
        if self._number > limits.LINES:
            raise limits.exceeded(self._book.file, "survey_file.limit_lines", limits.LINES)
        if self._in_row:
            self._close("tr")
        self._cells, self._place, self._in_row, self._hidden = {}, 0, False, False
        self._from_above = sorted(
            (one for one in self._from_above if one.bottom >= self._number),
            key=lambda one: one.left,
        )

    def _close(self, tag: str) -> None:
        places = [at for at, (name, _) in enumerate(self._open) if name == tag]
        if places:
            del self._open[places[-1] :]

    def _break_line(self) -> None:
        if self._in_row:
            self._runs.append(Run("\n"))
        else:
            self.end_row()

    def _hide(self, places: range, hidden: bool) -> None:
        columns = self._book.sheets[-1].hidden_columns
        if hidden and places not in columns:
            columns.append(places)

    def _start_cell(self, given: dict[str, str], hidden: bool) -> None:
        self._end_cell()
        self._in_row = True
        for above in self._from_above:
            if above.left <= self._place <= above.right:
                self._place = above.right + 1
        self._cell = given
        bottom = self._number + _span(given, "rowspan") - 1
        merge = Merge(self._number, self._place, bottom, self._place + _span(given, "colspan") - 1)
        if merge[:2] != merge[2:]:
            self._book.merge(merge)
            self._from_above += [merge] * (bottom > self._number)
        self._hide(range(merge.left, merge.right + 1), hidden)

    def _end_cell(self) -> None:
        runs, given, self._runs, self._cell = self._runs, self._cell, [], None
        # Text between the cells of a row belongs to none of them.
        if given is None and self._in_row:
            return
        cell = unstruck(runs, PLAIN, self._book, self._number, self._place)
        if cell != "":
            self._cells[self._place] = _unrounded(str(cell), given or {})
        if given is not None:
            self._place += _span(given, "colspan")
            self._close("td" if any(name == "td" for name, _ in self._open) else "th")

    def _picture(self, source: str) -> None:
        content = b""
        if source.startswith("data:"):
            with suppress(ValueError):
                content = base64.b64decode(source.partition(",")[2])
        self._book.picture(self._number, self._place, content)


def _unrounded(text: str, given: dict[str, str]) -> str | float:
    """Excel and LibreOffice keep the stored number beside the text that its format gave."""
    stored = given.get("x:num") or given.get("sdval")
    number = stored_number(stored) if stored else None
    if number is None or is_date(text) or ":" in text:
        return text
    code = given.get("sdnum", "")
    if "%" in text and not _LITERAL_PERCENT.search(code):
        return as_percentage(number, text)
    return as_displayed(number, text, divided=bool(_DIVIDES.search(code)))
