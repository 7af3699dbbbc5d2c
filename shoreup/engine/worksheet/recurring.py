"""Runs of steps that come up again and again with the same inputs, such as a batten's checks."""

from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from inspect import signature
from typing import Any, TypeVar, cast

from shoreup.engine.worksheet.sheet import Sheet

Writer = TypeVar("Writer", bound=Callable[..., None])

# Enough to keep, where the inputs are those of one member among the few being sized.
PER_MEMBER = 64


def recurring(*symbols: str, kept: int = 2048) -> Callable[[Writer], Writer]:
    """Write these steps once for each set of inputs, and from then on copy them to the sheet.

    The inputs are the writer's arguments, all positional, and the `symbols` that it reads from
    its `sheet`. It is shown no other symbol, so one that is not listed here raises KeyError.
    """

    def decorate(write: Writer) -> Writer:
        place = list(signature(write).parameters).index("sheet")

        @lru_cache(maxsize=kept)
        def written(
            draft: bool, before: tuple[Hashable, ...], after: tuple[Hashable, ...], *values: float
        ) -> Sheet:
            part = Sheet(draft=draft)
            part.values.update(zip(symbols, values, strict=True))
            write(*before, part, *after)
            return part

        @wraps(write)
        def copy(*arguments: Any) -> None:
            sheet = arguments[place]
            values = map(sheet.values.__getitem__, symbols)
            sheet.include(written(sheet.draft, arguments[:place], arguments[place + 1 :], *values))

        return cast(Writer, copy)

    return decorate
