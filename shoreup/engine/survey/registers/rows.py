"""Walks down a register in sentences: its section rows, notes, dittos and unnumbered rows."""

import re
from dataclasses import dataclass, field

from shoreup.engine.base.columns import columns
from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import message
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import Entry, Told
from shoreup.engine.survey.formats.documents import DocumentTable
from shoreup.engine.survey.formats.grid import Cells, Row
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.survey.headers.vocabulary import SERIAL, Vocabulary
from shoreup.engine.survey.layout import dittos, footer
from shoreup.engine.survey.registers.words import keys, pattern
from shoreup.engine.survey.table import SurveyTable
from shoreup.engine.text.choices import is_no
from shoreup.engine.text.parsing import is_blank, read_cell
from shoreup.engine.text.reading import CellReading
from shoreup.engine.text.spelling import fold, key, tidy

# `A - dangerous; B - not yet`, or `B1 - a steel beam`.
_EXPLAINED = re.compile(
    r"(?<![\w.,/-])([^\W_]{1,3}(?:-?\d{1,2})?) ?(?:[–—=]| -) ?([^\W\d_][^;,.\n]{2,80})"
)
_WORD = re.compile(r"[^\W\d_]{3}")
_TOKEN = re.compile(r"[^\W_]+(?:-\d+)?")
# In folded text, where мм is mm.
_MEASURED = re.compile(r"\d ?(?:%|mm|cm)")
_SECTION_WORDS = 6
# A signature has a post and a name.
_NAME_WORDS = 4
_RECENT = 10


@dataclass(slots=True)
class _Line:
    """A row's cells before they are read, since the next page may hold the rest of them."""

    table: SurveyTable
    row: Row
    told: Told
    follows: bool = False
    is_borrowed: bool = False
    captions: tuple[str, ...] = ()


