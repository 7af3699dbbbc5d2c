"""Sizing many elements: identical members once, and the rest on every core."""

import gc
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from functools import partial
from itertools import chain

from shoreup.engine.base.progress import Progress
from shoreup.engine.base.workers import worker_pool
from shoreup.engine.members.case import Case
from shoreup.engine.model.assessment import Candidate, Choice, Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element
from shoreup.engine.sizing.repair_selection import (
    RepairSelection,
    sized_selections,
    unsized_selection,
)

# The case is there if its member has been built already.
Job = tuple[Element, Grading, Choice, Case | None]
# Members, and the needs and candidates that they have in common.
Task = tuple[list[tuple[Element, Grading]], tuple[str, ...], tuple[Candidate, ...]]

# These tell members apart but never enter a calculation.
_LABELS = frozenset({
    "id", "storey", "location", "supported_by", "notes", "photo", "description", "category",
    "recommendation", "decided_because", "extent_m", "extent_m2", "extent_m3", "pieces",
})  # fmt: skip
# With fewer members, starting workers and carrying their results costs about what they save.
_WORTH_WORKERS = 1000
# The caches of what one member's methods share must hold this many members.
_BATCH = 16
_BATCHES_SENT = 4


def size_all(
    jobs: Sequence[Job], settings: DesignSettings, workers: int | None, progress: Progress
) -> list[RepairSelection]:
    """One selection for each job, the same for any number of workers. None uses every core."""
    keys = [likeness(job) if job[2].is_calculated else None for job in jobs]
    batches = _batches({key: job for key, job in zip(keys, jobs, strict=True) if key is not None})
    distinct = list(chain.from_iterable(batches))
    sized = _sized([list(batch.values()) for batch in batches], settings, workers)
    selections = dict(zip(distinct, progress(sized, "progress.sizing", len(distinct)), strict=True))
    _forget(jobs)
    return [
        unsized_selection(choice.needs, choice.methods) if key is None else selections[key]
        for key, (_, _, choice, _) in zip(keys, jobs, strict=True)
    ]


def _forget(jobs: Sequence[Job]) -> None:
    for *_, case in jobs:
        if case:
            case.forget()


def likeness(job: Job) -> Hashable:
    element, grading, choice, _ = job
    return (
        frozenset(item for item in element.facts.items() if item[0] not in _LABELS),
        tuple(frozenset(row.findings.items()) for row in element.observations),
        element.refused,
        element.open_ended,
        element.unread,
        bool(element.unread_damage),
        frozenset(item for item in element.origins.items() if item[0] not in _LABELS),
        frozenset(element.bar_temperatures.items()),
        # A firm's rules may read the labels, so what the rules made of the element counts too.
        frozenset(grading.conclusions.items()),
        _shortlist(choice),
    )


def _shortlist(choice: Choice) -> Hashable:
    return choice.needs, tuple([(method.id, method.cures) for method in choice.methods])


def _batches(jobs: dict[Hashable, Job]) -> list[dict[Hashable, Job]]:
    """Each of members that have one shortlist."""
    alike: defaultdict[Hashable, list[tuple[Hashable, Job]]] = defaultdict(list)
    for key, job in jobs.items():
        alike[_shortlist(job[2])].append((key, job))
    return [
        dict(group[start : start + _BATCH])
        for group in alike.values()
        for start in range(0, len(group), _BATCH)
    ]


def _sized(
    batches: list[list[Job]], settings: DesignSettings, workers: int | None
) -> Iterator[RepairSelection]:
    elements = (job[0] for job in chain.from_iterable(batches))
    with_section = sum(not {"h_mm", "profile"}.isdisjoint(one.facts) for one in elements)
    done = 0
    if workers != 1 and with_section >= _WORTH_WORKERS:
        size, tasks = partial(_size_in_worker, settings), map(_task, batches)
        # The system kills a worker when memory runs short. What is left is then sized here.
        with suppress(BrokenExecutor), worker_pool(workers) as pool:
            for selections in pool.map(size, tasks, chunksize=_BATCHES_SENT):
                done += 1
                yield from selections
    for batch in batches[done:]:
        cases = [case or Case(element, grading, settings) for element, grading, _, case in batch]
        yield from _size_batch(cases, batch[0][2].needs, batch[0][2].methods)


def _task(batch: list[Job]) -> Task:
    """Without the reasoning, which no calculation reads and which is slow to send."""
    members = [
        (element, Grading(grading.degree, grading.collapse_risk, (), (), grading.conclusions))
        for element, grading, *_ in batch
    ]
    choice = batch[0][2]
    return members, choice.needs, choice.methods


def _size_in_worker(settings: DesignSettings, task: Task) -> list[RepairSelection]:
    members, needs, methods = task
    selections = _size_batch([Case(*member, settings) for member in members], needs, methods)
    # loky collects garbage every second, which would search all the tables and caches each time.
    gc.freeze()
    return selections


def _size_batch(
    cases: list[Case], needs: tuple[str, ...], methods: tuple[Candidate, ...]
) -> list[RepairSelection]:
    selections = sized_selections(cases, needs, methods)
    for case in cases:
        case.forget()
    return selections
