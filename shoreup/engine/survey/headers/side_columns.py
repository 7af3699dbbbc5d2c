"""Columns that are none of shoreup's own. Their text is carried, and a few say something more."""

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.model.survey import EXTENTS
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.headers.header_words import (
    is_about_damage,
    phrases,
    second_force,
    section_sides,
)
from shoreup.engine.survey.headers.headings import ColumnHeading, takes
from shoreup.engine.survey.headers.vocabulary import is_near_finding, split_unit
from shoreup.engine.survey.registers.words import role_of
from shoreup.engine.text.amounts import NUMBER
from shoreup.engine.text.choices import as_flag, find_option, is_no
from shoreup.engine.text.designations import known_profile
from shoreup.engine.text.numbers import Notation
from shoreup.engine.text.parsing import is_blank, read_cell
from shoreup.engine.text.phrases import says_sound, speaks_of_damage
from shoreup.engine.text.reading import BLANK, CellReading
from shoreup.engine.text.spelling import fold, key, stems

if TYPE_CHECKING:
    from shoreup.engine.prose.reader import ProseReader

_TWO_SIZES = re.compile(rf"({NUMBER}) ?(mm|cm|m)? ?[x×*] ?({NUMBER}) ?(mm|cm|m)?\.?")
_QUANTITY = re.compile(r"(\D{0,12}\d[\d ,.–-]{0,20})([^\W\d_].{0,12})", re.DOTALL)
_SMALL_UNITS = ("mm", "cm")
# Known by its identity: the text seems to record damage.
_DAMAGE = CellReading(partial=True)


class SideColumn(dict[str, CellReading]):
    """What each text comes to. With no value, a remark is a warning and never a refusal."""

    def __init__(self, name: str, read: Callable[[str], CellReading] | None = None) -> None:
        self.name = name
        self._read = read

    def __missing__(self, text: str) -> CellReading:
        self[text] = self._read(text) if self._read and not is_blank(text) else BLANK
        return self[text]

    def give(self, entry: Entry, text: str, *, trusted: bool) -> None:
        """In a row that is not `trusted`, the cell may belong to another column."""
        reading = self[text] if self._read else BLANK
        if reading.value is not None and trusted:
            entry.take(str(reading.column), reading)
            return
        entry.extra += ((self.name, text),)
        if reading is _DAMAGE:
            entry.not_graded(self.name, text)
        elif reading.value is None and reading.column and reading.remark:
            entry.withdraw(reading.column, reading.remark)
        elif reading.remark:
            entry.warn(self.name, reading.remark)


def derived_column(
    heading: ColumnHeading, notation: Callable[[str], Notation]
) -> SideColumn | None:
    """`Section` with 300x600, or `Fire` with yes or no. `notation` is asked with the unit."""
    name, unit = split_unit(heading.text)
    if (sides := section_sides(name)) and takes(sides[0], unit):
        return SideColumn(heading.text, partial(_read_section, sides, notation(unit)))
    cause = find_option(heading.text, columns()["cause"])
    # A number under `Settlement` is a measurement.
    if cause and cause not in columns():
        return SideColumn(heading.text, partial(_read_cause, cause))
    return None


def unknown_column(
    heading: ColumnHeading, prose: "ProseReader", *, of_damage: bool = False
) -> SideColumn:
    """Under a header that is not about damage, only words of grave damage are flagged."""
    text = heading.text
    if force := second_force(text):
        return SideColumn(text, partial(_read_force, force, text))
    role = role_of(text)
    if role in ("recommendation", "photo", "other", "number"):
        return SideColumn(text)
    is_about = role not in ("location", "name") and (
        is_about_damage(text) or (not of_damage and is_near_finding(text))
    )
    if heading.bare or is_about:
        return SideColumn(text, _read_damage)
    is_damage = prose.tells_of_grave_damage
    return SideColumn(
        text,
        lambda cell: (
            _read_damage(cell)
            if is_damage(cell) or (of_damage and speaks_of_damage(cell))
            else BLANK
        ),
    )


def read_quantity(text: str) -> CellReading:
    """A cell such as `12 м2` or `7 шт.`. A size in millimetres is no extent."""
    found = _QUANTITY.fullmatch(text)
    if found and key(found[2]) not in _SMALL_UNITS:
        for name in EXTENTS:
            if takes(name, found[2]):
                reading = read_cell(found[1], columns()[name], Notation(found[2]))
                return BLANK if reading.value is None else reading._replace(column=name)
    return BLANK


def _read_force(column: str, header: str, text: str) -> CellReading:
    if is_no(text) or not any(map(str.isdigit, text)):
        return BLANK
    why = message("survey.second_force", header=header, text=text, column=columns()[column].label())
    return CellReading(remark=why, column=column)


def _read_damage(text: str) -> CellReading:
    if is_no(text) or says_sound(text) or stems(text) in phrases("sound"):
        return BLANK
    return _DAMAGE


def _read_cause(cause: str, text: str) -> CellReading:
    return CellReading((cause,), column="cause") if as_flag(text) else _read_damage(text)


def _read_section(sides: tuple[str, str], notation: Notation, text: str) -> CellReading:
    if profile := known_profile(text):
        return CellReading(profile, column="profile")
    if found := _TWO_SIZES.fullmatch(fold(text)):
        sizes = (found[1] + (found[2] or found[4] or ""), found[3] + (found[4] or found[2] or ""))
        first, second = (
            read_cell(size, columns()[side], notation)
            for size, side in zip(sizes, sides, strict=True)
        )
        if first.value is not None and second.value is not None:
            implied = ((sides[1], second.value),)
            return CellReading(first.value, first.remark or second.remark, False, sides[0], implied)
    return CellReading(remark=message("survey.section_not_read", text=text))
