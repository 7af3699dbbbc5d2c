"""What one column of a table is, from its own heading and those of the groups above it."""

from collections.abc import Sequence
from typing import NamedTuple

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.survey.headers.header_words import is_about_damage, is_bare_size, is_plain_group
from shoreup.engine.survey.headers.vocabulary import SERIAL, Meaning, Vocabulary, split_unit
from shoreup.engine.text import units
from shoreup.engine.text.parsing import NUMERIC


class ColumnHeading(NamedTuple):
    text: str
    meaning: Meaning | None
    # Why the meaning deserves a look.
    doubt: Message | None = None
    # Whether it is no more than `Length` or `Width`, with no group to say of what.
    bare: bool = False
    # What it is for in a register of sentences, or in the workbook of a reading.
    role: str = ""
    # The headings of its groups and then its own, where it has groups.
    path: tuple[str, ...] = ()

    @property
    def column(self) -> str | None:
        return self.meaning and self.meaning.column


def read_heading(path: Sequence[str], vocabulary: Vocabulary, *, titled: bool) -> ColumnHeading:
    """`path` runs from the top group down. If `titled`, its groups may be stray titles."""
    *groups, text = path
    own = vocabulary.meaning(text)
    if not groups or ("_" in text and text in columns()):
        return ColumnHeading(text, own, bare=_is_bare(text, own, vocabulary))
    if units.is_unit(text):
        whole = read_heading([*groups[:-1], f"{groups[-1]}, {text}"], vocabulary, titled=titled)
        if own is None or (whole.meaning and takes(*whole.meaning)):
            return whole
    if joined := _joined(groups, text, vocabulary):
        return _with_group_unit(ColumnHeading(text, joined), groups)
    full = " ".join(path)
    of_damage = any(_is_damage(group, vocabulary) for group in groups)
    if own is None:
        return ColumnHeading(full if of_damage or not titled else text, None)
    column = columns().get(own.column)
    if column is None or column.kind not in NUMERIC or vocabulary.is_own(text):
        return _with_group_unit(ColumnHeading(text, own), groups)
    if of_damage and not column.finding:  # `Length` under `Cracks` is not the member's span.
        return ColumnHeading(full, None)
    strange = [group for group in groups if not _is_understood(group, vocabulary)]
    doubt = None
    if strange and (not titled or _is_bare(text, own, vocabulary)):
        doubt = message(
            "survey.unknown_group", header=text, group=strange[-1], column=column.label()
        )
    return _with_group_unit(ColumnHeading(text, own, doubt), groups)


def takes(name: str, unit: str) -> bool:
    column = columns().get(name)
    if column is None or column.kind not in NUMERIC:
        return False
    return units.factor(columns()[column.absolute or name], unit) is not None


def is_finding(heading: ColumnHeading) -> bool:
    if heading.meaning is None:
        return is_about_damage(heading.text)
    return heading.column != SERIAL and columns()[heading.meaning.column].finding


def _is_bare(text: str, own: Meaning | None, vocabulary: Vocabulary) -> bool:
    return bool(own) and is_bare_size(split_unit(text)[0]) and not vocabulary.is_own(text)


def _is_damage(group: str, vocabulary: Vocabulary) -> bool:
    return is_finding(ColumnHeading(group, vocabulary.meaning(group)))


def _is_understood(group: str, vocabulary: Vocabulary) -> bool:
    known = vocabulary.meaning(group) or is_about_damage(group)
    return bool(known) or is_plain_group(split_unit(group)[0])


def _joined(groups: Sequence[str], text: str, vocabulary: Vocabulary) -> Meaning | None:
    """The meaning of the heading together with all its groups, or else with the nearest one."""
    name, unit = split_unit(text)
    names = [split_unit(group)[0] for group in groups]
    for group in (" ".join(names), names[-1]):
        meaning = vocabulary.meaning(f"{group} {name}")
        # With a unit, the lower name only looked like one, as h looks like Н.
        if meaning and not (meaning.unit and units.is_unit(name)):
            return Meaning(meaning.column, unit or meaning.unit)
    return None


def _with_group_unit(heading: ColumnHeading, groups: Sequence[str]) -> ColumnHeading:
    if heading.meaning is None or heading.meaning.unit:
        return heading
    for group in reversed(groups):
        unit = split_unit(group)[1]
        if unit and takes(heading.meaning.column, unit):
            text = f"{group} {heading.text}"
            doubt = heading.doubt or message("survey.borrowed_unit", header=text, unit=unit)
            return ColumnHeading(text, Meaning(heading.meaning.column, unit), doubt)
    return heading
