"""The buildings on this machine's cores."""

from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from functools import partial
from itertools import chain, islice

from shoreup.engine.base.wording import message
from shoreup.engine.base.workers import worker_pool
from shoreup.engine.reports.portfolio.summary import Summary
from shoreup.engine.runs.portfolio.building import (
    Assessed,
    BuildingJob,
    Settings,
    assess_building,
    failed,
)

Results = Iterator[tuple[BuildingJob, Assessed]]
Work = Callable[[BuildingJob, Settings], Assessed]


def run_locally(
    jobs: Iterator[BuildingJob],
    settings: Settings,
    workers: int | None,
    work: Work = assess_building,
) -> Results:
    """Even one worker is a process apart, which a file can kill without ending the run."""
    from loky import cpu_count

    run = partial(_until_a_death, work, settings)
    while (first := next(jobs, None)) is not None:
        suspects: list[BuildingJob] = []
        yield from run(chain([first], jobs), workers or cpu_count(), suspects)
        # A death takes the whole pool with it. Alone, each shows whether it was the cause.
        for suspect in suspects:
            killers: list[BuildingJob] = []
            yield from run(iter([suspect]), 1, killers)
            yield from ((job, killed(job, settings)) for job in killers)


def killed(job: BuildingJob, settings: Settings) -> Assessed:
    return failed(Summary(job.source.file), message("portfolio.killed"), settings)


def _until_a_death(
    work: Work,
    settings: Settings,
    jobs: Iterator[BuildingJob],
    workers: int,
    lost: list[BuildingJob],
) -> Results:
    running: dict[Future[Assessed], BuildingJob] = {}
    with worker_pool(workers) as pool:
        while True:
            for job in islice(jobs, 0 if lost else 2 * workers - len(running)):
                try:
                    running[pool.submit(work, job, settings)] = job
                except BrokenExecutor:
                    lost.append(job)
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job = running.pop(future)
                if isinstance(future.exception(), BrokenExecutor):
                    lost.append(job)
                else:
                    yield job, future.result()
