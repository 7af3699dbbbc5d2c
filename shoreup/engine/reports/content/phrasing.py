"""The small wordings that every chapter shares."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.columns import columns, spoken
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Language, Message, Speaker, bare, message
from shoreup.engine.model.assessment import Actions, Degree
from shoreup.engine.model.categories import Category
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.content.blocks import Badge, Input, Number, TableColumn
from shoreup.engine.reports.content.lookups import ALL_FORCES
from shoreup.engine.reports.maths.figures import LARGER_UNITS, printed_numbers
from shoreup.engine.reports.maths.typesetting import symbol

IDS_LISTED = 30
_IDS_IN_A_TITLE = 6
_IDS_IN_A_PARAGRAPH = 400
_SELF_EVIDENT = ("survey", "geometry", "statics")
_ROUNDED_BELOW = 1 / 20
_REMEMBERED = 16384


class Phrasing(Speaker):
    """A speaker that also knows the survey's columns and the catalogue."""

    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self._values: dict[tuple[str, object], str] = {}
        # A large survey says the same few things over and over.
        self.figure = lru_cache(maxsize=_REMEMBERED)(self._figure)
        self.badge = cache(self._badge)
        self.category = cache(self._category)
        self.said = lru_cache(maxsize=_REMEMBERED)(self.say)
        self.input = lru_cache(maxsize=_REMEMBERED)(self._input)
        self.sentence = lru_cache(maxsize=_REMEMBERED)(self._sentence)

    def __call__(self, key: str, /, **values: object) -> str:
        return self.say(message(key, **values)) if values else self.said(bare(key))

    def _figure(self, value: float, decimals: int = 0) -> Number:
        return Number(self.number(value, decimals), value, decimals)

    def _badge(self, degree: Degree) -> Badge:
        return Badge(self(f"common.degree_{degree}"), degree)

    def _category(self, category: Category) -> Badge:
        return Badge(self(f"category.{category}"), category)

    def _input(self, line: Line) -> Input:
        numbers = [each.in_full() for each in printed_numbers(line, self)]
        units = (line.unit, LARGER_UNITS.get(line.unit, ("", 1))[0])
        value = " = ".join(map(self.with_unit, numbers, units))
        name, title = symbol(line.symbol), self.cited(self.say(line.title), cited(line))
        return Input(name.letter, name.subscript, f"\u00a0=\u00a0{value}: {title}. ")

    def _sentence(self, said: Message, source: str = "") -> str:
        return self.cited(sentence(self.say(said)), source)

    def column(self, key: str, width: int, numeric: bool = False) -> TableColumn:
        return TableColumn(self(key), width, numeric)

    def method(self, method: str | None) -> str:
        entry = catalogue().get(method or "")
        return self.said(entry.name) if entry else method or ""

    def label(self, column: str) -> str:
        return self.said(columns()[column].label) if column in columns() else column

    def value(self, column: str, value: object) -> str:
        """A survey value with its unit."""
        if value is None:
            return ""
        if (column, value) not in self._values:
            entry = columns()[column]
            text = self.say(spoken(column, _rounded(value) if entry.kind == "fraction" else value))
            if entry.kind in ("bars", "stirrups"):
                text = text.replace("d", "Ø")
            self._values[column, value] = self.with_unit(text, entry.unit)
        return self._values[column, value]

    def with_unit(self, text: str, unit: str) -> str:
        return f"{text}\u00a0{self.unit(unit)}" if unit else text

    def forces(self, actions: Actions) -> list[str]:
        return [
            self.with_unit(f"{letter}\u00a0=\u00a0{self.number(value, 1)}", unit)
            for name, (letter, unit) in ALL_FORCES.items()
            if (value := getattr(actions, name)) is not None
        ]

    def cited(self, text: str, source: str) -> str:
        return f"{text} [{self.source(source)}]" if source else text

    def some(self, ids: Iterable[str], most: int = _IDS_IN_A_TITLE) -> str:
        """The first few ids, and how many more there are."""
        return self.say(first_few(ids, most))


def _rounded(share: object) -> object:
    """1/132.89 is given as 1/132, which is on the safe side."""
    if isinstance(share, float) and 0 < share < _ROUNDED_BELOW:
        return 1 / int(round(1 / share, 2))
    return share


def cited(line: Line) -> str:
    """A line with no source is the survey's, or follows from geometry or statics."""
    return "" if line.source in _SELF_EVIDENT else line.source


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def id_lines(ids: Sequence[str]) -> tuple[str, ...]:
    """Every id, in paragraphs short enough for a word processor to lay out quickly."""
    starts = range(0, len(ids), _IDS_IN_A_PARAGRAPH)
    return tuple(", ".join(ids[start : start + _IDS_IN_A_PARAGRAPH]) for start in starts)