@dataclass(slots=True)
class Register:
    """What lasts from one page or table of a file to the next."""

    vocabulary: Vocabulary
    problems: list[Problem]
    title: str = ""
    _sections: tuple[str, ...] = ()
    # The section rows since the last entry.
    _opened: list[tuple[SurveyTable, Row, str]] = field(default_factory=list)
    _lines: list[_Line] = field(default_factory=list)
    _above: _Line | None = None
    # Whether any row of this table has had a number or a mark.
    _has_names: bool = False
    _explained: dict[str, str] = field(default_factory=dict)

    def begin(self, title: str) -> None:
        """A new table, which goes on from none before it."""
        self._close_sections(is_followed=False)
        self.title, self._sections, self._above, self._has_names = title, (), None, False

    def explain(self, note: str) -> None:
        for mark, meaning in _EXPLAINED.findall(note):
            if any(map(str.isdigit, mark)) and not mark.isdigit():
                self._explained[key(mark)] = meaning

    def visit_all(self, table: SurveyTable, progress: Progress) -> None:
        rows, is_first = table.sheet.rows[table.header.end :], True
        for row in progress(rows, "progress.reading", len(rows)):
            texts = [tidy(cell) for cell in row.cells.values()]
            # The columns' own numbers.
            if len(texts) < 2 or not all(re.fullmatch(r"\(?\d{1,2}[.)]?", one) for one in texts):
                if is_first:
                    self._carry_over_break(table, row)
                self._visit(table, row, is_first=is_first)
                is_first = False

    def _carry_over_break(self, table: SurveyTable, first: Row) -> None:
        """A merged place or name that runs on to the next page is blank there."""
        sheet, above = table.sheet, self._above
        if not (isinstance(sheet, DocumentTable) and sheet.after_break and above):
            return
        for place, heading in table.header.headings.items() if len(first.cells) > 1 else ():
            is_naming = heading.column == "location" or heading.role == "name"
            is_usual = all(place in line.row.cells for line in self._lines[-_RECENT:])
            if is_naming and is_usual and place not in first.cells:
                starts = (one for one in sheet.merges if one[:2] == (first.number, place))
                last = next((one.bottom for one in starts), first.number)
                for row in (row for row in sheet.rows if first.number <= row.number <= last):
                    row.cells[place] = above.row.cells[place]
                    sheet.carried.add((row.number, place))

    def _visit(self, table: SurveyTable, row: Row, *, is_first: bool) -> None:
        sheet, header = table.sheet, table.header
        texts = {
            place: text
            for place, cell in row.cells.items()
            if (row.number, place) not in sheet.carried and not is_blank(text := tidy(cell))
        }
        serial = next(iter(header.places(SERIAL)), -1)
        number = texts.get(serial, "")
        is_told = len(texts) > 1 and not texts.keys().isdisjoint(header.places("description"))
        is_numbered = bool(number) and (
            not _WORD.search(number) or (is_told and not footer().match(fold(number)))
        )
        rest = {at: text for at, text in texts.items() if at != serial or not is_numbered}
        if not rest and not (is_numbered and len(row.cells) > len(texts)):
            return
        after_break = is_first and isinstance(sheet, DocumentTable) and sheet.after_break
        if after_break and not is_numbered and self._takes_rest(table, rest, serial):
            return
        if self._is_aside(table, row, rest, number if is_numbered else ""):
            return
        self._close_sections(is_followed=True)
        self._add(table, row, rest, number.rstrip(".)") if is_numbered else "")

    def _takes_rest(self, table: SurveyTable, texts: dict[int, str], serial: int) -> bool:
        """A row that a page's end has cut in two is joined again."""
        above, header = self._above, table.header
        told = [texts[place] for place in header.places("description") if place in texts]
        is_section = len(texts) == 1 and not told and min(texts) <= min(header.headings)
        if above is None or self._opened or is_section:
            return False
        is_full = serial < 0 or len(texts) >= len(above.row.cells) - 1
        if texts.keys() & header.places("id") or (is_full and told and told[0][0].isupper()):
            return False
        for place, text in texts.items():
            before = tidy(above.row.cells.get(place, ""))
            above.row.cells[place] = (
                before + ("\n" if before.endswith("-") else " ") + text
            ).strip()
        return True

    def _is_aside(self, table: SurveyTable, row: Row, texts: dict[int, str], number: str) -> bool:
        """Whether the row is a section, a note, a caption or a signature, and so no entry."""
        if not texts:
            return False
        (place, text), states_defect = min(texts.items()), self.vocabulary.states_defect
        told = [texts[at] for at in table.header.places("description") if at in texts]
        is_closing = not (
            number or (told and place in table.header.places("id"))
        ) and footer().match(fold(text))
        if is_closing and not any(
            len(one.split()) > _NAME_WORDS or states_defect(one) for one in told
        ):
            self._above = None
            return True
        if not number and self._above and all(map(_is_caption, texts.values())):
            self._above.captions += tuple(texts.values())
            return True
        if not (number or told) and pattern("footnotes").match(fold(text)):
            self._note(table, row, "; ".join(texts.values()))
            return True
        # Words in place of a number head the rows below, as words across the table do.
        is_heading = not (number or told) and bool(texts.keys() & table.header.places(SERIAL))
        if is_heading:
            text = " ".join(texts.values())
        elif len(texts) > 1 or any((row.number, at) in table.sheet.carried for at in row.cells):
            return False
        right = table.sheet.spans.get((row.number, place), place)
        is_wide = is_heading or 2 * (right - place) >= len(table.header.headings)
        if not number and (is_wide or not told) and _is_note(text):
            self._note(table, row, text)
        elif not (is_wide or self._is_section(table.header, place, text, number)):
            return False
        elif self._is_entry(text, number):
            self._close_sections(is_followed=True)
            self._add_told(table, row, text, number)
        else:
            self._opened.append((table, row, f"{number} {text}".strip()))
        return True

    def _is_entry(self, text: str, number: str) -> bool:
        """A few words of damage may head a section, unless it is grave or measured."""
        count, prose = len(text.split()), self.vocabulary.prose
        if count > 1 and prose.tells_of_grave_damage(text):
            return True
        kinds = {finding.kind for finding in prose.read(text).findings}
        if "not_inspected" in kinds or (kinds and _MEASURED.search(fold(text))):
            return True
        return bool(number or count > _SECTION_WORDS) and self.vocabulary.states_defect(text)

    def _is_section(self, header: Header, place: int, text: str, number: str) -> bool:
        """Whether a text alone in its row, though not merged across it, heads the rows below."""
        heading = header.headings.get(place)
        column, prose = heading and heading.column, self.vocabulary.prose
        if column == "description":
            is_short = len(text.split()) <= _SECTION_WORDS and "." not in number.rstrip(".")
            if not is_short or self.vocabulary.states_defect(text):
                return False
            reading = prose.read(text)
            is_named = reading.member.element and not reading.unread
            return bool(is_named or read_cell(text, columns()["element"]).value)
        if column == "id":
            return bool(re.fullmatch(r"\D{5,}|.*[^\W\d]{4,} .*", text))
        is_naming = column in ("location", "element") or (heading and heading.role == "name")
        is_worded = _WORD.search(text) and "." not in number.rstrip(".")
        return bool(is_worded and (is_naming or place <= min(header.headings)))

    def _note(self, table: SurveyTable, row: Row, text: str) -> None:
        self.explain(text)
        if len(_EXPLAINED.findall(text)) < 2 and self.vocabulary.states_defect(text):
            why = message("register.note_not_read", text=text)
            self.problems.append(Problem(row.number, None, why, "warning", sheet=table.sheet.name))

    def _close_sections(self, *, is_followed: bool) -> None:
        """Of section rows that come together, the earlier hold the later."""
        opened, self._opened = self._opened, []
        names: list[str] = []
        for at, (table, row, text) in enumerate(opened, 1):
            # Under a section row and over no entry, `No defects found` is itself an entry.
            is_empty = bool(names) if at < len(opened) else not is_followed
            if is_empty and self.vocabulary.states_defect(text):
                self._open(names)
                names = []
                self._add_told(table, row, text, "")
            else:
                names.append(text)
        self._open(names)

    def _open(self, names: list[str]) -> None:
        if names:
            self._sections, self._above = (*self._sections[:-1], *names)[-2:], None

    def _add_told(self, table: SurveyTable, row: Row, text: str, number: str) -> None:
        """An entry whose one text stands across the table."""
        place = table.header.places("description")[0]
        self._add(table, Row(row.number, {place: text}), {place: text}, number.rstrip(".)"))

    def _add(self, table: SurveyTable, row: Row, own: dict[int, str], number: str) -> None:
        header, above = table.header, self._above
        told = Told(number, " / ".join(self._sections), self.title, is_listed=True)
        line = _Line(table, Row(row.number, dict(row.cells)), told)
        is_named = bool(number) or not own.keys().isdisjoint(header.places("id"))
        told.is_addition = self._has_names and not is_named
        self._has_names |= is_named
        # Joined to another column's defect, a bare `none` would read as a member that is missing.
        described = [at for at in header.places("description") if at in own]
        nothing = [at for at in described if is_no(own[at])]
        for place in nothing if nothing != described else ():
            del line.row.cells[place]
        if above:
            _take_from_above(line, above.row.cells, own)
        self._lines.append(line)
        self._above = line

    def finish(self) -> list[tuple[SurveyTable, Entry]]:
        self._close_sections(is_followed=False)
        entries: list[tuple[SurveyTable, Entry]] = []
        for line in self._lines:
            entry, told = line.table.entry(line.row), line.told
            if entry.told:
                told.name, told.size = entry.told.name, entry.told.size
            entry.told = told
            if line.follows and "id" not in entry.values:
                told.continues = entries[-1][1]
            if line.is_borrowed:
                entry.warn("description", message("register.borrowed"))
            if line.captions:
                entry.take("photo", CellReading(line.captions))
            if self._explained:
                told.name = " ".join(filter(None, (told.name, *self._meanings(entry, told))))
            entry.part = (entry.sheet or "", told.section) if told.section else ()
            entries.append((line.table, entry))
        return entries

    def _meanings(self, entry: Entry, told: Told) -> list[str]:
        """What a note says of a mark in the row. In a location, Б1 may be a point of the grid."""
        texts = (
            told.name,
            entry.values.get("id", ""),
            entry.values.get("description", ""),
            entry.values.get("location", ""),
        )
        marks = (key(token) for text in texts for token in _TOKEN.findall(str(text)))
        return [self._explained[mark] for mark in marks if mark in self._explained][:1]


