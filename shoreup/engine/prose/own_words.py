"""A firm's own words, from the project file."""

import re
from collections.abc import Mapping
from itertools import product

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.prose.lexicon import DamageState, Term, Thing, plain, things
from shoreup.engine.prose.words import language_of, lemmas

_WORD = re.compile(r"[^\W\d_]{1,2}/[^\W\d_]{1,3}\b|[^\W\d_](?:[^\W\d_]|['’ʼ])*\*?")
_MOST_WORDS = 6
_IGNORE = "ignore"
_SUBSTANCES = {"rc": "concrete", "other": "light_material"}


def check(own: Mapping[str, str]) -> None:
    """Refuse an entry that could never match or that stands for nothing. Loads no dictionary."""
    for phrase, target in own.items():
        if not 0 < len(_WORD.findall(phrase)) <= _MOST_WORDS or re.search(r"\d", phrase):
            raise ShoreupError(message("prose.bad_phrase", phrase=phrase, most=_MOST_WORDS))
        if target not in (targets := _targets()):
            raise ShoreupError(
                message("prose.bad_target", phrase=phrase, target=target, known=", ".join(targets))
            )


def terms(own: Mapping[str, str]) -> dict[tuple[str, ...], Term]:
    """Each phrase as it was written and in its dictionary forms."""
    found: dict[tuple[str, ...], Term] = {}
    for phrase, target in own.items():
        language = language_of(phrase)
        forms = [
            dict.fromkeys([plain(word), *([] if "*" in word else _lemmas(word, language))])
            for word in _WORD.findall(phrase.lower())
        ]
        found |= dict.fromkeys(product(*forms), _term(target))
    return found


def _lemmas(word: str, language: str) -> list[str]:
    # One word seldom shows whether it is Russian or Ukrainian.
    return (
        lemmas(word, "en")[:1]
        if language == "en"
        else [lemmas(word, one)[0] for one in ("ru", "uk")]
    )


def _targets() -> list[str]:
    named = (
        option for name in ("signs", "element", "material") for option in columns()[name].options
    )
    return [*dict.fromkeys(option for option in named if option != "unknown"), _IGNORE]


def _term(target: str) -> Term:
    if target == _IGNORE:
        return Term(things()["place"])
    if target in columns()["signs"].options:
        meaning = "crack+through_crack" if target == "through_crack" else target
        name = "crack" if "crack" in target else "own"
        return Term(state=DamageState(name=name, kinds={"any": meaning}, own=True))
    if target == "other":
        return Term(things()["fixture"])
    if target in columns()["element"].options:
        return Term(Thing(name=target, group="member", element=target))
    return Term(things()[_SUBSTANCES.get(target, target)])
