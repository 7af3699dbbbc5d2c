"""Long lists of names, cut short for a message."""

from collections.abc import Iterable

from shoreup.engine.base.wording import Message, message


def first_few(names: Iterable[str | Message], most: int) -> tuple[str | Message, ...] | Message:
    """Each name once, up to `most` of them, and how many more there are."""
    distinct = tuple(dict.fromkeys(names))
    if len(distinct) <= most:
        return distinct
    return message("report.and_more", ids=distinct[:most], more=len(distinct) - most)
