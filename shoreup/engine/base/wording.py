"""Messages that are made without a language and spoken in one at the very end."""

import math
import re
from functools import cache, lru_cache
from typing import Literal, NamedTuple, get_args

from shoreup.engine.base.knowledge import table

Language = Literal["en", "uk", "ru"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_NO_BREAK_SPACE = "\u00a0"
# The whole text must be an angle, or its label on a drawing, so that a mark like L1.5 is left be.
_ANGLE = re.compile(r"\d?L\d+(?:x\d+)?x\d+\.\d(?:, l = [\d.]+)?")


class Ratio(float):
    """A utilisation, which is always said with two decimals."""


class Phrase(NamedTuple):
    """One wording in every language, with `{name}` placeholders."""

    en: str
    uk: str
    ru: str

    def __call__(self, **values: object) -> "Message":
        return Message(self, tuple(values.items()))


class Message(NamedTuple):
    """A phrase and its values: text, numbers, messages, or tuples of these."""

    phrase: Phrase
    values: tuple[tuple[str, object], ...] = ()

    def __str__(self) -> str:
        return speaker("en").say(self)


@cache
def phrase(key: str) -> Phrase:
    """The entry `name` of `knowledge/words/<area>.yaml`, for the key `area.name`."""
    area, name = key.split(".", 1)
    return Phrase(**table(f"words/{area}")[name])


def message(key: str, /, **values: object) -> Message:
    return Message(phrase(key), tuple(values.items())) if values else bare(key)


@cache
def bare(key: str) -> Message:
    """The one message of this key that has no values."""
    return Message(phrase(key))


class Speaker:
    """Puts messages, numbers and citations into one language."""

    def __init__(self, language: Language) -> None:
        self.language = language

    def __call__(self, key: str, /, **values: object) -> str:
        return self.say(message(key, **values))

    def say(self, said: object) -> str:
        """A message or one of its values as text. Users' text is never read as a template."""
        match said:
            case Message():
                template: str = getattr(said.phrase, self.language)
                return self._filled(template, dict(said.values)) if said.values else template
            case str():
                with_comma = "." in said and self.language != "en" and _ANGLE.fullmatch(said)
                return said.replace(".", ",") if with_comma else said
            case Phrase():
                return str(getattr(said, self.language))
            case bool():
                return self("common.flag_yes" if said else "common.flag_no")
            case Ratio():
                return self.number(said, 2)
            case int() | float():
                return self.number(said)
            case tuple() | list():
                return ", ".join(map(self.say, said))
        return str(said)

    def _filled(self, template: str, values: dict[str, object]) -> str:
        text, slots = _slots(template)
        for name, following in slots:
            text += (self.say(values[name]) if name in values else f"{{{name}}}") + following
        return text

    def number(self, value: float, decimals: int | None = None) -> str:
        """Fixed decimals, or else five significant figures with no trailing zeros."""
        if not math.isfinite(value):
            return "—" if math.isnan(value) else "∞" if value > 0 else "-∞"
        if decimals is None:
            places = max(0, 4 - math.floor(math.log10(abs(value)))) if value else 0
            text = f"{value:z,.{min(places, 12)}f}"
            text = text.rstrip("0").rstrip(".") if "." in text else text
        else:
            text = f"{value:z,.{decimals}f}"
        # Spaces group thousands in every language, so a comma is only ever a decimal mark.
        text = text.replace(",", _NO_BREAK_SPACE if abs(value) >= 10_000 else "")
        return text if self.language == "en" else text.replace(".", ",")

    def unit(self, unit: str) -> str:
        """A unit such as `kN·m` in this language's letters."""
        return _translate_terms(unit, "units", self.language)

    def source(self, citation: str) -> str:
        """A citation such as `NIISK table 2` in this language."""
        return _translate_terms(citation, "citations", self.language)


@lru_cache(maxsize=8192)
def _slots(template: str) -> tuple[str, list[tuple[str, str]]]:
    """Its opening words, then each placeholder's name with the words that follow it."""
    opening, *rest = PLACEHOLDER.split(template)
    return opening, list(zip(rest[::2], rest[1::2], strict=True))


@cache
def speaker(language: Language) -> Speaker:
    return Speaker(language)


@lru_cache(maxsize=4096)
def _translate_terms(text: str, glossary: str, language: Language) -> str:
    terms = table(f"words/{glossary}")
    longest_first = "|".join(map(re.escape, sorted(terms, key=len, reverse=True)))
    whole_terms = rf"(?<![A-Za-z])({longest_first})(?![A-Za-z])"
    return re.sub(whole_terms, lambda found: str(terms[found[1]][language]), text)
