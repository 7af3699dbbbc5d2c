"""Progress of long work, on standard error."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from shoreup.engine.base.wording import Language, speaker

Item = TypeVar("Item")

_QUIET_SECONDS = 1.0
_LOG_INTERVAL_SECONDS = 5.0


@dataclass(frozen=True, slots=True)
class Progress:
    """Silent without a language, and for work that is soon over."""

    language: Language | None = None
    fewest_items: int = 200

    def __call__(self, items: Iterable[Item], title: str, total: int) -> Iterable[Item]:
        if self.language is None or total < self.fewest_items:
            return items
        from tqdm import tqdm

        return tqdm(
            items,
            desc=speaker(self.language)(title),
            total=total,
            file=sys.stderr,
            delay=_QUIET_SECONDS,
            mininterval=0.2 if sys.stderr.isatty() else _LOG_INTERVAL_SECONDS,
            bar_format="{desc}: {percentage:3.0f}% {n_fmt}/{total_fmt} [{elapsed}<{remaining}]",
        )


SILENT = Progress()
