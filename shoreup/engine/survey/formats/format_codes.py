"""Takes apart an Excel number format, such as `[Red][>1]#,##0.0," kN"_);0.00`."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Literal, NamedTuple

_TOKEN = re.compile(
    r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|standard|основной|e[-+][0#]+|.', re.I | re.S
)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) ?(-?\d*\.?\d+)\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_ANY_NUMBER = ("general", "standard", "основной", "@")
_PLACES = ("0", "#", "?")
_SILENT = re.compile(r"[_*].|\[[^\]]*\]|e[-+][0#]+", re.I | re.S)

# The formats that a workbook names by number alone, where they change a meaning.
# 27-36, 50-58 and 71-81 are East Asian and Thai dates.
BUILT_IN = {
    **dict.fromkeys((2, 4, 39, 40, 43, 44, 60, 62), "0.00"),
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((12, 69), "# ?/?"),
    **dict.fromkeys((13, 70), "# ??/??"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59), *range(71, 82)), "d"),
    **dict.fromkeys((*range(18, 22), 45, 46, 47), "h"),
}


class FormatSection(NamedTuple):
    look: Literal["number", "fraction", "words", "date", "time"]
    before: str = ""
    after: str = ""
    scale: float = 1
    # The least number of digits on each side of the point. For a fraction, of its denominator.
    width: int = 0
    decimals: int = 0
    # Where words stand between the digits: the whole, with a null for each digit.
    pattern: str = ""
    condition: tuple[str, float] | None = None
    for_text: bool = False


def section_for(code: str, number: float) -> FormatSection | None:
    """The part of a format that applies to this number; None if it is shown plainly."""
    sections = _sections(code)
    if len(sections) < 2:
        return sections[0] if sections else None
    sections = tuple(one for one in sections[:3] if not one.for_text) or sections
    if any(one.condition for one in sections):
        return next((one for one in sections if _applies(one, number)), None)
    place = 1 if number < 0 else 2 if number == 0 else 0
    first, chosen = sections[0], sections[place if place < len(sections) else 0]
    # A unit that is given only for positive numbers holds for the others too.
    if chosen.look == "number" and not any(map(str.isalpha, chosen.before + chosen.after)):
        return first if first.look == "number" and first.scale == chosen.scale else chosen
    return chosen


@lru_cache(maxsize=1024)
def text_section(code: str) -> FormatSection | None:
    worded = (one for one in _sections(code) if (one.before + one.after).strip())
    return next((one for one in worded if one.for_text), None)


def _applies(section: FormatSection, number: float) -> bool:
    if section.condition is None:
        return True
    sign, bound = section.condition
    return _COMPARISONS[sign](number, bound)


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[FormatSection, ...]:
    if code.lower() in ("", *_ANY_NUMBER):
        return ()
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(
        _section(tokens)._replace(condition=_condition(tokens), for_text="@" in tokens)
        for tokens in parts
    )


def _condition(tokens: list[str]) -> tuple[str, float] | None:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return found and (found[1], float(found[2]))


def _section(tokens: list[str]) -> FormatSection:
    bare = "".join(one for one in tokens if len(one) == 1 or re.fullmatch(r"\[[hms]+\]", one))
    places = [at for at, one in enumerate(tokens) if one in _PLACES or one.lower() in _ANY_NUMBER]
    if not places or re.search(r"(?:^|[:\[])s+\]?\.0", bare.lower()):
        if re.search("[dy]|mmm|^m+$|дд|гг", bare.lower()):
            return FormatSection("date")
        if re.search("[hs]|чч", bare.lower()):
            return FormatSection("time")
        # A colour or a condition alone leaves the number as it is.
        plain = tokens and all(one.startswith("[") and not _words([one]) for one in tokens)
        return FormatSection("number") if plain else FormatSection("words", _words(tokens))
    start, end = places[0], places[-1] + 1
    start -= tokens[start - 1 : start] == ["."]
    tail = re.match(r"/\d+|[.,]*", "".join(one[0] for one in tokens[end:]))
    end += tail.end() if tail else 0
    section = _figure(tokens[start:end])
    return section._replace(
        before=_words(tokens[:start]),
        after=_words(tokens[end:]),
        scale=section.scale * 100 ** tokens.count("%"),
    )


def _figure(tokens: list[str]) -> FormatSection:
    bare = "".join(one for one in tokens if len(one) == 1)
    if "/" in bare:
        return FormatSection("fraction", decimals=min(9, max(1, len(bare.rpartition("/")[2]))))
    whole, _, decimals = bare.partition(".")
    commas = len(whole) - len(whole.rstrip(",")) + len(decimals) - len(decimals.rstrip(","))
    between = "".join("\0" if one in _PLACES else _words([one]) for one in tokens)
    is_pattern = "." not in bare and "\0" in between and between.strip("\0, \u00a0'")
    return FormatSection(
        "number",
        scale=1000.0 ** -min(commas, 4),
        width=whole.count("0"),
        decimals=decimals.count("0"),
        pattern=between if is_pattern else "",
    )


def _words(tokens: list[str]) -> str:
    return "".join(map(_literal, tokens))


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if _SILENT.fullmatch(token):
        return ""
    return token[1:] if token.startswith("\\") else token.strip('"')
