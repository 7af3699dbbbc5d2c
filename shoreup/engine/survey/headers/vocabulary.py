"""Which column a header names, with a firm's own headers and words from the project file."""

import difflib
import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from shoreup.engine.base.columns import REQUIRED, Column, columns
from shoreup.engine.base.errors import ShoreupError, at_place
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.project import Project
from shoreup.engine.survey.headers.header_words import is_released, phrases, section_sides
from shoreup.engine.survey.registers.words import role_of
from shoreup.engine.text import units
from shoreup.engine.text.parsing import NUMERIC, read_cell
from shoreup.engine.text.phrases import speaks_of_damage
from shoreup.engine.text.spelling import Lexicon, any_of, fold, key, spellings, stems, tidy
from shoreup.engine.text.tables import spelling_table

if TYPE_CHECKING:
    from shoreup.engine.prose.reader import ProseReader

# Stands in for a column name: the running number of a register.
SERIAL = "#"

_UNIT_SUFFIX = re.compile("_(mm|pct|c|mpa|kn|knm)$")
_BREAK = re.compile(r"[\s,(\[_/%°]")
_SYMBOL = re.compile(r"(.+?)[\s,(]+([\w'/]{1,4})\)?[\s,]*")
_LONGEST_HEADER = 200
_MISSPELT = 0.8
# With a unit, the header of a flag names a measurement.
_MEASURED_AS = {"displaced": "tilt_mm"}
# The kinds of finding with whose names each list of fillers may stand.
_FILLERS = {"size_fillers": (*NUMERIC, "choice"), "presence_fillers": ("flag", "choice")}


class Meaning(NamedTuple):
    column: str
    unit: str = ""


def column_names(column: Column) -> Iterator[str]:
    yield from (column.name, *column.label, *column.aliases)


def _headers(*, released: bool = False) -> Lexicon:
    return _lexicon(released)


@stored
def _lexicon(released: bool) -> Lexicon:
    """The names of all the columns, or of the `released` ones alone."""
    every = [one for one in columns().values() if is_released(one.name) or not released]
    every.sort(key=lambda column: not is_released(column.name))
    names = [(name, column.name) for column in every for name in column_names(column)]
    serials = [(name, SERIAL) for name in spelling_table().serial_headers]
    bare = [(_UNIT_SUFFIX.sub("", column.name), column.name) for column in every]
    taken = {key(name) for name, _ in names}
    return Lexicon([*names, *serials, *(pair for pair in bare if key(pair[0]) not in taken)])


def nearest_column(text: str) -> Message:
    name, column = _headers().nearest(split_unit(text)[0])
    if column in (SERIAL, name):
        return message("survey.name", name=name)
    return message("survey.name_of_column", name=name, column=column)


def misspelt_column(text: str) -> str | None:
    """The column whose name an unknown header is close to, if there is one."""
    typed = split_unit(text)[0][:_LONGEST_HEADER]
    name, column = _headers().nearest(typed)
    if any(phrase <= stems(typed) for phrase in phrases("harmless")):
        return None
    return (
        column
        if difflib.SequenceMatcher(None, key(typed), key(name)).ratio() >= _MISSPELT
        else None
    )


def is_near_finding(text: str) -> bool:
    column = columns().get(misspelt_column(text) or "")
    return column is not None and column.finding


@cache
def _preposition() -> re.Pattern[str]:
    return re.compile(rf"[\s,(]+{any_of(spelling_table().unit_prepositions)}$")


@lru_cache(maxsize=1024)
def _splits(header: str) -> tuple[tuple[str, str], ...]:
    """Each way to see a header as a name and a unit, the longest unit first."""
    return tuple(_each_split(header))


def _each_split(header: str) -> Iterator[tuple[str, str]]:
    for found in _BREAK.finditer(header[:_LONGEST_HEADER], 1):
        name, rest = header[: found.start()], header[found.start() :]
        unit = rest.strip(" \n,()[]_/")
        if key(rest) in spellings("header_remarks"):
            yield name, ""
        elif units.is_unit(unit) and not re.search(r"[,(\[]", unit):
            yield _preposition().sub("", fold(name)), unit


def split_unit(header: str) -> tuple[str, str]:
    """A header's name, and the unit at its end if it has one."""
    if _ends_in_symbol(header):
        return header, ""
    return (*_splits(header), (header, ""))[0]


def _ends_in_symbol(name: str) -> str | None:
    """The column of a name such as `Axial force N`, whose N must not be taken for newtons."""
    found = _SYMBOL.fullmatch(name)
    names = _headers(released=True)
    column = names.exact(found[2]) if found else None
    return column if found and names.find(found[1]) == column else None


