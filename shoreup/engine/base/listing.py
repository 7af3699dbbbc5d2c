"""Lists of names in a message: the first few, or the one that was probably meant."""

from collections.abc import Iterable

from shoreup.engine.base.wording import Message, message


def first_few(names: Iterable[str | Message], most: int) -> tuple[str | Message, ...] | Message:
    """Each name once, up to `most` of them, and how many more there are."""
    distinct = tuple(dict.fromkeys(names))
    if len(distinct) <= most:
        return distinct
    return message("report.and_more", ids=distinct[:most], more=len(distinct) - most)


def nearest(name: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    return next(iter(get_close_matches(name, list(known), n=1, cutoff=0)), "")
