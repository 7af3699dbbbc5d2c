"""Flags, choices and lists."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from shoreup.engine.base.columns import Column, Option, columns, spoken
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import message
from shoreup.engine.text.member_names import has_mark, without_mark
from shoreup.engine.text.phrases import denied, qualified, spare_words
from shoreup.engine.text.reading import BLANK, Reading, RefusalError
from shoreup.engine.text.spelling import Lexicon, key, spellings, stems

_ZERO, _ONE = re.compile(r"0(?:[.,]0+)?"), re.compile(r"1(?:[.,]0+)?")
_NEGATED = re.compile(r"(?:not |не ?)(.+)", re.IGNORECASE)
# A comma parts file names only after an extension.
_BETWEEN_ITEMS = {"photo": re.compile(r"[+;\n]|(?:(?<=\.\w{3})|(?<=\.\w{4})),")}
_BETWEEN_MARKS = re.compile(r"[+,;\n]")


@cache
def _between_choices() -> re.Pattern[str]:
    words = "|".join(map(re.escape, table("spellings")["between_choices"]))
    return re.compile(rf"[+,;/&()\n]|(?<![^ (])(?:{words}) | [-–—] ", re.IGNORECASE)


def is_no(text: str) -> bool:
    return key(text) in spellings("no") or bool(_ZERO.fullmatch(text))


def as_flag(text: str) -> bool | None:
    if key(text) in spellings("yes") or _ONE.fullmatch(text):
        return True
    return False if is_no(text) else None


@cache
def _flag_words(column_name: str) -> Lexicon:
    """A flag's own name, such as `collapsed`, is a yes."""
    column = columns()[column_name]
    yes = (*column.label, *column.aliases, *column.yes_words)
    return Lexicon([*((word, "yes") for word in yes), *((word, "no") for word in column.no_words)])


def read_flag(text: str, column: Column) -> Reading:
    if (flag := as_flag(text)) is not None:
        return Reading(flag)
    words = _flag_words(column.name)
    if found := words.find(text):
        return Reading(found == "yes")
    if (negated := _NEGATED.fullmatch(text)) and (found := words.find(negated[1])):
        return Reading(found == "no")
    raise RefusalError("survey_value.not_a_flag")


def option_names(column: Column) -> Iterator[tuple[str, str]]:
    for value, option in column.options.items():
        for name in (value, *option.label, *option.aliases, *option.loose):
            yield name, value


@cache
def _options(column_name: str) -> Lexicon:
    return Lexicon(option_names(columns()[column_name]))


def find_option(text: str, column: Column) -> str | None:
    lexicon = _options(column.name)
    return lexicon.find(text) or lexicon.find_without(text, spare_words(text, column))


def _options_by_part(
    text: str, column: Column, own_words: Mapping[str, str]
) -> dict[str, str | None]:
    if "+" not in text and (whole := _options(column.name).exact(text)):
        return {text: whole}
    parts = [part.strip() for part in _between_choices().split(text) if part.strip()]
    found = {part: find_option(own_words.get(key(part), part), column) for part in parts}
    if not all(found.values()) and (whole := find_option(text, column)):
        return {text: whole}
    if column.kind == "choices":  # `Fire in the store` is refused, but its fire is kept.
        unread = (
            part for part in parts if not (found[part] or denied(part) or _NEGATED.match(part))
        )
        words = {word: find_option(word, column) for part in unread for word in part.split()}
        found |= {word: option for word, option in words.items() if option}
    return found


def read_choice(text: str, column: Column, own_words: Mapping[str, str]) -> Reading:
    """A finding may hold several choices, which then come as a tuple with the worst last."""
    if is_no(text) and (column.describes or column.kind == "choices"):
        return BLANK
    if is_no(text) and "none" in column.options:
        return Reading("none")
    found = _options_by_part(text, column, own_words)
    if column.name == "element" and not all(found.values()) and has_mark(text):
        name = without_mark(text)
        if kind := find_option(own_words.get(key(name), name), column):
            return qualified(kind, name, column)
    chosen = tuple(value for value in column.options if value in found.values())
    unread = tuple(part for part, value in found.items() if value is None)
    several = column.kind == "choices" or (column.finding and not column.describes)
    known = spoken(column.name, (*column.options,))
    if not chosen or (unread and (not several or chosen == ("none",))):
        raise RefusalError("survey_value.not_a_choice", known=known)
    if len(chosen) > 1 and not several:
        raise RefusalError("survey_value.one_choice")
    value = chosen if column.kind == "choices" or len(chosen) > 1 else chosen[0]
    if unread:
        why = message("survey_value.part_unread", parts=unread, known=known)
        return Reading(value, why, partial=True)
    if any(_is_loose(part, column.options[str(option)]) for part, option in found.items()):
        return Reading(value, message("survey_value.read_as", value=spoken(column.name, value)))
    return qualified(value, text, column)


def _is_loose(text: str, option: Option) -> bool:
    return any(stems(text) == stems(word) for word in option.loose)


def read_list(text: str, column: Column) -> Reading:
    if key(text) in spellings("no") and len(text) > 1:
        return BLANK
    parts = (part.strip() for part in _BETWEEN_ITEMS.get(column.name, _BETWEEN_MARKS).split(text))
    return Reading(tuple(dict.fromkeys(filter(None, parts))) or None)