def _take_from_above(line: _Line, above: Cells, own: dict[int, str]) -> None:
    """Dittos, and what a merged cell leaves in its first row alone once it is saved as CSV."""
    header, cells = line.table.header, line.row.cells
    told = header.places("description")
    for place, text in own.items():
        is_ditto = key(text) in keys("ditto") or text.rstrip(".") in dittos()
        if is_ditto and place not in told[:1] and place in above:
            cells[place] = above[place]
    names = [
        at for at, one in header.headings.items() if one.role == "name" or one.column == "element"
    ]
    if line.told.is_addition and own.keys().isdisjoint(names):
        line.follows = own.keys().isdisjoint(header.places("location"))
        cells |= {place: above[place] for place in names if place in above}
    is_same = all(cells.get(at) in (None, above.get(at)) for at in (*names, *header.places("id")))
    readers = line.table.readers
    is_measured = any(readers[at].column.finding for at in cells if at in readers)
    if is_same and not (line.follows or is_measured) and cells.keys().isdisjoint(told):
        cells |= {place: above[place] for place in told if place in above}
        line.is_borrowed = not cells.keys().isdisjoint(told)


def _is_caption(text: str) -> bool:
    return bool(pattern("captions").match(fold(text))) and bool(
        re.fullmatch(r"\D{3,10}\d[\d.,\s]*", text)
    )


def _is_note(text: str) -> bool:
    if pattern("footnotes", "continued").match(fold(text)):
        return True
    explained = _EXPLAINED.match(text)
    is_mark = explained and re.fullmatch(r"[^\W\d]+-?\d+", explained[1])
    return bool(is_mark) or len(_EXPLAINED.findall(text)) > 1
