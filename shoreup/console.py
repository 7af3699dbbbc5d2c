"""The command's own process: its streams and its signals."""

import atexit
import gc
import io
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, TextIO

import click

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message

_left_to_exit: list[object] = []


class StoppedError(BaseException):
    """A `kill` or a closed terminal, raised so that drafts are cleared as after Ctrl-C."""

    def __init__(self, number: int) -> None:
        self.code = 128 + number


def prepare_process() -> None:
    # Python would otherwise search a large survey's records for garbage on its way out.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or pipe would take the system's code page, which lacks letters and signs.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    if threading.current_thread() is threading.main_thread():
        for name in ("SIGTERM", "SIGHUP"):
            # One that is ignored, as under nohup, stays so.
            if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) is signal.SIG_DFL:
                signal.signal(getattr(signal, name), _stop)


@contextmanager
def without_collection() -> Iterator[None]:
    """A run's records last until its end, so searching them for garbage finds next to none."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        # This counts them all as old, or the search would start at once.
        gc.freeze()
        gc.unfreeze()
        if was_on:
            gc.enable()


def leave_to_exit(records: object) -> None:
    """The system frees them faster than Python. The list holds itself, so it is never emptied."""
    _left_to_exit[:] = records, _left_to_exit


def _stop(number: int, _frame: object) -> None:
    raise StoppedError(number)


def echo(lines: Iterable[str], *, err: bool = False) -> None:
    from shoreup.engine.reports.markup import printable

    for line in lines:
        with _guarded(sys.stderr if err else sys.stdout):
            click.echo(printable(line), err=err)


def echo_bytes(write: Callable[[BinaryIO], None]) -> None:
    with _guarded(sys.stdout):
        write(sys.stdout.buffer)
        sys.stdout.buffer.flush()


@contextmanager
def _guarded(stream: TextIO) -> Iterator[None]:
    """A reader that has left, such as `head`, must not cost the user the documents."""
    try:
        yield
    except OSError as error:
        # What is still buffered would fail again as Python exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if stream is sys.stdout and not isinstance(error, BrokenPipeError):
            raise ShoreupError(message("cli.cannot_print", cause=error.strerror)) from error