class Vocabulary:
    """Raises ShoreupError if the project maps something to a column or value that is not known."""

    def __init__(self, project: Project, file: str = "project") -> None:
        self._file = file
        self._lexicon = project.lexicon
        if self._lexicon:
            _ = self.prose  # It checks the firm's words.
        self._meanings: dict[str, Meaning | None] = {}
        self._own_headers = {
            key(header): self._target(target, f"headers: {header}")
            for header, target in project.headers.items()
        }
        self.words: dict[str, dict[str, str]] = {}
        for name, words in project.words.items():
            column = columns()[self._target(name, "words").column]
            for word, value in words.items():
                self._check_word(word, value, column, column.name)
                self.words.setdefault(column.name, {})[key(word)] = value
                if column.name == "category":
                    self._add_to_scale(word, value)

    def _add_to_scale(self, word: str, category: str) -> None:
        """A firm's digit or letter stays in print beside its meaning, and may be decided on too."""
        self._check_word(word, category, columns()["decided_category"], "category")
        self.words["category"][key(word)] = f"{word} ({category})"
        self.words.setdefault("decided_category", {}).setdefault(key(word), category)

    @cached_property
    def prose(self) -> "ProseReader":
        from shoreup.engine.prose.reader import ProseReader

        try:
            return ProseReader(self._lexicon)
        except ShoreupError as error:
            raise at_place(self._file, "lexicon", error.reason) from None

    def meaning(self, header: str) -> Meaning | None:
        if header not in self._meanings:
            text = tidy(header)
            known = key(text) and len(text) <= _LONGEST_HEADER
            self._meanings[header] = self._look_up(text) if known else None
        return self._meanings[header]

    def count_headers(self, texts: Iterable[str]) -> int:
        cells = list(texts)
        named = {meaning.column for text in cells if (meaning := self.meaning(text))}
        if (
            named.issuperset(REQUIRED)
            or len(cells) < 2
            or any(map(str.isdigit, "".join(cells[:1])))
        ):
            return len(named)
        return len(named) + len(
            {role_of(text) for text in cells if not self.meaning(text)} - {None}
        )

    def states_defect(self, text: str) -> bool:
        """Whether the text tells of a defect, or says that there is none."""
        if speaks_of_damage(text):
            return True
        reading = self.prose.read(text)
        return bool(reading.findings) or any(span.role == "denied" for span in reading.spans)

    def is_own(self, header: str) -> bool:
        """Whether the project file says what the header means."""
        return not self._own_headers.keys().isdisjoint(map(key, (header, split_unit(header)[0])))

    def _look_up(self, header: str) -> Meaning | None:
        name, unit = split_unit(header)
        if own := self._own_headers.get(key(header)) or self._own_headers.get(key(name)):
            return Meaning(own.column, unit or own.unit)
        meaning = _standard_meaning(header)
        # Without its sign, h×b would be the hardness HB.
        return None if meaning and section_sides(name) else meaning

    def _target(self, name: str, place: str) -> Meaning:
        meaning = _standard_meaning(name)
        if meaning is None or meaning.column == SERIAL:
            why = message("survey.no_such_column", name=name, nearest=nearest_column(name))
            raise at_place(self._file, place, why)
        return meaning

    def _check_word(self, word: str, value: str, column: Column, under: str) -> None:
        reading = read_cell(value, column)
        if (reading.value is None or reading.partial) and reading.remark:
            raise at_place(self._file, f"words: {under}: {word}", reading.remark)


def _standard_meaning(header: str) -> Meaning | None:
    """A header that an earlier release knew keeps its meaning."""
    if header.lower() in columns():
        return Meaning(header.lower())
    if meaning := _meaning_in(_headers(released=True), header) or _meaning_in(_headers(), header):
        return meaning
    name, unit = split_unit(header)
    measured = _MEASURED_AS.get(_headers().find(name) or "") if unit else None
    is_measured = measured and units.factor(columns()[measured], unit) is not None
    return Meaning(measured, unit) if measured and is_measured else None


def _meaning_in(names: Lexicon, header: str) -> Meaning | None:
    if column := names.exact(header) or _ends_in_symbol(header):
        return Meaning(column)
    for name, unit in (*_splits(header), (header, "")):
        column = names.find(name) or _ends_in_symbol(name) or _finding_among_fillers(names, name)
        if column and (not unit or (column != SERIAL and columns()[column].kind in NUMERIC)):
            return Meaning(column, unit)
    return None


def _finding_among_fillers(names: Lexicon, name: str) -> str | None:
    for group, kinds in _FILLERS.items():
        column = columns().get(names.find_without(name, phrases(group)) or "")
        if column and column.finding and column.kind in kinds:
            return column.name
    return None
