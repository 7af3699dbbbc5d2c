"""The buildings on the workers of a Dask scheduler."""

import secrets
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.reports.portfolio.summary import Summary
from shoreup.engine.runs.portfolio.building import BuildingJob, Settings, failed
from shoreup.engine.runs.portfolio.local import Results, killed
from shoreup.engine.runs.portfolio.parcel import Returned, Wanted, pack, unpack
from shoreup.engine.runs.portfolio.program import program
from shoreup.engine.runs.portfolio.records import rule_files

ANSWER_SECONDS = 15.0
WORKERLESS_SECONDS = 60.0
_POLL_SECONDS = 1.0
_FETCH_SECONDS = 300.0
# A parcel is data, and is meant to be large.
_CONFIG = {"distributed.admin.large-graph-warning-threshold": "1TB"}


@contextmanager
def connected(address: str, settings: Settings) -> Iterator["Cluster"]:
    try:
        import dask.config
        import distributed
    except ImportError:
        raise ShoreupError(message("portfolio.needs_cluster")) from None
    dask_client: Any = distributed.Client
    with dask.config.set(_CONFIG):
        try:
            client = dask_client(address, timeout=ANSWER_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            why = message("portfolio.no_scheduler", address=address, cause=str(error))
            raise ShoreupError(why) from None
        try:
            yield Cluster(client, address, settings)
        finally:
            with suppress(OSError):
                client.close(timeout=_POLL_SECONDS)


class Cluster:
    def __init__(self, client: Any, address: str, settings: Settings) -> None:
        self._client, self._address, self._settings = client, address, settings
        self._rules = rule_files(settings.rules)
        self._running: dict[Any, BuildingJob] = {}
        self._last_manned = time.monotonic()

    def run(self, jobs: Iterator[BuildingJob]) -> Results:
        """The scheduler gives a lost worker's buildings to the others."""
        suspects: list[BuildingJob] = []
        try:
            self._check_workers()
            yield from self._run(jobs, suspects)
            # Whatever waited on a worker is blamed for its death. Alone, each shows if it was.
            for suspect in suspects:
                killers: list[BuildingJob] = []
                yield from self._run(iter([suspect]), killers)
                yield from ((job, killed(job, self._settings)) for job in killers)
        except (OSError, CancelledError):
            raise self._lost() from None

    def _lost(self) -> ShoreupError:
        return ShoreupError(message("portfolio.scheduler_lost", address=self._address))

    def _check_workers(self) -> None:
        answers = self._client.run(program, on_error="return", callback_timeout=4 * ANSWER_SECONDS)
        for worker, answer in answers.items():
            # One that is going away is no stranger.
            if answer != program() and not isinstance(answer, OSError):
                raise _stranger(worker, answer)

    def _run(self, jobs: Iterator[BuildingJob], lost: list[BuildingJob]) -> Results:
        from distributed import wait

        waiting: Any = wait
        while True:
            room = max(1, 2 * self._workers()) - len(self._running)
            taken = list(islice(jobs, max(0, room)))
            for job in taken:
                yield from self._send(job, None)
            if not (taken or self._running):
                return
            with suppress(TimeoutError), self._client.as_current():
                if self._running:
                    waiting(list(self._running), _POLL_SECONDS, "FIRST_COMPLETED")
            for future in [future for future in self._running if future.done()]:
                yield from self._receive(future, lost)

    def _workers(self) -> int:
        """Asked all the time, as a scheduler that has died or frozen says nothing."""
        if self._client.status != "running":
            raise self._lost()
        count = len(self._client.nthreads(callback_timeout=ANSWER_SECONDS))
        if count or not self._running:
            self._last_manned = time.monotonic()
        elif time.monotonic() - self._last_manned > WORKERLESS_SECONDS:
            why = message("portfolio.no_workers", address=self._address, seconds=WORKERLESS_SECONDS)
            raise ShoreupError(why)
        return count

    def _send(self, job: BuildingJob, photos: list[str] | None) -> Results:
        try:
            parcel = pack(job, self._settings, self._rules, photos)
        except ShoreupError as error:
            yield job, failed(Summary(job.source.file), error.reason, self._settings)
        else:
            self._running[self._client.submit(parcel, key=f"shoreup-{secrets.token_hex()}")] = job

    def _receive(self, future: Any, lost: list[BuildingJob]) -> Results:
        from distributed import KilledWorker

        try:
            answer = future.result(timeout=_FETCH_SECONDS)
        except TimeoutError:
            return  # Its worker died with the result in hand, and it is being done again.
        except KilledWorker:
            answer = None
        except (CancelledError, OSError):
            raise
        except Exception as error:
            # A parcel answers for its building's faults, so this one could not even be opened.
            answer = error
        job = self._running.pop(future)
        future.release()
        if answer is None:
            lost.append(job)
        elif isinstance(answer, Wanted):
            yield from self._send(job, answer.photos)
        elif isinstance(answer, Returned):
            yield job, unpack(job, answer, self._settings)
        else:
            raise _stranger(self._address, answer)


def _stranger(worker: str, answer: object) -> ShoreupError:
    theirs = answer if isinstance(answer, str) else repr(answer)
    why = message("portfolio.other_version", worker=worker, theirs=theirs, ours=program())
    return ShoreupError(why)
