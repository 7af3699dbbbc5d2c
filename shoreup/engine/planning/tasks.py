"""Steps as they are added in a workable order, with their earliest times and the critical path."""

from collections import defaultdict
from functools import partial
from math import inf
from operator import attrgetter

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.plan import HOLD_POINT, Schedule, Step, StepKind
from shoreup.engine.planning.work import ElementWork

# More waits than this are not handed on but gathered in one hold point, so the plan stays linear.
MOST_WAITS = 6
_NO_SLACK = 1e-9
_FINISH = attrgetter("finish")
# As `Step._make`, without a call in Python.
_step = partial(tuple.__new__, Step)

# Each earlier task that is waited for, with the reason.
Waits = dict["Task", Message]


class Task:
    """Written out by hand, as a large plan makes hundreds of thousands of them."""

    __slots__ = (
        "after", "because", "earlier", "element", "finish", "id", "job", "kind", "latest", "stage",
        "start",
    )  # fmt: skip

    def __init__(
        self, id_: str, element: str, kind: StepKind, job: ElementWork, waits: Waits
    ) -> None:
        stage, start, after = 0, 0.0, []
        for earlier in waits:
            after.append(earlier.id)
            if earlier.stage > stage:
                stage = earlier.stage
            if earlier.finish > start:
                start = earlier.finish
        self.id: str = id_
        self.element, self.kind, self.job = element, kind, job
        self.earlier, self.after, self.because = tuple(waits), tuple(after), tuple(waits.values())
        self.stage: int = stage + 1
        self.start: float = start
        self.finish: float = start + job.days
        # The latest finish that delays nothing, once all that waits for it is known.
        self.latest = inf


def hold_point(tasks: list[Task], waits: Waits, text: Message, element: str | None = None) -> Task:
    """Add a check, taking no time, that all of these are done."""
    element = element or next(iter(waits)).element
    id_ = f"{HOLD_POINT}{len(tasks) + 1}"
    tasks.append(Task(id_, element, "inspect", ElementWork(text, None, 0.0), waits))
    return tasks[-1]


def gate(tasks: list[Task], done: list[Task], text: str, reason: str) -> Waits:
    """What to wait for in order to follow all of `done`."""
    waits = dict.fromkeys(done, message(reason))
    if len(waits) <= MOST_WAITS:
        return waits
    return {hold_point(tasks, waits, message(text)): message(reason)}


def scheduled(tasks: list[Task], assumptions: tuple[Message, ...]) -> tuple[list[Step], Schedule]:
    """`tasks` must list each one after all that it waits for."""
    last = max(reversed(tasks), key=_FINISH, default=None)
    days = last.finish if last else 0.0
    by_stage: defaultdict[int, list[Step]] = defaultdict(list)
    for task in reversed(tasks):
        text, method, duration = task.job
        latest = task.latest if task.latest < days else days
        latest_start = latest - duration
        for earlier in task.earlier:
            if latest_start < earlier.latest:
                earlier.latest = latest_start
        by_stage[task.stage].append(_step((
            task.id, task.element, task.kind, task.after, task.because, text, method, task.stage,
            task.start, duration, latest - task.finish < _NO_SLACK,
        )))  # fmt: skip
    steps: list[Step] = []
    for stage in sorted(by_stage):
        steps += reversed(by_stage[stage])
    return steps, Schedule(days, max(by_stage, default=0), _critical_path(last), assumptions)


def _critical_path(task: Task | None) -> tuple[str, ...]:
    path = []
    while task is not None:
        path.append(task.id)
        task = max(task.earlier, key=_FINISH, default=None)
    return tuple(reversed(path))
