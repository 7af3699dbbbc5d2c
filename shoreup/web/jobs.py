"""Long work in a thread of its own, which tells its progress and can be cancelled."""

import logging
import threading
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Message, message

Item = TypeVar("Item")
Made = TypeVar("Made")


class CancelledError(BaseException):
    """Not an `Exception`, which a reader might take for a fault of its file."""


@dataclass(slots=True)
class Meter:
    # The key of the words that name the stage.
    stage: str = "web.working"
    done: int = 0
    total: int = 0
    is_cancelled: bool = False


@dataclass(frozen=True, slots=True)
class _Metered(Progress):
    meter: Meter = field(default_factory=Meter)

    def __call__(self, items: Iterable[Item], title: str, total: int) -> Iterator[Item]:
        meter = self.meter
        for done, item in enumerate(items):
            if meter.is_cancelled:
                raise CancelledError
            meter.stage, meter.done, meter.total = title, done, total
            yield item


class BackgroundJob(Generic[Made]):
    """It ends with a `result`, with a `fault`, or cancelled with neither."""

    def __init__(self, work: Callable[[Progress], Made]) -> None:
        self.meter = Meter()
        self.result: Made | None = None
        self.fault: Message | None = None
        self._thread = threading.Thread(target=self._run, args=(work,), daemon=True)
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def wait(self, seconds: float | None) -> Made | None:
        self._thread.join(seconds)
        return self.result

    def cancel(self) -> None:
        self.meter.is_cancelled = True

    def _run(self, work: Callable[[Progress], Made]) -> None:
        try:
            self.result = work(_Metered(meter=self.meter))
        except CancelledError:
            pass
        except ShoreupError as error:
            self.fault = error.reason
        except Exception as error:
            logging.getLogger("shoreup").exception("A job of the page failed")
            self.fault = message("web.internal_error", error=repr(error))
