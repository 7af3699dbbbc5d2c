"""A pool of processes that never outlives the one that started it."""

import gc
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, suppress
from typing import Any

# For processes of our own, where millions of lasting records would be searched again and again.
YOUNG_GARBAGE_ONLY = (50_000, 1 << 30, 1 << 30)


@contextmanager
def worker_pool(workers: int | None) -> Iterator[Executor]:
    """None uses every core. The loss of a worker raises `BrokenExecutor`."""
    from multiprocessing import Pipe

    # Unlike multiprocessing, loky does not run the caller's script again in each worker.
    from loky import ProcessPoolExecutor, cpu_count

    class Pool(ProcessPoolExecutor):  # type: ignore[misc]
        def submit(self, *call: Any, **named: Any) -> Any:
            # An interrupted `map` cancels its futures, and loky then fails to kill its workers.
            future = super().submit(*call, **named)
            future.cancel = lambda: False
            return future

    watched, held = Pipe(duplex=False)
    pool = Pool(workers or cpu_count(), initializer=_start, initargs=(watched,))
    is_done = False
    with watched, held:
        try:
            yield pool
            is_done = True
        finally:
            pool.shutdown(kill_workers=not is_done)


def _start(watched: Any) -> None:
    # Ctrl-C reaches the whole group, and it is for the parent to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*YOUNG_GARBAGE_ONLY)
    threading.Thread(target=_end_with_parent, args=(watched,), daemon=True).start()


def _end_with_parent(watched: Any) -> None:
    """The system closes the parent's end of the pipe however the parent dies."""
    with suppress(EOFError, OSError):
        watched.recv_bytes()
    os._exit(1)
