"""The words around a known word: adjectives, and ways to say that nothing was found."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from shoreup.engine.base.columns import Column, columns, spoken
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import message
from shoreup.engine.model.survey import Value
from shoreup.engine.text.reading import CellReading
from shoreup.engine.text.spelling import any_of, fold, stems
from shoreup.engine.text.tables import qualifier_table, spelling_table


class _Qualifier(NamedTuple):
    stems: frozenset[str]
    # One of these must stand with it, if there are any.
    nouns: frozenset[str]
    implies: dict[str, Value]
    assumed: bool


@cache
def _qualifiers(column_name: str) -> list[_Qualifier]:
    return [
        _Qualifier(
            stems(word),
            stems(" ".join(group.nouns)),
            dict(group.implies),
            group.assumed,
        )
        for group in qualifier_table()
        if column_name in group.columns
        for word in group.words
    ]


def _present(text: str, column: Column) -> list[_Qualifier]:
    typed = stems(text)
    return [
        one
        for one in _qualifiers(column.name)
        if one.stems <= typed and (not one.nouns or one.nouns & typed)
    ]


def telling_names(column: Column) -> Iterator[tuple[str, str]]:
    """The words that name an option and also say something of another column."""
    for group in qualifier_table():
        if group.means and column.name in group.columns:
            yield from ((word, group.means) for word in group.words)


def spare_words(text: str, column: Column) -> list[frozenset[str]]:
    """The words that can be set aside to find the noun."""
    return list(dict.fromkeys(one.stems for one in _present(text, column)))


def is_lightweight(text: str, column: Column) -> bool:
    return any("lightweight" in one.implies for one in _present(text, column))


def qualified(value: Value, text: str, column: Column) -> CellReading:
    """The value, with what the text's adjectives say of other columns."""
    implied: dict[tuple[str, Value], None] = {}
    doubt = None
    for qualifier in _present(text, column):
        for name, other in qualifier.implies.items():
            implied[name, other] = None
            if qualifier.assumed:
                label = columns()[name].label()
                doubt = message("survey_value.assumed", column=label, value=spoken(name, other))
    return CellReading(value, doubt, implied=tuple(implied))


@cache
def _denial() -> re.Pattern[str]:
    words = spelling_table()
    denial = any_of([*words.no, *words.without])
    return re.compile(rf"{denial} (.+)|(.+?)[ :-]+{denial}\.?")


def denied(text: str) -> str | None:
    """The `cracks` of `no cracks`."""
    found = _denial().fullmatch(fold(text))
    return found and (found[1] or found[2])


@cache
def _damage_root() -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_]){any_of(table('header_words')['damage_roots'])}")


def speaks_of_damage(text: str) -> bool:
    return _damage_root().search(fold(text)) is not None


@cache
def _any_damage() -> frozenset[str]:
    return stems(" ".join(spelling_table().any_damage))


def says_sound(text: str, column: Column | None = None) -> bool:
    """Whether it denies all damage or that of this column. `No ribs` is no such denial."""
    subject = denied(text)
    if subject is None or not speaks_of_damage(subject):
        return False
    names = (*column.label, *column.aliases) if column else ()
    rest = stems(subject) - _any_damage()
    return not rest or any(rest == stems(name) for name in names)
