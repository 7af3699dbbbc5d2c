"""Flags, choices and lists."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from shoreup.engine.columns import Column, columns, spoken
from shoreup.engine.survey.spelling import Lexicon, key, spellings
from shoreup.engine.survey.values.reading import BLANK, Reading, RefusalError

_ZERO, _ONE = re.compile(r"0(?:[.,]0+)?"), re.compile(r"1(?:[.,]0+)?")
_BETWEEN_CHOICES = re.compile(r"[+,;/&\n]| (?:and|і|й|та|и|[-–—]) ", re.IGNORECASE)
# A comma parts file names only after an extension.
_BETWEEN_ITEMS = {"photo": re.compile(r"[+;\n]|(?:(?<=\.\w{3})|(?<=\.\w{4})),")}
_BETWEEN_MARKS = re.compile(r"[+,;\n]")


def is_no(text: str) -> bool:
    return key(text) in spellings("no") or bool(_ZERO.fullmatch(text))


def read_flag(text: str) -> Reading:
    if key(text) in spellings("yes") or _ONE.fullmatch(text):
        return Reading(True)
    if is_no(text):
        return Reading(False)
    raise RefusalError("survey_value.not_a_flag")


def option_names(column: Column) -> Iterator[tuple[str, str]]:
    for value, option in column.options.items():
        for name in (value, *option.label, *option.aliases):
            yield name, value


@cache
def _options(column_name: str) -> Lexicon:
    return Lexicon(option_names(columns()[column_name]))


def read_choice(text: str, column: Column, own_words: Mapping[str, str]) -> Reading:
    """A finding may hold several choices, which then come as a tuple with the worst last."""
    lexicon = _options(column.name)
    whole = lexicon.exact(text) if "+" not in text else None
    if whole is None and is_no(text):
        if column.describes or column.kind == "choices":
            return BLANK
        whole = "none" if "none" in column.options else None
    parts = [part.strip() for part in _BETWEEN_CHOICES.split(text) if part.strip()]
    found = {whole} if whole else {lexicon.find(own_words.get(key(part), part)) for part in parts}
    if None in found or not found:
        found = {lexicon.find(text)}
    if None in found:
        raise RefusalError(
            "survey_value.not_a_choice", known=spoken(column.name, (*column.options,))
        )
    chosen = tuple(value for value in column.options if value in found)
    if column.kind == "choices":
        return Reading(chosen)
    if len(chosen) == 1:
        return Reading(chosen[0])
    if column.describes or not column.finding:
        raise RefusalError("survey_value.one_choice")
    return Reading(chosen)


def read_list(text: str, column: Column) -> Reading:
    if key(text) in spellings("no") and len(text) > 1:
        return BLANK
    parts = (part.strip() for part in _BETWEEN_ITEMS.get(column.name, _BETWEEN_MARKS).split(text))
    return Reading(tuple(dict.fromkeys(filter(None, parts))) or None)
