"""A text of a rule file: one string for all three languages, or one for each."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from shoreup.engine.base.schema import Limits, Strict
from shoreup.engine.base.wording import Phrase

Text = Annotated[str, Limits(strip_whitespace=True, min_length=1)]


@dataclass(frozen=True)
class TextEntry(Strict):
    en: Text
    uk: Text
    ru: Text

    def __iter__(self) -> Iterator[tuple[str, str]]:
        """Each language with its text."""
        return iter(vars(self).items())


def as_phrase(text: TextEntry | str) -> Phrase:
    if isinstance(text, TextEntry):
        return Phrase(text.en, text.uk, text.ru)
    return Phrase(text, text, text)
