"""Sizing many elements: identical members once, and the rest on every core."""

from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from itertools import chain

from shoreup.engine.model.assessment import Choice, Grading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element
from shoreup.engine.progress import Progress
from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.course import Course, sized_course, unsized_course

Job = tuple[Element, Grading, Choice]

# These tell members apart but never enter a calculation.
_LABELS = frozenset({"id", "storey", "location", "supported_by", "notes", "photo"})
# Starting workers takes about as long as sizing this many members.
_WORTH_WORKERS = 400
_CHUNK = 50


def size_all(
    jobs: Sequence[Job], settings: DesignSettings, workers: int | None, progress: Progress
) -> list[Course]:
    """One course for each job, the same for any number of workers. None uses every core."""
    keys = [_likeness(job) if _is_calculated(job[2]) else None for job in jobs]
    distinct = {key: job for key, job in zip(keys, jobs, strict=True) if key is not None}
    sized = _sized(list(distinct.values()), settings, workers)
    courses = dict(zip(distinct, progress(sized, "progress.sizing", len(distinct)), strict=True))
    return [
        unsized_course(choice.needs, choice.methods) if key is None else courses[key]
        for key, (_, _, choice) in zip(keys, jobs, strict=True)
    ]


def _is_calculated(choice: Choice) -> bool:
    return any(method.calculated for method in choice.methods)


def _likeness(job: Job) -> Hashable:
    element, grading, choice = job
    return (
        frozenset(item for item in element.facts.items() if item[0] not in _LABELS),
        frozenset(frozenset(row.findings.items()) for row in element.observations),
        element.refused,
        element.open_ended,
        # A firm's rules may read the labels, so what the rules made of the element counts too.
        frozenset(grading.conclusions.items()),
        choice.needs,
        tuple((method.id, method.cures) for method in choice.methods),
    )


def _sized(jobs: list[Job], settings: DesignSettings, workers: int | None) -> Iterator[Course]:
    size = partial(_size_chunk, settings)
    chunks = [jobs[start : start + _CHUNK] for start in range(0, len(jobs), _CHUNK)]
    with_section = sum(not {"h_mm", "profile"}.isdisjoint(job[0].facts) for job in jobs)
    if workers == 1 or with_section < _WORTH_WORKERS:
        yield from chain.from_iterable(map(size, chunks))
        return
    # Unlike multiprocessing, loky does not run the caller's script again in each worker.
    from loky import ProcessPoolExecutor, cpu_count

    with ProcessPoolExecutor(workers or cpu_count()) as pool:
        yield from chain.from_iterable(pool.map(size, chunks))


def _size_chunk(settings: DesignSettings, jobs: list[Job]) -> list[Course]:
    courses = []
    for element, grading, choice in jobs:
        case = Case(element, grading, settings)
        courses.append(sized_course(case, choice))
        case.forget()
    return courses
